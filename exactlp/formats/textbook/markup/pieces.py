"""Cutting marked-up text into pieces. HTML and Markdown become the pieces that LaTeX has."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from itertools import islice
from typing import NamedTuple

from exactlp.formats.textbook.markup import markdown, pastes
from exactlp.formats.textbook.markup.macros import macros
from exactlp.formats.textbook.markup.page import Place
from exactlp.support.watch import checkpoint

_LINE_TAGS = "br|p|div|li|ul|ol|h[1-6]|pre|center|blockquote|hr|caption|body|html"
_SILENT_TAGS = "b|i|u|em|strong|span|font|code|mark|var|math|small|big|nobr|thead|tbody|tfoot"
_TAG = (
    rf"(?i:</?(?P<name>su[bp]|table|t[rdh]|{_LINE_TAGS}|{_SILENT_TAGS})"
    r"""(?:\s+[\w-]+=(?:"[^"]*"|'[^']*'|[^\s>]+))*\s*/?>)"""
)
_ENTITY = r"&(?:[A-Za-z]{2,8}[0-9]{0,2}|#[0-9]{2,6}|#x[0-9A-Fa-f]{2,5});"
_QUOTED = r'"(?:[^"\\]|\\.)*"'
_PROTECTED = re.compile(rf"{_TAG}|(?<![=\\]){_QUOTED}|(?<![&\\{{\"'])(?:#|//).*")
_HINT = re.compile(
    r"[\\$|`•▪◦●‣]|\*(?:(?<![\w)]\*)\S|(?<![\w)] \*)(?<![\w)]\*))|\{(?:(?<=\^\{)|(?<=_\{)(?!\w+\}))"
    r"|_(?<!\w_)|<[A-Za-z/!]|&[A-Za-z#]|~~~|\{%|(?m:^>\s)"
)
"""What any markup has. The stars of `3*x` and `3 * x` are none."""
_LATEX = re.compile(r"\\|\$.*\$|\^\{|_\{(?!\w+\})")
_HTML = re.compile(rf"{_TAG}|{_ENTITY}|<!--.*-->")
_PIECE = re.compile(
    rf"(?P<nothing>{markdown.BLANK}+|<!--.*?-->)|(?P<tag>{_TAG})|(?P<entity>{_ENTITY})"
    rf"|(?P<verbatim>{_QUOTED}|(?<!\S)(?:#|//).*)"
    r"|\\(?P<begin>begin)\s*\{[^{}]*\}|\\(?P<end>end)\s*\{[^{}]*\}"
    r"|(?P<row>\\\\\*?(?:\s*\[\s*-?[0-9.]*\s*(?:[a-z]{2}|\\[a-z]+)\s*\])?|\\\s*$)"
    r"|(?P<subscript>\\?_)|(?P<superscript>\^)|(?P<command>\\(?:[A-Za-z]+\*?|.))"
    r"|(?P<comment>(?<![0-9])%(?!(?:\\.|[^$\\])*\$).*|^\s*%.*)"
    r"|(?P<dollar>\$\$?)|(?P<space>[\s~]+)|(?P<open>\{)|(?P<close>\})|(?P<cell>&)"
    r"|(?P<text>[0-9]+|[^\W\d_]+|.)"
)
_DISPLAY = re.compile(r"\$\$|\\\[|\\\]|\\begin\b|\\end\b|(?i:</?table\b)|\\\\")
_UNDERSCORES = re.compile(r"[\s|]*___[\s|_]*")
_MOST_EXPANSIONS, _LONGEST_EXPANSION = 4, 200


class MarkupToken(NamedTuple):
    """`kind` is a group of `_PIECE`, or one of these.

    "unchanged" is a whole line without markup, and "newline" ends any other. "break" ends a line,
    but not a row. "html cell" starts a cell, and has the number of its columns. "meant" is text
    that the original spells otherwise.
    """

    kind: str
    text: str
    place: Place


def may_have_markup(text: str) -> bool:
    """A quick look, which spares most plain text any further one."""
    return _HINT.search(text) is not None


def pieces(lines: list[str]) -> Iterator[MarkupToken]:
    return _expanded(_pieces(lines), macros(lines), _MOST_EXPANSIONS)


def _expanded(
    found: Iterator[MarkupToken], own: Mapping[str, str], depth: int
) -> Iterator[MarkupToken]:
    """With what the writer's own commands stand for, all in the place of the command."""
    for piece in found:
        if piece.kind != "command" or piece.text not in own or not depth:
            yield piece
            continue
        checkpoint()
        inner = _expanded(_cut(own[piece.text], 0, 0, is_latex=True), own, depth - 1)
        meant = [_at(piece.place, part) for part in islice(inner, _LONGEST_EXPANSION)]
        yield from [
            MarkupToken("open", "", piece.place),
            *meant,
            MarkupToken("close", "", piece.place),
        ]


def _at(place: Place, piece: MarkupToken) -> MarkupToken:
    return MarkupToken("meant" if piece.kind == "text" else piece.kind, piece.text, place)


