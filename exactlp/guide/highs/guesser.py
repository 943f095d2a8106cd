"""HiGHS as a guesser: doubles, and iterative refinement for what they are too coarse to see."""

from __future__ import annotations

from exactlp.guide.guesser import Guess, Job
from exactlp.guide.highs import runs
from exactlp.guide.highs.image import Image, Zoom
from exactlp.guide.highs.race import first_guess
from exactlp.simplex.dictionary import Dictionary
from exactlp.simplex.system import AT_LOWER


class HighsGuesser:
    def __init__(self, image: Image) -> None:
        self.image = image
        self._zoom: Zoom | None = None
        self._proposed: bytes | None = None

    def guess(self, start: bytes | None, meanwhile: Job | None = None) -> Guess:
        lp = self.image.whole()
        return first_guess(lp, meanwhile) if start is None else runs.resume(lp, start, meanwhile)

    def improve(self, dictionary: Dictionary, bounded: bool) -> Guess:
        """Solve the problem again, magnified around the dictionary's point and multipliers."""
        image, goes_on = self.image, dictionary.places == self._proposed
        self._zoom = image.zoom(dictionary, self._zoom if goes_on else None)
        lp = image.magnified(dictionary, self._zoom, bounded)
        belief, places = runs.resume(lp, dictionary.places + bytes([AT_LOWER]) * lp.height)
        if places is None:  # The basis may be too ill-conditioned to start from.
            belief, places = runs.resume(lp, None)
        self._proposed = places and image.unmagnified(places)
        return Guess(belief, self._proposed)

    def support(self) -> bytes:
        """A basis too ill-conditioned for doubles is out of their reach, but its support is not."""
        return runs.support(self.image.whole())
