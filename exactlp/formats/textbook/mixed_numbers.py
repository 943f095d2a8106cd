"""Mixed numbers, which come both typeset and as plain text."""

from __future__ import annotations

import re

COUNT = re.compile("[0-9]{1,18}")


def improper(whole: str, top: str, bottom: str) -> str | None:
    """An integer plus a fraction, if that is a proper one.

    >>> improper("2", "1", "3"), improper("2", "4", "3")
    ('7/3', None)
    """
    if not all(map(COUNT.fullmatch, (whole, top, bottom))) or int(top) >= int(bottom):
        return None
    return f"{int(whole) * int(bottom) + int(top)}/{bottom}"
