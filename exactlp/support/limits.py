"""How much a few bytes of input may ask of the machine."""

from __future__ import annotations

from typing import NamedTuple


class Limits(NamedTuple):
    """Caps on input, far above real use. Input beyond one is refused, naming the cap."""

    size: int = 128 << 20
    """Bytes that a compressed file may inflate to, or a pipe deliver."""
    exponent: int = 10_000
    """Magnitude of the exponent in a number such as `1e-300`."""
    digits: int = 1_000_000
    """Digits in one number."""
    nesting: int = 100
    """Depth of parentheses."""

    def exceeded(self, name: str, what: str) -> str:
        """The message for input that passes the limit `name`."""
        return f"{what} exceeds the limit of {getattr(self, name):,}; --limit {name}=N raises it"


DEFAULT_LIMITS = Limits()
