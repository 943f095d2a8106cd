"""FLINT's exact solver, for dense matrices with long entries. It is ten times as quick as ours.

A call of it cannot be interrupted, so it gets only systems that cannot take much over a second.
"""

from __future__ import annotations

from itertools import pairwise

import numpy as np
from flint import fmpz_mat, nmod_mat

from exactlp.linalg.integer_system import IntegerForms, IntegerSystem
from exactlp.linalg.kernel import UnsuitableError
from exactlp.linalg.vector import Dense
from exactlp.support.gmp import mpq
from exactlp.support.watch import checkpoint

_PRIME = 2**61 - 1
_MOST_WORK = 3 * 10**8


class FlintSolver:
    def __init__(self, forms: IntegerForms) -> None:
        self._forms, self._matrices = forms, dict[bool, fmpz_mat]()
        size = forms.matrix.height
        if forms.matrix.width != size or size**3 > _MOST_WORK:
            raise UnsuitableError
        if nmod_mat(self._matrix(False), _PRIME).rank() < size:
            raise UnsuitableError  # It is all but surely singular, and another solver says where.

    def _matrix(self, transposed: bool) -> fmpz_mat:
        if transposed not in self._matrices:
            system, size = self._forms.side(transposed), self._forms.matrix.height
            entries = np.zeros((size, size), object)
            entries[np.repeat(np.arange(size), np.diff(system.starts)), system.columns] = (
                system.values()
            )
            self._matrices[transposed] = fmpz_mat(entries.tolist())
        return self._matrices[transposed]

    def solve(self, rhs: Dense, transposed: bool) -> Dense:
        system, rhs = self._forms.side(transposed), rhs.integral()
        b = list(map(int, system.scaled(rhs)))
        if _most_work(system, max(b, key=abs)) > _MOST_WORK:
            raise UnsuitableError
        checkpoint("solving exactly")
        x = self._matrix(transposed).solve(fmpz_mat(len(b), 1, b))
        tops, denominator = Dense.of([mpq(int(value.p), int(value.q)) for value in x.entries()])
        return Dense(tops, denominator * rhs.denominator)


def _most_work(system: IntegerSystem, largest_side: int) -> int:
    """In products of words. Each word of a solution takes a product with the matrix, and a gcd."""
    values, size = system.values(), system.matrix.height
    rows = (values[start:end] for start, end in pairwise(system.matrix.starts))
    row_words = sum(1 + max(map(int.bit_length, row)) // 64 for row in rows)
    solution_words = row_words + largest_side.bit_length() // 64  # By Hadamard's inequality.
    return solution_words * size * (row_words + solution_words)
