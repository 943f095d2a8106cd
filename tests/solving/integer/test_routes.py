"""Integrality on every way in and out: files, operators, matrices, forms and the command line."""

import json
import os
import shutil
import signal
import subprocess
import sys
from fractions import Fraction

import highspy
import pytest

from exactlp import (
    InputError,
    from_highs,
    from_matrices,
    linprog,
    maximize,
    parse,
    read,
    solve,
    variables,
    write,
)
from exactlp.forms.standard import standard_form
from tests.solving.integer.problems import knapsacks, random_program
from tests.support import ROOT, SHARED, shared_cases, with_names

pytestmark = pytest.mark.filterwarnings("ignore::exactlp.InputWarning")
SMALL = "max 5x + 4y\n6x + 4y <= 24\nx + 2y <= 6\nx, y >= 0\nx, y integer\n"


def answer(problem):
    result = solve(problem)
    return result.status, result.objective


@pytest.mark.parametrize("extension", ["mps", "lp", "txt"])
def test_a_written_file_reads_back(extension, tmp_path):
    for seed in range(40):
        problem = random_program(seed)
        if seed % 2:
            named = with_names(problem.replace(integers=()), seed)
            problem = named.replace(integers=named.bounds.names[::2])
        write(problem, path := tmp_path / f"m.{extension}")
        assert read(path) == problem, seed


@pytest.mark.parametrize("extension", ["mps", "lp"])
def test_highs_reads_what_we_write(extension, tmp_path):
    unbounded = parse(
        "min x + y + u\nx + y + u >= 5/2\nx >= 0, y >= -3\nu free\nu >= -1\nx, y, u integer"
    )
    for problem in unbounded, *map(random_program, range(25)):
        write(problem, path := tmp_path / f"m.{extension}")
        highs = highspy.Highs()
        highs.setOptionValue("output_flag", False)
        highs.readModel(str(path))
        seen = from_highs(highs)
        assert (seen.integers, answer(seen)) == (problem.integers, answer(problem))


