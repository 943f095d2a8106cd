"""gmpy2's long floats as the arithmetic of a sparse LU. The current context has their precision.

A difference that cancels half of all bits counts as 0. That is sound while the factorisation loses
fewer than half, which `lost_bits` measures.
"""

from __future__ import annotations

import math
import random

from gmpy2 import fma, get_context, get_exp, mpfr

from exactlp.linalg.lu import LU, Entries

_PIVOT_BITS = 4  # A pivot is within so many bits of the largest entry in its column.


class LongFloats:
    """An entry of one of these rows is large or small by comparison with the row's largest."""

    def __init__(self, precision: int, rows: dict[int, Entries]) -> None:
        self._half = precision // 2
        self._scales = {i: max(map(get_exp, row.values()), default=0) for i, row in rows.items()}

    def add_multiple(self, target: Entries, factor: mpfr, entries: Entries) -> None:
        half = self._half
        for k, entry in entries.items():
            if (old := target.get(k)) is None:
                target[k] = factor * entry
            elif (new := fma(factor, entry, old)) and get_exp(old) - get_exp(new) < half:
                target[k] = new
            else:
                del target[k]

    def times(self, entries: Entries, factor: mpfr) -> Entries:
        return {k: entry * factor for k, entry in entries.items()}

    def product(self, a: mpfr, b: mpfr) -> mpfr:
        return a * b

    def inverse(self, pivot: mpfr) -> mpfr:
        return 1 / pivot

    def pivots(self, column: Entries) -> list[int]:
        sizes = {i: get_exp(entry) - self._scales[i] for i, entry in column.items()}
        least = max(sizes.values()) - _PIVOT_BITS
        return [i for i, size in sizes.items() if size >= least]


def lost_bits(lu: LU, rows: dict[int, Entries]) -> float:
    """The error in solving with these rows for a known random x, in bits above the last place."""
    noise = random.Random(0)
    x = {j: mpfr(1 + noise.random()) / 3 for j in lu.pivots.values()}
    rhs = {i: sum([a * x[j] for j, a in rows[i].items() if j in x]) for i in lu.pivots}
    found = lu.solve(rhs, transposed=False)
    error = max((abs(found.get(j, 0) - value) for j, value in x.items()), default=mpfr(0))
    return get_context().precision + get_exp(error) if error else -math.inf
