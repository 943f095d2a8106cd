"""What can be seen of a matrix before any guess: the length of its numbers, and its shape."""

from __future__ import annotations

from operator import attrgetter

from exactlp.linalg.matrix import Matrix
from exactlp.support.gmp import mpz, remove

_DOUBLE_BITS = 57  # A double is printed with up to 17 digits.
_SAMPLE = 500
_FEW_CELLS, _MOST_CELLS, _CELLS_PER_NONZERO = 20_000, 2_000_000, 12
_LOPSIDED_FROM_NONZEROS = 10_000
# How many times as tall as wide, or as wide as tall. HiGHS copes with more than long floats do.
_RATIO_IN_DOUBLES, _RATIO_IN_LONG_FLOATS = 500, 60


def fits_doubles(A: Matrix) -> bool:
    """Whether a sample of the numbers has only such as a double or a short fraction could be.

    Powers of 2 and 10 only move the point, and scaling takes care of them.
    """
    sample = A.numbers[:: 1 + len(A.numbers) // _SAMPLE]
    parts = [*map(attrgetter("numerator"), sample), *map(attrgetter("denominator"), sample)]
    return not any(_is_long(part) for part in parts if part.bit_length() > _DOUBLE_BITS)


def _is_long(whole: mpz) -> bool:
    return remove(remove(whole, 2)[0], 5)[0].bit_length() > _DOUBLE_BITS


def is_dense(A: Matrix) -> bool:
    """Whether it pays to store every entry of a dictionary."""
    cells = A.height * A.width
    return cells <= max(_FEW_CELLS, min(_CELLS_PER_NONZERO * A.nonzeros, _MOST_CELLS))


def is_lopsided(A: Matrix) -> bool:
    """Whether it pays to solve on a working set of the rows, or of the columns."""
    short, long = sorted([A.height, A.width])
    if A.nonzeros < _LOPSIDED_FROM_NONZEROS or long < _RATIO_IN_LONG_FLOATS * short:
        return False
    return long >= _RATIO_IN_DOUBLES * short or not fits_doubles(A)
