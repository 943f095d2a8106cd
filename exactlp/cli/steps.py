"""exactlp steps"""

from __future__ import annotations

import json
from argparse import Namespace
from typing import Any

from exactlp.cli import DONE
from exactlp.cli.options import read_model
from exactlp.cli.terminal import say, say_notation
from exactlp.errors import InputError
from exactlp.formats.files import check_writable
from exactlp.linalg.vector import Vector
from exactlp.status import Status
from exactlp.textbook.showing import Run, Tree, as_text, steps, stuck_text


def run(options: Namespace) -> int:
    if options.output:
        check_writable(options.output, [options.model])
    trace = steps(
        read_model(options.model, options),
        options.method,
        rule=options.rule,
        layout=options.layout,
        start=options.start,
        convention=options.convention,
        objective_row=options.objective_row,
        pivots=options.pivots,
        basis=options.basis,
        at_upper=options.at_upper,
        cuts=options.cuts,
    )
    if options.output:
        trace.save(options.output)
    if options.json:
        say(json.dumps({**_answer(trace), "steps": trace.records()}))
    elif not options.output:
        names = {item.name for items in trace.problem.parts for item in items}
        symbols = {"ℓ", "ζ", "ζ_2", "η", "η_2", "ξ", "π"} - names
        try:
            for piece in as_text(trace):
                say_notation(piece.removesuffix("\n"), symbols)
        except InputError:
            if isinstance(trace, Run) and trace.stuck is not None:
                say(stuck_text(trace))
            raise
    return DONE


def _answer(trace: Run | Tree) -> dict[str, Any]:
    """The status and any optimum, in the user's own variables."""
    status, problem = trace.certificate.claim, trace.problem
    if status != Status.OPTIMAL:
        return {"status": status}
    point = trace.point()
    objective = problem.value_at(Vector.of(point))
    values = {name: str(value) for name, value in point.items()}
    return {"status": status, "objective": str(objective), "values": values}
