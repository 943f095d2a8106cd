"""For optlang, and so for COBRApy: `model.solver = exactlp.plugins.optlang`.

optlang wants the classes of an interface in one module. A model keeps its `Problem` until a row or
a variable comes or goes, and each solve goes on from the one before.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping
from functools import partial
from typing import Any

from optlang import interface, symbolics

from exactlp.arithmetic.extended import INF, NEG_INF, Extended, Infinity
from exactlp.arithmetic.numbers import ZERO, bound, nearest_float, rational
from exactlp.formats.read import parse
from exactlp.formats.write import model_text
from exactlp.model.problem import Problem, Row
from exactlp.model.problem import Variable as Column
from exactlp.plugins.answer import FloatAnswer
from exactlp.solving.result import Result
from exactlp.solving.solve import solve
from exactlp.status import Status
from exactlp.support.gmp import mpq

__all__ = ["Configuration", "Constraint", "Model", "Objective", "Variable"]

_STATUSES = {
    Status.OPTIMAL: interface.OPTIMAL,
    Status.INFEASIBLE: interface.INFEASIBLE,
    Status.UNBOUNDED: interface.UNBOUNDED,
    Status.LIMIT: interface.TIME_LIMIT,
}
_SETTINGS = {"timeout": None, "tolerance": None, "verbosity": 0, "presolve": False}
_FLOAT_TOLERANCES = {"feasibility": 1e-7, "optimality": 1e-7, "integrality": 1e-7}


def _number(value: Any) -> Any:
    """A symbolic float stands for the double that it was made of."""
    if not isinstance(value, symbolics.Basic):
        return value
    return rational(str(value)) if value.is_Rational else float(value)


def _symbolic(value: mpq) -> Any:
    """The float that reads as this number, as optlang's users expect; else the fraction."""
    near = nearest_float(value)
    if math.isfinite(near) and rational(near) == value:
        return symbolics.Real(near)
    return symbolics.Integer(int(value.numerator)) / int(value.denominator)


def _telling(inherited: Any, tell: Callable[[Any], None]) -> property:
    """The inherited property, except that `tell` is called when it is set within a model."""

    def set_and_tell(item: Any, value: Any) -> None:
        inherited.fset(item, value)
        if getattr(item, "problem", None) is not None:
            tell(item)

    return property(inherited.fget, set_and_tell)


def _setting(name: str) -> property:
    """optlang copies the settings of a configuration by its properties."""
    return property(lambda c: c.settings[name], lambda c, value: c.settings.update({name: value}))


def _reshape(item: Any) -> None:
    item.problem.reshape()


def _move_sides(row: Constraint) -> None:
    row.problem.moved_rows.append(row)


class Variable(interface.Variable):
    name = _telling(interface.Variable.name, _reshape)
    type = _telling(interface.Variable.type, _reshape)

    @property
    def primal(self) -> float | None:
        return _solved(self, "values")

    @property
    def dual(self) -> float | None:
        return _solved(self, "reduced_costs")


class _Linear:
    """An expression as exact terms. The symbolic one is made again when it is asked for."""

    problem: Any
    _expression: Any

    def _read(self, expression: Any) -> None:
        terms: dict[Variable, mpq] = {}
        constant = ZERO
        for atom, a in symbolics.sympify(expression).expand().as_coefficients_dict().items():
            if isinstance(atom, interface.Variable):
                terms[atom] = rational(_number(a))
            elif symbolics.sympify(atom).is_Number:
                constant += rational(_number(a)) * rational(_number(atom))
            else:
                raise ValueError(f"exactlp supports only linear expressions, and {atom} is not")
        self.terms, self.constant = terms, constant
        self._changed()

    def _changed(self) -> None:
        self._expression = None

    def _get_expression(self) -> Any:
        if self._expression is None:
            parts = [_symbolic(a) * variable for variable, a in self.terms.items()]
            start = [_symbolic(self.constant)] if self.constant else []
            self._expression = symbolics.Add(*start, *parts)
        return self._expression

    @property
    def variables(self) -> set[Variable]:
        return set(self.terms)

    def get_linear_coefficients(self, variables: Iterable[Variable]) -> dict[Variable, float]:
        self._require_model()
        return {variable: nearest_float(self.terms.get(variable, ZERO)) for variable in variables}

    def set_linear_coefficients(self, coefficients: Mapping[Variable, Any]) -> None:
        self._require_model()
        for variable, a in coefficients.items():
            self.terms[variable] = rational(_number(a))
            if not a:
                del self.terms[variable]
        self._changed()

    def drop(self, variables: set[Variable]) -> None:
        if not variables.isdisjoint(self.terms):
            self.terms = {v: a for v, a in self.terms.items() if v not in variables}
            self._changed()

    def _require_model(self) -> None:
        if self.problem is None:
            raise ValueError("coefficients belong to a constraint or an objective within a model")
        self.problem.update()

    def _become(self, expression: Any) -> Any:
        self._read(expression)
        if self.problem is not None:
            self.problem.add([v for v in _by_name(self.terms) if v.problem is not self.problem])
        return self

    def __iadd__(self, other: Any) -> Any:
        return self._become(self._get_expression() + other)

    def __isub__(self, other: Any) -> Any:
        return self._become(self._get_expression() - other)

    def __imul__(self, other: Any) -> Any:
        return self._become(self._get_expression() * other)

    def __itruediv__(self, other: Any) -> Any:
        return self._become(self._get_expression() / other)


