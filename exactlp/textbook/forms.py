"""Standard and slack form, in CLRS's sense, with the maps that carry solutions both ways.

Standard (or canonical) form is max cᵀx, Ax ≤ b, x ≥ 0. Slack form adds s = b − Ax, s ≥ 0.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from gmpy2 import mpq

from exactlp.errors import InputError, quote
from exactlp.model.expression import Expression
from exactlp.model.extended import INF, NEG_INF, Infinity
from exactlp.model.names import Namer
from exactlp.model.numbers import ONE, ZERO, Number, fraction, rational
from exactlp.model.problem import Problem, Row, Variable
from exactlp.model.spelling import default_row_names, free_stem
from exactlp.simplex.dictionary import Dictionary
from exactlp.simplex.explicit import ExplicitDictionary
from exactlp.simplex.system import System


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


def _value(form: Expression, values: Mapping[str, Number]) -> mpq:
    for name in form.terms:
        if name not in values:
            raise InputError(f"the point has no value for {quote(name)}")
    return sum((a * rational(values[name]) for name, a in form.terms.items()), form.constant)


def standard_form(problem: Problem) -> Form:
    """Convert by CLRS's four steps. As there, variables x1, x2, … are renumbered at the end."""
    sign = problem.sign
    costs = [variable._replace(cost=sign * variable.cost) for variable in problem.variables]
    first = Problem("max", costs, problem.rows, sign * problem.constant)
    second, substitution = _nonnegative(first)
    third = _one_sided(second)
    rows = [_negated(row) if row.upper is INF else row for row in third.rows]
    fourth = Problem("max", third.variables, rows, third.constant)
    stages = [
        ("Negate a minimised objective.", first),
        ("Replace each variable by nonnegative ones.", second),
        ("Split each equality or range into two inequalities.", third),
        ("Multiply each >= by -1.", fourth),
    ]
    if _is_numbered(problem) and not _is_numbered(fourth):
        names = {v.name: f"x{j}" for j, v in enumerate(fourth.variables, 1)}
        variables = [v._replace(name=names[v.name]) for v in fourth.variables]
        rows = [row._replace(terms={names[j]: a for j, a in row.terms.items()}) for row in rows]
        substitution = {
            old: Expression({names[j]: a for j, a in form.terms.items()}, form.constant)
            for old, form in substitution.items()
        }
        stages.append(("Renumber the variables.", Problem("max", variables, rows, fourth.constant)))
    if _has_default_rows(problem):
        stages = [(what, _with_default_rows(stage)) for what, stage in stages]
    return Form(problem, stages[-1][1], sign, substitution, tuple(stages))


def _nonnegative(problem: Problem) -> tuple[Problem, dict[str, Expression]]:
    """x = ℓ + x′, or x = u − x′, or x = x′ − x″. A second bound becomes a row."""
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
    return Problem("max", variables, rows + caps, problem.constant + shift), substitution


def _one_sided(problem: Problem) -> Problem:
    namer, rows = Namer(row.name for row in problem.rows), []
    for row in problem.rows:
        if row.upper is not INF:
            rows.append(row._replace(lower=NEG_INF))
        if row.lower is not NEG_INF:
            name = row.name if row.upper is INF else namer.fresh(row.name)
            rows.append(row._replace(name=name, upper=INF))
    return Problem("max", problem.variables, rows, problem.constant)


def _negated(row: Row) -> Row:
    return Row(row.name, -row.upper, -row.lower, {name: -a for name, a in row.terms.items()})


def _is_numbered(problem: Problem) -> bool:
    return all(variable.name == f"x{j}" for j, variable in enumerate(problem.variables, 1))


def _default_rows(problem: Problem) -> list[str]:
    return default_row_names(len(problem.rows), (v.name for v in problem.variables))


def _has_default_rows(problem: Problem) -> bool:
    return [row.name for row in problem.rows] == _default_rows(problem)


def _with_default_rows(problem: Problem) -> Problem:
    rows = [r._replace(name=n) for r, n in zip(problem.rows, _default_rows(problem), strict=True)]
    return Problem(problem.sense, problem.variables, rows, problem.constant)


@dataclass(frozen=True, eq=False)
class SlackForm(Form):
    """`problem` has the equations Ax + s = b of `standard`, with the variables s named `slacks`."""

    standard: Problem
    slacks: tuple[str, ...]

    @cached_property
    def shifted(self) -> Problem:
        """The rows as −Ax ≥ −b, so that each slack s is its row's distance from its bound."""
        pairs = zip(self.standard.rows, self.slacks, strict=True)
        rows = [_negated(row)._replace(name=slack) for row, slack in pairs]
        return Problem(self.standard.sense, self.standard.variables, rows, self.standard.constant)

    def dictionary(self) -> Dictionary:
        """The first dictionary, whose objective is CLRS's z unless that name is in use."""
        return self._start(self.shifted)

    def auxiliary_dictionary(self) -> Dictionary:
        """The first dictionary of CLRS's Phase I: maximise −x0 subject to Ax − x0 ≤ b."""
        extra = Namer(v.name for v in self.problem.variables).fresh("x0")
        variables = [Variable(extra, -ONE, ZERO, INF)]
        variables += [v._replace(cost=ZERO) for v in self.standard.variables]
        rows = [row._replace(terms={**row.terms, extra: ONE}) for row in self.shifted.rows]
        return self._start(Problem("max", variables, rows))

    def _start(self, problem: Problem) -> Dictionary:
        start = ExplicitDictionary.initial(System(problem))
        namer = Namer([*start.system.bounds, *System(self.original).bounds])
        return start.with_objective(
            start.objective._replace(name=namer.fresh("ζ" if "z" in namer else "z"))
        )

    def matrix(self) -> tuple[list[str], list[list[Fraction]], list[Fraction], list[Fraction]]:
        """The column names, [I|A], b and the costs. The first m columns are the basis."""
        costs = {v.name: v.cost for v in self.problem.variables}
        names = [*self.slacks, *(v.name for v in self.standard.variables)]
        rows = [
            [fraction(row.terms.get(name, ZERO)) for name in names] for row in self.problem.rows
        ]
        sides = [fraction(rational(row.upper)) for row in self.problem.rows]
        return names, rows, sides, [fraction(costs[name]) for name in names]


def slack_form(problem: Problem) -> SlackForm:
    """Convert to standard form and add slacks: xₙ₊₁, … after variables x1 … xₙ, else s1, s2, …"""
    form = standard_form(problem)
    standard = form.problem
    n, m = len(standard.variables), len(standard.rows)
    stem = free_stem("swr", (v.name for v in standard.variables))
    slacks = tuple(f"x{n + i}" if _is_numbered(standard) else f"{stem}{i}" for i in range(1, m + 1))
    equations = Problem(
        "max",
        [*standard.variables, *(Variable(slack, ZERO, ZERO, INF) for slack in slacks)],
        [
            Row(row.name, row.upper, row.upper, {slack: ONE, **row.terms})
            for row, slack in zip(standard.rows, slacks, strict=True)
        ],
        standard.constant,
    )
    stages = (*form.stages, ("Give each row a slack variable.", equations))
    return SlackForm(problem, equations, form.sign, form.substitution, stages, standard, slacks)
