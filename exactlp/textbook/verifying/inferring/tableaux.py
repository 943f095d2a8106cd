"""Choosing among the frames of a grid, by how well its rows then fit the constraints."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from math import inf
from typing import NamedTuple

from exactlp.model.names import Namer
from exactlp.textbook.verifying.inferring.bodies import bodies
from exactlp.textbook.verifying.inferring.contents import objective_columns, rows_in, tableau_in
from exactlp.textbook.verifying.inferring.formulations import Formulation, namings
from exactlp.textbook.verifying.inferring.frames import Frame, frames
from exactlp.textbook.verifying.inferring.roles import Role, roles_in
from exactlp.textbook.verifying.reading import Grid, GridLine, Worked
from exactlp.textbook.verifying.sheet import unit_columns
from exactlp.textbook.verifying.written import Written

_MARGIN = 1.5
"""A frame is not tried if, before its numbers are looked at, it is worse than the best by this."""
_CHANGE = 4
"""What speaks against a shape that is not that of the tableau before."""


class Framing(NamedTuple):
    """A frame, with the variables of the formulation by their names in it."""

    misfit: float
    frame: Frame
    naming: Mapping[str, str]
    objectives: list[str]
    roles: list[Role]


def framings(
    grid: Grid,
    formulation: Formulation,
    worked: Worked,
    previous: Frame | None = None,
    worst: float = inf,
) -> list[Framing]:
    """The framings worth a closer look, the best first. None is much worse than `worst`."""
    variables, constraints = formulation.costs, formulation.constraints
    may_lack_rows = not all(row.sign for row in constraints)
    candidates = [
        _after(previous, frame) if previous else frame
        for body in bodies(grid, len(constraints), variables, may_lack_rows)
        for frame in frames(grid, body, variables)
    ]
    found: list[Framing] = []
    margin = 0 if previous else _MARGIN
    for frame in sorted(candidates, key=lambda frame: frame.least):
        if frame.least > min([worst, *(framing.misfit for framing in found)]) + margin:
            break
        found += _framings(frame, formulation, worked)
    return sorted(found, key=lambda framing: framing.misfit)


def _after(previous: Frame, frame: Frame) -> Frame:
    """A writer keeps the layout, and slips may have been carried on for a long time.

    So under the same headings it is not given up at all, and without any only for one that fits.
    """
    old, new = previous.body, frame.body
    has_same_columns = frame.columns == previous.columns
    if old.margins and not new.margins:
        frame = frame._replace(doubt=frame.doubt + _CHANGE - 1)
    if not frame.heading and has_same_columns:
        frame = frame._replace(names=previous.names)
    if frame.heading and set(previous.names) & set(frame.heading.labels) - set(frame.names):
        return frame._replace(doubt=frame.doubt + 3 * _CHANGE)  # A variable's column stays one.
    real = [name for name in previous.names if name not in previous.artificials]
    if (
        not frame.heading
        and frame.shape == previous.shape
        and len(frame.names) == len(real) < len(previous.names)
    ):
        return frame._replace(names=real, doubt=frame.doubt + 1)  # Phase I may have ended.
    may_differ = frame.heading is not None and (
        not frame.shape.lead or set(frame.names) < set(previous.names)
    )
    is_moved = new.width == old.width and not has_same_columns and not may_differ
    is_moved |= new.top != old.top and len(new.margins) == len(old.margins)
    if frame.shape != previous.shape or is_moved:
        return frame._replace(doubt=frame.doubt + _CHANGE)
    if not has_same_columns or (new.top, len(new.lines)) != (old.top, len(old.lines)):
        return frame._replace(doubt=frame.doubt + 1)
    if frame.heading and (frame.names == previous.names or _is_exchanged(previous, frame)):
        return frame._replace(most=0 if len(new.margins) == len(old.margins) else inf)
    return frame if frame.heading else frame._replace(most=frame.doubt + _CHANGE + 0.9)


def _is_exchanged(previous: Frame, frame: Frame) -> bool:
    """Whether a condensed tableau has the headings of the one before, but for one."""
    changes = [
        pair for pair in zip(previous.names, frame.names, strict=False) if pair[0] != pair[1]
    ]
    if not frame.shape.lead or frame.columns != previous.columns or len(changes) != 1:
        return False
    ((entering, leaving),) = changes
    return entering in frame.body.labels and leaving in previous.body.labels


def _framings(frame: Frame, formulation: Formulation, worked: Worked) -> Iterator[Framing]:
    variables, constraints = formulation.costs, formulation.constraints
    zero = objective_columns(frame, variables, worked.objective_names)
    has_empty_column = any(not any(row.terms.get(v) for row in constraints) for v in variables)
    needed = len(variables) + sum(bool(row.sign) for row in constraints)
    for objectives in [zero, zero[1:], zero[:-1]] if zero and has_empty_column else [zero]:
        rows = rows_in(frame, {}, variables)
        written = Written(0, rows, columns=[name for name in frame.names if name not in objectives])
        shown = written.variables()
        if not needed - 1 <= len(shown) <= needed + len(rows) + 1:
            continue
        doubt = frame.doubt + 0.25 * sum(name not in worked.objective_names for name in objectives)
        doubt += sum(
            row.name in row.entries and not row.entries[row.name] for row in rows if row.name
        )
        doubt += sum(name in ("z", "Z", "w", "W") and name not in variables for name in shown)
        for index, naming in enumerate(namings(formulation, shown)):
            if set(naming.values()) <= set(shown):
                roles = roles_in(formulation.renamed(naming).scaled_as(rows), [written])
                misfit = min(doubt + roles.misfit + 0.2 * index, frame.most + 0.2 * index)
                yield Framing(misfit, frame, naming, objectives, roles.rows)


class Tableaux:
    """Reads one grid after the other, so that a variable has the same name in all of them."""

    def __init__(self, formulation: Formulation, worked: Worked) -> None:
        self._formulation, self._worked = formulation, worked
        self._previous: Frame | None = None
        self._known = [Role()] * len(formulation.constraints)
        self._namer = Namer(formulation.variables)
        self._invented: set[str] = set()
        self._aliases: dict[str, str] = {}

    def learn(self, roles: list[Role]) -> None:
        """Take note of the names that a step gives to the added variables."""
        self._known = [
            Role(old.slack or new.slack, old.artificial or new.artificial)
            for old, new in zip(self._known, roles, strict=True)
        ]

    def framing(self, grid: Grid) -> Framing | None:
        """The best one for the next grid, if it has any."""
        previous = self._previous
        found = framings(grid, self._formulation, self._worked, previous)
        if found and previous and previous.body.margins and not found[0].frame.body.margins:
            is_side_table = found[0].frame.shape.lead != previous.shape.lead  # As of the ratios.
            return None if is_side_table else found[0]
        return next(iter(found), None)

    def read(self, grid: Grid, framing: Framing) -> tuple[Written, list[GridLine]]:
        """The tableau, and the lines that have no part in it."""
        frame = framing.frame
        names = {theirs: ours for ours, theirs in framing.naming.items()}
        if self._previous is None:
            self._aliases = self._aliases_in(framing)
        names |= self._aliases | self._added_names(framing)
        self.learn([Role(names.get(s, s), names.get(a, a)) for s, a, _ in framing.roles])
        kept = [
            name if name in framing.objectives else names.get(name, name) for name in frame.names
        ]
        self._previous = frame._replace(names=kept, artificials=[r.artificial for r in self._known])
        rows = rows_in(frame, names, self._formulation.costs)
        if self._invented:  # The writer may have other names for those columns.
            sure = set(kept) - self._invented
            rows = [row if row.name in sure or row.lead else row._replace(name="") for row in rows]
        return tableau_in(grid, frame, rows, names, framing.objectives)

    def _aliases_in(self, framing: Framing) -> dict[str, str]:
        """The first grid may have A3 or P3 for what the equations before it call x3."""
        shown = {*framing.frame.names, *framing.frame.body.labels}
        return {
            theirs: ours
            for role, known in zip(framing.roles, self._known, strict=True)
            for theirs, ours in ((role.slack, known.slack), (role.artificial, known.artificial))
            if theirs and ours and ours not in shown and not theirs.startswith("#")
        }

    def _added_names(self, framing: Framing) -> dict[str, str]:
        """A column without a heading is named as before, or by its row's label, or by habit."""
        rows = rows_in(framing.frame, {}, self._formulation.costs)
        labels = [row.name for row in rows if row.name not in self._formulation.costs]
        labelled = {
            alone[0]: row.name
            for row, alone in zip(rows, unit_columns(rows), strict=True)
            if alone and labels.count(row.name) == 1
        }
        names: dict[str, str] = {}
        for index, (role, known) in enumerate(zip(framing.roles, self._known, strict=True)):
            for column, name, habit in (
                (role.slack, known.slack, self._habit(index)),
                (role.artificial, known.artificial, f"a{index + 1}"),
            ):
                if column.startswith("#") and column not in names:
                    names[column] = name or self._new_name(labelled.get(column), habit, labels)
        return names

    def _new_name(self, label: str | None, habit: str, labels: list[str]) -> str:
        name = self._namer.fresh(label or (habit + "'" if habit in labels else habit))
        if not label:
            self._invented.add(name)
        return name

    def _habit(self, index: int) -> str:
        """The name of a slack: xₙ₊ᵢ or wᵢ if the text speaks of such a variable, else sᵢ."""
        count = len(self._formulation.costs)
        for stem, offset in ("x", count), ("w", 0):
            numbers = "|".join(str(offset + i + 1) for i in range(len(self._known)))
            if self._worked.mentions(rf"\b{stem}_?({numbers})\b"):
                return f"{stem}{offset + index + 1}"
        return f"s{index + 1}"
