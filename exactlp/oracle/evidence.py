"""Which measure judges which part of a claim."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from typing import Any

from exactlp.arithmetic.extended import INF, NEG_INF
from exactlp.arithmetic.numbers import ZERO, Number, rational
from exactlp.errors import InputError, quote
from exactlp.linalg.vector import Vector
from exactlp.model.arrays import entries
from exactlp.model.basis import Basis
from exactlp.model.problem import Items, Problem
from exactlp.oracle import halves, measures
from exactlp.oracle.claim import Claim
from exactlp.oracle.measures import Error, Optimum, Ruler, Values
from exactlp.status import Status
from exactlp.support.gmp import mpq

_PARTS = ("objective", "values", "activities", "duals", "reduced_costs", "ray", "basis")


class Evidence:
    """The errors in a claim's numbers, taken as support for a status.

    A part is listed as unjudged until a measure takes it, so none can pass unseen.
    """

    def __init__(
        self, problem: Problem, claim: Claim, status: str, best: Optimum | None, tolerance: mpq
    ) -> None:
        self._problem, self._claim, self._ruler = problem, claim, _ruler(claim, tolerance)
        self.unjudged = [part for part in _PARTS if getattr(claim, part) is not None]
        self.errors: list[Error] = []
        x = None
        if status in (Status.OPTIMAL, Status.UNBOUNDED):
            x = self._take_vector("values", problem.variables)
            if best is not None and x is not None:
                best = best.seen_from(problem, x)
            self._judge_point(x, best)
        if best is not None:
            if x is not None and not any(error.is_fault for error in self.errors):
                best = best._replace(rival=Vector.of(x))
            self._judge_objective(x, best)
        if best is not None and not problem.integers:
            self._judge_duals(best)
            self._judge_basis(best)
        if status != Status.OPTIMAL:
            self._judge_ray()
        self._x = x

    @property
    def value(self) -> mpq | None:
        """The objective at the claim's point or, without one, as it is stated."""
        problem, stated = self._problem, self._claim.objective
        if self._x is not None:
            return self._ruler.sum(problem.costs, self._x, problem.constant).value
        exact = None if stated is None else self._exact("objective", {"value": stated})
        return exact["value"] if exact else None

    def _take(self, part: str) -> Any:
        if part in self.unjudged:
            self.unjudged.remove(part)
        return getattr(self._claim, part)

    def _take_vector(self, part: str, items: Items) -> Values | None:
        given = self._take(part)
        if given is None:
            return None
        return self._exact(part, _by_name(given, items, part))

    def _exact(self, part: str, numbers: Mapping[str, Number]) -> Values | None:
        """The exact values; or None, and an error, if one is not finite."""
        for value in numbers.values():
            if value != value or value in (INF, NEG_INF, math.inf, -math.inf):
                self.errors.append(Error("nan", part))
                return None
        return {name: rational(value, "binary") for name, value in numbers.items()}

    def _judge_point(self, x: Values | None, best: Optimum | None) -> None:
        problem, ruler = self._problem, self._ruler
        if x is None and problem.integers:
            return
        activities = self._take_vector("activities", problem.rows)
        if x is not None:
            self.errors += measures.point_errors(problem, x, ruler)
            self.errors += measures.integer_errors(problem, x, ruler)
            if best is not None:
                self.errors += measures.shortfall(problem, x, best, ruler)
            if activities is not None:
                self.errors += measures.activity_errors(problem, activities, x, ruler)
        elif activities is not None:
            self.errors += halves.lone_activity_errors(problem, activities, best, ruler)

    def _judge_objective(self, x: Values | None, best: Optimum) -> None:
        given = self._take("objective")
        exact = None if given is None else self._exact("objective", {"value": given})
        if exact is None:
            return
        self.errors += measures.objective_error(self._problem, exact["value"], best, self._ruler)
        if best.leeway and x is not None:  # Each may be near the optimum, and far from the other.
            self.errors += measures.inconsistency(self._problem, exact["value"], x, self._ruler)

    def _judge_duals(self, best: Optimum) -> None:
        problem, ruler = self._problem, self._ruler
        y = self._take_vector("duals", problem.rows)
        reduced_costs = self._take_vector("reduced_costs", problem.variables)
        if y is not None:
            self.errors += measures.dual_errors(problem, y, best, ruler)
            if reduced_costs is not None:
                self.errors += measures.reduced_cost_errors(problem, reduced_costs, y, ruler)
        elif reduced_costs is not None:
            self.errors += halves.lone_reduced_cost_errors(problem, reduced_costs, best, ruler)

    def _judge_basis(self, best: Optimum) -> None:
        basis: Basis | None = self._take("basis")
        if basis is not None:
            for tags, items in zip(basis, self._problem.parts, strict=True):
                _by_name(tags, items, "basis")
            self.errors += measures.basis_errors(self._problem, basis, best, self._ruler.tolerance)

    def _judge_ray(self) -> None:
        """Of the things that the ray may mean, the one that suits it best."""
        problem = self._problem
        crossed = any(item.lower > item.upper for item in measures.items_of(problem))
        if self._claim.ray is None or (crossed and self._claim.status != Status.UNBOUNDED):
            return  # Crossed limits are their own proof, and no multipliers need show it.
        given = self._take("ray")
        readings = self._readings(given if isinstance(given, Mapping) else entries(given))
        self.errors += min(readings, key=_badness, default=[])

    def _readings(self, ray: Any) -> Iterator[list[Error]]:
        """A direction, or the rows' multipliers with either sign, as status and shape allow."""
        problem, ruler = self._problem, self._ruler
        is_direction = self._claim.status == Status.UNBOUNDED
        is_multipliers = self._claim.status == Status.INFEASIBLE
        if not is_direction and not is_multipliers:
            is_multipliers = _fits(ray, problem.rows)
            is_direction = _fits(ray, problem.variables) or not is_multipliers
        if is_direction:
            direction = self._exact("ray", _by_name(ray, problem.variables, "ray"))
            if direction is not None:
                yield list(measures.ray_errors(problem, direction, ruler))
        if is_multipliers:
            y = self._exact("ray", _by_name(ray, problem.rows, "ray"))
            if y is not None:
                yield list(measures.farkas_errors(problem, y, ruler))
                yield list(measures.farkas_errors(problem, {i: -a for i, a in y.items()}, ruler))


