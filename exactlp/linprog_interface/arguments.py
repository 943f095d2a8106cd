"""SciPy's arguments, in all the shapes that it takes, as a problem."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import compress
from typing import Any

from exactlp.arithmetic.extended import INF, NEG_INF, Extended
from exactlp.arithmetic.numbers import ONE, ZERO, Floats, bound, check_floats, extended, rationals
from exactlp.errors import InputError
from exactlp.linalg.matrix import Matrix
from exactlp.model.arrays import entries, matrix
from exactlp.model.box import Box
from exactlp.model.names import numbered
from exactlp.model.problem import Problem

_SCALARS = frozenset({int, float, type(None)})


def scipy_problem(
    c: Any, A_ub: Any, b_ub: Any, A_eq: Any, b_eq: Any, bounds: Any, floats: Floats
) -> Problem:
    """The problem with variables x1, x2, …, and rows ub1, ub2, … and eq1, eq2, …"""
    check_floats(floats)
    costs = rationals(_flat(c, "c"), floats)
    if not costs:
        raise InputError("c has no entries")
    A, b = _rows("ub", A_ub, b_ub, len(costs), floats)
    d: tuple[Extended, ...] = ()
    if A_eq is not None or b_eq is not None:
        equations, d = _rows("eq", A_eq, b_eq, len(costs), floats)
        A = A.above(equations)
    names = numbered("ub", len(b)) + numbered("eq", len(d))
    lower, upper = zip(*_pairs(bounds, len(costs), floats), strict=True)
    return Problem.assemble(
        "min",
        costs,
        A,
        bounds=Box("variable", numbered("x", len(costs)), lower, upper),
        sides=Box("row", names, (NEG_INF,) * len(b) + d, b + d),
    )


def _rows(
    kind: str, A: Any, b: Any, width: int, floats: Floats
) -> tuple[Matrix, tuple[Extended, ...]]:
    rows = Matrix.from_rows((), width) if A is None else matrix(A, width, floats)
    sides = () if b is None else tuple([extended(side, floats) for side in _flat(b, f"b_{kind}")])
    if rows.height != len(sides):
        raise InputError(f"A_{kind} has {rows.height} rows, but b_{kind} {len(sides)} entries")
    return rows, sides


def _is_sequence(value: Any) -> bool:
    if value is None or isinstance(value, int | float):
        return False
    if getattr(value, "is_Matrix", False):
        return True
    return (
        isinstance(value, Iterable) and not isinstance(value, str) and getattr(value, "ndim", 1) > 0
    )


def _flat(value: Any, what: str) -> list[Any]:
    """A number, a vector, or a matrix of one row or column, as a list."""
    if isinstance(value, tuple | list) and _SCALARS.issuperset(map(type, value)):
        return list(value)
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


def with_integrality(problem: Problem, integrality: Any) -> Problem:
    """A variable's kind is 1 if it is an integer, and 2 more if it may be 0 beside its bounds."""
    names, kinds = problem.bounds.names, _flat(integrality, "integrality")
    kinds = kinds * len(names) if len(kinds) == 1 else kinds
    if len(kinds) != len(names) or any(kind not in range(4) for kind in kinds):
        raise InputError(f"integrality is one of 0, 1, 2 and 3, or {len(names)} of them")
    problem = problem.replace(integers=compress(names, (kind % 2 for kind in kinds)))
    if switched := set(compress(names, (kind >= 2 for kind in kinds))):
        from exactlp.forms.switches import with_switches

        return with_switches(problem, switched)
    return problem
