"""`scipy.optimize.linprog`'s call, answered exactly."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from fractions import Fraction
from typing import Any

from exactlp.errors import InputError
from exactlp.linalg.vector import Vector
from exactlp.model.build import entries, matrix_rows
from exactlp.model.extended import INF, NEG_INF, Extended, Infinity
from exactlp.model.numbers import (
    ONE,
    ZERO,
    Floats,
    bound,
    check_floats,
    extended,
    fraction,
    rational,
)
from exactlp.model.problem import Problem, Row, Variable
from exactlp.result import Result
from exactlp.solver import solve

_SCIPY_METHODS = ("highs", "highs-ds", "highs-ipm", "simplex", "revised simplex", "interior-point")
_STATUSES = {
    "optimal": (0, "Optimization terminated successfully. The optimum is proved."),
    "limit": (1, "Time limit reached."),
    "infeasible": (2, "The problem is infeasible."),
    "unbounded": (3, "The problem is unbounded."),
}


class Fields(dict[str, Any]):
    """A dict whose keys are attributes too, as SciPy's `OptimizeResult` is."""

    def __getattr__(self, name: str) -> Any:
        if name not in self:
            raise AttributeError(name)
        return self[name]


def linprog(
    c: Any,
    A_ub: Any = None,
    b_ub: Any = None,
    A_eq: Any = None,
    b_eq: Any = None,
    bounds: Any = (0, None),
    method: str = "auto",
    callback: None = None,
    options: Mapping[str, Any] | None = None,
    x0: Any = None,  # noqa: ARG001
    integrality: Any = None,
    *,
    floats: Floats = "decimal",
) -> Fields:
    """Minimise cᵀx subject to A_ub·x ≤ b_ub, A_eq·x = b_eq and the bounds.

    The result has SciPy's fields, with lists of Fractions for arrays, and `certificate`. SciPy's
    methods all mean "auto". Of the options only `time_limit` has an effect, and `x0` has none.
    """
    if callback is not None:
        raise NotImplementedError("there are no callbacks; exactlp.steps yields every step")
    if integrality is not None and any(_flat(integrality, "integrality")):
        raise InputError("exactlp solves linear programs; leave out integrality for the relaxation")
    problem = scipy_problem(c, A_ub, b_ub, A_eq, b_eq, bounds, floats)
    method = "auto" if method.lower() in _SCIPY_METHODS else method
    return _fields(solve(problem, method, time_limit=(options or {}).get("time_limit")))


def scipy_problem(
    c: Any, A_ub: Any, b_ub: Any, A_eq: Any, b_eq: Any, bounds: Any, floats: Floats
) -> Problem:
    """The problem with variables x1, x2, …, and rows ub1, ub2, … and eq1, eq2, …"""
    check_floats(floats)
    costs = [rational(cost, floats) for cost in _flat(c, "c")]
    if not costs:
        raise InputError("c has no entries")
    names = [f"x{j}" for j in range(1, len(costs) + 1)]
    rows = []
    for kind, A, b in ("ub", A_ub, b_ub), ("eq", A_eq, b_eq):
        lines = [] if A is None else matrix_rows(A, names, floats)
        sides = [] if b is None else [extended(side, floats) for side in _flat(b, f"b_{kind}")]
        if len(lines) != len(sides):
            raise InputError(f"A_{kind} has {len(lines)} rows, but b_{kind} {len(sides)} entries")
        for i, (terms, side) in enumerate(zip(lines, sides, strict=True), 1):
            rows.append(Row(f"{kind}{i}", side if kind == "eq" else NEG_INF, side, terms))
    triples = zip(names, costs, _pairs(bounds, len(names), floats), strict=True)
    return Problem("min", [Variable(name, cost, *pair) for name, cost, pair in triples], rows)


def _is_sequence(value: Any) -> bool:
    if getattr(value, "is_Matrix", False):
        return True
    return (
        isinstance(value, Iterable) and not isinstance(value, str) and getattr(value, "ndim", 1) > 0
    )


def _flat(value: Any, what: str) -> list[Any]:
    """A number, a vector, or a matrix of one row or column, as a list."""
    if not _is_sequence(value):
        return [value[()] if getattr(value, "ndim", None) == 0 else value]
    items = entries(value)
    if not items or not _is_sequence(items[0]):
        return items
    parts = [_flat(item, what) for item in items]
    if len(parts) > 1 and any(len(part) != 1 for part in parts):
        raise InputError(f"{what} must have one dimension")
    return [item for part in parts for item in part]


def _pairs(bounds: Any, count: int, floats: Floats) -> list[tuple[Extended, Extended]]:
    if hasattr(bounds, "lb"):
        bounds = list(zip(_flat(bounds.lb, "lb"), _flat(bounds.ub, "ub"), strict=True))
    parts = [] if bounds is None else [_flat(part, "a bound") for part in entries(bounds)]
    if not any(parts):
        parts = [[0, None]]
    if [len(part) for part in parts] == [1, 1]:
        parts = [parts[0] + parts[1]]
    if len(parts) not in (1, count) or any(len(part) != 2 for part in parts):
        raise InputError(f"bounds must be one (min, max) pair, or {count} of them")
    pairs = [(bound(low, NEG_INF, floats), bound(high, INF, floats)) for low, high in parts]
    # SciPy calls ∞ ≤ x infeasible, which crossed bounds say in finite terms.
    pairs = [(ONE, ZERO) if low is INF or high is NEG_INF else (low, high) for low, high in pairs]
    return pairs * (count // len(pairs))


def _fields(result: Result) -> Fields:
    status, message = _STATUSES[result.status]
    parts = {
        part: Fields(residual=None, marginals=None)
        for part in ("ineqlin", "eqlin", "lower", "upper")
    }
    x = None
    if result.dictionary is not None and status == 0:
        problem, point, prices = (
            result.problem,
            result.dictionary.point,
            result.dictionary.objective_row,
        )
        for part, prefix in ("ineqlin", "ub"), ("eqlin", "eq"):
            rows = [row for row in problem.rows if row.name.startswith(prefix)]
            parts[part]["residual"] = [_gap(row.upper - point.at(row.name)) for row in rows]
            parts[part]["marginals"] = [fraction(prices.at(row.name)) for row in rows]
        x = [point.at(variable.name) for variable in problem.variables]
        pairs = list(zip(x, problem.variables, strict=True))
        parts["lower"].update(
            residual=[_gap(a - v.lower) for a, v in pairs], marginals=_signed(prices, problem, 1)
        )
        parts["upper"].update(
            residual=[_gap(v.upper - a) for a, v in pairs], marginals=_signed(prices, problem, -1)
        )
    return Fields(
        x=None if x is None else list(map(fraction, x)),
        fun=result.objective,
        slack=parts["ineqlin"].residual,
        con=parts["eqlin"].residual,
        success=status == 0,
        status=status,
        message=message,
        nit=result.pivots,
        crossover_nit=0,
        certificate=result.certificate,
        **parts,
    )


def _gap(value: Extended) -> Fraction | float:
    return math.inf if isinstance(value, Infinity) else fraction(value)


def _signed(prices: Vector, problem: Problem, sign: int) -> list[Fraction]:
    """The reduced costs of this sign, and 0 for the others."""
    tops, zero = prices.numerators, Fraction(0)
    return [
        fraction(prices.at(v.name)) if tops.get(v.name, 0) * sign > 0 else zero
        for v in problem.variables
    ]
