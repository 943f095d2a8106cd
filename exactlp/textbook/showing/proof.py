"""A certificate in words."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple, TypeAlias

from exactlp.arithmetic.numbers import ONE, ZERO, rational
from exactlp.certificate.certificate import Certificate
from exactlp.display.style import Style
from exactlp.linalg.vector import Vector
from exactlp.status import Status
from exactlp.support.gmp import mpq


class AlignedMath(NamedTuple):
    """Aligned mathematics that stands between sentences."""

    text: str


Paragraph: TypeAlias = str | AlignedMath


def assignment(style: Style, values: Mapping[str, mpq]) -> str:
    """`x1 = 3, x2 = 6`."""
    pairs = (style.math(f"{style.name(name)} = {style.number(a)}") for name, a in values.items())
    return ", ".join(pairs) or "the only point"


def proof_in_words(certificate: Certificate, style: Style) -> list[Paragraph]:
    if certificate.crossed:
        kind, name = certificate.crossed
        shown = style.math(style.name(name))
        return [f"Infeasible: the lower bound of {kind} {shown} exceeds its upper bound."]
    if certificate.claim == Status.UNBOUNDED:
        return _unbounded(certificate, style)
    if certificate.claim == Status.INFEASIBLE:
        return _infeasible(certificate, style)
    return _optimal(certificate, style)


def _unbounded(certificate: Certificate, style: Style) -> list[Paragraph]:
    problem, point, ray = certificate.problem, certificate.point, certificate.ray
    names = problem.bounds.names
    t = style.name("t'" if "t" in names else "t")

    def line(start: mpq, rate: mpq) -> str:
        return style.joined([(start, ""), (rate, t)])

    costs = Vector.of(problem.costs)
    objective = line(problem.value_at(point), costs.dot(ray))
    cells = [[style.name(name), "=", line(point.at(name), ray.at(name))] for name in names]
    every = "every whole" if problem.integers else "every"
    return [
        f"Unbounded: for {every} {style.math(t + ' ≥ 0')}, this point satisfies all constraints:",
        AlignedMath(style.grid(cells, "rll")),
        f"Its objective is {style.math(objective)}, which passes every limit.",
    ]


def _infeasible(certificate: Certificate, style: Style) -> list[Paragraph]:
    instruction, grid, total = _weighted_sum(certificate, style, 1)
    contradiction = style.math(f"0 ≤ {style.number(total)}")
    return [
        f"Infeasible. {instruction}",
        grid,
        f"All variables cancel, leaving {contradiction}, which is false.",
    ]


def _optimal(certificate: Certificate, style: Style) -> list[Paragraph]:
    problem = certificate.problem
    instruction, grid, total = _weighted_sum(certificate, style, problem.sign)
    point = certificate.point.listed(problem.bounds.names)
    value = style.math(style.number(total + problem.constant))
    claim = f"The {problem.sense}imum is {value}, at {assignment(style, point)}."
    if not problem.costs and not certificate.multipliers.numerators:
        return [claim, "The objective is constant, so every feasible point is optimal."]
    relation = "≤" if problem.sense == "max" else "≥"
    bound = style.math(f"{style.sum(problem.costs)} {relation} {style.number(total)}")
    return [
        f"{claim} {instruction}",
        grid,
        f"The sum is {bound}, so no feasible point does better.",
    ]


def _weighted_sum(
    certificate: Certificate, style: Style, sign: int
) -> tuple[str, AlignedMath, mpq]:
    """What the reader is to do, the constraints with their factors, and the sum of their sides."""
    problem, y = certificate.problem, certificate.multipliers
    rest = problem.reduced_costs(y, with_costs=certificate.claim == Status.OPTIMAL)
    constraints = [(y.at(row.name), row.terms, row.lower, row.upper) for row in problem.rows]
    constraints += [(rest.at(v.name), {v.name: ONE}, v.lower, v.upper) for v in problem.variables]
    cells, total = [], ZERO
    for factor, terms, lower, upper in constraints:
        if not factor:
            continue
        relation, side = ("≤", upper) if factor * sign > 0 else ("≥", lower)
        if lower == upper:
            relation = "="
        total += factor * rational(side)
        text = f"({style.sum(terms)} {relation} {style.number(side)})"
        cells.append([style.number(factor), "×", text])
    instruction = "Multiply these constraints as shown"
    if any(factor < 0 for factor, *_ in constraints):
        instruction += " (a negative factor reverses one)"
    return f"{instruction}, and add:", AlignedMath(style.grid(cells, "rll")), total


def integer_answer(why: str, certificate: Certificate, style: Style) -> list[Paragraph]:
    """`why` says how the search has ended."""
    problem = certificate.problem
    if certificate.claim == Status.INFEASIBLE:
        return [f"{why}, and none was found. So the problem is infeasible."]
    if certificate.objective is None:
        return [f"{why}.", *_unbounded(certificate, style)]
    point = certificate.point.listed(problem.bounds.names)
    value = style.math(style.number(certificate.objective))
    return [f"{why}. So the {problem.sense}imum is {value}, at {assignment(style, point)}."]
