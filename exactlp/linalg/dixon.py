"""p-adic lifting on a dense inverse modulo a prime, which limits the size."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice, pairwise

import numpy as np

from exactlp.linalg.integer_system import IntegerForms, IntegerSystem
from exactlp.linalg.kernel import Array, SingularError
from exactlp.linalg.padic import PRIME_BITS, PRIMES_TRIED, PadicLifting, primes
from exactlp.support.gmp import mpz
from exactlp.support.watch import checkpoint

MOST_ROWS = 2000  # Beyond, sums of products could overflow.


class Dixon(PadicLifting):
    def __init__(self, forms: IntegerForms) -> None:
        p, inverse = _invert(forms)
        super().__init__(forms, mpz(p))
        # With row scales R and column scales C, plain is R·M and transposed is C·Mᵀ.
        by_row = np.array([int(scale % p) for scale in forms.plain.scales])
        by_column = np.array([pow(int(scale % p), -1, p) for scale in forms.transposed.scales])
        flipped = (inverse * by_row % p).T * by_column % p
        self._inverses = inverse, np.ascontiguousarray(flipped)

    def _digits(self, system: IntegerSystem, b: list[mpz], transposed: bool) -> Iterator[Array]:
        p, inverse = int(self._base), self._inverses[transposed]
        limbs, shifts, firsts = _split(system)
        residual = np.array([int(value) for value in b], dtype=object)
        while True:
            digit = inverse @ (residual % p).astype(np.int64) % p
            yield digit
            product = np.add.reduceat((limbs @ digit).astype(object) << shifts, firsts)
            residual = (residual - product) // p


def _invert(forms: IntegerForms) -> tuple[int, Array]:
    """A prime, and the inverse modulo it."""
    system, values = forms.plain, forms.plain.values()
    height, width = forms.matrix.height, forms.matrix.width
    rows = np.repeat(np.arange(height), np.diff(system.starts))
    for p in islice(primes(forms), PRIMES_TRIED if height == width else 1):
        table = np.zeros((height, width), dtype=np.int64)
        table[rows, system.columns] = [value % p for value in values]
        pivots = _exchange(table, p)
        if len(pivots) == height == width:
            order = np.array(list(pivots.values()))
            inverse = np.empty_like(table)
            inverse[:, order] = table[order] % p
            return p, inverse
    raise SingularError.beyond(height, width, pivots.values(), pivots)


def _exchange(table: Array, p: int) -> dict[int, int]:
    """Gauss–Jordan in place modulo p. Returns the pivot row of each column that has one."""
    unused = np.ones(len(table), dtype=bool)
    pivots = {}
    for j in range(table.shape[1]):
        checkpoint("inverting modulo a prime")
        column = table[:, j] % p
        candidates = np.flatnonzero(unused & (column != 0))
        if not len(candidates):
            continue
        pivots[j] = i = int(candidates[0])
        unused[i] = False
        table[:, j] = 0
        table[i, j] = 1
        table[i] = table[i] % p * pow(int(column[i]), -1, p) % p
        column[i] = 0
        others = np.flatnonzero(column)
        if 3 * len(others) > len(table):
            table -= np.outer(column, table[i])
        else:
            table[others] -= np.outer(column[others], table[i])
    return pivots


def _split(system: IntegerSystem) -> tuple[Array, Array, Array]:
    """Each row cut into as many rows of short limbs as it needs; their shifts; its first one."""
    values = system.values()
    widths = (sum(map(abs, values[a:b])).bit_length() for a, b in pairwise(system.starts))
    counts = [width // PRIME_BITS + 1 for width in widths]
    firsts = np.cumsum([0, *counts[:-1]])
    limbs = np.zeros((sum(counts), system.matrix.width), dtype=np.int64)
    for i, (first, count) in enumerate(zip(firsts, counts, strict=True)):
        checkpoint()
        span = slice(system.starts[i], system.starts[i + 1])
        rest = np.array(values[span], dtype=object)
        for k in range(count):
            limbs[first + k, system.columns[span]] = (
                rest & (2**PRIME_BITS - 1) if k < count - 1 else rest
            )
            rest >>= PRIME_BITS
    shifts = np.array([k * PRIME_BITS for count in counts for k in range(count)], dtype=object)
    return limbs, shifts, firsts
