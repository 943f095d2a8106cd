"""Writing what the pieces of a marked-up text show."""

from __future__ import annotations

import re

from exactlp.errors import InputError
from exactlp.formats.textbook.markup import commands, formulas
from exactlp.formats.textbook.markup.page import Phrase, Place, PlainLine, PlainText
from exactlp.formats.textbook.markup.pieces import MarkupToken, may_have_markup, pieces
from exactlp.formats.textbook.markup.stream import Stream

_MOST_COLUMNS = 1000


def unmarked(text: str) -> list[PlainLine]:
    r"""The lines of a text in plain notation.

    Decoration and spacing are dropped; a wide space such as `\quad` leaves two spaces. A command
    that is not known stays in the text. A line without markup comes through as it is, even if it
    has an `x_1` or `x_{1}`: `spelling.unsubscripted` tells which names are the same.

    >>> [line.text for line in unmarked(r"$\frac{3x_2}{2} \le 2\frac{1}{3}$ \\ x_{1} \ge 0")]
    ['(3x2)/2 ≤ 7/3', 'x1 ≥ 0']
    """
    lines = text.split("\n")
    if not may_have_markup(text):
        return [PlainLine(number, line, (line,), 0) for number, line in enumerate(lines, 1)]
    translation = _Translation(Stream(list(pieces(lines))))
    try:
        return translation.lines()
    except RecursionError:
        raise InputError("the braces are nested deeper than Python can follow") from None


