"""Calling a solver so that its crash or its endless loop is only a result."""

from __future__ import annotations

import os
import signal
import tempfile
import threading
import time
import traceback
import warnings
from collections.abc import Callable
from contextlib import suppress
from multiprocessing import Pipe
from typing import Any

from exactlp.errors import quote
from exactlp.oracle.claim import STATUSES, Claim
from exactlp.oracle.solution_files import NoClaimError
from exactlp.oracle.verdict import Verdict

Answer = Claim | tuple[Verdict, str]
"""A claim; or "no answer", "crash" or "hang", and the details."""


def attempt(call: Callable[[], Any], seconds: float) -> Answer:
    """Make the call in a forked process. Where there is no fork, only exceptions are caught."""
    if not hasattr(os, "fork"):
        return _answer(call)
    ours, theirs = Pipe(duplex=False)
    with tempfile.TemporaryDirectory() as scratch, ours, theirs:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", DeprecationWarning)  # About other threads' locks.
            child = os.fork()
        if not child:
            _serve(call, theirs.send, scratch, seconds)
        status = None
        try:
            deadline = time.monotonic() + seconds
            while not ours.poll(0.02):
                if status is not None:
                    return Verdict.CRASH, _cause_of_death(status)
                if time.monotonic() > deadline:
                    return Verdict.HANG, f"no answer in {seconds:g} s"
                ended, code = os.waitpid(child, os.WNOHANG)
                status = code if ended else None
            return ours.recv()  # type: ignore[no-any-return]
        finally:
            with suppress(OSError):
                os.killpg(child, signal.SIGKILL)
            if status is None:
                os.kill(child, signal.SIGKILL)
                os.waitpid(child, 0)


def _cause_of_death(status: int) -> str:
    code = os.waitstatus_to_exitcode(status)
    if code < 0:
        return signal.strsignal(-code) or f"signal {-code}"
    return f"exit status {code}"


def _serve(
    call: Callable[[], Any], send: Callable[[Answer], None], scratch: str, seconds: float
) -> None:
    """The child's life. Its own process group lets one signal end whatever it starts."""
    try:
        os.setpgid(0, 0)
        signal.signal(signal.SIGALRM, signal.SIG_DFL)
        signal.alarm(int(min(seconds, 10**6)) + 5)  # In case the parent dies first.
        tempfile.tempdir = scratch
        for stream in 1, 2:
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream)
        # A new thread, since a solver's thread pool for this one did not survive the fork.
        thread = threading.Thread(target=lambda: send(_answer(call)))
        thread.start()
        thread.join()
    finally:
        os._exit(0)


def _answer(call: Callable[[], Any]) -> Answer:
    try:
        claim = Claim.of(call())
    except NoClaimError as error:
        return Verdict.NO_ANSWER, error.cause
    except (Exception, SystemExit) as error:
        return Verdict.CRASH, f"{type(error).__name__}: {error}{_place(error)}"
    if claim.status not in STATUSES:
        known = ", ".join(STATUSES)
        return (
            Verdict.NO_ANSWER,
            f"the status is {quote(str(claim.status))}, which is none of {known}",
        )
    return claim


def _place(error: BaseException) -> str:
    """Where an exception was raised, if that was in the solver's code."""
    *_, (frame, line) = traceback.walk_tb(error.__traceback__)
    if frame.f_globals.get("__name__", "").startswith("exactlp."):
        return ""
    return f" (at {os.path.basename(frame.f_code.co_filename)}:{line})"
