"""Standard form, in CLRS's sense, with the maps that carry solutions both ways.

Standard (or canonical) form is max cᵀx, Ax ≤ b, x ≥ 0.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from exactlp.arithmetic.extended import INF, NEG_INF, Extended, Infinity
from exactlp.arithmetic.numbers import ONE, ZERO, Number, floor_to, fraction, rational
from exactlp.display.spelling import default_row_names
from exactlp.errors import InputError, quote
from exactlp.linalg.vector import Vector
from exactlp.model.expression import Expression
from exactlp.model.names import Namer
from exactlp.model.problem import Problem, Row, Variable
from exactlp.status import Tag
from exactlp.support.gmp import mpq


class Inequality(NamedTuple):
    """A side of a "row" or a bound of a "variable": the lower, the upper, or both if fixed."""

    kind: str
    name: str
    tag: Tag


@dataclass(frozen=True, eq=False)
class Form:
    """`problem` is equivalent to `original`, whose objective is `sign` times its own."""

    original: Problem
    problem: Problem
    sign: int
    substitution: Mapping[str, Expression]
    """Each original variable in terms of the new ones."""
    stages: tuple[tuple[str, Problem], ...]
    """What each step of the conversion does, and the problem after it."""

    def back(self, values: Mapping[str, Number]) -> dict[str, Fraction]:
        """The original's point for a point of this form."""
        return {name: fraction(_value(form, values)) for name, form in self.substitution.items()}

    def point(self, values: Vector) -> dict[str, mpq]:
        """The same for a dictionary's point, which leaves its zeros out."""
        return {
            name: Vector.of(form.terms).dot(values) + form.constant
            for name, form in self.substitution.items()
        }

    def replaced(self) -> dict[str, Expression]:
        """The part of the substitution that changes something."""
        items = self.substitution.items()
        return {name: new for name, new in items if new.terms != {name: 1} or new.constant}

    def forward(self, values: Mapping[str, Number]) -> dict[str, Fraction]:
        """This form's point for a point of the original."""
        point: dict[str, mpq] = {}
        for old, form in self.substitution.items():
            offset = _value(Expression({old: ONE}), values) - form.constant
            for new, sign in form.terms.items():
                point[new] = max(sign * offset, ZERO) if len(form.terms) > 1 else sign * offset
        for row in self.problem.rows:  # Any variable left is the slack of one equation.
            for slack in row.terms.keys() - point.keys():
                point[slack] = rational(row.upper) - _value(
                    Expression(row.terms), point | {slack: 0}
                )
        return {v.name: fraction(point[v.name]) for v in self.problem.variables}

    def lines(self) -> dict[Inequality, str]:
        """For a limit of the original, what this form says where that holds with equality.

        A variable that has a name of the original's, but another meaning, is not mentioned.
        """
        lines, replaced = {}, self.replaced()
        for old, form in self.substitution.items():
            (new, sign), *others = form.terms.items()
            if not others and not (old in replaced and new in self.substitution):
                lines[Inequality("variable", old, Tag.LOWER if sign > 0 else Tag.UPPER)] = (
                    f"{new} = 0"
                )
        return lines


def _value(form: Expression, values: Mapping[str, Number]) -> mpq:
    for name in form.terms:
        if name not in values:
            raise InputError(f"the point has no value for {quote(name)}")
    return sum((a * rational(values[name]) for name, a in form.terms.items()), form.constant)


def standard_form(problem: Problem) -> Form:
    """Convert by CLRS's four steps. As there, variables x1, x2, … are renumbered at the end."""
    sign = problem.sign
    costs = {name: sign * cost for name, cost in problem.costs.items()}
    first = problem.replace(sense="max", costs=costs, constant=sign * problem.constant, name="")
    second, substitution = nonnegative(first)
    third = _one_sided(second)
    rows = [negated(row) if row.upper is INF else row for row in third.rows]
    fourth = third.replace(rows=rows)
    stages = [
        ("Negate a minimised objective.", first),
        ("Replace each variable by nonnegative ones.", second),
        ("Split each equality or range into two inequalities.", third),
        ("Multiply each >= by -1.", fourth),
    ]
    if is_numbered(problem) and not is_numbered(fourth):
        names = {v.name: f"x{j}" for j, v in enumerate(fourth.variables, 1)}
        variables = [v._replace(name=names[v.name]) for v in fourth.variables]
        rows = [row._replace(terms={names[j]: a for j, a in row.terms.items()}) for row in rows]
        substitution = {
            old: Expression({names[j]: a for j, a in form.terms.items()}, form.constant)
            for old, form in substitution.items()
        }
        integers = [names[name] for name in fourth.integers]
        renumbered = fourth.replace(variables=variables, rows=rows, integers=integers)
        stages.append(("Renumber the variables.", renumbered))
    if _has_default_rows(problem):
        stages = [(what, _with_default_rows(stage)) for what, stage in stages]
    return Form(problem, stages[-1][1], sign, substitution, tuple(stages))


