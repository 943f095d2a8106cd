"""Equation form, as a tableau course sets it up: Ax = b and x ≥ 0, in the problem's own sense.

Constraint i becomes equation i, with the slack or surplus variable sᵢ and, if no column of it can
start in the basis, the artificial variable aᵢ. Second sides and upper bounds get further numbers.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property
from typing import NamedTuple

from exactlp.arithmetic.extended import INF, Infinity
from exactlp.arithmetic.numbers import ONE, ZERO
from exactlp.display.spelling import free_stem, unused
from exactlp.forms.standard import Form, Inequality, capped, nonnegative
from exactlp.model.problem import Problem, Row, Variable
from exactlp.status import Tag
from exactlp.support.gmp import mpq


class FirstBasis(Enum):
    """Where the first basis is to come from."""

    ARTIFICIAL = auto()
    """b ≥ 0. Each ≥ gets an artificial variable, as does an equation that has no unit column."""
    IDENTITY = auto()
    """The same, but a ≥ uses a unit column too, if that spares all artificial variables."""
    SLACKS = auto()
    """b has any sign, for the dual method. An equation without a unit column is split in two."""
    GIVEN = auto()
    """The user names it, so the rows stay as they are."""


class Equation(NamedTuple):
    """Σ terms = side, which is `sign` times a limit of the original. The terms have the slack."""

    number: int
    source: Inequality
    terms: Mapping[str, mpq]
    side: mpq
    slack: str | None
    sign: int = 1
    basic: str | None = None
    """The variable that starts in the basis: the slack, one of the user's, or the artificial."""
    artificial: str | None = None

    @property
    def name(self) -> str:
        """That of its row. A dictionary has it as a fixed variable, whose value is the side."""
        return f"b{self.number}"

    def times(self, sign: int) -> Equation:
        terms = {name: sign * a for name, a in self.terms.items()}
        return self._replace(terms=terms, side=sign * self.side, sign=sign * self.sign)


@dataclass(frozen=True, eq=False)
class EquationForm(Form):
    """`problem` has the equations without their artificial variables."""

    equations: tuple[Equation, ...]

    @cached_property
    def artificials(self) -> tuple[str, ...]:
        return tuple(e.artificial for e in self.equations if e.artificial)

    @cached_property
    def augmented(self) -> Problem:
        """The problem with its artificial variables, which cost nothing here."""
        rows = [
            row._replace(terms={**row.terms, e.artificial: ONE}) if e.artificial else row
            for row, e in zip(self.problem.rows, self.equations, strict=True)
        ]
        variables = [*self.problem.variables, *_costless(self.artificials)]
        return self.problem.replace(variables=variables, rows=rows)

    def without(self, artificials: Collection[str]) -> Problem:
        """`problem` without the equations of these artificial variables."""
        pairs = zip(self.problem.rows, self.equations, strict=True)
        return self.problem.replace(rows=[r for r, e in pairs if e.artificial not in artificials])

    def symbol(self, *choices: str) -> str:
        """The first of these names that no variable has."""
        return unused(choices, {*self.original.bounds.names, *self.augmented.bounds.names})

    @property
    def objective(self) -> str:
        return self.symbol("z", "Z", "ζ")

    def lines(self) -> dict[Inequality, str]:
        lines = super().lines()
        for equation in self.equations:
            source, name = equation.source, equation.slack or equation.artificial
            for tag in (Tag.LOWER, Tag.UPPER) if source.tag is Tag.FIXED else (source.tag,):
                lines[source._replace(tag=tag)] = f"{name} = 0" if name else f"({equation.number})"
        return lines


def equation_form(problem: Problem, first: FirstBasis = FirstBasis.IDENTITY) -> EquationForm:
    """Make the variables nonnegative, give each inequality a slack, and find a first basis."""
    shifted, substitution = nonnegative(problem)
    taken = [
        name.replace("_", "") or name for name in (*problem.bounds.names, *shifted.bounds.names)
    ]
    equations = _equations(problem, shifted, free_stem("stu", taken), first is FirstBasis.SLACKS)
    if first is not FirstBasis.GIVEN:
        equations = _with_basis(equations, shifted, first, free_stem("aRA", taken))
    variables = [*shifted.variables, *_costless(e.slack for e in equations if e.slack)]
    rows = [Row(e.name, e.side, e.side, e.terms) for e in equations]
    result = shifted.replace(variables=variables, rows=rows)
    return EquationForm(problem, result, 1, substitution, (), tuple(equations))


def _costless(names: Iterable[str]) -> list[Variable]:
    return [Variable(name, ZERO, ZERO, INF) for name in names]


def _equations(original: Problem, shifted: Problem, stem: str, splits: bool) -> list[Equation]:
    """An equation for each finite side. With `splits`, one that lacks a unit column becomes two."""
    owners = [("row", name) for name in original.sides.names]
    owners += [("variable", name) for name in capped(original)]
    alone = _alone(row.terms for row in shifted.rows)
    firsts: list[Equation] = []
    seconds: list[Equation] = []
    for number, (owner, row) in enumerate(zip(owners, shifted.rows, strict=True), 1):
        has_unit_column = any(name in alone and abs(a) == 1 for name, a in row.terms.items())
        ends = {Tag.UPPER: row.upper, Tag.LOWER: row.lower}
        if row.lower == row.upper and (has_unit_column or not splits):
            ends = {Tag.FIXED: row.upper}
        target = firsts
        for tag, end in ends.items():
            if isinstance(end, Infinity):
                continue
            index = number if target is firsts else len(owners) + len(seconds) + 1
            terms, slack = dict(row.terms), None
            if tag is not Tag.FIXED:
                slack = f"{stem}{index}"
                terms[slack] = ONE if tag is Tag.UPPER else -ONE
            target.append(Equation(index, Inequality(*owner, tag), terms, end, slack))
            target = seconds
    return firsts + seconds


def _alone(rows: Iterable[Mapping[str, mpq]]) -> set[str]:
    """The variables that occur in just one of these rows."""
    counts = Counter(name for terms in rows for name in terms)
    return {name for name, count in counts.items() if count == 1}


def _with_basis(
    equations: list[Equation], shifted: Problem, first: FirstBasis, stem: str
) -> list[Equation]:
    """Each equation with its sign settled, and with its basic variable."""
    alone = _alone(equation.terms for equation in equations)
    # Of several unit columns, that one is taken which looks most like a slack: free, and last.
    own = [v for v in reversed(shifted.variables) if v.name in alone]
    units = [v.name for v in sorted(own, key=lambda v: v.cost != 0)]
    any_sign = first is FirstBasis.SLACKS
    if first is FirstBasis.IDENTITY:
        found = [_oriented(e, [e.slack, *units], any_sign) for e in equations]
        if all(equation.basic for equation in found):
            return found
    found = [_oriented(e, [e.slack] if e.slack else units, any_sign) for e in equations]
    return [
        e if e.basic else e._replace(basic=f"{stem}{e.number}", artificial=f"{stem}{e.number}")
        for e in found
    ]


def _oriented(equation: Equation, choices: Iterable[str | None], any_sign: bool) -> Equation:
    """The equation or its negative, so that the first of the choices that can be basic is."""
    signs = [sign for sign in (1, -1) if any_sign or sign * equation.side >= 0]
    for name in filter(None, choices):
        for sign in signs:
            if equation.terms.get(name) == sign:
                return equation.times(sign)._replace(basic=name)
    return equation.times(signs[0])
