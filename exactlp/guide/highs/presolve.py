"""HiGHS's presolve as a step of its own, so that two methods share its time and its memory."""

from __future__ import annotations

import ctypes
import sys
from typing import Any, cast

import highspy

from exactlp.guide.guesser import Guess, Job
from exactlp.guide.highs import workers
from exactlp.guide.highs.runs import FloatLP, HighsRun, prepare_thread, resume

_STATUS = highspy.HighsPresolveStatus
# Without the searches for dependent equations and columns, for parallel ones, and for sparser rows.
CHEAP_PRESOLVE = {"presolve_rule_off": sum(1 << rule for rule in (10, 11, 13, 14))}
_LARGE_NONZEROS = 80_000
_CLEANING_PIVOTS = 200  # Postsolve cannot be interrupted, so a longer clean-up is a run of its own.


class Presolve(HighsRun):
    """Reduces an LP, and turns an optimum of what is left into a guess for the whole."""

    def __init__(self, lp: FloatLP) -> None:
        release_free_memory(lp)
        options = CHEAP_PRESOLVE | {"simplex_iteration_limit": _CLEANING_PIVOTS}
        super().__init__(lp, None, solver="simplex", **options)

    def _job(self) -> Job:
        return cast(Job, self.highs.presolve)

    def verdict(self) -> Guess | None:
        """Wait for the end. Returns a guess if presolve leaves nothing to solve."""
        self.wait()
        release_free_memory(self._lp)
        status = self.highs.getModelPresolveStatus()
        if status in (_STATUS.kReduced, _STATUS.kNotReduced):
            return None
        if status != _STATUS.kReducedToEmpty:
            return Guess(self.belief, None)
        solution, basis = highspy.HighsSolution(), highspy.HighsBasis()
        solution.value_valid = solution.dual_valid = basis.valid = True
        return self._postsolve(solution, basis)

    def rest(self, **options: Any) -> HighsRun:
        """A run on the reduced LP."""
        return HighsRun(self._lp, None, self.highs.getPresolvedLp(), presolve="off", **options)

    def restore(self, winner: HighsRun) -> Guess:
        """The guess that a run on the reduced LP has ended in."""
        belief, solution, basis = winner.belief, winner.highs.getSolution(), winner.highs.getBasis()
        winner.release()
        release_free_memory(self._lp)
        if belief != "optimal" or not basis.valid:
            return Guess(belief, None)
        return self._postsolve(solution, basis)

    def _postsolve(self, solution: Any, basis: Any) -> Guess:
        def job() -> None:
            prepare_thread()
            self.highs.postsolve(solution, basis)
            if self.belief == "optimal":
                self.highs.getBasicVariables()  # This factors the basis, if postsolve has not.

        self._task = workers.start(job)
        guess = self.guess()
        self.release()
        if guess.belief != "optimal":
            return resume(self._lp, guess.places)
        return guess


def release_free_memory(lp: FloatLP) -> None:
    """glibc keeps what a thread frees for that thread alone, unless it is asked to give it back."""
    if len(lp.values) < _LARGE_NONZEROS or sys.platform != "linux":
        return
    if trim := getattr(ctypes.CDLL(None), "malloc_trim", None):
        trim(0)
