"""Pivot rules. A rule picks one of the candidates, which come in the order of the variables.

In a primal step the candidates are the improving nonbasic variables, and the choice enters.
In a dual step they are the basic variables out of bounds, and the choice leaves.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence

from exactlp.arithmetic.extended import INF
from exactlp.errors import InputError, quote
from exactlp.linalg.vector import Numerator, dot
from exactlp.simplex.dictionary import Dictionary
from exactlp.simplex.ratio import moves_for
from exactlp.support.gmp import mpq
from exactlp.support.watch import checkpoint

Rule = Callable[[Dictionary, Sequence[str]], str]


def largest(dictionary: Dictionary, candidates: Sequence[str]) -> str:
    """The largest objective coefficient or, in the dual, the largest violation."""
    return max(candidates, key=lambda name: _slope(dictionary, name))


def bland(dictionary: Dictionary, candidates: Sequence[str]) -> str:  # noqa: ARG001
    """The first candidate. This rule never cycles."""
    return candidates[0]


def greatest(dictionary: Dictionary, candidates: Sequence[str]) -> str:
    """The candidate whose whole step changes the objective most."""

    def gain(name: str) -> Numerator:
        checkpoint()
        lengths = [move.length for move in moves_for(dictionary, name)]
        return _slope(dictionary, name) * min(lengths) if lengths else INF

    return max(candidates, key=gain)


def steepest(dictionary: Dictionary, candidates: Sequence[str]) -> str:
    """The greatest change of the objective per unit of distance along the edge."""

    def squared_gradient(name: str) -> Numerator:
        checkpoint()
        tops, scale = dictionary.column(name) if name in dictionary.tags else dictionary.row(name)
        slope = _slope(dictionary, name)
        return slope * slope * mpq(scale**2, scale**2 + dot(tops, tops))

    return candidates[0] if len(candidates) == 1 else max(candidates, key=squared_gradient)


def _slope(dictionary: Dictionary, name: str) -> Numerator:
    """The rate of improvement, up to a factor that all candidates share."""
    if name in dictionary.tags:
        return abs(dictionary.slopes[name])
    return abs(dictionary.violations[name])


RULES: dict[str, Rule] = {rule.__name__: rule for rule in (largest, bland, greatest, steepest)}


def find_rule(rule: str | Rule) -> Rule:
    """A rule by its name, or the caller's own."""
    if callable(rule):
        return rule
    if rule not in RULES:
        raise InputError(f"no pivot rule is called {quote(str(rule))}; try {', '.join(RULES)}")
    return RULES[rule]
