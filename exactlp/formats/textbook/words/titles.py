"""Where the title ends and the problem begins."""

from __future__ import annotations

import re

from exactlp.errors import InputError, quote
from exactlp.formats.textbook.original import Original
from exactlp.formats.textbook.tokens import RELATIONS, Line, Token, shape
from exactlp.formats.textbook.vocabulary import SENSES, folded, meaning_of, meanings

_INEQUALITIES = ("<=", ">=")
_SENSE_IN_NAME = re.compile(r"(?i)\w_?(max|min)|(max|min)\w|([^\W_]+)_\w*")


def objective_line(lines: list[Line], original: Original) -> int:
    """The last line with a sense before the constraints, as a title may have one; else the next."""
    found = _find(lines)
    if found is None and any(map(_find_sense_in_name, lines)):
        found = _find(lines)
    if found is not None:
        return found
    for line in lines:
        _refuse_misspelt_sense(line[0], original)
        if _has_inequality(line):
            raise original.error("expected maximize or minimize before the constraints", line[0])
    number = original.number(lines[0][0]) if lines else 1
    raise InputError("no line starts with maximize or minimize", number)


def _refuse_misspelt_sense(token: Token, original: Original) -> None:
    """Only the long words count, since `main` is as like `min` as any slip is."""
    from difflib import get_close_matches

    senses = [word for (word, *_), kind in meanings().items() if kind in SENSES and len(word) > 4]
    if close := get_close_matches(folded(token.text), senses, 1, cutoff=0.8):
        raise original.error(f"this word is not known; is {quote(close[0])} meant?", token)


def _find(lines: list[Line]) -> int | None:
    found = None
    for index, line in enumerate(lines):
        if _states_sense(line, is_first=found is None):
            found = index
        if found is not None and (_has_inequality(line) or line[0].kind == "st"):
            break
    return found


def _has_inequality(line: Line) -> bool:
    return any(token.kind in _INEQUALITIES and token.text != "=>" for token in line)


def _states_sense(line: Line, is_first: bool) -> bool:
    """After a constraint, a sense is a remark, as in `x <= 40 min` or `x = 4 (max)`."""
    at = next((i for i, token in enumerate(line) if token.kind in SENSES), None)
    if at is None or _has_inequality(line[:at]):
        return False
    return is_first or "=" not in shape(line[:at]) or line[at - 1].text in ("→", "=>", "=")


def _find_sense_in_name(line: Line) -> bool:
    """`Zmax =`, `MaxZ =` and `max_x` hold a sense. Such a name becomes one."""
    for at, token in enumerate(line[:-1]):
        match = _SENSE_IN_NAME.fullmatch(token.text) if token.kind == "name" else None
        sense = meaning_of(match[match.lastindex or 0]) if match else ""
        if sense in SENSES and (line[at + 1].kind in ("=", "(") or "_" in token.text):
            line[at] = token._replace(kind=sense)
            return True
    return False


def title_length(lines: list[Line], objective: int) -> int:
    """The constraints may come before the objective, and its sum before its sense."""
    if any(map(_has_inequality, lines[:objective])):
        return next(i for i, line in enumerate(lines) if any(t.kind in RELATIONS for t in line))
    start = objective
    while start and _goes_on(lines[start - 1], lines[start]):
        start -= 1
    return start


def _goes_on(previous: Line, line: Line) -> bool:
    """As in `Z = 3x + 2y`, followed by `+ z → max`, `→ max` or `maximize Z`."""
    before, form = shape(previous), shape(line)
    if not re.search(r"n\+|0\*?n[-+]", before):
        return False
    if re.match(r"[-+]0?n|\?k", form) or (before[-1] in "+-" and form[0] in "0n"):
        return True
    is_named = re.match(r"n(?:\([n,]*\))?=", before) is not None
    names = [token.text for token in line[1:2] if token.kind == "name"]
    is_bare = line[0].kind in SENSES and re.match(r"kn?(?:[.,:]?$|,?s)", form) is not None
    return is_named and is_bare and names in ([], [previous[0].text])
