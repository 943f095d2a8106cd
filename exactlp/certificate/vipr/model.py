"""A problem in VIPR's terms, whose constraints have one side, and whose bounds are constraints."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from exactlp.arithmetic.extended import Infinity
from exactlp.arithmetic.numbers import ONE
from exactlp.model.names import Namer
from exactlp.model.problem import Problem, Row, Variable
from exactlp.support.gmp import mpq


class ViprBound(NamedTuple):
    """The lower or upper limit of a "variable" or a "row"."""

    kind: str
    name: str
    is_upper: bool


class ViprModel:
    """A constraint for each finite bound, and then for each side."""

    def __init__(self, problem: Problem) -> None:
        self._problem, self._namer = problem, Namer()
        self._variables = list(map(self._word, problem.bounds.names))
        self._constraints: list[str] = []
        self.numbers: dict[ViprBound, int] = {}
        """The number of each side's constraint."""
        self.limits: dict[ViprBound, mpq] = {}
        for variable in problem.variables:
            self._add("variable", variable, {variable.name: ONE})
        self._bound_count = len(self._constraints)
        for row in problem.rows:
            self._add("row", row, row.terms)

    def __len__(self) -> int:
        return len(self._constraints)

    def text(self) -> Iterator[str]:
        integers = [str(self._problem.bounds.position(name)) for name in self._problem.integers]
        yield f"VER 1.0\nVAR {len(self._variables)}\n{' '.join(self._variables)}\n"
        yield " ".join(["INT", str(len(integers)), *integers]) + "\n"
        yield f"OBJ {self._problem.sense}\n{self.sparse(self._problem.costs)}\n"
        yield f"CON {len(self._constraints)} {self._bound_count}\n"
        yield from self._constraints

    def sparse(self, terms: Mapping[str, mpq]) -> str:
        place = self._problem.bounds.positions
        return "  ".join([str(len(terms)), *(f"{place[name]} {a}" for name, a in terms.items())])

    def _word(self, name: str) -> str:
        return self._namer.fresh(re.sub(r"[^A-Za-z0-9_.]", "_", name))

    def _add(self, kind: str, item: Variable | Row, terms: Mapping[str, mpq]) -> None:
        lower, upper = ViprBound(kind, item.name, False), ViprBound(kind, item.name, True)
        if item.lower == item.upper:
            constraints = [("E", item.upper, [lower, upper])]
        else:
            constraints = [("G", item.lower, [lower]), ("L", item.upper, [upper])]
        for letter, limit, sides in constraints:
            if isinstance(limit, Infinity):
                continue
            for side in sides:
                self.numbers[side], self.limits[side] = len(self._constraints), limit
            name = self._word(f"{item.name}_{letter}")
            self._constraints.append(f"{name} {letter} {limit}  {self.sparse(terms)}\n")
