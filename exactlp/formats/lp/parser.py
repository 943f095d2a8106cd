"""The grammar of CPLEX LP, over the tokens of one syntax."""

from __future__ import annotations

from collections.abc import Iterator

from exactlp.arithmetic.extended import INF, NEG_INF, Extended
from exactlp.arithmetic.numbers import ONE, ZERO
from exactlp.errors import InputError, quote
from exactlp.formats.lp.bounds import LpBounds, Sides, narrowed
from exactlp.formats.lp.dialects import LpDialect, commented_constant
from exactlp.formats.lp.tokens import RELATIONS, Section, Syntax, sections
from exactlp.formats.reading import MIRRORED, NEGATES, Options, Reading
from exactlp.model.names import Namer
from exactlp.model.problem import Problem, Row, Sense, Variable
from exactlp.support.gmp import mpq
from exactlp.support.watch import checkpoint

_INFINITE = ("inf", "infinity")
_DIGITS = frozenset("0123456789.")
_NOT_LINEAR = {"[": "a quadratic term", "^": "a power", "*": "a product", "->": "an indicator"}
_END = ""


class LpParser(Reading):
    def __init__(self, options: Options, syntax: Syntax, dialect: LpDialect) -> None:
        super().__init__(options, dialect.infinity)
        self.syntax, self.dialect = syntax, dialect
        self.first_lines: dict[str, int] = {}
        """The variables, each with the line that first has it."""
        self.progress = 0
        """The number of sections and statements read."""
        self.is_name = syntax.name.fullmatch
        self.bounds = LpBounds(self, dialect)
        self.rows: list[Row] = []
        self.labels: set[str] = set()
        self.tokens: list[str] = []
        self.lines: list[int] = []
        self.at = 0

    def read(self, text: str) -> Problem:
        with self.locating():
            return self._read(text)

    def _read(self, text: str) -> Problem:
        sense: Sense | None = None
        costs: dict[str, mpq] = {}
        constant, ended = ZERO, False
        for section in sections(text, self.syntax, self.dialect):
            self._enter(section)
            if sense is None and section.kind == "end":
                raise InputError("there is no model before End")
            if ended or (sense is None) != (section.kind in ("max", "min")):
                raise InputError(f"{quote(section.keyword)} is out of place")
            if sense is None:
                sense = "max" if section.kind == "max" else "min"
                costs, constant = self._objective(text)
            ended = section.kind == "end"
            while self.tokens[self.at]:
                self._statement(section)
                self.progress += 1
        if sense is None or not ended:
            raise InputError("End is missing; is the file cut short?")
        return self._problem(sense, costs, constant)

    def _enter(self, section: Section) -> None:
        self.line, self.at = section.line, 0
        self.progress += 1
        if section.keyword in self.first_lines and not self.dialect.writer:
            self.warn("section", f"{quote(section.keyword)} is read as a keyword, not a variable")
        self.tokens = [*section.tokens, _END, _END, _END]
        self.lines = section.lines + 3 * (section.lines[-1:] or [section.line])

    def _objective(self, text: str) -> tuple[dict[str, mpq], mpq]:
        heading = self.line
        self._label()
        costs, constant = self._sum()
        if self.dialect.negates and any(costs.values()):
            doubt = NEGATES.format(row="this")
            self.warn("sense", f"{self.dialect.writer} {doubt}", heading)
        if constant and self.dialect.needs_spaces:
            self.warn("bare", "a bare number is read as a constant; to Gurobi it is a variable")
        if commented := commented_constant(text):
            number, self.line = commented
            if constant:
                self.warn("comment", "the objective has its own constant, so this one is not added")
            else:
                constant = self.number(number)
                self.warn("comment", "GLPK's comment gives the constant; solvers read it as 0")
        return costs, constant

    def _statement(self, section: Section) -> None:
        checkpoint()
        self.line = self.lines[self.at]
        if section.kind == "rows":
            self._row()
        elif section.kind == "bounds":
            self._bound()
        elif section.kind in ("integers", "binaries"):
            self._integer(section)
        elif section.kind == "other":
            cause = f"a {quote(section.keyword)} section makes this more than a linear program"
            raise InputError(cause, section.line)
        elif section.kind == "end":
            self._notes()
        else:
            raise self._expected("+, - or Subject To")

    def _integer(self, section: Section) -> None:
        name = self._declared()
        self.integer(name)
        is_disputed = section.keyword.lower().startswith("int") and not self.dialect.writer
        if section.kind == "binaries":
            self.bounds.binary(name)
        elif is_disputed and self.bounds[name][1] is INF:
            self.warn("integer", f"{quote(name)} has no upper bound; here CPLEX gives it 1")

    def _declared(self) -> str:
        """A variable that gets a bound or a type. A program may list an unused one there."""
        known = len(self.first_lines)
        name = self._variable()
        if len(self.first_lines) > known and not self.dialect.writer:
            doubt = "is in no row; it is read as an unused variable, but may be misspelt"
            self.warn("unused", f"{quote(name)} {doubt}")
        return name

    def _notes(self) -> None:
        """Pass over what follows End, unless it has a relation, as a row or a bound would."""
        if any(sign in token for token in self.tokens for sign in "<>="):
            raise self._expected("nothing more")
        self.warn("notes", "the text after End is not read")
        self.at = self.tokens.index(_END)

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
        if name not in self.first_lines:
            # A program may have been given any name; a person means a number by `inf`.
            by_hand = not self.dialect.writer
            if not self.is_name(name) or (by_hand and name.lower() in (*_INFINITE, "nan")):
                raise self._expected("a variable")
            if by_hand and name[0] == "(" and ")" not in name:
                raise InputError(
                    "CPLEX LP has no parentheses; multiply them out", self.lines[self.at]
                )
            self.first_lines[name] = self.lines[self.at]
        self.at += 1
        return name

    def _signs(self) -> str:
        """Take a run of signs, and return the one that they amount to."""
        negative = False
        while (token := self.tokens[self.at]) in ("+", "-"):
            if token == "-":
                negative = not negative
            self.at += 1
        return "-" if negative else ""

    def _sum(self) -> tuple[dict[str, mpq], mpq]:
        """Terms up to the first token that cannot continue them, and their constant."""
        tokens, known, is_name = self.tokens, self.first_lines, self.is_name
        spaced = self.syntax.spaced
        terms: dict[str, mpq] = {}
        constant = ZERO
        more = tokens[self.at] != _END and tokens[self.at] not in RELATIONS
        while more:
            self.line = self.lines[self.at]
            sign, name = self._signs(), None
            token = tokens[self.at]
            if token[:1] in _DIGITS and not (spaced and is_name(token)):
                value = self.number(sign + token)
                self.at += 1
                token = tokens[self.at]
                if token == "*":
                    self.at += 1
                    name = self._variable()
                elif (token in known or is_name(token)) and tokens[self.at + 1] != ":":
                    name = self._variable()
            else:
                value, name = -ONE if sign else ONE, self._variable()
            if name is None:
                constant += value
            elif name not in terms:
                terms[name] = value
            else:
                terms[name] += value
                self._doubt_repeated(name)
            more = tokens[self.at] in ("+", "-")
        return terms, constant

    def _doubt_repeated(self, name: str) -> None:
        """No program repeats a variable in a sum, but some write two variables under one name."""
        if self.dialect.writer:
            doubt = f"is read as one variable; {self.dialect.writer} may have given two this name"
            self.warn("repeated", f"{quote(name)}, twice in this sum, {doubt}")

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
        return at + 1 if self._is_side(self.tokens[at]) else None

    def _is_side(self, token: str) -> bool:
        if token[:1] in _DIGITS:
            return not self.syntax.spaced or not self.is_name(token)
        return token.lower() in _INFINITE

    def _side(self) -> Extended:
        sign = self._signs()
        if not self._is_side(self.tokens[self.at]):
            raise self._expected("a number")
        self.line = self.lines[self.at]
        self.at += 1
        return self.bound(sign + self.tokens[self.at - 1])

    def _ends_statement(self, at: int) -> bool:
        tokens = self.tokens
        if self.syntax.run_on and tokens[at] not in ("+", "-"):
            return True
        return not tokens[at] or self.lines[at] > self.lines[at - 1] or tokens[at + 1] == ":"

    def _leading_side(self) -> Sides:
        """The `2 <=` of `2 <= x`, turned round to `>= 2`."""
        after = self._after_side()
        if after is None or self.tokens[after] not in RELATIONS:
            return []
        if self.dialect.writer and self.tokens[after - 1].lower() in _INFINITE:
            is_unsigned = after == self.at + 1
            if is_unsigned or not self.is_name(self.tokens[after + 1]):
                return []  # A program that writes `inf <= 3` has a variable of that name.
        value = self._side()
        return [(MIRRORED[self._relation()], value)]

    def _row(self) -> None:
        label = self._label()
        if label in self.labels:
            self.warn("label", f"two rows are named {quote(str(label))}; the later one is renamed")
        sides = self._leading_side()
        after = self._after_side() if sides else None
        if after is not None and self._ends_statement(after):  # As in `0 >= 3`.
            (mirrored, left), terms = sides[0], dict[str, mpq]()
            right = self._side()
            if left in (INF, NEG_INF):
                raise InputError("a row needs a variable or a finite number on its left")
            sides, constant = [(MIRRORED[mirrored], right - left)], ZERO
            if left and self.dialect.any_name:
                self.warn("bare", "a bare number is read as a constant; it may be a variable")
        else:
            terms, constant = self._sum()
            if not sides or self.tokens[self.at] in RELATIONS:
                sides.append((self._relation(), self._side()))
        if not self._ends_statement(self.at):
            raise self._expected("the row to end with its right-hand number")
        if constant:
            self.warn("constant", "a constant on the left is moved across; some solvers drop it")
        lower, upper = narrowed(label or "a row", sides, NEG_INF, INF)
        self.rows.append(Row(label or "", lower - constant, upper - constant, terms))
        if label is not None:
            self.labels.add(label)

    def _bound(self) -> None:
        sides = self._leading_side()
        name = self._declared()
        following = self.tokens[self.at]
        if not sides and following.lower() == "free":
            self.at += 1
            self.bounds.free(name)
            return
        if following in RELATIONS:
            sides.append((self._relation(), self._side()))
        elif not sides:
            raise self._expected("a relation or `free`")
        self.bounds.apply(name, sides)

    def _problem(self, sense: Sense, costs: dict[str, mpq], constant: mpq) -> Problem:
        self.bounds.complete()
        variables = [Variable(j, costs.get(j, ZERO), *self.bounds[j]) for j in self.first_lines]
        return Problem(sense, variables, self._named_rows(), constant, integers=self.integers)

    def _named_rows(self) -> Iterator[Row]:
        """The rows, with a fresh name for each that has none or repeats an earlier one."""
        namer, unused = Namer(self.labels), set(self.labels)
        for i, row in enumerate(self.rows, 1):
            if row.name in unused:
                unused.remove(row.name)
                yield row
            else:
                yield row._replace(name=namer.fresh(row.name or f"c{i}"))
