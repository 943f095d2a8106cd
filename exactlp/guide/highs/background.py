"""A whole search in one of HiGHS's threads. A linear program does not need these imports."""

from __future__ import annotations

from collections.abc import Callable
from concurrent.futures import Future, InvalidStateError
from contextlib import suppress
from contextvars import copy_context
from functools import partial
from typing import TypeVar

from exactlp.guide.highs.workers import start
from exactlp.support.watch import OutOfTimeError, checkpoint, watching

_Value = TypeVar("_Value")

_GRACE_SECONDS = 0.5  # For a job to wind up once the time is up. HiGHS does not always listen.


def in_background(job: Callable[[], _Value]) -> _Value:
    """Do a job that runs HiGHS itself in another thread, under this thread's time limit.

    If this thread is interrupted, the job ends when it next reports progress.
    """
    future: Future[_Value] = Future()
    context = copy_context()

    def report(activity: str) -> None:
        if future.cancelled():
            raise OutOfTimeError
        context.run(checkpoint, activity)

    def work() -> None:
        with suppress(InvalidStateError), watching(progress=report):
            try:
                future.set_result(job())
            except BaseException as error:
                future.set_exception(error)

    task = start(partial(context.copy().run, work))
    try:
        while not task.ends_within(_GRACE_SECONDS):
            try:
                checkpoint()
            except OutOfTimeError:
                if not task.ends_within(_GRACE_SECONDS):
                    raise
        return future.result()
    finally:
        future.cancel()
