"""Which huge bounds stand for infinity. Solvers write a marker for it; other numbers are data."""

from __future__ import annotations

import re

from exactlp.arithmetic.extended import Extended
from exactlp.arithmetic.numbers import Number, extended, nearest_float
from exactlp.support.gmp import mpq

USUAL_INFINITY = mpq(10**30)
DISPUTED = mpq(10**20)
"""From here on, many solvers take any bound for infinite."""

_MARKERS = USUAL_INFINITY, mpq(10**100), mpq(10**308)
_LARGEST_DOUBLE = mpq(2**1024 - 2**971)
_WITH_EXPONENT = re.compile(r"[+-]?([0-9.]+)[eEdD][+-]?[0-9]+")


def threshold(infinity: Number) -> Extended | None:
    """The caller's choice of a size from which every bound is infinite, if there is one."""
    return None if infinity is None else extended(infinity)


def is_marker(text: str, size: mpq, writers_infinity: mpq) -> bool:
    """Whether a number of this size is how some solver writes infinity.

    A solver holds its marker in a double, and prints that with an exponent or with all its digits.
    """
    markers = writers_infinity, *_MARKERS
    if not _WITH_EXPONENT.fullmatch(text):
        doubles = [mpq(int(nearest_float(marker))) for marker in markers]
        return size in (*doubles, _LARGEST_DOUBLE)
    is_largest = abs(size - _LARGEST_DOUBLE) < _LARGEST_DOUBLE / 100
    return is_largest or any(abs(size - marker) < marker / 10**15 for marker in markers)


def is_round(text: str) -> bool:
    """Whether a number is one that people type for infinity, such as 1e40, 5e99 or 9.99e99."""
    match = _WITH_EXPONENT.fullmatch(text)
    return bool(match and re.fullmatch("[1-9]|9+", match[1].replace(".", "").strip("0")))
