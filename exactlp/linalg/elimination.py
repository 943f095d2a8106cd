"""Sparse Gaussian elimination over the rationals: best while fill and numbers stay small."""

from __future__ import annotations

import heapq
import math

from exactlp.linalg.kernel import SingularError, UnsuitableError
from exactlp.linalg.matrix import Matrix
from exactlp.linalg.vector import Dense
from exactlp.support.gmp import mpq
from exactlp.support.watch import checkpoint

Entries = dict[int, mpq]

_ZERO = mpq(0)


class Elimination:
    """An LU factorisation that pivots on the shortest row of a shortest column.

    `budget` caps the work, counted in operations on one-word numbers.
    """

    def __init__(self, matrix: Matrix, budget: float = math.inf) -> None:
        # What is not yet eliminated: the rows, and for each column the rows that have it.
        self._rows = dict(enumerate(matrix.rows(range(matrix.width))))
        holders: list[set[int]] = [set() for _ in range(matrix.width)]
        for i, entries in self._rows.items():
            for column in entries:
                holders[column].add(i)
        self._holders = dict(enumerate(holders))
        # U has each pivot's row, column and value, and the rest of that row.
        self._upper: list[tuple[int, int, mpq, Entries]] = []
        # L has a pivot's row and value, and the rest of its column, if there is any.
        self._lower: list[tuple[int, mpq, Entries]] = []
        self._budget = budget
        self._take_column_singletons()
        self._take_row_singletons()
        self._take_shortest_columns()
        if self._rows or self._holders:
            raise SingularError(list(self._rows), list(self._holders))

    def _take_column_singletons(self) -> None:
        """A column with one entry needs no arithmetic, and most of a basis goes this way."""
        rows, holders = self._rows, self._holders
        ready = [column for column, held in holders.items() if len(held) == 1]
        for column in ready:
            if holders[column]:
                (row,) = holders.pop(column)
                rest = rows.pop(row)
                self._upper.append((row, column, rest.pop(column), rest))
                for j in rest:
                    held = holders[j]
                    held.remove(row)
                    if len(held) == 1:
                        ready.append(j)

    def _take_row_singletons(self) -> None:
        """Nor does a row with one entry."""
        rows = self._rows
        ready = [row for row, entries in rows.items() if len(entries) == 1]
        for row in ready:
            if rows[row]:
                (column,) = rows[row]
                below = self._pivot(row, column)[2]
                ready += [i for i in below if len(rows[i]) == 1]

    def _pivot(self, row: int, column: int) -> tuple[mpq, Entries, Entries]:
        """Move a row to U and a column to L. Returns the pivot, and the rest of each."""
        rows, others = self._rows, self._holders.pop(column)
        others.remove(row)
        rest = rows.pop(row)
        pivot = rest.pop(column)
        below = {i: rows[i].pop(column) for i in others}
        self._upper.append((row, column, pivot, rest))
        if below:
            self._lower.append((row, pivot, below))
        return pivot, rest, below

    def _take_shortest_columns(self) -> None:
        rows, holders = self._rows, self._holders
        queue = sorted([(len(held), column) for column, held in holders.items()])
        while queue:
            count, column = heapq.heappop(queue)
            if not count or count != len(holders.get(column, ())):
                continue  # The entry is stale, or the column depends on earlier ones.
            _, row = min([(len(rows[i]), i) for i in holders[column]])
            pivot, rest, below = self._pivot(row, column)
            if rest and below:
                self._clear(below, rest, pivot)
            for j in rest:
                holders[j].remove(row)
                heapq.heappush(queue, (len(holders[j]), j))

    def _clear(self, below: Entries, rest: Entries, pivot: mpq) -> None:
        """Subtract multiples of the rest of a pivot's row from the other rows."""
        words = 1 + (pivot.numerator.bit_length() + pivot.denominator.bit_length()) // 64
        self._budget -= len(below) * len(rest) * words
        if self._budget < 0:
            raise UnsuitableError
        for i, entry in below.items():
            checkpoint()
            target, multiple = self._rows[i], entry / pivot
            for j, value in rest.items():
                if j not in target:
                    target[j] = -multiple * value
                    self._holders[j].add(i)
                elif total := target[j] - multiple * value:
                    target[j] = total
                else:
                    del target[j]
                    self._holders[j].remove(i)

    def solve(self, rhs: Dense, transposed: bool) -> Dense:
        b = [mpq(top) if top else _ZERO for top in rhs.numerators]
        x = [_ZERO] * len(b)
        if transposed:
            for row, column, pivot, rest in self._upper:
                if b[column]:
                    x[row] = b[column] / pivot
                    _subtract(b, x[row], rest)
            for row, pivot, below in reversed(self._lower):
                if change := _less(_ZERO, below, x):
                    x[row] += change / pivot
        else:
            for row, pivot, below in self._lower:
                if b[row]:
                    _subtract(b, b[row] / pivot, below)
            for row, column, pivot, rest in reversed(self._upper):
                if value := _less(b[row], rest, x):
                    x[column] = value / pivot
        tops, denominator = Dense.of(x)
        return Dense(tops, denominator * rhs.denominator)


def _subtract(target: list[mpq], factor: mpq, entries: Entries) -> None:
    checkpoint()
    for j, value in entries.items():
        target[j] -= factor * value


def _less(total: mpq, entries: Entries, x: list[mpq]) -> mpq:
    """total − entries·x."""
    for j, value in entries.items():
        if x[j]:
            total -= value * x[j]
    if total:
        checkpoint()
    return total
