"""A problem that always has an optimum, which may prove that another is infeasible.

Its variables and rows are named as the variables and slacks of that other problem's system.
"""

from __future__ import annotations

from exactlp.arithmetic.extended import INF, Infinity
from exactlp.arithmetic.numbers import ONE, ZERO, log2
from exactlp.model.names import Namer
from exactlp.model.problem import Problem, Row, Variable
from exactlp.simplex.system import System
from exactlp.support.gmp import mpq


def elastic(system: System) -> tuple[Problem, dict[str, str]]:
    """Maximise minus the rows' total violation; also the slack that each new variable stretches.

    If the optimum is negative, its multipliers prove infeasibility. A row's violation counts in
    units of its largest coefficient, which keeps a badly scaled model from hiding one.
    """
    namer = Namer(system.bounds)
    variables = [variable._replace(cost=ZERO) for variable in system.problem.variables]
    rows, stretched = [], {}
    for slack, terms in system.terms.items():
        lower, upper = system.bounds[slack]
        unit = mpq(2) ** log2(max(map(abs, terms.values()), default=ONE))
        extra = {}
        for end, coefficient in (lower, unit), (upper, -unit):
            if not isinstance(end, Infinity):
                name = namer.fresh("violation")
                variables.append(Variable(name, -ONE, ZERO, INF))
                extra[name], stretched[name] = coefficient, slack
        rows.append(Row(slack, lower, upper, {**terms, **extra}))
    return Problem("max", variables, rows), stretched
