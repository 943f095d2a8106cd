"""Linear forms as a book prints them."""

from __future__ import annotations

from collections.abc import Mapping

from gmpy2 import mpq

from exactlp.errors import printable


def format_terms(terms: Mapping[str, mpq], constant: mpq) -> str:
    """A sum such as `3x1 - x2 + 5`."""
    parts = [(value, printable(name)) for name, value in terms.items()]
    if constant or not parts:
        parts.append((constant, ""))
    text = " ".join(
        f"{'-' if value < 0 else '+'} {'' if abs(value) == 1 and name else abs(value)}"
        f"{' ' if name and value.denominator != 1 else ''}{name}"
        for value, name in parts
    )
    return text[2:] if text[0] == "+" else "-" + text[2:]
