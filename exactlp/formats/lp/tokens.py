"""The sections of a CPLEX LP file, and the tokens in them."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from exactlp.errors import InputError, quote
from exactlp.formats.lp.dialects import LpDialect
from exactlp.support.watch import checkpoint

RELATIONS = {
    **dict.fromkeys(("<", "<=", "=<"), "<="),
    **dict.fromkeys((">", ">=", "=>"), ">="),
    **dict.fromkeys(("=", "=="), "="),
}

_NO_SIGN_NEXT = r"(?!\s*[-+])"
_KEYWORDS = {
    "max": r"max(?:imi[sz]e|imum)?",
    "min": r"min(?:imi[sz]e|imum)?",
    "other": r"(?:semi-continuous|semis?|s\.[ci]\.|sos[12]?|pwl(?:obj)?|(?:user|model)\s+cuts"
    rf"|(?:lazy|general)\s+constraints|delayed\s+rows|partial\s+integers?){_NO_SIGN_NEXT}",
    "rows": r"subject\s+to|such\s+that|s\.t\.|st\.?",
    "bounds": r"bounds?",
    "integers": rf"(?:gen(?:eral)?s?|int(?:eger)?s?){_NO_SIGN_NEXT}",
    "binaries": rf"bin(?:s|ary|aries)?{_NO_SIGN_NEXT}",
    "end": rf"end{_NO_SIGN_NEXT}",
}
# A keyword that a colon, a relation or `free` follows is somebody's name.
_KEYWORD = (
    r"(?=[a-z.-]+[12]?(?:\s|$))"  # A quick look, which spares most lines the long list.
    rf"(?:{'|'.join(f'(?P<{name}>{words})' for name, words in _KEYWORDS.items())})"
    r"(?=\s|$)(?!\s*(?:[:<>=]|free\s*$))"
)
KEYWORD = re.compile(rf"\s*{_KEYWORD}", re.IGNORECASE)
_BEFORE_KEYWORD = re.compile(rf"(?<=\s){_KEYWORD}", re.IGNORECASE)
_LISTS = ("integers", "binaries")
_LP_SOLVE = re.compile(r"\s*(?:/[*/]|(?:max|min)(?:imi[sz]e)?\s*:)", re.IGNORECASE)

_SIGNS = r"\s+\-*^<>=:\[\]≤≥−–·×"
_DECIMAL = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?"
_NUMBER = rf"{_DECIMAL}(?:/{_DECIMAL})?(?:[,.][0-9.,]*)?"
_NAME = rf"[^{_SIGNS}0-9./](?:[^{_SIGNS}]|\[[^\s\[\]]*\])*"
_QUICK_NAME = rf"[^{_SIGNS}0-9./](?:[^{_SIGNS}]+|\[[^\s\[\]]*\])*"
_WORD = rf"[+-](?=(?:{_NUMBER}|(?i:inf|infinity))(?!\S))|[^\s:]+(?::+[^\s:]+)*|:"
_NO_NUMBER = rf"(?!{_NUMBER}$)"


class Syntax(NamedTuple):
    """One way to cut a file into tokens."""

    token: re.Pattern[str]
    name: re.Pattern[str]
    """The tokens that may be variables."""
    spaced: bool = False
    """Whether only a space ends a name."""
    run_on: bool = False
    """Whether keywords and rows may start in the middle of a line."""


STANDARD = Syntax(re.compile(rf"{_NUMBER}|{_QUICK_NAME}|[<>=]+|->|\S"), re.compile(_NAME))
"""CPLEX's own, in which `2x-y` is a sum of two terms."""
RUN_ON = STANDARD._replace(run_on=True)
WORDS = Syntax(re.compile(_WORD), re.compile(rf"{_NO_NUMBER}(?![-+*^<>=:\[\]/]+$)\S+"), True)
"""Gurobi's, in which any word but a number or an operator is a name."""
PLAIN_WORDS = WORDS._replace(name=re.compile(rf"{_NO_NUMBER}[0-9.]*{_NAME}(?:-[^{_SIGNS}]+)*"))
"""The same for a file of unknown origin, where `x*y` and `x+y` are no names."""


class Section:
    """The tokens under one keyword. `lines` has the line of each."""

    def __init__(self, kind: str, keyword: str, line: int, indent: int) -> None:
        self.kind, self.keyword, self.line, self.indent = kind, keyword, line, indent
        self.tokens: list[str] = []
        self.lines: list[int] = []


def sections(text: str, syntax: Syntax, dialect: LpDialect) -> Iterator[Section]:
    """Split a file at its keywords, leaving out comments."""
    section = None
    earlier: set[str] = set()
    find_tokens = syntax.token.findall
    for number, line in _run_on_lines(text) if syntax.run_on else _lines(text, syntax):
        if not number % 4096:
            checkpoint(f"reading line {number:,}")
        match = KEYWORD.match(line)
        if match and (section is None or not _is_variable(match[0], section, earlier, dialect)):
            if section is not None:
                yield section
                earlier.update(section.tokens)
            section = Section(str(match.lastgroup), match[0].strip(), number, _indent(line))
            line = line[match.end() :]
        tokens = find_tokens(line)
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


def _lines(text: str, syntax: Syntax) -> Iterator[tuple[int, str]]:
    """The numbered lines without comments. A backslash may be part of a word."""
    comment = r"\\(?<!\S\\).*" if syntax.spaced else r"\\.*"
    return enumerate(re.sub(comment, "", text).split("\n"), 1)


def _run_on_lines(text: str) -> Iterator[tuple[int, str]]:
    """The same lines, broken before each keyword."""
    for number, line in _lines(text, STANDARD):
        start = 0
        for match in _BEFORE_KEYWORD.finditer(line):
            yield number, line[start : match.start()]
            start = match.start()
        yield number, line[start:]


def first_inner_keyword(text: str) -> tuple[str, int] | None:
    """The first keyword that stands in the middle of a line, and that line."""
    for number, line in _lines(text, STANDARD):
        if match := _BEFORE_KEYWORD.search(line.lstrip()):
            return match[0], number
    return None


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip())


def _is_variable(start: str, section: Section, earlier: set[str], dialect: LpDialect) -> bool:
    """Whether the keyword that starts a line is rather a variable, as `bin` or `end` may be."""
    indented = _indent(start) > section.indent
    known = start.strip() in earlier
    if section.kind in _LISTS:
        return known and (indented or dialect.flush_lists)
    return indented and (known or bool(dialect.writer))
