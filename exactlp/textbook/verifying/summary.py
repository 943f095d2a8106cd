"""A verification in a line or two."""

from __future__ import annotations

from exactlp.errors import counted
from exactlp.textbook.verifying.verification import Verification


def _steps(found: Verification) -> str:
    dictionaries = counted(found.dictionaries - found.tableaux, "dictionary", "dictionaries")
    tableaux = counted(found.tableaux, "tableau", "tableaux")
    if not found.tableaux:
        return dictionaries
    return tableaux if found.tableaux == found.dictionaries else f"{tableaux} and {dictionaries}"


def verdict_on(found: Verification) -> str:
    unread = sum(fault.kind == "unread" for fault in found.faults)
    wrong = len(found.faults) - unread
    if not unread:
        return f"{counted(wrong, 'fault') if wrong else 'No faults'} in {_steps(found)}"
    verdict = f"Not verified: {counted(unread, 'line')} of mathematics could not be read"
    return verdict + (f", and the rest has {counted(wrong, 'fault')}" if wrong else "")


def account_of(found: Verification) -> str:
    checked = found.checked
    parts = [
        _steps(found),
        counted(checked.moves, "move"),
        counted(checked.statements, "statement"),
    ]
    parts += [counted(checked.cuts, "cut")] if checked.cuts else []
    answer = "the stated answer" if checked.answer else "no answer is stated"
    prose = f" Passed over: {counted(checked.prose, 'line')} of prose." if checked.prose else ""
    return f"Checked: {', '.join(parts)}; {answer}.{prose}"
