"""A relaxation in floating point, unscaled, so that its multipliers are the exact problem's."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from exactlp.arithmetic.extended import Extended, Infinity
from exactlp.guide.highs import FloatLP
from exactlp.linalg.kernel import Array
from exactlp.model.problem import Problem

_LARGEST = 10**14


def fits_floats(problem: Problem) -> bool:
    """Whether HiGHS takes the problem as it stands."""
    bounds, sides = problem.bounds, problem.sides
    if bounds.crossed is not None or sides.crossed is not None or not problem.nonzeros:
        return False
    ends = bounds.lower + bounds.upper + sides.lower + sides.upper
    finite = [end for end in ends if not isinstance(end, Infinity)]
    return max(map(abs, [*problem.A.numbers, *problem.c, *finite])) < _LARGEST


class Floats:
    """Maximise goal·x subject to a ≤ Ax ≤ b and lower ≤ x ≤ upper."""

    def __init__(self, problem: Problem) -> None:
        A = problem.A
        self.goal = problem.sign * as_floats(problem.c)
        self.lower, self.upper = as_floats(problem.bounds.lower), as_floats(problem.bounds.upper)
        self.a, self.b = as_floats(problem.sides.lower), as_floats(problem.sides.upper)
        self.starts, self.columns = np.array(A.starts), np.array(A.columns, np.intp)
        self.values = as_floats(A.numbers)[np.asarray(A.codes)]
        self.rows = np.repeat(np.arange(A.height), np.diff(self.starts))

    def lp(self, nudges: Array | float = 0.0) -> FloatLP:
        lower, upper = np.append(self.lower, self.a), np.append(self.upper, self.b)
        return FloatLP(-(self.goal + nudges), lower, upper, self.starts, self.columns, self.values)

    def row_sums(self, entries: Array) -> Array:
        return np.bincount(self.rows, entries, len(self.a))

    def column_sums(self, entries: Array) -> Array:
        return np.bincount(self.columns, entries, len(self.goal))

    def transposed_times(self, y: Array) -> Array:
        return self.column_sums(self.values * y[self.rows])


def as_floats(numbers: Sequence[Extended]) -> Array:
    return np.array(list(map(float, numbers)))


def dot(a: Array, b: Array) -> Array:
    """Along the last axis. BLAS would use threads, which are slow to wake and vary the result."""
    return (a * b).sum(axis=-1)


def norm(a: Array) -> float:
    return math.sqrt(dot(a, a))
