"""Models that live in other libraries. Neither library is imported: its objects are just read."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from gmpy2 import mpq

from exactlp.errors import InputError, quote
from exactlp.model.extended import INF, NEG_INF
from exactlp.model.names import Namer
from exactlp.model.numbers import Floats, bound, check_floats, extended, rational
from exactlp.model.problem import Problem, Row, Variable


def from_pulp(model: Any, *, relax: bool = False, floats: Floats = "decimal") -> Problem:
    """The problem of a `pulp.LpProblem`. `relax` accepts integer variables as continuous ones."""
    check_floats(floats)
    columns = [v for v in model.variables() if v.name != "__dummy"]
    _require_continuous((v.name for v in columns if v.cat == "Integer"), relax)
    if model.sos1 or model.sos2:
        raise InputError("special ordered sets make this more than a linear program")

    def terms(expression: Any) -> dict[str, mpq]:
        return {v.name: rational(a, floats) for v, a in expression.items() if v.name != "__dummy"}

    costs = {} if model.objective is None else terms(model.objective)
    rows = []
    for name, row in model.constraints.items():
        side = extended(-row.constant, floats)
        rows.append(
            Row(
                name, NEG_INF if row.sense < 0 else side, INF if row.sense > 0 else side, terms(row)
            )
        )
    return Problem(
        "max" if model.sense < 0 else "min",
        [
            Variable(
                v.name,
                costs.get(v.name, mpq(0)),
                bound(v.lowBound, NEG_INF, floats),
                bound(v.upBound, INF, floats),
            )
            for v in columns
        ],
        rows,
        rational(0 if model.objective is None else model.objective.constant, floats),
        model.name,
    )


def from_highs(model: Any, *, relax: bool = False, floats: Floats = "decimal") -> Problem:
    """The problem of a `highspy.Highs` or `highspy.HighsLp`; see `from_pulp`."""
    check_floats(floats)
    if hasattr(model, "getLp") and model.getHessianNumNz():
        raise InputError("a quadratic objective makes this more than a linear program")
    lp = model.getLp() if hasattr(model, "getLp") else model
    columns, rows = _names(lp.col_names_, lp.num_col_, "x"), _names(lp.row_names_, lp.num_row_, "w")
    kinds = dict(zip(columns, (kind.name for kind in lp.integrality_), strict=False))
    if any(kind.startswith("kSemi") for kind in kinds.values()):
        raise InputError("a semi-continuous variable makes this more than a linear program")
    _require_continuous((name for name, kind in kinds.items() if kind != "kContinuous"), relax)
    matrix = lp.a_matrix_
    starts, indices, values = matrix.start_, matrix.index_, matrix.value_
    by_column = matrix.format_.name == "kColwise"
    terms: list[dict[str, mpq]] = [{} for _ in rows]
    for outer in range(len(starts) - 1):
        for k in range(starts[outer], starts[outer + 1]):
            i, j = (indices[k], outer) if by_column else (outer, indices[k])
            terms[i][columns[j]] = rational(values[k], floats)
    lower, upper, row_lower, row_upper = (
        [extended(value, floats) for value in part]
        for part in (lp.col_lower_, lp.col_upper_, lp.row_lower_, lp.row_upper_)
    )
    return Problem(
        "max" if lp.sense_.name == "kMaximize" else "min",
        map(Variable, columns, [rational(cost, floats) for cost in lp.col_cost_], lower, upper),
        map(Row, rows, row_lower, row_upper, terms),
        rational(lp.offset_, floats),
    )


def _names(given: list[str], count: int, stem: str) -> list[str]:
    namer = Namer(given)
    padded = [*given, *[""] * (count - len(given))]
    return [name or namer.fresh(f"{stem}{i}") for i, name in enumerate(padded, 1)]


def _require_continuous(integers: Iterable[str], relax: bool) -> None:
    for name in () if relax else integers:
        raise InputError(
            f"{quote(name)} is an integer variable; relax=True takes the LP relaxation"
        )
