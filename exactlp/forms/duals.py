"""The dual of a problem in general form.

For max cᵀx, a ≤ Ax ≤ b, ℓ ≤ x ≤ u the linear dual is

    min bᵀv − aᵀq + uᵀs − ℓᵀh   subject to   Aᵀ(v − q) − (h − s) = c,   v, q, h, s ≥ 0,

and with y = v − q and z = h − s it is piecewise linear:

    min ξ = bᵀy⁺ − aᵀy⁻ + uᵀz⁻ − ℓᵀz⁺   subject to   Aᵀy − z = c.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from exactlp.arithmetic.extended import INF, NEG_INF, Extended, Infinity
from exactlp.arithmetic.numbers import ONE, ZERO
from exactlp.display.spelling import default_row_names, free_stem
from exactlp.display.style import Style
from exactlp.model.problem import Problem, Row, Variable
from exactlp.simplex.system import System
from exactlp.support.gmp import mpq


def dual(problem: Problem) -> Problem:
    """The slides' linear dual, with the same optimum. An infinite bound has no variable in it."""
    problem.require_continuous("the dual")
    s = problem.sign
    equations: dict[str, dict[str, mpq]] = {v.name: {} for v in problem.variables}
    rows = [(r.lower, r.upper, r.terms) for r in problem.rows]
    bounds = [(v.lower, v.upper, {v.name: ONE}) for v in problem.variables]
    variables = []
    for stem, items, way in ("v", rows, 1), ("q", rows, -1), ("s", bounds, 1), ("h", bounds, -1):
        for index, (lower, upper, terms) in enumerate(items, 1):
            if not isinstance(end := upper if way > 0 else lower, Infinity):
                variables.append(Variable(f"{stem}{index}", s * way * end, ZERO, INF))
                for name, a in terms.items():
                    equations[name][f"{stem}{index}"] = s * way * a
    return _opposite(
        problem, variables, [Row("", v.cost, v.cost, equations[v.name]) for v in problem.variables]
    )


def compact_dual(problem: Problem) -> Problem:
    """The dual of most books: a variable y for each row, and a row for each variable.

    A sign constraint gives an inequality. Any other bound, and a second side, counts as a row.
    """
    problem.require_continuous("the dual")
    s = problem.sign
    sides = [(r.lower, r.upper, r.terms) for r in problem.rows]
    for v in problem.variables:
        upper = INF if v.upper == 0 and v.lower != 0 else v.upper
        sides.append((NEG_INF if v.lower == 0 else v.lower, upper, {v.name: ONE}))
    columns: dict[str, dict[str, mpq]] = {v.name: {} for v in problem.variables}
    variables: list[Variable] = []
    for lower, upper, terms in sides:
        for end, way in [(upper, 0)] if lower == upper else [(upper, s), (lower, -s)]:
            if not isinstance(end, Infinity):
                name = f"y{len(variables) + 1}"
                variables.append(Variable(name, end, *_half_line(way, ZERO)))
                for j, a in terms.items():
                    columns[j][name] = a
    rows = []
    for v in problem.variables:
        if v.lower == 0:
            ends = _half_line(s, v.cost)
        elif v.upper == 0:
            ends = _half_line(-s, v.cost)
        else:
            ends = v.cost, v.cost
        rows.append(Row("", *ends, columns[v.name]))
    return _opposite(problem, variables, rows)


def _half_line(way: int, start: mpq) -> tuple[Extended, Extended]:
    """From `start` upward, or downward, or for way 0 the whole line."""
    return start if way > 0 else NEG_INF, start if way < 0 else INF


def _opposite(problem: Problem, variables: list[Variable], rows: list[Row]) -> Problem:
    names = default_row_names(len(rows), (v.name for v in variables))
    named = [row._replace(name=name) for row, name in zip(rows, names, strict=True)]
    return Problem("min" if problem.sense == "max" else "max", variables, named, problem.constant)


@dataclass(frozen=True)
class PiecewiseDual:
    """ξ = Σ positive[t]·t⁺ + Σ negative[t]·t⁻ + constant, to be minimised under the equations."""

    positive: Mapping[str, Extended]
    negative: Mapping[str, Extended]
    constant: mpq
    equations: tuple[tuple[Mapping[str, mpq], mpq], ...]

    def objective(self, style: Style, sign: int = 1) -> str:
        """ξ, or with sign −1 the slides' −ξ."""
        parts = ("⁺", self.positive), ("⁻", self.negative)
        terms = [(a * sign, style.name(t) + mark) for mark, part in parts for t, a in part.items()]
        return style.joined([*terms, (self.constant * sign, "")])

    def __str__(self) -> str:
        style = Style()
        lines = [f"  {style.sum(terms)} = {side}" for terms, side in self.equations]
        return "\n".join([f"minimize ξ = {self.objective(style)}", "subject to", *lines])


def piecewise_dual(problem: Problem) -> PiecewiseDual:
    """The slides' piecewise-linear dual. A minimisation is first turned into a maximisation."""
    problem.require_continuous("the dual")
    system = System(problem)
    names = dual_names(system)
    positive, negative = {}, {}
    for name in (*system.slacks, *system.variables):
        lower, upper = system.bounds[name]
        pair = (upper, -lower) if name in system.terms else (-lower, upper)
        positive[names[name]], negative[names[name]] = pair
    row_duals = {row: names[slack] for slack, row in system.row_names.items()}
    equations = tuple(
        (
            {**{row_duals[row]: a for row, a in column.items()}, names[v.name]: -ONE},
            problem.sign * v.cost,
        )
        for v, column in zip(problem.variables, problem.columns().values(), strict=True)
    )
    return PiecewiseDual(positive, negative, problem.sign * problem.constant, equations)


def dual_names(system: System) -> dict[str, str]:
    """yᵢ for the slack of row i and zⱼ for variable j, unless the primal uses those letters."""
    y, z = free_stem("yp", system.bounds), free_stem("zd", system.bounds)
    rows = {slack: f"{y}{i}" for i, slack in enumerate(system.slacks, 1)}
    return rows | {name: f"{z}{j}" for j, name in enumerate(system.variables, 1)}
