"""A linear program in general form:

    max or min  cᵀx + constant   subject to   a ≤ Ax ≤ b,   ℓ ≤ x ≤ u.

Rows and variables have separate name spaces. Bounds may be infinite, equal or crossed.
In an integer program, some variables must be integers too.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain
from typing import Any, Literal, NamedTuple, TypeAlias

from exactlp.arithmetic.extended import INF, NEG_INF, Extended, Infinity
from exactlp.arithmetic.numbers import ZERO, Number, bound, rational
from exactlp.errors import InputError, counted, quote
from exactlp.linalg.matrix import Matrix
from exactlp.linalg.vector import Dense, Vector
from exactlp.model.box import Box
from exactlp.support.frozen import FrozenDict, Key, Names
from exactlp.support.gmp import mpq

Sense: TypeAlias = Literal["max", "min"]


class Variable(NamedTuple):
    """lower ≤ x ≤ upper, adding cost·x to the objective."""

    name: str
    cost: mpq
    lower: Extended
    upper: Extended


class Row(NamedTuple):
    """lower ≤ Σ terms[x]·x ≤ upper."""

    name: str
    lower: Extended
    upper: Extended
    terms: Mapping[str, mpq]


Items: TypeAlias = Sequence[Variable | Row]


class _Terms(FrozenDict[str, mpq]):
    """A row of a matrix by name. Problems made of such rows can share their matrix."""

    __slots__ = ("origin", "position")
    origin: tuple[tuple[str, ...], Matrix]
    position: int


class _Views:
    """A problem is stored by position, as ℓ ≤ x ≤ u, a ≤ Ax ≤ b, A and c.

    The tuples of variables and rows are made when they are first asked for.
    """

    bounds: Box
    sides: Box
    A: Matrix
    c: tuple[mpq, ...]

    @cached_property
    def variables(self) -> tuple[Variable, ...]:
        bounds = self.bounds
        return tuple(map(Variable, bounds.names, self.c, bounds.lower, bounds.upper))

    @cached_property
    def rows(self) -> tuple[Row, ...]:
        origin, sides = (self.bounds.names, self.A), self.sides
        terms = list(map(_Terms, self.A.rows(self.bounds.names)))
        for position, row in enumerate(terms):
            row.origin, row.position = origin, position
        return tuple(map(Row, sides.names, sides.lower, sides.upper, terms))


@dataclass(frozen=True, init=False, repr=False, eq=False)
class Problem(_Views):
    """An immutable problem. All numbers are exact, and no term is zero."""

    sense: Sense
    variables: tuple[Variable, ...]
    rows: tuple[Row, ...]
    constant: mpq
    name: str = field(compare=False)
    integers: Names
    """The variables that must be integers. A binary one is an integer from 0 to 1."""

    def __init__(
        self,
        sense: Sense,
        variables: Iterable[Variable],
        rows: Iterable[Row] = (),
        constant: mpq = ZERO,
        name: str = "",
        *,
        integers: Iterable[str] = (),
    ) -> None:
        bounds, c = _unpack_variables(variables)
        sides, A = _unpack_rows(rows, bounds)
        self._store(
            integers,
            sense=sense,
            bounds=bounds,
            c=c,
            sides=sides,
            A=A,
            constant=constant,
            name=name,
        )

    @staticmethod
    def assemble(
        sense: Sense,
        c: Iterable[mpq],
        A: Matrix,
        *,
        bounds: Box,
        sides: Box,
        constant: mpq = ZERO,
        name: str = "",
        integers: Iterable[str] = (),
    ) -> Problem:
        """The problem with these parts, which are exact already and have distinct names."""
        problem = object.__new__(Problem)
        c = tuple(c)
        problem._store(
            integers,
            sense=sense,
            bounds=bounds,
            c=c,
            sides=sides,
            A=A,
            constant=constant,
            name=name,
        )
        return problem

    def _store(self, integers: Iterable[str], **parts: Any) -> None:
        vars(self).update(parts, constant=rational(parts["constant"]))
        vars(self)["integers"] = _in_order(integers, self.bounds)
        if self.sense not in ("max", "min"):
            raise InputError(f"the sense is 'max' or 'min', not {quote(str(self.sense))}")
        if (self.A.height, self.A.width, len(self.c)) != (len(self.sides), *[len(self.bounds)] * 2):
            raise InputError("the parts of the problem differ in size")

    def __getstate__(self) -> dict[str, Any]:
        """What is stored, without the views."""
        stored = "sense", "bounds", "c", "sides", "A", "constant", "name", "integers"
        return {part: getattr(self, part) for part in stored}

    def replace(
        self,
        *,
        sense: Sense | None = None,
        variables: Iterable[Variable] | None = None,
        rows: Iterable[Row] | None = None,
        costs: Mapping[str, Number] | None = None,
        bounds: Box | None = None,
        sides: Box | None = None,
        constant: Number = None,
        name: str | None = None,
        integers: Iterable[str] | None = None,
    ) -> Problem:
        """The problem with these attributes replaced. It shares what has not changed.

        `costs` is the whole objective, in which a variable that is left out has the cost 0.
        `integers=()` gives the LP relaxation. Otherwise a variable that stays, stays an integer.

        >>> problem = Problem("max", [Variable("x", 1, 0, 4), Variable("y", 1, 0, 4)])
        >>> problem.replace(sense="min", costs={"y": 2}).costs
        {'y': mpq(2,1)}
        """
        given = {"sense": sense, "constant": constant, "name": name}
        parts = self.__getstate__() | {key: part for key, part in given.items() if part is not None}
        if variables is not None:
            box, parts["c"] = _unpack_variables(variables)
            parts["bounds"] = self.bounds if box == self.bounds else box
            if rows is None and box.names != self.bounds.names:
                rows = self.rows
        if rows is not None:
            parts["sides"], parts["A"] = _unpack_rows(rows, parts["bounds"])
        if costs is not None:
            c = [ZERO] * len(parts["bounds"])
            for variable, cost in costs.items():
                c[parts["bounds"].position(variable)] = rational(cost)
            parts["c"] = tuple(c)
        for key, new in ("bounds", bounds), ("sides", sides):
            if new is not None and (not isinstance(new, Box) or new.names != parts[key].names):
                raise InputError(f"{key} takes what problem.{key}.changed(...) returns")
            parts[key] = parts[key] if new is None else new
        if integers is not None:
            parts["integers"] = integers
        elif variables is not None:
            parts["integers"] = [v for v in self.integers if v in parts["bounds"].positions]
        problem = object.__new__(Problem)
        problem._store(**parts)
        return problem

    def require_continuous(self, what: str) -> None:
        """Refuse an integer program. `what` is something that only a linear program has."""
        if self.integers:
            first = quote(next(iter(self.integers)))
            raise InputError(
                f"{what} is for linear programs only, and {first} is an integer variable; "
                "--relax, or in Python replace(integers=()), takes the LP relaxation"
            )

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Problem):
            return NotImplemented
        return self.__getstate__() | {"name": ""} == other.__getstate__() | {"name": ""}

    def __hash__(self) -> int:
        return hash((self.sense, self.bounds.names, self.sides.names, self.c))

    @property
    def sign(self) -> int:
        """1 to maximise, −1 to minimise: greater sign·objective is better."""
        return 1 if self.sense == "max" else -1

    @property
    def costs(self) -> dict[str, mpq]:
        """The nonzero objective coefficients."""
        return {name: cost for name, cost in zip(self.bounds.names, self.c, strict=True) if cost}

    @cached_property
    def cost_vector(self) -> Dense:
        return Dense.of(self.c)

    @property
    def nonzeros(self) -> int:
        """The number of entries in A."""
        return self.A.nonzeros

    @property
    def parts(self) -> tuple[Items, Items]:
        """The variables and the rows, for code that treats both alike."""
        return self.variables, self.rows

    def columns(self) -> dict[str, dict[str, mpq]]:
        """A by columns: for each variable, its coefficient in each row that has it."""
        columns = self.A.transposed.rows(self.sides.names)
        return dict(zip(self.bounds.names, columns, strict=True))

    def value_at(self, x: Vector) -> mpq:
        """cᵀx + constant."""
        costs = self.cost_vector.taken(map(self.bounds.positions.__getitem__, x.numerators))
        return costs.dot(Dense([*x.numerators.values()], x.denominator)) + self.constant

    def activities(self, x: Vector) -> Vector:
        """Ax, by row."""
        return self.A.times(x.dense(self.bounds.names)).named(self.sides.names)

    def reduced_costs(self, y: Vector, *, with_costs: bool = True) -> Vector:
        """c − Aᵀy, by variable. A proof of infeasibility takes it without the costs."""
        c = self.cost_vector if with_costs else Vector({}).dense(self.bounds.names)
        return c.plus(-1, self.A.transposed_times(y.dense(self.sides.names))).named(
            self.bounds.names
        )

    def __deepcopy__(self, _memo: object) -> Problem:
        return self

    def __str__(self) -> str:
        """Textbook notation, which `parse` reads back."""
        from exactlp.display.notation import text_lines

        return "\n".join(text_lines(self))

    def _repr_html_(self) -> str | None:
        from exactlp.display.markup import Html
        from exactlp.display.notation import typeset

        return typeset(self, Html()) if self._fits_a_page else None

    def _repr_latex_(self) -> str | None:
        from exactlp.display.markup import Latex
        from exactlp.display.notation import typeset

        return typeset(self, Latex()) if self._fits_a_page else None

    @property
    def _fits_a_page(self) -> bool:
        return len(self.sides) + len(self.bounds) <= 100

    def __repr__(self) -> str:
        size = f"{counted(len(self.sides), 'row')}, {counted(len(self.bounds), 'variable')}"
        integers = f", {len(self.integers)} integer" if self.integers else ""
        return f"<Problem: {self.sense}, {size}{integers}>"


def with_columns(
    problem: Problem, columns: Sequence[tuple[Variable, Mapping[str, Number]]]
) -> Problem:
    """The problem with further variables, each with its coefficients by row."""
    box, costs = _unpack_variables(variable for variable, _ in columns)
    position = problem.sides.position
    entries = [_exact_terms({position(row): a for row, a in terms.items()}) for _, terms in columns]
    result = Problem.assemble(
        problem.sense,
        problem.c + costs,
        problem.A.beside(entries),
        bounds=problem.bounds.followed_by(box),
        sides=problem.sides,
        constant=problem.constant,
        name=problem.name,
        integers=problem.integers,
    )
    # In a loop that adds columns, what was needed of the last problem will be needed again.
    if "cost_vector" in vars(problem):
        vars(result)["cost_vector"] = problem.cost_vector.joined(Dense.of(costs))
    if "variables" in vars(problem):
        variables = map(Variable, box.names, costs, box.lower, box.upper)
        vars(result)["variables"] = (*problem.variables, *variables)
    return result


def _in_order(integers: Iterable[str], bounds: Box) -> Names:
    given = [integers] if isinstance(integers, str) else integers
    return Names(sorted(given, key=bounds.position))


def _unpack_variables(variables: Iterable[Variable]) -> tuple[Box, tuple[mpq, ...]]:
    names, costs, lower, upper = tuple(zip(*variables, strict=True)) or ((),) * 4
    if not {mpq}.issuperset(map(type, costs)):
        costs = tuple(map(rational, costs))
    return _box("variable", names, lower, upper), costs


def _unpack_rows(rows: Iterable[Row], bounds: Box) -> tuple[Box, Matrix]:
    names, lower, upper, terms = tuple(zip(*rows, strict=True)) or ((),) * 4
    sides = _box("row", names, lower, upper)
    if (shared := _shared_matrix(terms, bounds.names)) is not None:
        return sides, shared
    terms = tuple(map(_exact_terms, terms))
    try:
        columns = list(map(bounds.positions.__getitem__, chain.from_iterable(terms)))
    except KeyError as error:
        (unknown,) = error.args
        row = next(name for name, used in zip(names, terms, strict=True) if unknown in used)
        raise InputError(
            f"row {quote(row)} uses an unknown variable {quote(str(unknown))}"
        ) from None
    entries = chain.from_iterable(row.values() for row in terms)
    return sides, Matrix.from_runs(map(len, terms), columns, entries, len(bounds))


def _box(kind: str, names: tuple[str, ...], lower: tuple[Any, ...], upper: tuple[Any, ...]) -> Box:
    if not {mpq, Infinity}.issuperset(map(type, lower + upper)):
        lower = tuple(bound(end, NEG_INF) for end in lower)
        upper = tuple(bound(end, INF) for end in upper)
    box = Box(kind, names, lower, upper)
    box.check_names()
    return box


def _exact_terms(terms: Mapping[Key, Number]) -> Mapping[Key, mpq]:
    if {mpq}.issuperset(map(type, terms.values())) and all(terms.values()):
        return terms
    return {name: exact for name, value in terms.items() if (exact := rational(value))}


def _shared_matrix(terms: Sequence[Mapping[str, mpq]], names: tuple[str, ...]) -> Matrix | None:
    """The matrix of another problem with these variables, if these are just its rows."""
    if not terms or not isinstance(first := terms[0], _Terms):
        return None
    variables, A = first.origin
    for position, row in enumerate(terms):
        if not isinstance(row, _Terms) or row.origin[1] is not A or row.position != position:
            return None
        if row.origin[0] is not variables:
            return None
    return A if A.height == len(terms) and variables == names else None
