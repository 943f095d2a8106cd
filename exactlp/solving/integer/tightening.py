"""Bounds and coefficients that one row at a time can tighten.

Bounds matter to the proof as much as to the search: a variable with two finite bounds forgives
multipliers that are only nearly right.
"""

from __future__ import annotations

from typing import cast

from exactlp.arithmetic.extended import INF, Extended, Infinity
from exactlp.arithmetic.numbers import ONE, ZERO, ceil_to, floor_to
from exactlp.solving.integer.incumbent import common_divisor
from exactlp.solving.integer.lemmas import SPLIT, Cut, Ends, Form, Lemmas
from exactlp.support.gmp import mpq
from exactlp.support.watch import checkpoint

_PASSES = 8
_CHECKERS_WORK = 20_000_000  # Each lemma costs the checker a pass over the variables.
_GRID = mpq(1, 1000)


def tighten(lemmas: Lemmas) -> None:
    _round_sides(lemmas)
    for j in lemmas.integers:
        _round(lemmas, lemmas.variables, j, ONE, {})
    _propagate_all(lemmas)
    rows = [_tightened_row(lemmas, i) for i in lemmas.working]
    lemmas.working = sorted(i for i in rows if i is not None)


def _propagate_all(lemmas: Lemmas) -> None:
    A = lemmas.problem.A
    rows: list[int] = list(range(A.height))
    for _ in range(_PASSES):
        changed: set[int] = set()
        for i in rows:
            checkpoint("tightening bounds")
            if len(lemmas.bounds) * (A.width + A.height) > _CHECKERS_WORK:
                return
            changed.update(_propagate(lemmas, i, 1), _propagate(lemmas, i, -1))
        rows = sorted({i for j in changed for i in A.column(j)})


def _round_sides(lemmas: Lemmas) -> None:
    """A row of integer variables takes only multiples of its coefficients' common divisor."""
    for i, row in enumerate(lemmas.rows):
        if row and all(map(lemmas.is_integer.__getitem__, row)):
            _round(lemmas, lemmas.sides, i, common_divisor(row.values()), {i: ONE})


def _round(lemmas: Lemmas, ends: Ends, k: int, step: mpq, y: Form) -> None:
    lower, upper = ends.lower[k], ends.upper[k]
    if not isinstance(upper, Infinity) and upper % step:
        lemmas.tighten(ends, k, "upper", floor_to(upper, step), step, y)
    if not isinstance(lower, Infinity) and lower % step:
        opposite = {i: -weight for i, weight in y.items()}
        lemmas.tighten(ends, k, "lower", ceil_to(lower, step), step, opposite)


def _propagate(lemmas: Lemmas, i: int, sign: int) -> list[int]:
    """Tighten the variables in sign·row ≤ sign·side, and return those that have changed."""
    side = lemmas.sides.upper[i] if sign > 0 else -lemmas.sides.lower[i]
    if isinstance(side, Infinity):
        return []
    _, lower, upper = lemmas.variables
    terms = {j: sign * a for j, a in lemmas.rows[i].items()}
    ends = {j: lower[j] if a > 0 else upper[j] for j, a in terms.items()}
    least = {j: terms[j] * end for j, end in ends.items() if not isinstance(end, Infinity)}
    endless = [j for j in terms if j not in least]
    if len(endless) > 1:
        return []
    room = side - sum(least.values())
    changed = []
    for j in endless or terms:
        a = terms[j]
        # The row says that x_j, or −x_j if its coefficient is negative, is at most this.
        limit = (room + least.get(j, ZERO)) / abs(a)
        old = upper[j] if a > 0 else -lower[j]
        if limit >= old:
            continue
        step = ONE if lemmas.is_integer[j] else ZERO
        limit = floor_to(limit, step) if step else ceil_to(limit, _GRID)
        if step or _is_worth_it(limit, old, upper[j] - lower[j]):
            name, end = ("upper", limit) if a > 0 else ("lower", -limit)
            lemmas.tighten(lemmas.variables, j, name, end, step, {i: sign / abs(a)})
            changed.append(j)
    return changed


def _is_worth_it(new: mpq, old: Extended, width: Extended) -> bool:
    """A continuous variable's bounds can creep toward each other without end."""
    return old is INF or (new < old and 4 * (old - new) >= width)


def _tightened_row(lemmas: Lemmas, i: int) -> int | None:
    """The position of this row or of a stronger one; or None, if the bounds imply it."""
    checkpoint("tightening coefficients")
    excesses = {}
    for sign, side in (1, lemmas.sides.upper[i]), (-1, -lemmas.sides.lower[i]):
        if side is not INF:
            terms = {j: sign * a for j, a in lemmas.rows[i].items()}
            excess = lemmas.greatest(lemmas.variables, terms) - side
            if excess > 0:
                excesses[sign] = terms, side, excess
    if len(excesses) != 1:
        return i if excesses or lemmas.sides.lower[i] > lemmas.sides.upper[i] else None
    ((sign, (terms, side, excess)),) = excesses.items()
    if isinstance(excess, Infinity) or isinstance(side, Infinity):
        return i
    cut = _saturated(lemmas, {i: mpq(sign)}, terms, side, excess)
    return i if cut is None else lemmas.add(cut)


def _saturated(lemmas: Lemmas, y: Form, terms: Form, side: mpq, excess: mpq) -> Cut | None:
    """The row terms ≤ side, which the bounds let pass its side by `excess`, with a smaller big M.

    If an integer variable with a greater coefficient than that leaves its worst bound, the row
    holds anyway. If none does, their coefficients can be anything, as long as the side follows.
    """
    _, lower, upper = lemmas.variables
    ways = {
        j: ONE if a > 0 else -ONE
        for j, a in terms.items()
        if lemmas.is_integer[j] and abs(a) > excess and lower[j] < upper[j]
    }
    if not ways:
        return None
    form = terms | {j: excess * way for j, way in ways.items()}
    surplus = {j: terms[j] - form[j] for j in ways}
    limit = side - cast(mpq, lemmas.greatest(lemmas.variables, surplus))
    worst = int(cast(mpq, lemmas.greatest(lemmas.variables, ways)))
    branches = {SPLIT: excess}, y | {SPLIT: -max(map(abs, surplus.values()))}
    return Cut(form, limit, ZERO, ways, worst - 1, branches)
