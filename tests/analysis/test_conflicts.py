import json

import pytest

from exactlp import INF, Problem, read, solve
from exactlp.analysis import conflict
from tests.support import ROOT, random_problem, shared, shared_cases

INFEASIBLE = [case for case in shared_cases("lp") if case.values[1] in (None, "infeasible")]


def part(problem, rows, bounds):
    """These rows and bounds, each with both of its sides."""
    kept = [row for row in problem.rows if row.name in rows]
    used = {name for row in kept for name in row.terms} | set(bounds)
    variables = [
        (v if v.name in bounds else v._replace(lower=-INF, upper=INF))._replace(cost=0)
        for v in problem.variables
        if v.name in used
    ]
    return Problem("min", variables, kept)


def assert_irreducible(problem, found, stride=1):
    rows, bounds = set(found.rows), set(found.bounds)
    assert found.minimal and solve(part(problem, rows, bounds)).status == "infeasible"
    smaller = [(rows - {name}, bounds) for name in found.rows] + [
        (rows, bounds - {name}) for name in found.bounds
    ]
    for members in smaller[::stride]:
        assert solve(part(problem, *members)).status == "optimal"


@pytest.mark.parametrize("method", ["primal", "guided"])
def test_dropping_any_member_leaves_a_feasible_rest(method):
    results = [solve(random_problem(seed, 9, 6), method) for seed in range(150)]
    infeasible = [result for result in results if result.status == "infeasible"]
    assert len(infeasible) > 50
    for result in infeasible:
        assert_irreducible(result.problem, conflict(result))


@pytest.mark.filterwarnings("ignore::exactlp.InputWarning")
@pytest.mark.parametrize(("path", "status", "objective"), INFEASIBLE)
def test_the_infeasible_collection(path, status, objective):
    problem = read(path)
    found = conflict(solve(problem))
    assert_irreducible(problem, found, stride=len(found.rows + found.bounds) // 4 + 1)


def test_a_time_limit_gives_the_best_so_far():
    found = conflict(solve(read(shared("lp/infeasible/forest6.mps.gz"))), time_limit=0)
    assert not found.minimal and solve(found.problem).status == "infeasible"


def test_the_command_saves_a_model_and_its_proof(cli, tmp_path):
    model, saved, proof = (
        ROOT / "proofs/examples/clrs-29.1-6/model.txt",
        tmp_path / "c.mps",
        tmp_path / "c.json",
    )
    out = cli("explain", model, "--json", "-o", saved, "--certificate", proof)[1]
    assert json.loads(out)["conflict"] == {"rows": ["w1", "w2"], "bounds": [], "minimal": True}
    assert cli("check", proof, "--model", saved)[0] == 0
