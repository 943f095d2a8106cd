"""Dixon's p-adic lifting: indifferent to conditioning and to the length of the entries.

With Bd = r solvable modulo q, each round takes such a digit d and the exact residual
r ← (r − B·d)/q. The digits give x modulo a power of q, from which Euclid's algorithm recovers the
fractions. The ways of finding a digit are in `dixon` and `sparse_dixon`.
"""

from __future__ import annotations

import random
import zlib
from abc import ABC, abstractmethod
from collections.abc import Iterator
from itertools import islice

import numpy as np

from exactlp.linalg.euclid import small_multiplier
from exactlp.linalg.integer_system import IntegerForms, IntegerSystem
from exactlp.linalg.kernel import Array
from exactlp.linalg.vector import Dense
from exactlp.support.gmp import mpz, next_prime
from exactlp.support.watch import checkpoint

PRIME_BITS = 26  # So 2^11 products of residues add up within an int64.
PRIMES_TRIED = 3
_SPARE_BITS = 64


def primes(forms: IntegerForms) -> Iterator[int]:
    """Primes that divide no scale.

    A regular matrix is singular modulo few primes, and these are drawn from its own content.
    """
    noise = random.Random(zlib.crc32(" ".join(map(hex, forms.plain.table)).encode()))
    while True:
        p = int(next_prime(noise.randrange(2 ** (PRIME_BITS - 1), 2**PRIME_BITS - 1000)))
        if all(scale % p for scale in forms.plain.scales + forms.transposed.scales):
            yield p


class PadicLifting(ABC):
    """Solves with a matrix and its transpose, in digits of this base."""

    def __init__(self, forms: IntegerForms, base: mpz) -> None:
        self._forms, self._base = forms, base
        # Solutions of both systems have nearly the same denominator, a divisor of the determinant.
        self._hint = mpz(1)

    @abstractmethod
    def _digits(self, system: IntegerSystem, b: list[mpz], transposed: bool) -> Iterator[Array]:
        """The solution's digits without end, the last place first."""

    def solve(self, rhs: Dense, transposed: bool) -> Dense:
        system, rhs = self._forms.side(transposed), rhs.integral()
        b, bits = system.scaled(rhs), self._base.bit_length()
        coming, digits = self._digits(system, b, transposed), list[Array]()
        # A random combination of the entries most likely has their whole denominator.
        weights = np.array(random.Random(0).choices(range(1, 1 << 16), k=len(b)))
        combined, modulus = mpz(0), mpz(1)
        while True:
            for digit in islice(coming, max(1, 100 // bits, len(digits) // 5)):
                checkpoint(f"lifting: {len(digits) * bits:,} bits")
                digits.append(digit)
                combined += modulus * int(digit @ weights)
                modulus *= self._base
            is_ripe = len(digits) * bits > self._hint.bit_length() + 2 * _SPARE_BITS
            known = self._hint if is_ripe else mpz(1)
            if factor := small_multiplier(combined * known, modulus, known.bit_length()):
                length = _least(combined * known * factor, modulus).bit_length()
                x = _over(known * factor, digits, self._base, length + _SPARE_BITS)
                if x is not None and system.is_solved_by(x, b):
                    x = x.reduced()
                    self._hint = max(self._hint, x.denominator)
                    return Dense(x.numerators, x.denominator * rhs.denominator)


def _over(denominator: mpz, digits: list[Array], base: mpz, length: int) -> Dense | None:
    """The entries over this denominator, or over a small multiple that some of them need.

    No numerator has over `length` bits, so the first digits are enough.
    """
    digits = digits[: 1 + (length + 2 * _SPARE_BITS) // (base.bit_length() - 1)]
    modulus, tops = base ** len(digits), list[mpz]()
    for residue in _join(np.array(digits), base):
        checkpoint()
        top = _least(residue * denominator, modulus)
        if top.bit_length() > length:
            if (factor := small_multiplier(top, modulus, length)) is None:
                return None
            denominator *= factor
            tops = [earlier * factor for earlier in tops]
            top = _least(top * factor, modulus)
        tops.append(top)
    return Dense(tops, denominator)


def _least(value: mpz, modulus: mpz) -> mpz:
    """The residue that is nearest to 0."""
    residue = value % modulus
    return residue if 2 * residue <= modulus else residue - modulus


def _join(digits: Array, base: mpz) -> list[mpz]:
    """Σ digits[k]·base^k for each column, by pairing neighbours."""
    values = digits.astype(object)
    while len(values) > 1:
        checkpoint()
        paired = values[:-1:2] + values[1::2] * np.array(base, dtype=object)
        values = np.concatenate([paired, values[-1:]]) if len(values) % 2 else paired
        base *= base
    return [mpz(value) for value in values[0]]
