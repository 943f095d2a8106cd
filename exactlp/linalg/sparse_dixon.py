"""p-adic lifting on a sparse LU. The digits are long, since Python's cost is by operation."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice, pairwise
from operator import mul

import numpy as np

from exactlp.linalg.integer_system import IntegerForms, IntegerSystem
from exactlp.linalg.kernel import Array, SingularError
from exactlp.linalg.lu import LU, Entries
from exactlp.linalg.padic import PRIMES_TRIED, PadicLifting, primes
from exactlp.support.gmp import divexact, mpz

_POWER = 30


class Residues:
    """Integers modulo a power of a prime. A sum is reduced only when it comes to be a factor."""

    def __init__(self, prime: int) -> None:
        self._prime, self.modulus = prime, mpz(prime) ** _POWER

    def add_multiple(self, target: Entries, factor: mpz, entries: Entries) -> None:
        factor %= self.modulus
        for k, entry in entries.items():
            target[k] = target[k] + factor * entry if k in target else factor * entry

    def times(self, entries: Entries, factor: mpz) -> Entries:
        return {k: entry * factor % self.modulus for k, entry in entries.items()}

    def product(self, a: mpz, b: mpz) -> mpz:
        return a * b % self.modulus

    def inverse(self, pivot: mpz) -> mpz:
        return pow(pivot, -1, self.modulus)

    def pivots(self, column: Entries) -> list[int]:
        return [i for i, entry in column.items() if entry % self._prime]


class SparseDixon(PadicLifting):
    """`budget` caps the multiplications of the factorisation."""

    def __init__(self, forms: IntegerForms, budget: float) -> None:
        plain, (height, width) = forms.plain, (forms.matrix.height, forms.matrix.width)
        for prime in islice(primes(forms), PRIMES_TRIED if height == width else 1):
            self._residues = Residues(prime)
            self._lu = LU(dict(enumerate(_rows(plain))), self._residues, budget)
            if len(self._lu.pivots) == height == width:
                super().__init__(forms, self._residues.modulus)
                return
        raise SingularError.beyond(height, width, self._lu.pivots, self._lu.pivots.values())

    def _digits(self, system: IntegerSystem, b: list[mpz], transposed: bool) -> Iterator[Array]:
        # With row scales R and column scales C, the LU is of R·M, and the transposed system C·Mᵀ.
        ones, q = [mpz(1)] * len(b), self._base
        into = list(map(self._residues.inverse, system.scales)) if transposed else ones
        out, rows = self._forms.plain.scales if transposed else ones, list(_rows(system))
        while True:
            x = self._lu.solve(dict(enumerate(map(mul, b, into))), transposed)
            digit = [x[k] * scale % q for k, scale in enumerate(out)]
            yield np.array(digit, dtype=object)
            products = (sum(map(mul, row.values(), map(digit.__getitem__, row))) for row in rows)
            b = [divexact(rest - product, q) for rest, product in zip(b, products, strict=True)]


def _rows(system: IntegerSystem) -> Iterator[Entries]:
    entries = zip(system.matrix.columns, map(mpz, system.values()), strict=True)
    return (dict(islice(entries, end - start)) for start, end in pairwise(system.matrix.starts))
