import pickle
import subprocess
import sys
import warnings
from fractions import Fraction

import pytest

import exactlp
from exactlp import InputError, from_matrices, solve
from exactlp.linalg.vector import Dense
from exactlp.simplex.rules import RULES
from exactlp.solving.solve import METHODS
from exactlp.support.gmp import mpq
from tests.guide.hard import dense_doubles, hilbert
from tests.support import brute_force, klee_minty, random_problem, shared, shared_cases, slides


@pytest.mark.parametrize("block", range(10))
def test_all_methods_and_rules_agree_with_vertex_enumeration(block):
    for seed in range(40 * block, 40 * block + 40):
        problem = random_problem(seed)
        expected = brute_force(problem)
        for method in METHODS:
            for rule in RULES:
                result = solve(problem, method, rule=rule)
                assert (result.status, result.objective) == expected, (seed, method, rule)


def test_vectors_whose_numerators_stay_fractions(monkeypatch):
    problems = [random_problem(seed, 5, 5) for seed in range(60)] + [hilbert(16), dense_doubles(16)]
    expected = [(r.status, r.objective, r.duals is None) for r in map(solve, problems)]
    monkeypatch.setattr(Dense, "of", lambda entries, *_: Dense(list(map(mpq, entries))))
    problems = [pickle.loads(pickle.dumps(problem)) for problem in problems]  # Without caches.
    for method in METHODS:
        results = [solve(problem, method) for problem in problems]
        assert [(r.status, r.objective, r.duals is None) for r in results] == expected
        for result in results:
            exactlp.Certificate.from_json(result.certificate.to_json()).check()


def test_methods_agree_beyond_the_reach_of_enumeration():
    statuses = set()
    for seed in range(200):
        problem = random_problem(seed, rows=12, columns=16)
        answers = {(r.status, r.objective) for r in (solve(problem, m) for m in METHODS)}
        assert len(answers) == 1, seed
        statuses.add(answers.pop()[0])
    assert statuses == {"optimal", "infeasible", "unbounded"}


@pytest.mark.parametrize("method", METHODS)
def test_result_of_the_slides_example(method):
    result = solve(slides(), method)
    assert result.objective == 3 and type(result.objective) is Fraction
    assert result.values == {"x1": 3, "x2": 6}
    assert type(result.values["x1"].numerator) is int
    assert result.duals == {"w1": 0, "w2": 0, "w3": Fraction(3, 2)}
    assert result.reduced_costs == {"x1": 0, "x2": Fraction(1, 2)}
    assert result.ray is None
    assert result.dictionary["x1"].terms == {"w3": Fraction(1, 2), "x2": Fraction(1, 2)}
    assert pickle.loads(pickle.dumps(result)).dictionary["w2"].terms["w3"] == Fraction(-3, 2)


def test_duals_of_a_minimum_are_shadow_prices():
    result = solve(from_matrices("min", [2, 5], [[1, 1]], row_lower=3, lower=0))
    assert (result.duals, result.reduced_costs) == ({"w1": 2}, {"x1": 0, "x2": 3})


@pytest.mark.parametrize("method", METHODS)
def test_a_row_may_have_a_variables_name(method):
    (x,) = exactlp.variables("x", lower=0)
    result = solve(exactlp.maximize(x, {"x": 2 * x <= 1, "x_2": x <= 7}), method)
    assert (result.values, result.duals) == ({"x": 0.5}, {"x": 0.5, "x_2": 0})


@pytest.mark.parametrize("method", METHODS)
def test_numbers_beyond_pythons_conversion_limit(method):
    big = 7**6000
    result = solve(from_matrices("max", [1], [[big]], row_upper=big + 1), method)
    assert result.objective == Fraction(big + 1, big)
    assert "digits" in repr(result)
    exactlp.Certificate.from_json(result.certificate.to_json()).check(result.problem)


@pytest.mark.parametrize("n", [10, 25, 60])
def test_auto_is_not_trapped_by_klee_minty(n):
    assert solve(klee_minty(n)).objective == 100 ** (n - 1)


def test_a_time_limit_gives_the_status_limit():
    result = solve(klee_minty(40), "primal", rule="largest", time_limit=0.05)
    assert (result.status, result.objective, result.values) == ("limit", None, None)


def test_a_wrong_outcome_never_leaves_the_package(monkeypatch):
    monkeypatch.setattr("exactlp.simplex.run.candidates", lambda *_: [])
    with pytest.raises(exactlp.RejectedError):
        solve(slides(), "primal")


@pytest.mark.parametrize("arguments", [{"method": "fast"}, {"rule": "best"}, {"time_limit": -1}])
def test_bad_arguments(arguments):
    with pytest.raises(InputError):
        solve(slides(), **arguments)


def test_small_models_import_nothing_heavy():
    script = (
        "import sys, exactlp.cli.main, exactlp.cli.solve; from tests.support import slides;"
        "exactlp.solve(slides()); print({'numpy', 'highspy', 'sympy'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "set()\n"


@pytest.mark.parametrize(("path", "status", "objective"), shared_cases("reports"))
def test_reports_by_every_method(path, status, objective):
    for method in METHODS:
        result = solve(exactlp.read(path), method)
        assert (result.status, result.objective) == (
            status,
            Fraction(objective) if objective else None,
        )


@pytest.mark.parametrize(("path", "status", "objective"), shared_cases("lp"))
def test_benchmark_collection(path, status, objective):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", exactlp.InputWarning)
        result = solve(exactlp.read(path))
    assert result.status == status
    if objective:  # The table has 28 digits.
        assert abs(result.objective / Fraction(objective) - 1) < Fraction(1, 10**27)


@pytest.mark.parametrize("name", ["afiro", "adlittle", "kb2", "boeing2"])
def test_netlib_without_floats(name):
    problem = exactlp.read(shared(f"lp/netlib/{name}.mps.gz"))
    assert len({solve(problem, method).objective for method in METHODS}) == 1


def test_an_argument_of_a_likely_wrong_type_is_named():
    problem = slides()
    result = solve(problem)
    for call, wanted in [
        (lambda: exactlp.steps("model.lp"), "steps takes a Problem, not a str"),
        (lambda: result.certificate.check("model.lp"), "check takes a Problem, not a str"),
        (lambda: exactlp.export(result, "a.vipr"), "export takes a Certificate, not a Result"),
        (lambda: exactlp.analysis.sensitivity(problem), "takes a Result, not a Problem"),
        (lambda: exactlp.analysis.conflict(problem), "takes a Result, not a Problem"),
    ]:
        with pytest.raises(TypeError, match=wanted):
            call()
