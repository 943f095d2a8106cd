"""Plain lines in the making. Every character remembers where it stood in the original text."""

from __future__ import annotations

from typing import NamedTuple, TypeAlias

Place: TypeAlias = tuple[int, int]
"""A line, from 1, and a column, from 0."""


class PlainLine(NamedTuple):
    number: int
    """The line of the original text on which its content starts."""
    text: str
    cells: tuple[str, ...]
    """The cells of a table's row, with the empty ones; of any other line, its text alone."""
    block: int
    """The same for the rows of one table or environment, and 0 outside."""
    places: tuple[Place, ...] = ()
    """Where each character of the text stood, unless the line had no markup."""

    def place(self, column: int) -> Place:
        """Where a column of the text is in the original."""
        if not self.places:
            return self.number, column
        if column < len(self.places):
            return self.places[column]
        line, last = self.places[-1]
        return line, last + 1


class Phrase:
    """Text without outer spaces. Within it, one space parts words and two are a wide gap."""

    def __init__(self) -> None:
        self.characters: list[str] = []
        self.places: list[Place] = []
        self.gap = 0
        """The spaces that are owed to whatever comes next."""
        self.is_word_ended = False
        """Whether a letter or digit that comes next must be kept apart from the last one."""

    def __str__(self) -> str:
        return "".join(self.characters)

    def tail(self, length: int = 1) -> str:
        return "".join(self.characters[-length:])

    def space(self, width: int = 1) -> None:
        self.gap = max(self.gap, width)

    def attach(self) -> None:
        """Let whatever comes next touch the text."""
        self.gap, self.is_word_ended = 0, False

    def write(self, text: str, place: Place) -> None:
        """Add what the markup at this place stands for."""
        self._add(text, [place] * len(text))

    def copy(self, text: str, place: Place) -> None:
        """Add text that stands in the original just so."""
        line, column = place
        self._add(text, [(line, column + i) for i in range(len(text))])

    def extend(self, other: Phrase) -> None:
        self._add(str(other), other.places)

    def erase(self, length: int) -> None:
        del self.characters[-length:], self.places[-length:]
        self.attach()

    def _add(self, text: str, places: list[Place]) -> None:
        if not text:
            return
        if (
            self.is_word_ended
            and text[0].isalnum()
            and (self.tail().isalnum() or self.tail() == ".")
        ):
            self.space()
        if self.characters:
            self.characters += " " * self.gap
            self.places += places[:1] * self.gap
        self.characters += text
        self.places += places
        self.attach()


class PlainText:
    """The finished lines, and the cells of the one that is being written."""

    def __init__(self) -> None:
        self.lines: list[PlainLine] = []
        self._cells = [Phrase()]
        self._padding = 0
        self._blocks = [0]
        self._block_count = 0

    @property
    def run(self) -> Phrase:
        return self._cells[-1]

    @property
    def is_in_table(self) -> bool:
        return len(self._blocks) > 1

    def span(self, columns: int) -> None:
        """Let the current cell take so many columns."""
        self._padding = columns - 1

    def end_cell(self) -> None:
        self._cells += [Phrase() for _ in range(self._padding + 1)]
        self._padding = 0

    def end_line(self) -> None:
        """A line with nothing on it is left out."""
        whole = Phrase()
        for cell in self._cells:
            whole.space()
            whole.extend(cell)
        if text := str(whole):
            cells = (*map(str, self._cells), *[""] * self._padding) if self.is_in_table else (text,)
            number = whole.places[0][0]
            self.lines.append(PlainLine(number, text, cells, self._blocks[-1], tuple(whole.places)))
        self._cells, self._padding = [Phrase()], 0

    def begin_table(self) -> None:
        self.end_line()
        self._block_count += 1
        self._blocks.append(self._block_count)

    def end_table(self) -> None:
        self.end_line()
        if self.is_in_table:
            self._blocks.pop()

    def add_unchanged(self, number: int, text: str) -> None:
        if len(self._cells) > 1 or self.run.characters:
            self.end_line()
        self.lines.append(PlainLine(number, text, (text,), 0))
