"""A square system with its rows scaled to integers: the form that lifting works on."""

from __future__ import annotations

from functools import cached_property
from itertools import chain, compress, repeat
from operator import mul

import numpy as np

from exactlp.linalg.kernel import Array
from exactlp.linalg.matrix import Matrix
from exactlp.linalg.vector import Dense
from exactlp.support.gmp import mpz


class IntegerSystem:
    """The integer matrix B, whose row i is `scales[i]` times that of the rational `matrix`.

    Its entry k, in the order of the matrix, is table[codes[k]].
    """

    def __init__(self, matrix: Matrix, scales: list[mpz], table: list[int], by_entry: bool) -> None:
        self.matrix, self.scales, self.table = matrix, scales, table
        self._is_uniform = not by_entry
        self.starts = np.asarray(matrix.starts, np.intp)
        self.columns = np.asarray(matrix.columns, np.intp)
        self.codes = np.arange(len(table)) if by_entry else np.asarray(matrix.codes, np.intp)

    @staticmethod
    def uniform(matrix: Matrix) -> IntegerSystem | None:
        """Every row scaled alike, which takes no work by entry, if a short scale serves all."""
        table, scale = matrix.table.integers, matrix.table.scaled.denominator
        if table is None:
            return None
        return IntegerSystem(matrix, [scale] * matrix.height, table, by_entry=False)

    @staticmethod
    def by_rows(matrix: Matrix) -> IntegerSystem:
        """Each row scaled as little as it can be."""
        rows = [Dense.of([*row.values()]).integral() for row in matrix.rows(range(matrix.width))]
        table = list(map(int, chain.from_iterable(row.numerators for row in rows)))
        return IntegerSystem(matrix, [row.denominator for row in rows], table, by_entry=True)

    def used(self) -> tuple[list[int], Array]:
        """The part of the table that is in use, and each entry's position in it."""
        is_used = np.zeros(len(self.table), bool)
        is_used[self.codes] = True
        return list(compress(self.table, is_used.tobytes())), (is_used.cumsum() - 1)[self.codes]

    def values(self) -> list[int]:
        return list(map(self.table.__getitem__, self.codes.tolist()))

    def scaled(self, rhs: Dense) -> list[mpz]:
        """The right-hand side's numerators, scaled as the rows are."""
        return [top and top * scale for top, scale in zip(rhs.numerators, self.scales, strict=True)]

    def is_solved_by(self, x: Dense, b: list[mpz]) -> bool:
        """Whether Bx = b, exactly."""
        totals, denominator = self.matrix.times(x)
        if self._is_uniform:  # The product has the rows' scale already.
            return totals == [top and top * x.denominator for top in b]
        return list(map(mul, totals, self.scales)) == list(map(mul, b, repeat(denominator)))


class IntegerForms:
    """A matrix and its transpose, each scaled by rows when that is first needed."""

    def __init__(self, matrix: Matrix) -> None:
        self.matrix = matrix

    @cached_property
    def plain(self) -> IntegerSystem:
        return IntegerSystem.by_rows(self.matrix)

    @cached_property
    def transposed(self) -> IntegerSystem:
        return IntegerSystem.by_rows(self.matrix.transposed)

    def side(self, transposed: bool) -> IntegerSystem:
        return self.transposed if transposed else self.plain
