"""exactlp verify"""

from __future__ import annotations

import json
from argparse import Namespace

from exactlp.cli import DONE, WRONG
from exactlp.cli.arguments import limits, read_model
from exactlp.cli.terminal import say
from exactlp.errors import InputError, locate, quote
from exactlp.formats.files import label, read_text
from exactlp.model.numerals import exact
from exactlp.textbook import check_point, verify


def run(options: Namespace) -> int:
    if options.point is not None:
        return _point(options)
    file, caps = label(options.worked), limits(options)
    faults, count, status, conclusion = verify(
        read_text(options.worked, caps), limits=caps, file=file
    )
    if options.json:
        report = {"faults": [fault._asdict() for fault in faults], "dictionaries": count}
        say(json.dumps(report | {"final": status is not None, "status": status}))
    else:
        for fault in faults:
            say(locate(fault.message, file, fault.line))
        found = f"{len(faults) or 'No'} fault{'s' * (len(faults) != 1)}"
        say(f"{found} in {count} dictionar{'y' if count == 1 else 'ies'}. {conclusion}")
    return WRONG if faults else DONE


def _point(options: Namespace) -> int:
    values = {}
    for item in options.point:
        name, _, value = item.rpartition("=")
        if not name.strip() or name.strip() in values:
            raise InputError(f"--point takes NAME=VALUE once for each variable, not {quote(item)}")
        values[name.strip()] = value
    check = check_point(read_model(options.worked, options), values)
    if options.json:
        say(json.dumps(check._asdict() | {"objective": exact(check.objective)}))
    else:
        verdict = (
            "optimal"
            if check.optimal
            else "feasible but not optimal"
            if check.feasible
            else "infeasible"
        )
        say(f"The point is {verdict}; its objective is {exact(check.objective)}.")
        for reason in check.reasons:
            say(f"  {reason}")
    return DONE if check.optimal else WRONG
