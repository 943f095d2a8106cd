"""The simplex method in general form, as a stream of steps.

A feasible dictionary takes primal steps, and a dual feasible one takes dual steps. One that is
neither gets the slides' Phase I: a modified objective η makes it dual feasible, dual steps make it
feasible, and the true objective returns.
"""

from __future__ import annotations

from collections.abc import Callable, Generator, Iterator, Sequence
from typing import Literal, NamedTuple, TypeAlias

from exactlp.errors import InputError, quote
from exactlp.linalg.vector import Vector
from exactlp.model.names import Namer
from exactlp.simplex.dictionary import Dictionary
from exactlp.simplex.ratio import Move, direction, moves_for, shortest
from exactlp.simplex.rules import Rule, bland
from exactlp.simplex.system import Objective
from exactlp.status import Status, Tag, Word
from exactlp.support.gmp import mpq, mpz

Kind: TypeAlias = Literal["primal", "dual"]
Script: TypeAlias = Callable[[Dictionary], Move | str | None]
"""Gives the next move, or a candidate that nothing limits, or None to leave it to the rule."""


class Interim(Word):
    """A verdict that ends a part of a run."""

    FEASIBLE = "feasible"
    """Phase I has succeeded."""
    UNDECIDED = "undecided"
    """The Big-M method has met an endless edge before it knows that there is a feasible point."""
    FRACTIONAL = "fractional"
    """The relaxation is solved, but an integer variable is no integer."""


class Step(NamedTuple):
    """A dictionary, and either the move that follows it or a verdict.

    `chosen` is the rule's choice: it enters in a primal step and leaves in a dual one. If nothing
    limits it, it proves the verdict. A `Status` ends the run, and an `Interim` verdict a phase.
    """

    dictionary: Dictionary
    phase: int
    kind: Kind
    chosen: str | None = None
    move: Move | None = None
    verdict: Status | Interim | None = None
    cycle: int = 0
    """If not 0, this dictionary was seen so many steps ago, and Bland's rule takes over."""


def run(
    dictionary: Dictionary,
    kind: Kind,
    rule: Rule,
    *,
    thrifty: bool = False,
    script: Script | None = None,
    phase: int = 2,
) -> Iterator[Step]:
    """All steps from this dictionary to a verdict.

    The dual method first moves each variable to the bound that its cost prefers, if it has it.
    A thrifty run differs from a book's where that is quicker: in ties, and in an η that has no
    zero costs to stall on. The moves of a script come before the rule's. `phase` is 1 if the
    whole run serves as the Phase I of another problem.
    """
    if (crossed := dictionary.system.crossed) is not None:
        yield Step(dictionary, phase, kind, chosen=crossed, verdict=Status.INFEASIBLE)
        return
    if kind == "dual":
        dictionary = at_preferred_bounds(dictionary)
    idle = _idle(dictionary) if thrifty and dictionary.violations else []
    if not dictionary.is_feasible and (dictionary.improving or idle):
        modified = dictionary.with_objective(phase_one_objective(dictionary, idle))
        last = yield from _iterate(modified, 1, "dual", rule, thrifty, script)
        if last.verdict == Status.INFEASIBLE:
            yield last
            return
        yield last._replace(verdict=Interim.FEASIBLE)
        dictionary = last.dictionary.with_objective(dictionary.objective)
    kind = "primal" if dictionary.is_feasible else "dual"
    yield (yield from _iterate(dictionary, phase, kind, rule, thrifty, script))


def at_preferred_bounds(dictionary: Dictionary) -> Dictionary:
    """Flip each improving variable that has a second bound."""
    changes = {}
    for name in dictionary.improving:
        wanted = Tag.UPPER if direction(dictionary, name) > 0 else Tag.LOWER
        if dictionary.system.tag(name, wanted) is wanted:
            changes[name] = wanted
    return dictionary.retagged(changes) if changes else dictionary


