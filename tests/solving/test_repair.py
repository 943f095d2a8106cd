import random

import pytest

from exactlp import Certificate, solve
from exactlp.guide.highs import runs
from tests.guide.hard import CASES, blocks, inside, sparse, spiked
from tests.support import random_problem


@pytest.mark.parametrize("rows", [0, 200])
@pytest.mark.parametrize("name", CASES)
def test_problems_that_mislead_floats(name, rows):
    build, status = CASES[name]
    assert solve(inside(build(), rows) if rows else build(), "guided").status == status


def test_scaling_leaves_no_work_for_exact_pivots(monkeypatch):
    monkeypatch.setattr("exactlp.simplex.ratio.Move.apply", None)
    assert solve(sparse(150, spread=200), "guided").status == "optimal"


@pytest.mark.parametrize(
    "spike", [10**350, -(10**350), 10**25, "1e-350"], ids=["huge", "negative", "large", "tiny"]
)
def test_outlandish_coefficients_leave_few_exact_pivots(spike):
    assert solve(spiked(300, spike)).pivots < 30


def test_refinement_alone_settles_near_ties(monkeypatch):
    monkeypatch.setattr("exactlp.simplex.ratio.Move.apply", None)
    assert solve(CASES["near ties"][0](), "guided").status == "optimal"


@pytest.mark.parametrize("basis", ["none", "random"])
@pytest.mark.parametrize("belief", ["optimal", "infeasible", "unbounded", "unknown"])
def test_no_guess_can_change_the_answer(belief, basis, monkeypatch):
    rng = random.Random(0)

    def lie(lp, *_, **__):
        places = bytes(rng.randrange(4) for _ in lp.lower)
        return runs.Guess(belief, places if basis == "random" else None)

    monkeypatch.setattr("exactlp.guide.highs.guesser.first_guess", lie)
    monkeypatch.setattr(runs, "resume", lie)
    for seed in range(40):
        problem = random_problem(seed, 6, 7)
        guided, exact = solve(problem, "guided"), solve(problem, "primal")
        assert (guided.status, guided.objective) == (exact.status, exact.objective)


def test_unrelated_denominators_are_not_multiplied_together():
    certificate = solve(blocks(5000)).certificate
    assert certificate.point.denominator.bit_length() < 100
    Certificate.from_json(certificate.to_json()).check()


def test_the_race_has_the_same_winner_every_time():
    problem = sparse(900)
    assert len({solve(problem).certificate.to_json() for _ in range(3)}) == 1


def test_an_answer_does_not_depend_on_what_was_solved_before():
    problems = [random_problem(seed, 12, 16) for seed in range(120)]
    forward = [solve(problem, "guided").certificate.to_json() for problem in problems]
    backward = [solve(problem, "guided").certificate.to_json() for problem in problems[::-1]]
    assert forward == backward[::-1]


def test_a_start_lends_its_preparation_and_nothing_else():
    first = solve(sparse(150))
    changed = first.problem.replace(costs=dict.fromkeys(first.problem.bounds.names[::2], 1))
    again = solve(changed, start=first)
    assert again.prepared.model.A is first.prepared.model.A
    assert again.certificate.to_json() == solve(changed, start=first.basis).certificate.to_json()
    again.certificate.check(changed)


def test_the_simplex_method_takes_over_when_interior_points_fail(monkeypatch):
    monkeypatch.setattr("exactlp.guide.highs.race.WATCHED_FROM_NONZEROS", 0)
    monkeypatch.setattr("exactlp.guide.highs.race._budget", lambda lp: -1)
    monkeypatch.setitem(runs._OPTIONS, "ipm_iteration_limit", 1)
    monkeypatch.setattr("exactlp.solving.repair.Repair.keep", None)
    assert solve(sparse(150)).status == "optimal"
