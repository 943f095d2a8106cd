"""Linear expressions, read from tokens."""

from __future__ import annotations

import json
import re
import unicodedata
from collections.abc import Sequence

from exactlp.arithmetic.extended import INF, Infinity
from exactlp.arithmetic.numbers import ONE, ZERO
from exactlp.display.spelling import FREE
from exactlp.errors import InputError, quote
from exactlp.formats.reading import Reading
from exactlp.formats.textbook.tokens import Token, pointing
from exactlp.support.gmp import mpq
from exactlp.support.watch import checkpoint

CONSTANT = ""
VARIES = "\ud800"  # No text has a lone surrogate, so this is nobody's name.
Sum = dict[str, mpq]
"""Coefficients by name, with the constant under `CONSTANT`.

The key `VARIES` marks a sum that depends on the parameter, whose value is already in it.
"""

_NUMERIC = {CONSTANT, VARIES}
_NO_FACTORS = (*FREE, "integer", "integers", "int", "binary", "nonnegative", "and")
_EXPONENT = re.compile("[eE][0-9]*")


class Parser:
    """Reads expressions from a run of tokens, and points at what it cannot read."""

    def __init__(self, lines: Sequence[str], reading: Reading) -> None:
        self.lines, self.reading = lines, reading
        self.names: dict[str, Token] = {}
        """Each variable met, with its first occurrence."""
        self.exponents: dict[str, Token] = {}
        """The `e1` of each number like `2e1`, which might have meant a variable."""
        self.tokens: list[Token] = []
        self.at = 0

    def start(self, tokens: list[Token]) -> None:
        last = tokens[-1]
        end = Token("end", "", last.line, last.column + len(last.text))
        self.tokens, self.at = [*tokens, end, end], 0

    @property
    def next(self) -> Token:
        return self.tokens[self.at]

    def take(self, *kinds: str) -> Token | None:
        """The next token, if it is of one of these kinds."""
        token = self.tokens[self.at]
        if token.kind not in kinds:
            return None
        self.at += 1
        return token

    def error(self, cause: str, token: Token) -> InputError:
        """An error with a caret under the token."""
        return pointing(cause, self.lines[token.line - 1], token.line, token.column)

    def expected(self, what: str) -> InputError:
        token = self.next
        if token.text in ("<", ">", "≠", "!"):
            return self.error("a linear program has no strict inequalities; use <= or >=", token)
        if token.text in ("^", "²", "³"):
            return self.error("a power is not linear", token)
        if token.text == "∈":
            return self.error("write bounds as in 0 <= x <= 3", token)
        found = quote(token.text) if token.text else "the end of the line"
        return self.error(f"expected {what}, found {found}", token)

    def name(self) -> str:
        token = self.next
        if token.kind not in ("name", "quoted") or token.word in (*FREE, "nan"):
            raise self.expected("a number or a variable")
        self.at += 1
        if token.kind == "name":
            return token.text
        try:
            name: str = json.loads(token.text)
        except ValueError:
            name = ""
        if name in (CONSTANT, VARIES):
            raise self.error("a name in quotes is a JSON string that is not empty", token)
        return name

    def variable(self) -> str:
        token, name = self.next, self.name()
        self.names.setdefault(name, token)
        return name

    def side(self) -> Sum | Infinity:
        """An expression, or an infinity on its own."""
        sign = self.tokens[self.at].kind
        after_sign = self.at + 1 if sign in ("+", "-") else self.at
        if self.tokens[after_sign].kind != "inf":
            return self.sum()
        self.at = after_sign + 1
        return -INF if sign == "-" else INF

    def sum(self, depth: int = 0) -> Sum:
        total: Sum = {}
        while True:
            checkpoint()
            for name, value in self._product(depth).items():
                total[name] = total[name] + value if name in total else value
            if self.next.kind not in ("+", "-"):
                return total

    def _product(self, depth: int) -> Sum:
        product = self._factor(depth)
        while True:
            token, before = self.next, self.tokens[self.at - 1]
            juxtaposed = token.kind in ("name", "quoted", "(") and token.word not in _NO_FACTORS
            if not (self.take("*", "/") or juxtaposed):
                return product
            if token.kind == "(" and before.kind == "name":
                raise self.error("write an index as in x1, and a product with *", token)
            if token.kind == "/":
                product = self._quotient(product, self._factor(depth), token)
            else:
                product = self._times(product, self._factor(depth), token)

    def _times(self, left: Sum, right: Sum, token: Token) -> Sum:
        if not is_number(left):
            left, right = right, left
        if not is_number(left):
            is_word = token.text.isalpha() and len(token.text) > 1
            hint = "; a remark starts with #" if is_word else ""
            raise self.error(f"a product of variables is not linear{hint}", token)
        if VARIES in left and VARIES in right:
            raise self.error("the parameter may not multiply itself", token)
        product = {name: value * left[CONSTANT] for name, value in right.items()}
        return product | {VARIES: ZERO} if VARIES in left else product

    def _quotient(self, left: Sum, right: Sum, token: Token) -> Sum:
        if right.keys() != {CONSTANT}:
            raise self.error("dividing by a variable is not linear", token)
        if not right[CONSTANT]:
            raise self.error("division by zero", token)
        return {name: value / right[CONSTANT] for name, value in left.items()}

    def _factor(self, depth: int) -> Sum:
        negative = False
        while sign := self.take("+", "-"):
            if sign.kind == "-":
                negative = not negative
        limits = self.reading.options.limits
        if token := self.take("number"):
            if (
                token.text == "10"
                and self.next.text == "^"
                and self.tokens[self.at + 1].text.isdecimal()
            ):
                token = token._replace(text=f"1e+{self.tokens[self.at + 1].text}")
                self.at += 2
            factor = {CONSTANT: self.number(token)}
        elif token := self.take("("):
            if depth >= limits.nesting:
                raise self.error(limits.exceeded("nesting", "the depth of parentheses"), token)
            factor = self.sum(depth + 1)
            if not self.take(")"):
                raise self.expected("a closing parenthesis")
        elif self.next.text == self.reading.parameter:
            self.at += 1
            factor = {CONSTANT: self.reading.options.parameter or ZERO, VARIES: ZERO}
        else:
            factor = {self.variable(): ONE}
        return {name: -value for name, value in factor.items()} if negative else factor

    def number(self, token: Token) -> mpq:
        text = token.text.replace("−", "-")
        if not text.isascii():
            text = unicodedata.normalize("NFKC", text).replace("⁄", "/")
        elif not text.isdigit() and (match := _EXPONENT.search(text)):
            self.exponents.setdefault(match[0], token)
        try:
            return self.reading.number(text)
        except InputError as error:
            raise self.error(error.cause, token) from None


def is_number(total: Sum) -> bool:
    return total.keys() <= _NUMERIC


def split(total: Sum) -> tuple[dict[str, mpq], mpq]:
    """The terms and the constant of a sum."""
    terms = dict(total)
    terms.pop(VARIES, None)
    return terms, terms.pop(CONSTANT, ZERO)
