"""The one computation behind every range: for which δ some affine functions stay nonnegative."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from fractions import Fraction
from typing import TypeAlias

from exactlp.arithmetic.extended import INF, NEG_INF, Extended, Infinity
from exactlp.arithmetic.numbers import fraction
from exactlp.linalg.vector import Numerator, Vector
from exactlp.simplex.dictionary import Dictionary
from exactlp.status import Tag
from exactlp.support.gmp import mpq
from exactlp.support.watch import checkpoint

End: TypeAlias = "Fraction | Infinity"
Interval: TypeAlias = "tuple[Extended, Extended]"


def public(end: Extended) -> End:
    return end if isinstance(end, Infinity) else fraction(end)


def nonnegative(lines: Iterable[tuple[Numerator, Numerator]], unit: mpq) -> Interval:
    """Where value + slope·δ/unit ≥ 0 for each (value, slope). It must hold at δ = 0."""
    rising, falling = [], []
    for value, slope in lines:
        if slope > 0:
            rising.append((value, slope))
        elif slope < 0:
            falling.append((value, -slope))
    return -_least_ratio(rising) * unit, _least_ratio(falling) * unit


def _least_ratio(pairs: Iterable[tuple[Numerator, Numerator]]) -> Extended:
    """The least top/bottom. They are compared crosswise, so that only the winner needs a gcd."""
    least = None
    for top, bottom in pairs:
        checkpoint()
        if least is None or top * least[1] < least[0] * bottom:
            least = top, bottom
    return INF if least is None else mpq(least[0]) / least[1]


def stays_dual_feasible(dictionary: Dictionary, rates: Vector) -> Interval:
    """The δ for which δ·rates may be added to the objective row."""
    costs, scale = dictionary.objective_row
    signs = {Tag.LOWER: (-1,), Tag.UPPER: (1,), Tag.FREE: (-1, 1), Tag.FIXED: ()}
    lines = (
        (sign * dictionary.sign * costs.get(name, 0), sign * dictionary.sign * rate)
        for name, rate in rates.numerators.items()
        for sign in signs[dictionary.tags[name]]
    )
    return nonnegative(lines, mpq(rates.denominator, scale))


def stays_feasible(dictionary: Dictionary, rates: Vector, lower: Vector, upper: Vector) -> Interval:
    """The δ for which δ·rates may be added to the point, as the bounds move at their own rates."""
    values, scale = dictionary.point

    def lines() -> Iterator[tuple[Numerator, Numerator]]:
        for side, sign, own in (0, 1, lower), (1, -1, upper):
            for name in rates.numerators | own.numerators:
                if not isinstance(end := dictionary.system.bounds[name][side], Infinity):
                    slope = rates.numerators.get(name, 0) - own.at(name) * rates.denominator
                    yield sign * (values.get(name, 0) - end * scale), sign * slope

    return nonnegative(lines(), mpq(rates.denominator, scale))


EVERYWHERE: Interval = NEG_INF, INF
