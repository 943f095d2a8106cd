"""What an audit has found, and how it is worded."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from exactlp.arithmetic.numbers import fraction
from exactlp.arithmetic.numerals import readable, rounded
from exactlp.certificate.certificate import Certificate
from exactlp.errors import printable, quote
from exactlp.oracle.measures import Error
from exactlp.oracle.verdict import Verdict
from exactlp.status import Status
from exactlp.support.gmp import mpq

# For each kind of error: its rank, from the gravest, and its wording.
_KINDS = {
    "nan": (0, "the claim has a NaN or an infinity among its numbers, in {name}"),
    "bound": (1, "the point violates a bound of {name} by {amount}"),
    "row": (1, "the point violates row {name} by {amount}"),
    "integer": (1, "the integer variable {name} is {amount} away from an integer"),
    "leak": (1, "row {name} leaks: {cause} from an integer, and rounding violates it by {amount}"),
    "objective": (2, "the objective is off by {amount}"),
    "point": (2, "the point's objective is off by {amount}"),
    "ray": (3, "the ray is off by {amount} at {name}"),
    "useless ray": (3, "the ray proves nothing"),
    "dual": (3, "the duals give {name} a multiplier of size {amount} that no optimal one has"),
    "activity": (4, "the activity of row {name} is off by {amount}"),
    "lone activities": (4, "no right point has these activities"),
    "reduced cost": (4, "the reduced cost of {name} is off by {amount}"),
    "lone reduced costs": (4, "no optimal duals have these reduced costs"),
    "basis": (4, "the basis is not optimal: it is off by {amount} at {name}"),
    "singular basis": (4, "the basis is singular, or of the wrong size"),
}
_GROSS = mpq(1, 1000)


class Violation(NamedTuple):
    name: str
    amount: Fraction


@dataclass(frozen=True)
class Audit:
    """The verdict is "exact", "within tolerance", "borderline" or "wrong".

    `faults` says by kind what is beyond the tolerance, the worst first. A violation is the largest
    of its kind.
    """

    verdict: Verdict
    claimed: str
    faults: Mapping[str, str]
    certificate: Certificate
    """The proof of the true status, for the problem as it was judged."""
    objective_error: Fraction | None = None
    bound_violation: Violation | None = None
    row_violation: Violation | None = None
    dual_violation: Violation | None = None
    basis_optimal: bool | None = None
    decimal_status: Status | None = None
    """The status of the problem as written, if rounding to doubles has changed it."""
    unjudged: tuple[str, ...] = ()
    """The parts of the claim that mean nothing under its status."""
    nearby_optimum: Fraction | None = None
    """What the numbers were compared with, if only a nearby model has an optimum."""
    integer_violation: Violation | None = None

    @property
    def status(self) -> Status:
        """The true status."""
        return self.certificate.claim

    @property
    def optimum(self) -> Fraction | None:
        value = self.certificate.objective
        return None if value is None else fraction(value)

    def __str__(self) -> str:
        facts: list[tuple[str, str]] = [("verdict", self.verdict)]
        facts += [("because", fault) for fault in self.faults.values()]
        facts.append(("true status", self.status))
        if self.optimum is not None:
            facts.append(("true optimum", readable(self.optimum)))
        if self.nearby_optimum is not None:
            facts.append(("nearby optimum", rounded(self.nearby_optimum, 12)))
        if self.objective_error is not None:
            facts.append(("objective error", rounded(self.objective_error, 3)))
        worst = {
            "bound": self.bound_violation,
            "row": self.row_violation,
            "dual": self.dual_violation,
            "integer": self.integer_violation,
        }
        for kind, violation in worst.items():
            if violation:
                where = f"{rounded(violation.amount, 3)} at {printable(violation.name)}"
                facts.append(("not integral" if kind == "integer" else f"{kind} violation", where))
        if self.basis_optimal is not None:
            facts.append(
                ("basis", "exactly optimal" if self.basis_optimal else "not exactly optimal")
            )
        if self.decimal_status:
            facts.append(
                ("note", f"the doubles are judged; as written, the model is {self.decimal_status}")
            )
        if self.unjudged:
            why = (
                "in an integer program"
                if self.certificate.problem.integers
                else "under this status"
            )
            facts.append(("note", f"not judged {why}: {', '.join(self.unjudged)}"))
        return labelled(facts)


def labelled(facts: Iterable[tuple[str, str]]) -> str:
    return "\n".join(f"{label:16} {text}" for label, text in facts)


def worded(errors: Iterable[Error]) -> dict[str, str]:
    """The worst fault of each kind, the worst kind first."""
    faults: dict[str, str] = {}
    for error in sorted((error for error in errors if error.is_fault), key=_gravity):
        _, wording = _KINDS[error.kind]
        name = quote(error.name) if error.name else "the objective"
        text = wording.format(name=name, amount=rounded(error.amount, 3), cause=error.cause)
        faults.setdefault(error.kind, text)
    return faults


def _gravity(error: Error) -> tuple[bool, int, mpq]:
    """Gross errors come before slight ones; then the rank decides, and then the amount."""
    rank, _ = _KINDS[error.kind]
    return error.amount < _GROSS * error.size, rank, -error.amount


def largest(errors: Iterable[Error], kind: str) -> Violation | None:
    of_kind = [error for error in errors if error.kind == kind]
    if not of_kind:
        return None
    worst = max(of_kind, key=lambda error: error.amount)
    return Violation(worst.name, fraction(worst.amount))
