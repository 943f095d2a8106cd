"""The best feasible point so far, and the bounds that it makes sufficient."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from exactlp import checker
from exactlp.arithmetic.numbers import ZERO, floor_to
from exactlp.certificate.certificate import Certificate
from exactlp.certificate.handover import to_model, to_vector
from exactlp.linalg.vector import Dense, Vector
from exactlp.model.problem import Problem
from exactlp.solving.integer.lemmas import Strengthened
from exactlp.solving.linear import solve_linear
from exactlp.status import Status
from exactlp.support.gmp import gcd, mpq, mpz


class Point(NamedTuple):
    x: Vector
    goal: mpq


class Incumbent:
    def __init__(self, problem: Problem, method: str) -> None:
        self._problem, self._method, self._model = problem, method, to_model(problem)
        self.best: Point | None = None
        self.step = objective_step(problem)

    @property
    def objective(self) -> mpq | None:
        """The best point's value, in the problem's own terms."""
        return None if self.best is None else self.objective_at(self.best.goal)

    def objective_at(self, goal: mpq) -> mpq:
        return self._problem.sign * goal + self._problem.constant

    def certificate(self, root: Strengthened, tree: Iterable[str]) -> Certificate:
        """What a finished tree proves: that no point is better, or that there is none."""
        step = ZERO if self.best is None else self.step
        branching = checker.Branching(root.forms, root.lemmas, step, tuple(tree))
        if self.best is None:
            return Certificate(self._problem, Status.INFEASIBLE, branching=branching)
        return Certificate(
            self._problem, Status.OPTIMAL, self.objective, self.best.x, branching=branching
        )

    def settles(self, bound: mpq) -> bool:
        """Whether a branch with this bound on the goal can hold no better point."""
        return self.best is not None and floor_to(bound, self.step) <= self.best.goal

    def offer(self, x: Vector) -> None:
        """Keep a point if it is better, and the checker finds it feasible."""
        problem = self._problem
        goal = problem.sign * problem.cost_vector.dot(x.dense(problem.bounds.names))
        if self.best is not None and goal <= self.best.goal:
            return
        try:
            checker.require_feasible(self._model, to_vector(x, problem.bounds))
        except checker.RejectedError:
            return
        self.best = Point(x, goal)

    def complete(self, values: Sequence[int]) -> None:
        """Offer the best point in which the integer variables have these values."""
        problem = self._problem
        if len(values) == len(problem.bounds):
            self.offer(Dense(list(map(mpz, values))).named(problem.integers))
            return
        fixed = {name: (v, v) for name, v in zip(problem.integers, values, strict=True)}
        rest = problem.replace(bounds=problem.bounds.changed(fixed), integers=())
        found = solve_linear(rest, self._method).certificate
        if found is not None and found.claim == Status.OPTIMAL:
            self.offer(found.point)


def objective_step(problem: Problem) -> mpq:
    """If it is not 0, the goal of every feasible point is a multiple of this."""
    return common_divisor(problem.c) if problem.integers.issuperset(problem.costs) else ZERO


def common_divisor(numbers: Iterable[mpq]) -> mpq:
    """The greatest number of which all these are multiples, or 0 if they are all 0.

    >>> common_divisor([mpq(3, 2), mpq(9, 4)])
    mpq(3,4)
    """
    tops, bottom = Dense.of(list(set(numbers))).integral()
    return mpq(gcd(mpz(0), *tops), bottom)
