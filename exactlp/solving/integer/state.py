"""Where a search stands. At any moment this is true, and can be reported or handed over."""

from __future__ import annotations

from exactlp.arithmetic.extended import INF, Extended, Infinity
from exactlp.arithmetic.numbers import floor_to, fraction
from exactlp.arithmetic.numerals import rounded
from exactlp.model.problem import Problem
from exactlp.solving.integer.incumbent import Incumbent
from exactlp.solving.result import Partial, Result, by_name
from exactlp.support.watch import checkpoint, unlimited

_NODES_PER_REPORT = 16


class GivingUpError(Exception):
    """The search stops for this reason, though there is time left."""


class SearchState:
    def __init__(self, problem: Problem, method: str) -> None:
        self.problem, self.method = problem, method
        self.incumbent = Incumbent(problem, method)
        self.bound: Extended = INF
        """No point that is better than the incumbent has a greater goal."""
        self.nodes = 0
        self._report = ""

    def count_node(self) -> None:
        if self.nodes % _NODES_PER_REPORT == 0:
            self._report = str(self)
        self.nodes += 1
        checkpoint(f"node {self.nodes:,}: {self._report}")

    def _partial(self, reason: str) -> Partial:
        """The objective of the best point, and the bound on all."""
        incumbent, bound = self.incumbent, None
        if not isinstance(self.bound, Infinity):
            goal = floor_to(self.bound, incumbent.step)
            goal = max(goal, incumbent.best.goal) if incumbent.best else goal
            bound = fraction(incumbent.objective_at(goal))
        best = incumbent.objective
        return Partial(reason, None if best is None else fraction(best), None, bound)

    def __str__(self) -> str:
        _, best, _, bound = partial = self._partial("")
        parts = ["no point yet" if best is None else f"best {rounded(best, 8)}"]
        if bound is not None:
            parts.append(f"bound {rounded(bound, 8)}")
        if partial.gap is not None:
            parts.append(f"gap {rounded(100 * partial.gap, 3)}%")
        return ", ".join(parts)

    def unfinished(self, reason: str) -> Result:
        best = self.incumbent.best
        with unlimited():
            values = None if best is None else by_name(best.x, self.problem.bounds)
        return Result(self.problem, partial=self._partial(reason)._replace(values=values))
