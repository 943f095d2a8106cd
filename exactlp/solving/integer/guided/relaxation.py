"""A node's relaxation, solved in floats, and exactly only where they leave a doubt."""

from __future__ import annotations

import math

import numpy as np

from exactlp.guide.highs import WarmLP
from exactlp.linalg.kernel import Array
from exactlp.simplex.system import System
from exactlp.solving.integer.exact import Branch, ExactRelaxation
from exactlp.solving.integer.guided.branching import Brancher
from exactlp.solving.integer.guided.floats import Floats, dot
from exactlp.solving.integer.guided.leaves import Leaves
from exactlp.solving.integer.incumbent import Incumbent, Point
from exactlp.solving.integer.lemmas import Strengthened
from exactlp.support.gmp import mpq

_FRACTIONAL = 1e-6
_BLUR = 1e-9
"""Relative to the goal, floats cannot tell values apart that are closer than this."""


class GuidedRelaxation(ExactRelaxation):
    def __init__(self, root: Strengthened, incumbent: Incumbent) -> None:
        super().__init__(root, incumbent, "guided")
        self._floats, self._system = Floats(root.relaxation), System(root.relaxation)
        self._leaves = Leaves(root, self._floats)
        self._nudges: Array = self._leaves.nudges
        self._lp = WarmLP(self._floats.lp(self._nudges))
        if self._lp.solve() == "unknown":  # The nudges can open up a ray.
            self._nudges = 0 * self._nudges
            self._lp = WarmLP(self._floats.lp())
            self._lp.solve()
        self._root_multipliers, self._root_value = self._lp.multipliers(), self._lp.value
        self._brancher = Brancher(self._lp, self._floats)
        self._integers = np.array(self.integers)
        self._known: Point | None = None
        self._floor = -math.inf
        """A node whose value is below this can be closed."""
        self._value: float | None = None
        """The value of the node that was last examined, if floats have found one."""
        self.doubts = 0
        """How many nodes had to be solved exactly."""

    def moved(self, j: int) -> None:
        lower, upper = self.lower[j], self.upper[j]
        self._leaves.set_bounds(j, lower, upper)
        self._floats.lower[j], self._floats.upper[j] = ends = float(lower), float(upper)
        self._lp.set_bounds(j, *ends)

    def examine(self) -> str | Branch:
        if verdict := self._guess():
            return verdict
        self.doubts += 1
        places = self._lp.places()
        return self.decide(self._system.basis(self._system.tags_at(places)) if places else None)

    def _guess(self) -> str | Branch | None:
        self._follow_incumbent()
        ending, self._value = self._lp.solve(), None
        if ending == "infeasible":
            return self._refute()
        if ending == "unknown":
            return None
        value = self._value = self._lp.value
        if value < self._floor and (leaf := self._close(self._lp.multipliers(), value)):
            return leaf
        return None if ending == "cut off" else self._branch_if_clear(value)

    def _branch_if_clear(self, value: float) -> Branch | None:
        """A branch, unless the point looks integral or the value looks equal to the floor."""
        x = self._lp.point()
        whole = np.rint(x[self._integers])
        candidates = self._integers[abs(x[self._integers] - whole) > _FRACTIONAL]
        if not len(candidates):
            if value > self._floor - self._blur:
                self._incumbent.complete(list(map(int, whole.tolist())))
            return None
        # With a step, the floor is the next better value, and a node that ties with it stays open.
        margin = -self._blur if self._incumbent.step else self._blur
        if value - dot(self._nudges, x) < self._floor + margin:
            return None
        return self._branch(candidates, x, value)

    def _follow_incumbent(self) -> None:
        best = self._incumbent.best
        if best is not None and best is not self._known:
            self._known, self._floor = best, float(best.goal + self._incumbent.step)
            self._lp.set_floor(self._floor - 1000 * self._blur)

    @property
    def _blur(self) -> float:
        return 0 if self._known is None else _BLUR * (1 + abs(self._floor))

    def _close(self, y: Array, value: float) -> str | None:
        bound, leaf = self._leaves.bound(y, self._floor - value)
        return leaf if bound is not None and self._incumbent.settles(bound) else None

    def _refute(self) -> str | None:
        ray = self._lp.contradiction()
        if ray is None or not ray.any():
            return None
        ray /= abs(ray).max()
        if leaf := self._leaves.empty(ray):
            return leaf
        if self._known is None or (excess := self._leaves.excess(ray)) <= 0:
            return None
        # The root's multipliers are on the safe side of all infinite bounds, and the ray is not.
        gap = abs(self._root_value - self._floor) + 1
        return self._close(self._root_multipliers + 2 * gap / excess * ray, self._floor - gap)

    def _branch(self, candidates: Array, x: Array, value: float) -> Branch:
        y = self._lp.multipliers()
        j = self._brancher.choose(candidates, x, value, value - self._floor)
        at = math.floor(x[j])
        fraction = float(x[j] - at)

        def learn(is_up: bool) -> None:
            if self._value is not None:
                distance = 1 - fraction if is_up else fraction
                self._brancher.learn(j, is_up, distance, value - self._value)

        def bound() -> mpq | None:
            return self._leaves.bound(y, _BLUR * (1 + abs(value)))[0]

        return Branch(j, at, fraction >= 0.3, bound, learn)
