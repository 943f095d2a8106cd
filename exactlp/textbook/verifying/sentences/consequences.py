"""What follows from a step, as far as a course would argue."""

from __future__ import annotations

from collections.abc import Container, Mapping

from exactlp.arithmetic.big_m import parts
from exactlp.arithmetic.extended import Extended
from exactlp.arithmetic.numbers import ONE, ZERO
from exactlp.formats.textbook import CONSTANT
from exactlp.simplex.ratio import primal_moves
from exactlp.support.gmp import mpq
from exactlp.textbook.verifying.sentences.stage import Stage
from exactlp.textbook.verifying.sheet import less
from exactlp.textbook.verifying.written import Costs


def allows(stage: Stage, supposed: Mapping[str, mpq]) -> bool:
    """Whether the values of basic variables follow, if nonbasic ones are supposed to move."""
    moved = {
        name: supposed[name] - stage.values[name] for name in supposed if name in stage.truth.tags
    }
    for name, value in supposed.items():
        if name not in stage.values:
            return False
        rates = _over_nonbasic(stage, {name: mpq(1)})
        if value != sum(
            (rates.get(v, ZERO) * step for v, step in moved.items()), stage.values[name]
        ):
            return False
    return True


def implies(
    stage: Stage, terms: Mapping[str, mpq], constant: mpq, relation: str, cause: str | None
) -> bool:
    """Whether `terms + constant relation 0` follows.

    An equation must follow from the rows. An inequality must be a bound, a row, a limit of a
    ratio test, or hold at this point, strictly. A limit must be that of its `cause`, if given.
    """
    value = stage.value_of({**terms, CONSTANT: constant})
    if value is None:
        return False
    rates = _over_nonbasic(stage, terms)
    if relation == "=":
        return not value and not rates
    if relation in (">=", ">"):
        value, rates = -value, {name: -a for name, a in rates.items()}
    if relation in ("<", ">"):
        return value < 0
    if cause in stage.values and cause not in terms and len(terms) == 1 and constant:
        return terms.keys() <= stage.truth.tags.keys() and _is_limit(stage, value, rates, cause)
    return (value, rates) in _constraints(stage, rates) or _is_limit(stage, value, rates, None)


def _over_nonbasic(
    stage: Stage, terms: Mapping[str, mpq], kept: Container[str] = ()
) -> dict[str, mpq]:
    """An artificial variable that is neither basic, nor named here, nor kept, is 0."""
    total: Costs = {}
    for name, a in terms.items():
        total = less(total, -a, stage.functions[name])
    dropped = [
        name
        for name in stage.setup.artificials
        if name not in terms and name not in stage.step.basics and name not in kept
    ]
    return {v: parts(a)[0] for v, a in total.items() if v != CONSTANT and v not in dropped}


def _constraints(stage: Stage, like: Mapping[str, mpq]) -> list[tuple[Extended, dict[str, mpq]]]:
    """Each bound as value + rates ≤ 0, scaled to the size of these rates."""
    truth, found = stage.truth, []
    size = sum(map(abs, like.values()), ZERO)
    for name, (lower, upper) in truth.system.bounds.items():
        if rates := _over_nonbasic(stage, {name: ONE}, like) if name in stage.values else {}:
            scale = size / sum(map(abs, rates.values()), ZERO)
            for factor, end in (scale, upper), (-scale, lower):
                scaled = {other: a * factor for other, a in rates.items()}
                found.append(((truth.point.at(name) - end) * factor, scaled))
    return found


def _is_limit(stage: Stage, value: mpq, rates: Mapping[str, mpq], cause: str | None) -> bool:
    if len(rates) != 1:
        return False
    ((name, rate),) = rates.items()
    moves = primal_moves(stage.truth, name, 1 if rate > 0 else -1)
    return any(
        move.length == -value / abs(rate) and cause in (None, move.leaving) for move in moves
    )
