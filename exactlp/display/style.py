"""Names, numbers, sums, aligned grids and ruled tables as text. `markup` has the other styles.

Whatever shows mathematics is written once, against a `Style`. Only `name` and `words` ever see
a user's text, so only they need to escape it.
"""

from __future__ import annotations

import json
from collections.abc import Container, Iterable, Mapping, Sequence
from copy import copy
from typing import TypeAlias, TypeVar

from exactlp.arithmetic.big_m import BigM, parts
from exactlp.arithmetic.extended import INF, Extended, Infinity
from exactlp.arithmetic.numbers import ZERO
from exactlp.arithmetic.numerals import terminating
from exactlp.display.spelling import is_plain
from exactlp.display.table import Table
from exactlp.errors import printable
from exactlp.support.gmp import mpq

Cells = Sequence[Sequence[str]]
Amount: TypeAlias = "Extended | BigM"
_Self = TypeVar("_Self", bound="Style")

_SPELLINGS = str.maketrans({
    "≈": "~", "≤": "<=", "≥": ">=", "−": "-", "∞": "inf", "×": "*", "⇒": "=>", "│": "|",
    "ℓ": "l", "ζ": "zeta", "η": "eta", "ξ": "xi", "⁺": "^+", "⁻": "^-", "¹": "1", "π": "pi",
    "├": "+", "└": "`", "─": "-",
})  # fmt: skip


class Style:
    """Plain text that the textbook reader reads back."""

    def __init__(self, decimals: bool = False, big_m: str = "M") -> None:
        self.decimals, self.big_m = decimals, big_m

    def suited_to(self: _Self, numbers: Iterable[Extended], places: int = 2) -> _Self:
        """This style with decimals, if so few places write all these numbers; else fractions."""
        unit = 10**places
        decimals = all(isinstance(n, Infinity) or (n * unit).denominator == 1 for n in numbers)
        return self.varied(decimals, self.big_m)

    def varied(self: _Self, decimals: bool = False, big_m: str = "M") -> _Self:
        """A style of this kind with other settings."""
        other = copy(self)
        other.decimals, other.big_m = decimals, big_m
        return other

    def words(self, text: str) -> str:
        return printable(text)

    def math(self, formula: str) -> str:
        """A formula within a sentence."""
        return formula

    def name(self, name: str) -> str:
        return name if is_plain(name) else quoted(name)

    def label(self, text: str) -> str:
        """Words of ours within mathematics, such as the heading of a column."""
        return text

    def indexed(self, letter: str, index: str) -> str:
        """A symbol of ours, such as cj."""
        return letter + index

    def number(self, value: Extended) -> str:
        if isinstance(value, Infinity):
            return "∞" if value is INF else "-∞"
        decimal = terminating(value) if self.decimals else None
        if decimal is not None and "e" not in decimal:
            return decimal
        if value.denominator == 1:
            return str(value)
        size = self.quotient(str(abs(value.numerator)), str(value.denominator))
        return "-" + size if value < 0 else size

    def amount(self, value: Amount) -> str:
        """A number that may have M: `7M-4` or `2-M/3`. As one word it stays one cell of a table."""
        if not isinstance(value, BigM):
            return self.number(value)
        plain, factor = parts(value)
        size, symbol = abs(factor), self.name(self.big_m)
        if self.decimals or size.denominator == 1:
            multiple = self.term(size, symbol)
        else:
            multiple = self.quotient(self.term(mpq(size.numerator), symbol), str(size.denominator))
        if factor < 0:
            multiple = "-" + multiple
        if not plain:
            return multiple
        if plain < 0:
            return multiple + self.number(plain)
        if factor < 0:
            return self.number(plain) + multiple
        return f"{multiple}+{self.number(plain)}"

    def quotient(self, top: str, bottom: str) -> str:
        return f"{top}/{bottom}"

    def factor(self, value: Amount) -> str:
        """A number that is to multiply something: in parentheses if it is a sum."""
        is_sum = isinstance(value, BigM) and all(parts(value))
        return f"({self.amount(value)})" if is_sum else self.amount(value)

    def term(self, size: Amount, symbol: str) -> str:
        """A positive number times a symbol, which is already in this style and may be empty."""
        if size == 1 and symbol:
            return symbol
        number = self.factor(size)
        runs_on = isinstance(size, BigM) or "/" in number or "e" in number
        if symbol and (runs_on or symbol.startswith(("e", "E", '"'))):
            return f"{number} {symbol}"
        return number + symbol

    def signed(self, terms: Iterable[tuple[Amount, str]]) -> list[tuple[str, str]]:
        """The sign and the rest of each term: both empty for a zero, and no sign for the first."""
        cells, is_first = [], True
        for value, symbol in terms:
            if value == 0:
                cells.append(("", ""))
                continue
            term = self.term(-value if value < 0 else value, symbol)
            if is_first and not symbol:
                cells.append(("", self.amount(value)))
            elif is_first:
                cells.append(("", "-" + term if value < 0 else term))
            else:
                cells.append(("-" if value < 0 else "+", term))
            is_first = False
        return cells

    def cells(self, constant: Amount, terms: Iterable[tuple[Amount, str]]) -> list[str]:
        """A sum for a grid: a cell for the constant, then one for each sign and each term."""
        (_, first), *pairs = self.signed([(constant, ""), *terms])
        return [first, *(cell for pair in pairs for cell in pair)]

    def joined(self, terms: Iterable[tuple[Amount, str]]) -> str:
        return " ".join(part for pair in self.signed(terms) for part in pair if part) or "0"

    def sum(self, terms: Mapping[str, Amount], constant: mpq = ZERO) -> str:
        """A sum such as `3x1 - x2 + 5`."""
        return self.joined([*((a, self.name(name)) for name, a in terms.items()), (constant, "")])

    def twigs(self, lines: str) -> str:
        """What leads to an entry of an outline, with three characters for each level."""
        return lines

    def star(self, cell: str) -> str:
        return cell + "*"

    def grid(
        self,
        cells: Cells,
        aligns: str,
        rows: Container[int] = (),  # noqa: ARG002
        columns: Container[int] = (),  # noqa: ARG002
    ) -> str:
        """Cells in columns aligned l or r. Markup highlights the given rows and columns."""
        widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
        return "\n".join(
            " ".join(
                cell.ljust(width) if align == "l" else cell.rjust(width)
                for cell, width, align in zip(row, widths, aligns, strict=True)
                if width
            ).rstrip()
            for row in cells
        )

    def table(self, table: Table) -> str:
        """A ruled table, with its pivot in brackets."""
        cells = [
            [f"[{cell.text}]" if cell.is_pivot else f" {cell.text} " for cell in row]
            for row in table.cells()
        ]
        widths = [max(map(len, column)) for column in zip(*cells, strict=True)]

        def line(row: Sequence[str], bar: str) -> str:
            text = row[0].ljust(widths[0])
            for j in range(1, len(row)):
                text += (bar if j in table.bars else "") + row[j].rjust(widths[j])
            return text[1:].rstrip()

        lines = []
        for i, row in enumerate(cells):
            if i in table.rules:
                lines.append(line(["-" * width for width in widths], "+"))
            lines.append(line(row, "|"))
        return "\n".join(lines)


def series(items: Iterable[str]) -> str:
    """`a, b and c`."""
    *most, last = items
    return f"{', '.join(most)} and {last}" if most else last


def quoted(name: str) -> str:
    """Any name as a JSON string of printable characters."""
    return json.dumps(name, ensure_ascii=not name.isprintable())


def spelled(text: str) -> str:
    """The text with our own signs in ASCII."""
    return text.translate(_SPELLINGS)
