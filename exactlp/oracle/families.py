"""Seeded problems of the kinds that trouble floating-point solvers."""

from __future__ import annotations

from collections.abc import Callable
from fractions import Fraction
from random import Random
from typing import Any

from exactlp.errors import InputError, quote
from exactlp.model.build import from_matrices
from exactlp.model.problem import Problem

Rows = list[list[Any]]


def generate(family: str, seed: int = 0, size: int | None = None) -> Problem:
    """The same problem for the same arguments. The size is about the number of variables."""
    if family not in _FAMILIES:
        raise InputError(f"no family is called {quote(family)}; try {', '.join(FAMILIES)}")
    if size is not None and size < 2:
        raise InputError("the size is at least 2")
    rng = Random(f"{family} {seed}")
    return _FAMILIES[family](rng, size or rng.randint(3, 12))


def _integers(rng: Random, count: int, reach: int = 9) -> list[Any]:
    return [rng.randint(-reach, reach) if rng.random() < 0.7 else 0 for _ in range(count)]


def _matrix(rng: Random, rows: int, columns: int, reach: int = 9) -> Rows:
    return [_integers(rng, columns, reach) for _ in range(rows)]


def _times(A: Rows, x: list[Any]) -> list[Any]:
    return [sum(a * value for a, value in zip(row, x, strict=True)) for row in A]


def _combination(rng: Random, A: Rows) -> list[Any]:
    """A nonnegative combination of the rows: costs for which max cᵀx, Ax ≤ b is bounded."""
    return _times([list(column) for column in zip(*A, strict=True)], [rng.randint(0, 3) for _ in A])


def _tiny(rng: Random) -> Fraction:
    return Fraction(1, 2 ** rng.randint(10, 45))


def _well_scaled(rng: Random, n: int) -> Problem:
    """Small integers, and any status."""
    A = _matrix(rng, rng.randint(2, n + 2), n)
    sides = [side + rng.randint(-2, 9) for side in _times(A, [rng.randint(0, 5) for _ in range(n)])]
    lower = [side if rng.random() < 0.2 else None for side in sides]
    upper = [rng.choice([None, 10, 20]) for _ in range(n)]
    return from_matrices(
        rng.choice(["max", "min"]),
        _integers(rng, n),
        A,
        row_lower=lower,
        row_upper=sides,
        lower=0,
        upper=upper,
    )


def _degenerate(rng: Random, n: int) -> Problem:
    """Three times as many rows as variables, all through the optimal vertex."""
    A = _matrix(rng, 3 * n, n, 3)
    return from_matrices(
        "max",
        _combination(rng, A[:n]),
        A,
        row_upper=_times(A, [rng.randint(0, 2) for _ in range(n)]),
        lower=0,
    )


def _cycling(rng: Random, n: int) -> Problem:
    """Beale's example with further variables that never pay. The textbook rule cycles on it."""
    extra, unit = max(n - 4, 0), rng.randint(1, 9)
    A: Rows = [["1/4", -8, -1, 9], ["1/2", -12, "-1/2", 3], [0, 0, 1, 0]]
    A = [[*row, *(rng.randint(0, 3) for _ in range(extra))] for row in A]
    costs = [Fraction(c) * unit for c in ("3/4", "-20", "1/2", "-6")]
    costs += [Fraction(-rng.randint(1000, 9000) * unit) for _ in range(extra)]
    return from_matrices("max", costs, A, row_upper=[0, 0, rng.randint(1, 99)], lower=0)


def _klee_minty(rng: Random, n: int) -> Problem:
    base = rng.choice([2, 3, 4, 10])
    A = [[2 * base ** (i - j) if j < i else int(i == j) for j in range(n)] for i in range(n)]
    sides = [base ** (2 * i) if base > 2 else 5**i for i in range(n)]
    return from_matrices(
        "max", [base ** (n - 1 - j) for j in range(n)], A, row_upper=sides, lower=0
    )


