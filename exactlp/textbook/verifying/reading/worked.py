"""Reading a worked solution: a problem, then steps in any layout, amid sentences.

Every line after the problem ends up in a step, in a grid or as a sentence. None is dropped here.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from exactlp.arithmetic.extended import INF, NEG_INF, Infinity
from exactlp.arithmetic.numbers import ONE
from exactlp.errors import InputError
from exactlp.formats.reading import Options, Reading
from exactlp.formats.textbook import RELATIONS, PlainLine, read_textbook
from exactlp.forms.standard import with_whole_bounds
from exactlp.model.problem import Problem, Row
from exactlp.support.gmp import mpq
from exactlp.textbook.verifying.reading.boundary import OBJECTIVE, Boundary
from exactlp.textbook.verifying.reading.cutting import cells_of
from exactlp.textbook.verifying.reading.folding import folded
from exactlp.textbook.verifying.reading.grids import Grid, grids_in
from exactlp.textbook.verifying.reading.notation import Notation
from exactlp.textbook.verifying.reading.numbered import with_rows_by_place
from exactlp.textbook.verifying.reading.page import (
    Sentence,
    plain_lines,
    with_whole_names,
    without_padding,
)
from exactlp.textbook.verifying.reading.survey import Survey
from exactlp.textbook.verifying.reading.systems import Systems
from exactlp.textbook.verifying.written import Written


class Worked(NamedTuple):
    problem: Problem
    reading: Reading
    nonnegative: Problem | None
    """The problem with all variables nonnegative, if it says nothing about their signs."""
    objective_names: list[str]
    """What a sentence may call the objective."""
    steps: list[Written | Grid]
    sentences: list[Sentence]
    notation: Notation
    lines: list[PlainLine]
    integers: frozenset[str]
    """The integer variables. Both problems are without them."""

    def decimals(self) -> dict[int, dict[mpq, int]]:
        """For each line, the sizes of its decimal fractions, and how many places each has."""
        found: dict[int, dict[mpq, int]] = {}
        for line in self.lines:
            decimals = self.notation.decimals(line.text)
            for number in {line.number, *(number for number, _ in line.places)}:
                found.setdefault(number, {}).update(decimals)
        return found

    def mentions(self, pattern: str) -> bool:
        return any(re.search(pattern, line.text, re.IGNORECASE) for line in self.lines)


def read_worked(text: str, options: Options) -> Worked:
    text = without_padding(text)
    lines = with_rows_by_place(with_whole_names(plain_lines(text)))
    lines = folded(lines, Notation(lines, Reading(options)))
    boundary = _boundary(text, lines, Notation(lines, Reading(options)))
    problem, reading, end = boundary.problem(options)
    integers, problem = problem.integers, with_whole_bounds(problem).replace(integers=())
    if (solved := _without_objective_variable(problem, lines[end:], options)) is not None:
        problem = solved
        if all((v.lower, v.upper) != (NEG_INF, INF) for v in problem.variables):
            reading.warnings.pop("free", None)  # It spoke of z alone.
    notation = Notation(lines, Reading(options), problem.bounds.names)
    names = _objective_names(problem, lines[:end], notation)
    work = lines[end:]
    survey = Survey(work, notation)
    heights = _heights(problem)
    systems = Systems(survey, problem, names, heights[0])
    grids = grids_in(work, {*survey.equations, *systems.rest}, notation, heights)
    steps: list[Written | Grid] = [*systems.steps, *grids]
    if not steps:
        survey.raise_any_error()
        raise InputError(
            "no dictionary or tableau follows the problem; a dictionary has a line such as "
            "`z = …`, and --point checks a bare answer",
            lines[end - 1].number if end else 1,
        )
    in_grids = {line.order for grid in grids for line in grid.all_lines}
    rest = [
        Sentence(line.number, systems.rest.get(index, line.text))
        for index, line in enumerate(work)
        if index not in in_grids
    ]
    steps.sort(key=lambda step: step.line)
    nonnegative = _nonnegative(problem, boundary.text(end), options)
    sentences = _sentences(rest, notation)
    return Worked(problem, reading, nonnegative, names, steps, sentences, notation, work, integers)


def _without_objective_variable(
    problem: Problem, work: list[PlainLine], options: Options
) -> Problem | None:
    """`max z` subject to `z = 3x + y` as `max 3x + y`, if z is the dictionaries' objective."""
    goals = [variable for variable in problem.variables if variable.cost]
    if len(goals) != 1 or goals[0][1:] != (ONE, NEG_INF, INF):
        return None
    z = goals[0].name
    rows = [row for row in problem.rows if z in row.terms]
    if len(rows) != 1 or isinstance(side := rows[0].lower, Infinity) or side != rows[0].upper:
        return None
    survey = Survey(work, Notation(work, Reading(options), problem.bounds.names))
    if {e.name for e in survey.equations.values() if OBJECTIVE.fullmatch(e.name)} != {z}:
        return None
    terms = rows[0].terms
    return problem.replace(
        variables=[variable for variable in problem.variables if variable.name != z],
        rows=[row for row in problem.rows if z not in row.terms],
        costs={name: -a / terms[z] for name, a in terms.items() if name != z},
        constant=problem.constant + side / terms[z],
    )


