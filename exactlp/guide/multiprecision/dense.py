"""A dictionary with every entry stored, in FLINT's ball arithmetic.

Many pivots are taken at once. If P is the block at the leaving rows and entering columns, R the
rest of those rows, and C the rest of those columns, then

    ( P  R )      becomes      (  P⁻¹      −P⁻¹R    )
    ( C  T )                   ( CP⁻¹   T − CP⁻¹R   ).

A ball is a long float with a bound on its error. One that contains 0 counts as 0, and balls that
have grown wide show that the precision has run out.
"""

from __future__ import annotations

import math
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple, cast

import numpy as np
from flint import arb, arb_mat, ctx

from exactlp.arithmetic.extended import Extended, Infinity
from exactlp.guide.multiprecision.dictionary import BasicSolution, Form, PrecisionError, Window
from exactlp.guide.multiprecision.wide import WideFloats
from exactlp.linalg.kernel import Array
from exactlp.simplex.system import System
from exactlp.support.gmp import mpq
from exactlp.support.watch import checkpoint

_ZERO = arb(0)
_SPARE_BITS = 64
_LEAST_PIVOT = 1e-12
# FLINT cannot be interrupted, so one call multiplies at most so many pairs of 512-bit numbers.
_PRODUCTS_PER_CALL = 3_000_000
_ENTRIES_PER_CALL = 50_000
_precision_lock = threading.RLock()


class _Rows(NamedTuple):
    """basic[i] = Σ entries[i, j]·nonbasic[j]."""

    entries: Array
    basic: Array
    nonbasic: Array

    def differing(self, is_basic: Array) -> tuple[Array, Array]:
        """The rows that must leave for that basis, and the columns that must enter."""
        return np.flatnonzero(~is_basic[self.basic]), np.flatnonzero(is_basic[self.nonbasic])


class DenseDictionary:
    def __init__(self, system: System, precision: int) -> None:
        self.precision, A = precision, system.problem.A
        self._size, self.lost_bits = A.width + A.height, 0.0
        self._most_products = int(_PRODUCTS_PER_CALL * min(1, (512 / precision) ** 1.6))
        entries = np.full((A.height, A.width), _ZERO, object)
        owners = np.repeat(np.arange(A.height), np.diff(A.starts))
        entries[owners, np.asarray(A.columns)] = self._balls(A.numbers)[np.asarray(A.codes)]
        self._lower, self._upper = self._balls(system.lower), self._balls(system.upper)
        self._objective = self._balls(system.problem.c + (mpq(0),) * A.height)
        self._first = self._rows = _Rows(
            entries, np.arange(A.width, self._size), np.arange(A.width)
        )

    @contextmanager
    def _working(self) -> Iterator[None]:
        """FLINT has one precision for the whole process, which is borrowed and given back."""
        checkpoint()
        with _precision_lock:
            before, ctx.prec = ctx.prec, self.precision
            try:
                yield
            finally:
                ctx.prec = before

    def _balls(self, numbers: Sequence[Extended]) -> Array:
        """An infinite number gives 0."""
        balls: list[arb] = []
        for first in range(0, len(numbers), _ENTRIES_PER_CALL):
            with self._working():
                balls += map(_ball, numbers[first : first + _ENTRIES_PER_CALL])
        return np.fromiter(balls, object, len(balls))

    def _spread(self, form: Form) -> Array:
        balls = np.full(self._size, _ZERO, object)
        balls[list(form)] = self._balls(list(form.values()))
        return balls

    def move_to(self, is_basic: Array) -> Array:
        # Errors add up from step to step, so the first dictionary is preferred unless it is far.
        near, far = (len(rows.differing(is_basic)[1]) for rows in (self._rows, self._first))
        rows = self._rows if 2 * near < far or far > self._largest_block else self._first
        while (block := self._next_block(rows, is_basic)) is not None:
            rows = block
        self._rows, self.lost_bits = rows, 0.0
        reached = np.zeros(self._size, bool)
        reached[rows.basic] = True
        return reached

    @property
    def _largest_block(self) -> int:
        return max(1, int((self._most_products / 2) ** (1 / 3)))

    def _next_block(self, rows: _Rows, is_basic: Array) -> _Rows | None:
        """The dictionary after one block pivot toward that basis, or None if none leads nearer."""
        leaving, entering = rows.differing(is_basic)
        block = self._rounded(rows.entries[np.ix_(leaving, entering)])
        if not block.mantissas.any():
            return None
        r, c = block.units()
        if len(leaving) == len(entering) <= self._largest_block:
            try:
                return self._exchanged(rows, leaving, entering, r, c)
            except ZeroDivisionError:  # The block is singular, or too nearly so.
                pass
        i, j = _regular_part(block.doubles(c - r[:, None]), self._largest_block)
        try:
            return self._exchanged(rows, leaving[i], entering[j], r[i], c[j])
        except ZeroDivisionError:
            raise PrecisionError from None

    def _exchanged(self, rows: _Rows, leaving: Array, entering: Array, r: Array, c: Array) -> _Rows:
        """The block pivot. Entry ij of P is near 2^(rᵢ − cⱼ)."""
        entries, basic, nonbasic = (part.copy() for part in rows)
        others = np.setdiff1d(np.arange(len(basic)), leaving, assume_unique=True)
        rest = np.setdiff1d(np.arange(len(nonbasic)), entering, assume_unique=True)
        C, T = entries[np.ix_(others, entering)], entries[np.ix_(others, rest)]
        with self._working():
            inverse = _inverse(entries[np.ix_(leaving, entering)], r, c)
            minus_R = -entries[np.ix_(leaving, rest)]
        entries[np.ix_(leaving, entering)] = inverse
        entries[np.ix_(leaving, rest)] = top = self._product(inverse, minus_R)
        entries[np.ix_(others, entering)] = self._product(C, inverse)
        entries[np.ix_(others, rest)] = self._product(C, top, plus=T)
        basic[leaving], nonbasic[entering] = nonbasic[entering], basic[leaving]
        return _Rows(entries, basic, nonbasic)

    def _product(self, left: Array, right: Array, plus: Array | None = None) -> Array:
        """left·right + plus, by halves if that is too much for one call."""
        (height, inner), width = left.shape, right.shape[1]
        cells = height * width
        if cells > 1 and (cells * inner > self._most_products or cells > _ENTRIES_PER_CALL):
            result = np.empty((height, width), object)
            middle = max(height, width) // 2
            for half in slice(middle), slice(middle, None):
                i, j = (half, slice(None)) if height > width else (slice(None), half)
                result[i, j] = self._product(
                    left[i], right[:, j], None if plus is None else plus[i, j]
                )
            return result
        with self._working():
            product = _matrix(left) * _matrix(right)
            return _array(product if plus is None else product + _matrix(plus))

    def solution(self, settings: Form) -> BasicSolution:
        values, (entries, basic, nonbasic) = self._spread(settings), self._rows
        used = np.flatnonzero(np.isin(nonbasic, list(settings)))
        values[basic] = self._product(entries[:, used], values[nonbasic[used], None])[:, 0]
        objective = self._product(self._objective[None], values[:, None])[0, 0]
        with self._working():
            differences = np.stack([values - self._lower, self._upper - values])
        differences[:, nonbasic] = _ZERO
        return BasicSolution(self._rounded(differences), _middle(objective))

    def reduced_costs(self, costs: Form) -> WideFloats:
        slopes, (entries, basic, nonbasic) = self._spread(costs), self._rows
        used = np.flatnonzero(np.isin(basic, list(costs)))
        slopes[nonbasic] = self._product(
            slopes[None, basic[used]], entries[used], slopes[None, nonbasic]
        )[0]
        slopes[basic] = _ZERO
        return self._rounded(slopes)

    def window(self, wrong: Array) -> Window:  # noqa: ARG002
        entries, basic, nonbasic = self._rows
        return Window(basic, nonbasic, self._rounded(entries), is_whole=True)

    def _rounded(self, balls: Array) -> WideFloats:
        checkpoint()
        listed = balls.ravel().tolist()
        accuracy = np.fromiter(map(arb.rel_accuracy_bits, listed), np.int64, len(listed))
        is_nonzero = accuracy > 0
        least = int(accuracy[is_nonzero].min(initial=self.precision))
        self.lost_bits = max(self.lost_bits, self.precision - least)
        if least < _SPARE_BITS + self.precision // 8:
            raise PrecisionError
        floats = np.fromiter(map(float, listed), float, len(listed))
        floats[~is_nonzero] = 0
        exponents = np.zeros(len(listed), np.intc)
        for k in np.flatnonzero(is_nonzero & ((abs(floats) < 1e-300) | np.isinf(floats))).tolist():
            if listed[k]:
                mantissa, exponent = map(int, listed[k].mid().man_exp())
                length = mantissa.bit_length()
                floats[k], exponents[k] = mantissa / (1 << length), exponent + length
        return WideFloats.of(floats.reshape(balls.shape), exponents.reshape(balls.shape))


