"""Sparse rational vectors as integers over one denominator.

With long numbers the time goes into gcds. This form needs one per vector, not one per operation,
and signs and comparisons need none. Only where the denominators are many and unrelated, so that
a common one would dwarf them all, do the numerators stay fractions.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple, TypeAlias

from gmpy2 import divexact, gcd, lcm, mpq, mpz

from exactlp.watch import checkpoint

Matrix: TypeAlias = Mapping[str, Mapping[str, mpq]]
"""For each row, its nonzero entries."""

Numerator: TypeAlias = Any
"""An mpz or, rarely, an mpq."""

_ZERO, _ONE = mpz(0), mpz(1)


class Vector(NamedTuple):
    """The entry `name` is numerators[name] / denominator.

    The denominator is positive, no numerator is zero, and neither is ever changed.
    """

    numerators: dict[str, Numerator]
    denominator: mpz = _ONE

    @staticmethod
    def of(entries: Mapping[str, mpq | mpz]) -> Vector:
        denominators = {value.denominator for value in entries.values()}
        common, affordable = _ONE, 4 * max(denominators, default=_ONE).bit_length() + 4096
        for denominator in denominators:
            if (common := lcm(common, denominator)).bit_length() > affordable:
                return Vector({name: value for name, value in entries.items() if value})
        if common == 1:
            return Vector({name: value.numerator for name, value in entries.items() if value})
        return Vector(
            {n: v.numerator * (common // v.denominator) for n, v in entries.items() if v}, common
        )

    @staticmethod
    def unit(name: str) -> Vector:
        return Vector({name: _ONE})

    def at(self, name: str) -> mpq:
        """One entry, in lowest terms."""
        return mpq(self.numerators.get(name, _ZERO), self.denominator)

    def entries(self) -> dict[str, mpq]:
        """The nonzero entries, in lowest terms."""
        return {name: mpq(top, self.denominator) for name, top in self.numerators.items()}

    def lowest_terms(self) -> Iterator[tuple[str, mpz, mpz]]:
        """Each nonzero entry's name, numerator and denominator; quick for long numbers.

        A product modulo the denominator costs a fraction of a gcd. One gcd with it gives all that
        a batch of entries shares with the denominator, which is usually little.
        """
        items, whole = list(self.numerators.items()), self.denominator
        for start in range(0, len(items), 16):
            checkpoint()
            batch, product = items[start : start + 16], _ONE
            for _, top in batch:
                product = product * top.numerator % whole
            shared = gcd(product, whole)
            for name, top in batch:
                common = gcd(top.numerator, shared)
                yield name, top.numerator // common, whole // common * top.denominator

    def integral(self) -> Vector:
        """The same vector with integer numerators, whatever that costs."""
        if {mpz}.issuperset(map(type, self.numerators.values())):
            return self
        common = lcm(_ONE, *{top.denominator for top in self.numerators.values()})
        tops = {name: (top * common).numerator for name, top in self.numerators.items()}
        return Vector(tops, self.denominator * common)

    def reduced(self) -> Vector:
        """The same vector over its least denominator."""
        try:
            common = gcd(self.denominator, *self.numerators.values())
        except TypeError:  # The numerators are fractions.
            return Vector.of(self.entries())
        if common == 1:
            return self
        tops = {name: divexact(top, common) for name, top in self.numerators.items()}
        return Vector(tops, self.denominator // common)

    def renamed(self, names: Mapping[str, str]) -> Vector:
        """The entries that `names` lists, in its order, under the names that it gives them."""
        tops = self.numerators
        return Vector(
            {new: tops[old] for old, new in names.items() if old in tops}, self.denominator
        )

    def times(self, factor: mpq | mpz | int) -> Vector:
        if not factor:
            return Vector({})
        top = factor.numerator
        tops = {name: value * top for name, value in self.numerators.items()}
        return Vector(tops, self.denominator * factor.denominator)

    def plus(self, factor: mpq | mpz | int, other: Vector) -> Vector:
        """self + factor·other."""
        if not factor:
            return self
        weight = mpq(factor.numerator * self.denominator, factor.denominator * other.denominator)
        theirs, ours = weight.numerator, weight.denominator
        if ours == 1:
            tops = self.numerators.copy()
        else:
            tops = {name: top * ours for name, top in self.numerators.items()}
        add_multiple(tops, theirs, other.numerators)
        return Vector(tops, self.denominator * ours).reduced()

    def dot(self, other: Vector) -> mpq:
        top = dot(self.numerators, other.numerators)
        return mpq(top, self.denominator * other.denominator)


def add_multiple(tops: dict[str, mpz], weight: mpz, other: Mapping[str, mpz]) -> None:
    """Add weight·other to `tops` in place, dropping the entries that cancel."""
    for name, top in other.items():
        if name not in tops:
            tops[name] = top * weight
        elif total := tops[name] + top * weight:
            tops[name] = total
        else:
            del tops[name]


def dot(row: Mapping[str, mpz], values: Mapping[str, mpz]) -> mpz:
    """Σ row[j]·values[j], in time proportional to the length of `row`."""
    return sum([a * values[name] for name, a in row.items() if name in values], _ZERO)


def integer_rows(matrix: Matrix) -> dict[str, Vector]:
    """Each row as a vector, though not always over its least denominator.

    Models repeat a few numbers, and readers share one object among the repeats. So if a short
    denominator serves all, each object is converted once.
    """
    distinct = {id(value): value for entries in matrix.values() for value in entries.values()}
    common = _ONE
    for denominator in {value.denominator for value in distinct.values()}:
        if (common := lcm(common, denominator)).bit_length() > 64:
            return {name: Vector.of(entries) for name, entries in matrix.items()}
    top = {key: (value * common).numerator for key, value in distinct.items()}.__getitem__
    return {
        name: Vector(dict(zip(entries, map(top, map(id, entries.values())), strict=True)), common)
        for name, entries in matrix.items()
    }


def transpose(matrix: Matrix, columns: Mapping[str, object]) -> dict[str, dict[str, mpq]]:
    """The matrix by columns, empty ones included."""
    result: dict[str, dict[str, mpq]] = {column: {} for column in columns}
    for row, entries in matrix.items():
        for column, value in entries.items():
            result[column][row] = value
    return result
