"""Where a sentence stands, and what its words say of the steps around it."""

from __future__ import annotations

from itertools import pairwise
from typing import NamedTuple

from exactlp.arithmetic.big_m import Cost
from exactlp.arithmetic.extended import Infinity
from exactlp.errors import quote
from exactlp.textbook.verifying.faults import Fault, Finding, Unread
from exactlp.textbook.verifying.reading import Sentence
from exactlp.textbook.verifying.rounding import rounds_to
from exactlp.textbook.verifying.sentences import wording
from exactlp.textbook.verifying.sentences.stage import Stage
from exactlp.textbook.verifying.sheet import size


class Place(NamedTuple):
    """A sentence, the one or two stages around it, and all that come before it."""

    sentence: Sentence
    around: list[Stage]
    passed: list[Stage]

    @property
    def line(self) -> int:
        return self.sentence.line

    def has(self, number: Cost, places: int | None = None) -> bool:
        """Whether a step around has a number of this size, perhaps rounded to so many places."""
        if any(size(number) in stage.numbers for stage in self.around):
            return True
        known = (n for stage in self.around for n in stage.numbers if not isinstance(n, Infinity))
        return places is not None and any(rounds_to(n, size(number), places) for n in known)

    def unread(self) -> Unread:
        text = " ".join(self.sentence.text.split())
        message = f"not checked, as it cannot be read or does not follow: {quote(text)}"
        return Unread(self.line, text, "", message)


def in_words(clause: str, names: set[str], place: Place, is_closing: bool) -> list[Finding] | None:
    """The faults in what is said of a move, of the basis and of optimality; None if nothing is."""
    wrongs = []
    truths = [stage.truth for stage in place.around]
    for name, verb in wording.moves(clause):
        if name in names:
            is_true = _has_moved(name, verb, place)
            wrongs.append(None if is_true else f"it is not {name} that {verb} here")
    if listed := wording.basis(clause, names):
        is_true = any(listed == set(truth.basic) for truth in truths)
        wrongs.append(None if is_true else f"the basis is {', '.join(truths[0].basic)}")
    if not is_closing and wording.calls_optimal(clause) and not is_asked(clause, place.sentence):
        is_true = truths[0].is_optimal or (clause.rstrip().endswith(":") and truths[-1].is_optimal)
        wrongs.append(None if is_true else f"this {place.around[0].written.noun} is not optimal")
    if not wrongs:
        return None
    return [Fault(place.line, clause.strip(), "", wrong) for wrong in wrongs if wrong]


def _has_moved(name: str, verb: str, place: Place) -> bool:
    """In the move after the sentence, or in the one before it. At the end, in any move at all."""
    stages = [*place.passed[-2:-1], *place.around]
    for before, after in pairwise(stage.truth for stage in stages):
        old, new = (before, after) if verb == "enters" else (after, before)
        if name in old.tags and name not in new.tags:
            return True
    last = place.around[-1].truth
    return len(place.around) == 1 and (name in last.improving or name in last.basic)


def is_asked(clause: str, sentence: Sentence) -> bool:
    """A question, or the reply to one, is about a dictionary and not about the problem."""
    return f"{clause}?" in sentence.text or "?" in sentence.text.partition(clause)[0]
