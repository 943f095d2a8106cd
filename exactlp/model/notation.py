"""A problem as a book prints it. The plain text reads back as the same problem."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from itertools import groupby
from typing import TYPE_CHECKING

from gmpy2 import mpq

from exactlp.model.extended import INF, NEG_INF, Extended, Infinity
from exactlp.model.numerals import terminating
from exactlp.model.spelling import book_order, default_row_names, is_plain, looks_like_product
from exactlp.model.style import Style, quoted

if TYPE_CHECKING:
    from exactlp.model.problem import Problem, Row

_NAMES_PER_LINE = 12


def relation(style: Style, lower: Extended, body: str, upper: Extended) -> tuple[str, str, str]:
    """`lower ≤ body ≤ upper` without what is infinite, as its left, middle and right part."""
    low, high = style.number(lower), style.number(upper)
    if lower == upper:
        return "", body, f"= {high}"
    if upper is INF and lower is not NEG_INF:
        return "", body, f"≥ {low}"
    return "" if lower is NEG_INF and upper is not INF else f"{low} ≤", body, f"≤ {high}"


def text_lines(problem: Problem) -> Iterator[str]:
    """The notation line by line, in ASCII unless a name is not."""
    names = [variable.name for variable in problem.variables]
    style = _Unambiguous(_suited(Style(), problem).decimals, names)
    yield f"{problem.sense}imize {style.sum(problem.costs, problem.constant)}"
    if problem.rows or names:
        yield "subject to"
    mentioned = dict.fromkeys(problem.costs)
    for label, row in _labelled(problem):
        mentioned.update(dict.fromkeys(row.terms))
        parts = relation(style, row.lower, style.sum(row.terms), row.upper)
        yield f"  {style.name(row.name) + ': ' if label else ''}{_ascii(*parts)}"
    for parts in _bounds(style, problem):
        yield "  " + _ascii(*parts)
    if book_order(mentioned | dict.fromkeys(names)) != names:
        for start in range(0, len(names), _NAMES_PER_LINE):
            yield "variables " + ", ".join(map(style.name, names[start : start + _NAMES_PER_LINE]))


def _ascii(left: str, body: str, right: str) -> str:
    signs = str.maketrans({"≤": "<=", "≥": ">=", "∞": "inf"})
    return f"{left.translate(signs)} {body} {right.translate(signs)}".strip()


def typeset(problem: Problem, style: Style) -> str:
    """The notation as a grid, for LaTeX or HTML."""
    style = _suited(style, problem)

    def words(text: str) -> str:
        return style.name(text)

    cells = [
        [words(f"{problem.sense}imize"), "", style.sum(problem.costs, problem.constant), "", ""]
    ]
    for label, row in _labelled(problem):
        parts = relation(style, row.lower, style.sum(row.terms), row.upper)
        cells.append(["", *parts, f"({style.name(row.name)})" if label else ""])
    for left, body, right in _bounds(style, problem):
        cells.append(["", left, body, words(right) if right == "free" else right, ""])
    if len(cells) > 1:
        cells[1][0] = words("subject to")
    return style.grid(cells, "lrrll")


def _suited(style: Style, problem: Problem) -> Style:
    def numbers() -> Iterator[Extended]:
        yield problem.constant
        for variable in problem.variables:
            yield from variable[1:]
        for row in problem.rows:
            yield from (row.lower, row.upper, *row.terms.values())

    return style.suited_to(numbers(), places=20)


def _labelled(problem: Problem) -> Iterator[tuple[bool, Row]]:
    """Each row, and whether it needs a label: for its name, or not to be taken for a bound."""
    defaults = default_row_names(len(problem.rows), (v.name for v in problem.variables))
    for default, row in zip(defaults, problem.rows, strict=True):
        left, _, right = relation(Style(), row.lower, "", row.upper)
        like_bound = _is_bare(row.terms) and (bool(left) or right[2:] == "0")
        yield row.name != default or like_bound, row


def _is_bare(terms: Mapping[str, mpq]) -> bool:
    return len(terms) == 1 and 1 in terms.values()


def _bounds(style: Style, problem: Problem) -> Iterator[tuple[str, str, str]]:
    """Neighbours with the same simple bounds share a line; any other bound has two limits."""
    for (lower, upper), group in groupby(problem.variables, lambda v: (v.lower, v.upper)):
        names = [style.name(variable.name) for variable in group]
        simple = _SIMPLE.get((lower, upper))
        if simple is None:
            yield from (
                (f"{style.number(lower)} ≤", name, f"≤ {style.number(upper)}") for name in names
            )
        else:
            for start in range(0, len(names), _NAMES_PER_LINE):
                yield "", ", ".join(names[start : start + _NAMES_PER_LINE]), simple


_SIMPLE: dict[tuple[object, object], str] = {
    (0, INF): "≥ 0",
    (NEG_INF, 0): "≤ 0",
    (NEG_INF, INF): "free",
}


class _Unambiguous(Style):
    """Quotes a name that would be taken for a product, and writes 1e-9 if no variable is e."""

    def __init__(self, decimals: bool, names: list[str]) -> None:
        super().__init__(decimals)
        self._exponents = not any(re.fullmatch("[eE][0-9]*", name) for name in names)
        plain = set(filter(is_plain, names))
        self._spellings = {
            name: name if name in plain and not looks_like_product(name, plain) else quoted(name)
            for name in names
        }

    def number(self, value: Extended) -> str:
        decimal = (
            terminating(value) if self._exponents and not isinstance(value, Infinity) else None
        )
        return (
            decimal if decimal and re.search(r"e-?[0-9]{1,3}$", decimal) else super().number(value)
        )

    def name(self, name: str) -> str:
        return self._spellings.get(name) or super().name(name)
