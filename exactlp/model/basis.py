"""A basis by name, apart from any dictionary."""

from __future__ import annotations

from enum import Enum
from typing import NamedTuple


class Tag(str, Enum):
    """Where a nonbasic variable rests: at a bound, or at 0 if it has none."""

    LOWER = "lower"
    UPPER = "upper"
    FIXED = "fixed"
    FREE = "free"

    def __str__(self) -> str:
        return self.value


class Basis(NamedTuple):
    """The nonbasic variables and rows, with their tags. All others are basic."""

    variables: dict[str, Tag]
    rows: dict[str, Tag]
