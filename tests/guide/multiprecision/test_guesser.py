import random
import re
import sys
from fractions import Fraction

import flint
import gmpy2
import pytest

from exactlp import from_matrices, solve
from exactlp.guide.multiprecision import MultiprecisionGuesser, dense, find_actions, windows
from exactlp.simplex.system import System
from exactlp.support.watch import OutOfTimeError, watching
from tests.guide.hard import (
    CASES,
    badly_scaled,
    best_polynomial,
    hilbert,
    nearly_singular,
    slow_process,
)
from tests.support import klee_minty, random_problem


@pytest.fixture(params=["dense", "dense in small blocks", "sparse", "sparse in small windows"])
def only_long_floats(request, monkeypatch):
    """Neither HiGHS nor an exact pivot may help."""
    monkeypatch.setattr("exactlp.solving.guided.GuidedSearch._in_doubles", lambda *_: [])
    monkeypatch.setattr("exactlp.solving.guided.is_dense", lambda _: True)
    monkeypatch.setattr("exactlp.simplex.factored.FactoredDictionary.exchange", None)
    is_dense = request.param.startswith("dense")
    monkeypatch.setattr("exactlp.guide.multiprecision.guesser.is_dense", lambda _: is_dense)
    if "small" in request.param:
        monkeypatch.setattr(dense, "_PRODUCTS_PER_CALL", 60)
        monkeypatch.setattr(windows, "_MOST_CELLS", 0)
        monkeypatch.setattr(windows, "_FEWEST_LINES", 2)


def reports_of(problem, **options):
    reports = []
    with watching(progress=reports.append):
        return solve(problem, **options), [text for text in reports if "-bit floats" in text]


@pytest.mark.parametrize("make", [random_problem, badly_scaled, nearly_singular])
def test_long_floats_agree_with_exact_pivots(make, only_long_floats, monkeypatch):
    monkeypatch.setattr("exactlp.solving.solve.is_suspect", lambda _: False)
    statuses = set()
    for seed in range(60):
        problem = make(seed, 7, 7)
        guided, exact = solve(problem, "guided"), solve(problem, "primal")
        assert (guided.status, guided.objective) == (exact.status, exact.objective), seed
        assert guided.pivots == 0
        statuses.add(guided.status)
    assert len(statuses) == 3


@pytest.mark.parametrize("make", [badly_scaled, nearly_singular])
def test_the_whole_guided_search_agrees_with_exact_pivots(make):
    for seed in range(100, 160):
        problem = make(seed, 12, 12)
        guided, exact = solve(problem, "guided"), solve(problem, "primal")
        assert (guided.status, guided.objective) == (exact.status, exact.objective), seed


@pytest.mark.parametrize("name", [name for name in CASES if name != "dense doubles"])
def test_problems_that_mislead_doubles(name, only_long_floats):
    build, status = CASES[name]
    assert solve(build(), "guided").status == status


@pytest.mark.parametrize(("seed", "size"), [(1464, 5), (1855, 10)])
def test_ratios_too_near_for_doubles_lead_in_no_endless_circle(seed, size, only_long_floats):
    problem = nearly_singular(seed, size, size)
    guided, exact = solve(problem, "guided"), solve(problem, "primal")
    assert (guided.status, guided.objective) == (exact.status, exact.objective)


def test_exact_pivots_go_on_where_long_floats_give_up(monkeypatch):
    monkeypatch.setattr("exactlp.guide.multiprecision.guesser._LAST_PRECISION", 0)
    problem = nearly_singular(3)
    result = solve(problem, "guided")
    assert result.pivots and result.status == solve(problem, "primal").status


def test_any_start_will_do(only_long_floats):
    rng = random.Random(0)
    for seed in range(30):
        system = System(nearly_singular(seed))
        places = bytes(rng.randrange(4) for _ in system.names)
        start = system.basis(system.tags_at(places))
        guided, exact = (
            solve(system.problem, "guided", start=start),
            solve(system.problem, "primal"),
        )
        assert (guided.status, guided.objective) == (exact.status, exact.objective), seed


