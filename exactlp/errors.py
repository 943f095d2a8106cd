"""What can go wrong with input, said in one line that names the place."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any


def printable(text: str) -> str:
    """Escape control characters, so that a name cannot steer the terminal it is shown on."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)


def quote(text: str) -> str:
    """Quote a piece of the user's input for a message."""
    return f"'{printable(text if len(text) <= 40 else text[:37] + '...')}'"


def listed(names: Sequence[str], most: int = 6) -> str:
    """The first few of some names, for a message."""
    shown = [printable(name) for name in names[:most]]
    return ", ".join(shown if len(names) <= most else [*shown, "..."])


def counted(number: int, one: str, many: str = "") -> str:
    """A number with its noun.

    >>> counted(1, "row"), counted(1200, "row"), counted(2, "entry", "entries")
    ('1 row', '1,200 rows', '2 entries')
    """
    return f"{number:,} {one if number == 1 else many or one + 's'}"


class InputError(ValueError):
    """A model, file or argument that cannot be used; `file` and `line` say where, if known."""

    def __init__(
        self,
        cause: str,
        line: int | None = None,
        file: str | None = None,
        excerpt: str | None = None,
    ) -> None:
        super().__init__(cause)
        self.cause, self.line, self.file, self.excerpt = cause, line, file, excerpt

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.cause, self.line, self.file, self.excerpt)

    def __str__(self) -> str:
        message = locate(self.cause, self.file, self.line)
        return f"{message}\n{self.excerpt}" if self.excerpt else message


class InputWarning(UserWarning):
    """A file that solvers read in different ways; the message says which reading was taken."""


class RoundingWarning(UserWarning):
    """An exact answer that hinges on the last digits of the data."""


def require_type(value: object, kind: type, call: str, remedy: str) -> None:
    """Refuse an argument that is easily taken for the right one, such as a path for a problem."""
    if not isinstance(value, kind):
        raise TypeError(f"{call} takes a {kind.__name__}, not a {type(value).__name__}; {remedy}")


def locate(cause: str, file: str | None, line: int | None) -> str:
    """Prefix a message with `file:line:`, as far as those are known."""
    if file is None:
        return cause if line is None else f"line {line}: {cause}"
    return f"{printable(file)}: {cause}" if line is None else f"{printable(file)}:{line}: {cause}"
