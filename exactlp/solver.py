"""Choose a search, have its outcome checked, and return a result."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import islice
from typing import cast

from exactlp.certificate.certificate import Certificate
from exactlp.checker import RejectedError
from exactlp.errors import InputError, quote
from exactlp.model.basis import Basis, Tag
from exactlp.model.problem import Problem
from exactlp.result import Result
from exactlp.simplex.explicit import ExplicitDictionary
from exactlp.simplex.outcome import Outcome, conclude
from exactlp.simplex.pruned import PrunedDictionary, made_whole
from exactlp.simplex.rules import Rule, find_rule, largest, steepest
from exactlp.simplex.run import Step, run
from exactlp.simplex.system import System
from exactlp.watch import OutOfTimeError, checkpoint, watching

METHODS = ("auto", "primal", "dual", "guided")

# Up to here, pivoting by substitution ends sooner than HiGHS can be imported.
_SMALL_CELLS = 3000
_SMALL_NONZEROS = 500


def solve(
    problem: Problem,
    method: str = "auto",
    *,
    rule: str | Rule | None = None,
    time_limit: float | None = None,
    start: Result | Basis | None = None,
) -> Result:
    """Solve exactly. The checker has accepted the certificate of any result but "limit".

    "primal" and "dual" pivot by substitution and touch no float; "guided" lets HiGHS guess the
    basis; "auto" is "guided" for all but small problems. `rule` names a pivot rule ("largest",
    "bland", "greatest", "steepest") or is a function of a dictionary and the candidates.
    `start` is a basis to go on from, or the result for a similar problem.
    """
    if not isinstance(problem, Problem):
        raise TypeError(
            f"solve takes a Problem, not a {type(problem).__name__}; see read and parse"
        )
    if method not in METHODS:
        raise InputError(f"no method is called {quote(str(method))}; try {', '.join(METHODS)}")
    chosen = None if rule is None else find_rule(rule)
    try:
        with watching(time_limit):
            return answer(problem, method, chosen, starting_basis(problem, start))
    except OutOfTimeError:
        return Result(problem)


def starting_basis(problem: Problem, start: Result | Basis | None) -> Basis | None:
    """A result's basis, extended to this problem: new variables are nonbasic and new rows basic."""
    if start is None or isinstance(start, Basis):
        return start
    if not isinstance(start, Result):
        raise TypeError("start takes a Result or a Basis; read_basis reads a file")
    old = {variable.name for variable in start.problem.variables}
    new = {v.name: Tag.LOWER for v in problem.variables if v.name not in old}
    basis = start.basis
    return None if basis is None else Basis(basis.variables | new, basis.rows)


def answer(
    problem: Problem, method: str = "auto", rule: Rule | None = None, start: Basis | None = None
) -> Result:
    """The first proposal that the checker accepts. An enclosing time limit raises."""
    system = System(problem)
    rejection = RejectedError("the search has proposed nothing")
    for outcome in _proposals(system, method, rule, start):
        try:
            certificate = certify(outcome)
        except RejectedError as error:
            rejection = error
        else:
            last = outcome.dictionary.with_objective(system.objective)
            return Result(problem, certificate, last, outcome.pivots)
    raise rejection


def proved(problem: Problem) -> Certificate:
    """The certificate alone; see `answer`."""
    return cast(Certificate, answer(problem).certificate)


def _proposals(
    system: System, method: str, rule: Rule | None, start: Basis | None
) -> Iterator[Outcome]:
    tags = None if start is None else system.tags(start)
    if method in ("primal", "dual") or system.crossed is not None:
        # A caller's own rule may look at any column, so it gets them all.
        prune = rule is None and any(row.lower == row.upper for row in system.problem.rows)
        first = (PrunedDictionary if prune else ExplicitDictionary).initial(system)
        attempt = _by_substitution(first, method, rule or steepest, tags)
        yield conclude(made_whole(attempt) if prune else attempt)
        return
    if method == "auto" and _is_small(system.problem):
        # Every rule has problems on which it is slow, so this attempt has few steps to spend.
        attempt = _by_substitution(
            ExplicitDictionary.initial(system), method, rule or largest, tags
        )
        steps = list(islice(attempt, 20 + 3 * len(system.bounds)))
        if steps[-1].verdict not in (None, "feasible"):
            yield conclude(steps)
            return
    from exactlp.guide.search import search

    yield from search(system, rule or largest, tags)


def _by_substitution(
    first: ExplicitDictionary, method: str, rule: Rule, tags: Mapping[str, Tag] | None
) -> Iterator[Step]:
    dictionary = first if tags is None else first.nearest(tags)
    # The dual method would begin by giving up the feasibility of a basis that the caller chose.
    primal = method == "primal" or (tags is not None and dictionary.is_feasible)
    return run(dictionary, "primal" if primal else "dual", rule, thrifty=True)


def _is_small(problem: Problem) -> bool:
    cells = len(problem.rows) * len(problem.variables)
    return (
        cells <= _SMALL_CELLS and max(problem.nonzeros, len(problem.variables)) <= _SMALL_NONZEROS
    )


def certify(outcome: Outcome) -> Certificate:
    """The outcome's certificate. The checker raises if the search has made a mistake."""
    status, dictionary, evidence, _, point = outcome
    system = dictionary.system
    problem, rows = system.problem, system.row_names
    variables = {name: name for name in system.variables}
    if (name := system.crossed) is not None:
        crossed = ("row", rows[name]) if name in rows else ("variable", name)
        certificate = Certificate(problem, status, crossed=crossed)
    elif status == "infeasible":
        certificate = Certificate(problem, status, multipliers=evidence.renamed(rows))
    else:
        x = (point or dictionary.point).renamed(variables)
        if status == "unbounded":
            certificate = Certificate(problem, status, point=x, ray=evidence.renamed(variables))
        else:
            value = system.objective.costs.dot(x) + problem.constant
            certificate = Certificate(problem, status, value, x, evidence.renamed(rows))
    checkpoint("checking the certificate")
    certificate.check()
    return certificate
