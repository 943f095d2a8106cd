"""CPLEX LP. docs/formats.md lists the readings taken where solvers disagree."""

from __future__ import annotations

import re

from gmpy2 import mpq

from exactlp.errors import InputError, quote
from exactlp.formats.lp_tokens import NAME, RELATIONS, Section, sections
from exactlp.formats.reading import MIRRORED, Options, Reading, check_sides
from exactlp.model.extended import INF, NEG_INF, Extended
from exactlp.model.names import Namer
from exactlp.model.numbers import ONE, ZERO
from exactlp.model.problem import Problem, Row, Sense, Variable
from exactlp.watch import checkpoint

_INFINITE = ("inf", "infinity")
_DIGITS = frozenset("0123456789.")
_NOT_LINEAR = {"[": "a quadratic term", "^": "a power", "*": "a product", "->": "an indicator"}
_END = ""


def read_lp(text: str, options: Options) -> tuple[Problem, Reading]:
    reader = _LpReader(options)
    with reader.locating():
        return reader.read(text), reader


class _LpReader(Reading):
    def __init__(self, options: Options) -> None:
        super().__init__(options)
        self.bounds: dict[str, tuple[Extended, Extended]] = {}
        self.lower_given: set[str] = set()
        self.negative_upper: dict[str, int] = {}
        self.suspects: dict[str, int] = {}
        """Names that a book would mean as a quotient or a list, with their lines."""
        self.binaries: list[str] = []
        self.rows: list[Row] = []
        self.labels: set[str] = set()
        self.tokens: list[str] = []
        self.lines: list[int] = []
        self.at = 0

    def read(self, text: str) -> Problem:
        sense: Sense | None = None
        costs: dict[str, mpq] = {}
        constant, ended = ZERO, False
        for section in sections(text):
            self._enter(section)
            if ended or (sense is None) != (section.kind in ("max", "min")):
                raise InputError(f"{quote(section.keyword)} is out of place")
            if sense is None:
                sense = "max" if section.kind == "max" else "min"
                self._label()
                costs, constant = self._sum()
            ended = section.kind == "end"
            while self.tokens[self.at]:
                self._statement(section)
        if sense is None or not ended:
            raise InputError("End is missing; is the file cut short?")
        return self._problem(sense, costs, constant)

    def _enter(self, section: Section) -> None:
        self.line, self.at = section.line, 0
        self.tokens = [*section.tokens, _END, _END, _END]
        self.lines = section.lines + 3 * (section.lines[-1:] or [section.line])

    def _statement(self, section: Section) -> None:
        checkpoint()
        self.line = self.lines[self.at]
        if section.kind == "rows":
            self._row()
        elif section.kind == "bounds":
            self._bound()
        elif section.kind in ("integers", "binaries"):
            name = self._variable()
            self.integer(name)
            if section.kind == "binaries":
                self.binaries.append(name)
        elif section.kind == "other":
            cause = f"a {quote(section.keyword)} section makes this more than a linear program"
            raise InputError(cause, section.line)
        else:
            raise self._expected("nothing more" if section.kind == "end" else "+, - or Subject To")

    def _expected(self, what: str) -> InputError:
        token, line = self.tokens[self.at], self.lines[self.at]
        if token in _NOT_LINEAR:
            return InputError(f"{_NOT_LINEAR[token]} makes this more than a linear program", line)
        found = quote(token) if token else "the end of the section"
        return InputError(f"expected {what}, found {found}", line)

    def _label(self) -> str | None:
        if self.tokens[self.at + 1] != ":":
            return None
        self.at += 2
        return self.tokens[self.at - 2]

    def _variable(self) -> str:
        name = self.tokens[self.at]
        if name not in self.bounds:
            if not NAME.fullmatch(name) or name.lower() in (*_INFINITE, "nan"):
                raise self._expected("a variable")
            if name[0] == "(" and ")" not in name:
                raise InputError(
                    "CPLEX LP has no parentheses; multiply them out", self.lines[self.at]
                )
            if "/" in name or "," in name:
                self.suspects[name] = self.lines[self.at]
            self.bounds[name] = ZERO, INF
        self.at += 1
        return name

    def _signs(self) -> str:
        """Take a run of signs, and return the one that they amount to."""
        negative = False
        while (token := self.tokens[self.at]) in ("+", "-"):
            negative ^= token == "-"
            self.at += 1
        return "-" if negative else ""

    def _sum(self) -> tuple[dict[str, mpq], mpq]:
        """Terms up to the first token that cannot continue them, and their constant."""
        tokens = self.tokens
        terms: dict[str, mpq] = {}
        constant = ZERO
        more = tokens[self.at] != _END and tokens[self.at] not in RELATIONS
        while more:
            self.line = self.lines[self.at]
            sign, name = self._signs(), None
            if tokens[self.at][:1] in _DIGITS:
                value = self.number(sign + tokens[self.at])
                self.at += 1
                token = tokens[self.at]
                if token == "*":
                    self.at += 1
                    name = self._variable()
                elif (token in self.bounds or NAME.match(token)) and tokens[self.at + 1] != ":":
                    name = self._variable()
            else:
                value, name = -ONE if sign else ONE, self._variable()
            if name is None:
                constant += value
            else:
                terms[name] = terms[name] + value if name in terms else value
            more = tokens[self.at] in ("+", "-")
        return terms, constant

    def _relation(self) -> str:
        if self.tokens[self.at] not in RELATIONS:
            raise self._expected("+, - or a relation")
        self.at += 1
        return RELATIONS[self.tokens[self.at - 1]]

    def _after_side(self) -> int | None:
        """The position behind the signed number that comes next, if one does."""
        at = self.at
        while self.tokens[at] in ("+", "-"):
            at += 1
        token = self.tokens[at]
        return at + 1 if token[:1] in _DIGITS or token.lower() in _INFINITE else None

    def _side(self) -> Extended:
        if self._after_side() is None:
            self._signs()
            raise self._expected("a number")
        sign = self._signs()
        self.line = self.lines[self.at]
        self.at += 1
        return self.bound(sign + self.tokens[self.at - 1])

    def _ends_statement(self, at: int) -> bool:
        tokens = self.tokens
        return not tokens[at] or self.lines[at] > self.lines[at - 1] or tokens[at + 1] == ":"

    def _leading_side(self) -> list[tuple[str, Extended]]:
        """The `2 <=` of `2 <= x`, turned round to `>= 2`."""
        after = self._after_side()
        if after is None or self.tokens[after] not in RELATIONS:
            return []
        value = self._side()
        return [(MIRRORED[self._relation()], value)]

    def _row(self) -> None:
        label = self._label()
        if label in self.labels:
            raise InputError(f"two rows are named {quote(str(label))}")
        sides = self._leading_side()
        after = self._after_side()
        if sides and after is not None and self._ends_statement(after):  # As in `0 >= 3`.
            (mirrored, left), terms = sides[0], dict[str, mpq]()
            right = self._side()
            if left in (INF, NEG_INF):
                raise InputError("a row needs a variable or a finite number on its left")
            sides, constant = [(MIRRORED[mirrored], right - left)], ZERO
        else:
            terms, constant = self._sum()
            if not sides or self.tokens[self.at] in RELATIONS:
                sides.append((self._relation(), self._side()))
        if not self._ends_statement(self.at):
            raise self._expected("the row to end with its right-hand number")
        if constant:
            self.warn("constant", "a constant on the left is moved across; some solvers drop it")
        lower, upper = _narrowed(label or "a row", sides, NEG_INF, INF)
        self.rows.append(Row(label or "", lower - constant, upper - constant, terms))
        if label is not None:
            self.labels.add(label)

    def _bound(self) -> None:
        sides = self._leading_side()
        name = self._variable()
        following = self.tokens[self.at]
        if not sides and following.lower() == "free":
            self.at += 1
            sides = [(">=", NEG_INF), ("<=", INF)]
        elif following in RELATIONS:
            sides.append((self._relation(), self._side()))
        elif not sides:
            raise self._expected("a relation or `free`")
        self.bounds[name] = _narrowed(name, sides, *self.bounds[name])
        if any(relation != "<=" for relation, _ in sides):
            self.lower_given.add(name)
        elif self.bounds[name][1] < 0:
            self.negative_upper[name] = self.line

    def _problem(self, sense: Sense, costs: dict[str, mpq], constant: mpq) -> Problem:
        for name, line in self.negative_upper.items():
            if name not in self.lower_given and self.bounds[name][1] < 0:
                self.line = line
                self.warn(
                    "negative", f"{quote(name)} keeps its lower bound 0, above this upper bound"
                )
        for name, line in self.suspects.items():
            quotient = re.fullmatch(r"(.*)/[0-9.]+", name)
            if all(
                part in self.bounds for part in ([quotient[1]] if quotient else name.split(","))
            ):
                raise InputError(
                    f"in CPLEX LP, {quote(name)} is one name, not made of variables", line
                )
            if quotient:
                self.line = line
                self.warn("quotient", f"{quote(name)} is read as a name, not as a quotient")
        for name in self.binaries:
            lower, upper = self.bounds[name]
            self.bounds[name] = max(lower, ZERO), min(upper, ONE)
        namer = Namer(self.labels)
        return Problem(
            sense,
            [Variable(name, costs.get(name, ZERO), *pair) for name, pair in self.bounds.items()],
            [
                r if r.name else r._replace(name=namer.fresh(f"c{i}"))
                for i, r in enumerate(self.rows, 1)
            ],
            constant,
        )


def _narrowed(
    name: str, sides: list[tuple[str, Extended]], lower: Extended, upper: Extended
) -> tuple[Extended, Extended]:
    """The bounds after one or two relations have replaced theirs."""
    if len(sides) == 2 and {sides[0][0], sides[1][0]} != {"<=", ">="}:
        raise InputError("the two relations must point the same way")
    for relation, value in sides:
        lower = lower if relation == "<=" else value
        upper = upper if relation == ">=" else value
    check_sides(name, lower, upper)
    return lower, upper
