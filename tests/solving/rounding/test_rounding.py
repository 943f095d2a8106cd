import json
import random
from fractions import Fraction

import pytest

from exactlp import Certificate, InputError, from_matrices, linprog, parse, solve, write
from exactlp.solving.method import Method
from exactlp.solving.rounding.caveats import caveat_for
from tests.support import random_problem


def transport(seed, n=4):
    """Supplies and demands that were each divided by their sum in floats."""
    rng = random.Random(seed)
    weights = [[rng.random() for _ in range(n)] for _ in range(2)]
    sides = [w / sum(part) for part in weights for w in part]
    cells = [divmod(k, n) for k in range(n * n)]
    A = [[int(cell[axis] == i) for cell in cells] for axis in (0, 1) for i in range(n)]
    costs = [abs(i - j) + 1 for i, j in cells]
    return from_matrices("min", costs, A, row_lower=sides, row_upper=sides, lower=0)


@pytest.mark.parametrize("method", ["auto", "dual", "guided"])
def test_the_move_is_the_least_that_makes_a_transport_problem_feasible(method):
    problem = transport(0)
    result = solve(problem, method)
    move = result.caveat.move
    assert (result.status, result.caveat.status) == ("infeasible", "optimal")
    assert 0 < move < 1e-16 and "caveat" in repr(result)
    assert solve(problem, tolerance=move).status == "optimal"
    assert solve(problem, tolerance=move * Fraction(999, 1000)).status == "infeasible"


def test_the_certificate_states_the_relaxed_model():
    result = solve(parse("max x\n x <= 200\n x >= 0"), tolerance="1/100")
    assert (result.objective, result.certificate.problem.rows[0].upper) == (202, 202)
    assert result.certificate.problem.variables[0].lower == 0


@pytest.mark.parametrize(
    ("text", "status", "nearby"),
    [
        ("max x\n 0.30000000000000004 <= x <= 0.3", "infeasible", 0.3),
        ("max 0.30000000000000004x - 0.3y\n x - y <= 1\n x, y >= 0", "unbounded", 0.3),
        ("min 0.3x - 0.30000000000000004y\n x - y = 1\n x, y free", "unbounded", 0.3),
        ("max y\n x + y = 1\n x + 1.0000000000000002y = 1\n x, y >= 0", "optimal", 1),
        ("max x\n 0.1x <= 0.29999999999999993\n x >= 0 integer", "optimal", 3),
        ("max x\n 0.1x = 0.30000000000000004\n x >= 0 integer", "infeasible", 3),
    ],
)
def test_each_kind_of_hinge(text, status, nearby):
    problem = parse(text)
    result = solve(problem)
    assert (result.status, result.caveat.objective) == (status, pytest.approx(nearby))
    assert solve(problem, tolerance=1e-10).objective == result.caveat.objective


def test_a_proof_that_clears_an_answer_is_right():
    """Each problem is solved again whatever its proof says."""
    hinges = 0
    for seed in range(300):
        problem, rng = random_problem(seed), random.Random(seed)
        noise = [rng.choice([0, 1, -1]) * Fraction(1, 10**15) for _ in range(9)]
        rows = [
            r._replace(upper=r.upper + noise.pop(), lower=r.lower + noise.pop())
            for r in problem.rows
        ]
        costs = {v.name: v.cost + noise.pop() for v in problem.variables}
        result = solve(problem.replace(rows=rows, costs=costs))
        assert result.caveat == caveat_for(result, Method("auto", None))
        hinges += result.caveat is not None
    assert 5 < hinges < 100


def test_a_tolerance_is_not_negative():
    with pytest.raises(InputError, match="at least 0"):
        solve(transport(0), tolerance=-1)


def test_linprog_says_so_in_its_message():
    assert "last digits" in linprog([1], [[-1]], [-(0.1 + 0.2)], bounds=(0, 0.3)).message


def test_the_command_line(cli, tmp_path):
    model, proof = tmp_path / "m.lp", tmp_path / "proof.json"
    write(transport(0), model)
    for command in "solve", "explain":
        assert "hinges on the last digits" in cli(command, model)[1]
        assert json.loads(cli(command, model, "--json")[1])["caveat"]["status"] == "optimal"
    _, out, _ = cli("solve", model, "--json", "--tolerance", "1e-9", "--certificate", proof)
    assert (json.loads(out)["status"], json.loads(out)["tolerance"]) == ("optimal", "1/1000000000")
    assert Certificate.load(proof).problem != transport(0)
    assert cli("solve", model, "--tolerance", "much")[0] == 2
