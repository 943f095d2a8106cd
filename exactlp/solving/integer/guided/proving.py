"""From a rounding in floats to an exact cut with its proof.

The floats give only the split, and multipliers for its two branches. The cut is then whatever both
combinations prove, so an error in the floats can weaken it but never make it wrong.
"""

from __future__ import annotations

import math
from fractions import Fraction

import numpy as np

from exactlp.arithmetic.extended import INF, NEG_INF, Extended, Infinity
from exactlp.arithmetic.numbers import ONE, ZERO, ceil_to, floor_to
from exactlp.linalg.kernel import Array
from exactlp.solving.integer.guided.floats import dot
from exactlp.solving.integer.guided.rounding import MixedIntegerRounding
from exactlp.solving.integer.incumbent import common_divisor
from exactlp.solving.integer.lemmas import SPLIT, Cut, Form, Lemmas
from exactlp.support.gmp import lcm, mpq, mpz

_SIMPLE = 10**6
_FINE = 2**48
_GRID = mpq(1, 2**30)
_NEGLIGIBLE = 1e-6


def proved(lemmas: Lemmas, rounding: MixedIntegerRounding, guess: Array) -> Cut | None:
    """The cut whose form is about a multiple of `guess`, which is −γᵀt in the variables."""
    scale = 1 / abs(guess).max()
    split, at = _split(lemmas, rounding)
    branches = [_simplest(y) for y in _multipliers(rounding, len(guess), scale)]
    sums = [_combination(lemmas, split, y) for y in branches]
    form = _common_form(lemmas, sums, (scale * guess).tolist())
    if not form:
        return None
    factor, form = _shortened(lemmas, form)
    limits = []
    for y, total, end in zip(branches, sums, (at, at + 1), strict=True):
        rows = {i: weight for i, weight in y.items() if i != SPLIT}
        rest = {j: form.get(j, ZERO) - factor * total.get(j, ZERO) for j in total | form}
        by_rows = lemmas.greatest(lemmas.sides, rows) + y[SPLIT] * end
        limits.append(by_rows * factor + lemmas.greatest(lemmas.variables, rest))
    limit = max(limits)
    if isinstance(limit, Infinity) or not branches[0][SPLIT] > 0 > branches[1][SPLIT]:
        return None
    step = common_divisor(form.values()) if all(lemmas.is_integer[j] for j in form) else ZERO
    limit = (
        floor_to(limit, step) if step or limit.denominator <= 1 / _GRID else ceil_to(limit, _GRID)
    )
    below, above = ({i: factor * weight for i, weight in y.items()} for y in branches)
    return Cut(form, limit, step, split, at, (below, above))


def _split(lemmas: Lemmas, rounding: MixedIntegerRounding) -> tuple[Form, int]:
    """πᵀt ≤ ⌊b⌋, in the variables."""
    n, weights = len(lemmas.is_integer), rounding.pi * rounding.ways
    form: Form = {}
    for item, weight in zip(rounding.items.tolist(), weights.tolist(), strict=True):
        if weight:
            _add(form, mpq(weight), {item: ONE} if item < n else lemmas.rows[item - n])
    at = math.floor(rounding.b) + round(float(dot(weights, rounding.origins)))
    return {j: a for j, a in form.items() if a}, at


def _multipliers(rounding: MixedIntegerRounding, n: int, scale: float) -> list[dict[int, float]]:
    """In each branch, the split gives a multiple of rᵀt ≥ …, and t ≥ 0 gives the rest of γ."""
    f, is_row = rounding.b % 1, rounding.items >= n
    rows = (rounding.items[is_row] - n).tolist()
    branches = []
    for share in 1 / f, 1 / (f - 1):
        weights = (rounding.ways * (share * rounding.r - rounding.gamma) * scale)[is_row]
        weights = np.where(abs(weights) > 1e-13, weights, 0).tolist()
        y = {i: weight for i, weight in zip(rows, weights, strict=True) if weight}
        branches.append(y | {SPLIT: share * scale})
    return branches


def _simplest(y: dict[int, float]) -> Form:
    """The simple fractions that these floats seem to be, or else fine binary fractions."""
    simple, common = {}, mpz(1)
    for i, weight in y.items():
        near = Fraction(weight).limit_denominator(_SIMPLE)
        common = lcm(common, mpz(near.denominator))
        if abs(near - weight) > 1e-13 * abs(weight) + 1e-14 or common > _FINE:
            return {i: mpq(round(weight * _FINE), _FINE) for i, weight in y.items()}
        simple[i] = mpq(near.numerator, near.denominator)
    return simple


def _combination(lemmas: Lemmas, split: Form, y: Form) -> Form:
    total: Form = {}
    for i, weight in y.items():
        _add(total, weight, split if i == SPLIT else lemmas.rows[i])
    return total


def _add(total: Form, weight: mpq, form: Form) -> None:
    for j, a in form.items():
        total[j] = total.get(j, ZERO) + weight * a


def _common_form(lemmas: Lemmas, sums: list[Form], guess: list[float]) -> Form | None:
    """Of the two sums' coefficients, each time one that the variable's bounds let both reach."""
    _, lower, upper = lemmas.variables
    form = {}
    for j in sorted(sums[0] | sums[1]):
        small, large = sorted(total.get(j, ZERO) for total in sums)
        least: Extended = large if lower[j] is NEG_INF else NEG_INF
        most: Extended = small if upper[j] is INF else INF
        if abs(guess[j]) < _NEGLIGIBLE and least <= 0 <= most:
            continue
        is_small = upper[j] is INF or (
            lower[j] is not NEG_INF and 2 * guess[j] < float(small + large)
        )
        form[j] = small if is_small else large
        if abs(float(form[j])) < _NEGLIGIBLE:  # It would spoil the float LP.
            return None
    return form


def _shortened(lemmas: Lemmas, form: Form) -> tuple[mpq, Form]:
    """A factor, and that multiple of the form in short binary fractions, rounded if need be."""
    factor = 1 / common_divisor(form.values())
    if factor * _GRID <= 1:
        if factor > 1000:
            factor /= 2 ** int(factor).bit_length()
        return factor, {j: a * factor for j, a in form.items()}
    upper = lemmas.variables.upper
    return ONE, {j: (floor_to if upper[j] is INF else ceil_to)(a, _GRID) for j, a in form.items()}
