"""A problem's image in floating point, whole or magnified around a dictionary.

Variable v appears as v / 2^e[v]. The exponents are 0 unless the matrix is beyond HiGHS's range.
Whatever is still too large is clipped and whatever is too small is lost: an image only guides.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from itertools import accumulate, chain

import numpy as np
from gmpy2 import mpq, mpz

from exactlp.guide import highs
from exactlp.guide.highs import FloatLP
from exactlp.guide.scaling import SPIKE, balance, flatten
from exactlp.linalg.kernel import Array
from exactlp.model.basis import Tag
from exactlp.model.extended import Extended, Infinity
from exactlp.model.numbers import log2
from exactlp.simplex.dictionary import Dictionary
from exactlp.simplex.system import System

_HUGE = 1e15
_FAR = 1e8  # In a magnified image, what lies beyond this is simply far away.


class Image:
    """Translates between a system's exact numbers and names, and HiGHS's floats and positions."""

    def __init__(self, system: System, by_columns: bool = False) -> None:
        self._system = system
        rows = system.terms.values()
        self._starts = np.array([0, *accumulate(map(len, rows))])
        place = system.order
        self._indices = np.fromiter(map(place.__getitem__, chain.from_iterable(rows)), np.int32)
        entries = list(chain.from_iterable(terms.values() for terms in rows))
        self._values = _floats(entries)
        self._exponents = np.zeros(len(place), dtype=np.int64)
        sizes = abs(self._values)
        if entries and not 1e-9 < sizes.min() <= sizes.max() < 1e9:
            owners = np.repeat(np.arange(len(system.variables), len(place)), np.diff(self._starts))
            logs = np.array([log2(a) for a in entries])
            e = balance(owners, self._indices, logs, len(place))
            logs += e[self._indices] - e[owners]
            tiny = self._held_tiny(owners, logs > SPIKE, np.array([a > 0 for a in entries]))
            e += flatten(owners, self._indices, logs, len(place), tiny | by_columns)
            self._exponents = e
            self._values = _floats(entries, e[self._indices] - e[owners])

    def _held_tiny(self, owners: Array, spikes: Array, positive: Array) -> Array:
        """For each entry, whether spikes and bounds keep its variable tiny in both directions.

        The rest of such a variable's column is negligible. For any other, the rest of the row is.
        """
        lower, upper = zip(*self._system.bounds.values(), strict=True)
        floor, ceiling = (
            np.array([not isinstance(end, Infinity) for end in ends])[owners]
            for ends in (lower, upper)
        )
        up, down = np.array([end <= 0 for end in upper]), np.array([end >= 0 for end in lower])
        up[self._indices[spikes & np.where(positive, ceiling, floor)]] = True
        down[self._indices[spikes & np.where(positive, floor, ceiling)]] = True
        return (up & down)[self._indices]

    @property
    def is_scaled(self) -> bool:
        return bool(self._exponents.any())

    def whole(self) -> FloatLP:
        """The problem itself, with costs and bounds of a usable magnitude."""
        problem, e = self._system.problem, self._exponents
        costs = _usable([v.cost for v in problem.variables], e[: len(problem.variables)])
        ends = [end for pair in self._system.bounds.values() for end in pair]
        bounds = _usable(ends, -np.repeat(e, 2))
        matrix = self._starts, self._indices, self._values
        return FloatLP(-problem.sign * costs, bounds[::2], bounds[1::2], *matrix)

    def magnified(self, dictionary: Dictionary, boxed: bool) -> FloatLP:
        """The problem with its origin at the dictionary's point, and the objective row for costs.

        Bounds and costs are each scaled to make the worst violation 1: this is iterative
        refinement. Slacks have costs here, so they become columns of Ax − w = 0.
        In a boxed image every bound is finite, so that no float error can make it unbounded.
        """
        system, e = self._system, self._exponents
        values, scale = dictionary.point
        costs = dictionary.objective_row.numerators
        gaps = [
            end if isinstance(end, Infinity) else end * scale - values.get(name, 0)
            for name, pair in system.bounds.items()
            for end in pair
        ]
        zoom = self._zoom(dictionary.violations, values, -e)
        bounds = _floats(gaps, -np.repeat(e, 2) - zoom)
        bounds = bounds.clip(-_FAR, _FAR) if boxed else _clip(bounds, _FAR)
        zoom = self._zoom({name: costs[name] for name in dictionary.improving}, costs, e)
        slopes = _floats([costs.get(name, mpz(0)) for name in system.bounds], e - zoom)
        n, m = len(system.variables), len(system.slacks)
        return FloatLP(
            -dictionary.sign * slopes.clip(-_FAR, _FAR),
            np.concatenate([bounds[::2], np.zeros(m)]),
            np.concatenate([bounds[1::2], np.zeros(m)]),
            self._starts + np.arange(m + 1),
            np.insert(self._indices, self._starts[1:], np.arange(n, n + m)),
            np.insert(self._values, self._starts[1:], -1.0),
        )

    def _zoom(self, wrong: Mapping[str, mpq | mpz], every: Mapping[str, mpz], shifts: Array) -> int:
        """log₂ of the worst of the wrong entries or, if none is wrong, of a typical entry."""
        order = self._system.order
        logs = [log2(value) + int(shifts[order[name]]) for name, value in (wrong or every).items()]
        return max(logs) if wrong else _median(logs)

    def places(self, tags: Mapping[str, Tag]) -> list[int]:
        """The place of each variable and slack in the basis with these nonbasic ones."""
        codes = {None: highs.BASIC, Tag.UPPER: highs.UPPER, Tag.FREE: highs.ZERO}
        return [codes.get(tags.get(name), highs.LOWER) for name in self._system.bounds]

    def tags(self, places: Sequence[int]) -> dict[str, Tag]:
        """The nonbasic variables in a basis of either image."""
        system = self._system
        # A row of Ax − w = 0 that is basic stands in for its slack w.
        loose = dict(zip(system.slacks, places[len(system.bounds) :], strict=False))
        return {
            name: system.tag(name, Tag.UPPER if place == highs.UPPER else Tag.LOWER)
            for name, place in zip(system.bounds, places, strict=False)
            if place != highs.BASIC and loose.get(name) != highs.BASIC
        }


def _median(logs: Iterable[int]) -> int:
    ordered = sorted(logs)
    return ordered[len(ordered) // 2] if ordered else 0


def _floats(values: Sequence[Extended | mpz], shifts: Array | None = None) -> Array:
    """values·2^shifts as floats; what overflows is merely very large."""
    if shifts is None or not shifts.any():
        try:  # Readers share one object among equal numbers, and converting is slow.
            keys = np.fromiter(map(id, values), np.uintp, len(values))
            _, firsts, places = np.unique(keys, return_index=True, return_inverse=True)
            return np.array([float(values[i]) for i in firsts.tolist()])[places]
        except OverflowError:
            shifts = np.zeros(len(values), dtype=np.int64)
    return np.array(list(map(_float, values, shifts.tolist())))


def _float(value: Extended | mpz, shift: int) -> float:
    if isinstance(value, Infinity) or not value:
        return float(value)
    top, bottom = value.numerator, value.denominator
    up, down = max(top.bit_length() - 64, 0), max(bottom.bit_length() - 64, 0)
    return math.ldexp(int(top >> up) / int(bottom >> down), min(up - down + shift, 900))


def _clip(floats: Array, limit: float) -> Array:
    return np.where(np.isinf(floats), floats, floats.clip(-limit, limit))


def _usable(values: Sequence[Extended], shifts: Array) -> Array:
    """The values, scaled together if the typical one is very large or small, and clipped."""
    stride = len(values) // 2000 | 1  # A sample will do; an odd stride takes both kinds of bound.
    pairs = zip(values[::stride], shifts[::stride].tolist(), strict=True)
    typical = _median(log2(v) + shift for v, shift in pairs if v and not isinstance(v, Infinity))
    return _clip(_floats(values, shifts if abs(typical) < 17 else shifts - typical), _HUGE)
