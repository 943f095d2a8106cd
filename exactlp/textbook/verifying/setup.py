"""A problem, set up as the writer of a worked solution did."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from exactlp.arithmetic.big_m import parts
from exactlp.arithmetic.numbers import ONE, ZERO
from exactlp.display.layouts import Layout
from exactlp.formats.textbook import CONSTANT
from exactlp.linalg.vector import Vector
from exactlp.model.expression import Expression
from exactlp.model.problem import Problem
from exactlp.simplex.dictionary import Dictionary
from exactlp.support.gmp import mpq
from exactlp.textbook.verifying.written import Costs, Equation


@dataclass(frozen=True)
class Setup:
    """`start` has the writer's variables, and a basic slack for each row.

    The slack of an equation is `hidden`: it is fixed at 0, and no step shows it. While it is basic,
    its row has no basic variable yet.
    """

    problem: Problem
    layout: Layout
    start: Dictionary
    substitution: Mapping[str, Expression] = field(default_factory=dict)
    """Each variable of the problem in terms of the writer's."""
    artificials: tuple[str, ...] = ()
    hidden: tuple[str, ...] = ()
    is_dual: bool = False
    """Whether the work solves the problem's dual."""
    remarks: tuple[str, ...] = ()
    """How the problem was brought into this form, in words."""
    integers: frozenset[str] = frozenset()
    """The problem's integer variables. `problem` itself is the LP relaxation."""

    @cached_property
    def whole(self) -> list[str]:
        """The writer's variables that may be taken for integers, slacks apart."""
        forms = [self.substitution[name] for name in self.substitution if name in self.integers]
        return [name for form in forms if not form.constant % 1 for name in form.terms]

    def fractional(self, truth: Dictionary) -> dict[str, mpq]:
        """The integer variables that have no integer values."""
        values = {}
        for name in self.problem.bounds.names:
            form = self.substitution.get(name, Expression({name: ONE}))
            values[name] = Vector.of(form.terms).dot(truth.point) + form.constant
        return {name: a for name, a in values.items() if name in self.integers and a % 1}

    @cached_property
    def names(self) -> list[str]:
        """The variables that a step may show."""
        return [name for name in self.start.system.names if name not in self.hidden]

    def origin(self, name: str) -> mpq:
        """Where the dictionary has a variable that is shown as 0."""
        lower, _ = self.start.system.bounds[name]
        return self.layout.origin(lower)

    def value(self, truth: Dictionary, name: str) -> mpq:
        return truth.point.at(name) - self.origin(name)

    def evaluate(self, costs: Costs, truth: Dictionary) -> mpq:
        """The value, without M, of a function of the nonbasic variables."""
        terms = {name: parts(a)[0] for name, a in costs.items()}
        constant = -terms.pop(CONSTANT, ZERO)
        return self.layout.value(terms, constant, truth.point)

    def rows(self, truth: Dictionary) -> dict[str, Equation]:
        """The true row of each basic variable."""
        rows = {}
        for name in truth.basic:
            terms = truth.row(name).entries()
            row = {v: -a for v, a in terms.items() if v not in self.hidden}
            if constant := ZERO if self.layout.shows_bounds else self.value(truth, name):
                row[CONSTANT] = constant
            rows[name] = row | {name: ONE}
        return rows
