"""Sparse Gaussian elimination over the rationals: best while fill and numbers stay small."""

from __future__ import annotations

import heapq
from collections.abc import Iterable

from gmpy2 import mpq

from exactlp.linalg.kernel import SingularError, UnsuitableError
from exactlp.linalg.vector import Matrix, Vector
from exactlp.watch import checkpoint

_ZERO = mpq(0)


class Elimination:
    """An LU factorisation that pivots on the shortest row of a shortest column.

    `budget` caps the work, counted in operations on one-word numbers.
    """

    def __init__(self, matrix: Matrix, columns: Iterable[str], budget: int | None = None) -> None:
        rows = {name: dict(entries) for name, entries in matrix.items()}
        holders: dict[str, dict[str, None]] = {column: {} for column in columns}
        for name, entries in rows.items():
            for column in entries:
                holders[column][name] = None
        queue = sorted((len(names), column) for column, names in holders.items())
        # Each step: pivot row, column and value; the rest of that row; the multiples taken of it.
        self._steps: list[tuple[str, str, mpq, dict[str, mpq], dict[str, mpq]]] = []
        work = 0
        while queue:
            count, column = heapq.heappop(queue)
            if not count or count != len(holders.get(column, ())):
                continue  # The entry is stale, or the column depends on earlier ones.
            others = holders.pop(column)
            row = min(others, key=lambda name: len(rows[name]))
            del others[row]
            rest = rows.pop(row)
            pivot = rest.pop(column)
            words = 1 + (pivot.numerator.bit_length() + pivot.denominator.bit_length()) // 64
            work += len(others) * len(rest) * words
            if budget is not None and work > budget:
                raise UnsuitableError
            multiples = {name: rows[name].pop(column) / pivot for name in others}
            for name, multiple in multiples.items():
                checkpoint()
                target = rows[name]
                for j, value in rest.items():
                    if total := target.get(j, _ZERO) - multiple * value:
                        target[j], holders[j][name] = total, None
                    else:
                        del target[j], holders[j][name]
            for j in rest:
                del holders[j][row]
                heapq.heappush(queue, (len(holders[j]), j))
            self._steps.append((row, column, pivot, rest, multiples))
        if rows or holders:
            raise SingularError(list(rows), list(holders))

    def solve(self, rhs: Vector, transposed: bool) -> Vector:
        b = {name: mpq(top) for name, top in rhs.numerators.items()}
        x: dict[str, mpq] = {}
        if transposed:
            for row, column, pivot, rest, _ in self._steps:
                x[row] = b.get(column, _ZERO) / pivot
                _subtract(b, x[row], rest)
            for row, _, _, _, multiples in reversed(self._steps):
                x[row] -= _dot(multiples, x)
        else:
            for row, _, _, _, multiples in self._steps:
                _subtract(b, b.get(row, _ZERO), multiples)
            for row, column, pivot, rest, _ in reversed(self._steps):
                x[column] = (b.get(row, _ZERO) - _dot(rest, x)) / pivot
        tops, denominator = Vector.of(x)
        return Vector(tops, denominator * rhs.denominator)


def _subtract(target: dict[str, mpq], factor: mpq, entries: dict[str, mpq]) -> None:
    if factor:
        checkpoint()
        for name, value in entries.items():
            target[name] = target.get(name, _ZERO) - factor * value


def _dot(entries: dict[str, mpq], x: dict[str, mpq]) -> mpq:
    checkpoint()
    return sum([value * x[name] for name, value in entries.items()], _ZERO)
