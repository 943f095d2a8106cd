"""The point to be cut off, with variables and rows treated alike.

Of n variables, variable j is item j, and row i is item n + i. An equation Σ a·item = 0 is a sum of
multiples of the definitions  row − its terms = 0,  and so holds for every x.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from exactlp.linalg.kernel import Array
from exactlp.solving.integer.guided.floats import as_floats, dot, norm
from exactlp.solving.integer.lemmas import Form, Lemmas


class Sparse(NamedTuple):
    places: Array
    entries: Array

    @staticmethod
    def of(form: Form) -> Sparse:
        return Sparse(np.fromiter(form, np.intp, len(form)), as_floats(list(form.values())))


class RootVertex:
    """It has the cuts that `lemmas` had when it last moved."""

    def __init__(self, lemmas: Lemmas) -> None:
        self._lemmas, self.width = lemmas, len(lemmas.is_integer)
        self.rows: list[Sparse] = []
        self.lower, self.upper = map(as_floats, lemmas.variables[1:])
        self.is_integer = np.array(lemmas.is_integer)
        self.norms, self.values = np.ones(self.width), np.zeros(self.width)

    def move_to(self, x: Array) -> None:
        lemmas, new = self._lemmas, slice(len(self.rows), None)
        rows = list(map(Sparse.of, lemmas.rows[new]))
        self.rows += rows
        self.lower = np.append(self.lower, as_floats(lemmas.sides.lower[new]))
        self.upper = np.append(self.upper, as_floats(lemmas.sides.upper[new]))
        are_integers = np.array(list(map(self._is_integer, lemmas.rows[new])), bool)
        self.is_integer = np.append(self.is_integer, are_integers)
        self.norms = np.append(self.norms, [norm(row.entries) for row in rows])
        self.values = np.append(x, [dot(row.entries, x[row.places]) for row in self.rows])

    def _is_integer(self, row: Form) -> bool:
        is_integer = self._lemmas.is_integer
        return all(is_integer[j] and a.denominator == 1 for j, a in row.items())

    @property
    def distances(self) -> Array:
        """How far each item is from its nearer bound."""
        return np.minimum(self.values - self.lower, self.upper - self.values).clip(0)

    @property
    def slacks(self) -> Array:
        """The same, as distances in the space of the variables."""
        return self.distances / self.norms.clip(1e-12)

    def in_variables(self, items: Array, weights: Array) -> Array:
        """A weighted sum of items, as a dense form in the variables."""
        items, weights = items[weights != 0], weights[weights != 0]
        is_row = items >= self.width
        places, entries = [items[~is_row]], [weights[~is_row]]
        for i, weight in zip(items[is_row].tolist(), weights[is_row].tolist(), strict=True):
            places.append(self.rows[i - self.width].places)
            entries.append(weight * self.rows[i - self.width].entries)
        return np.bincount(np.concatenate(places), np.concatenate(entries), self.width)
