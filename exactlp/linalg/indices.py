"""Read-only arrays of positions, at four bytes each, and the ways in which a matrix sorts them.

Each function gives the same result with NumPy and without. A small problem does not import it.
"""

from __future__ import annotations

import sys
from array import array
from collections.abc import Iterable, Sequence
from functools import reduce
from importlib import import_module
from importlib.util import find_spec
from itertools import accumulate, chain, compress, pairwise, repeat
from typing import Any, TypeAlias, cast

Indices: TypeAlias = Sequence[int]

_WORTH_A_CALL = 60
_WORTH_THE_IMPORT = 5000


def packed(values: Iterable[int]) -> Indices:
    if hasattr(values, "astype"):
        return memoryview(values.astype("intc", copy=False)).toreadonly()
    return memoryview(array("i", values)).toreadonly()


def numpy_for(size: int, whole: int = 0) -> Any:
    """NumPy, if work of this size is worth it, else None. It may be part of a greater `whole`."""
    if size < _WORTH_A_CALL:
        return None
    if sys.modules.get("numpy") is not None:
        return sys.modules["numpy"]
    is_worth_it = max(size, whole) >= _WORTH_THE_IMPORT
    return import_module("numpy") if is_worth_it and find_spec("numpy") else None


def owners(starts: Indices) -> Indices:
    """For each entry, the number of the stretch that it lies in.

    >>> list(owners([0, 2, 2, 3]))
    [0, 0, 2]
    """
    if np := numpy_for(starts[-1]):
        ends = np.asarray(starts)
        return packed(np.arange(len(ends) - 1, dtype=np.intc).repeat(ends[1:] - ends[:-1]))
    stretches = (repeat(i, end - start) for i, (start, end) in enumerate(pairwise(starts)))
    return packed(chain.from_iterable(stretches))


def grouped(keys: Indices, count: int, *columns: Indices) -> tuple[Indices, ...]:
    """Where each of the keys 0 … count − 1 starts, and the columns in a stable order by key.

    >>> [list(part) for part in grouped([1, 0, 1], 2, [7, 8, 9])]
    [[0, 1, 3], [8, 7, 9]]
    """
    if np := numpy_for(len(keys)):
        keys = np.asarray(keys, np.uint16 if count < 2**16 else np.intc)  # Radix sort takes these.
        order = np.argsort(keys, kind="stable")
        starts = np.append(0, np.bincount(keys, minlength=count).cumsum())
        return packed(starts), *(packed(np.take(column, order)) for column in columns)
    sizes = [0] * count
    for key in keys:
        sizes[key] += 1
    order = sorted(range(len(keys)), key=keys.__getitem__)
    sorted_columns = (packed(map(column.__getitem__, order)) for column in columns)
    return packed(accumulate(sizes, initial=0)), *sorted_columns


def renumbered(values: Indices, kept: Sequence[int], count: int) -> Indices:
    """For each value below `count`, its position among those kept, or −1."""
    if np := numpy_for(len(values)):
        places = np.full(count, -1, np.intc)
        places[np.asarray(kept, np.intp)] = np.arange(len(kept))
        return packed(places.take(values))
    place = {value: position for position, value in enumerate(kept)}
    return packed(place.get(value, -1) for value in values)


def complete(*columns: Indices) -> tuple[Indices, ...]:
    """The columns, without the entries at which any of them is −1."""
    if np := numpy_for(len(columns[0])):
        arrays = [np.asarray(column) for column in columns]
        whole = (reduce(np.minimum, arrays) >= 0).nonzero()[0]
        if len(whole) == len(arrays[0]):
            return columns
        return tuple(packed(column.take(whole)) for column in arrays)
    whole = [-1 not in entry for entry in zip(*columns, strict=True)]
    return tuple(packed(compress(column, whole)) for column in columns)


def inserted(values: Indices, positions: Iterable[int], new: Iterable[int]) -> Indices:
    """The values with a few new ones before these positions, which are in rising order.

    >>> list(inserted(packed([7, 8]), [1, 1, 2], [0, 1, 2]))
    [7, 0, 1, 8, 2]
    """
    old, result, done = memoryview(cast(Any, values)), array("i"), 0
    for position, value in zip(positions, new, strict=True):
        result.frombytes(old[done:position].tobytes())
        result.append(value)
        done = position
    result.frombytes(old[done:].tobytes())
    return memoryview(result).toreadonly()


def distinct(values: Indices) -> list[int]:
    """The values that occur, in rising order."""
    if np := numpy_for(len(values)):
        return list(np.flatnonzero(np.bincount(values)).tolist())
    return sorted(set(values))


def has_repeats(first: Indices, second: Indices) -> bool:
    """Whether some pair equals the one before it."""
    if np := numpy_for(len(first)):
        return bool(((np.diff(first) == 0) & (np.diff(second) == 0)).any())
    return any(a == b for a, b in pairwise(zip(first, second, strict=True)))
