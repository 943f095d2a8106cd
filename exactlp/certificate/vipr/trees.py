"""The trees of an integer program's certificate, as VIPR's derivations.

A split is two assumptions, and one step that discharges both. A leaf is a linear combination.
Each node derives the best bound that it can, and only the root's is rounded.
"""

from __future__ import annotations

from collections.abc import Generator, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple, cast

from exactlp import checker
from exactlp.arithmetic.numbers import ONE, ZERO, floor_to
from exactlp.certificate.certificate import Certificate
from exactlp.certificate.handover import to_model
from exactlp.certificate.vipr.model import ViprModel
from exactlp.model.problem import Problem
from exactlp.support.gmp import mpq
from exactlp.support.watch import checkpoint

_End = tuple[str, int, bool]
"""A kind, a position, and whether this is the upper bound."""


class _Fact(NamedTuple):
    """The constraint with this number bounds something by `limit`, or else is a contradiction."""

    number: int
    limit: mpq | None


class _Goal(NamedTuple):
    """sign·form is to be bounded from above. `text` is the form in VIPR's notation."""

    sign: int
    form: checker.Vector
    text: str


@dataclass
class _OpenSplit:
    upper: _End
    lower: _End
    assumptions: tuple[_Fact, _Fact]
    before: dict[_End, _Fact | None]
    first: _Fact | None = None


