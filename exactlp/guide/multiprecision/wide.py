"""Doubles with exponents of any size: what long floats are rounded to."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from exactlp.linalg.kernel import Array
from exactlp.support.gmp import mpq

_RANGE = 1000
_SWEEPS = 12


class WideFloats(NamedTuple):
    """An array of mantissas·2^exponents. A mantissa is 0, infinite, or from ½ to 1 in size."""

    mantissas: Array
    exponents: Array

    @staticmethod
    def of(floats: Array, exponents: Array | int = 0) -> WideFloats:
        mantissas, own = np.frexp(floats)
        return WideFloats(mantissas, own + exponents)

    def at(self, index: Any) -> WideFloats:
        return WideFloats(self.mantissas[index], self.exponents[index])

    def negative_logs(self) -> Array:
        """log₂ of the size of each negative number, and −∞ for the others."""
        is_negative = self.mantissas < 0
        logs = np.log2(np.where(is_negative, -self.mantissas, 1)) + self.exponents
        return np.where(is_negative, logs, -np.inf)

    def exact(self, index: int) -> mpq:
        return mpq(*self.mantissas[index].as_integer_ratio()) * mpq(2) ** int(self.exponents[index])

    def doubles(self, shifts: Array | int = 0) -> Array:
        """The numbers times 2^shifts. One that is out of range keeps only its sign."""
        return np.ldexp(self.mantissas, (self.exponents + shifts).clip(-_RANGE, _RANGE))

    def middle(self, shifts: Array) -> int:
        """The exponent halfway between the extremes of the numbers times 2^shifts."""
        exponents = (self.exponents + shifts)[np.isfinite(self.mantissas) & (self.mantissas != 0)]
        return int(exponents.min() + exponents.max()) // 2 if len(exponents) else 0

    def units(self) -> tuple[Array, Array]:
        """Exponents r and c of a matrix's rows and columns, so that entry ij is near 2^(rᵢ − cⱼ).

        They are fitted by least squares, which the units of the input do not affect.
        """
        used = (self.mantissas != 0).astype(float)
        logs = self.exponents * used
        row_sums, column_sums = logs.sum(axis=1), logs.sum(axis=0)
        row_counts, column_counts = used.sum(axis=1).clip(1), used.sum(axis=0).clip(1)
        c = np.zeros(len(column_sums))
        for _ in range(_SWEEPS):  # `einsum` uses no BLAS, whose threads would vary the result.
            r = (row_sums + np.einsum("ij,j->i", used, c)) / row_counts
            c = (np.einsum("i,ij->j", r, used) - column_sums) / column_counts
        return np.rint(r).astype(np.intc), np.rint(c).astype(np.intc)
