"""HiGHS as a guesser: doubles, and iterative refinement for what they are too coarse to see."""

from __future__ import annotations

import math

from exactlp.guide.guesser import Guess, Job
from exactlp.guide.highs import runs
from exactlp.guide.highs.image import Image, Zoom
from exactlp.guide.highs.race import first_guess
from exactlp.guide.highs.reconstruction import Reconstruction
from exactlp.simplex.dictionary import Dictionary
from exactlp.simplex.system import AT_LOWER

_UNSCALED = {"simplex_scale_strategy": 0}  # For a few pivots, scaling is a tenth of the time.
_FEW_PIVOTS = 1000
_MOST_STALLS = 1
_HEADWAY_BITS = 8


class HighsGuesser:
    def __init__(self, image: Image) -> None:
        self._image = image
        self._refinement = _Refinement()

    def guess(self, start: bytes | None, meanwhile: Job | None = None) -> Guess:
        lp = self._image.whole()
        guess = first_guess(lp, meanwhile) if start is None else self._resume(lp, start, meanwhile)
        return guess if guess.belief == "optimal" else Guess(guess.belief, None)

    def _resume(self, lp: runs.FloatLP, start: bytes, meanwhile: Job | None) -> Guess:
        options = _UNSCALED if self._image.is_even else {}
        with runs.simplex_run(lp, start, **options) as simplex:
            simplex.alongside(meanwhile)
            image = self._image
            fractions = None if image.is_scaled else Reconstruction.of(image.system.problem, lp)
            guess = simplex.guess()
            # If the basis has stayed, its exact factors may still be there.
            if fractions and simplex.factors and guess.places and guess.places != start:
                return guess._replace(solution=fractions.solution(guess.places, simplex.factors))
            return guess

    def improve(self, dictionary: Dictionary, bounded: bool) -> Guess:
        """Solve the problem again, magnified around the dictionary's point and multipliers."""
        image, refinement = self._image, self._refinement
        zoom = image.zoom(dictionary, refinement.zoom)
        if not refinement.goes_on(dictionary.places, zoom):
            return self._give_up(Guess("unknown", None))
        lp = image.magnified(dictionary, zoom, bounded)
        most = _FEW_PIVOTS + len(dictionary.places)  # A run that needs more has lost its way.
        guess = runs.resume(
            lp, dictionary.places + bytes([AT_LOWER]) * lp.height, simplex_iteration_limit=most
        )
        if guess.places is None:  # The basis may be too ill-conditioned to start from.
            guess = runs.resume(lp, None, simplex_iteration_limit=most)
        if guess.belief in ("infeasible", "unbounded") and not bounded:
            return self._give_up(Guess(guess.belief, None))
        if guess.places is None or (places := image.unmagnified(guess.places)) in refinement.seen:
            return self._give_up(Guess("unknown", None))
        return Guess("optimal", places)

    def _give_up(self, last: Guess) -> Guess:
        self._refinement = _Refinement()
        return last

    def support(self) -> bytes:
        """A basis too ill-conditioned for doubles is out of their reach, but its support is not."""
        return runs.support(self._image.whole())


class _Refinement:
    """A series of guesses, each from the one before. It makes headway while the errors shrink."""

    def __init__(self) -> None:
        self.zoom: Zoom | None = None
        self.seen: set[bytes] = set()
        self._least_error, self._stalls = math.inf, 0

    def goes_on(self, places: bytes, zoom: Zoom) -> bool:
        error = zoom.primal + zoom.dual
        self._stalls = self._stalls + 1 if error > self._least_error - _HEADWAY_BITS else 0
        self.zoom, self._least_error = zoom, min(error, self._least_error)
        self.seen.add(places)
        return self._stalls <= _MOST_STALLS
