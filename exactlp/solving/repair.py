"""The repair loop, which is the same for every guesser.

A guessed basis is evaluated exactly, and what the guesser believes of it goes to the checker
unexamined, since examining it would repeat the checker's work. If the checker rejects it, the
guesser gets the exact dictionary and guesses again, until it gives up.
"""

from __future__ import annotations

from collections.abc import Iterator
from importlib.util import find_spec

from exactlp.guide.guesser import Belief, Guess, Guesser
from exactlp.linalg.kernel import Array, FloatSolve
from exactlp.linalg.vector import Dense
from exactlp.simplex.dictionary import Dictionary
from exactlp.simplex.factored import FactoredDictionary
from exactlp.simplex.outcome import Outcome, outcome_of
from exactlp.simplex.run import Kind, Step
from exactlp.simplex.system import System
from exactlp.status import Status
from exactlp.support.watch import checkpoint


class Repair:
    """The guesses for one problem. `earlier` is the last dictionary of a related one."""

    def __init__(self, system: System, earlier: Dictionary | None = None) -> None:
        self.system, self._last = system, earlier
        self.best: Dictionary | None = None
        """Of the dictionaries that were rejected, the one with fewest faults."""
        self.belief: Belief = "unknown"
        """What the last guesser believed when it gave up."""

    def outcomes(self, guesser: Guesser, guess: Guess, bounded: bool = False) -> Iterator[Outcome]:
        """The outcome of this guess, and of each that improves on the one before."""
        while guess.places is not None:
            if guess.solution is not None:
                yield _optimal(unevaluated(self.system, guess.places), *guess.solution)
            dictionary = self.evaluate(guess.places)
            if outcome := _believed(guess, dictionary):
                yield outcome
            self.keep(dictionary)
            if dictionary.is_optimal:  # Only an auxiliary problem, which has no checker, gets here.
                return
            guess = guesser.improve(dictionary, bounded)
        self.belief = guess.belief

    def keep(self, dictionary: Dictionary) -> None:
        if self.best is None or faults(dictionary) <= faults(self.best):
            self.best = dictionary

    def evaluate(self, places: bytes) -> FactoredDictionary:
        """The exact dictionary of a basis. The last one is not factored again."""
        checkpoint("evaluating the basis exactly")
        system, last = self.system, self._last
        if (
            isinstance(last, FactoredDictionary)
            and last.places == places
            and last.system.problem.A is system.problem.A
        ):
            self._last = last if last.system is system else last.for_related(system)
        else:
            self._last = dictionary_near(system, places)
        return self._last


def dictionary_near(system: System, places: bytes) -> FactoredDictionary:
    """The exact dictionary of a basis, of any size; if that is singular, of a basis near it."""
    return FactoredDictionary.nearest(system, places, _FLOAT_FACTOR)


def unevaluated(system: System, places: bytes) -> FactoredDictionary:
    """The dictionary of what is known to be a basis. It is factored only if it is used."""
    return FactoredDictionary.at(system, places, _FLOAT_FACTOR)


def _float_factor(starts: Array, indices: Array, values: Array) -> FloatSolve | None:
    from exactlp.guide.highs import factor

    return factor(starts, indices, values)


_FLOAT_FACTOR = _float_factor if find_spec("highspy") else None  # Sifting works without floats too.


def faults(dictionary: Dictionary) -> int:
    return len(dictionary.violations) + len(dictionary.improving)


def _optimal(dictionary: Dictionary, x: Dense, y: Dense) -> Outcome:
    problem = dictionary.system.problem
    return Outcome(
        Status.OPTIMAL, dictionary, x.named(problem.bounds.names), y.named(problem.sides.names)
    )


def _believed(guess: Guess, dictionary: FactoredDictionary) -> Outcome | None:
    """The evidence for a belief, unless the culprit is plainly none."""
    if guess.culprit is None:
        return _optimal(dictionary, dictionary.vertex.x, dictionary.multipliers)
    name, status = dictionary.system.names[guess.culprit], Status(guess.belief)
    suspects = dictionary.violations if status == Status.INFEASIBLE else dictionary.improving
    if name not in suspects:
        return None
    kind: Kind = "dual" if status == Status.INFEASIBLE else "primal"
    return outcome_of(Step(dictionary, 2, kind, name, verdict=status))
