"""What excuses a wrong optimum of an integer program.

Its optimum jumps with the data, so a point that only a tolerance admits may be far better than the
exact optimum. And solvers call a point optimal once it is within a gap of their bound.
"""

from __future__ import annotations

from exactlp.arithmetic.numerals import rounded
from exactlp.certificate.certificate import Certificate
from exactlp.linalg.vector import Vector
from exactlp.oracle.claim import Claim
from exactlp.oracle.evidence import Evidence
from exactlp.oracle.measures import Optimum
from exactlp.oracle.nearness import moved
from exactlp.solving.rounding import size
from exactlp.solving.solve import certificate_for
from exactlp.status import Status
from exactlp.support.gmp import mpq


def excuse_for(truth: Certificate, claim: Claim, tolerance: mpq, gap: mpq) -> str | None:
    """Why a claim of optimality is borderline, if it is. Its numbers must agree with each other."""
    problem = truth.problem
    value = Evidence(problem, claim, Status.OPTIMAL, None, tolerance).value
    if value is None or truth.claim == Status.UNBOUNDED:
        return None
    own = Optimum(value - problem.constant, Vector({}))
    if any(e.is_fault for e in Evidence(problem, claim, Status.OPTIMAL, own, tolerance).errors):
        return None
    if truth.objective is not None and problem.sign * (truth.objective - value) > 0:
        shortfall = abs(truth.objective - value)
        if shortfall > gap * size(value, truth.objective):
            return None
        return f"it is {rounded(shortfall, 3)} short of the optimum, which is within the gap"
    if claim.values is None:
        loose = certificate_for(moved(problem, tolerance, bounds=True)).objective
        if loose is None or problem.sign * (own.value - loose) > tolerance * size(loose):
            return None
    if truth.objective is None:
        return "the model is infeasible, but has a point within the tolerance"
    return "it is better than the optimum, at a point that only the tolerance admits"
