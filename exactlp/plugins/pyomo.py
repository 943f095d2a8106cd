"""For Pyomo: once this is imported, `SolverFactory("exactlp").solve(model)`."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any

from pyomo.common.collections import Bunch, ComponentSet
from pyomo.core import Block, Constraint, Objective, Suffix, SymbolMap, maximize, minimize
from pyomo.core.base.block import BlockData
from pyomo.core.base.component import ActiveComponent
from pyomo.opt import Solution, SolutionStatus, SolverFactory, SolverResults, SolverStatus
from pyomo.opt import TerminationCondition as Condition
from pyomo.repn import generate_standard_repn

from exactlp.arithmetic.extended import INF, NEG_INF
from exactlp.arithmetic.numbers import ZERO, bound, rational
from exactlp.errors import InputError, quote
from exactlp.model.problem import Problem, Row, Variable
from exactlp.plugins.answer import FloatAnswer
from exactlp.solving.result import Result
from exactlp.solving.solve import solve
from exactlp.status import Status
from exactlp.support.gmp import mpq

__all__ = ["Solver"]

_STATUSES = {
    Status.OPTIMAL: (SolverStatus.ok, Condition.optimal),
    Status.INFEASIBLE: (SolverStatus.warning, Condition.infeasible),
    Status.UNBOUNDED: (SolverStatus.warning, Condition.unbounded),
    Status.LIMIT: (SolverStatus.aborted, Condition.maxTimeLimit),
}


class Solver:
    """The options are `time_limit` and `tolerance`. After a solve, `result` is the exact answer."""

    name = "exactlp"

    def __init__(self, options: Mapping[str, Any] | None = None, **_settings: Any) -> None:
        self.options = Bunch(**(options or {}))
        self.result: Result | None = None

    def available(self, exception_flag: bool = True) -> bool:  # noqa: ARG002
        return True

    def license_is_valid(self) -> bool:
        return True

    def warm_start_capable(self) -> bool:
        return False

    def __enter__(self) -> Solver:
        return self

    def __exit__(self, *_exception: object) -> None:
        """There is nothing to release."""

    def solve(
        self,
        model: Any,
        *,
        timelimit: float | None = None,
        options: Mapping[str, Any] | None = None,
        load_solutions: bool = True,
        tee: bool = False,
        **_for_solvers_with_files: Any,
    ) -> Any:
        symbols = SymbolMap()
        problem = _problem(model, symbols)
        settings = {"time_limit": timelimit, **self.options, **(options or {})}
        answer = FloatAnswer(solve(problem, **settings))
        self.result = answer.result
        if tee:
            print(self.result)
        results = _results(answer)
        if answer.objective is not None:
            results.solution.insert(_solution(answer))
            results._smap = symbols
            if load_solutions:
                model.solutions.load_from(results)
                results.solution.clear()
        return results


SolverFactory.register("exactlp", doc="Exact linear and integer programming")(Solver)


def _problem(model: Any, symbols: Any) -> Problem:
    """The active part of the model. `symbols` learns the name of each variable and row."""
    _require_plain(model)
    used = ComponentSet()

    def linear(component: Any, expression: Any) -> tuple[dict[str, mpq], mpq]:
        form = generate_standard_repn(expression, quadratic=False)
        if not form.is_linear():
            raise InputError(f"{quote(component.name)} is not linear, so exactlp cannot solve it")
        used.update(form.linear_vars)
        pairs = zip(form.linear_vars, form.linear_coefs, strict=True)
        return {symbols.getSymbol(v, _name): rational(a) for v, a in pairs}, rational(form.constant)

    objectives = list(model.component_data_objects(Objective, active=True))
    if len(objectives) > 1:
        raise InputError("more than one objective is active")
    costs, constant = linear(objectives[0], objectives[0].expr) if objectives else ({}, ZERO)
    rows = []
    for row in model.component_data_objects(Constraint, active=True, sort=True):
        terms, shift = linear(row, row.body)
        lower, upper = bound(row.lb, NEG_INF) - shift, bound(row.ub, INF) - shift
        rows.append(Row(symbols.getSymbol(row, _name), lower, upper, terms))
    for v in used:
        if not (v.is_continuous() or v.is_integer()):
            raise InputError(f"the domain of {quote(v.name)} is no interval of reals or integers")
    return Problem(
        "max" if objectives and objectives[0].sense == maximize else "min",
        [Variable(v.name, costs.get(v.name, ZERO), v.lb, v.ub) for v in used],
        rows,
        constant,
        integers=[v.name for v in used if v.is_integer()],
    )


def _name(component: Any) -> str:
    return str(component.name)


def _require_plain(model: Any) -> None:
    """Whatever else is active, such as a special ordered set or a disjunction, would be lost."""
    if not isinstance(model, BlockData) or not model.is_constructed():
        raise InputError("exactlp solves a ConcreteModel, or the instance of an AbstractModel")
    for kind in model.collect_ctypes(active=True) - {Block, Constraint, Objective, Suffix}:
        if issubclass(kind, ActiveComponent):
            raise InputError(f"the model has a {kind.__name__}, so exactlp cannot solve it")


def _results(answer: FloatAnswer) -> Any:
    problem, results = answer.result.problem, SolverResults()
    results.solver.name = "exactlp"
    results.solver.status, results.solver.termination_condition = _STATUSES[answer.status]
    results.problem.sense = maximize if problem.sense == "max" else minimize
    results.problem.number_of_variables = len(problem.bounds)
    results.problem.number_of_constraints = len(problem.sides)
    lower, upper = (answer.objective, answer.bound)[:: problem.sign]
    results.problem.lower_bound = -math.inf if lower is None else lower
    results.problem.upper_bound = math.inf if upper is None else upper
    return results


def _solution(answer: FloatAnswer) -> Any:
    solution = Solution()
    is_optimal = answer.status == Status.OPTIMAL
    solution.status = SolutionStatus.optimal if is_optimal else SolutionStatus.stoppedByLimit
    for name, value in answer.values.items():
        solution.variable[name] = {"Value": value}
    for name, value in answer.reduced_costs.items():
        solution.variable[name]["Rc"] = value
    for name, value in answer.duals.items():
        solution.constraint[name] = {"Dual": value}
    return solution
