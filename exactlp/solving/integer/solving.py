"""From an integer program to its checked certificate."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import partial
from typing import cast

from exactlp.arithmetic.numbers import rational
from exactlp.certificate.certificate import Certificate
from exactlp.linalg.vector import Vector
from exactlp.model.basis import Basis
from exactlp.model.problem import Problem
from exactlp.simplex.rules import Rule
from exactlp.solving.integer.branch_and_bound import BranchAndBound
from exactlp.solving.integer.exact import ExactRelaxation
from exactlp.solving.integer.lemmas import Lemmas, Strengthened
from exactlp.solving.integer.state import GivingUpError, SearchState
from exactlp.solving.integer.tightening import tighten
from exactlp.solving.linear import solve_linear
from exactlp.solving.prepared import is_small, may_guess
from exactlp.solving.result import Interrupted, Result, Stopped
from exactlp.status import Status
from exactlp.support.watch import OutOfTimeError, checkpoint

_NODES_WITHOUT_FLOATS = 200  # They take about as long as importing HiGHS.


def solve_integer(
    problem: Problem, method: str, rule: Rule | None, start: Result | Basis | None
) -> Result:
    """The checked answer. `Stopped` and `Interrupted` carry what was found until then.

    An earlier result gives its point as the first incumbent, if that is still feasible.
    """
    state = SearchState(problem, method)
    try:
        _recall(state, start)
        certificate = _prove(state, rule, start)
        checkpoint("checking the certificate")
        certificate.check()
    except GivingUpError as error:
        raise Stopped(state.unfinished(str(error))) from None
    except MemoryError:
        raise Stopped(state.unfinished("the memory is used up")) from None
    except OutOfTimeError:
        raise Stopped(state.unfinished("the time is up")) from None
    except KeyboardInterrupt:
        raise Interrupted(state.unfinished("the search was interrupted")) from None
    return Result(problem, certificate)


def _recall(state: SearchState, start: Result | Basis | None) -> None:
    if not isinstance(start, Result):
        return
    if values := start.partial.values if start.partial else start.values:
        names = state.problem.bounds.names
        state.incumbent.offer(Vector.of({name: rational(values.get(name, 0)) for name in names}))


def _prove(state: SearchState, rule: Rule | None, start: Result | Basis | None) -> Certificate:
    problem = state.problem
    relaxed = solve_linear(problem.replace(integers=()), state.method, rule, start)
    proof = cast(Certificate, relaxed.certificate)
    if proof.claim == Status.UNBOUNDED:
        return _unbounded_or_infeasible(state, rule, proof)
    if proof.objective is not None:
        state.bound = problem.sign * (proof.objective - problem.constant)
    root, search = _search(state, rule, is_feasible=proof.claim == Status.OPTIMAL)
    if best := state.incumbent.best:
        state.bound = best.goal
    return state.incumbent.certificate(root, search.tree)


def _unbounded_or_infeasible(
    state: SearchState, rule: Rule | None, relaxed: Certificate
) -> Certificate:
    """A multiple of the relaxation's ray is integral, so any feasible point can follow it."""
    problem = state.problem
    found = _prove(SearchState(problem.replace(costs={}), state.method), rule, None)
    if found.claim == Status.INFEASIBLE:
        return replace(found, problem=problem)
    ray = Vector(relaxed.ray.integral().reduced().numerators)
    return Certificate(problem, Status.UNBOUNDED, point=found.point, ray=ray)


def _search(
    state: SearchState, rule: Rule | None, is_feasible: bool
) -> tuple[Strengthened, BranchAndBound]:
    """A finished search, and what it has started from."""
    method, lemmas = state.method, Lemmas(state.problem)
    if is_feasible:
        tighten(lemmas)
    is_float_free = not may_guess(method)
    if is_float_free or not is_feasible or (method == "auto" and is_small(state.problem)):
        root = lemmas.strengthened()
        search = BranchAndBound(ExactRelaxation(root, state.incumbent, method, rule), state)
        if search.run(math.inf if is_float_free else _NODES_WITHOUT_FLOATS):
            return root, search
    from exactlp.guide.highs import in_background
    from exactlp.solving.integer.guided import guided_search

    return in_background(partial(guided_search, lemmas, state))
