"""The exact answer to a model within a tolerance of the given one."""

from __future__ import annotations

from exactlp.model.basis import Basis
from exactlp.model.problem import Problem
from exactlp.result import Result
from exactlp.rounding.moves import loosened, nearest_bounded
from exactlp.search import Search
from exactlp.status import Status
from exactlp.support.gmp import mpq


def solve_within(
    problem: Problem, tolerance: mpq, search: Search, start: Result | Basis | None
) -> Result:
    """Loosen the sides. If that is unbounded, move the costs too, if the tolerance is enough."""
    result = search(loosened(problem, tolerance), start)
    if result.status == Status.UNBOUNDED:
        share, bounded = nearest_bounded(result.problem, search.method)
        if share <= tolerance:
            return search(bounded, result)
    return result
