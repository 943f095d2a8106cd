"""Each folder of solutions/ has a model and the files that real solvers wrote for it."""

import json
import re
import subprocess
from pathlib import Path

import highspy
import pytest

from exactlp import InputError, InputWarning, parse, read, write
from exactlp.oracle import audit, generate, read_claim
from exactlp.oracle.solution_files import NoClaimError
from tests.support import needs, shared, slides

SOLUTIONS = Path(__file__).parent / "solutions"
FILES = sorted(path for path in SOLUTIONS.glob("*/*") if path.stem != "model")
MIX = SOLUTIONS / "mix"
OF_MIX = [path for path in FILES if path.parent == MIX]
# The objective, a value, an activity, a slack, a dual and a reduced cost of mix, as each begins.
ANSWERS = r"(?<![\d.])(0?\.29365|19\.706|0?\.66666|4\.4444|11\.111|88\.888|1\.2222|4\.1111|4/9)"


def name(path):
    return f"{path.parent.name}/{path.name}"


@pytest.fixture
def judge(cli, tmp_path):
    """Audit a file, or a text in its place; gives the exit status and all that is printed."""

    def run(path, text=None):
        model = next(path.parent.glob("model.*"))
        if text is not None:
            path = tmp_path / "changed"
            path.write_text(text)
        status, out, err = cli("audit", model, path, "--relax")
        return status, out + err

    return run


@pytest.mark.parametrize("path", FILES, ids=name)
def test_a_right_answer_passes(path, judge):
    status, output = judge(path)
    assert status == 0, output
    assert "borderline" not in output and "nearer to optimal" not in output


@pytest.mark.parametrize("path", [p for p in OF_MIX if p.suffix not in (".bas", ".bss")], ids=name)
def test_no_number_of_the_answer_can_be_changed(path, judge):
    text = path.read_text()
    # What a solver says of its own accuracy is no part of the answer.
    text = re.sub(r"<quality.*?/>", "", text, flags=re.DOTALL)
    places = [found.start() for found in re.finditer(ANSWERS, text)]
    assert places
    for start in places:
        first = start + re.search("[1-9]", text[start:]).start()
        changed = text[:first] + "5" + text[first + 1 :]
        status, output = judge(path, changed)
        assert status == 1 or "contradicts" in output or "objective's value" in output, start


@pytest.mark.parametrize("path", OF_MIX, ids=name)
def test_a_file_cut_short_is_an_error_with_its_line(path, judge):
    text = path.read_text()
    for share in 0.3, 0.6, 0.9:
        status, output = judge(path, text[: int(share * len(text))].rstrip())
        assert status == 2 and re.search(r"changed:\d+: ", output), output


@pytest.mark.parametrize(
    ("file", "old", "new"),
    [
        ("gurobi.bas", " UL MPS_Rgrg\n", ""),
        ("gurobi.sol", "MPS_Rgrg 4", "MPS_Rgrg 0"),
        ("lpsolve.bas", "XU u", "XL u"),
        ("xpress.bss", "XU v", "XL v"),
        ("cplex.bas", "XU y", "XL y"),
        ("cplex.sol", 'slack="4"', 'slack="0"'),
        # Only GLPK and lp_solve negate the constant, and none drops it from an MPS file.
        ("scip.sol", "0.293650793650794", "-19.7063492063492"),
        ("clp-normal.sol", "0.29365079", "-19.706349"),
        ("lpsolve-S4.txt", "-19.70634921", "-9.70634921"),
    ],
)
def test_one_writers_convention_does_not_excuse_another(file, old, new, judge):
    assert judge(MIX / file, (MIX / file).read_text().replace(old, new))[0] == 1


@pytest.mark.parametrize(
    ("file", "note"),
    [
        ("mix/glpk.sol", "GLPK reverses the sign of the objective's constant, 10"),
        ("const/cbc-all.sol", "CBC leaves out the objective's constant, 2"),
        ("negated/cplex.sol", "negated the costs"),
        ("mix/lpsolve-S4.txt", "ranges are not judged"),
        ("mix/clp.bas", "values beside the basis"),
        ("infeasible/glpk.sol", "last iterate claims nothing"),
    ],
)
def test_notes(file, note, judge):
    assert note in judge(SOLUTIONS / file)[1]


def test_the_point_of_an_unbounded_model_is_judged_if_it_is_called_feasible(judge):
    path = SOLUTIONS / "unbounded" / "highs0.sol"
    text = path.read_text().replace("x 1.5", "x -1")
    assert judge(path, text)[0] == 1
    assert judge(path, text.replace("Feasible", "Infeasible"))[0] == 0
    status, output = judge(path, "objective value: -1.5\nx 1.5 (obj:-1)\ny 0.5 (obj:0)\n")
    assert status == 2 and "does not give its status" in output


