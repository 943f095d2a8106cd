"""Which rows or columns of a sparse dictionary to compute for a round.

A few lines are cheap, but may allow few pivots, as where one violation leads to the next along a
chain. So once they have cost as much as the whole dictionary would, that gets a turn, and keeps it
for as long as it yields many pivots.
"""

from __future__ import annotations

import math

import numpy as np

from exactlp.linalg.kernel import Array

_FEWEST_LINES, _MOST_LINES = 8, 256
_MOST_CELLS = 1_000_000
_LINES_PER_LU = 16  # What the rest of a round costs.


class Windows:
    def __init__(self, height: int, width: int) -> None:
        self._by_rows, self._whole = height < width, min(height, width)
        self._most = max(_FEWEST_LINES, min(_MOST_LINES, _MOST_CELLS // (height + width)))
        self._may_be_whole = 0 < height * width <= _MOST_CELLS
        self._count, self._spent = _FEWEST_LINES, 0.0
        self._was_basic: Array | None = None

    def choose(self, wrong: Array, is_basic: Array) -> tuple[Array, bool]:
        """The variables whose lines are to be computed, and whether they give the whole."""
        exchanged = 0 if self._was_basic is None else int((is_basic & ~self._was_basic).sum())
        self._was_basic = is_basic
        # A window pays if most of its lines get a pivot, so it has twice the last one's yield.
        self._count = max(_FEWEST_LINES, min(2 * exchanged, 2 * self._count, self._most))
        if self._spent == math.inf and 8 * exchanged < self._whole:
            self._spent = 0
        self._spent += min(self._count, len(wrong)) + _LINES_PER_LU
        if self._may_be_whole and self._spent >= self._whole:
            self._spent = math.inf
            return np.flatnonzero(is_basic == self._by_rows), True
        if len(wrong) <= self._count:
            return np.sort(wrong), False
        # The worst may be so only in their units, so half the lines are spread over all the rest.
        half = self._count // 2
        return np.union1d(
            wrong[:half], wrong[np.linspace(len(wrong) - 1, half, half, dtype=int)]
        ), False
