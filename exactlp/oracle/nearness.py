"""Whether a tolerance excuses a wrong status.

A tolerance makes a solver accept more, never less: a point that is nearly feasible, duals that are
nearly feasible, a ray that is nearly open. So it can excuse "optimal" and "unbounded", but never
"infeasible". Each test solves nearby problems exactly.
"""

from __future__ import annotations

from exactlp.arithmetic.extended import Extended, Infinity
from exactlp.arithmetic.numbers import ONE, ZERO, rational
from exactlp.forms.duals import compact_dual
from exactlp.model.derived import recession
from exactlp.model.problem import Problem, Row
from exactlp.oracle.measures import Optimum, Values, items_of, terms_of
from exactlp.solving.rounding import giving_way, least_stretch, widened
from exactlp.solving.solve import certificate_for
from exactlp.support.gmp import mpq


def nearby_optimum(problem: Problem, tolerance: mpq) -> Optimum | None:
    """The optimum after the least move of limits and costs that gives one, if that is tolerable.

    Any other tolerable move has as good a right, so the leeway is the effect of the largest.
    """
    limits = _least_move(problem, bounds=True)
    if limits > tolerance:
        return None
    costs = _least_move(compact_dual(problem), bounds=False)
    if costs > tolerance:
        return None
    limits, costs = rational(limits), rational(costs)
    nearest = _optimum(problem, limits, costs)
    widest = _optimum(problem, tolerance, costs), _optimum(problem, limits, tolerance)
    leeway = sum((abs(other.value - nearest.value) for other in widest), ZERO)
    return nearest._replace(leeway=leeway, cost_move=costs)


def is_nearly_unbounded(problem: Problem, tolerance: mpq) -> bool:
    """Whether points that are feasible within the tolerance have no best objective."""
    if _least_move(problem, bounds=True) > tolerance:
        return False
    slacks = {row.name: tolerance * _smallest(row) for row in problem.rows}
    exact_gain, _ = _best_ray(problem, dict.fromkeys(slacks, ZERO))
    if exact_gain > 0:
        return True
    while True:
        gain, ray = _best_ray(problem, slacks)
        doubled, _ = _best_ray(problem, {name: 2 * slack for name, slack in slacks.items()})
        if doubled >= gain * mpq(11, 10):  # The gain is bought with the slack, and is not real.
            return False
        overdrawn = [row.name for row in problem.rows if not _is_nearly_open(row, ray, tolerance)]
        if not overdrawn:
            return True
        slacks.update(dict.fromkeys(overdrawn, ZERO))


def _smallest(row: Row) -> mpq:
    return min(map(abs, row.terms.values()), default=ZERO)


def _least_move(problem: Problem, bounds: bool) -> Extended:
    """By what share of their size the sides, and perhaps the bounds, must move to admit a point."""
    limits = []
    for item in items_of(problem):
        may_move = bounds or isinstance(item, Row)
        limits += giving_way(terms_of(item), item.lower, item.upper, may_move)
    move, _ = least_stretch((v.name for v in problem.variables), limits)
    return move


def moved(problem: Problem, by: mpq, bounds: bool) -> Problem:
    """The sides, and perhaps the bounds, moved outward by this share of their size."""
    wider = problem.replace(sides=widened(problem.sides, by), constant=0)
    return wider.replace(bounds=widened(problem.bounds, by)) if bounds else wider


def _optimum(problem: Problem, limits: mpq, costs: mpq) -> Optimum:
    """Found through the dual, whose sides are the costs and whose multipliers are the point."""
    dual = moved(compact_dual(moved(problem, limits, bounds=True)), costs, bounds=False)
    proof = certificate_for(dual)
    pairs = zip(problem.variables, dual.rows, strict=True)
    point = proof.multipliers.renamed({row.name: variable.name for variable, row in pairs})
    return Optimum(rational(proof.objective), point)


def _best_ray(problem: Problem, slacks: Values) -> tuple[mpq, dict[str, mpq]]:
    """The most gain along a ray of length up to 1, which may leave each row at its slack's rate."""
    cone = recession(problem, ONE)
    rates = {r.name: (r.lower - slacks[r.name], r.upper + slacks[r.name]) for r in cone.rows}
    proof = certificate_for(cone.replace(sides=cone.sides.changed(rates)))
    ray = proof.point.listed(problem.bounds.names)
    return problem.sign * rational(proof.objective), ray


def _is_nearly_open(row: Row, ray: dict[str, mpq], tolerance: mpq) -> bool:
    """Whether the ray stays within the tolerance of the row's terms, however far it goes."""
    terms = [a * ray[name] for name, a in row.terms.items()]
    rate = sum(terms, ZERO)
    ahead = row.upper if rate > 0 else row.lower
    return isinstance(ahead, Infinity) or abs(rate) <= tolerance * sum(map(abs, terms), ZERO)
