"""The guided search: which guesser is asked, and when.

HiGHS comes first, and its first basis is usually final. Long floats take over when it fails or
makes no more headway. They come first if the matrix has numbers that doubles cannot hold: HiGHS
would see another problem, and with such numbers each wrong basis is dear to evaluate. Whatever
remains is left to exact pivots, so a bad guess costs time and nothing else.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator
from itertools import islice

from exactlp.arithmetic.numbers import ONE
from exactlp.guide import highs, multiprecision
from exactlp.guide.guesser import Guess, Job
from exactlp.linalg.shape import fits_doubles, is_dense
from exactlp.model.derived import recession
from exactlp.model.problem import Problem
from exactlp.simplex.dictionary import Dictionary
from exactlp.simplex.explicit import ExplicitDictionary
from exactlp.simplex.outcome import Outcome, conclude, infeasible, unbounded
from exactlp.simplex.rules import Rule
from exactlp.simplex.run import run
from exactlp.simplex.system import System
from exactlp.solving.auxiliary import elastic
from exactlp.solving.repair import Repair, faults, unevaluated

_FEW_FAULTS = 3
_FEW_GUESSES = 3


class GuidedSearch:
    """`like` is the search of a related problem, which lends its image and its precision."""

    def __init__(self, system: System, like: GuidedSearch | None = None) -> None:
        self._system = system
        self._image: highs.Image | None = None if like is None else like._image
        self._precision: int | None = None if like is None else like._precision
        """That of the long floats, if the last basis was beyond doubles."""

    @property
    def image(self) -> highs.Image:
        """The problem in doubles."""
        if self._image is None or self._image.system is not self._system:
            self._image = highs.Image(self._system, like=self._image)
        return self._image

    def outcomes(
        self, rule: Rule, start: bytes | None, earlier: Dictionary | None, meanwhile: Job
    ) -> Iterator[Outcome]:
        """Propose outcomes, of which the last is certain. `rule` is for the exact pivots, if any.

        `earlier` is a related problem's last dictionary. `meanwhile` is called while HiGHS works.
        """
        system, repair = self._system, Repair(self._system, earlier)
        if start is None or self._precision is None:  # HiGHS can crash on a start that overflows.
            if fits_doubles(system.problem.A):
                yield from self._in_doubles(repair, start, meanwhile)
                if start is None and repair.best is not None:
                    start = repair.best.places
            elif not (start or is_dense(system.problem.A) or multiprecision.find_actions(system)):
                start = highs.HighsGuesser(self.image).guess(None, meanwhile).places
        if system.crossed is None:
            guesser = multiprecision.MultiprecisionGuesser(system, self._precision)
            for outcome in repair.outcomes(guesser, guesser.guess(start)):
                self._precision = guesser.needed
                yield outcome
        last = repair.best or ExplicitDictionary.initial(system)
        yield conclude(run(last, "primal", rule, thrifty=True))

    def _in_doubles(self, repair: Repair, start: bytes | None, meanwhile: Job) -> Iterator[Outcome]:
        guesser = highs.HighsGuesser(self.image)
        outcomes = repair.outcomes(guesser, guesser.guess(start, meanwhile))
        if self._system.crossed is not None:  # `meanwhile` has looked, while HiGHS was at work.
            return
        yield from islice(outcomes, _FEW_GUESSES)
        if repair.best is not None and multiprecision.find_actions(self._system):
            return  # Refinement would follow a slow Markov chain a few links at a time.
        yield from outcomes
        if self.image.is_scaled and _is_far(repair):
            # The image may have been wrong to scale an outlandish entry away with its row.
            other = highs.HighsGuesser(highs.Image(self._system, by_columns=True))
            yield from repair.outcomes(other, other.guess(None))
        if repair.best is None or repair.belief != "unknown":
            yield from _without_optimum(repair)
            if repair.best is not None:
                guess = guesser.improve(repair.best, bounded=True)
                yield from repair.outcomes(guesser, guess, bounded=True)
        if _is_far(repair):
            yield from repair.outcomes(guesser, Guess("optimal", guesser.support()), bounded=True)


def _is_far(repair: Repair) -> bool:
    return repair.best is None or faults(repair.best) > _FEW_FAULTS


def _without_optimum(repair: Repair) -> Iterator[Outcome]:
    """Seek the least violation of the rows, and then the best ray. Both problems have optima."""
    system, dictionary = repair.system, repair.best
    if dictionary is None or not dictionary.is_feasible:
        problem, stretched = elastic(system)
        if (least := _near_optimum(problem)) is None:
            return
        loose = {slack for name, slack in stretched.items() if name not in least.tags}
        tags = {n: tag for n, tag in least.tags.items() if n not in stretched and n not in loose}
        places = system.places(tags)
        if least.is_dual_feasible and least.objective_value < 0:
            yield infeasible(unevaluated(system, places), least.objective_row)
        dictionary = repair.evaluate(places)
        repair.keep(dictionary)
    if dictionary.is_feasible and dictionary.improving:
        steepest = _near_optimum(recession(system.problem, ONE))
        if steepest is not None:
            yield unbounded(dictionary, steepest.point)


def _near_optimum(problem: Problem) -> Dictionary | None:
    """The best dictionary that HiGHS finds for a problem that has an optimum."""
    repair = Repair(System(problem))
    guesser = highs.HighsGuesser(highs.Image(repair.system))
    deque(repair.outcomes(guesser, guesser.guess(None), bounded=True), maxlen=0)
    return repair.best