def test_a_script_may_not_leave_out_the_constant_as_gurobi_does(judge):
    path = SOLUTIONS / "const" / "gurobi.sol"
    lines = path.read_text().splitlines(keepends=True)
    assert judge(path, "".join(lines[1:-1]))[0] == 1


def test_files_are_joined(cli):
    for files in ("xpress.hdr", "xpress.asc", "xpress.bss"), ("cplex.sol", "cplex.bas"):
        status, out, _ = cli("audit", MIX / "model.mps", *(MIX / f for f in files), "--json")
        report = json.loads(out)
        assert (status, report["basis_optimal"], report["notes"]) == (0, True, [])


@pytest.mark.filterwarnings("ignore:.*constant is minus")
def test_slacks_become_activities_without_the_models_file():
    problem = read(MIX / "model.mps")
    for file in "cplex.sol", "gurobi.sol", "xpress-all.slx":
        activities = read_claim(problem, MIX / file).activities
        assert [round(activities[row]) for row in ("need", "rl", "rg", "re")] == [4, 4, 5, 2]
    with pytest.warns(InputWarning, match="relative to its RHS"):
        assert audit(problem, read_claim(problem, MIX / "gurobi.attr")).basis_optimal


def test_what_clp_leaves_out_is_not_taken_for_a_dual_of_zero(tmp_path):
    rows = "".join(f"r{i}: x{i} - y{i} <= 0\n" for i in range(50))
    problem = parse(f"max\n x0 - 2 y0 + z\nst\n{rows} last: z <= 1\nend")
    (tmp_path / "s").write_text("Optimal - objective value 1\n 50 last 1 1\n 2 z 1 0\n")
    claim = read_claim(problem, tmp_path / "s")
    assert (claim.duals, claim.activities["last"]) == (None, 1)
    assert audit(problem, claim).verdict == "exact"


def test_lp_solves_variables_that_are_in_no_row(tmp_path):
    head = "Value of objective function: {0}\n\nActual values of the variables:\nx 1\ny {1}\n"
    duals = "Dual values with limits:\nDual value From Till\nr 1 0 9\nx 0 0 9\ny {} 0 9\n"
    path, model = tmp_path / "s", "max\n x {} 3 y\nst\n r: x <= 1\nend"
    for printed, verdict in (0, "exact"), (-2, "wrong"):
        path.write_text(head.format(1, 0) + duals.format(printed))
        problem = parse(model.format("-"))
        assert audit(problem, read_claim(problem, path)).verdict == verdict
    path.write_text(head.format("3e30", "1e+30"))
    assert read_claim(parse(model.format("+")), path).status == "unbounded"


@pytest.mark.parametrize(
    ("model", "answer"),
    [
        ("range-up.mps", "range-up.gurobi.bas"),
        ("range-up.mps", "range-up.xpress.bss"),
        ("range-up.mps", "range-up.cplex.bas"),
        ("range.mps", "range.gurobi.bas"),
        ("gurobi-constant.lp", "gurobi-constant.sol"),
        ("plain.lp", "plain.highs-sparse.sol"),
    ],
)
def test_the_innocent_are_not_accused(model, answer, cli):
    assert cli("audit", shared(f"faults/{model}"), shared(f"faults/{answer}"))[0] == 0


def by_highs(model, solution):
    highs = highspy.Highs()
    highs.setOptionValue("output_flag", False)
    highs.readModel(str(model))
    highs.run()
    highs.writeSolution(str(solution), 0)


def by_glpk(model, solution):
    subprocess.check_output(["glpsol", "--lp", model, "-w", solution])


def by_clp(model, solution):
    subprocess.check_output(["clp", model, "-solve", "-printingOptions", "all", "-solu", solution])


@pytest.mark.parametrize(
    "program",
    [
        by_highs,
        pytest.param(by_glpk, marks=needs("glpsol")),
        pytest.param(by_clp, marks=needs("clp")),
    ],
)
def test_the_installed_solvers(program, cli, tmp_path):
    model, solution = tmp_path / "m.lp", tmp_path / "m.sol"
    write(generate("ranged", 4), model)
    program(model, solution)
    assert cli("audit", model, solution, "--tolerance", "1e-11")[0] == 0
    model.write_text(model.read_text().replace("obj:", "obj: 5 x1 + 5 x2 + 0 x3"))
    assert cli("audit", model, solution)[0] == 1


