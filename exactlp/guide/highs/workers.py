"""Threads for HiGHS. One lingers after its job, since a new one costs more than a tiny LP."""

from __future__ import annotations

import os
import threading
from queue import Empty, SimpleQueue

from exactlp.guide.guesser import Job

_LINGER_SECONDS = 0.05
_idle: list[SimpleQueue[Task]] = []

if hasattr(os, "register_at_fork"):  # A child process has none of its parent's threads.
    os.register_at_fork(after_in_child=_idle.clear)


class Task:
    """A job under way. Each of its locks is held until that much has happened."""

    def __init__(self, job: Job) -> None:
        self._job: Job | None = job
        self._unstarted, self._unfinished = threading.Lock(), threading.Lock()
        self._unstarted.acquire()
        self._unfinished.acquire()

    def run(self, afterwards: Job) -> None:
        job, self._job = self._job, None
        self._unstarted.release()
        try:
            if job is not None:
                job()
            afterwards()
        finally:
            del job
            self._unfinished.release()

    def wait_for_start(self) -> None:
        with self._unstarted:
            pass

    def ends_within(self, seconds: float) -> bool:
        has_ended = self._unfinished.acquire(timeout=seconds)
        if has_ended:
            self._unfinished.release()
        return has_ended


def start(job: Job) -> Task:
    """Run a job in another thread."""
    task = Task(job)
    try:
        inbox = _idle.pop()
    except IndexError:
        inbox = SimpleQueue()
        threading.Thread(target=_serve, args=(inbox,), name="exactlp-highs").start()
    inbox.put(task)
    return task


def _serve(inbox: SimpleQueue[Task]) -> None:
    while True:
        try:
            task = inbox.get(timeout=_LINGER_SECONDS)
        except Empty:
            try:
                _idle.remove(inbox)
                return
            except ValueError:  # A caller has just taken this thread, unless it was interrupted.
                if not threading.main_thread().is_alive():
                    return
                continue
        task.run(lambda: _idle.append(inbox))
