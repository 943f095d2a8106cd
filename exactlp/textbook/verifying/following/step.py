"""A written step beside the true one, and what its margins and side columns can mean."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from exactlp.simplex.dictionary import Dictionary
from exactlp.status import Word
from exactlp.support.frozen import FrozenDict
from exactlp.support.gmp import mpq
from exactlp.textbook.verifying.faults import WrongNumber
from exactlp.textbook.verifying.sheet import Goal, Sheet
from exactlp.textbook.verifying.written import Costs, Margin, Written


class Kind(Word):
    """What a margin or a side column holds."""

    REDUCED = "reduced costs"
    ZJ = "zj"
    COSTS = "costs"
    RATIOS = "ratios"
    VALUES = "values"
    SUMS = "check sums"
    NUMBERING = "numbering"


class Meaning(NamedTuple):
    """One thing that a margin or a side column may be."""

    kind: Kind
    differences: Callable[[Sheet], list[WrongNumber]]
    """Its wrong numbers, if a sheet has the right ones."""
    habits: Mapping[Hashable, Hashable] = {}
    """What it takes for granted about the writer, who is held to one answer for each question."""
    goal: Goal | None = None
    signs: tuple[int, int] = (1, 1)
    """Those of the reduced costs and of the objective's value."""
    is_priced: bool = True
    numbers: Costs = FrozenDict({})
    """The writer's, with the signs and the scale that a sheet has."""
    margin: Margin | None = None


@dataclass
class Step:
    written: Written
    truth: Dictionary
    shown: list[str]
    """The variables that it should have a number for."""
    basics: list[str]
    """The basic variable of each written row, or "" for a row too many."""
    scales: list[mpq]
    """The multiple of the true row that each written one is."""
    sheet: Sheet
    """The true numbers."""
    is_provisional: bool = False
    """Whether it is one of several with the same basis, and so may be half done."""
    entering: str | None = None
    leaving: str | None = None
    """The variables of the next pivot, if one follows."""
    margins: list[Meaning] = field(default_factory=list)
    side_columns: list[Meaning] = field(default_factory=list)

    @property
    def basis(self) -> list[str]:
        """The basic variables: those that have a written row in its order, and then any others."""
        return list(dict.fromkeys(filter(None, [*self.basics, *self.truth.basic])))

    @property
    def objectives(self) -> list[Meaning]:
        return [meaning for meaning in self.margins if meaning.kind in (Kind.REDUCED, Kind.ZJ)]

    @property
    def goals(self) -> set[Goal]:
        """Those that it shows a row for."""
        return {meaning.goal for meaning in self.objectives if meaning.goal}
