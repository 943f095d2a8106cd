"""Symbols that a work uses without defining them: θ, t_m, b₁/a₁₁, B, x⁽¹⁾.

Such a symbol only names the number or the list that it is set equal to. That must be one which the
steps nearby have.
"""

from __future__ import annotations

from collections.abc import Container, Iterable, Iterator, Sequence

from exactlp.formats.textbook import Token
from exactlp.textbook.verifying.sentences.formulas import COMPARISONS, Formula


def without_symbols(formula: Formula, known: Container[str], variables: Iterable[str]) -> Formula:
    """The formula without each `symbols =`. In `min(a = 3, b = 4)`, the list has its own.

    A name like those of the variables, as x7 is beside x1 and x2, is a slip and no symbol.
    """
    tokens = formula.tokens
    stems = {name[:-1] for name in variables if name[-1].isdecimal()}
    if tokens[0].text not in known and tokens[0].text[:-1] in stems:
        return formula
    dropped = {
        index
        for start, end in _parts(tokens)
        if end < len(tokens) and tokens[end].kind == "=" and is_symbolic(tokens[start:end], known)
        for index in range(start, end + 1)
    }
    return formula._replace(tokens=[t for index, t in enumerate(tokens) if index not in dropped])


def is_symbolic(tokens: Sequence[Token], known: Container[str]) -> bool:
    """Whether it has names, none that is known, and no relation of its own."""
    if any(token.kind in COMPARISONS for token in tokens):
        return False
    names = [t.text for t in tokens if t.kind in ("name", "quoted") and not _is_function(t)]
    return bool(names) and not any(name in known for name in names)


def _is_function(token: Token) -> bool:
    return token.word in ("min", "max")


def _parts(tokens: Sequence[Token]) -> Iterator[tuple[int, int]]:
    """Where each stretch starts and ends that a relation closes, within its own brackets."""
    starts = [0]
    for index, token in enumerate(tokens):
        if token.kind == "(":
            starts.append(index + 1)
        elif token.kind == ")" and starts[1:]:
            starts.pop()
        elif token.kind in (*COMPARISONS, ","):
            yield starts[-1], index
            starts[-1] = index + 1
