"""Exact linear programming, with a checked proof of every answer.

>>> from exactlp import maximize, solve, variables
>>> x, y = variables("x y", lower=0)
>>> solve(maximize(x + y, [3 * x + y <= 1, x + 2 * y <= 1])).objective
Fraction(3, 5)
"""

from typing import TYPE_CHECKING

from exactlp.support.lazy import on_first_use

if TYPE_CHECKING:
    from exactlp.arithmetic.extended import INF
    from exactlp.batch import solve_all
    from exactlp.certificate.certificate import Certificate
    from exactlp.certificate.export import export
    from exactlp.checker import RejectedError
    from exactlp.errors import InputError, InputWarning, RoundingWarning
    from exactlp.formats.basis import read_basis
    from exactlp.formats.objects import from_highs, from_pulp
    from exactlp.formats.read import parse, read
    from exactlp.formats.write import write, write_basis
    from exactlp.linprog_interface.call import linprog
    from exactlp.model.basis import Basis
    from exactlp.model.build import from_matrices, maximize, minimize, variables
    from exactlp.model.expression import Constraint, Expression
    from exactlp.model.problem import Problem, Row, Variable
    from exactlp.simplex.dictionary import Dictionary
    from exactlp.simplex.run import Step
    from exactlp.solving.result import Caveat, Partial, Result
    from exactlp.solving.solve import solve
    from exactlp.status import Status
    from exactlp.support.limits import Limits
    from exactlp.textbook.showing import steps
else:
    __getattr__ = on_first_use(
        __name__,
        {
            "INF": "arithmetic.extended",
            "solve_all": "batch",
            "Certificate": "certificate.certificate",
            "export": "certificate.export",
            "RejectedError": "checker",
            "InputError": "errors",
            "InputWarning": "errors",
            "RoundingWarning": "errors",
            "read_basis": "formats.basis",
            "from_highs": "formats.objects",
            "from_pulp": "formats.objects",
            "parse": "formats.read",
            "read": "formats.read",
            "write": "formats.write",
            "write_basis": "formats.write",
            "Limits": "support.limits",
            "Basis": "model.basis",
            "from_matrices": "model.build",
            "maximize": "model.build",
            "minimize": "model.build",
            "variables": "model.build",
            "Constraint": "model.expression",
            "Expression": "model.expression",
            "Problem": "model.problem",
            "Row": "model.problem",
            "Variable": "model.problem",
            "Caveat": "solving.result",
            "Partial": "solving.result",
            "Result": "solving.result",
            "linprog": "linprog_interface.call",
            "Dictionary": "simplex.dictionary",
            "Step": "simplex.run",
            "solve": "solving.solve",
            "Status": "status",
            "steps": "textbook.showing",
        },
    )


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})


__version__ = "0.2.0"

__all__ = [
    "INF",
    "Basis",
    "Caveat",
    "Certificate",
    "Constraint",
    "Dictionary",
    "Expression",
    "InputError",
    "InputWarning",
    "Limits",
    "Partial",
    "Problem",
    "RejectedError",
    "Result",
    "RoundingWarning",
    "Row",
    "Status",
    "Step",
    "Variable",
    "export",
    "from_highs",
    "from_matrices",
    "from_pulp",
    "linprog",
    "maximize",
    "minimize",
    "parse",
    "read",
    "read_basis",
    "solve",
    "solve_all",
    "steps",
    "variables",
    "write",
    "write_basis",
]
