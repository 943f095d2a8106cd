"""The revised simplex method's view: B, then B⁻¹ with y, then the prices of the other columns.

Of B⁻¹A it shows only what a step needs: the entering column, or in a dual step the leaving row.
"""

from __future__ import annotations

from exactlp.display.layouts.tabular import (
    Convention,
    Place,
    Sheet,
    Tabular,
    difference,
    ratio_cell,
)
from exactlp.display.spelling import unused
from exactlp.display.style import Style
from exactlp.display.table import Table, TableRow


class Revised(Tabular):
    noun = "Basis"

    def __init__(self, convention: Convention, objective_row: Place | None) -> None:
        self.cost_sign = -1 if convention == "z-c" else 1
        self._place = objective_row or "last"

    def parts(self, style: Style, sheet: Sheet) -> list[Table | str]:
        return [_basis(style, sheet), self._inverse(style, sheet), self._prices(style, sheet)]

    def _inverse(self, style: Style, sheet: Sheet) -> Table:
        number, ratios, entering = style.amount, sheet.row_ratios, sheet.entering
        head = [[_inverse(style)], [f"({i})" for i in sheet.basis]]
        head.append([style.indexed("c", "B"), style.indexed("x", "B")])
        prices = [[_multipliers(style, sheet)], [number(y) for y in sheet.multipliers]]
        prices.append(["", number(sheet.value)])
        body = {
            name: [
                [style.name(name)],
                [number(a) for a in row],
                [number(sheet.costs[name]), number(sheet.sides[name])],
            ]
            for name, row in sheet.inverse.items()
        }
        variables = [[""] * len(group) for group in head]
        if ratios is not None and entering is not None:
            head.append([style.name(entering), style.label("Ratio")])
            prices.append(["", ""])
            variables.append([entering, ""])
            for name, groups in body.items():
                groups.append([number(sheet.rows[name][entering]), ratio_cell(style, ratios, name)])
        sections = [[TableRow(head)], [TableRow(groups, name) for name, groups in body.items()]]
        sections.insert(1 if self._place == "first" else 2, [TableRow(prices)])
        return Table(sections, variables, entering, sheet.leaving)

    def _prices(self, style: Style, sheet: Sheet) -> Table:
        names = [name for name in sheet.costs if name not in sheet.rows]
        number, costs, reduced = style.amount, sheet.costs, sheet.reduced

        def row(label: str, cells: list[str], basic: str | None = None) -> TableRow:
            return TableRow([[label], cells], basic)

        sections = [
            [row(style.label("Nonbasic"), [style.name(j) for j in names])],
            [
                row(style.indexed("c", "j"), [number(costs[j]) for j in names]),
                row(style.indexed("z", "j"), [number(costs[j] - reduced[j]) for j in names]),
                row(
                    self.cost_row(style, sheet),
                    [number(reduced[j] * self.cost_sign) for j in names],
                ),
            ],
        ]
        ratios, leaving = sheet.column_ratios, sheet.leaving
        if ratios is not None and leaving is not None:
            entries = [number(sheet.rows[leaving][j]) for j in names]
            tests = [ratio_cell(style, ratios, j) for j in names]
            sections.append(
                [row(style.name(leaving), entries, leaving), row(style.label("Ratio"), tests)]
            )
        return Table(sections, [[""], names], sheet.entering, leaving)

    def cost_row(self, style: Style, sheet: Sheet) -> str:
        return difference(style, self.cost_sign)

    def derivation(self, style: Style, sheet: Sheet) -> list[str]:
        math, indexed = style.math, style.indexed
        inverse, y, column = _inverse(style), _multipliers(style, sheet), indexed("A", "j")
        values = math(f"{indexed('x', 'B')} = {inverse} {style.name('b')}")
        multipliers = math(f"{y} = {indexed('c', 'B')} {inverse}")
        prices = math(f"{indexed('z', 'j')} = {y} {column}")
        return [
            f"Here {values}, with {math(style.name(sheet.objective))} below it, {multipliers} and "
            f"{prices}. The ratio test uses the entries of {math(f'{inverse} {column}')}."
        ]


def _basis(style: Style, sheet: Sheet) -> Table:
    head = TableRow([[style.name("B")], [style.name(name) for name in sheet.rows]])
    body = [
        TableRow([[f"({i})"], [style.amount(a) for a in row]]) for i, row in sheet.basis.items()
    ]
    return Table([[head], body])


def _inverse(style: Style) -> str:
    return style.name("B") + "⁻¹"


def _multipliers(style: Style, sheet: Sheet) -> str:
    """y, unless a variable is called so."""
    return style.name(unused(["y", "π"], sheet.costs))
