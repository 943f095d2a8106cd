"""What is derived before any branching: tighter bounds and cuts, each with its proof."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from exactlp import checker
from exactlp.arithmetic.extended import INF, NEG_INF, Extended
from exactlp.arithmetic.numbers import ZERO
from exactlp.linalg.matrix import Matrix
from exactlp.model.box import Box
from exactlp.model.names import numbered
from exactlp.model.problem import Problem
from exactlp.solving.integer import nodes
from exactlp.support.gmp import mpq

Form = dict[int, mpq]
SPLIT = -1


class Cut(NamedTuple):
    """form ≤ limit holds where `split` is at most `at`, and where it is at least at + 1.

    Each branch has multipliers for the earlier rows, and one for `split`, at the position `SPLIT`.
    """

    form: Form
    limit: mpq
    step: mpq
    split: Form
    at: int
    branches: tuple[Form, Form]


class Strengthened(NamedTuple):
    """A relaxation with all that was derived, and the proof that it loses no integer point."""

    relaxation: Problem
    integers: list[int]
    positions: list[int]
    """The position in the certificate of each row of the relaxation."""
    forms: list[Form]
    lemmas: list[checker.Lemma]


class Ends(NamedTuple):
    kind: str
    lower: list[Extended]
    upper: list[Extended]


class Lemmas:
    """The problem by position, with bounds that only tighten, and cuts after its own rows."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.integers = list(map(problem.bounds.position, problem.integers))
        self.is_integer = [name in problem.integers for name in problem.bounds.names]
        self.variables = Ends("variable", list(problem.bounds.lower), list(problem.bounds.upper))
        self.sides = Ends("row", list(problem.sides.lower), list(problem.sides.upper))
        self.rows: list[Form] = list(problem.A.rows(range(problem.A.width)))
        self.working = list(range(problem.A.height))
        """The rows that the relaxation has: none that is redundant, and the cuts that help."""
        self.bounds: list[checker.Lemma] = []
        self._cuts: dict[int, Cut] = {}

    def tighten(self, ends: Ends, k: int, side: str, limit: mpq, step: mpq, y: Form) -> None:
        """Take a bound that follows from these multiples of the problem's rows, by rounding."""
        (ends.upper if side == "upper" else ends.lower)[k] = limit
        tree = [nodes.leaf_of("bound", y)]
        self.bounds.append(checker.Lemma(f"{ends.kind} {k}", side, limit, step, tree))

    def add(self, cut: Cut) -> int:
        """Take a cut as a further row, and return its position."""
        self._cuts[len(self.rows)] = cut
        self.rows.append(cut.form)
        self.sides.lower.append(NEG_INF)
        self.sides.upper.append(cut.limit)
        return len(self.rows) - 1

    def strengthened(self) -> Strengthened:
        """The relaxation as it is now. The proof has only the cuts that its rows rest on."""
        own = range(self.problem.A.height)
        positions = {i: i for i in own}
        forms, lemmas = list[Form](), list(self.bounds)
        for i in self._needed_cuts():
            cut = self._cuts[i]
            positions[SPLIT] = len(own) + len(forms)
            positions[i] = positions[SPLIT] + 1
            forms += [cut.split, cut.form]
            tree = [nodes.split(f"row {positions[SPLIT]}", cut.at)]
            tree += [_leaf(y, positions) for y in cut.branches]
            lemmas.append(checker.Lemma(f"row {positions[i]}", "upper", cut.limit, cut.step, tree))
        places = [positions[i] for i in self.working]
        return Strengthened(self._relaxation(), self.integers, places, forms, lemmas)

    def _needed_cuts(self) -> list[int]:
        needed = set(self.working)
        for i in reversed(self._cuts):
            if i in needed:
                needed.update(*self._cuts[i].branches)
        return [i for i in self._cuts if i in needed]

    def _relaxation(self) -> Problem:
        problem, rows = self.problem, self.working
        own = [i for i in rows if i not in self._cuts]
        cuts = Matrix.from_rows([self.rows[i] for i in rows[len(own) :]], problem.A.width)
        lower, upper = (tuple(ends[i] for i in rows) for ends in self.sides[1:])
        return Problem.assemble(
            problem.sense,
            problem.c,
            problem.A.part(own, range(problem.A.width)).above(cuts),
            bounds=Box("variable", problem.bounds.names, *map(tuple, self.variables[1:])),
            sides=Box("row", numbered("w", len(rows)), lower, upper),
            constant=ZERO,
        )

    def greatest(self, ends: Ends, weights: Mapping[int, mpq]) -> Extended:
        """The greatest value of a weighted sum of variables, or of rows, within their bounds."""
        total: Extended = ZERO
        for k, weight in weights.items():
            if weight:
                total += weight * (ends.upper[k] if weight > 0 else ends.lower[k])
                if total is INF:
                    break
        return total


def _leaf(y: Form, positions: Mapping[int, int]) -> str:
    return nodes.leaf_of("bound", {positions[i]: weight for i, weight in y.items()})
