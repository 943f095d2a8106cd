"""Pivots in doubles on a rounded dictionary, for as long as their results can be trusted.

There is no absolute tolerance, so the sizes of the numbers do not matter. Instead every number has
a twin, which starts out different in its last bits and goes through the same operations. The two
drift apart as errors grow. A number that has no digit in common with its twin counts as 0, and the
run ends before a pivot that rests on a number with fewer than three.

Dual steps under the working costs lead to a feasible basis, and primal steps under the true costs
go on from there. The objective is minimised.
"""

from __future__ import annotations

import math
import random
from typing import NamedTuple

import numpy as np

from exactlp.guide.guesser import Belief
from exactlp.linalg.kernel import Array
from exactlp.support.watch import checkpoint

BELOW, ABOVE = 0, 1
_TRUE_COSTS, _WORKING_COSTS = -2, -1
_DISTURBANCE = 2.0**-51
_NO_DIGIT, _THREE_DIGITS = 1e-2, 1e-3
# A twin is stored times this, so that it is rounded differently and no noise agrees by chance.
_TWIN_UNIT = math.e / 2
_UNITS = np.array([1, _TWIN_UNIT])


class Variables(NamedTuple):
    """Arrays over all variables and slacks. A run changes `at_upper`."""

    widths: Array
    """upper bound − lower bound."""
    is_free: Array
    at_upper: Array

    def ways(self, nonbasic: Array) -> tuple[Array, Array]:
        """Whether each of these nonbasic variables can rise, and whether it can fall."""
        is_loose, at_upper = self.widths[nonbasic] > 0, self.at_upper[nonbasic]
        return is_loose & ~at_upper, is_loose & (at_upper | self.is_free[nonbasic])

    def resting_gaps(self, k: int) -> tuple[float, float]:
        """A nonbasic variable's distances to its bounds."""
        if self.is_free[k]:
            return math.inf, math.inf
        return (self.widths[k], 0) if self.at_upper[k] else (0, self.widths[k])

    def pushing(self, nonbasic: Array, rates: Array) -> Array:
        """The positions of those that can move so as to increase Σ rates·x."""
        can_rise, can_fall = self.ways(nonbasic)
        return np.flatnonzero((rates > 0) & can_rise | (rates < 0) & can_fall)


class Ending(NamedTuple):
    """`culprit` is the variable whose row shows infeasibility, or whose edge has no end."""

    belief: Belief
    culprit: int | None = None


_IN_DOUBT = Ending("unknown")


