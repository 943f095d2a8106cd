"""The numbers of a dictionary, and what a way of putting them on a page has to settle."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping
from typing import Literal, NamedTuple, TypeAlias

from exactlp.arithmetic.extended import Extended
from exactlp.arithmetic.numbers import ZERO
from exactlp.display.style import Style
from exactlp.linalg.vector import Vector
from exactlp.status import Tag
from exactlp.support.gmp import mpq

LayoutName: TypeAlias = Literal["general", "slack"]


class Column(NamedTuple):
    name: str
    lower: Extended
    upper: Extended
    tag: Tag


class Line(NamedTuple):
    """name = constant + Σ terms = value. The objective has no bounds."""

    name: str
    bounds: tuple[Extended, Extended] | None
    terms: Mapping[str, mpq]
    constant: mpq
    value: mpq


class Layout(ABC):
    """Wherever showing or verifying depends on the layout, it asks this object.

    Of the lines that the methods take, the first is the objective's.
    """

    name: LayoutName
    needs_slack_form: bool
    """Whether a run is that of the problem's slack form, and not of the problem as it stands."""
    shows_bounds: bool
    """Whether a page has the bounds, and so says at which one a variable rests."""
    slack_dual_sign: int
    """The sign with which the dual variable of a slack is written: 1 for y, and −1 for −y."""

    @abstractmethod
    def origin(self, lower: Extended) -> mpq:
        """The value from which a variable with this lower bound is measured."""

    @abstractmethod
    def value(self, terms: Mapping[str, mpq], constant: mpq, point: Vector) -> mpq:
        """The value that a line with these numbers stands for, at the dictionary's point."""

    @abstractmethod
    def arranged(
        self, columns: list[Column], lines: list[Line], order: Mapping[str, int]
    ) -> tuple[list[Column], list[Line]]:
        """A dictionary's numbers as they are shown. `order` numbers all variables and slacks."""

    @abstractmethod
    def suited(self, style: Style, numbers: Iterable[Extended]) -> Style:
        """The style in which these numbers are written: with decimals, or with fractions."""

    @abstractmethod
    def grid(
        self,
        style: Style,
        columns: list[Column],
        lines: list[Line],
        entering: str | None,
        leaving: str | None,
    ) -> str:
        """The grid, with the entering column and the leaving row highlighted."""

    @abstractmethod
    def summary(self, style: Style, columns: list[Column], lines: list[Line]) -> list[str]:
        """Any sentences that restate the dictionary below its grid."""


def sum_cells(style: Style, columns: list[Column], line: Line) -> list[str]:
    """A line's right-hand side: a cell for the constant, then a sign and a term for each column."""
    terms = [(line.terms.get(column.name, ZERO), style.name(column.name)) for column in columns]
    return style.cells(line.constant, terms)


def lit_rows(lines: list[Line], leaving: str | None, top: int) -> list[int]:
    """Where the leaving row is in a grid that has `top` rows above the objective's."""
    return [top + i for i, line in enumerate(lines[1:], 1) if line.name == leaving]


def lit_columns(names: Iterable[str], entering: str | None, left: int) -> list[int]:
    """Where the entering column's two cells are, if `left` cells come before the first column's."""
    for j, name in enumerate(names):
        if name == entering:
            return [left + 2 * j, left + 2 * j + 1]
    return []
