"""A certificate as JSON text: one line for each variable, row, entry of a vector and node."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator

from exactlp.checker import Branching
from exactlp.linalg.vector import Vector
from exactlp.model.problem import Problem
from exactlp.support.gmp import mpq

# Beyond this length, lowest terms cost more time than their shorter digits save.
_REDUCE_UP_TO_BITS = 4096


def document(problem: Problem, claim: str, evidence: dict[str, object]) -> Iterator[str]:
    """The text in pieces. Evidence is vectors, rationals, or anything that `json` can write."""
    text = json.encoder.encode_basestring_ascii
    bounds, sides = problem.bounds, problem.sides
    rows = problem.A.rows(list(map(text, bounds.names)), list(map(str, problem.A.numbers)))
    yield f'{{"format": "exactlp-certificate", "version": {2 if problem.integers else 1},\n'
    yield f' "problem": {{"sense": "{problem.sense}", "constant": "{problem.constant}",\n'
    yield '  "variables": ['
    yield from _listed(
        f'{{"name": {text(name)}, "cost": "{cost}", "lower": "{lower}", "upper": "{upper}"}}'
        for name, cost, lower, upper in zip(
            bounds.names, problem.c, bounds.lower, bounds.upper, strict=True
        )
    )
    yield '],\n  "rows": ['
    yield from _listed(
        f'{{"name": {text(name)}, "lower": "{lower}", "upper": "{upper}", "terms": {{'
        + ", ".join([f'{j}: "{a}"' for j, a in terms.items()])
        + "}}"
        for name, lower, upper, terms in zip(
            sides.names, sides.lower, sides.upper, rows, strict=True
        )
    )
    if problem.integers:
        yield '],\n  "integers": [' + ", ".join(map(text, problem.integers))
    yield f']}},\n "claim": "{claim}"'
    for key, value in evidence.items():
        if isinstance(value, Vector):
            yield f',\n "{key}": {{'
            yield from _listed(f'{text(name)}: "{entry}"' for name, entry in _entries(value))
            yield "}"
        elif isinstance(value, Branching):
            yield from _branching(value, list(map(text, bounds.names)))
        else:
            yield f',\n "{key}": {json.dumps(str(value) if isinstance(value, mpq) else value)}'
    yield "}\n"


def _branching(branching: Branching, variables: list[str]) -> Iterator[str]:
    yield ',\n "forms": ['
    yield from _listed(
        "{" + ", ".join([f'{variables[j]}: "{a}"' for j, a in form.items()]) + "}"
        for form in branching.forms
    )
    yield '],\n "lemmas": ['
    yield from _listed(json.dumps(lemma._asdict(), default=str) for lemma in branching.lemmas)
    yield f'],\n "step": "{branching.step}",\n "tree": ['
    yield from _listed(map(json.dumps, branching.tree))
    yield "]"


def _listed(items: Iterable[str]) -> Iterator[str]:
    for index, item in enumerate(items):
        yield f"{',' if index else ''}\n   {item}"


def _entries(vector: Vector) -> Iterator[tuple[str, str]]:
    tops, denominator = vector
    bottom = str(denominator)
    for name, top in tops.items():
        # A value at a bound is a short fraction, and so has a quick gcd.
        if (
            denominator.bit_length() <= _REDUCE_UP_TO_BITS
            or top.denominator != 1
            or not top * 10**20 % denominator
        ):
            yield name, str(mpq(top, denominator))
        else:
            yield name, f"{top}/{bottom}"
