"""Many independent jobs, here or on any executor, with the results in the order of the jobs."""

from __future__ import annotations

import multiprocessing
import signal
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor, Executor, Future, ProcessPoolExecutor
from contextlib import contextmanager
from typing import TypeVar

from exactlp.errors import InputError, quote
from exactlp.support.watch import silence

Job = TypeVar("Job")
Done = TypeVar("Done")

_AHEAD = 128


def in_order(
    work: Callable[[Job], Done], jobs: Iterable[Job], executor: Executor | None
) -> Iterator[tuple[Job, Done | Exception]]:
    """Each job with its result or, so that one failure loses no other job, its exception."""
    pending: deque[tuple[Job, Future[Done]]] = deque()
    try:
        for job in jobs:
            pending.append((job, _submit(work, job, executor)))
            while pending and (len(pending) > _AHEAD or pending[0][1].done()):
                yield _collect(work, *pending.popleft())
        while pending:
            yield _collect(work, *pending.popleft())
    finally:
        for _, future in pending:
            future.cancel()


def _submit(work: Callable[[Job], Done], job: Job, executor: Executor | None) -> Future[Done]:
    future: Future[Done] = Future()
    try:
        if executor is not None:
            return executor.submit(work, job)
        future.set_result(work(job))
    except Exception as error:
        future.set_exception(error)
    return future


def _collect(
    work: Callable[[Job], Done], job: Job, future: Future[Done]
) -> tuple[Job, Done | Exception]:
    if isinstance(future.exception(), BrokenExecutor):
        # One worker's death fails all of a pool's jobs, so each gets a process of its own.
        with ProcessPoolExecutor(1) as alone:
            future = alone.submit(work, job)
    try:
        return job, future.result()
    except Exception as error:
        return job, error


@contextmanager
def workers(jobs: int, scheduler: str | None) -> Iterator[Executor | None]:
    """A Dask cluster's executor, or so many processes, or None to work in this one."""
    if scheduler is not None:
        try:
            from distributed import Client
        except ImportError:
            raise InputError(
                "--scheduler needs Dask: install exactlp with its extra `dask`"
            ) from None
        try:
            client = Client(scheduler, timeout=10, set_as_default=False)
        except (OSError, ValueError):
            raise InputError(f"no Dask scheduler answers at {quote(scheduler)}") from None
        with client:
            yield client.get_executor(pure=False)
    elif jobs == 1:
        yield None
    else:
        others = set(multiprocessing.active_children())
        with ProcessPoolExecutor(jobs, initializer=_leave_interrupts_to_the_parent) as pool:
            try:
                yield pool
            except BaseException:
                for child in set(multiprocessing.active_children()) - others:
                    child.terminate()
                raise


def _leave_interrupts_to_the_parent() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    silence()
