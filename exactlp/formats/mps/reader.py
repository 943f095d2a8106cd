"""Fixed and free MPS. docs/formats.md lists the readings taken where solvers disagree."""

from __future__ import annotations

import re
from collections.abc import Callable
from itertools import repeat

from exactlp.arithmetic.extended import INF
from exactlp.arithmetic.numbers import ZERO
from exactlp.errors import InputError, quote
from exactlp.formats.mps.bounds import EFFECTS, MpsBounds
from exactlp.formats.mps.dialects import WrittenObjective, dialect_of, meant_objective
from exactlp.formats.mps.lines import fixed_fields, runs, split_lines
from exactlp.formats.mps.table import Fields, MpsTable, RepeatedEntryError
from exactlp.formats.reading import Options, Reading
from exactlp.model.box import Box
from exactlp.model.problem import Problem, Sense
from exactlp.support.watch import checkpoint

_SENSES: dict[str, Sense] = {"MAX": "max", "MIN": "min"}
_SENSE = re.compile(r"(MAX|MIN)(IMI[SZ]E|IMUM)?")
# A section may follow those of the same or a lower rank.
_RANKS = {
    "NAME": 0,
    "OBJSENSE": 0,
    "OBJSENS": 0,
    "OBJNAME": 0,
    "ROWS": 1,
    "COLUMNS": 2,
    "RHS": 3,
    "RANGES": 3,
    "BOUNDS": 3,
    "ENDATA": 4,
}
_NOT_LINEAR = (
    "QUADOBJ QMATRIX QSECTION QCMATRIX CSECTION SOS SETS INDICATORS GENCONS PWLOBJ PWLNAM PWLCON "
    "DELAYEDROWS MODELCUTS USERCUTS LAZYCONS"
).split()
_FEW_LINES = 6
_PARTS = 12


def read_mps(text: str, options: Options) -> tuple[Problem, Reading]:
    """Read the whole text as free MPS or, if that fails, as fixed MPS."""
    errors = []
    for fixed in False, True:
        try:
            return _attempt(text, options, fixed)
        except InputError as error:
            errors.append(error)
    # The attempt that came further had the right layout.
    raise max(errors, key=lambda error: error.line or 0)


def _attempt(text: str, options: Options, fixed: bool) -> tuple[Problem, Reading]:
    try:
        reader = _MpsReader(text, options, fixed, in_bulk=not fixed)
        return reader.read(), reader.reading
    except RepeatedEntryError:  # Line by line, the error gets its place.
        reader = _MpsReader(text, options, fixed, in_bulk=False)
        return reader.read(), reader.reading


