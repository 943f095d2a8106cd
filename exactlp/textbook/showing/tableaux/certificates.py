"""From the last tableau to a certificate about the user's own problem."""

from __future__ import annotations

from exactlp.arithmetic.numbers import ZERO
from exactlp.certificate.certificate import Certificate
from exactlp.forms.equations import EquationForm
from exactlp.linalg.vector import Vector
from exactlp.model.box import first_crossed
from exactlp.simplex.dictionary import Dictionary
from exactlp.simplex.outcome import outcome_of
from exactlp.simplex.run import Step
from exactlp.status import Status
from exactlp.support.gmp import mpq


def tableau_proof(last: Step, form: EquationForm) -> Certificate:
    """The proof of the step's verdict. The checker raises if it is none."""
    certificate = _certificate(last, form)
    certificate.check()
    return certificate


def _certificate(last: Step, form: EquationForm) -> Certificate:
    problem, dictionary = form.original, last.dictionary
    if last.verdict == Status.INFEASIBLE:
        if crossed := first_crossed(problem.bounds, problem.sides):
            return Certificate(problem, Status.INFEASIBLE, crossed=crossed)
        return Certificate(problem, Status.INFEASIBLE, multipliers=_by_row(form, _farkas(last)))
    point = Vector.of(form.point(dictionary.point))
    if last.verdict == Status.UNBOUNDED:
        ahead = Vector.of(form.point(dictionary.point.plus(1, outcome_of(last).ray)))
        return Certificate(problem, Status.UNBOUNDED, point=point, ray=ahead.plus(-1, point))
    prices = dictionary.objective_row.plus(_large_enough(dictionary), dictionary.penalty_row)
    multipliers = _by_row(form, prices.renamed(dictionary.system.row_names))
    return Certificate(problem, Status.OPTIMAL, dictionary.objective_value, point, multipliers)


def _farkas(last: Step) -> Vector:
    """The equations' multipliers: from a dual step's row, or from the artificials' least sum."""
    dictionary = last.dictionary
    if last.kind == "dual":
        return outcome_of(last).multipliers
    row = dictionary.objective_row if last.phase == 1 else dictionary.penalty_row
    return row.renamed(dictionary.system.row_names).times(dictionary.sign)


def _large_enough(dictionary: Dictionary) -> mpq:
    """A number for M at which an optimal tableau is still optimal.

    It matters where an artificial variable is basic at 0, for then the multipliers have M in them.
    """
    costs, penalties = dictionary.objective_row, dictionary.penalty_row
    columns = [name for name in dictionary.system.variables if penalties.at(name)]
    return max([ZERO, *(-costs.at(name) / penalties.at(name) for name in columns)])


def _by_row(form: EquationForm, by_equation: Vector) -> Vector:
    """The multipliers of the user's rows. The checker finds those of the bounds by itself."""
    multipliers = dict.fromkeys(form.original.sides.names, ZERO)
    for equation in form.equations:
        if equation.source.kind == "row":
            multipliers[equation.source.name] += equation.sign * by_equation.at(equation.name)
    return Vector.of(multipliers)