def _pieces(lines: list[str]) -> Iterator[MarkupToken]:
    lines = [pastes.mended(line) if "\\" in line else line for line in lines]
    amid_markup = any(map(_is_marked, filter(may_have_markup, lines)))
    amid_markup = amid_markup or sum(line.startswith("> ") for line in lines) > 1
    tables = markdown.tables([_masked(line) if "|" in line else line for line in lines])
    table_of = {index: table for table in tables for index in table}
    display, start = _Display(), _end_of_preamble(lines)
    is_quoted = False
    for index, line in enumerate(lines[start:], start):
        checkpoint()
        number, shown = index + 1, line
        is_marked = amid_markup or index in table_of or may_have_markup(line)
        if not is_marked or _UNDERSCORES.fullmatch(line):
            yield MarkupToken("unchanged", line, (number, 0))
            continue
        display.follow_fence(line)
        if not display.environments:
            shown = markdown.blanked(line, _masked(line), amid_markup)
            is_quoted = line.lstrip().startswith(">")
        elif is_quoted:
            shown = markdown.unquoted(line)
        masked = _masked(shown)
        is_latex = display.is_open or bool(_LATEX.search(masked))
        is_latex = is_latex or (amid_markup and line.lstrip().startswith("%"))
        if index in table_of and not display.is_open:
            yield from _table_row(shown, number, table_of[index])
        elif is_latex or shown != line or _HTML.search(masked):
            yield from _cut(shown, number, 0, is_latex)
            yield MarkupToken("newline", line, (number, len(line)))
            display.follow(masked)
        else:
            yield MarkupToken("unchanged", line, (number, 0))


class _Display:
    """Follows what spans lines. Within it, a line is LaTeX even if it has no command."""

    def __init__(self) -> None:
        self.environments = 0
        self._has_delimiter = self._is_fenced = False

    @property
    def is_open(self) -> bool:
        return self._has_delimiter or self._is_fenced or self.environments > 0

    def follow_fence(self, line: str) -> None:
        if fence := re.match(r"\s*```\s*\{?(\w*)", line):
            self._is_fenced = fence[1] in ("math", "latex", "tex")

    def follow(self, line: str) -> None:
        for mark in _DISPLAY.findall(line.lower()):
            if mark in ("\\begin", "<table"):
                self.environments += 1
            elif mark in ("\\end", "</table"):
                self.environments = max(self.environments - 1, 0)
            elif mark == "$$":
                self._has_delimiter = not self._has_delimiter
            elif mark != "\\\\":
                self._has_delimiter = mark == "\\["


def _masked(line: str) -> str:
    """The line without the quoted names and the comment of plain notation, which are no markup."""
    return _PROTECTED.sub(lambda match: match[0] if match["name"] else "?" * len(match[0]), line)


def _is_marked(line: str) -> bool:
    masked = _masked(line)
    has_markdown = markdown.blanked(line, masked, False) != line
    return has_markdown or bool(_LATEX.search(masked) or _HTML.search(masked))


def _end_of_preamble(lines: list[str]) -> int:
    return next((i for i, line in enumerate(lines) if line.startswith("\\begin{document}")), 0)


def _table_row(line: str, number: int, table: range) -> Iterator[MarkupToken]:
    if number - 1 == table[0]:
        yield MarkupToken("begin", "matrix", (number, 0))
    if not markdown.is_rule(line):
        bars = [match.start() for match in markdown.BAR.finditer(line)]
        spans = list(zip([-1, *bars], [*bars, len(line)], strict=True))
        if line.lstrip().startswith("|"):
            del spans[0]
        if line.rstrip().endswith("|") and len(spans) > 1:
            del spans[-1]
        for before, end in spans:
            if before != spans[0][0]:
                yield MarkupToken("cell", "|", (number, before))
            cell = line[before + 1 : end]
            for piece in _cut(cell, number, before + 1, bool(_LATEX.search(cell))):
                yield piece._replace(kind="space") if piece.kind == "row" else piece
        yield MarkupToken("row", "", (number, len(line)))
    if number - 1 == table[-1]:
        yield MarkupToken("end", "matrix", (number, len(line)))


def _cut(text: str, number: int, column: int, is_latex: bool) -> Iterator[MarkupToken]:
    """Outside LaTeX, its special characters are ordinary, except in an index such as `_{1}`."""
    is_in_index = False
    for match in _PIECE.finditer(text):
        kind, piece, place = match.lastgroup or "", match[0], (number, column + match.start())
        if kind == "open":
            is_in_index = text.endswith("_", 0, match.start())
        if kind == "tag":
            yield from _tag(piece, match["name"].lower(), place)
        elif kind == "entity":
            yield _entity(piece, place)
        elif kind in ("begin", "end"):
            yield MarkupToken(kind, piece[piece.index("{") + 1 : -1].strip("*! "), place)
        elif kind in ("open", "close", "cell", "comment") and not (is_latex or is_in_index):
            yield MarkupToken("verbatim", piece, place)
        elif kind not in ("nothing", "comment"):
            yield MarkupToken(kind, piece, place)
        if kind == "close":
            is_in_index = False


def _entity(text: str, place: Place) -> MarkupToken:
    import html

    meant = html.unescape(text)
    return MarkupToken("space" if meant.isspace() else "meant", meant, place)


def _tag(text: str, name: str, place: Place) -> Iterator[MarkupToken]:
    closes = text.startswith("</")
    if name in ("sub", "sup") and closes:
        yield MarkupToken("close", "", place)
    elif name in ("sub", "sup"):
        yield MarkupToken("subscript" if name == "sub" else "superscript", "", place)
        yield MarkupToken("open", "", place)
    elif name == "table":
        yield MarkupToken("end" if closes else "begin", "matrix", place)
    elif name in ("td", "th") and not closes:
        columns = re.search(r"(?i:colspan)=\W?([0-9]+)", text)
        yield MarkupToken("html cell", columns[1] if columns else "1", place)
    elif name == "tr":
        yield MarkupToken("row", "", place)
    elif name in _LINE_TAGS.split("|") or re.fullmatch("h[1-6]", name):
        yield MarkupToken("break", "", place)