def test_the_precision_grows_with_the_need():
    def precision(gap):
        A = [[1, -1], [-1, 1 + gap]]
        result, reports = reports_of(
            from_matrices("max", [1, 0], A, row_upper=1, lower=0), method="guided"
        )
        assert result.objective == 1 + 2 / gap
        return int(reports[-1].partition("-")[0].replace(",", ""))

    assert precision(Fraction(1, 3**50)) == 512
    assert 4000 < precision(Fraction(1, 3**2500)) <= 8192


def test_a_start_lends_the_precision_that_it_has_needed():
    A = [[1, -1], [-1, 1 + Fraction(1, 3**2500)]]
    first = solve(from_matrices("max", [1, 0], A, row_upper=1, lower=0), "guided")
    _, reports = reports_of(first.problem.replace(costs={"x2": 1}), method="guided", start=first)
    assert not any(text.startswith("512") for text in reports)


def test_highs_gets_no_start_that_was_beyond_doubles(monkeypatch):
    """A chain that is left only after 300 heads in a row. With 2,000, HiGHS crashes."""
    A = [[2 * (j == i) - (j == i + 1) - (j == 0) for j in range(300)] for i in range(300)]
    first = solve(from_matrices("min", [1] + [0] * 299, A, row_lower=2, lower=0))
    assert first.objective == 2**301 - 2
    monkeypatch.setattr("exactlp.guide.highs.runs.HighsRun", None)
    assert solve(first.problem.replace(costs={"x300": 1}), start=first).objective == 2**300


def test_progress_shows_the_precision_and_the_objective():
    result, reports = reports_of(best_polynomial(24, 101))
    shown = re.fullmatch(r"512-bit floats, step [\d,]+: objective (\S+)", reports[-1])[1]
    assert Fraction(shown) == pytest.approx(result.objective, rel=1e-9)
    assert result.objective == pytest.approx(2**-24, rel=0.5)


def test_an_optimal_start_takes_one_round_and_no_step():
    first = solve(best_polynomial(24, 101))
    again, reports = reports_of(first.problem, start=first)
    assert (again.objective, len(reports)) == (first.objective, 1)


def test_the_cube_of_klee_and_minty_takes_few_rounds(only_long_floats):
    result, reports = reports_of(klee_minty(30), method="guided")
    assert result.objective == 100**29
    assert len(reports) < 40


@pytest.mark.parametrize("as_flows", [False, True])
def test_policy_iteration_needs_no_tableau(as_flows, monkeypatch):
    expected = solve(slow_process(12), "primal").objective
    monkeypatch.setattr("exactlp.guide.multiprecision.rounds.Tableau", None)
    assert solve(slow_process(12, as_flows=as_flows), "guided").objective == expected
    assert solve(slow_process(100, as_flows=as_flows)).status == "optimal"


def test_other_shapes_have_no_actions():
    assert find_actions(System(best_polynomial(8, 21))) is None
    assert find_actions(System(hilbert(8))) is None


def test_without_flint_the_answer_is_the_same(monkeypatch):
    problem = best_polynomial(16, 41)
    expected = solve(problem).objective
    monkeypatch.setitem(sys.modules, "flint", None)
    assert solve(problem).objective == expected


def test_the_callers_precisions_are_kept(only_long_floats):
    before = flint.ctx.prec, gmpy2.get_context().precision
    solve(hilbert(12), "guided")
    assert (flint.ctx.prec, gmpy2.get_context().precision) == before


def test_a_long_product_is_cut_into_calls_that_keep_the_time(monkeypatch):
    sizes, matrix = [], dense._matrix

    def counting(balls):
        sizes.append(balls.size)
        if len(sizes) == 50:
            monkeypatch.setattr("time.monotonic", lambda: float("inf"))
        return matrix(balls)

    monkeypatch.setattr(dense, "_PRODUCTS_PER_CALL", 2000)
    monkeypatch.setattr(dense, "_matrix", counting)
    with pytest.raises(OutOfTimeError), watching(1000):
        MultiprecisionGuesser(System(best_polynomial(24, 101))).guess(None)
    assert max(sizes) <= 2000
    assert len(sizes) <= 52