def phase_one_objective(dictionary: Dictionary, idle: Sequence[str] = ()) -> Objective:
    """η: the objective with each improving cost negated, or zeroed if its variable is free.

    The idle variables get small and scattered costs that keep them where they are.
    """
    tags, (costs, scale) = dictionary.tags, dictionary.objective_row
    excess = {v: costs[v] * (1 if tags[v] is Tag.FREE else 2) for v in dictionary.improving}
    form = dictionary.objective.costs.plus(-1, Vector(excess, scale))
    if idle:
        least = mpq(min(map(abs, costs.values()), default=scale), scale)
        nudges = {
            name: mpz(1000 + 617 * i % 1009) * (1 if tags[name] is Tag.UPPER else -1)
            for i, name in enumerate(idle)
        }
        form = form.plus(least * dictionary.sign / 100_000, Vector(nudges))
    return Objective(Namer(dictionary.system.bounds).fresh("η"), form)


def _idle(dictionary: Dictionary) -> list[str]:
    """The variables at a bound that could leave it at no cost."""
    costs = dictionary.objective_row.numerators
    return [
        v for v, tag in dictionary.tags.items() if v not in costs and tag in (Tag.LOWER, Tag.UPPER)
    ]


def candidates(dictionary: Dictionary, kind: Kind) -> list[str]:
    """The variables that may enter in a primal step, or leave in a dual one."""
    names = dictionary.improving if kind == "primal" else dictionary.violations
    return sorted(names, key=dictionary.system.order.__getitem__)


def _iterate(
    dictionary: Dictionary, phase: int, kind: Kind, rule: Rule, thrifty: bool, script: Script | None
) -> Generator[Step, None, Step]:
    """Yield each step that has a move, and return the one that has a verdict.

    Only steps of length 0 can cycle. Once a dictionary repeats among them, Bland's rule chooses
    until the objective changes; it cannot cycle, so every run ends.
    """
    stall = _Stall(dictionary)
    while (choices := candidates(dictionary, kind)) or (script and phase == 2):
        cycle = stall.visit()
        wanted = script(dictionary) if script else None
        move: Move | None
        if isinstance(wanted, str):
            chosen, move = wanted, None
        elif move := wanted:
            kind = "primal" if dictionary.is_feasible else "dual"
            chosen = move.entering if kind == "primal" else move.leaving
        elif not choices:
            break
        else:
            choose = bland if stall.has_cycled else rule
            chosen = choose(dictionary, choices)
            if chosen not in choices:
                raise InputError(
                    f"the pivot rule chose {quote(str(chosen))}, which is no candidate"
                )
            move = shortest(
                dictionary, moves_for(dictionary, chosen), thrifty and choose is not bland
            )
        if move is None:
            verdict = Status.UNBOUNDED if kind == "primal" else Status.INFEASIBLE
            return Step(dictionary, phase, kind, chosen, verdict=verdict, cycle=cycle)
        yield Step(dictionary, phase, kind, chosen, move, cycle=cycle)
        stall.record(dictionary, move)
        dictionary = move.apply(dictionary)
    return Step(dictionary, phase, kind, verdict=Status.OPTIMAL)


class _Stall:
    """The dictionaries seen since the objective last changed, each as two bits per variable."""

    def __init__(self, dictionary: Dictionary) -> None:
        self._order = dictionary.system.order
        self._state = 0
        self._seen: dict[int, int] = {}
        self.has_cycled = False

    def visit(self) -> int:
        """The length of the cycle that the present dictionary is the first to close, or 0."""
        if self.has_cycled:
            return 0
        count = len(self._seen)
        length = count - self._seen.setdefault(self._state, count)
        self.has_cycled = length > 0
        return length

    def record(self, dictionary: Dictionary, move: Move) -> None:
        if move.length:
            self._state, self._seen, self.has_cycled = 0, {}, False
            return
        for name, tag in (move.entering, dictionary.tags[move.entering]), (move.leaving, move.tag):
            self._state ^= (2 if tag is Tag.UPPER else 1) << 2 * self._order[name]
