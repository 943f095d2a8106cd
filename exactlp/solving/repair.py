"""The guided search.

HiGHS guesses a basis, and its exact dictionary is usually final. If not, HiGHS looks again at the
problem magnified around that dictionary. If it finds no optimum, auxiliary problems test whether
there is one. Whatever remains is left to exact pivots, so a bad guess costs time and nothing else.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from itertools import islice

from exactlp.arithmetic.numbers import ONE
from exactlp.guide.guesser import Job
from exactlp.guide.highs import HighsGuesser, Image, factor
from exactlp.linalg.vector import Vector
from exactlp.model.derived import recession
from exactlp.simplex.dictionary import Dictionary
from exactlp.simplex.explicit import ExplicitDictionary
from exactlp.simplex.factored import FactoredDictionary
from exactlp.simplex.outcome import Outcome, conclude, infeasible, unbounded
from exactlp.simplex.rules import Rule
from exactlp.simplex.run import Step, run
from exactlp.simplex.system import AT_LOWER, BASIC, Objective, System
from exactlp.solving.auxiliary import elastic
from exactlp.status import Status
from exactlp.support.watch import checkpoint

_MAX_REFINEMENTS = 20
_FEW_FAULTS = 3
_AUXILIARY_STEPS = 20


def search(
    image: Image, rule: Rule, start: bytes | None, meanwhile: Job, earlier: Dictionary | None
) -> Iterator[Outcome]:
    """Propose outcomes, of which the last is certain. `rule` is for the exact pivots, if any.

    The first guess is proposed unexamined, since examining it would repeat the checker's work.
    `meanwhile` is called while HiGHS makes it. `earlier` is a related problem's last dictionary.
    """
    guide, problem = _Guide(image, rule, earlier), image.system.problem
    guessed = guide.guess(start, meanwhile)
    if image.system.crossed is not None:
        yield conclude(run(ExplicitDictionary.initial(image.system), "primal", rule))
        return
    if guessed is not None:
        x, y = guessed.vertex.x, guessed.multipliers
        yield Outcome(
            Status.OPTIMAL, guessed, x.named(problem.bounds.names), y.named(problem.sides.names)
        )
    yield _repair(image.system, guide, rule, guessed)


def _repair(system: System, guide: _Guide, rule: Rule, dictionary: Dictionary | None) -> Outcome:
    belief = "unknown"
    if dictionary is not None:
        belief, dictionary = guide.refine(dictionary, bounded=False)
    if guide.is_scaled and (dictionary is None or _faults(dictionary) > _FEW_FAULTS):
        # The image may have been wrong to scale an outlandish entry away with its row.
        other = _Guide(Image(system, by_columns=True), rule)
        if (second := other.guess()) is not None:
            verdict, second_best = other.refine(second, bounded=False)
            if dictionary is None or _faults(second_best) < _faults(dictionary):
                guide, belief, dictionary = other, verdict, second_best
    if dictionary is not None and belief == "optimal":
        return guide.finish(dictionary)
    if dictionary is None or not dictionary.is_feasible:
        outcome = guide.feasibility()
        if outcome.status == Status.INFEASIBLE:
            return outcome
        dictionary = outcome.dictionary.with_own_objective()
    if dictionary.improving:
        best = _Guide(Image(System(recession(system.problem, ONE))), rule).approach()
        if best.is_feasible and best.objective_value * best.sign > 0:
            return unbounded(dictionary, best.point)
    return guide.finish(guide.refine(dictionary, bounded=True)[1])


class _Guide:
    """HiGHS at work on one problem."""

    def __init__(self, image: Image, rule: Rule, earlier: Dictionary | None = None) -> None:
        self._system, self._rule, self._guesser = image.system, rule, HighsGuesser(image)
        self.is_scaled, self._earlier = image.is_scaled, earlier

    def guess(
        self, start: bytes | None = None, meanwhile: Job | None = None
    ) -> FactoredDictionary | None:
        """The dictionary that HiGHS believes to be optimal, if it believes in one."""
        belief, places = self._guesser.guess(start, meanwhile)
        if belief != "optimal" or places is None:
            return None
        return self._evaluate(places)

    def refine(self, dictionary: Dictionary, *, bounded: bool) -> tuple[str, Dictionary]:
        """HiGHS's last belief, and the best dictionary that it leads to from this one.

        `bounded` overrules any belief that there is no optimum.
        """
        best, seen = dictionary, [dictionary.places]
        while _faults(best) and len(seen) <= _MAX_REFINEMENTS:
            belief, places = self._guesser.improve(dictionary, bounded)
            if belief in ("infeasible", "unbounded") and not bounded:
                return belief, best
            if places is None or places in seen:
                break
            seen.append(places)
            dictionary = self._evaluate(places)
            best = min(dictionary, best, key=_faults)
        return "optimal", best

    def feasibility(self) -> Outcome:
        """A proof of infeasibility, or else a feasible dictionary."""
        problem, stretched = elastic(self._system)
        least = _Guide(Image(System(problem)), self._rule).approach()
        loose = {slack for name, slack in stretched.items() if name not in least.tags}
        tags = {n: tag for n, tag in least.tags.items() if n not in stretched and n not in loose}
        places = self._system.places(tags)
        dictionary: Dictionary = FactoredDictionary.at(self._system, places, factor)
        if least.is_dual_feasible and least.objective_value < 0:
            return infeasible(dictionary, least.objective_row)
        if len(dictionary.violations) > _FEW_FAULTS:
            dictionary = min(dictionary, self._support, key=lambda d: len(d.violations))
        return conclude(self._steps(dictionary.with_objective(Objective("η", Vector({})))))

    def finish(self, dictionary: Dictionary) -> Outcome:
        """Pivot exactly to the verdict, after one more guess if much is still wrong."""
        if _faults(dictionary) > _FEW_FAULTS:
            dictionary = min(dictionary, self.refine(self._support, bounded=True)[1], key=_faults)
        return conclude(self._steps(dictionary))

    @cached_property
    def _support(self) -> Dictionary:
        return self._evaluate(self._guesser.support())

    def approach(self) -> Dictionary:
        """Get near the optimum of an auxiliary problem, which is not worth many exact pivots."""
        A = self._system.problem.A
        guessed = self.guess() or self._evaluate(bytes([AT_LOWER] * A.width + [BASIC] * A.height))
        refined = self.refine(guessed, bounded=True)[1]
        for step in islice(self._steps(refined), _AUXILIARY_STEPS):
            refined = step.dictionary
        return refined.with_own_objective()

    def _steps(self, dictionary: Dictionary) -> Iterator[Step]:
        return run(dictionary, "primal", self._rule, thrifty=True)

    def _evaluate(self, places: bytes) -> FactoredDictionary:
        checkpoint("evaluating the basis exactly")
        earlier = self._earlier
        if (
            isinstance(earlier, FactoredDictionary)
            and earlier.places == places
            and earlier.system.problem.A is self._system.problem.A
        ):
            return earlier.for_related(self._system)
        return FactoredDictionary.nearest(self._system, places, factor)


def _faults(dictionary: Dictionary) -> int:
    return len(dictionary.violations) + len(dictionary.improving)
