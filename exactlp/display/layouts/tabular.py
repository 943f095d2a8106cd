"""The numbers of a simplex tableau, and what a way of putting them on a page has to settle.

These layouts show a dictionary of a problem in equation form, Ax = b with x ≥ 0.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping
from typing import Literal, NamedTuple, TypeAlias

from exactlp.arithmetic.big_m import Cost, parts
from exactlp.display.style import Style
from exactlp.display.table import Table
from exactlp.support.gmp import mpq

Convention: TypeAlias = Literal["z-c", "c-z", "cj-zj"]
"""An objective row of z − c; a zeroth row of c − z, with −z; or rows of cj, zj and cj − zj."""
Place: TypeAlias = Literal["first", "last"]


class Sheet(NamedTuple):
    """One basis B, in numbers. Rows are by basic variable, and no zero is left out."""

    objective: str
    value: Cost
    constant: mpq
    costs: Mapping[str, Cost]
    """c, for every column in order."""
    reduced: Mapping[str, Cost]
    """c − z, where z = yA."""
    rows: Mapping[str, Mapping[str, mpq]]
    """B⁻¹A."""
    sides: Mapping[str, mpq]
    """B⁻¹b."""
    basis: Mapping[int, list[mpq]]
    """B, by the number of the equation."""
    inverse: Mapping[str, list[mpq]]
    multipliers: list[Cost]
    """y = c_B B⁻¹."""
    entering: str | None = None
    leaving: str | None = None
    row_ratios: Mapping[str, mpq] | None = None
    """The ratio test of a primal step, for the rows that take part."""
    column_ratios: Mapping[str, mpq] | None = None
    """That of a dual step."""

    def numbers(self) -> Iterator[mpq]:
        for cost in (self.value, *self.reduced.values()):
            yield from parts(cost)
        for name, row in self.rows.items():
            yield from (*row.values(), self.sides[name])

    def basic_costs(self) -> dict[str, Cost]:
        """The nonzero entries of c_B."""
        return {name: self.costs[name] for name in self.rows if self.costs[name]}


class Tabular(ABC):
    """Wherever the tables or the sentences depend on the layout, they ask this object."""

    noun: str
    """What a heading calls one step."""
    cost_sign: int
    """1 if the objective's row holds c − z, and −1 if it holds z − c."""
    entry_sign = 1
    """1 if the rows hold B⁻¹A, and −1 if they have it on the other side of the equals sign."""
    shows_ratios = True

    @abstractmethod
    def parts(self, style: Style, sheet: Sheet) -> list[Table | str]:
        """The tables or grids, with the entering column and the leaving row highlighted."""

    @abstractmethod
    def cost_row(self, style: Style, sheet: Sheet) -> str:
        """The label of the row that tells whether a basis is optimal."""

    @abstractmethod
    def derivation(self, style: Style, sheet: Sheet) -> list[str]:
        """How that row comes about, said where a phase begins."""


def ratio_cell(style: Style, ratios: Mapping[str, mpq], name: str) -> str:
    """The ratio, or a dash for a row or column that takes no part in the test."""
    return style.number(ratios[name]) if name in ratios else "-"


def difference(style: Style, cost_sign: int) -> str:
    """`cj-zj` or `zj-cj`."""
    cost, price = style.indexed("c", "j"), style.indexed("z", "j")
    return f"{cost}-{price}" if cost_sign > 0 else f"{price}-{cost}"
