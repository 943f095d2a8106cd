"""Time limits and progress. Long loops call `checkpoint`; callers wrap them in `watching`."""

from __future__ import annotations

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from exactlp.errors import InputError

Progress = Callable[[str], None]

_watch: ContextVar[tuple[float | None, Progress | None]] = ContextVar("watch", default=(None, None))


class OutOfTimeError(Exception):
    """The innermost or any enclosing time limit has passed."""


class LimitError(OutOfTimeError):
    """Work has met a limit, perhaps of another kind than time, which the message names."""


@contextmanager
def watching(time_limit: float | None = None, progress: Progress | None = None) -> Iterator[None]:
    """Run a block under a time limit in seconds. An enclosing limit stays in force."""
    deadline, report = _watch.get()
    if time_limit is not None:
        if not time_limit >= 0:
            raise InputError(f"a time limit is a number of seconds, not {time_limit}")
        own = time.monotonic() + time_limit
        deadline = own if deadline is None else min(own, deadline)
    token = _watch.set((deadline, progress or report))
    try:
        yield
    finally:
        _watch.reset(token)


@contextmanager
def unlimited() -> Iterator[None]:
    """Run a block that must finish, such as saving a partial result, whatever the time."""
    token = _watch.set((None, _watch.get()[1]))
    try:
        yield
    finally:
        _watch.reset(token)


def silence() -> None:
    """Stop reporting progress, as a worker process must."""
    _watch.set((_watch.get()[0], None))


def checkpoint(activity: str | None = None) -> None:
    """Raise `OutOfTimeError` if time is up; otherwise report what is going on."""
    deadline, report = _watch.get()
    if deadline is not None and time.monotonic() >= deadline:
        raise OutOfTimeError
    if report is not None and activity is not None:
        report(activity)
