"""The equations that are worth rounding: rows of the tableau, and short sums of the problem's."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from exactlp.guide.highs import WarmLP
from exactlp.linalg.kernel import Array
from exactlp.solving.integer.guided.rounding import BaseEquation, MixedIntegerRounding
from exactlp.solving.integer.guided.vertex import RootVertex, Sparse
from exactlp.support.watch import checkpoint

Terms = dict[int, float]

_NOISE = 1e-11
_INSIDE = 1e-6
_MOST_TABLEAU_ROWS = 100
_MOST_SUMMANDS = 6
_MOST_SUMS = 1000
_LONGEST_ROW = 500


def from_tableau(lp: WarmLP, rows: Array, vertex: RootVertex) -> Iterator[MixedIntegerRounding]:
    """Gomory's cuts. The LP's rows have these positions among the vertex's."""
    basic = lp.basic()
    items = np.where(basic >= 0, basic, vertex.width + rows[(-1 - basic).clip(0)])
    distances = abs(vertex.values[items] % 1 - 0.5)
    order = np.argsort(distances, kind="stable")
    order = order[vertex.is_integer[items[order]] & (distances[order] < 0.49)]
    every = np.append(np.arange(vertex.width), vertex.width + rows)
    for k in order[:_MOST_TABLEAU_ROWS].tolist():
        checkpoint()
        y = lp.inverse_row(k)
        entries = np.append(vertex.in_variables(vertex.width + rows, y), -y)
        is_used = abs(entries) > _NOISE
        if rounding := BaseEquation(
            vertex, Sparse(every[is_used], entries[is_used])
        ).as_it_stands():
            yield rounding


class Sums:
    """Marchand and Wolsey's sums of rows, whose roundings include covers and flow covers.

    From one row, continuous variables that lie far from their bounds are eliminated by other rows.
    A row with one continuous and one integer variable counts as a bound on the continuous one.
    """

    def __init__(self, vertex: RootVertex, rows: list[int]) -> None:
        self._vertex, n = vertex, vertex.width
        self._definitions: dict[int, Terms] = {}
        self._uses: dict[int, list[int]] = {j: [] for j in range(n) if not vertex.is_integer[j]}
        self._bounding: dict[int, list[int]] = {j: [] for j in self._uses}
        for i in rows:
            item, (places, entries) = n + i, vertex.rows[i]
            if 1 < len(places) <= _LONGEST_ROW + n // 10:
                terms = dict(zip(places.tolist(), entries.tolist(), strict=True))
                self._definitions[item] = terms | {item: -1.0}
                continuous = [j for j in terms if j in self._uses]
                is_bound = len(terms) == 2 and len(continuous) == 1
                for j in continuous:
                    (self._bounding if is_bound else self._uses)[j].append(item)
        self._slacks: list[float] = []
        self._nearest: dict[int, tuple[float, int | None]] = {}
        self._starts = [item for item, terms in self._definitions.items() if len(terms) > 3]

    def roundings(self) -> Iterator[MixedIntegerRounding]:
        vertex = self._vertex
        self._slacks = vertex.slacks.tolist()
        self._nearest = {j: self._nearest_bound(j) for j in self._uses}
        is_inner = (vertex.is_integer & (vertex.distances > _INSIDE)).tolist()
        tried = 0
        for start in sorted(self._starts, key=self._slacks.__getitem__):
            checkpoint()
            if tried > _MOST_SUMS:
                return
            for terms in self._sums_from(start):
                if any(is_inner[item] for item in terms if item < vertex.width):
                    tried += 1
                    equation = Sparse(np.array(list(terms)), np.array(list(terms.values())))
                    if rounding := BaseEquation(vertex, equation).at_its_best():
                        yield rounding
                        break

    def _nearest_bound(self, j: int) -> tuple[float, int | None]:
        """How far a continuous variable is from its nearest bound, and its row if it has one."""
        nearest: tuple[float, int | None] = self._slacks[j], None
        for row in self._bounding[j]:
            distance = self._slacks[row] * self._vertex.norms[row] / abs(self._definitions[row][j])
            if distance <= nearest[0] + _INSIDE:
                nearest = distance, row
        return nearest

    def _sums_from(self, start: int) -> Iterator[Terms]:
        terms, used = dict(self._definitions[start]), {start}
        for _ in range(_MOST_SUMMANDS):
            yield self._from_nearest_bounds(terms)
            options = [
                (-self._nearest[j][0], self._slacks[row], len(self._definitions[row]), j, row)
                for j in terms
                if j in self._uses and self._nearest[j][0] > _INSIDE
                for row in self._uses[j]
                if row not in used and self._slacks[row] < self._nearest[j][0]
            ]
            if not options:
                return
            *_, j, row = min(options)
            used.add(row)
            self._eliminate(terms, j, row)

    def _from_nearest_bounds(self, terms: Terms) -> Terms:
        result = dict(terms)
        for j in terms:
            if j in self._uses and (row := self._nearest[j][1]) is not None:
                self._eliminate(result, j, row)
        return result

    def _eliminate(self, terms: Terms, j: int, row: int) -> None:
        factor = terms[j] / self._definitions[row][j]
        for item, a in self._definitions[row].items():
            terms[item] = terms.get(item, 0) - factor * a
            if item == j or abs(terms[item]) < _NOISE:
                del terms[item]
