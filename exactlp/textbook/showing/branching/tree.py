"""The search for an integer optimum, node by node."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any, overload

from exactlp.arithmetic.numerals import exact
from exactlp.certificate.certificate import Certificate
from exactlp.display.style import Style
from exactlp.errors import counted
from exactlp.model.problem import Problem
from exactlp.simplex.rules import Rule
from exactlp.solving.integer import NodeOutcome, Visit, plain_search
from exactlp.solving.solve import solve_or_raise
from exactlp.status import Status
from exactlp.support.gmp import mpq
from exactlp.textbook.showing.branching.narration import TreeNarrator
from exactlp.textbook.showing.branching.pictures import plane_picture, tree_picture
from exactlp.textbook.showing.plane import can_draw
from exactlp.textbook.showing.procedure import Page
from exactlp.textbook.showing.saving import Shown


class Tree(Shown, Sequence[Visit]):
    """The nodes of branch and bound, in the order of their numbers."""

    subject = "Branch and bound"
    certificate: Certificate
    """The checked proof of the answer."""

    def __init__(self, problem: Problem, method: str, rule: Rule) -> None:
        self.problem = problem
        if solve_or_raise(problem.replace(integers=()), method, rule).status != Status.UNBOUNDED:
            self._visits, self.certificate = plain_search(problem, method, rule)
        elif proof := solve_or_raise(problem, method, rule).certificate:
            self._visits, self.certificate = [Visit(1, None, (), NodeOutcome.UNBOUNDED)], proof

    def __len__(self) -> int:
        return len(self._visits)

    @overload
    def __getitem__(self, index: int) -> Visit: ...
    @overload
    def __getitem__(self, index: slice) -> list[Visit]: ...
    def __getitem__(self, index: int | slice) -> Visit | list[Visit]:
        return self._visits[index]

    def preface(self, style: Style) -> Page:  # noqa: ARG002
        return Page(
            paragraphs=[
                "Each node solves the LP relaxation under its own restrictions.",
                "The most fractional variable is branched on, and the lower branch comes first.",
            ]
        )

    def pages(self, style: Style) -> Iterator[Page]:
        narrator = TreeNarrator(self.problem, self._visits, style)
        for visit in self:
            yield Page(f"Node {visit.number}", paragraphs=narrator.sentences(visit))
        yield Page("The tree", paragraphs=[narrator.outline(), *narrator.closing(self.certificate)])

    def pictures(self) -> list[str]:
        plane = [plane_picture(self.problem, self._visits)] if can_draw(self.problem) else []
        return [tree_picture(self.problem, self._visits), *plane]

    def point(self) -> dict[str, mpq]:
        return self.certificate.point.listed(self.problem.bounds.names)

    def records(self) -> list[dict[str, Any]]:
        return [
            {
                "node": visit.number,
                "parent": visit.parent,
                "restrictions": [
                    {"variable": name, "upper" if relation == "≤" else "lower": str(limit)}
                    for name, relation, limit in visit.restrictions
                ],
                "outcome": visit.outcome,
                "objective": None if visit.objective is None else exact(visit.objective),
                "values": visit.values and {name: exact(a) for name, a in visit.values.items()},
            }
            for visit in self
        ]

    def __repr__(self) -> str:
        return f"<Tree of {counted(len(self), 'node')}; print it for the transcript>"
