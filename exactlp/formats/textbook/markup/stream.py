"""Taking pieces one by one, or as the arguments of a command."""

from __future__ import annotations

import re

from exactlp.formats.textbook.markup.pieces import MarkupToken

_SPACES = ("space", "newline")
_LONGEST_OPTION = 40


class Stream:
    def __init__(self, pieces: list[MarkupToken]) -> None:
        self._pieces, self._at = pieces, 0
        self._closing: dict[int, int] = {}
        """For each opening brace that is closed, where."""
        self._over: dict[int, int] = {}
        r"""For each opening brace, where its group has `\over`."""
        opened = []
        for at, piece in enumerate(pieces):
            if piece.kind == "open":
                opened.append(at)
            elif piece.kind == "close" and opened:
                self._closing[opened.pop()] = at
            elif piece.text == "\\over" and opened:
                self._over[opened[-1]] = at

    def take(self) -> MarkupToken | None:
        if self._at == len(self._pieces):
            return None
        self._at += 1
        return self._pieces[self._at - 1]

    def _ahead(self, at: int) -> int:
        """The first piece from there on that is no space."""
        while at < len(self._pieces) and self._pieces[at].kind in _SPACES:
            at += 1
        return at

    def _piece(self, at: int) -> MarkupToken:
        return self._pieces[at] if 0 <= at < len(self._pieces) else MarkupToken("", "", (0, 0))

    def _up_to(self, end: int) -> Stream:
        """The pieces before `end`. The one there is passed over."""
        start, self._at = self._at, min(end + 1, len(self._pieces))
        return Stream(self._pieces[start:end])

    def argument(self, whole_word: bool = False) -> Stream:
        """A group, a command with its groups, or one character. `x_12` is meant as a whole word."""
        start = self._ahead(self._at)
        piece = self._piece(start)
        if start in self._closing:
            self._at = self._closing[start] + 1
            group = self._pieces[start : self._at]
            return Stream(group if start in self._over else group[1:-1])
        if piece.kind not in ("text", "command", "meant"):
            return Stream([])
        if piece.kind == "text" and len(piece.text) > 1 and not whole_word:
            line, column = piece.place
            self._pieces[start], self._at = (
                MarkupToken("text", piece.text[1:], (line, column + 1)),
                start,
            )
            return Stream([piece._replace(text=piece.text[0])])
        self._at = start + 1
        if piece.kind == "command" and whole_word and self._at in self._closing:
            self._at = self._closing[self._at] + 1
        return Stream(self._pieces[start : self._at])

    def option(self) -> Stream:
        """What stands in square brackets here, if anything does."""
        start = self._at
        self._skip_between("[", "]")
        return Stream(self._pieces[start : self._at][1:-1])

    def rest_of_group(self) -> Stream:
        """What stands between the brace that was just taken and its partner."""
        return self._up_to(self._closing[self._at - 1])

    def group_has(self, text: str) -> bool:
        end = self._closing.get(self._at - 1, 0)
        return any(piece.text == text for piece in self._pieces[self._at : end])

    def halves_of_fraction(self) -> tuple[Stream, Stream] | None:
        r"""The a and b of `{a \over b}`, if its brace was just taken."""
        brace = self._at - 1
        if brace not in self._over or brace not in self._closing:
            return None
        return self._up_to(self._over[brace]), self._up_to(self._closing[brace])

    def environment(self, name: str) -> Stream:
        """All up to the end of this environment."""
        end = self._at
        while end < len(self._pieces) and self._pieces[end][:2] != ("end", name):
            end += 1
        return self._up_to(end)

    def argument_has_table(self) -> bool:
        start = self._ahead(self._at)
        inside = self._pieces[start : self._closing.get(start, 0)]
        return any(piece.kind == "begin" and piece.text != "tabular" for piece in inside)

    def outer_spaces(self) -> tuple[int, int]:
        """The spaces at the start and at the end: 0 or 1."""
        first, last = self._piece(0), self._piece(len(self._pieces) - 1)
        return int(first.kind in _SPACES), int(last.kind in _SPACES or last.text == "\\ ")

    def is_at_group(self) -> bool:
        return self._at in self._closing

    def is_at_thousands(self) -> bool:
        return re.fullmatch("[0-9]{3}", self._piece(self._at).text) is not None

    def skip(self, arguments: str) -> None:
        """Pass over arguments, each `m`andatory or `o`ptional."""
        for kind in arguments:
            if kind == "m":
                self.argument()
            else:
                self._skip_between("(", ")")
                self._skip_between("[", "]")

    def skip_placement(self) -> None:
        """The `[t]` of an environment. Brackets with a digit or a sign in them may be content."""
        self._skip_between("[", "]", r"[\w !]*(?<![0-9])")

    def skip_columns(self) -> None:
        """The `{3}` or `{rcl}` right after an environment that is not known."""
        inside = self._pieces[self._at + 1 : self._closing.get(self._at, 0)]
        if re.fullmatch("[0-9]|[lcr|]+", "".join(piece.text for piece in inside)):
            self.argument()

    def skip_format(self) -> None:
        """The `|s|[2]<b>` that may follow an environment of the package optidef."""
        for opening, closing in "||", "[]", "<>":
            self._skip_between(opening, closing)

    def _skip_between(self, opening: str, closing: str, pattern: str = ".*") -> None:
        texts = [piece.text for piece in self._pieces[self._at : self._at + _LONGEST_OPTION]]
        if texts[:1] == [opening] and closing in texts[1:]:
            end = texts.index(closing, 1)
            if re.fullmatch(pattern, "".join(texts[1:end])):
                self._at += end + 1

    def skip_script(self) -> None:
        at = self._ahead(self._at)
        if self._piece(at).kind in ("subscript", "superscript"):
            self._at = at + 1
            self.argument()

    def skip_idle_delimiter(self) -> None:
        r"""After `\left` or `\right`, a dot shows nothing, and a bracket may just frame a table."""
        at, before = self._ahead(self._at), self._at - 2
        while self._piece(before).kind in (*_SPACES, "close"):
            before -= 1
        after = self._ahead(at + 1)
        while self._piece(after).kind == "open":
            after = self._ahead(after + 1)
        is_left = self._piece(self._at - 1).text == "\\left"
        frames = (
            self._piece(after).kind == "begin" if is_left else self._piece(before).kind == "end"
        )
        if at < len(self._pieces) and (frames or self._pieces[at].text == "."):
            self._at = at + 1
