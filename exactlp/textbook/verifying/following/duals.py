"""Dual dictionaries, beside a primal one or on their own."""

from __future__ import annotations

from collections.abc import Iterator

from exactlp.arithmetic.big_m import BigM, Cost
from exactlp.arithmetic.extended import INF, NEG_INF, Extended
from exactlp.arithmetic.numbers import ONE, ZERO
from exactlp.display.style import Style
from exactlp.formats.textbook import CONSTANT
from exactlp.forms.dual_dictionary import DualDictionary
from exactlp.forms.duals import dual_names, piecewise_dual
from exactlp.simplex.dictionary import Dictionary
from exactlp.support.gmp import mpq
from exactlp.textbook.verifying.faults import Fault, Finding, differ
from exactlp.textbook.verifying.following.compare import fit
from exactlp.textbook.verifying.following.locating import toward
from exactlp.textbook.verifying.following.step import Step
from exactlp.textbook.verifying.setup import Setup
from exactlp.textbook.verifying.sheet import Sheet
from exactlp.textbook.verifying.written import Margin, Written

_show = Style().name


def primal_of(dual: Written, setup: Setup, start: Dictionary) -> Dictionary | None:
    """The primal dictionary whose nonbasic variables have these rows, if there is one."""
    names = dual_names(start.system)
    rows = {row.name for row in dual.rows}
    right = {name for row in dual.rows for name in row.entries}
    for basis in (
        [v for v in names if names[v] not in rows],
        [v for v in names if names[v] in right],
    ):
        truth = toward(start, basis)
        if set(truth.basic) == set(basis) and not setup.artificials:
            return truth
    return None


def dual_step(dual: Written, truth: Dictionary, setup: Setup) -> Step:
    """The written dual beside the true one. Its rows are compared as those of any other step."""
    tableau = DualDictionary(truth, setup.layout).tableau()
    rows = {
        line.name: {v: -a for v, a in line.terms.items()}
        | {line.name: ONE, CONSTANT: line.constant}
        for line in tableau.lines
    }
    shown = [column.name for column in tableau.columns]
    basics = [row.name if row.name in rows else "" for row in dual.rows]
    scales = [
        fit(row, v, rows[v], shown)[1] if v else ONE
        for row, v in zip(dual.rows, basics, strict=True)
    ]
    return Step(dual, truth, shown, basics, scales, Sheet(rows, {}, {}))


def dual_faults(step: Step, setup: Setup) -> Iterator[Finding]:
    """All but those in the numbers of its rows."""
    written, true = step.written, step.sheet.rows
    for row, basic in zip(written.rows, step.basics, strict=True):
        if not basic:
            message = f"the dual dictionary has no row of {_show(row.name)}"
            yield Fault(row.line, row.name, ", ".join(true), message)
    if written.rows and all(step.basics):
        for name in (name for name in true if name not in step.basics):
            yield Fault(written.line, "", name, f"the row of {_show(name)} is missing")
    for margin in written.objectives:
        expected = _piecewise(margin, step) if setup.layout.shows_bounds else _linear(step, setup)
        for name in {**expected, **margin.entries}:
            part = name.replace("''", "⁻").replace("'", "⁺")
            what = f"the coefficient of {part}" if name != CONSTANT else "the constant"
            found = _extended(margin.entries.get(name, ZERO))
            true_slope = expected.get(name, ZERO) * (margin.lead or ONE)
            yield from differ(margin.line, f"{what} in the row of ξ", found, true_slope)


def _extended(number: Cost) -> Extended:
    """∞ was read as M."""
    if isinstance(number, BigM):
        return INF if number > 0 else NEG_INF
    return number


def _linear(step: Step, setup: Setup) -> dict[str, Extended]:
    """ξ in a slack form: the primal's value, and each basic value times its dual variable."""
    truth, names = step.truth, dual_names(step.truth.system)
    slopes: dict[str, Extended] = {names[name]: setup.value(truth, name) for name in truth.basic}
    return slopes | {CONSTANT: truth.sign * truth.objective_value}


def _piecewise(margin: Margin, step: Step) -> dict[str, Extended]:
    """The slopes of ξ: t' is t⁺ and t'' is t⁻. A bare t has that of the side on which it is."""
    dual = piecewise_dual(step.truth.system.problem)
    slopes: dict[str, Extended] = {CONSTANT: dual.constant}
    for name, up in dual.positive.items():
        down = dual.negative[name]
        value = step.sheet.rows.get(name, {}).get(CONSTANT, mpq(0))
        if name not in margin.entries:
            slopes |= {name + "'": up, name + "''": down}
        elif value > 0 or (value == 0 and margin.entries[name] == up * (margin.lead or ONE)):
            slopes[name] = up
        else:
            slopes[name] = -down
    return slopes
