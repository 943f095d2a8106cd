"""What has been read of a problem so far, and the problem that it finally makes."""

from __future__ import annotations

from exactlp.arithmetic.extended import INF, NEG_INF, Extended
from exactlp.arithmetic.numbers import ONE, ZERO
from exactlp.display.spelling import book_order, default_row_names
from exactlp.errors import listed, quote
from exactlp.formats.textbook.original import Original
from exactlp.formats.textbook.tokens import Token
from exactlp.formats.textbook.vocabulary import WHOLE
from exactlp.model.names import Namer
from exactlp.model.problem import Problem, Row, Sense, Variable
from exactlp.support.gmp import mpq

_LIMITS: dict[str, tuple[Extended, Extended]] = {
    "binary": (ZERO, ONE),
    "nonnegative": (ZERO, INF),
    "positive": (ZERO, INF),
    "signs": (ZERO, INF),
    "nonpositive": (NEG_INF, ZERO),
}


class Draft:
    def __init__(self, names: dict[str, Token], original: Original) -> None:
        self.original = original
        self.names = names
        """The parser's: each variable that it has met, and where."""
        self.sense: Sense = "max"
        self.objective_name: Token | None = None
        self.costs: dict[str, mpq] = {}
        self.constant = ZERO
        self.rows: list[Row] = []
        self.labels: set[str] = set()
        self.bounds: dict[str, tuple[Extended, Extended]] = {}
        self.bound_lines: set[int] = set()
        self.declared: dict[str, None] = {}
        """The order of the variables, as far as it is given."""
        self.free: set[str] = set()
        self.real: set[str] = set()
        """The variables that get no sign by default, though they may have bounds."""
        self.unlimited: set[str] = set()
        """The variables whose lower bound is said to be infinite."""
        self.integers: dict[str, Token] = {}
        """The integer variables, each with the word that declares it."""
        self.others: list[Token] = []
        """What is said of the variables whose sign is not stated."""
        self.varying: set[str] = set()
        """The variables that have the parameter in a bound."""
        self.units: dict[str, Token] = {}
        """Names first met as in `<= 40 h`, which are variables only if they get a bound."""
        self.has_end = False

    def bound(
        self, name: str, lower: Extended, upper: Extended, token: Token, varies: bool = False
    ) -> None:
        """Of two bounds on one side, the tighter holds."""
        low, high = self.bounds.get(name, (NEG_INF, INF))
        if varies:
            self.varying.add(name)
        if name in self.varying and (NEG_INF not in (low, lower) or INF not in (high, upper)):
            raise self.original.error(
                "with the parameter in it, a second bound on one side needs a label, as a row",
                token,
            )
        self.bound_lines.add(token.line)
        if name in self.free:
            raise self.original.error(f"{quote(name)} is declared free, so it has no bound", token)
        self.bounds[name] = max(low, lower), min(high, upper)

    def declare(self, names: list[str], word: Token) -> None:
        """Act on a word that gives these variables a domain."""
        if word.kind == "positive":
            self.original.warn("positive", f"{quote(word.text)} is read as >= 0", word)
        for name in names:
            if word.kind in WHOLE:
                self.integers.setdefault(name, word)
            if word.kind in _LIMITS:
                self.bound(name, *_LIMITS[word.kind], word)
            elif word.kind == "real":
                self.real.add(name)
            elif word.kind in ("free", "no_signs"):
                self.free.add(name)
                if self.bounds.setdefault(name, (NEG_INF, INF)) != (NEG_INF, INF):
                    raise self.original.error(f"{quote(name)} has a bound, so it is not free", word)

    def unsigned(self) -> list[str]:
        """The variables that have no stated bound."""
        return [name for name in self.names if name not in self.bounds and name not in self.real]

    def used(self) -> set[str]:
        """The variables of the objective and the rows."""
        return set(self.costs).union(*(row.terms for row in self.rows))

    def problem(self, title: str) -> Problem:
        reading = self.original.reading
        for name, word in self.integers.items():
            reading.line = self.original.number(word)
            reading.integer(name)
        names = list(self.declared | dict.fromkeys(book_order(self.names)))
        if unsigned := set(self.unsigned()):
            self._warn_of_free([name for name in names if name in unsigned])
        variables = [
            Variable(name, self.costs.get(name, ZERO), *self.bounds.get(name, (NEG_INF, INF)))
            for name in names
        ]
        namer, defaults = Namer(self.labels), default_row_names(len(self.rows), names)
        rows = [
            row if row.name else row._replace(name=namer.fresh(default))
            for row, default in zip(self.rows, defaults, strict=True)
        ]
        return Problem(self.sense, variables, rows, self.constant, title, integers=reading.integers)

    def _warn_of_free(self, names: list[str]) -> None:
        if len(names) == 1:
            message = f"{listed(names)} has no stated bound, so it is free"
        else:
            message = f"{listed(names)} have no stated bound, so they are free"
        if not self.original.reading.options.nonnegative:
            message += "; --nonnegative assumes >= 0"
        self.original.warn("free", message, self.names[names[0]])
