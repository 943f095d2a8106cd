"""A sparse LU factorisation in numbers of a fixed length: long floats, or residues."""

from __future__ import annotations

import heapq
import math
from collections.abc import Iterable
from typing import Any, Protocol

from exactlp.linalg.kernel import UnsuitableError
from exactlp.support.watch import checkpoint

Entries = dict[int, Any]
Triangle = list[tuple[int, Entries]]
"""In the order of substitution, a position and what its value adds to each later one."""


class Arithmetic(Protocol):
    def add_multiple(self, target: Entries, factor: Any, entries: Entries) -> None:
        """Add factor·entries to the target. Entries that cancel may be dropped."""

    def times(self, entries: Entries, factor: Any) -> Entries: ...

    def product(self, a: Any, b: Any) -> Any: ...

    def inverse(self, pivot: Any) -> Any: ...

    def pivots(self, column: Entries) -> Iterable[int]:
        """The rows whose entries in this column can serve as its pivot."""


class LU:
    """Of the largest regular part that it finds in a matrix. `pivots` has each row's column.

    It gives up after so many multiplications as `budget` says.
    """

    def __init__(
        self, rows: dict[int, Entries], arithmetic: Arithmetic, budget: float = math.inf
    ) -> None:
        self.pivots: dict[int, int] = {}
        self._arithmetic, self._budget = arithmetic, budget
        self._inverses: Entries = {}
        self._lower: Triangle = []
        self._upper: Triangle = []
        # What is not yet eliminated: the rows, and for each column the rows that have it.
        self._rows = {i: row.copy() for i, row in rows.items()}
        self._holders: dict[int, set[int]] = {}
        for i, row in rows.items():
            for j in row:
                self._holders.setdefault(j, set()).add(i)
        self._eliminate()
        # From here on a column goes by its pivot's row, and what has no pivot is left out.
        self._row_of, kept = {j: i for i, j in self.pivots.items()}, {i: i for i in self.pivots}
        self._lower = [(i, _renamed(below, kept)) for i, below in self._lower]
        self._upper = [(i, _renamed(rest, self._row_of)) for i, rest in self._upper]
        self._lower_transposed = _transposed(self._lower)
        self._upper_transposed = _transposed(self._upper)

    def _eliminate(self) -> None:
        """Pivot on a row with one entry, else on the shortest usable row of a shortest column."""
        rows, holders, usable = self._rows, self._holders, self._arithmetic.pivots
        queue = sorted((len(held), j) for j, held in holders.items())
        singletons = [i for i, row in rows.items() if len(row) == 1]
        while singletons or queue:
            if singletons:
                if len(rows.get(i := singletons.pop(), ())) != 1:
                    continue
                (j,) = rows[i]
                candidates = [i]
            else:
                count, j = heapq.heappop(queue)
                if not count or count != len(holders.get(j, ())):
                    continue  # The entry is stale, or the column depends on earlier ones.
                candidates = sorted(holders[j])
            choices = usable({i: rows[i][j] for i in candidates})
            if (row := min(choices, key=lambda i: len(rows[i]), default=None)) is not None:
                below, rest = self._pivot(row, j)
                singletons += [i for i in below if len(rows[i]) == 1]
                for column in rest:
                    heapq.heappush(queue, (len(holders[column]), column))

    def _pivot(self, row: int, column: int) -> tuple[Entries, Entries]:
        """Move a column to L and a row to U. Returns the rest of each."""
        rows, arithmetic = self._rows, self._arithmetic
        rest = rows.pop(row)
        below = {i: rows[i].pop(column) for i in sorted(self._holders.pop(column) - {row})}
        self.pivots[row], self._inverses[row] = column, arithmetic.inverse(rest.pop(column))
        self._budget -= len(below) * len(rest)
        if self._budget < 0:
            raise UnsuitableError
        rest = arithmetic.times(rest, -self._inverses[row])
        for i, entry in below.items():
            checkpoint()
            arithmetic.add_multiple(rows[i], entry, rest)
        for j in rest:
            held = self._holders[j]
            held.update(below)
            held.difference_update([row, *(i for i in below if j not in rows[i])])
        self._lower.append((row, arithmetic.times(below, -self._inverses[row])))
        self._upper.append((row, rest))
        return below, rest

    def solve(self, rhs: Entries, transposed: bool) -> Entries:
        """The x with Mx = rhs, or with Mᵀx = rhs. Equations that have no pivot are ignored."""
        if transposed:
            return self._substitute(
                _renamed(rhs, self._row_of), self._upper, self._lower_transposed
            )
        b = {i: value for i, value in rhs.items() if i in self.pivots}
        return _renamed(self._substitute(b, self._lower, self._upper_transposed), self.pivots)

    def _substitute(self, x: Entries, first: Triangle, second: Triangle) -> Entries:
        add_multiple, product = self._arithmetic.add_multiple, self._arithmetic.product
        checkpoint()
        for i, later in first:
            if i in x:
                add_multiple(x, x[i], later)
        x = {i: product(value, self._inverses[i]) for i, value in x.items()}
        checkpoint()
        for i, later in second:
            if i in x:
                add_multiple(x, x[i], later)
        return x


def _renamed(entries: Entries, names: dict[int, int]) -> Entries:
    return {names[k]: entry for k, entry in entries.items() if k in names}


def _transposed(triangle: Triangle) -> Triangle:
    lines: dict[int, Entries] = {i: {} for i, _ in reversed(triangle)}
    for i, later in triangle:
        for k, entry in later.items():
            lines[k][i] = entry
    return [(i, later) for i, later in lines.items() if later]
