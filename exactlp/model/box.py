"""Named quantities, each between two bounds: a problem's variables, or its rows."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import count, repeat
from operator import is_

from exactlp.arithmetic.extended import INF, NEG_INF, Extended, Infinity
from exactlp.arithmetic.numbers import ZERO, Number, bound
from exactlp.errors import InputError, quote
from exactlp.support.gmp import mpq


@dataclass(frozen=True, repr=False)
class Box:
    """lower[i] ≤ names[i] ≤ upper[i], in exact numbers. The `kind` is "variable" or "row"."""

    kind: str
    names: tuple[str, ...]
    lower: tuple[Extended, ...]
    upper: tuple[Extended, ...]

    def __post_init__(self) -> None:
        for ends, wrong in (self.lower, INF), (self.upper, NEG_INF):
            if any(map(is_, ends, repeat(wrong))):
                name = quote(str(self.names[ends.index(wrong)]))
                raise InputError(f"{self.kind} {name} has an infinite bound on the wrong side")

    def check_names(self) -> None:
        for name in self.names:
            if not isinstance(name, str) or not name:
                raise InputError(f"a {self.kind} needs a name, not {name!r}")
        if len(self.positions) < len(self.names):
            repeated = Counter(self.names).most_common(1)[0][0]
            raise InputError(f"two {self.kind}s are named {quote(repeated)}")

    def __len__(self) -> int:
        return len(self.names)

    @cached_property
    def positions(self) -> Mapping[str, int]:
        return dict(zip(self.names, range(len(self.names)), strict=True))

    def position(self, name: str) -> int:
        if name not in self.positions:
            raise InputError(f"no {self.kind} is called {quote(str(name))}")
        return self.positions[name]

    @cached_property
    def crossed(self) -> int | None:
        """The first position whose lower bound exceeds its upper bound, if there is one."""
        for i, (lower, upper) in enumerate(zip(self.lower, self.upper, strict=True)):
            if upper is not INF and lower is not NEG_INF and lower is not upper and lower > upper:
                return i
        return None

    @cached_property
    def lowest_ends(self) -> Mapping[int, Extended]:
        """By position, the lower bound or else the upper one, where that is finite and not 0."""
        ends = (b if a is NEG_INF else a for a, b in zip(self.lower, self.upper, strict=True))
        return {k: end for k, end in enumerate(ends) if end is not INF and end}

    @cached_property
    def largest(self) -> mpq:
        """The greatest magnitude of a finite end."""
        ends = self.lower + self.upper
        return max([abs(end) for end in ends if not isinstance(end, Infinity)], default=ZERO)

    @cached_property
    def is_integral(self) -> bool:
        """Whether every finite end is an integer."""
        ends = self.lower + self.upper
        return all(isinstance(end, Infinity) or end.denominator == 1 for end in ends)

    def changed(self, ends: Mapping[str, tuple[Number, Number]]) -> Box:
        """The box with new bounds for these names. None is infinite."""
        if not ends:
            return self
        lower, upper = list(self.lower), list(self.upper)
        for name, (low, high) in ends.items():
            position = self.position(name)
            lower[position], upper[position] = bound(low, NEG_INF), bound(high, INF)
        return Box(self.kind, self.names, tuple(lower), tuple(upper))

    def followed_by(self, other: Box) -> Box:
        """The box of these names and then the other's, all of which must differ."""
        box = Box(
            self.kind, self.names + other.names, self.lower + other.lower, self.upper + other.upper
        )
        vars(box)["positions"] = {**self.positions, **dict(zip(other.names, count(len(self))))}
        vars(box)["is_integral"] = self.is_integral and other.is_integral
        if len(box.positions) < len(box):
            box.check_names()
        return box

    def __repr__(self) -> str:
        return f"<Box of {len(self)} {self.kind}s>"


def first_crossed(*boxes: Box) -> tuple[str, str] | None:
    """The kind and name of something whose lower bound exceeds its upper bound."""
    for box in boxes:
        if box.crossed is not None:
            return box.kind, box.names[box.crossed]
    return None
