"""CLRS's layout, for variables that all have a lower bound and no other.

     z =      3x1 + x2
    x3 = 30 -  x1 - x2

It shows each variable's distance from that bound, so the constants are the values.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from exactlp.arithmetic.extended import Extended, Infinity
from exactlp.arithmetic.numbers import ZERO
from exactlp.display.layouts.layout import Column, Layout, Line, lit_columns, lit_rows, sum_cells
from exactlp.display.style import Style
from exactlp.linalg.vector import Vector
from exactlp.support.gmp import mpq


class Slack(Layout):
    name = "slack"
    needs_slack_form = True
    shows_bounds = False
    slack_dual_sign = -1  # So that all dual variables are nonnegative.

    def origin(self, lower: Extended) -> mpq:
        return ZERO if isinstance(lower, Infinity) else lower

    def value(self, terms: Mapping[str, mpq], constant: mpq, point: Vector) -> mpq:
        return constant

    def arranged(
        self, columns: list[Column], lines: list[Line], order: Mapping[str, int]
    ) -> tuple[list[Column], list[Line]]:
        """Rows and columns are sorted."""
        objective, *rows = lines
        rows.sort(key=lambda line: order[line.name])
        shown = [self._measured(line) for line in (objective, *rows)]
        return sorted(columns, key=lambda column: order[column.name]), shown

    def _measured(self, line: Line) -> Line:
        value = line.value
        if line.bounds:
            value -= self.origin(line.bounds[0])
        return Line(line.name, None, line.terms, value, value)

    def suited(self, style: Style, numbers: Iterable[Extended]) -> Style:
        """CLRS always writes fractions."""
        return style.varied(decimals=False)

    def grid(
        self,
        style: Style,
        columns: list[Column],
        lines: list[Line],
        entering: str | None,
        leaving: str | None,
    ) -> str:
        cells = []
        for line in lines:
            body = sum_cells(style, columns, line)
            if not any(body):
                body[0] = "0"
            cells.append([style.name(line.name), "=", *body])
        names = [column.name for column in columns]
        lit = lit_rows(lines, leaving, top=0), lit_columns(names, entering, left=3)
        return style.grid(cells, "r" * len(cells[0]), *lit)

    def summary(self, style: Style, columns: list[Column], lines: list[Line]) -> list[str]:
        """CLRS's (N, B, A, b, c, v), in which A holds the negated coefficients."""
        objective, *rows = lines
        nonbasic, basic = [column.name for column in columns], [row.name for row in rows]
        is_numbered = all(name[0] == "x" and name[1:].isdecimal() for name in nonbasic + basic)

        def indices(names: Iterable[str]) -> str:
            return _listed(name[1:] if is_numbered else style.name(name) for name in names)

        def coefficients(line: Line, sign: int) -> str:
            return _listed(style.number(sign * line.terms.get(name, ZERO)) for name in nonbasic)

        parts = {
            "N": indices(nonbasic),
            "B": indices(basic),
            "A": _listed(coefficients(row, -1) for row in rows),
            "b": _listed(style.number(row.constant) for row in rows),
            "c": coefficients(objective, 1),
            "v": style.number(objective.constant),
        }
        equations = ", ".join(style.math(f"{key} = {value}") for key, value in parts.items())
        return [f"Concisely, {equations}."]


def _listed(items: Iterable[str]) -> str:
    return f"({', '.join(items)})"
