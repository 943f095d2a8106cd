"""The conventions of textbook notation that its printer and its reader share."""

from __future__ import annotations

import re
from collections.abc import Collection, Container, Iterable, Sequence

LETTER = r"[^\W\d_²³¹¼-¾⁰-⁹₀-₉⅐-⅞]"
_PLAIN = re.compile(rf"{LETTER}(?:{LETTER}|[0-9_'])*")
_INDEXED = re.compile(r"(\D+?)([0-9]{1,9})?('*)")
_MEMBER = re.compile(
    r"(\D+?)_?[0-9][0-9_]*|([a-zA-Z])(?:_(?![ijk]{1,2}$)[A-Za-z]\w*|(?<=[a-z])[A-Z])"
)
_LATIN = str.maketrans("аеорсухχ", "aeopcyxx")
INFINITIES = ("inf", "infinity", "oo")
FREE = ("free", "unrestricted", "urs")
_RESERVED = re.compile(
    r"(max|min)(imi[sz]e|imum)?|st|subject|such|bounds?|end|and|with|where|nan|variables|parameter"
    rf"|int|integers?|binary|all|nonnegative|{'|'.join(INFINITIES + FREE)}",
    re.IGNORECASE,
)


def is_plain(name: str) -> bool:
    """Whether a name can stand without quotes."""
    if not _PLAIN.fullmatch(name) or _RESERVED.fullmatch(name):
        return False
    return name.isascii() or name == normalised(name)


def normalised(name: str) -> str:
    """A name without its typography: x₁ and 𝑥1 are x1, and x′ is x'."""
    if name.isascii():
        return name
    import unicodedata

    return unicodedata.normalize("NFKC", name).replace("′", "'").replace("’", "'")


def unsubscripted(name: str) -> str:
    """A name without the underscore before its index: x_1 and x1 are spellings of one name.

    >>> [unsubscripted(name) for name in ("x_1", "x_A", "x_1_2", "x1_2")]
    ['x1', 'xA', 'x1_2', 'x1_2']
    """
    stem, _, index = name.partition("_")
    return stem + index if index and not stem[-1:].isdigit() else name


def likeness(name: str) -> str:
    """What the spellings of a name share that a pasted text may mix: x_1, X1 and a Cyrillic х1."""
    bare = unsubscripted(name).lower()
    return bare if bare.isascii() else bare.translate(_LATIN)


def looks_like_product(name: str, variables: Container[str]) -> bool:
    """Whether a name is two others run together, as x1x2 is."""
    cuts = range(1, min(len(name), 40))
    return any(name[i].isalpha() and name[:i] in variables and name[i:] in variables for i in cuts)


def family(name: str, names: Iterable[str]) -> list[str]:
    """The indexed variables that a name such as `x`, `xi` or `x_j` may stand for.

    >>> family("x_j", ["x1", "x2", "y1"])
    ['x1', 'x2']
    """
    stems = {likeness(name), likeness(re.sub(r"(?:_?[ijk](?:_?[ijk])?)?(?:'s)?$", "", name))}
    indexed = (_MEMBER.fullmatch(other) for other in names if other != name)
    return [match[0] for match in indexed if match and likeness(match[1] or match[2]) in stems]


def book_order(names: Collection[str]) -> list[str]:
    """Single letters alphabetically; else as they come, but each family x1, x2, … in order."""
    if all(len(name) == 1 for name in names):
        return sorted(names)
    families: dict[str, int] = {}

    def key(name: str) -> tuple[int, int]:
        match = _INDEXED.fullmatch(name)
        stem, index = (match[1], int(match[2] or -1)) if match else (name, -1)
        return families.setdefault(stem, len(families)), index

    return sorted(names, key=key)


def unused(choices: Sequence[str], taken: Container[str]) -> str:
    """The first of these symbols that is no name of the user's, primed if need be."""
    while (symbol := next((name for name in choices if name not in taken), None)) is None:
        choices = [name + "'" for name in choices]
    return symbol


def free_stem(stems: Iterable[str], names: Iterable[str]) -> str:
    """The first of these stems that no name uses, primed if need be."""
    used = {name.rstrip("0123456789") for name in names if name[-1].isdigit()}
    return unused(list(stems), used)


def default_row_names(count: int, variables: Iterable[str]) -> list[str]:
    """w1, w2, …, as the slides call their slacks, unless variables are called so."""
    stem = free_stem("wsr", variables)
    return [f"{stem}{i}" for i in range(1, count + 1)]
