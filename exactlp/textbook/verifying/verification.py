"""Checking a worked solution: its steps, its sentences and its answer."""

from __future__ import annotations

from typing import NamedTuple

from exactlp.formats.files import blaming, tidy
from exactlp.formats.reading import Options
from exactlp.status import Status
from exactlp.support.limits import DEFAULT_LIMITS, Limits
from exactlp.textbook.verifying.choosing import read_parts
from exactlp.textbook.verifying.faults import Fault, Unfinished
from exactlp.textbook.verifying.following import conclusion_of, convention_of
from exactlp.textbook.verifying.reading import read_worked
from exactlp.textbook.verifying.rounding import Rounding
from exactlp.textbook.verifying.sentences import Statements
from exactlp.textbook.verifying.verdicts import verdicts


class _Outcome(NamedTuple):
    faults: list[Fault]
    dictionaries: int
    """How many steps were checked, tableaux included."""
    status: Status | None
    """What the last step proves: "optimal", "infeasible", "unbounded" or None."""
    conclusion: str


class Checked(NamedTuple):
    """How much was checked beside the steps, and how much held no mathematics."""

    moves: int
    statements: int
    answer: bool
    prose: int
    cuts: int = 0


class Verification(_Outcome):
    """The work passes if `faults` is empty. Each has a `kind`; `notes` are no faults."""

    notes: list[Fault]
    checked: Checked
    tableaux: int
    """How many of the steps are tableaux."""
    convention: list[str]
    """What was inferred about the writer's layout, and then held against every step."""


def verify(
    text: str,
    *,
    limits: Limits = DEFAULT_LIMITS,
    file: str | None = None,
    complete: bool = False,
    rounded: bool = False,
    nonnegative: bool = False,
    relax: bool = False,
) -> Verification:
    """Check a problem followed by dictionaries or tableaux. `file` is a name for the messages.

    If `complete`, work that stops short of a final step has a fault. If `rounded`, a correctly
    rounded decimal is only a note. `nonnegative` and `relax` are as in `exactlp.read`.
    """
    with blaming(file):
        worked = read_worked(tidy(text), Options(relax, limits=limits, nonnegative=nonnegative))
        rounding = Rounding(worked.decimals(), rounded)
        readings, unread = read_parts(worked, rounding)
    followers = [reading.follower for reading in readings]
    if followers[0].setup.problem is worked.problem:
        worked.reading.issue_warnings(file)
    statements = Statements(worked, followers)
    said = statements.check(worked.sentences + [s for r in readings for s in r.proposal.sentences])
    findings = [f for part in followers for f in part.findings if not statements.settles(f)]
    findings += [*said, *unread]
    follower, steps = followers[-1], readings[-1].proposal.steps
    if unread or not steps or (follower.given_up and follower.last is None):
        status, conclusion = None, "The last step could not be followed."
    else:
        last, is_priced = steps[-1], statements.prices_out(steps[-1].line)
        status, conclusion = conclusion_of(follower.last, follower.setup, last.noun, is_priced)
        if complete and status is None:
            findings.append(Unfinished(last.line, "", "", f"the work is unfinished. {conclusion}"))
    faults, notes = verdicts(findings, rounding)
    verification = Verification(faults, sum(part.count for part in followers), status, conclusion)
    verification.notes = notes
    moves = sum(part.moves for part in followers)
    verification.checked = Checked(
        moves, statements.checked, statements.has_answer, statements.prose, len(followers) - 1
    )
    shown = [step.written for part in followers for step in part.steps]
    verification.tableaux = sum(written.columns is not None for written in shown)
    verification.convention = convention_of(followers[0])
    return verification
