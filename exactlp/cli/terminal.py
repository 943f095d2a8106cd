"""Talking to a terminal: messages, a progress line, tables, and signs that it cannot encode."""

from __future__ import annotations

import codecs
import sys
import time
from collections.abc import Container, Iterator, Sequence
from contextlib import contextmanager

from exactlp.support.watch import Progress


def _spell(error: UnicodeError) -> tuple[str, int]:
    from exactlp.display.style import spelled

    if not isinstance(error, UnicodeEncodeError):
        raise error
    signs = error.object[error.start : error.end]
    return "".join(ascii(spelled(sign))[1:-1] for sign in signs), error.end


codecs.register_error("exactlp.spell", _spell)


class _ProgressLine:
    """One line on stderr, rewritten in place, that appears once a run is no longer quick."""

    def __init__(self) -> None:
        self.start = self.due = 0.0
        self.width = 0

    def show(self, activity: str) -> None:
        if (now := time.monotonic()) >= self.due:
            text = f"{now - self.start:.0f} s  {activity}"[:78]
            print("\r" + text.ljust(self.width), end="", file=sys.stderr, flush=True)
            self.due, self.width = now + 0.1, len(text)

    def clear(self) -> None:
        if self.width:
            print("\r" + " " * self.width + "\r", end="", file=sys.stderr, flush=True)
            self.width = 0


_line = _ProgressLine()


@contextmanager
def progress_line() -> Iterator[Progress | None]:
    """A function that shows progress, if stderr is a terminal."""
    _line.start = time.monotonic()
    _line.due = _line.start + 0.7
    try:
        yield _line.show if sys.stderr.isatty() else None
    finally:
        _line.clear()


def say(text: str = "") -> None:
    """Print a result."""
    _line.clear()
    print(text, flush=True)


def say_notation(text: str, own_symbols: Container[str] = ()) -> None:
    """Print textbook notation so that it reads back, whatever the encoding of the output.

    `own_symbols` are no names of the user's, and may be spelled out, as ζ is by `zeta`.
    """
    if not codecs.lookup(sys.stdout.encoding or "utf-8").name.startswith("utf"):
        from exactlp.formats.textbook import escaped

        text = escaped(text, own_symbols)
    say(text)


def complain(kind: str, message: str) -> None:
    """Print a warning or an error."""
    _line.clear()
    print(f"exactlp: {kind}: {message}", file=sys.stderr)


def table(rows: Sequence[Sequence[str]], indent: str = "  ") -> str:
    """Rows of cells in aligned columns."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join((indent + "  ".join(map(str.ljust, row, widths))).rstrip() for row in rows)
