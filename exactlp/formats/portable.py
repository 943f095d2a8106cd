"""Rewriting a problem so that any solver reads it, and so that we can still read it back.

MPS and LP files have no fractions, restrict names, and mean different things to different solvers
where they use constants or two-sided rows. So the writers write an equivalent problem that needs
none of these, and list the changes in comments, which our readers undo:

    ["objective", t, r]   the free variable t carries the part of the objective that row r defines
    ["sides", s, r]       row r says that s is its activity, and s has the row's sides
    ["bound", r]          row r is a bound of its one variable
    ["scale", r, f]       row r was multiplied by f > 0
    ["tail", t, r, s]     the free variable t carries the last digits of row r, which row s holds
    ["variable" or "row", written name, true name]
    ["finite"]            no number stands for infinity, however large

Each is undone only if the file still fits it, so no comment can change what the model means.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from exactlp.arithmetic.extended import INF, NEG_INF, Extended, Infinity
from exactlp.arithmetic.numbers import ONE, ZERO, parse_number, rational
from exactlp.errors import InputError
from exactlp.formats.infinity import DISPUTED
from exactlp.formats.long_numbers import LONGEST, SHORT, joined, length, longest_in, split
from exactlp.formats.restore_comments import Change, comment_lines
from exactlp.model.names import Namer
from exactlp.model.problem import Problem, Row, Variable
from exactlp.support.gmp import lcm, mpq, mpz, remove
from exactlp.support.limits import Limits
from exactlp.support.watch import checkpoint


class Portable(NamedTuple):
    problem: Problem
    changes: list[Change]
    caveats: list[str]
    """What another solver will see differently."""

    def comments(self, mark: str) -> Iterator[str]:
        return comment_lines(self.changes, mark)


def portable(
    problem: Problem, is_legal: Callable[[str], object], ranges: bool, short: bool = False
) -> Portable:
    """The equivalent problem.

    `ranges` says whether the format has rows with two finite sides, and `short` whether its
    numbers must be short.
    """
    draft = _Draft(problem, short)
    renamed = draft.rename(is_legal)
    draft.move_objective()
    draft.move_sides(ranges)
    draft.move_bounds()
    draft.scale_rows()
    caveats = [f"names that the format does not allow are changed ({renamed})"] if renamed else []
    if short and not draft.split_rows():
        caveats.append(f"other solvers may refuse or misread its numbers of over {LONGEST} digits")
    items: list[Variable | Row] = [*draft.variables.values(), *draft.rows.values()]
    if any(_is_huge(item.lower) or _is_huge(item.upper) or _is_huge_range(item) for item in items):
        draft.changes.append(["finite"])
        caveats.append("other solvers may take its bounds of 1e20 and more for infinite")
    return Portable(draft.problem(), draft.changes, caveats)


def _is_huge(end: Extended) -> bool:
    return not isinstance(end, Infinity) and abs(end) >= DISPUTED


def _is_fraction(end: Extended) -> bool:
    return not isinstance(end, Infinity) and end.denominator != 1


def _is_huge_range(item: Variable | Row) -> bool:
    return isinstance(item, Row) and _is_huge(item.upper - item.lower)


def _awkward(numbers: Iterable[Extended]) -> mpz:
    """The least integer that gives all these numbers finite decimals."""
    common = lcm(mpz(1), *{n.denominator for n in numbers if not isinstance(n, Infinity)})
    return common if common == 1 else remove(remove(common, 2)[0], 5)[0]


def _scale_factor(row: Row) -> mpq:
    """A factor that gives the row finite decimals."""
    whole = _awkward([row.lower, row.upper, *row.terms.values()])
    # A power of ten takes a large factor back to a size that floats can work with.
    return mpq(whole, mpz(10) ** max(len(str(whole)) - 3, 0))


def restore(problem: Problem, changes: list[tuple[int, Change]], limits: Limits) -> Problem:
    """Undo the changes, last first."""
    draft = _Draft(problem)
    # A helper is continuous, so an integer variable has no use as one.
    uses = Counter(j for row in problem.rows for j in row.terms if j not in problem.integers)
    names: dict[str, dict[str, str]] = {"variable": {}, "row": {}}
    for line, change in reversed(changes):
        checkpoint()
        try:
            match change:
                case [("variable" | "row") as kind, written, true]:
                    names[kind][written] = true
                case ["scale", row, text] if (factor := rational(parse_number(text, limits))) > 0:
                    draft.rows[row] = _scaled(draft.rows[row], 1 / factor)
                case ["tail", helper, row, tails] if uses[helper] == 2:
                    uses.subtract(draft.restore_tail(helper, row, tails))
                case ["bound", row]:
                    uses[draft.restore_bound(row)] -= 1
                case ["sides", helper, row] if uses[helper] == 1:
                    draft.restore_sides(helper, row)
                case ["objective", helper, row] if uses[helper] == 1:
                    draft.restore_objective(helper, row)
                case _:
                    _require(change == ["finite"])
        except (KeyError, ValueError):
            cause = "the model no longer fits this comment; delete all that start with `exactlp`"
            raise InputError(cause, line) from None
    return _renamed(draft.problem(), names["variable"], names["row"])


def _require(condition: bool) -> None:
    if not condition:
        raise ValueError


def _scaled(row: Row, factor: mpq) -> Row:
    terms = {name: a * factor for name, a in row.terms.items()}
    return Row(row.name, row.lower * factor, row.upper * factor, terms)


def _renamed(problem: Problem, variables: dict[str, str], rows: dict[str, str]) -> Problem:
    if not variables and not rows:
        return problem
    return problem.replace(
        variables=[v._replace(name=variables.get(v.name, v.name)) for v in problem.variables],
        rows=[
            Row(rows.get(i, i), a, b, {variables.get(j, j): t for j, t in terms.items()})
            for i, a, b, terms in problem.rows
        ],
        integers=[variables.get(name, name) for name in problem.integers],
    )


class _Draft:
    """A problem being changed. Each `move` has its `restore`."""

    def __init__(self, problem: Problem, short: bool = False) -> None:
        self.short = short
        self._load(problem)
        self.changes: list[Change] = []

    def _load(self, problem: Problem) -> None:
        self.base, self.constant = problem, problem.constant
        self.variables = {variable.name: variable for variable in problem.variables}
        self.rows = {row.name: row for row in problem.rows}
        self.fresh = Namer([*self.variables, *self.rows]).fresh

    def problem(self) -> Problem:
        variables, rows = self.variables.values(), self.rows.values()
        return self.base.replace(variables=variables, rows=rows, constant=self.constant)

    def needs_row(self, number: Extended) -> bool:
        """Whether a cost or a bound can only be written in a row, to be scaled or split there."""
        return _awkward([number]) != 1 or (self.short and length(number) > SHORT)

    def rename(self, is_legal: Callable[[str], object]) -> int:
        def legal(name: str) -> str:
            plain = re.sub(r"[^A-Za-z0-9_]", "_", name)[:60]
            return self.fresh(plain if is_legal(plain) else "_" + plain)

        variables, rows = (
            {n: legal(n) for n in names if not is_legal(n)} for names in (self.variables, self.rows)
        )
        for kind, names in ("variable", variables), ("row", rows):
            self.changes += [[kind, written, true] for true, written in names.items()]
        self._load(_renamed(self.base, variables, rows))
        return len(variables) + len(rows)

    def move_objective(self) -> None:
        """Also serves a problem with no rows or no variables, which some solvers refuse."""
        costs = {v.name: v.cost for v in self.variables.values() if self.needs_row(v.cost)}
        if costs or self.constant or not self.rows or not self.variables:
            helper, row = self.fresh("objective_part"), self.fresh("objective_row")
            self.variables.update(
                {name: self.variables[name]._replace(cost=ZERO) for name in costs}
            )
            self.variables[helper] = Variable(helper, ONE, NEG_INF, INF)
            self.rows[row] = Row(row, -self.constant, -self.constant, {**costs, helper: -ONE})
            self.constant = ZERO
            self.changes.append(["objective", helper, row])

    def restore_objective(self, helper: str, name: str) -> None:
        row = self.rows.pop(name)
        _require(self.variables[helper][1:] == (ONE, NEG_INF, INF))
        _require(row.lower == row.upper and row.terms[helper] == -1)
        for other, a in row.terms.items():
            self.variables[other] = self.variables[other]._replace(
                cost=self.variables[other].cost + a
            )
        del self.variables[helper]
        self.constant -= rational(row.upper)

    def move_sides(self, ranges: bool) -> None:
        for row in list(self.rows.values()):
            name, lower, upper, terms = row
            has_lower, has_upper = lower is not NEG_INF, upper is not INF
            if has_lower != has_upper or lower == upper:
                continue
            is_range = has_lower and has_upper and lower < upper
            if not (ranges and is_range and self._range_fits(row)):
                helper = self.fresh(f"{name[:60]}_value")
                self.variables[helper] = Variable(helper, ZERO, lower, upper)
                self.rows[name] = Row(name, ZERO, ZERO, {**terms, helper: -ONE})
                self.changes.append(["sides", helper, name])

    def _range_fits(self, row: Row) -> bool:
        if not self.short:
            return True
        row = _scaled(row, _scale_factor(row))
        return max(longest_in(row), length(row.upper - row.lower)) <= SHORT

    def restore_sides(self, helper: str, name: str) -> None:
        variable, row = self.variables.pop(helper), self.rows[name]
        terms = dict(row.terms)
        _require(row.lower == row.upper == variable.cost == 0 and terms.pop(helper) == -1)
        self.rows[name] = Row(name, variable.lower, variable.upper, terms)

    def move_bounds(self) -> None:
        for name, cost, lower, upper in list(self.variables.values()):
            sides: list[tuple[Extended, Extended]] = []
            is_integer = name in self.base.integers  # GLPK wants whole bounds for it.
            if self.needs_row(upper) or lower > upper or (is_integer and _is_fraction(upper)):
                sides.append((NEG_INF, upper))
                upper = INF
            if self.needs_row(lower) or (is_integer and _is_fraction(lower)):
                sides.append((lower, INF))
                lower = NEG_INF
            for pair in sides:
                row = self.fresh(f"{name[:60]}_bound")
                self.variables[name] = Variable(name, cost, lower, upper)
                self.rows[row] = Row(row, *pair, {name: ONE})
                self.changes.append(["bound", row])

    def restore_bound(self, name: str) -> str:
        row = self.rows.pop(name)
        ((variable, coefficient),) = row.terms.items()
        _require(coefficient == 1)
        _, cost, lower, upper = self.variables[variable]
        self.variables[variable] = Variable(
            variable, cost, max(lower, row.lower), min(upper, row.upper)
        )
        return variable

    def scale_rows(self) -> None:
        for row in list(self.rows.values()):
            checkpoint()
            if (factor := _scale_factor(row)) != 1:
                self.rows[row.name] = _scaled(row, factor)
                self.changes.append(["scale", row.name, str(factor)])

    def split_rows(self) -> bool:
        """Returns whether all numbers are short now."""
        numbers: set[Extended] = {a for row in self.rows.values() for a in row.terms.values()}
        numbers.update(end for row in self.rows.values() for end in (row.lower, row.upper))
        longest = max(map(length, numbers), default=0)
        if longest > SHORT:
            for row in list(self.rows.values()):
                checkpoint()
                self._split(row)
        return longest <= LONGEST

    def _split(self, row: Row) -> None:
        stem = row.name[:60]
        while SHORT < longest_in(row) <= LONGEST:
            helper, name = self.fresh(f"{stem}_tail"), self.fresh(f"{stem}_digits")
            self.changes.append(["tail", helper, row.name, name])
            self.variables[helper] = Variable(helper, ZERO, NEG_INF, INF)
            self.rows[row.name], self.rows[name] = split(row, helper, name)
            row = self.rows[name]

    def restore_tail(self, helper: str, name: str, tail_name: str) -> list[str]:
        """Returns the variables that are now in one row fewer."""
        _require(self.variables.pop(helper)[1:] == (ZERO, NEG_INF, INF))
        tails = self.rows.pop(tail_name)
        heads = self.rows[name]
        self.rows[name] = joined(heads, tails, helper)
        return [j for j in tails.terms if j in heads.terms]
