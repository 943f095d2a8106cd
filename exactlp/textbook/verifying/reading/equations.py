"""Reading a line that is one equation of a dictionary or of a system."""

from __future__ import annotations

import re
from itertools import pairwise
from typing import NamedTuple

from exactlp.arithmetic.big_m import Cost
from exactlp.arithmetic.extended import INF, Extended
from exactlp.arithmetic.numbers import ONE, ZERO
from exactlp.display.spelling import unused
from exactlp.formats.textbook import CONSTANT, Parser, Token, apart, leading_number, without_remark
from exactlp.support.gmp import mpq
from exactlp.textbook.verifying.reading.notation import Notation
from exactlp.textbook.verifying.written import WrittenBounds

_NUMERIC = ("number", "inf", "+", "-", "/", "*")
_NAMES = ("name", "quoted")
_SENSE = re.compile(r"m[aáií][xn](?:im\w*)?")
_BESIDE = re.compile(r'(?:[^"]|"(?:[^"\\]|\\.)*")*?\s([│|])(?=\s|$)')
_ARROWS = "←→⇐⇒⟵⟶⟹↑↓"
_LIKE_BOUNDS = re.compile(r"\s*[^\W\d](?![^\W\d])")
_PIECEWISE = re.compile(r"\s*[−-]?\s*(?:ξ|xi)\s*=")


class EquationLine(NamedTuple):
    """lead·name + side·Σ entries = constant, as in a `Row`. The name may be the objective's."""

    line: int
    name: str
    entries: dict[str, Cost]
    lead: mpq
    side: int
    bounds: list[Extended]
    value: mpq | None
    has_sense: bool
    """Whether it starts with `max` or `min`."""
    remark: str

    @property
    def terms(self) -> list[str]:
        return [name for name in self.entries if name != CONSTANT]

    @property
    def names(self) -> list[str]:
        return [self.name, *self.terms] if self.lead else self.terms


def halves(text: str) -> tuple[str, str]:
    """A line without table bars; and what stands beside it, beyond a divider, in its columns."""
    if text.lstrip().startswith("|"):
        return text.replace("|", " "), ""
    match = _BESIDE.match(text)
    if match is None:
        return text, ""
    return text[: match.start(1)], " " * match.end() + text[match.end() :]


