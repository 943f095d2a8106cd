"""The number types: GMP's or, where gmpy2 cannot be had, as in a browser, Python's own."""

from __future__ import annotations

import math
import operator
import sys
from fractions import Fraction
from importlib.util import find_spec
from itertools import count
from typing import TYPE_CHECKING

__all__ = ["divexact", "gcd", "lcm", "mpq", "mpz", "next_prime", "num_digits", "remove"]

if TYPE_CHECKING or find_spec("gmpy2"):
    from gmpy2 import divexact, gcd, lcm, mpq, mpz, next_prime, num_digits, remove
else:
    mpq, mpz, gcd, lcm, divexact = Fraction, int, math.gcd, math.lcm, operator.floordiv
    sys.set_int_max_str_digits(0)  # An exact answer may have any number of digits.

    def next_prime(start: int) -> int:
        """By trial division, as only primes of one word are wanted."""
        return next(n for n in count(start + 1) if all(n % d for d in range(2, math.isqrt(n) + 1)))

    def num_digits(value: int) -> int:
        return len(str(abs(value)))

    def remove(value: int, factor: int) -> tuple[int, int]:
        """The value without its powers of the factor, and their number."""
        times = 0
        while value % factor == 0:
            value, times = value // factor, times + 1
        return value, times
