"""Basis files: MPS's and HiGHS's.

In MPS's, rows are basic and variables rest at their lower bounds by default. `XU x r` and `XL x r`
make x basic and r nonbasic; `UL x` and `LL x` put x at a bound. Solvers disagree on U and L for a
row with one side, so the letter counts only for a row with two.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress

from exactlp.errors import InputError, quote
from exactlp.formats.files import Path, blaming, label, read_text
from exactlp.formats.mps_reader import fixed_fields
from exactlp.limits import DEFAULT_LIMITS, Limits
from exactlp.model.basis import Basis, Tag
from exactlp.model.problem import Problem


def read_basis(path: Path, problem: Problem, limits: Limits = DEFAULT_LIMITS) -> Basis:
    """Read a basis file that any solver wrote for this problem."""
    with blaming(label(path)):
        return parse_basis(read_text(path, limits), problem)


def parse_basis(text: str, problem: Problem) -> Basis:
    if text.lstrip().startswith("HiGHS"):
        return highs_basis(text, problem)
    basis = Basis({variable.name: Tag.LOWER for variable in problem.variables}, {})
    unused = {"variable": set(basis.variables), "row": {row.name for row in problem.rows}}
    for number, line in enumerate(text.split("\n"), 1):
        fields = line.split()
        kind = fields[0].upper() if fields else "*"
        if kind == "ENDATA":
            return basis
        if kind[0] == "*" or kind == "NAME":
            continue
        if kind not in ("XU", "XL", "UL", "LL", "BS"):  # CLP's BS is a free nonbasic variable.
            raise InputError(f"expected XU, XL, UL or LL, found {quote(fields[0])}", number)
        kinds = ["variable", "row"] if kind[0] == "X" else ["variable"]
        names = _names(line, kinds, unused, number)
        if kind[0] == "X":
            del basis.variables[names[0]]
            basis.rows[names[1]] = Tag.UPPER if kind == "XU" else Tag.LOWER
        else:
            basis.variables[names[0]] = Tag.UPPER if kind == "UL" else Tag.LOWER
    raise InputError("ENDATA is missing; is the file cut short?", text.count("\n") or 1)


def highs_basis(text: str, problem: Problem) -> Basis:
    """HiGHS's own format: a code for each column and then each row, after its name in version 2."""
    blocks = re.split(r"^#\s+(?:Columns|Rows)\s.*", text, flags=re.MULTILINE)[1:]
    basis = Basis({}, {})
    if len(blocks) != 2:
        raise InputError("there is no basis here")
    for block, items, tags in zip(blocks, problem.parts, basis, strict=True):
        names = [item.name for item in items]
        records = [line.split() for line in block.split("\n") if line.strip()]
        codes = (
            block.split() if re.search(r"HiGHS\s+v1", text) else [words[-1] for words in records]
        )
        if len(codes) != len(names) or not set(codes) <= set("01234"):
            raise InputError(
                f"expected {len(names)} codes from 0 to 4",
                text.count("\n", 0, text.find(block)) + 1,
            )
        given = [" ".join(words[:-1]) for words in records]
        pairs = zip(given if sorted(given) == sorted(names) else names, codes, strict=True)
        tags.update(
            {name: Tag.UPPER if code == "2" else Tag.LOWER for name, code in pairs if code != "1"}
        )
    return basis


def _names(line: str, kinds: list[str], unused: dict[str, set[str]], number: int) -> list[str]:
    """A record's names, separated by spaces or else in fixed columns. Values may follow them."""
    layouts = [line.split()[1:]]
    with suppress(InputError):
        layouts.append(fixed_fields(line[:22])[1:])
    for names in layouts:
        pairs = list(zip(kinds, names, strict=False))
        if len(pairs) == len(kinds) and all(name in unused[kind] for kind, name in pairs):
            for kind, name in pairs:
                unused[kind].remove(name)
            return names
    raise InputError(
        f"expected the model's name of a {' and a '.join(kinds)} not listed before", number
    )


def basis_lines(basis: Basis, problem: Problem) -> Iterator[str]:
    basic = [
        variable.name for variable in problem.variables if variable.name not in basis.variables
    ]
    records = [
        ("XU" if tag is Tag.UPPER else "XL", name, row)
        for name, (row, tag) in zip(basic, basis.rows.items(), strict=True)
    ]
    # CLP passes over a record that has one name only.
    records += [
        ("UL", name, "_dummy_") for name, tag in basis.variables.items() if tag is Tag.UPPER
    ]
    yield "NAME          BASIS\n"
    for kind, *names in records:
        for name in names:
            spaced = " " in name and (max(map(len, names)) > 8 or name != name.strip())
            if spaced or not name.isprintable():
                raise InputError(f"a basis file cannot hold the name {quote(name)}")
        yield f" {kind} {names[0]:8}  {names[1]}".rstrip() + "\n"
    yield "ENDATA\n"
