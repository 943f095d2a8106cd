"""Gomory's cuts from a row  x + Σ entries[v]·v = side,  where x is an integer and each v ≥ 0.

A cut is  Σ terms[v]·v ≥ side.  Every integer point meets it, and the row's own point does not.
"""

from __future__ import annotations

from collections.abc import Container, Mapping
from typing import NamedTuple

from exactlp.support.gmp import mpq


class GomoryCut(NamedTuple):
    terms: dict[str, mpq]
    side: mpq

    def times(self, factor: mpq) -> GomoryCut:
        return GomoryCut({name: a * factor for name, a in self.terms.items()}, self.side * factor)


def fractional_cut(entries: Mapping[str, mpq], side: mpq) -> GomoryCut:
    """The fractional parts of the row. It holds if all its variables are integers."""
    return GomoryCut({name: a % 1 for name, a in entries.items() if a % 1}, side % 1)


def mixed_cut(entries: Mapping[str, mpq], side: mpq, integers: Container[str]) -> GomoryCut:
    """Either x is at most ⌊side⌋, or it is at least ⌈side⌉; this holds in both cases.

    The entry of an integer variable may first be moved by a whole number, to where it counts least.
    """
    f = side % 1

    def weight(a: mpq) -> mpq:
        return a if a >= 0 else a * f / (f - 1)

    terms = {
        name: min(weight(a % 1), weight(a % 1 - 1)) if name in integers else weight(a)
        for name, a in entries.items()
    }
    return GomoryCut({name: a for name, a in terms.items() if a}, f)


def is_whole(terms: Mapping[str, mpq], constant: mpq, integers: Container[str]) -> bool:
    """Whether Σ terms + constant is an integer wherever these variables are."""
    numbers = [constant, *terms.values()]
    return all(a.denominator == 1 for a in numbers) and all(
        v in integers for v in terms if terms[v]
    )
