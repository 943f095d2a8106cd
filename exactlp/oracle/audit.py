"""Judging a floating-point solver's claim: first its status, and then its numbers."""

from __future__ import annotations

from collections.abc import Mapping
from fractions import Fraction
from typing import Any, NamedTuple

from exactlp.arithmetic.numbers import Floats, Number, check_floats, fraction, rational
from exactlp.certificate.certificate import Certificate
from exactlp.errors import InputError, quote
from exactlp.model.problem import Problem
from exactlp.oracle.claim import STATUSES, Claim
from exactlp.oracle.doubles import as_doubles
from exactlp.oracle.evidence import Evidence
from exactlp.oracle.integers import excuse_for
from exactlp.oracle.measures import Error, Optimum
from exactlp.oracle.nearness import is_nearly_unbounded, nearby_optimum
from exactlp.oracle.report import Audit, largest, worded
from exactlp.oracle.verdict import Verdict
from exactlp.solving.solve import certificate_for
from exactlp.status import Status
from exactlp.support.gmp import mpq

DEFAULT_TOLERANCE = "1e-6"
DEFAULT_GAP = "1e-4"


class _Ruling(NamedTuple):
    """The judgement of a status alone."""

    status: str
    """The status that the claim's numbers have to support."""
    best: Optimum | None
    """The optimum that they are compared with."""
    fault: str | None = None
    excused: bool = False


def audit(
    problem: Problem,
    claim: Claim | Mapping[str, Any],
    *,
    tolerance: Number = DEFAULT_TOLERANCE,
    floats: Floats = "binary",
    gap: Number = DEFAULT_GAP,
) -> Audit:
    """Compare a claim with the exact answer. Any optimal vertex is as good as another.

    The problem judged is the one that the solver saw, with each number rounded to a double;
    `floats="decimal"` judges it as it is. A solver of integer programs may stop within a relative
    `gap` of the optimum, which makes its answer borderline.
    """
    check_floats(floats)
    claim, allowed = Claim.of(claim), rational(tolerance)
    _check_arguments(claim, min(allowed, rational(gap)))
    claimed = claim.status or Status.OPTIMAL
    truth, twin = _proofs(problem, claimed, floats)
    ruling = _rule_on_status(claimed, truth, twin, allowed)
    if claim.status is None and ruling.best is None:
        raise InputError(f"the model is {truth.claim}, and a basis alone claims no status")
    evidence = Evidence(truth.problem, claim, ruling.status, ruling.best, allowed)
    errors = evidence.errors
    verdict, faults = _verdict(ruling, errors)
    if problem.integers and claimed == Status.OPTIMAL and verdict == Verdict.WRONG:
        excuse = excuse_for(truth, claim, allowed, rational(gap))
        verdict, faults = (Verdict.BORDERLINE, {"optimum": excuse}) if excuse else (verdict, faults)
    nearby = None
    if ruling.excused and ruling.best is not None:
        nearby = fraction(ruling.best.value + truth.problem.constant)
    return Audit(
        verdict,
        claimed,
        faults,
        truth,
        objective_error=_objective_error(claim, errors) if ruling.best else None,
        bound_violation=largest(errors, "bound"),
        row_violation=largest(errors, "row"),
        dual_violation=largest(errors, "dual"),
        basis_optimal=_is_basis_optimal(claim, errors) if ruling.best else None,
        decimal_status=twin.claim if floats == "binary" and twin.claim != truth.claim else None,
        unjudged=tuple(evidence.unjudged),
        nearby_optimum=nearby,
        integer_violation=largest(errors, "integer"),
    )


def _check_arguments(claim: Claim, tolerance: mpq) -> None:
    if claim.status is None:
        evidence = claim._replace(digits=None, decimals=None, ray=None)
        if all(part is None for part in evidence):
            raise InputError("the claim has neither a status nor a solution")
    elif claim.status not in STATUSES:
        raise InputError(
            f"a status is one of {', '.join(STATUSES)}; not {quote(str(claim.status))}"
        )
    for name, count, least in ("digits", claim.digits, 1), ("decimals", claim.decimals, 0):
        if count is not None and count < least:
            raise InputError(f"a claim's {name} are at least {least}")
    if tolerance < 0:
        raise InputError("a tolerance or a gap cannot be negative")


