"""Checking a claimed optimum."""

from __future__ import annotations

import re
from collections.abc import Mapping
from fractions import Fraction
from functools import cache, partial
from typing import NamedTuple

from exactlp.arithmetic.extended import Extended
from exactlp.arithmetic.numbers import ONE, ZERO, Number, fraction, rational
from exactlp.display.style import Style
from exactlp.errors import InputError, quote
from exactlp.linalg.vector import Vector
from exactlp.model.problem import Problem
from exactlp.solving.solve import certificate_for
from exactlp.support.gmp import mpq
from exactlp.textbook.showing import assignment


class PointCheck(NamedTuple):
    """`reasons` say why the point is not feasible, or not optimal."""

    feasible: bool
    optimal: bool
    objective: Fraction
    reasons: list[str]


def check_point(
    problem: Problem, values: Mapping[str, Number], *, rounded: bool = False
) -> PointCheck:
    """Whether a point, with a value for every variable, is feasible and optimal.

    If `rounded`, decimals such as "0.33" count as an optimum that rounds to them, if one does.
    """
    style, names = Style(), dict.fromkeys(v.name for v in problem.variables)
    for name in {**values, **names}:
        if name not in names or name not in values:
            raise InputError(
                f"the point has no value for {quote(name)}"
                if name in names
                else f"no variable is called {quote(name)}"
            )
    point = {name: rational(values[name]) for name in names}
    solved = cache(partial(certificate_for, problem))  # An infeasible point needs no solve.
    if rounded:
        near = certificate_for(_rounding_to(problem, values))
        if near.objective is not None and near.objective == solved().objective:
            point = near.point.listed(names)
    value = problem.value_at(Vector.of(point))
    limits: list[tuple[str, Mapping[str, mpq], Extended, Extended]]
    limits = [("", {v.name: ONE}, v.lower, v.upper) for v in problem.variables]
    limits += [(f"row {style.name(r.name)}: ", r.terms, r.lower, r.upper) for r in problem.rows]
    reasons = [
        f"{style.name(v)} is {point[v]}, not an integer" for v in problem.integers if point[v] % 1
    ]
    for label, terms, lower, upper in limits:
        total = sum((a * point[name] for name, a in terms.items()), ZERO)
        if not lower <= total <= upper:
            side = (
                f"below its lower bound {lower}"
                if total < lower
                else f"above its upper bound {upper}"
            )
            reasons.append(f"{label}{style.sum(terms)} is {total}, {side}")
    if reasons:
        return PointCheck(False, False, fraction(value), reasons)
    best = solved()
    if best.objective is None:
        reasons.append("the problem is unbounded, so no point is optimal")
    elif best.objective != value:
        where = assignment(style, best.point.listed(names))
        reasons.append(f"the {problem.sense}imum is {best.objective}, at {where}")
    return PointCheck(True, not reasons, fraction(value), reasons)


def _rounding_to(problem: Problem, values: Mapping[str, Number]) -> Problem:
    """The problem, held to the points that round to these decimals."""
    ends = {}
    for name, _, lower, upper in problem.variables:
        places = re.fullmatch(r"[^.]*\.([0-9]+)\s*", str(values[name]))
        value, half = rational(values[name]), mpq(1, 2 * 10 ** len(places[1])) if places else ZERO
        ends[name] = max(lower, value - half), min(upper, value + half)
    return problem.replace(bounds=problem.bounds.changed(ends))