def _ruler(claim: Claim, tolerance: mpq) -> Ruler:
    """A printed number may be off by a unit in its last place."""
    relative = ZERO if claim.digits is None else mpq(10) ** (1 - claim.digits)
    absolute = ZERO if claim.decimals is None else mpq(10) ** -claim.decimals
    return Ruler(tolerance, relative, absolute)


def _badness(errors: list[Error]) -> tuple[bool, mpq]:
    worst = max((error.amount / error.size for error in errors), default=ZERO)
    return any(error.is_fault for error in errors), worst


def _fits(given: Any, items: Items) -> bool:
    if isinstance(given, Mapping):
        return {item.name for item in items}.issuperset(given)
    return len(given) == len(items)


def _by_name(given: Any, items: Items, part: str) -> dict[str, Any]:
    """An entry for each item, from a sequence, or from a mapping that may leave out zeros."""
    what = {"values": "the point"}.get(part, "the " + part.replace("_", " "))
    vector = dict.fromkeys((item.name for item in items), ZERO)
    if not isinstance(given, Mapping):
        values = entries(given)
        if len(values) != len(items):
            raise InputError(f"expected {len(items)} entries in {what}, found {len(values)}")
        return dict(zip(vector, values, strict=True))
    for name in given:
        if name not in vector:
            raise InputError(f"{quote(str(name))} in {what} is not a name of the model")
    return {**vector, **given}
