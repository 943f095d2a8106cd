"""What `solve` prints of a result, for people and as JSON."""

from __future__ import annotations

import json
from argparse import Namespace
from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any

from exactlp.arithmetic.numbers import rational
from exactlp.arithmetic.numerals import exact, readable, rounded
from exactlp.cli.terminal import table
from exactlp.errors import counted, printable
from exactlp.linalg.vector import Vector
from exactlp.solving.result import Caveat, Partial, Result, best_point
from exactlp.status import Status

_SHOWN = 20


def _vectors(result: Result, full: bool) -> dict[str, tuple[Vector, Sequence[str]]]:
    """The vectors worth showing, each with the names of the variables or rows that index it."""
    proof, problem = result.certificate, result.problem
    variables, rows = problem.bounds.names, problem.sides.names
    if best := best_point(result):
        return {"values": (best, variables)}
    if proof is None or proof.crossed or (problem.integers and proof.claim == Status.INFEASIBLE):
        return {}
    if proof.claim == Status.INFEASIBLE:
        return {"multipliers": (proof.multipliers, rows)}
    if proof.claim == Status.UNBOUNDED:
        return {"values": (proof.point, variables), "ray": (proof.ray, variables)}
    if not full or problem.integers:
        return {"values": (proof.point, variables)}
    return {
        "values": (proof.point, variables),
        "duals": (proof.multipliers, rows),
        "reduced_costs": (problem.reduced_costs(proof.multipliers), variables),
    }


def as_json(model: str, result: Result, options: Namespace) -> str:
    report: dict[str, Any] = {"model": model, "status": result.status}
    if result.certificate and result.status == Status.OPTIMAL:
        report["objective"] = str(result.certificate.objective)
    if partial := result.partial:
        ends = {"best": partial.objective, "bound": partial.bound}
        report["reason"] = partial.reason
        report |= {key: exact(value) for key, value in ends.items() if value is not None}
    if options.relax:
        report["relaxed"] = True
    if options.tolerance:
        report["tolerance"] = exact(rational(options.tolerance))
    if result.caveat:
        report["caveat"] = caveat_fields(result.caveat)
    digits = cache(str)  # Long denominators recur.
    for key, (vector, names) in _vectors(result, options.full).items():
        report[key] = dict.fromkeys(names, "0") | {
            name: f"{top}/{digits(bottom)}" if bottom != 1 else str(top)
            for name, top, bottom in vector.lowest_terms()
        }
    return json.dumps(report)


def caveat_fields(caveat: Caveat) -> dict[str, str]:
    fields = {"message": caveat.message, "move": exact(caveat.move), "status": caveat.status}
    return fields if caveat.objective is None else fields | {"objective": exact(caveat.objective)}


_HEADINGS = {
    "values": "values",
    "duals": "duals",
    "reduced_costs": "reduced costs",
    "multipliers": "multipliers of the rows that contradict the bounds",
    "ray": "ray, along which the objective improves without end",
}


def as_text(model: str, result: Result, options: Namespace) -> str:
    problem = result.problem
    integers = f" ({len(problem.integers):,} integer)" if problem.integers else ""
    size = (
        counted(len(problem.sides), "row"),
        counted(len(problem.bounds), "variable") + integers,
        counted(problem.nonzeros, "nonzero"),
    )
    facts = _so_far(result.partial, options) if result.partial else _facts(result, options)
    lines = [f"{printable(model)}: {', '.join(size)}", table([*facts], indent="")]
    hidden = 0
    for key, (vector, items) in _vectors(result, options.full).items():
        names = list(items)
        heading = _HEADINGS[key]
        if not options.full and len(names) > _SHOWN:
            names = [name for name in names if name in vector.numerators]
            hidden += max(len(names) - _SHOWN, 0)
            part = f"first {_SHOWN} of " if len(names) > _SHOWN else ""
            heading += f" ({part}{len(names):,} nonzero)"
            del names[_SHOWN:]
        lines.append(heading)
        lines.append(table([(printable(n), readable(vector.at(n), options.full)) for n in names]))
    text = "\n".join(filter(None, lines))
    if hidden or " digits)" in text:
        text += "\n--full shows every value and every digit."
    return text


def _facts(result: Result, options: Namespace) -> Iterator[tuple[str, str]]:
    problem, proof = result.problem, result.certificate
    yield "status", f"{result.status} (LP relaxation)" if options.relax else result.status
    if proof and proof.objective is not None:
        yield f"{problem.sense}imum", readable(proof.objective, options.full)
    if proof and proof.crossed:
        yield "reason", f"the bounds of {' '.join(map(printable, proof.crossed))} cross"
    nodes = len(proof.branching.tree) if proof and proof.branching else 0
    tree = f"a tree of {nodes:,} nodes, " if nodes > 1 else ""
    saved = f", saved in {printable(options.certificate)}" if options.certificate else ""
    yield "proof", f"{tree}checked in exact arithmetic{saved}"
    if options.tolerance:
        yield "model", f"relaxed by the tolerance {rounded(rational(options.tolerance))}"
    if result.caveat:
        yield "caveat", f"{result.caveat}; see --tolerance"
    if problem.integers and options.full:
        yield "duals", "none; only a linear program has them, such as the one that --relax gives"


def _so_far(partial: Partial, options: Namespace) -> Iterator[tuple[str, str]]:
    reason, best, _, bound = partial
    yield "status", f"limit: {reason}"
    yield "best", "no feasible point yet" if best is None else readable(best, options.full)
    if bound is not None:
        yield "bound", readable(bound, options.full)
    if partial.gap is not None:
        yield "gap", f"{rounded(100 * partial.gap, 3)}%"
    if options.certificate:
        yield "proof", "none is saved, since the search has not ended"
