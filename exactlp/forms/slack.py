"""Slack form, in CLRS's sense: standard form with s = b − Ax, s ≥ 0."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from exactlp.arithmetic.extended import INF, Infinity
from exactlp.arithmetic.numbers import ONE, ZERO, fraction, rational
from exactlp.display.spelling import free_stem
from exactlp.forms.standard import Form, Inequality, capped, is_numbered, negated, standard_form
from exactlp.model.names import Namer, numbered
from exactlp.model.problem import Problem, Row, Variable
from exactlp.simplex.dictionary import Dictionary
from exactlp.simplex.explicit import ExplicitDictionary
from exactlp.simplex.system import System
from exactlp.status import Tag


@dataclass(frozen=True, eq=False)
class SlackForm(Form):
    """`problem` has the equations Ax + s = b of `standard`, with the variables s named `slacks`."""

    standard: Problem
    slacks: tuple[str, ...]

    @cached_property
    def shifted(self) -> Problem:
        """The rows as −Ax ≥ −b, so that each slack s is its row's distance from its bound."""
        pairs = zip(self.standard.rows, self.slacks, strict=True)
        rows = [negated(row)._replace(name=slack) for row, slack in pairs]
        return self.standard.replace(rows=rows)

    def dictionary(self) -> Dictionary:
        """The first dictionary, whose objective is CLRS's z unless that name is in use."""
        return self._start(self.shifted)

    def auxiliary_dictionary(self) -> Dictionary:
        """The first dictionary of CLRS's Phase I: maximise −x0 subject to Ax − x0 ≤ b."""
        extra = Namer(v.name for v in self.problem.variables).fresh("x0")
        variables = [Variable(extra, -ONE, ZERO, INF)]
        variables += [v._replace(cost=ZERO) for v in self.standard.variables]
        rows = [row._replace(terms={**row.terms, extra: ONE}) for row in self.shifted.rows]
        return self._start(
            self.shifted.replace(sense="max", variables=variables, rows=rows, constant=0)
        )

    def _start(self, problem: Problem) -> Dictionary:
        start = ExplicitDictionary.initial(System(problem))
        namer = Namer([*start.system.bounds, *System(self.original).bounds])
        return start.with_objective(
            start.objective._replace(name=namer.fresh("ζ" if "z" in namer else "z"))
        )

    def lines(self) -> dict[Inequality, str]:
        limits = [
            Inequality("row", row.name, tag)
            for row in self.original.rows
            for tag, end in ((Tag.UPPER, row.upper), (Tag.LOWER, row.lower))
            if not isinstance(end, Infinity)
        ]
        limits += [Inequality("variable", name, Tag.UPPER) for name in capped(self.original)]
        pairs = zip(limits, self.slacks, strict=True)
        return super().lines() | {limit: f"{slack} = 0" for limit, slack in pairs}

    def matrix(self) -> tuple[list[str], list[list[Fraction]], list[Fraction], list[Fraction]]:
        """The column names, [I|A], b and the costs. The first m columns are the basis."""
        costs = {v.name: v.cost for v in self.problem.variables}
        names = [*self.slacks, *(v.name for v in self.standard.variables)]
        rows = [
            [fraction(row.terms.get(name, ZERO)) for name in names] for row in self.problem.rows
        ]
        sides = [fraction(rational(row.upper)) for row in self.problem.rows]
        return names, rows, sides, [fraction(costs[name]) for name in names]


def slack_form(problem: Problem) -> SlackForm:
    """Convert to standard form and add slacks: xₙ₊₁, … after variables x1 … xₙ, else s1, s2, …"""
    problem.require_continuous("the slack form")
    form = standard_form(problem)
    standard = form.problem
    n, m = len(standard.variables), len(standard.rows)
    if is_numbered(standard):
        slacks = numbered("x", n + m)[n:]
    else:
        slacks = numbered(free_stem("swr", standard.bounds.names), m)
    equations = standard.replace(
        variables=[*standard.variables, *(Variable(slack, ZERO, ZERO, INF) for slack in slacks)],
        rows=[
            Row(row.name, row.upper, row.upper, {slack: ONE, **row.terms})
            for row, slack in zip(standard.rows, slacks, strict=True)
        ],
    )
    stages = (*form.stages, ("Give each row a slack variable.", equations))
    return SlackForm(problem, equations, form.sign, form.substitution, stages, standard, slacks)
