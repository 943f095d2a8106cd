"""Hypothesis strategies for problems. They need the extra `hypothesis`."""

from __future__ import annotations

from typing import Any

from hypothesis import strategies as st

from exactlp.arithmetic.numbers import ZERO, rational
from exactlp.model.build import from_matrices
from exactlp.model.problem import Problem, Sense
from exactlp.oracle.families import FAMILIES, generate
from exactlp.support.gmp import mpq

__all__ = ["hard_problems", "problems"]

_SMALL_INTEGERS = st.integers(-9, 9)
# Rows placed at random are seldom feasible together, and only an optimum tests the numbers.
_FEASIBLE_PLANS = ["around a point"] * 6 + ["no variables"]
_PLANS = [*_FEASIBLE_PLANS, "at random", "at random", "crossed", "crossed", "empty row"]


@st.composite
def problems(
    draw: st.DrawFn,
    max_rows: int = 6,
    max_variables: int = 6,
    numbers: st.SearchStrategy[Any] = _SMALL_INTEGERS,
    feasible: bool = False,
) -> Problem:
    """Problems with every feature of a model. They shrink toward few rows and small numbers.

    There is either sense and a constant; variables and rows may be free, one-sided, ranged, fixed,
    crossed or empty, and there may be none. `feasible` keeps to problems that have a point.
    """
    number = numbers.map(rational)
    plan = draw(st.sampled_from(_FEASIBLE_PLANS if feasible else _PLANS))
    n = 0 if plan == "no variables" else draw(st.integers(1, max_variables))
    vector = st.lists(number, min_size=n, max_size=n)
    A = draw(st.lists(vector, max_size=max_rows))
    x = draw(vector)
    if plan == "at random":
        centres = [draw(number) for _ in A]
    else:
        centres = [sum((a * b for a, b in zip(row, x, strict=True)), ZERO) for row in A]
    if plan == "empty row" and max_rows:
        A, centres = [[ZERO] * n, *A[1:]], [draw(number), *centres[1:]]
    limits = [draw(_limits(centre, number)) for centre in (*x, *centres)]
    if plan == "crossed":
        place, end = draw(st.integers(0, len(limits) - 1)), draw(number)
        limits[place] = end + (abs(draw(number)) or 1), end
    lower, upper = [low for low, _ in limits], [high for _, high in limits]
    sense: Sense = "max" if draw(st.booleans()) else "min"
    return from_matrices(
        sense,
        draw(vector),
        A,
        row_lower=lower[n:],
        row_upper=upper[n:],
        lower=lower[:n],
        upper=upper[:n],
        constant=draw(number),
    )


@st.composite
def _limits(draw: st.DrawFn, centre: mpq, number: st.SearchStrategy[mpq]) -> tuple[Any, Any]:
    """A lower and an upper limit that admit the centre. None is no limit."""
    kind = draw(st.sampled_from(["free", "lower", "upper", "ranged", "fixed"]))
    if kind == "fixed":
        return centre, centre
    lower = centre - abs(draw(number)) if kind in ("lower", "ranged") else None
    upper = centre + abs(draw(number)) if kind in ("upper", "ranged") else None
    return lower, upper


def hard_problems(*families: str, max_size: int = 12) -> st.SearchStrategy[Problem]:
    """Problems of the generated families, by default of all."""
    return st.builds(
        generate, st.sampled_from(families or FAMILIES), st.integers(0), st.integers(2, max_size)
    )
