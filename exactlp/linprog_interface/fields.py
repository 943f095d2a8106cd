"""A result in the fields of SciPy's, with Fractions for floats."""

from __future__ import annotations

import math
from collections.abc import Iterable
from fractions import Fraction
from typing import Any

from exactlp.arithmetic.extended import Extended, Infinity
from exactlp.arithmetic.numbers import fraction
from exactlp.certificate.certificate import Certificate
from exactlp.linalg.vector import Vector
from exactlp.model.problem import Problem
from exactlp.solving.result import Result, best_point
from exactlp.status import Status

_NOUGHT = Fraction(0)
_STATUSES = {
    Status.OPTIMAL: (0, "Optimization terminated successfully. The optimum is proved."),
    Status.LIMIT: (1, "Time limit reached."),
    Status.INFEASIBLE: (2, "The problem is infeasible."),
    Status.UNBOUNDED: (3, "The problem is unbounded."),
}


class Fields(dict[str, Any]):
    """A dict whose keys are attributes too, as SciPy's `OptimizeResult` is."""

    def __getattr__(self, name: str) -> Any:
        if name not in self:
            raise AttributeError(name)
        return self[name]


def fields_of(problem: Problem, result: Result) -> Fields:
    """`problem` is the caller's, from which a tolerance or switches set the result's apart."""
    status, message = _STATUSES[result.status]
    proof, partial = result.certificate, result.partial
    parts = {
        part: Fields(residual=None, marginals=None)
        for part in ("ineqlin", "eqlin", "lower", "upper")
    }
    x = None
    if proof and status == 0:
        x = _residuals(parts, problem, proof.point)
        if not result.problem.integers:
            _marginals(parts, proof)
    elif best := best_point(result):
        x = _residuals(parts, problem, best)
    return Fields(
        x=x,
        fun=(partial or result).objective,
        slack=parts["ineqlin"]["residual"],
        con=parts["eqlin"]["residual"],
        success=status == 0,
        status=status,
        message=f"{message} But {result.caveat}." if result.caveat else message,
        nit=result.pivots,
        crossover_nit=0,
        certificate=proof,
        result=result,
        **parts,
        **(_of_the_search(result) if result.problem.integers else {}),
    )


def _residuals(parts: dict[str, Fields], problem: Problem, vector: Vector) -> list[Fraction]:
    """Set the residuals of a point, and return it."""
    bounds, point = problem.bounds, vector.dense(problem.bounds.names)
    x, count = point.entries(), _inequalities(problem)
    slack = _gaps(problem.sides.upper, problem.A.times(point).entries())
    values = list(map(fraction, x))
    parts["ineqlin"]["residual"], parts["eqlin"]["residual"] = slack[:count], slack[count:]
    parts["lower"]["residual"] = _gaps(x, bounds.lower) if any(bounds.lower) else values.copy()
    parts["upper"]["residual"] = _gaps(bounds.upper, x)
    return values


def _marginals(parts: dict[str, Fields], proof: Certificate) -> None:
    problem = proof.problem
    multipliers, count = proof.multipliers.dense(problem.sides.names), _inequalities(problem)
    y = list(map(fraction, multipliers.entries()))
    z = problem.cost_vector.plus(-1, problem.A.transposed_times(multipliers)).entries()
    parts["ineqlin"]["marginals"], parts["eqlin"]["marginals"] = y[:count], y[count:]
    parts["lower"]["marginals"] = [fraction(a) if a > 0 else _NOUGHT for a in z]
    parts["upper"]["marginals"] = [fraction(a) if a < 0 else _NOUGHT for a in z]


def _inequalities(problem: Problem) -> int:
    return problem.sides.positions.get("eq1", len(problem.sides))


def _of_the_search(result: Result) -> dict[str, Any]:
    proof, partial = result.certificate, result.partial
    best, least = (partial.objective, partial.bound) if partial else (result.objective,) * 2
    gap = None
    if best is not None and least is not None:
        gap = (best - least) / abs(best) if best else math.inf if least else _NOUGHT
    nodes = len(proof.branching.tree) if proof and proof.branching else None
    return {"mip_node_count": nodes, "mip_dual_bound": least, "mip_gap": gap}


def _gaps(high: Iterable[Extended], low: Iterable[Extended]) -> list[Fraction | float]:
    return [
        math.inf if isinstance(a, Infinity) or isinstance(b, Infinity) else fraction(a - b)
        for a, b in zip(high, low, strict=True)
    ]
