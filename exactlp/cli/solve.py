"""exactlp solve"""

from __future__ import annotations

import json
from argparse import Namespace
from contextlib import suppress
from functools import partial
from typing import NamedTuple

from exactlp.cli import BAD_INPUT, DONE, INTERRUPTED, LIMIT
from exactlp.cli.options import reading
from exactlp.cli.report import as_json, as_text
from exactlp.cli.terminal import complain, say
from exactlp.errors import InputError, locate, printable
from exactlp.formats.files import check_writable, label
from exactlp.formats.read import Source, load
from exactlp.solving.result import Interrupted
from exactlp.solving.solve import solve
from exactlp.status import Status
from exactlp.support.watch import OutOfTimeError, checkpoint, watching


class _Answer(NamedTuple):
    status: int
    report: str
    warnings: list[str]


def run(options: Namespace) -> int:
    if len(options.models) > 1 and (options.certificate or options.basis):
        raise InputError("--certificate and --basis take one model")
    if options.certificate:
        check_writable(options.certificate, [*options.models, options.basis])
    if len(options.models) == 1:  # Workers would only cost their start-up.
        return _show(_answer(options, _load(options.models[0], options)))
    from exactlp.support.parallel import in_order, workers

    statuses: set[int] = set()
    sources = (_load(path, options) for path in options.models)
    with workers(options.jobs, options.scheduler) as executor:
        answers = in_order(partial(_answer, options), sources, executor)
        for path, (_, answer) in zip(options.models, answers, strict=True):
            if statuses and not options.json:
                say()
            if isinstance(answer, Exception):
                known = isinstance(answer, InputError)
                complain("error", str(answer) if known else locate(repr(answer), label(path), None))
                if options.json:
                    say(json.dumps({"model": label(path), "status": "error", "error": str(answer)}))
            statuses.add(BAD_INPUT if isinstance(answer, Exception) else _show(answer))
            if INTERRUPTED in statuses:
                return INTERRUPTED
    return BAD_INPUT if BAD_INPUT in statuses else max(statuses)


def _load(path: str, options: Namespace) -> Source | InputError:
    """Files are read here, since the workers of a cluster may not see them."""
    try:
        return load(path, options.format, reading(options))
    except InputError as error:
        return error


def _show(answer: _Answer) -> int:
    for warning in answer.warnings:
        complain("warning", warning)
    say(answer.report)
    return answer.status


def _answer(options: Namespace, source: Source | InputError) -> _Answer:
    if isinstance(source, InputError):
        raise source
    model, warnings, result, status = str(source.file), [], None, LIMIT
    with suppress(OutOfTimeError), watching(options.time_limit):
        problem, notes = source.interpret()
        warnings = notes.messages(model)
        start = None
        if options.basis:
            from exactlp.formats.basis import read_basis

            start = read_basis(options.basis, problem, source.options.limits)
        try:
            result = solve(
                problem, options.method, rule=options.rule, start=start, tolerance=options.tolerance
            )
        except Interrupted as interruption:
            result, status = interruption.result, INTERRUPTED
    if result is None or (result.certificate is None and result.partial is None):
        text = f"{printable(model)}\nstatus  limit: no answer in {options.time_limit:g} s"
        fields = {"model": model, "status": Status.LIMIT}
        return _Answer(LIMIT, json.dumps(fields) if options.json else text, warnings)
    if result.certificate is not None:
        status = DONE
        if options.certificate:
            checkpoint("writing the certificate")
            result.certificate.save(options.certificate)
    report = as_json if options.json else as_text
    return _Answer(status, report(model, result, options), warnings)
