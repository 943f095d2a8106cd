"""What books put around a constraint in brackets: an equation number, or a remark."""

from __future__ import annotations

import re
from collections.abc import Container
from itertools import pairwise

from exactlp.display.spelling import FREE
from exactlp.formats.textbook.asides import Aside
from exactlp.formats.textbook.original import Original
from exactlp.formats.textbook.tokens import RELATIONS, Line, Token, apart, shape
from exactlp.formats.textbook.vocabulary import DOMAINS, OPENERS, SENSES, WHOLE
from exactlp.formats.textbook.words.usage import is_wordlike

_CLOSING = re.compile(r"(?P<leader>[.,;…?-]*)(?P<group>[(\[](?:[^()\[\]]|\([^()]*\))+[)\]])$")
_LONGEST = 80
"""No remark takes more tokens."""


def leading_number(line: Line) -> int:
    """How many tokens a `(2) `, `2) ` or `2. ` at the start of the line takes, if there is one."""
    kinds = [token.kind for token in line[:3]]
    if kinds == ["(", "number", ")"]:
        length = 3
    elif kinds[:2] in (["number", ")"], ["number", "."]):
        length = 2
    else:
        return 0
    if len(line) == length or not apart(line[length - 1], line[length]):
        return 0
    return 0 if line[length].kind in (*RELATIONS, "*", "/") else length


def without_remark(line: Line) -> Line:
    """Drop closing punctuation, and a `(29.25)` or `(labor hours)` after the last term."""
    while len(line) > 1 and line[-1].kind in (".", ","):
        line = line[:-1]
    start = next((i for i in reversed(range(len(line))) if line[i].kind == "("), 0)
    if not start or line[-1].kind != ")" or not apart(line[start - 1], line[start]):
        return line
    inside = {token.kind for token in line[start + 1 : -1]}
    before = line[start - 1].kind
    is_number = (
        len(line) - start == 3
        and inside == {"number"}
        and before in ("number", "name", ")", "inf", ",", ".")
    )
    is_words = (
        "name" in inside
        and inside <= {"name", "number", ",", "."}
        and before == "number"
        and any(t.kind in RELATIONS for t in line[:start])
    )
    return without_remark(line[:start]) if is_number or is_words else line


def take_remarks(lines: list[Line], variables: Container[str], original: Original) -> list[Aside]:
    """Leave nothing but notation in the lines, and return the remarks."""
    has_leading_numbers = _drop_leading_numbers(lines, original)
    _drop_attached_numbers(lines, original)
    remarks, numbers = [], []
    for line in lines:
        while remark := _take_remark(line, variables, original):
            if len(remark) == 1 and _declares(remark[0]):  # As in `x, y >= 0 (integer)`.
                line += remark
                break
            if shape(remark) == "0":
                numbers += remark
            else:
                remarks.append(Aside("remark", [token for token in remark if token.kind != ","]))
        _unwrap(line, variables)
    if len(numbers) == 1 and not has_leading_numbers:
        cause = f"({numbers[0].text}) is read as an equation number, not as a factor"
        original.warn("number", cause, numbers[0])
    return remarks


def _drop_leading_numbers(lines: list[Line], original: Original) -> bool:
    numbered = [(line, 0) for line in lines if leading_number(line)]
    for line in lines:  # The first constraint may share its line with `subject to`.
        if opening := re.match("s:?", shape(line[:2])):
            rest = line[opening.end() :]
            if leading_number(rest) and (numbered or rest[0].kind == "number"):
                numbered.append((line, opening.end()))
    # Bracketed coefficients elsewhere make it likely that those in front are coefficients too.
    bracketed = any(re.search(r"[-+]\(0\)n", shape(line)) for line, _ in numbered)
    for line, start in numbered:
        row = line[start:]
        length = leading_number(row)
        if length == 3 and row[3].kind in ("name", "("):
            if bracketed:
                length = 0
                original.warn("number", f"({row[1].text}) is read as a coefficient", row[0])
            elif len(numbered) == 1:
                original.warn("number", f"({row[1].text}) is read as an equation number", row[0])
        del line[start : start + length]
    dashed = [line[0] for line in lines if re.match("0-0?n", shape(line[:4]))]
    if [token.text for token in dashed[:2]] == ["1", "2"]:
        original.warn("number", "`1 -` and `2 -` are read as terms, not as numbering", dashed[0])
    return bool(numbered)


