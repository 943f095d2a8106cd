"""The inverse of a tiny matrix, in integers. At that size, sparsity is not worth heeding."""

from __future__ import annotations

from operator import mul

from exactlp.linalg.kernel import UnsuitableError
from exactlp.linalg.matrix import Matrix
from exactlp.linalg.vector import Dense
from exactlp.support.gmp import mpz


class Adjugate:
    """Bareiss's elimination takes [B | I] to [dI | dB⁻¹], and each of its divisions is exact.

    B is the matrix times a scale that makes it integral.
    """

    def __init__(self, matrix: Matrix) -> None:
        n, table = matrix.height, matrix.table.integers
        if table is None or matrix.width != n:
            raise UnsuitableError
        rows = [[0] * (2 * n) for _ in range(n)]
        for i, row in enumerate(rows):
            row[n + i] = 1
            for k in range(matrix.starts[i], matrix.starts[i + 1]):
                row[matrix.columns[k]] = table[matrix.codes[k]]
        d = 1
        for j in range(n):  # Each round drops the column that it has finished.
            usable = [i for i in range(j, n) if rows[i][0]]
            if not usable:
                raise UnsuitableError
            pivot, *own = rows.pop(usable[0])
            rows = [
                [(pivot * a - first * b) // d for a, b in zip(rest, own, strict=True)]
                for first, *rest in rows
            ]
            rows.insert(j, own)
            d = pivot
        self._rows, self._determinant = rows, mpz(abs(d))
        self._factor = matrix.table.scaled.denominator * (1 if d > 0 else -1)

    def solve(self, rhs: Dense, transposed: bool) -> Dense:
        b, bottom = rhs.integral()
        lines = zip(*self._rows, strict=True) if transposed else self._rows
        tops = [self._factor * sum(map(mul, b, line)) for line in lines]
        return Dense(tops, self._determinant * bottom).reduced()
