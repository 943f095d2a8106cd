"""An irreducible infeasible subset of the rows and bounds.

The proofs of infeasibility, scaled so that ξ = −1, form a polyhedron. A vertex of it uses sides
whose normals have exactly one linear dependency. Without any one of them the rest are independent,
and so can all be met: a vertex is a minimal conflict (Gleeson and Ryan's theorem). Minimising the
sum of the multipliers finds a vertex, and tends to find one with few members.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from exactlp.arithmetic.extended import INF, NEG_INF, Extended
from exactlp.arithmetic.numbers import ONE, ZERO, rational
from exactlp.certificate.certificate import Certificate
from exactlp.errors import InputError, require_type
from exactlp.linalg.vector import Vector
from exactlp.model.names import Namer
from exactlp.model.problem import Problem, Row, Variable
from exactlp.solving.result import Result
from exactlp.solving.solve import certificate_for
from exactlp.status import Status
from exactlp.support.gmp import mpq
from exactlp.support.watch import OutOfTimeError, checkpoint, unlimited, watching


@dataclass(frozen=True)
class Conflict:
    """Rows, and bounds of variables, that cannot hold together."""

    certificate: Certificate
    """The checked proof for `problem`."""
    minimal: bool
    """Whether dropping any one member is proved to leave the rest feasible."""

    @property
    def problem(self) -> Problem:
        """The conflict as a model: only the sides that take part, and no objective."""
        return self.certificate.problem

    @property
    def rows(self) -> list[str]:
        return [row.name for row in self.problem.rows]

    @property
    def bounds(self) -> list[str]:
        return [v.name for v in self.problem.variables if (v.lower, v.upper) != (NEG_INF, INF)]


def conflict(result: Result, *, time_limit: float | None = None) -> Conflict:
    """A minimal conflict in an infeasible result; if time runs out, the one that its proof uses."""
    require_type(result, Result, "an analysis", "solve gives one")
    result.problem.require_continuous("a minimal conflict")
    proof = result.certificate
    if proof is None or proof.claim != Status.INFEASIBLE:
        raise InputError(
            f"a conflict needs an infeasible problem, but the status is {result.status}"
        )
    with unlimited():
        best = _crossed(proof) if proof.crossed else _used_by(proof.problem, proof.multipliers)
    if proof.crossed:
        return Conflict(best, minimal=True)
    try:
        with watching(time_limit):
            checkpoint("making the conflict minimal")
            return Conflict(_used_by(best.problem, _vertex(best.problem)), minimal=True)
    except OutOfTimeError:
        return Conflict(best, minimal=False)


def _checked(certificate: Certificate) -> Certificate:
    certificate.check()
    return certificate


def _part(problem: Problem, variables: list[Variable], rows: list[Row]) -> Problem:
    return problem.replace(sense="min", variables=variables, rows=rows, constant=0, name="")


def _crossed(proof: Certificate) -> Certificate:
    variables = [
        v._replace(cost=ZERO)
        for v in proof.problem.variables
        if ("variable", v.name) == proof.crossed
    ]
    rows = [row for row in proof.problem.rows if ("row", row.name) == proof.crossed]
    variables += [Variable(name, ZERO, NEG_INF, INF) for row in rows for name in row.terms]
    return _checked(
        Certificate(_part(proof.problem, variables, rows), Status.INFEASIBLE, crossed=proof.crossed)
    )


def _side(item: Variable | Row, weight: mpq) -> tuple[Extended, Extended]:
    """The side that a multiplier of this sign uses. An equation stays one."""
    if weight and item.lower == item.upper:
        return item.lower, item.upper
    return item.lower if weight < 0 else NEG_INF, item.upper if weight > 0 else INF


def _used_by(problem: Problem, multipliers: Vector) -> Certificate:
    """The same proof, about only the part of the problem that it uses."""
    y = multipliers.numerators
    rows = [
        Row(row.name, *_side(row, y[row.name]), row.terms) for row in problem.rows if row.name in y
    ]
    left = problem.reduced_costs(multipliers, with_costs=False).numerators
    used = {name for row in rows for name in row.terms}
    variables = [
        Variable(v.name, ZERO, *_side(v, left.get(v.name, ZERO)))
        for v in problem.variables
        if v.name in used
    ]
    return _checked(
        Certificate(_part(problem, variables, rows), Status.INFEASIBLE, multipliers=multipliers)
    )


def _vertex(problem: Problem) -> Vector:
    """The row multipliers of the proof with the least sum of all its multipliers."""
    equations: dict[str, dict[str, mpq]] = {variable.name: {} for variable in problem.variables}
    sides: list[tuple[Row | Variable, int, Extended]] = [
        (item, way, end)
        for items in problem.parts
        for item in items
        for way, end in ((1, item.upper), (-1, item.lower))
        if end not in (INF, NEG_INF)
    ]
    for index, (item, way, _) in enumerate(sides):
        terms: Mapping[str, mpq] = item.terms if isinstance(item, Row) else {item.name: ONE}
        for name, a in terms.items():
            equations[name][str(index)] = way * a
    xi = {str(index): way * rational(end) for index, (_, way, end) in enumerate(sides)}
    rows = [Row(name, ZERO, ZERO, terms) for name, terms in equations.items()]
    rows.append(Row(Namer(equations).fresh("xi"), -ONE, -ONE, xi))
    tops, scale = certificate_for(
        Problem("min", [Variable(name, ONE, ZERO, INF) for name in xi], rows)
    ).point
    used = [(sides[int(index)], top) for index, top in tops.items()]
    return Vector(
        {item.name: way * top for (item, way, _), top in used if isinstance(item, Row)}, scale
    )
