"""What a grid holds within a frame: its rows, its margins and its side columns."""

from __future__ import annotations

import re
from collections.abc import Container, Mapping

from exactlp.arithmetic.big_m import Cost
from exactlp.arithmetic.numbers import ZERO
from exactlp.formats.textbook import CONSTANT
from exactlp.support.gmp import mpq
from exactlp.textbook.verifying.inferring.frames import INDEXED, Frame, label_of
from exactlp.textbook.verifying.reading import Cell, Grid, GridLine
from exactlp.textbook.verifying.written import Margin, Row, SideColumn, Written


def objective_columns(
    frame: Frame, variables: Container[str], objectives: Container[str]
) -> list[str]:
    """Those of z and its like, which no constraint has; and any that are struck out."""
    labels = frame.body.labels
    beside = {label for line in frame.body.margins for label in line.labels}
    return [
        name
        for j, name in zip(frame.columns, frame.names, strict=True)
        if name not in variables and name not in labels
        if name in objectives
        or (name in beside and name.isalpha())
        or set(frame.body.column(j)) == {None}
        or not (any(frame.body.column(j)) or INDEXED.fullmatch(name))
    ]


def rows_in(frame: Frame, names: Mapping[str, str], variables: Container[str]) -> list[Row]:
    """The rows, in which each column or label has its new name from `names`, if it has one."""
    rows = []
    keys = dict(zip(frame.columns, frame.names, strict=True)) | {frame.constant: CONSTANT}
    for line, numbers in zip(frame.body.lines, frame.body.numbers, strict=True):
        entries = {names.get(key, key): _plain(numbers[j]) for j, key in keys.items()}
        label = label_of(line, frame.names, variables)
        lead = frame.shape.lead if label and label not in frame.names else 0
        row = Row(line.number, names.get(label, label), entries, mpq(lead), frame.shape.side)
        filled = [keys.get(j) for j, number in enumerate(numbers) if number is not None]
        rows.append(row._replace(lines=_lines(line, filled, names)))
    return rows


def _lines(line: GridLine, keys: list[str | None], names: Mapping[str, str]) -> dict[str, int]:
    return {names.get(key, key): number for key, number in line.lines_of(keys).items()}


def _plain(number: Cost | None) -> mpq:
    return number if isinstance(number, mpq) else ZERO


def tableau_in(
    grid: Grid, frame: Frame, rows: list[Row], names: Mapping[str, str], objectives: list[str]
) -> tuple[Written, list[GridLine]]:
    """The whole tableau, and the lines that have no part in it."""
    body = frame.body
    columns = [names.get(name, name) for name in frame.names if name not in objectives]
    first = min(line.number for line in (frame.heading, *grid.lines) if line)
    written = Written(first, rows, columns=columns)
    left_over = [line for line in grid.headings[-2:] if line is not frame.heading]
    for line in body.margins:
        is_above, heads = line.order < body.lines[0].order, line in grid.lines[: grid.above]
        uncaptioned = _without_caption(line, len(frame.columns)) if heads else line
        placements = body.placements(uncaptioned, frame.columns, frame.constant)
        ways = [_margin(line, numbers, frame, names, objectives) for numbers in placements]
        ways = [way._replace(is_above=is_above, heads=heads) for way in ways]
        if ways:
            written.margins.append(
                [way for index, way in enumerate(ways) if way not in ways[:index]]
            )
        else:
            left_over.append(line)
    for j in range(body.width):
        if j not in frame.columns and j != frame.constant:
            written.side_columns.append(
                SideColumn(frame.position(j), _title(frame, j), body.column(j))
            )
    written.is_partly_read = any(
        line in grid.lines or (not frame.heading and len(line.labels) >= len(columns))
        for line in left_over
    )
    return written, left_over


def _without_caption(line: GridLine, width: int) -> GridLine:
    """The costs above the headings, without a `Table 2` that stands in the corner before them."""
    word, number, *costs = *line.cells, Cell("")
    is_caption = len(word.name) > 3 and word.name.isalpha() and number.text.isdecimal()
    if is_caption and sum(cell.value is not None for cell in costs) == width:
        return line._replace(cells=[word, Cell(""), *costs])
    return line


def _title(frame: Frame, column: int) -> str:
    """The heading of a side column, where it is plain which one that is."""
    heading, places = frame.heading, frame.body.places
    if heading is None:
        return ""
    if places is not None and heading.is_aligned:
        return heading.cells[places[column]].name if places[column] < len(heading.cells) else ""
    costs = [label for label in heading.labels if re.fullmatch("[cс]_?[bб]", label.lower())]
    return costs[0] if costs and frame.shape.left == 1 and column == 0 else ""


def _margin(
    line: GridLine,
    numbers: Mapping[int, Cost],
    frame: Frame,
    names: Mapping[str, str],
    objectives: list[str],
) -> Margin:
    keys = dict(zip(frame.columns, frame.names, strict=True)) | {frame.constant: CONSTANT}
    entries = {names.get(keys[j], keys[j]): a for j, a in numbers.items() if j in keys}
    beside = {frame.position(j): a for j, a in numbers.items() if j not in keys}
    label = " ".join(cell.name for cell in line.cells if cell.name)
    present = [name for name in objectives if isinstance(entries.get(name), mpq)]
    lines = _lines(line, [keys.get(j) for j in sorted(numbers)], names)
    margin = Margin(line.number, label, entries, beside=beside, lines=lines)
    if not present:
        return margin
    own = next((name for name in present if entries[name]), present[0])
    lead = _plain(entries.pop(own))
    return margin._replace(name=label if own.startswith("#") else own, lead=lead)
