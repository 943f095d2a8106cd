import pytest

from exactlp import from_matrices, solve
from exactlp.support.watch import watching
from tests.guide.hard import best_polynomial
from tests.support import random_problem


def solved_with_rounds(problem, **options):
    reports = []
    with watching(progress=reports.append):
        return solve(problem, **options), sum(text.startswith("sifting") for text in reports)


def tall(seed):
    """Rows that are all satisfied somewhere, but for every third seed."""
    problem = random_problem(seed, 60, 3)
    room = 0 if seed % 3 == 0 else 4
    rows = [row._replace(lower=row.lower - room, upper=row.upper + room) for row in problem.rows]
    if seed % 3 == 1:  # The first variable may now rise for ever.
        rows = [r for r in rows if r.terms.get("x1", 0) * (-1 if r.lower > -99 else 1) <= 0]
    return problem.replace(rows=rows)


def wide(seed):
    problem = random_problem(seed, 3, 60)
    cap = [None, 1, 1][seed % 3]
    variables = [v._replace(lower=0, upper=cap) for v in problem.variables[:-1]]
    rows = [
        r._replace(terms={j: abs(a) if seed % 2 else a for j, a in r.terms.items()})
        for r in problem.rows
    ]
    return problem.replace(variables=[*variables, problem.variables[-1]], rows=rows)


@pytest.mark.parametrize("make", [tall, wide])
def test_sifting_agrees_with_exact_pivots(make, monkeypatch):
    monkeypatch.setattr("exactlp.solving.linear.is_lopsided", lambda A: A.nonzeros > 20)
    sifted = set()
    for seed in range(1, 200):
        problem = make(seed)
        (result, rounds), exact = solved_with_rounds(problem), solve(problem, "primal")
        assert (result.status, result.objective) == (exact.status, exact.objective), seed
        assert result.status != "optimal" or result.dictionary.is_optimal
        sifted.add(result.status if rounds else None)
    assert sifted >= {"optimal", "infeasible", "unbounded"}


def test_a_tall_problem_takes_few_rounds_and_one_from_its_optimum():
    problem = best_polynomial(7, 2501)
    result, rounds = solved_with_rounds(problem)
    assert result.objective == pytest.approx(2**-7, rel=1e-4)
    assert 1 < rounds < 8
    assert solved_with_rounds(problem, start=result)[1] == 1


def test_a_wide_problem_of_moments():
    grid = range(4001)
    A = [[x**k for x in grid] for k in range(3)]
    moments = [1, 1000, 2 * 1000**2]
    problem = from_matrices(
        "max", [x >= 3000 for x in grid], A, row_lower=moments, row_upper=moments, lower=0
    )
    result, rounds = solved_with_rounds(problem)
    assert rounds
    assert result.objective * 5 == 1  # Cantelli's bound, two deviations above the mean.
