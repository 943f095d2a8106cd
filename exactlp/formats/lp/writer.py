"""CPLEX LP text for a portable problem: one with decimals only, and no constant."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from functools import cache

from exactlp.arithmetic.extended import INF, NEG_INF
from exactlp.arithmetic.numbers import ZERO
from exactlp.formats.lp.tokens import KEYWORD
from exactlp.formats.portable import Portable
from exactlp.formats.writing import LONGEST_NAME, decimal_text, own_name, row_kind
from exactlp.support.gmp import mpq

_RELATIONS = {"E": "=", "L": "<=", "G": ">="}
# Some solvers take the start of `inflow` or `e1` for a number, or for a part of the one before.
_LIKE_A_NUMBER = r"inf|nan|e(?:[e0-9.]|$)"
_OTHERS_KEYWORDS = r"free|subject|such|subjectto|suchthat|ranges?|p\.i\.|gencons|scenario"
_LP_NAME = re.compile(
    rf"(?!{_LIKE_A_NUMBER}|(?:{_OTHERS_KEYWORDS})$)"
    rf"[a-z_][a-z0-9_.(),#$%&@~!?{{}}]{{0,{LONGEST_NAME - 1}}}",
    re.IGNORECASE | re.ASCII,
)


def is_lp_name(name: str) -> bool:
    return (
        bool(_LP_NAME.fullmatch(name))
        and not KEYWORD.fullmatch(name)
        and not re.match(r"[^(]*,", name)
    )


def lp_lines(portable: Portable) -> Iterator[str]:
    problem, decimal = portable.problem, cache(decimal_text)
    names = [variable.name for variable in problem.variables]

    def form(label: str, terms: Mapping[str, mpq]) -> str:
        parts = [f" {label}:"]
        for i, (name, a) in enumerate((terms or {names[0]: ZERO}).items()):
            size = "" if abs(a) == 1 else decimal(abs(a)) + " "
            if i and i % 5 == 0:
                parts.append("\n  ")
            parts.append(f" {'-' if a < 0 else '+'} {size}{name}")
        return "".join(parts)

    # Variables are numbered as they first appear, which zeros in the objective can see to.
    costs = problem.costs
    appearing = {
        **(costs or {names[0]: ZERO}),
        **{j: ZERO for row in problem.rows for j in row.terms or names[:1]},
    }
    if list(appearing) != names:
        costs = {variable.name: variable.cost for variable in problem.variables}
    yield from portable.comments("\\")
    yield f"{problem.sense.title()}imize\n{form(own_name(problem, 'obj'), costs)}\nSubject To\n"
    for row in problem.rows:
        side = row.upper if row.lower is NEG_INF else row.lower
        yield f"{form(row.name, row.terms)} {_RELATIONS[row_kind(row)]} {decimal(side)}\n"
    if bounded := [v for v in problem.variables if (v.lower, v.upper) != (ZERO, INF)]:
        yield "Bounds\n"
    for name, _, lower, upper in bounded:
        if lower == upper:
            yield f" {name} = {decimal(lower)}\n"
        elif upper is INF:
            yield f" {name} free\n" if lower is NEG_INF else f" {name} >= {decimal(lower)}\n"
        else:
            yield f" {decimal(lower)} <= {name} <= {decimal(upper)}\n"
    if problem.integers:
        yield "Generals\n"
        yield from (f" {name}\n" for name in problem.integers)
    yield "End\n"