class _Translation:
    """Braces that are no command's argument show nothing, so a table may stand within them."""

    def __init__(self, stream: Stream, is_inline: bool = False) -> None:
        self._stream, self._page = stream, PlainText()
        self._is_inline = is_inline
        """Whether this is an argument, which is written on one line."""
        self._environments: list[str] = []
        self._has_html_cell = False

    @property
    def _run(self) -> Phrase:
        return self._page.run

    def lines(self) -> list[PlainLine]:
        self._translate()
        self._page.end_line()
        return self._page.lines

    def _translate(self) -> None:
        while piece := self._stream.take():
            if piece.kind in ("text", "verbatim"):
                self._run.copy(piece.text, piece.place)
            elif piece.kind == "meant":
                self._run.write(piece.text, piece.place)
            elif piece.kind == "space":
                self._run.space()
            elif piece.kind == "dollar":
                self._run.is_word_ended = True
            elif piece.kind == "subscript":
                formulas.write_subscript(self._run, self._argument(whole_word=True), piece.place)
            elif piece.kind == "superscript":
                formulas.write_superscript(self._run, self._argument(whole_word=True), piece.place)
            elif piece.kind == "command":
                self._command(piece)
            elif piece.kind == "open":
                self._group(piece)
            elif piece.kind in ("begin", "end"):
                self._environment(piece)
            elif piece.kind != "close":
                self._layout(piece)

    def _argument(self, whole_word: bool = False) -> Phrase:
        return self._inline(self._stream.argument(whole_word))

    def _inline(self, stream: Stream) -> Phrase:
        inner = _Translation(stream, is_inline=True)
        inner._translate()
        return inner._run

    def _layout(self, piece: MarkupToken) -> None:
        page = self._page
        if self._is_inline:
            self._run.space()
            self._run.copy(piece.text if piece.kind == "unchanged" else "", piece.place)
        elif piece.kind == "cell":
            page.end_cell()
        elif piece.kind == "html cell":
            if self._has_html_cell:
                page.end_cell()
            self._has_html_cell = True
            self._span(piece.text)
        elif page.is_in_table and piece.kind != "row":
            self._run.space()
            self._run.copy(piece.text.strip() if piece.kind == "unchanged" else "", piece.place)
        elif piece.kind == "unchanged" or (piece.kind == "newline" and not piece.text.strip()):
            page.add_unchanged(piece.place[0], piece.text)
        else:
            page.end_line()
            self._has_html_cell = False

    def _span(self, columns: str) -> None:
        if re.fullmatch("[1-9][0-9]{0,8}", columns):
            self._page.span(min(int(columns), _MOST_COLUMNS))

    def _group(self, brace: MarkupToken) -> None:
        if halves := self._stream.halves_of_fraction():
            top, bottom = map(self._inline, halves)
            formulas.write_fraction(self._run, top, bottom, brace.place)
        elif self._run.tail() == "∈" and self._stream.group_has(","):  # Meant as \{0, 1\}.
            self._run.write("{", brace.place)
            self._run.extend(self._inline(self._stream.rest_of_group()))
            self._run.write("}", brace.place)

    def _environment(self, piece: MarkupToken) -> None:
        name, stream = piece.text, self._stream
        if piece.kind == "end":
            if name in commands.TABLES and not self._is_inline:
                self._page.end_table()
            if self._environments:
                self._environments.pop()
            return
        if name == "comment":
            stream.environment(name)
            return
        stream.skip_placement()
        stream.skip(commands.TABLES.get(name) or commands.FRAMES.get(name, ""))
        if name not in commands.TABLES | commands.FRAMES | commands.OPTIDEF:
            stream.skip_columns()
        if name == "tabular" and "tabular" in self._environments:  # A cell of several lines.
            self._run.extend(self._inline(stream.environment(name)))
            return
        self._environments.append(name)
        if name in commands.OPTIDEF:
            self._optidef(commands.OPTIDEF[name], piece.place)
        elif name in commands.TABLES and not self._is_inline:
            self._page.begin_table()

    def _optidef(self, sense: str, place: Place) -> None:
        """Its arguments are the variables, the objective, a label and the objective's name."""
        self._stream.skip_format()
        self._run.write(sense, place)
        formulas.write_subscript(self._run, self._argument(), place)
        self._run.space()
        self._run.extend(self._argument())
        self._stream.skip("mm")
        self._page.end_line()

    def _command(self, piece: MarkupToken) -> None:
        name, run, place = piece.text[1:].rstrip("*") or "*", self._run, piece.place
        if name == "," and run.tail().isdigit() and self._stream.is_at_thousands():
            return
        if name in commands.SYMBOLS:
            run.write(commands.SYMBOLS[name], place)
        elif name in commands.WORDS:
            run.space()
            run.write(commands.WORDS[name], place)
            run.space()
        elif name in commands.SPACES or name in commands.SILENT:
            run.space(commands.SPACES.get(name, 0))
            self._stream.skip(commands.SILENT.get(name, ""))
        elif name in commands.LINE_ENDS:
            self._layout(piece._replace(kind="row"))
            if name == "item":
                self._item_label()
        elif name in commands.TEXTS and self._stream.argument_has_table():
            return
        elif name in commands.TEXTS:
            self._words()
        elif name in commands.ACCENTS:
            formulas.write_accented(run, self._argument(), commands.ACCENTS[name], place)
        elif name in ("frac", "dfrac", "tfrac", "cfrac", "nicefrac", "sfrac"):
            formulas.write_fraction(run, self._argument(), self._argument(), place)
        else:
            self._special(name, piece)

    def _item_label(self) -> None:
        """A label in words is shown. A bullet or a number would pass for a sign or a factor."""
        label = self._inline(self._stream.option())
        if re.search(r"[^\W\d]\.?[^\W\d]|[=≤≥]", re.sub(r"^\(?[ivx]+[.)]", "", str(label))):
            self._run.extend(label)
            self._run.space()

    def _words(self) -> None:
        argument = self._stream.argument()
        before, after = argument.outer_spaces()
        self._run.space(before)
        self._run.is_word_ended = True
        self._run.extend(self._inline(argument))
        self._run.space(after)
        self._run.is_word_ended = True

    def _special(self, name: str, piece: MarkupToken) -> None:
        """The commands that each do something of their own."""
        run, stream, place = self._run, self._stream, piece.place
        if name in ("left", "right"):
            stream.skip_idle_delimiter()
        elif name in ("mathbb", "Bbb", "mathds", "mathbbm"):
            letters = str(self._argument())
            run.write(commands.BLACKBOARD.get(letters, letters), place)
        elif name in ("overset", "underset", "stackrel"):
            mark, base = self._argument(), self._argument()
            run.extend(base)
            if re.match("m[aá]x|m[ií]n", str(base), re.IGNORECASE):  # The mark may be a constraint.
                formulas.write_subscript(run, mark, place)
                run.space()
        elif name in ("underbrace", "overbrace"):
            run.extend(self._argument())
            stream.skip_script()
        elif name in ("xrightarrow", "xleftarrow"):
            self._labelled_arrow(commands.SYMBOLS[name[1:]], piece)
        elif name == "multicolumn":
            self._span(str(self._argument()))
            stream.skip("m")
        elif name == "tag":
            run.space(2)
            run.write(f"({self._argument()})", place)
        elif name in ("intertext", "shortintertext", "addConstraint"):
            self._own_line(piece)
        else:
            run.copy(piece.text, place)
            run.is_word_ended = True
            while stream.is_at_group():
                run.write("{", place)
                run.extend(self._argument())
                run.write("}", place)

    def _labelled_arrow(self, arrow: str, command: MarkupToken) -> None:
        """What has a number in it may be a row operation, and gets a line of its own."""
        for label in self._inline(self._stream.option()), self._argument():
            if re.search("[0-9]", str(label)) and not self._is_inline:
                self._page.end_line()
                self._run.extend(label)
                self._page.end_line()
        self._run.write(arrow, command.place)

    def _own_line(self, command: MarkupToken) -> None:
        self._layout(command._replace(kind="row"))
        while self._stream.is_at_group():
            self._run.extend(self._argument())
            self._run.space()
        self._layout(command._replace(kind="row"))
