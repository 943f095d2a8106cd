"""Holding a writer to one convention.

Each margin and side column has several possible meanings, and each meaning takes some habits for
granted: which signs the objective's row has, what the second column holds. Every such question gets
the one answer that leaves the fewest faults in the whole work. So a slip is outvoted, even in the
first tableau.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Sequence
from typing import NamedTuple

from exactlp.support.watch import checkpoint
from exactlp.textbook.verifying.faults import WrongNumber
from exactlp.textbook.verifying.following.step import Kind, Meaning
from exactlp.textbook.verifying.sheet import Sheet


class Option(NamedTuple):
    meaning: Meaning
    misfit: float
    rank: int
    """How many meanings are likelier, whatever the numbers."""


def options(meanings: Iterable[Meaning], sheets: Sequence[Sheet]) -> list[Option]:
    """The meanings of one margin or column, the best first. It may go by any of these sheets."""
    checkpoint()
    found = [
        Option(meaning, min(sum(map(_weight, meaning.differences(s))) for s in sheets), rank)
        for rank, meaning in enumerate(meanings)
    ]
    return sorted(found, key=lambda option: option.misfit)


def _weight(wrong: WrongNumber) -> float:
    """A number that is nearly right says little against a meaning."""
    return 0.25 if wrong.is_near else 1.0


Strips = Sequence[list[Option]]
"""The options of each margin of one step, or of one side column."""


class Habits:
    def __init__(self) -> None:
        self._answers: dict[Hashable, Hashable] = {}

    def settle(self, groups: Sequence[Strips]) -> None:
        """Answer all questions that these raise. In a tie, the likelier answer wins."""
        choices: dict[Hashable, dict[Hashable, None]] = {}
        everything = [option for strips in groups for strip in strips for option in strip]
        for option in sorted(everything, key=lambda option: option.rank):
            for question, answer in option.meaning.habits.items():
                choices.setdefault(question, {})[answer] = None
        for question, answers in choices.items():
            if question not in self._answers:
                totals = {answer: self._total(groups, question, answer) for answer in answers}
                self._answers[question] = min(totals, key=totals.__getitem__)

    def _total(self, groups: Sequence[Strips], question: Hashable, answer: Hashable) -> float:
        self._answers[question] = answer
        return sum(option.misfit for strips in groups for option in self._best(strips))

    def chosen(self, strips: Strips) -> list[Meaning]:
        return [option.meaning for option in self._best(strips)]

    def _best(self, strips: Strips) -> list[Option]:
        """An option for each strip, so that no two say the same. The clearest choose first."""
        firsts = [self._first(strip, set()) for strip in strips]
        taken: set[Hashable] = set()
        for index in sorted(range(len(strips)), key=lambda i: firsts[i].misfit):
            if _subject(firsts[index].meaning) in taken:
                firsts[index] = self._first(strips[index], taken)
            taken |= {_subject(firsts[index].meaning)} - {None}
        if not any(option.meaning.kind in (Kind.REDUCED, Kind.ZJ) for option in firsts):
            self._make_one_the_objective(firsts, strips)
        return firsts

    def _make_one_the_objective(self, chosen: list[Option], strips: Strips) -> None:
        """While no cost is basic, the objective's row looks just like a row of costs."""
        for index, strip in enumerate(strips):
            reduced = [option for option in strip if option.meaning.kind is Kind.REDUCED]
            if reduced and chosen[index].meaning.kind is Kind.COSTS:
                chosen[index] = self._first(reduced, set())
                return

    def _first(self, strip: list[Option], taken: set[Hashable]) -> Option:
        for option in strip:
            habits = option.meaning.habits.items()
            is_allowed = all(self._answers.get(asked, answer) == answer for asked, answer in habits)
            if is_allowed and _subject(option.meaning) not in taken:
                return option
        return strip[0]._replace(misfit=strip[0].misfit + 2)


def _subject(meaning: Meaning) -> Hashable:
    """What only one margin of a step can be about."""
    return (meaning.kind, meaning.goal, meaning.is_priced) if meaning.goal else None
