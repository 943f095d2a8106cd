"""The ways to read a grid as a tableau: where the variables are, and where the right-hand side."""

from __future__ import annotations

import re
from collections.abc import Container, Iterator
from math import inf
from typing import NamedTuple

from exactlp.textbook.verifying.inferring.bodies import Body
from exactlp.textbook.verifying.reading import Grid, GridLine

_MOST_SIDE_COLUMNS = 3
_SYMBOL = re.compile(r"[^\W\d]{1,2}'*|[^\W\d][\w\u0300-\u036f]*[0-9][\w']*")
INDEXED = re.compile(r"[^\W\d][_\u0300-\u036f]?[1-9][0-9]*'*")
_CONDENSED = [(1, 1), (1, -1), (-1, -1), (-1, 1)]


class Shape(NamedTuple):
    """What a writer keeps from one tableau to the next."""

    left: int
    """The number of side columns on the left."""
    is_side_first: bool
    """Whether the right-hand side stands before the variables."""
    is_objective_first: bool
    lead: int = 0
    """The coefficient of a basic variable that has no column, or 0 if there is none such."""
    side: int = 1


class Frame(NamedTuple):
    """`names` has a name for each of `columns`. Without a heading they are #0, #1 and so on."""

    body: Body
    shape: Shape
    columns: range
    heading: GridLine | None
    names: list[str]
    doubt: float
    """What speaks against it before its numbers are looked at, counted in wrong numbers."""
    most: float = inf
    """The most that can speak against it in all."""
    artificials: Container[str] = ()
    """Those of its names that have turned out to be artificial variables'."""

    @property
    def least(self) -> float:
        return min(self.doubt, self.most)

    @property
    def constant(self) -> int:
        """The column of the right-hand side."""
        return self.columns.start - 1 if self.shape.is_side_first else self.columns.stop

    def position(self, column: int) -> int:
        """That of a side column."""
        if column < self.shape.left:
            return column - self.shape.left
        return column - max(self.constant, self.columns[-1])


def frames(grid: Grid, body: Body, variables: Container[str]) -> Iterator[Frame]:
    is_objective_first = body.lines[0] is not grid.lines[grid.above]
    for left in range(_MOST_SIDE_COLUMNS + 1):
        for right in range(min(_MOST_SIDE_COLUMNS, body.width - left - 1)):
            span = range(left, body.width - right)
            if not all(map(body.is_plain, span)):
                continue
            empty = sum(not any(body.column(j)) for j in range(span.stop, body.width))
            for is_first, columns in (False, span[:-1]), (True, span[1:]):
                doubt = body.doubt + 0.3 * (left + right) + 0.2 * is_first + 0.5 * empty
                for heading, names, unlikely in _headings(grid, body, columns, variables):
                    frame = Frame(
                        body,
                        Shape(left, is_first, is_objective_first),
                        columns,
                        heading,
                        names,
                        doubt + unlikely,
                    )
                    yield frame
                    if is_first:  # The matrix of a dictionary has 0 = b − Ax − s.
                        negated = frame.shape._replace(side=-1)
                        yield frame._replace(shape=negated, doubt=frame.doubt + 0.5)
                    if heading:
                        yield from _condensed(frame, variables)


def _headings(
    grid: Grid, body: Body, columns: range, variables: Container[str]
) -> Iterator[tuple[GridLine | None, list[str], float]]:
    """The names that the columns may have, each time with what speaks against them."""
    labels = body.labels
    is_headed = False
    for heading in reversed(grid.headings[-2:]):
        cells = [_bare(cell.name) for cell in heading.cells]
        needed = {
            name
            for name in cells
            if name in variables or (name in labels and name[-1:].isdecimal())
        }
        filled = [name for name in cells if name]
        symbols = "".join("s" if _SYMBOL.fullmatch(v) or v in needed else "w" for v in filled)
        is_headed = is_headed or (len(needed) > 1 and "sss" in symbols)
        ways = [
            filled[start : start + len(columns)] for start in range(len(filled) - len(columns) + 1)
        ]
        unmarked = [name for name in filled if "." not in name]  # Without a note such as V.E.
        if unmarked != filled:
            ways += [
                unmarked[i : i + len(columns)] for i in range(len(unmarked) - len(columns) + 1)
            ]
        if body.places and heading.is_aligned:
            ways.insert(0, [(cells + [""] * body.places[j])[body.places[j]] for j in columns])
        for index, names in enumerate(ways):
            is_possible = all(names) and len(set(names)) == len(names) and needed <= set(names)
            if is_possible and names not in ways[:index]:
                words = sum(not _SYMBOL.fullmatch(name) and name not in variables for name in names)
                indexed = sum(bool(INDEXED.fullmatch(v)) and v not in names for v in filled)
                yield heading, names, words + indexed + 0.1 * bool(index)
    yield (
        None,
        [f"#{j}" for j in range(len(columns))],
        12 if is_headed else 0.5 * bool(grid.headings),
    )


def _bare(name: str) -> str:
    """A condensed tableau may have −x above the column of x."""
    return name.removeprefix("-")


def _condensed(frame: Frame, variables: Container[str]) -> Iterator[Frame]:
    """The same frame, where labels are those of basic variables that have no column."""
    labels = [label_of(line, frame.names, variables) for line in frame.body.lines]
    lacking = [label for label in labels if label and label not in frame.names]
    if lacking and len(set(lacking)) == len(lacking):
        for index, (lead, side) in enumerate(
            _CONDENSED if len(lacking) == len(labels) else _CONDENSED[:1]
        ):
            shape = frame.shape._replace(lead=lead, side=side)
            yield frame._replace(shape=shape, doubt=frame.doubt + 0.1 * (index + 1))


def label_of(line: GridLine, names: Container[str], variables: Container[str]) -> str:
    """Of the words on a line, the one that can name its basic variable."""
    labels = [_bare(label) for label in line.labels]
    known = [label for label in labels if label in names or label in variables]
    return next(iter(known or filter(_SYMBOL.fullmatch, labels)), "")
