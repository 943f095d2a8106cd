"""Exact vectors and matrices from lists, and from NumPy's, SciPy's and SymPy's arrays."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import accumulate, compress, cycle
from typing import Any

from exactlp.arithmetic.numbers import ZERO, Floats, rational, rationals
from exactlp.errors import InputError, quote
from exactlp.linalg.indices import Indices, packed
from exactlp.linalg.matrix import Matrix
from exactlp.support.gmp import mpq

_FEW_CELLS = 300
_NARROW = ("e", "f")  # NumPy's float16 and float32.


def entries(sequence: Any) -> list[Any]:
    """The items of a list, an array or any other iterable."""
    if getattr(sequence, "is_Matrix", False):  # SymPy's.
        return list(sequence.tolist())
    if isinstance(sequence, str) or not isinstance(sequence, Iterable):
        raise InputError(f"expected a sequence, found {quote(repr(sequence))}")
    # `tolist` is quick, but would turn a float32's 0.1 into a double that prints otherwise.
    if (
        hasattr(sequence, "tolist")
        and getattr(getattr(sequence, "dtype", None), "char", "") not in _NARROW
    ):
        return list(sequence.tolist())
    return list(sequence)


def flags(what: str, given: Any, count: int) -> list[bool]:
    """So many truth values, from one for all or from a sequence."""
    is_one = not isinstance(given, Iterable) or getattr(given, "ndim", 1) == 0
    values = [given] * count if is_one else entries(given)
    if len(values) != count:
        raise InputError(f"{what} has {len(values)} entries where {count} are needed")
    if any(value not in (0, 1) for value in values):
        raise InputError(f"each entry of {what} is 0 or 1, or False or True")
    return list(map(bool, values))


def matrix(given: Any, width: int, floats: Floats) -> Matrix:
    """A dense or sparse matrix with so many columns."""
    if hasattr(given, "tocoo"):
        if given.shape[1:] != (width,):
            raise InputError(f"a matrix of shape {given.shape} does not fit {width} costs")
        return _from_sparse(given.tocoo(), floats)
    if getattr(given, "shape", ())[1:] == (width,) and _is_numeric(given):
        import numpy as np

        given = np.asarray(given)
        if 0 < given.size <= _FEW_CELLS:
            return _from_few(given, floats)
        is_used = given != 0
        starts = packed(accumulate(is_used.sum(axis=1).tolist(), initial=0))
        return Matrix(width, starts, packed(is_used.nonzero()[1]), *_coded(given[is_used], floats))
    return _from_lists(entries(given), width, floats)


def _is_numeric(array: Any) -> bool:
    return getattr(getattr(array, "dtype", None), "kind", "O") in "iuf"


def _from_few(array: Any, floats: Floats) -> Matrix:
    """NumPy's sorting has more overhead than a dict has work."""
    values, width = entries(array.ravel()), array.shape[1]
    table: dict[Any, int] = {}
    codes = packed([table.setdefault(value, len(table)) for value in values if value])
    starts = packed(list(accumulate(map(bool, values), initial=0))[::width])
    columns = packed(compress(cycle(range(width)), values))
    return Matrix(width, starts, columns, codes, tuple(rationals(list(table), floats)))


def _coded(values: Any, floats: Floats) -> tuple[Indices, tuple[mpq, ...]]:
    """The code of each value in an array, and the table of the distinct ones."""
    import numpy as np

    ordered = np.sort(values)
    distinct = np.append(ordered[:1], ordered[1:][ordered[1:] != ordered[:-1]])
    return packed(distinct.searchsorted(values)), tuple(rationals(entries(distinct), floats))


def _from_sparse(coo: Any, floats: Floats) -> Matrix:
    if _is_numeric(coo.data) and coo.tocsr().nnz == coo.nnz:
        return Matrix.from_entries(
            coo.shape, packed(coo.row), packed(coo.col), *_coded(coo.data, floats)
        )
    # Repeated entries add up, which must not happen in floats.
    sums: list[dict[int, Any]] = [{} for _ in range(coo.shape[0])]
    for i, j, value in zip(*map(entries, (coo.row, coo.col, coo.data)), strict=True):
        sums[i][j] = sums[i].get(j, ZERO) + rational(value, floats)
    return Matrix.from_rows(({j: a for j, a in row.items() if a} for row in sums), coo.shape[1])


def _from_lists(lines: list[Any], width: int, floats: Floats) -> Matrix:
    rows, columns, codes = [], [], []
    table: dict[tuple[type, Any], int] = {}  # The float 0.1 equals a Fraction that is not 1/10.
    for i, line in enumerate(lines):
        values = entries(line)
        if len(values) != width:
            raise InputError(f"row {i + 1} has {len(values)} entries for {width} variables")
        try:
            used = [j for j, value in enumerate(values) if value != 0]
            codes += [table.setdefault((type(values[j]), values[j]), len(table)) for j in used]
        except (TypeError, ValueError):
            raise InputError(f"row {i + 1} has an entry that is not a number") from None
        rows += [i] * len(used)
        columns += used
    numbers = rationals([value for _, value in table], floats)
    return Matrix.from_entries(
        (len(lines), width), packed(rows), packed(columns), packed(codes), numbers
    )
