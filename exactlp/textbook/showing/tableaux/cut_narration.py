"""What is said of a tableau in Gomory's method, beyond what is said of any."""

from __future__ import annotations

from typing import NamedTuple

from exactlp.arithmetic.numbers import ONE
from exactlp.simplex.run import Interim, Step
from exactlp.status import Status
from exactlp.support.gmp import mpq
from exactlp.textbook.gomory import GomoryCut
from exactlp.textbook.showing.tableaux.narration import TableauNarrator


class SourceRow(NamedTuple):
    """An integer variable with a fractional value, the cut from its row, and that cut's slack."""

    name: str
    value: mpq
    cut: GomoryCut
    is_pure: bool
    slack: str


class CutNarrator(TableauNarrator):
    def with_cut(self, previous: Step | None, source: SourceRow | None) -> list[str]:
        """`source` is that of the cut which follows this step, if one does."""
        if previous is not None and previous.verdict == Interim.FRACTIONAL:
            previous = previous._replace(verdict=None)
        if source is not None:
            self.step = self.step._replace(verdict=Status.OPTIMAL)
        said = self.sentences(previous)
        if self.step.verdict == Status.UNBOUNDED:
            said[-1] = "So the LP relaxation has no bound."
        return said if source is None else said + self._cut(source)

    def _cut(self, source: SourceRow) -> list[str]:
        style, (name, value, cut, is_pure, slack) = self.style, source
        stated = style.math(f"{style.name(name)} = {style.number(value)}")
        inequality = style.math(f"{style.sum(cut.terms)} ≥ {style.number(cut.side)}")
        terms, side = cut.times(-ONE)
        row = style.math(f"{style.sum({**terms, slack: ONE})} = {style.number(side)}")
        if is_pure:
            how = "The fractional parts of its row give the cut"
        else:
            how = "Its row has a variable that need not be an integer, so it gives the mixed cut"
        return [
            f"But {stated} is no integer. {how} {inequality}.",
            f"With the slack {style.math(style.name(slack))}, that is the new row {row}.",
        ]

    def _leads_to_another_optimum(self, name: str) -> bool:  # noqa: ARG002
        return False  # Another vertex need not be an integer point.