class Constraint(_Linear, interface.Constraint):
    _INDICATOR_CONSTRAINT_SUPPORT = False
    name = _telling(interface.Constraint.name, _reshape)
    lb = _telling(interface.Constraint.lb, _move_sides)
    ub = _telling(interface.Constraint.ub, _move_sides)

    def __init__(self, expression: Any, *arguments: Any, **options: Any) -> None:
        super().__init__(expression, *arguments, **options)
        self._read(self._expression)

    def _changed(self) -> None:
        super()._changed()
        if self.problem is not None:
            self.problem.reshape()

    def sides(self) -> tuple[Extended, Extended]:
        lower, upper = bound(_number(self.lb), NEG_INF), bound(_number(self.ub), INF)
        return lower - self.constant, upper - self.constant

    @property
    def primal(self) -> float | None:
        return _solved(self, "activities")

    @property
    def dual(self) -> float | None:
        return _solved(self, "duals")


class Objective(_Linear, interface.Objective):
    def __init__(self, expression: Any, *arguments: Any, **options: Any) -> None:
        super().__init__(expression, *arguments, **options)
        self._read(expression)

    @property
    def value(self) -> float | None:
        """Rounded toward the feasible side, since COBRApy goes on to demand this value."""
        answer = self.problem and self.problem.answer
        if not answer or answer.objective is None:
            return None
        value: float = answer.objective
        sign, exact = answer.result.problem.sign, (answer.result.partial or answer.result).objective
        if sign * (rational(value) - rational(exact)) > 0:
            return math.nextafter(value, -sign * math.inf)
        return value


class Configuration(interface.MathematicalProgrammingConfiguration):
    """Only `timeout` and `tolerance` have an effect. COBRApy also reads `tolerances`."""

    def __init__(self, problem: Any = None, **settings: Any) -> None:
        self.settings: dict[str, Any] = {k: settings.get(k, v) for k, v in _SETTINGS.items()}
        self.settings["tolerances"] = _FLOAT_TOLERANCES | settings.get("tolerances", {})
        super().__init__(problem)

    def _tolerance_functions(self) -> dict[str, Any]:
        kept = self.settings["tolerances"]
        return {name: (partial(kept.get, name), partial(kept.__setitem__, name)) for name in kept}

    def __getstate__(self) -> dict[str, Any]:
        return self.settings

    def __setstate__(self, state: dict[str, Any]) -> None:
        Configuration.__init__(self, **state)

    timeout, tolerance, verbosity, presolve = map(_setting, _SETTINGS)


