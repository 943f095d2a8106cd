"""Converting a tuple item by item, where a related problem has converted its beginning."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, TypeAlias

Conversion: TypeAlias = tuple[tuple[Any, ...], list[Any]]
"""Some items, and what they were converted to."""


def converted(
    items: tuple[Any, ...], convert: Callable[[Sequence[Any]], list[Any]], known: Conversion | None
) -> list[Any]:
    """convert(items), with what is known taken over.

    >>> converted((1, 2, 3), lambda items: [-item for item in items], known=((1, 2), [-1, -2]))
    [-1, -2, -3]
    """
    if known is None or items[: len(known[0])] != known[0]:
        return convert(items)
    return known[1] + convert(items[len(known[0]) :])
