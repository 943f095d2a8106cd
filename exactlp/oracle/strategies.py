"""Hypothesis strategies for problems. They need the extra `hypothesis`."""

from __future__ import annotations

from typing import Any

from hypothesis import strategies as st

from exactlp.model.build import from_matrices
from exactlp.model.numbers import rational
from exactlp.model.problem import Problem, Sense
from exactlp.oracle.families import FAMILIES, generate

__all__ = ["hard_problems", "problems"]

_SMALL_INTEGERS = st.integers(-9, 9)


@st.composite
def problems(
    draw: st.DrawFn,
    max_rows: int = 6,
    max_variables: int = 6,
    numbers: st.SearchStrategy[Any] = _SMALL_INTEGERS,
    feasible: bool = False,
) -> Problem:
    """Problems with every kind of bound. They shrink toward few rows and small numbers."""
    n = draw(st.integers(1, max_variables))
    vector = st.lists(numbers.map(rational), min_size=n, max_size=n)
    A, x = draw(st.lists(vector, max_size=max_rows)), draw(vector)
    gap = st.none() | numbers.map(rational).map(abs)

    def limits(centres: list[Any]) -> list[list[Any]]:
        return [[None if (g := draw(gap)) is None else c + s * g for c in centres] for s in (-1, 1)]

    def centre(row: list[Any]) -> Any:
        return (
            sum(a * b for a, b in zip(row, x, strict=True)) if feasible else rational(draw(numbers))
        )

    (lower, upper), (a, b) = limits(x), limits([centre(row) for row in A])
    sense: Sense = "max" if draw(st.booleans()) else "min"
    return from_matrices(sense, draw(vector), A, row_lower=a, row_upper=b, lower=lower, upper=upper)


def hard_problems(*families: str, max_size: int = 12) -> st.SearchStrategy[Problem]:
    """Problems of the generated families, by default of all."""
    return st.builds(
        generate, st.sampled_from(families or FAMILIES), st.integers(0), st.integers(2, max_size)
    )
