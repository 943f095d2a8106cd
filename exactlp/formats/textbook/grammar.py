"""The grammar of the objective's sum, and of the statements around it."""

from __future__ import annotations

from exactlp.arithmetic.extended import INF, NEG_INF, Extended
from exactlp.arithmetic.numbers import ONE
from exactlp.errors import quote
from exactlp.formats.textbook.asides import Aside
from exactlp.formats.textbook.chains import Chain, Side, is_constant
from exactlp.formats.textbook.declarations import SEPARATORS, Declarations
from exactlp.formats.textbook.lines import HEADINGS
from exactlp.formats.textbook.objective import TypedObjective
from exactlp.formats.textbook.sums import split
from exactlp.formats.textbook.tokens import RELATIONS, Line, Token
from exactlp.formats.textbook.vocabulary import DOMAINS, WHOLE, meaning_of
from exactlp.formats.textbook.words import is_wordlike
from exactlp.model.problem import Row
from exactlp.support.gmp import mpq

_UNITS = ("h", "g", "k")


class Grammar(Declarations):
    _in_bounds = False

    def objective(self, objective: TypedObjective) -> None:
        self.draft.sense = "max" if objective.sense.kind == "max" else "min"
        self.draft.objective_name = objective.name
        self.start(objective.sum)
        total = self.sum()
        self.take(",", ".")
        if self.next.kind != "end":
            raise self.expected("+, - or `subject to`")
        self.draft.costs, self.draft.constant = split(total)

    def statements(self, tokens: Line) -> None:
        self.start(tokens)
        while self.next.kind != "end":
            self._statement()

    def _statement(self) -> None:
        token = self.next
        if self.take(",", ";", ".", "and"):
            self.take(":")
        elif token.word in HEADINGS or token.kind == "st":
            self._heading()
        elif self.take("variables"):
            self.order()
        elif self.take("others"):
            self.others(token)
        elif token.kind in DOMAINS:
            self.leading_domains()
        else:
            self._relation()

    def _heading(self) -> None:
        if self.next.word == "end":
            self.draft.has_end = True
        else:
            self._in_bounds = self.next.kind != "st"
        self.at += 1
        self.take(":")

    def _relation(self) -> None:
        label = self._label()
        if label and self.next.kind in ("end", "st", *DOMAINS):  # It is a heading.
            return
        chain = self._chain()
        if chain.alone and not chain.relations and self.next.kind in DOMAINS:
            self._declaration(chain)
            return
        if not chain.relations or self.next.text in ("<", ">"):
            raise self.expected("+, - or a relation")
        row = chain.constraint(self)
        self.mention(chain.alone if chain.is_bare else [], chain.start)
        if self.next.kind in DOMAINS:
            self.trailing_domains()
        self._enter(label, chain, *row)
        if self.next.kind not in (*SEPARATORS, "st"):
            raise self.expected("the end of the constraint")

    def _declaration(self, chain: Chain) -> None:
        """As in `x, y integer`, which may go on with `>= 0`."""
        self.domains(chain.alone)
        if relation := self.take(*RELATIONS):
            chain = chain._replace(sides=[*chain.sides, self.side()], relations=[relation.kind])
            self._enter("", chain, *chain.constraint(self))

    def _chain(self) -> Chain:
        start = self.next
        sides: list[Side] = []
        relations: list[str] = []
        alone: list[str] = []
        while True:
            if self.is_bare_at(self.at) and all(map(is_constant, sides)):
                alone = self.variables((",",) if sides else (",", ";", "and"))
                sides.append({alone[0]: ONE})
            else:
                at = self.at
                sides.append(self.side())
                if relations:
                    self._refuse_run_on(at)
            if not (relation := self.take(*RELATIONS)):
                return Chain(start, sides, relations, alone)
            relations.append(relation.kind)

    def _refuse_run_on(self, start: int) -> None:
        """After a relation, `4 x` may be a product; or a side, and the start of something else."""
        if self.tokens[start].text == "0" and self.tokens[start + 1].kind == "(":
            raise self.error("if this is a remark, put # before it", self.tokens[start + 1])
        before, name, after = self.tokens[self.at - 2 : self.at + 1]
        if self.at - start < 2 or name.kind != "name":
            return
        gap = self.original.gap(name) if before.line == name.line else 0
        if before.kind == "number" and (gap > 1 or (gap and after.kind == ",")):
            raise self.error("put a comma before the next constraint, or * in a product", name)
        if before.kind == "number":  # As in `<= 40 t`, or `<= 40kg`.
            is_doubtful = gap > 0 or is_wordlike(name) or name.text in _UNITS
        else:  # As in `<= 40 - wood`.
            is_inequality = self.tokens[start - 1].kind != "="
            is_doubtful = before.kind == "-" and gap > 0 and is_wordlike(name) and is_inequality
        if is_doubtful and self.names.get(name.text) == name:
            self.draft.units[name.text] = name

    def _enter(
        self, label: str, chain: Chain, lower: Extended, terms: dict[str, mpq], upper: Extended
    ) -> None:
        """A constraint is a bound if it is bare, and is a sign, has two limits, or is so headed."""
        is_list = len(chain.alone) > 1
        is_bare = chain.is_bare and (is_list or not label)
        if is_list and not is_bare:
            raise self.error("a list of variables takes only numbers around it", chain.start)
        is_sign = 0 in (lower, upper) and not chain.varies
        if self.words.dialect and upper is not INF:  # There, `x <= 0` lifts no bound.
            is_sign = False
        if is_bare and (is_sign or len(chain.sides) == 3 or self._in_bounds):
            for name in chain.alone:
                self.draft.bound(name, lower, upper, chain.start, chain.varies)
            if lower is NEG_INF and len(chain.sides) == 3:
                self.draft.unlimited.update(chain.alone)
        elif self._in_bounds:
            raise self.error(
                "under `bounds`, a bare variable is compared with numbers", chain.start
            )
        elif is_list:
            self.draft.rows += [Row("", lower, upper, {name: ONE}) for name in chain.alone]
        else:
            self.draft.rows.append(Row(label, lower, upper, terms))

    def _label(self) -> str:
        token = self.next
        if self.tokens[self.at + 1].kind != ":":
            return ""
        label = token.text if self.take("number", "label") else self.name()
        self.at += 1
        if label in self.draft.labels:
            raise self.error(f"two rows are named {quote(label)}", token)
        self.draft.labels.add(label)
        if token.kind != "quoted" and (" " in label or meaning_of(label)):
            self._doubt_label(token)
        return label

    def _doubt_label(self, label: Token) -> None:
        words = Aside("phrase", [label])
        if " " in label.text and (word := words.word_meaning("choice")):
            raise self.error(f"{quote(word)} has no place in a linear program", label)
        if words.word_meaning(*WHOLE, "answer"):
            self.original.warn("label", f"{quote(label.text)} is read as the name of a row", label)
