"""Gomory's method: solve the relaxation, cut its optimum off, and go on by dual steps."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace

from exactlp.arithmetic.extended import INF
from exactlp.arithmetic.numbers import ONE, ZERO, rational
from exactlp.certificate.certificate import Certificate
from exactlp.checker import require
from exactlp.display.layouts import Tabular
from exactlp.display.style import Style
from exactlp.forms.equations import Equation, EquationForm
from exactlp.forms.standard import Inequality, with_whole_bounds
from exactlp.linalg.vector import Vector
from exactlp.model.expression import Expression
from exactlp.model.problem import Problem, Row, Variable
from exactlp.simplex.dictionary import Dictionary
from exactlp.simplex.rules import Rule
from exactlp.simplex.run import Interim, Kind, Step
from exactlp.solving.solve import certificate_for
from exactlp.status import Status, Tag
from exactlp.support.gmp import mpq
from exactlp.support.watch import LimitError
from exactlp.textbook.gomory import fractional_cut, is_whole, mixed_cut
from exactlp.textbook.showing.procedure import Page
from exactlp.textbook.showing.proof import Paragraph, integer_answer
from exactlp.textbook.showing.script import Script
from exactlp.textbook.showing.tableaux.cut_narration import CutNarrator, SourceRow
from exactlp.textbook.showing.tableaux.starts import Start, dictionary_of, plain
from exactlp.textbook.showing.tableaux.tableaux import Tableaux

MOST_CUTS = 30


class Cuts(Tableaux):
    """Each cut is one more equation, whose slack starts in the basis with a negative value."""

    def __init__(
        self,
        problem: Problem,
        layout: Tabular,
        method: Kind,
        start: Start | None,
        basis: Collection[str] | None,
    ) -> None:
        relaxation = with_whole_bounds(problem).replace(integers=())
        super().__init__(relaxation, layout, method, start, basis)
        self.problem, substitution = problem, self.form.substitution
        self._integers = [new for name in problem.integers for new in substitution[name].terms]

    def steps(self, rule: Rule, script: Script) -> Iterator[Step]:
        script.waits_at_optimum = True
        run = super().steps(rule, script)
        for _ in range(MOST_CUTS + 1):
            for step in run:
                source = self._source(step) if step.verdict == Status.OPTIMAL else None
                yield step if source is None else step._replace(verdict=Interim.FRACTIONAL)
            if source is None:
                return
            run = plain(self._with_cut(step, source), "dual", rule, script)
        raise LimitError(f"{MOST_CUTS} cuts have not sufficed; leave --cuts out to see the tree")

    def _source(self, step: Step) -> SourceRow | None:
        """The row of the integer variable that has the largest fractional part, if any has one."""
        dictionary, form = step.dictionary, self.form_at(step)
        rows = [name for name in dictionary.basic if name in self._integers]
        name = max(rows, key=lambda v: dictionary.point.at(v) % 1, default="")
        if not (side := dictionary.point.at(name)) % 1:
            return None
        row = dictionary.row(name)
        entries = {v: -row.at(v) for v in form.problem.bounds.names if row.at(v)}
        whole = self._whole(form)
        is_pure = whole.issuperset(entries)
        cut = fractional_cut(entries, side) if is_pure else mixed_cut(entries, side, whole)
        return SourceRow(name, side, cut, is_pure, _next_slack(form))

    def _whole(self, form: EquationForm) -> set[str]:
        """The integer variables, and the slacks that are integers with them."""
        slacks = _slacks(form).items()
        integers = self._integers
        return {*integers, *(s for s, f in slacks if is_whole(f.terms, f.constant, integers))}

    def _with_cut(self, step: Step, source: SourceRow) -> Dictionary:
        """Any artificial variables of the Big-M method are dropped, as they are all 0."""
        form, slack, (terms, side) = self.form_at(step), source.slack, source.cut.times(-ONE)
        old = step.dictionary
        kept = [row for row in form.problem.rows if row.name in old.system.problem.sides.positions]
        problem = form.problem.replace(
            variables=[*form.problem.variables, Variable(slack, ZERO, ZERO, INF)],
            rows=[*kept, Row(f"b{_next_number(form)}", side, side, {**terms, slack: ONE})],
        )
        if not set(old.basic).isdisjoint(form.artificials):
            raise LimitError("an artificial variable is still basic; use --start two-phase")
        return dictionary_of(problem, [*old.basic, slack], form.objective)

    def form_at(self, step: Step) -> EquationForm:
        form, problem = self.form, step.dictionary.system.problem
        added = [v for v in problem.variables if v.name not in form.augmented.bounds.positions]
        rows = problem.rows[len(problem.rows) - len(added) :]
        equations = [
            Equation(
                int(name[1:]), Inequality("cut", name, Tag.UPPER), terms, rational(side), v.name
            )
            for v, (name, side, _, terms) in zip(added, rows, strict=True)
        ]
        larger = form.problem.replace(
            variables=[*form.problem.variables, *added], rows=[*form.problem.rows, *rows]
        )
        return replace(form, problem=larger, equations=(*form.equations, *equations))

    def cuts(self, before: Step, step: Step) -> dict[str, tuple[Mapping[str, mpq], mpq]]:
        """With a split variable, a cut is no line in the user's variables."""
        substitution = self.form.substitution
        if before.verdict != Interim.FRACTIONAL or any(
            len(e.terms) > 1 for e in substitution.values()
        ):
            return {}
        name, slack = list(_slacks(self.form_at(step)).items())[-1]
        terms, constant = {}, slack.constant
        for old, new in substitution.items():
            ((shifted, sign),) = new.terms.items()
            terms[old] = sign * slack.terms.get(shifted, ZERO)
            constant -= terms[old] * new.constant
        return {name: (terms, constant)}

    def certificate(self, last: Step) -> Certificate:
        """The proof is one by branch and bound, with the last step's point."""
        proof = certificate_for(self.problem)
        if last.verdict == Status.OPTIMAL:
            proof = replace(proof, point=Vector.of(self.original(last.dictionary.point)))
            proof.check()
        elif last.verdict == Status.INFEASIBLE:
            require(proof.claim == Status.INFEASIBLE, "the cuts and the proof disagree")
        return proof

    def preface(self, style: Style) -> Page:
        page = super().preface(style)
        said = "The LP relaxation is solved first, and then its fractional points are cut off."
        return page._replace(paragraphs=[*page.paragraphs, said])

    def reasons(self, step: Step, previous: Step | None, style: Style) -> list[str]:
        narrator = CutNarrator(step, self.form_at(step), self._layout, style)
        source = self._source(step) if step.verdict == Interim.FRACTIONAL else None
        return narrator.with_cut(previous, source)

    def closing(self, certificate: Certificate, style: Style) -> list[Paragraph]:
        is_bounded = certificate.claim != Status.UNBOUNDED
        why = "No cut has removed an integer point" if is_bounded else "There is an integer point"
        return integer_answer(why, certificate, style)


def _next_number(form: EquationForm) -> int:
    return max((equation.number for equation in form.equations), default=0) + 1


def _next_slack(form: EquationForm) -> str:
    """The name for the next cut's slack, in the series of the others."""
    stems = [e.slack.rstrip("0123456789") for e in form.equations if e.slack]
    return form.symbol(f"{stems[0] if stems else 's'}{_next_number(form)}")


def _slacks(form: EquationForm) -> dict[str, Expression]:
    """Each slack in terms of the variables that are no slacks."""
    found: dict[str, Expression] = {}
    for equation in form.equations:
        if slack := equation.slack:
            total = Expression({}, equation.side)
            for name, a in equation.terms.items():
                if name != slack:
                    total -= found.get(name, Expression({name: ONE})) * a
            found[slack] = total / equation.terms[slack]
    return found
