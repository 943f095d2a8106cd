"""Exact numbers out: whole, as decimals, or shortened for a person.

All digits come from GMP, which has no counterpart of Python's limit on `str(int)`.
"""

from __future__ import annotations

from fractions import Fraction

from exactlp.arithmetic.extended import Extended, Infinity
from exactlp.support.gmp import mpq, mpz, num_digits, remove


def exact(value: Extended | Fraction) -> str:
    """Every digit: `3`, `-7/2`, `inf`."""
    if not isinstance(value, Fraction):
        return str(value)
    top = str(mpz(value.numerator))
    return top if value.denominator == 1 else f"{top}/{mpz(value.denominator)}"


def terminating(value: mpq) -> str | None:
    """The value as a decimal with nothing rounded, or None if it has no finite one.

    >>> terminating(mpq(3, 2)), terminating(mpq(1, 10**30)), terminating(mpq(1, 3))
    ('1.5', '1e-30', None)
    """
    if value.denominator == 1 and value.numerator.bit_length() < 50:
        return str(value)
    rest, twos = remove(value.denominator, 2)
    rest, fives = remove(rest, 5)
    if rest != 1:
        return None
    places = int(max(twos, fives))
    return _place_point((value * mpz(10) ** places).numerator, -places)


def rounded(value: Extended | Fraction, digits: int = 15) -> str:
    """The value to so many significant digits, at any magnitude.

    >>> rounded(mpq(-2, 3), 5)
    '-0.66667'
    """
    if isinstance(value, Infinity) or not value:
        return str(value)
    top, bottom = abs(mpz(value.numerator)), mpz(value.denominator)
    # Two guard digits make up for num_digits, which may count one too many.
    exponent = num_digits(top) - num_digits(bottom) - digits - 2
    scale = mpz(10) ** abs(exponent)
    leading = top // (bottom * scale) if exponent > 0 else top * scale // bottom
    surplus = len(str(leading)) - digits
    leading = (leading + 5 * 10 ** (surplus - 1)) // 10**surplus
    return _place_point(-leading if value < 0 else leading, exponent + surplus)


def _place_point(mantissa: mpz, exponent: int) -> str:
    """Write mantissa·10^exponent, positionally unless that takes a run of zeros."""
    sign, whole = "-" if mantissa < 0 else "", str(abs(mantissa))
    digits = whole.rstrip("0")
    point = len(whole) + exponent
    if not -5 < point <= max(15, len(digits)):
        return f"{sign}{digits[0]}{'.' if digits[1:] else ''}{digits[1:]}e{point - 1}"
    if point <= 0:
        return f"{sign}0.{'0' * -point}{digits}"
    if point >= len(digits):
        return sign + digits.ljust(point, "0")
    return f"{sign}{digits[:point]}.{digits[point:]}"


def shortened(value: Extended | Fraction) -> str:
    """The fraction, with the middle of a long numerator or denominator left out.

    >>> shortened(mpq(1, 3**200))
    '1/26561398...99044001 (96 digits)'
    """
    return "/".join(
        part if len(part) <= 40 else f"{part[:8]}...{part[-8:]} ({len(part.lstrip('-'))} digits)"
        for part in exact(value).split("/")
    )


def readable(value: Extended | Fraction, whole: bool = False) -> str:
    """The fraction and, unless it is a short integer, its decimal: `3/2 = 1.5`, `1/3 ≈ 0.333…`."""
    text = exact(value) if whole else shortened(value)
    if "/" not in text and len(text) <= 16:
        return text
    decimal = rounded(value)
    return f"{text} {'=' if mpq(decimal) == value else '≈'} {decimal}"
