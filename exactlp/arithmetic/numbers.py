"""Exact numbers in: from text and from Python values. Inside the package they are `mpq`."""

from __future__ import annotations

import math
import numbers
import re
from collections.abc import Sequence
from fractions import Fraction
from typing import Any, Literal, NamedTuple, TypeAlias

from exactlp.arithmetic.extended import INF, NEG_INF, Extended, Infinity
from exactlp.errors import InputError, quote
from exactlp.support.gmp import mpq, mpz
from exactlp.support.limits import DEFAULT_LIMITS, Limits

Floats: TypeAlias = Literal["decimal", "binary"]
Number: TypeAlias = Any
"""An int, Fraction, mpq, Decimal, str, SymPy rational, or Python or NumPy float."""

ZERO = mpq(0)
ONE = mpq(1)
_NOUGHT = Fraction(0)

_PLAIN = re.compile(r"(?=-?\.?[0-9])(-?[0-9]{0,20})(?:\.([0-9]{0,20}))?")  # The quick, usual case.
_SHAPES = str.maketrans("123456789", "000000000")  # Many numbers have few shapes.
_PLAIN_SHAPE = re.compile(r"-?(?:0+/0+|(?:0+(?:\.0*)?|\.0+)(?:[eE][+-]?00?)?)")
_DECIMAL = re.compile(r"([+-]?)(?=\.?[0-9])([0-9]*)(?:\.([0-9]*))?(?:[eEdD]([+-]?[0-9]+))?")
_INFINITIES = {
    sign + word: value
    for word in ("inf", "infinity", "∞", "oo")
    for sign, value in (("", INF), ("+", INF), ("-", NEG_INF))
}


def parse_number(text: str, limits: Limits = DEFAULT_LIMITS) -> Extended:
    """Read a decimal, a quotient of two, or an infinity.

    >>> parse_number("1e-1") == parse_number("0.1") == parse_number("1/10")
    True
    """
    if match := _PLAIN.fullmatch(text):
        whole, part = match.groups("")
        if len(text) <= limits.digits:
            return mpq(int(whole + part), 10 ** len(part))
    top, slash, bottom = text.partition("/")
    value = _decimal(top, limits)
    divisor = _decimal(bottom, limits) if slash else ONE
    if value is not None and divisor is not None:
        if not divisor:
            raise InputError(f"{quote(text)} divides by zero")
        return value / divisor if slash else value
    if text.lower() in _INFINITIES:
        return _INFINITIES[text.lower()]
    if re.fullmatch(r"[+-]?[0-9.]*,[0-9,.]+([eE][+-]?[0-9]+)?", text):
        raise InputError(f"{quote(text)} has a comma; write a decimal point and no separators")
    raise InputError(f"{quote(text)} is not a number")


def plain_numbers(texts: Sequence[str], limits: Limits) -> list[mpq] | None:
    """The values of many texts at once, or None unless all are ordinary decimals or fractions."""
    joined = " ".join(texts)
    if not joined.isascii() or joined.count(" ") != len(texts) - 1 or limits.exponent < 99:
        return None
    shapes = set(joined.translate(_SHAPES).split(" "))
    if max(map(len, shapes)) > limits.digits or not all(map(_PLAIN_SHAPE.fullmatch, shapes)):
        return None
    try:
        return list(map(mpq, joined.replace("-.", "-0.").split() if "-." in joined else texts))
    except ZeroDivisionError:
        return None


def _decimal(text: str, limits: Limits) -> mpq | None:
    match = _DECIMAL.fullmatch(text)
    if match is None:
        return None
    sign, whole, part, exponent = match.groups("")
    if len(whole) + len(part) > limits.digits:
        raise InputError(limits.exceeded("digits", f"the length of {quote(text)}"))
    shift = -len(part)
    if exponent:
        if abs(mpz(exponent)) > limits.exponent:
            raise InputError(limits.exceeded("exponent", f"the exponent of {quote(text)}"))
        shift += int(mpz(exponent))
    digits = mpz(sign + whole + part)
    return mpq(digits * mpz(10) ** shift) if shift >= 0 else mpq(digits, mpz(10) ** -shift)


