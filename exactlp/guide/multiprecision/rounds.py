"""The simplex method in rounds: long floats evaluate a basis, and doubles pivot on from it.

While a bound is violated the steps are dual, under working costs that make the basis dual feasible.
Once none is, they are primal, under the true costs. A verdict counts only if doubles reach it with
no step at all, so that it rests on freshly rounded numbers.
"""

from __future__ import annotations

import math
import random

import numpy as np

from exactlp.guide.guesser import Guess
from exactlp.guide.multiprecision.dictionary import LongDictionary, PrecisionError, Window
from exactlp.guide.multiprecision.iterate import Iterate
from exactlp.guide.multiprecision.tableau import Ending, Tableau
from exactlp.guide.multiprecision.wide import WideFloats

_CIRCLES_PER_PRECISION, _MOST_CIRCLES = 3, 16


class Rounds:
    def __init__(self, iterate: Iterate) -> None:
        self._iterate, self._working_costs = iterate, iterate.costs
        self._noise, self._circles = random.Random(0), 0
        self._stride = math.inf
        """The most steps that a round may take."""

    def run(self, dictionary: LongDictionary) -> Guess:
        """Go on to a verdict, if there is one. After a `PrecisionError`, go on with more bits."""
        iterate, seen = self._iterate, set[bytes]()
        iterate.is_basic = dictionary.move_to(iterate.is_basic)
        while self._circles <= _MOST_CIRCLES:
            if iterate.places in seen:
                # Doubles have lost something small on the way, so they take single steps again.
                self._circles, self._stride, seen = self._circles + 1, 1, set()
                if self._circles % _CIRCLES_PER_PRECISION == 0:
                    raise PrecisionError
            seen.add(iterate.places)
            steps = iterate.steps
            belief, culprit = self._round(dictionary)
            if iterate.steps == steps:
                return Guess(belief, iterate.places, culprit)
            if (dictionary.move_to(iterate.is_basic) != iterate.is_basic).any():
                raise PrecisionError  # A pivot has looked like 0.
            self._stride *= 1 + 1 / (1 + self._circles)
        return Guess("unknown", iterate.places)

    def _round(self, dictionary: LongDictionary) -> Ending:
        iterate = self._iterate
        gaps = iterate.gaps(dictionary)
        slopes = working = dictionary.reduced_costs(iterate.costs)
        if (gaps.mantissas < 0).any():
            working = self._working_slopes(dictionary, slopes)
            if len(flipped := iterate.improving(working)):
                iterate.at_upper[flipped] ^= True
                iterate.steps += len(flipped)
                gaps = iterate.gaps(dictionary)
        faults = gaps.negative_logs().max(axis=0)
        if is_feasible := np.isinf(faults).all():
            self._working_costs, faults = iterate.costs, iterate.improvements(slopes)
        worst_first = np.argsort(-faults, kind="stable")[: np.isfinite(faults).sum()]
        if not len(worst_first):
            return Ending("optimal")
        window = dictionary.window(worst_first)
        tableau = self._tableau(window, gaps, slopes, working)
        tableau.most_steps = min(tableau.most_steps, self._stride)
        with np.errstate(all="ignore"):
            ending = tableau.dual_steps()
            if ending.belief == "optimal" and (is_feasible or window.is_whole):
                ending = tableau.primal_steps()
        iterate.is_basic[tableau.basic], iterate.is_basic[tableau.nonbasic] = True, False
        iterate.steps += tableau.steps
        return ending

    def _working_slopes(self, dictionary: LongDictionary, slopes: WideFloats) -> WideFloats:
        """The reduced working costs, under which only variables with two bounds improve.

        If another one does, the new working costs are the reduced costs with its sign changed.
        """
        iterate = self._iterate
        if self._working_costs is not iterate.costs:
            slopes = dictionary.reduced_costs(self._working_costs)
        improving = iterate.improving(slopes)
        endless = improving[np.isinf(iterate.widths.mantissas[improving])]
        if not len(endless):
            return slopes
        mantissas = slopes.mantissas.copy()
        mantissas[endless] *= [-0.5 - self._noise.random() for _ in endless]
        mantissas[iterate.is_free] = 0
        changed = WideFloats.of(mantissas, slopes.exponents)
        self._working_costs = {k: changed.exact(k) for k in np.flatnonzero(mantissas).tolist()}
        return changed

    def _tableau(self, window: Window, gaps: WideFloats, *objectives: WideFloats) -> Tableau:
        """A window in doubles. Each variable is measured in a unit that brings entries near 1."""
        basic, nonbasic, entries, _ = window
        units = np.zeros(len(self._iterate.is_basic), np.intc)
        units[basic], units[nonbasic] = r, c = entries.units()
        rows = [entries.doubles(c - r[:, None])]
        for slopes in objectives:
            row = slopes.at(nonbasic)
            rows.append(row.doubles(c - row.middle(c)))
        gaps = gaps.at((slice(None), basic))
        length = gaps.middle(-r)
        variables = self._iterate.variables(-units - length)
        return Tableau(np.vstack(rows), gaps.doubles(-r - length), basic, nonbasic, variables)
