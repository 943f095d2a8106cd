"""What differs from one kind of course to another, around the one simplex method."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from exactlp.certificate.certificate import Certificate
from exactlp.display.style import Style
from exactlp.forms.standard import Form
from exactlp.linalg.vector import Vector
from exactlp.model.problem import Problem
from exactlp.simplex.rules import Rule
from exactlp.simplex.run import Step
from exactlp.support.gmp import mpq
from exactlp.textbook.showing.proof import Paragraph
from exactlp.textbook.showing.script import Script


class Page(NamedTuple):
    """A heading, then a dictionary and perhaps its dual, or ruled tables, and then paragraphs."""

    heading: str = ""
    grids: Sequence[str] = ()
    tables: Sequence[str] = ()
    paragraphs: Sequence[Paragraph] = ()


class Procedure(ABC):
    """How a run is set up and started, and how it is shown and proved."""

    problem: Problem
    form: Form | None
    """The form of the problem whose dictionaries these are, if it is not the problem itself."""
    noun: str
    """What a heading calls one step."""

    @abstractmethod
    def steps(self, rule: Rule, script: Script) -> Iterator[Step]:
        """The whole run."""

    @abstractmethod
    def certificate(self, last: Step) -> Certificate:
        """The checked proof that the last step gives."""

    @abstractmethod
    def preface(self, style: Style) -> Page:
        """What a reader should know first. A page without a heading holds mere remarks."""

    @abstractmethod
    def shown(self, step: Step, style: Style) -> Page:
        """A step's numbers, without heading or reasons. The step may lack both move and verdict."""

    @abstractmethod
    def reasons(self, step: Step, previous: Step | None, style: Style) -> list[str]:
        """The sentences below those numbers."""

    @abstractmethod
    def closing(self, certificate: Certificate, style: Style) -> list[Paragraph]:
        """The proof in words."""

    @abstractmethod
    def record(self, step: Step) -> dict[str, Any]:
        """A step's numbers for JSON."""

    def cuts(self, before: Step, step: Step) -> dict[str, tuple[Mapping[str, mpq], mpq]]:  # noqa: ARG002
        """The slack of any cut that a step adds, as terms in the user's variables and a number."""
        return {}

    def original(self, point: Vector) -> dict[str, mpq]:
        """A dictionary's point in the user's own variables."""
        if self.form is None:
            return point.listed(self.problem.bounds.names)
        return self.form.point(point)
