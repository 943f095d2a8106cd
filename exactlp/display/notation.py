"""A problem as a book prints it. The plain text reads back as the same problem."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import groupby
from typing import Protocol, TypeAlias

from exactlp.arithmetic.extended import INF, NEG_INF, Extended, Infinity
from exactlp.arithmetic.numerals import terminating
from exactlp.display.spelling import book_order, default_row_names, is_plain, looks_like_product
from exactlp.display.style import Style, quoted
from exactlp.support.gmp import mpq

_NAMES_PER_LINE = 12

_Variable: TypeAlias = tuple[str, mpq, Extended, Extended]
"""A name, a cost and two bounds."""
_Row: TypeAlias = tuple[str, Extended, Extended, Mapping[str, mpq]]
"""A name, two sides and the terms."""


class Printable(Protocol):
    """What the notation shows of a problem."""

    @property
    def sense(self) -> str: ...
    @property
    def costs(self) -> Mapping[str, mpq]: ...
    @property
    def constant(self) -> mpq: ...
    @property
    def variables(self) -> Sequence[_Variable]: ...
    @property
    def rows(self) -> Sequence[_Row]: ...
    @property
    def integers(self) -> Iterable[str]: ...


def relation(style: Style, lower: Extended, body: str, upper: Extended) -> tuple[str, str, str]:
    """`lower ≤ body ≤ upper` without what is infinite, as its left, middle and right part."""
    low, high = style.number(lower), style.number(upper)
    if lower == upper:
        return "", body, f"= {high}"
    if upper is INF and lower is not NEG_INF:
        return "", body, f"≥ {low}"
    if lower is NEG_INF and upper is not INF:
        return "", body, f"≤ {high}"
    return f"{low} ≤", body, f"≤ {high}"


def text_lines(problem: Printable) -> Iterator[str]:
    """The notation line by line, in ASCII unless a name is not."""
    names = [name for name, *_ in problem.variables]
    style = _Unambiguous(_suited(Style(), problem).decimals, names)
    yield f"{problem.sense}imize {style.sum(problem.costs, problem.constant)}"
    if problem.rows or names:
        yield "subject to"
    mentioned = dict.fromkeys(problem.costs)
    for needs_label, (name, lower, upper, terms) in _labelled(problem):
        mentioned.update(dict.fromkeys(terms))
        label = f"{style.name(name)}: " if needs_label else ""
        yield "  " + label + _ascii(*relation(style, lower, style.sum(terms), upper))
    for parts in _bounds(style, problem):
        yield "  " + _ascii(*parts)
    yield from (f"  {names} integer" for names in _integers(style, problem))
    if book_order(mentioned | dict.fromkeys(names)) != names:
        for start in range(0, len(names), _NAMES_PER_LINE):
            yield "variables " + ", ".join(map(style.name, names[start : start + _NAMES_PER_LINE]))


def _ascii(left: str, body: str, right: str) -> str:
    signs = str.maketrans({"≤": "<=", "≥": ">=", "∞": "inf"})
    return f"{left.translate(signs)} {body} {right.translate(signs)}".strip()


def typeset(problem: Printable, style: Style) -> str:
    """The notation as a grid, for LaTeX or HTML. Its words are set as long names are."""
    style = _suited(style, problem)
    objective = style.sum(problem.costs, problem.constant)
    cells = [[style.name(f"{problem.sense}imize"), "", "", objective, ""]]
    for needs_label, (name, lower, upper, terms) in _labelled(problem):
        label = f"{style.name(name)}:" if needs_label else ""
        cells.append(["", label, *relation(style, lower, style.sum(terms), upper)])
    for left, body, right in _bounds(style, problem):
        cells.append(["", "", left, body, style.name(right) if right == "free" else right])
    cells += [["", "", "", names, style.name("integer")] for names in _integers(style, problem)]
    if len(cells) > 1:
        cells[1][0] = style.name("subject to")
    return style.grid(cells, "lrrrl")


def _integers(style: Style, problem: Printable) -> Iterator[str]:
    names = list(map(style.name, problem.integers))
    for start in range(0, len(names), _NAMES_PER_LINE):
        yield ", ".join(names[start : start + _NAMES_PER_LINE])


def _suited(style: Style, problem: Printable) -> Style:
    def numbers() -> Iterator[Extended]:
        yield problem.constant
        for _, cost, lower, upper in problem.variables:
            yield from (cost, lower, upper)
        for _, lower, upper, terms in problem.rows:
            yield from (lower, upper, *terms.values())

    return style.suited_to(numbers(), places=20)


def _labelled(problem: Printable) -> Iterator[tuple[bool, _Row]]:
    """Each row, and whether it needs a label: for its name, or not to be taken for a bound."""
    defaults = default_row_names(len(problem.rows), (name for name, *_ in problem.variables))
    for default, row in zip(defaults, problem.rows, strict=True):
        name, lower, upper, terms = row
        yield name != default or _looks_like_bound(lower, terms, upper), row


def _looks_like_bound(lower: Extended, terms: Mapping[str, mpq], upper: Extended) -> bool:
    """A bare variable is a bound if it stands between two limits, or is compared with 0."""
    if list(terms.values()) != [1]:
        return False
    left, _, right = relation(Style(), lower, "", upper)
    return bool(left) or right.endswith(" 0")


def _bounds(style: Style, problem: Printable) -> Iterator[tuple[str, str, str]]:
    """Neighbours with the same simple bounds share a line; any other bound has two limits."""
    for (lower, upper), group in groupby(problem.variables, lambda variable: variable[2:]):
        names = [style.name(name) for name, *_ in group]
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
        if self._exponents and not isinstance(value, Infinity):
            decimal = terminating(value)
            if decimal and re.search(r"e-?[0-9]{1,3}$", decimal):
                return decimal
        return super().number(value)

    def name(self, name: str) -> str:
        return self._spellings.get(name) or super().name(name)
