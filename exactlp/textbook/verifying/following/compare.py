"""The differences between the written rows of a step and those of a sheet."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from exactlp.arithmetic.numbers import ONE, ZERO
from exactlp.display.style import Style
from exactlp.formats.textbook import CONSTANT
from exactlp.support.gmp import mpq
from exactlp.textbook.verifying.faults import Fault, WrongNumber, differ
from exactlp.textbook.verifying.following.step import Step
from exactlp.textbook.verifying.setup import Setup
from exactlp.textbook.verifying.sheet import Sheet, minus
from exactlp.textbook.verifying.written import Equation, Row, Written

_show = Style().name


def place(written: Written, column: str, row: str) -> str:
    """What to call a number, by its column and by words for its row."""
    if written.columns is None:
        part = "the constant" if column == CONSTANT else f"the coefficient of {_show(column)}"
    else:
        part = "the right-hand side" if column == CONSTANT else f"the entry of {_show(column)}"
    return f"{part} in {row}"


def row_of(name: str, setup: Setup) -> str:
    return name if name in setup.hidden else f"the row of {_show(name)}"


def _expected(row: Row, basic: str, true: Equation, scale: mpq, shown: Sequence[str]) -> Equation:
    """The entries that a row should have, as it is written."""
    expected = dict.fromkeys(row.entries, ZERO)
    for name in shown:
        if name in true and not (row.lead and name == basic):
            expected[name] = row.side * scale * true[name]
    expected[CONSTANT] = scale * true.get(CONSTANT, ZERO)
    return expected


def fit(row: Row, basic: str, true: Equation, shown: Sequence[str]) -> tuple[int, mpq]:
    """How many numbers of a row are wrong at least, and the multiple of the true row it then is."""

    def wrong(scale: mpq) -> int:
        expected = _expected(row, basic, true, scale, shown)
        count = sum(row.entries.get(name, ZERO) != a for name, a in expected.items())
        return count + (row.lead not in (0, scale))

    likeliest = row.lead or row.entries.get(basic) or ONE
    if not wrong(likeliest):
        return 0, likeliest
    scales = [ONE, likeliest]
    ratios = Counter(a / true[name] for name, a in row.equation().items() if true.get(name))
    for ratio, _ in [] if row.lead else ratios.most_common(1):  # The slip may be in the scale.
        is_rounding = 20 * abs(ratio - likeliest) < abs(likeliest)
        is_whole = all(a.denominator == 1 for a in row.entries.values())
        if not is_rounding and (row.entries.get(basic) != 1 or (is_whole and wrong(ratio) == 1)):
            scales.append(ratio)
    return min(((wrong(scale), scale) for scale in scales), key=lambda pair: pair[0])


def follows(row: Row, basic: str, rows: Mapping[str, Equation], shown: Sequence[str]) -> bool:
    """Whether a row has its basic variable and is true, though other basic ones are left in it."""
    rest = equation = row.equation()
    for name, true in rows.items():
        rest = minus(rest, equation.get(name, ZERO), true)
    return basic in equation and rest.keys().isdisjoint([*shown, *equation, CONSTANT])


class Match(NamedTuple):
    """A written row as that of a basic variable, or of none if it is one too many."""

    basic: str
    faults: int
    scale: mpq


def assigned(
    rows: Sequence[Row], true: Mapping[str, Equation], shown: Sequence[str], names: Sequence[str]
) -> list[Match]:
    """The basic variable that each row fits best. A wrong label counts as one fault."""
    options = []
    for index, row in enumerate(rows):
        is_right = row.name in true and not fit(row, row.name, true[row.name], shown)[0]
        for basic in [row.name] if is_right else true:
            wrong, scale = fit(row, basic, true[basic], shown)
            is_mislabelled = basic != row.name and (row.name in names or bool(row.lead))
            # Its basic columns show whose row it is, even when slips have spoilt all others.
            strays = sum(bool(row.entries.get(v)) != (v == basic) for v in true if v in row.entries)
            doubt = wrong + 2 * strays + is_mislabelled * (3 if wrong else 1)
            options.append(
                ((doubt, is_mislabelled, index), Match(basic, wrong + is_mislabelled, scale))
            )
    found: dict[int, Match] = {}
    for (_, _, index), match in sorted(options, key=lambda option: option[0]):
        if index not in found and all(match.basic != other.basic for other in found.values()):
            found[index] = match
    spare = [basic for basic in true if all(basic != other.basic for other in found.values())]
    for index in (index for index in range(len(rows)) if index not in found):
        basic = spare.pop(0) if spare else ""
        wrong, scale = fit(rows[index], basic, true[basic], shown) if basic else (0, ONE)
        found[index] = Match(basic, wrong + 1, scale)
    return [found[index] for index in range(len(rows))]


def row_differences(step: Step, index: int, setup: Setup, sheet: Sheet) -> list[WrongNumber]:
    """The wrong numbers of one row, if this sheet has the right ones."""
    row, basic, shown, rows = step.written.rows[index], step.basics[index], step.shown, sheet.rows
    true, words = rows[basic], row_of(basic, setup)
    wrong, scale = fit(row, basic, true, shown)
    found: list[WrongNumber] = []
    if wrong and not (step.is_provisional and follows(row, basic, rows, shown)):
        if row.lead:
            found += differ(row.line, f"the factor before {_show(basic)}", row.lead, scale)
        for name, a in _expected(row, basic, true, scale, shown).items():
            if (ours := row.entries.get(name, ZERO)) != a:
                line = row.lines.get(name, row.line)
                found.append(WrongNumber(line, place(step.written, name, words), ours, a))
    if row.value is not None:
        value = -setup.evaluate({v: a for v, a in true.items() if v != basic}, step.truth)
        found += differ(row.line, f"the value of {_show(basic)}", row.value, value)
    return found


def missing_rows(
    true: Mapping[str, Equation], basics: Sequence[str], shown: Sequence[str], setup: Setup
) -> list[str]:
    """The basic variables without a row. A redundant equation may be dropped."""

    def is_redundant(name: str) -> bool:
        is_empty = true[name].keys().isdisjoint({CONSTANT, *shown} - {*setup.artificials})
        return is_empty and name in setup.hidden + setup.artificials

    return [name for name in true if name not in basics and not is_redundant(name)]


def _is_kin(label: str, name: str) -> bool:
    """As s5 is to s2. A label such as R2 or II only names the row."""
    return label[-1:].isdecimal() and label.rstrip("0123456789") == name.rstrip("0123456789")


def misnamings(step: Step, setup: Setup) -> Iterator[Fault]:
    """The faults in the labels, and the rows and columns that are missing or too many."""
    written = step.written
    for row, basic in zip(written.rows, step.basics, strict=True):
        if not basic:
            yield Fault(row.line, row.name, "", "this row is one too many")
        elif row.name != basic and (
            row.lead or row.name in setup.names or _is_kin(row.name, basic)
        ):
            message = f"this is {row_of(basic, setup)}, not of {_show(row.name)}"
            yield Fault(row.line, row.name, basic, message)
    for name in missing_rows(step.sheet.rows, step.basics, step.shown, setup):
        yield Fault(written.line, "", name, f"{row_of(name, setup)} is missing")
    for name in setup.names:
        if name not in (*step.shown, *step.basics, *setup.artificials):
            yield Fault(written.line, "", name, f"the column of {_show(name)} is missing")
