"""The convention that a work has been held to, in words."""

from __future__ import annotations

from collections.abc import Iterator

from exactlp.display.style import Style, series
from exactlp.formats.textbook import CONSTANT
from exactlp.support.gmp import mpq
from exactlp.textbook.verifying.following.follower import Follower
from exactlp.textbook.verifying.following.step import Kind, Meaning, Step
from exactlp.textbook.verifying.sheet import MAIN, Goal

_show = Style().name
_VALUES = {1: ", beside the value z", -1: ", beside the value -z", 0: ""}


def convention_of(follower: Follower) -> list[str]:
    """Nothing is said of plain dictionaries, which can be read in one way only."""
    setup, steps = follower.setup, follower.steps
    tableaux = [step for step in steps if step.written.columns is not None]
    said = list(setup.remarks)
    if tableaux or setup.artificials:
        said += _added_variables(follower)
    big_m = follower.goals.big_m
    if any(Goal.PENALISED in step.goals for step in steps):
        said.append(f"M is {big_m}" if isinstance(big_m, mpq) else "M is a symbol")
    if tableaux:
        said += _layout(tableaux[0])
    rows = [m for step in tableaux for m in step.margins if m.kind is Kind.REDUCED]
    has_value = any(m.goal in MAIN and m.numbers.get(CONSTANT) for m in rows)
    for step in steps:
        said += filter(None, (_margin(meaning, step, has_value) for meaning in step.margins))
    for step in tableaux:
        kinds = [
            meaning.kind for meaning in step.side_columns if meaning.kind is not Kind.NUMBERING
        ]
        said += [f"a column has the {kind}" for kind in kinds]
    return list(dict.fromkeys(said))


def _added_variables(follower: Follower) -> Iterator[str]:
    setup = follower.setup
    slacks = [name for name in setup.start.system.slacks if name not in setup.hidden]
    for words, names in ("slack or surplus", slacks), ("artificial", setup.artificials):
        if names:
            yield f"{series(map(_show, names))} {'are' if names[1:] else 'is'} {words}"


def _layout(step: Step) -> Iterator[str]:
    rows = step.written.rows
    if all(row.lead for row in rows):
        as_in = (
            " have the signs of a dictionary"
            if rows[0].side != rows[0].lead
            else " leave the basic columns out"
        )
        yield f"the tableaux{as_in}"


def _margin(meaning: Meaning, step: Step, has_value: bool) -> str:
    is_main = meaning.goal in MAIN
    if step.written.columns is None:
        is_negated = is_main and meaning.signs[1] < 0 and meaning.margin
        return (
            f"{meaning.margin.name} is the negated objective"
            if is_negated and meaning.margin
            else ""
        )
    if meaning.kind is Kind.NUMBERING:
        return ""
    if meaning.kind is not Kind.REDUCED:
        negated = "negated " if meaning.signs[0] < 0 and is_main else ""
        return (
            "a row has zj" if meaning.kind is Kind.ZJ else f"a row has the {negated}{meaning.kind}"
        )
    if not is_main:
        return f"Phase I has a row for {meaning.goal}"
    entries = "z - c" if meaning.signs[0] < 0 else "c - z"
    return f"the objective's row has {entries}{_VALUES[meaning.signs[1]] if has_value else ''}"
