"""Problems from operators and from matrices.

>>> x, y = variables("x y", lower=0)
>>> maximize(3 * x - y, [(y - x).between(1, 5), 2 * x <= y])
<Problem: max, 2 rows, 2 variables>
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

from gmpy2 import mpq

from exactlp.errors import InputError, quote
from exactlp.model.expression import Constraint, Expression, merge_bounds
from exactlp.model.extended import INF, NEG_INF, Extended, Infinity
from exactlp.model.numbers import ONE, ZERO, Floats, Number, bound, check_floats, rational
from exactlp.model.problem import Problem, Row, Sense, Variable

Constraints = Constraint | Iterable[Constraint] | Mapping[str, Constraint]


def variables(
    names: str | Iterable[str], lower: Number = None, upper: Number = None
) -> tuple[Expression, ...]:
    """One variable for each name, all with the same bounds; without bounds they are free."""
    pair = bound(lower, NEG_INF), bound(upper, INF)
    listed = names.replace(",", " ").split() if isinstance(names, str) else names
    return tuple(Expression({name: ONE}, ZERO, {name: pair}) for name in listed)


def maximize(objective: Expression | Number, subject_to: Constraints = ()) -> Problem:
    """A maximisation. A mapping of constraints names the rows; a list makes them w1, w2, …"""
    return _from_operators("max", Expression.of(objective), subject_to)


def minimize(objective: Expression | Number, subject_to: Constraints = ()) -> Problem:
    """A minimisation; see `maximize`."""
    return _from_operators("min", Expression.of(objective), subject_to)


def _from_operators(sense: Sense, objective: Expression, constraints: Constraints) -> Problem:
    if isinstance(constraints, Constraint):
        constraints = [constraints]
    if not isinstance(constraints, Mapping):
        constraints = {f"w{i}": constraint for i, constraint in enumerate(constraints, 1)}
    declared = dict(objective.bounds)
    for name, constraint in constraints.items():
        if not isinstance(constraint, Constraint):
            raise InputError(f"row {quote(name)} is {quote(repr(constraint))}, not a constraint")
        merge_bounds(declared, constraint.body.bounds)
    return Problem(
        sense,
        [Variable(name, objective.terms.get(name, ZERO), *pair) for name, pair in declared.items()],
        [Row(name, c.lower, c.upper, c.body.terms) for name, c in constraints.items()],
        objective.constant,
    )


def from_matrices(
    sense: Sense,
    c: Iterable[Number],
    A: Any = (),
    *,
    row_lower: Any = None,
    row_upper: Any = None,
    lower: Any = None,
    upper: Any = None,
    constant: Number = 0,
    floats: Floats = "decimal",
) -> Problem:
    """Optimise cᵀx + constant subject to row_lower ≤ Ax ≤ row_upper and lower ≤ x ≤ upper.

    A is a list of lists, a NumPy array or a SciPy sparse matrix. Each bound is a sequence, or one
    number for all; None is no bound. Variables are named x1, x2, … and rows w1, w2, …
    """
    check_floats(floats)
    costs = [rational(cost, floats) for cost in entries(c)]
    names = [f"x{j}" for j in range(1, len(costs) + 1)]
    rows = matrix_rows(A, names, floats)
    n, m = len(names), len(rows)
    return Problem(
        sense,
        map(
            Variable,
            names,
            costs,
            _bounds("lower", lower, n, NEG_INF, floats),
            _bounds("upper", upper, n, INF, floats),
        ),
        map(
            Row,
            [f"w{i}" for i in range(1, m + 1)],
            _bounds("row_lower", row_lower, m, NEG_INF, floats),
            _bounds("row_upper", row_upper, m, INF, floats),
            rows,
        ),
        rational(constant, floats),
    )


def matrix_rows(matrix: Any, names: list[str], floats: Floats) -> list[dict[str, mpq]]:
    """The nonzero terms of each row of a dense or sparse matrix with these columns."""
    if hasattr(matrix, "tocoo"):
        if matrix.shape[1:] != (len(names),):
            raise InputError(f"a matrix of shape {matrix.shape} does not fit {len(names)} costs")
        sparse = matrix.tocoo()
        sums: list[dict[str, mpq]] = [{} for _ in range(matrix.shape[0])]
        for i, j, value in zip(*map(entries, (sparse.row, sparse.col, sparse.data)), strict=True):
            sums[i][names[j]] = sums[i].get(names[j], ZERO) + rational(value, floats)
        return sums
    rows = []
    for i, row in enumerate(entries(matrix), 1):
        values = entries(row)
        if len(values) != len(names):
            raise InputError(f"row {i} has {len(values)} entries for {len(names)} variables")
        pairs = zip(names, values, strict=True)
        rows.append({name: rational(value, floats) for name, value in pairs if value != 0})
    return rows


def entries(sequence: Any) -> list[Any]:
    """The items of a list, an array or any other iterable."""
    if getattr(sequence, "is_Matrix", False):  # SymPy's.
        return list(sequence.tolist())
    if isinstance(sequence, str) or not isinstance(sequence, Iterable):
        raise InputError(f"expected a sequence, found {quote(repr(sequence))}")
    # `tolist` is quick, but would turn a float32's 0.1 into a double that prints otherwise.
    if hasattr(sequence, "tolist") and str(getattr(sequence, "dtype", "")) not in _NARROW:
        return list(sequence.tolist())
    return list(sequence)


_NARROW = ("float16", "float32")


def _bounds(what: str, given: Any, count: int, missing: Infinity, floats: Floats) -> list[Extended]:
    if isinstance(given, str) or not isinstance(given, Iterable):
        return [bound(given, missing, floats)] * count
    values = [bound(value, missing, floats) for value in entries(given)]
    if len(values) != count:
        raise InputError(f"{what} has {len(values)} entries where {count} are needed")
    return values
