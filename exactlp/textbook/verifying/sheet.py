"""The numbers of one step, true or as the writer has them, and the algebra of its rows."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping
from typing import NamedTuple, cast

from exactlp.arithmetic.big_m import Cost
from exactlp.arithmetic.numbers import ZERO
from exactlp.formats.textbook import CONSTANT
from exactlp.status import Word
from exactlp.support.gmp import mpq
from exactlp.textbook.verifying.written import Costs, Equation, Row


class Goal(Word):
    """The objectives that a margin can be about."""

    OWN = "the objective"
    PENALISED = "the objective with M"
    ARTIFICIAL = "the sum of the artificial variables"
    INFEASIBILITY = "the sum of the infeasibilities"
    MODIFIED = "the changed costs of Phase I"


MAIN = (Goal.OWN, Goal.PENALISED)
"""Those whose optimum is the problem's."""


class Sheet(NamedTuple):
    """Each basic variable's row; and each objective, as it is and with the basis priced out."""

    rows: Mapping[str, Equation]
    costs: Mapping[Goal, Costs]
    reduced: Mapping[Goal, Costs]


def less(costs: Costs, factor: Cost, other: Costs) -> Costs:
    """costs − factor·other."""
    result = dict(costs)
    for name, a in other.items() if factor else ():
        result[name] = result.get(name, ZERO) - factor * a
    return {name: a for name, a in result.items() if a}


def minus(row: Mapping[str, mpq], factor: mpq, other: Mapping[str, mpq]) -> Equation:
    """The same for rows, which have no M."""
    return cast(Equation, less(row, factor, other))


def size(number: Cost) -> Cost:
    return -number if number < 0 else number


def divided(row: Mapping[str, mpq], divisor: mpq) -> Equation:
    return {name: a / divisor for name, a in row.items()}


def priced(costs: Costs, rows: Mapping[str, Equation]) -> Costs:
    """The reduced costs: what is left once each basic variable's cost times its row is taken."""
    result = costs
    for name, row in rows.items():
        result = less(result, costs.get(name, ZERO), row)
    return result


def unit_columns(rows: list[Row]) -> list[list[str]]:
    """For each row, the variables that no other row has. The likeliest to be basic comes first."""
    equations = [row.equation() for row in rows]
    counts = Counter(name for equation in equations for name in equation)
    found = []
    for row, equation in zip(rows, equations, strict=True):
        alone = [v for v in reversed(equation) if counts[v] == 1 and v != CONSTANT]
        found.append(sorted(alone, key=lambda v: (v != row.name, equation[v] != 1)))
    return found


def solved(rows: list[Row]) -> dict[str, Equation]:
    """The rows, each solved for one variable: for its own where that is clear, else for any."""
    result: dict[str, Equation] = {}
    unclear = []
    for row, alone in zip(rows, unit_columns(rows), strict=True):
        equation = row.equation()
        name = row.name if row.name and row.name in equation else next(iter(alone), None)
        if name is None or name in result:
            unclear.append(equation)
        else:
            result[name] = divided(equation, equation[name])
    for equation in unclear:
        for name, other in result.items():
            equation = minus(equation, equation.get(name, ZERO), other)
        if name := _last(v for v in equation if v not in result):
            pivot = divided(equation, equation[name])
            result = {v: minus(row, row.get(name, ZERO), pivot) for v, row in result.items()}
            result[name] = pivot
    return result


def _last(names: Iterable[str]) -> str:
    return next((name for name in reversed(list(names)) if name != CONSTANT), "")
