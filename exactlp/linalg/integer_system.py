"""A square system with its rows scaled to integers: the form that lifting works on."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import accumulate

import numpy as np
from gmpy2 import mpz

from exactlp.linalg.vector import Matrix, Vector, dot, integer_rows
from exactlp.watch import checkpoint


class IntegerSystem:
    """The integer matrix B by rows; row i is `scales[i]` times the rational row `names[i]`."""

    def __init__(self, matrix: Matrix, columns: Iterable[str]) -> None:
        self.names, self.columns = list(matrix), list(columns)
        vectors = [vector.integral().reduced() for vector in integer_rows(matrix).values()]
        self.rows = [vector.numerators for vector in vectors]
        self.scales = [vector.denominator for vector in vectors]
        place = {column: j for j, column in enumerate(self.columns)}
        self.starts = np.array([0, *accumulate(map(len, self.rows))])
        self.indices = np.array([place[name] for row in self.rows for name in row], dtype=np.intp)
        self.values = [int(value) for row in self.rows for value in row.values()]
        self.widths = [sum(map(abs, row.values()), mpz(0)).bit_length() for row in self.rows]

    def scaled(self, rhs: Vector) -> list[mpz]:
        """The right-hand side's numerators, scaled as the rows are."""
        pairs = zip(self.names, self.scales, strict=True)
        return [rhs.numerators.get(name, 0) * scale for name, scale in pairs]

    def solution(self, tops: Sequence[mpz], denominator: mpz, b: Sequence[mpz]) -> Vector | None:
        """The vector tops/denominator, if it solves Bx = b exactly."""
        x = {name: top for name, top in zip(self.columns, tops, strict=True) if top}
        for row, side in zip(self.rows, b, strict=True):
            checkpoint()
            if dot(row, x) != side * denominator:
                return None
        return Vector(x, denominator)
