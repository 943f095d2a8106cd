"""Reading a worked solution: a problem, then dictionaries in either layout, amid any prose."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from gmpy2 import mpq

from exactlp.formats.reading import Options, Reading
from exactlp.formats.textbook_reader import read_textbook
from exactlp.formats.textbook_tokens import RELATIONS, Parser, Token, split, tokenize
from exactlp.model.extended import INF, Extended
from exactlp.model.numbers import ONE
from exactlp.model.problem import Problem
from exactlp.model.spelling import FREE
from exactlp.simplex.system import System
from exactlp.simplex.tableau import Layout

PHASE_ONE_OBJECTIVE = re.compile(r"(η|eta)(_[0-9]+)?")
_OBJECTIVE = re.compile(r"[zZ]|(ζ|zeta|η|eta)(_[0-9]+)?")
_NUMERIC = ("number", "inf", "+", "-", "/", "*")
_BESIDE = re.compile(r'\s[│|](?=\s|$)(?=(?:[^"]*"[^"]*")*[^"]*$).*')


class WrittenBounds(NamedTuple):
    """An ℓ or u row: each number, and whether it has the star."""

    line: int
    entries: list[tuple[Extended, bool]]


class WrittenLine(NamedTuple):
    """`bounds name = terms + constant = value`, where bounds and value may be left out."""

    line: int
    bounds: list[Extended]
    name: str
    terms: dict[str, mpq]
    constant: mpq
    value: mpq | None


@dataclass
class Written:
    """One dictionary as somebody wrote it."""

    line: int
    lower: WrittenBounds | None = None
    upper: WrittenBounds | None = None
    objective: WrittenLine | None = None
    rows: list[WrittenLine] = field(default_factory=list)

    def lines(self) -> list[WrittenLine]:
        return [line for line in (self.objective, *self.rows) if line]

    def names(self) -> set[str]:
        return {name for line in self.lines() for name in (line.name, *line.terms)}

    @property
    def layout(self) -> Layout:
        bounded = self.lower or self.upper or any(row.bounds for row in self.rows)
        return "general" if bounded else "slack"


def read_worked(text: str, options: Options) -> tuple[Problem, list[Written], Reading]:
    lines = text.split("\n")
    tokens = [tokenize(_BESIDE.sub("", line), number) for number, line in enumerate(lines, 1)]
    start = end = _first_dictionary(tokens)
    while start < len(tokens) and end > 1 and not _states_something(tokens[end - 1]):
        end -= 1
    problem, reading = read_textbook("\n".join(lines[:end]), options)
    parser, variables = _WorkedParser(lines, reading), set(System(problem).bounds)
    found: list[Written] = []
    is_open = False  # Prose closes a dictionary, so that `x1 = 3` in a conclusion is no row.
    for line in filter(None, tokens[start:]):
        last, number = found[-1] if found else None, line[0].line
        if _is_header(line):
            side = "lower" if line[0].word == "l" else "upper"
            if last is None or last.objective or last.rows or getattr(last, side):
                found.append(last := Written(number))
            setattr(last, side, parser.header(line))
            is_open = True
        elif not _is_row(line):
            if last and last.lines() and all(token.kind != "=" for token in line):
                is_open = False
        elif _is_objective(line, variables):
            if last is None or last.objective or not is_open:
                found.append(last := Written(number))
            last.objective, is_open = parser.row(line), True
        elif last is not None and is_open:
            last.rows.append(parser.row(line))
    return (
        problem,
        [w for w in found if w.rows or w.lower or (w.objective and w.objective.terms)],
        reading,
    )


def _first_dictionary(lines: list[list[Token]]) -> int:
    """A line `z = …` starts a dictionary unless it is the objective's own, or z is a variable."""
    used: set[str] = set()
    related = False
    for index, line in enumerate(lines):
        if _is_header(line) or (related and _is_row(line) and _is_objective(line, used)):
            return index
        kinds = [token.kind for token in line]
        related = related or any(kind in ("st", "<=", ">=") for kind in kinds)
        own = kinds.index("=") if "=" in kinds and not related else 0
        used.update(token.text for token in line[own:])
    return len(lines)


def _states_something(line: list[Token]) -> bool:
    return any(
        t.kind in RELATIONS or t.word in (*FREE, "variables", "maximize", "minimize") for t in line
    )


def _is_header(line: list[Token]) -> bool:
    return bool(line) and line[0].word in ("l", "u") and all(t.kind in _NUMERIC for t in line[1:])


def _is_row(line: list[Token]) -> bool:
    kinds = [token.kind for token in line if token.kind not in _NUMERIC]
    return kinds[:2] in (["name", "="], ["quoted", "="]) and "," not in kinds


def _is_objective(line: list[Token], variables: set[str]) -> bool:
    return bool(_OBJECTIVE.fullmatch(line[0].text)) and line[0].text not in variables


class _WorkedParser(Parser):
    def header(self, tokens: list[Token]) -> WrittenBounds:
        self.start(tokens)
        self.at, entries = 1, []
        while self.next.kind != "end":
            entries.append((self._lone_number(), bool(self.take("*"))))
        return WrittenBounds(tokens[0].line, entries)

    def row(self, tokens: list[Token]) -> WrittenLine:
        self.start(tokens)
        bounds = []
        while self.next.kind in _NUMERIC:
            bounds.append(self._lone_number())
        if len(bounds) not in (0, 2):
            raise self.error("a row starts with its two bounds, or with its name", tokens[0])
        name = self.name()
        self.take("=")
        terms, constant = split(self.sum())
        value = None
        if equals := self.take("="):
            others, value = split(self.sum())
            if others:
                raise self.error("a row ends with its value, which is a number", equals)
        self.take(".")
        if self.next.kind != "end":
            raise self.expected("+, - or the end of the row")
        return WrittenLine(tokens[0].line, bounds, name, terms, constant, value)

    def _lone_number(self) -> Extended:
        sign = self.take("+", "-")
        value: Extended = INF
        if not self.take("inf"):
            value = self._plain() / (self._plain(nonzero=True) if self.take("/") else ONE)
        return -value if sign and sign.kind == "-" else value

    def _plain(self, nonzero: bool = False) -> mpq:
        token = self.take("number")
        if token is None:
            raise self.expected("a number")
        if not (value := self.number(token)) and nonzero:
            raise self.error("division by zero", token)
        return value
