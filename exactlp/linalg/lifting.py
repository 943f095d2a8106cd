"""Numeric-symbolic lifting: an exact solution from a floating-point factorisation.

The float solver spells out the binary expansion of the true solution (see `expansion`). A continued
fraction then finds the denominator. The result is accepted only if it solves the system exactly.
"""

from __future__ import annotations

import math
from contextlib import suppress

import numpy as np

from exactlp.linalg.expansion import Expansion, Orientation, Residual, noise
from exactlp.linalg.integer_system import IntegerSystem
from exactlp.linalg.kernel import Array, FloatFactor, UnsuitableError
from exactlp.linalg.matrix import Matrix
from exactlp.linalg.vector import Dense
from exactlp.support.gmp import mpz

_SPARE_BITS = 160
_PROBE_BITS = 64


class Lifting:
    """Solves with a square matrix and its transpose from one float factorisation.

    It gives up on a solution whose expansion needs over `most_bits`.
    """

    def __init__(self, matrix: Matrix, factor: FloatFactor, most_bits: float = math.inf) -> None:
        plain, transposed = _sides(matrix)
        # The float solver gets the rational matrix, equilibrated.
        system = plain.system
        by_row = 1 / np.maximum.reduceat(abs(plain.floats), system.starts[:-1])
        values = plain.floats * np.repeat(by_row, np.diff(system.starts))
        by_column = np.zeros(matrix.width)
        np.maximum.at(by_column, system.columns, abs(values))
        by_column = 1 / by_column
        solve = factor(system.starts, system.columns, values * by_column[system.columns])
        if solve is None:
            raise UnsuitableError
        # It takes tiny entries for noise, so it works at a larger magnitude.
        into, out = by_row * 2.0**30, by_column * 2.0**-30
        plain.solve = lambda r: solve(r * into, False) * out
        back_into = by_column / _floats(transposed.system.scales) * 2.0**30
        back_out = by_row * _floats(system.scales) * 2.0**-30
        transposed.solve = lambda r: solve(r * back_into, True) * back_out
        self._plain, self._transposed, self._most_bits = plain, transposed, most_bits
        # Solutions of both systems have nearly the same denominator, a divisor of the determinant.
        self._hint = mpz(1)
        _require_regular(plain)

    def solve(self, rhs: Dense, transposed: bool) -> Dense:
        side = self._transposed if transposed else self._plain
        rhs = rhs.integral()
        b = side.system.scaled(rhs)
        expansion = Expansion(side, b)
        hint, bits = self._hint, _SPARE_BITS
        # By Hadamard's inequality no denominator has more bits than all rows together.
        hopeless = 4 * (int(side.widths.sum()) + hint.bit_length() + _SPARE_BITS)
        while bits < hopeless and bits + expansion.whole_bits < self._most_bits:
            expansion.extend(bits)
            known = hint if expansion.bits >= hint.bit_length() + _SPARE_BITS else mpz(1)
            x = expansion.recognise(known)
            if x is not None and side.system.is_solved_by(x, b):
                x = x.reduced()
                self._hint = max(hint, x.denominator)
                return Dense(x.numerators, x.denominator * rhs.denominator)
            if known == 1 < hint:
                bits = min(8 * bits, hint.bit_length() + _SPARE_BITS)
            else:
                bits = expansion.bits + max(128, (bits - known.bit_length()) // 12)
        raise UnsuitableError


def _sides(matrix: Matrix) -> tuple[Orientation, Orientation]:
    """Both orientations in integers, scaled row by row only if one scale makes them too wide."""
    pair = matrix, matrix.transposed
    if matrix.height != matrix.width or not all(np.diff(m.starts).all() for m in pair):
        raise UnsuitableError
    plain, transposed = map(IntegerSystem.uniform, pair)
    if plain is not None and transposed is not None:
        with suppress(UnsuitableError):
            return Orientation(plain), Orientation(transposed)
    return Orientation(IntegerSystem.by_rows(matrix)), Orientation(
        IntegerSystem.by_rows(matrix.transposed)
    )


def _floats(scales: list[mpz]) -> Array:
    is_uniform = scales.count(scales[0]) == len(scales)
    return float(scales[0]) if is_uniform else np.array(scales, dtype=float)


def _require_regular(side: Orientation) -> None:
    """A singular system may be solvable for our right-hand side, but not for a random one."""
    residual = Residual(side, noise(len(side.widths), 0) << np.clip(side.widths - 11, 0, 50))
    bits = 0
    while bits < _PROBE_BITS:
        digits, gain = residual.next_digits()
        residual.subtract(digits, gain)
        bits += gain
