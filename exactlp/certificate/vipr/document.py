"""A certificate in the VIPR format, version 1.0.

The proof for a linear program is one linear combination: the rows by their multipliers, and the
bounds by what is left of the objective.
"""

from __future__ import annotations

from collections.abc import Iterator

from exactlp.arithmetic.numbers import ONE, ZERO
from exactlp.certificate.certificate import Certificate
from exactlp.certificate.vipr.model import ViprBound, ViprModel
from exactlp.certificate.vipr.trees import Derivations
from exactlp.errors import InputError
from exactlp.model.names import Namer
from exactlp.model.problem import Problem, Variable
from exactlp.status import Status
from exactlp.support.gmp import mpq


def vipr_text(certificate: Certificate) -> Iterator[str]:
    if certificate.claim == Status.UNBOUNDED:
        raise InputError("VIPR cannot state that a problem is unbounded; export to Coq, as FILE.v")
    problem, point = _without_constant(certificate)
    model, value = ViprModel(problem), certificate.objective
    yield from model.text()
    if value is None:
        yield "RTP infeas\nSOL 0\n"
    else:
        yield f"RTP range {value} {value}\nSOL 1\noptimum {model.sparse(point)}\n"
    if certificate.branching is None:
        yield from _combination(model, problem, certificate)
    else:
        yield from Derivations(model, problem, certificate, certificate.branching).text()


def _combination(model: ViprModel, problem: Problem, certificate: Certificate) -> Iterator[str]:
    weights = _weights(problem, certificate)
    if certificate.objective is None:
        total = sum((weight * model.limits[side] for side, weight in weights.items()), ZERO)
        yield f"DER 1\ncontradiction L {total}  0"
    else:
        relation = "L" if problem.sense == "max" else "G"
        yield f"DER 1\nbound {relation} {certificate.objective}  OBJ"
    yield f"  {{ lin {len(weights)}"
    yield from (f"  {model.numbers[side]} {weight}" for side, weight in weights.items())
    yield " } -1\n"


def _without_constant(certificate: Certificate) -> tuple[Problem, dict[str, mpq]]:
    """A variable fixed at 1 carries the constant, and saves the model from having no constraint."""
    problem, point = certificate.problem, certificate.point.entries()
    if not problem.constant and any(v.lower == 0 for v in problem.variables):
        return problem, point
    one = Variable(Namer(problem.bounds.names).fresh("one"), problem.constant, ONE, ONE)
    extended = problem.replace(variables=[*problem.variables, one], constant=0)
    return extended, point | {one.name: ONE}


def _weights(problem: Problem, certificate: Certificate) -> dict[ViprBound, mpq]:
    """The nonzero entries of y, and of c − Aᵀy, where c is 0 in a proof of infeasibility."""
    if certificate.crossed:
        kind, name = certificate.crossed
        return {ViprBound(kind, name, True): ONE, ViprBound(kind, name, False): -ONE}
    y, is_optimal = certificate.multipliers, certificate.claim == Status.OPTIMAL
    rest = problem.reduced_costs(y, with_costs=is_optimal)
    rows = [row for row in problem.rows if y.numerators.get(row.name)]
    # The bounds come in the order in which the objective and these rows mention their variables.
    mentioned = list(problem.costs) if is_optimal else []
    mentioned += [name for row in rows for name in row.terms]
    weights = [("row", row.name, y.at(row.name)) for row in rows]
    weights += [("variable", name, rest.at(name)) for name in dict.fromkeys(mentioned)]
    sign = problem.sign if is_optimal else 1
    return {ViprBound(kind, name, sign * w > 0): w for kind, name, w in weights if w}
