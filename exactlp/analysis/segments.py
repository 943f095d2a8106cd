"""Covering the real line with intervals, on each of which one affine certificate holds.

A solve at any t gives evidence that extends affinely to an interval around t. Solving in what is
still uncovered must end, since there are finitely many bases.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import cast

from exactlp.analysis.intervals import (
    EVERYWHERE,
    Interval,
    nonnegative,
    stays_dual_feasible,
    stays_feasible,
)
from exactlp.arithmetic.extended import Extended, Infinity
from exactlp.arithmetic.numbers import ONE, ZERO, rational
from exactlp.certificate.certificate import Certificate
from exactlp.checker import RejectedError
from exactlp.errors import InputError
from exactlp.linalg.vector import Vector
from exactlp.model.problem import Problem
from exactlp.simplex.dictionary import Dictionary
from exactlp.simplex.system import System
from exactlp.solving.result import Result
from exactlp.solving.solve import solve_or_raise
from exactlp.status import Status, Tag
from exactlp.support.gmp import mpq
from exactlp.support.watch import checkpoint


class Family:
    """The problems along the line through one problem at t = 0 and another at t = 1."""

    def __init__(self, at_zero: Problem, at_one: Problem) -> None:
        self.base = System(at_zero)
        other = System(at_one)
        if (self.base.names, at_zero.A) != (other.names, at_one.A):
            raise InputError("the parameter may not multiply a variable in a row")
        self.costs = other.objective.costs.plus(-1, self.base.objective.costs)
        self.constant = at_one.constant - at_zero.constant
        lower, upper = {}, {}
        for name, (low, high) in self.base.bounds.items():
            low_at_one, high_at_one = other.bounds[name]
            if not isinstance(low, Infinity):
                lower[name] = rational(low_at_one) - low
            if not isinstance(high, Infinity):
                upper[name] = rational(high_at_one) - high
        self.lower, self.upper = Vector.of(lower), Vector.of(upper)
        if self.costs.numerators and (self.lower.numerators or self.upper.numerators):
            raise InputError(
                "the parameter may be in the costs, or in sides and bounds, but not in both"
            )

    def at(self, t: mpq) -> Problem:
        system, ends = self.base, {}
        for name in self.lower.numerators | self.upper.numerators:
            lower, upper = system.bounds[name]
            ends[name] = lower + t * self.lower.at(name), upper + t * self.upper.at(name)
        costs = system.objective.costs.plus(t, self.costs).entries()
        constant = system.problem.constant + t * self.constant
        return system.bounded(ends).replace(costs=costs, constant=constant)


@dataclass(frozen=True, eq=False)
class Segment:
    """The certificate at `origin`, and the rates at which its parts change with t.

    The conditions on a certificate are affine in t, so the interval is where they all hold.
    """

    family: Family
    lower: Extended
    upper: Extended
    origin: mpq
    proof: Certificate
    point_rate: Vector
    multiplier_rate: Vector

    @cached_property
    def slope(self) -> mpq:
        """The objective's rate."""
        costs, family = Vector.of(self.proof.problem.costs), self.family
        return costs.dot(self.point_rate) + family.costs.dot(self.proof.point) + family.constant

    def certificate(self, t: mpq) -> Certificate:
        """The certificate at t, checked; raises `RejectedError` outside the segment."""
        proof, step = self.proof, t - self.origin
        moved = replace(
            proof,
            problem=self.family.at(t),
            objective=None if proof.objective is None else proof.objective + step * self.slope,
            point=proof.point.plus(step, self.point_rate),
            multipliers=proof.multipliers.plus(step, self.multiplier_rate),
        )
        moved.check()
        return moved

    def certificate_or_none(self, t: Extended) -> Certificate | None:
        """An end belongs to the segment exactly if the checker accepts the certificate there."""
        try:
            return None if isinstance(t, Infinity) else self.certificate(t)
        except RejectedError:
            return None


