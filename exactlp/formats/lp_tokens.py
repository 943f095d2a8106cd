"""The sections of a CPLEX LP file, and the tokens in them."""

from __future__ import annotations

import re
from collections.abc import Iterator

from exactlp.errors import InputError, quote
from exactlp.watch import checkpoint

RELATIONS = {
    **dict.fromkeys(("<", "<=", "=<"), "<="),
    **dict.fromkeys((">", ">=", "=>"), ">="),
    **dict.fromkeys(("=", "=="), "="),
}

_KEYWORDS = {
    "max": r"max(?:imi[sz]e|imum)?",
    "min": r"min(?:imi[sz]e|imum)?",
    "other": r"semi-continuous|semis?|sos[12]?|pwl(?:obj)?|user\s+cuts"
    r"|(?:lazy|general)\s+constraints",
    "rows": r"subject\s+to|such\s+that|s\.t\.|st\.?",
    "bounds": r"bounds?",
    "integers": r"gen(?:erals?)?|integers?",
    "binaries": r"bin(?:ary|aries)?",
    "end": r"end",
}
# A keyword that a colon, a relation or `free` follows is somebody's name.
KEYWORD = re.compile(
    rf"\s*(?:{'|'.join(f'(?P<{name}>{words})' for name, words in _KEYWORDS.items())})"
    r"(?=\s|$)(?!\s*(?:[:<>=]|free\s*$))",
    re.IGNORECASE,
)
_SIGNS = r"\s+\-*^<>=:\[\]≤≥−–·×"
_DECIMAL = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?"
NAME = re.compile(rf"[^{_SIGNS}0-9./](?:[^{_SIGNS}]+|\[[^\s\[\]]*\])*")
_TOKEN = re.compile(rf"{_DECIMAL}(?:/{_DECIMAL})?(?:[,.][0-9.,]*)?|{NAME.pattern}|[<>=]+|->|\S")
_LP_SOLVE = re.compile(r"\s*(?:/[*/]|(?:max|min)(?:imi[sz]e)?\s*:)", re.IGNORECASE)


class Section:
    """The tokens under one keyword. `lines` has the line of each."""

    def __init__(self, kind: str, keyword: str, line: int) -> None:
        self.kind, self.keyword, self.line = kind, keyword, line
        self.tokens: list[str] = []
        self.lines: list[int] = []


def sections(text: str) -> Iterator[Section]:
    """Split a file at its keywords, leaving out comments."""
    section = None
    for number, whole in enumerate(text.split("\n"), 1):
        if not number % 4096:
            checkpoint(f"reading line {number:,}")
        line = whole.partition("\\")[0]
        if match := KEYWORD.match(line):
            if section is not None:
                yield section
            section = Section(str(match.lastgroup), match[0].strip(), number)
            line = line[match.end() :]
        tokens = _TOKEN.findall(line)
        if section is not None:
            section.tokens += tokens
            section.lines += [number] * len(tokens)
        elif _LP_SOLVE.match(line):
            raise InputError(
                "this is lp_solve's language, not CPLEX LP; have lp_solve write MPS (-wfmps)",
                number,
            )
        elif tokens:
            raise InputError(f"expected Minimize or Maximize, found {quote(tokens[0])}", number)
    if section is not None:
        yield section
