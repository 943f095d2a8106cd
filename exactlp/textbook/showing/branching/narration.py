"""Each node in words, and the whole tree as an outline."""

from __future__ import annotations

from collections.abc import Sequence

from exactlp.arithmetic.numbers import floor_to, rational
from exactlp.certificate.certificate import Certificate
from exactlp.display.spelling import unused
from exactlp.display.style import Style, series
from exactlp.model.problem import Problem
from exactlp.solving.integer import NodeOutcome, Restriction, Visit, objective_step
from exactlp.support.gmp import mpq
from exactlp.textbook.showing.proof import AlignedMath, Paragraph, assignment, integer_answer

OUTCOMES = {
    NodeOutcome.BRANCHED: "",
    NodeOutcome.INCUMBENT: "integer",
    NodeOutcome.PRUNED: "no better",
    NodeOutcome.INFEASIBLE: "infeasible",
    NodeOutcome.UNBOUNDED: "unbounded",
}
_ANY_POINT = "What is left is a search for any integer point"


def objective_name(problem: Problem) -> str:
    return unused(["z", "Z", "ζ"], problem.bounds.names)


def restriction_text(style: Style, restriction: Restriction) -> str:
    name, relation, limit = restriction
    return f"{style.name(name)} {relation} {style.number(mpq(limit))}"


class TreeNarrator:
    def __init__(self, problem: Problem, visits: Sequence[Visit], style: Style) -> None:
        self._problem, self._visits, self._style = problem, visits, style
        self._z = objective_name(problem)

    def sentences(self, visit: Visit) -> list[Paragraph]:
        said: list[Paragraph] = []
        if visit.parent is not None:
            tightest = [*{(r.variable, r.relation): r for r in visit.restrictions}.values()]
            said.append(f"This branch of node {visit.parent} has {self._all(tightest)}.")
        if visit.outcome == NodeOutcome.UNBOUNDED:
            return ["The relaxation is unbounded, so the problem is too if it has a point at all."]
        if visit.values is None:
            return [*said, "The relaxation is infeasible, so the branch is closed."]
        point = assignment(self._style, visit.values)
        optimum = f"{self._problem.sense}imum {self._is(visit.objective)}"
        said.append(f"The relaxation has its {optimum}, at {point}.")
        if visit.outcome == NodeOutcome.INCUMBENT:
            return [*said, "That is the best integer point so far, and it closes the branch."]
        if visit.outcome == NodeOutcome.PRUNED:
            return [*said, self._no_better(visit)]
        down, up = (self._all([branch]) for branch in visit.branches)
        name = self._style.math(self._style.name(visit.branches[0].variable))
        return [*said, f"But {name} must be an integer, so either {down} or {up}."]

    def _all(self, restrictions: Sequence[Restriction]) -> str:
        return series(self._style.math(restriction_text(self._style, r)) for r in restrictions)

    def _is(self, value: mpq | None) -> str:
        style = self._style
        return style.math(f"{style.name(self._z)} = {style.number(rational(value))}")

    def _no_better(self, visit: Visit) -> str:
        problem, style = self._problem, self._style
        closed = f"no better than {self._is(visit.best)}, so the branch is closed."
        if problem.sign * (rational(visit.objective) - rational(visit.best)) <= 0:
            return f"That is {closed}"
        step, goal = objective_step(problem), rational(visit.objective) - problem.constant
        reach = problem.sign * floor_to(problem.sign * goal, step) + problem.constant
        unit, most = (style.math(style.number(number)) for number in (step, reach))
        return (
            f"Among integer points the objective moves in steps of {unit}, so it reaches {most} at "
            f"best. That is {closed}"
        )

    def outline(self) -> AlignedMath:
        style, cells = self._style, []
        for visit in self._visits:
            own = [restriction_text(style, r) for r in visit.restrictions[-1:]]
            value = "" if visit.objective is None else style.number(visit.objective)
            cells.append(
                [
                    style.twigs(self._twigs(visit)) + " ".join([f"{visit.number}:", *own]),
                    style.label("  "),
                    value and f"{style.name(self._z)} = {value}",
                    style.label("  "),
                    style.label(OUTCOMES[visit.outcome]),
                ]
            )
        return AlignedMath(style.grid(cells, "lllll"))

    def _twigs(self, visit: Visit) -> str:
        """A lower branch has the upper one still to come."""
        have_more = [restriction.relation == "≤" for restriction in visit.restrictions]
        above = ["│  " if has_more else "   " for has_more in have_more[:-1]]
        return "".join(above + ["├─ " if has_more else "└─ " for has_more in have_more[-1:]])

    def closing(self, certificate: Certificate) -> list[Paragraph]:
        is_searched = self._visits[0].outcome != NodeOutcome.UNBOUNDED
        why = "Every branch is closed" if is_searched else _ANY_POINT
        return integer_answer(why, certificate, self._style)