class Derivations:
    """`problem` is the certificate's, perhaps with a last variable that carries the constant."""

    def __init__(
        self,
        model: ViprModel,
        problem: Problem,
        certificate: Certificate,
        branching: checker.Branching,
    ) -> None:
        self._certificate, self._branching = certificate, branching
        self._model = checker.with_forms(to_model(problem), branching.forms)
        self._count = len(model)
        boxes = {"variable": problem.bounds, "row": problem.sides}
        self._facts: dict[_End, _Fact | None] = {
            (side.kind, boxes[side.kind].position(side.name), side.is_upper): _Fact(
                number, model.limits[side]
            )
            for side, number in model.numbers.items()
        }

    def text(self) -> Iterator[str]:
        branching = self._branching
        trees = [*(lemma.tree for lemma in branching.lemmas), branching.tree]
        # A tree with k splits has 2k + 1 nodes. They take 4k + 1 derivations, and its end takes 2.
        yield f"DER {sum(2 * len(tree) + 1 for tree in trees)}\n"
        for lemma in branching.lemmas:
            is_upper, form = lemma.side == "upper", checker.form_of(self._model, lemma.of)
            goal = _Goal(1 if is_upper else -1, form, _sparse(form))
            root = yield from self._tree(lemma.tree, goal)
            yield from self._conclude(root, goal, lemma.step, lemma.limit, ZERO)
            self._facts[self._end(lemma.of, is_upper)] = _Fact(self._count - 1, lemma.limit)
        problem, value = self._certificate.problem, self._certificate.objective
        if value is None:
            goal, value, constant = _Goal(1, self._model.c.times(0), "0"), -ONE, ZERO
        else:
            goal, constant = _Goal(problem.sign, self._model.c, "OBJ"), problem.constant
        root = yield from self._tree(branching.tree, goal)
        yield from self._conclude(root, goal, branching.step, value, constant)

    def _tree(self, tree: Sequence[str], goal: _Goal) -> Generator[str, None, _Fact]:
        splits: list[_OpenSplit] = []
        for text in tree:
            checkpoint()
            node = checker.read_node(text, len(self._model.rows.names))
            if isinstance(node, checker.Split):
                splits.append((yield from self._assume(node)))
                continue
            fact = yield from self._leaf(node, goal)
            while splits and splits[-1].first is not None:
                fact = yield from self._discharge(splits.pop(), fact, goal)
            if splits:
                split = splits[-1]
                split.first = fact
                self._facts |= split.before | {split.lower: split.assumptions[1]}
        return fact

    def _assume(self, node: checker.Split) -> Generator[str, None, _OpenSplit]:
        """Make both assumptions, and enter the first branch."""
        form = _sparse(checker.form_of(self._model, node.of))
        upper, lower = self._end(node.of, True), self._end(node.of, False)
        below, above = _Fact(self._count, mpq(node.at)), _Fact(self._count + 1, mpq(node.at + 1))
        yield self._line(f"L {below.limit} {form}", "asm")
        yield self._line(f"G {above.limit} {form}", "asm")
        before = {end: self._facts.get(end) for end in (upper, lower)}
        self._facts[upper] = below
        return _OpenSplit(upper, lower, (below, above), before)

    def _discharge(
        self, split: _OpenSplit, second: _Fact, goal: _Goal
    ) -> Generator[str, None, _Fact]:
        self._facts |= split.before
        facts = cast(_Fact, split.first), second
        limit = max((fact.limit for fact in facts if fact.limit is not None), default=None)
        pairs = zip(facts, split.assumptions, strict=True)
        reason = " ".join(f"{fact.number} {assumed.number}" for fact, assumed in pairs)
        yield self._line(_statement(goal, limit), f"uns {reason}")
        return _Fact(self._count - 1, limit)

    def _leaf(
        self, leaf: checker.Leaf | checker.Crossed, goal: _Goal
    ) -> Generator[str, None, _Fact]:
        if isinstance(leaf, checker.Crossed):
            weights = {self._end(leaf.of, True): ONE, self._end(leaf.of, False): -ONE}
        else:
            form = goal.form.times(goal.sign if leaf.claim == "bound" else 0)
            rest = form.minus(self._model.A.transposed_times(leaf.y))
            weights = {
                (kind, k, vector.tops[k] > 0): mpq(vector.tops[k], vector.bottom)
                for kind, vector in (("row", leaf.y), ("variable", rest))
                for k in vector.support()
            }
        terms = [(cast(_Fact, self._facts[end]), weight) for end, weight in weights.items()]
        total = sum((cast(mpq, fact.limit) * weight for fact, weight in terms), ZERO)
        if isinstance(leaf, checker.Leaf) and leaf.claim == "bound":
            multipliers = {fact.number: goal.sign * weight for fact, weight in terms}
            yield self._line(_statement(goal, total), _combination("lin", multipliers))
            return _Fact(self._count - 1, total)
        multipliers = {fact.number: weight for fact, weight in terms}
        yield self._line(_statement(goal, None), _combination("lin", multipliers))
        return _Fact(self._count - 1, None)

    def _conclude(
        self, root: _Fact, goal: _Goal, step: mpq, limit: mpq, constant: mpq
    ) -> Iterator[str]:
        """From the root's bound to the claim, in two derivations. A constant is not rounded."""
        claim = _statement(goal, goal.sign * limit)
        if not step or root.limit is None:
            yield self._line(claim, _combination("lin", {root.number: ONE}))
            yield self._line(claim, _combination("lin", {self._count - 1: ONE}))
            return
        tops, one = list(goal.form.tops), {}
        if constant:
            tops[-1] = 0
            one[cast(_Fact, self._facts["variable", len(tops) - 1, True]).number] = constant
        whole = checker.Vector(tops, goal.form.bottom * step)
        rounded = floor_to(root.limit - goal.sign * constant, step) / step
        multipliers = {root.number: 1 / step} | {k: -weight / step for k, weight in one.items()}
        statement = _statement(_Goal(goal.sign, whole, _sparse(whole)), rounded)
        yield self._line(statement, _combination("rnd", multipliers))
        yield self._line(claim, _combination("lin", {self._count - 1: step} | one))

    def _end(self, of: str, is_upper: bool) -> _End:
        bounds, k = checker.locate(self._model, of)
        return bounds.kind, k, is_upper

    def _line(self, statement: str, reason: str) -> str:
        self._count += 1
        return f"d{self._count - 1} {statement} {{ {reason} }} -1\n"


def _statement(goal: _Goal, limit: mpq | None) -> str:
    if limit is None:
        return "L -1 0"
    return f"{'L' if goal.sign > 0 else 'G'} {goal.sign * limit} {goal.text}"


def _combination(kind: str, multipliers: dict[int, mpq]) -> str:
    pairs = [f"{number} {weight}" for number, weight in multipliers.items()]
    return " ".join([kind, str(len(pairs)), *pairs])


def _sparse(form: checker.Vector) -> str:
    pairs = [f"{j} {mpq(form.tops[j]) / form.bottom}" for j in form.support()]
    return " ".join([str(len(pairs)), *pairs])
