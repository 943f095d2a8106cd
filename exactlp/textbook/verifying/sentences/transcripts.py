"""Recognising the sentences of a transcript: those that `steps` says of the true dictionary."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Iterator
from contextlib import suppress
from functools import cached_property, partial
from typing import get_args

from exactlp.checker import RejectedError
from exactlp.display.layouts import Convention, Full, Solved
from exactlp.display.style import Style, spelled
from exactlp.errors import InputError
from exactlp.formats.textbook import escaped
from exactlp.forms.equations import EquationForm
from exactlp.forms.slack import SlackForm, slack_form
from exactlp.forms.text import substitutions
from exactlp.simplex.dictionary import Dictionary
from exactlp.simplex.run import Step, phase_one_objective
from exactlp.status import Status
from exactlp.support.watch import checkpoint
from exactlp.textbook.by_hand import at_basis
from exactlp.textbook.showing import (
    AlignedMath,
    Narrator,
    TableauNarrator,
    Tableaux,
    big_m_dictionary,
    closing,
    phase_one_dictionary,
    proof_of,
    true_dictionary,
)
from exactlp.textbook.verifying.sentences.legal_steps import possible_steps
from exactlp.textbook.verifying.setup import Setup

# Lists in a sentence come in the order of the rows, which is the writer's to choose.
_BREAK = re.compile(r"[;?.](?:\s+|$)|(?:(?<=\))|(?<=No)):\s|\n")
_LIST = re.compile(r"[({][-−0-9.,/ ]+(?:;[-−0-9.,/ ]+)+[)}]")


def clauses(text: str) -> list[str]:
    text = _LIST.sub(lambda match: match[0].replace(";", ", "), text)
    return [clause for clause in _BREAK.split(text) if clause.strip()]


class TranscriptSentences:
    """The clauses of some sentences. They are worked out only as far as needed."""

    def __init__(self, sentences: Iterator[str]) -> None:
        self._known: set[str] = set()
        self._coming = sentences

    def __contains__(self, clause: str) -> bool:
        wanted = _plain(clause)
        while wanted not in self._known:
            checkpoint()
            sentence = next(self._coming, None)
            if sentence is None:
                return False
            for true in clauses(sentence):
                self._known |= {_plain(true), _plain(escaped(true, "ζηξ"))}
        return True


class TranscriptWriter:
    """Knows the runs of `steps` that have a work's variables. `first` is the work's first basis."""

    def __init__(self, setup: Setup, first: list[str]) -> None:
        self._setup, self._first = setup, first

    def sentences(self, truth: Dictionary, basis: list[str]) -> Iterator[str]:
        """All that is true of one step. `basis` has its rows in their order."""
        if self._setup.layout.shows_bounds:
            yield from self._of_dictionary(truth, None)
            return
        has_eta = truth.objective.name == "η"
        form, starts = self._slack_form
        yield from substitutions(form, Style()) if starts else ()
        for start in starts:
            with suppress(InputError):
                dictionary = at_basis(start, basis)
                if has_eta:
                    changed = phase_one_objective(at_basis(start, self._first))
                    dictionary = dictionary.with_objective(changed)
                yield from self._of_dictionary(dictionary, form)
        for procedure in self._procedures:
            yield from _texts(procedure.preface(Style()).paragraphs)
        for procedure in {str(p.form.equations): p for p in self._procedures}.values():
            for dictionary, is_auxiliary in self._tableaux(procedure.form, basis, has_eta):
                yield from _of_tableau(dictionary, is_auxiliary, procedure)

    @cached_property
    def _slack_form(self) -> tuple[SlackForm, list[Dictionary]]:
        form = slack_form(self._setup.problem)
        starts = form.dictionary(), form.auxiliary_dictionary()
        return form, [start for start in starts if self._has_names(start.system.names)]

    @cached_property
    def _procedures(self) -> list[Tableaux]:
        """One for each way to start."""
        start = partial(Tableaux, self._setup.problem, Full("z-c", None))
        found = [start("primal", way, None) for way in (None, "two-phase", "big-m")]
        found.append(start("dual", None, None))
        with suppress(InputError):
            found.append(start("primal", None, self._first))
        return [p for p in found if self._has_names(p.form.augmented.bounds.names)]

    def _has_names(self, names: Collection[str]) -> bool:
        setup = self._setup
        return set(setup.names) - set(setup.artificials) <= set(names) <= set(setup.names)

    def _of_dictionary(self, dictionary: Dictionary, form: SlackForm | None) -> Iterator[str]:
        style, layout = Style(), self._setup.layout
        yield from dictionary.tableau(layout.name).summary(style)
        is_auxiliary = form is not None and dictionary.system.problem != form.shifted
        for step in possible_steps(dictionary, is_auxiliary):
            yield from Narrator(step, layout, style).sentences(None)
            if isinstance(step.verdict, Status):
                with suppress(RejectedError):
                    yield from _texts(closing(proof_of(step, form), form, style))

    def _tableaux(
        self, form: EquationForm, basis: list[str], has_eta: bool
    ) -> Iterator[tuple[Dictionary, bool]]:
        """The dictionary of this basis in each phase, and whether it is that of w."""
        with suppress(InputError):
            if form.artificials:
                yield phase_one_dictionary(form, basis), True
                yield big_m_dictionary(form, basis), False
        with suppress(InputError):
            dictionary = true_dictionary(form, basis)
            yield dictionary, False
            if has_eta:
                changed = phase_one_objective(true_dictionary(form, self._first))
                yield dictionary.with_objective(changed), False


def _of_tableau(dictionary: Dictionary, is_auxiliary: bool, procedure: Tableaux) -> Iterator[str]:
    style, form = Style(), procedure.form
    ended = Step(dictionary, 1, "primal", verdict=Status.OPTIMAL)  # So that openings are said too.
    for step in possible_steps(dictionary, is_auxiliary, form.artificials):
        for layout in *(Full(name, None) for name in get_args(Convention)), Solved():
            yield from TableauNarrator(step, form, layout, style).sentences(ended)
        if isinstance(step.verdict, Status):
            with suppress(RejectedError):
                yield from _texts(procedure.closing(procedure.certificate(step), style))


def _texts(paragraphs: Iterable[str | AlignedMath]) -> Iterator[str]:
    return (part.text if isinstance(part, AlignedMath) else part for part in paragraphs)


def _plain(clause: str) -> str:
    """Without the spaces, brackets and subscripts in which LaTeX and plain text differ."""
    return re.sub(r"[\s_()]", "", spelled(clause))
