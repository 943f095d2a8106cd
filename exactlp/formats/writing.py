"""What the MPS and LP writers share."""

from __future__ import annotations

import re

from exactlp.arithmetic.extended import INF, NEG_INF, Extended, Infinity
from exactlp.arithmetic.numerals import terminating
from exactlp.model.names import Namer
from exactlp.model.problem import Problem, Row
from exactlp.support.limits import DEFAULT_LIMITS

LONGEST_NAME = 159
"""CLP crashes on longer names."""


def decimal_text(value: Extended) -> str:
    if isinstance(value, Infinity):
        return "+inf" if value is INF else "-inf"
    text = str(terminating(value))
    digits, _, exponent = text.partition("e")
    if not exponent or abs(int(exponent)) <= DEFAULT_LIMITS.exponent:
        return text
    if value.denominator == 1:
        return str(value)
    sign = "-" if value < 0 else ""
    return sign + "0." + "0" * (-int(exponent) - 1) + re.sub(r"\D", "", digits)


def own_name(problem: Problem, wanted: str) -> str:
    return Namer(item.name for items in (problem.variables, problem.rows) for item in items).fresh(
        wanted
    )


def row_kind(row: Row) -> str:
    if row.lower == row.upper:
        return "E"
    return "L" if row.lower is NEG_INF else "G"
