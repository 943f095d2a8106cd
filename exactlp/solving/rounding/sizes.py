"""The size of a number, to which every tolerance is relative."""

from __future__ import annotations

from exactlp.arithmetic.extended import Extended, Infinity
from exactlp.arithmetic.numbers import ONE
from exactlp.model.box import Box
from exactlp.support.gmp import mpq


def size(*numbers: Extended) -> mpq:
    """What a tolerance is relative to: the largest finite magnitude, or 1."""
    return max([ONE, *(abs(n) for n in numbers if not isinstance(n, Infinity))])


def widened(box: Box, share: mpq) -> Box:
    """Each finite end moved outward by this share of its size."""
    lower = tuple(end - share * size(end) for end in box.lower)
    upper = tuple(end + share * size(end) for end in box.upper)
    return Box(box.kind, box.names, lower, upper)
