"""Exact linear programming, with a checked proof of every answer.

>>> x, y = variables("x y", lower=0)
>>> solve(maximize(x + y, [3 * x + y <= 1, x + 2 * y <= 1])).objective
Fraction(3, 5)
"""

from importlib import import_module
from typing import TYPE_CHECKING

from exactlp.certificate.certificate import Certificate
from exactlp.checker import RejectedError
from exactlp.errors import InputError, InputWarning
from exactlp.formats.read import parse, read
from exactlp.limits import Limits
from exactlp.model.basis import Basis
from exactlp.model.build import from_matrices, maximize, minimize, variables
from exactlp.model.expression import Constraint, Expression
from exactlp.model.extended import INF
from exactlp.model.problem import Problem, Row, Variable
from exactlp.result import Result
from exactlp.simplex.dictionary import Dictionary
from exactlp.simplex.run import Step
from exactlp.solver import solve

if TYPE_CHECKING:
    from exactlp.batch import solve_all
    from exactlp.certificate.export import export
    from exactlp.formats.basis import read_basis
    from exactlp.formats.objects import from_highs, from_pulp
    from exactlp.formats.write import write, write_basis
    from exactlp.scipy_call import linprog
    from exactlp.textbook.run import steps

# Imported on first use, so that a small solve starts quickly.
_LAZY = {
    "export": "exactlp.certificate.export",
    "from_highs": "exactlp.formats.objects",
    "from_pulp": "exactlp.formats.objects",
    "linprog": "exactlp.scipy_call",
    "solve_all": "exactlp.batch",
    "read_basis": "exactlp.formats.basis",
    "steps": "exactlp.textbook.run",
    "write": "exactlp.formats.write",
    "write_basis": "exactlp.formats.write",
}


def __getattr__(name: str) -> object:
    if name not in _LAZY:
        raise AttributeError(f"module 'exactlp' has no attribute {name!r}")
    return getattr(import_module(_LAZY[name]), name)


__version__ = "0.1.0"

__all__ = [
    "INF",
    "Basis",
    "Certificate",
    "Constraint",
    "Dictionary",
    "Expression",
    "InputError",
    "InputWarning",
    "Limits",
    "Problem",
    "RejectedError",
    "Result",
    "Row",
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
