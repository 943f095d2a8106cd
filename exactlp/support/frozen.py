"""A dict and a set that cannot be changed, for whatever a problem or an answer hands out."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any, NoReturn, TypeVar

Key = TypeVar("Key")
Value = TypeVar("Value")


class FrozenDict(dict[Key, Value]):
    """It prints, compares and serialises as a dict does. Any copy of it is an ordinary dict.

    >>> values = FrozenDict(x=1)
    >>> values["x"] = 2
    Traceback (most recent call last):
    TypeError: this dict is read-only; change a copy of it, made by dict(...)
    """

    __slots__ = ()

    def _refuse(self, *_: Any, **__: Any) -> NoReturn:
        raise TypeError("this dict is read-only; change a copy of it, made by dict(...)")

    __setitem__ = __delitem__ = clear = pop = popitem = setdefault = update = _refuse

    def __ior__(self, other: Any) -> dict[Key, Value]:  # type: ignore[override,misc]
        """`values |= more` rebinds the name to a changed copy, as it does for a frozenset."""
        return {**self, **dict(other)}

    def __copy__(self) -> dict[Key, Value]:
        return dict(self)

    def __deepcopy__(self, _memo: Any) -> dict[Key, Value]:
        return dict(self)  # Its keys and values are immutable.

    def __reduce__(self) -> tuple[Any, ...]:
        return FrozenDict, (dict(self),)


class Names(frozenset[str]):
    """A set that keeps the order of its names, so that it prints the same on every run.

    >>> Names(["y", "x"]), Names(["y", "x"]) == {"x", "y"}
    ({'y', 'x'}, True)
    """

    _order: tuple[str, ...]

    def __new__(cls, names: Iterable[str] = ()) -> Names:
        order = tuple(dict.fromkeys(names))
        self = super().__new__(cls, order)
        self._order = order
        return self

    def __iter__(self) -> Iterator[str]:
        return iter(self._order)

    def __repr__(self) -> str:
        return "{" + ", ".join(map(repr, self)) + "}" if self else "set()"

    def __reduce__(self) -> tuple[Any, ...]:
        return Names, (self._order,)
