"""Tall and wide LPs, solved on a working set of rows or of columns.

A basis has only as many tight rows as there are columns, so most rows of a tall LP can be left out.
The LP of the working set is solved exactly, and its answer is tried on all the other rows. Some of
those that it violates join the set, until there are none. Columns are sifted likewise: those left
out stay at 0, and join if their reduced costs spoil the proof.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise

from exactlp.arithmetic.extended import Extended, Infinity
from exactlp.linalg.matrix import Matrix
from exactlp.linalg.vector import Dense, Numerator
from exactlp.model.box import Box
from exactlp.model.problem import Problem
from exactlp.simplex.outcome import Outcome
from exactlp.simplex.system import AT_LOWER, BASIC, System
from exactlp.solving.repair import unevaluated
from exactlp.status import Status
from exactlp.support.watch import checkpoint

Solve = Callable[[Problem, bytes | None], Outcome]


def working_set(system: System) -> WorkingSet | None:
    """The rows of a tall LP, or the columns of a wide one, if most of them can be left out."""
    problem, A = system.problem, system.problem.A
    if system.crossed is not None:
        return None
    if A.height > A.width:
        return _Rows(system)
    return _Columns(system) if 2 * problem.bounds.lower.count(0) > A.width else None


class WorkingSet(ABC):
    """`candidates` are the positions in a basis of what may be left out, with this place."""

    def __init__(self, system: System, candidates: Sequence[int], place: int) -> None:
        self._system, self._candidates, self._place = system, candidates, place
        A = system.problem.A
        # Solving for a line of the set costs about as much as trying the answer on 60 others.
        self._at_once = max(4 * min(A.height, A.width), len(candidates) // 60)

    @abstractmethod
    def _violations(self, outcome: Outcome) -> dict[int, Numerator]:
        """What keeps an answer from holding for the whole LP, by position, and by how much."""

    def sift(self, solve: Solve, start: bytes | None) -> Outcome:
        """The outcome for the whole LP. `solve` gives that of a part of it, from a basis."""
        system, pivots = self._system, 0
        places = bytearray(start or [self._place] * len(system.names))
        left_out = {k for k in self._candidates if places[k] == self._place}
        joining = _spread(dict.fromkeys(self._candidates, 0), self._at_once)
        while True:
            left_out.difference_update(joining)
            kept = [k for k in range(len(places)) if k not in left_out]
            checkpoint(f"sifting: {len(left_out):,} rows or columns are left out")
            outcome = solve(_part(system.problem, kept), start and bytes(places[k] for k in kept))
            for k, place in zip(kept, outcome.dictionary.places, strict=True):
                places[k] = place
            start, pivots = bytes(places), pivots + outcome.pivots
            joining = _spread(self._violations(outcome), self._at_once)
            if not joining:
                return outcome._replace(dictionary=unevaluated(system, start), pivots=pivots)


class _Rows(WorkingSet):
    def __init__(self, system: System) -> None:
        super().__init__(system, range(len(system.variables), len(system.names)), BASIC)
        sides = system.problem.sides
        self._lower, self._upper = _Ends(sides.lower), _Ends(sides.upper)

    def _violations(self, outcome: Outcome) -> dict[int, Numerator]:
        problem, found = self._system.problem, dict[int, Numerator]()
        if outcome.status == Status.INFEASIBLE:
            return found
        activities = problem.A.times(outcome.point.dense(problem.bounds.names))
        found = self._lower.passed(activities, -1) | self._upper.passed(activities, 1)
        if outcome.status == Status.UNBOUNDED:
            rates = problem.A.times(outcome.ray.dense(problem.bounds.names)).numerators
            found |= {i: -rates[i] for i in self._lower.finite if rates[i] < 0}
            found |= {i: rates[i] for i in self._upper.finite if rates[i] > 0}
        return {problem.A.width + i: size for i, size in found.items()}


class _Columns(WorkingSet):
    def __init__(self, system: System) -> None:
        bounds = system.problem.bounds
        super().__init__(system, [j for j, end in enumerate(bounds.lower) if end == 0], AT_LOWER)

    def _violations(self, outcome: Outcome) -> dict[int, Numerator]:
        problem, part = self._system.problem, outcome.dictionary.system.problem
        if outcome.status == Status.UNBOUNDED:
            return {}
        is_optimal = outcome.status == Status.OPTIMAL
        slopes = problem.reduced_costs(outcome.multipliers, with_costs=is_optimal).numerators
        sign, positions = problem.sign if is_optimal else 1, problem.bounds.positions
        return {
            positions[name]: sign * slope
            for name, slope in slopes.items()
            if sign * slope > 0 and name not in part.bounds.positions
        }


class _Ends:
    """The lower or the upper sides. The finite ones are over one denominator, to spare gcds."""

    def __init__(self, ends: Sequence[Extended]) -> None:
        finite = {i: end for i, end in enumerate(ends) if not isinstance(end, Infinity)}
        self.finite, self._values = list(finite), Dense.of(list(finite.values()))

    def passed(self, activities: Dense, sign: int) -> dict[int, Numerator]:
        """The rows whose activity passes its end in this direction, and a measure of how far."""
        (tops, bottom), (ends, scale) = activities, self._values
        bottom, scale = sign * bottom, sign * scale
        return {
            i: excess
            for i, end in zip(self.finite, ends, strict=True)
            if (excess := tops[i] * scale - end * bottom) > 0
        }


def _spread(sizes: dict[int, Numerator], count: int) -> list[int]:
    """The greatest in each of so many stretches. Neighbours tend to be alike, as on a grid."""
    positions = sorted(sizes)
    cuts = sorted({len(positions) * k // count for k in range(count + 1)})
    return [max(positions[a:b], key=sizes.__getitem__) for a, b in pairwise(cuts)]


def _part(problem: Problem, kept: list[int]) -> Problem:
    """The LP with just these variables and rows, by their positions in a basis."""
    width = problem.A.width
    columns, rows = [k for k in kept if k < width], [k - width for k in kept if k >= width]
    A = problem.A.part(rows, columns)
    return Problem.assemble(
        problem.sense,
        map(problem.c.__getitem__, columns),
        Matrix.from_arrays(A.width, A.starts, A.columns, A.codes, A.numbers),
        bounds=_taken(problem.bounds, columns),
        sides=_taken(problem.sides, rows),
    )


def _taken(box: Box, positions: Iterable[int]) -> Box:
    lines = [(box.names[k], box.lower[k], box.upper[k]) for k in positions]
    return Box(box.kind, *zip(*lines, strict=True))
