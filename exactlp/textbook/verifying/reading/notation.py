"""How one worked solution spells its names and numbers."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from itertools import pairwise

from exactlp.arithmetic.big_m import Cost, with_m
from exactlp.arithmetic.numbers import ZERO
from exactlp.display.spelling import unused
from exactlp.errors import InputError
from exactlp.formats.reading import Reading
from exactlp.formats.textbook import CONSTANT, Parser, PlainLine, Sum, Token, tokenize
from exactlp.support.gmp import mpq

_LOOKALIKES = str.maketrans("хуасе", "xyace", "_")  # Cyrillic letters that pass for Latin ones.
_COMMAS = re.compile(r"(?<![\w.,])[0-9]+(?:,[0-9]+)+(?![.,]?[0-9])")
_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}(?:,[0-9]{3})+")
_DECIMAL_COMMA = re.compile(
    r"(?:=|[\s|−-])\s*[0-9]+,[0-9]+(?:[^\W\d]|\s|\||$)(?<!\n\n)", re.MULTILINE
)
_MIXED = re.compile(r"(?<![\w./])([0-9]+) ?([¼-¾⅐-⅞])")
_PARTS = re.compile(r"(?<=\w)(?:\^\(?([+−-])\)?|([⁺⁻]))")
_TIMES_M = re.compile(r"M[^\W\d_](?:_?[0-9]+)?'*")
_VALUE_OF_M = re.compile(r"(?<![\w+*/-])(?<![-+*/] )M ?= ?([1-9][0-9]{1,30})(?![\w/]|[.,][0-9])")
_EXCESS = re.compile(r"(?<![\w.])e_?[0-9₀-₉]")


def folded(name: str) -> str:
    """A name without what one writer varies: X1, x_1 and x1 are the same."""
    return name.lower().translate(_LOOKALIKES)


class Notation:
    """Makes tokens, sums and numbers of any piece of the text."""

    def __init__(
        self, lines: Sequence[PlainLine], reading: Reading, variables: Collection[str] = ()
    ) -> None:
        self.reading, self.variables = reading, variables
        self.lines = [""] * max((line.number for line in lines), default=0)
        for line in lines:
            self.lines[line.number - 1] = line.text
        self.big_m = unused(["M"], variables)
        text = "\n".join(line.text for line in lines)
        given = _VALUE_OF_M.search(text) if self.big_m == "M" else None
        self._m = given[1] if given else ""
        self._has_excess = bool(_EXCESS.search(text))
        self._groups_thousands = all(map(_THOUSANDS.fullmatch, _COMMAS.findall(text)))
        self.has_decimal_commas = bool(_DECIMAL_COMMA.search(text))
        self._spellings = {folded(name): name for name in variables}
        self._distinct = {*variables, *self._told_apart(lines)}
        self._numbers: dict[str, Cost | None] = {}

    def _told_apart(self, lines: Sequence[PlainLine]) -> Iterator[str]:
        """Names that stand on one line with another of their spellings."""
        for line in lines:
            names = {token.text for token in self._raw(line.text, line.number) if token.word}
            keys = [folded(name) for name in names]
            if len(set(keys)) < len(keys):
                yield from (name for name in names if keys.count(folded(name)) > 1)

    def _raw(self, text: str, line: int) -> list[Token]:
        return tokenize(text, line, self.reading.options.limits.nesting)

    def spelled(self, name: str) -> str:
        """The spelling that the problem has for a name, or else the first that the work has."""
        if name in self._distinct or name in ("z", "Z"):
            return name
        if any(map(str.isdecimal, name)):
            return self._spellings.setdefault(folded(name), name)
        return (
            self._spellings.get(folded(name), name)
            if len(name) == 1 and name not in "aAIM"
            else name
        )

    def tokens(self, text: str, line: int, commas: bool = True) -> list[Token]:
        """The tokens of a text. With `commas`, one between digits belongs to the number."""
        if '"' not in text:
            text = _MIXED.sub(r"(\1+\2)", text.replace("÷", "/"))
            text = _PARTS.sub(lambda mark: "'" if mark[0].strip("^()") in "+⁺" else "''", text)
            if commas:
                text = _COMMAS.sub(self._without_commas, text)
            else:
                text = re.sub("(?<=[0-9]),(?=[0-9])", ", ", _COMMAS.sub(self._ungrouped, text))
        tokens = [piece for token in self._raw(text, line) for piece in self._pieces(token)]
        return list(self.with_m_as(self._m, tokens)) if self._m else tokens

    def _ungrouped(self, match: re.Match[str]) -> str:
        return match[0].replace(",", "") if self._groups_thousands else match[0]

    def _without_commas(self, match: re.Match[str]) -> str:
        if self._groups_thousands:
            return match[0].replace(",", "")
        return match[0].replace(",", ".") if match[0].count(",") == 1 else match[0]

    def _pieces(self, token: Token) -> list[Token]:
        """Where a variable is called e1, `2e1` is twice that. `MA1` is M times A1."""
        text = token.text
        if token.kind == "number" and self._has_excess:
            if match := re.fullmatch(r"(.*)(e[0-9]+)", text):
                return self._cut(token, len(match[1]))
        elif token.kind == "name" and text not in self.variables:
            if text == "М":  # The Cyrillic letter.
                return [token._replace(text=self.big_m)]
            is_word = (
                text.isalpha() and text[1:].islower() and text[1:] not in (*self.variables, "a")
            )
            if self.big_m == "M" and _TIMES_M.fullmatch(text) and not is_word:
                return self._cut(token, 1)
            return [token._replace(text=self.spelled(text))]
        return [token]

    def _cut(self, token: Token, length: int) -> list[Token]:
        name = Token("name", self.spelled(token.text[length:]), token.line, token.column + length)
        return [token._replace(text=token.text[:length]), name]

    def name(self, quoted: str) -> str:
        """The name that stands in quotes, or "" if it is none."""
        with suppress(InputError):
            return next(iter(self._sum(self._raw(quoted, 1))))
        return ""

    def has_m(self, tokens: Sequence[Token]) -> bool:
        return any(token.kind == "name" and token.text == self.big_m for token in tokens)

    def sum(self, tokens: list[Token]) -> dict[str, Cost]:
        """A linear expression, whose coefficients may be linear in M."""
        if not self.has_m(tokens):
            return dict(self._sum(tokens))
        zero, one, two = (self._sum(list(self.with_m_as(m, tokens))) for m in "012")
        if any(two[name] - one[name] != one[name] - zero[name] for name in zero):
            raise Parser(self.lines, self.reading).error("M may not multiply itself", tokens[0])
        return {name: with_m(a, one[name] - a) for name, a in zero.items()}

    def with_m_as(self, digits: str, tokens: list[Token]) -> Iterator[Token]:
        for before, token in pairwise([Token("+", "", 0, 0), *tokens]):
            if self.has_m([token]):
                if before.kind in ("number", "name", ")"):
                    yield token._replace(kind="*")
                token = token._replace(kind="number", text=digits)
            yield token

    def _sum(self, tokens: list[Token]) -> Sum:
        parser = Parser(self.lines, self.reading)
        parser.start(tokens)
        total = parser.sum()
        if parser.next.kind != "end":
            raise parser.expected("+, - or the end of the row")
        return total

    def number(self, text: str) -> Cost | None:
        """The value of a text that is a number, or arithmetic with numbers and M."""
        if text not in self._numbers:
            self._numbers[text] = None
            tokens = self.tokens(text, 1)
            if tokens and not any(t.word and not self.has_m([t]) for t in tokens):
                with suppress(InputError):
                    total = self.sum(tokens)
                    self._numbers[text] = total[CONSTANT] if list(total) == [CONSTANT] else None
        return self._numbers[text]

    def decimals(self, text: str) -> dict[mpq, int]:
        """The size of each decimal fraction in a text, with the number of its places."""
        found: dict[mpq, int] = {}
        for point in (r"\.", ",") if not self._groups_thousands else (r"\.",):
            for match in re.finditer(rf"([0-9]*){point}([0-9]{{1,30}})", text):
                size = self.number(f"{match[1] or 0}.{match[2]}")
                if isinstance(size, mpq) and size >= ZERO:
                    found[size] = max(found.get(size, 0), len(match[2]))
        return found