def inside(lower: Extended, upper: Extended) -> mpq:
    """A number in the interval, and strictly so unless it is a single point."""
    if isinstance(lower, Infinity):
        return ZERO if isinstance(upper, Infinity) else upper - max(ONE, abs(upper))
    return lower + max(ONE, abs(lower)) if isinstance(upper, Infinity) else (lower + upper) / 2


def cover(family: Family) -> Iterator[Segment]:
    """Segments from left to right. Neighbours share an end, which at least one of them holds."""
    found: list[Segment] = []
    gaps: list[tuple[Extended, Extended, Result | None]] = [(*EVERYWHERE, None)]
    while gaps:
        checkpoint(f"parametric: {len(found)} pieces")
        lower, upper, start = gaps.pop()
        segment, result = _segment(family, inside(lower, upper), start)
        segment = replace(segment, lower=max(lower, segment.lower), upper=min(upper, segment.upper))
        if segment.lower < segment.upper:
            found.append(segment)
        gaps += [
            (a, b, result) for a, b in ((lower, segment.lower), (segment.upper, upper)) if a < b
        ]
    found.sort(key=lambda segment: segment.lower)
    yield found[0]
    for left, right in pairwise(found):
        t = rational(right.lower)
        if not left.certificate_or_none(t) and not right.certificate_or_none(t):
            yield replace(_segment(family, t, None)[0], lower=t, upper=t)
        yield right


def _segment(family: Family, t: mpq, start: Result | None) -> tuple[Segment, Result | None]:
    result = solve_or_raise(family.at(t), start=start)
    proof, dictionary = cast(Certificate, result.certificate), cast(Dictionary, result.dictionary)
    system, still = dictionary.system, Vector({})
    point_rate = multiplier_rate = still
    if proof.claim == Status.INFEASIBLE:
        intervals = [_stays_infeasible(family, system, proof)]
    else:
        point_rate = dictionary.complete(_resting_rates(family, dictionary))
        intervals = [stays_feasible(dictionary, point_rate, family.lower, family.upper)]
        point_rate = point_rate.renamed({name: name for name in system.variables})
        if proof.claim == Status.OPTIMAL:
            rates = dictionary.express(family.costs)
            intervals.append(stays_dual_feasible(dictionary, rates))
            multiplier_rate = rates.renamed(system.row_names)
        else:
            gain = dictionary.sign * system.objective.costs.dot(proof.ray)
            gain_rate = dictionary.sign * family.costs.dot(proof.ray)
            intervals.append(nonnegative([(gain, gain_rate)], ONE))
    lower, upper = max(i[0] for i in intervals) + t, min(i[1] for i in intervals) + t
    return Segment(family, lower, upper, t, proof, point_rate, multiplier_rate), result


def _resting_rates(family: Family, dictionary: Dictionary) -> Vector:
    """How fast each nonbasic variable's bound moves. Of two equal bounds, its price picks one."""
    rates = {}
    for name, tag in dictionary.tags.items():
        wants_more = tag is Tag.FIXED and dictionary.objective_row.at(name) * dictionary.sign > 0
        rates[name] = (family.upper if tag is Tag.UPPER or wants_more else family.lower).at(name)
    return Vector.of(rates)


def _stays_infeasible(family: Family, system: System, proof: Certificate) -> Interval:
    """Where ξ(y, 0) stays at most 0, or the crossed bounds stay so."""
    if (name := system.crossed) is not None:
        weights = [(name, ONE), (name, -ONE)]
    else:
        y = proof.multipliers.renamed({row: slack for slack, row in system.row_names.items()})
        left = system.problem.reduced_costs(proof.multipliers, with_costs=False)
        weights = [*y.entries().items(), *left.entries().items()]
    xi = rate = ZERO
    for name, weight in weights:
        lower, upper = system.bounds[name]
        end, moves = (upper, family.upper) if weight > 0 else (lower, family.lower)
        xi += weight * rational(end)
        rate += weight * moves.at(name)
    return nonnegative([(-xi, -rate)], ONE)
