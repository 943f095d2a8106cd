"""A run in dictionaries: as the slides do it, or on the slack form as CLRS does."""

from __future__ import annotations

from collections.abc import Collection, Generator, Iterator
from dataclasses import replace
from functools import partial
from typing import Any

from exactlp.arithmetic.extended import INF, NEG_INF
from exactlp.arithmetic.numbers import rational
from exactlp.certificate.certificate import Certificate
from exactlp.display.layouts import Layout
from exactlp.display.style import Style
from exactlp.errors import InputError
from exactlp.forms.dual_dictionary import DualDictionary
from exactlp.forms.slack import SlackForm, slack_form
from exactlp.forms.text import substitutions
from exactlp.model.problem import Problem
from exactlp.simplex.dictionary import Dictionary
from exactlp.simplex.explicit import ExplicitDictionary
from exactlp.simplex.outcome import outcome_of
from exactlp.simplex.ratio import Move
from exactlp.simplex.rules import Rule
from exactlp.simplex.run import Interim, Kind, Step, run
from exactlp.simplex.system import System
from exactlp.solving.linear import certify
from exactlp.status import Status, Tag
from exactlp.textbook.by_hand import at_basis, choice
from exactlp.textbook.showing.narration import Narrator
from exactlp.textbook.showing.procedure import Page, Procedure
from exactlp.textbook.showing.proof import Paragraph, assignment, proof_in_words
from exactlp.textbook.showing.records import dictionary_record
from exactlp.textbook.showing.script import Script


class Dictionaries(Procedure):
    form: SlackForm | None
    noun = "Dictionary"

    def __init__(
        self,
        problem: Problem,
        layout: Layout,
        method: Kind,
        basis: Collection[str] | None,
        at_upper: Collection[str],
    ) -> None:
        self.problem, self._layout, self._method = problem, layout, method
        self.form = slack_form(problem) if layout.needs_slack_form else None
        start = self.form.dictionary() if self.form else ExplicitDictionary.initial(System(problem))
        self._start, self._from_slacks = at_basis(start, basis, at_upper), basis is None

    def steps(self, rule: Rule, script: Script) -> Iterator[Step]:
        start, method = self._start, self._method
        if self.form and method == "primal" and self._from_slacks and not start.is_feasible:
            basis = yield from _auxiliary(self.form, rule, script)
            if basis is None:
                return
            start = at_basis(start, basis)
        yield from run(start, method, rule, script=partial(script.take, choice))

    def certificate(self, last: Step) -> Certificate:
        return proof_of(last, self.form)

    def preface(self, style: Style) -> Page:
        problem, form = self.problem, self.form
        said: list[Paragraph] = []
        if form and form.standard != problem:
            said.append(
                "The dictionaries are those of the standard form. "
                + " ".join(substitutions(form, style))
            )
        elif free := [v.name for v in problem.variables if v.lower is NEG_INF and v.upper is INF]:
            names = ", ".join(style.math(style.name(name)) for name in free)
            said.append(f"Free, and so resting at 0 while nonbasic: {names}.")
        return Page(paragraphs=said)

    def shown(self, step: Step, style: Style) -> Page:
        dictionary = step.dictionary
        grids = [dictionary.tableau(self._layout.name).render(style, *_marked(step))]
        if step.kind == "dual" and dictionary.tags and dictionary.system.crossed is None:
            grids.append(DualDictionary(dictionary, self._layout).tableau().render(style))
        return Page(grids=grids)

    def reasons(self, step: Step, previous: Step | None, style: Style) -> list[str]:
        summary = step.dictionary.tableau(self._layout.name).summary(style)
        return summary + Narrator(step, self._layout, style).sentences(previous)

    def closing(self, certificate: Certificate, style: Style) -> list[Paragraph]:
        return closing(certificate, self.form, style)

    def record(self, step: Step) -> dict[str, Any]:
        return dictionary_record(step.dictionary.tableau(self._layout.name))


def _marked(step: Step) -> tuple[str | None, str | None]:
    """The column and the row to highlight."""
    if step.move:
        return step.move.entering, step.move.leaving
    return step.chosen, step.chosen


def _auxiliary(
    form: SlackForm, rule: Rule, script: Script
) -> Generator[Step, None, tuple[str, ...] | None]:
    """CLRS's Phase I. Returns a feasible basis, if there is one."""
    dictionary = form.auxiliary_dictionary()
    x0 = dictionary.system.variables[0]
    move = script.take(_first_pivot, dictionary) or _first_pivot(dictionary, x0, None)
    yield Step(dictionary, 1, "primal", x0, move)
    by_hand = partial(script.take, choice)
    for step in run(move.apply(dictionary), "primal", rule, script=by_hand, phase=1):
        dictionary = step.dictionary
        if step.move:
            yield step
    if dictionary.objective_value:
        yield Step(dictionary, 1, "primal", verdict=Status.INFEASIBLE)
        return None
    if x0 in dictionary.basic:
        entering = min(dictionary.row(x0).numerators, key=dictionary.system.order.__getitem__)
        move = Move(entering, x0, Tag.LOWER, dictionary.objective_value)
        yield Step(dictionary, 1, "primal", entering, move)
        dictionary = move.apply(dictionary)
    yield Step(dictionary, 1, "primal", verdict=Interim.FEASIBLE)
    return dictionary.basic


def _first_pivot(dictionary: Dictionary, entering: str | None, leaving: str | None) -> Move:
    """x0 enters in a row that is most negative, which makes all rows feasible."""
    x0, violations = dictionary.system.variables[0], dictionary.violations
    worst = max(violations, key=violations.__getitem__)
    if entering != x0 or violations.get(leaving or worst) != violations[worst]:
        raise InputError(f"Phase I starts with {x0}:{worst}, the most negative")
    return Move(x0, leaving or worst, Tag.LOWER, violations[worst] / dictionary.point.denominator)


def proof_of(last: Step, form: SlackForm | None) -> Certificate:
    """The checked proof that a run's last step gives, about the standard form if there is one."""
    proof = certify(outcome_of(last))
    if form is None:
        return proof
    standard = form.standard
    rows = {slack: row.name for slack, row in zip(form.slacks, standard.rows, strict=True)}
    multipliers = proof.multipliers.renamed(rows).times(-1)
    if last.verdict == Status.INFEASIBLE:  # The auxiliary optimum, which is negative, proves it.
        proof = Certificate(standard, Status.INFEASIBLE, multipliers=multipliers)
    else:
        proof = replace(proof, problem=standard, multipliers=multipliers)
    proof.check()
    return proof


def closing(certificate: Certificate, form: SlackForm | None, style: Style) -> list[Paragraph]:
    """The proof and, if that is about a standard form, what it means for the original."""
    paragraphs = proof_in_words(certificate, style)
    if form and certificate.objective is not None and form.standard != form.original:
        point = form.back(certificate.point.listed(form.standard.bounds.names))
        value = style.math(style.number(form.sign * certificate.objective))
        where = assignment(style, {name: rational(a) for name, a in point.items()})
        paragraphs.append(
            f"So the original problem has the {form.original.sense}imum {value}, at {where}."
        )
    return paragraphs
