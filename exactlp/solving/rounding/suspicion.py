"""Whether an answer may hinge on the last digits of the data. Its own proof usually says no.

Multipliers y stay a proof when the sides move by a share t of their size, except that ξ(y) grows by
at most t·Σ|yᵢ|·size(sideᵢ). When the costs move, a ray loses at most t·Σ|rⱼ|·size(cⱼ).
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import chain
from typing import cast

from exactlp.arithmetic.extended import Extended, Infinity
from exactlp.arithmetic.numbers import ZERO, rational
from exactlp.certificate.certificate import Certificate
from exactlp.linalg.shape import fits_doubles
from exactlp.linalg.vector import Numerator, Vector
from exactlp.model.box import Box
from exactlp.solving.prepared import is_small
from exactlp.solving.rounding.sizes import size
from exactlp.status import Status
from exactlp.support.gmp import mpq, mpz

LAST_DIGITS = mpq(1, 10**10)
"""The share of a number that rounding is taken to have changed. Some writers keep 12 digits."""
NOTICEABLE = mpq(1, 10**4)
"""The share by which an optimum must then change to be worth a word."""
_LONG = 10**12


def is_suspect(proof: Certificate) -> bool:
    problem = proof.problem
    if not is_small(problem) and not fits_doubles(problem.A):
        return False  # No double has rounded these data, and a second solve would be dear.
    if proof.claim == Status.UNBOUNDED:
        costs, ray = problem.costs, proof.ray.entries()
        gain = problem.sign * Vector.of(costs).dot(proof.ray)
        return gain <= LAST_DIGITS * sum(abs(r) * size(costs.get(j, ZERO)) for j, r in ray.items())
    if problem.integers:  # A tree gives no such rate, but short numbers have not been rounded.
        return _has_long(problem.A.table.numbers, problem.sides.lower, problem.sides.upper)
    if proof.crossed:
        return True
    if proof.objective is not None:  # Mostly it is enough to take each side for the largest.
        tops, bottom = proof.multipliers
        weight = size(problem.sides.largest) * mpq(sum(map(abs, tops.values()), mpz(0)), bottom)
        if LAST_DIGITS * weight <= NOTICEABLE * size(proof.objective):
            return False
    sign = problem.sign if proof.claim == Status.OPTIMAL else 1
    growth = LAST_DIGITS * _weight(proof.multipliers, problem.sides, sign)
    if proof.objective is not None:
        return growth > NOTICEABLE * size(proof.objective)
    z = problem.reduced_costs(proof.multipliers, with_costs=False)
    return growth + _most(proof.multipliers, problem.sides) + _most(z, problem.bounds) >= 0


def _has_long(*parts: Sequence[Extended]) -> bool:
    return any(n.denominator >= _LONG for n in chain(*parts) if not isinstance(n, Infinity))


def _weight(y: Vector, sides: Box, sign: int) -> mpq:
    """At least Σ|yᵢ|·size(sideᵢ). Whole sizes spare the long numbers any gcd."""
    total: Numerator = mpz(0)
    for name, top in y.numerators.items():
        i = sides.positions[name]
        side = sides.upper[i] if sign * top > 0 else sides.lower[i]
        total += abs(top) * (1 + int(abs(cast(mpq, side)))) if side else abs(top)
    return mpq(total, y.denominator)


def _most(weights: Vector, box: Box) -> mpq:
    """The greatest weighted sum within the box, which a proof keeps finite."""
    ends = {
        name: rational((box.upper if top > 0 else box.lower)[box.positions[name]])
        for name, top in weights.numerators.items()
    }
    return weights.dot(Vector.of(ends))
