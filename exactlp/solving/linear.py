"""Solving a linear program: the search proposes outcomes until the checker accepts one."""

from __future__ import annotations

from exactlp.certificate.certificate import Certificate, verify
from exactlp.certificate.handover import to_model
from exactlp.checker import Model, RejectedError
from exactlp.model.basis import Basis
from exactlp.model.box import first_crossed
from exactlp.model.problem import Problem
from exactlp.simplex.outcome import Outcome
from exactlp.simplex.rules import Rule
from exactlp.simplex.system import System
from exactlp.solving.prepared import Prepared
from exactlp.solving.result import Result
from exactlp.status import Status, Tag
from exactlp.support.watch import checkpoint


def solve_linear(
    problem: Problem, method: str, rule: Rule | None = None, start: Result | Basis | None = None
) -> Result:
    prepared = Prepared(problem, start.prepared if isinstance(start, Result) else None)
    rejection = RejectedError("the search has proposed nothing")
    earlier = start.dictionary if isinstance(start, Result) else None
    for outcome in prepared.search(method, rule, _places(prepared.system, start), earlier):
        try:
            certificate = certify(outcome, prepared.model)
        except RejectedError as error:
            rejection = error
        else:
            last = outcome.dictionary.with_own_objective()
            return Result(problem, certificate, last, outcome.pivots, prepared)
    raise rejection


def _places(system: System, start: Result | Basis | None) -> bytes | None:
    """The basis to start from. Variables that a result lacks are nonbasic, and such rows basic."""
    if isinstance(start, Result):
        if start.dictionary is None:
            return None
        old, new = start.problem, system.problem
        if (old.bounds.names, old.sides.names) == (new.bounds.names, new.sides.names):
            return start.dictionary.places
        basis = start.dictionary.system.basis(start.dictionary.tags)
        added = {name: Tag.LOWER for name in system.variables if name not in old.bounds.positions}
        start = Basis(basis.variables | added, basis.rows)
    return None if start is None else system.places(system.tags(start))


def certify(outcome: Outcome, model: Model | None = None) -> Certificate:
    """The outcome's certificate. The checker raises if the search has made a mistake."""
    status, dictionary, x, y, ray, _ = outcome
    problem = dictionary.system.problem
    value = problem.value_at(x) if status == Status.OPTIMAL else None
    crossed = first_crossed(problem.bounds, problem.sides)
    certificate = Certificate(problem, status, value, x, y, ray, crossed)
    checkpoint("checking the certificate")
    verify(certificate, model or to_model(problem))
    return certificate
