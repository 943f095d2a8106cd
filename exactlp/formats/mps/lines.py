"""The lines of an MPS file: in runs between its headers, and their fields."""

from __future__ import annotations

import re
import struct
from collections.abc import Iterator, Mapping, Sequence
from itertools import compress
from operator import itemgetter
from typing import Any, NamedTuple

from exactlp.errors import InputError
from exactlp.linalg.kernel import Array

_FIELDS = re.compile(r" (..) (.{8})  (.{8})  (.{12})   (.{8})  (.{12})(?: .*)?")
_UNINDENTED = re.compile(r"\n\S")
END = "\0"  # A text never has this character.
_RUN_LENGTH = 1 << 16


class Block(NamedTuple):
    """A header or comment alone, or some lines of data. `end` is the offset of what follows."""

    first_line: int
    lines: int
    text: str
    end: int


def runs(text: str) -> Iterator[Block]:
    """All lines in order, a few at a time, so that a large file is never split whole."""
    start, number = 0, 1
    while start < len(text):
        reach = start
        if text[start].isspace():
            header = _UNINDENTED.search(text, start, start + _RUN_LENGTH + 1)
            reach = header.start() if header else start + _RUN_LENGTH
        end = text.find("\n", reach)
        end = len(text) if end < 0 else end
        count = text.count("\n", start, end) + 1
        yield Block(number, count, text[start:end], end + 1)
        start, number = end + 1, number + count


def split_lines(text: str) -> list[list[str]]:
    return list(map(str.split, text.split("\n")))


class Pairs(NamedTuple):
    """Lines that each have a name, and then one or two pairs of a row and a value."""

    names: list[str]
    firsts: Array
    """For each line, the position of its first pair."""
    rows: Array
    values: list[str]


def plain_pairs(text: str, rows: Mapping[str, int], np: Any) -> Pairs | None:
    """The lines of a text, if all are of that shape. `rows` must map `END` to −1.

    With a mark for its end, each line has an even number of words. So every other word is a row or
    that mark, and the word after it is a value or the next line's name.
    """
    marked = f"{text}\n".replace("\n", f" {END} ")
    words, lines = marked.split(), (len(marked) - len(text) - 1) // 2
    try:
        positions = np.frombuffer(looked_up(rows, words[1::2]), np.intc)
    except KeyError:
        return None
    is_pair = positions >= 0
    ends = (~is_pair).nonzero()[0]
    starts = np.concatenate([[0], ends[:-1] + 1])
    if len(ends) != lines or not ((ends > starts) & (ends <= starts + 2)).all():
        return None
    others = words[2::2]
    return Pairs(
        [words[0], *compress(others, (~is_pair).tobytes())],
        starts - np.arange(len(starts)),
        positions[is_pair],
        list(compress(others, is_pair.tobytes())),
    )


def looked_up(table: Mapping[str, int], words: Sequence[str]) -> bytes:
    """The numbers of the words, packed as C ints. For many words, this beats any loop."""
    numbers = itemgetter(*words)(table) if len(words) > 1 else [table[word] for word in words]
    return struct.pack(f"{len(words)}i", *numbers)


def fixed_fields(line: str) -> list[str]:
    """The fields of a line in fixed columns, where names may contain spaces."""
    for column in 14, 39:
        if line[column : column + 1] == "$":
            line = line[:column]
    match = _FIELDS.fullmatch(line.replace("\xa0", " ").ljust(61))
    if match is None:
        raise InputError("the fields are not in the columns of fixed MPS")
    return [field for group in match.groups() if (field := group.strip())]
