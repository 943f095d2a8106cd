"""The current basis of a run in long floats, and what is wrong with it."""

from __future__ import annotations

import math

import numpy as np

from exactlp.arithmetic.extended import INF, NEG_INF, Extended, Infinity
from exactlp.arithmetic.numbers import log2, rational
from exactlp.arithmetic.numerals import rounded
from exactlp.guide.multiprecision.dictionary import Form, LongDictionary
from exactlp.guide.multiprecision.tableau import Variables
from exactlp.guide.multiprecision.wide import WideFloats
from exactlp.linalg.kernel import Array
from exactlp.simplex.system import AT_LOWER, AT_UPPER, BASIC, System
from exactlp.support.gmp import mpq
from exactlp.support.watch import checkpoint


class Iterate:
    """It outlives a dictionary whose precision fails. Arrays are over all variables and slacks."""

    def __init__(self, system: System, start: bytes) -> None:
        self._system, problem = system, system.problem
        self.costs: Form = {j: -problem.sign * cost for j, cost in enumerate(problem.c) if cost}
        """They are minimised."""
        has_lower = np.array([end is not NEG_INF for end in system.lower], bool)
        has_upper = np.array([end is not INF for end in system.upper], bool)
        self._has_bound, self.is_free = np.stack([has_lower, has_upper]), ~has_lower & ~has_upper
        self.widths = _widths(system, has_lower & has_upper)
        places = np.frombuffer(start, np.uint8)
        self.is_basic = places == BASIC
        self.at_upper = has_upper & ((places == AT_UPPER) | ~has_lower)
        self.steps = 0

    @property
    def places(self) -> bytes:
        resting = np.where(self.at_upper, AT_UPPER, AT_LOWER)
        return bytes(np.where(self.is_basic, BASIC, resting).astype(np.uint8))

    def variables(self, shifts: Array | int = 0) -> Variables:
        """As a tableau takes them, with the widths times 2^shifts."""
        return Variables(self.widths.doubles(shifts), self.is_free, self.at_upper)

    def gaps(self, dictionary: LongDictionary) -> WideFloats:
        """Each basic variable's distance to its two bounds. All other gaps are infinite."""
        gaps, objective = dictionary.solution(self._settings())
        gaps.mantissas[~(self.is_basic & self._has_bound)] = math.inf
        value, violated = objective + self._system.problem.constant, (gaps.mantissas < 0).sum()
        checkpoint(
            f"{dictionary.precision:,}-bit floats, step {self.steps:,}: "
            f"objective {rounded(value, 10)}" + (f", {violated:,} violated" if violated else "")
        )
        return gaps

    def _settings(self) -> Form:
        ends: dict[int, Extended] = {
            k: (self._system.upper if self.at_upper[k] else self._system.lower)[k]
            for k in np.flatnonzero(~self.is_basic).tolist()
        }
        return {k: end for k, end in ends.items() if end and not isinstance(end, Infinity)}

    def improving(self, slopes: WideFloats) -> Array:
        """The nonbasic variables that can move so as to lower an objective."""
        nonbasic = np.flatnonzero(~self.is_basic)
        return nonbasic[self.variables().pushing(nonbasic, -slopes.mantissas[nonbasic])]

    def improvements(self, slopes: WideFloats) -> Array:
        """log₂ of each improving variable's reduced cost, and −∞ for the others."""
        mantissas, improving = np.zeros_like(slopes.mantissas), self.improving(slopes)
        mantissas[improving] = -abs(slopes.mantissas[improving])
        return WideFloats(mantissas, slopes.exponents).negative_logs()


def _widths(system: System, is_boxed: Array) -> WideFloats:
    floats, exponents = np.full(len(is_boxed), math.inf), np.zeros(len(is_boxed), np.intc)
    for k in np.flatnonzero(is_boxed).tolist():
        width = rational(system.upper[k] - system.lower[k])
        exponents[k] = exponent = log2(width)
        floats[k] = float(width / mpq(2) ** exponent)
    return WideFloats.of(floats, exponents)