def _inverse(P: Array, r: Array, c: Array) -> Array:
    """FLINT's bounds on its errors are sharp only for a scaled matrix."""
    by_row, by_column = _powers_of_two(-r)[:, None], _powers_of_two(c)
    diagonal = np.full(P.shape, _ZERO, object)
    np.fill_diagonal(diagonal, by_row)
    solved = _matrix(P * by_row * by_column).solve(_matrix(diagonal), algorithm="precond")
    return _array(solved) * by_column[:, None]


def _regular_part(block: Array, most: int) -> tuple[list[int], list[int]]:
    """The rows and columns of a part that is clearly regular, by complete pivoting."""
    rows, columns, least = list[int](), list[int](), _LEAST_PIVOT * abs(block).max()
    while len(rows) < most:
        checkpoint()
        i, j = divmod(int(abs(block).argmax()), block.shape[1])
        if abs(block[i, j]) < least:
            break
        rows.append(i)
        columns.append(j)
        block -= np.outer(block[:, j], block[i] / block[i, j])
    return rows, columns


def _ball(number: Extended) -> arb:
    if isinstance(number, Infinity) or not number:
        return _ZERO
    top, bottom = arb(int(number.numerator)), number.denominator
    return top if bottom == 1 else top / int(bottom)


def _middle(ball: arb) -> mpq:
    mantissa, exponent = map(int, ball.mid().man_exp())
    return mpq(0) if ball.contains(0) else mantissa * mpq(2) ** exponent


def _powers_of_two(exponents: Array) -> Array:
    return np.fromiter((arb((1, e)) for e in exponents.tolist()), object, len(exponents))


def _matrix(balls: Array) -> arb_mat:
    height, width = map(int, balls.shape)
    return arb_mat(height, width, cast(list[arb], balls.ravel().tolist()))


def _array(matrix: arb_mat) -> Array:
    shape = matrix.nrows(), matrix.ncols()
    return np.fromiter(matrix.entries(), object, math.prod(shape)).reshape(shape)
