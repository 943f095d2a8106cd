"""One written dictionary beside the true one, and what may truly be said at that point."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property

from exactlp.arithmetic.big_m import parts
from exactlp.arithmetic.numbers import ONE, ZERO
from exactlp.formats.textbook import CONSTANT
from exactlp.simplex.ratio import moves_for
from exactlp.support.gmp import mpq
from exactlp.textbook.verifying.faults import Number
from exactlp.textbook.verifying.following import Meaning, Step
from exactlp.textbook.verifying.sentences.transcripts import TranscriptSentences, TranscriptWriter
from exactlp.textbook.verifying.setup import Setup
from exactlp.textbook.verifying.sheet import MAIN, Goal, less, priced
from exactlp.textbook.verifying.written import Costs

GOAL = "objective value"
"""What a sentence means where it speaks of the optimum in words. No variable is called so."""


class Stage:
    """`first` is the work's first step."""

    goal = GOAL

    def __init__(
        self,
        step: Step,
        first: Step,
        setup: Setup,
        objective_names: list[str],
        transcriber: TranscriptWriter,
    ) -> None:
        self.step, self.setup, self.objective_names = step, setup, objective_names
        self.written, self.truth, self._first = step.written, step.truth, first
        self.variables = [variable.name for variable in setup.problem.variables]
        self.transcript = TranscriptSentences(transcriber.sentences(step.truth, step.basis))

    @cached_property
    def names(self) -> set[str]:
        return {*self.values, *self.variables}

    @cached_property
    def vectors(self) -> dict[str, list[list[str]]]:
        """What a tuple may list, bare or as `x`: the variables, or those and the slacks."""
        names = self.setup.names
        real = [name for name in names if name not in self.setup.artificials]
        both = [self._as_listed(), sorted(real, key=self._place), sorted(names, key=self._place)]
        return {"": both, "x": both, "X": both}

    def _as_listed(self) -> list[str]:
        """The variables by their indices or, if they have none, as the first step lists them."""
        if any(name[-1].isdecimal() for name in self.variables):
            return self.variables
        written = self._first.written
        for names in written.columns or [], *(row.entries for row in written.rows):
            if set(names) >= set(self.variables):
                return [name for name in names if name in self.variables]
        return self.variables

    def _place(self, name: str) -> int:
        columns = self._first.written.columns or []
        is_full = set(columns) >= set(self._first.basics)
        return columns.index(name) if is_full and name in columns else len(columns)

    @cached_property
    def numbers(self) -> set[Number]:
        """The magnitudes that a sentence may quote from here."""
        sheet, truth = self.step.sheet, self.truth
        shown: list[Number] = [*self.values.values(), *self.ratios(self, least=False)]
        shown += self._quotients()
        shown += [end for ends in truth.system.bounds.values() for end in ends]
        for row in *sheet.rows.values(), *sheet.costs.values(), *sheet.reduced.values():
            shown += row.values()
        shown += [a for row in self.written.rows for a in row.entries.values()]
        shown += [a for margin in self.written.objectives for a in margin.entries.values()]
        return {max(number, -number) for number in shown}

    def _quotients(self) -> list[mpq]:
        """The ratios toward the next step, those of rows that set no limit too."""
        entering, rows = self.step.entering or "", self.step.sheet.rows.values()
        return [row.get(CONSTANT, ZERO) / row[entering] for row in rows if row.get(entering)]

    @property
    def pivot(self) -> list[mpq]:
        """The size of the pivot that follows, if one does: in the row as written, and unscaled."""
        step = self.step
        if step.entering is None or step.leaving not in step.basics:
            return []
        size = abs(step.sheet.rows[step.leaving].get(step.entering, ZERO))
        return [size * abs(step.scales[step.basics.index(step.leaving)]), size]

    def ratios(self, following: Stage, least: bool) -> list[mpq]:
        """Those of the ratio test toward the next stage or, if there is none, of any test."""
        truth = self.truth
        options = [*truth.improving, *truth.violations]
        changed = set(truth.basic) ^ set(following.truth.basic)
        tests = [moves_for(truth, name) for name in options if name in changed or not changed]
        lengths = [[move.length for move in moves] for moves in tests if moves]
        return [min(test) for test in lengths] if least else [r for test in lengths for r in test]

    @cached_property
    def functions(self) -> dict[str, Costs]:
        """Each name as a function of the nonbasic variables. Of an objective, it is without M."""
        step, setup = self.step, self.setup
        own = step.sheet.reduced[Goal.OWN]
        functions = dict.fromkeys([GOAL, "f", "F", *self.objective_names], own)
        if setup.problem.sense == "min":  # It may be turned into max z' = −z.
            functions |= {f"{name}'": less({}, ONE, own) for name in self.objective_names}
        if Goal.ARTIFICIAL in step.sheet.reduced:
            functions |= dict.fromkeys("wW", step.sheet.reduced[Goal.ARTIFICIAL])
        for name, new in setup.substitution.items():
            functions[name] = priced({**new.terms, CONSTANT: -new.constant}, step.sheet.rows)
        functions |= {name: priced({name: ONE}, step.sheet.rows) for name in setup.names}
        for name, sign, meaning in self._objective_rows():
            functions[name] = less({}, mpq(-sign), step.sheet.reduced[meaning.goal or Goal.OWN])
        return functions

    def _objective_rows(self) -> Iterator[tuple[str, int, Meaning]]:
        """The names that margins give to objectives, each with the sign that it has.

        A mere label does not turn the problem's z into its negative, as an equation does.
        """
        for meaning in self.step.objectives:
            margin = meaning.margin
            if margin is None or not re.fullmatch(r"-?[^\W\d][\w']*(?<![jJ])", margin.name):
                continue
            name, sign = margin.name.removeprefix("-"), meaning.signs[1] or 1
            if margin.lead is None and name != margin.name:
                sign = -sign
            is_fixed = margin.lead is None and name in self.objective_names
            if name not in self.setup.names and not (is_fixed and meaning.goal in MAIN):
                yield name, sign, meaning

    @cached_property
    def values(self) -> dict[str, mpq]:
        """The value of each variable as the step shows it, and of the objective's names."""
        return {name: self.setup.evaluate(f, self.truth) for name, f in self.functions.items()}

    @cached_property
    def written_values(self) -> dict[str, mpq]:
        """The same values by the writer's own numbers."""
        step, stated = self.step, {}
        for row, basic, scale in zip(step.written.rows, step.basics, step.scales, strict=True):
            stated[basic] = (
                row.entries.get(CONSTANT, ZERO) / scale if row.value is None else row.value
            )
        signs = {id(meaning): (name, sign) for name, sign, meaning in self._objective_rows()}
        for meaning in step.objectives:
            if meaning.margin and CONSTANT in meaning.numbers:
                value = -parts(meaning.numbers[CONSTANT])[0]
                if meaning.margin.value is not None:
                    value = meaning.margin.value * meaning.signs[1]
                if meaning.goal in MAIN:
                    stated |= dict.fromkeys([GOAL, *self.objective_names], value)
                name, sign = signs.get(id(meaning), ("", 1))
                stated[name] = sign * value
        return stated

    def is_objective(self, functions: Sequence[Costs]) -> bool:
        """Whether these are all the same one of the objectives, or of their negatives."""
        rows = self.step.sheet.rows
        if not all(function.keys() <= {CONSTANT, *self.functions} for function in functions):
            return False
        artificial: Costs = dict.fromkeys(self.setup.artificials, ONE)
        costs = [*self._first.sheet.costs.values(), *([artificial] if artificial else [])]
        goals = [*self.step.sheet.reduced.values(), *(priced(c, rows) for c in costs)]
        ours, *others = map(self._substituted, functions)
        named = {name for function in functions for name in function}
        dropped = set(self.setup.artificials) - named - set(self.step.basics)

        def agree(one: Costs, sign: int, other: Costs) -> bool:
            return dropped.issuperset(less(one, mpq(sign), other))

        is_one = all(agree(ours, 1, other) for other in others)
        return is_one and any(agree(ours, s, goal) for goal in goals for s in (1, -1))

    def names_own_objective(self, name: str) -> bool:
        own = self.step.sheet.reduced[Goal.OWN]
        function = self.functions.get(name)
        return name not in self.setup.names and function in (own, less({}, ONE, own))

    def _substituted(self, function: Costs) -> Costs:
        total: Costs = {CONSTANT: function.get(CONSTANT, ZERO)}
        for name, a in function.items():
            if name != CONSTANT:
                total = less(total, -a, self.functions[name])
        return total

    def define(self, name: str, total: Costs) -> None:
        """Let a name stand for a sum, unless the problem or this step has its own use for it."""
        own = {*self.objective_names, *self.setup.names, *(n for n, *_ in self._objective_rows())}
        if name not in own and total.keys() <= {CONSTANT, *self.functions}:
            function = self._substituted({**total, CONSTANT: -total.get(CONSTANT, ZERO)})
            self.functions[name] = function
            self.values[name] = self.setup.evaluate(function, self.truth)
            self.names.add(name)

    def value_of(self, total: Mapping[str, mpq]) -> mpq | None:
        values = {CONSTANT: ONE, **self.values}
        if not total.keys() <= values.keys():
            return None
        return sum((a * values[name] for name, a in total.items()), ZERO)

    def is_priced_out(self, names: Iterable[str]) -> bool:
        """Whether these variables are all nonbasic."""
        return all(name in self.truth.tags for name in names)

    @property
    def prices(self) -> list[mpq]:
        """The size of each slack's entry in the objective's row."""
        row = self.truth.with_objective(self.setup.start.objective).objective_row
        return [abs(row.at(name)) for name in self.setup.start.basic]
