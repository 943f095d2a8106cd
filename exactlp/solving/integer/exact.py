"""A node's LP relaxation, solved exactly by the prepared solver."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple, cast

from exactlp.certificate.certificate import Certificate
from exactlp.model.basis import Basis
from exactlp.model.box import Box
from exactlp.simplex.rules import Rule
from exactlp.solving.integer import nodes
from exactlp.solving.integer.incumbent import Incumbent
from exactlp.solving.integer.lemmas import Strengthened
from exactlp.solving.linear import solve_linear
from exactlp.solving.result import Result
from exactlp.status import Status
from exactlp.support.gmp import mpq


class Branch(NamedTuple):
    """A node is to be split into x[variable] ≤ at and x[variable] ≥ at + 1."""

    variable: int
    at: int
    goes_up_first: bool
    bound: Callable[[], mpq | None]
    """Proves a bound on the goal, if it can, while the current node is this one or below it."""
    learn: Callable[[bool], None] = lambda _is_up: None
    """Called with a branch's direction, once that branch has been examined."""


class ExactRelaxation:
    """`lower` and `upper` are the variables' bounds at the current node."""

    def __init__(
        self, root: Strengthened, incumbent: Incumbent, method: str, rule: Rule | None = None
    ) -> None:
        self.problem, self.integers, self.rows = root.relaxation, root.integers, root.positions
        self.lower, self.upper = list(self.problem.bounds.lower), list(self.problem.bounds.upper)
        self._incumbent, self._method, self._rule = incumbent, method, rule
        self.last: Result | None = None

    def moved(self, j: int) -> None:
        """Take note that the bounds of variable j have changed."""

    def examine(self) -> str | Branch:
        """The leaf that closes the current node, or else how to split it."""
        return self.decide(self.last)

    def decide(self, start: Result | Basis | None) -> str | Branch:
        names = self.problem.bounds.names
        bounds = Box("variable", names, tuple(self.lower), tuple(self.upper))
        problem = self.problem.replace(bounds=bounds)
        self.last = solve_linear(problem, self._method, self._rule, start)
        proof = cast(Certificate, self.last.certificate)
        if proof.claim == Status.INFEASIBLE:
            return self._contradiction(proof)
        bound = problem.sign * (cast(mpq, proof.objective) - problem.constant)
        values = {j: proof.point.at(names[j]) for j in self.integers}
        fractions = {j: value % 1 for j, value in values.items() if value.denominator != 1}
        if not fractions:
            self._incumbent.offer(proof.point)
        if self._incumbent.settles(bound):
            return self._leaf("bound", proof, problem.sign)
        j = min(fractions, key=lambda j: abs(2 * fractions[j] - 1))
        return Branch(j, int(values[j] // 1), 2 * fractions[j] >= 1, lambda: bound)

    def _contradiction(self, proof: Certificate) -> str:
        if proof.crossed is None:
            return self._leaf("empty", proof, 1)
        kind, name = proof.crossed
        if kind == "row":
            return nodes.crossed(f"row {self.rows[self.problem.sides.position(name)]}")
        return nodes.crossed(f"variable {self.problem.bounds.position(name)}")

    def _leaf(self, claim: str, proof: Certificate, sign: int) -> str:
        y = proof.multipliers.times(sign).integral().reduced()
        return nodes.leaf(claim, self.rows, *y.dense(self.problem.sides.names))
