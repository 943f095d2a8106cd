"""The fractions behind HiGHS's solution of an LP of short integers.

HiGHS has just factored its basis. A few solves with those factors spell out the solution to some
hundred bits, as in `linalg.lifting`, and continued fractions give its denominator. In a series of
small LPs that takes half the time of setting up an exact solver for each.
"""

from __future__ import annotations

import math
import random
from collections.abc import Callable
from itertools import cycle
from operator import mul

import numpy as np

from exactlp.guide.guesser import Solution
from exactlp.guide.highs.runs import Factors, FloatLP
from exactlp.linalg.kernel import Array
from exactlp.linalg.vector import Dense
from exactlp.model.problem import Problem
from exactlp.simplex.system import AT_UPPER
from exactlp.support.gmp import mpz

_EXACT_BITS = 52  # Integers of this length add up exactly in doubles.
_SHORT_BITS = 20
_MOST_ATTEMPTS = 4
_ERROR_BITS, _SPARE_BITS = 20, 8
_WEIGHTS = random.Random(0).choices(range(1, 128), k=101)


class Reconstruction:
    """It is set up while HiGHS works. `lp` is the problem's image, and is not scaled."""

    def __init__(self, problem: Problem, lp: FloatLP, row_bits: int) -> None:
        self._lp, self._row_bits, self._price = lp, row_bits, problem.cost_vector.denominator
        self._rows = np.arange(lp.height).repeat(lp.starts[1:] - lp.starts[:-1])
        self._columns = lp.indices.astype(np.intp)
        costs = np.rint(lp.costs * float(-problem.sign * self._price))
        self._costs = np.concatenate([costs, np.zeros(lp.height)])
        self._lower, self._upper = (np.where(np.isinf(end), 0, end) for end in (lp.lower, lp.upper))

    @staticmethod
    def of(problem: Problem, lp: FloatLP) -> Reconstruction | None:
        """None unless the matrix has short integers, the bounds integers, and costs are short."""
        table = problem.A.table
        if table.scaled.denominator != 1 or not table.integers:
            return None
        row_bits = (lp.height * max(map(abs, table.integers))).bit_length()
        longest = max(row_bits, problem.cost_vector.denominator.bit_length())
        if longest > _SHORT_BITS or not (problem.bounds.is_integral and problem.sides.is_integral):
            return None
        return Reconstruction(problem, lp, row_bits)

    def solution(self, places: bytes, factors: Factors) -> Solution | None:
        """The solution at the basis that HiGHS has factored, if it is short."""
        rows, columns, values, basic = self._rows, self._columns, self._lp.values, factors.basic
        n, m = len(self._lp.costs), self._lp.height

        # For HiGHS the equations are Ax + s = 0, so its slacks s are ours negated.
        def times(digits: Array) -> Array:
            z = np.zeros(n + m)
            z[basic] = digits
            return np.bincount(rows, values * z.take(columns), m) + z[n:]

        def transposed_times(y: Array) -> Array:
            return np.concatenate([np.bincount(columns, values * y.take(rows), n), y]).take(basic)

        resting = np.where(np.frombuffer(places, np.uint8) == AT_UPPER, self._upper, self._lower)
        resting[basic] = 0
        b = resting[n:] - np.bincount(rows, values * resting.take(columns), m)
        lifting, c = _Lifting(self._row_bits), self._costs.take(basic)
        x = lifting.solve(b, factors.solve, times)
        y = x and lifting.solve(c, factors.solve_transposed, transposed_times)
        if x is None or y is None:
            return None
        tops = x.spread(basic.tolist(), n + m).numerators
        for j in resting[:n].nonzero()[0].tolist():
            tops[j] = int(resting[j]) * x.denominator
        multipliers = Dense(y.numerators, y.denominator * self._price)
        return Solution(Dense(tops[:n], x.denominator), multipliers)


class _Lifting:
    """For an integer matrix in which no row or column has an absolute sum of over 2^row_bits."""

    def __init__(self, row_bits: int) -> None:
        self._row_bits = row_bits
        # Solutions of both systems have nearly the same denominator, a divisor of the determinant.
        self._hint = 1

    def solve(
        self, b: Array, solve: Callable[[Array], Array], times: Callable[[Array], Array]
    ) -> Dense | None:
        """All along, matrix·x = 2^places·b − residual."""
        residual, x, places = b, [0] * len(b), 0
        for _ in range(_MOST_ATTEMPTS):
            digits, gains = [], []
            for _ in range(2):
                rest = solve(residual)
                size = math.frexp(abs(rest).max())[1]
                if (gain := _EXACT_BITS - self._row_bits - max(size, 0)) < 0:
                    return None
                rounded = np.rint(rest * 2.0**gain)
                residual = residual * 2.0**gain - times(rounded)
                digits.append(rounded.astype(np.int64).tolist())
                gains.append(gain)
            first, second = gains
            x = [(((old << first) + a) << second) + b for old, a, b in zip(x, *digits, strict=True)]
            places += first + second
            if tops := self._numerators(x, places, int(abs(residual).max())):
                return Dense(list(map(mpz, tops)), mpz(self._hint))
        return None

    def _numerators(self, x: list[int], places: int, residual: int) -> list[int] | None:
        """Integers t with matrix·t = q·b for the new hint q, each q·x/2^places rounded.

        matrix·t − q·b is integral, so it is 0 if the residual and the rounding leave it below 1.
        """
        q, mask, slack = self._hint, (1 << places) - 1, (1 << places) >> (self._row_bits + 2)
        # A random combination of the entries has most of their denominator, and the rest is small.
        stray = sum(map(mul, x, cycle(_WEIGHTS)))
        while factor := _multiplier(stray * q, places, q.bit_length() + _ERROR_BITS):
            q *= factor
            shifted = [entry * q + slack for entry in x]
            errors = [entry & mask for entry in shifted]
            if (worst := max(errors)) <= 2 * slack and 2 * q * residual <= mask:
                self._hint = q
                return [entry >> places for entry in shifted]
            if stray == (stray := x[errors.index(worst)]):
                break
        return None


def _multiplier(value: int, places: int, error_bits: int) -> int | None:
    """The least q that makes q·value/2^places an integer, but for an error of so many bits."""
    a, b, before, q = 1 << places, value % (1 << places), 0, 1
    while b > q << error_bits:
        times, rest = divmod(a, b)
        a, b, before, q = b, rest, q, before + times * q
    return q if 2 * q.bit_length() + error_bits + _SPARE_BITS < places else None