def nonnegative(problem: Problem) -> tuple[Problem, dict[str, Expression]]:
    """x = ℓ + x′, or x = u − x′, or x = x′ − x″. A second bound becomes a row.

    The bounds of an integer variable are first rounded inward, so that its parts are integers too.
    """
    problem = with_whole_bounds(problem)
    namer, row_namer = Namer(v.name for v in problem.variables), Namer(r.name for r in problem.rows)
    substitution, caps = {}, []
    for name, _, lower, upper in problem.variables:
        new = name if lower == 0 else namer.fresh(name + "'")
        if not isinstance(lower, Infinity):
            substitution[name] = Expression({new: ONE}, lower)
            if upper is not INF:
                caps.append(
                    Row(row_namer.fresh(f"{name}_upper"), NEG_INF, upper - lower, {new: ONE})
                )
        elif not isinstance(upper, Infinity):
            substitution[name] = Expression({new: -ONE}, upper)
        else:
            substitution[name] = Expression({new: ONE, namer.fresh(name + "''"): -ONE})

    def substituted(terms: Mapping[str, mpq]) -> tuple[dict[str, mpq], mpq]:
        forms = [(a, substitution[name]) for name, a in terms.items()]
        new = {name: a * sign for a, form in forms for name, sign in form.terms.items()}
        return new, sum((a * form.constant for a, form in forms), ZERO)

    rows = []
    for row in problem.rows:
        terms, shift = substituted(row.terms)
        rows.append(Row(row.name, row.lower - shift, row.upper - shift, terms))
    costs, shift = substituted({v.name: v.cost for v in problem.variables})
    variables = [Variable(name, cost, ZERO, INF) for name, cost in costs.items()]
    constant = problem.constant + shift
    integers = [new for name in problem.integers for new in substitution[name].terms]
    shifted = problem.replace(
        variables=variables, rows=rows + caps, constant=constant, integers=integers
    )
    return shifted, substitution


def with_whole_bounds(problem: Problem) -> Problem:
    """The same problem, with the bounds of its integer variables rounded inward."""

    def down(end: Extended) -> Extended:
        return end if isinstance(end, Infinity) else floor_to(end, ONE)

    integers = [v for v in problem.variables if v.name in problem.integers]
    ends = {v.name: (-down(-v.lower), down(v.upper)) for v in integers}
    return problem.replace(bounds=problem.bounds.changed(ends)) if ends else problem


def capped(problem: Problem) -> list[str]:
    """The variables whose upper bounds become rows, in the order of those rows."""
    return [v.name for v in problem.variables if v.lower is not NEG_INF and v.upper is not INF]


def _one_sided(problem: Problem) -> Problem:
    namer, rows = Namer(row.name for row in problem.rows), []
    for row in problem.rows:
        if row.upper is not INF:
            rows.append(row._replace(lower=NEG_INF))
        if row.lower is not NEG_INF:
            name = row.name if row.upper is INF else namer.fresh(row.name)
            rows.append(row._replace(name=name, upper=INF))
    return problem.replace(rows=rows)


def negated(row: Row) -> Row:
    return Row(row.name, -row.upper, -row.lower, {name: -a for name, a in row.terms.items()})


def is_numbered(problem: Problem) -> bool:
    return all(variable.name == f"x{j}" for j, variable in enumerate(problem.variables, 1))


def _default_rows(problem: Problem) -> list[str]:
    return default_row_names(len(problem.rows), (v.name for v in problem.variables))


def _has_default_rows(problem: Problem) -> bool:
    return [row.name for row in problem.rows] == _default_rows(problem)


def _with_default_rows(problem: Problem) -> Problem:
    rows = [r._replace(name=n) for r, n in zip(problem.rows, _default_rows(problem), strict=True)]
    return problem.replace(rows=rows)
