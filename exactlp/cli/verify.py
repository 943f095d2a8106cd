"""exactlp verify"""

from __future__ import annotations

import json
from argparse import Namespace

from exactlp.arithmetic.numerals import exact
from exactlp.cli import BAD_INPUT, DONE, WRONG
from exactlp.cli.options import limits, read_model
from exactlp.cli.terminal import say
from exactlp.errors import InputError, listed, locate, printable, quote
from exactlp.formats.files import label, read_text
from exactlp.textbook import check_point, verify
from exactlp.textbook.verifying import Fault, Verification, account_of, verdict_on


def run(options: Namespace) -> int:
    if options.point is not None:
        return _point(options)
    if len(options.worked) == 1:
        return _one(options.worked[0], options)
    statuses = {_one_of_many(path, options) for path in options.worked}
    return WRONG if WRONG in statuses else max(statuses)


def _verified(path: str, options: Namespace) -> Verification:
    caps = limits(options)
    return verify(
        read_text(path, caps),
        limits=caps,
        file=label(path),
        complete=options.complete,
        rounded=options.rounded,
        nonnegative=options.nonnegative,
        relax=options.relax,
    )


def _one(path: str, options: Namespace) -> int:
    file, found = label(path), _verified(path, options)
    if options.json:
        say(json.dumps(_fields(file, found)))
        return _status(found)
    lines = [(fault.line, fault.message) for fault in found.faults]
    lines += [(note.line, f"note: {note.message}") for note in found.notes]
    for line, message in sorted(lines, key=lambda pair: pair[0]):
        say(locate(message, file, line))
    if found.convention:
        say(f"Convention: {printable('; '.join(found.convention))}.")
    say(f"{verdict_on(found)}. {found.conclusion}\n{account_of(found)}")
    return _status(found)


def _one_of_many(path: str, options: Namespace) -> int:
    """One line, whatever becomes of the file."""
    file = label(path)
    try:
        found = _verified(path, options)
    except InputError as error:
        if options.json:
            say(json.dumps({"file": file, "error": str(error)}))
        else:
            say(locate(f"Not verified: {error.cause}", file, error.line))
        return BAD_INPUT
    if options.json:
        say(json.dumps(_fields(file, found)))
    else:
        numbers = [str(line) for line in dict.fromkeys(fault.line for fault in found.faults)]
        where = f" (line{'s' if numbers[1:] else ''} {listed(numbers)})" if numbers else ""
        say(locate(f"{verdict_on(found)}{where}. {found.conclusion}", file, None))
    return _status(found)


def _status(found: Verification) -> int:
    if any(fault.kind != "unread" for fault in found.faults):
        return WRONG
    return BAD_INPUT if found.faults else DONE


def _fields(file: str, found: Verification) -> dict[str, object]:
    def records(faults: list[Fault]) -> list[dict[str, object]]:
        return [fault._asdict() | {"kind": fault.kind} for fault in faults]

    return {
        "file": file,
        "faults": records(found.faults),
        "dictionaries": found.dictionaries,
        "tableaux": found.tableaux,
        "final": found.status is not None,
        "status": found.status,
        "notes": records(found.notes),
        "checked": found.checked._asdict(),
        "convention": found.convention,
    }


def _point(options: Namespace) -> int:
    if len(options.worked) > 1:
        raise InputError("--point takes one problem")
    values = {}
    for item in options.point:
        name, _, value = item.rpartition("=")
        if not name.strip() or name.strip() in values:
            raise InputError(f"--point takes NAME=VALUE once for each variable, not {quote(item)}")
        values[name.strip()] = value
    check = check_point(read_model(options.worked[0], options), values, rounded=options.rounded)
    if options.json:
        say(json.dumps(check._asdict() | {"objective": exact(check.objective)}))
    else:
        if check.optimal:
            verdict = "optimal"
        elif check.feasible:
            verdict = "feasible but not optimal"
        else:
            verdict = "infeasible"
        say(f"The point is {verdict}; its objective is {exact(check.objective)}.")
        for reason in check.reasons:
            say(f"  {reason}")
    return DONE if check.optimal else WRONG
