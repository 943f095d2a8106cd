"""What a sentence quotes from the steps around it: a number, a list, a row or an objective."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import pairwise, takewhile

from exactlp.arithmetic.big_m import Cost
from exactlp.arithmetic.numbers import ZERO
from exactlp.errors import InputError
from exactlp.formats.textbook import CONSTANT, Token
from exactlp.support.gmp import mpq
from exactlp.textbook.verifying.faults import Finding, WrongNumber
from exactlp.textbook.verifying.reading import Notation, cells_of
from exactlp.textbook.verifying.rounding import rounds_to
from exactlp.textbook.verifying.sentences import wording
from exactlp.textbook.verifying.sentences.formulas import COMPARISONS, ChainParser, Formula
from exactlp.textbook.verifying.sentences.lists import is_listed, is_part_of_row
from exactlp.textbook.verifying.sentences.place import Place

_APPROXIMATION = re.compile(
    r"(?P<exact>[-−]?[0-9]+ ?[/÷] ?[0-9]+|[^\W\d][\w']*)\*? *(?P<sign>[≈≃=]) *[$€£]?"
    r"(?P<near>[-−]?[0-9]+[.,](?P<places>[0-9]{1,30}))(?P<dots>\.{2,}|…)?"
)


class Quotations:
    """`count` is the number of steps."""

    def __init__(self, notation: Notation, parser: ChainParser, count: int) -> None:
        self._notation, self._parser, self._count = notation, parser, count

    def is_about_an_objective(self, formula: Formula, place: Place) -> bool:
        """Whether it states one, as `w = a1 + a2` and `max -x0` do, or quotes a number with M."""
        sides = _sides(formula.tokens)
        subject = {token.text for token in sides[0] if token.word}
        if sides[1:] and len(subject) <= 1 and subject.isdisjoint(place.around[-1].setup.names):
            del sides[0]
        elif sides[1:]:
            return False
        try:
            functions = [self._notation.sum(side) for side in sides if side]
        except InputError:
            return False
        if len(functions) != len(sides):
            return False
        if all(list(function) == [CONSTANT] for function in functions):
            (number, *others), has_m = functions, self._notation.has_m(formula.tokens)
            is_true = all(other == number for other in others)
            return has_m and is_true and place.has(number[CONSTANT])
        for function in functions:
            function[CONSTANT] = -function.get(CONSTANT, ZERO)
        return any(stage.is_objective(functions) for stage in place.around)

    def without_approximations(self, clause: str, place: Place) -> str:
        """`10/3 ≈ 3.33` and `10/3 = 3.33…` as `10/3`. A wrong one becomes a false equation."""

        def exact(match: re.Match[str]) -> str:
            if match["sign"] == "=" and not match["dots"]:
                return match[0]
            name, near = match["exact"], self._notation.number(match["near"].replace(",", "."))
            values = [stage.values.get(self._notation.spelled(name)) for stage in place.around]
            places = len(match["places"]) - bool(match["dots"])  # Those may be cut off.
            for true in self._notation.number(name), *values:
                if true is not None and near is not None and rounds_to(true, near, places):
                    return f"{name} = {true}"
            return f"{name} = {match['near']}"

        return _APPROXIMATION.sub(exact, clause)

    def has_entry(self, formula: Formula, place: Place) -> bool:
        """Whether its first side, as the −3 of `−3 < 0`, may be an entry of a step nearby."""
        side = takewhile(lambda token: token.kind not in COMPARISONS, formula.tokens)
        value = self._notation.number(" ".join(token.text for token in side))
        return value is None or place.has(value)

    def is_row(self, clause: str, place: Place) -> bool:
        """Whether a line of numbers repeats a row nearby or, after its label, a part of one."""
        cells = cells_of(clause, (), self._notation).cells
        is_claim = any(cell.is_remark or (cell.name and cell.value is not None) for cell in cells)
        if is_claim or re.search("[<>≤≥]", clause):
            return False
        numbers = [cell.value for cell in cells if cell.value is not None]
        labels = [cell.name for cell in cells if cell.name]
        return len(labels) < 4 and any(
            is_part_of_row(numbers, labels, stage) for stage in place.around
        )

    def is_list(self, numbers: Sequence[Cost], place: Place) -> bool:
        return any(is_listed(numbers, stage) for stage in place.around)

    def is_named_number(self, name: str, value: mpq, place: Place, is_closing: bool) -> bool:
        """Whether a symbol may stand for this number. At the end, it is an optimum or a price."""
        last = place.around[-1]
        if not is_closing:
            is_index = value.denominator == 1 and 0 < value <= len(last.setup.names)
            return place.has(value) or (is_index and name.isalpha() and name in "ijklrst")
        prices = dict(enumerate(last.prices, 1))
        index = re.sub(r"\D", "", name)[:9]
        return abs(value) in (abs(last.values[last.goal]), prices.get(int(index or 0)))

    def described_number(
        self, formula: Formula, place: Place, is_closing: bool
    ) -> list[Finding] | None:
        """A number that is set equal to words. At the end it might be an answer, unless it is 0."""
        is_zero = [token.text for token in formula.tokens] == ["0"]
        is_quoted = is_zero or (not is_closing and self.has_entry(formula, place))
        return None if is_quoted else [place.unread()]

    def lone_number(
        self, formula: Formula, earlier: list[Formula], place: Place, is_closing: bool
    ) -> list[Finding] | None:
        """A number in a sentence must be a label, the pivot, a ratio, or one of the step's."""
        continues = bool(earlier) and earlier[-1].is_number and formula.before in ([], ["and"])
        head = next((f for f in reversed(earlier) if f.before not in ([], ["and"])), formula)
        subject = head if continues else formula
        is_numbering = not earlier and not formula.before and formula.is_number
        chain = self._parser.chain(formula, {})
        if chain is None or wording.is_label(subject) or is_numbering:
            return None
        value = chain.sides[0][0][CONSTANT]
        pivots = [stage.pivot for stage in place.passed[-2:] if stage.pivot]
        if pivots and wording.is_pivot(formula):
            is_true = any(abs(value) in pivot for pivot in pivots)
            return [] if is_true else [WrongNumber(place.line, "the pivot", value, pivots[-1][0])]
        if not {"ratio", "ratios"}.isdisjoint(subject.before):
            is_least = not {"minimum", "min", "smallest", "least"}.isdisjoint(subject.before)
            ratios = [stage.ratios(place.around[-1], is_least) for stage in place.passed[-1:]]
            sizes = {abs(ratio) for some in ratios for ratio in some}
            return [] if abs(value) in sizes else [place.unread()]
        is_heading = not continues and wording.is_count(formula, self._count + 5)
        places = self._notation.decimals(place.sentence.text).get(abs(value))
        if place.has(value, places) and formula.before[-1:] == ["entry"]:
            return []
        if is_closing:
            last = place.around[-1]
            is_zero = not value and not wording.is_objective_value(formula)
            return [] if is_zero or value == last.values[last.goal] else [place.unread()]
        return None if is_heading or place.has(value, places) else [place.unread()]


def _sides(tokens: list[Token]) -> list[list[Token]]:
    ends = [-1, *(i for i, token in enumerate(tokens) if token.kind == "="), len(tokens)]
    return [tokens[start + 1 : end] for start, end in pairwise(ends)]
