"""What a writer should get from their own earlier numbers, slips and all."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from exactlp.arithmetic.numbers import ONE, ZERO
from exactlp.formats.textbook import CONSTANT
from exactlp.support.gmp import mpq
from exactlp.textbook.verifying.following.step import Kind, Meaning, Step
from exactlp.textbook.verifying.sheet import Sheet, divided, less, minus, priced
from exactlp.textbook.verifying.written import Costs, Equation

_MOST_BELIEFS = 4


def own_sheet(step: Step) -> Sheet:
    """The writer's numbers. An objective that has no row here is priced from those that are."""
    rows = dict(step.sheet.rows)
    for row, basic, scale in zip(step.written.rows, step.basics, step.scales, strict=True):
        if basic:
            unseen = {v: a for v, a in rows[basic].items() if v not in step.shown and v != CONSTANT}
            rows[basic] = unseen | divided(row._replace(name=basic).equation(), scale)
    costs = dict(step.sheet.costs)
    for meaning in step.margins + step.side_columns:
        if meaning.goal and (meaning.kind is Kind.COSTS or not meaning.is_priced):
            blank = costs[meaning.goal] if meaning.kind is Kind.COSTS else {}
            costs[meaning.goal] = {**blank, **meaning.numbers}
    reduced = {goal: priced(cost, rows) for goal, cost in costs.items()}
    for meaning in step.margins:
        if meaning.goal and meaning.kind is Kind.REDUCED and meaning.is_priced:
            value = {CONSTANT: reduced[meaning.goal].get(CONSTANT, ZERO)}
            reduced[meaning.goal] = value | dict(meaning.numbers)
    return Sheet(rows, costs, reduced)


def derived(step: Step, own: Sheet, meaning: Meaning) -> Iterator[Sheet]:
    """The sheets that a margin or a side column may be worked out from within its own step.

    None has the numbers of that margin itself, so no slip can excuse itself.
    """
    if meaning.goal is None:
        yield own
        return
    goal = meaning.goal
    given = [m for m in step.margins if m.goal is goal and m is not meaning]
    costs = step.sheet.costs[goal]
    for other in given:
        if other.kind is Kind.COSTS:
            costs = {**costs, **other.numbers}
    if meaning.kind is Kind.COSTS:
        yield own._replace(costs={goal: costs})
        return
    of_basis = costs
    for other in step.side_columns:
        if other.goal is goal:
            of_basis = {**costs, **other.numbers}
    zj = less(of_basis, ONE, priced(of_basis, own.rows))
    yield Sheet(own.rows, {goal: costs}, {goal: less(costs, ONE, zj)})
    for other in given:
        if other.kind is Kind.ZJ and meaning.kind is Kind.REDUCED:
            value = {CONSTANT: other.numbers.get(CONSTANT, ZERO)}
            yield Sheet(
                own.rows, {goal: costs}, {goal: {**less(costs, ONE, other.numbers), **value}}
            )


class Excuses(NamedTuple):
    """What a writer's beliefs come to in the next step."""

    whole: list[Sheet]
    """After a flawless pivot."""
    partial: list[Sheet]
    """After one that goes on from the new row of `entering` or the multipliers, as written."""
    entering: str | None = None

    def of_row(self, basic: str | None) -> list[Sheet]:
        """Those of a basic variable's row, or of a margin."""
        return self.whole if basic and basic == self.entering else self.whole + self.partial


class Beliefs:
    """The sheets that the writer may take for right.

    A misprint need not be carried on, so those of earlier steps are kept up beside the last one.
    """

    def __init__(self) -> None:
        self.sheets: list[Sheet] = []
        self._previous: Step | None = None

    def advance(self, step: Step, own: Sheet) -> Excuses:
        """Go on to the next step, of which the writer has these numbers."""
        excuses = self._excuses(self._previous, step, own) if self._previous else Excuses([], [])
        self.sheets = [own, *(s for s in excuses.whole if s != step.sheet)][:_MOST_BELIEFS]
        self._previous = step
        return excuses

    def _excuses(self, previous: Step, step: Step, own: Sheet) -> Excuses:
        beliefs, old, new = [*self.sheets, previous.sheet], previous.sheet.rows, step.sheet.rows
        changes = list(
            zip((v for v in new if v not in old), (v for v in old if v not in new), strict=False)
        )
        if not changes:
            return Excuses([_completed(belief, step) for belief in beliefs], [])
        entering, leaving = changes[0]
        whole, partial = [], []
        for belief in beliefs:
            pivot = belief.rows[leaving].get(entering)
            if len(changes) == 1 and pivot:
                whole.append(
                    _pivoted(belief, entering, leaving, divided(belief.rows[leaving], pivot))
                )
                partial.append(_pivoted(belief, entering, leaving, own.rows[entering]))
                if leaving in step.shown:
                    partial.append(_by_multipliers(belief, own, leaving, whole[-1]))
            elif len(previous.basics) == len(step.basics):
                whole.append(_restated(belief, previous, step))
        return Excuses(
            [_completed(s, step) for s in whole], [_completed(s, step) for s in partial], entering
        )


def _pivoted(sheet: Sheet, entering: str, leaving: str, new: Equation) -> Sheet:
    """The sheet once the new row of the entering variable has cleared its column."""

    def cleared(costs: Costs) -> Costs:
        return less(costs, costs.get(entering, ZERO), new)

    rows = {
        v: minus(row, row.get(entering, ZERO), new) for v, row in sheet.rows.items() if v != leaving
    }
    return Sheet(
        rows | {entering: new}, sheet.costs, {g: cleared(c) for g, c in sheet.reduced.items()}
    )


def _by_multipliers(old: Sheet, own: Sheet, leaving: str, plain: Sheet) -> Sheet:
    """Each old row plus a multiple of the pivot's, which the new column of `leaving` gives away.

    That column itself stays as it should be.
    """
    pivot_row, rows = old.rows[leaving], dict(plain.rows)
    for name in rows.keys() & old.rows.keys():
        row = minus(old.rows[name], -own.rows[name].get(leaving, ZERO), pivot_row)
        rows[name] = row | {leaving: plain.rows[name].get(leaving, ZERO)}
    reduced = dict(plain.reduced)
    for goal in old.reduced.keys() & own.reduced.keys():
        costs = less(old.reduced[goal], -own.reduced[goal].get(leaving, ZERO), pivot_row)
        reduced[goal] = {**costs, leaving: plain.reduced[goal].get(leaving, ZERO)}
    return Sheet(rows, plain.costs, reduced)


def _restated(belief: Sheet, previous: Step, step: Step) -> Sheet:
    """The same equations in the same order, with artificial variables added to make a basis."""
    rows = dict(step.sheet.rows)
    for old, new in zip(previous.basics, step.basics, strict=True):
        if old and new:
            slips = minus(belief.rows[old], ONE, previous.sheet.rows[old])
            rows[new] = minus(rows[new], -_ratio(rows[new], previous.sheet.rows[old]), slips)
    return Sheet(rows, belief.costs, {})


def _ratio(row: Equation, other: Equation) -> mpq:
    return next((row[name] / a for name, a in other.items() if a and name in row), ONE)


def _completed(sheet: Sheet, step: Step) -> Sheet:
    """The sheet with every objective of this step. One that is new is priced from its rows."""
    costs = {goal: sheet.costs.get(goal, cost) for goal, cost in step.sheet.costs.items()}
    reduced = {
        g: sheet.reduced[g] if g in sheet.reduced else priced(c, sheet.rows)
        for g, c in costs.items()
    }
    return Sheet(sheet.rows, costs, reduced)