def _proofs(problem: Problem, claimed: str, floats: Floats) -> tuple[Certificate, Certificate]:
    """For the model that is judged, and for its twin on the other side of rounding to doubles."""
    written = certificate_for(problem)
    if floats == "decimal" and _agrees(claimed, written):
        return written, written
    try:
        doubles = as_doubles(problem)
    except InputError:
        if floats == "binary":
            raise
        return written, written
    rounded = written if doubles == problem else certificate_for(doubles)
    return (rounded, written) if floats == "binary" else (written, rounded)


def _agrees(claimed: str, proof: Certificate) -> bool:
    return proof.claim in claimed.split(" or ")


def _rule_on_status(claimed: str, truth: Certificate, twin: Certificate, tolerance: mpq) -> _Ruling:
    if _agrees(claimed, truth):
        return _Ruling(truth.claim, Optimum.of(truth))
    fault = f"the claim is {claimed}, but the model is {truth.claim}"
    if _agrees(claimed, twin):
        fault += ", though only rounding to doubles makes the difference"
        return _Ruling(twin.claim, Optimum.of(twin), fault, excused=True)
    near = fault + ", though within the tolerance of that"
    problem, relaxed = truth.problem, truth.problem.replace(integers=())
    if claimed == Status.OPTIMAL and not problem.integers:
        best = nearby_optimum(problem, tolerance)
        return _Ruling(claimed, best, near, excused=True) if best else _Ruling(claimed, None, fault)
    if Status.UNBOUNDED in claimed and is_nearly_unbounded(relaxed, tolerance):
        if problem.integers:
            near = fault + ", though its LP relaxation is unbounded within the tolerance"
        return _Ruling(Status.UNBOUNDED, None, near, excused=True)
    return _Ruling(claimed, None, fault)


def _verdict(ruling: _Ruling, errors: list[Error]) -> tuple[Verdict, dict[str, str]]:
    """The verdict and the faults. A wrong status is the worst one, and an excused one the least."""
    faults = worded(errors)
    if ruling.fault is not None and not ruling.excused:
        return Verdict.WRONG, {"status": ruling.fault, **faults}
    if ruling.fault is not None:
        return Verdict.WRONG if faults else Verdict.BORDERLINE, {**faults, "status": ruling.fault}
    if faults:
        return Verdict.WRONG, faults
    return Verdict.WITHIN_TOLERANCE if errors else Verdict.EXACT, {}


def _objective_error(claim: Claim, errors: list[Error]) -> Fraction | None:
    """That of the stated objective, or else that of the point's."""
    part, kind = ("values", "point") if claim.objective is None else ("objective", "objective")
    if getattr(claim, part) is None or Error("nan", part) in errors:
        return None
    miss = largest(errors, kind)
    return miss.amount if miss else Fraction(0)


def _is_basis_optimal(claim: Claim, errors: list[Error]) -> bool | None:
    if claim.basis is None:
        return None
    return not any(error.kind in ("basis", "singular basis") for error in errors)


def assert_correct(
    problem: Problem, claim: Claim | Mapping[str, Any], *, tolerance: Number = DEFAULT_TOLERANCE
) -> None:
    """Fail a test if the claim is wrong, with the reason and the model ready to paste."""
    __tracebackhide__ = True  # pytest then shows the caller's line.
    report = audit(problem, claim, tolerance=tolerance)
    if report.verdict == Verdict.WRONG:
        text = str(problem).replace("\\", "\\\\").replace('"', '\\"')
        raise AssertionError(
            f'the solver is wrong\n{report}\n\nproblem = exactlp.parse("""\n{text}\n""")'
        )
