"""An exact factorisation of a sparse square matrix.

Most of a basis is triangular: rows with one unknown can be solved first, and columns in one row
last. Only the nucleus between them needs a real solver, and gets the first one that suits it.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping
from functools import partial

from gmpy2 import mpq, mpz

from exactlp.linalg.elimination import Elimination
from exactlp.linalg.kernel import FloatFactor, Kernel, UnsuitableError
from exactlp.linalg.vector import Matrix, Vector, transpose
from exactlp.watch import checkpoint

Pivots = list[tuple[str, str]]

_TINY_NUCLEUS = 12
_WORK_PER_ENTRY = 20
_LIFTING_BITS = 2**27


class Factorisation:
    """Solves Mx = b and Mᵀy = c. Raises `SingularError` unless M is square and regular."""

    def __init__(
        self, rows: Matrix, columns: Iterable[str], float_factor: FloatFactor | None = None
    ) -> None:
        by_column = transpose(rows, dict.fromkeys(columns))
        row_counts = {name: len(entries) for name, entries in rows.items()}
        column_counts = {name: len(entries) for name, entries in by_column.items()}
        first = _peel(rows, by_column, row_counts, column_counts)
        last = _peel(by_column, rows, column_counts, row_counts)
        self._sides = (
            (rows, first, [(i, j) for j, i in reversed(last)], list(row_counts)),
            (by_column, last, [(j, i) for i, j in reversed(first)], list(column_counts)),
        )
        nucleus = {i: {j: a for j, a in rows[i].items() if j in column_counts} for i in row_counts}
        self._routes = _routes(nucleus, transpose(nucleus, column_counts), float_factor)
        self._kernel = self._first_suitable()

    def _first_suitable(self) -> Kernel:
        while True:
            try:
                return self._routes[0]()
            except UnsuitableError:
                del self._routes[0]

    def solve(self, rhs: Vector, transposed: bool = False) -> Vector:
        rows, before, after, middle = self._sides[transposed]
        b = rhs.numerators
        x: dict[str, mpq | mpz] = {}
        _substitute(rows, before, b, mpz(1), x)
        rest = Vector.of({i: _remainder(rows[i], b.get(i, mpz(0)), x) for i in middle})
        tops, scale = self._solve_nucleus(rest, transposed) if rest.numerators else rest
        # From here on x is held times the nucleus's long denominator, so that gcds stay short.
        x = {name: value * scale for name, value in x.items()} | tops
        _substitute(rows, after, b, scale, x)
        tops, denominator = Vector.of(x)
        return Vector(tops, denominator * scale * rhs.denominator)

    def _solve_nucleus(self, rhs: Vector, transposed: bool) -> Vector:
        while True:
            try:
                return self._kernel.solve(rhs, transposed)
            except UnsuitableError:
                del self._routes[0]
                self._kernel = self._first_suitable()


def _peel(
    lines: Matrix, crossing: Matrix, counts: dict[str, int], crossing_counts: dict[str, int]
) -> Pivots:
    """Strike out lines with one entry left, and the line crossing each, from the two counts."""
    pivots = []
    ready = [name for name, count in counts.items() if count == 1]
    for name in ready:
        if counts[name] != 1:
            continue
        partner = next(other for other in lines[name] if other in crossing_counts)
        pivots.append((name, partner))
        del counts[name], crossing_counts[partner]
        for other in crossing[partner]:
            if other in counts:
                counts[other] -= 1
                if counts[other] == 1:
                    ready.append(other)
    return pivots


def _substitute(
    rows: Matrix, pivots: Pivots, b: dict[str, mpz], scale: mpz, x: dict[str, mpq | mpz]
) -> None:
    """Solve each row in turn, with the side scale·b, for its one unknown."""
    for i, j in pivots:
        if rest := _remainder(rows[i], b[i] * scale if i in b else mpz(0), x):
            checkpoint()
            x[j] = rest / rows[i][j]


def _remainder(row: Mapping[str, mpq], side: mpz, x: dict[str, mpq | mpz]) -> mpq | mpz:
    return side - sum([a * x[j] for j, a in row.items() if j in x])


def _routes(
    rows: Matrix, columns: Matrix, float_factor: FloatFactor | None
) -> list[Callable[[], Kernel]]:
    """The solvers for a nucleus, likely quickest first. The last one suits every matrix.

    A caller who brings no floats is spared NumPy too.
    """
    elimination = partial(Elimination, rows, columns)
    if len(rows) <= _TINY_NUCLEUS or float_factor is None:
        return [elimination]
    cheap = partial(elimination, _WORK_PER_ENTRY * sum(map(len, rows.values())))
    dixon = partial(_dixon, rows, columns)
    square = len(rows) == len(columns) and all(rows.values()) and all(columns.values())
    if not square:
        return [cheap, dixon, elimination]
    # Lifting pays for every denominator in every entry. That is ruinous where there are many small
    # blocks, so elimination gets its turn before lifting goes on without end.
    lifting = partial(_lifting, rows, columns, float_factor)
    return [partial(lifting, _LIFTING_BITS), cheap, partial(lifting, math.inf), dixon, elimination]


def _lifting(rows: Matrix, columns: Matrix, float_factor: FloatFactor, budget: float) -> Kernel:
    from exactlp.linalg.lifting import Lifting

    return Lifting(rows, columns, float_factor, budget)


def _dixon(rows: Matrix, columns: Matrix) -> Kernel:
    from exactlp.linalg.dixon import Dixon

    return Dixon(rows, columns)
