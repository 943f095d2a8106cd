"""An exact factorisation of a sparse square matrix, by the first way that suits it.

A small sparse matrix is eliminated before floats could be set up. For a larger one whose solutions
have short denominators, lifting it whole is quickest, as that does no work by entry in Python.
Otherwise most of a basis is triangular: rows with one unknown can be solved first, and columns in
one row last. Only the nucleus between them needs a real solver.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from importlib.util import find_spec
from typing import TYPE_CHECKING

from exactlp.linalg.adjugate import Adjugate
from exactlp.linalg.elimination import Elimination
from exactlp.linalg.kernel import FloatFactor, Kernel, SingularError, UnsuitableError
from exactlp.linalg.matrix import Matrix
from exactlp.linalg.vector import Dense, Numerator
from exactlp.support.gmp import mpq, mpz
from exactlp.support.watch import checkpoint

if TYPE_CHECKING:
    from exactlp.linalg.integer_system import IntegerForms

Route = Callable[[], Kernel]
Lines = list[dict[int, mpq]]
Pivots = list[tuple[int, int]]

_INVERTED = 7
_TINY = 12
_FEW_ENTRIES, _FEW_IN_A_ROW, _LITTLE_WORK = 2500, 10, 1600
_SHORT_BITS, _CHEAP_BITS = 2000, 2**22  # For each entry of a solution, and for all together.
_WORK_PER_ENTRY, _MORE_WORK_PER_ENTRY, _WORK_PER_CELL = 20, 1000, 10
_LIFTING_BITS, _LONG_BITS = 2**27, 96
_ZERO = mpz(0)


def factorise(matrix: Matrix, float_factor: FloatFactor | None = None) -> Kernel:
    """A solver for Mx = b and Mᵀy = c. Raises `SingularError` unless M is square and regular.

    A caller who brings no floats is spared NumPy too.
    """
    if matrix.height <= _INVERTED:
        with suppress(UnsuitableError):
            return Adjugate(matrix)
    if matrix.height <= _TINY:
        return Elimination(matrix)
    peeled = partial(_Peeled, matrix, float_factor)
    if float_factor is None:
        return peeled()
    most_bits = max(_SHORT_BITS, _CHEAP_BITS // matrix.height)
    routes: list[Route] = [partial(_lifting, matrix, float_factor, most_bits), peeled]
    if matrix.nonzeros <= min(_FEW_ENTRIES, _FEW_IN_A_ROW * matrix.height):
        routes.insert(0, partial(Elimination, matrix, _LITTLE_WORK))
    return _FirstSuitable(routes)


class _FirstSuitable:
    """Keeps to one route until a system turns out not to suit it. The last route suits all."""

    def __init__(self, routes: list[Route]) -> None:
        self._take(routes)

    def _take(self, routes: list[Route]) -> None:
        try:
            self._kernel, self._others = routes[0](), routes[1:]
        except UnsuitableError:
            self._take(routes[1:])

    def solve(self, rhs: Dense, transposed: bool) -> Dense:
        while any(rhs.numerators):
            try:
                return self._kernel.solve(rhs, transposed)
            except UnsuitableError:
                self._take(self._others)
        return rhs


class _Peeled:
    """Substitution through the triangular parts, around a solver for the nucleus."""

    def __init__(self, matrix: Matrix, float_factor: FloatFactor | None) -> None:
        rows = list(matrix.rows(range(matrix.width)))
        columns = list(matrix.transposed.rows(range(matrix.height)))
        row_counts, column_counts = (
            dict(enumerate(map(len, rows))),
            dict(enumerate(map(len, columns))),
        )
        first = _peel(rows, columns, row_counts, column_counts)
        last = _peel(columns, rows, column_counts, row_counts)
        middle_rows, middle_columns = list(row_counts), list(column_counts)
        self._plain = rows, first, _mirrored(last), middle_rows, middle_columns
        self._transposed = columns, last, _mirrored(first), middle_columns, middle_rows
        try:
            self._nucleus = _nucleus_solver(matrix.part(middle_rows, middle_columns), float_factor)
        except SingularError as error:
            raise SingularError(
                [middle_rows[i] for i in error.rows], [middle_columns[j] for j in error.columns]
            ) from None

    def solve(self, rhs: Dense, transposed: bool) -> Dense:
        lines, before, after, equations, unknowns = self._transposed if transposed else self._plain
        b = rhs.numerators
        x: dict[int, Numerator] = {}
        _substitute(lines, before, b, mpz(1), x)
        rest = Dense.of([_remainder(lines[i], b[i], x) for i in equations])
        tops, scale = self._nucleus.solve(rest, transposed)
        # From here on x is held times the nucleus's long denominator, so that gcds stay short.
        x = {j: value * scale for j, value in x.items()}
        x.update({j: top for j, top in zip(unknowns, tops, strict=True) if top})
        _substitute(lines, after, b, scale, x)
        tops, denominator = Dense.of(list(x.values())).spread(x, len(b))
        return Dense(tops, denominator * scale * rhs.denominator)


def _peel(
    lines: Lines, crossing: Lines, counts: dict[int, int], crossing_counts: dict[int, int]
) -> Pivots:
    """Strike out lines with one entry left, and the line crossing each, from the two counts."""
    pivots = []
    ready = [line for line, count in counts.items() if count == 1]
    for line in ready:
        if counts[line] != 1:
            continue
        partner = next(other for other in lines[line] if other in crossing_counts)
        pivots.append((line, partner))
        del counts[line], crossing_counts[partner]
        for other in crossing[partner]:
            if other in counts:
                counts[other] -= 1
                if counts[other] == 1:
                    ready.append(other)
    return pivots


def _mirrored(pivots: Pivots) -> Pivots:
    """What is solved first in one system is solved last in its transpose."""
    return [(j, i) for i, j in reversed(pivots)]


def _substitute(
    lines: Lines, pivots: Pivots, b: list[Numerator], scale: mpz, x: dict[int, Numerator]
) -> None:
    """Solve each line in turn, with the side scale·b, for its one unknown."""
    for i, j in pivots:
        if rest := _remainder(lines[i], b[i] * scale if b[i] else _ZERO, x):
            checkpoint()
            x[j] = rest / lines[i][j]


def _remainder(line: dict[int, mpq], side: Numerator, x: dict[int, Numerator]) -> Numerator:
    return side - sum([a * x[j] for j, a in line.items() if j in x])


def _nucleus_solver(nucleus: Matrix, float_factor: FloatFactor | None) -> Kernel:
    if nucleus.height <= _TINY or float_factor is None:
        return Elimination(nucleus)
    # Lifting pays for every denominator in every entry. That is ruinous where there are many small
    # blocks, so elimination gets its turn before lifting goes on without end.
    return _FirstSuitable(
        [
            partial(_lifting, nucleus, float_factor, _LIFTING_BITS // nucleus.height),
            partial(_little_elimination, nucleus),
            partial(_lifting, nucleus, float_factor, math.inf),
            partial(_without_doubles, nucleus),
        ]
    )


def _little_elimination(matrix: Matrix) -> Kernel:
    if not _is_sparse(matrix):
        raise UnsuitableError
    return Elimination(matrix, _WORK_PER_ENTRY * matrix.nonzeros)


def _without_doubles(matrix: Matrix) -> Kernel:
    """For a matrix that is too ill-conditioned for doubles, or whose entries are too long."""
    from exactlp.linalg.dixon import MOST_ROWS, Dixon
    from exactlp.linalg.integer_system import IntegerForms
    from exactlp.linalg.sparse_dixon import SparseDixon

    forms, size = IntegerForms(matrix), max(matrix.height, matrix.width)
    if size > MOST_ROWS:  # At this size, elimination is worth a longer turn.
        elimination = partial(Elimination, matrix, _MORE_WORK_PER_ENTRY * matrix.nonzeros)
        return _FirstSuitable([elimination, partial(SparseDixon, forms, math.inf)])
    first: Route = partial(_flint, forms)
    if _is_sparse(matrix):
        first = partial(SparseDixon, forms, _WORK_PER_CELL * size**2)
    return _FirstSuitable([first, partial(Dixon, forms)])


def _is_sparse(matrix: Matrix) -> bool:
    return 5 * matrix.nonzeros <= matrix.height * matrix.width


def _has_long_entry(matrix: Matrix) -> bool:
    """Whether a few entries show that lifting on doubles need not even be set up."""
    sample = map(matrix.numbers.__getitem__, matrix.codes[:: 1 + matrix.nonzeros // 16])
    return any(number.numerator.bit_length() > _LONG_BITS for number in sample)


def _lifting(matrix: Matrix, float_factor: FloatFactor, most_bits: float) -> Kernel:
    if _has_long_entry(matrix):
        raise UnsuitableError
    from exactlp.linalg.lifting import Lifting

    return Lifting(matrix, float_factor, most_bits)


def _flint(forms: IntegerForms) -> Kernel:
    if find_spec("flint") is None:
        raise UnsuitableError
    from exactlp.linalg.flint_solver import FlintSolver

    return FlintSolver(forms)
