"""For PuLP 3 and 4: `model.solve(Solver())`."""

from __future__ import annotations

import time
from typing import Any

import pulp

from exactlp.arithmetic.extended import INF, Infinity
from exactlp.arithmetic.numbers import Number
from exactlp.errors import InputError
from exactlp.formats.objects import named_constraints, pulp_problem, pulp_variables
from exactlp.model.names import Namer
from exactlp.plugins.answer import FloatAnswer
from exactlp.solving.result import Result
from exactlp.solving.solve import solve
from exactlp.status import Status

__all__ = ["Solver"]

_IS_PULP_4 = hasattr(pulp, "LpSolveStats")
_STATUSES = {Status.OPTIMAL: 1, Status.INFEASIBLE: -1, Status.UNBOUNDED: -2}  # In every PuLP.


class Solver(pulp.LpSolver):
    """`mip=False` solves the LP relaxation. After a solve, `result` is the exact answer."""

    name = "exactlp"

    def __init__(
        self,
        mip: bool = True,
        msg: bool = True,
        timeLimit: float | None = None,
        tolerance: Number = None,
        **options: Any,
    ) -> None:
        if "time_limit" in options:  # PuLP would keep it among the options, to no effect.
            raise TypeError("PuLP spells the time limit timeLimit")
        super().__init__(mip=mip, msg=msg, timeLimit=timeLimit, tolerance=tolerance, **options)
        self.result: Result | None = None

    def available(self) -> bool:
        return True

    def copy(self) -> Solver:
        return type(self)(self.mip, self.msg, self.timeLimit, **self.optionsDict)

    def actualSolve(self, lp: Any, **_options: Any) -> Any:
        clocks = time.time(), time.process_time()
        if _IS_PULP_4:  # PuLP 3 lets a solver in memory take two variables of one name.
            lp.checkDuplicateVars()
        namer = Namer()
        names = {variable: namer.fresh(variable.name) for variable in pulp_variables(lp)}
        try:
            problem = pulp_problem(lp, names, not self.mip, "decimal")
        except InputError as error:
            raise pulp.PulpSolverError(f"exactlp: {error}") from None
        tolerance = self.optionsDict.get("tolerance")
        answer = FloatAnswer(solve(problem, time_limit=self.timeLimit, tolerance=tolerance))
        self.result = answer.result
        sides = {row.name: row.lower if row.upper is INF else row.upper for row in problem.rows}
        finite = {name: side for name, side in sides.items() if not isinstance(side, Infinity)}
        slacks = answer.slacks(finite)
        for variable, name in names.items():
            variable.varValue, variable.dj = answer.values.get(name), answer.reduced_costs.get(name)
        if lp.dummyVar is not None:  # PuLP adds it to a constant objective, and leaves it there.
            lp.dummyVar.varValue = 0.0
        for name, row in named_constraints(lp):
            row.pi, row.slack = answer.duals.get(name), slacks.get(name)
        return self._report(lp, answer, clocks)

    def _report(self, lp: Any, answer: FloatAnswer, clocks: tuple[float, float]) -> Any:
        has_point = answer.objective is not None
        if _IS_PULP_4:
            status = _STATUSES.get(answer.status, pulp.LpSolveStatus.TimeLimit)
            return self.buildStats(lp, status, has_point, start=clocks, best_bound=answer.bound)
        if answer.status != Status.LIMIT:
            lp.assignStatus(_STATUSES[answer.status])
        elif has_point:  # PuLP 3's way to say so, which `sol_status` tells from an optimum.
            lp.assignStatus(pulp.LpStatusOptimal, pulp.LpSolutionIntegerFeasible)
        else:
            lp.assignStatus(pulp.LpStatusNotSolved)
        return lp.status


pulp.apis._all_solvers.append(Solver)  # For getSolver, which has no other way to learn of one.
