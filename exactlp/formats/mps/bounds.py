"""The bounds of an MPS file's columns: those that BOUNDS gives, and those that it leaves out."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import compress
from typing import Any

from exactlp.arithmetic.extended import INF, NEG_INF, Extended
from exactlp.arithmetic.numbers import ONE, ZERO
from exactlp.errors import InputError, quote
from exactlp.formats.mps.dialects import MpsDialect
from exactlp.formats.reading import Reading, are_new, check_sides

_VALUE = "value"
EFFECTS: dict[str, tuple[Any, Any]] = {
    "LO": (_VALUE, None),
    "LI": (_VALUE, None),
    "UP": (None, _VALUE),
    "UI": (None, _VALUE),
    "FX": (_VALUE, _VALUE),
    "FR": (NEG_INF, INF),
    "MI": (NEG_INF, None),
    "PL": (None, INF),
    "BV": (None, None),
}
"""What each type of bound does to the lower and to the upper bound. BV narrows them at the end."""


class MpsBounds:
    """A column that `lower` or `upper` lacks after `complete` has 0 or ∞ there."""

    def __init__(self, reading: Reading) -> None:
        self.lower: dict[str, Extended] = {}
        self.upper: dict[str, Extended] = {}
        self.marked: dict[str, int] = {}
        """The columns between integer markers, with their lines."""
        self._binary: dict[str, int] = {}
        self._negative_upper: dict[str, int] = {}
        self._reading = reading

    def apply(self, kind: str, name: str, value: Extended) -> None:
        if kind in ("BV", "LI", "UI"):
            self._reading.integer(name)
        if kind == "BV":
            self._binary[name] = self._reading.line
        lower, upper = EFFECTS[kind]
        if lower is not None:
            if name in self.lower:
                raise InputError(f"column {quote(name)} has two lower bounds")
            self.lower[name] = lower = value if lower is _VALUE else lower
        if upper is not None:
            if name in self.upper:
                raise InputError(f"column {quote(name)} has two upper bounds")
            self.upper[name] = upper = value if upper is _VALUE else upper
        check_sides(name, lower, upper)
        if kind in ("UP", "UI") and value < 0:
            self._negative_upper[name] = self._reading.line

    def apply_plain(self, kinds: Sequence[str], names: Sequence[str], texts: list[str]) -> bool:
        """Apply many bounds at once if none can be in doubt; else apply none, and return False."""
        values = self._reading.plain_bounds(texts)
        if values is None or not {"LO", "UP", "FX"}.issuperset(kinds):
            return False
        sets_lower, sets_upper = [k != "UP" for k in kinds], [k != "LO" for k in kinds]
        lower, upper = list(compress(names, sets_lower)), list(compress(names, sets_upper))
        if min(compress(values, sets_upper), default=0) < 0:
            return False
        if not are_new(lower, self.lower) or not are_new(upper, self.upper):
            return False
        self.lower.update(zip(lower, compress(values, sets_lower), strict=True))
        self.upper.update(zip(upper, compress(values, sets_upper), strict=True))
        return True

    def complete(self, dialect: MpsDialect) -> None:
        for name, line in self._binary.items():
            self._narrow_binary(name, line)
        for name, line in self._negative_upper.items():
            if name not in self.lower:
                self._lower_under_negative(name, line, dialect)
        bare = [name for name in self.marked if name not in self.lower and name not in self.upper]
        if bare and dialect.writer != "lp_solve":
            self.upper.update(dict.fromkeys(bare, ONE))
            doubt = f"integer variables without bounds, like {quote(bare[0])}, are read as 0 or 1; "
            self._reading.warn("bare", doubt + "lp_solve reads [0, inf)", self.marked[bare[0]])

    def _narrow_binary(self, name: str, line: int) -> None:
        """Gurobi and Xpress write a fixed binary variable as FX and BV."""
        self.lower[name] = max(self.lower.get(name, ZERO), ZERO)
        self.upper[name] = min(self.upper.get(name, ONE), ONE)
        if (self.lower[name], self.upper[name]) != (ZERO, ONE):
            doubt = f"{quote(name)} is binary and keeps its other bounds; some solvers read [0, 1]"
            self._reading.warn("binary", doubt, line)

    def _lower_under_negative(self, name: str, line: int, dialect: MpsDialect) -> None:
        """Each writer that signs its files spells out a lower bound of −∞."""
        if dialect.writer:
            self.lower[name] = ZERO
            doubt = f"{quote(name)} keeps its lower bound 0, as {dialect.writer} means it; "
            doubt += "some solvers make it -inf under a negative upper bound"
        else:
            self.lower[name] = NEG_INF
            doubt = f"a negative upper bound makes the lower bound of {quote(name)} -inf; "
            doubt += "some solvers keep 0"
        self._reading.warn("negative", doubt, line)
