"""A run of the simplex method as a book does it, by a rule or by hand."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import islice
from typing import overload

from exactlp.certificate.certificate import Certificate
from exactlp.simplex.dictionary import Dictionary
from exactlp.simplex.rules import Rule
from exactlp.simplex.run import Step
from exactlp.support.watch import checkpoint
from exactlp.textbook.showing.procedure import Procedure
from exactlp.textbook.showing.script import Pivot, Script


class Trace(Sequence[Step]):
    """The steps of a run, computed as they are asked for. `exactlp.steps` makes one."""

    def __init__(
        self, procedure: Procedure, layout: str, rule: Rule, pivots: Iterable[Pivot]
    ) -> None:
        self.procedure, self.layout = procedure, layout
        self.problem, self.form = procedure.problem, procedure.form
        self._rule, self._pivots = rule, tuple(pivots)
        self._script = Script(self._pivots)
        self._known: list[Step] = []
        self._ended = False
        self._coming: Iterator[Step] | None = None

    def __getstate__(self) -> dict[str, object]:
        return vars(self) | {"_coming": None}

    @property
    def stuck(self) -> Dictionary | None:
        """The dictionary at which an illegal pivot has stopped the run."""
        return self._script.stuck

    def first_by_rule(self) -> int | None:
        """The position of the first step whose move is the rule's, and so could be the user's."""
        script, before = Script(self._pivots), 0
        for index, step in enumerate(self.procedure.steps(self._rule, script)):
            if step.move and script.unanswered > before:
                return index
            before = script.unanswered
        return None

    def _generate(self) -> Iterator[Step]:
        self._script = Script(self._pivots)
        yield from self.procedure.steps(self._rule, self._script)
        self._script.finish()

    def __iter__(self) -> Iterator[Step]:
        index = 0
        while index < len(self._known) or self._advance():
            yield self._known[index]
            index += 1

    def _advance(self) -> bool:
        """Compute one more step, if there is one.

        An exception, such as Ctrl-C, leaves a generator that looks exhausted. So only one that
        has come through its step is kept; otherwise the run is made again up to here.
        """
        if self._ended:
            return False
        checkpoint(f"step {len(self._known):,}")
        coming, self._coming = self._coming, None
        if coming is None:
            coming = self._generate()
            self._known = list(islice(coming, len(self._known)))
        step = next(coming, None)
        if step is None:
            self._ended = True
            return False
        self._known.append(step)
        self._coming = coming
        return True

    def __len__(self) -> int:
        while self._advance():
            pass
        return len(self._known)

    @overload
    def __getitem__(self, index: int) -> Step: ...
    @overload
    def __getitem__(self, index: slice) -> list[Step]: ...
    def __getitem__(self, index: int | slice) -> Step | list[Step]:
        len(self)
        return self._known[index]

    @cached_property
    def certificate(self) -> Certificate:
        """The checked proof of the verdict; after CLRS's start it is about the standard form."""
        return self.procedure.certificate(self[-1])
