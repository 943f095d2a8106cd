"""Dixon's p-adic lifting: indifferent to conditioning and to the length of the entries.

With B⁻¹ known modulo a prime p, each round takes the digit d = B⁻¹r mod p and the exact residual
r ← (r − B·d)/p. The digits give x modulo a power of p, from which Euclid's algorithm recovers the
fractions. The inverse is dense, which limits the size.
"""

from __future__ import annotations

import random
import zlib
from itertools import pairwise

import numpy as np

from exactlp.linalg.euclid import small_multiplier
from exactlp.linalg.integer_system import IntegerSystem
from exactlp.linalg.kernel import Array, SingularError, UnsuitableError
from exactlp.linalg.matrix import Matrix
from exactlp.linalg.vector import Dense
from exactlp.support.gmp import mpz, next_prime
from exactlp.support.watch import checkpoint

_BITS = 26  # Primes and limbs are below 2^26, so 2^11 products add up within an int64.
_MAX_SIZE = 2000
_PRIMES_TRIED = 3


class Dixon:
    """Solves with a matrix and its transpose from one inverse modulo a prime."""

    def __init__(self, matrix: Matrix) -> None:
        if max(matrix.height, matrix.width) > _MAX_SIZE:
            raise UnsuitableError
        plain, transposed = IntegerSystem.by_rows(matrix), IntegerSystem.by_rows(matrix.transposed)
        self._prime, inverse = _invert(plain, plain.scales + transposed.scales)
        p = self._prime
        # With row scales R and column scales C, plain is R·M and transposed is C·Mᵀ.
        by_row = np.array([int(scale % p) for scale in plain.scales])
        by_column = np.array([pow(int(scale % p), -1, p) for scale in transposed.scales])
        flipped = (inverse * by_row % p).T * by_column % p
        self._sides = (plain, inverse), (transposed, np.ascontiguousarray(flipped))

    def solve(self, rhs: Dense, transposed: bool) -> Dense:
        system, inverse = self._sides[transposed]
        rhs = rhs.integral()
        p, b = self._prime, system.scaled(rhs)
        limbs, shifts, firsts = _split(system)
        residual = np.array([int(value) for value in b], dtype=object)
        digits: list[Array] = []
        while True:
            for _ in range(max(4, len(digits) // 3)):
                checkpoint(f"lifting: {len(digits) * _BITS:,} bits")
                digit = inverse @ (residual % p).astype(np.int64) % p
                product = np.add.reduceat((limbs @ digit).astype(object) << shifts, firsts)
                residual = (residual - product) // p
                digits.append(digit)
            found = _recognise(np.array(digits), p)
            if found is not None and system.is_solved_by(found, b):
                return Dense(found.numerators, found.denominator * rhs.denominator)


def _invert(system: IntegerSystem, scales: list[mpz]) -> tuple[int, Array]:
    """A prime that divides no scale, and the inverse modulo it.

    A regular matrix is singular modulo few primes, and these are drawn from its own content.
    """
    values = system.values()
    height, width = system.matrix.height, system.matrix.width
    noise = random.Random(zlib.crc32(" ".join(map(hex, values)).encode()))
    rows = np.repeat(np.arange(height), np.diff(system.starts))
    failures = 0
    while True:
        p = int(next_prime(noise.randrange(2 ** (_BITS - 1), 2**_BITS - 1000)))
        if not all(scale % p for scale in scales):
            continue
        table = np.zeros((height, width), dtype=np.int64)
        table[rows, system.columns] = [value % p for value in values]
        pivots = _exchange(table, p)
        if len(pivots) == height == width:
            order = np.array(list(pivots.values()))
            inverse = np.empty_like(table)
            inverse[:, order] = table[order] % p
            return p, inverse
        failures += 1
        if failures == _PRIMES_TRIED or height != width:
            used = set(pivots.values())
            raise SingularError(
                [i for i in range(height) if i not in used],
                [j for j in range(width) if j not in pivots],
            )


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
    counts = [width // _BITS + 1 for width in widths]
    firsts = np.cumsum([0, *counts[:-1]])
    limbs = np.zeros((sum(counts), system.matrix.width), dtype=np.int64)
    for i, (first, count) in enumerate(zip(firsts, counts, strict=True)):
        checkpoint()
        span = slice(system.starts[i], system.starts[i + 1])
        rest = np.array(values[span], dtype=object)
        for k in range(count):
            limbs[first + k, system.columns[span]] = (
                rest & (2**_BITS - 1) if k < count - 1 else rest
            )
            rest >>= _BITS
    shifts = np.array([k * _BITS for count in counts for k in range(count)], dtype=object)
    return limbs, shifts, firsts


def _recognise(digits: Array, p: int) -> Dense | None:
    """Guess numerators and their denominator from the rows of p-adic digits."""
    modulus = mpz(p) ** len(digits)
    weights = np.array(random.Random(len(digits)).choices(range(1, 1 << 16), k=digits.shape[1]))
    denominator = small_multiplier(_join((digits @ weights)[:, None], p)[0], modulus)
    if denominator is None:
        return None
    tops: list[mpz] = []
    half = modulus // 2
    for residue in _join(digits, p):
        checkpoint()
        top = (residue * denominator + half) % modulus - half
        if top.bit_length() > modulus.bit_length() // 2 + 8:
            factor = small_multiplier(top, modulus, denominator.bit_length())
            if factor is None:
                return None
            denominator *= factor
            tops = [earlier * factor for earlier in tops]
            top = (top * factor + half) % modulus - half
        tops.append(top)
    return Dense(tops, denominator)


def _join(digits: Array, p: int) -> list[mpz]:
    """Σ digits[k]·p^k for each column, by pairing neighbours."""
    values, base = digits.astype(object), mpz(p)
    while len(values) > 1:
        checkpoint()
        paired = values[:-1:2] + values[1::2] * np.array(base, dtype=object)
        values = np.concatenate([paired, values[-1:]]) if len(values) % 2 else paired
        base *= base
    return [mpz(value) for value in values[0]]
