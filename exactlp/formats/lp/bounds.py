"""The bounds of an LP file's variables: those that it gives, and those that it leaves out."""

from __future__ import annotations

import weakref

from exactlp.arithmetic.extended import INF, NEG_INF, Extended
from exactlp.arithmetic.numbers import ONE, ZERO
from exactlp.errors import InputError, quote
from exactlp.formats.lp.dialects import LpDialect
from exactlp.formats.reading import Reading, check_sides

Sides = list[tuple[str, Extended]]
"""One or two relations, each with the number on its right."""
_DEFAULT = ZERO, INF


def narrowed(
    name: str, sides: Sides, lower: Extended, upper: Extended
) -> tuple[Extended, Extended]:
    """The bounds after one or two relations have replaced theirs."""
    if len(sides) == 2 and (sides[0][0], sides[1][0]) not in (("<=", ">="), (">=", "<=")):
        raise InputError("the two relations must point the same way")
    for relation, value in sides:
        lower = lower if relation == "<=" else value
        upper = upper if relation == ">=" else value
    check_sides(name, lower, upper)
    return lower, upper


class LpBounds:
    def __init__(self, reading: Reading, dialect: LpDialect) -> None:
        self._reading: Reading = weakref.proxy(reading)  # A cycle would keep the file in memory.
        self._dialect = dialect
        self._pairs: dict[str, tuple[Extended, Extended]] = {}
        self._lower_given: set[str] = set()
        self._upper_lines: dict[str, int] = {}
        self._binaries: list[str] = []

    def __getitem__(self, name: str) -> tuple[Extended, Extended]:
        return self._pairs.get(name, _DEFAULT)

    def apply(self, name: str, sides: Sides) -> None:
        self._pairs[name] = narrowed(name, sides, *self._pairs.get(name, _DEFAULT))
        if len(sides) == 2 or sides[0][0] != "<=":
            self._lower_given.add(name)
        else:
            self._upper_lines[name] = self._reading.line

    def free(self, name: str) -> None:
        """COIN-OR writes −∞ ≤ z ≤ 4 as `z <= 4` and then `z Free`."""
        lower, upper = self[name]
        if name in self._lower_given:
            if (lower, upper) != (NEG_INF, INF):
                doubt = "loses its earlier bounds by being free; some solvers keep them"
                self._reading.warn("freed", f"{quote(name)} {doubt}")
            upper = INF
        elif upper is not INF:
            doubt = "keeps its upper bound, as CBC means it; some solvers drop it on reading `free`"
            self._reading.warn("free", f"{quote(name)} {doubt}")
        self.apply(name, [(">=", NEG_INF), ("<=", upper)])

    def binary(self, name: str) -> None:
        self._binaries.append(name)

    def complete(self) -> None:
        for name, line in self._upper_lines.items():
            if name in self._lower_given:
                continue
            upper = self[name][1]
            if self._dialect.omits_minus_infinity:
                self._pairs[name] = NEG_INF, upper
                doubt = f"has no lower bound, as {self._dialect.writer} means it; solvers read 0"
                self._reading.warn("lower", f"{quote(name)} {doubt}", line)
            elif upper < 0:
                doubt = "keeps its lower bound 0, above this upper bound; QSopt_ex makes it -inf"
                self._reading.warn("negative", f"{quote(name)} {doubt}", line)
        for name in self._binaries:
            lower, upper = self[name]
            self._pairs[name] = max(lower, ZERO), min(upper, ONE)
