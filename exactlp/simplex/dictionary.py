"""The dictionary: each basic variable as an expression over the nonbasic ones.

    ℓ         -2*    0*
    u          ∞     6
           ζ = 3x1 - x2 = -6
    1 5   w1 = -x1 + x2 =  2

A nonbasic variable rests where its tag says (the star), which gives every variable a value.
Dictionaries are immutable. Subclasses differ in how they come by a row, a column and the values.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Mapping
from fractions import Fraction
from functools import cached_property
from typing import TYPE_CHECKING

from exactlp.arithmetic.big_m import Cost, with_m
from exactlp.arithmetic.extended import Infinity
from exactlp.arithmetic.numbers import ZERO, fraction
from exactlp.linalg.vector import Numerator, Vector
from exactlp.simplex.system import Objective, System
from exactlp.status import Tag
from exactlp.support.frozen import FrozenDict
from exactlp.support.gmp import mpq, mpz

if TYPE_CHECKING:  # A solve shows no dictionary, and starts sooner without the display.
    from exactlp.display.layouts import LayoutName
    from exactlp.display.tableau import Tableau
    from exactlp.model.expression import Expression

_CAN_RISE, _CAN_FALL = (Tag.LOWER, Tag.FREE), (Tag.UPPER, Tag.FREE)


class Dictionary(ABC):
    """`basic` lists the rows from top to bottom, and `tags` the columns from left to right."""

    system: System
    objective: Objective
    basic: tuple[str, ...]
    tags: Mapping[str, Tag]

    def __init__(
        self, system: System, objective: Objective, basic: tuple[str, ...], tags: Mapping[str, Tag]
    ) -> None:
        self.system, self.objective = system, objective
        self.basic, self.tags = basic, FrozenDict(tags)

    @property
    def sign(self) -> int:
        return self.system.problem.sign

    @cached_property
    def places(self) -> bytes:
        return self.system.places(self.tags)

    @abstractmethod
    def express(self, form: Vector) -> Vector:
        """Rewrite a linear form over any variables in terms of the nonbasic ones."""

    @abstractmethod
    def column(self, nonbasic: str) -> Vector:
        """The coefficient of a nonbasic variable in the row of each basic one."""

    @abstractmethod
    def complete(self, settings: Vector) -> Vector:
        """Extend values for the nonbasic variables by those that follow for the basic ones."""

    @abstractmethod
    def exchange(self, entering: str, leaving: str, tag: Tag) -> Dictionary:
        """Make `entering` basic in the row of `leaving`, which comes to rest at `tag`."""

    def row(self, basic: str) -> Vector:
        """The coefficients in the row of a basic variable."""
        return self.express(Vector.unit(basic))

    def density(self, name: str) -> int:  # noqa: ARG002
        """How much work a pivot in this variable's row or column makes, if that is known."""
        return 0

    def edge(self, nonbasic: str) -> Vector:
        """How all variables change as a nonbasic one increases by 1."""
        tops, denominator = self.column(nonbasic)
        return Vector({**tops, nonbasic: denominator}, denominator)

    @cached_property
    def objective_row(self) -> Vector:
        """The objective's coefficients over the nonbasic variables."""
        return self.express(self.objective.costs)

    @cached_property
    def penalty_row(self) -> Vector:
        """What the Big-M method adds to `objective_row`, in multiples of M."""
        return self.express(self.objective.penalty)

    def reduced_cost(self, name: str) -> Cost:
        """A variable's coefficient in the objective's row, with any M."""
        return with_m(self.objective_row.at(name), self.penalty_row.at(name))

    @cached_property
    def slopes(self) -> Mapping[str, Numerator]:
        """The nonzero reduced costs, up to a positive factor that they share."""
        if not self.objective.penalty.numerators:
            return self.objective_row.numerators
        return {name: cost for name in self.tags if (cost := self.reduced_cost(name))}

    @cached_property
    def point(self) -> Vector:
        """The value of every variable and slack."""
        return self.complete(self.settings())

    def settings(self) -> Vector:
        """The values of the nonbasic variables."""
        resting_value = self.system.resting_value
        return Vector.of({name: resting_value(name, tag) for name, tag in self.tags.items()})

    @abstractmethod
    def retagged(self, changes: Mapping[str, Tag]) -> Dictionary:
        """The same rows, with some nonbasic variables at another bound."""

    @abstractmethod
    def with_objective(self, objective: Objective) -> Dictionary:
        """The same rows and values under another objective."""

    def with_own_objective(self) -> Dictionary:
        """The dictionary under the problem's objective, if it has that of some Phase I."""
        return self.with_objective(self.system.objective)

    def _swapped(
        self, entering: str, leaving: str, tag: Tag
    ) -> tuple[tuple[str, ...], dict[str, Tag]]:
        """Rows and columns after a pivot: two variables trade places, and the rest stay."""
        i = self.basic.index(leaving)
        columns = list(self.tags.items())
        columns[list(self.tags).index(entering)] = leaving, tag
        return (*self.basic[:i], entering, *self.basic[i + 1 :]), FrozenDict(columns)

    @cached_property
    def violations(self) -> dict[str, mpq]:
        """How far each basic variable outside its bounds must move, times `point.denominator`."""
        tops, scale = self.point
        found = {}
        bounds = self.system.bounds
        for name in self.basic:
            lower, upper = bounds[name]
            top = tops.get(name, 0)
            if not isinstance(lower, Infinity) and top < lower * scale:
                found[name] = lower * scale - top
            elif not isinstance(upper, Infinity) and top > upper * scale:
                found[name] = upper * scale - top
        return FrozenDict(found)

    def can_move(self, nonbasic: str, direction: int | mpz) -> bool:
        """Whether a nonbasic variable may go up (direction > 0) or down from where it rests."""
        return self.tags[nonbasic] in (_CAN_RISE if direction > 0 else _CAN_FALL)

    @cached_property
    def improving(self) -> tuple[str, ...]:
        """The nonbasic variables that can move so as to improve the objective."""
        costs, sign = self.slopes.items(), self.sign
        return tuple([name for name, cost in costs if self.can_move(name, cost * sign)])

    @property
    def nonbasic(self) -> tuple[str, ...]:
        return tuple(self.tags)

    @property
    def is_feasible(self) -> bool:
        return not self.violations and self.system.crossed is None

    @property
    def is_dual_feasible(self) -> bool:
        return not self.improving

    @property
    def is_optimal(self) -> bool:
        return self.is_feasible and self.is_dual_feasible

    @property
    def degenerate(self) -> tuple[str, ...]:
        """The basic variables that are at one of their bounds."""
        return tuple(name for name in self.basic if self.point.at(name) in self.system.bounds[name])

    def value(self, name: str) -> Fraction:
        """The value of a variable, of a slack or, by its name, of the objective."""
        if name in self.system.bounds:
            return fraction(self.point.at(name))
        if name != self.objective.name:
            raise KeyError(name)
        return fraction(self.objective_value)

    @property
    def objective_value(self) -> mpq:
        return self.objective.costs.dot(self.point) + self.objective.constant

    def __getitem__(self, name: str) -> Expression:
        """The right-hand side for a basic variable or, by its name, for the objective."""
        from exactlp.model.expression import Expression

        if name in self.basic:
            return Expression(self._in_order(self.row(name)))
        if name != self.objective.name:
            raise KeyError(name)
        return Expression(self._in_order(self.objective_row), self.objective.constant)

    def tableau(self, layout: LayoutName = "general") -> Tableau:
        """All numbers, for printing."""
        from exactlp.display.layouts import Column, Line, find_layout
        from exactlp.display.tableau import Tableau

        bounds, name = self.system.bounds, self.objective.name
        lines = [Line(name, None, self[name].terms, self.objective.constant, self.objective_value)]
        lines += [Line(v, bounds[v], self[v].terms, ZERO, self.point.at(v)) for v in self.basic]
        columns = [Column(v, *bounds[v], tag) for v, tag in self.tags.items()]
        return Tableau(layout, *find_layout(layout).arranged(columns, lines, self.system.order))

    def __str__(self) -> str:
        from exactlp.display.style import Style

        return self.tableau().render(Style())

    def __repr__(self) -> str:
        if self._fits_a_page:
            return str(self)
        return f"<Dictionary: {len(self.basic)} basic and {len(self.tags)} nonbasic variables>"

    def _repr_html_(self) -> str | None:
        from exactlp.display.markup import Html

        return self.tableau().render(Html()) if self._fits_a_page else None

    def _repr_latex_(self) -> str | None:
        from exactlp.display.markup import Latex

        return self.tableau().render(Latex()) if self._fits_a_page else None

    @property
    def _fits_a_page(self) -> bool:
        return len(self.system.bounds) <= 60

    def _in_order(self, row: Vector) -> dict[str, mpq]:
        return {name: row.at(name) for name in self.tags if name in row.numerators}