def _heights(problem: Problem) -> range:
    """How many rows a step can have: one for each constraint, or for each side and bound."""
    sides = [sum(end not in (INF, NEG_INF) for end in (r.lower, r.upper)) for r in problem.rows]
    bounds = [end not in (INF, NEG_INF, 0) for v in problem.variables for end in (v.lower, v.upper)]
    least = sum(map(bool, sides)) - sum(map(is_sign, problem.rows))
    return range(least, sum(sides) + sum(bounds) + 2)


def is_sign(row: Row) -> bool:
    """Whether it only says that a variable is nonnegative, as −x ≤ 0 does."""
    if len(row.terms) != 1:
        return False
    (a,) = row.terms.values()
    near, far = (row.lower, row.upper) if a > 0 else (row.upper, row.lower)
    return near == 0 and isinstance(far, Infinity)


def _boundary(text: str, lines: list[PlainLine], notation: Notation) -> Boundary:
    tokens = [notation.tokens(line.text, line.number) for line in lines]
    survey = Survey(lines, notation)
    related = next((i for i, ts in enumerate(tokens) if any(t.kind in RELATIONS for t in ts)), 0)
    tables = (i for i in _tables(lines, survey, notation) if i > related)
    certain = min([*survey.bounds, next(tables, len(lines))])
    return Boundary(text, lines, tokens, survey.equations, certain)


def _tables(lines: Sequence[PlainLine], survey: Survey, notation: Notation) -> Iterator[int]:
    """Where each grid of some size starts, with its heading."""
    for grid in grids_in(lines, {*survey.equations, *survey.bounds}, notation, range(1, 2)):
        if len(grid.lines) > 1 and not any(map(_relates, (line.text for line in grid.lines))):
            heading = [line for line in grid.headings[-1:] if _is_heading(line.text, notation)]
            yield min(line.order for line in (*heading, *grid.lines))


def _relates(text: str) -> bool:
    return bool(re.search(r"[≤≥]|[<>]=", text))


def _is_heading(text: str, notation: Notation) -> bool:
    return len(cells_of(text, (), notation).cells) > 2 or not _relates(text)


def _objective_names(problem: Problem, lines: list[PlainLine], notation: Notation) -> list[str]:
    """The names that the problem gives its objective, and the customary ones."""
    names = []
    for line in lines:
        names += re.findall(r"([^\W\d][\w']*)\s*(?:\([^()=]*\))?\s*=(?![<>])", line.text)
    taken = {item.name for items in problem.parts for item in items}
    given = [notation.spelled(name) for name in names]
    return [name for name in dict.fromkeys([*given, "z", "Z", "ζ", "zeta"]) if name not in taken]


def _nonnegative(problem: Problem, text: str, options: Options) -> Problem | None:
    """A tableau takes it for granted that variables are nonnegative, and so do some books."""
    if any((v.lower, v.upper) != (NEG_INF, INF) for v in problem.variables):
        return None
    assumed, _ = read_textbook(text, options._replace(nonnegative=True, relax=True))
    return None if assumed == problem else assumed


def _sentences(lines: list[Sentence], notation: Notation) -> list[Sentence]:
    """The lines that are not blank. One that starts with `=` goes on from the one before."""
    sentences: list[Sentence] = []
    for number, text in sorted(lines, key=lambda sentence: sentence.line):
        tokens = notation.tokens(text, number)
        if sentences and tokens[1:] and tokens[0].kind == "=" and tokens[1].kind != "=":
            sentences[-1] = sentences[-1]._replace(text=f"{sentences[-1].text} {text.strip()}")
        elif tokens:
            sentences.append(Sentence(number, text))
    return sentences
