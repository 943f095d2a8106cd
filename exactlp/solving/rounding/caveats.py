"""Saying that an answer hinges on the last digits of the data, and by how much."""

from __future__ import annotations

from exactlp.arithmetic.extended import Infinity
from exactlp.arithmetic.numbers import fraction, rational
from exactlp.arithmetic.numerals import rounded
from exactlp.solving.method import Method
from exactlp.solving.result import Caveat, Result
from exactlp.solving.rounding.moves import least_loosening, nearest_bounded
from exactlp.solving.rounding.sizes import size
from exactlp.solving.rounding.suspicion import LAST_DIGITS, NOTICEABLE
from exactlp.solving.rounding.tolerance import solve_within
from exactlp.status import Status
from exactlp.support.gmp import mpq


def caveat_for(result: Result, method: Method) -> Caveat | None:
    """Solves the model again within the last digits, and compares."""
    nearby = solve_within(result.problem, LAST_DIGITS, method, result)
    if nearby.status == result.status and not _is_noticeable(result, nearby):
        return None
    move, how = _least_move(result, method.name)
    subject = "optimum" if nearby.status == result.status else "status"
    message = (
        f"this {subject} hinges on the last digits of the data{how}. With a tolerance of "
        f"{rounded(LAST_DIGITS)} the model is {_answer(nearby)}, not {_answer(result)}"
    )
    return Caveat(message, fraction(move), nearby.status, nearby.objective)


def _is_noticeable(result: Result, nearby: Result) -> bool:
    if result.objective is None or nearby.objective is None:
        return False
    before, after = rational(result.objective), rational(nearby.objective)
    return abs(after - before) > NOTICEABLE * size(before)


def _least_move(result: Result, method: str) -> tuple[mpq, str]:
    """A share that changes the answer, with some words on it if it is the least."""
    problem = result.problem
    if result.status == Status.UNBOUNDED:
        share = nearest_bounded(problem, method)[0]
        return share, f": moving the costs by {rounded(share, 2)} of their size bounds it"
    if result.status == Status.INFEASIBLE and not problem.integers:
        least = least_loosening(problem, method)
        if not isinstance(least, Infinity):
            return least, f": moving the sides by {rounded(least, 2)} of their size admits a point"
    return LAST_DIGITS, ""


def _answer(result: Result) -> str:
    value = "" if result.objective is None else f" at {rounded(result.objective, 8)}"
    return f"{result.status}{value}"
