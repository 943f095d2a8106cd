"""Which of the added variables is the slack of which row, and which is artificial.

The rows of any step, solved for their basic variables, give every variable as a function of the
nonbasic ones. Put into constraint i, they leave a residual bᵢ − aᵢx. That must be the same function
as the slack of the row, plus or minus an artificial variable. So it does not matter what the
variables are called, nor which step is shown; and a slip spoils only a few entries of a few rows.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple, TypeAlias

from exactlp.arithmetic.numbers import ONE, ZERO
from exactlp.formats.textbook import CONSTANT
from exactlp.support.gmp import mpq
from exactlp.support.watch import checkpoint
from exactlp.textbook.verifying.inferring.formulations import Constraint, Formulation
from exactlp.textbook.verifying.sheet import solved
from exactlp.textbook.verifying.written import Written

_Function: TypeAlias = dict[tuple[int, str], mpq]
"""Its coefficients in each of several steps, by the number of the step and the variable."""

_SLACKS_TRIED = 4


class Role(NamedTuple):
    """The added variables of one row: Σ terms ± slack + sign·artificial = side. "" is none."""

    slack: str = ""
    artificial: str = ""
    sign: int = 0


class Roles(NamedTuple):
    rows: list[Role]
    misfit: float
    """About how many numbers speak against these roles."""


def roles_in(formulation: Formulation, steps: Sequence[Written]) -> Roles:
    """The roles that fit these steps best.

    Each row has an artificial variable of its own, or none. Or else there is just one, as Chvátal's
    x0, which eases all inequalities or all that are violated at the start.
    """
    matcher, constraints = _Matcher(formulation, steps), formulation.constraints
    found = [matcher.roles()]
    every = [i for i, row in enumerate(constraints) if row.sign]
    violated = [i for i in every if constraints[i].sign * constraints[i].side < 0]
    if (
        violated
        and found[0].misfit > 0.015
        and 1 < len(every) < len(matcher.added) <= len(every) + 2
    ):
        found += [
            matcher.roles(name, rows)
            for name in matcher.may_be_artificial
            for rows in ([every, violated] if 1 < len(violated) < len(every) else [every])
        ]
    return min(found, key=lambda roles: roles.misfit)


class _Matcher:
    def __init__(self, formulation: Formulation, steps: Sequence[Written]) -> None:
        self._constraints = formulation.constraints
        self._functions: dict[str, _Function] = {name: {} for name in formulation.variables}
        for number, step in enumerate(steps):
            self._enter(number, step, formulation.variables)
        self.added = [name for name in self._functions if name not in formulation.costs]
        self._residuals = [self._residual(row, len(steps)) for row in self._constraints]
        # A name that only turns up amid the terms of a row is a slip of the pen.
        sure = {name for step in steps for name in (*solved(step.rows), *(step.columns or ()))}
        sure |= {name for step in steps for margin in step.objectives for name in margin.entries}
        self.may_be_artificial = [name for name in self.added if name in sure]

    def _enter(self, number: int, step: Written, own: list[str]) -> None:
        rows = solved(step.rows)
        for name in dict.fromkeys([*own, *step.variables()]):
            function = self._functions.setdefault(name, {})
            for other, a in rows.get(name, {}).items():
                if other != name:
                    function[number, other] = a if other == CONSTANT else -a
            if name not in rows:
                function[number, name] = ONE

    def _residual(self, constraint: Constraint, count: int) -> _Function:
        residual = {(number, CONSTANT): constraint.side for number in range(count)}
        for name, a in constraint.terms.items():
            residual = self._less(residual, a, name)
        return residual

    def _less(self, function: _Function, factor: mpq | int, name: str) -> _Function:
        result = dict(function)
        for key, a in self._functions[name].items():
            result[key] = result.get(key, ZERO) - factor * a
        return result

    def roles(self, shared: str = "", sharing: Sequence[int] = ()) -> Roles:
        """Give each row its variables. The clearest rows choose first."""
        free = [name for name in self.added if name != shared]

        def best(index: int) -> tuple[float, Role]:
            checkpoint()
            role = Role("", shared, -self._constraints[index].sign) if index in sharing else Role()
            found = (3.0, role)
            for number, option in enumerate(self._options(index, free, role, bool(shared))):
                found = option if not number or option[0] < found[0] else found
                if found[0] < 0.02:
                    break
            return found

        waiting = {index: best(index) for index in range(len(self._constraints))}
        roles, misfit = {}, 0.01 * bool(shared)
        while waiting:
            index = min(waiting, key=lambda i: waiting[i][0])
            cost, role = waiting.pop(index)
            wanted = {role.slack, role.artificial} - {"", shared}
            if wanted <= set(free):
                roles[index], misfit = role, misfit + cost
                free[:] = [name for name in free if name not in wanted]
            else:
                waiting[index] = best(index)
        for name in [name for name in free if name in self.may_be_artificial and not shared]:
            if found := self._least_harm(name, roles):
                harm, index, role = found
                roles[index], misfit = role, misfit + harm
                free.remove(name)
        return Roles([roles[index] for index in sorted(roles)], misfit + 2 * len(free))

    def _least_harm(self, name: str, roles: dict[int, Role]) -> tuple[float, int, Role] | None:
        """A name that is left over is some row's artificial variable, if slips can explain that."""
        found = []
        for index, role in roles.items():
            constraint, rest = self._constraints[index], self._residuals[index]
            if not role.artificial and constraint.sign * constraint.side <= 0:
                rest = self._less(rest, constraint.sign, role.slack) if role.slack else rest
                for sign in _signs(constraint):
                    harm = _size(self._less(rest, sign, name), ZERO) - _size(rest, ZERO)
                    found.append((harm, index, Role(role.slack, name, sign)))
        return min((option for option in found if option[0] < 2), default=None)

    def _options(
        self, index: int, free: list[str], given: Role, is_settled: bool
    ) -> Iterator[tuple[float, Role]]:
        """Each role with its misfit. If it is settled, the artificial variable is the given one."""
        constraint, residual = self._constraints[index], self._residuals[index]
        blur = sum(map(abs, constraint.terms.values()), ONE) / 100
        if given.artificial:
            residual = self._less(residual, given.sign, given.artificial)
        rests = {"": residual}
        if constraint.sign:
            rests = {name: self._less(residual, constraint.sign, name) for name in free}
        sizes = {name: _size(rest, blur) for name, rest in rests.items()}
        slacks = sorted(rests, key=sizes.__getitem__)[:_SLACKS_TRIED]
        yield from ((sizes[name], given._replace(slack=name)) for name in slacks)
        artificials = [] if is_settled else [v for v in self.may_be_artificial if v in free]
        for slack, name, sign in product(
            [v for v in rests if v in slacks], artificials, _signs(constraint)
        ):
            if name != slack:
                size = _size(self._less(rests[slack], sign, name), blur)
                yield size + 0.01, Role(slack, name, sign)


def _signs(constraint: Constraint) -> list[int]:
    """An artificial variable starts at a value that is not negative, or it eases the row."""
    return [s for s in (1, -1) if s * constraint.side >= 0 or s == -constraint.sign]


def _size(function: _Function, blur: mpq) -> float:
    """How many entries are not 0. One that may come of rounding counts for little."""
    sizes = [abs(a) for a in function.values() if a]
    return len(sizes) - 0.9 * sum(size <= blur for size in sizes)
