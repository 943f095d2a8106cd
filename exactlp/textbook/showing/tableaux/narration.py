"""The reasons for each step, in the words of a tableau course."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from exactlp.arithmetic.big_m import Cost
from exactlp.display.layouts import Tabular
from exactlp.display.style import Amount, Style, series
from exactlp.forms.equations import EquationForm
from exactlp.simplex.ratio import Move, primal_moves
from exactlp.simplex.run import Interim, Step, candidates
from exactlp.status import Status
from exactlp.support.gmp import mpq
from exactlp.textbook.showing.proof import assignment
from exactlp.textbook.showing.tableaux.sheets import drives_out, sheet_of, suited


class TableauNarrator:
    """Explains one step. It says what is true of that step, and knows nothing of the rule."""

    def __init__(self, step: Step, form: EquationForm, layout: Tabular, style: Style) -> None:
        self.step, self.form, self.layout, self.dictionary = step, form, layout, step.dictionary
        self.sheet = sheet_of(step, form)
        self.style = suited(style, form, self.sheet)
        self.objective = self._name(self.sheet.objective)
        self.cost_row = f"the {self.style.math(layout.cost_row(self.style, self.sheet))} row"
        self.improving = _sign_word(layout.cost_sign * self.dictionary.sign)
        """The sign of an entry in that row whose column improves the objective."""

    def sentences(self, previous: Step | None) -> list[str]:
        """A step that follows none, or follows a verdict, is introduced as opening its phase."""
        step, said = self.step, []
        if previous is None or previous.verdict:
            said += self._opening(previous) + self.layout.derivation(self.style, self.sheet)
            if step.kind == "dual" and step.move:
                said.append(
                    f"A dual step divides {self.cost_row} by the negative entries of the leaving "
                    "row, and takes the ratios in absolute value."
                )
        if step.cycle:
            said.append(
                f"Cycling: this is the basis of {step.cycle} steps ago. To escape, Bland's rule "
                "now takes the first candidate, until the objective changes."
            )
        if step.move and drives_out(step, self.form):
            return said + self._driving_out(step.move)
        if step.chosen is not None:
            said += self._primal(step.chosen) if step.kind == "primal" else self._dual(step.chosen)
        return said + self._verdict()

    def _name(self, name: str) -> str:
        return self.style.math(self.style.name(name))

    def _names(self, names: Iterable[str]) -> str:
        return series(map(self._name, names))

    def _number(self, value: Amount) -> str:
        return self.style.math(self.style.amount(value))

    def _opening(self, previous: Step | None) -> list[str]:
        step, style, objective = self.step, self.style, self.dictionary.objective
        if objective.penalty.numerators:
            symbol = self._name(style.big_m)
            return [f"The penalty {symbol} exceeds every number that it is compared with."]
        if step.phase == 2:
            if previous is None and not self.form.artificials:
                return []
            drops = "drops the artificial variables and " if self.form.artificials else ""
            return [f"Phase II {drops}returns to {self.objective}."]
        costs = {name: cost for name, cost in self.sheet.costs.items() if cost}
        goal = style.math(f"{style.name(objective.name)} = {style.sum(costs)}")
        if step.kind == "primal":
            return [f"Phase I minimizes the sum of the artificial variables, {goal}."]
        return [
            "The start is infeasible, and its costs allow no dual step. Phase I changes the sign "
            f"of each {self.improving} entry of the objective's row, which makes it that of {goal}."
        ]

    def _primal(self, entering: str) -> list[str]:
        said, move = [self._entering(entering)], self.step.move
        if move is None:
            limiting = _sign_word(self.layout.entry_sign)
            return [*said, f"Its column has no {limiting} entry, so nothing limits it."]
        ratios = self.sheet.row_ratios or {}
        if not self.layout.shows_ratios:
            pairs = (f"{self._number(ratio)} for {self._name(v)}" for v, ratio in ratios.items())
            said.append(f"The ratio test gives {series(pairs)}.")
        said.append(self._least(ratios, move, f"{self._name(move.leaving)} leaves"))
        if not move.length:
            said.append("The step is degenerate: the basis changes, but the solution does not.")
        return said

    def _entering(self, entering: str) -> str:
        reduced, name = self.sheet.reduced, self._name(entering)
        choices = candidates(self.dictionary, "primal")
        if entering not in choices:
            return f"With 0 in {self.cost_row}, {name} enters without changing {self.objective}."
        entry = self._number(reduced[entering] * self.layout.cost_sign)
        which = _which(
            entering, {j: reduced[j] * self.dictionary.sign for j in choices}, self.improving
        )
        return f"Not optimal: {which} entry of {self.cost_row} is {entry}, so {name} enters."

    def _least(self, ratios: Mapping[str, mpq], move: Move, outcome: str) -> str:
        least, end = self._number(move.length), outcome + self._pivot(move)
        if len(tied := [name for name, ratio in ratios.items() if ratio == move.length]) > 1:
            return f"The least ratio is {least}, for {self._names(tied)}; {end}."
        return f"The least ratio is {least}, so {end}."

    def _pivot(self, move: Move) -> str:
        entry = self.sheet.rows[move.leaving][move.entering] * self.layout.entry_sign
        return f", and the pivot is {self._number(entry)}"

    def _dual(self, leaving: str) -> list[str]:
        sides, move = self.sheet.sides, self.step.move
        sizes = {name: abs(sides[name]) for name in candidates(self.dictionary, "dual")}
        said = (
            f"Not feasible: {_which(leaving, sizes, 'negative')} right-hand side is "
            f"{self._number(sides[leaving])}, so {self._name(leaving)} leaves."
        )
        if move is None:
            return [said, "Its row has no negative entry, so nothing can raise it."]
        ratios = self.sheet.column_ratios or {}
        return [said, self._least(ratios, move, f"{self._name(move.entering)} enters")]

    def _driving_out(self, move: Move) -> list[str]:
        leaving, entering = self._name(move.leaving), self._name(move.entering)
        return [
            f"Now {self.objective} is 0, but the artificial variable {leaving} is still basic.",
            f"Any nonzero entry of its row takes it out: {entering} enters{self._pivot(move)}.",
        ]

    def _verdict(self) -> list[str]:
        step = self.step
        if step.verdict is None:
            return []
        if step.verdict == Interim.FEASIBLE:
            return self._end_of_phase_one()
        said = []
        if step.chosen is None:
            if step.kind == "dual":
                said.append("Feasible: no right-hand side is negative.")
            said.append(f"Optimal: no entry of {self.cost_row} is {self.improving}.")
        if step.verdict == Status.OPTIMAL:
            return said + self._solution()
        if step.verdict == Status.UNBOUNDED:
            return [*said, "So the problem is unbounded."]
        if step.kind == "dual":
            return [*said, "So the problem is infeasible."]
        return said + self._still_positive()

    def _end_of_phase_one(self) -> list[str]:
        if self.step.kind == "dual":
            return ["Feasible: no right-hand side is negative, so Phase I ends."]
        said = [f"Now {self.objective} is 0, so this solution is feasible, and Phase I ends."]
        for equation in self.form.equations:
            if equation.artificial and equation.artificial in self.sheet.rows:
                said.append(
                    f"The {self._name(equation.artificial)} row is 0 outside the artificial "
                    f"columns, so row ({equation.number}) is redundant, and is dropped."
                )
        return said

    def _still_positive(self) -> list[str]:
        """The end of a run in which an artificial variable is not 0."""
        sides, step = self.sheet.sides, self.step
        positive = {name: sides[name] for name in self.form.artificials if sides.get(name)}
        but = f"But the artificial variables are not all 0: {assignment(self.style, positive)}."
        if step.verdict == Interim.UNDECIDED:
            return [but, "So the problem is either infeasible or unbounded, and Phase I decides."]
        return [but, "No column can lower their sum, so the problem is infeasible."]

    def _solution(self) -> list[str]:
        sheet, style, form = self.sheet, self.style, self.form
        values = {name: sheet.sides[name] for name in sheet.costs if name in sheet.sides}
        value = style.math(f"{style.name(sheet.objective)} = {style.amount(sheet.value)}")
        where = f", at {assignment(style, values)}" if values else ""
        said = [f"The solution has {value}{where}; the nonbasic variables are 0."]
        point = form.point(self.dictionary.point)
        if changed := {name: point[name] for name in form.replaced()}:
            said.append(f"In the original variables, that makes {assignment(style, changed)}.")
        if others := [name for name in sheet.costs if self._leads_to_another_optimum(name)]:
            said.append(f"There are other optima: {self.cost_row} has 0 for {self._names(others)}.")
        return said

    def _leads_to_another_optimum(self, name: str) -> bool:
        """Whether a column can enter at no cost, and so change the user's own variables."""
        dictionary = self.dictionary
        if name in self.sheet.rows or self.sheet.reduced[name]:
            return False
        if not all(move.length for move in primal_moves(dictionary, name, 1)):
            return False
        ahead = dictionary.point.plus(1, dictionary.edge(name))
        return self.form.point(ahead) != self.form.point(dictionary.point)


def _sign_word(sign: int) -> str:
    return "positive" if sign > 0 else "negative"


def _which(chosen: str, sizes: Mapping[str, Cost], sign: str) -> str:
    """What singles the chosen one out among the candidates, which all have this sign."""
    if len(sizes) == 1:
        return f"the only {sign}"
    if sizes[chosen] == max(sizes.values()):
        return f"the most {sign}"
    return f"the first {sign}" if chosen == next(iter(sizes)) else f"one {sign}"
