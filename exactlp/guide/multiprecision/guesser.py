"""Long floats as a guesser. Their precision doubles whenever it has proved too short."""

from __future__ import annotations

from collections.abc import Callable
from importlib.util import find_spec

from exactlp.guide.guesser import Guess, Job
from exactlp.guide.multiprecision.dictionary import LongDictionary, PrecisionError
from exactlp.guide.multiprecision.iterate import Iterate
from exactlp.guide.multiprecision.policies import find_actions, iterate_policies
from exactlp.guide.multiprecision.rounds import Rounds
from exactlp.linalg.shape import is_dense
from exactlp.simplex.dictionary import Dictionary
from exactlp.simplex.system import AT_LOWER, BASIC, System

_FIRST_PRECISION, _LAST_PRECISION = 512, 1 << 17
_DOUBLE_BITS = 53
_MOST_DENSE_BITS, _BITS_OF_AN_OBJECT = 3 * 10**9, 800  # Up to three such tables are held at once.


class MultiprecisionGuesser:
    def __init__(self, system: System, precision: int | None = None) -> None:
        self._system, self._precision = system, precision or _FIRST_PRECISION
        self._has_given_up = False
        self.needed: int | None = None
        """The precision of the last guess, if its basis is too ill-conditioned for doubles."""

    def guess(self, start: bytes | None, meanwhile: Job | None = None) -> Guess:  # noqa: ARG002
        A, actions = self._system.problem.A, find_actions(self._system)
        iterate = Iterate(self._system, start or bytes([AT_LOWER] * A.width + [BASIC] * A.height))
        rounds = Rounds(iterate)
        while self._precision <= _LAST_PRECISION and (kind := self._kind_of_dictionary()):
            try:
                dictionary = kind(self._system, self._precision)
                if actions is not None:
                    iterate_policies(iterate, dictionary, actions)
                    actions = None
                guess = rounds.run(dictionary)
            except PrecisionError:
                self._precision *= 2
            else:
                self.needed = self._precision if dictionary.lost_bits > _DOUBLE_BITS else None
                self._has_given_up = guess.belief == "unknown"
                return guess
        self._has_given_up = True
        return Guess("unknown", iterate.places)

    def improve(self, dictionary: Dictionary, bounded: bool) -> Guess:  # noqa: ARG002
        if self._has_given_up:
            return Guess("unknown", None)
        self._precision *= 2
        return self.guess(dictionary.places)

    def _kind_of_dictionary(self) -> Callable[[System, int], LongDictionary] | None:
        A = self._system.problem.A
        bits = A.height * A.width * (self._precision + _BITS_OF_AN_OBJECT)
        if is_dense(A) and bits <= _MOST_DENSE_BITS and find_spec("flint"):
            from exactlp.guide.multiprecision.dense import DenseDictionary

            return DenseDictionary
        if find_spec("gmpy2"):
            from exactlp.guide.multiprecision.sparse import SparseDictionary

            return SparseDictionary
        return None
