import os
import pickle
import signal
from fractions import Fraction

import pytest

from exactlp import Certificate, InputError, checker, maximize, minimize, solve, variables
from exactlp.solving.integer import branch_and_bound
from exactlp.support.watch import OutOfTimeError, watching
from tests.solving.integer.problems import by_enumeration, knapsacks, lot_sizing, random_program
from tests.support import IS_BARE

METHODS = "auto", "primal", "dual", "guided"


def test_every_method_agrees_with_enumeration():
    statuses = set()
    for seed in range(120):
        problem = random_program(seed)
        expected = by_enumeration(problem)
        statuses.add(expected[0])
        for method in METHODS:
            result = solve(problem, method)
            assert (result.status, result.objective) == expected, (seed, method)
            checker.verify(checker.read(result.certificate.to_json()))
    assert statuses == {"optimal", "infeasible", "unbounded"}


@pytest.mark.parametrize("make", [lambda seed: knapsacks(seed, 2, 11), lot_sizing])
def test_cuts_lose_no_optimum(make):
    with_cuts = 0
    for seed in range(6):
        problem = make(seed)
        guided = solve(problem, "guided")
        assert guided.objective == solve(problem, "dual").objective
        Certificate.from_json(guided.certificate.to_json()).check(problem)
        with_cuts += bool(guided.certificate.branching.forms)
    assert with_cuts >= 4


@pytest.mark.parametrize("guess", [lambda *_: None, lambda lp, *_: 0 * lp.costs + 0.4])
@pytest.mark.skipif(IS_BARE, reason="it changes the guided search")
def test_a_bad_guess_of_the_point_costs_only_time(monkeypatch, guess):
    expected = [solve(make(1)).objective for make in (knapsacks, lot_sizing)]
    monkeypatch.setattr("exactlp.solving.integer.guided.plan.guess_point", guess)
    assert [solve(make(1), "guided").objective for make in (knapsacks, lot_sizing)] == expected


def test_the_proof_is_the_same_on_every_run():
    texts = {solve(knapsacks(0), "guided").certificate.to_json() for _ in range(3)}
    assert len(texts) == 1


def staircase(length):
    """No solution, which each branch puts off by one more step."""
    x, y = variables("x y", lower=0, upper=length)
    (gap,) = variables("gap", lower=Fraction(1, 3), upper=Fraction(2, 3))
    return minimize(x, [x - y == gap]).replace(integers=["x", "y"])


def test_a_tree_may_be_deeper_than_python_recurses():
    result = solve(staircase(1200), "dual")
    assert result.status == "infeasible"
    assert len(result.certificate.branching.tree) > 4000
    assert pickle.loads(pickle.dumps(result)).status == "infeasible"


@pytest.mark.parametrize("method", ["dual", "guided"])
@pytest.mark.skipif(IS_BARE, reason="it changes the guided search")
def test_a_search_without_end_stops_and_says_so(monkeypatch, method):
    monkeypatch.setattr(branch_and_bound, "MOST_ENDLESS_SPLITS", 50)
    monkeypatch.setattr("exactlp.solving.integer.guided.plan.find_cuts", lambda *_: [])
    result = solve(staircase(None), method)
    assert result.status == "limit"
    assert "may never end" in result.partial.reason
    assert result.partial.values is None


def test_parity_is_proved_without_bounds():
    x, y = variables("x y")
    assert (
        solve(maximize(x, [2 * x - 2 * y == 1]).replace(integers=["x", "y"])).status == "infeasible"
    )


def test_a_proof_that_outgrows_the_memory_stops_the_search(monkeypatch):
    monkeypatch.setattr(branch_and_bound, "MOST_BYTES", 5000)
    result = solve(knapsacks(0), "dual")
    assert (result.status, result.objective) == ("limit", None)
    assert "memory" in result.partial.reason


def stop_at(node, stop):
    def progress(activity):
        if activity.startswith(f"node {node}:"):
            stop()

    return watching(progress=progress)


def time_is_up():
    raise OutOfTimeError


@pytest.mark.parametrize("method", ["dual", "guided"])
def test_a_time_limit_keeps_the_best_point_and_a_true_bound(method):
    problem = knapsacks(0, 4, 24)
    optimum = solve(problem)
    with stop_at(250, time_is_up):
        result = solve(problem, method)
    assert (result.status, result.objective, result.values) == ("limit", None, None)
    _, objective, values, bound = result.partial
    assert objective <= optimum.objective <= bound <= solve(problem.replace(integers=())).objective
    fixed = problem.bounds.changed({name: (value, value) for name, value in values.items()})
    assert solve(problem.replace(bounds=fixed)).objective == objective
    assert solve(problem, start=result).objective == optimum.objective


@pytest.fixture
def ctrl_c():
    """A process that was started in the background ignores the signal, unless told otherwise."""
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield lambda: os.kill(os.getpid(), signal.SIGINT)
    signal.signal(signal.SIGINT, before)


@pytest.mark.parametrize("method", ["dual", "guided"])
def test_ctrl_c_still_interrupts_and_carries_what_was_found(method, ctrl_c):
    with stop_at(150, ctrl_c), pytest.raises(KeyboardInterrupt) as caught:
        solve(knapsacks(0, 5, 30), method)
    partial = caught.value.result.partial
    assert partial.objective <= partial.bound


def test_progress_shows_the_incumbent_the_bound_and_the_gap():
    seen = []
    with watching(progress=seen.append):
        solve(knapsacks(0), "guided")
    assert any("best" in line and "bound" in line and "gap" in line for line in seen)


@pytest.mark.parametrize("part", ["duals", "reduced_costs"])
def test_an_integer_program_has_no_prices(part):
    with pytest.raises(InputError, match="linear programs only"):
        getattr(solve(knapsacks(0, 1, 3)), part)
