"""Row operations, such as `R2 → R2 − 3R1`, `R1/2`, `New Z = Z + 4 Row 2` and `L1 ← L1 + L3`."""

from __future__ import annotations

import re
from collections.abc import Container, Iterator, Sequence
from itertools import pairwise, product

from exactlp.arithmetic.big_m import Cost
from exactlp.arithmetic.numbers import ONE, ZERO
from exactlp.display.spelling import normalised
from exactlp.errors import InputError
from exactlp.formats.textbook import CONSTANT
from exactlp.textbook.verifying.following import Kind, Step
from exactlp.textbook.verifying.reading import ROW_WORD, Notation
from exactlp.textbook.verifying.sheet import less
from exactlp.textbook.verifying.written import Costs

_NUMBERED = rf"(?:{ROW_WORD} ?|[RrLlFfEZ]_?)(?:[0-9₀-₉]{{1,2}}|\{{[0-9]{{1,2}} ?\}})"
_OBJECTIVE = rf"(?:{ROW_WORD} |[RLF]_?)?[zZ](?:[- ](?i:row))?"
_LABELLED = rf"{ROW_WORD} [^\W\d]_?[0-9]{{1,2}}|[^\W\d]_?[0-9]{{1,2}}[- ](?i:row)"
_AGE = r"(?i:new|old|current|nueva|nova|nuova|nouvelle|neue)"
_ROW = (
    rf"(?<![A-Za-z])(?:{_AGE} )?(?P<row>{_LABELLED}|{_NUMBERED}|{_OBJECTIVE})'*"
    rf"(?: ?\({_AGE}\)|_{_AGE})?(?!\w)"
)
_SUM = rf"(?:[-−+(0-9./ *×·÷M)¼-¾⅐-⅞]|{_ROW.replace('?P<row>', '?:')})+"
_TO = r"\s*(?:<?-+>|<-+|:?=>?|[←→⟵⟶⇒↦↔])\s*"
_OPERATION = re.compile(rf"{_SUM}(?:{_TO}{_SUM})?")
_MOST_ROWS = 3
_Z = 100
"""The number that stands for the row called z. Higher ones stand for those of the variables."""


def with_row_names(clause: str) -> str:
    """`(3)' = (3) - (1)'` as `R3' = R3 - R1'`."""
    is_operation = re.match(r"\W*\([0-9]\)'* ?[=←].*\([0-9]\)", clause)
    return re.sub(r"\(([0-9])\)", r" R\1", clause) if is_operation else clause


def operations(clause: str, names: Container[str]) -> list[str]:
    """The parts of a clause that compute with rows, which no variable is named after."""
    return [
        _balanced(match[0])
        for match in _OPERATION.finditer(clause)
        if _is_operation(match[0], names)
    ]


def _balanced(text: str) -> str:
    """Without the brackets of the sentence around it, and what stands outside them."""
    while text.count("(") > text.count(")"):
        text = text.partition("(")[2]
    while text.count(")") > text.count("("):
        text = text.rpartition(")")[0]
    return text.strip()


def without_operations(clause: str, names: Container[str]) -> str:
    return _OPERATION.sub(lambda match: " " if _is_operation(match[0], names) else match[0], clause)


def _is_operation(text: str, names: Container[str]) -> bool:
    rows = [normalised(row).replace("_", "") for row in re.findall(_ROW, text)]
    is_numbered = any(map(str.isdecimal, "".join(rows)))
    if len(rows) == 1 and re.search(ROW_WORD, rows[0]):  # As in `the pivot is 4 (row 2)`.
        return False
    text = re.sub(_ROW, "R", text)
    computes = re.search(r"[-−+/÷*×·=←→↔]|[0-9)] ?[^\W\d]", text.strip(" -−*"))
    is_variable = any(row in names for row in rows if row not in ("z", "Z"))
    is_of_rows = all("R" in side for side in text.split("=") if side.strip())
    return is_numbered and bool(computes) and is_of_rows and not is_variable


