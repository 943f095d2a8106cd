"""The immutable sparse matrix of rationals.

Models repeat a few numbers many times. So an entry is two short integers, its column and the code
of its number, and whatever must be done to the numbers is done once to their table.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, chain, compress, count, islice, pairwise, repeat
from operator import mul, sub
from typing import Any

from exactlp.linalg import indices
from exactlp.linalg.indices import Indices, packed
from exactlp.linalg.vector import Dense, Numerator
from exactlp.support.gmp import mpq, mpz
from exactlp.support.watch import checkpoint

_ZERO = mpz(0)
_ROWS_AT_ONCE = 64
_FEW_ENTRIES = 300
_COMMON_BITS = 512


class NumberTable:
    """A matrix's numbers in other forms, each made when it is first needed."""

    def __init__(self, numbers: Sequence[mpq]) -> None:
        self.numbers = numbers

    @cached_property
    def codes(self) -> dict[mpq, int]:
        return dict(zip(self.numbers, count()))

    @cached_property
    def scaled(self) -> Dense:
        """Over one denominator, which makes integers of them unless that is too long."""
        # One far longer than a typical denominator would cost more than the gcds that it spares.
        sample = sorted(n.denominator for n in self.numbers[:: 1 + len(self.numbers) // 16])
        typical = sample[len(sample) // 2].bit_length() if sample else 0
        return Dense.of(self.numbers, _COMMON_BITS + 3 * typical)

    @cached_property
    def integers(self) -> list[int] | None:
        """The numerators of `scaled`, if they are integers."""
        tops = self.scaled.numerators
        return list(map(int, tops)) if {mpz}.issuperset(map(type, tops)) else None


@dataclass(frozen=True, eq=False, repr=False)
class Matrix:
    """Row i has the entries k from starts[i] up to starts[i + 1]: numbers[codes[k]] in columns[k].

    No entry is zero, and no row has a column twice. A row keeps its entries in the order given.

    >>> A = Matrix.from_rows([{0: mpq(1), 2: mpq(1, 2)}, {1: mpq(3)}], width=3)
    >>> A.row(0), A.column(1)
    ({0: mpq(1,1), 2: mpq(1,2)}, {1: mpq(3,1)})
    >>> A.times(Dense.of([mpq(1), mpq(0), mpq(1)])).entries()
    [mpq(3,2), mpq(0,1)]
    """

    width: int
    starts: Indices
    columns: Indices
    codes: Indices
    numbers: tuple[mpq, ...]

    @staticmethod
    def from_rows(rows: Iterable[Mapping[int, mpq]], width: int) -> Matrix:
        rows = list(rows)
        entries = list(chain.from_iterable(row.values() for row in rows))
        return Matrix.from_runs(map(len, rows), chain.from_iterable(rows), entries, width)

    @staticmethod
    def from_runs(
        lengths: Iterable[int], columns: Iterable[int], entries: Iterable[mpq], width: int
    ) -> Matrix:
        """The matrix whose rows take so many of these columns and entries each."""
        table: dict[mpq, int] = {}
        codes = packed([table.setdefault(entry, len(table)) for entry in entries])
        return Matrix(
            width, packed(accumulate(lengths, initial=0)), packed(columns), codes, (*table,)
        )

    @staticmethod
    def from_entries(
        shape: tuple[int, int],
        rows: Indices,
        columns: Indices,
        codes: Indices,
        numbers: Sequence[mpq],
    ) -> Matrix:
        """The matrix with these entries, in any order. Zeros, and those at −1, are left out."""
        used = indices.distinct(codes)
        used = list(compress(used, map(numbers.__getitem__, used)))
        if len(used) < len(numbers):
            codes = indices.renumbered(codes, used, len(numbers))
        rows, columns, codes = indices.complete(rows, columns, codes)
        starts, columns, codes = indices.grouped(rows, shape[0], columns, codes)
        return Matrix(shape[1], starts, columns, codes, tuple(map(numbers.__getitem__, used)))

    @staticmethod
    def from_arrays(
        width: int, starts: Indices, columns: Indices, codes: Indices, numbers: Sequence[mpq]
    ) -> Matrix:
        """The matrix with these rows. The table may hold zeros, and numbers that no entry has."""
        used = indices.distinct(codes)
        table = tuple(map(numbers.__getitem__, used))
        if not all(table):
            shape = len(starts) - 1, width
            return Matrix.from_entries(shape, indices.owners(starts), columns, codes, numbers)
        return Matrix(width, starts, columns, indices.renumbered(codes, used, len(numbers)), table)

    @property
    def height(self) -> int:
        return len(self.starts) - 1

    @property
    def nonzeros(self) -> int:
        return len(self.codes)

    def row(self, i: int) -> dict[int, mpq]:
        span = slice(self.starts[i], self.starts[i + 1])
        entries = map(self.numbers.__getitem__, self.codes[span])
        return dict(zip(self.columns[span], entries, strict=True))

    def column(self, j: int) -> dict[int, mpq]:
        return self.transposed.row(j)

    def rows(self, labels: Sequence[Any], table: Sequence[Any] = ()) -> Iterator[dict[Any, Any]]:
        """Each row by the labels of its columns. A table may stand in for the numbers."""
        is_plain = labels == range(self.width)
        keys = self.columns if is_plain else map(labels.__getitem__, self.columns)
        entries = zip(keys, map((table or self.numbers).__getitem__, self.codes), strict=True)
        return (dict(islice(entries, end - start)) for start, end in pairwise(self.starts))

    @cached_property
    def transposed(self) -> Matrix:
        rows = indices.owners(self.starts)
        starts, rows, codes = indices.grouped(self.columns, self.width, rows, self.codes)
        return self._with_my_table(self.height, starts, rows, codes)

    def part(self, rows: Sequence[int], columns: Sequence[int]) -> Matrix:
        """The submatrix with these rows and columns, each in rising order."""
        if self.nonzeros < _FEW_ENTRIES or (np := indices.numpy_for(self.nonzeros)) is None:
            return self._small_part(rows, columns)
        i, j = np.array(rows, np.intp), np.full(self.width, -1, np.intc)
        j[columns] = np.arange(len(columns))
        j, starts = j.take(self.columns), np.asarray(self.starts)
        is_wanted = np.zeros(self.height, bool)
        is_wanted[i] = True
        kept = (is_wanted.repeat(starts[1:] - starts[:-1]) & (j >= 0)).nonzero()[0]
        starts = np.concatenate([[0], kept.searchsorted(starts[1:].take(i))])
        arrays = starts, j.take(kept), np.asarray(self.codes).take(kept)
        return self._with_my_table(len(columns), *map(packed, arrays))

    def _with_my_table(
        self, width: int, starts: Indices, columns: Indices, codes: Indices
    ) -> Matrix:
        """A matrix of some of these numbers. What has been done to the table is done for it too."""
        result = Matrix(width, starts, columns, codes, self.numbers)
        vars(result)["table"] = self.table
        return result

    def _small_part(self, rows: Sequence[int], columns: Sequence[int]) -> Matrix:
        place = dict(zip(columns, range(len(columns)), strict=True))
        starts, kept, codes = [0], [], []
        for i in rows:
            span = slice(self.starts[i], self.starts[i + 1])
            for j, code in zip(self.columns[span], self.codes[span], strict=True):
                if j in place:
                    kept.append(place[j])
                    codes.append(code)
            starts.append(len(kept))
        return self._with_my_table(len(columns), packed(starts), packed(kept), packed(codes))

    def above(self, other: Matrix) -> Matrix:
        """This matrix, with the rows of the other one below it."""
        if not self.height or not other.height:
            return self if self.height else other
        starts = chain(self.starts, (start + self.nonzeros for start in other.starts[1:]))
        codes = chain(self.codes, (code + len(self.numbers) for code in other.codes))
        columns, numbers = chain(self.columns, other.columns), self.numbers + other.numbers
        return Matrix(self.width, packed(starts), packed(columns), packed(codes), numbers)

    def beside(self, columns: Sequence[Mapping[int, mpq]]) -> Matrix:
        """This matrix, with these columns to the right of it."""
        entries = sorted(
            (i, j, a) for j, column in enumerate(columns, self.width) for i, a in column.items()
        )
        known = self.table.codes
        new = dict.fromkeys(a for _, _, a in entries if a not in known)
        if new:
            known = known | dict(zip(new, count(len(self.numbers))))
        lengths = list(map(sub, self.starts[1:], self.starts))
        for i, _, _ in entries:
            lengths[i] += 1
        ends = [self.starts[i + 1] for i, _, _ in entries]
        arrays = (
            packed(accumulate(lengths, initial=0)),
            indices.inserted(self.columns, ends, [j for _, j, _ in entries]),
            indices.inserted(self.codes, ends, [known[a] for _, _, a in entries]),
        )
        width = self.width + len(columns)
        return (
            Matrix(width, *arrays, (*self.numbers, *new))
            if new
            else self._with_my_table(width, *arrays)
        )

    @cached_property
    def table(self) -> NumberTable:
        return NumberTable(self.numbers)

    def times(self, x: Dense) -> Dense:
        """Ax."""
        table, scale = self.table.scaled
        if self.nonzeros >= _FEW_ENTRIES and 3 * sum(map(bool, x.numerators)) < self.width:
            return Dense(self.transposed._combination(table, x.numerators), scale * x.denominator)
        entries = map(table.__getitem__, self.codes)
        products = map(mul, entries, map(x.numerators.__getitem__, self.columns))
        lengths = list(map(sub, self.starts[1:], self.starts))
        totals: list[Numerator] = []
        for first in range(0, self.height, _ROWS_AT_ONCE):
            checkpoint()
            rows = map(islice, repeat(products), lengths[first : first + _ROWS_AT_ONCE])
            totals += map(sum, rows, repeat(_ZERO))
        return Dense(totals, scale * x.denominator)

    def transposed_times(self, y: Dense) -> Dense:
        """Aᵀy."""
        table, scale = self.table.scaled
        return Dense(self._combination(table, y.numerators), scale * y.denominator)

    def _combination(self, table: list[Numerator], weights: list[Numerator]) -> list[Numerator]:
        """The sum of the rows times their weights, with the numbers taken from this table."""
        totals, columns, codes = [_ZERO] * self.width, self.columns, self.codes
        for weight, (start, end) in zip(weights, pairwise(self.starts), strict=True):
            if weight:
                checkpoint()
                for k in range(start, end):
                    totals[columns[k]] += table[codes[k]] * weight
        return totals

    def __eq__(self, other: object) -> bool:
        """Whether the entries are the same, in any order."""
        if not isinstance(other, Matrix) or (self.width, self.starts) != (
            other.width,
            other.starts,
        ):
            return False
        if (self.columns, self.codes, self.numbers) == (other.columns, other.codes, other.numbers):
            return True
        positions = range(self.width)
        return all(a == b for a, b in zip(self.rows(positions), other.rows(positions), strict=True))

    def __hash__(self) -> int:
        return hash((self.height, self.width, self.nonzeros))

    def __reduce__(self) -> tuple[Any, ...]:
        arrays = [list(part) for part in (self.starts, self.columns, self.codes)]
        return _unpickled, (self.width, *arrays, self.numbers)

    def __repr__(self) -> str:
        return f"<Matrix: {self.height} by {self.width}, {self.nonzeros} nonzeros>"


def _unpickled(
    width: int, starts: Indices, columns: Indices, codes: Indices, numbers: tuple[mpq, ...]
) -> Matrix:
    return Matrix(width, packed(starts), packed(columns), packed(codes), numbers)