def _hilbert(rng: Random, n: int) -> Problem:
    offset = rng.randint(1, 3)
    A = [[Fraction(1, i + j + offset) for j in range(n)] for i in range(n)]
    sides, costs = (_times(A, [rng.randint(1, 5) for _ in range(n)]) for _ in "bc")
    return from_matrices("max", costs, A, row_upper=sides, lower=rng.choice([0, None]))


def _badly_scaled(rng: Random, n: int) -> Problem:
    """A benign problem with its rows and columns in units of up to 1e±6."""
    A, reach = _matrix(rng, n, n), rng.randint(3, 6)
    sides = [side + rng.randint(0, 9) for side in _times(A, [rng.randint(0, 5) for _ in range(n)])]
    by_row, by_column = (
        [Fraction(10) ** rng.randint(-reach, reach) for _ in range(n)] for _ in "rc"
    )
    return from_matrices(
        "max",
        [cost * unit for cost, unit in zip(_combination(rng, A), by_column, strict=True)],
        [
            [a * r * c for a, c in zip(row, by_column, strict=True)]
            for row, r in zip(A, by_row, strict=True)
        ],
        row_upper=[side * unit for side, unit in zip(sides, by_row, strict=True)],
        lower=0,
    )


def _sliver(rng: Random, n: int, width: Fraction) -> Problem:
    """Rows that add up to 0 ≤ width, around a known point."""
    A = _matrix(rng, n, n)
    A.append([-sum(column) for column in zip(*A, strict=True)])
    sides = _times(A, [rng.randint(0, 5) for _ in range(n)])
    sides[-1] += width
    return from_matrices("max", _integers(rng, n), A, row_upper=sides, lower=0, upper=9)


def _barely_unbounded(rng: Random, n: int) -> Problem:
    """The objective rises very slowly along a ray that every row is parallel to."""
    ray = [rng.randint(1, 3) for _ in range(n - 1)]
    A = _matrix(rng, n, n - 1)
    A = [[*row, -along] for row, along in zip(A, _times(A, ray), strict=True)]
    costs = _combination(rng, A)
    costs[-1] += _tiny(rng)
    return from_matrices("max", costs, A, row_upper=[rng.randint(0, 9) for _ in A], lower=0)


def _free(rng: Random, n: int) -> Problem:
    """No variable has a bound."""
    A = _matrix(rng, rng.randint(2, n + 3), n)
    sides = _times(A, _integers(rng, n))
    lower = [side if rng.random() < 0.4 else None for side in sides]
    costs = _combination(rng, A) if rng.random() < 0.8 else _integers(rng, n)
    return from_matrices("max", costs, A, row_lower=lower, row_upper=sides)


def _ranged(rng: Random, n: int) -> Problem:
    """Every row has two sides, and the variables have every kind of bound."""
    A, x = _matrix(rng, n, n), _integers(rng, n)

    def around(centres: list[Any], sign: int, missing: float) -> list[Any]:
        return [None if rng.random() < missing else c + sign * rng.randint(0, 4) for c in centres]

    middle = _times(A, x)
    return from_matrices(
        rng.choice(["max", "min"]),
        _integers(rng, n),
        A,
        row_lower=around(middle, -1, 0),
        row_upper=around(middle, 1, 0),
        lower=around(x, -1, 0.3),
        upper=around(x, 1, 0.3),
    )


_FAMILIES: dict[str, Callable[[Random, int], Problem]] = {
    "well-scaled": _well_scaled,
    "degenerate": _degenerate,
    "cycling": _cycling,
    "klee-minty": _klee_minty,
    "hilbert": _hilbert,
    "badly-scaled": _badly_scaled,
    "barely-feasible": lambda rng, n: _sliver(rng, n, _tiny(rng)),
    "barely-infeasible": lambda rng, n: _sliver(rng, n, -_tiny(rng)),
    "barely-unbounded": _barely_unbounded,
    "free": _free,
    "ranged": _ranged,
}
FAMILIES = tuple(_FAMILIES)
