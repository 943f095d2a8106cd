"""What a side column may be: the costs of the basis, ratios, check sums, values or numbering."""

from __future__ import annotations

import re
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from functools import partial

from exactlp.arithmetic.big_m import Cost
from exactlp.arithmetic.numbers import ZERO
from exactlp.formats.textbook import CONSTANT
from exactlp.support.gmp import mpq
from exactlp.textbook.verifying.faults import WrongNumber, differ
from exactlp.textbook.verifying.following.compare import row_of
from exactlp.textbook.verifying.following.margins import cost_sign
from exactlp.textbook.verifying.following.step import Kind, Meaning, Step
from exactlp.textbook.verifying.setup import Setup
from exactlp.textbook.verifying.sheet import Goal, Sheet
from exactlp.textbook.verifying.written import SideColumn

_Expected = Callable[[int, Cost, Sheet], Cost]
"""The right number, given the index of the row, the written number and a sheet."""

_WORDS = {
    Kind.COSTS: "the cost",
    Kind.RATIOS: "the ratio",
    Kind.SUMS: "the check sum",
    Kind.VALUES: "the value",
    Kind.NUMBERING: "the number",
}


class Side:
    """The meanings that one side column of the step with this number, from 0, can have."""

    def __init__(
        self, column: SideColumn, steps: Sequence[Step], number: int, setup: Setup
    ) -> None:
        step = steps[number]
        self._column, self._step, self._number, self._setup = column, step, number, setup
        self._before = steps[number - 1] if number else None
        neighbours = sum(c.position * column.position > 0 for c in step.written.side_columns)
        self._question = "column", column.position, neighbours

    def meanings(self) -> list[Meaning]:
        """The likeliest come first."""
        if self._step.written.columns is None:
            return list(self._ratios())
        if self._column.heading[:1] in ("c", "C", "с", "С") and self._column.position < 0:
            return list(self._costs())
        sums = [self._meaning(Kind.SUMS, partial(self._sum, z), z) for z in (True, False)]
        values = self._meaning(Kind.VALUES, lambda i, _, sheet: self._entry(i, CONSTANT, sheet))
        if self._column.position < 0:
            return [*self._costs(), *self._numberings(), values, *self._ratios(), *sums]
        late = self._meaning(Kind.RATIOS, self._late_ratio, "late")
        return [*self._ratios(), *sums, values, *self._costs(), *self._numberings(), late]

    def _meaning(
        self,
        kind: Kind,
        expected: _Expected,
        variant: Hashable = None,
        habits: Mapping[Hashable, Hashable] = {},
    ) -> Meaning:
        found = partial(self._differences, kind, expected)
        return Meaning(kind, found, {self._question: (kind, variant), **habits})

    def _differences(self, kind: Kind, expected: _Expected, sheet: Sheet) -> list[WrongNumber]:
        step = self._step
        found: list[WrongNumber] = []
        for index, (number, basic) in enumerate(zip(self._column.cells, step.basics, strict=True)):
            if number is not None and basic:
                what = f"{_WORDS[kind]} in {row_of(basic, self._setup)}"
                found += differ(
                    step.written.rows[index].line, what, number, expected(index, number, sheet)
                )
        return found

    def _entry(self, index: int, name: str, sheet: Sheet) -> mpq:
        return sheet.rows[self._step.basics[index]].get(name, ZERO)

    def _costs(self) -> Iterator[Meaning]:
        step = self._step
        for goal in step.sheet.costs:
            for sign in 1, -1:
                pairs = zip(step.basics, self._column.cells, strict=True)
                numbers = {basic: sign * cost for basic, cost in pairs if cost is not None}
                habits = cost_sign(goal, sign)
                meaning = self._meaning(Kind.COSTS, partial(self._cost, goal, sign), None, habits)
                yield meaning._replace(goal=goal, signs=(sign, sign), numbers=numbers)

    def _cost(self, goal: Goal, sign: int, index: int, _: Cost, sheet: Sheet) -> Cost:
        return sign * sheet.costs[goal].get(self._step.basics[index], ZERO)

    def _ratios(self) -> Iterator[Meaning]:
        """Where no pivot follows, those of any column will do, and so will the values."""
        step = self._step
        nonbasic = [name for name in step.shown if name not in step.basics]
        for name in [step.entering] if step.entering else [*step.truth.improving, *nonbasic, None]:
            yield self._meaning(Kind.RATIOS, partial(self._ratio, name))

    def _ratio(self, entering: str | None, index: int, written: Cost, sheet: Sheet) -> Cost:
        value = self._entry(index, CONSTANT, sheet)
        entry = self._entry(index, entering or self._step.basics[index], sheet)
        return _quotient(value, entry, written)

    def _late_ratio(self, index: int, written: Cost, _: Sheet) -> Cost:
        """A program may print the ratios of the pivot that led here, and so zeros at the start."""
        before, basic = self._before, self._step.basics[index]
        if not (before and before.entering and before.leaving):
            return ZERO
        row = before.sheet.rows[before.leaving if basic == before.entering else basic]
        return _quotient(row.get(CONSTANT, ZERO), row.get(before.entering, ZERO), written)

    def _sum(self, has_basic: bool, index: int, _: Cost, sheet: Sheet) -> Cost:
        """A condensed tableau may count the 1 of its basic variable."""
        step, row = self._step, self._step.written.rows[index]
        entries = sum((self._entry(index, name, sheet) for name in step.shown), ZERO)
        total = row.side * entries + self._entry(index, CONSTANT, sheet)
        return step.scales[index] * total + (row.lead if has_basic else ZERO)

    def _numberings(self) -> Iterator[Meaning]:
        """Of the rows, of the steps, or of the basic variables."""
        step = self._step
        for first in 1, 0, 2:
            yield self._meaning(Kind.NUMBERING, lambda i, *_, a=first: mpq(a + i), ("rows", first))
        for first in 1, 0:
            yield self._meaning(
                Kind.NUMBERING, lambda *_, a=first: mpq(a + self._number), ("steps", first)
            )
        places = [step.shown.index(v) + 1 if v in step.shown else 0 for v in step.basics]
        indices = [int(re.sub(r"\D", "", name)[:9] or 0) for name in step.basics]
        for variant, numbers in enumerate((places, indices)):
            yield self._meaning(Kind.NUMBERING, lambda i, *_, a=numbers: mpq(a[i]), variant)


def _quotient(value: mpq, entry: mpq, written: Cost) -> mpq:
    """A row that sets no limit may have its ratio with either sign, or a 0."""
    if not entry or (entry < 0 and not written):
        return ZERO
    return abs(value / entry) if written > 0 else value / entry
