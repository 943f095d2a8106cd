"""Reading basis files: MPS's and HiGHS's.

In MPS's, rows are basic and variables rest at their lower bounds by default. `XU x r` and `XL x r`
make x basic and r nonbasic; `UL x` and `LL x` put x at a bound. Solvers disagree on U and L for a
row, so the letter counts only for a row with two sides, and there it means what its writer meant.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping
from contextlib import suppress

from exactlp.errors import InputError, quote
from exactlp.formats.basis.sides import better_reading, flipped, from_origins
from exactlp.formats.files import Path, blaming, label, read_text
from exactlp.formats.mps import fixed_fields
from exactlp.formats.solved_model import SolvedModel, spellings, unescaped
from exactlp.model.basis import Basis
from exactlp.model.problem import Problem
from exactlp.status import Tag
from exactlp.support.limits import DEFAULT_LIMITS, Limits

# What follows NAME in each writer's files.
_WRITERS = {
    "Gurobi": r".* \d+ Variables \d+ Constraints\s*",
    "lp_solve": r".* Rows \d+ Cols \d+ Iters \d+\s*",
    "CPLEX": r".* Iterations \d+ +Rows \d+ +Cols \d+\s*",
    "CLP": r".* VALUES\s*",
    "SoPlex": r" +soplex\.bas\s*",
    "exactlp": r" {10}BASIS",
    "Xpress": r"(?= {10}.{64}$).* ",
}
# If two rows have one name, these writers number all rows from 0 instead.
_ROW_PREFIXES = {"Gurobi": "c", "CLP": "cons"}
# BS and SB are CLP's and Xpress's free nonbasic variables.
_KINDS = ("XU", "XL", "UL", "LL", "BS", "SB")
_FIXED_WIDTH = 8


def read_basis(path: Path, problem: Problem, limits: Limits = DEFAULT_LIMITS) -> Basis:
    """Read a basis file that any solver wrote for this problem."""
    with blaming(label(path)):
        return basis_of(read_text(path, limits), SolvedModel(problem), label(path))


def parse_basis(text: str, problem: Problem) -> Basis:
    return basis_of(text, SolvedModel(problem), None)


def basis_of(text: str, model: SolvedModel, file: str | None) -> Basis:
    """The basis in our terms. Warnings name the file."""
    if text.lstrip().startswith("HiGHS"):
        return highs_basis(text, model.problem)
    writer = _writer(text)
    variables = spellings([*model.variables, *model.range_columns])
    rows = spellings(model.rows) | model.unnamed_rows
    if writer == "lp_solve":
        variables |= _abbreviations(model.variables)
        rows |= _abbreviations(model.rows)
    if writer in _ROW_PREFIXES and _may_repeat_a_row_name(model):
        prefix = _ROW_PREFIXES[writer]
        numbered = {f"{prefix}{i}": name for i, name in enumerate(model.rows)}
        with suppress(InputError):
            _records(text, variables, numbered)
            rows = numbered
    statuses, tags = _records(unescaped(text), variables, rows)
    statuses = dict.fromkeys(model.variables, Tag.LOWER) | statuses
    if writer == "Gurobi" or len(statuses) > len(model.variables):
        return gurobi_basis(statuses, list(tags), model, file)
    basis = Basis({name: tag for name, tag in statuses.items() if tag is not None}, tags)
    if writer == "lp_solve":
        return from_origins(basis, model.rhs_sides, model, file)
    if writer == "Xpress":  # Its letters are those of the slack, upper side − activity.
        return flipped(basis, model.ranged)
    return basis if writer else better_reading(basis, model, file)


def gurobi_basis(
    statuses: Mapping[str, Tag | None], tight: list[str], model: SolvedModel, file: str | None
) -> Basis:
    """Given each column's tag, or None if it is basic, and the rows that Gurobi has nonbasic.

    A ranged row is an equation to Gurobi, and the column added to it has the row's true status.
    """
    variables, rows = {}, dict.fromkeys(tight, Tag.LOWER)
    for name, tag in statuses.items():
        row = model.range_columns.get(name)
        if row is None and tag is not None:
            variables[name] = tag
        elif row in rows and tag is not None:
            rows[row] = tag
        elif row in rows:
            del rows[row]
    return from_origins(Basis(variables, rows), model.gurobi_sides, model, file)


def _writer(text: str) -> str | None:
    header = re.search(r"^NAME(.*)", text, re.MULTILINE)
    if header is None:
        return None
    return next((name for name, sign in _WRITERS.items() if re.fullmatch(sign, header[1])), None)


def _may_repeat_a_row_name(model: SolvedModel) -> bool:
    """Our readers rename a second r as r_2; and Gurobi's name for an unnamed row may be taken."""
    names = set(model.rows)
    unnamed = set(model.unnamed_rows.values())
    return any(
        f"{name}_2" in names or (name in unnamed and f"R{i}" in names)
        for i, name in enumerate(model.rows)
    )


