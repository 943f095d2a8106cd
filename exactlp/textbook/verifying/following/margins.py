"""What a margin may be: an objective's row with any of the usual signs, zj, the costs, ratios."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Hashable, Iterator
from dataclasses import replace
from functools import partial
from itertools import product

from exactlp.arithmetic.big_m import parts
from exactlp.arithmetic.numbers import ONE, ZERO
from exactlp.display.style import Style
from exactlp.formats.textbook import CONSTANT
from exactlp.support.gmp import mpq
from exactlp.textbook.verifying.faults import WrongNumber, differ
from exactlp.textbook.verifying.following.goals import ETA
from exactlp.textbook.verifying.following.objectives import ObjectiveRow, Pricing
from exactlp.textbook.verifying.following.step import Kind, Meaning, Step
from exactlp.textbook.verifying.setup import Setup
from exactlp.textbook.verifying.sheet import MAIN, Goal, Sheet, size
from exactlp.textbook.verifying.written import Margin

_show = Style().name
_Habits = dict[Hashable, Hashable]


def cost_sign(goal: Goal, sign: int) -> _Habits:
    """The costs, those of the basis and zj all have the same sign."""
    return {("costs", Goal.OWN if goal in MAIN else goal): sign}


class Margins:
    """The meanings that the margins of one step can have."""

    def __init__(self, step: Step, setup: Setup, may_be_unpriced: bool) -> None:
        self._step, self._setup, self._may_be_unpriced = step, setup, may_be_unpriced
        self._is_grid = step.written.columns is not None

    def meanings(self, margin: Margin) -> Iterator[Meaning]:
        """The likeliest come first."""
        step = self._step
        may_omit_constant = self._is_grid and step.sheet.costs[Goal.OWN].get(CONSTANT)
        constants = (True, False) if may_omit_constant else (True,)
        for kind, goal, has_constant in product(
            self._kinds(margin), self._goals(margin), constants
        ):
            plain = ObjectiveRow(margin, step, self._setup, kind, goal, (1, 1), has_constant)
            constant: _Habits = {("constant", kind): has_constant} if goal in MAIN else {}
            for row, habits in self._reduced(plain) if kind is Kind.REDUCED else _signed(plain):
                is_priced = row.pricing is Pricing.ALL
                yield Meaning(
                    kind,
                    row.differences,
                    constant | habits,
                    goal,
                    row.signs,
                    is_priced,
                    row.numbers(),
                    margin,
                )
        if self._is_grid and len(step.written.margins) > 1 and not margin.lead:
            yield from self._others(margin)

    def _kinds(self, margin: Margin) -> list[Kind]:
        """Costs and zj need some sign of a course that has them: a label, a place, or company."""
        written = self._step.written
        if not self._is_grid or len(written.margins) == 1 or margin.lead:
            return [Kind.REDUCED]
        if margin.heads and not written.objectives[-1].heads:
            return [Kind.COSTS]
        label = margin.name.lower().replace("_", "")
        has_cb = any(meaning.kind is Kind.COSTS for meaning in self._step.side_columns)
        has_company = len(written.margins) > 2 or has_cb
        kinds = [Kind.REDUCED]
        if has_company or label == "zj":
            seems_reduced = margin in written.margins[-1] or re.search("[-−Δδ]", label)
            kinds.insert(1 if seems_reduced else 0, Kind.ZJ)
        is_alone_above = margin.is_above and not written.objectives[-1].is_above
        if is_alone_above or label in ("c", "cj"):
            kinds.insert(0, Kind.COSTS)
        elif has_company or label[:1] in ("c", "с"):
            kinds.append(Kind.COSTS)
        return kinds

    def _goals(self, margin: Margin) -> list[Goal]:
        """Among equations, η and nothing else is the objective that it is defined to be."""
        goals = list(self._step.sheet.costs)
        if self._is_grid or Goal.MODIFIED not in goals:
            return goals
        return (
            [Goal.MODIFIED] if ETA.fullmatch(margin.name) else goals[: goals.index(Goal.MODIFIED)]
        )

    def _reduced(self, plain: ObjectiveRow) -> Iterator[tuple[ObjectiveRow, _Habits]]:
        margin, goal, step = plain.margin, plain.goal, self._step
        has_basic = any(margin.entries.get(name) for name in step.basics)
        pricings = list(Pricing) if self._may_be_unpriced and has_basic else [Pricing.ALL]
        habits: _Habits = {("M", step.written.noun): goal} if goal in MAIN else {}
        who = margin.lead is None if self._is_grid else margin.name
        question = "signs", who, Goal.OWN if goal in MAIN else goal
        for pricing, scale, signs in product(
            pricings, self._scales(margin), self._signs(margin, goal)
        ):
            row = replace(plain, signs=signs, scale=scale, pricing=pricing)
            may_be_half_done = len(step.written.margins) < 3
            if pricing is not Pricing.SOME or (
                may_be_half_done and not row.differences(step.sheet)
            ):
                yield row, habits | {question: signs}

    def _signs(self, margin: Margin, goal: Goal) -> list[tuple[int, int]]:
        """An equation is that of z or of −z. Other rows may also have c − z beside the value z."""
        if self._setup.layout.shows_bounds:
            return [(-1, 1)]
        signs = [(-1, 1), (1, -1)]
        if margin.lead is None:
            signs.append((1, 1))
            if goal not in MAIN or self._step.truth.sign < 0:  # The same for a negated minimum.
                signs.append((-1, -1))
            if len(self._step.written.margins) > 2:  # The row of zj has the value.
                signs += [(1, 0), (-1, 0)]
        return signs

    def _scales(self, margin: Margin) -> list[mpq]:
        """That of z's coefficient, of a label such as `2F`, or the one that all rows have."""
        scales = [margin.lead or ONE, ONE]
        if not self._is_grid:
            return list(dict.fromkeys(scales))
        if factor := re.fullmatch(r"-?([1-9][0-9]{0,9})[^\W\d]'?", margin.name):
            scales.insert(0, mpq(factor[1]))
        if len(shared := set(self._step.scales)) == 1:
            scales += map(abs, shared)
        if margin.lead not in (None, 1):  # The slip may be in z's own column.
            for true in self._step.sheet.reduced.values():
                pairs = [
                    (parts(a)[0], parts(true.get(v, ZERO))[0]) for v, a in margin.entries.items()
                ]
                ratios = Counter(abs(a / b) for a, b in pairs if a and b)
                scales += [ratio for ratio, _ in ratios.most_common(1)]
        return list(dict.fromkeys(scales))

    def _others(self, margin: Margin) -> Iterator[Meaning]:
        """The ratios of a dual step, the value of each variable, or the numbers of the columns."""
        step = self._step
        if any(margin.beside.values()):
            return
        if not margin.entries.get(CONSTANT):
            negative = [name for name in step.truth.violations if step.leaving in (name, None)]
            for goal, leaving in product(step.sheet.costs, negative):
                ratios = partial(self._ratios, margin, goal, leaving)
                yield Meaning(Kind.RATIOS, ratios, margin=margin)
            if margin.entries.keys() >= set(step.shown):
                yield Meaning(Kind.VALUES, partial(self._values, margin), margin=margin)
        numbers = [a for name, a in margin.entries.items() if name != CONSTANT]
        if margin.is_above and len(numbers) > 2 and numbers == list(range(1, len(step.shown) + 1)):
            yield Meaning(Kind.NUMBERING, lambda _: [], margin=margin)

    def _ratios(self, margin: Margin, goal: Goal, leaving: str, sheet: Sheet) -> list[WrongNumber]:
        row, reduced = sheet.rows[leaving], sheet.reduced[goal]
        entries = {name: a for name, a in margin.entries.items() if name != CONSTANT}
        negative = [name for name in self._step.shown if row.get(name, ZERO) < 0]
        if len(entries) == len(negative):  # Between spaces, the blanks of the others are lost.
            entries = dict(zip(negative, entries.values(), strict=True))
        found: list[WrongNumber] = []
        for name, ratio in entries.items():
            if ratio or name in negative:
                true = size(reduced.get(name, ZERO) * (1 / row[name])) if row.get(name) else ZERO
                what = f"the ratio of {_show(name)}"
                found += differ(margin.line, what, ratio, -true if ratio < 0 else true)
        return found

    def _values(self, margin: Margin, sheet: Sheet) -> list[WrongNumber]:
        found: list[WrongNumber] = []
        for name in self._step.shown:
            true = sheet.rows.get(name, {}).get(CONSTANT, ZERO)
            found += differ(margin.line, f"the value of {_show(name)}", margin.entries[name], true)
        return found


def _signed(plain: ObjectiveRow) -> Iterator[tuple[ObjectiveRow, _Habits]]:
    """Costs and zj are those of the objective or of its negative, with M in all steps or none."""
    habits: _Habits = {("M", plain.kind): plain.goal} if plain.goal in MAIN else {}
    for sign in 1, -1:
        yield replace(plain, signs=(sign, sign)), habits | cost_sign(plain.goal, sign)
