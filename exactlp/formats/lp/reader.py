"""CPLEX LP. docs/formats.md lists the readings taken where solvers disagree.

The format has no one grammar: `2pg` is a product to CPLEX and a name to Gurobi. This module picks
the syntax in which to parse a file, and warns where another one would give another model.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Container, Iterator

from exactlp.errors import InputError, quote
from exactlp.formats.lp.dialects import LpDialect, dialect_of
from exactlp.formats.lp.parser import LpParser
from exactlp.formats.lp.tokens import (
    PLAIN_WORDS,
    RUN_ON,
    STANDARD,
    WORDS,
    Syntax,
    first_inner_keyword,
)
from exactlp.formats.reading import Options, Reading
from exactlp.model.problem import Problem

_FRACTIONS = "¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞"
_OUTER_COMMA = re.compile(r",(?![^(\[]*[)\]])")


def read_lp(text: str, options: Options) -> tuple[Problem, Reading]:
    dialect = dialect_of(text)
    failures: list[tuple[int, InputError]] = []
    for syntax in _syntaxes(text, dialect):
        parser = LpParser(options, syntax, dialect)
        try:
            problem = parser.read(text)
        except InputError as error:
            failures.append((parser.progress, error))
            continue
        if not syntax.spaced:
            _doubt_standard(text, parser)
            return problem, parser
        if _accept_words(text, parser):
            return problem, parser
    # The attempt that came furthest had the right syntax.
    raise max(failures, key=lambda failure: failure[0])[1]


def _syntaxes(text: str, dialect: LpDialect) -> Iterator[Syntax]:
    """The ways to read the file, the likeliest first."""
    if dialect.any_name:
        yield from (WORDS, STANDARD)
    else:
        yield from (STANDARD, WORDS if dialect.writer else PLAIN_WORDS)
    if first_inner_keyword(text):
        yield RUN_ON


def _reads(text: str, syntax: Syntax, like: LpParser) -> bool:
    try:
        LpParser(like.options, syntax, like.dialect).read(text)
    except InputError:
        return False
    return True


def _variables_in(word: str) -> list[str]:
    """The variables that the standard syntax sees in a word, after any label."""
    tokens = STANDARD.token.findall(word.partition("\\")[0].rpartition(":")[2])
    return [token for token in tokens if STANDARD.name.fullmatch(token)]


def _all_among(names: list[str], variables: Container[str]) -> bool:
    return bool(names) and all(name in variables for name in names)


def _spelt_out(word: str) -> str:
    return quote(" ".join(STANDARD.token.findall(word)))


def _accept_words(text: str, parser: LpParser) -> bool:
    """Whether to keep a reading with names like `2x`. If `x` is a variable too, it is in doubt."""
    dialect, variables = parser.dialect, parser.first_lines
    odd = [name for name in variables if "\\" in name or not STANDARD.name.fullmatch(name)]
    compounds = [name for name in odd if _all_among(_variables_in(name), variables)]
    if compounds and not dialect.any_name:
        return False
    if compounds and not dialect.needs_spaces and _reads(text, STANDARD, parser):
        return False
    if doubtful := compounds if dialect.needs_spaces else compounds or odd:
        name = doubtful[0]
        doubt = f"{quote(name)} is read as one name; most solvers read {_spelt_out(name)}"
        parser.warn("word", doubt, variables[name])
    return True


def _doubt_standard(text: str, parser: LpParser) -> None:
    """Warn where a file that was read in the standard syntax may mean something else."""
    if parser.syntax.run_on and (inner := first_inner_keyword(text)):
        doubt = "is read as a keyword; most solvers need it at the start of a line"
        parser.warn("keyword", f"{quote(inner[0])} {doubt}", inner[1])
    if not parser.dialect.writer:
        _doubt_compounds(parser)
    word = _possible_name(text, parser)
    if word and _reads(text, WORDS, parser):
        doubt = f"{quote(word)} is read as {_spelt_out(word)}; to Gurobi it is one name"
        parser.warn("word", doubt, _line_of(word, text))


def _uncommented(text: str) -> str:
    return re.sub(r"\\.*", "", text)


def _line_of(word: str, text: str) -> int:
    lines = _uncommented(text).split("\n")
    return next(number for number, line in enumerate(lines, 1) if word in line.split())


def _possible_name(text: str, parser: LpParser) -> str | None:
    """The first word like `A-B` or `2pg` that was split, though it may well be a name.

    Any may be, if the file's writer keeps such names. Otherwise a word is no name if its variables
    also stand alone; and `2x` is so common a product that it counts only if it recurs.
    """
    words = _uncommented(text).split()
    hidden = set(parser.first_lines)
    if not parser.dialect.any_name:
        hidden.difference_update(words)
    if not hidden:
        return None
    for word, count in Counter(words).items():
        if word in parser.first_lines or not PLAIN_WORDS.name.fullmatch(word):
            continue
        likely = parser.dialect.any_name or count > 1 or "-" in word
        if likely and any(name in hidden for name in _variables_in(word)):
            return word
    return None


def _doubt_compounds(parser: LpParser) -> None:
    """`x/2` and `x,y` are names in any solver, but a book means a quotient and a list."""
    variables = parser.first_lines
    for name, line in variables.items():
        if not parser.dialect.writer and (name[-1] in ";," or name[0] in _FRACTIONS):
            parser.warn("punctuation", f"all of {quote(name)} is read as a name", line)
        if "/" not in name and "," not in name:
            continue
        listed = _OUTER_COMMA.split(name)
        top, _, bottom = name.rpartition("/")
        by_number = bool(top and re.fullmatch(r"[0-9.]+", bottom))
        if (by_number and top in variables) or (listed[1:] and _all_among(listed, variables)):
            raise InputError(f"in CPLEX LP, {quote(name)} is one name, not made of variables", line)
        if by_number or _all_among([top, bottom], variables):
            parser.warn("quotient", f"{quote(name)} is read as a name, not as a quotient", line)
