"""Whatever can show itself in pages: as text, Markdown, LaTeX, a web page, or in a notebook."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator
from typing import Any

from exactlp.display.style import Style
from exactlp.model.problem import Problem
from exactlp.support.gmp import mpq
from exactlp.textbook.showing.procedure import Page


class Story(ABC):
    problem: Problem
    subject: str
    """The title, if the problem has no name."""

    @abstractmethod
    def preface(self, style: Style) -> Page:
        """What a reader should know first. A page without a heading holds mere remarks."""

    @abstractmethod
    def pages(self, style: Style) -> Iterator[Page]:
        """A page for each step, and a last one for the proof."""

    @abstractmethod
    def pictures(self) -> list[str]:
        """As SVG. Parts that belong to one step have its number in `data-step`."""

    @abstractmethod
    def point(self) -> dict[str, mpq]:
        """Where the story ends, in the user's own variables."""

    @abstractmethod
    def records(self) -> list[dict[str, Any]]:
        """The steps for JSON."""
