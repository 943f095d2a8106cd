"""Rational vectors as integers over one denominator: sparse by name, or dense by position.

With long numbers the time goes into gcds. This form needs one per vector, not one per operation,
and signs and comparisons need none. Only where the denominators are many and unrelated, so that
a common one would dwarf them all, do the numerators stay fractions.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import compress, repeat
from operator import attrgetter, mul
from typing import Any, NamedTuple, TypeAlias

from exactlp.support.gmp import divexact, gcd, lcm, mpq, mpz
from exactlp.support.watch import checkpoint

Numerator: TypeAlias = Any
"""An mpz or, rarely, an mpq."""

_denominator = attrgetter("denominator")
_ZERO, _ONE, _NOUGHT = mpz(0), mpz(1), mpq(0)


class Dense(NamedTuple):
    """Entry i is numerators[i] / denominator. The denominator is positive."""

    numerators: list[Numerator]
    denominator: mpz = _ONE

    @staticmethod
    def of(entries: Sequence[mpq | mpz], affordable: int | None = None) -> Dense:
        """The entries over their common denominator, unless that has over `affordable` bits."""
        denominators = set(map(_denominator, filter(None, entries)))
        if affordable is None:
            affordable = 4 * max(denominators, default=_ONE).bit_length() + 4096
        common = _ONE
        for denominator in denominators:
            if (common := lcm(common, denominator)).bit_length() > affordable:
                return Dense(list(entries))
        if common == 1:
            return Dense([value.numerator if value else _ZERO for value in entries])
        factors = {denominator: common // denominator for denominator in denominators}
        tops = [v.numerator * factors[v.denominator] if v else _ZERO for v in entries]
        return Dense(tops, common)

    def entries(self) -> list[mpq]:
        """Every entry, in lowest terms."""
        denominator = self.denominator
        return [mpq(top, denominator) if top else _NOUGHT for top in self.numerators]

    def named(self, names: Iterable[str]) -> Vector:
        tops = self.numerators
        return Vector(
            dict(zip(compress(names, tops), filter(None, tops), strict=True)), self.denominator
        )

    def taken(self, positions: Iterable[int]) -> Dense:
        return Dense(list(map(self.numerators.__getitem__, positions)), self.denominator)

    def spread(self, positions: Iterable[int], length: int) -> Dense:
        """The longer vector that has these entries at these positions, and zeros elsewhere."""
        tops = [_ZERO] * length
        for position, top in zip(positions, self.numerators, strict=True):
            tops[position] = top
        return Dense(tops, self.denominator)

    def over(self, denominator: mpz) -> list[Numerator]:
        """The numerators over a multiple of the denominator."""
        factor = denominator // self.denominator
        if factor == 1:
            return self.numerators
        return [top * factor if top else _ZERO for top in self.numerators]

    def plus(self, sign: int, other: Dense) -> Dense:
        """self + other for the sign 1, and self − other for −1."""
        common = lcm(self.denominator, other.denominator)
        pairs = zip(self.over(common), other.over(common), strict=True)
        if sign > 0:
            return Dense([a + b if b else a for a, b in pairs], common)
        return Dense([a - b if b else a for a, b in pairs], common)

    def joined(self, other: Dense) -> Dense:
        """This vector, followed by the other."""
        common = lcm(self.denominator, other.denominator)
        return Dense(self.over(common) + other.over(common), common)

    def dot(self, other: Dense) -> mpq:
        top = sum(map(mul, self.numerators, other.numerators), _ZERO)
        return mpq(top, self.denominator * other.denominator)

    def integral(self) -> Dense:
        """The same vector with integer numerators, whatever that costs."""
        if {mpz}.issuperset(map(type, self.numerators)):
            return self
        common = lcm(_ONE, *{top.denominator for top in self.numerators})
        return Dense(
            [(top * common).numerator for top in self.numerators], self.denominator * common
        )

    def reduced(self) -> Dense:
        """The same vector, whose numerators are integers, over its least denominator."""
        common = self.denominator
        for top in filter(None, self.numerators):
            if (common := gcd(common, top)) == 1:
                return self
        return Dense([divexact(top, common) for top in self.numerators], self.denominator // common)


class Vector(NamedTuple):
    """The entry `name` is numerators[name] / denominator.

    The denominator is positive, no numerator is zero, and neither is ever changed.
    """

    numerators: dict[str, Numerator]
    denominator: mpz = _ONE

    @staticmethod
    def of(entries: Mapping[str, mpq | mpz]) -> Vector:
        return Dense.of(list(entries.values())).named(entries)

    @staticmethod
    def unit(name: str) -> Vector:
        return Vector({name: _ONE})

    def dense(self, names: Iterable[str]) -> Dense:
        """The entries of these names, in this order."""
        return Dense(list(map(self.numerators.get, names, repeat(_ZERO))), self.denominator)

    def at(self, name: str) -> mpq:
        """One entry, in lowest terms."""
        return mpq(self.numerators.get(name, _ZERO), self.denominator)

    def entries(self) -> dict[str, mpq]:
        """The nonzero entries, in lowest terms."""
        return {name: mpq(top, self.denominator) for name, top in self.numerators.items()}

    def listed(self, names: Iterable[str]) -> dict[str, mpq]:
        """The entries for these names, zeros included."""
        return {name: self.at(name) for name in names}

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

    @property
    def is_integral(self) -> bool:
        return {mpz}.issuperset(map(type, self.numerators.values()))

    def integral(self) -> Vector:
        """The same vector with integer numerators, whatever that costs."""
        if self.is_integral:
            return self
        return self.dense(self.numerators).integral().named(self.numerators)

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
