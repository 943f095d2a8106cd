"""A margin as the row of an objective: its reduced costs, its zj, or its costs."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from enum import Enum, auto

from exactlp.arithmetic.big_m import Cost
from exactlp.arithmetic.numbers import ONE, ZERO
from exactlp.formats.textbook import CONSTANT
from exactlp.support.gmp import mpq
from exactlp.textbook.verifying.faults import WrongNumber, differ
from exactlp.textbook.verifying.following.compare import place
from exactlp.textbook.verifying.following.step import Kind, Step
from exactlp.textbook.verifying.setup import Setup
from exactlp.textbook.verifying.sheet import Goal, Sheet, less
from exactlp.textbook.verifying.written import Costs, Margin


class Pricing(Enum):
    """How many basic variables have been cleared out of an objective's row."""

    ALL = auto()
    NONE = auto()
    SOME = auto()


@dataclass(frozen=True)
class ObjectiveRow:
    """One way in which a margin may show an objective."""

    margin: Margin
    step: Step
    setup: Setup
    kind: Kind
    goal: Goal
    signs: tuple[int, int]
    has_constant: bool = True
    scale: mpq = ONE
    pricing: Pricing = Pricing.ALL

    def _factor(self, name: str) -> mpq:
        """What a sheet's number is multiplied by on the page."""
        if name == CONSTANT:
            return -self.scale * self.signs[1]
        return self.margin.side * self.scale * self.signs[0]

    def numbers(self) -> Costs:
        """The writer's, with the signs and the scale of a sheet."""
        entries = self.margin.entries.items()
        return {name: a * (1 / factor) for name, a in entries if (factor := self._factor(name))}

    def _true(self, sheet: Sheet) -> Costs:
        costs, true = sheet.costs[self.goal], sheet.reduced[self.goal]
        if self.kind is Kind.COSTS or self.pricing is Pricing.NONE:
            true = costs
        elif self.kind is Kind.ZJ:
            true = {**less(costs, ONE, true), CONSTANT: true.get(CONSTANT, ZERO)}
        elif self.pricing is Pricing.SOME:
            left_in = self.numbers()
            for name, row in sheet.rows.items():
                true = less(true, -left_in.get(name, ZERO), row)
        if self.has_constant:
            return true
        return {**true, CONSTANT: true.get(CONSTANT, ZERO) - costs.get(CONSTANT, ZERO)}

    def differences(self, sheet: Sheet) -> list[WrongNumber]:
        margin, true = self.margin, self._true(sheet)
        expected: dict[str, Cost] = dict.fromkeys(margin.entries, ZERO)
        expected |= {
            v: self._factor(v) * true[v] for v in (*self.step.shown, CONSTANT) if v in true
        }
        if self.kind is Kind.COSTS and not margin.entries.get(CONSTANT):
            expected[CONSTANT] = ZERO
        found = [
            WrongNumber(
                margin.lines.get(name, margin.line),
                self._place(name),
                margin.entries.get(name, ZERO),
                a,
            )
            for name, a in expected.items()
            if margin.entries.get(name, ZERO) != a and not self._may_be_blank(name)
        ]
        if margin.lead is not None and self.kind is Kind.REDUCED:
            what = f"the coefficient of {margin.name or 'z'}"
            found += differ(margin.line, what, margin.lead, self.scale)
        if margin.value is not None:
            value = -self._factor(CONSTANT) * self.setup.evaluate(true, self.step.truth)
            found += differ(margin.line, f"the value of {margin.name}", margin.value, value)
        return [*found, *self._beside(expected, sheet)]

    def _may_be_blank(self, name: str) -> bool:
        """Elsewhere a blank is 0."""
        is_blank = name not in self.margin.entries and self.step.written.columns is not None
        return is_blank and (self.kind is Kind.COSTS or name in (CONSTANT, *self.setup.artificials))

    def _place(self, column: str) -> str:
        name, written = self.margin.name, self.step.written
        if self.kind is not Kind.REDUCED:
            return place(written, column, f"the row of {self.kind}")
        if re.fullmatch(r"[\w'’ −-]{1,9}", name):
            return place(written, column, f"the row of {name}")
        return place(written, column, "the objective's row")

    def _beside(self, expected: Mapping[str, Cost], sheet: Sheet) -> Iterator[WrongNumber]:
        """A side column may have its sum, its number, its value, the least ratio, or a mere 0."""
        margin, step = self.margin, self.step
        value = sheet.reduced[self.goal].get(CONSTANT, ZERO)
        for column, meaning in zip(step.written.side_columns, step.side_columns, strict=True):
            number = margin.beside.get(column.position)
            if number is None:
                continue
            count = len(step.basics)
            labels = (
                range(count + 4) if meaning.kind is Kind.NUMBERING else (1, count + 1, count + 2)
            )
            is_label = column.position < 0 and number in labels
            if meaning.kind is Kind.SUMS:
                total = sum(expected.values(), ZERO if margin.lead is None else self.scale)
                yield from differ(margin.line, "the objective's check sum", number, total)
            elif meaning.kind is Kind.RATIOS and number == self._step_length(sheet):
                continue
            elif number not in (ZERO, value, -value) and not is_label:
                what = f"the entry in the column of {meaning.kind}"
                yield WrongNumber(margin.line, what, number, ZERO)

    def _step_length(self, sheet: Sheet) -> mpq | None:
        """The ratio of the next pivot's row, if a pivot follows."""
        row = sheet.rows.get(self.step.leaving or "", {})
        pivot = row.get(self.step.entering or "")
        return row.get(CONSTANT, ZERO) / pivot if pivot else None
