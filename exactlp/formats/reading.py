"""What every reader needs: the caller's options, numbers, warnings and the current line."""

from __future__ import annotations

import warnings
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import NamedTuple

from exactlp.arithmetic.extended import INF, NEG_INF, Extended, Infinity
from exactlp.arithmetic.numbers import parse_number, plain_numbers
from exactlp.errors import InputError, InputWarning, locate, quote
from exactlp.formats.infinity import DISPUTED, USUAL_INFINITY, is_marker, is_round
from exactlp.support.gmp import mpq
from exactlp.support.limits import DEFAULT_LIMITS, Limits

MIRRORED = {"<=": ">=", ">=": "<=", "=": "="}
"""Each relation, read from its other side."""
NEGATES = (
    "writes a maximisation as the minimisation of its negated costs; {row} is minimised as "
    "written, so the model's own optimum may have the other sign"
)
"""What to say of such a writer, in whose files a maximisation cannot be recognised."""


class Options(NamedTuple):
    relax: bool = False
    infinity: Extended | None = None
    """The size from which every bound is infinite, if the caller has chosen one."""
    limits: Limits = DEFAULT_LIMITS
    parameter: mpq | None = None
    """The value to give to the parameter of a problem in textbook notation."""
    restore: bool = True
    """Whether to undo what our writers changed for the sake of other solvers."""
    nonnegative: bool = False
    """Whether a variable whose sign textbook notation leaves unsaid is nonnegative, not free."""


class ParameterError(InputError):
    """The problem has a parameter, and the reader has no value for it."""


class Reading:
    """One attempt to read one text. Its warnings count only if it succeeds."""

    def __init__(self, options: Options, writers_infinity: mpq = USUAL_INFINITY) -> None:
        self.options, self._writers_infinity = options, writers_infinity
        self._last_marker: tuple[str, int] | None = None
        self.line = 0
        self.parameter: str | None = None
        self.warnings: dict[str, tuple[str, int]] = {}
        self.integers: list[str] = []
        self.numbers: dict[str, mpq] = {}
        """The numbers met so far; most files repeat a few."""
        self._bounds: dict[str, Extended] = {}

    @contextmanager
    def locating(self) -> Iterator[None]:
        """Put the current line on the errors of a block."""
        try:
            yield
        except InputError as error:
            error.line = error.line or self.line or None
            raise

    def warn(self, kind: str, message: str, line: int | None = None) -> None:
        """Warn once for each kind of doubt, at the first line that raises it."""
        self.warnings.setdefault(kind, (message, line or self.line))

    def messages(self, file: str | None) -> list[str]:
        ordered = sorted(self.warnings.values(), key=lambda pair: pair[1])
        return [locate(message, file, line) for message, line in ordered]

    def issue_warnings(self, file: str | None) -> None:
        for message in self.messages(file):
            warnings.warn(message, InputWarning, stacklevel=4)

    def number(self, text: str) -> mpq:
        """A number that must be finite."""
        if text not in self.numbers:
            value = parse_number(text, self.options.limits)
            if isinstance(value, Infinity):
                raise InputError(f"only a bound may be {quote(text)}")
            self.numbers[text] = value
        return self.numbers[text]

    def numbers_of(self, texts: list[str]) -> list[mpq]:
        """Many numbers that must be finite, far sooner than one by one."""
        return plain_numbers(texts, self.options.limits) or list(map(self.number, texts))

    def plain_bounds(self, texts: list[str]) -> list[mpq] | None:
        """Many bounds at once, or None if any is huge or in any way in doubt."""
        distinct = list(set(texts))
        values = plain_numbers(distinct, self.options.limits)
        if not values or max(map(abs, values)) >= min(DISPUTED, self.options.infinity or INF):
            return None
        return list(map(dict(zip(distinct, values, strict=True)).__getitem__, texts))

    def bound(self, text: str) -> Extended:
        """A bound, side or range, where a huge number may stand for infinity."""
        if text not in self._bounds:
            self._bounds[text] = self._bound_value(text)
        return self._bounds[text]

    def _bound_value(self, text: str) -> Extended:
        value = parse_number(text, self.options.limits)
        if isinstance(value, Infinity):
            return value
        if self._stands_for_infinity(text, abs(value)):
            value = INF if value > 0 else NEG_INF
        elif abs(value) >= DISPUTED and self.options.infinity is not INF:
            self.warn("huge", f"{quote(text)} is read as finite; many solvers take it for infinity")
        if self._last_marker and "huge" in self.warnings:  # It may be one of those huge data.
            self._warn_of_infinity(*self._last_marker)
        return value

    def _stands_for_infinity(self, text: str, size: mpq) -> bool:
        if self.options.infinity is not None:
            return size >= self.options.infinity
        if size < DISPUTED / 2:
            return False
        if is_marker(text, size, self._writers_infinity):
            self._last_marker = text, self.line
            return True
        if size >= self._writers_infinity and is_round(text):
            self._warn_of_infinity(text, self.line)
            return True
        return False

    def _warn_of_infinity(self, text: str, line: int) -> None:
        doubt = f"{quote(text)} is read as infinite; --infinity inf reads it as a number"
        self.warn("infinite", doubt, line)

    def integer(self, *names: str) -> None:
        """Take note of integer variables, unless the relaxation was asked for."""
        if self.options.relax:
            self.warn("relaxed", "integer variables are relaxed to continuous ones")
        else:
            self.integers += names


def are_new(names: Sequence[str], known: Mapping[str, object]) -> bool:
    """Whether the names differ from each other, and from those known."""
    return len(set(names)) == len(names) and known.keys().isdisjoint(names)


def check_sides(name: str, lower: Extended, upper: Extended) -> None:
    """Refuse ∞ ≤ x and x ≤ −∞, which a huge finite number may have been meant for."""
    if lower is INF or upper is NEG_INF:
        raise InputError(
            f"{quote(name)} has an infinite bound on the wrong side; "
            "--infinity inf reads huge numbers as finite"
        )
