"""Checking the relations of a chain: arithmetic, values, and what follows from a step."""

from __future__ import annotations

import operator
from collections.abc import Iterator, Sequence
from itertools import pairwise

from exactlp.arithmetic.numbers import ZERO
from exactlp.errors import quote
from exactlp.formats.textbook import CONSTANT, Sum, is_number, split
from exactlp.support.gmp import mpq
from exactlp.textbook.verifying.faults import Fault, Finding, Unread, WrongNumber
from exactlp.textbook.verifying.sentences import wording
from exactlp.textbook.verifying.sentences.consequences import implies
from exactlp.textbook.verifying.sentences.formulas import Chain, Formula
from exactlp.textbook.verifying.sentences.place import Place
from exactlp.textbook.verifying.sentences.stage import Stage

HOLDS = {
    "=": operator.eq, "<=": operator.le, ">=": operator.ge, "<": operator.lt, ">": operator.gt,
}  # fmt: skip


def chain_faults(
    chain: Chain,
    formula: Formula,
    earlier: list[Formula],
    place: Place,
    values: list[tuple[str, mpq]],
) -> list[Finding]:
    """Each `x = 3` goes to `values`, to be judged with the others of its clause."""
    faults: list[Finding] = []
    cause = _cause(earlier)
    for left, relation, right in _links(chain):
        difference = {n: left.get(n, ZERO) - right.get(n, ZERO) for n in left | right}
        if is_number(difference):
            faults += _arithmetic(place.line, left[CONSTANT], relation, right[CONSTANT])
        elif relation == "=" and _is_name(left) and is_number(right):
            (name,) = left
            if wording.is_earlier(formula):
                faults += value_faults(
                    place.line, name, right[CONSTANT], place.passed or place.around
                )
            else:
                values.append((name, right[CONSTANT]))
        elif relation == "=" and is_number(right) and _is_evaluation(chain):
            if not any(stage.value_of(left) == right[CONSTANT] for stage in place.around):
                faults.append(place.unread())
        elif not any(implies(s, *split(difference), relation, cause) for s in place.around):
            faults.append(place.unread())
    return faults


def _cause(earlier: list[Formula]) -> str | None:
    """The variable that a limit is put down to, as in `w1 >= 0 gives x <= 4` or `w1: x <= 4`."""
    if not earlier:
        return None
    texts = [token.text for token in earlier[-1].tokens]
    is_joined = len(texts) == 1 or texts[2:] == ["0"]
    return texts[0] if is_joined else None


def _arithmetic(line: int, left: mpq, relation: str, right: mpq) -> list[Finding]:
    if HOLDS[relation](left, right):
        return []
    if relation == "=":
        return [WrongNumber(line, "the result", right, left)]
    return [Fault(line, str(right), str(left), f"{left} {relation} {right} is false")]


def _links(chain: Chain) -> Iterator[tuple[Sum, str, Sum]]:
    """Each relation between two sums. In `x = y = 0`, each name is set equal to the number."""
    for sums in zip(*chain.sides, strict=True):
        settles = set(chain.relations) == {"="} and is_number(sums[-1])
        for (left, right), relation in zip(pairwise(sums), chain.relations, strict=True):
            yield left, relation, sums[-1] if settles and _is_name(left) else right


def _is_evaluation(chain: Chain) -> bool:
    """As `z = 2x + y = 7` is."""
    return len(chain.sides) > 2 and _is_name(chain.sides[0][0])


def _is_name(total: Sum) -> bool:
    return list(total.values()) == [1] and not is_number(total)


def value_faults(line: int, name: str, found: mpq, stages: Sequence[Stage]) -> Iterator[Finding]:
    """Between two dictionaries, a value may be that of either."""
    true = [stage.values[name] for stage in stages if name in stage.values]
    if found in true:
        return
    if not true:
        yield Unread(line, str(found), "", f"not checked: {quote(name)} has no value here")
        return
    is_carried = any(stage.written_values.get(name) == found for stage in stages)
    yield WrongNumber(line, name, found, true[0], is_carried)


def is_true_arithmetic(chain: Chain) -> bool:
    return bool(chain.relations) and all(
        is_number(left) and is_number(right) and HOLDS[relation](left[CONSTANT], right[CONSTANT])
        for left, relation, right in _links(chain)
    )
