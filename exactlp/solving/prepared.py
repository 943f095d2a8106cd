"""The prepared solver: the searches for one problem, and what a related one can take over.

`solve(problem, start=result)` goes on from the result's prepared solver, and so do what-if,
ranging, conflicts and parameters. The matrix in all its forms, and the float image of whatever
else has not changed, are then made once. Nothing of an earlier search is kept but its basis,
with its factors, and the precision that it needed. So an answer depends on its problem and its
start alone.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache
from importlib.util import find_spec
from itertools import islice
from typing import TYPE_CHECKING, Any

from exactlp.certificate.handover import to_model
from exactlp.checker import Model
from exactlp.errors import InputError
from exactlp.model.problem import Problem
from exactlp.simplex.dictionary import Dictionary
from exactlp.simplex.explicit import ExplicitDictionary
from exactlp.simplex.outcome import Outcome, conclude
from exactlp.simplex.pruned import PrunedDictionary, made_whole
from exactlp.simplex.rules import Rule, largest, steepest
from exactlp.simplex.run import Interim, Step, run
from exactlp.simplex.system import System

if TYPE_CHECKING:
    from exactlp.solving.guided import GuidedSearch

# Up to here, pivoting by substitution ends sooner than HiGHS can be imported.
_SMALL_CELLS = 1000
_SMALL_NONZEROS = 500


class Prepared:
    """`like` is the prepared solver of a related problem."""

    def __init__(self, problem: Problem, like: Prepared | None = None) -> None:
        self.system = System(problem)
        self._guided: GuidedSearch | None = None if like is None else like._guided
        self._model: tuple[Problem, Model] | None = None if like is None else like._model

    @property
    def model(self) -> Model:
        """The problem as the checker takes it."""
        problem = self.system.problem
        if self._model is None or self._model[0] is not problem:
            self._model = problem, to_model(problem, self._model)
        return self._model[1]

    def _get_ready(self) -> None:
        """While HiGHS works on the other core, make what the exact solve and the check need."""
        problem = self.system.problem
        _ = self.model, self.system.crossed, problem.cost_vector, problem.A.table.integers
        _ = problem.sides.largest
        for box in problem.bounds, problem.sides:
            _ = box.positions, box.lowest_ends

    def __getstate__(self) -> dict[str, Any]:
        return {"system": self.system, "_guided": None, "_model": None}

    def search(
        self, method: str, rule: Rule | None, start: bytes | None, earlier: Dictionary | None
    ) -> Iterator[Outcome]:
        """Outcomes for the checker to judge, of which the last is certain."""
        system = self.system
        if method == "auto" and is_small(system.problem):
            # Every rule has problems on which it is slow, so this attempt has few steps to spend.
            attempt = _steps(ExplicitDictionary.initial(system), method, rule or largest, start)
            steps = list(islice(attempt, 20 + 3 * len(system.names)))
            if steps[-1].verdict not in (None, Interim.FEASIBLE):
                yield conclude(steps)
                return
        if not may_guess(method):
            yield self._without_floats(method, rule, start)
            return
        from exactlp.solving.guided import GuidedSearch

        self._guided = GuidedSearch(system, like=self._guided)
        yield from self._guided.outcomes(rule or largest, start, earlier, self._get_ready)

    def _without_floats(self, method: str, rule: Rule | None, start: bytes | None) -> Outcome:
        sides = self.system.problem.sides
        has_equations = any(a == b for a, b in zip(sides.lower, sides.upper, strict=True))
        if rule is None and has_equations:  # A caller's own rule may look at any column.
            first = PrunedDictionary.initial(self.system)
            return conclude(made_whole(_steps(first, method, steepest, start)))
        first = ExplicitDictionary.initial(self.system)
        return conclude(_steps(first, method, rule or steepest, start))


def _steps(
    first: ExplicitDictionary, method: str, rule: Rule, start: bytes | None
) -> Iterator[Step]:
    dictionary = first if start is None else first.nearest(first.system.tags_at(start))
    # The dual method would begin by giving up the feasibility of a basis that the caller chose.
    is_primal = method == "primal" or (start is not None and dictionary.is_feasible)
    return run(dictionary, "primal" if is_primal else "dual", rule, thrifty=True)


def may_guess(method: str) -> bool:
    """Whether a method may use floats. "auto" does without them where there is no HiGHS."""
    if method == "guided" and not _has_highs():
        raise InputError("the method 'guided' needs the package highspy")
    return method not in ("primal", "dual") and _has_highs()


@cache
def _has_highs() -> bool:
    return find_spec("highspy") is not None


def is_small(problem: Problem) -> bool:
    A = problem.A
    return A.height * A.width <= _SMALL_CELLS and max(A.nonzeros, A.width) <= _SMALL_NONZEROS
