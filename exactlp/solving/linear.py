"""Solving a linear program: the search proposes outcomes until the checker accepts one."""

from __future__ import annotations

from collections.abc import Iterable

from exactlp.certificate.certificate import Certificate, verify
from exactlp.certificate.handover import to_model
from exactlp.checker import Model, RejectedError
from exactlp.linalg.shape import is_lopsided
from exactlp.model.basis import Basis
from exactlp.model.box import first_crossed
from exactlp.model.problem import Problem
from exactlp.simplex.outcome import Outcome
from exactlp.simplex.rules import Rule
from exactlp.simplex.system import AT_LOWER, BASIC, System
from exactlp.solving.prepared import Prepared
from exactlp.solving.result import Result
from exactlp.status import Status, Tag
from exactlp.support.watch import checkpoint


def solve_linear(
    problem: Problem, method: str, rule: Rule | None = None, start: Result | Basis | None = None
) -> Result:
    prepared = Prepared(problem, start.prepared if isinstance(start, Result) else None)
    earlier = start.dictionary if isinstance(start, Result) else None
    places = _places(prepared.system, start)
    sifted = _sifted(prepared, method, rule, places)
    outcomes = sifted or prepared.search(method, rule, places, earlier)
    outcome, certificate = _first_valid(prepared, outcomes)
    last = outcome.dictionary.with_own_objective()
    return Result(problem, certificate, last, outcome.pivots, prepared)


def _sifted(
    prepared: Prepared, method: str, rule: Rule | None, start: bytes | None
) -> list[Outcome]:
    """The outcome of a tall or wide problem, if a working set suits it."""
    if method not in ("auto", "guided") or not is_lopsided(prepared.system.problem.A):
        return []
    from exactlp.solving.sifting import working_set

    last = prepared

    def solve_part(part: Problem, places: bytes | None) -> Outcome:
        nonlocal last
        last = Prepared(part, like=last)
        return _first_valid(last, last.search(method, rule, places, None))[0]

    lines = working_set(prepared.system)
    return [] if lines is None else [lines.sift(solve_part, start)]


def _first_valid(prepared: Prepared, outcomes: Iterable[Outcome]) -> tuple[Outcome, Certificate]:
    rejection = RejectedError("the search has proposed nothing")
    for outcome in outcomes:
        try:
            return outcome, certify(outcome, prepared.model)
        except RejectedError as error:
            rejection = error
    raise rejection


def _places(system: System, start: Result | Basis | None) -> bytes | None:
    """The basis to start from. Variables that a result lacks are nonbasic, and such rows basic."""
    if isinstance(start, Result):
        if start.dictionary is None:
            return None
        old, new = start.problem, system.problem
        n, m, places = len(old.bounds), len(old.sides), start.dictionary.places
        if (old.bounds.names, old.sides.names) == (new.bounds.names[:n], new.sides.names[:m]):
            columns, rows = [AT_LOWER] * (len(new.bounds) - n), [BASIC] * (len(new.sides) - m)
            return places[:n] + bytes(columns) + places[n:] + bytes(rows)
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
