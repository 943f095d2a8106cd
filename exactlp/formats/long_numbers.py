"""Splitting a row's long numbers into short ones, with nothing rounded.

CLP refuses an MPS number with 24 decimal places. CPLEX reads its first 25 characters only, and so
may lose the exponent. Write each long number as head + ε·tail, with 17 digits in the head. Then

    Σ aⱼxⱼ ≤ b    becomes    Σ head(aⱼ)·xⱼ + ε·t ≤ head(b),    Σ tail(aⱼ)·xⱼ − t = tail(b)

for a free variable t. The second row may be split in its turn. A float solver loses nothing that
it would not have lost in rounding.
"""

from __future__ import annotations

from exactlp.arithmetic.extended import Extended, Infinity
from exactlp.arithmetic.numbers import ONE, ZERO, rational
from exactlp.arithmetic.numerals import rounded, terminating
from exactlp.model.problem import Row
from exactlp.support.gmp import mpq

SHORT = 25
LONGEST = 255
"""Longer numbers would take too many rows, and are written whole."""
_HEAD_DIGITS = 17
_EPSILON = mpq(1, 10**_HEAD_DIGITS)


def length(number: Extended) -> int:
    """The characters in a number's decimal, or 0 if it has none."""
    return 0 if isinstance(number, Infinity) else len(terminating(number) or "")


def longest_in(row: Row) -> int:
    return max(map(length, {row.lower, row.upper, *row.terms.values()}))


def split(row: Row, helper: str, name: str) -> tuple[Row, Row]:
    """The heads and the tails of a row that is an equation or has one side."""
    side = rational(row.upper if isinstance(row.lower, Infinity) else row.lower)
    heads = {j: _head(a) for j, a in row.terms.items()}
    tails = {j: (a - heads[j]) / _EPSILON for j, a in row.terms.items() if a != heads[j]}
    rest = side - _head(side)
    return (
        Row(row.name, row.lower - rest, row.upper - rest, {**heads, helper: _EPSILON}),
        Row(name, rest / _EPSILON, rest / _EPSILON, {**tails, helper: -ONE}),
    )


def _head(number: mpq) -> mpq:
    return number if length(number) <= SHORT else mpq(rounded(number, _HEAD_DIGITS))


def joined(heads: Row, tails: Row, helper: str) -> Row:
    """The first row, with the helper replaced by what the second one says that it is."""
    if tails.lower != tails.upper or tails.terms[helper] != -1:
        raise ValueError
    terms = dict(heads.terms)
    factor = terms.pop(helper)
    for j, a in tails.terms.items():
        if j != helper:
            terms[j] = terms.get(j, ZERO) + factor * a
    rest = factor * rational(tails.upper)
    return Row(heads.name, heads.lower + rest, heads.upper + rest, terms)
