"""Numbers that take several tokens, or have a comma: 2½, 1 1/2, 10 000, 0,5 and 1,000,000."""

from __future__ import annotations

import re
import unicodedata

from exactlp.errors import quote
from exactlp.formats.textbook.mixed_numbers import COUNT, improper
from exactlp.formats.textbook.original import Original
from exactlp.formats.textbook.tokens import Line, Token, relation_follows, shape
from exactlp.formats.textbook.vocabulary import SENSES, is_foreign

_SEPARATED = re.compile(r"[0-9]*(?:[.,][0-9]+)+")
_OTHER_MARK = {".": ",", ",": "."}


def join_numerals(busy: list[Line], lines: list[Line], original: Original) -> None:
    for line in busy:
        line[:] = _joined(line, original)
    tokens = [token for line in busy for token in line]
    numbers = [token.text for token in tokens if token.kind == "number"]
    abroad = any(is_foreign(token.text) for token in tokens if token.kind in ("st", *SENSES))
    if abroad or any("," in text or text.count(".") > 1 for text in numbers):
        _read_separators(lines, abroad, original)


def _joined(line: Line, original: Original) -> Line:
    result: Line = []
    form, at = shape(line), 0
    while at < len(line):
        token = line[at]
        at += 1
        if token.kind != "number" or (
            form[at : at + 1] not in ("0", ",", ".") and "," not in token.text
        ):
            result.append(token)
            continue
        may_end = _may_end_a_constraint(line, form, at - 1)
        if form[max(at - 2, 0) : at + 3] == "/00/0" and not may_end:
            raise original.error("put *, + or a comma between these fractions", line[at])
        while longer := _longer(token, line[at : at + 3], may_end, original):
            token, at = token._replace(text=longer[0]), at + longer[1]
        if may_end and "," in token.text and form[at : at + 1] in ("n", "*"):
            result += _parted(token, line[at], original)
        else:
            result.append(token)
        if form[at : at + 2] == ".n" and not any(map(original.gap, line[at : at + 2])):
            at += 1  # 2.x is 2·x.
    return result


def _may_end_a_constraint(line: Line, form: str, at: int) -> bool:
    """In `x <= 4 1/2 y <= 3`, what follows the 4 may open a constraint; after `max z = 4` not."""
    start = max(at - 3, 0)
    match = re.search(r"n[<=]-?$", form[start:at])
    if match is None or not relation_follows(line, at + 1):
        return False
    name = start + match.start()
    return name == 0 or line[name - 1].kind not in SENSES


def _longer(
    number: Token, after: Line, may_end: bool, original: Original
) -> tuple[str, int] | None:
    """The number with the tokens that go on with it, and how many they are."""
    form = shape(after)
    if form[:2] == ",0" and "," in number.text and not any(map(original.gap, after[:2])):
        return f"{number.text},{after[1].text}", 2
    if form[:1] != "0" or original.gap(after[0]) > 1:
        return None
    text = after[0].text
    if text[0] == "." and not original.gap(after[0]):
        return number.text + text, 1
    if not COUNT.fullmatch(number.text):
        return None
    if not text.isascii():
        mixed = improper(number.text, *unicodedata.normalize("NFKC", text).partition("⁄")[::2])
        return (mixed, 1) if mixed else None
    if form == "0/0" and not may_end and (mixed := improper(number.text, text, after[2].text)):
        typed = original.between(number, after[2])
        original.warn("mixed", f"{quote(typed)} is read as a mixed number, {mixed}", number)
        return mixed, 3
    is_group = re.fullmatch(r"[0-9]{3}(?:[.,][0-9]+)?", text) and number.text[0] != "0"
    if is_group and (text[0] == "0" or not may_end):
        original.warn("spaces", "digits with a space between them are read as one number", number)
        return number.text + text, 1
    return None


def _parted(number: Token, after: Token, original: Original) -> Line:
    """In `x <= 4,2x + y <= 5`, the comma parts two constraints."""
    if original.gap(after) > 1:
        return [number]
    if original.gap(after):
        raise original.error("is this a decimal comma? Put a space after any other comma", number)
    left, _, right = number.text.rpartition(",")
    comma = Token(",", ",", number.line, number.column + len(left))
    original.warn("parted", "this comma is taken to part two constraints", comma)
    return [number._replace(text=left), comma, Token("number", right, comma.line, comma.column + 1)]


def _read_separators(lines: list[Line], abroad: bool, original: Original) -> None:
    """The numbers that can be read in one way only show how to read the rest.

    Only `abroad`, in a language other than English, may a point alone mark thousands.
    """
    places = [
        (line, at)
        for line in lines
        for at, token in enumerate(line)
        if token.kind == "number" and _SEPARATED.fullmatch(token.text)
    ]
    texts = {line[at].text for line, at in places}
    shown = {_decimal_mark(text, abroad) for text in texts} - {""}
    for line, at in places:
        token = line[at]
        if texts == {"0,1"} and re.search(r"n=\(?$", shape(line[:at])):
            raise original.error("write 0.1 for a tenth, and `binary` for 0 or 1", token)
        mark = _decimal_mark(token.text, abroad) or (min(shown) if len(shown) == 1 else "")
        if not mark and "," not in token.text and not (abroad and token.text.endswith("0")):
            mark = "."
        line[at] = token._replace(text=_plain(token, mark, original))


def _is_grouped(text: str, mark: str) -> bool:
    return re.fullmatch(rf"[1-9][0-9]{{0,2}}(?:\{mark}[0-9]{{3}})+", text) is not None


def _decimal_mark(text: str, abroad: bool) -> str:
    """The point or the comma, if this number shows which of them its writer uses."""
    *others, last = (c for c in text if c in _OTHER_MARK)
    if not _is_grouped(text, last):
        return last
    is_round = text.endswith("000") and (last == "," or abroad)
    return _OTHER_MARK[last] if others or is_round else ""


def _plain(number: Token, mark: str, original: Original) -> str:
    """A number with this decimal mark, as one with a point and no separators."""
    text = number.text
    if not mark:
        what = "comma" if "," in text else "point"
        whole, decimal = re.sub("[.,]", "", text), text.replace(",", ".").rstrip("0")
        cause = f"does this {what} mark thousands or decimals? Write {whole} or {decimal}"
        raise original.error(cause, number)
    whole, _, places = text.partition(mark)
    is_sound = _OTHER_MARK[mark] not in whole or _is_grouped(whole, _OTHER_MARK[mark])
    if not is_sound or not re.fullmatch("[0-9]*", places):
        raise original.error("the commas and points of this number fit no convention", number)
    plain = text.replace(_OTHER_MARK[mark], "").replace(",", ".")
    if plain != text:
        kind = "decimals" if mark in text else "thousands"
        original.warn(kind, f"{quote(text)} is read as {plain}, and others like it alike", number)
    return plain
