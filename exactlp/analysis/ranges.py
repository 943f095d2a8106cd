"""Sensitivity: prices, the ranges over which the basis stays optimal, and uniqueness."""

from __future__ import annotations

from collections.abc import Iterable
from fractions import Fraction
from typing import NamedTuple

from exactlp.analysis.intervals import End, Interval, public, stays_dual_feasible, stays_feasible
from exactlp.arithmetic.extended import INF, NEG_INF, Extended, Infinity
from exactlp.arithmetic.numbers import ZERO, extended, fraction, rational
from exactlp.errors import InputError, quote, require_type
from exactlp.linalg.vector import Vector
from exactlp.simplex.dictionary import Dictionary
from exactlp.solving.result import Result
from exactlp.solving.solve import solve_or_raise
from exactlp.status import Status, Tag
from exactlp.support.gmp import mpq
from exactlp.support.watch import checkpoint

Bounds = dict[str, tuple[Extended, Extended]]


class Allowance(NamedTuple):
    """A number of the problem, and how far it may move while the basis stays optimal."""

    current: Fraction
    decrease: End
    increase: End

    @property
    def range(self) -> tuple[End, End]:
        current = rational(self.current)
        return public(current - extended(self.decrease)), public(current + extended(self.increase))


class _Prices(NamedTuple):
    kind: str
    """Either "row" or "variable"."""
    name: str
    value: Fraction
    active: str | None
    """The side or bound that the value is at: "lower", "upper", or "fixed" for both."""
    price: Fraction
    """The shadow price or reduced cost, in the final basis."""
    slopes: tuple[End, End] | None
    """The optimum's true derivative from the left and from the right, as the active side moves.

    They differ where degeneracy makes the price one-sided; one is infinite if that move leaves no
    feasible point.
    """
    side_range: tuple[End, End] | None
    """Where the active side may lie while the basis stays optimal."""
    cost_range: tuple[End, End] | None
    """Where a variable's cost may lie while the basis stays optimal."""


class Sensitivity(_Prices):
    """About one row or variable. What concerns its active side or bound is None if it has none."""

    side: Allowance | None = None
    """The side or bound nearest to the value, active or not; None if both are infinite."""
    cost: Allowance | None = None
    """A variable's cost."""

    @property
    def slack(self) -> Fraction | None:
        """The distance from the value to that side or bound."""
        return None if self.side is None else abs(self.side.current - self.value)


def sensitivity(result: Result, names: Iterable[str] | None = None) -> list[Sensitivity]:
    """The rows and then the variables of an optimal result: all, or those with these names.

    Each takes one exact solve with the basis, and a one-sided price a re-optimisation.
    """
    dictionary = _optimal(result)
    system = dictionary.system
    items = {**system.row_names, **{name: name for name in system.variables}}
    if names is not None:
        wanted = dict.fromkeys([names] if isinstance(names, str) else names)
        if unknown := wanted.keys() - items.values():
            raise InputError(f"no row or variable is called {quote(min(unknown))}")
        items = {own: name for own, name in items.items() if name in wanted}
    return [examine(result, own) for own in items]


def _optimal(result: Result) -> Dictionary:
    require_type(result, Result, "an analysis", "solve gives one")
    result.problem.require_continuous("sensitivity")
    if result.status != Status.OPTIMAL or result.dictionary is None:
        raise InputError(f"this needs an optimum, but the status is {result.status}")
    return result.dictionary


def examine(result: Result, name: str) -> Sensitivity:
    """The sensitivity of one variable or slack of an optimal result."""
    dictionary = _optimal(result)
    checkpoint(f"ranging {quote(name)}")
    system = dictionary.system
    value, price = dictionary.point.at(name), dictionary.objective_row.at(name)
    is_row = name in system.row_names
    side = _side(dictionary, name)
    cost = None if is_row else _cost(dictionary, name)
    active = slopes = side_range = None
    if side is not None and side.current == value:
        active = _nearest(value, *system.bounds[name]).value
        side_range = side.range
        left = price if side.decrease else _slope(result, name, -1)
        right = price if side.increase else _slope(result, name, 1)
        slopes = public(left), public(right)
    entry = Sensitivity(
        "row" if is_row else "variable",
        system.row_names.get(name, name),
        fraction(value),
        active,
        fraction(price),
        slopes,
        side_range,
        None if cost is None else cost.range,
    )
    entry.side, entry.cost = side, cost
    return entry


