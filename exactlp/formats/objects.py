"""Models that live in other libraries. Neither library is imported: its objects are just read."""

from __future__ import annotations

import warnings
from collections.abc import Mapping
from typing import Any

from exactlp.arithmetic.extended import INF, NEG_INF, Extended, Infinity
from exactlp.arithmetic.numbers import ZERO, Floats, check_floats, extended, rational
from exactlp.errors import InputError, InputWarning
from exactlp.formats.infinity import DISPUTED, USUAL_INFINITY, is_marker, is_round
from exactlp.model.names import Namer
from exactlp.model.problem import Problem, Row, Sense, Variable
from exactlp.support.gmp import mpq


def from_pulp(model: Any, *, relax: bool = False, floats: Floats = "decimal") -> Problem:
    """The problem of a `pulp.LpProblem`. `relax` takes integer variables as continuous ones.

    A bound or side that looks like a marker for infinity, such as 1e30, is infinite, as in a file.
    """
    return pulp_problem(model, {v: v.name for v in pulp_variables(model)}, relax, floats)


def pulp_variables(model: Any) -> list[Any]:
    """All but the one that PuLP adds to a constant objective."""
    return [variable for variable in model.variables() if variable.name != "__dummy"]


def pulp_problem(model: Any, names: Mapping[Any, str], relax: bool, floats: Floats) -> Problem:
    """`names` has one for each of the model's variables."""
    check_floats(floats)
    if _has_sos(model):
        raise InputError("special ordered sets make this more than a linear program")

    def terms(expression: Any) -> dict[str, mpq]:
        return {names[v]: rational(a, floats) for v, a in expression.items() if v.name != "__dummy"}

    def end(value: Any, missing: Infinity) -> Extended:
        return missing if value is None else _pulp_end(value, floats)

    costs = {} if model.objective is None else terms(model.objective)
    rows = [
        Row(name, end(row.getLb(), NEG_INF), end(row.getUb(), INF), terms(row))
        for name, row in named_constraints(model)
    ]
    return Problem(
        "max" if model.sense < 0 else "min",
        [
            Variable(name, costs.get(name, ZERO), end(v.lowBound, NEG_INF), end(v.upBound, INF))
            for v, name in names.items()
        ],
        rows,
        rational(0 if model.objective is None else model.objective.constant, floats),
        model.name,
        integers=() if relax else [names[v] for v in names if v.cat in ("Integer", "Binary")],
    )


def _pulp_end(value: Any, floats: Floats) -> Extended:
    text, size = str(value), extended(abs(value))
    if isinstance(size, Infinity) or size < DISPUTED:
        return extended(value, floats)
    if not is_marker(text, size, USUAL_INFINITY):
        if size < USUAL_INFINITY or not is_round(text):
            return extended(value, floats)
        doubt = f"the bound {text} is read as infinite; None is no bound, and an int is a number"
        warnings.warn(doubt, InputWarning, stacklevel=2)
    return INF if value > 0 else NEG_INF


def _has_sos(model: Any) -> bool:
    if hasattr(model, "has_sos"):  # From PuLP 4 on.
        return bool(model.has_sos())
    return bool(model.sos1 or model.sos2)


def named_constraints(model: Any) -> list[tuple[str, Any]]:
    """PuLP 3 has a mapping, which alone knows the names that PuLP made up; PuLP 4 has a method."""
    rows = vars(model).get("_constraints", model.constraints)  # The public one warns in PuLP 3.3.
    if hasattr(rows, "items"):
        return list(rows.items())
    return [(row.name, row) for row in model.constraints()]


def _end(value: Any, infinity: Extended, floats: Floats) -> Extended:
    """A bound or side. It is measured as a decimal, since the float 1e23 is less than 10²³."""
    size = extended(abs(value))
    if size >= infinity:
        return INF if value > 0 else NEG_INF
    return extended(value, floats)


def from_highs(model: Any, *, relax: bool = False, floats: Floats = "decimal") -> Problem:
    """The problem of a `highspy.Highs`, `HighsModel` or `HighsLp`; see `from_pulp`.

    Bounds and sides are infinite where they are for HiGHS: by default, from 1e20.
    """
    check_floats(floats)
    solver = model if hasattr(model, "getModel") else None
    infinity: Extended = DISPUTED
    if solver is not None:
        model, infinity = solver.getModel(), extended(_option(solver, "infinite_bound"))
    if hasattr(model, "hessian_") and any(model.hessian_.value_):
        raise InputError("a quadratic objective makes this more than a linear program")
    lp = getattr(model, "lp_", model)
    columns, rows = _names(lp.col_names_, lp.num_col_, "x"), _names(lp.row_names_, lp.num_row_, "w")
    kinds = dict(zip(columns, (kind.name for kind in lp.integrality_), strict=False))
    if any(kind.startswith("kSemi") for kind in kinds.values()):
        raise InputError("a semi-continuous variable makes this more than a linear program")
    matrix = lp.a_matrix_
    starts, indices, values = matrix.start_, matrix.index_, matrix.value_
    by_column = matrix.format_.name == "kColwise"
    terms: list[dict[str, mpq]] = [{} for _ in rows]
    for outer in range(len(starts) - 1):
        for k in range(starts[outer], starts[outer + 1]):
            i, j = (indices[k], outer) if by_column else (outer, indices[k])
            terms[i][columns[j]] = rational(values[k], floats)
    lower, upper, row_lower, row_upper = (
        [_end(value, infinity, floats) for value in part]
        for part in (lp.col_lower_, lp.col_upper_, lp.row_lower_, lp.row_upper_)
    )
    sense, costs, constant = _highs_objective(solver, lp, floats)
    return Problem(
        sense,
        map(Variable, columns, costs, lower, upper),
        map(Row, rows, row_lower, row_upper, terms),
        constant,
        integers=() if relax else [name for name, kind in kinds.items() if kind == "kInteger"],
    )


def _option(solver: Any, name: str) -> Any:
    _status, value = solver.getOptionValue(name)
    return value


def _highs_objective(solver: Any, lp: Any, floats: Floats) -> tuple[Sense, list[mpq], mpq]:
    """The LP's own objective, unless `addLinearObjective` gave others, whose blend is minimised."""
    count = solver.getNumLinearObjectives() if hasattr(solver, "getNumLinearObjectives") else 0
    if not count:
        sense: Sense = "max" if lp.sense_.name == "kMaximize" else "min"
        return sense, [rational(c, floats) for c in lp.col_cost_], rational(lp.offset_, floats)
    objectives = [solver.getLinearObjective(k) for k in range(count)]
    if any(len(objective.coefficients) != lp.num_col_ for objective in objectives):
        raise InputError("a linear objective does not have one coefficient for each variable")
    if not _option(solver, "blend_multi_objectives"):
        if count > 1:
            raise InputError("objectives in order of priority make this more than a linear program")
        (only,) = objectives
        sense = "min" if only.weight > 0 else "max"
        return (
            sense,
            [rational(c, floats) for c in only.coefficients],
            rational(only.offset, floats),
        )
    costs, constant = [ZERO] * lp.num_col_, ZERO
    for objective in objectives:
        weight = rational(objective.weight, floats)
        constant += weight * rational(objective.offset, floats)
        for j, cost in enumerate(objective.coefficients):
            costs[j] += weight * rational(cost, floats)
    return "min", costs, constant


def _names(given: list[str], count: int, stem: str) -> list[str]:
    namer = Namer(given)
    padded = [*given, *[""] * (count - len(given))]
    return [name or namer.fresh(f"{stem}{i}") for i, name in enumerate(padded, 1)]
