"""Gomory's mixed-integer cut of an equation, in floats.

Measure each item from one of its bounds, as t ≥ 0, so that the equation reads aᵀt = b. Round the
coefficients of the integer items to π, and let r = a − π and f = b − ⌊b⌋. The integer πᵀt is at
most ⌊b⌋, so that rᵀt ≥ f; or it is at least ⌊b⌋ + 1, so that −rᵀt ≥ 1 − f. Either way

    γᵀt ≥ 1,   where γ = max(r / f, −r / (1 − f)).
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from exactlp.linalg.kernel import Array
from exactlp.solving.integer.guided.floats import dot
from exactlp.solving.integer.guided.vertex import RootVertex, Sparse

_LEAST_FRACTION = 0.01
_LEAST_DEPTH = 1e-4
_INSIDE = 1e-6
_MOST_DIVISORS = 8


class MixedIntegerRounding(NamedTuple):
    """In the module's terms. An item is its origin plus way·t."""

    items: Array
    ways: Array
    origins: Array
    pi: Array
    r: Array
    gamma: Array
    b: float


class BaseEquation:
    """Each item is measured from its nearer bound, to begin with."""

    def __init__(self, vertex: RootVertex, terms: Sparse) -> None:
        self._items, self._entries = items, _ = terms
        self._lower, self._upper = vertex.lower[items], vertex.upper[items]
        self._values, self._is_integer = vertex.values[items], vertex.is_integer[items]
        self._is_loose = self._lower < self._upper
        self._norms = vertex.norms[items]
        self._from_upper = self._upper - self._values < self._values - self._lower

    def as_it_stands(self) -> MixedIntegerRounding | None:
        return self._rounding(1) if self._depths(np.ones(1))[0] > _LEAST_DEPTH else None

    def at_its_best(self) -> MixedIntegerRounding | None:
        """Marchand and Wolsey's search for a divisor, and for the bounds to measure from."""
        distances = np.minimum(self._values - self._lower, self._upper - self._values)
        inner = np.flatnonzero(self._is_integer & (distances > _INSIDE))
        divisors = np.unique(abs(self._entries[inner]))[-_MOST_DIVISORS:]
        if not len(divisors):
            return None
        divisors = np.append(divisors, abs(self._entries[self._is_integer]).max() + 1)
        depths = self._depths(divisors)
        if depths.max() <= 0:
            return None
        divisors = divisors[depths.argmax()] / np.array([1, 2, 4, 8])
        depths = self._depths(divisors)
        depth, divisor = depths.max(), divisors[[depths.argmax()]]
        for k in inner[:_MOST_DIVISORS].tolist():
            self._from_upper[k] ^= True
            if (other := self._depths(divisor)[0]) > depth:
                depth = other
            else:
                self._from_upper[k] ^= True
        return self._rounding(float(divisor[0])) if depth > _LEAST_DEPTH else None

    def _origins(self) -> tuple[Array, Array]:
        ways = np.where(self._from_upper, -1.0, 1.0)
        return ways, np.where(self._from_upper, self._upper, self._lower)

    def _rounded(self, divisors: Array) -> tuple[Array, Array, Array, Array]:
        """π, r, γ and b, with a line for each divisor of the equation."""
        ways, origins = self._origins()
        a = (ways * self._entries) / divisors[:, None]
        b = -dot(self._entries, origins) / divisors[:, None]
        f = (b % 1).clip(_LEAST_FRACTION, 1 - _LEAST_FRACTION)
        pi = np.ceil(a - f) * (self._is_integer & self._is_loose)
        r = a - pi
        return pi, r, np.maximum(r / f, r / (f - 1)) * self._is_loose, b[:, 0]

    def _depths(self, divisors: Array) -> Array:
        """For each divisor, about how far the vertex lies beyond the cut."""
        origins = self._origins()[1]
        if np.isinf(origins).any():
            return np.zeros(len(divisors))
        _, _, gamma, b = self._rounded(divisors)
        lengths = np.sqrt(dot(gamma**2, self._norms**2)).clip(1e-9)
        depths = (1 - dot(gamma, abs(self._values - origins))) / lengths
        return np.where(abs(b % 1 - 0.5) < 0.5 - _LEAST_FRACTION, depths, 0)

    def _rounding(self, divisor: float) -> MixedIntegerRounding:
        pi, r, gamma, b = (part[0] for part in self._rounded(np.array([divisor])))
        return MixedIntegerRounding(self._items, *self._origins(), pi, r, gamma, float(b))
