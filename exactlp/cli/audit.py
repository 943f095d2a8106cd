"""exactlp audit"""

from __future__ import annotations

import json
from argparse import Namespace
from typing import Any

from exactlp.arithmetic.numerals import exact
from exactlp.cli import DONE, WRONG
from exactlp.cli.options import limits, reading
from exactlp.cli.terminal import say
from exactlp.errors import InputError
from exactlp.formats.files import blaming, check_writable, label
from exactlp.formats.read import load
from exactlp.formats.solved_model import SolvedModel
from exactlp.oracle import Audit, audit
from exactlp.oracle.report import labelled
from exactlp.oracle.solution_files import read_answer
from exactlp.oracle.verdict import Verdict
from exactlp.status import Status
from exactlp.support.watch import watching

_ROUNDED = "the model is judged as rounded to doubles; --floats decimal takes it as written"


def run(options: Namespace) -> int:
    if options.certificate:
        check_writable(options.certificate, [options.model, *options.solutions])
    # The solver saw the file as it stands, not the model that our comments in it restore.
    source = load(options.model, options.format, reading(options)._replace(restore=False))
    problem = source.problem()
    answer = read_answer(SolvedModel(problem, source), options.solutions, limits(options))
    with blaming(label(options.model)), watching(options.time_limit):
        report = audit(
            problem,
            answer.claim,
            tolerance=options.tolerance,
            floats=options.floats,
            gap=options.gap,
        )
        if answer.status_is_implied and report.status == Status.UNBOUNDED:
            raise InputError("the model is unbounded, and the solution does not give its status")
    if options.certificate:
        report.certificate.save(options.certificate)
    if options.json:
        say(json.dumps({**_fields(report), "notes": answer.notes}))
    else:
        say(str(report))
        is_rounded = report.certificate.problem != problem and not report.decimal_status
        for note in [_ROUNDED, *answer.notes] if is_rounded else answer.notes:
            say(labelled([("note", note)]))
    return WRONG if report.verdict == Verdict.WRONG else DONE


def _fields(report: Audit) -> dict[str, Any]:
    numbers = {
        "objective": report.optimum,
        "objective_error": report.objective_error,
        "nearby_optimum": report.nearby_optimum,
    }
    worst = {
        "bound": report.bound_violation,
        "row": report.row_violation,
        "dual": report.dual_violation,
        "integer": report.integer_violation,
    }
    return {
        "verdict": report.verdict,
        "claimed": report.claimed,
        "status": report.status,
        "faults": list(report.faults.values()),
        **{key: None if value is None else exact(value) for key, value in numbers.items()},
        **{
            f"{k}_violation": v and {"name": v.name, "amount": exact(v.amount)}
            for k, v in worst.items()
        },
        "basis_optimal": report.basis_optimal,
        "decimal_status": report.decimal_status,
        "unjudged": list(report.unjudged),
    }
