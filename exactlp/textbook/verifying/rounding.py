"""Telling a rounded number from a wrong one."""

from __future__ import annotations

from collections.abc import Mapping

from exactlp.arithmetic.big_m import Cost, parts
from exactlp.arithmetic.extended import Infinity
from exactlp.arithmetic.numbers import ZERO
from exactlp.support.gmp import mpq
from exactlp.textbook.verifying.faults import WrongNumber

_FLOAT_PLACES = 9
"""A program's floats are right to so many places at least, however many it prints."""


def rounds_to(exact: Cost, shown: Cost, places: int) -> bool:
    """Whether no number with so many places is nearer to the exact one. A tie goes either way."""
    half = mpq(1, 2 * 10 ** min(places, _FLOAT_PLACES))
    return all(abs(a - b) <= half for a, b in zip(parts(exact), parts(shown), strict=True))


class Rounding:
    """Knows the decimal fractions on each line: their sizes, and how many places each shows."""

    def __init__(self, decimals: Mapping[int, Mapping[mpq, int]], is_allowed: bool) -> None:
        self._decimals, self.is_allowed = decimals, is_allowed
        self._most = max((k for line in decimals.values() for k in line.values()), default=None)

    def allowed(self) -> Rounding:
        return Rounding(self._decimals, is_allowed=True)

    def explains(self, wrong: WrongNumber) -> bool:
        """Whether a number is the right one, correctly rounded.

        A whole number in a work with decimals has as many places as any, since zeros get dropped.
        """
        if isinstance(wrong.found, Infinity) or isinstance(wrong.expected, Infinity):
            return False
        for found, exact in zip(parts(wrong.found), parts(wrong.expected), strict=True):
            places = self.places(wrong.line, found)
            if places is None and (found.denominator == 1 or rounds_to(ZERO, found, _FLOAT_PLACES)):
                places = self._most
            if found != exact and (places is None or not rounds_to(exact, found, places)):
                return False
        return True

    def excuses(self, wrong: WrongNumber) -> bool:
        return self.is_allowed and self.explains(wrong)

    def places(self, line: int, number: mpq) -> int | None:
        """Those of a number that stands on this line as a decimal fraction."""
        return self._decimals.get(line, {}).get(abs(number))