def extended(value: Number, floats: Floats = "decimal") -> Extended:
    """Convert any supported number, infinite ones included.

    A float means the decimal that it prints as, unless `floats` is "binary".
    """
    kind = type(value)
    if kind is int:
        return mpq(value)
    if kind is mpq or kind is Infinity:
        return value  # type: ignore[no-any-return]
    if isinstance(value, numbers.Rational):
        return mpq(int(value.numerator), int(value.denominator))
    if isinstance(value, str):
        return parse_number(value.strip())
    if isinstance(value, numbers.Real) and floats == "binary" and math.isfinite(value):
        ratio = value if hasattr(value, "as_integer_ratio") else float(value)
        return mpq(*ratio.as_integer_ratio())
    if isinstance(value, numbers.Number):
        return parse_number(str(value))
    raise InputError(f"{quote(repr(value))} is not a rational number")


def rational(value: Number, floats: Floats = "decimal") -> mpq:
    """Convert any supported finite number."""
    if type(value) is int:
        return mpq(value)
    result = extended(value, floats)
    if isinstance(result, Infinity):
        raise InputError("only a bound may be infinite")
    return result


def rationals(values: Sequence[Number], floats: Floats = "decimal") -> list[mpq]:
    """Convert many finite numbers; sooner than one by one, if all are ints or all are floats."""
    kinds = set(map(type, values))
    if kinds == {int} or (
        kinds == {float} and floats == "binary" and all(map(math.isfinite, values))
    ):
        return list(map(mpq, values))
    is_printed = kinds == {float} and floats == "decimal"
    if is_printed and (decimals := plain_numbers(list(map(repr, values)), DEFAULT_LIMITS)):
        return decimals
    return [rational(value, floats) for value in values]


def bound(value: Number, missing: Infinity, floats: Floats = "decimal") -> Extended:
    """Convert a bound, for which None means that there is none."""
    return missing if value is None else extended(value, floats)


def floor_to(value: mpq, step: mpq) -> mpq:
    """The greatest multiple of the step that is at most the value. A step of 0 rounds nothing."""
    return step * (value // step) if step else value


def ceil_to(value: mpq, step: mpq) -> mpq:
    return -floor_to(-value, step)


def log2(value: mpq | mpz) -> int:
    """log₂ of a nonzero number's magnitude, to within 1."""
    return value.numerator.bit_length() - value.denominator.bit_length()


def check_floats(floats: str) -> None:
    """Refuse a misspelt `floats` argument, which would otherwise mean "decimal"."""
    if floats not in ("decimal", "binary"):
        raise InputError(f"floats is 'decimal' or 'binary', not {quote(str(floats))}")


@numbers.Rational.register
class _LowestTerms(NamedTuple):
    numerator: int
    denominator: int


def coprime_fraction(top: mpz | int, bottom: mpz | int) -> Fraction:
    """Make a Fraction, sparing it the gcd that it takes of anything but a Rational."""
    return Fraction(_LowestTerms(int(top), int(bottom)))  # type: ignore[call-overload,no-any-return]


def fraction(value: mpq) -> Fraction:
    if not value:
        return _NOUGHT
    top, bottom = int(value.numerator), int(value.denominator)
    if bottom == 1:
        return Fraction(top)
    return Fraction(top, bottom) if bottom < 2**60 else coprime_fraction(top, bottom)


def nearest_float(value: Extended | Fraction | float) -> float:
    """Correctly rounded, as Python's division of integers is. What is too large is infinite."""
    if isinstance(value, (float, Infinity)):
        return float(value)
    try:
        return int(value.numerator) / int(value.denominator)
    except OverflowError:
        return math.inf if value > 0 else -math.inf
