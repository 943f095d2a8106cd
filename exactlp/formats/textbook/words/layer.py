"""The passes from plain lines to the tokens of the grammar, in their order."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import NamedTuple

from exactlp.formats.reading import ParameterError
from exactlp.formats.textbook.asides import Aside
from exactlp.formats.textbook.original import Original
from exactlp.formats.textbook.tokens import Line, Token, comment, shape, tokenize
from exactlp.formats.textbook.words import dialects, indices, keywords, labels, titles, typography
from exactlp.formats.textbook.words.ambiguities import refuse_ambiguities
from exactlp.formats.textbook.words.numerals import join_numerals
from exactlp.formats.textbook.words.ranges import apply_ranges
from exactlp.formats.textbook.words.remarks import take_remarks
from exactlp.formats.textbook.words.sets import with_sets
from exactlp.formats.textbook.words.usage import Usage, usage_in
from exactlp.support.watch import checkpoint

_TERM = r"(?:(?:0(?:/0)?|\(0/0\))\*?)?n"
_SIDE = rf"-?{_TERM}(?:[-+]{_TERM})*"
_LIMIT = r"-?(?:0(?:/0)?|∞)"
_ORDINARY = re.compile(
    rf"(?:n:)?(?:{_LIMIT}<)?{_SIDE}[<=]{_LIMIT}(?:\+{_TERM})*"  # A row, or two bounds.
    rf"|n(?:,n)+<0|\+{_SIDE}"  # Signs, or a sum that goes on.
)
_COMMA = re.compile(",[0-9]")


class Words(NamedTuple):
    title: str
    before: list[Line]
    """The lines between the title and the objective."""
    lines: list[Line]
    """The line with the objective's sense, and all after it."""
    ordinary: set[int]
    """The numbers of the lines that hold plain algebra and nothing else."""
    asides: list[Aside]
    usage: Usage
    dialect: str
    """`LINDO`, `LINGO`, or nothing."""


def words_in(original: Original) -> Words:
    dialect, texts = dialects.without_comments(original)
    lines, asides = _tokenized(typography.retyped(texts), original)
    lines = dialects.translated(dialect, _without_parameter(lines, original), original)
    keywords.mark_openings(lines)
    text = _Text(lines, original, dialect)
    usage = text.mark_words()

    # Nothing has been refused so far, so a title may say what it likes.
    objective = titles.objective_line(text.lines, original)
    start = titles.title_length(text.lines, objective)
    heading, before, rest = text.lines[:start], text.lines[start:objective], text.lines[objective:]
    title = original.lines[heading[0][0].line - 1].strip() if heading else ""
    asides += [Aside("title", line) for line in heading]

    text.keep(before + rest)
    asides += text.rewrite(usage)
    before, rest = list(filter(None, before)), list(filter(None, rest))
    return Words(title, before, rest, text.ordinary, asides, usage, dialect)


class _Text:
    """Lines that are rewritten in place. Most in a large file are ordinary, and need no pass."""

    def __init__(self, lines: list[Line], original: Original, dialect: str) -> None:
        self.lines, self._original, self._dialect = lines, original, dialect
        self.ordinary: set[int] = set()
        self._busy = lines
        self._rejoined: list[Token] = []
        self._spare_ordinary()

    def _spare_ordinary(self) -> None:
        if not self._dialect:  # There, several statements may have the number of one line.
            self.ordinary.update(t[0].line for t in self._busy if _is_ordinary(t, self._original))
        self.keep(self.lines)

    def keep(self, lines: list[Line]) -> None:
        self.lines = list(filter(None, lines))
        self._busy = [line for line in self.lines if line[0].line not in self.ordinary]

    def _each(self, change: Callable[[Line], Line]) -> None:
        for line in self._busy:
            checkpoint()
            line[:] = change(line)

    def mark_words(self) -> Usage:
        """Undo typography, find the variables, and give each keyword its meaning."""
        original = self._original
        self._each(lambda line: typography.without_debris(with_sets(line, original), original))
        self.keep(self.lines)
        self._rejoined = indices.join_split_indices(self._busy, self.lines, original)
        usage = usage_in(self.lines, self.ordinary)
        usage.variables.update(filter(None, [original.reading.parameter]))
        self._each(lambda line: keywords.marked(line, usage.variables, original))
        return usage

    def rewrite(self, usage: Usage) -> list[Aside]:
        """The passes over the problem itself. Returns the remarks that they take from it."""
        original, variables = self._original, usage.variables
        for name in self._rejoined:
            if name.line >= self.lines[0][0].line:
                original.warn(
                    "index", f"a letter and a number are read as one name, {name.text}", name
                )
        remarks = take_remarks(self._busy, variables, original)
        refuse_ambiguities(self._busy, self.lines[-1], usage, original)
        labels.drop_bullets(self.lines, original)
        self._spare_ordinary()
        self._each(lambda line: indices.with_lists(line, usage))
        apply_ranges(self.lines, self.ordinary, usage, original)
        join_numerals(self._busy, self.lines, original)
        self._each(lambda line: labels.labelled(line, variables, original))
        self._each(lambda line: keywords.tidied(line, variables))
        return remarks


def _tokenized(texts: list[str], original: Original) -> tuple[list[Line], list[Aside]]:
    """The lines that are not blank, and the comments."""
    lines, comments = [], []
    for number, text in enumerate(texts, 1):
        checkpoint()
        if tokens := tokenize(text, number, original.reading.options.limits.nesting):
            lines.append(tokens)
        if tokens := comment(text, number):
            comments.append(Aside("comment", tokens))
    return lines, comments


def _without_parameter(lines: list[Line], original: Original) -> list[Line]:
    """Take note of a line `parameter t`, wherever it stands."""
    reading = original.reading
    declarations = [t for t in lines if len(t) == 2 and t[0].word == "parameter" and t[1].word]
    for _, name in declarations:
        if reading.parameter is not None:
            raise original.error("a problem can have one parameter only", name)
        if reading.options.parameter is None:
            cause = "with a parameter, this is a problem for `exactlp explain`"
            raise ParameterError(cause, original.number(name))
        reading.parameter = name.text
    return [line for line in lines if line not in declarations]


def _is_ordinary(line: Line, original: Original) -> bool:
    if line[0].kind == "variables":
        return re.fullmatch("kn(?:,n)+", shape(line)) is not None
    if not _ORDINARY.fullmatch(shape(line)) or _COMMA.search(original.lines[line[0].line - 1]):
        return False
    names = [token.text for token in line[:5] if token.kind == "name"]
    is_range = len(line) <= 5 and names in (["i"], ["j"], ["k"])
    return not (is_range or keywords.may_open(line[0]) or "variables" in names)
