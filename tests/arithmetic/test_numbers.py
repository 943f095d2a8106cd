from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
import sympy

from exactlp import INF, InputError
from exactlp.arithmetic.numbers import extended, parse_number, rational
from exactlp.arithmetic.numerals import readable, rounded, terminating
from exactlp.support.gmp import mpq

TENTHS = [0.1, "0.1", "1e-1", "1/10", " .1 ", "1D-1", Decimal("0.1"), Fraction(1, 10), mpq(1, 10)]


@pytest.mark.parametrize(
    "value", [*TENTHS, sympy.Rational(1, 10), np.float64(0.1), np.float32(0.1)]
)
def test_a_tenth(value):
    assert rational(value) == mpq(1, 10)


def test_binary_floats():
    assert rational(0.1, "binary") == Fraction(0.1)
    assert rational(np.float32(0.1), "binary") == Fraction(float(np.float32(0.1)))
    assert rational(Decimal("0.1"), "binary") == mpq(1, 10)
    assert extended(-np.inf, "binary") is -INF


@pytest.mark.parametrize("floats", ["decimal", "binary"])
@pytest.mark.parametrize(
    "value",
    [
        float("nan"),
        "nan",
        "",
        "-",
        ".",
        "1x",
        "1/0",
        "1_0",
        "١",
        "1,5",
        "1e99999",
        None,
        1j,
        np.inf,
    ],
)
def test_what_is_no_rational(value, floats):
    with pytest.raises(InputError):
        rational(value, floats)


def test_long_numbers():
    assert parse_number("1" + "0" * 9000) == 10**9000


def test_the_slides_conventions_for_infinity():
    assert (INF * 0, INF * mpq(2), mpq(-2) * INF, INF + INF, 1 - INF) == (0, INF, -INF, INF, -INF)
    assert -INF < mpq(-(10**400)) < Fraction(1) < INF
    with pytest.raises(ArithmeticError):
        INF - INF


@pytest.mark.parametrize(
    ("value", "text"),
    [
        ("999/1000", "1"),
        ("-1/3", "-0.33"),
        ("1234", "1200"),
        ("1e400", "1e400"),
        ("15e-9", "1.5e-8"),
    ],
)
def test_rounding(value, text):
    assert rounded(rational(value), 2) == text


def test_terminating_decimals_read_back():
    for value in (
        mpq(a, b) * mpq(10) ** e for a in (1, -7, 120) for b in (1, 8, 25) for e in range(-25, 25)
    ):
        assert parse_number(terminating(value)) == value


def test_readable_says_whether_the_decimal_is_exact():
    assert [readable(mpq(3, n)) for n in (1, 2, 9)] == ["3", "3/2 = 1.5", "1/3 ≈ 0.333333333333333"]
