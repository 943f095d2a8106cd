"""The extended reals: the rationals with ∞ and −∞.

As in the slides, ∞·x is ∞, 0 or −∞ as x is positive, zero or negative, and ∞ − ∞ is an error.

>>> INF * 0, -3 * INF, INF + 5
(mpq(0,1), -inf, inf)
"""

from __future__ import annotations

from enum import Enum
from typing import TypeAlias

from exactlp.support.gmp import mpq, mpz


class Infinity(Enum):
    """∞ and −∞. There is one object of each, so `is` compares them."""

    POSITIVE = 1
    NEGATIVE = -1

    def __neg__(self) -> Infinity:
        return NEG_INF if self is INF else INF

    def __abs__(self) -> Infinity:
        return INF

    def __add__(self, other: Operand) -> Infinity:
        if other is -self:
            raise ArithmeticError("∞ − ∞ is undefined")
        return self

    __radd__ = __add__

    def __sub__(self, other: Operand) -> Infinity:
        return self + -other

    def __rsub__(self, other: Operand) -> Infinity:
        return -self + other

    def __mul__(self, other: Operand) -> Extended:
        if other == 0:
            return mpq(0)
        return self if other > 0 else -self

    __rmul__ = __mul__

    def __truediv__(self, other: mpq | mpz | int) -> Extended:
        return self * (1 / mpq(other))

    def __lt__(self, other: Operand) -> bool:
        return self is NEG_INF and other is not NEG_INF

    def __gt__(self, other: Operand) -> bool:
        return self is INF and other is not INF

    def __le__(self, other: Operand) -> bool:
        return self is NEG_INF or other is INF

    def __ge__(self, other: Operand) -> bool:
        return self is INF or other is NEG_INF

    def __float__(self) -> float:
        return float(str(self))

    def __str__(self) -> str:
        return "inf" if self is INF else "-inf"

    __repr__ = __str__


INF = Infinity.POSITIVE
NEG_INF = Infinity.NEGATIVE

Extended: TypeAlias = "mpq | Infinity"
Operand: TypeAlias = "mpq | mpz | int | Infinity"
