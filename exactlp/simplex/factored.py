"""The dictionary that writes no row out, for models too large to afford that.

It works by position, with a factored basis. Names appear only where a caller asks by name.
"""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property
from itertools import compress, count
from typing import Any

from exactlp.arithmetic.extended import INF
from exactlp.linalg.kernel import FloatFactor, SingularError
from exactlp.linalg.vector import Dense, Vector
from exactlp.model.box import Box
from exactlp.simplex.basis_matrix import BasisMatrix
from exactlp.simplex.dictionary import Dictionary
from exactlp.simplex.system import AT_LOWER, AT_UPPER, BASIC, Objective, System
from exactlp.status import Tag
from exactlp.support.frozen import FrozenDict

_IS_AT_UPPER = bytes(place == AT_UPPER for place in range(256))


class Vertex:
    """A basis, and the point at which its nonbasic variables put it. No objective changes it."""

    def __init__(self, system: System, places: bytes, matrix: BasisMatrix) -> None:
        self.system, self.places, self.matrix = system, places, matrix

    @cached_property
    def x(self) -> Dense:
        problem, n = self.system.problem, len(self.system.variables)
        x, w = _resting(problem.bounds, self.places[:n]), _resting(problem.sides, self.places[n:])
        return self.matrix.variables(x, w)

    @cached_property
    def point(self) -> Vector:
        return with_slacks(self.system, self.x)


def _resting(box: Box, places: bytes) -> Dense:
    """The values of what is nonbasic, and 0 for the rest."""
    values: dict[int, Any] = {k: end for k, end in box.lowest_ends.items() if places[k] != BASIC}
    for k in compress(count(), places.translate(_IS_AT_UPPER)):
        if box.upper[k] is not INF:
            values[k] = box.upper[k]
    return Dense.of(list(values.values())).spread(values, len(places))


def with_slacks(system: System, x: Dense) -> Vector:
    return x.joined(system.problem.A.times(x)).named(system.names)


class FactoredDictionary(Dictionary):
    """Nothing is computed until it is asked for. The objective is the problem's, unless given."""

    def __init__(self, vertex: Vertex, objective: Objective | None = None) -> None:
        self.system, self.vertex, self.places = vertex.system, vertex, vertex.places
        self._other_objective = objective

    @staticmethod
    def at(
        system: System, places: bytes, float_factor: FloatFactor | None = None
    ) -> FactoredDictionary:
        """The dictionary of a basis that is known to be one."""
        matrix = BasisMatrix(system.problem.A, places, float_factor)
        return FactoredDictionary(Vertex(system, places, matrix))

    @staticmethod
    def nearest(
        system: System, places: bytes, float_factor: FloatFactor | None = None
    ) -> FactoredDictionary:
        """The dictionary for a guessed basis, which may be singular or of the wrong size.

        Dependent variables become nonbasic, and the slacks of dependent rows basic.
        """
        while True:
            dictionary = FactoredDictionary.at(system, places, float_factor)
            matrix, mended = dictionary.vertex.matrix, bytearray(places)
            try:
                _ = matrix.factors
            except SingularError as error:
                for i in error.rows:
                    mended[len(system.variables) + matrix.rows[i]] = BASIC
                for j in error.columns:
                    mended[matrix.columns[j]] = AT_LOWER
                places = bytes(mended)
            else:
                return dictionary

    def for_related(self, system: System) -> FactoredDictionary:
        """The same basis in a problem with the same matrix. What is the same is not redone."""
        vertex = Vertex(system, self.places, self.vertex.matrix)
        old, new = self.system.problem, system.problem
        if old.bounds is new.bounds and old.sides is new.sides:
            vertex.x = self.vertex.x
        return FactoredDictionary(vertex)

    @cached_property
    def objective(self) -> Objective:  # type: ignore[override]
        return self._other_objective or self.system.objective

    @cached_property
    def basic(self) -> tuple[str, ...]:  # type: ignore[override]
        pairs = zip(self.system.names, self.places, strict=True)
        return tuple([name for name, place in pairs if place == BASIC])

    @cached_property
    def tags(self) -> Mapping[str, Tag]:  # type: ignore[override]
        return FrozenDict(self.system.tags_at(self.places))

    @cached_property
    def point(self) -> Vector:
        return self.vertex.point

    @cached_property
    def multipliers(self) -> Dense:
        """The coefficients of the slacks in the row of the problem's own objective."""
        return self.vertex.matrix.multipliers(self.system.problem.cost_vector)

    @cached_property
    def objective_row(self) -> Vector:
        if self._other_objective is not None:
            return self.express(self._other_objective.costs)
        return self._over_nonbasic(self.system.problem.cost_vector, self.multipliers)

    def complete(self, settings: Vector) -> Vector:
        system = self.system
        x, w = settings.dense(system.variables), settings.dense(system.slacks)
        return with_slacks(system, self.vertex.matrix.variables(x, w))

    def column(self, nonbasic: str) -> Vector:
        tops, denominator = self.complete(Vector.unit(nonbasic))
        del tops[nonbasic]
        return Vector(tops, denominator)

    def express(self, form: Vector) -> Vector:
        system = self.system
        c, weights = form.dense(system.variables), form.dense(system.slacks)
        if any(weights.numerators):  # A slack stands for its row.
            c = c.plus(1, system.problem.A.transposed_times(weights))
        return self._over_nonbasic(c, self.vertex.matrix.multipliers(c))

    def _over_nonbasic(self, c: Dense, y: Dense) -> Vector:
        """cᵀx = (c − Aᵀy)ᵀx + yᵀw, in which the multipliers leave no basic variable."""
        return (
            c.plus(-1, self.system.problem.A.transposed_times(y)).joined(y).named(self.system.names)
        )

    def with_objective(self, objective: Objective) -> Dictionary:
        if objective is self.objective:
            return self
        other = None if objective is self.system.objective else objective
        return self._in_my_order(FactoredDictionary(self.vertex, other), self.basic, self.tags)

    def with_own_objective(self) -> Dictionary:
        return self if self._other_objective is None else super().with_own_objective()

    def retagged(self, changes: Mapping[str, Tag]) -> Dictionary:
        tags = {**self.tags, **changes}
        vertex = Vertex(self.system, self.system.places(tags), self.vertex.matrix)
        result = FactoredDictionary(vertex, self._other_objective)
        result.objective_row = self.objective_row
        return self._in_my_order(result, self.basic, tags)

    def exchange(self, entering: str, leaving: str, tag: Tag) -> Dictionary:
        basic, tags = self._swapped(entering, leaving, tag)
        places = self.system.places(tags)
        matrix = BasisMatrix(self.system.problem.A, places, self.vertex.matrix.float_factor)
        result = FactoredDictionary(Vertex(self.system, places, matrix), self._other_objective)
        return self._in_my_order(result, basic, tags)

    @staticmethod
    def _in_my_order(
        result: FactoredDictionary, basic: tuple[str, ...], tags: Mapping[str, Tag]
    ) -> Dictionary:
        """Rows and columns keep their places from step to step, as they do on a page."""
        result.basic, result.tags = basic, FrozenDict(tags)
        return result
