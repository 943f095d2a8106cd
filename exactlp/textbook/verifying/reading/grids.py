"""Telling where one grid of numbers ends and the next begins."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby, pairwise, takewhile
from operator import itemgetter
from typing import NamedTuple

from exactlp.formats.textbook import PlainLine
from exactlp.textbook.verifying.reading.cells import Cell
from exactlp.textbook.verifying.reading.cutting import Cells, cells_of
from exactlp.textbook.verifying.reading.lines import (
    as_heading,
    is_row,
    may_head,
    with_indices,
    with_remark,
)
from exactlp.textbook.verifying.reading.notation import Notation
from exactlp.textbook.verifying.reading.page import Sentence
from exactlp.textbook.verifying.reading.rejoining import length, may_have_mixed_numbers, rejoined

_MOST_MARGINS = 5


class GridLine(NamedTuple):
    number: int
    cells: list[Cell]
    is_aligned: bool
    text: str
    order: int
    """Its place among the plain lines."""

    @property
    def labels(self) -> list[str]:
        return [cell.name for cell in self.cells if cell.name]

    def lines_of(self, keys: Sequence[str | None]) -> dict[str, int]:
        """If it spans lines, that of each of its numbers. `keys` names them, in their order."""
        lines = [cell.line for cell in self.cells if cell.value is not None]
        pairs = zip(keys, lines, strict=False) if len(keys) == len(lines) else ()
        return {key: line for key, line in pairs if key is not None and line}


@dataclass
class Grid:
    """Lines of numbers that may be one tableau, and the lines of words that may head it."""

    lines: list[GridLine] = field(default_factory=list)
    headings: list[GridLine] = field(default_factory=list)

    @property
    def line(self) -> int:
        return min(line.number for line in (*self.headings[-1:], *self.lines))

    @property
    def above(self) -> int:
        """How many lines of numbers stand above the headings."""
        return (
            sum(line.order <= self.headings[-1].order for line in self.lines)
            if self.headings
            else 0
        )

    @property
    def all_lines(self) -> list[GridLine]:
        """Those that it takes from the text. Of lines of words, only the last two can head it."""
        return [*self.headings[-2:], *self.lines]

    def remarks(self) -> Iterator[Sentence]:
        """The cells that are to be checked as sentences."""
        for line in self.lines:
            yield from (Sentence(line.number, cell.text) for cell in line.cells if cell.is_remark)


def grids_in(
    lines: Sequence[PlainLine], skipped: set[int], notation: Notation, heights: range
) -> list[Grid]:
    """The grids among the lines whose indices are not skipped. `heights` counts constraints."""
    cut = [
        Cells([], False) if i in skipped else _cut(line, notation) for i, line in enumerate(lines)
    ]
    headings = {
        index: as_heading(cells)
        for index, cells in enumerate(cut)
        if index not in skipped and may_head(cells) and not is_row(cells)
    }
    indexed = {cell.name for cells, _ in headings.values() for cell in cells.cells}
    sorter = _Sorter(heights[0])
    rows = [i for i, cells in enumerate(cut) if i not in skipped and is_row(cells)]
    fresh = _fresh_starts(rows, lines, max(heights[0], 3))
    for index, (line, cells) in enumerate(zip(lines, cut, strict=True)):
        is_apart = index > 0 and lines[index - 1].block != line.block
        if is_apart or not line.text.strip():
            sorter.gap()
        if index in fresh:
            sorter.end()
        if index in headings:
            heading, costs = headings[index]
            if costs.cells[2:]:
                sorter.add_numbers(GridLine(line.number, *costs, line.text, index))
            sorter.add_heading(GridLine(line.number, *heading, line.text, index))
        elif index not in skipped and is_row(cells):
            joined = with_remark(with_indices(cells, indexed))
            sorter.add_numbers(GridLine(line.number, *joined, line.text, index))
        elif line.text.strip() and not _numbers_the_step(line.text, index, rows):
            sorter.end()
    sorter.end()
    tall = [grid for grid in sorter.grids if len(grid.lines) >= max(heights[0], 2)]
    has_mixed = may_have_mixed_numbers("\n".join(line.text for line in lines))
    for grid in tall:
        _rejoin(grid, has_mixed, notation)
    grids = [part for grid in tall for part in _parts(grid, heights)]
    return [_without_count(grid, count) for count, grid in enumerate(grids, 1)]


def _without_count(grid: Grid, count: int) -> Grid:
    """A cell that spans a tableau, to count the iterations, is typed into its first line."""
    above, lines = grid.lines[: grid.above], grid.lines[grid.above :]
    if not lines or lines[0].labels[:1] not in (["z"], ["Z"]):
        return grid
    first, *others = lines
    is_count = _before_label(first) in ([str(k)] for k in range(count + 1))
    if not is_count or any(map(_before_label, others)):
        return grid
    at = next(i for i, cell in enumerate(first.cells) if cell.text)
    cells = [*first.cells[:at], *[Cell("")] * first.is_aligned, *first.cells[at + 1 :]]
    return Grid([*above, first._replace(cells=cells), *others], grid.headings)


def _before_label(line: GridLine) -> list[str]:
    cells = takewhile(lambda cell: not cell.name, line.cells if line.labels else [])
    return [cell.text for cell in cells if cell.text]


def _numbers_the_step(text: str, index: int, rows: list[int]) -> bool:
    """A PDF gives the cell that spans a tableau a line of its own, amid the rows."""
    return bool(re.fullmatch(r"\s*[0-9]\s*", text)) and {index - 1, index + 1} <= set(rows)


def _rejoin(grid: Grid, has_mixed: bool, notation: Notation) -> None:
    """The shortest row shows the width, unless the headings leave room for a column of ratios."""
    rows = grid.lines[grid.above :]
    if not rows or any(line.is_aligned for line in rows):
        return
    width = min(length(line.cells) for line in rows)
    headings = max((len(line.cells) for line in grid.headings[-1:]), default=0)
    if headings <= width + 1:
        grid.lines[grid.above :] = [
            line._replace(cells=rejoined(line.cells, width, has_mixed, notation)) for line in rows
        ]


def _fresh_starts(rows: list[int], lines: Sequence[PlainLine], height: int) -> set[int]:
    """Where a run of rows begins that, like the one just before, has one for each constraint."""
    keys = [(index - count, lines[index].block) for count, index in enumerate(rows)]
    runs = [[i for _, i in run] for _, run in groupby(zip(keys, rows, strict=True), itemgetter(0))]
    return {
        run[0]
        for before, run in pairwise(runs)
        if min(len(before), len(run)) >= height
        and not any(line.text.strip() for line in lines[before[-1] + 1 : run[0]])
    }


def _cut(line: PlainLine, notation: Notation) -> Cells:
    cut = cells_of(line.text, line.cells, notation)
    if len({number for number, _ in line.places}) < 2:
        return cut
    placed, start = [], 0
    for cell in cut.cells:
        start = max(line.text.find(cell.text, start), start)
        placed.append(cell._replace(line=line.place(start)[0]))
        start += len(cell.text)
    return cut._replace(cells=placed)


class _Sorter:
    """Sorts lines into grids. One ends once it is tall enough, and a gap or a heading follows."""

    def __init__(self, height: int) -> None:
        self.grids: list[Grid] = []
        self._height, self._grid = height, Grid()
        self._gap: int | None = None
        """How many lines the grid had at the first gap after which it might have ended."""

    def _is_whole(self, count: int) -> bool:
        return count - self._grid.above > self._height

    def gap(self) -> None:
        count = len(self._grid.lines)
        if self._gap is None and self._is_whole(count):
            self._gap = count

    def add_numbers(self, line: GridLine) -> None:
        self._grid.lines.append(line)
        if self._gap is not None and len(self._grid.lines) - self._gap > self._height:
            self._cut(self._gap)

    def add_heading(self, line: GridLine) -> None:
        """Lines of costs stand above their headings, so the last lines may belong to it."""
        lines = self._grid.lines
        if len(lines) - self._grid.above >= 2 and not all(map(_is_of_costs, lines)):
            count = len(lines) if self._gap is None else self._gap
            while self._is_whole(count - 1) and _is_of_costs(lines[count - 1]):
                count -= 1
            self._cut(count)
        self._grid.headings.append(line)

    def end(self) -> None:
        self._cut(len(self._grid.lines))

    def _cut(self, count: int) -> None:
        lines, headings = self._grid.lines, self._grid.headings
        if lines[:count]:
            self.grids.append(Grid(lines[:count], headings))
        self._grid, self._gap = Grid(lines[count:]), None


def _is_of_costs(line: GridLine) -> bool:
    """Whether its label is a bare `cj`, in Latin or Cyrillic letters."""
    return any(re.fullmatch(r"[cс]_?[ji]?", label.lower()) for label in line.labels)


def _parts(grid: Grid, heights: range) -> list[Grid]:
    """A long table under one heading is cut into tableaux of equal height.

    Some label, the objective's at least, then comes again in each. Without any, its length tells.
    """
    above, lines = grid.lines[: grid.above], grid.lines[grid.above :]
    sizes = [
        size
        for size in range(heights[0] + 1, min(heights[-1] + _MOST_MARGINS, len(lines) // 2) + 1)
        if len(lines) % size == 0
    ]
    if any(line.labels for line in lines):
        sizes = sorted((s for s in sizes if _repeats(lines, s)), key=lambda s: -_repeats(lines, s))
    elif len(lines) <= heights[-1] + 1:
        sizes = []
    if not sizes:
        return [grid]
    first, *others = (lines[at : at + sizes[0]] for at in range(0, len(lines), sizes[0]))
    return [Grid(above + first, grid.headings), *map(Grid, others)]


def _repeats(lines: list[GridLine], size: int) -> int:
    """How many lines have the labels of the one that stands so far above them."""
    stems = [[re.sub(r"\(.*\)", "", label) for label in line.labels] for line in lines]
    return sum(bool(old) and old == new for old, new in zip(stems, stems[size:], strict=False))