class _MpsReader:
    def __init__(self, text: str, options: Options, fixed: bool, in_bulk: bool) -> None:
        self.text, self.fixed, self.in_bulk, self.dialect = text, fixed, in_bulk, dialect_of(text)
        self.reading = Reading(options, self.dialect.infinity)
        self.bounds = MpsBounds(self.reading)
        self.table = MpsTable(self.reading, self.bounds, len(text) // 30)
        self.name = ""
        self.sense: Sense | None = None
        self.sections: list[str] = []
        self.preamble: list[str] = []
        """The lines before ROWS."""

    def read(self) -> Problem:
        handle: Callable[[Fields], None] = self._unexpected
        with self.reading.locating():
            for number, count, run, end in runs(self.text):
                checkpoint(f"reading line {number:,}")
                if "ROWS" not in self.sections:
                    self.preamble += run.split("\n")
                if not run or run[0].isspace():
                    self._data(number, count, run, handle)
                    continue
                self.reading.line = number
                if run[0] != "*":
                    handle = self._header(run)
                if "ENDATA" in self.sections:
                    self._notes(self.text[end:].split("\n"))
                    return self._problem()
            raise InputError("ENDATA is missing; is the file cut short?")

    def _data(self, first: int, count: int, run: str, handle: Callable[[Fields], None]) -> None:
        """Take lines at once where they are plain. Splitting closes in on those that are not."""
        self.reading.line = first
        if self.in_bulk and count >= _FEW_LINES and self._take_plain(run):
            self.reading.line += count - 1
            return
        lines = run.split("\n")
        if self.in_bulk and count >= _PARTS * _FEW_LINES:
            size = count // _PARTS + 1
            for start in range(0, count, size):
                part = lines[start : start + size]
                self._data(first + start, len(part), "\n".join(part), handle)
            return
        is_fixed = self.fixed and "ROWS" in self.sections
        for number, line in enumerate(lines, first):
            if fields := line.split():
                self.reading.line = number
                handle(fixed_fields(line) if is_fixed else fields)

    def _take_plain(self, run: str) -> bool:
        takers = {
            "ROWS": self.table.plain_rows,
            "COLUMNS": self.table.plain_entries,
            "RHS": self.table.plain_sides,
            "RANGES": self.table.plain_widths,
            "BOUNDS": self._plain_bounds,
        }
        section = self.sections[-1] if self.sections else ""
        return section in takers and takers[section](run)

    def _notes(self, lines: list[str]) -> None:
        """Pass over what follows ENDATA, unless it would change the model."""
        for number, line in enumerate(lines, self.reading.line + 1):
            fields = line.split()
            if not fields or line[0] == "*":
                continue
            self.reading.line, word = number, fields[0].upper()
            is_section = word in _NOT_LINEAR or (word in _RANKS and word not in ("NAME", "ENDATA"))
            if is_section and (fields[0] == word or len(fields) == 1):
                self._header(line)
            names = self.table.columns.keys(), self.table.rows.keys()
            is_data = line[0].isspace() and not all(known.isdisjoint(fields) for known in names)
            if is_data and "notes" not in self.reading.warnings:
                self._unexpected(fields)
            self.reading.warn("notes", "the text after ENDATA is not read")

    def _header(self, line: str) -> Callable[[Fields], None]:
        first, *rest = line.split()
        word = first.upper()
        last = self.sections[-1] if self.sections else "NAME"
        if last.startswith("OBJSENS") and _SENSE.fullmatch(word):
            self._sense([word, *rest])
            return self._unexpected
        if word in _NOT_LINEAR:
            raise InputError(f"a {word} section makes this more than a linear program")
        if word not in _RANKS:
            raise InputError(f"{quote(first)} is no MPS section; lines of data begin with a space")
        if (
            word in self.sections
            or (_RANKS[word] < _RANKS[last] and word != "OBJSENSE")
            or last == "ENDATA"
        ):
            raise InputError(f"{word} is out of place after {last}")
        if last.startswith("OBJSENS") and self.sense is None:
            raise InputError("OBJSENSE needs MAX or MIN")
        if _RANKS[word] > 1 and "ROWS" not in self.sections:
            raise InputError(f"ROWS must come before {word}")
        self.sections.append(word)
        handlers: dict[str, Callable[[Fields], None]] = {
            "OBJSENSE": self._sense,
            "OBJSENS": self._sense,
            "OBJNAME": self._objective_name,
            "ROWS": self.table.row,
            "COLUMNS": self.table.entries,
            "RHS": self.table.side,
            "RANGES": self.table.width,
            "BOUNDS": self._bound,
        }
        if word == "NAME":
            self.name = rest[0] if rest else ""
        elif rest and _RANKS[word] == 0:
            handlers[word](rest)
        elif len(rest) > 1:
            raise InputError(f"{word} stands alone on its line; lines of data begin with a space")
        return handlers.get(word, self._unexpected)

    def _unexpected(self, fields: Fields) -> None:
        raise InputError(f"{quote(fields[0])} is outside any section; headers start in column 1")

    def _sense(self, fields: Fields) -> None:
        match = _SENSE.fullmatch(" ".join(fields).upper())
        if match is None or self.sense is not None:
            raise InputError(f"OBJSENSE takes one MAX or MIN, not {quote(' '.join(fields))}")
        self.sense = _SENSES[match[1]]

    def _objective_name(self, fields: Fields) -> None:
        if self.table.objective is not None:
            raise InputError("OBJNAME takes one name")
        self.table.objective = " ".join(fields)

    def _plain_bounds(self, text: str) -> bool:
        lines = split_lines(text)
        lengths = set(map(len, lines))
        if lengths == {4}:
            kinds, groups, names, texts = zip(*lines, strict=True)
        elif lengths == {3}:  # The set has no name.
            (kinds, names, texts), groups = zip(*lines, strict=True), ("",)
        else:
            return False
        first = self.table.sets.get("BOUNDS", groups[0])
        if set(groups) != {first} or not all(map(self.table.columns.__contains__, names)):
            return False
        if not self.bounds.apply_plain(kinds, names, list(texts)):
            return False
        self.table.sets["BOUNDS"] = first
        return True

    def _bound(self, fields: Fields) -> None:
        kind, rest = fields[0].upper(), fields[1:]
        if len(rest) > 3 and rest[3][0] == "$":
            del rest[3:]
        if kind in ("SC", "SI"):
            raise InputError("a semi-continuous variable makes this more than a linear program")
        if kind not in EFFECTS:
            raise InputError(f"{quote(fields[0])} is no type of bound")
        valued = kind not in ("FR", "MI", "PL", "BV")
        if not 1 + valued <= len(rest) <= 3:
            wanted = "a column and a value" if valued else "a column"
            raise InputError(f"{kind} takes a set name, {wanted}")
        if len(rest) == 3 or (
            len(rest) == 2
            and not valued
            and (rest[1] in self.table.columns or rest[0] not in self.table.columns)
        ):
            group, name, *value = rest
        else:
            group, (name, *value) = "", rest
        number = self.reading.bound(value[0]) if value else ZERO
        if not self.table.is_first_set("BOUNDS", group):
            return
        if name not in self.table.columns:
            self.table.add_unused(name)
            doubt = "is not in COLUMNS; it is read as an unused column, but may be misspelt"
            self.reading.warn("unused", f"{quote(name)} {doubt}")
        self.bounds.apply(kind, name, number)

    def _problem(self) -> Problem:
        table, row = self.table, self.table.objective or ""
        if table.objective is not None and (
            row not in table.rows or table.kinds[table.rows[row]] != "N"
        ):
            raise InputError(f"OBJNAME's {quote(row)} is not a row of type N")
        costs, A, sides = table.assemble()
        written = WrittenObjective(
            row, self.sense, costs, table.objective_side, table.objective_side_line
        )
        sense, costs, constant = meant_objective(written, self.dialect, self.preamble, self.reading)
        self.bounds.complete(self.dialect)
        names = tuple(table.columns)
        lower = tuple(map(self.bounds.lower.get, names, repeat(ZERO)))
        upper = tuple(map(self.bounds.upper.get, names, repeat(INF)))
        return Problem.assemble(
            sense,
            map(costs.get, names, repeat(ZERO)),
            A,
            bounds=Box("variable", names, lower, upper),
            sides=sides,
            constant=constant,
            name=self.name,
            integers=self.reading.integers,
        )
