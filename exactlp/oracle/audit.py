"""Judging a floating-point solver's claim."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, NamedTuple

from gmpy2 import mpq

from exactlp.certificate.certificate import Certificate
from exactlp.errors import InputError, printable, quote
from exactlp.model.build import entries
from exactlp.model.extended import INF, NEG_INF
from exactlp.model.numbers import ZERO, Floats, Number, check_floats, fraction, rational
from exactlp.model.numerals import readable, rounded
from exactlp.model.problem import Problem, Row, Variable
from exactlp.oracle import measures
from exactlp.oracle.claim import STATUSES, Claim
from exactlp.oracle.doubles import as_doubles
from exactlp.oracle.measures import Error
from exactlp.oracle.nearness import is_near
from exactlp.solver import proved

DEFAULT_TOLERANCE = "1e-6"

_BESIDE_THE_POINT = {
    "optimal": ("ray",),
    "infeasible": ("objective", "values", "duals", "basis"),
    "unbounded": ("objective", "duals", "basis"),
}
_FAULTS = {
    "objective": "the objective is off by {amount}",
    "point": "the point's objective is off by {amount}",
    "bound": "the point violates a bound of {name} by {amount}",
    "row": "the point violates row {name} by {amount}",
    "dual": "the duals give {name} a multiplier of size {amount} that no optimal one has",
    "ray": "the ray is off by {amount} at {name}",
    "useless ray": "the ray proves nothing",
    "basis": "the basis is not optimal: it is off by {amount} at {name}",
    "singular basis": "the basis is singular, or of the wrong size",
    "nan": "the claim has a NaN or an infinity among its numbers",
}


class Violation(NamedTuple):
    name: str
    amount: Fraction


@dataclass(frozen=True)
class Audit:
    """The verdict is "exact", "within tolerance", "borderline" or "wrong".

    `faults` says by kind what is beyond the tolerance. A violation is the worst of its kind.
    """

    verdict: str
    claimed: str
    faults: Mapping[str, str]
    certificate: Certificate
    """The proof of the true status, for the problem as it was judged."""
    objective_error: Fraction | None = None
    bound_violation: Violation | None = None
    row_violation: Violation | None = None
    dual_violation: Violation | None = None
    basis_optimal: bool | None = None
    decimal_status: str | None = None
    """The status of the problem as written, if rounding to doubles has changed it."""
    unjudged: tuple[str, ...] = ()
    """The parts of the claim that mean nothing under its status."""

    @property
    def status(self) -> str:
        """The true status."""
        return self.certificate.claim

    @property
    def optimum(self) -> Fraction | None:
        value = self.certificate.objective
        return None if value is None else fraction(value)

    def __str__(self) -> str:
        facts = [("verdict", self.verdict), *(("because", fault) for fault in self.faults.values())]
        facts.append(("true status", self.status))
        if self.optimum is not None:
            facts.append(("true optimum", readable(self.optimum)))
        if self.objective_error is not None:
            facts.append(("objective error", rounded(self.objective_error, 3)))
        worst = {
            "bound": self.bound_violation,
            "row": self.row_violation,
            "dual": self.dual_violation,
        }
        for kind, violation in worst.items():
            if violation:
                facts.append(
                    (
                        f"{kind} violation",
                        f"{rounded(violation.amount, 3)} at {printable(violation.name)}",
                    )
                )
        if self.basis_optimal is not None:
            facts.append(
                ("basis", "exactly optimal" if self.basis_optimal else "not exactly optimal")
            )
        if self.decimal_status:
            facts.append(
                ("note", f"the doubles are judged; as written, the model is {self.decimal_status}")
            )
        if self.unjudged:
            facts.append(("note", f"not judged under this status: {', '.join(self.unjudged)}"))
        return "\n".join(f"{label:16} {text}" for label, text in facts)


def audit(
    problem: Problem,
    claim: Claim | Mapping[str, Any],
    *,
    tolerance: Number = DEFAULT_TOLERANCE,
    floats: Floats = "binary",
) -> Audit:
    """Compare a claim with the exact answer. Any optimal vertex is as good as another.

    The problem judged is the one that the solver saw, with each number rounded to a double;
    `floats="decimal"` judges it as it is.
    """
    check_floats(floats)
    claim, allowed = Claim.of(claim), rational(tolerance)
    if claim.status is not None and claim.status not in STATUSES:
        raise InputError(
            f"a status is one of {', '.join(STATUSES)}; not {quote(str(claim.status))}"
        )
    if allowed < 0:
        raise InputError("the tolerance is negative")
    judged = as_doubles(problem) if floats == "binary" else problem
    truth = proved(judged)
    written = truth.claim if judged == problem else proved(problem).claim
    other = None if written == truth.claim else written
    if claim.status is None and truth.claim != "optimal":
        raise InputError(f"the model is {truth.claim}, and a basis alone claims no status")
    status = claim.status or "optimal"
    if truth.claim not in status.split(" or "):
        fault = f"the claim is {status}, but the model is {truth.claim}"
        near = status == other or is_near(judged, status, allowed)
        fault += ", though within the tolerance of that" * near
        return Audit(
            "borderline" if near else "wrong",
            status,
            {"status": fault},
            truth,
            decimal_status=other,
        )
    try:
        errors = list(_errors(claim, truth))
    except _NotFiniteError:
        errors = [Error("nan", "", mpq(1), ZERO)]
    blur = ZERO if claim.digits is None else mpq(10) ** (1 - claim.digits)
    errors.sort(key=lambda error: error.amount)
    faults = {
        e.kind: _FAULTS[e.kind].format(name=quote(e.name), amount=rounded(e.amount, 3))
        for e in errors
        if e.amount > allowed * e.scale + blur * e.printed
    }
    worst = {e.kind: Violation(e.name, fraction(e.amount)) for e in errors}
    miss = worst.get(
        "objective" if claim.objective is not None else "point", Violation("", Fraction(0))
    )
    optimal = truth.claim == "optimal" and "nan" not in worst
    has_objective = claim.objective is not None or claim.values is not None
    return Audit(
        "wrong" if faults else "within tolerance" if errors else "exact",
        status,
        faults,
        truth,
        miss.amount if optimal and has_objective else None,
        worst.get("bound"),
        worst.get("row"),
        worst.get("dual"),
        basis_optimal=not any("basis" in kind for kind in worst)
        if optimal and claim.basis
        else None,
        decimal_status=other,
        unjudged=tuple(
            part for part in _BESIDE_THE_POINT[truth.claim] if getattr(claim, part) is not None
        ),
    )


class _NotFiniteError(Exception):
    pass


def _errors(claim: Claim, truth: Certificate) -> Iterator[Error]:
    problem = truth.problem
    if truth.claim == "infeasible":
        if claim.ray is not None and claim.status == "infeasible" and not truth.crossed:
            yield from measures.farkas_errors(problem, _vector(claim.ray, problem.rows, "the ray"))
        return
    x = None if claim.values is None else _vector(claim.values, problem.variables, "the point")
    if x is not None:
        yield from measures.point_errors(problem, x)
    if truth.objective is None:
        if claim.ray is not None:
            yield from measures.ray_errors(
                problem, _vector(claim.ray, problem.variables, "the ray")
            )
        return
    if claim.objective is not None:
        yield from measures.objective_error(
            "objective", [_number(claim.objective)], truth.objective
        )
    if x is not None:
        terms = [a * x[name] for name, a in problem.costs.items()]
        yield from measures.objective_error("point", terms, truth.objective - problem.constant)
    best = {variable.name: truth.point.at(variable.name) for variable in problem.variables}
    if claim.duals is not None:
        yield from measures.dual_errors(
            problem, _vector(claim.duals, problem.rows, "the duals"), best
        )
    if claim.basis is not None:
        yield from measures.basis_errors(problem, claim.basis, best)


def _number(value: Number) -> mpq:
    if value != value or value in (INF, NEG_INF, math.inf, -math.inf):
        raise _NotFiniteError
    return rational(value, "binary")


def _vector(given: Any, items: Sequence[Variable | Row], what: str) -> dict[str, mpq]:
    vector = dict.fromkeys((item.name for item in items), ZERO)
    if not isinstance(given, Mapping):
        values = entries(given)
        if len(values) != len(items):
            raise InputError(f"expected {len(items)} entries in {what}, found {len(values)}")
        given = dict(zip(vector, values, strict=True))
    for name, value in given.items():
        if name not in vector:
            raise InputError(f"{quote(str(name))} in {what} is not a name of the model")
        vector[name] = _number(value)
    return vector


def assert_correct(
    problem: Problem, claim: Claim | Mapping[str, Any], *, tolerance: Number = DEFAULT_TOLERANCE
) -> None:
    """Fail a test if the claim is wrong, with the reason and the model ready to paste."""
    __tracebackhide__ = True  # pytest then shows the caller's line.
    report = audit(problem, claim, tolerance=tolerance)
    if report.verdict == "wrong":
        text = str(problem).replace("\\", "\\\\").replace('"', '\\"')
        raise AssertionError(
            f'the solver is wrong\n{report}\n\nproblem = exactlp.parse("""\n{text}\n""")'
        )
