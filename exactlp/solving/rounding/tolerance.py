"""The exact answer to a model within a tolerance of the given one."""

from __future__ import annotations

from exactlp.model.basis import Basis
from exactlp.model.problem import Problem
from exactlp.solving.method import Method
from exactlp.solving.result import Result
from exactlp.solving.rounding.moves import loosened, nearest_bounded
from exactlp.status import Status
from exactlp.support.gmp import mpq


def solve_within(
    problem: Problem, tolerance: mpq, method: Method, start: Result | Basis | None
) -> Result:
    """Loosen the sides. If that is unbounded, move the costs too, if the tolerance is enough."""
    result = method(loosened(problem, tolerance), start)
    if result.status == Status.UNBOUNDED:
        share, bounded = nearest_bounded(result.problem, method.name)
        if share <= tolerance:
            return method(bounded, result)
    return result
