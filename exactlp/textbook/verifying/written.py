"""A step of a worked solution, as somebody wrote it.

A tableau, a condensed tableau, a dictionary and a system of equations all come to the same thing: a
list of linear equations, which are the rows, and some margins that speak of the objective.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

from exactlp.arithmetic.big_m import Cost
from exactlp.arithmetic.extended import Extended
from exactlp.arithmetic.numbers import ZERO
from exactlp.formats.textbook import CONSTANT
from exactlp.support.gmp import mpq

Equation: TypeAlias = dict[str, mpq]
"""Σ equation[v]·v = equation[CONSTANT]. What is left out is 0."""

Costs: TypeAlias = Mapping[str, Cost]
"""The function Σ costs[v]·v − costs[CONSTANT]. With that sign, a pivot treats it as a row."""


class WrittenBounds(NamedTuple):
    """An ℓ or u row: each number, and whether it has the star."""

    line: int
    entries: list[tuple[Extended, bool]]


class Row(NamedTuple):
    """lead·name + side·Σ entries[v]·v = entries[CONSTANT].

    A dictionary has its terms across the `=`, so its side is −1. In a full tableau the basic
    variable is among the entries, the lead is 0, and the name is a mere label, which may be "".
    """

    line: int
    name: str
    entries: Mapping[str, mpq]
    lead: mpq = ZERO
    side: int = 1
    bounds: Sequence[Extended] = ()
    value: mpq | None = None
    lines: Mapping[str, int] = {}
    """The line of each entry, if the row spans several."""

    def equation(self) -> Equation:
        equation = {v: a if v == CONSTANT else self.side * a for v, a in self.entries.items() if a}
        if self.lead:
            equation[self.name] = equation.get(self.name, ZERO) + self.lead
        return {name: a for name, a in equation.items() if a}


class Margin(NamedTuple):
    """An objective's row, or another row beside those of the constraints: cj, zj, ratios.

    With a `lead` it is an equation, as a `Row` is. Without, its signs are the writer's to choose.
    A blank cell has no entry.
    """

    line: int
    name: str
    entries: Mapping[str, Cost]
    lead: mpq | None = None
    side: int = 1
    value: mpq | None = None
    is_above: bool = False
    heads: bool = False
    """Whether it stands above the headings, and not only above the rows."""
    beside: Mapping[int, Cost] = {}
    """Its numbers in the side columns, by the position of the column."""
    lines: Mapping[str, int] = {}


class SideColumn(NamedTuple):
    """A column that is no variable's: costs, ratios, check sums or mere numbering."""

    position: int
    """Counted outward: −1 is next to the others on their left, and 1 on their right."""
    heading: str
    cells: list[Cost | None]
    """One for each row."""


@dataclass
class Written:
    """One tableau, dictionary or system of equations."""

    line: int
    rows: list[Row] = field(default_factory=list)
    margins: list[list[Margin]] = field(default_factory=list)
    """For each margin, the ways in which it may line up with the columns."""
    side_columns: list[SideColumn] = field(default_factory=list)
    columns: list[str] | None = None
    """The variables that have a column, if it is a tableau."""
    lower: WrittenBounds | None = None
    upper: WrittenBounds | None = None
    dual: Written | None = None
    """The dual dictionary that goes with it. Where that stands alone, there is nothing else."""
    is_partly_read: bool = False
    """Whether a row or the headings of its table have found no place in it."""

    @property
    def objectives(self) -> list[Margin]:
        """Each margin, lined up in the likeliest way."""
        return [ways[0] for ways in self.margins]

    @property
    def shows_bounds(self) -> bool:
        return bool(self.lower or self.upper or any(row.bounds for row in self.rows))

    @property
    def is_system(self) -> bool:
        """Whether it has equations that are not all solved for a variable."""
        return self.columns is None and not all(row.lead for row in self.rows)

    @property
    def is_dual_alone(self) -> bool:
        return self.dual is not None and not (self.rows or self.margins)

    @property
    def noun(self) -> str:
        return "dictionary" if self.columns is None else "tableau"

    def variables(self) -> list[str]:
        """All that it shows: the columns, and then the basic variables that have none."""
        names = list(self.columns or ())
        if self.columns is None:
            parts: list[Row | Margin] = [*self.rows, *self.objectives]
            names = [name for part in parts for name in part.entries if name != CONSTANT]
        return list(dict.fromkeys(names + [row.name for row in self.rows if row.lead]))
