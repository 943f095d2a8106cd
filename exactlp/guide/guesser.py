"""What the exact side asks of a guesser. Nothing that a guesser says is trusted."""

from __future__ import annotations

from collections.abc import Callable
from typing import Literal, NamedTuple, Protocol

from exactlp.linalg.vector import Dense
from exactlp.simplex.dictionary import Dictionary

Belief = Literal["optimal", "infeasible", "unbounded", "unknown"]
Job = Callable[[], object]


class Solution(NamedTuple):
    """The values of the variables at a basis, and the multipliers of the rows."""

    x: Dense
    y: Dense


class Guess(NamedTuple):
    """A belief, and the place of each variable and then each row, if there is a basis."""

    belief: Belief
    places: bytes | None
    culprit: int | None = None
    """The variable whose row in that basis shows infeasibility, or whose edge has no end."""
    solution: Solution | None = None
    """If the guesser has come by it, the basis need not be evaluated."""


class Guesser(Protocol):
    """Inexact arithmetic at work on one problem."""

    def guess(self, start: bytes | None, meanwhile: Job | None = None) -> Guess:
        """A basis, found from this one or from scratch.

        A guesser that works in another thread calls `meanwhile` in this one.
        """

    def improve(self, dictionary: Dictionary, bounded: bool) -> Guess:
        """A better basis than that of an exact dictionary, or none if the guesser gives up.

        `bounded` says that the problem is known to have an optimum.
        """
