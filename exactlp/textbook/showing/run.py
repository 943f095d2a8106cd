"""A run of the simplex method as a story: its pages, its picture and its records."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from exactlp.display.style import Style
from exactlp.simplex.run import Step
from exactlp.support.gmp import mpq
from exactlp.textbook.showing.picture import picture
from exactlp.textbook.showing.plane import can_draw
from exactlp.textbook.showing.procedure import Page
from exactlp.textbook.showing.saving import Shown
from exactlp.textbook.showing.trace import Trace


class Run(Trace, Shown):
    """A sequence of steps. Printing it gives the transcript."""

    subject = "The simplex method"

    def preface(self, style: Style) -> Page:
        return self.procedure.preface(style)

    def pages(self, style: Style) -> Iterator[Page]:
        procedure = self.procedure
        previous: Step | None = None
        has_phases = False
        for number, step in enumerate(self, 1):
            has_phases = has_phases or step.phase == 1
            heading = f"{procedure.noun} {number}"
            if has_phases:
                heading += ", Phase I" if step.phase == 1 else ", Phase II"
            reasons = procedure.reasons(step, previous, style)
            yield procedure.shown(step, style)._replace(heading=heading, paragraphs=reasons)
            previous = step
        yield Page("Proof", paragraphs=procedure.closing(self.certificate, style))

    def pictures(self) -> list[str]:
        return [picture(self)] if can_draw(self.problem) else []

    def point(self) -> dict[str, mpq]:
        return self.procedure.original(self[-1].dictionary.point)

    def records(self) -> list[dict[str, Any]]:
        return list(map(self._record, self))

    def _record(self, step: Step) -> dict[str, Any]:
        record = {"phase": step.phase, "kind": step.kind, **self.procedure.record(step)}
        if step.cycle:
            record["cycle"] = step.cycle
        if step.move:
            return record | {"entering": step.move.entering, "leaving": step.move.leaving}
        return record | {"verdict": step.verdict}

    def __repr__(self) -> str:
        return f"<Run in the {self.layout} layout; print it for the transcript>"
