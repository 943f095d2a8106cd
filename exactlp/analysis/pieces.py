"""The pieces of a parametric solution: runs of segments that share their formulas."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import groupby
from typing import NamedTuple

from exactlp.analysis.intervals import End, public
from exactlp.analysis.segments import Segment, inside
from exactlp.arithmetic.numbers import Number, fraction, rational
from exactlp.certificate.certificate import Certificate
from exactlp.errors import InputError
from exactlp.status import Status
from exactlp.support.frozen import FrozenDict
from exactlp.support.gmp import mpq


class Affine(NamedTuple):
    """constant + slope·t."""

    constant: Fraction
    slope: Fraction

    def __call__(self, t: Number) -> Fraction:
        return self.constant + self.slope * fraction(rational(t))


@dataclass(frozen=True)
class Piece:
    """An interval of t with one status and, if that is optimal, one formula for everything."""

    lower: End
    upper: End
    closed: tuple[bool, bool]
    """Whether each end belongs to the piece."""
    status: Status
    objective: Affine | None
    values: dict[str, Affine] | None
    certificates: dict[Fraction, Certificate] = field(repr=False)
    """Checked proofs at some t: within each stretch that one basis covers, and at its ends."""
    _segments: tuple[Segment, ...] = field(repr=False)

    def __contains__(self, t: Number) -> bool:
        value = rational(t)
        ends = (self.closed[0] and value == self.lower) or (self.closed[1] and value == self.upper)
        return ends or (value > self.lower and value < self.upper)

    def certificate(self, t: Number) -> Certificate:
        """The checked proof for any t in this piece."""
        value = rational(t)
        for segment in self._segments:
            if segment.lower <= value <= segment.upper and (
                proof := segment.certificate_or_none(value)
            ):
                return proof
        raise InputError(f"{value} is not in this piece")


def pieces(segments: Iterable[Segment]) -> Iterator[Piece]:
    def key(segment: Segment) -> object:
        # Where only costs move, a point that ties with its neighbour's serves for both.
        moving = not segment.family.costs.numerators
        return segment.proof.claim, _objective(segment), _values(segment) if moving else None

    for _, group in groupby(segments, key):
        run = tuple(group)
        proofs = {}
        for segment in run:
            middle = inside(segment.lower, segment.upper)
            proofs[fraction(middle)] = segment.certificate(middle)
            for end in segment.lower, segment.upper:
                if proof := segment.certificate_or_none(end):
                    proofs[fraction(rational(end))] = proof
        first, lower, upper = run[0], public(run[0].lower), public(run[-1].upper)
        closed = lower in proofs, upper in proofs
        yield Piece(
            lower,
            upper,
            closed,
            first.proof.claim,
            _objective(first),
            _values(first),
            FrozenDict(sorted(proofs.items())),
            run,
        )


def _affine(segment: Segment, value: mpq, slope: mpq) -> Affine:
    return Affine(fraction(value - slope * segment.origin), fraction(slope))


def _objective(segment: Segment) -> Affine | None:
    value = segment.proof.objective
    return None if value is None else _affine(segment, value, segment.slope)


def _values(segment: Segment) -> dict[str, Affine] | None:
    if segment.proof.objective is None:
        return None
    point, rate = segment.proof.point, segment.point_rate
    names = segment.family.base.variables
    return FrozenDict({name: _affine(segment, point.at(name), rate.at(name)) for name in names})