class EquationReader(Parser):
    def __init__(self, notation: Notation) -> None:
        super().__init__(notation.lines, notation.reading)
        self._notation = notation

    def bounds(self, text: str, line: int) -> tuple[str, WrittenBounds] | None:
        """An ℓ or u row, after its letter."""
        if not _LIKE_BOUNDS.match(text):
            return None
        tokens = self._notation.tokens(text, line)
        letter = tokens[0].word if tokens else ""
        if letter not in ("l", "u") or any(token.kind not in _NUMERIC for token in tokens[1:]):
            return None
        self.start(tokens)
        self.at, entries = 1, []
        while self.next.kind != "end":
            entries.append((self._lone_number(), bool(self.take("*"))))
        return letter, WrittenBounds(line, entries)

    def equation(self, text: str, line: int) -> EquationLine | None:
        """The equation, or None if the line is of another kind. One that looks so must be read."""
        if "=" not in text and not _SENSE.search(text.lower()):
            return None
        if _PIECEWISE.match(text):  # An infinite slope is as M is: beyond all numbers.
            text = re.sub(r"∞|\binf\b", f" {self._notation.big_m} ", text)
            text = re.sub(r"([yz])([+−-])([0-9]+)", r"\1\3^\2", text)
        tokens, has_sense = _without_openings(self._notation.tokens(text, line))
        tokens, remark = _without_aside(tokens)
        tokens = without_remark(tokens) if tokens else tokens
        kinds = [token.kind for token in tokens]
        if has_sense and "=" not in kinds and kinds.count("name") > 1:
            tokens = [
                tokens[0]._replace(kind=k, text=t)
                for k, t in (("name", unused(["z", "ζ"], self._notation.variables)), ("=", "="))
            ] + tokens
        elif not 1 <= kinds.count("=") <= 2 or "=" in (kinds[0], kinds[-1]):
            return None
        if not set(kinds) <= {*_NUMERIC, *_NAMES, "=", "(", ")"} or self._has_words(tokens):
            return None
        found = self._equation(tokens, has_sense)
        return found and found._replace(remark=" ".join(token.text for token in remark))

    def _has_words(self, line: list[Token]) -> bool:
        """Whether it is a sentence: `z = 7 is optimal`, `So x = 3`."""
        for before, token in pairwise(line):
            is_word = any(self._is_word(t) for t in (before, token))
            if (
                is_word
                and token.word
                and before.kind in ("name", "number")
                and apart(before, token)
            ):
                return True
        return False

    def _is_word(self, token: Token) -> bool:
        is_variable = token.text in self._notation.variables
        return token.word.isalpha() and len(token.text) > 1 and not is_variable

    def _equation(self, tokens: list[Token], has_sense: bool) -> EquationLine | None:
        signs = [i for i, token in enumerate(tokens) if token.kind == "="]
        left, right = tokens[: signs[0]], tokens[signs[0] + 1 : [*signs, len(tokens)][1]]
        last = tokens[signs[1] + 1 :] if signs[1:] else []
        if not right or any(token.kind in _NAMES for token in last):
            return None  # A chain such as `w = 4 - (3 - s) = 1 + s` shows a substitution.
        if last and left[1:] and left[0].word and not any(t.kind in _NAMES for t in right):
            return None  # So does `c1 - z1 = 2 - 0 = 2`.
        bounds = self._bounds_before(left)
        ours = self._notation.sum(left[-1:] if bounds else left)
        theirs = self._notation.sum(right)
        value = self._notation.sum(last)[CONSTANT] if last else None
        if not isinstance(value, mpq | None) or not {*ours, *theirs} - {CONSTANT}:
            return None
        (name, lead), *others = ours.items()
        line = tokens[0].line
        if name != CONSTANT and not others and isinstance(lead, mpq) and lead:
            return EquationLine(line, name, theirs, lead, -1, bounds, value, has_sense, "")
        entries = {v: ours.get(v, ZERO) - theirs.get(v, ZERO) for v in ours | theirs}
        entries[CONSTANT] = -entries.get(CONSTANT, ZERO)
        return EquationLine(line, "", entries, ZERO, 1, [], value, has_sense, "")

    def _bounds_before(self, left: list[Token]) -> list[Extended]:
        """The two bounds that stand before the name of a row, if any do."""
        *numbers, name = left
        count = sum(t.kind in ("number", "inf") for t in numbers) - sum(
            t.kind == "/" for t in numbers
        )
        if name.kind not in _NAMES or count < 2 or any(t.kind not in _NUMERIC for t in numbers):
            return []
        self.start(left)
        bounds = []
        while self.next.kind in _NUMERIC:
            bounds.append(self._lone_number())
        if len(bounds) != 2:
            raise self.error("a row starts with its two bounds, or with its name", left[0])
        return bounds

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


def _without_openings(tokens: list[Token]) -> tuple[list[Token], bool]:
    """A line without its number, label, arrow, `s.t.` or `max`; and whether it had the last."""
    has_sense = False
    if [token.text for token in tokens[-2:-1]] in (["→"], ["⟶"]) and _SENSE.fullmatch(
        tokens[-1].word
    ):
        tokens, has_sense = tokens[:-2], True
    while tokens[1:]:
        first, kinds = tokens[0], [token.kind for token in tokens]
        if _SENSE.fullmatch(first.word) and kinds[1] not in ("=", "("):
            length, has_sense = 1, True
        elif first.kind in ("st", ":", ".") or first.text in _ARROWS + "{⎧⎨⎩⎪":
            length = 1
        elif ":" in kinds[:4] and "=" not in kinds[: kinds.index(":")]:
            length = kinds.index(":") + 1
        elif first.word and tokens[1].text in _ARROWS and "=" in kinds:
            length = 2
        elif kinds[:3] == ["(", "name", ")"] and tokens[3:] and apart(*tokens[2:4]):
            length = 3
        elif not (length := leading_number(tokens)):
            break
        tokens = tokens[length:]
    return tokens, has_sense


def _without_aside(tokens: list[Token]) -> tuple[list[Token], list[Token]]:
    """An equation, and the ratio or limit that is noted to its right."""
    kinds = [token.kind for token in tokens]
    for index in range(kinds.index("=") + 2 if "=" in kinds else len(kinds), len(kinds)):
        before, token = tokens[index - 1 : index + 1]
        if token.text in _ARROWS:
            return tokens[:index], tokens[index + 1 :]
        is_after_term = before.kind in ("number", ")", ",", *_NAMES) and apart(before, token) > 1
        rest = set(kinds[index:])
        is_limit = token.kind in ("(", *_NAMES) and not rest.isdisjoint(("<=", ">="))
        is_value = token.kind in _NAMES and kinds[index + 1 : index + 2] == ["="]
        if is_after_term and (token.kind == "number" or is_limit or is_value):
            return tokens[:index], tokens[index:]
    return tokens, []