@pytest.mark.skipif(not shutil.which("glpsol"), reason="needs glpsol")
def test_glpk_writes_integers_back_as_it_got_them(tmp_path):
    write(parse(SMALL), tmp_path / "in.lp")
    command = ["glpsol", "--check", "--lp", "in.lp", "--wfreemps", "out.mps", "--wlp", "out.lp"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    assert answer(read(tmp_path / "out.lp")) == ("optimal", 20)
    assert answer(read(tmp_path / "out.mps").replace(sense="max")) == ("optimal", 20)


def test_a_comment_cannot_make_an_integer_variable_vanish(tmp_path):
    write(parse("max x + 7\nx <= 3\nx integer"), path := tmp_path / "m.lp")
    forged = path.read_text().replace("Generals\n", "Generals\n objective_part\n")
    with pytest.raises(InputError, match="no longer fits"):
        parse(forged, "lp")


def test_operators_and_matrices():
    x, y = variables("x y", lower=0, integer=True)
    assert maximize(5 * x + 4 * y, [6 * x + 4 * y <= 24, x + 2 * y <= 6]) == parse(SMALL)
    with pytest.raises(InputError, match="an integer and a continuous variable"):
        x + variables("x", lower=0)[0]
    mixed = from_matrices("max", [5, 4], [[6, 4], [1, 2]], row_upper=[24, 6], integer=[0, 1])
    assert mixed.integers == {"x2"}
    with pytest.raises(InputError, match="1 entries where 2"):
        from_matrices("max", [5, 4], integer=[True])


def test_scipys_integrality():
    data = [-5, -4], [[6, 4], [1, 2]], [24, 6]
    found = linprog(*data, integrality=1)
    assert (found.fun, found.x, found.slack, found.ineqlin.marginals) == (-20, [4, 0], [0, 2], None)
    assert linprog(*data, integrality=[0, 1]).fun == Fraction(-62, 3)
    with pytest.raises(InputError, match="one of 0, 1, 2 and 3"):
        linprog(*data, integrality=4)


def test_the_standard_form_keeps_the_answer():
    for seed in range(60):
        problem = random_program(seed)
        form, (status, objective) = standard_form(problem), answer(problem)
        assert answer(form.problem) == (status, objective and form.sign * objective), seed


def test_the_reports_get_their_answers():
    table = SHARED / "mip" / "reports.tsv"
    if not table.exists():
        pytest.skip(f"needs {table}")
    for line in table.read_text().splitlines()[1:]:
        name, status, objective, _ = line.split("\t")
        assert answer(read(table.with_name(name))) == (status, Fraction(objective))


QUICK = ("egout", "enigma", "flugpl", "gt2", "lseu", "p0033", "p0548", "vpm1")


@pytest.mark.parametrize(
    ("path", "status", "objective"),
    [case for case in shared_cases("mip") if case.marks or case.id.split(".")[0] in QUICK],
)
def test_quick_miplib_models(path, status, objective):
    found, expected = solve(read(path)), Fraction(objective)
    assert found.status == status and abs(found.objective - expected) <= abs(expected) / 10**8


def test_solve_check_and_explain(cli, tmp_path):
    (model := tmp_path / "m.txt").write_text(SMALL)
    status, out, _ = cli("solve", model, "--full", "--certificate", proof := tmp_path / "c.json")
    assert status == 0 and "(2 integer)" in out and "only a linear program has them" in out
    assert cli("check", proof, "--model", model)[0] == 0
    assert cli("check", proof, "--model", model, "--relax")[0] == 1
    assert json.loads(cli("solve", model, "--json", "--relax")[1])["objective"] == "21"
    explained = json.loads(cli("explain", model, "--json", "--set", "side:w2=5")[1])
    assert (explained["before"]["objective"], explained["objective"]) == ("20", "20")
    assert explained["relaxation"]["objective"] == "41/2"
    model.write_text("max x\n1 <= 3x <= 2\nx integer\nx free")
    assert "integrality that rules every point out" in cli("explain", model)[1]


@pytest.mark.parametrize("form", ["dual", "slack", "matrix", "piecewise-dual"])
def test_what_only_a_linear_program_has(cli, tmp_path, form):
    (model := tmp_path / "m.txt").write_text(SMALL)
    status, _, err = cli("convert", model, "--to", form)
    assert status == 2 and "is for linear programs only" in err


@pytest.fixture
def hard(tmp_path):
    write(knapsacks(0, rows=12, columns=120), path := tmp_path / "hard.lp")
    return path


def assert_is_partial(report, model):
    assert report["status"] == "limit" and "objective" not in report
    problem = read(model)
    if "best" in report:
        values = {name: Fraction(value) for name, value in report["values"].items()}
        assert sum(cost * values[name] for name, cost in problem.costs.items()) == int(
            report["best"]
        )
        assert int(report["best"]) < int(report["bound"])


def test_a_time_limit_keeps_the_best_point_and_the_bound(cli, hard):
    status, out, _ = cli("solve", hard, "--time-limit", "1.5", "--json")
    assert status == 3 and json.loads(out)["reason"] == "the time is up"
    assert_is_partial(json.loads(out), hard)


@pytest.mark.skipif(os.name == "nt", reason="needs signals")
def test_ctrl_c_keeps_them_too(hard):
    program = f"""
import os, signal, sys
from exactlp.cli.main import main
from exactlp.solving.integer.state import SearchState
signal.signal(signal.SIGINT, signal.default_int_handler)  # A background job ignores it.
count = SearchState.count_node
def interrupting(self):
    if self.nodes == 50:
        os.kill(os.getpid(), {int(signal.SIGINT)})
    count(self)
SearchState.count_node = interrupting
sys.exit(main(["solve", {str(hard)!r}, "--json"]))
"""
    done = subprocess.run([sys.executable, "-c", program], cwd=ROOT, capture_output=True)
    report = json.loads(done.stdout)
    assert (done.returncode, "best" in report) == (130, True)
    assert_is_partial(report, hard)
