"""Closing a node with float multipliers, rounded to short numbers.

Any multipliers y give the bound ξ(y), so they need not be the exact optimal ones. They are rounded
as coarsely as the room to spare allows, and the checker's own ξ then decides.

The catch is a variable with an infinite bound, whose reduced cost must have the right sign exactly.
So the float LP nudges its cost toward that bound, and the true cost is then on the safe side.
"""

from __future__ import annotations

import math

import numpy as np

from exactlp import checker
from exactlp.arithmetic.extended import Extended, Infinity
from exactlp.certificate.handover import to_model
from exactlp.linalg.kernel import Array
from exactlp.solving.integer import nodes
from exactlp.solving.integer.guided.floats import Floats, dot
from exactlp.solving.integer.lemmas import Strengthened
from exactlp.support.gmp import mpq

_NUDGE = 1e-8
_FINEST = 2**70


class Leaves:
    def __init__(self, root: Strengthened, floats: Floats) -> None:
        self._floats, self._positions = floats, np.array(root.positions)
        self._model = checker.with_forms(to_model(root.relaxation), [])
        self._goal = self._model.c.times(root.relaxation.sign)
        self._zero = self._goal.times(0)
        ways = np.isinf(floats.upper).astype(float) - np.isinf(floats.lower)
        size = _NUDGE * max(1, abs(floats.goal).max() / 100)
        self.nudges = size * ways
        sizes, widths = abs(floats.values), floats.upper - floats.lower
        widths = np.where(np.isinf(widths), 1000, widths)
        # An error of 1 in a row's multiplier changes ξ by at most this.
        self._reach = floats.row_sums(sizes * widths[floats.columns])
        self._coarsest = 2 * floats.column_sums(sizes)[ways != 0].max(initial=0) / size
        self._least = np.where(np.isinf(floats.a), 0, -math.inf)
        self._most = np.where(np.isinf(floats.b), 0, math.inf)

    def set_bounds(self, j: int, lower: Extended, upper: Extended) -> None:
        bounds = self._model.variables
        bounds.lower[j] = None if isinstance(lower, Infinity) else checker.plain(lower)
        bounds.upper[j] = None if isinstance(upper, Infinity) else checker.plain(upper)

    def bound(self, y: Array, room: float) -> tuple[mpq | None, str]:
        """A bound on the goal, within about `room` of what these multipliers give; and its leaf."""
        return self._evaluate("bound", y, room, self._goal)

    def empty(self, y: Array) -> str | None:
        """The leaf that these multipliers close by a contradiction, if they do."""
        if (excess := self.excess(y)) > 0:
            bound, leaf = self._evaluate("empty", y, excess, self._zero)
            if bound is not None and bound < 0:
                return leaf
        return None

    def excess(self, y: Array) -> float:
        """−ξ(y, 0) in floats, leaving out whatever needs an infinite bound."""
        floats, z = self._floats, -self._floats.transposed_times(y)
        ends = np.append(
            np.where(y > 0, floats.b, floats.a), np.where(z > 0, floats.upper, floats.lower)
        )
        return -float(dot(np.append(y, z), np.where(np.isinf(ends), 0, ends)))

    def _evaluate(
        self, claim: str, y: Array, room: float, goal: checker.Vector
    ) -> tuple[mpq | None, str]:
        y = y.clip(self._least, self._most)
        precision = max(self._reach[y != 0].sum() / room, self._coarsest, 1)
        bottom = 2 ** math.ceil(math.log2(min(precision, _FINEST)))
        scaled = np.rint(y * float(bottom))
        if not np.isfinite(scaled).all():
            return None, ""
        tops = list(map(int, scaled.tolist()))
        try:
            bound = checker.xi(self._model, checker.Vector(tops, bottom), goal)
        except checker.RejectedError:
            return None, ""
        used = scaled.nonzero()[0]
        leaf = nodes.leaf(claim, self._positions[used].tolist(), filter(None, tops), bottom)
        return mpq(bound.numerator, bound.denominator), leaf
