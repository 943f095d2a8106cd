"""Seeded integer programs of the kinds that trouble floating-point solvers.

Every integer variable has two bounds, so that the exact search ends. A family never changes.
"""

from __future__ import annotations

from collections.abc import Callable
from fractions import Fraction
from random import Random
from typing import Any

from exactlp.model.build import from_matrices
from exactlp.model.problem import Problem
from exactlp.support.gmp import mpq


def _knapsack(rng: Random, n: int) -> Problem:
    """Binary variables in a few rows, with costs that follow the weights."""
    A = [[rng.randint(1, 40) for _ in range(n)] for _ in range(rng.randint(1, 3))]
    costs = [sum(column) + rng.randint(0, 9) for column in zip(*A, strict=True)]
    sides = [sum(row) // 2 for row in A]
    return from_matrices("max", costs, A, row_upper=sides, lower=0, upper=1, integer=True)


def _mixed(rng: Random, n: int) -> Problem:
    """Either sense, a constant, negative and fractional bounds, equations, and any status."""
    integer = [j == 0 or rng.random() < 0.6 for j in range(n)]
    x = [Fraction(rng.randint(-8, 8), 2) for _ in range(n)]
    A = [[rng.randint(-9, 9) * (rng.random() < 0.7) for _ in x] for _ in range(rng.randint(1, n))]
    sides: list[tuple[Any, Any]] = []
    for row in A:
        value = sum(a * t for a, t in zip(row, x, strict=True))
        low, high = value - rng.randint(0, 6), value + rng.randint(0, 6)
        sides += rng.choices([(low, None), (None, high), (low, high), (high, high)], [3, 3, 2, 1])
    return from_matrices(
        rng.choice(["max", "min"]),
        [rng.randint(-9, 9) for _ in x],
        A,
        row_lower=[low for low, _ in sides],
        row_upper=[high for _, high in sides],
        lower=[t - rng.randint(0, 3) for t in x],
        upper=[
            t + rng.randint(1, 3) if whole or rng.random() < 0.7 else None
            for t, whole in zip(x, integer, strict=True)
        ],
        constant=rng.randint(-99, 99),
        integer=integer,
    )


def _big_m(rng: Random, n: int) -> Problem:
    """Suppliers with fixed costs, each switched on by a row x ≤ My with M from 1e3 to 1e9."""
    count, big = max(n // 2, 1), 10 ** rng.randint(3, 9)
    gates = [[int(j == i) for j in range(count)] for i in range(count)]
    A = [[*row, *(-big * a for a in row)] for row in gates] + [[1] * count + [0] * count]
    return from_matrices(
        "min",
        [rng.randint(1, 9) for _ in gates] + [rng.randint(10, 999) for _ in gates],
        A,
        row_lower=[None] * count + [rng.randint(1, 20)],
        row_upper=[0] * count + [None],
        lower=0,
        upper=[None] * count + [1] * count,
        integer=[False] * count + [True] * count,
    )


def _nearly_whole(rng: Random, n: int) -> Problem:
    """A knapsack whose sides lie 2⁻¹⁰ to 2⁻⁴⁰ below those that its best point may fill."""
    problem = _knapsack(rng, n)
    less = mpq(1, 2 ** rng.randint(10, 40))
    sides = {row.name: (None, row.upper - less) for row in problem.rows}
    return problem.replace(sides=problem.sides.changed(sides))


def _lattice(rng: Random, n: int) -> Problem:
    """One equation with large, nearly equal coefficients. It has a solution half of the time."""
    n, base = min(n, 6), 10 ** rng.randint(3, 8)
    row = [base * rng.randint(1, 3) + rng.randint(0, 20) for _ in range(n)]
    side = sum(a * rng.randint(0, 3) for a in row) + rng.choice([0, 1])
    costs = [rng.randint(-9, 9) for _ in row]
    return from_matrices(
        "max", costs, [row], row_lower=side, row_upper=side, lower=0, upper=3, integer=True
    )


FAMILIES: dict[str, Callable[[Random, int], Problem]] = {
    "knapsack": _knapsack,
    "mixed-integer": _mixed,
    "big-m": _big_m,
    "nearly-whole": _nearly_whole,
    "lattice": _lattice,
}
DELICATE = ("big-m", "nearly-whole", "lattice")