class Tableau:
    """`entries` has a row for each basic variable, and then the true and the working costs.

    `gaps` has each basic variable's distance to its bound BELOW, and to that ABOVE.
    """

    def __init__(
        self, entries: Array, gaps: Array, basic: Array, nonbasic: Array, variables: Variables
    ) -> None:
        self.basic, self.nonbasic, self._variables = basic.copy(), nonbasic.copy(), variables
        self._noise = random.Random(0)
        self._entries, self._gaps = self._with_twins(entries), self._with_twins(gaps)
        self.most_steps: float = 100 + 10 * sum(entries.shape)
        self.steps = 0

    def _with_twins(self, numbers: Array) -> Array:
        errors = (2 * self._uniform(numbers.size) - 1).reshape(numbers.shape) * _DISTURBANCE
        return np.stack([numbers, numbers * (1 + errors) * _TWIN_UNIT])

    def _uniform(self, count: int) -> Array:
        return np.frombuffer(self._noise.randbytes(2 * count), "<u2") / 2**16

    def dual_steps(self) -> Ending:
        """Pivot until no bound is violated. The working costs start out dual feasible."""
        variables, nudges = self._variables, np.zeros(len(self.nonbasic))
        while self._may_go_on():
            gaps = _trusted(self._gaps)
            violations = -gaps.min(axis=0)
            rows = np.flatnonzero(violations > 0)
            if not len(rows):
                return Ending("optimal")
            ways = np.where(variables.at_upper[self.nonbasic], -1, 1)
            slopes = (_trusted(self._entries[:, _WORKING_COSTS]) * ways).clip(0)
            is_loose = variables.widths[self.nonbasic] > 0
            i = rows[_steepest(violations[rows], self._entries[0, rows], is_loose)]
            side = BELOW if gaps[BELOW, i] < 0 else ABOVE
            rates = _trusted(self._entries[:, i]) * (1 if side == BELOW else -1)
            columns = variables.pushing(self.nonbasic, rates)
            if not len(columns):
                return Ending("infeasible", int(self.basic[i]))
            j = self._ratio_test(columns, slopes, rates * ways, nudges)
            grounds = [self._entries[:, i, j], self._gaps[:, side, i]]
            if slopes[j]:
                grounds.append(self._entries[:, _WORKING_COSTS, j])
            if not all(map(_is_accurate, grounds)):
                break
            self._pivot(i, j, side)
        return _IN_DOUBT

    def primal_steps(self) -> Ending:
        """Pivot until no variable improves the true objective. The basis starts out feasible."""
        variables, nudges = self._variables, np.zeros(len(self.basic))
        while self._may_go_on():
            gaps, slopes = _trusted(self._gaps), _trusted(self._entries[:, _TRUE_COSTS])
            if (gaps < 0).any():
                break
            columns = variables.pushing(self.nonbasic, -slopes)
            if not len(columns):
                return Ending("optimal")
            edges = self._entries[0, :_TRUE_COSTS].T[columns]
            j = columns[_steepest(slopes[columns], edges, ~variables.is_free[self.basic])]
            way, width = -np.sign(slopes[j]), variables.widths[self.nonbasic[j]]
            rates = _trusted(self._entries[:, :_TRUE_COSTS, j]) * way
            room = np.where(rates > 0, gaps[ABOVE], gaps[BELOW])
            rows = np.flatnonzero((rates != 0) & (room < width * abs(rates)))
            if not len(rows):
                if width == math.inf:
                    return Ending("unbounded", int(self.nonbasic[j]))
                self._move(j, np.full(2, way * width))
                variables.at_upper[self.nonbasic[j]] = way > 0
                continue
            i = self._ratio_test(rows, room, np.where(gaps[BELOW] == 0, -rates, rates), nudges)
            side = ABOVE if rates[i] > 0 else BELOW
            grounds = [self._entries[:, i, j], self._entries[:, _TRUE_COSTS, j]]
            if room[i]:
                grounds.append(self._gaps[:, side, i])
            if not all(map(_is_accurate, grounds)):
                break
            self._pivot(i, j, side)
        return _IN_DOUBT

    def _may_go_on(self) -> bool:
        checkpoint()
        return self.steps + 1 <= self.most_steps

    def _ratio_test(self, candidates: Array, room: Array, rates: Array, nudges: Array) -> int:
        """The candidate whose room is used up first, at these rates.

        Those with no room tie. Each gets an infinitely small random room, its nudge, until a step
        has some length. So degenerate steps neither cycle nor favour tiny pivots.
        """
        stuck = candidates[room[candidates] == 0]
        if not len(stuck):
            nudges[:] = 0
            return int(candidates[(room[candidates] / abs(rates[candidates])).argmin()])
        fresh = stuck[nudges[stuck] <= 0]
        nudges[fresh] = 1 + self._uniform(len(fresh))
        k = int(stuck[(nudges[stuck] / abs(rates[stuck])).argmin()])
        length = nudges[k] / abs(rates[k])
        nudges -= length * rates
        nudges[k] = length
        return k

    def _move(self, j: int, length: Array) -> None:
        """Change nonbasic variable j by this much, in each twin."""
        changes = self._entries[:, :_TRUE_COSTS, j] * length[:, None]
        self._gaps[:, BELOW] += changes
        self._gaps[:, ABOVE] -= changes
        self.steps += 1

    def _pivot(self, i: int, j: int, side: int) -> None:
        """Nonbasic variable j enters, and basic variable i comes to rest at this side."""
        variables, entering, leaving = self._variables, self.nonbasic[j], self.basic[i]
        length = self._gaps[:, side, i] / self._entries[:, i, j] * (1 if side == ABOVE else -1)
        self._move(j, length)
        below, above = variables.resting_gaps(entering)
        self._gaps[:, BELOW, i] = _UNITS * (below + length)
        self._gaps[:, ABOVE, i] = _UNITS * (above - length)
        for entries, unit in zip(self._entries, _UNITS, strict=True):
            column, row = entries[:, j].copy(), entries[i] / -entries[i, j]
            row[j], entries[:, j] = unit / column[i], 0
            entries += np.einsum("i,j->ij", column, row)
            entries[i] = unit * row
        self.basic[i], self.nonbasic[j] = entering, leaving
        variables.at_upper[leaving] = side == ABOVE


def _trusted(twins: Array) -> Array:
    """The numbers, with 0 for those that are noise. An infinite one stays."""
    numbers = twins[0]
    is_noise = abs(numbers - twins[1] / _TWIN_UNIT) > _NO_DIGIT * abs(numbers)
    return np.where(is_noise, 0, numbers)


def _is_accurate(twins: Array) -> bool:
    return bool(abs(twins[0] - twins[1] / _TWIN_UNIT) < _THREE_DIGITS * abs(twins[0]))


def _steepest(slopes: Array, edges: Array, counts: Array) -> int:
    """The edge with the greatest slope per length, in which only some entries count."""
    lengths = np.sqrt(1 + np.einsum("ij,ij,j->i", edges, edges, counts.astype(float)))
    return int((abs(slopes) / lengths).argmax())
