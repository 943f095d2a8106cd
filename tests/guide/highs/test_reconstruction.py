import random
from fractions import Fraction

import pytest

from exactlp import Variable, from_matrices, solve
from exactlp.analysis import change
from exactlp.guide.guesser import Solution
from exactlp.linalg.vector import Dense
from exactlp.support.gmp import mpz


def with_a_new_column(seed, entry=9):
    """A problem of integers with every kind of bound, and its result without the last column."""
    rng = random.Random(seed)
    A = [[rng.choice([0, 0, 0, rng.randint(-entry, entry)]) for _ in range(40)] for _ in range(20)]
    ends = [(sum(row) - rng.randint(0, 9), sum(row) + rng.randint(0, 9)) for row in A]
    problem = from_matrices(
        rng.choice(["max", "min"]),
        [Fraction(rng.randint(-90, 90), 10) for _ in range(40)],
        A,
        row_lower=[rng.choice([None, low]) for low, _ in ends],
        row_upper=[high for _, high in ends],
        lower=[rng.randint(-3, 1) for _ in range(40)],
        upper=[rng.randint(1, 5) for _ in range(40)],
    )
    entries = {row.name: rng.randint(1, 5) for row in rng.sample(problem.rows, 4)}
    column = Variable("new", 500 * problem.sign, 0, 99), entries
    return change(problem, columns=[column]), solve(problem, "guided")


@pytest.mark.parametrize("seed", range(12))
def test_a_short_solution_needs_no_exact_factors(seed, monkeypatch):
    problem, start = with_a_new_column(seed)
    with monkeypatch.context() as patch:
        patch.setattr("exactlp.simplex.basis_matrix.factorise", None)
        result = solve(problem, "guided", start=start)
    assert result.objective == solve(problem, "primal").objective
    assert result.dictionary.is_optimal
    assert result.values == {name: result.dictionary.value(name) for name in result.values}


def test_a_long_solution_is_left_to_them():
    problem, start = with_a_new_column(0, entry=40_000)
    assert solve(problem, start=start).objective == solve(problem).objective


def test_a_bound_that_only_looks_integral_is_left_to_them(monkeypatch):
    problem, start = with_a_new_column(0)
    problem = change(problem, bounds={"x1": (-3, 5 + Fraction(1, 10**30))})
    monkeypatch.setattr("exactlp.guide.highs.guesser.Reconstruction.solution", None)
    assert solve(problem, start=start).dictionary.is_optimal


def test_a_wrong_solution_changes_no_answer(monkeypatch):
    problem, start = with_a_new_column(0)
    wrong = Solution(Dense([mpz(1)] * 41), Dense([mpz(0)] * 20))
    monkeypatch.setattr("exactlp.guide.highs.guesser.Reconstruction.solution", lambda *_: wrong)
    assert solve(problem, start=start).objective == solve(problem).objective
