"""What every tool wants of a solve: the exact answer, correctly rounded to floats."""

from __future__ import annotations

import warnings
from functools import cached_property

from exactlp.arithmetic.numbers import nearest_float
from exactlp.errors import RoundingWarning
from exactlp.linalg.vector import Vector
from exactlp.model.box import Box
from exactlp.solving.result import Result, best_point
from exactlp.status import Status
from exactlp.support.gmp import mpq


def warn_of_caveat(result: Result) -> None:
    """A tool has no place for a caveat, so it becomes a warning."""
    if result.caveat:
        warnings.warn(f"exactlp: {result.caveat}", RoundingWarning, stacklevel=3)


class FloatAnswer:
    """A result in floats. What the answer does not have is None, or an empty dict.

    A point is the optimal one, or the best that an integer search had when it was stopped.
    """

    def __init__(self, result: Result) -> None:
        self.result, self.status = result, result.status
        warn_of_caveat(result)

    @cached_property
    def objective(self) -> float | None:
        best = (self.result.partial or self.result).objective
        return None if best is None else nearest_float(best)

    @property
    def bound(self) -> float | None:
        """No point is better than this."""
        bound = self.result.partial.bound if self.result.partial else self.result.objective
        return None if bound is None else nearest_float(bound)

    @cached_property
    def values(self) -> dict[str, float]:
        return _floats(self._point, self.result.problem.bounds)

    @cached_property
    def activities(self) -> dict[str, float]:
        problem = self.result.problem
        return _floats(self._point and problem.activities(self._point), problem.sides)

    def slacks(self, sides: dict[str, mpq]) -> dict[str, float]:
        """Each of these sides less its row's activity, which must not be subtracted in floats."""
        if self._point is None:
            return {}
        activities = self.result.problem.activities(self._point)
        return {name: nearest_float(side - activities.at(name)) for name, side in sides.items()}

    @cached_property
    def duals(self) -> dict[str, float]:
        """The optimum's rate of change with each row's side, in the problem's own sense."""
        return _floats(self._multipliers, self.result.problem.sides)

    @cached_property
    def reduced_costs(self) -> dict[str, float]:
        problem, y = self.result.problem, self._multipliers
        return _floats(y and problem.reduced_costs(y), problem.bounds)

    @cached_property
    def _point(self) -> Vector | None:
        proof = self.result.certificate
        return proof.point if proof and proof.claim == Status.OPTIMAL else best_point(self.result)

    @property
    def _multipliers(self) -> Vector | None:
        proof = self.result.certificate
        if proof is None or proof.claim != Status.OPTIMAL or proof.problem.integers:
            return None
        return proof.multipliers


def _floats(vector: Vector | None, box: Box) -> dict[str, float]:
    if vector is None:
        return {}
    nonzero = {name: nearest_float(value) for name, value in vector.entries().items()}
    return dict.fromkeys(box.names, 0.0) | nonzero
