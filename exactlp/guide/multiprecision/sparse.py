"""A dictionary that stays sparse: it computes a few rows or columns at a time, from an LU.

As in the exact `BasisMatrix`, M is the part of A in the basic variables and the nonbasic slacks.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from contextlib import AbstractContextManager
from itertools import chain

import numpy as np
from gmpy2 import context, frexp, mpfr

from exactlp.arithmetic.extended import Extended, Infinity
from exactlp.guide.multiprecision.dictionary import BasicSolution, Form, PrecisionError, Window
from exactlp.guide.multiprecision.long_floats import LongFloats, lost_bits
from exactlp.guide.multiprecision.wide import WideFloats
from exactlp.guide.multiprecision.windows import Windows
from exactlp.linalg.kernel import Array
from exactlp.linalg.lu import LU, Entries
from exactlp.simplex.system import System
from exactlp.support.gmp import mpq
from exactlp.support.watch import checkpoint

_SPARE_BITS = 32


class SparseDictionary:
    def __init__(self, system: System, precision: int) -> None:
        self.precision, A = precision, system.problem.A
        self._size, self._slacks = A.width + A.height, range(A.width, A.width + A.height)
        with self._working():
            table = list(map(mpfr, A.numbers))
            self._rows = dict(zip(self._slacks, A.rows(range(A.width), table), strict=True))
            self._columns = list(A.transposed.rows(self._slacks, table))
            self._lower, self._upper = _finite(system.lower), _finite(system.upper)
            self._objective = _finite(system.problem.c)
        self._floats = LongFloats(precision, self._rows)
        self.lost_bits = 0.0
        self._is_basic = np.zeros(self._size, bool)
        self._windows = Windows(A.height, A.width)

    def _working(self) -> AbstractContextManager[object]:
        checkpoint()
        return context(precision=self.precision)

    def move_to(self, is_basic: Array) -> Array:
        flags = is_basic.tolist()
        rows = {i: row for i, row in self._rows.items() if not flags[i]}
        with self._working():
            M = {i: {j: a for j, a in row.items() if flags[j]} for i, row in rows.items()}
            self._lu = LU(M, self._floats)
            self.lost_bits = lost_bits(self._lu, M)
        if self.lost_bits > self.precision // 2 - _SPARE_BITS:
            raise PrecisionError
        self._is_basic = np.arange(self._size) >= len(self._columns)
        self._is_basic[list(self._lu.pivots)] = False
        self._is_basic[list(self._lu.pivots.values())] = True
        return self._is_basic.copy()

    def _complete(self, settings: Entries) -> Entries:
        """The basic variables' values, from those of the nonbasic ones."""
        width, tight = len(self._columns), self._lu.pivots
        # Ax − w over the nonbasic variables, to which the basic ones then add their share.
        totals = {i: -value for i, value in settings.items() if i >= width}
        self._add_lines(totals, self._columns, {j: v for j, v in settings.items() if j < width})
        x = self._lu.solve({i: -total for i, total in totals.items()}, transposed=False)
        self._add_lines(totals, self._columns, x)
        return x | {i: total for i, total in totals.items() if i not in tight}

    def _express(self, form: Entries) -> Entries:
        """A linear form in terms of the nonbasic variables."""
        width = len(self._columns)
        c = {j: cost for j, cost in form.items() if j < width}
        self._add_lines(c, self._rows, {i: cost for i, cost in form.items() if i >= width})
        y = self._lu.solve(c, transposed=True)
        self._add_lines(c, self._rows, {i: -value for i, value in y.items()})
        return {j: cost for j, cost in c.items() if not self._is_basic[j]} | y

    def _add_lines(
        self, target: Entries, lines: Sequence[Entries] | dict[int, Entries], weights: Entries
    ) -> None:
        for k, weight in weights.items():
            self._floats.add_multiple(target, weight, lines[k])

    def solution(self, settings: Form) -> BasicSolution:
        with self._working():
            values = {k: mpfr(value) for k, value in settings.items()}
            values |= self._complete(values)
            below, above = values.copy(), self._upper.copy()
            self._floats.add_multiple(below, mpfr(-1), self._lower)
            self._floats.add_multiple(above, mpfr(-1), values)
            objective = sum(
                [cost * values[j] for j, cost in self._objective.items() if j in values]
            )
            return BasicSolution(_rounded([below, above], range(self._size)), mpq(objective))

    def reduced_costs(self, costs: Form) -> WideFloats:
        with self._working():
            slopes = self._express({k: mpfr(cost) for k, cost in costs.items()})
            return _rounded([slopes], range(self._size)).at(0)

    def window(self, wrong: Array) -> Window:
        wanted, is_whole = self._windows.choose(wrong, self._is_basic)
        are_rows = self._is_basic[wanted[0]]
        with self._working():
            line = self._express if are_rows else self._complete
            lines = [line({k: mpfr(1)}) for k in wanted.tolist()]
            crossing = np.array(sorted(set(chain.from_iterable(lines))), int)
            if is_whole:
                crossing = np.flatnonzero(self._is_basic != are_rows)
            entries = _rounded(lines, crossing.tolist())
        if are_rows:
            return Window(wanted, crossing, entries, is_whole)
        return Window(crossing, wanted, WideFloats(*(part.T for part in entries)), is_whole)


def _finite(numbers: Iterable[Extended]) -> Entries:
    return {k: mpfr(n) for k, n in enumerate(numbers) if n and not isinstance(n, Infinity)}


def _rounded(lines: list[Entries], keys: Sequence[int]) -> WideFloats:
    """The matrix with these rows, and a column for each key."""
    shape, place = (len(lines), len(keys)), np.zeros(max(keys, default=0) + 1, int)
    place[keys] = np.arange(len(keys))
    floats, exponents = np.zeros(shape), np.zeros(shape, np.intc)
    for i, line in enumerate(lines):
        checkpoint()
        if line:
            powers, mantissas = zip(*map(frexp, line.values()), strict=True)
            columns = place[list(line)]
            floats[i, columns], exponents[i, columns] = list(map(float, mantissas)), powers
    return WideFloats.of(floats, exponents)
