"""Finding the basis that a written step stands for.

The labels, the unit columns or the basis itself may hold the slip. Of the bases that the writer can
have meant, the one that leaves fewest faults counts.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from exactlp.simplex.dictionary import Dictionary
from exactlp.support.watch import checkpoint
from exactlp.textbook.verifying.following.compare import assigned, follows, missing_rows
from exactlp.textbook.verifying.following.step import Step
from exactlp.textbook.verifying.setup import Setup
from exactlp.textbook.verifying.sheet import Sheet, unit_columns
from exactlp.textbook.verifying.written import Written


class _Misfit(NamedTuple):
    """What speaks against a basis, the weightiest first. The later ones only break ties."""

    falsehoods: float
    """The faults, but for the true rows of a half-done pivot. Under the last step's labels, those
    are less likely than one label that was not changed."""
    faults: int
    is_jump: bool
    rows_without_basic: int
    shuns_artificial: bool
    """Whether a surplus is taken for basic where an artificial variable could be."""
    unpriced: int
    moves: int


def located(
    written: Written, setup: Setup, previous: Dictionary | None, must_be_done: bool
) -> Step | None:
    """The step with its true rows, or None if its rows are no basis."""
    locator = _Locator(written, setup, previous, must_be_done)
    found = [locator.tried(truth) for truth in locator.likely()]
    best = min((misfit for misfit, _ in found), default=None)
    is_clear = best is not None and (
        not best.faults or (locator.has_whole_basis and not best.is_jump)
    )
    is_labelled = all(row.name in setup.names for row in written.rows) and locator.has_whole_basis
    if not is_clear and not is_labelled and not all(row.lead for row in written.rows):
        found += map(locator.tried, locator.near())
    return min(found, key=lambda pair: pair[0])[1] if found else None


def toward(start: Dictionary, wanted: Sequence[str]) -> Dictionary:
    """Pivot the wanted variables into the basis, as far as they can go, each in its own row."""
    result = start
    for name, own in zip(wanted, [*start.basic, *wanted], strict=False):
        if name in result.tags:
            column = result.column(name).numerators
            leaving = [v for v in (own, *result.basic) if v in column and v not in wanted]
            if leaving:
                result = result.exchange(name, leaving[0], start.system.tag(leaving[0]))
    return result


class _Locator:
    def __init__(
        self, written: Written, setup: Setup, previous: Dictionary | None, must_be_done: bool
    ) -> None:
        self._written, self._setup, self._must_be_done = written, setup, must_be_done
        self._previous = previous or setup.start
        present = written.variables()
        self._shown = [v for v in setup.names if v in present or v not in setup.artificials]
        if written.columns is not None:
            self._shown = written.columns
        self._seen: set[frozenset[str]] = set()
        self.has_whole_basis = False

    def likely(self) -> Iterator[Dictionary]:
        for wanted in self._wanted():
            for start in [self._previous] if all(wanted) else self._starts():
                truth = toward(start, wanted)
                if set(filter(None, wanted)) <= set(truth.basic) and self._is_new(truth):
                    self.has_whole_basis |= set(wanted) == set(truth.basic)
                    yield truth

    def _starts(self) -> list[Dictionary]:
        """The bases that may supply a variable to a row which shows none."""
        start = self._setup.start
        shown = [name for name in self._setup.artificials if name in self._shown]
        own = [next((a for a in shown if a in start.system.terms[row]), row) for row in start.basic]
        return [self._previous, start, toward(start, own)]

    def _wanted(self) -> Iterator[list[str]]:
        """A basic variable for each row, or "" where it has none."""
        written, names = self._written, self._setup.names
        labels = [row.name if row.name in names else "" for row in written.rows]
        if written.columns is None and not written.is_system:
            right = [row.entries for row in written.rows] + [m.entries for m in written.objectives]
            others = [name for name in self._shown if not any(name in terms for terms in right)]
            yield from (basis for basis in (labels, others) if len({*basis} - {""}) == len(labels))
            return
        units = [[name for name in alone if name in names] for alone in unit_columns(written.rows)]
        is_condensed = all(row.lead for row in written.rows)
        if is_condensed or all(name in alone for name, alone in zip(labels, units, strict=True)):
            yield labels
            if all(labels):
                return
        firsts = [alone[0] if alone else "" for alone in units]
        kept = [next((v for v in alone if v in self._previous.basic), "") for alone in units]
        for preferred in labels, firsts, kept:
            yield [name or first for name, first in zip(preferred, firsts, strict=True)]
        is_odd = any(
            row.entries.get(v, 1) < 0 for row, v in zip(written.rows, firsts, strict=True) if v
        )
        if is_odd:  # A slip in an artificial variable's column leaves only the surplus in sight.
            yield list(self._previous.basic)
        for index, alone in enumerate(units):
            yield from ([*firsts[:index], name, *firsts[index + 1 :]] for name in alone[1:])

    def near(self) -> Iterator[Dictionary]:
        """The previous basis, and all that one pivot makes of it."""
        previous, tag = self._previous, self._previous.system.tag
        if self._is_new(previous):
            yield previous
        for entering in (name for name in previous.tags if name in self._setup.names):
            for leaving in previous.column(entering).numerators:
                if self._is_new(truth := previous.exchange(entering, leaving, tag(leaving))):
                    yield truth

    def _is_new(self, truth: Dictionary) -> bool:
        basis = frozenset(truth.basic)
        is_new = basis not in self._seen
        self._seen.add(basis)
        return is_new

    def tried(self, truth: Dictionary) -> tuple[_Misfit, Step]:
        """The step under this basis, after what speaks against it."""
        checkpoint()
        written, setup, shown = self._written, self._setup, self._shown
        true = setup.rows(truth)
        matches = assigned(written.rows, true, shown, setup.names)
        basics, scales = [match.basic for match in matches], [match.scale for match in matches]
        faults = sum(match.faults for match in matches)
        faults += 2 * len(missing_rows(true, basics, shown, setup))
        half_done = sum(
            wrong
            for row, (basic, wrong, _) in zip(written.rows, matches, strict=True)
            if wrong and not self._must_be_done and row.name in ("", basic)
            if follows(row, basic, true, shown)
        )
        moves = len(set(truth.basic) - set(self._previous.basic))
        below = [margin for margin in written.objectives if not margin.is_above]
        last = (below or written.objectives)[-1:]
        misfit = _Misfit(
            falsehoods=faults - half_done + (0.5 if moves else 1.5) * bool(half_done),
            faults=faults,
            is_jump=moves > 1 and self._previous is not setup.start,
            rows_without_basic=sum(name in setup.hidden for name in basics),
            shuns_artificial=bool(setup.artificials) and any(scale < 0 for scale in scales),
            unpriced=sum(bool(margin.entries.get(name)) for margin in last for name in basics),
            moves=moves - sum(name in setup.artificials for name in basics),
        )
        return misfit, Step(written, truth, shown, basics, scales, Sheet(true, {}, {}))
