"""How the problem comes to its equation form, in words."""

from __future__ import annotations

from collections.abc import Iterator

from exactlp.arithmetic.big_m import with_m
from exactlp.arithmetic.numbers import ZERO
from exactlp.display.style import Amount, Style, series
from exactlp.forms.equations import EquationForm
from exactlp.support.gmp import mpq
from exactlp.textbook.showing.proof import AlignedMath, Paragraph
from exactlp.textbook.showing.tableaux.starts import Start


def conversion(form: EquationForm, start: Start | None, style: Style) -> list[Paragraph]:
    """What is done to the problem, and what it then is."""
    said: list[Paragraph] = [*_variables(form, style), *_rows(form, style)]
    said += [*_negations(form, style), *_columns(form, style)]
    if start and not form.artificials:
        said.append("No artificial variable is needed.")
    problem = form.problem
    costs: dict[str, Amount] = dict(problem.costs)
    if start == "big-m":
        costs |= dict.fromkeys(form.artificials, with_m(ZERO, mpq(-problem.sign)))
    objective = style.math(f"{style.name(form.objective)} = {style.sum(costs, problem.constant)}")
    goal = (
        f"The problem is then to {problem.sense}imize {objective}, with all variables nonnegative"
    )
    if not form.equations:
        return [*said, goal + "."]
    return [*said, goal + " and:", _equations(form, style)]


def _variables(form: EquationForm, style: Style) -> Iterator[str]:
    for name, new in form.replaced().items():
        old, by = style.math(style.name(name)), style.math(style.sum(new.terms, new.constant))
        if len(new.terms) > 1:
            yield f"The free variable {old} is replaced by {by}."
        else:
            side = "lower" if 1 in new.terms.values() else "upper"
            bound = style.math(style.number(new.constant))
            yield f"The variable {old} has the {side} bound {bound}, so it is replaced by {by}."


def _rows(form: EquationForm, style: Style) -> Iterator[str]:
    rows = form.original.sides
    for equation in form.equations:
        kind, name, _ = equation.source
        label = f"row ({equation.number})"
        if kind == "variable":
            yield f"The upper bound of {style.math(style.name(name))} becomes {label}."
        elif (position := rows.position(name)) + 1 != equation.number:
            if rows.lower[position] == rows.upper[position]:
                why = "is split into two inequalities, for the dual method"
            else:
                why = "has two sides"
            yield f"Constraint {position + 1} {why}; the lower one becomes {label}."
    numbers = {equation.number for equation in form.equations}
    for number in range(1, len(rows) + 1):
        if number not in numbers:
            yield f"Constraint {number} limits nothing, and is left out."


def _negations(form: EquationForm, style: Style) -> Iterator[str]:
    reasons: dict[str, list[str]] = {}
    for equation in form.equations:
        if equation.sign > 0:
            continue
        if equation.side > 0:
            why = "to be rid of a negative right-hand side"
        elif equation.basic == equation.slack:
            why = f"to turn {style.math('≥')} into {style.math('≤')}"
        else:
            why = "to gain a unit column"
        reasons.setdefault(why, []).append(f"({equation.number})")
    for why, labels in reasons.items():
        which = f"Rows {series(labels)} are" if labels[1:] else f"Row {labels[0]} is"
        yield f"{which} multiplied by {style.math('-1')}, {why}."


def _columns(form: EquationForm, style: Style) -> Iterator[str]:
    equations = form.equations
    kinds = {
        "Slack": [e.slack for e in equations if e.slack and e.terms[e.slack] > 0],
        "Surplus": [e.slack for e in equations if e.slack and e.terms[e.slack] < 0],
        "Artificial": list(form.artificials),
    }
    lists = [
        f"{kind} variable{'s' if shown[1:] else ''}: {', '.join(shown)}."
        for kind, names in kinds.items()
        if (shown := [style.math(style.name(name)) for name in names])
    ]
    if lists:
        yield " ".join(lists)
    own = [e.basic for e in equations if e.basic and e.basic not in (e.slack, e.artificial)]
    if own:
        listed = series(style.math(style.name(name)) for name in own)
        if own[1:]:
            yield f"The columns of {listed} are unit columns already, so they start in the basis."
        else:
            yield f"The column of {listed} is a unit column already, so it starts in the basis."


def _equations(form: EquationForm, style: Style) -> AlignedMath:
    """The equations, with a column for each variable."""
    problem, cells = form.augmented, []
    for equation, row in zip(form.equations, problem.rows, strict=True):
        terms = [(row.terms.get(j, ZERO), style.name(j)) for j in problem.bounds.names]
        left = style.cells(ZERO, terms)
        if not row.terms:
            left[-1] = "0"
        cells.append([f"({equation.number})", " ", *left, "=", style.number(equation.side)])
    return AlignedMath(style.grid(cells, "r" * len(cells[0])))
