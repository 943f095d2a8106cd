"""The pivots that the user has asked for, which a run takes before its rule goes on."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterable
from typing import TypeAlias, TypeVar

from exactlp.errors import InputError
from exactlp.simplex.dictionary import Dictionary

Pivot: TypeAlias = str | tuple[str | None, str | None]
"""(entering, leaving), or "entering:leaving". The ratio test supplies what is left out."""
_Choice = TypeVar("_Choice")


class Script:
    """One run's way through the pivots."""

    def __init__(self, pivots: Iterable[Pivot]) -> None:
        self._waiting = deque(enumerate(map(_pair, pivots), 1))
        self.stuck: Dictionary | None = None
        """The dictionary at which an illegal pivot has stopped the run."""
        self.unanswered = 0
        """How often the run has asked for a move and got none."""
        self.waits_at_optimum = False
        """Whether the next pivot is meant for after a cut, and not for another optimal basis."""

    def take(
        self, judge: Callable[[Dictionary, str | None, str | None], _Choice], dictionary: Dictionary
    ) -> _Choice | None:
        """What the judge makes of the next pair, or None if the user has no more.

        A judge takes the dictionary and the pair, and raises an `InputError` if that is illegal.
        """
        if not self._waiting or (self.waits_at_optimum and dictionary.is_optimal):
            self.unanswered += 1
            return None
        number, (entering, leaving) = self._waiting.popleft()
        try:
            return judge(dictionary, entering, leaving)
        except InputError as error:
            self.stuck = dictionary
            raise InputError(f"pivot {number} is illegal: {error.cause}") from None

    def finish(self) -> None:
        if self._waiting:
            raise InputError(f"pivot {self._waiting[0][0]} comes after the end of the run")


def _pair(pivot: Pivot) -> tuple[str | None, str | None]:
    if isinstance(pivot, str):
        first, _, second = pivot.partition(":")
        pivot = first, second
    entering, leaving = pivot
    return entering or None, leaving or None