def _drop_attached_numbers(lines: list[Line], original: Original) -> None:
    """The (2) of `≤ 4 - (2)` or `≤ 4(2)` is an equation number, if the lines count up in ones."""
    closed = [line for line in lines if re.fullmatch(r".+\(0\)", shape(line[-4:]))]
    closed = [line for line in closed if re.fullmatch("[0-9]{1,3}", line[-2].text)]
    numbers = [int(line[-2].text) for line in closed]
    counts_up = len(numbers) > 1 and all(b == a + 1 for a, b in pairwise(numbers))
    for line in closed:
        number, before = line[-2], shape(line[-5:-3])
        is_term = before in ("0-", "n-")
        is_factor = before.endswith("0") and not original.gap(line[-3])
        if counts_up and (is_term or is_factor):
            original.warn("attached", f"({number.text}) is read as an equation number", number)
            del line[-4 if is_term else -3 :]
        elif is_term:
            cause = f"({number.text}) is subtracted, and not read as an equation number"
            original.warn("attached", cause, number)


def _take_remark(line: Line, variables: Container[str], original: Original) -> Line:
    """Take closing punctuation off the line, and then what closes it in brackets."""
    while len(line) > 1 and line[-1].kind in (".", ",", "dots") and not _goes_on(line):
        line.pop()
    match = _closing(line)
    if match is None or match.start() == 0:
        return []
    start = match.start("group")
    leader, inside = line[match.start() : start], line[start + 1 : -1]
    if shape(leader) == "-" or any(t.kind == "other" and t.text not in "→←" for t in leader):
        return []
    before = line[: match.start()]
    is_apart = leader or original.gap(line[start]) or line[start].text == "["
    if before[-1].kind not in ("number", "name", ")", "inf", "st", *SENSES, *DOMAINS):
        return []
    if _narrows_signs(before, inside, variables):
        return []
    if not _is_remark(before, inside, variables, bool(is_apart)):
        return []
    del line[match.start() :]
    return inside


def _closing(line: Line) -> re.Match[str] | None:
    """The brackets that close a line, and the dots, dashes or arrow that lead to them."""
    if line[-1].text not in (")", "]"):
        return None
    return _CLOSING.search(shape(line), max(len(line) - _LONGEST, 0))


def _goes_on(line: Line) -> bool:
    """Whether the closing comma or dots belong to a list."""
    if line[-1].kind == "dots":
        return line[-2].kind in (",", "+")
    return line[-1].kind == "," and line[-2].kind == "name"


def _is_remark(before: Line, inside: Line, variables: Container[str], is_apart: bool) -> bool:
    """Brackets may also hold a factor, the arguments of the objective, a range, or the sense."""
    form, kinds = shape(inside), {token.kind for token in inside}
    has_relation = any(token.kind in RELATIONS for token in before)
    has_word = any(is_wordlike(token) and token.text not in variables for token in inside)
    if not kinds.isdisjoint(RELATIONS) or "∈" in (token.text for token in inside):
        return False
    if before[-1].kind in OPENERS:
        return before[-1].kind == "st" and (has_word or form == "s") and "+" not in form
    if len(inside) == 1 and inside[0].kind in SENSES:
        return "<" in shape(before)
    if not is_apart:
        return has_word and before[-1].kind == "number" and inside[0].text not in variables
    if re.search("[-+*]", form):
        return has_word and not any(token.text in variables for token in inside)
    return form == "0" or has_word or "k" in form or "s" in form or (has_relation and "n" in form)


def _narrows_signs(before: Line, inside: Line, variables: Container[str]) -> bool:
    """As in `x + y <= 4 (x, y >= 0)` and `x, y >= 0 (x integer)`."""
    if not shape(before).endswith("<0"):
        return False
    if re.fullmatch(r"(?:n(?:,n)*<0,?)+", shape(inside)):
        return inside[-1].text == "0"
    names = [token.text for token in inside if token.kind == "name"]
    is_declaration = set(shape(inside)) <= set("nks,") and any(t.kind in DOMAINS for t in inside)
    is_known = bool(names) and all(name in variables for name in names)
    return is_declaration and is_known and before[-1].text == "0"


def _declares(word: Token) -> bool:
    return word.kind in WHOLE or word.text.lower() in (*FREE, "nonnegative")


def _unwrap(line: Line, variables: Container[str]) -> None:
    """Brackets around a whole statement, or around the signs that close a line, mean nothing."""
    match = _closing(line)
    if match is None:
        return
    start = match.start("group")
    inside = line[start + 1 : -1]
    if start == 0 and re.search("[<=k]", shape(inside)):
        line[:] = inside
    elif _narrows_signs(line[:start], inside, variables):
        line[start:] = [line[start]._replace(kind=",", text=","), *inside]
