"""Reading a tableau off a dictionary. Every entry is one that the dictionary holds."""

from __future__ import annotations

from exactlp.arithmetic.big_m import with_m
from exactlp.arithmetic.numbers import ONE, ZERO
from exactlp.display.layouts import Sheet
from exactlp.display.style import Style
from exactlp.forms.equations import EquationForm
from exactlp.simplex.dictionary import Dictionary
from exactlp.simplex.ratio import dual_moves, primal_moves
from exactlp.simplex.run import Step
from exactlp.support.gmp import mpq


def sheet_of(step: Step, form: EquationForm) -> Sheet:
    """The step's numbers, with its ratio test."""
    sheet = _numbers(step.dictionary, form)
    dictionary, chosen, move = step.dictionary, step.chosen, step.move
    if move:
        sheet = sheet._replace(entering=move.entering, leaving=move.leaving)
    if chosen is None or drives_out(step, form):
        return sheet
    if step.kind == "primal":
        ratios = {move.leaving: move.length for move in primal_moves(dictionary, chosen, 1)}
        return sheet._replace(entering=chosen, row_ratios=ratios)
    ratios = {move.entering: move.length for move in dual_moves(dictionary, chosen)}
    in_order = {name: ratios[name] for name in sheet.costs if name in ratios}
    return sheet._replace(leaving=chosen, column_ratios=in_order)


def _numbers(dictionary: Dictionary, form: EquationForm) -> Sheet:
    system, objective, basic = dictionary.system, dictionary.objective, dictionary.basic
    numbers = {equation.name: equation.number for equation in form.equations}

    def entries(name: str) -> dict[str, mpq]:
        row = dictionary.row(name)
        return {j: ONE if j == name else -row.at(j) for j in system.variables}

    return Sheet(
        objective.name,
        with_m(dictionary.objective_value, objective.penalty.dot(dictionary.point)),
        objective.constant,
        costs={j: with_m(objective.costs.at(j), objective.penalty.at(j)) for j in system.variables},
        reduced={j: dictionary.reduced_cost(j) for j in system.variables},
        rows={name: entries(name) for name in basic},
        sides=dictionary.point.listed(basic),
        basis={
            numbers[row]: [system.terms[b].get(name, ZERO) for name in basic]
            for b, row in system.row_names.items()
        },
        inverse={name: [dictionary.row(name).at(b) for b in system.slacks] for name in basic},
        multipliers=[dictionary.reduced_cost(b) for b in system.slacks],
    )


def drives_out(step: Step, form: EquationForm) -> bool:
    """Whether the move is no simplex step, but only takes an artificial variable out at 0."""
    dictionary, move = step.dictionary, step.move
    if move is None or step.phase != 1 or move.leaving not in form.artificials:
        return False
    falls = dictionary.row(move.leaving).at(move.entering) < 0
    return not dictionary.objective_value and not (falls and move.entering in dictionary.improving)


def suited(style: Style, form: EquationForm, sheet: Sheet | None = None) -> Style:
    """Fractions, unless the problem has short decimals and the sheet's numbers are such too."""
    problem = form.problem
    data = [problem.constant, *problem.c]
    own = [equation for equation in form.equations if equation.source.kind != "cut"]
    data += [a for equation in own for a in (equation.side, *equation.terms.values())]
    style = style.varied(big_m=form.symbol("M"))
    if all(number.denominator == 1 for number in data):
        return style
    if sheet is None:
        return style.suited_to(data, places=20)
    return style.suited_to([*data, *sheet.numbers()], places=3)
