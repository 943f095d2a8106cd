"""The equations w = Ax that all dictionaries of a problem rearrange.

Each row, ranged or not, is one slack variable w with the row's bounds. Variables and slacks share
one name space here, so a slack has its row's name unless a variable has taken it.
"""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property
from typing import NamedTuple

from exactlp.arithmetic.extended import INF, NEG_INF, Extended, Infinity
from exactlp.arithmetic.numbers import ZERO
from exactlp.linalg.vector import Vector
from exactlp.model.basis import Basis
from exactlp.model.names import Namer
from exactlp.model.problem import Problem
from exactlp.status import Tag
from exactlp.support.gmp import mpq

AT_LOWER, BASIC, AT_UPPER, AT_ZERO = range(4)
"""A large basis is a string of bytes: one such place for each variable, and then each slack."""

_PLACES = {
    None: BASIC,
    Tag.LOWER: AT_LOWER,
    Tag.FIXED: AT_LOWER,
    Tag.UPPER: AT_UPPER,
    Tag.FREE: AT_ZERO,
}


class Objective(NamedTuple):
    """name = Σ costs[v]·v + constant, optimised in the problem's sense.

    The Big-M method optimises this plus M·Σ penalty[v]·v, by primal steps.
    """

    name: str
    costs: Vector
    constant: mpq = ZERO
    penalty: Vector = Vector({})


class System:
    """A problem's variables and slacks, with their bounds and the slacks' definitions.

    Each table is made when it is first needed, and a solve that guesses right needs few.
    """

    def __init__(self, problem: Problem) -> None:
        self.problem, self.variables = problem, problem.bounds.names

    @cached_property
    def slacks(self) -> tuple[str, ...]:
        rows, taken = self.problem.sides.names, set(self.variables)
        if taken.isdisjoint(rows):
            return rows
        namer = Namer([*taken, *rows])
        return tuple(namer.fresh(row) if row in taken else row for row in rows)

    @cached_property
    def names(self) -> tuple[str, ...]:
        """The variables and then the slacks."""
        return self.variables + self.slacks

    @cached_property
    def row_names(self) -> dict[str, str]:
        """The row of each slack."""
        return dict(zip(self.slacks, self.problem.sides.names, strict=True))

    @cached_property
    def lower(self) -> tuple[Extended, ...]:
        return self.problem.bounds.lower + self.problem.sides.lower

    @cached_property
    def upper(self) -> tuple[Extended, ...]:
        return self.problem.bounds.upper + self.problem.sides.upper

    @cached_property
    def bounds(self) -> dict[str, tuple[Extended, Extended]]:
        return dict(zip(self.names, zip(self.lower, self.upper, strict=True), strict=True))

    @cached_property
    def terms(self) -> dict[str, dict[str, mpq]]:
        """Each slack's row of A."""
        return dict(zip(self.slacks, self.problem.A.rows(self.variables), strict=True))

    @cached_property
    def objective(self) -> Objective:
        return Objective(
            Namer(self.names).fresh("ζ") if "ζ" in self.names else "ζ",
            self.problem.cost_vector.named(self.variables),
            self.problem.constant,
        )

    @cached_property
    def rows(self) -> dict[str, Vector]:
        """Each slack's definition."""
        A = self.problem.A
        table, scale = A.table.scaled
        rows = (Vector(row, scale).integral().reduced() for row in A.rows(self.variables, table))
        return dict(zip(self.slacks, rows, strict=True))

    @cached_property
    def order(self) -> dict[str, int]:
        """Variables first, then slacks: the order that breaks all ties."""
        return {name: index for index, name in enumerate(self.names)}

    @cached_property
    def crossed(self) -> str | None:
        """A variable or slack whose lower bound exceeds its upper bound, if there is one."""
        if (j := self.problem.bounds.crossed) is not None:
            return self.variables[j]
        if (i := self.problem.sides.crossed) is not None:
            return self.slacks[i]
        return None

    def bounded(self, bounds: Mapping[str, tuple[Extended, Extended]]) -> Problem:
        """The problem with other bounds for these variables and slacks."""
        problem, rows = self.problem, self.row_names
        own = {name: ends for name, ends in bounds.items() if name not in rows}
        sides = {rows[name]: ends for name, ends in bounds.items() if name in rows}
        return problem.replace(
            bounds=problem.bounds.changed(own), sides=problem.sides.changed(sides)
        )

    def tag(self, name: str, wanted: Tag = Tag.LOWER) -> Tag:
        """The wanted tag if the bounds allow it, else the one that they do."""
        return _allowed(*self.bounds[name], wanted is Tag.UPPER)

    def places(self, tags: Mapping[str, Tag]) -> bytes:
        """The basis with these nonbasic variables, by position."""
        return bytes(map(_PLACES.__getitem__, map(tags.get, self.names)))

    def tags_at(self, places: bytes) -> dict[str, Tag]:
        """The nonbasic variables of a basis by position."""
        return {
            name: _allowed(lower, upper, place == AT_UPPER)
            for name, lower, upper, place in zip(
                self.names, self.lower, self.upper, places, strict=True
            )
            if place != BASIC
        }

    def basis(self, tags: Mapping[str, Tag]) -> Basis:
        """These nonbasic variables and slacks, by the problem's names."""
        rows = {row: tags[slack] for slack, row in self.row_names.items() if slack in tags}
        return Basis({name: tags[name] for name in self.variables if name in tags}, rows)

    def tags(self, basis: Basis) -> dict[str, Tag]:
        """A basis of this problem or a similar one. It may be of the wrong size."""
        wanted = {name: basis.variables[name] for name in self.variables if name in basis.variables}
        wanted |= {s: basis.rows[row] for s, row in self.row_names.items() if row in basis.rows}
        return {name: self.tag(name, Tag(tag)) for name, tag in wanted.items()}

    def resting_value(self, name: str, tag: Tag) -> mpq:
        lower, upper = self.bounds[name]
        end = upper if tag is Tag.UPPER else lower
        return ZERO if isinstance(end, Infinity) else end


def _allowed(lower: Extended, upper: Extended, prefers_upper: bool) -> Tag:
    if upper is INF:
        return Tag.FREE if lower is NEG_INF else Tag.LOWER
    if lower is NEG_INF:
        return Tag.UPPER
    if lower == upper:
        return Tag.FIXED
    return Tag.UPPER if prefers_upper else Tag.LOWER
