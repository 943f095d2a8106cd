"""The objectives that a work may use: its own, that of Phase I, and the one with M."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress

from exactlp.arithmetic.big_m import BigM, Cost, parts, with_m
from exactlp.arithmetic.numbers import ONE, ZERO
from exactlp.errors import InputError
from exactlp.formats.textbook import CONSTANT
from exactlp.linalg.vector import Vector
from exactlp.simplex.dictionary import Dictionary
from exactlp.simplex.system import Objective
from exactlp.status import Tag
from exactlp.support.gmp import mpq
from exactlp.textbook.verifying.following.step import Step
from exactlp.textbook.verifying.reading import Worked
from exactlp.textbook.verifying.setup import Setup
from exactlp.textbook.verifying.sheet import Goal, Sheet, less, priced
from exactlp.textbook.verifying.written import Costs

ETA = re.compile(r"(η|eta)(_[0-9]+)?")
"""An objective of this name is whatever the writer first says that it is."""


class Goals:
    """`big_m` is M itself, or the number that stands for it, or None in a work without."""

    def __init__(self, setup: Setup, steps: Sequence[Step], worked: Worked) -> None:
        self._setup = setup
        objective = setup.start.objective
        self._own: Costs = {**objective.costs.entries(), CONSTANT: -objective.constant}
        self._artificial: Costs = dict.fromkeys(setup.artificials, ONE)
        self.big_m = self._big_m(steps) if setup.artificials else None
        self._changed = None if setup.artificials else self._modified(steps, worked)

    def sheet(self, step: Step, previous: Step | None) -> Sheet:
        """The true sheet, with each objective that may be shown at this point."""
        setup, rows = self._setup, step.sheet.rows
        costs = {Goal.OWN: self._own}
        if self.big_m is not None:
            costs[Goal.PENALISED] = less(self._own, setup.start.sign * self.big_m, self._artificial)
        near = [s.truth for s in (previous, step) if s]
        is_starting = any(infeasibilities(truth, setup) for truth in near)
        is_starting |= previous is None and bool(setup.hidden) and not setup.artificials
        if setup.artificials and (is_starting or not set(setup.artificials).isdisjoint(step.shown)):
            costs[Goal.ARTIFICIAL] = self._artificial
        if (
            is_starting
            and step.written.columns is not None
            and not any(v in setup.artificials for v in step.shown)
        ):
            costs[Goal.INFEASIBILITY] = infeasibilities(step.truth, setup)
        if self._changed is not None and (is_starting or step.written.columns is None):
            costs[Goal.MODIFIED] = self._changed
        return Sheet(rows, costs, {goal: priced(cost, rows) for goal, cost in costs.items()})

    def driven(self, step: Step) -> Dictionary:
        """The true dictionary, under the objective that its pivots serve.

        Unless the step shows otherwise, that is first to be rid of the artificial variables, and
        then the problem's own. One that has left the basis stays out.
        """
        setup, truth, goals = self._setup, step.truth, step.goals
        own = setup.start.objective
        penalty = Vector.of(dict.fromkeys(setup.artificials, mpq(-truth.sign)))
        if Goal.MODIFIED in goals:
            objective = self._objective(step.sheet.costs[Goal.MODIFIED], "η")
        elif goals == {Goal.ARTIFICIAL}:
            objective = Objective("w", penalty)
        elif Goal.PENALISED in goals and isinstance(self.big_m, mpq):
            objective = self._objective(step.sheet.costs[Goal.PENALISED], own.name)
        else:
            objective = own._replace(penalty=penalty) if setup.artificials else own
        barred = {name: Tag.FIXED for name in setup.artificials if name in truth.tags}
        return truth.with_objective(objective).retagged(barred)

    def objectives(self) -> list[Objective]:
        """Those that a dictionary without artificial variables can have."""
        own = self._setup.start.objective
        return [own] if self._changed is None else [own, self._objective(self._changed, "η")]

    def _objective(self, costs: Costs, name: str) -> Objective:
        """Each variable is written as its distance from an origin, which a dictionary's is not."""
        terms = {v: parts(a)[0] for v, a in costs.items() if v != CONSTANT}
        shift = sum((a * self._setup.origin(v) for v, a in terms.items()), ZERO)
        return Objective(name, Vector.of(terms), -parts(costs.get(CONSTANT, ZERO))[0] - shift)

    def _big_m(self, steps: Sequence[Step]) -> Cost | None:
        """A number for M must account for two entries at least, or a slip could pass for it."""
        margins = [margin for step in steps for margin in step.written.objectives]
        numbers = [a for margin in margins for a in margin.entries.values()]
        numbers += [a or ZERO for s in steps for c in s.written.side_columns for a in c.cells]
        if any(isinstance(number, BigM) for number in numbers):
            return with_m(ZERO, ONE)
        votes = Counter(m for step in steps for m in self._values_of_m(step) if m > 1)
        return next((m for m, count in votes.most_common(1) if count > 1), None)

    def _values_of_m(self, step: Step) -> Iterator[mpq]:
        """What M must be for each entry of a margin to be right, with either sign."""
        own, penalty = (priced(costs, step.sheet.rows) for costs in (self._own, self._artificial))
        for margin in (margin for ways in step.written.margins for margin in ways):
            for name, entry in margin.entries.items():
                size = parts(entry)[0] / (margin.lead or ONE)
                if rate := parts(penalty.get(name, ZERO))[0] * self._setup.start.sign:
                    yield from {
                        (parts(own.get(name, ZERO))[0] - sign * size) / rate for sign in (1, -1)
                    }
                elif name in self._artificial:
                    yield abs(size)

    def _modified(self, steps: Sequence[Step], worked: Worked) -> Costs | None:
        """η as it is first written. A tableau's Phase I may instead negate each improving cost."""
        names = self._setup.names
        for step in steps:
            for margin in step.written.objectives:
                if ETA.fullmatch(margin.name) and step.written.columns is None:
                    terms = {v: a for v, a in margin.entries.items() if v in step.truth.tags}
                    costs = terms | {CONSTANT: -margin.entries[CONSTANT]}
                    # Where a minimum is negated, η is maximised too. Its costs allow dual steps.
                    ways = {step.truth.sign * a > 0 for a in terms.values() if a}
                    is_negated = ways == {True} and not self._setup.layout.shows_bounds
                    return less({}, ONE, costs) if is_negated else costs
        first = next((step for step in steps if step.written.columns is not None), None)
        if first:
            truth = first.truth
            if truth.is_feasible or truth.is_dual_feasible or not worked.mentions(r"\bphase\b|η"):
                return None
            excess = truth.objective_row.listed(truth.improving)
            return less({**self._own, CONSTANT: ZERO}, mpq(2), excess)
        for line, text in worked.sentences:
            if match := re.search(
                r"(?:η|\beta)\s*=([-−+\s\d./]*\w[-−+\s\w./]*?)(?:[,;]|\.?\s*$)", text
            ):
                with suppress(InputError):
                    costs = worked.notation.sum(worked.notation.tokens(match[1], line))
                    return {v: a for v, a in costs.items() if v in names}
        return None


def infeasibilities(truth: Dictionary, setup: Setup) -> dict[str, mpq]:
    """The costs of a sum that must fall to 0: the artificial and the negative variables."""
    costs = {name: ONE for name in truth.basic if name in setup.artificials + setup.hidden}
    return costs | {name: -ONE if gap > 0 else ONE for name, gap in truth.violations.items()}
