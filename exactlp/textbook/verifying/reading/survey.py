"""A first look at each line: whether it is an equation, or a row of bounds."""

from __future__ import annotations

import re
from collections.abc import Sequence

from exactlp.errors import InputError
from exactlp.formats.textbook import PlainLine
from exactlp.textbook.verifying.reading.cutting import cells_of
from exactlp.textbook.verifying.reading.equations import EquationLine, EquationReader, halves
from exactlp.textbook.verifying.reading.notation import Notation
from exactlp.textbook.verifying.written import WrittenBounds

_LIKE_A_ROW = re.compile(r"[-−\d\s./∞]*[^\W\d][\w']*\s*=")


class Survey:
    """Which lines are equations, and which are ℓ and u rows, each by its index."""

    def __init__(self, lines: Sequence[PlainLine], notation: Notation) -> None:
        self.lines, self.notation = lines, notation
        self.reader = EquationReader(notation)
        self.equations: dict[int, EquationLine] = {}
        self.errors: dict[int, InputError] = {}
        """Why a line that starts like a row cannot be read."""
        bounds: dict[int, tuple[str, WrittenBounds]] = {}
        for index, line in enumerate(lines):
            text, beside = halves(line.text)
            cells = [] if "=" in beside else cells_of(beside, (), notation).cells
            if sum(cell.value is not None for cell in cells) > 3:
                continue  # It stands beside the row of a tableau.
            try:
                if found := self.reader.bounds(text, line.number):
                    bounds[index] = found
                elif (equation := self.reader.equation(text, line.number)) and (
                    len(equation.names) > 1 or equation.bounds or not self._is_numeric(line)
                ):
                    self.equations[index] = equation
            except InputError as error:
                if _LIKE_A_ROW.match(text) and not self._is_numeric(line):
                    self.errors[index] = error
        self.bounds = {i: row for i, row in bounds.items() if self._has_partner(i, bounds)}

    def _is_numeric(self, line: PlainLine) -> bool:
        """As `x4 = 20 -1 -2` is, which could pass for arithmetic."""
        longest = max(line.text.split("="), key=len)
        cells = cells_of(longest, (), self.notation)
        return (
            cells.is_numeric and not re.search(r"[+)]|[-−] ", longest) and line.text.count("=") == 1
        )

    def _has_partner(self, index: int, bounds: dict[int, tuple[str, WrittenBounds]]) -> bool:
        """A lone u row may be that of a slack variable u."""
        near = [bounds[i][0] for i in range(index - 2, index + 3) if i in bounds]
        return len(set(near)) == 2

    def raise_any_error(self) -> None:
        for error in self.errors.values():
            raise error
