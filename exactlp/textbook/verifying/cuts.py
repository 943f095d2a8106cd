"""Work that adds Gomory's cuts. Each cut begins a new part, whose problem has one more row.

The row is never taken from the page. It is one of the true cuts of the step before, so a slip in a
cut is a wrong number like any other.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from exactlp.arithmetic.numbers import ONE, ZERO
from exactlp.formats.textbook import CONSTANT
from exactlp.linalg.vector import Vector
from exactlp.support.gmp import mpq
from exactlp.textbook.gomory import GomoryCut, fractional_cut, is_whole, mixed_cut
from exactlp.textbook.verifying.following import Step
from exactlp.textbook.verifying.inferring import Constraint
from exactlp.textbook.verifying.reading import Grid, Worked
from exactlp.textbook.verifying.setup import Setup
from exactlp.textbook.verifying.sheet import minus
from exactlp.textbook.verifying.written import Equation, Written


def parts(worked: Worked) -> list[Worked]:
    """The work, cut where a step has more rows than the last, and a new column or name."""
    groups: list[list[Written | Grid]] = [[]]
    for step in worked.steps:
        if worked.integers and groups[-1] and _has_grown(groups[-1][-1], step):
            groups.append([])
        groups[-1].append(step)
    return [worked._replace(steps=steps) for steps in groups]


def _has_grown(before: Written | Grid, step: Written | Grid) -> bool:
    (height, width, names), (old_height, old_width, old_names) = _size(step), _size(before)
    has_new_name = any(name[-1].isdecimal() for name in names - old_names)
    return (
        type(step) is type(before) and height > old_height and (width > old_width or has_new_name)
    )


def _size(step: Written | Grid) -> tuple[int, int, set[str]]:
    if isinstance(step, Written):
        return len(step.rows), len(step.variables()), set(step.variables())
    counts = [sum(cell.value is not None for cell in line.cells) for line in step.lines]
    names = {label for line in (*step.headings[-1:], *step.lines) for label in line.labels}
    return len(counts), sorted(counts)[len(counts) // 2], names


def cuts_after(step: Step, setup: Setup) -> list[Constraint]:
    """Those from any row of the step, in the forms that books use, with a slack of their own."""
    slacks = _slacks(setup)
    whole = {*setup.whole}
    whole |= {s for s, f in slacks.items() if is_whole(_terms(f), f.get(CONSTANT, ZERO), whole)}
    found: dict[str, Constraint] = {}
    for entries, side in _integer_rows(step, setup, whole):
        for cut in _forms(entries, side, whole):
            slack: Equation = {CONSTANT: -cut.side}
            for name, a in cut.terms.items():
                slack = minus(slack, -a, slacks.get(name, {name: ONE}))
            terms = {name: -a for name, a in _terms(slack).items()}
            constraint = Constraint(terms, slack.get(CONSTANT, ZERO), 1)
            found.setdefault(str((sorted(terms.items()), constraint.side)), constraint)
    return list(found.values())


def _terms(function: Equation) -> Equation:
    return {name: a for name, a in function.items() if name != CONSTANT}


def _slacks(setup: Setup) -> dict[str, Equation]:
    """Each slack as terms and a constant, where the artificial variables are 0."""
    start = setup.start
    return {
        name: {v: a for v, a in start.row(name).entries().items() if v not in setup.artificials}
        | {CONSTANT: -setup.origin(name)}
        for name in start.basic
        if name not in setup.hidden
    }


def _integer_rows(step: Step, setup: Setup, whole: set[str]) -> Iterator[tuple[Equation, mpq]]:
    """The rows of integer variables with fractional values, and of an objective that is one."""
    truth, own = step.truth, setup.start.objective
    rows = [(truth.row(v), setup.value(truth, v)) for v in step.basis if v in whole]
    if is_whole(own.costs.entries(), own.constant, whole):
        z = truth.with_objective(own)
        rows += [(z.objective_row.times(sign), sign * z.objective_value) for sign in (1, -1)]
    for row, value in rows:
        entries = {v: -a for v, a in row.entries().items() if v in setup.names}
        entries = {v: a for v, a in entries.items() if v not in setup.artificials}
        are_bounded = all(truth.system.bounds[name][0] == setup.origin(name) for name in entries)
        if value % 1 and are_bounded:
            yield entries, value


def _forms(entries: Mapping[str, mpq], side: mpq, whole: set[str]) -> Iterator[GomoryCut]:
    """Each cut as it is derived, cleared of fractions, and with the side 1."""
    cuts = [fractional_cut(entries, side)] if whole.issuperset(entries) else []
    cuts += [mixed_cut(entries, side, whole), mixed_cut(entries, side, ())]
    yield from cuts
    for cut in cuts:
        yield cut.times(mpq(Vector.of({**cut.terms, CONSTANT: cut.side}).integral().denominator))
        yield cut.times(1 / cut.side)
