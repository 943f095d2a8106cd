"""The rows and columns of an MPS file: its sections ROWS, COLUMNS, RHS and RANGES.

Each has two methods. One takes the fields of a line, and says what is wrong with it. The other
takes many lines at once, far sooner, if they are all plain; else it takes none and returns False.
"""

from __future__ import annotations

from array import array
from collections import defaultdict
from collections.abc import Iterable
from itertools import chain, compress, islice, repeat
from operator import ne

from exactlp.arithmetic.extended import INF, NEG_INF, Extended, Infinity
from exactlp.arithmetic.numbers import ZERO
from exactlp.errors import InputError, quote
from exactlp.formats.mps.bounds import MpsBounds
from exactlp.formats.mps.lines import END, looked_up, plain_pairs, split_lines
from exactlp.formats.reading import Reading, are_new, check_sides
from exactlp.linalg import indices
from exactlp.linalg.matrix import Matrix
from exactlp.model.box import Box
from exactlp.support.gmp import mpq

Fields = list[str]
_KINDS = frozenset("NLGE")


class RepeatedEntryError(Exception):
    """Lines that were taken at once give some column two coefficients in one row."""


class MpsTable:
    def __init__(self, reading: Reading, bounds: MpsBounds, expected_entries: int) -> None:
        self._expected_entries = expected_entries
        self._rows_or_end: dict[str, int] = {}
        self._reading, self._bounds = reading, bounds
        self.objective: str | None = None
        self.objective_side, self.objective_side_line = ZERO, 0
        self.rows: dict[str, int] = {}
        self.kinds: list[str] = []
        self.columns: dict[str, int] = {}
        self.sets: dict[str, str] = {}
        """The name of the first set in each section."""
        self._sides: dict[str, Extended] = {}
        self._ranges: dict[str, Extended] = {}
        # The entries, column by column, as a matrix holds them.
        self._starts, self._entry_rows, self._entry_codes = array("i"), array("i"), array("i")
        self._codes: defaultdict[str, int] = defaultdict()
        self._codes.default_factory = self._codes.__len__  # A new text gets the next code.
        self._numbers: list[mpq] = []
        self._column, self._rows_of_column = "", set[str]()
        self._in_marker = self._has_infinite_side = False

    def row(self, fields: Fields) -> None:
        kind = fields[0].upper()
        if kind not in _KINDS or len(fields) < 2 or (fields[2:] and fields[2][0] != "$"):
            raise InputError("a row is N, L, G or E, and a name")
        name = fields[1]
        if name in self.rows:
            raise InputError(f"row {quote(name)} is declared twice")
        self._declare([kind], [name])

    def plain_rows(self, text: str) -> bool:
        lines = split_lines(text)
        if set(map(len, lines)) != {2}:
            return False
        kinds, names = map(list, zip(*lines, strict=True))
        if not _KINDS.issuperset(kinds) or not are_new(names, self.rows):
            return False
        self._declare(kinds, names)
        return True

    def _declare(self, kinds: list[str], names: list[str]) -> None:
        self.rows.update(
            zip(names, range(len(self.rows), len(self.rows) + len(names)), strict=True)
        )
        self.kinds += kinds
        if self.objective is None and "N" in kinds:
            self.objective = names[kinds.index("N")]

    def entries(self, fields: Fields) -> None:
        if fields[1:] and fields[1] not in self.rows and fields[1].upper() == "'MARKER'":
            self._marker(fields)
            return
        column, *pairs = self._checked_pairs(fields, 1)
        if column != self._column:
            if column in self.columns:
                raise InputError(f"column {quote(column)} resumes after another one")
            self._begin([column], [len(self._entry_rows)], [self._reading.line])
        for row in pairs[::2]:
            if row in self._rows_of_column:
                raise InputError(f"{quote(column)} has two coefficients in row {quote(row)}")
            self._rows_of_column.add(row)
        self._entry_codes.frombytes(self._coded(pairs[1::2]))
        self._entry_rows.extend(map(self.rows.__getitem__, pairs[::2]))

    def plain_entries(self, text: str) -> bool:
        np = indices.numpy_for(len(text) // 30, self._expected_entries)
        if np is None or END in text:
            return False
        if len(self._rows_or_end) <= len(self.rows):
            self._rows_or_end = self.rows | {END: -1}
        pairs = plain_pairs(text, self._rows_or_end, np)
        if pairs is None:
            return False
        begins = bytes(map(ne, pairs.names, [self._column, *pairs.names]))
        new = list(compress(pairs.names, begins))
        if not are_new(new, self.columns):
            return False
        try:
            codes = self._coded(pairs.values)
        except InputError:
            return False
        lines = np.frombuffer(begins, bool).nonzero()[0]
        starts = pairs.firsts[lines] + len(self._entry_rows)
        self._begin(new, starts.tolist(), lines + self._reading.line)
        self._entry_rows.frombytes(pairs.rows.tobytes())
        self._entry_codes.frombytes(codes)
        return True

    def _begin(self, names: list[str], starts: list[int], lines: Iterable[int]) -> None:
        """Begin columns, at these entries and on these lines of the file."""
        if not names:
            return
        count = len(self.columns)
        self.columns.update(zip(names, range(count, count + len(names)), strict=True))
        self._starts.fromlist(starts)
        self._column, self._rows_of_column = names[-1], set()
        if self._in_marker:
            self._reading.integer(*names)
            self._bounds.marked.update(zip(names, map(int, lines), strict=True))

    def add_unused(self, name: str) -> None:
        self.columns[name] = len(self.columns)
        self._starts.append(len(self._entry_rows))

    def _coded(self, texts: list[str]) -> bytes:
        """The codes of these numbers. If one is bad, none is added to the table."""
        table = self._codes
        codes = looked_up(table, texts)
        if new := list(islice(reversed(table), len(table) - len(self._numbers)))[::-1]:
            try:
                self._numbers += self._reading.numbers_of(new)
            except InputError:
                for text in new:
                    del table[text]
                raise
        return codes

    def _marker(self, fields: Fields) -> None:
        if len(fields) != 3 or fields[2].upper() not in ("'INTORG'", "'INTEND'"):
            raise InputError("the only markers that are read are 'INTORG' and 'INTEND'")
        self._in_marker = fields[2].upper() == "'INTORG'"

    def _checked_pairs(self, fields: Fields, start: int) -> Fields:
        """The fields up to any `$` comment; from `start` on they must be pairs of row and value."""
        for i in range(start, len(fields), 2):
            if fields[i] not in self.rows and fields[i][0] == "$":
                return fields[:i]
            if i + 1 == len(fields) or i > start + 2:
                raise InputError("expected one or two pairs of a row and a value")
            if fields[i] not in self.rows:
                raise InputError(f"row {quote(fields[i])} is not declared")
        if len(fields) == start:
            raise InputError("expected one or two pairs of a row and a value")
        return fields

    def is_first_set(self, section: str, name: str) -> bool:
        if self.sets.setdefault(section, name) == name:
            return True
        doubt = f"{section} has a second set, {quote(name)}; only the first is used"
        self._reading.warn(section, doubt)
        return False

    def _pairs(self, fields: Fields, section: str, into: dict[str, Extended]) -> list[Fields]:
        """The (row, value) pairs of a line whose set name is optional."""
        ends = (i for i, f in enumerate(fields) if i > 1 and f[0] == "$" and f not in self.rows)
        fields = fields[: next(ends, len(fields))]
        start = len(fields) % 2
        fields = self._checked_pairs(fields, start)
        if not self.is_first_set(section, fields[0] if start else ""):
            return []
        pairs = [fields[i : i + 2] for i in range(start, len(fields), 2)]
        for row, _ in pairs:
            if row in into:
                raise InputError(f"row {quote(row)} occurs twice in {section}")
            into[row] = ZERO
        return pairs

    def side(self, fields: Fields) -> None:
        for row, text in self._pairs(fields, "RHS", self._sides):
            if row == self.objective:
                self.objective_side = self._reading.number(text)
                self.objective_side_line = self._reading.line
            else:
                self._sides[row] = side = self._reading.bound(text)
                self._has_infinite_side |= isinstance(side, Infinity)
                check_sides(row, *self._limits(row))

    def plain_sides(self, text: str) -> bool:
        return self._plain_pairs(text, "RHS", self._sides)

    def plain_widths(self, text: str) -> bool:
        return not self._has_infinite_side and self._plain_pairs(text, "RANGES", self._ranges)

    def _plain_pairs(self, text: str, section: str, into: dict[str, Extended]) -> bool:
        lines = split_lines(text)
        lengths = set(map(len, lines))
        if not (lengths <= {3, 5} or lengths <= {2, 4}):
            return False
        sets = set(map(list.pop, lines, repeat(0))) if lengths <= {3, 5} else {""}
        first = self.sets.get(section, min(sets))
        if sets != {first}:
            return False
        pairs = list(chain.from_iterable(lines))
        rows, values = pairs[::2], self._reading.plain_bounds(pairs[1::2])
        is_known = all(map(self.rows.__contains__, rows)) and self.objective not in rows
        if values is None or not is_known or not are_new(rows, into):
            return False
        self.sets[section] = first
        into.update(zip(rows, values, strict=True))
        return True

    def width(self, fields: Fields) -> None:
        for row, text in self._pairs(fields, "RANGES", self._ranges):
            self._ranges[row] = self._reading.bound(text)
            self._limits(row)

    def _limits(self, row: str) -> tuple[Extended, Extended]:
        kind, side = self.kinds[self.rows[row]], self._sides.get(row, ZERO)
        if kind == "N":
            return NEG_INF, INF
        if (width := self._ranges.get(row)) is None:
            return NEG_INF if kind == "L" else side, INF if kind == "G" else side
        if isinstance(side, Infinity):
            raise InputError(f"row {quote(row)} has a range around an infinite side")
        if kind == "G" or (kind == "E" and width > 0):
            return side, side + max(width, -width)
        return side - max(width, -width), side

    def assemble(self) -> tuple[dict[str, mpq], Matrix, Box]:
        """The costs, the matrix and the sides. Of the rows of type N only the objective counts."""
        columns = indices.owners(indices.packed([*self._starts, len(self._entry_rows)]))
        kept = [i for i, kind in enumerate(self.kinds) if kind != "N"]
        order = kept + [i for i, kind in enumerate(self.kinds) if kind == "N"]
        rows = indices.renumbered(self._entry_rows, order, len(order))
        starts, columns, codes = indices.grouped(rows, len(order), columns, self._entry_codes)
        self._codes.default_factory = None
        if indices.has_repeats(indices.owners(starts), columns):
            raise RepeatedEntryError
        costs = {}
        if self.objective in self.rows:
            i = order.index(self.rows[self.objective], len(kept))
            span = slice(starts[i], starts[i + 1])
            names = map(list(self.columns).__getitem__, columns[span])
            costs = dict(zip(names, map(self._numbers.__getitem__, codes[span]), strict=True))
        used = slice(starts[len(kept)])
        A = Matrix.from_arrays(
            len(self.columns), starts[: len(kept) + 1], columns[used], codes[used], self._numbers
        )
        return costs, A, self._box(tuple(map(list(self.rows).__getitem__, kept)))

    def _box(self, names: tuple[str, ...]) -> Box:
        kinds = [kind for kind in self.kinds if kind != "N"]
        sides = list(zip(kinds, map(self._sides.get, names, repeat(ZERO)), strict=True))
        lower = tuple([NEG_INF if kind == "L" else side for kind, side in sides])
        upper = tuple([INF if kind == "G" else side for kind, side in sides])
        ranged = (row for row in self._ranges if self.kinds[self.rows[row]] != "N")
        return Box("row", names, lower, upper).changed({row: self._limits(row) for row in ranged})
