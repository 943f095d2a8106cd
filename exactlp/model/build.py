"""Problems from operators and from matrices.

>>> x, y = variables("x y", lower=0)
>>> maximize(3 * x - y, [(y - x).between(1, 5), 2 * x <= y])
<Problem: max, 2 rows, 2 variables>
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from itertools import compress
from typing import Any

from exactlp.arithmetic.extended import INF, NEG_INF, Extended, Infinity
from exactlp.arithmetic.numbers import (
    ONE,
    ZERO,
    Floats,
    Number,
    bound,
    check_floats,
    rational,
    rationals,
)
from exactlp.errors import InputError, quote
from exactlp.model.arrays import entries, flags, matrix
from exactlp.model.box import Box
from exactlp.model.expression import Constraint, Expression, IntegerBounds, merge_bounds
from exactlp.model.names import numbered
from exactlp.model.problem import Problem, Row, Sense, Variable

Constraints = Constraint | Iterable[Constraint] | Mapping[str, Constraint]


def variables(
    names: str | Iterable[str],
    lower: Number = None,
    upper: Number = None,
    *,
    integer: bool | Iterable[bool] = False,
) -> tuple[Expression, ...]:
    """One variable for each name, all with the same bounds; without bounds they are free.

    `integer` is one flag, or one for each. A binary variable is an integer one from 0 to 1.
    """
    pair = bound(lower, NEG_INF), bound(upper, INF)
    listed = names.replace(",", " ").split() if isinstance(names, str) else list(names)
    return tuple(
        Expression({name: ONE}, ZERO, {name: IntegerBounds(pair) if is_integer else pair})
        for name, is_integer in zip(listed, flags("integer", integer, len(listed)), strict=True)
    )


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
        integers=[name for name, pair in declared.items() if isinstance(pair, IntegerBounds)],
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
    integer: bool | Iterable[bool] = False,
    floats: Floats = "decimal",
) -> Problem:
    """Optimise cᵀx + constant subject to row_lower ≤ Ax ≤ row_upper and lower ≤ x ≤ upper.

    A is a list of lists, a NumPy array or a SciPy sparse matrix. Each bound is a sequence, or one
    number for all; None is no bound. `integer` is likewise one flag, or one for each variable.
    Variables are named x1, x2, … and rows w1, w2, …
    """
    check_floats(floats)
    costs = rationals(entries(c), floats)
    rows = matrix(A, len(costs), floats)
    n, m = rows.width, rows.height
    bounds = _bounds("lower", lower, n, NEG_INF, floats), _bounds("upper", upper, n, INF, floats)
    sides = (
        _bounds("row_lower", row_lower, m, NEG_INF, floats),
        _bounds("row_upper", row_upper, m, INF, floats),
    )
    return Problem.assemble(
        sense,
        costs,
        rows,
        bounds=Box("variable", numbered("x", n), *bounds),
        sides=Box("row", numbered("w", m), *sides),
        constant=rational(constant, floats),
        integers=compress(numbered("x", n), flags("integer", integer, n)),
    )


def _bounds(
    what: str, given: Any, count: int, missing: Infinity, floats: Floats
) -> tuple[Extended, ...]:
    if isinstance(given, str) or not isinstance(given, Iterable):
        return (bound(given, missing, floats),) * count
    values = tuple(bound(value, missing, floats) for value in entries(given))
    if len(values) != count:
        raise InputError(f"{what} has {len(values)} entries where {count} are needed")
    return values
