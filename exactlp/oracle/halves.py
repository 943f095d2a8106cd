"""Judging activities that come without their point, and reduced costs without their duals.

The missing vector is chosen to suit the claim as well as any can, so what is still off is the
claim's own fault.
"""

from __future__ import annotations

from collections.abc import Iterator

from exactlp.arithmetic.extended import INF, NEG_INF
from exactlp.arithmetic.numbers import ONE, ZERO
from exactlp.model.problem import Problem
from exactlp.oracle import measures
from exactlp.oracle.measures import Error, Optimum, Ruler, Values, blame, terms_of
from exactlp.solving.rounding import Limit, least_stretch, size
from exactlp.support.gmp import mpq

_LEAST_TOLERANCE = mpq(1, 10**30)  # Limits of width 0 could leave no vector to choose.


def lone_activity_errors(
    problem: Problem, activities: Values, best: Optimum | None, ruler: Ruler
) -> Iterator[Error]:
    """They must be those of a feasible point, and of an optimal one if there is an optimum."""
    fit = ruler._replace(tolerance=max(ruler.tolerance, _LEAST_TOLERANCE))
    limits = [Limit(terms_of(v), v.lower, v.upper, fit.tolerance) for v in problem.variables]
    for row in problem.rows:
        stated = ruler.number(activities[row.name])
        limits.append(Limit(row.terms, stated.value, stated.value, fit.allowance(stated)))
        yield from measures.limit_error("row", row, stated, ruler)
    if best is not None:
        width = fit.tolerance * size(best.value) + best.leeway
        limits.append(Limit(problem.costs, best.value, best.value, width))
    _, x = least_stretch((v.name for v in problem.variables), limits)
    yield from measures.activity_errors(problem, activities, x, ruler)
    exact = Ruler(ruler.tolerance)
    unmet = [] if best is None else list(measures.shortfall(problem, x, best, exact))
    for v in problem.variables:
        unmet += measures.limit_error("bound", v, exact.number(x[v.name]), exact)
    for error in unmet:
        yield error._replace(kind="lone activities")


def lone_reduced_cost_errors(
    problem: Problem, reduced_costs: Values, best: Optimum, ruler: Ruler
) -> Iterator[Error]:
    """They must be those of optimal duals."""
    fit = ruler._replace(tolerance=max(ruler.tolerance, _LEAST_TOLERANCE))
    sign, limits = problem.sign, []
    for v, column in zip(problem.variables, problem.columns().values(), strict=True):
        stated = ruler.number(reduced_costs[v.name])
        rest = v.cost - stated.value
        width = fit.allowance(stated._replace(size=size(v.cost, stated.value)))
        limits.append(Limit(column, rest, rest, width))
        for error in measures.multiplier_error(sign, v, stated, best, ruler):
            yield error._replace(kind="reduced cost")
    for row in problem.rows:
        above, below = (blame(row, upward, ONE, best) for upward in (True, False))
        limits.append(Limit({row.name: sign * above}, NEG_INF, ZERO, fit.tolerance))
        limits.append(Limit({row.name: sign * below}, ZERO, INF, fit.tolerance))
    _, y = least_stretch((row.name for row in problem.rows), limits)
    yield from measures.reduced_cost_errors(problem, reduced_costs, y, ruler)
    exact = Ruler(ruler.tolerance)
    for row in problem.rows:
        for error in measures.multiplier_error(sign, row, exact.number(y[row.name]), best, exact):
            yield error._replace(kind="lone reduced costs")
