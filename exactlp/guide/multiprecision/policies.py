"""Policy iteration: many pivots in one step, for LPs shaped like a Markov decision process.

In such an LP each row is an action, and one entry stands against all the others in it: that of the
state in which it is taken. A policy is a basis with one tight row, or bound, for each state.
Howard's step lets every state change to its most violated row at once, and stays dual feasible. In
the dual form the columns are the actions, one of which is basic for each state. A step then takes
the most improving ones, and stays feasible.

A step that breaks this promise is taken back, so a wrong idea of the shape does no harm.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from exactlp.arithmetic.extended import NEG_INF
from exactlp.arithmetic.numbers import nearest_float
from exactlp.guide.multiprecision.dictionary import LongDictionary
from exactlp.guide.multiprecision.iterate import Iterate
from exactlp.guide.multiprecision.tableau import ABOVE, BELOW
from exactlp.linalg.kernel import Array
from exactlp.linalg.matrix import Matrix
from exactlp.simplex.system import System

_NEARLY = 1 - 1e-9
_SHARE_OF_ACTIONS = 0.9  # The other lines are side conditions.
_TIE = -1e9  # The score of an action that is as good as the one that is taken.


class Actions(NamedTuple):
    """Arrays over all variables and slacks. A state counts as an action of its own: its bound."""

    states: Array
    """The state of each action, and −1 for what is none."""
    logs: Array
    """log₂ of an action's entry in its state."""
    are_rows: bool

    def best(self, scores: Array) -> Array:
        """The action with the highest score in each state that has a finite one."""
        scored = np.flatnonzero((self.states >= 0) & np.isfinite(scores))
        ranked = scored[np.argsort(self.logs[scored] - scores[scored], kind="stable")]
        return ranked[np.unique(self.states[ranked], return_index=True)[1]]

    def is_taken(self, is_basic: Array) -> Array:
        return is_basic != self.are_rows

    def switched(self, is_basic: Array, chosen: Array) -> Array:
        """The basis in which these actions are taken in their states."""
        result = np.where(np.isin(self.states, self.states[chosen]), self.are_rows, is_basic)
        result[chosen] = not self.are_rows
        return result


def iterate_policies(iterate: Iterate, dictionary: LongDictionary, actions: Actions) -> None:
    """Take Howard's steps for as long as they keep their promise and lead somewhere new."""
    iterate.is_basic = dictionary.move_to(iterate.is_basic)
    seen, (scores, at_upper, broken) = set[bytes](), _look(iterate, dictionary, actions)
    # At first a tie is enough to leave a bound, or a chain would be followed link by link.
    is_taken = actions.is_taken(iterate.is_basic)
    may_tie = is_taken[actions.states] & ~is_taken
    while iterate.places not in seen:
        seen.add(iterate.places)
        chosen = actions.best(np.where(may_tie | (scores > _TIE), scores, -math.inf))
        if not (scores[chosen] > _TIE).any():
            return
        before, allowed = (iterate.is_basic, iterate.at_upper.copy()), broken
        iterate.is_basic = dictionary.move_to(actions.switched(iterate.is_basic, chosen))
        iterate.at_upper[chosen] = at_upper[chosen]
        scores, at_upper, broken = _look(iterate, dictionary, actions)
        if broken > allowed:
            iterate.is_basic, iterate.at_upper = before
            return
        iterate.steps, may_tie = iterate.steps + len(chosen), False


def _look(
    iterate: Iterate, dictionary: LongDictionary, actions: Actions
) -> tuple[Array, Array, int]:
    """Each action's score, the bound at which it would rest, and how many promises are broken."""
    gaps, slopes = iterate.gaps(dictionary), dictionary.reduced_costs(iterate.costs)
    if actions.are_rows:
        sides = np.where(gaps.mantissas == 0, _TIE, gaps.negative_logs())
        return sides.max(axis=0), sides[ABOVE] > sides[BELOW], len(iterate.improving(slopes))
    scores = np.where(slopes.mantissas == 0, _TIE, iterate.improvements(slopes))
    return scores, iterate.at_upper, int((gaps.mantissas < 0).sum())


def find_actions(system: System) -> Actions | None:
    """The actions, if nearly all rows or nearly all columns can be taken for some."""
    A = system.problem.A
    variables, slacks = np.arange(A.width), np.arange(A.width, A.width + A.height)
    # A line is turned round if its variable or slack is bounded from above only.
    turns = np.array([-1 if end is NEG_INF else 1 for end in system.lower])
    forms = [(A, slacks, variables), (A.transposed, variables, slacks)]
    # No state is without an action, so the longer side is tried first.
    for lines, actions, states in forms if A.height >= _SHARE_OF_ACTIONS * A.width else forms[::-1]:
        found, crossing, sizes = _dominant_entries(lines, turns[actions])
        if len(found) >= max(_SHARE_OF_ACTIONS * lines.height, 1):
            owners, logs = np.full(len(turns), -1), np.zeros(len(turns))
            owners[states], owners[actions[found]] = states, states[crossing]
            logs[actions[found]] = np.log2(sizes)
            return Actions(owners, logs, are_rows=lines is A)
    return None


def _dominant_entries(A: Matrix, turns: Array) -> tuple[Array, Array, Array]:
    """The rows in which one entry is against all others and weighs as much; its column; its size.

    Of two such entries in a row, that one counts whose sign is the more usual.
    """
    lengths, codes = np.diff(A.starts), np.asarray(A.codes, int)
    rows = np.repeat(np.arange(A.height), lengths)
    signs = np.array([1 if a > 0 else -1 for a in A.numbers])[codes] * turns[rows]
    is_opposed = np.bincount(rows, signs, A.height)[rows] * signs == 2 - lengths[rows]
    if is_opposed.sum() < _SHARE_OF_ACTIONS * A.height:  # This spares most LPs the rest.
        return rows[:0], rows[:0], rows[:0]
    sizes = abs(np.array(list(map(nearest_float, A.numbers)))).clip(1e-300, 1e300)[codes]
    weights = np.bincount(rows, sizes, A.height)[rows]
    dominant = np.flatnonzero(is_opposed & (2 * sizes >= _NEARLY * weights))
    usual = 1 if signs[dominant].sum() >= 0 else -1
    ranked = dominant[np.argsort(-usual * signs[dominant], kind="stable")]
    found, firsts = np.unique(rows[ranked], return_index=True)
    return found, np.asarray(A.columns, int)[ranked[firsts]], sizes[ranked[firsts]]
