"""The dictionary with every row written out. A pivot is symbolic substitution."""

from __future__ import annotations

from collections.abc import Mapping

from exactlp.linalg.vector import Vector, add_multiple
from exactlp.simplex.dictionary import Dictionary
from exactlp.simplex.system import Objective, System
from exactlp.status import Tag
from exactlp.support.gmp import gcd, lcm, mpz
from exactlp.support.watch import checkpoint


class ExplicitDictionary(Dictionary):
    """Rows that a pivot leaves alone are shared with the dictionary before it."""

    def __init__(
        self,
        system: System,
        objective: Objective,
        rows: Mapping[str, Vector],
        tags: Mapping[str, Tag],
    ) -> None:
        super().__init__(system, objective, tuple(rows), tags)
        self._rows = rows

    @classmethod
    def initial(cls, system: System) -> ExplicitDictionary:
        """All slacks basic; each variable at its lower bound, else its upper bound, else 0."""
        tags = {name: system.tag(name) for name in system.variables}
        return cls(system, system.objective, system.rows, tags)

    def nearest(self, tags: Mapping[str, Tag]) -> Dictionary:
        """Pivot toward the basis with these nonbasic variables, as far as it is one."""
        result: Dictionary = self
        for name in [name for name in self.tags if name not in tags]:
            column = result.column(name).numerators
            if leaving := next((v for v in result.basic if v in column and v in tags), None):
                result = result.exchange(name, leaving, tags[leaving])
        return result.retagged({name: tags[name] for name in result.tags if name in tags})

    def row(self, basic: str) -> Vector:
        return self._rows[basic]

    def express(self, form: Vector) -> Vector:
        form = form.integral()
        for name in form.numerators:
            if name in self._rows:
                form = substitute(form, name, self._rows[name])
        return form

    def column(self, nonbasic: str) -> Vector:
        rows = [(name, row) for name, row in self._rows.items() if nonbasic in row.numerators]
        common = lcm(mpz(1), *[row.denominator for _, row in rows])
        return Vector({name: tops[nonbasic] * (common // d) for name, (tops, d) in rows}, common)

    def density(self, name: str) -> int:
        if name in self._rows:
            return len(self._rows[name].numerators)
        return sum([name in row.numerators for row in self._rows.values()])

    def complete(self, settings: Vector) -> Vector:
        values = {name: row.dot(settings) for name, row in self._rows.items()}
        return Vector.of(settings.entries() | values)

    def retagged(self, changes: Mapping[str, Tag]) -> Dictionary:
        result = type(self)(self.system, self.objective, self._rows, {**self.tags, **changes})
        point = self.point
        for name, tag in changes.items():
            if gap := self.system.resting_value(name, tag) - point.at(name):
                point = point.plus(gap, self.edge(name))
        result.point, result.objective_row = point, self.objective_row
        return result

    def with_objective(self, objective: Objective) -> Dictionary:
        if objective is self.objective:
            return self
        result = type(self)(self.system, objective, self._rows, self.tags)
        result.point = self.point
        return result

    def exchange(self, entering: str, leaving: str, tag: Tag) -> Dictionary:
        definition = self._definition(entering, leaving, tag)
        basic, tags = self._swapped(entering, leaving, tag)
        rows = dict(zip(basic, self._rows.values(), strict=True)) | {entering: definition}
        for name, row in rows.items():
            if entering in row.numerators:
                rows[name] = substitute(row, entering, definition)
        result = type(self)(self.system, self.objective, rows, tags)
        result.objective_row = substitute(self.objective_row, entering, definition)
        # The point moves along the entering variable's edge until `leaving` is at its bound.
        gap = self.system.resting_value(leaving, tag) - self.point.at(leaving)
        length = gap / self._rows[leaving].at(entering)
        result.point = self.point.plus(length, self.edge(entering)) if gap else self.point
        return result

    def _definition(self, entering: str, leaving: str, tag: Tag) -> Vector:  # noqa: ARG002
        return isolate(entering, leaving, self._rows[leaving])


def isolate(entering: str, leaving: str, row: Vector) -> Vector:
    """Solve  leaving = row  for `entering`."""
    pivot = row.numerators[entering]
    tops = {**row.numerators, leaving: -row.denominator}
    del tops[entering]
    return Vector({name: -top for name, top in tops.items()} if pivot > 0 else tops, abs(pivot))


def substitute(form: Vector, name: str, definition: Vector) -> Vector:
    """Replace the variable `name` in `form`, whose numerators are integers, by its definition."""
    if name not in form.numerators:
        return form
    checkpoint()
    (old, denominator), (terms, scale) = form, definition
    common = gcd(old[name], scale)
    weight, scale = old[name] // common, scale // common
    tops = {v: top * scale for v, top in old.items()} if scale != 1 else old.copy()
    del tops[name]
    add_multiple(tops, weight, terms)
    return Vector(tops, denominator * scale).reduced()
