"""How far limits must give way before some point meets them all:

minimise t ≥ 0   subject to   lower − t·width ≤ Σ terms[x]·x ≤ upper + t·width   for each limit.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import NamedTuple, cast

from exactlp.arithmetic.extended import INF, NEG_INF, Extended
from exactlp.arithmetic.numbers import ONE, ZERO
from exactlp.certificate.certificate import Certificate
from exactlp.model.problem import Problem, Row, Variable
from exactlp.solving.linear import solve_linear
from exactlp.solving.rounding.sizes import size
from exactlp.support.gmp import mpq


class Limit(NamedTuple):
    terms: Mapping[str, mpq]
    lower: Extended
    upper: Extended
    width: mpq


def giving_way(
    terms: Mapping[str, mpq], lower: Extended, upper: Extended, may: bool
) -> list[Limit]:
    """A limit for each end, which gives way in proportion to its size, if it may at all."""
    return [
        Limit(terms, lower, INF, size(lower) if may else ZERO),
        Limit(terms, NEG_INF, upper, size(upper) if may else ZERO),
    ]


def least_stretch(
    names: Iterable[str], limits: Iterable[Limit], method: str = "auto"
) -> tuple[Extended, dict[str, mpq]]:
    """The least t, and a point for it. It is ∞ if limits of width 0 contradict each other."""
    column = {name: f"x{j}" for j, name in enumerate(names)}
    variables = [Variable(name, ZERO, NEG_INF, INF) for name in column.values()]
    rows: list[Row] = []
    for limit in limits:
        terms = {column[name]: a for name, a in limit.terms.items()}
        if limit.lower is not NEG_INF:
            rows.append(Row(f"r{len(rows)}", limit.lower, INF, {**terms, "t": limit.width}))
        if limit.upper is not INF:
            rows.append(Row(f"r{len(rows)}", NEG_INF, limit.upper, {**terms, "t": -limit.width}))
    problem = Problem("min", [*variables, Variable("t", ONE, ZERO, INF)], rows)
    best = cast(Certificate, solve_linear(problem, method).certificate)
    point = {name: best.point.at(own) for name, own in column.items()}
    return INF if best.objective is None else best.objective, point
