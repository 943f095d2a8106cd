"""What is said of a price, in any style."""

from __future__ import annotations

from collections.abc import Callable

from exactlp.analysis.intervals import End
from exactlp.analysis.ranges import Sensitivity
from exactlp.arithmetic.extended import Infinity


def one_sided(entry: Sensitivity, name: str, number: Callable[[End], str]) -> str | None:
    """A sentence, if degeneracy makes the price hold in one direction only."""
    if entry.slopes is None or entry.slopes[0] == entry.slopes[1]:
        return None
    down, up = (
        "leaves no feasible point"
        if isinstance(slope, Infinity)
        else f"has the price {number(slope)}"
        for slope in entry.slopes
    )
    side = "side" if entry.kind == "row" else "bound"
    return f"The price of {name} is one-sided: lowering its {side} {down}, and raising it {up}."
