"""Numbers, lists and forms as Coq reads them."""

from __future__ import annotations

from collections.abc import Mapping

from exactlp.arithmetic.numerals import terminating
from exactlp.support.gmp import mpq, mpz


def listing(items: list[str], per_line: int = 4) -> str:
    lines = ("; ".join(items[i : i + per_line]) for i in range(0, len(items), per_line))
    return "[" + ";\n    ".join(lines) + "]"


def integer(value: mpz | int) -> str:
    """Coq reads long numbers much sooner in hexadecimal."""
    return str(mpz(value)) if value.bit_length() < 2000 else f"{int(value):#x}"


def number(value: mpq) -> str:
    decimal = terminating(value)
    if decimal is not None and len(decimal) < 25 and "e" not in decimal:
        return decimal
    return f"{integer(value.numerator)} # {integer(value.denominator)}"


def form(terms: Mapping[str, mpq], variables: Mapping[str, str]) -> str:
    return listing([f"({number(a)}, {variables[name]})" for name, a in terms.items() if a])
