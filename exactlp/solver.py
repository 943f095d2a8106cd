"""Choose a search, have its outcome checked, and return a result."""

from __future__ import annotations

from itertools import islice

from exactlp.certificate.certificate import Certificate
from exactlp.errors import InputError, quote
from exactlp.model.problem import Problem
from exactlp.result import Result
from exactlp.simplex.explicit import ExplicitDictionary
from exactlp.simplex.outcome import Outcome, conclude
from exactlp.simplex.rules import Rule, find_rule, largest, steepest
from exactlp.simplex.run import run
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
) -> Result:
    """Solve exactly. The checker has accepted the certificate of any result but "limit".

    "primal" and "dual" pivot by substitution and touch no float; "guided" lets HiGHS guess the
    basis; "auto" is "guided" for all but small problems. `rule` names a pivot rule ("largest",
    "bland", "greatest", "steepest") or is a function of a dictionary and the candidates.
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
            return conclusion(_search(System(problem), method, chosen))
    except OutOfTimeError:
        return Result(problem)


def proved(problem: Problem) -> Certificate:
    """The certificate alone. An enclosing time limit raises `OutOfTimeError`."""
    return certify(_search(System(problem), "auto", None))


def _search(system: System, method: str, rule: Rule | None) -> Outcome:
    if method in ("primal", "dual") or system.crossed is not None:
        start = ExplicitDictionary.initial(system)
        return conclude(
            run(start, "dual" if method == "dual" else "primal", rule or steepest, thrifty=True)
        )
    if method == "auto" and _is_small(system.problem):
        # Every rule has problems on which it is slow, so this attempt has few steps to spend.
        attempt = run(ExplicitDictionary.initial(system), "dual", rule or largest, thrifty=True)
        steps = list(islice(attempt, 20 + 3 * len(system.bounds)))
        if steps[-1].verdict not in (None, "feasible"):
            return conclude(steps)
    from exactlp.guide.search import search

    return search(system, rule or largest)


def _is_small(problem: Problem) -> bool:
    cells = len(problem.rows) * len(problem.variables)
    return (
        cells <= _SMALL_CELLS and max(problem.nonzeros, len(problem.variables)) <= _SMALL_NONZEROS
    )


def conclusion(outcome: Outcome) -> Result:
    system = outcome.dictionary.system
    return Result(
        system.problem,
        certify(outcome),
        outcome.dictionary.with_objective(system.objective),
        outcome.pivots,
    )


def certify(outcome: Outcome) -> Certificate:
    """The outcome's certificate. The checker raises if the search has made a mistake."""
    status, dictionary, evidence, _ = outcome
    system = dictionary.system
    problem, rows = system.problem, system.row_names
    variables = {name: name for name in system.variables}
    if (name := system.crossed) is not None:
        crossed = ("row", rows[name]) if name in rows else ("variable", name)
        certificate = Certificate(problem, status, crossed=crossed)
    elif status == "infeasible":
        certificate = Certificate(problem, status, multipliers=evidence.renamed(rows))
    elif status == "unbounded":
        point = dictionary.point.renamed(variables)
        certificate = Certificate(problem, status, point=point, ray=evidence.renamed(variables))
    else:
        point = dictionary.point.renamed(variables)
        value = dictionary.objective_value
        certificate = Certificate(problem, status, value, point, evidence.renamed(rows))
    checkpoint("checking the certificate")
    certificate.check()
    return certificate
