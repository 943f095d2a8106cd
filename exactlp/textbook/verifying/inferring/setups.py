"""The dictionary from which the true steps are derived, with the writer's variables."""

from __future__ import annotations

from exactlp.arithmetic.extended import INF, NEG_INF
from exactlp.arithmetic.numbers import ZERO
from exactlp.display.layouts import GENERAL, SLACK
from exactlp.model.names import Namer
from exactlp.model.problem import Problem, Row, Variable
from exactlp.simplex.system import System
from exactlp.support.gmp import mpq
from exactlp.textbook.by_hand import dictionary
from exactlp.textbook.verifying.inferring.formulations import Constraint, Formulation
from exactlp.textbook.verifying.inferring.roles import Role
from exactlp.textbook.verifying.reading import Worked
from exactlp.textbook.verifying.setup import Setup
from exactlp.textbook.verifying.written import Written


def with_bounds(worked: Worked, steps: list[Written]) -> Setup:
    """The slides' setup. Its slacks are named as the rows, wᵢ, sᵢ, xₙ₊ᵢ or as in the first step."""
    problem = worked.problem
    system = System(problem)
    used = {name for step in steps for name in step.variables()}
    numbers = range(1, len(system.slacks) + 1)
    offsets = {"w": 0, "s": 0, "x": len(system.variables)}
    habits = [tuple(f"{stem}{offset + i}" for i in numbers) for stem, offset in offsets.items()]
    habits += [tuple(row.name for row in step.rows) for step in steps[:1]]
    fitting = [h for h in habits if len(h) == len(set(h) - set(system.variables)) == len(numbers)]
    slacks = max([system.slacks, *fitting], key=lambda names: len(used.intersection(names)))
    rows = [row._replace(name=name) for row, name in zip(problem.rows, slacks, strict=True)]
    return Setup(problem, GENERAL, dictionary(problem.replace(rows=rows)), integers=worked.integers)


def with_roles(
    formulation: Formulation, roles: list[Role], labels: list[str], worked: Worked
) -> Setup:
    """The setup of any other layout. `labels` are those of the first step's rows."""
    artificials = tuple(dict.fromkeys(role.artificial for role in roles if role.artificial))
    namer = Namer([*formulation.variables, *artificials, *(role.slack for role in roles)])
    rows, hidden = [], []
    for index, (constraint, role) in enumerate(zip(formulation.constraints, roles, strict=True)):
        name = role.slack or namer.fresh(f"s{index + 1}" if constraint.sign else f"row {index + 1}")
        rows.append(_row(name, constraint, role))
        if not constraint.sign:
            hidden.append(name)
    if sorted(labels) == sorted(row.name for row in rows):  # Dual variables are numbered so.
        rows.sort(key=lambda row: labels.index(row.name))
    variables = [
        Variable(name, cost, NEG_INF if name in formulation.free else ZERO, INF)
        for name, cost in {**formulation.costs, **dict.fromkeys(artificials, ZERO)}.items()
    ]
    is_maximised = (formulation.problem.sense == "max") != formulation.is_dual
    problem = Problem("max" if is_maximised else "min", variables, rows, formulation.constant)
    remarks = list(formulation.remarks())
    if formulation.problem is worked.nonnegative:
        remarks.insert(0, "the problem gives no signs, so all variables are taken as nonnegative")
    return Setup(
        formulation.problem,
        SLACK,
        dictionary(problem),
        formulation.substitution,
        artificials,
        tuple(hidden),
        formulation.is_dual,
        tuple(remarks),
        worked.integers,
    )


def _row(name: str, constraint: Constraint, role: Role) -> Row:
    """The constraint as a ≥, so that the writer's slack is the row's distance from its bound."""
    terms, way = dict(constraint.terms), -(constraint.sign or 1)
    if role.artificial:
        terms[role.artificial] = mpq(role.sign)
    side = way * constraint.side
    return Row(name, side, INF if constraint.sign else side, {v: way * a for v, a in terms.items()})
