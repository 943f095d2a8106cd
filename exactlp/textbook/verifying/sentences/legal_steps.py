"""Every step that a run could take from a dictionary, by any rule."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from itertools import product

from exactlp.arithmetic.numbers import ZERO
from exactlp.simplex.dictionary import Dictionary
from exactlp.simplex.ratio import Move, moves_for, primal_moves
from exactlp.simplex.run import Interim, Kind, Step
from exactlp.status import Status, Tag


def possible_steps(
    dictionary: Dictionary, is_auxiliary: bool, artificials: Collection[str] = ()
) -> Iterator[Step]:
    """An auxiliary dictionary has the artificial variables' sum as its objective."""
    phase = 1 if is_auxiliary or dictionary.objective.name == "η" else 2
    step = Step(dictionary, phase, "primal")
    if (crossed := dictionary.system.crossed) is not None:
        yield step._replace(chosen=crossed, verdict=Status.INFEASIBLE)
        return
    is_artificial = any(dictionary.point.at(name) for name in artificials)
    is_artificial |= is_auxiliary and bool(dictionary.objective_value)
    if dictionary.is_optimal:
        yield from _endings(step, is_artificial)
    for name in dictionary.violations if dictionary.is_dual_feasible else ():
        yield from _tested(step, "dual", name, Status.INFEASIBLE)
    if not dictionary.is_feasible:
        yield step
        return
    can_mend = is_auxiliary or any(map(dictionary.penalty_row.at, dictionary.improving))
    for name in dictionary.improving:
        verdict = Interim.UNDECIDED if is_artificial else Status.UNBOUNDED
        yield from _tested(step, "primal", name, verdict)
        if is_artificial and not can_mend:
            yield from _tested(step, "primal", name, Status.INFEASIBLE)
    moves = list(_moves_at_no_cost(dictionary))
    if is_auxiliary and not is_artificial:
        moves += _moves_driving_out(dictionary, artificials)
    yield from (step._replace(chosen=move.entering, move=move) for move in moves)


def _moves_at_no_cost(dictionary: Dictionary) -> Iterator[Move]:
    for name, way in product(dictionary.tags, (1, -1)):
        if not dictionary.reduced_cost(name) and dictionary.can_move(name, way):
            yield from _least(primal_moves(dictionary, name, way))


def _moves_driving_out(dictionary: Dictionary, artificials: Collection[str]) -> Iterator[Move]:
    for leaving, entering in product(dictionary.basic, dictionary.system.variables):
        if leaving in artificials and dictionary.row(leaving).at(entering):
            yield Move(entering, leaving, Tag.LOWER, ZERO)


def _endings(step: Step, is_artificial: bool) -> Iterator[Step]:
    if is_artificial:
        yield step._replace(verdict=Status.INFEASIBLE)
        return
    kinds: tuple[Kind, Kind] = "primal", "dual"
    for kind in kinds:
        yield step._replace(
            kind=kind, verdict=Status.OPTIMAL if step.phase == 2 else Interim.FEASIBLE
        )


def _tested(step: Step, kind: Kind, chosen: str, verdict: Status | Interim) -> Iterator[Step]:
    """A step for each winner of the ratio test, or the verdict if there is none."""
    step = step._replace(kind=kind, chosen=chosen)
    moves = _least(moves_for(step.dictionary, chosen))
    yield from (step._replace(move=move) for move in moves)
    if not moves:
        yield step._replace(verdict=verdict)


def _least(moves: list[Move]) -> list[Move]:
    return [move for move in moves if not any(other.length < move.length for other in moves)]
