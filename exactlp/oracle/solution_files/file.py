"""What every reader of a solution needs: lines, numbers, statuses and notes."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping

from exactlp.arithmetic.extended import Infinity
from exactlp.arithmetic.numbers import Number, parse_number
from exactlp.errors import InputError, quote
from exactlp.formats.solved_model import SolvedModel, unescaped
from exactlp.support.gmp import mpq
from exactlp.support.limits import Limits


class NoClaimError(InputError):
    """The solver stopped without claiming a status."""


class SolutionFile:
    """A file being read. Iterating goes on through the lines that are not blank."""

    def __init__(self, text: str, name: str, model: SolvedModel, limits: Limits) -> None:
        self.text, self.name = unescaped(text.replace("\xa0", " ")), name
        self.model, self.limits = model, limits
        self.notes: dict[str, None] = {}
        """The keys are the notes, each once and in order."""
        self.point_is_feasible = False
        """Whether the solver vouches for its point, even if it claims no optimum."""
        self.status_is_implied = False
        """Whether "optimal" is only assumed of a file that an unbounded run may write too."""
        self.line = 1
        self._lines = self.text.split("\n")
        self._passed = 0

    def __iter__(self) -> Iterator[str]:
        while self.peek():
            yield self.take()

    def peek(self) -> str:
        """The next line, or "" at the end."""
        while self._passed < len(self._lines):
            if line := self._lines[self._passed].rstrip():
                return line
            self._passed += 1
        return ""

    def take(self) -> str:
        line = self.peek()
        if not line:
            raise InputError("the file ends too early; is it cut short?")
        self._passed += 1
        self.line = self._passed
        return line

    def expect(self, pattern: str, what: str) -> re.Match[str]:
        """Take a line, which must match but for its indent. A space stands for any spaces."""
        return self.match(self.take(), pattern, what)

    def match(self, line: str, pattern: str, what: str) -> re.Match[str]:
        found = re.fullmatch(pattern, " ".join(line.split()))
        if found is None:
            raise InputError(f"expected {what}, found {quote(line.strip())}")
        return found

    def skip_to(self, pattern: str) -> None:
        """Pass over the lines before the first that starts so."""
        while not re.match(pattern, self.peek().lstrip()):
            self.take()

    def expect_end(self) -> None:
        if self.peek():
            raise InputError(f"expected the end of the solution, found {quote(self.take())}")

    def check_last_line(self) -> None:
        """For a format without a closing line, where the last number might have lost digits."""
        if not self.text.endswith("\n"):
            raise InputError("the line has no end; is the file cut short?", len(self._lines))

    def rest(self) -> str:
        """The text not yet taken, with each line at its own number."""
        return "\n" * self._passed + "\n".join(self._lines[self._passed :])

    def number(self, text: str) -> Number:
        """An exact number; or a float for a NaN or an infinity, which is the audit's to judge."""
        if re.fullmatch(r"[-+]?nan(\(\w*\))?", text, re.IGNORECASE):
            return float("nan")
        value = parse_number(text, self.limits)
        if isinstance(value, Infinity):
            return float("inf" if value > 0 else "-inf")
        return value

    def status(self, word: str, known: Mapping[str, str]) -> str:
        if word.lower() not in known:
            raise NoClaimError(f"the solver claims no answer: {quote(word)}")
        return known[word.lower()]

    def note(self, text: str) -> None:
        self.notes[text] = None


def agree(first: Number, second: Number, digits: int, decimals: int) -> bool:
    """Whether these could be one number, printed twice."""
    blur = max(abs(first), abs(second)) * mpq(10) ** (1 - digits) + mpq(10) ** -decimals
    return not abs(first - second) > blur  # A NaN is left to the audit.


def check_repeat(what: str, first: Number, second: Number, digits: int, decimals: int) -> None:
    """A claim has one place for a number that a file gives twice, so the two must agree."""
    if not agree(first, second, digits, decimals):
        raise InputError(f"{what} contradicts the rest of the file")
