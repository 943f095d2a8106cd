"""A certificate as one Coq file: the verified checker, the model, and a theorem about it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from importlib.resources import files

from exactlp.arithmetic.extended import Extended, Infinity
from exactlp.certificate.certificate import Certificate
from exactlp.certificate.coq_terms import form, integer, listing, number
from exactlp.certificate.coq_trees import branching_text
from exactlp.linalg.vector import Vector
from exactlp.model.names import Namer
from exactlp.model.problem import Items, Problem, Row, Variable
from exactlp.status import Status
from exactlp.support.gmp import mpz


def coq_text(certificate: Certificate) -> Iterator[str]:
    problem = certificate.problem
    variables = _identifiers("v_", problem.variables)
    yield files(__package__).joinpath("Checker.v").read_text(encoding="utf-8")
    if problem.integers:
        yield files(__package__).joinpath("Branching.v").read_text(encoding="utf-8")
    yield "\n(** * 4. The model *)\n\n"
    yield from _model(problem, variables)
    yield "\n(** * 5. The certificate and the theorem *)\n\n"
    x, y = certificate.point.integral(), certificate.multipliers.integral()
    yield from _evidence(certificate, x, y, variables)
    claim, reason = _theorem(certificate, integer(x.denominator), integer(y.denominator))
    yield f"\nTheorem claim : {claim}.\nProof.\n  apply ({reason}).\n"
    yield "  vm_cast_no_check (eq_refl true). (* Qed runs the checker. *)\nQed.\n"
    yield "\nPrint Assumptions claim.\n"


def _model(problem: Problem, variables: Mapping[str, str]) -> Iterator[str]:
    rows = _identifiers("r_", problem.rows)
    for index, name in enumerate(variables.values(), 1):
        yield f"Definition {name} : var := {index}%positive.\n"
    for row in problem.rows:
        yield f"\nDefinition {rows[row.name]} : form * range :=\n"
        yield f"  ({form(row.terms, variables)},\n   {_range(row)}).\n"
    bounds = [f"({variables[v.name]}, {_range(v)})" for v in problem.variables]
    yield f"\nDefinition model : lp := {{|\n  sense := {problem.sense.title()}imize;\n"
    yield f"  costs := {form(problem.costs, variables)};\n"
    yield f"  constant := {number(problem.constant)};\n"
    yield f"  rows := {listing(list(rows.values()))};\n"
    yield f"  bounds := {listing(bounds, 1)}\n|}}.\n"
    if problem.integers:
        integers = listing([variables[name] for name in problem.integers])
        yield "\nDefinition program : mip := {|\n  relaxation := model;\n"
        yield f"  integers := {integers}\n|}}.\n"


def _evidence(
    certificate: Certificate, x: Vector, y: Vector, variables: Mapping[str, str]
) -> Iterator[str]:
    """The numerators of the point x, the multipliers y and the ray, where the claim has them."""

    def vector(entries: Vector) -> str:
        tops = entries.numerators.items()
        return listing([f"({variables[name]}, {integer(top)})" for name, top in tops], 1)

    if certificate.claim != Status.INFEASIBLE:
        yield f"Definition point : vector := {vector(x)}.\n"
    if certificate.claim == Status.UNBOUNDED:
        yield f"Definition ray : vector := {vector(certificate.ray.integral())}.\n"
    elif certificate.branching:
        yield from branching_text(certificate.branching, certificate.problem, variables)
    elif not certificate.crossed:
        rows = certificate.problem.sides.names
        weights = [integer(y.numerators.get(name, mpz(0))) for name in rows]
        yield f"Definition multipliers : list Q := {listing(weights, 1)}.\n"


def _theorem(certificate: Certificate, x_scale: str, y_scale: str) -> tuple[str, str]:
    """The statement, and the lemma that proves it. The scales are the denominators of x and y."""
    if certificate.problem.integers:
        return _integer_theorem(certificate, x_scale)
    if certificate.objective is not None:
        claim = f"optimal model ({number(certificate.objective)})"
        return claim, f"optimal_sound _ _ point {x_scale} multipliers {y_scale}"
    if certificate.claim == Status.UNBOUNDED:
        return "unbounded model", f"unbounded_sound _ point {x_scale} ray"
    if certificate.crossed:
        return "infeasible model", "crossed_sound"
    return "infeasible model", "infeasible_sound _ multipliers"


def _integer_theorem(certificate: Certificate, x_scale: str) -> tuple[str, str]:
    if certificate.objective is not None:
        claim = f"integer_optimal program ({number(certificate.objective)})"
        return claim, f"integer_optimal_sound _ _ point {x_scale} evidence"
    if certificate.claim == Status.UNBOUNDED:
        return "integer_unbounded program", f"integer_unbounded_sound _ point {x_scale} ray"
    return "integer_infeasible program", "integer_infeasible_sound _ evidence"


def _identifiers(prefix: str, items: Items) -> dict[str, str]:
    """Nothing of a name but its ASCII letters and digits reaches the file."""
    namer = Namer()
    return {
        item.name: namer.fresh(prefix + re.sub("[^A-Za-z0-9]", "_", item.name)) for item in items
    }


def _range(item: Variable | Row) -> str:
    def limit(end: Extended) -> str:
        return "Infinite" if isinstance(end, Infinity) else f"(Finite ({number(end)}))"

    return re.sub(r"\(([0-9.]+)\)", r"\1", f"between {limit(item.lower)} {limit(item.upper)}")
