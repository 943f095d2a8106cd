"""Finding the mathematics in a sentence."""

from __future__ import annotations

from collections.abc import Container, Iterator, Mapping, Sequence
from itertools import accumulate
from typing import NamedTuple

from exactlp.errors import InputError
from exactlp.formats.textbook import CONSTANT, Parser, Sum, Token, apart, is_number
from exactlp.support.gmp import mpq

COMPARISONS = ("=", "<=", ">=", "<", ">")
_OPERATORS = ("+", "-", "*", "/")
_BRACKETS = {"{": "(", "[": "(", "}": ")", "]": ")"}
_FORMULA = ("number", "inf", "(", ")", *_OPERATORS, *COMPARISONS)
_SEPARATORS = ("|", "&", "│")  # Between the cells of a table.


class Formula(NamedTuple):
    """A run of mathematics, with the words just around it."""

    tokens: list[Token]
    before: list[str]
    """The words since the formula before, in lower case."""
    after: str

    @property
    def is_claim(self) -> bool:
        """A lone name or number may be a label or a count; anything longer asserts something."""
        kinds = [token.kind for token in self.tokens]
        operands = [kind for kind in kinds if kind in ("number", "name", "quoted", "inf")]
        if any(kind in COMPARISONS for kind in kinds):
            return bool(operands)
        if self.is_number or len(operands) < 2:
            return False
        return "+" in kinds or kinds.count("number") > 1 or {"number", "-"} <= set(kinds)

    @property
    def is_number(self) -> bool:
        kinds = [token.kind for token in self.tokens if token.kind not in ("+", "-", "(", ")")]
        return kinds in (["number"], ["number", "/", "number"])


def formulas(line: Sequence[Token], names: Container[str]) -> Iterator[Formula]:
    """The runs of numbers, signs and these names. A comma ends one, except in brackets."""
    run: list[Token] = []
    before: list[str] = []
    depth = 0
    tokens = [_plain(token) for token in line if token.text not in _SEPARATORS]
    end = Token("end", "", 0, 0)
    padded = [end, *tokens, end, end]
    for last, token, following in zip(padded, padded[1:], padded[2:], strict=False):
        is_function = token.word in ("min", "max") and following.kind == "("
        is_symbol = _is_symbol(token) and not _is_short_word(last, token, following)
        is_name = token.kind == "quoted" or token.text in names or is_symbol
        if token.text == "y" and last.kind == "number" and following.text in names:
            is_name = False  # The Spanish `and`.
        if _starts_another(run, token, following) and (done := _trimmed(run)):
            yield Formula(done, before, "")
            run, before = [], []
        if token.kind in _FORMULA or is_name or is_function or (token.kind == "," and depth > 0):
            if token.kind == "(":
                depth += 1
            elif token.kind == ")":
                depth -= 1
            run.append(token)
            continue
        if run := _trimmed(run):
            yield Formula(run, before, "" if last.kind == "(" else token.word)
            before = []
        run, depth = [], 0
        if token.word:
            before.append(token.word)


def _starts_another(run: list[Token], token: Token, following: Token) -> bool:
    """Whether a space is all that parts two formulas, as in `x = 0 y = 3` and `x (-3)`."""
    if not run or not apart(run[-1], token):
        return False
    kinds = [other.kind for other in run]
    if token.kind == "(":
        return kinds == ["name"] and run[0].word not in ("min", "max")
    is_ended = "=" in kinds and kinds[-1] == "number" and "name" not in kinds[kinds.index("=") :]
    return is_ended and token.kind == "name" and following.kind == "="


def _is_symbol(token: Token) -> bool:
    """Whether a name is no word. It then belongs to a formula, known or not."""
    is_letter = len(token.text) == 1 and token.text not in "aAI"
    return token.kind == "name" and (is_letter or not token.text.replace("'", "").isalpha())


def _is_short_word(last: Token, token: Token, following: Token) -> bool:
    """Whether a letter has no sign on either side, as the Italian `e` and the Russian `и` have."""
    is_followed = following.kind == "name" or (token.text in "èéаи" and following.kind != "=")
    is_between = last.kind in ("name", "number", ")", ",") and is_followed
    is_spaced = apart(last, token) and apart(token, following)
    return len(token.text) == 1 and is_between and bool(is_spaced)


def _plain(token: Token) -> Token:
    if token.text in _BRACKETS:
        return token._replace(kind=_BRACKETS[token.text])
    return token._replace(kind=token.text) if token.text in ("<", ">") else token


def _trimmed(run: list[Token]) -> list[Token]:
    """The run without the emphasis, dashes and brackets of the sentence around it."""
    while run:
        kinds = [token.kind for token in run]
        opened = kinds.count("(") - kinds.count(")")
        if kinds[-1] in ("*", "-", "(", ",") or (kinds[-1] == ")" and opened < 0):
            run = run[:-1]
        elif kinds[0] in ("*", ")") or (kinds[0] == "(" and opened > 0):
            run = run[1:]
        elif _is_enclosed(kinds) and not set(kinds).isdisjoint(COMPARISONS):
            run = run[1:-1]
        else:
            break
    return run


def _is_enclosed(kinds: list[str]) -> bool:
    depths = list(accumulate((kind == "(") - (kind == ")") for kind in kinds))
    return kinds[0] == "(" and 0 not in depths[:-1]


class Chain(NamedTuple):
    """Sides with a relation between neighbours. A side is a tuple of sums, most often of one."""

    sides: list[list[Sum]]
    relations: list[str]


class ChainParser(Parser):
    """Reads `x = 3`, `(x, y) = (3, 1)`, `z* = 7` and `min(4/1, 3/1) = 3`."""

    def chain(self, formula: Formula, vectors: Mapping[str, list[list[str]]]) -> Chain | None:
        """The formula, or None if it is of no such form. A name may stand for some `vectors`."""
        tokens = formula.tokens
        starless = [
            token
            for token, following in zip(tokens, [*tokens[1:], tokens[-1]], strict=True)
            if token.kind != "*" or following.kind not in (*COMPARISONS, ",", ")")
        ]
        self.start(starless)
        try:
            sides, relations = [self._side()], []
            while relation := self.take(*COMPARISONS):
                relations.append(relation.kind)
                sides.append(self._side())
        except InputError:
            return None
        if len(sides) == 2 and len(sides[0]) == 1 < len(sides[1]):
            fitting = (v for v in vectors.get(starless[0].text, ()) if len(v) == len(sides[1]))
            sides[0] = [{name: mpq(1)} for name in next(fitting, ())]
        is_whole = self.next.kind == "end" and len({len(side) for side in sides}) == 1
        return Chain(sides, relations) if is_whole else None

    def _side(self) -> list[Sum]:
        if (word := self.next.word) in ("min", "max"):
            self.at += 1
            entries = self._tuple()
            if not all(map(is_number, entries)):
                raise self.expected("numbers")
            values: list[mpq] = [entry[CONSTANT] for entry in entries]
            return [{CONSTANT: min(values) if word == "min" else max(values)}]
        start = self.at
        try:
            return [self.sum()]
        except InputError:
            self.at = start
            return self._tuple()

    def _tuple(self) -> list[Sum]:
        if not self.take("("):
            raise self.expected("a parenthesis")
        entries = [self.sum()]
        while self.take(","):
            entries.append(self.sum())
        if not self.take(")"):
            raise self.expected("a closing parenthesis")
        return entries
