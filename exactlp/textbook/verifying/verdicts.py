"""Wording the findings, and telling the faults from the notes."""

from __future__ import annotations

from collections.abc import Iterable

from exactlp.arithmetic.big_m import BigM
from exactlp.arithmetic.numerals import terminating
from exactlp.display.style import Style
from exactlp.support.gmp import mpq
from exactlp.textbook.verifying.faults import (
    Carried,
    Fault,
    Finding,
    IllegalMove,
    Number,
    Rounded,
    WrongNumber,
)
from exactlp.textbook.verifying.rounding import Rounding

_CARRIED = "; this only carries an earlier slip on"


def verdicts(findings: Iterable[Finding], rounding: Rounding) -> tuple[list[Fault], list[Fault]]:
    """The faults and the notes, by line. Nothing counts as carried on unless there is a cause."""
    worded = sorted((_worded(f, rounding) for f in findings), key=lambda fault: fault.line)
    if worded and all(isinstance(fault, Carried) for fault in worded):
        worded[0] = Fault(*worded[0][:3], worded[0].message.removesuffix(_CARRIED))
    distinct = list(dict.fromkeys(worded))
    notes: list[Fault] = [fault for fault in distinct if isinstance(fault, Carried | Rounded)]
    return [fault for fault in distinct if not isinstance(fault, Carried | Rounded)], notes


def _worded(finding: Finding, rounding: Rounding) -> Fault:
    if isinstance(finding, Fault):
        return finding
    fault = finding.fault() if isinstance(finding, IllegalMove) else _of_number(finding, rounding)
    if finding.is_carried and not isinstance(fault, Rounded):
        return Carried(*fault[:3], fault.message + _CARRIED)
    return fault


def _of_number(wrong: WrongNumber, rounding: Rounding) -> Fault:
    line, what, found, expected, is_carried = wrong
    shown = _text(found)
    if isinstance(found, mpq) and rounding.places(line, found):
        shown = terminating(found) or shown
    fields, truth = (line, _text(found), _text(expected)), f"{what} is {_text(expected)}"
    if rounding.excuses(wrong):
        return Rounded(*fields, f"{truth}, which is rounded to {shown}")
    hint = "; --rounded allows that" if rounding.explains(wrong) and not is_carried else ""
    return Fault(*fields, f"{truth}, not {shown}{hint}")


def _text(number: Number) -> str:
    return Style().amount(number) if isinstance(number, BigM) else str(number)
