"""The lists of numbers that a sentence may take from a step: its point, basis, rows and columns."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from exactlp.arithmetic.big_m import Cost
from exactlp.arithmetic.numbers import ZERO
from exactlp.formats.textbook import CONSTANT
from exactlp.textbook.verifying.sentences.stage import Stage
from exactlp.textbook.verifying.written import Costs


def is_listed(numbers: Sequence[Cost], stage: Stage) -> bool:
    """Whether these are the point, the prices, a whole row or column, or a basis by its indices."""
    step, numbers = stage.step, list(numbers)
    rows = [step.sheet.rows[name] for name in step.basis]
    lists: list[Sequence[Cost]] = [
        *([stage.values[name] for name in names] for names in stage.vectors[""]),
        *([row.get(name, ZERO) for row in rows] for name in (CONSTANT, *step.shown)),
        *(line for _, line in _rows(stage)),
        stage.prices,
    ]
    others = [name for name in step.shown if name not in step.basis]
    is_basis = any(_are_indices(numbers, names, stage) for names in (step.basis, others))
    return is_basis or any(numbers == list(known) for known in lists)


def is_part_of_row(numbers: Sequence[Cost], labels: Sequence[str], stage: Stage) -> bool:
    """Whether they are a whole row, or some of its entries and its ratio beside its variable."""
    for name, line in _rows(stage):
        rest = iter([*line, *_ratios(name, stage)])
        is_part = name in labels and len(numbers) > 2 and all(a in rest for a in numbers)
        if is_part or list(numbers) == line:
            return True
    return False


def _rows(stage: Stage) -> Iterator[tuple[str, list[Cost]]]:
    """Each row with the right-hand side last, first or not at all; an objective's in any sign."""
    step = stage.step
    named: list[tuple[str, Costs]] = list(step.sheet.rows.items())
    for row in step.sheet.reduced.values():
        for sign, value in (1, 1), (1, -1), (-1, 1), (-1, -1):
            named.append(("", {v: a * (value if v == CONSTANT else sign) for v, a in row.items()}))
    for name, row in named:
        entries, side = [row.get(v, ZERO) for v in step.shown], row.get(CONSTANT, ZERO)
        yield from ((name, line) for line in ([*entries, side], [side, *entries], entries))


def _ratios(name: str, stage: Stage) -> list[Cost]:
    row = stage.step.sheet.rows.get(name, {})
    entry = row.get(stage.step.entering or name)
    return [row.get(CONSTANT, ZERO) / entry] if entry else []


def _are_indices(numbers: Sequence[Cost], names: Sequence[str], stage: Stage) -> bool:
    """By the digits of the names, or by the places of their columns."""
    order = stage.vectors[""][-1]
    digits = {int(re.sub(r"\D", "", name)[:9] or -1) for name in names}
    places = {order.index(name) + 1 for name in names if name in order}
    return len(numbers) == len(names) and set(numbers) in (digits, places)
