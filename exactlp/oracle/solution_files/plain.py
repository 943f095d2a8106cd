"""The easiest file for a script to write: perhaps a status and an objective, and then values."""

from __future__ import annotations

from exactlp.oracle.claim import STATUSES, Claim
from exactlp.oracle.solution_files.file import SolutionFile
from exactlp.oracle.solution_files.gurobi import read_values
from exactlp.status import Status


def read(file: SolutionFile) -> Claim:
    claim = Claim(Status.OPTIMAL)
    if word := _labelled(file, "status"):
        claim = Claim(file.status(word, {status: status for status in STATUSES}))
    if number := _labelled(file, "objective"):
        claim = claim._replace(objective=file.number(number))
    if not file.peek():
        return claim
    file.point_is_feasible = claim.status == Status.UNBOUNDED
    return read_values(file)._replace(status=claim.status, objective=claim.objective)


def _labelled(file: SolutionFile, label: str) -> str:
    """What follows the label, if the next line has it."""
    if not file.peek().lstrip().lower().startswith(f"{label}:"):
        return ""
    return file.expect(f"(?i){label}: ?(.+)", f"the {label}")[1]