@pytest.mark.parametrize(
    "text",
    [
        "# Objective value = 3\nx1 3\nx2 6.0e+00\nRgw1 2\n",
        "x1 3\nx2 6",
        "Dual solution (name, value):\nw3\t3/2\nAll other dual values are zero.\n",
        "HiGHS v1\nValid\n# Columns 2\n1 2\n# Rows 3\n1 1 2\n",
    ],
)
def test_files_written_by_hand_or_by_older_versions(text, tmp_path):
    (tmp_path / "s").write_text(text)
    assert audit(slides(), read_claim(slides(), tmp_path / "s")).verdict == "exact"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('<!DOCTYPE a [<!ENTITY b "c">]>\n<CPLEXSolution/>', "no DOCTYPE"),
        ("<html/>", "one CPLEXSolution"),
        ('{"SolutionInfo": []}', "damaged"),
        ('{"SolutionInfo": {"Status": 2}, "Vars": [{"VTag": ["a"], "X": 1}]}', "without tags"),
        ("x1 3\nx1 4\n", "two values"),
        ("x1 3\nx2 6\nx3 0\n", "'x3' is not a name"),
        ("name,solution\nx1,3\nother,6\n", "expected 'x2', found 'other'"),
        ("Dear reader", "expected a basis; a solution"),
        ("", "empty"),
    ],
)
def test_bad_files(text, cause, tmp_path):
    (tmp_path / "s").write_text(text)
    with pytest.raises(InputError, match=rf"s:\d+: .*{cause}"):
        read_claim(slides(), tmp_path / "s")


@pytest.mark.parametrize(
    "text",
    [
        "Model status\nTime limit reached\n",
        "Stopped on time - objective value 1\n",
        "s bas 3 2 u u 0\n",
        '{"SolutionInfo": {"Status": 9}}',
        "no solution available\n",
        "No primal information available.\n",
        "status: MPSOLVER_ABNORMAL\n",
        "# MIP start\n",
        "ENDATA\n",
    ],
)
def test_files_that_claim_nothing(text, tmp_path):
    (tmp_path / "s").write_text(text)
    with pytest.raises(NoClaimError):
        read_claim(slides(), tmp_path / "s")


def test_files_that_contradict_each_other(cli):
    status, _, err = cli("audit", MIX / "model.mps", MIX / "gurobi.sol", MIX / "glpk-ipt.sol")
    assert status == 2 and "contradicts an earlier one" in err


@pytest.mark.parametrize("style", range(-1, 5))
@pytest.mark.parametrize("family", ["knapsack", "mixed-integer"])
def test_highs_on_an_integer_program(family, style, tmp_path, cli):
    model, solution = tmp_path / "model.mps", tmp_path / "solution"
    write(generate(family, 1).replace(sense="min"), model)
    highs = highspy.Highs()
    highs.setOptionValue("output_flag", False)
    highs.readModel(str(model))
    highs.run()
    highs.writeSolution(str(solution), style)
    status, out, err = cli("audit", model, solution)
    assert status == 0, out + err


@pytest.mark.parametrize("count", ["0", "0 sparse"])
def test_a_sparse_point_of_zeros_from_highs(count, tmp_path):
    solution = tmp_path / "solution"
    solution.write_text(
        "Model status\nOptimal\n\n# Primal solution values\nFeasible\nObjective 0\n"
        f"# Columns {count}\n"
    )
    assert read_claim(parse("min x + y\nx + y <= 1\nx, y >= 0"), solution).values == {
        "x": 0,
        "y": 0,
    }


@pytest.mark.parametrize(
    ("model", "text", "status"),
    [
        ("max x\nx <= 2", "status: optimal\nobjective: 2\nx 2\n", 0),
        ("max x\nx <= 2", "objective: 2\n", 0),
        ("max x\nx <= 2", "Status: optimal\nobjective: 3\nx 2\n", 1),
        ("max x\nx <= 2", "status: infeasible\n", 1),
        ("max x\nx <= 2", "status: tired\n", 2),
        ("max x\nx <= 2", "status: optimal\n", 2),
        ("max x\nx <= -2", "status: infeasible\n", 0),
        ("max x\nx >= 2", "status: unbounded\nx 2\n", 0),
        ("max x\nx >= 2", "status: unbounded\nx 1\n", 1),
    ],
)
def test_a_script_can_state_its_status(model, text, status, tmp_path, cli):
    (tmp_path / "model.txt").write_text(f"{model}\nx >= 0")
    (tmp_path / "solution").write_text(text)
    assert cli("audit", tmp_path / "model.txt", tmp_path / "solution")[0] == status
