"""Ambiguous notation, which is refused with a message that names it."""

from __future__ import annotations

import re

from exactlp.formats.textbook.original import Original
from exactlp.formats.textbook.tokens import Line, apart, shape
from exactlp.formats.textbook.words.indices import indices_of, members
from exactlp.formats.textbook.words.usage import Usage


def refuse_ambiguities(busy: list[Line], last: Line, usage: Usage, original: Original) -> None:
    for line in busy:
        form = shape(line)
        if original.is_in_table(line[0]) and re.fullmatch("(?:-?0(?:/0)?){2,}", form):
            raise original.error("vectors and matrices are not read; write out the terms", line[0])
        for token in line if "?" in form else ():
            if token.text == "∑":
                raise original.error("write out this sum term by term", token)
        for match in re.finditer(r"0\*0(?=[-+<=])|(?<=\+)0\*0$", form):
            _refuse_cross(line[match.start() : match.end()], usage, original)
    _refuse_dash(last, usage, original)


def _refuse_cross(product: Line, usage: Usage, original: Original) -> None:
    """Some web pages turn 3x2 into 3×2."""
    size, sign, index = product
    is_tight = not apart(size, sign) and not apart(sign, index)
    if sign.text == "×" and is_tight and f"x{index.text}" in usage.variables:
        raise original.error(f"is this x{index.text}? Write x, or * in a product", sign)


def _refuse_dash(line: Line, usage: Usage, original: Original) -> None:
    """A closing `x1-4 ≥ 0` may give the signs of x1 to x4."""
    if shape(line) != "n-0<0" or original.gap(line[1]) or original.gap(line[2]):
        return
    first, stem = line[0].text, line[0].text.removesuffix("1")
    indices = [str(indices_of(name, 1)[0]) for name in members(stem, usage)]
    if first != stem and indices[1:][-1:] == [line[2].text] and line[-1].text == "0":
        cause = f"write {first}, ..., {stem}{line[2].text} for a range, and spaces in a difference"
        raise original.error(cause, line[1])
