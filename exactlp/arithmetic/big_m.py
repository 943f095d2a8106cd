"""Numbers with the M of the Big-M method: a symbol that exceeds every number it is compared with.

M is never given a value. These are polynomials in it, ordered by their leading coefficients.

>>> cost = with_m(mpq(1000), mpq(-1, 1000))
>>> cost < 0, abs(cost) > 10**100, cost - cost
(True, True, mpq(0,1))
"""

from __future__ import annotations

from collections.abc import Iterable
from itertools import zip_longest
from typing import TypeAlias

from exactlp.arithmetic.numbers import ZERO
from exactlp.support.gmp import mpq, mpz


class BigM:
    """Σ coefficients[k]·Mᵏ, in which M does occur: a result without it is a plain rational."""

    def __init__(self, coefficients: Iterable[mpq]) -> None:
        self.coefficients = tuple(coefficients)

    def __neg__(self) -> BigM:
        return BigM(-a for a in self.coefficients)

    def __abs__(self) -> BigM:
        return -self if self < 0 else self

    def __add__(self, other: _Operand) -> Cost:
        pairs = zip_longest(self.coefficients, _coefficients(other), fillvalue=ZERO)
        return with_m(*(a + b for a, b in pairs))

    __radd__ = __add__

    def __sub__(self, other: _Operand) -> Cost:
        return self + -other

    def __rsub__(self, other: _Operand) -> Cost:
        return -self + other

    def __mul__(self, other: _Operand) -> Cost:
        theirs = _coefficients(other)
        product = [ZERO] * (len(self.coefficients) + len(theirs))
        for i, a in enumerate(self.coefficients):
            for j, b in enumerate(theirs):
                product[i + j] += a * b
        return with_m(*product)

    __rmul__ = __mul__

    def __lt__(self, other: _Operand) -> bool:
        if not isinstance(other, BigM | mpq | mpz | int):
            return NotImplemented  # An infinity knows that it is beyond M.
        return _coefficients(self - other)[-1] < 0

    def __gt__(self, other: _Operand) -> bool:
        if not isinstance(other, BigM | mpq | mpz | int):
            return NotImplemented
        return _coefficients(self - other)[-1] > 0

    def __eq__(self, other: object) -> bool:
        return isinstance(other, BigM) and self.coefficients == other.coefficients

    def __hash__(self) -> int:
        return hash(self.coefficients)

    def __repr__(self) -> str:
        return f"with_m({', '.join(map(str, self.coefficients))})"


Cost: TypeAlias = "mpq | BigM"
_Operand: TypeAlias = "BigM | mpq | mpz | int"


def with_m(*coefficients: mpq) -> Cost:
    """a + b·M + …, from a, b, …"""
    degree = max((k for k, a in enumerate(coefficients) if a), default=0)
    return BigM(coefficients[: degree + 1]) if degree else coefficients[0]


def parts(cost: Cost) -> tuple[mpq, mpq]:
    """The a and b of a + b·M."""
    if not isinstance(cost, BigM):
        return cost, ZERO
    plain, factor = cost.coefficients
    return plain, factor


def _coefficients(value: _Operand) -> tuple[mpq, ...]:
    return value.coefficients if isinstance(value, BigM) else (mpq(value),)
