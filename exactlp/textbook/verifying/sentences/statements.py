"""Checking what a writer says between and after the steps.

Every formula is found true, found false, or reported as unread. Only words are passed over.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import pairwise

from exactlp.support.gmp import mpq
from exactlp.textbook.verifying.faults import Finding, NoObjective, Stray, Unread
from exactlp.textbook.verifying.following import Follower
from exactlp.textbook.verifying.reading import Sentence, Worked
from exactlp.textbook.verifying.sentences import wording
from exactlp.textbook.verifying.sentences.answer import Answer
from exactlp.textbook.verifying.sentences.consequences import allows
from exactlp.textbook.verifying.sentences.formulas import Formula, formulas
from exactlp.textbook.verifying.sentences.mathematics import Mathematics
from exactlp.textbook.verifying.sentences.operations import (
    holds,
    operations,
    with_row_names,
    without_operations,
)
from exactlp.textbook.verifying.sentences.place import Place, in_words, is_asked
from exactlp.textbook.verifying.sentences.relations import value_faults
from exactlp.textbook.verifying.sentences.stage import Stage
from exactlp.textbook.verifying.sentences.transcripts import TranscriptWriter, clauses
from exactlp.textbook.verifying.written import Written


class Statements:
    """Judges sentences, and counts them."""

    def __init__(self, worked: Worked, followers: Sequence[Follower]) -> None:
        """There is a follower for each part of the work: one, and one more for each cut."""
        self._notation, self._lines = worked.notation, worked.lines
        self._stages = [stage for part in followers for stage in _stages(part, worked)]
        self._has_cuts = len(followers) > 1
        self._mathematics = Mathematics(self._notation, self._stages)
        self._quotations = self._mathematics.quotations
        self._answer = Answer()
        self.checked = self.prose = 0

    @property
    def has_answer(self) -> bool:
        return self._answer.is_stated

    def prices_out(self, line: int) -> bool:
        """Whether a sentence gives the problem's objective for the step on this line."""
        return self._mathematics.objectives.get(line, False)

    def check(self, sentences: Iterable[Sentence]) -> list[Finding]:
        """The faults of all sentences, and of the answer that the last ones state."""
        found = [fault for sentence in sentences for fault in self._sentence(sentence)]
        return found + self._answer.faults(self._stages[-1], self._has_cuts)

    def settles(self, finding: Finding) -> bool:
        """Whether what a step seems to lack, or to have too much, is a true sentence."""
        if isinstance(finding, Stray):
            lines = [line.text for line in self._lines if line.number == finding.line]
            place = self._place(Sentence(finding.line, ""), back=1)
            return len(lines) == 1 and self._quotations.is_row(lines[0], place)
        return isinstance(finding, NoObjective) and finding.line in self._mathematics.objectives

    def _place(self, sentence: Sentence, back: int = 0) -> Place:
        stages = self._stages
        passed = sum(stage.written.line <= sentence.line for stage in stages)
        return Place(sentence, stages[max(passed - 1 - back, 0) : passed + 1], stages[:passed])

    def _sentence(self, sentence: Sentence) -> list[Finding]:
        place = self._place(sentence)
        found = [self._clause(with_row_names(clause), place) for clause in clauses(sentence.text)]
        faults = list(dict.fromkeys(fault for part in found for fault in part or ()))
        if all(part is None for part in found):
            self.prose += 1
        elif not any(isinstance(fault, Unread) for fault in faults):
            self.checked += 1
        return faults

    def _clause(self, clause: str, place: Place) -> list[Finding] | None:
        """The faults of a clause, or None if it is only words."""
        names = {name for stage in place.around for name in stage.names}
        variables = self._stages[-1].setup.names
        done = operations(clause, variables)
        if done and not any(clause in stage.transcript for stage in place.around):
            steps = [stage.step for stage in (*place.passed[-2:-1], *place.around)]
            if not all(holds(operation, steps, self._notation) for operation in done):
                return [place.unread()]
            return self._clause(without_operations(clause, variables), place) or []
        text = wording.in_signs(self._quotations.without_approximations(clause, place), names)
        is_closing = len(place.passed) == len(self._stages) and not is_asked(clause, place.sentence)
        status = wording.status(clause) if is_closing else None
        text = wording.without_infinite_value(text) if status else text
        commas = self._notation.has_decimal_commas
        found = list(formulas(self._notation.tokens(text, place.line, commas), names))
        has_numbers = any(formula.is_claim or formula.is_number for formula in found)
        if (has_numbers or status) and any(clause in stage.transcript for stage in place.around):
            self._answer.recited |= is_closing and bool(status or wording.speaks_of_optimum(clause))
            if status:
                self._answer.statuses[place.line] = status
            return []
        if has_numbers and self._quotations.is_row(clause, place):
            return []
        if _has_cells(found, clause) and "ratio" not in clause.lower():
            return [place.unread()]
        parts = [in_words(clause, names, place, is_closing)]
        if status:
            self._answer.statuses[place.line] = status
            parts.append([])
        elif is_closing and wording.speaks_of_optimum(clause):
            self._answer.called_optimal = place.line
            self._answer.is_plainly_called_optimal |= wording.calls_optimal(clause)
        values: list[tuple[str, mpq]] = []
        for index, formula in enumerate(found):
            parts.append(
                self._mathematics.faults(formula, found[:index], place, is_closing, values)
            )
        if wording.is_supposed(clause) and values:
            if any(allows(stage, dict(values)) for stage in place.around):
                values = []
            elif any(isinstance(fault, Unread) for part in parts for fault in part or ()):
                return [place.unread()]  # What it supposes is not known.
        last = dict(values)
        for name, value in values:
            if is_closing and "→" in text and value != last[name]:  # A path to the answer.
                parts.append(list(value_faults(place.line, name, value, place.passed)))
            elif is_closing:
                self._answer.values.append((place.line, name, value))
            else:
                parts.append(list(value_faults(place.line, name, value, place.around)))
        if all(part is None for part in parts):
            return None
        return [fault for part in parts for fault in part or ()]


def _stages(follower: Follower, worked: Worked) -> list[Stage]:
    setup = follower.setup
    steps = follower.steps or [follower.unwritten(Written(0), setup.start)]
    first = next((step for step in steps if not step.written.is_system), steps[0])
    transcriber = TranscriptWriter(setup, first.basis)
    return [Stage(step, first, setup, worked.objective_names, transcriber) for step in steps]


def _has_cells(found: list[Formula], clause: str) -> bool:
    """A number with no word before it, after another or in a clause without words, is a table's."""
    is_wordless = ":" not in clause and not any(
        formula.before or formula.after for formula in found
    )
    return any(
        second.is_number and not second.before and (first.is_number or is_wordless)
        for first, second in pairwise(found)
    )
