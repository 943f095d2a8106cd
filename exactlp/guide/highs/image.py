"""A problem's image in floating point, whole or magnified around a dictionary.

Variable v appears as v / 2^e[v]. The exponents are 0 unless the matrix is beyond HiGHS's range.
Whatever is still too large is clipped and whatever is too small is lost: an image only guides.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property
from itertools import chain
from typing import NamedTuple

import numpy as np

from exactlp.arithmetic.extended import INF, NEG_INF, Extended, Infinity
from exactlp.arithmetic.numbers import ZERO, log2
from exactlp.guide.highs.runs import FloatLP
from exactlp.guide.highs.scaling import SPIKE, balance, flatten
from exactlp.linalg.kernel import Array
from exactlp.linalg.vector import Vector
from exactlp.simplex.dictionary import Dictionary
from exactlp.simplex.system import BASIC, System
from exactlp.support.gmp import mpq, mpz
from exactlp.support.prefixes import Conversion, converted

_HUGE = 1e15
_FAR = 1e8  # In a magnified image, what lies beyond this is simply far away.
_FORESIGHT = 16
_EVEN = 100


class Zoom(NamedTuple):
    """log₂ of the distance, and of the cost, that a magnified image shows as 1."""

    primal: int
    dual: int


class Image:
    """Translates between a system's exact numbers and names, and HiGHS's floats and positions."""

    _values: Array
    is_scaled: bool
    is_even: bool
    """Whether all entries are so near to 1 that HiGHS need not scale them either."""

    def __init__(self, system: System, by_columns: bool = False, like: Image | None = None) -> None:
        """`like` is the image of a related problem, from which this one takes what is the same."""
        self.system, A = system, system.problem.A
        self._starts, self._indices = np.asarray(A.starts), np.asarray(A.columns)
        self._exponents = np.zeros(A.width + A.height, dtype=np.int64)
        self.is_scaled = False
        self._converted: dict[str, Conversion] = {} if like is None else like._converted.copy()
        if like is not None and like.system.problem.A is A and not like.is_scaled:
            self._values, self.is_even = like._values, like.is_even
            if (like.system.lower, like.system.upper) == (system.lower, system.upper):
                self._bounds = like._bounds
            return
        table = _plain_floats(A.numbers)
        least, most = min(map(abs, table), default=1), max(map(abs, table), default=1)
        self.is_even = least >= 1 / _EVEN and most <= _EVEN
        if least > 1e-9 and most < 1e9:
            self._values = np.array(table).take(A.codes)
        else:
            self._scale(by_columns)

    def _scale(self, by_columns: bool) -> None:
        A, size = self.system.problem.A, len(self._exponents)
        codes = np.asarray(A.codes)
        owners = np.repeat(np.arange(A.width, size), np.diff(self._starts))
        logs = np.array([log2(a) for a in A.numbers])[codes]
        e = balance(owners, self._indices, logs, size)
        logs += e[self._indices] - e[owners]
        tiny = self._held_tiny(owners, logs > SPIKE, np.array([a > 0 for a in A.numbers])[codes])
        e += flatten(owners, self._indices, logs, size, tiny | by_columns)
        self._exponents, self.is_scaled = e, bool(e.any())
        self._values = _floats([A.numbers[code] for code in A.codes], e[self._indices] - e[owners])

    def _held_tiny(self, owners: Array, spikes: Array, positive: Array) -> Array:
        """For each entry, whether spikes and bounds keep its variable tiny in both directions.

        The rest of such a variable's column is negligible. For any other, the rest of the row is.
        """
        lower, upper = self.system.lower, self.system.upper
        floor, ceiling = (
            np.array([not isinstance(end, Infinity) for end in ends])[owners]
            for ends in (lower, upper)
        )
        up, down = np.array([end <= 0 for end in upper]), np.array([end >= 0 for end in lower])
        up[self._indices[spikes & np.where(positive, ceiling, floor)]] = True
        down[self._indices[spikes & np.where(positive, floor, ceiling)]] = True
        return (up & down)[self._indices]

    def whole(self) -> FloatLP:
        """The problem itself, with costs and bounds of a usable magnitude."""
        problem = self.system.problem
        costs = self._usable({"c": problem.c}, lambda e: e[: len(problem.c)])
        matrix = self._starts, self._indices, self._values
        return FloatLP(-costs if problem.sense == "max" else costs, *self._bounds, *matrix)

    @cached_property
    def _bounds(self) -> tuple[Array, Array]:
        bounds, sides = self.system.problem.bounds, self.system.problem.sides
        parts = {"ℓ": bounds.lower, "a": sides.lower, "u": bounds.upper, "b": sides.upper}
        ends = self._usable(parts, lambda e: -np.concatenate([e, e]))
        return ends[: len(ends) // 2], ends[len(ends) // 2 :]

    def _usable(
        self, parts: dict[str, tuple[Extended, ...]], shifted: Callable[[Array], Array]
    ) -> Array:
        """The parts in one array, scaled together if a typical value is extreme, and clipped.

        `shifted` gives their exponents from those of the variables.
        """
        if not self.is_scaled:
            floats: list[float] = []
            for name, part in parts.items():
                own = converted(part, _plain_floats, self._converted.get(name))
                self._converted[name] = part, own
                floats += own
            sizes = sorted(set(map(abs, set(floats))) - {0, math.inf})
            if not sizes or (2**-16 < sizes[len(sizes) // 2] < 2**32 and sizes[-1] < _HUGE):
                return np.fromiter(floats, float, len(floats))
        values, shifts = list(chain.from_iterable(parts.values())), shifted(self._exponents)
        pairs = zip(values, shifts.tolist(), strict=True)
        typical = _median(log2(v) + e for v, e in pairs if v and not isinstance(v, Infinity))
        return _clip(_floats(values, shifts if -16 < typical < 32 else shifts - typical), _HUGE)

    def zoom(self, dictionary: Dictionary, before: Zoom | None) -> Zoom:
        """The magnification that makes the worst violation 1, of a bound and of a cost's sign.

        A side on which nothing is wrong stays as magnified as it was, or it would go wrong again.
        """
        e, point, row = self._exponents, dictionary.point, dictionary.objective_row
        improving = {name: row.numerators[name] for name in dictionary.improving}
        return Zoom(
            self._size(dictionary.violations, point, -e, before and before.primal),
            self._size(improving, row, e, before and before.dual),
        )

    def _size(
        self, wrong: Mapping[str, mpq], every: Vector, shifts: Array, before: int | None
    ) -> int:
        """log₂ of the worst wrong entry; else the size before, or well below a typical one."""
        if not wrong and before is not None:
            return before
        order, entries = self.system.order, wrong or every.numerators
        logs = [log2(top) + int(shifts[order[name]]) for name, top in entries.items()]
        return (max(logs) if wrong else _median(logs) - _FORESIGHT) - log2(every.denominator)

    def magnified(self, dictionary: Dictionary, zoom: Zoom, boxed: bool) -> FloatLP:
        """The problem with its origin at the dictionary's point, and the objective row for costs.

        This is iterative refinement. Slacks have costs here, so they become columns of Ax − w = 0.
        In a boxed image every bound is finite, so that no float error can make it unbounded.
        """
        system, e = self.system, self._exponents
        tops, scale = dictionary.point.dense(system.names)
        gaps = [
            end if isinstance(end, Infinity) else end * scale - top
            for end, top in zip(system.lower + system.upper, tops + tops, strict=True)
        ]
        bounds = _floats(gaps, -np.concatenate([e, e]) - zoom.primal - log2(scale))
        bounds = bounds.clip(-_FAR, _FAR) if boxed else _clip(bounds, _FAR)
        costs, scale = dictionary.objective_row.dense(system.names)
        slopes = _floats(costs, e - zoom.dual - log2(scale))
        n, m = len(system.variables), len(system.slacks)
        return FloatLP(
            -dictionary.sign * slopes.clip(-_FAR, _FAR),
            np.concatenate([bounds[: n + m], np.zeros(m)]),
            np.concatenate([bounds[n + m :], np.zeros(m)]),
            self._starts + np.arange(m + 1),
            np.insert(self._indices, self._starts[1:], np.arange(n, n + m)),
            np.insert(self._values, self._starts[1:], -1.0),
        )

    def unmagnified(self, places: bytes) -> bytes:
        """A basis of a magnified image as one of the problem.

        A row of Ax − w = 0 that is basic stands in for its slack w.
        """
        size, n = len(self._exponents), len(self.system.variables)
        result = np.frombuffer(places[:size], np.uint8).copy()
        result[n:][np.frombuffer(places[size:], np.uint8) == BASIC] = BASIC
        return bytes(result)


def _median(logs: Iterable[int]) -> int:
    ordered = sorted(logs)
    return ordered[len(ordered) // 2] if ordered else 0


def _plain_floats(values: Sequence[Extended]) -> list[float]:
    """The values as floats; what overflows is merely very large."""
    try:
        return [
            0.0 if v is ZERO else math.inf if v is INF else -math.inf if v is NEG_INF else float(v)
            for v in values
        ]
    except OverflowError:
        return [_float(value, 0) for value in values]


def _floats(values: Sequence[Extended], shifts: Array) -> Array:
    """values·2^shifts."""
    return np.array(list(map(_float, values, shifts.tolist())))


def _float(value: Extended | mpz, shift: int) -> float:
    if isinstance(value, Infinity) or not value:
        return float(value)
    top, bottom = value.numerator, value.denominator
    up, down = max(top.bit_length() - 64, 0), max(bottom.bit_length() - 64, 0)
    return math.ldexp(int(top >> up) / int(bottom >> down), min(up - down + shift, 900))


def _clip(floats: Array, limit: float) -> Array:
    return np.where(np.isinf(floats), floats, floats.clip(-limit, limit))
