"""The way in: solve a linear or an integer program, within a time limit."""

from __future__ import annotations

from dataclasses import replace
from typing import cast

from exactlp.arithmetic.numbers import ZERO, Number, rational
from exactlp.certificate.certificate import Certificate
from exactlp.errors import InputError, quote, require_type
from exactlp.model.basis import Basis
from exactlp.model.problem import Problem
from exactlp.simplex.rules import Rule, find_rule
from exactlp.solving.method import Method
from exactlp.solving.result import Interrupted, Result, Stopped
from exactlp.solving.rounding import is_suspect
from exactlp.support.watch import OutOfTimeError, watching

METHODS = ("auto", "primal", "dual", "guided")
_USUAL = Method("auto", None)


def solve(
    problem: Problem,
    method: str = "auto",
    *,
    rule: str | Rule | None = None,
    time_limit: float | None = None,
    start: Result | Basis | None = None,
    tolerance: Number = None,
) -> Result:
    """Solve exactly. The checker has accepted the certificate of any result but "limit".

    "primal" and "dual" pivot by substitution and touch no float; "guided" lets floats guess the
    basis; "auto" is "guided" for all but small problems. `rule` names a pivot rule ("largest",
    "bland", "greatest", "steepest") or is a function of a dictionary and the candidates.
    `start` is a basis to go on from, or the result for a similar problem.

    With a `tolerance`, the result is that of a model whose sides have moved outward by that share
    of their size. Without one, its `caveat` says if such a tiny move changes the answer.
    """
    require_type(problem, Problem, "solve", "see read and parse")
    if method not in METHODS:
        raise InputError(f"no method is called {quote(str(method))}; try {', '.join(METHODS)}")
    chosen = Method(method, None if rule is None else find_rule(rule))
    share = ZERO if tolerance is None else rational(tolerance)
    if share < 0:
        raise InputError(f"a tolerance is at least 0, not {tolerance}")
    try:
        with watching(time_limit):
            if share:
                from exactlp.solving.rounding import solve_within

                return solve_within(problem, share, chosen, start)
            return with_caveat(chosen(problem, start), chosen)
    except Stopped as stop:
        return stop.result
    except OutOfTimeError:
        return Result(problem)


def with_caveat(result: Result, method: Method = _USUAL) -> Result:
    """The answer is proved by now, so no limit and no Ctrl-C may lose it."""
    if result.certificate is None or not is_suspect(result.certificate):
        return result
    from exactlp.solving.rounding import caveat_for

    try:
        return replace(result, caveat=caveat_for(result, method))
    except OutOfTimeError:
        return result
    except KeyboardInterrupt:
        raise Interrupted(result) from None


def solve_or_raise(
    problem: Problem,
    method: str = "auto",
    rule: Rule | None = None,
    start: Result | Basis | None = None,
) -> Result:
    """As `solve`, for use within a larger job: that job's time limit raises `OutOfTimeError`."""
    return Method(method, rule)(problem, start)


def certificate_for(problem: Problem) -> Certificate:
    """The checked certificate alone; see `solve_or_raise`."""
    return cast(Certificate, solve_or_raise(problem).certificate)
