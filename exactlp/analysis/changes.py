"""What if: a problem with some numbers changed, or rows and columns added."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from exactlp.arithmetic.numbers import Number
from exactlp.errors import InputError, quote
from exactlp.model.expression import Constraint
from exactlp.model.problem import Items, Problem, Row, Variable, with_columns

Pair = tuple[Number, Number]


def change(
    problem: Problem,
    *,
    costs: Mapping[str, Number] | None = None,
    bounds: Mapping[str, Pair] | None = None,
    sides: Mapping[str, Pair] | None = None,
    rows: Mapping[str, Constraint] | None = None,
    columns: Iterable[tuple[Variable, Mapping[str, Number]]] = (),
) -> Problem:
    """The changed problem; `solve(changed, start=result)` goes on from an earlier answer.

    `bounds` of variables and `sides` of rows are (lower, upper) pairs, in which None is infinite.
    `rows` are new constraints, and `columns` new variables with their coefficients by row.
    """
    for pair in (*(bounds or {}).values(), *(sides or {}).values()):
        if not isinstance(pair, tuple | list) or len(pair) != 2:
            raise InputError(f"bounds and sides are pairs (lower, upper), not {quote(repr(pair))}")
    columns = list(columns)
    if rows:  # They may have terms in the new variables, which may have entries in them.
        problem = _with_rows(problem, rows, columns)
    elif columns:
        problem = with_columns(problem, columns)
    if not (costs or bounds or sides):
        return problem
    return problem.replace(
        costs=problem.costs | dict(costs) if costs else None,
        bounds=problem.bounds.changed(bounds or {}),
        sides=problem.sides.changed(sides or {}),
    )


def _with_rows(
    problem: Problem,
    rows: Mapping[str, Constraint],
    columns: Iterable[tuple[Variable, Mapping[str, Number]]],
) -> Problem:
    variables, lines = list(problem.variables), list(problem.rows)
    lines += [Row(name, c.lower, c.upper, c.body.terms) for name, c in rows.items()]
    for variable, entries in columns:
        variables.append(variable)
        for i, a in placed(lines, entries, "row"):
            lines[i] = lines[i]._replace(terms={**lines[i].terms, variable.name: a})
    return problem.replace(variables=variables, rows=lines)


def placed(
    items: Items, values: Mapping[str, Number] | None, kind: str
) -> list[tuple[int, Number]]:
    """Each value with the position of the row or variable that it is for."""
    places = {item.name: index for index, item in enumerate(items)} if values else {}
    for name in values or ():
        if name not in places:
            raise InputError(f"no {kind} is called {quote(name)}")
    return [(places[name], value) for name, value in (values or {}).items()]
