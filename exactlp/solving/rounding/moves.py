"""Moving the numbers of a model by a share of their size."""

from __future__ import annotations

from exactlp.arithmetic.extended import INF, NEG_INF, Extended
from exactlp.arithmetic.numbers import ONE, ZERO, rational
from exactlp.model.problem import Problem
from exactlp.solving.rounding.sizes import size, widened
from exactlp.solving.rounding.stretch import Limit, giving_way, least_stretch
from exactlp.support.gmp import mpq


def loosened(problem: Problem, share: mpq) -> Problem:
    """The sides widened. Bounds stay, so that x ≥ 0 still holds exactly, unless they cross."""
    crossed = {
        name: (lower - share * size(lower), upper + share * size(upper))
        for name, _, lower, upper in problem.variables
        if lower > upper
    }
    sides = widened(problem.sides, share)
    return problem.replace(sides=sides, bounds=problem.bounds.changed(crossed))


def least_loosening(problem: Problem, method: str) -> Extended:
    """The least share for which the LP relaxation of `loosened` has a point."""
    limits = []
    for name, _, lower, upper in problem.variables:
        limits += giving_way({name: ONE}, lower, upper, lower > upper)
    for _, lower, upper, terms in problem.rows:
        limits += giving_way(terms, lower, upper, True)
    return least_stretch(problem.bounds.names, limits, method)[0]


def nearest_bounded(problem: Problem, method: str) -> tuple[mpq, Problem]:
    """The least share by which the costs must move so that no ray improves, and that problem.

    No ray improves just if some multipliers y make ξ(y, sign·c) finite. That is, y needs no side
    that is infinite, and z = Aᵀy − sign·c needs no such bound.
    """
    sign, columns = problem.sign, problem.columns()
    limits = [
        Limit(
            {name: ONE}, ZERO if lower is NEG_INF else NEG_INF, ZERO if upper is INF else INF, ZERO
        )
        for name, lower, upper, _ in problem.rows
    ]
    needs = {
        name: (sign * cost if upper is INF else NEG_INF, sign * cost if lower is NEG_INF else INF)
        for name, cost, lower, upper in problem.variables
    }
    limits += [Limit(columns[v.name], *needs[v.name], size(v.cost)) for v in problem.variables]
    share, y = least_stretch(problem.sides.names, limits, method)
    costs = dict(problem.costs)
    for name, (least, most) in needs.items():
        price = sum((a * y[row] for row, a in columns[name].items()), ZERO)
        if not least <= price <= most:
            costs[name] = sign * price
    return rational(share), problem.replace(costs=costs)
