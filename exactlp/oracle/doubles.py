"""A problem as a floating-point solver sees it."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple

from exactlp.arithmetic.extended import Extended, Infinity
from exactlp.arithmetic.numbers import Floats, nearest_float, rational
from exactlp.errors import InputError
from exactlp.linalg.kernel import Array
from exactlp.model.problem import Problem, Row
from exactlp.support.gmp import mpq


def double(value: Extended) -> float:
    """The nearest double, which is infinite only if the value is."""
    near = nearest_float(value)
    if math.isinf(near) and not isinstance(value, Infinity):
        raise InputError("the model has a number that no double can hold")
    return near


def as_doubles(problem: Problem, floats: Floats = "binary") -> Problem:
    """Each number rounded to a double, taken at its exact value or as the decimal it prints as."""
    return mapped(problem, lambda value: rational(double(value), floats))


def mapped(problem: Problem, change: Callable[[mpq], mpq]) -> Problem:
    """The problem with each finite number changed."""

    def end(value: Extended) -> Extended:
        return value if isinstance(value, Infinity) else change(value)

    variables = [
        v._replace(cost=change(v.cost), lower=end(v.lower), upper=end(v.upper))
        for v in problem.variables
    ]
    rows = [
        Row(name, end(lower), end(upper), {j: change(a) for j, a in terms.items()})
        for name, lower, upper, terms in problem.rows
    ]
    return problem.replace(variables=variables, rows=rows, constant=change(problem.constant))


class _LinearForm(NamedTuple):
    sense: str
    c: Array
    A: Array
    row_lower: Array
    row_upper: Array
    lower: Array
    upper: Array
    constant: float


class Arrays(_LinearForm):
    """Optimise c·x + constant subject to row_lower ≤ A·x ≤ row_upper and lower ≤ x ≤ upper."""

    integrality: Array
    """1 for an integer variable and else 0. It is no part of the tuple."""


def arrays(problem: Problem, *, sparse: bool = False) -> Arrays:
    """The problem in NumPy's doubles, for the solver under test. A is dense, or SciPy's CSR."""
    import numpy as np

    variables, rows = problem.variables, problem.rows
    place = {variable.name: j for j, variable in enumerate(variables)}
    i = [k for k, row in enumerate(rows) for _ in row.terms]
    j = [place[name] for row in rows for name in row.terms]
    values = [double(a) for row in rows for a in row.terms.values()]
    if sparse:
        from scipy.sparse import csr_array

        A = csr_array((values, (i, j)), shape=(len(rows), len(variables)), dtype=float)
    else:
        A = np.zeros((len(rows), len(variables)))
        A[i, j] = values
    c, row_lower, row_upper, lower, upper = (
        np.array([double(getattr(item, field)) for item in items])
        for items, field in (
            (variables, "cost"),
            (rows, "lower"),
            (rows, "upper"),
            (variables, "lower"),
            (variables, "upper"),
        )
    )
    found = Arrays(
        problem.sense, c, A, row_lower, row_upper, lower, upper, double(problem.constant)
    )
    found.integrality = np.array([int(v.name in problem.integers) for v in variables], dtype=int)
    return found