def _abbreviations(names: list[str]) -> dict[str, str]:
    """The names by what a fixed field holds of them, where that tells them apart."""
    counts = Counter(name[:_FIXED_WIDTH] for name in names)
    return {name[:_FIXED_WIDTH]: name for name in names if counts[name[:_FIXED_WIDTH]] == 1}


def _records(
    text: str, variables: Mapping[str, str], rows: Mapping[str, str]
) -> tuple[dict[str, Tag | None], dict[str, Tag]]:
    """The tags of the variables listed, None for a basic one, and of the nonbasic rows.

    The mappings give our name for each name that the file may use.
    """
    statuses: dict[str, Tag | None] = {}
    tags: dict[str, Tag] = {}
    for number, line in enumerate(text.split("\n"), 1):
        fields = line.split()
        kind = fields[0].upper() if fields else "*"
        if kind == "ENDATA":
            return statuses, tags
        if kind[0] == "*" or kind == "NAME":
            continue
        if kind not in _KINDS:
            raise InputError(f"expected XU, XL, UL or LL, found {quote(fields[0])}", number)
        is_pair = kind in ("XU", "XL")
        names = _names(line, [variables, rows] if is_pair else [variables])
        if names is None or names[0] in statuses or (is_pair and names[1] in tags):
            wanted = "a variable and a row" if is_pair else "a variable"
            raise InputError(f"expected the model's name of {wanted} not listed before", number)
        tag = Tag.UPPER if kind in ("XU", "UL") else Tag.LOWER
        if is_pair:
            statuses[names[0]], tags[names[1]] = None, tag
        else:
            statuses[names[0]] = tag
    raise InputError("ENDATA is missing; is the file cut short?", text.count("\n") or 1)


def _names(line: str, known: list[Mapping[str, str]]) -> list[str] | None:
    """A record's names, separated by spaces or else in fixed columns. Values may follow them."""
    layouts = [line.split()[1:]]
    with suppress(InputError):
        layouts.append(fixed_fields(line[:22])[1:])
    for words in layouts:
        names = [ours[word] for word, ours in zip(words, known, strict=False) if word in ours]
        if len(names) == len(known):
            return names
    return None


def highs_basis(text: str, problem: Problem) -> Basis:
    """HiGHS's own format: a code for each column and then each row, after its name in version 2."""
    blocks = re.split(r"^#\s+(?:Columns|Rows)\s.*", text, flags=re.MULTILINE)[1:]
    basis = Basis({}, {})
    if len(blocks) != 2:
        raise InputError("there is no basis here", len(text.rstrip().split("\n")))
    for block, items, tags in zip(blocks, problem.parts, basis, strict=True):
        names = [item.name for item in items]
        records = [line.split() for line in block.split("\n") if line.strip()]
        has_names = not re.search(r"HiGHS\s+v1", text)
        codes = [words[-1] for words in records] if has_names else block.split()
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
