"""Whether a problem lies within a tolerance of another status.

Each test builds nearby problems and solves them exactly, so a yes is certain. A no means that the
usual suspects, moved sides, moved costs and nearly open directions, all failed.
"""

from __future__ import annotations

from gmpy2 import mpq

from exactlp.model.extended import INF, NEG_INF, Extended, Infinity
from exactlp.model.numbers import ONE, ZERO
from exactlp.model.problem import Problem, Row, Variable
from exactlp.solver import solve
from exactlp.textbook.duals import compact_dual


def is_near(problem: Problem, status: str, tolerance: mpq) -> bool:
    """A status says which of the problem and its dual are feasible; both must be near that."""
    if status == "infeasible or unbounded":
        return any(is_near(problem, one, tolerance) for one in ("infeasible", "unbounded"))
    dual = compact_dual(problem)
    if status == "infeasible":
        aimless = compact_dual(_aimless(problem))
        return not _stays_feasible(problem, tolerance, bounds=True) or _nearly_open(
            aimless, tolerance
        )
    if not _is_feasible(_moved(problem, tolerance, bounds=True)):
        return False
    if status == "optimal":
        return _is_feasible(_moved(dual, tolerance, bounds=False))
    return not _stays_feasible(dual, tolerance, bounds=False) or _nearly_open(problem, tolerance)


def _aimless(problem: Problem) -> Problem:
    return Problem("max", [v._replace(cost=ZERO) for v in problem.variables], problem.rows)


def _is_feasible(problem: Problem) -> bool:
    return solve(_aimless(problem)).status == "optimal"


def _stays_feasible(problem: Problem, tolerance: mpq, bounds: bool) -> bool:
    return all(_is_feasible(_moved(problem, -tolerance, bounds, way)) for way in (1, -1))


def _moved(problem: Problem, by: mpq, bounds: bool, way: int = 1) -> Problem:
    """Sides moved outward, or for a negative `by` inward; a pair that would cross is shifted."""

    def margin(end: Extended) -> mpq:
        return ZERO if isinstance(end, Infinity) else by * max(ONE, abs(end))

    def sides(index: int, lower: Extended, upper: Extended) -> tuple[Extended, Extended]:
        if by > 0 or lower - margin(lower) <= upper + margin(upper):
            return lower - margin(lower), upper + margin(upper)
        shift = margin(lower) * way * (-1) ** index / (1 + index % 3)
        return lower + shift, upper + shift

    rows = [Row(r.name, *sides(i, r.lower, r.upper), r.terms) for i, r in enumerate(problem.rows)]
    variables = [
        Variable(v.name, v.cost, *sides(j, v.lower, v.upper)) if bounds else v
        for j, v in enumerate(problem.variables)
    ]
    return Problem(problem.sense, variables, rows)


def _nearly_open(problem: Problem, tolerance: mpq) -> bool:
    """Whether an improving direction of length 1 needs only so small a change in each row of A."""

    def cone(item: Variable | Row, closed: mpq, open_: Extended) -> tuple[Extended, Extended]:
        return -open_ if item.lower is NEG_INF else -closed, open_ if item.upper is INF else closed

    variables = [Variable(v.name, v.cost, *cone(v, ZERO, ONE)) for v in problem.variables]
    rows = [
        Row(
            r.name,
            *cone(r, tolerance * max(map(abs, r.terms.values()), default=ZERO), INF),
            r.terms,
        )
        for r in problem.rows
    ]
    best = solve(Problem(problem.sense, variables, rows))
    costs = problem.costs
    # Only a variable with a cost is pushed to length 1; one without may sit there by chance.
    return bool(best.objective) and any(
        abs(a) == 1 for j, a in (best.values or {}).items() if j in costs
    )
