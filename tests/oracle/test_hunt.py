import json
import os
import time
from itertools import islice

import pytest

import exactlp
from exactlp import INF, Problem, steps
from exactlp.oracle import Claim, hunt
from exactlp.oracle.solvers import find_solver
from tests.support import needs, random_problem, slides

highs = find_solver("highs")


def wrong_sign(problem):
    claim = highs(problem)
    return claim._replace(duals=claim.duals and [-y for y in claim.duals])


def ignored_bound(problem):
    return highs(
        Problem(problem.sense, [v._replace(upper=INF) for v in problem.variables], problem.rows)
    )


def early_stop(problem):
    for step in islice(steps(problem), 2):
        last = step.dictionary
    if not last.is_feasible:
        return highs(problem)
    return Claim("optimal", values=[last.value(v.name) for v in problem.variables])


@pytest.mark.parametrize("solver", [wrong_sign, ignored_bound, early_stop])
def test_planted_faults_are_caught_and_shrunk(solver):
    finding = next(trial for trial in hunt(solver, 50, families=["well-scaled"]) if trial.failed)
    assert finding.verdict == "wrong"
    assert len(finding.problem.rows) <= 2 and len(finding.problem.variables) <= 3


@pytest.mark.parametrize(
    "solver",
    [
        "highs",
        "scipy",
        pytest.param("glpsol", marks=needs("glpsol")),
        pytest.param("clp", marks=needs("clp")),
    ],
)
def test_real_solvers_raise_no_false_alarm(solver):
    verdicts = [
        trial.verdict
        for trial in hunt(solver, 30, families=["well-scaled", "ranged", "degenerate"])
    ]
    verdicts += [
        trial.verdict for trial in hunt(solver, [random_problem(seed) for seed in range(1, 16)])
    ]
    assert set(verdicts) <= {"exact", "within tolerance", "borderline"}


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
@pytest.mark.parametrize(
    ("failure", "verdict"),
    [
        (lambda: 1 / 0, "crash"),
        (lambda: os.kill(os.getpid(), 9), "crash"),
        (lambda: time.sleep(60), "hang"),
    ],
)
def test_a_crash_or_a_hang_is_a_finding(failure, verdict):
    def solver(problem):
        return failure() if problem.rows else highs(problem)

    first, second = hunt(solver, [slides(), Problem("min", slides().variables)], timeout=1)
    assert (first.verdict, len(first.problem.rows), second.verdict) == (verdict, 1, "exact")


def test_findings_are_saved_and_survive_an_interrupt(cli, tmp_path, monkeypatch):
    def interrupt(activity):
        if activity.endswith("2 findings"):
            raise KeyboardInterrupt

    monkeypatch.setattr("exactlp.cli.hunt.checkpoint", interrupt)
    solver = "tests.oracle.test_hunt:wrong_sign"
    status, out, _ = cli(
        "hunt", "--solver", solver, "--family", "cycling", "-o", tmp_path, "--json"
    )
    assert status == 130 and [f["seed"] for f in json.loads(out)["findings"]] == [0, 1]
    folder = tmp_path / "cycling-1"
    assert "seed 1" in (folder / "report.txt").read_text(encoding="utf-8")
    assert cli("check", folder / "certificate.json", "--model", folder / "model.lp")[0] == 0


@needs("glpsol")
def test_a_command_on_a_folder_with_a_bad_file(cli, tmp_path):
    exactlp.write(slides(), tmp_path / "good; name.txt")
    (tmp_path / "bad.txt").write_text("?")
    status, out, err = cli(
        "hunt", tmp_path, "--solver", "glpsol --freemps {model} -w {solution}", "--json"
    )
    assert (status, json.loads(out)["families"], "bad.txt" in err) == (
        2,
        {"files": {"exact": 1}},
        True,
    )
