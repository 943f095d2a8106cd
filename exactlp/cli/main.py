"""Run one command, and turn whatever ends it into a message and an exit status."""

from __future__ import annotations

import io
import os
import sys
import warnings
from collections.abc import Sequence
from contextlib import suppress
from importlib import import_module
from typing import NoReturn

from exactlp.cli import BAD_INPUT, INTERRUPTED, LIMIT
from exactlp.cli.startup import prepare_process
from exactlp.cli.terminal import complain, progress_line
from exactlp.errors import InputError, InputWarning
from exactlp.support.watch import OutOfTimeError, watching

_BROKEN_PIPE = 141  # What a shell reports for a program that SIGPIPE ended.


def main(arguments: Sequence[str] | None = None) -> int:
    """Run a command and return its exit status."""
    from exactlp.cli.arguments import parser  # Most imports come after `console` has set things up.

    arguments = sys.argv[1:] if arguments is None else arguments
    try:
        options = parser(only=arguments).parse_args(arguments)
    except SystemExit as stop:
        return int(stop.code or 0)
    try:
        with warnings.catch_warnings(), progress_line() as progress, watching(progress=progress):
            warnings.simplefilter("always", InputWarning)
            warnings.showwarning = lambda message, *_, **__: complain("warning", str(message))
            status: int = import_module(f"exactlp.cli.{options.command}").run(options)
            sys.stdout.flush()
            return status
    except InputError as error:
        complain("error", str(error))
        return BAD_INPUT
    except (OutOfTimeError, MemoryError) as error:
        complain(
            "error",
            "out of memory" if isinstance(error, MemoryError) else str(error) or "out of time",
        )
        return LIMIT
    except KeyboardInterrupt:
        complain("error", "interrupted")
        return INTERRUPTED
    except BrokenPipeError:
        return _BROKEN_PIPE
    except OSError as error:
        complain("error", str(error))
        return BAD_INPUT


def console() -> NoReturn:
    """The entry point of the program, which has the process to itself."""
    prepare_process()
    for stream in sys.stdout, sys.stderr:
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="exactlp.spell")
    status = main()
    for stream in sys.stdout, sys.stderr:
        with suppress(OSError):
            stream.flush()
    # An orderly exit would wait for an abandoned HiGHS, and free a large model piece by piece.
    os._exit(status)
