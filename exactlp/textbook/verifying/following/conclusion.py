"""What the last step of a work proves."""

from __future__ import annotations

from exactlp.display.style import Style
from exactlp.linalg.vector import Vector
from exactlp.simplex.dictionary import Dictionary
from exactlp.simplex.ratio import moves_for
from exactlp.simplex.system import Objective
from exactlp.solving.solve import certificate_for
from exactlp.status import Status
from exactlp.support.gmp import mpq
from exactlp.textbook.verifying.following.goals import infeasibilities
from exactlp.textbook.verifying.following.step import Step
from exactlp.textbook.verifying.setup import Setup
from exactlp.textbook.verifying.sheet import MAIN

_show = Style().name


def conclusion_of(
    last: Step | None, setup: Setup, noun: str, is_priced_in_words: bool
) -> tuple[Status | None, str]:
    """The status that the last step proves, if any, and a sentence on why.

    `is_priced_in_words` says that a sentence gives the objective over its nonbasic variables.
    """
    if last is None:
        return None, f"The last {noun} has no basis."
    status, reason = _proved(last, setup, is_priced_in_words)
    if setup.is_dual and status in (Status.INFEASIBLE, Status.UNBOUNDED):
        own = Status(certificate_for(setup.problem).claim)
        status, reason = own, f"it shows that the dual is {status}, and the problem is {own}"
    elif setup.integers and status is Status.UNBOUNDED:
        status = Status(certificate_for(setup.problem.replace(integers=setup.integers)).claim)
        reason = f"it shows that the relaxation is unbounded, and the problem is {status}"
    elif status is Status.OPTIMAL and not setup.is_dual:
        for name, value in list(setup.fractional(last.truth).items())[:1]:
            status, reason = None, f"{_show(name)} is {value}, which is no integer"
    elif status is Status.OPTIMAL and setup.integers:
        status, reason = None, "it solves only the dual of the relaxation"
    finality = "not final" if status is None else "final"
    return status, f"The last {noun} is {finality}: {reason}."


def _proved(step: Step, setup: Setup, is_priced_in_words: bool) -> tuple[Status | None, str]:
    last = step.truth
    own = last.with_objective(setup.start.objective)
    is_feasible = last.is_feasible and not any(last.point.at(name) for name in setup.artificials)
    if not is_feasible:
        if _is_stuck(last, setup):
            return Status.INFEASIBLE, "it shows that the problem is infeasible"
        return None, "an artificial variable is not 0" if last.is_feasible else "it is infeasible"
    if step.written.is_dual_alone:
        is_own = last.objective is setup.start.objective
    else:
        is_own = not step.goals.isdisjoint(MAIN) or is_priced_in_words
    if not is_own:
        return (
            None,
            "it belongs to Phase I"
            if step.goals or step.written.is_dual_alone
            else "it has no objective",
        )
    if not all(meaning.is_priced for meaning in step.objectives):
        return None, "its objective still has basic variables in it"
    if last.is_optimal or own.is_optimal:
        return Status.OPTIMAL, f"the optimum is {own.objective_value}"
    for name in last.improving:
        is_real = not any(last.column(name).at(artificial) for artificial in setup.artificials)
        if is_real and not moves_for(last, name):
            return Status.UNBOUNDED, "it shows that the problem is unbounded"
    return None, f"{' or '.join(map(_show, last.improving))} can enter"


def _is_stuck(last: Dictionary, setup: Setup) -> bool:
    """Whether one violated row cannot be mended, or the sum of all infeasibilities cannot fall."""
    if last.system.crossed or any(not moves_for(last, name) for name in last.violations):
        return True
    costs = {name: cost * mpq(-last.sign) for name, cost in infeasibilities(last, setup).items()}
    return not last.with_objective(Objective("w", Vector.of(costs))).improving
