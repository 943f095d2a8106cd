"""The equations w = Ax that all dictionaries of a problem rearrange.

Each row, ranged or not, is one slack variable w with the row's bounds. Variables and slacks share
one name space here, so a slack has its row's name unless a variable has taken it.
"""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property
from typing import NamedTuple

from gmpy2 import mpq

from exactlp.linalg.vector import Vector, integer_rows
from exactlp.model.basis import Basis, Tag
from exactlp.model.extended import INF, NEG_INF, Extended, Infinity
from exactlp.model.names import Namer
from exactlp.model.numbers import ZERO
from exactlp.model.problem import Problem


class Objective(NamedTuple):
    """name = Σ costs[v]·v + constant, optimised in the problem's sense."""

    name: str
    costs: Vector
    constant: mpq = ZERO


class System:
    """A problem's variables and slacks, with their bounds and the slacks' definitions."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.variables = tuple(variable.name for variable in problem.variables)
        taken = set(self.variables)
        namer = Namer([*taken, *(row.name for row in problem.rows)])
        self.row_names = {
            namer.fresh(row.name) if row.name in taken else row.name: row.name
            for row in problem.rows
        }
        self.slacks = tuple(self.row_names)
        self.terms: dict[str, Mapping[str, mpq]] = {}
        self.bounds: dict[str, tuple[Extended, Extended]] = {
            variable.name: (variable.lower, variable.upper) for variable in problem.variables
        }
        for slack, row in zip(self.slacks, problem.rows, strict=True):
            self.terms[slack] = row.terms
            self.bounds[slack] = row.lower, row.upper

    @cached_property
    def objective(self) -> Objective:
        return Objective(
            Namer(self.bounds).fresh("ζ") if "ζ" in self.bounds else "ζ",
            Vector.of(self.problem.costs),
            self.problem.constant,
        )

    @cached_property
    def rows(self) -> dict[str, Vector]:
        """Each slack's definition."""
        return integer_rows(self.terms)

    @cached_property
    def order(self) -> dict[str, int]:
        """Variables first, then slacks: the order that breaks all ties."""
        return {name: index for index, name in enumerate(self.bounds)}

    @cached_property
    def crossed(self) -> str | None:
        """A variable or slack whose lower bound exceeds its upper bound, if there is one."""
        pairs = self.bounds.items()
        return next((name for name, (lo, up) in pairs if up is not INF and lo > up), None)

    def tag(self, name: str, wanted: Tag = Tag.LOWER) -> Tag:
        """The wanted tag if the bounds allow it, else the one that they do."""
        lower, upper = self.bounds[name]
        if upper is INF:
            return Tag.FREE if lower is NEG_INF else Tag.LOWER
        if lower is NEG_INF:
            return Tag.UPPER
        if lower == upper:
            return Tag.FIXED
        return wanted if wanted is Tag.UPPER else Tag.LOWER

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
        end = self.bounds[name][tag is Tag.UPPER]
        return ZERO if isinstance(end, Infinity) else end
