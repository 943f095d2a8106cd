"""Making a failing problem small and plain, one greedy step at a time."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial

from exactlp.arithmetic.extended import INF, NEG_INF, Extended, Infinity
from exactlp.arithmetic.numbers import ONE, ZERO
from exactlp.arithmetic.numerals import rounded
from exactlp.model.problem import Problem, Row, Variable
from exactlp.support.gmp import mpq

Edit = Callable[[], Problem]


def shrink(problem: Problem, still_fails: Callable[[Problem], bool], attempts: int) -> Problem:
    """The simplest failing problem found in so many attempts. The search is deterministic."""
    improved = True
    while improved:
        improved = False
        for edits in _fewer_rows, _fewer_variables, _plainer_numbers:
            # After a success the list of edits is new; carry on at the same place in it.
            place, pending = 0, list(edits(problem))
            while place < len(pending) and attempts:
                attempts -= 1
                candidate = pending[place]().replace(name="")  # It is no longer that model.
                if still_fails(candidate):
                    problem, pending, improved = candidate, list(edits(candidate)), True
                else:
                    place += 1
    return problem


def _spans(count: int) -> Iterator[tuple[int, int]]:
    """Halves, then quarters, and so on down to single items."""
    length = max(count // 2, 1)
    while length:
        yield from ((start, start + length) for start in range(0, count, length))
        length //= 2


def _fewer_rows(p: Problem) -> Iterator[Edit]:
    def without(start: int, stop: int) -> Problem:
        return p.replace(rows=p.rows[:start] + p.rows[stop:])

    return (partial(without, *span) for span in _spans(len(p.rows)))


def _fewer_variables(p: Problem) -> Iterator[Edit]:
    def without(start: int, stop: int) -> Problem:
        gone = {variable.name for variable in p.variables[start:stop]}
        rows = [
            r._replace(terms={j: a for j, a in r.terms.items() if j not in gone}) for r in p.rows
        ]
        return p.replace(variables=p.variables[:start] + p.variables[stop:], rows=rows)

    return (partial(without, *span) for span in _spans(len(p.variables)) if len(p.variables) > 1)


def _plainer_numbers(p: Problem) -> Iterator[Edit]:
    def with_row(i: int, row: Row) -> Problem:
        return p.replace(rows=[*p.rows[:i], row, *p.rows[i + 1 :]])

    def with_term(i: int, name: str, value: mpq) -> Problem:
        return with_row(i, p.rows[i]._replace(terms={**p.rows[i].terms, name: value}))

    def with_variable(j: int, variable: Variable) -> Problem:
        return p.replace(variables=[*p.variables[:j], variable, *p.variables[j + 1 :]])

    if p.constant:
        yield partial(p.replace, constant=0)
    for name in p.integers:
        yield partial(p.replace, integers=p.integers - {name})
    for i, row in enumerate(p.rows):
        for name, a in row.terms.items():
            for value in _plainer(a):
                yield partial(with_term, i, name, value)
    for j, variable in enumerate(p.variables):
        for value in _plainer(variable.cost):
            yield partial(with_variable, j, variable._replace(cost=value))
    for j, variable in enumerate(p.variables):
        first = int(variable.name in p.integers)  # Without its bounds, a search may never end.
        if variable.lower != 0:  # No bound of a variable is plainer than 0.
            for end in _plainer_ends(variable.lower, NEG_INF)[first:]:
                yield partial(with_variable, j, variable._replace(lower=end))
        if variable.upper != 0:
            for end in _plainer_ends(variable.upper, INF)[first:]:
                yield partial(with_variable, j, variable._replace(upper=end))
    for i, row in enumerate(p.rows):
        for end in _plainer_ends(row.lower, NEG_INF):
            yield partial(with_row, i, row._replace(lower=end))
        for end in _plainer_ends(row.upper, INF):
            yield partial(with_row, i, row._replace(upper=end))


def _plainer_ends(end: Extended, missing: Infinity) -> list[Extended]:
    return [] if isinstance(end, Infinity) else [missing, *_plainer(end)]


def _plainer(value: mpq) -> list[mpq]:
    """The numbers that are plainer than this one, plainest first."""
    if not value:
        return []
    leading = mpq(rounded(value, 1))
    power = leading / int(rounded(value, 1).strip("-0.")[0])
    ladder = [
        ZERO,
        ONE if value > 0 else -ONE,
        power,
        leading,
        *(mpq(rounded(value, d)) for d in (3, 8)),
    ]
    return list(dict.fromkeys(ladder[: ladder.index(value)] if value in ladder else ladder))
