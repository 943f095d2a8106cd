"""A chain of sides and relations, as in `1 <= x + y <= 4`, and the constraint that it states."""

from __future__ import annotations

from typing import NamedTuple, TypeAlias

from exactlp.arithmetic.extended import INF, NEG_INF, Extended, Infinity
from exactlp.arithmetic.numbers import ZERO
from exactlp.formats.reading import MIRRORED
from exactlp.formats.textbook.sums import VARIES, Parser, Sum, is_number, split
from exactlp.formats.textbook.tokens import Token
from exactlp.support.gmp import mpq

Side: TypeAlias = Sum | Infinity


def is_constant(side: Side) -> bool:
    return isinstance(side, Infinity) or is_number(side)


class Chain(NamedTuple):
    """There is a relation between each two sides."""

    start: Token
    sides: list[Side]
    relations: list[str]
    alone: list[str]
    """The variables of a side that only lists them, as in `x, y >= 0`. The side has the first."""

    @property
    def is_bare(self) -> bool:
        """Whether it has only numbers around some variables that stand alone."""
        return bool(self.alone) and sum(map(is_constant, self.sides)) == len(self.sides) - 1

    @property
    def varies(self) -> bool:
        """Whether it has the parameter."""
        return any(not isinstance(side, Infinity) and VARIES in side for side in self.sides)

    def constraint(self, parser: Parser) -> tuple[Extended, dict[str, mpq], Extended]:
        """lower ≤ terms ≤ upper."""
        body, limits = self._body_and_limits(parser)
        if isinstance(body, Infinity):
            raise parser.error("infinity can only be a limit", self.start)
        terms, constant = split(body)
        lower: Extended = NEG_INF
        upper: Extended = INF
        for relation, side in limits:
            others, end = ({}, side) if isinstance(side, Infinity) else split(side)
            for name, value in others.items():
                terms[name] = terms.get(name, ZERO) - value
            if relation != "<=":
                lower = end - constant
            if relation != ">=":
                upper = end - constant
        if lower is INF or upper is NEG_INF:
            raise parser.error("this infinity is on the wrong side", self.start)
        return lower, terms, upper

    def _body_and_limits(self, parser: Parser) -> tuple[Side, list[tuple[str, Side]]]:
        """The side that is limited, and how it relates to each of the others."""
        if len(self.sides) == 2:
            (left, right), (relation,) = self.sides, self.relations
            if isinstance(left, Infinity) or (is_constant(left) and not is_constant(right)):
                return right, [(MIRRORED[relation], left)]
            return left, [(relation, right)]
        if self.relations in (["<=", "<="], [">=", ">="]):
            (left, middle, right), relation = self.sides, self.relations[0]
            if is_constant(left) and is_constant(right):
                return middle, [(MIRRORED[relation], left), (relation, right)]
        raise parser.error(
            "a chain is `number <= expression <= number`, or the same with >=", self.start
        )
