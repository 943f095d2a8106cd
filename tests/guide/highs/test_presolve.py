import pytest

from exactlp import parse, solve
from exactlp.guide.highs import Image, race, runs
from exactlp.guide.highs.presolve import Presolve
from exactlp.simplex.system import System
from tests.guide.hard import CASES, inside, sparse
from tests.support import random_problem


@pytest.fixture(autouse=True)
def every_model_is_large(monkeypatch):
    for module in runs, race:
        monkeypatch.setattr(module, "WATCHED_FROM_NONZEROS", 0)


def image(problem):
    return Image(System(problem)).whole()


def test_random_problems_keep_their_answers():
    for seed in range(150):
        problem = random_problem(seed, 6, 7)
        guided, exact = solve(problem, "guided"), solve(problem, "primal")
        assert (guided.status, guided.objective) == (exact.status, exact.objective), seed


@pytest.mark.parametrize("name", CASES)
def test_problems_that_mislead_floats(name):
    build, status = CASES[name]
    assert solve(inside(build(), 50), "guided").status == status


def test_a_problem_that_presolve_empties_gets_a_basis():
    lp = image(parse("max x + y\nx + 2 y <= 4\ny <= 1\nx, y >= 0"))
    with Presolve(lp) as whole:
        belief, places, *_ = whole.verdict()
    assert (belief, places.count(runs.BASIC)) == ("optimal", lp.height)


def test_a_reduced_optimum_needs_no_exact_pivots(monkeypatch):
    monkeypatch.setattr("exactlp.solving.repair.Repair.keep", None)
    assert solve(sparse(300), "guided").status == "optimal"


def test_a_rough_optimum_is_cleaned_up_after_postsolve():
    lp = image(sparse(300))
    with Presolve(lp) as whole:
        assert whole.verdict() is None
        with whole.rest(solver="simplex", primal_feasibility_tolerance=1e3) as rough:
            rough.wait()
        guess = whole.restore(rough)
    assert guess == runs.resume(lp, guess.places)
