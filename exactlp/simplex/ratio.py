"""The ratio tests: given one variable of a move, find the other."""

from __future__ import annotations

from typing import NamedTuple

from exactlp.arithmetic.extended import Infinity
from exactlp.simplex.dictionary import Dictionary
from exactlp.status import Tag
from exactlp.support.gmp import mpq


class Move(NamedTuple):
    """`leaving` comes to rest at `tag`. In a bound flip it is the entering variable itself.

    `length` is how far the entering variable moves, or in a dual step the leaving one's multiplier.
    """

    entering: str
    leaving: str
    tag: Tag
    length: mpq

    def apply(self, dictionary: Dictionary) -> Dictionary:
        if self.entering == self.leaving:
            return dictionary.retagged({self.entering: self.tag})
        return dictionary.exchange(self.entering, self.leaving, self.tag)


def direction(dictionary: Dictionary, entering: str) -> int:
    """1 if raising this nonbasic variable improves the objective, −1 if lowering it does."""
    return 1 if dictionary.slopes[entering] * dictionary.sign > 0 else -1


def primal_moves(dictionary: Dictionary, entering: str, way: int) -> list[Move]:
    """A move for each bound that lies ahead as `entering` goes up (way 1) or down (way −1)."""
    system = dictionary.system
    rates, rate_scale = dictionary.edge(entering)
    values, scale = dictionary.point
    unit = mpq(way * rate_scale, scale)
    moves = []
    for name, rate in rates.items():
        lower, upper = system.bounds[name]
        is_rising = rate > 0 if way > 0 else rate < 0
        end, side = (upper, Tag.UPPER) if is_rising else (lower, Tag.LOWER)
        if not isinstance(end, Infinity):
            length = (end * scale - values.get(name, 0)) * unit / rate
            moves.append(Move(entering, name, system.tag(name, side), length))
    return moves


def dual_moves(dictionary: Dictionary, leaving: str) -> list[Move]:
    """A move for each nonbasic variable that can push `leaving` toward the bound it violates."""
    rising = dictionary.violations[leaving] > 0
    tag = dictionary.system.tag(leaving, Tag.LOWER if rising else Tag.UPPER)
    rates, rate_scale = dictionary.row(leaving)
    costs, scale = dictionary.objective_row
    unit = mpq(rate_scale, scale)
    return [
        Move(name, leaving, tag, abs(mpq(costs.get(name, 0), rate)) * unit)
        for name, rate in rates.items()
        if dictionary.can_move(name, rate if rising else -rate)
    ]


def moves_for(dictionary: Dictionary, chosen: str) -> list[Move]:
    """The primal moves of an improving variable, or the dual moves of a violating one."""
    if chosen in dictionary.tags:
        return primal_moves(dictionary, chosen, direction(dictionary, chosen))
    return dual_moves(dictionary, chosen)


def shortest(dictionary: Dictionary, moves: list[Move], thrifty: bool = False) -> Move | None:
    """The winner of a ratio test. Ties go to a bound flip, then to the first variable.

    A thrifty choice breaks ties between pivots so as to save work.
    """
    if not moves:
        return None
    least = min([move.length for move in moves])
    tied = [move for move in moves if move.length == least]
    if len(tied) == 1:
        return tied[0]
    order = dictionary.system.order
    tied.sort(key=lambda m: (not _is_flip(m), order[m.entering], order[m.leaving]))
    if thrifty and not _is_flip(tied[0]):
        return _thriftiest(dictionary, tied)
    return tied[0]


def _is_flip(move: Move) -> bool:
    return move.entering == move.leaving


def _thriftiest(dictionary: Dictionary, tied: list[Move]) -> Move:
    """The pivot with the least fill; but first, one in which a fixed variable leaves for good."""
    is_dual = tied[0].leaving == tied[1].leaving
    if is_dual:
        return min(tied, key=lambda move: dictionary.density(move.entering))
    fixed = [move for move in tied if move.tag is Tag.FIXED]
    return min(fixed or tied, key=lambda move: dictionary.density(move.leaving))
