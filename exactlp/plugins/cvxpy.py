"""For CVXPY: `problem.solve(solver=Solver())`.

CVXPY hands over  min cᵀx + offset  subject to  Ax = b in the first rows and Ax ≤ b in the rest.
The certificate is about that form.
"""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any

import numpy as np
from cvxpy import settings
from cvxpy.reductions.solution import Solution, failure_solution
from cvxpy.reductions.solvers.conic_solvers.conic_solver import ConicSolver
from cvxpy.reductions.solvers.utilities import extract_dual_value, get_dual_values

from exactlp.model.build import from_matrices
from exactlp.model.problem import Problem
from exactlp.plugins.answer import FloatAnswer
from exactlp.solving.result import Result
from exactlp.solving.solve import solve
from exactlp.status import Status

__all__ = ["Solver"]

_STATUSES = {
    Status.OPTIMAL: settings.OPTIMAL,
    Status.INFEASIBLE: settings.INFEASIBLE,
    Status.UNBOUNDED: settings.UNBOUNDED,
    Status.LIMIT: settings.USER_LIMIT,
}


class Solver(ConicSolver):
    """`solve` takes `time_limit` and `tolerance`. After it, `result` is the exact answer."""

    MIP_CAPABLE = BOUNDED_VARIABLES = True
    MI_SUPPORTED_CONSTRAINTS = ConicSolver.SUPPORTED_CONSTRAINTS
    result: Result | None = None

    def name(self) -> str:
        return "EXACTLP"

    def import_solver(self) -> None:
        """There is nothing more to import."""

    def cite(self, _data: Any) -> str:
        return "@misc{exactlp, title = {exactlp: exact linear programming}}"

    def apply(self, problem: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        data, inverse = super().apply(problem)
        data[settings.OFFSET] = float(inverse[settings.OFFSET])
        data[settings.BOOL_IDX] = [int(index) for index, *_ in problem.x.boolean_idx]
        data[settings.INT_IDX] = [int(index) for index, *_ in problem.x.integer_idx]
        return data, inverse

    def solve_via_data(
        self,
        data: Mapping[str, Any],
        warm_start: bool,  # noqa: ARG002
        verbose: bool,  # noqa: ARG002
        solver_opts: Mapping[str, Any],
        solver_cache: Any = None,  # noqa: ARG002
    ) -> FloatAnswer:
        options = {key: value for key, value in solver_opts.items() if key != "use_quad_obj"}
        answer = FloatAnswer(solve(_problem(data), **options))
        self.result = answer.result
        return answer

    def invert(self, answer: FloatAnswer, inverse: Any) -> Any:
        status, extras = _STATUSES[answer.status], {settings.EXTRA_STATS: answer.result}
        if status not in settings.SOLUTION_PRESENT:
            return failure_solution(status, extras)
        names = answer.result.problem.bounds.names
        x = np.array([answer.values.get(name, math.nan) for name in names])
        duals = None
        if answer.duals:
            y = 0.0 - np.array([*answer.duals.values()])
            constraints = inverse[self.EQ_CONSTR] + inverse[self.NEQ_CONSTR]
            duals = get_dual_values(y, extract_dual_value, constraints)
        objective = math.nan if answer.objective is None else answer.objective
        return Solution(status, objective, {inverse[self.VAR_ID]: x}, duals, extras)


def _problem(data: Mapping[str, Any]) -> Problem:
    c, b, equations = data[settings.C], data[settings.B], data[ConicSolver.DIMS].zero
    lower, upper = (
        np.full(len(c), missing) if data.get(key) is None else np.array(data[key], dtype=float)
        for key, missing in ((settings.LOWER_BOUNDS, -np.inf), (settings.UPPER_BOUNDS, np.inf))
    )
    binary = data[settings.BOOL_IDX]
    lower[binary], upper[binary] = np.maximum(lower[binary], 0), np.minimum(upper[binary], 1)
    return from_matrices(
        "min",
        c,
        data[settings.A],
        row_lower=[*b[:equations], *[None] * (len(b) - equations)],
        row_upper=b,
        lower=lower,
        upper=upper,
        constant=data[settings.OFFSET],
        integer=np.isin(range(len(c)), binary + data[settings.INT_IDX]),
    )
