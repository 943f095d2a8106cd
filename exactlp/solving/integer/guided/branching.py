"""Which variable to branch on: the one whose two branches promise to lose most of the goal.

Each variable's loss per unit is learnt from its branches so far. Until there have been a few, both
branches are tried out for some pivots. This is reliability branching.
"""

from __future__ import annotations

import math

import numpy as np

from exactlp.guide.highs import WarmLP
from exactlp.linalg.kernel import Array
from exactlp.solving.integer.guided.floats import Floats

_RELIABLE = 4
_MOST_TRIALS = 40
_TRIALS_WITHOUT_GAIN = 8
_TRIAL_PIVOTS = 100
_TINY = 1e-6


class Brancher:
    def __init__(self, lp: WarmLP, floats: Floats) -> None:
        self._lp, self._floats = lp, floats
        # Row 0 is for the branches down, and row 1 for those up.
        self._sums, self._counts = np.zeros((2, 2, len(floats.goal)))
        self._total, self._count = _TINY, 1

    def learn(self, j: int, is_up: bool, distance: float, loss: float) -> None:
        rate = max(loss, 0) / distance
        self._sums[int(is_up), j] += rate
        self._counts[int(is_up), j] += 1
        self._total, self._count = self._total + rate, self._count + 1

    def choose(self, candidates: Array, x: Array, value: float, room: float) -> int:
        """One of the fractional variables. A branch that loses `room` would be closed."""
        counts, fractions = self._counts[:, candidates], x[candidates] % 1
        typical = self._total / self._count
        rates = np.where(counts > 0, self._sums[:, candidates] / np.maximum(counts, 1), typical)
        scores = np.maximum(rates[0] * fractions, _TINY) * np.maximum(
            rates[1] * (1 - fractions), _TINY
        )
        is_doubtful = counts.min(axis=0) < _RELIABLE
        if len(candidates) == 1 or not is_doubtful.any():
            return int(candidates[scores.argmax()])
        best, best_score, idle = 0, -1.0, 0
        for k in np.argsort(-scores, kind="stable")[:_MOST_TRIALS].tolist():
            j, score = int(candidates[k]), scores[k]
            if is_doubtful[k]:
                down, up = (self._try(j, x[j], is_up, value, room) for is_up in (False, True))
                if math.inf in (down, up):
                    return j
                score = max(down, _TINY) * max(up, _TINY)
            if score > best_score:
                best, best_score, idle = j, score, 0
            elif (idle := idle + 1) >= _TRIALS_WITHOUT_GAIN:
                break
        return best

    def _try(self, j: int, x: float, is_up: bool, value: float, room: float) -> float:
        """What one branch loses, which is infinite if it looks closed."""
        lp, lower, upper = self._lp, self._floats.lower[j], self._floats.upper[j]
        end = math.ceil(x) if is_up else math.floor(x)
        lp.set_bounds(j, *((end, upper) if is_up else (lower, end)))
        ending = lp.solve(_TRIAL_PIVOTS)
        loss = value - lp.value
        lp.set_bounds(j, lower, upper)
        if ending == "infeasible":
            return math.inf
        self.learn(j, is_up, abs(end - x), loss)
        return math.inf if loss > room else loss
