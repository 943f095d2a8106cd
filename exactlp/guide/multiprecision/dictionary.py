"""What the simplex method asks of a dictionary in long floats.

Variables and slacks are numbered together, as in a basis. Every answer is rounded to 53 bits, and
is 0 where the precision cannot tell the true number from 0.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple, Protocol

from exactlp.guide.multiprecision.wide import WideFloats
from exactlp.linalg.kernel import Array
from exactlp.support.gmp import mpq

Form = Mapping[int, mpq]
"""The nonzero entries of a vector over the variables and slacks."""


class PrecisionError(Exception):
    """The floats are too short for this basis."""


class BasicSolution(NamedTuple):
    gaps: WideFloats
    """Two rows: value − lower bound and upper bound − value. They count for basic variables."""
    objective: mpq


class Window(NamedTuple):
    """Some rows of a dictionary, or some columns. Lines of zeros across them may be left out."""

    basic: Array
    nonbasic: Array
    entries: WideFloats
    is_whole: bool


class LongDictionary(Protocol):
    """Each method may raise `PrecisionError`."""

    precision: int
    lost_bits: float
    """About how many of those the ill-conditioning of the current basis costs."""

    def move_to(self, is_basic: Array) -> Array:
        """Take this basis or, if it is singular, one near it. Returns which variables are basic."""

    def solution(self, settings: Form) -> BasicSolution:
        """Where these values of the nonbasic variables put the basic ones."""

    def reduced_costs(self, costs: Form) -> WideFloats:
        """The objective in terms of the nonbasic variables."""

    def window(self, wrong: Array) -> Window:
        """A window on the first of these variables, which all violate a bound or all improve."""
