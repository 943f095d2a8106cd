"""What the ways of solving a square system have in common."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import Any, Protocol, TypeAlias

from exactlp.linalg.vector import Dense

Array: TypeAlias = Any
"""A NumPy array; the name spares importing NumPy for a type."""


class Kernel(Protocol):
    """An exact solver for one nonsingular matrix M."""

    def solve(self, rhs: Dense, transposed: bool) -> Dense:
        """The x with Mx = rhs, or with Mᵀx = rhs."""


FloatSolve: TypeAlias = Callable[[Array, bool], Array]
"""Approximates the solution for a right-hand side; the flag asks for the transposed system."""

FloatFactor: TypeAlias = Callable[[Array, Array, Array], FloatSolve | None]
"""Factors a square matrix given by rows as (starts, columns, values); None if it cannot."""


class UnsuitableError(Exception):
    """This way of solving does not suit the matrix; another will."""


class SingularError(Exception):
    """Without these rows and columns, the matrix is square and nonsingular."""

    def __init__(self, rows: Sequence[int], columns: Sequence[int]) -> None:
        super().__init__("singular matrix")
        self.rows, self.columns = rows, columns

    @staticmethod
    def beyond(
        height: int, width: int, rows: Iterable[int], columns: Iterable[int]
    ) -> SingularError:
        """The error for a matrix in which just these rows and columns have pivots."""
        spare_rows, spare_columns = set(range(height)) - {*rows}, set(range(width)) - {*columns}
        return SingularError(sorted(spare_rows), sorted(spare_columns))
