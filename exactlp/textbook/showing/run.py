"""A run of the simplex method as a story: its pages, its picture and its records."""

from __future__ import annotations

from collections.abc import Iterator

from exactlp.display.style import Style
from exactlp.simplex.run import Step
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

    def __repr__(self) -> str:
        return f"<Run in the {self.layout} layout; print it for the transcript>"