def holds(operation: str, steps: Sequence[Step], notation: Notation) -> bool:
    """Whether it leads from one of these steps to the next, under some numbering of the rows.

    A row on its right may be the old one, or the new one that an earlier operation has made.
    """
    names = list(dict.fromkeys(name for step in steps for name in step.basis))
    operation = re.sub(_ROW, lambda row: _by_number(row["row"], names, notation), operation)
    without_bullet = re.sub(rf"^[-*] +(?=R[0-9]+{_TO})", "", operation)
    return any(
        _holds(text, steps, names, notation) for text in dict.fromkeys([operation, without_bullet])
    )


def _by_number(row: str, names: list[str], notation: Notation) -> str:
    if re.fullmatch(_LABELLED, row):
        name = notation.spelled(re.sub(rf"[- ]?{ROW_WORD} ?", "", row))
        return f"R{_Z + 1 + (names.index(name) if name in names else len(names))}"
    number = re.sub(r"\D", "", normalised(row))
    return f"R{number or _Z}"


def _holds(operation: str, steps: Sequence[Step], names: list[str], notation: Notation) -> bool:
    try:
        sides = [_rows(side, notation) for side in re.split(_TO, operation)]
    except InputError:
        return False
    sides.sort(key=lambda side: (len(side), list(side.values()) != [1]))
    (*targets, sources) = sides
    if len(sources) > _MOST_ROWS or any(list(target.values()) != [1] for target in targets):
        return False
    for before, after in pairwise(steps):
        for old, new in zip(_numberings(before, names), _numberings(after, names), strict=True):
            numbers = [number for target in targets for number in target]
            if not new.keys() >= set(numbers):
                continue
            wanted = [new[number] for number in numbers] or list(new.values())
            for chosen in product(*([r for r in (old, new) if n in r] for n in sources)):
                total: Costs = {}
                for (number, factor), rows in zip(sources.items(), chosen, strict=True):
                    total = less(total, -factor, rows[number])
                is_idle = len(sources) == 1 and chosen[0] is new
                if not is_idle and any(_agree(total, row) for row in wanted):
                    return True
    return False


def _rows(side: str, notation: Notation) -> dict[int, Cost]:
    """The factor of each row, by its number."""
    total = notation.sum(notation.tokens(side.strip() or "?", 1))
    numbers = {name: re.sub(r"\D", "", name) for name in total}
    if not all(numbers.values()):
        raise InputError("a row operation has no constant")
    return {int(numbers[name]): factor for name, factor in total.items()}


def _numberings(step: Step, names: list[str]) -> Iterator[dict[int, Costs]]:
    """The rows as written and as they should be: in their order, or with the objective apart."""
    objectives = [m for m in step.margins if m.kind is Kind.REDUCED and m.margin and m.goal]
    written: list[tuple[int, Costs]] = [(row.line, row.equation()) for row in step.written.rows]
    true: list[tuple[int, Costs]] = [
        (row.line, less({}, -scale, step.sheet.rows.get(basic, {})))
        for row, basic, scale in zip(step.written.rows, step.basics, step.scales, strict=True)
    ]
    count = len(written)
    for meaning in objectives:
        if meaning.margin and meaning.goal:
            written.append((meaning.margin.line, meaning.margin.entries))
            true.append(
                (
                    meaning.margin.line,
                    less({}, -meaning.signs[0] * ONE, step.sheet.reduced[meaning.goal]),
                )
            )
    for rows in written, true:
        shown: list[Costs] = [
            {v: row.get(v, ZERO) for v in (*step.shown, CONSTANT)} for _, row in rows
        ]
        in_order = [row for _, row in sorted(zip(rows, shown, strict=True), key=lambda p: p[0][0])]
        z: dict[int, Costs] = {_Z: shown[count]} if shown[count:] else {}
        z |= {_Z + 1 + names.index(v): r for v, r in zip(step.basics, shown, strict=False) if v}
        yield dict(enumerate(in_order, 1)) | z
        yield dict(enumerate(in_order)) | z
        yield dict(enumerate(shown, 1)) | dict(enumerate(shown[count:][:1])) | z


def _agree(total: Costs, row: Costs) -> bool:
    return all(total.get(name, ZERO) == a for name, a in row.items())
