"""The ways in which courses bring a problem to nonnegative variables and one-sided rows."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from exactlp.arithmetic.extended import NEG_INF, Infinity
from exactlp.arithmetic.numbers import ONE, ZERO
from exactlp.display.style import Style
from exactlp.formats.textbook import CONSTANT
from exactlp.forms.duals import compact_dual
from exactlp.forms.equations import FirstBasis, equation_form
from exactlp.forms.standard import standard_form
from exactlp.model.expression import Expression
from exactlp.model.problem import Problem
from exactlp.support.gmp import mpq
from exactlp.textbook.verifying.reading import is_sign
from exactlp.textbook.verifying.written import Row


class Constraint(NamedTuple):
    """Σ terms + sign·slack = side. So the sign is 1 for ≤, −1 for ≥, and 0 for an equation."""

    terms: Mapping[str, mpq]
    side: mpq
    sign: int


class Formulation(NamedTuple):
    """Optimise Σ costs + constant in the sense of `problem`, or of its dual if `is_dual`."""

    problem: Problem
    costs: Mapping[str, mpq]
    constant: mpq
    constraints: list[Constraint]
    substitution: Mapping[str, Expression]
    free: frozenset[str] = frozenset()
    is_dual: bool = False

    @property
    def variables(self) -> list[str]:
        return list(self.costs)

    def renamed(self, names: Mapping[str, str]) -> Formulation:
        def new(terms: Mapping[str, mpq]) -> dict[str, mpq]:
            return {names[name]: a for name, a in terms.items()}

        return self._replace(
            costs=new(self.costs),
            constraints=[row._replace(terms=new(row.terms)) for row in self.constraints],
            substitution={
                v: Expression(new(e.terms), e.constant) for v, e in self.substitution.items()
            },
            free=frozenset(names[name] for name in self.free),
        )

    def scaled_as(self, rows: Sequence[Row]) -> Formulation:
        """With each constraint scaled as the first rows have it before they get their slacks."""
        constraints = list(self.constraints)
        written = [row.equation() for row in rows]
        plain = [e for e in written if all(abs(a) == 1 for v, a in e.items() if self._is_added(v))]
        for index, (terms, side, sign) in enumerate(constraints):
            true = {name: a for name, a in {**terms, CONSTANT: side}.items() if a}
            factors = [abs(f) for e in plain if (f := self._factor(e, true))]
            if len(true) > 1 and factors and ONE not in factors:
                scaled = {name: a * factors[0] for name, a in terms.items()}
                constraints[index] = Constraint(scaled, side * factors[0], sign)
        return self._replace(constraints=constraints)

    def _is_added(self, name: str) -> bool:
        return name != CONSTANT and name not in self.costs

    def _factor(self, written: Mapping[str, mpq], true: Mapping[str, mpq]) -> mpq:
        """The multiple of the true row that a written one is, added variables apart; else 0."""
        own = {name: a for name, a in written.items() if not self._is_added(name)}
        if own.keys() != true.keys() or len(own) == len(written):
            return ZERO
        factors = {own[name] / a for name, a in true.items()}
        return factors.pop() if len(factors) == 1 else ZERO

    def remarks(self) -> Iterator[str]:
        """What is worth telling about it."""
        style = Style()
        if self.is_dual:
            yield "the work solves the dual problem"
        for name, new in self.substitution.items():
            if new.terms != {name: ONE} or new.constant:
                yield f"{style.name(name)} is {style.sum(new.terms, new.constant)}"


def formulations(problem: Problem) -> list[Formulation]:
    """The plainest comes first."""
    found = [_as_it_stands(problem), _as_it_stands(_with_signs_as_bounds(problem))]
    for first in FirstBasis.GIVEN, FirstBasis.SLACKS:
        form = equation_form(problem, first)
        slacks = {equation.slack for equation in form.equations}
        constraints = []
        for equation in (e.times(e.sign) for e in form.equations):
            terms = {name: a for name, a in equation.terms.items() if name not in slacks}
            sign = int(equation.terms[equation.slack]) if equation.slack else 0
            constraints.append(Constraint(terms, equation.side, sign))
        costs = {v.name: v.cost for v in form.problem.variables if v.name not in slacks}
        found.append(
            Formulation(problem, costs, form.problem.constant, constraints, form.substitution)
        )
    found += [
        _standard(problem),
        _as_it_stands(compact_dual(problem))._replace(
            problem=problem, substitution={}, is_dual=True
        ),
    ]
    distinct: dict[str, Formulation] = {}
    for formulation in found:
        distinct.setdefault(_fingerprint(formulation), formulation)
    return list(distinct.values())


def _as_it_stands(problem: Problem) -> Formulation:
    """Bounds other than x ≥ 0 become rows. A variable that can be negative stays free."""
    limits = [(row.terms, row.lower, row.upper) for row in problem.rows]
    for name, _, lower, upper in problem.variables:
        limits.append(({name: ONE}, NEG_INF if lower == 0 else lower, upper))
    constraints = []
    for terms, lower, upper in limits:
        ends = [(upper, 0)] if lower == upper else [(upper, 1), (lower, -1)]
        constraints += [
            Constraint(terms, end, s) for end, s in ends if not isinstance(end, Infinity)
        ]
    costs = {v.name: v.cost for v in problem.variables}
    same = {name: Expression({name: ONE}) for name in costs}
    free = frozenset(v.name for v in problem.variables if v.lower < 0)
    return Formulation(problem, costs, problem.constant, constraints, same, free)


def _with_signs_as_bounds(problem: Problem) -> Problem:
    """A row such as −x ≤ 0 gets no slack."""
    signed = {name for row in problem.rows if is_sign(row) for name in row.terms}
    rows = [row for row in problem.rows if not is_sign(row)]
    variables = [
        v._replace(lower=max(v.lower, ZERO)) if v.name in signed else v for v in problem.variables
    ]
    return problem.replace(variables=variables, rows=rows)


def _standard(problem: Problem) -> Formulation:
    """CLRS's, in which every equation is split in two."""
    form = standard_form(problem)
    plain = _as_it_stands(form.problem)
    return plain._replace(
        problem=problem,
        costs={name: form.sign * cost for name, cost in plain.costs.items()},
        constant=form.sign * plain.constant,
        substitution=form.substitution,
    )


def _fingerprint(formulation: Formulation) -> str:
    """Equal for two that differ only in the order and the signs of their rows."""
    rows = []
    for terms, side, sign in formulation.constraints:
        way = sign or 1
        rows.append(
            str((sorted((v, way * a) for v, a in terms.items() if a), way * side, abs(sign)))
        )
    return str((formulation.variables, sorted(formulation.free), formulation.is_dual, sorted(rows)))


def namings(formulation: Formulation, shown: Sequence[str]) -> list[dict[str, str]]:
    """What the writer may call each variable, given the names shown, in their order."""
    own = formulation.variables
    missing = [name for name in own if name not in shown]
    same = {name: name for name in own}
    if not missing and not formulation.is_dual:  # The dual has no names of the writer's.
        return [same]
    found = [same]
    others = [name for name in shown if name not in own]
    stems = {_stem(name) for name in missing}
    others.sort(key=lambda name: _stem(name) not in stems)
    if len(others) >= len(missing):
        found.append(same | dict(zip(missing, others, strict=False)))
    if len(shown) >= len(own):
        found += [
            dict(zip(own, part, strict=False)) for part in (shown, shown[len(shown) - len(own) :])
        ]
    return [naming for index, naming in enumerate(found) if naming not in found[:index]]


def _stem(name: str) -> str:
    return re.sub(r"[0-9'_]", "", name)
