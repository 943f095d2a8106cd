"""Judging one formula of a sentence, by what kind of thing it asserts."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import takewhile

from exactlp.formats.textbook import CONSTANT, NO_TOKEN, Token, is_number
from exactlp.support.gmp import mpq
from exactlp.textbook.verifying.faults import Finding
from exactlp.textbook.verifying.reading import Notation
from exactlp.textbook.verifying.sentences import wording
from exactlp.textbook.verifying.sentences.formulas import Chain, ChainParser, Formula
from exactlp.textbook.verifying.sentences.place import Place
from exactlp.textbook.verifying.sentences.quotations import Quotations
from exactlp.textbook.verifying.sentences.relations import HOLDS, chain_faults, is_true_arithmetic
from exactlp.textbook.verifying.sentences.stage import Stage
from exactlp.textbook.verifying.sentences.symbols import is_symbolic, without_symbols


class Mathematics:
    def __init__(self, notation: Notation, stages: Sequence[Stage]) -> None:
        self._notation, self._stages = notation, stages
        self._parser = ChainParser(notation.lines, notation.reading)
        self.quotations = Quotations(notation, self._parser, len(stages))
        self.objectives: dict[int, bool] = {}
        """The line of each step whose objective a sentence gives over its nonbasic variables,
        and whether that is the problem's own."""

    def faults(
        self,
        formula: Formula,
        earlier: list[Formula],
        place: Place,
        is_closing: bool,
        values: list[tuple[str, mpq]],
    ) -> list[Finding] | None:
        """The faults of a formula, or None if it asserts nothing. Each `x = 3` goes to `values`."""
        stage = place.around[-1]
        is_extreme = not is_closing and wording.is_extreme(formula)
        is_of_objective = wording.is_objective_value(formula) and not is_extreme
        is_worded = formula.tokens[0].kind == "=" and formula.before and formula.tokens[1:]
        if is_worded and not is_of_objective:  # As in `the pivot = 2`.
            formula = formula._replace(tokens=formula.tokens[1:])
            if formula.before[-1] == "entry" and not self.quotations.has_entry(formula, place):
                return [place.unread()]
        if formula.tokens[-1].kind == "=" and formula.after.isalpha():  # As in `3 = the largest`.
            formula = formula._replace(tokens=formula.tokens[:-1])
            if formula.is_number:
                return self.quotations.described_number(formula, place, is_closing)
        if not formula.is_claim and not formula.is_number:
            return None
        if formula.is_number and not is_of_objective:
            return self.quotations.lone_number(formula, earlier, place, is_closing)
        known = {*stage.names, self._notation.big_m}
        if _is_sign(formula, known) and not is_of_objective:  # As in `all costs are <= 0`.
            return None
        if self.quotations.is_about_an_objective(formula, place):
            self._define(formula, place)
            self._note_objective(formula, place)
            return []
        bare = without_symbols(formula, known, stage.setup.names)
        if not bare.tokens:
            return None
        if self._notation.has_m(bare.tokens):
            return [] if self._holds_for_big_m(bare) else [place.unread()]
        chain = self._parser.chain(_completed(bare, stage), stage.vectors)
        if chain is None:
            return [place.unread()]
        if bare.tokens[0] != formula.tokens[0]:
            name = "".join(token.text for token in formula.tokens[:1])
            if not self._is_quoted(name, chain, place, is_closing):
                return [place.unread()]
        elif not chain.relations:
            chain = _as_statement(chain, formula, stage)
            if not chain.relations:
                return [] if self._is_quoted("", chain, place, is_closing) else [place.unread()]
        faults = chain_faults(chain, formula, earlier, place, values)
        if not faults and set(chain.relations) == {"="}:
            self._note_objective(formula, place)
        return faults

    def _is_quoted(self, name: str, chain: Chain, place: Place, is_closing: bool) -> bool:
        """Whether the first side of a chain is a number or a list that this name may stand for."""
        if not all(map(is_number, chain.sides[0])):
            return False
        numbers = [total[CONSTANT] for total in chain.sides[0]]
        if numbers[1:]:
            return self.quotations.is_list(numbers, place)
        return self.quotations.is_named_number(name, numbers[0], place, is_closing)

    def _holds_for_big_m(self, formula: Formula) -> bool:
        """Two functions that are linear in M agree everywhere if they do at two values of it."""
        digits = 2 * sum(len(token.text) for token in formula.tokens)
        for value in f"1{'0' * digits}", f"2{'0' * digits}":
            tokens = list(self._notation.with_m_as(value, formula.tokens))
            chain = self._parser.chain(formula._replace(tokens=tokens), {})
            if chain is None or not is_true_arithmetic(chain):
                return False
        return True

    def _note_objective(self, formula: Formula, place: Place) -> None:
        """A true equation may supply the objective that a step lacks."""
        named = [token.text for token in formula.tokens if token.word]
        for stage in place.passed[-1:]:
            variables = [t.text for t in _last_side(formula) if t.text in stage.setup.names]
            variables = variables or [name for name in named if name in stage.setup.names]
            is_of_objective = bool(named) and named[0] not in stage.setup.names
            if is_of_objective and variables and stage.is_priced_out(variables):
                line = stage.written.line
                is_own = stage.names_own_objective(named[0])
                self.objectives[line] = self.objectives.get(line, False) or is_own

    def _define(self, formula: Formula, place: Place) -> None:
        """After `w = -z`, the writer may go on with that name."""
        name, sign, *_ = *formula.tokens, NO_TOKEN
        if sign.kind == "=" and name.word:
            function = self._notation.sum(_last_side(formula))
            for stage in self._stages[max(len(place.passed) - 1, 0) :]:
                stage.define(name.text, function)


def _last_side(formula: Formula) -> list[Token]:
    return list(takewhile(lambda token: token.kind != "=", reversed(formula.tokens)))[::-1]


def _is_sign(formula: Formula, known: set[str]) -> bool:
    """Whether it only says of words or symbols, as of `all costs` or x_j, how they compare to 0."""
    *subject, relation, zero = [NO_TOKEN, NO_TOKEN, *formula.tokens]
    is_of_symbols = not subject[2:] or (is_symbolic(subject[2:], known) and relation.kind != "=")
    return is_of_symbols and relation.kind in HOLDS and zero.text == "0"


def _completed(formula: Formula, stage: Stage) -> Formula:
    """In `the optimal value = 7`, words stand for the objective."""
    first = formula.tokens[0]
    if first.kind != "=" or not wording.is_objective_value(formula):
        return formula
    return formula._replace(tokens=[first._replace(kind="name", text=stage.goal), *formula.tokens])


def _as_statement(chain: Chain, formula: Formula, stage: Stage) -> Chain:
    """`The optimum is 7` and `at (3, 1)` as equations."""
    (side,) = chain.sides
    names = []
    if len(side) == 1 and wording.is_objective_value(formula):
        names = [stage.goal]
    elif len(side) > 1:
        names = next((vector for vector in stage.vectors[""] if len(vector) == len(side)), [])
    if not names or not all(map(is_number, side)):
        return chain
    return Chain([[{name: mpq(1)} for name in names], side], ["="])
