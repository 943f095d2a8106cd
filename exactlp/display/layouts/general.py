"""The slides' layout, which has all bounds, and a star where each nonbasic variable rests.

ℓ         -2*    0*
u          ∞     6
       ζ = 3x1 - x2 = -6
1 5   w1 = -x1 + x2 =  2
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from exactlp.arithmetic.extended import Extended
from exactlp.arithmetic.numbers import ZERO
from exactlp.display.layouts.layout import Column, Layout, Line, lit_columns, lit_rows, sum_cells
from exactlp.display.style import Style
from exactlp.linalg.vector import Vector
from exactlp.status import Tag
from exactlp.support.gmp import mpq


class General(Layout):
    name = "general"
    needs_slack_form = False
    shows_bounds = True
    slack_dual_sign = 1

    def origin(self, lower: Extended) -> mpq:
        return ZERO

    def value(self, terms: Mapping[str, mpq], constant: mpq, point: Vector) -> mpq:
        return sum((a * point.at(name) for name, a in terms.items()), constant)

    def arranged(
        self, columns: list[Column], lines: list[Line], order: Mapping[str, int]
    ) -> tuple[list[Column], list[Line]]:
        """Rows and columns stay where the pivots have left them."""
        return columns, lines

    def suited(self, style: Style, numbers: Iterable[Extended]) -> Style:
        """The slides write 1.5 where all numbers allow it."""
        return style.suited_to(numbers)

    def grid(
        self,
        style: Style,
        columns: list[Column],
        lines: list[Line],
        entering: str | None,
        leaving: str | None,
    ) -> str:
        cells = _headers(style, columns)
        for line in lines:
            body = sum_cells(style, columns, line)
            if not any(body):
                body[-1] = "0"
            lower, upper = map(style.number, line.bounds) if line.bounds else ("", "")
            name, value = style.name(line.name), style.number(line.value)
            cells.append([lower, upper, " ", name, "=", *body, "=", value])
        names = [column.name for column in columns]
        lit = lit_rows(lines, leaving, top=2), lit_columns(names, entering, left=6)
        return style.grid(cells, "r" * len(cells[0]), *lit)

    def summary(self, style: Style, columns: list[Column], lines: list[Line]) -> list[str]:
        return []


def _headers(style: Style, columns: list[Column]) -> list[list[str]]:
    lower, upper = ["ℓ", "", "", "", "", ""], ["", "u", "", "", "", ""]
    for column in columns:
        low, high = style.number(column.lower), style.number(column.upper)
        lower += ["", style.star(low) if column.tag in (Tag.LOWER, Tag.FIXED) else low]
        upper += ["", style.star(high) if column.tag is Tag.UPPER else high]
    return [[*lower, "", ""], [*upper, "", ""]]