def _nearest(value: mpq, lower: Extended, upper: Extended) -> Tag:
    if lower == upper:
        return Tag.FIXED
    return Tag.UPPER if upper - value <= value - lower else Tag.LOWER


def _side(dictionary: Dictionary, name: str) -> Allowance | None:
    """How far the nearest side can move while the basis stays feasible."""
    lower, upper = dictionary.system.bounds[name]
    nearest = _nearest(dictionary.point.at(name), lower, upper)
    current = upper if nearest is Tag.UPPER else lower
    if isinstance(current, Infinity):
        return None
    still, moves = Vector({}), Vector.unit(name)
    rates = dictionary.edge(name) if name in dictionary.tags else still
    lower_rates = still if nearest is Tag.UPPER else moves
    upper_rates = still if nearest is Tag.LOWER else moves
    return _allowance(current, stays_feasible(dictionary, rates, lower_rates, upper_rates))


def _cost(dictionary: Dictionary, name: str) -> Allowance:
    """How far a cost can move while the basis stays dual feasible."""
    rates = Vector.unit(name) if name in dictionary.tags else dictionary.row(name)
    current = dictionary.system.objective.costs.at(name)
    return _allowance(current, stays_dual_feasible(dictionary, rates))


def _allowance(current: mpq, room: Interval) -> Allowance:
    down, up = room
    return Allowance(fraction(current), public(-down), public(up))


def _slope(optimum: Result, name: str, way: int) -> Extended:
    """The one-sided derivative: the optimum over the tangent cone, with this side moved by 1."""
    dictionary = _optimal(optimum)
    tops, scale = dictionary.point
    cone: Bounds = {}
    for other, (lower, upper) in dictionary.system.bounds.items():
        top = tops.get(other, 0)
        end = mpq(way) if other == name else ZERO
        is_at_lower, is_at_upper = top == lower * scale, top == upper * scale
        cone[other] = (end if is_at_lower else NEG_INF), (end if is_at_upper else INF)
    result = solve_or_raise(dictionary.system.bounded(cone).replace(constant=0), start=optimum)
    if result.certificate is None or result.certificate.objective is None:
        return INF * (-way * dictionary.sign)
    return result.certificate.objective * way


def other_optimum(result: Result) -> dict[str, Fraction] | None:
    """A second optimal point, or None if the optimum is unique.

    The optimal points are the feasible ones that leave every variable with a price where it is.
    Among them, this goes as far from the result's as it can.
    """
    dictionary = _optimal(result)
    system, tags, bounds = dictionary.system, dictionary.tags, dict(dictionary.system.bounds)
    for name in dictionary.objective_row.numerators:
        bounds[name] = (system.resting_value(name, tags[name]),) * 2
    idle = [name for name in tags if bounds[name][0] != bounds[name][1]]
    away = {
        name: -1 if tags[name] is Tag.UPPER else 1 for name in idle if tags[name] is not Tag.FREE
    }
    sideways = [{name: way} for name in idle if tags[name] is Tag.FREE for way in (1, -1)]
    face = system.bounded(bounds)
    for direction in filter(None, [away, *sideways]):
        costs: dict[str, mpq] = {}
        for name, way in direction.items():
            for variable, a in system.terms.get(name, {name: mpq(1)}).items():
                costs[variable] = costs.get(variable, ZERO) + way * a
        found = solve_or_raise(face.replace(sense="max", costs=costs), start=result)
        point, ray = found.values or {}, found.ray or {}
        moved = {name: value + ray.get(name, 0) for name, value in point.items()}
        # A ray may start anywhere, so one of its two points differs from ours.
        for candidate in point, moved:
            if candidate != result.values:
                return candidate
    return None
