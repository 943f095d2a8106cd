"""exactlp audit"""

from __future__ import annotations

import json
from argparse import Namespace
from typing import Any

from exactlp.cli import DONE, WRONG
from exactlp.cli.arguments import limits, reading
from exactlp.cli.terminal import say
from exactlp.formats.files import blaming, check_writable, label
from exactlp.formats.read import load
from exactlp.model.numerals import exact
from exactlp.oracle import Audit, audit, read_claim


def run(options: Namespace) -> int:
    if options.certificate:
        check_writable(options.certificate, [options.model, *options.solutions])
    # The solver saw the file as it stands, not the model that our comments in it restore.
    problem = load(
        options.model, options.format, reading(options)._replace(restore=False)
    ).problem()
    claim = read_claim(problem, *options.solutions, limits=limits(options))
    with blaming(label(options.model)):
        report = audit(problem, claim, tolerance=options.tolerance, floats=options.floats)
    if options.certificate:
        report.certificate.save(options.certificate)
    say(json.dumps(_fields(report)) if options.json else str(report))
    return WRONG if report.verdict == "wrong" else DONE


def _fields(report: Audit) -> dict[str, Any]:
    numbers = {"objective": report.optimum, "objective_error": report.objective_error}
    worst = {
        "bound": report.bound_violation,
        "row": report.row_violation,
        "dual": report.dual_violation,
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
    }