class Model(interface.Model):
    """`problem` is the model as exactlp has it and, after a solve, `result` the exact answer."""

    def __init__(self, *arguments: Any, **options: Any) -> None:
        self.answer: FloatAnswer | None = None
        self.moved_rows: list[Constraint] = []
        self._moved_variables: list[Variable] = []
        self._region: Problem | None = None
        super().__init__(*arguments, **options)

    @property
    def result(self) -> Result | None:
        return self.answer.result if self.answer else None

    @property
    def problem(self) -> Problem:
        self.update()
        objective = self.objective
        costs = {variable.name: a for variable, a in objective.terms.items()}
        return self._current_region().replace(
            sense=objective.direction, costs=costs, constant=objective.constant
        )

    def reshape(self) -> None:
        """More than bounds and sides have changed."""
        self._region = None

    def _current_region(self) -> Problem:
        if (region := self._region) is None:
            region = self._new_region()
        elif self._moved_variables or self.moved_rows:
            bounds = {v.name: (_number(v.lb), _number(v.ub)) for v in self._moved_variables}
            sides = {row.name: row.sides() for row in self.moved_rows}
            region = region.replace(
                bounds=region.bounds.changed(bounds), sides=region.sides.changed(sides)
            )
        self._region, self._moved_variables, self.moved_rows = region, [], []
        return region

    def _new_region(self) -> Problem:
        variables = [Column(v.name, ZERO, _number(v.lb), _number(v.ub)) for v in self._variables]
        rows = []
        for row in self._constraints:
            lower, upper = row.sides()
            terms = {variable.name: row.terms[variable] for variable in _by_name(row.terms)}
            rows.append(Row(row.name, lower, upper, terms))
        integers = [v.name for v in self._variables if v.type != "continuous"]
        return Problem("max", variables, rows, integers=integers)

    def _optimize(self) -> Any:
        """A tolerance is the last resort: a point that has used it up could not be fed back."""
        problem, tolerance = self.problem, self.configuration.tolerance
        search = partial(solve, problem, time_limit=self.configuration.timeout, start=self.result)
        result = search()
        if tolerance and (result.caveat or result.status in (Status.INFEASIBLE, Status.UNBOUNDED)):
            result = search(tolerance=tolerance)
        self.answer = FloatAnswer(result)
        return _STATUSES[self.answer.status]

    def _set_variable_bounds_on_problem(self, lower: list[Any], upper: list[Any]) -> None:
        self._moved_variables += [variable for variable, _ in lower + upper]

    def _add_variables(self, variables: Iterable[Variable]) -> None:
        super()._add_variables(variables)
        self.reshape()

    def _add_constraints(self, constraints: list[Constraint], sloppy: bool = False) -> None:  # noqa: ARG002
        """The order of new variables must not be that of a set, or the answer would vary."""
        for constraint in constraints:
            self._add_variables([v for v in _by_name(constraint.terms) if v.problem is not self])
        super()._add_constraints(constraints, sloppy=True)

    def _remove_variables(self, variables: list[Variable]) -> None:
        for variable in variables:
            if variable.name not in self._variables:
                raise LookupError(f"the variable {variable.name} is not in the model")
        for variable in variables:
            del (
                self._variables[variable.name],
                self._variables_to_constraints_mapping[variable.name],
            )
            variable.problem = None
        gone = set(variables)
        for expression in *self._constraints, self.objective:
            expression.drop(gone)
        self.reshape()

    def _remove_constraints(self, constraints: list[Constraint]) -> None:
        for constraint in constraints:  # optlang's way with many at once shuffles the rest.
            super()._remove_constraints([constraint])
        self.reshape()

    def _initialize_model_from_problem(self, problem: Problem) -> None:
        if not isinstance(problem, Problem):
            raise TypeError(f"the problem must be exactlp's, not a {type(problem).__name__}")
        variables = {}
        for name, _, *ends in problem.variables:
            variables[name] = Variable(name, *map(_symbolic_end, ends))
            if name in problem.integers:
                variables[name]._type = "integer"

        def total(terms: Mapping[str, mpq]) -> Any:
            return symbolics.Add(*(_symbolic(a) * variables[name] for name, a in terms.items()))

        self.add(variables.values())
        for name, *ends, terms in problem.rows:
            self.add(Constraint(total(terms), *map(_symbolic_end, ends), name=name))
        goal = total(problem.costs) + _symbolic(problem.constant)
        self.objective = Objective(goal, direction=problem.sense)

    def to_lp(self) -> str:
        return "".join(model_text(self.problem, "lp"))

    @classmethod
    def from_lp(cls, text: str) -> Model:
        return cls(problem=parse(text, format="lp"))

    def __getstate__(self) -> dict[str, Any]:
        return {**self.to_json(), "settings": self.configuration.settings}

    def __setstate__(self, state: dict[str, Any]) -> None:
        super().__setstate__(state)
        self.configuration = Configuration(self, **state["settings"])


def _by_name(variables: Iterable[Variable]) -> list[Variable]:
    return sorted(variables, key=lambda variable: variable.name)


def _symbolic_end(end: Extended) -> Any:
    return None if isinstance(end, Infinity) else _number(_symbolic(end))


def _solved(item: Variable | Constraint, part: str) -> float | None:
    """None before any solve, and NaN if the last one has no such number."""
    answer = item.problem and item.problem.answer
    if not answer:
        return None
    if part in ("duals", "reduced_costs"):
        answer.result.problem.require_continuous("a dual value")
    value: float = getattr(answer, part).get(item.name, math.nan)
    return value
