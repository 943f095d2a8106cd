import json
import subprocess
from fractions import Fraction

import highspy
import pytest
from hypothesis import given, settings

import exactlp
from exactlp import Basis, InputError, from_matrices, parse, solve, write
from exactlp.oracle import FAMILIES, Claim, assert_correct, audit, generate, read_claim
from exactlp.oracle.strategies import hard_problems, problems
from tests.support import needs, slides

RIGHT = Claim("optimal", 3, [3, 6], {"w3": 1.5}, basis=Basis({"x2": "upper"}, {"w3": "upper"}))


@pytest.mark.parametrize(
    ("change", "verdict", "faults"),
    [
        ({}, "exact", []),
        ({"objective": 3 + 1e-9, "values": [3 + 1e-9, 6]}, "within tolerance", []),
        ({"objective": 3.001}, "wrong", ["objective"]),
        ({"objective": 3.001, "digits": 3}, "within tolerance", []),
        ({"values": [2, 4]}, "wrong", ["point"]),
        ({"values": [4, 9]}, "wrong", ["bound"]),
        ({"values": [2, 3]}, "wrong", ["row"]),
        ({"values": [float("nan"), 6]}, "wrong", ["nan"]),
        ({"duals": [0, 0, -1.5]}, "wrong", ["dual"]),
        ({"basis": Basis({"x1": "lower", "x2": "lower"}, {})}, "wrong", ["basis"]),
        ({"basis": Basis({}, {})}, "wrong", ["singular basis"]),
        ({"status": "infeasible"}, "wrong", ["status"]),
        ({"status": "unbounded"}, "wrong", ["status"]),
    ],
)
def test_verdicts(change, verdict, faults):
    report = audit(slides(), RIGHT._replace(**change))
    assert (report.verdict, list(report.faults), report.optimum) == (verdict, faults, 3)


def test_violations_are_exact_and_named():
    report = audit(slides(), {"status": "optimal", "values": {"x1": "7/2", "x2": 6.25}})
    assert report.bound_violation == ("x2", Fraction(1, 4))
    assert (report.row_violation, report.objective_error) == (
        ("w3", Fraction(3, 4)),
        Fraction(5, 4),
    )


def test_another_optimal_vertex_is_no_error():
    problem = from_matrices("max", [1, 1], [[1, 1]], row_upper=1, lower=0)
    for x in [1, 0], [0, 1], [0.5, 0.5]:
        assert audit(problem, Claim("optimal", 1, x, [1])).verdict == "exact"


@pytest.mark.parametrize(
    ("text", "claimed"),
    [
        ("max x\n x + y <= 1\n x + y >= 1 + GAP\n x, y >= 0", "optimal"),
        ("max x\n x + y <= 1 + GAP\n x + y >= 1\n x, y >= 0", "infeasible"),
        ("max x - (1 - GAP)y\n x - y <= 1\n x, y >= 0", "optimal"),
        ("max x - (1 + GAP)y\n x - y <= 1\n x, y >= 0", "unbounded"),
        ("max x\n x - y <= 1\n (1 + GAP)y - x <= 1\n x, y >= 0", "unbounded"),
        ("max 0\n x - y >= 1\n (1 + GAP)y - x >= 1\n x, y >= 0", "infeasible"),
    ],
)
def test_borderline_is_told_from_gross(text, claimed):
    verdicts = [
        audit(parse(text.replace("GAP", gap)), Claim(claimed)).verdict for gap in ("1e-10", "0.1")
    ]
    assert verdicts == ["borderline", "wrong"]


def test_the_doubles_are_judged_and_the_decimals_mentioned():
    problem = parse("max x\n x + y = 0.3\n 0.1 <= x <= 1\n 0.2 <= y <= 1")
    report = audit(problem, Claim("infeasible"))
    assert (report.verdict, report.decimal_status) == ("exact", "optimal")
    assert audit(problem, Claim("optimal"), floats="decimal").verdict == "exact"


def test_rays():
    open_, empty = parse("max x\n x - y <= 1\n x, y >= 0"), parse("max x\n x + y <= -1\n x, y >= 0")
    assert [audit(open_, Claim("unbounded", ray=r)).verdict for r in ([2, 2], [1, 0], [0, 1])] == [
        "exact",
        "wrong",
        "wrong",
    ]
    assert [audit(empty, Claim("infeasible", ray=[y])).verdict for y in (1, -1, 0)] == [
        "exact",
        "exact",
        "wrong",
    ]


def test_a_failed_assertion_can_be_pasted():
    assert_correct(slides(), RIGHT)
    with pytest.raises(AssertionError, match="objective is off by 1") as caught:
        assert_correct(slides(), Claim("optimal", 4))
    names = {"exactlp": exactlp}
    exec(str(caught.value).partition("\n\n")[2], names)
    assert names["problem"] == slides()


@settings(max_examples=80, derandomize=True, deadline=None, database=None)
@given(problems() | hard_problems(max_size=5))
def test_exact_answers_are_exact(problem):
    r = solve(problem)
    claim = Claim(r.status, r.objective, r.values, r.duals, r.ray, r.basis)
    assert audit(problem, claim, floats="decimal").verdict == "exact"


@settings(max_examples=30, derandomize=True, deadline=None, database=None)
@given(problems(feasible=True))
def test_the_feasible_strategy(problem):
    assert solve(problem).status != "infeasible"


def test_families_are_seeded_and_true_to_their_names():
    for seed in range(10):
        status = {family: solve(generate(family, seed)).status for family in FAMILIES}
        assert [status[f"barely-{s}"] for s in ("feasible", "infeasible", "unbounded")] == [
            "optimal",
            "infeasible",
            "unbounded",
        ]
        assert any(step.cycle for step in exactlp.steps(generate("cycling", seed)))
    assert all(generate(f, 1) == generate(f, 1) != generate(f, 2) for f in FAMILIES)


def by_highs(model, solution):
    highs = highspy.Highs()
    highs.setOptionValue("output_flag", False)
    highs.readModel(str(model))
    highs.run()
    highs.writeSolution(str(solution), 0)


@pytest.mark.parametrize(
    "program",
    [
        by_highs,
        pytest.param(
            lambda m, s: subprocess.check_output(["glpsol", "--lp", m, "-w", s]),
            marks=needs("glpsol"),
        ),
        pytest.param(
            lambda m, s: subprocess.check_output(
                ["clp", m, "-solve", "-printingOptions", "all", "-solu", s]
            ),
            marks=needs("clp"),
        ),
    ],
)
def test_real_solution_files(program, cli, tmp_path):
    model, solution = tmp_path / "m.lp", tmp_path / "m.sol"
    write(generate("ranged", 4), model)
    program(model, solution)
    status, out, _ = cli("audit", model, solution, "--json", "--tolerance", "1e-11")
    assert (status, json.loads(out)["verdict"]) == (0, "within tolerance")
    model.write_text(
        model.read_text().replace("obj:", "obj: 5 x1 + 5 x2 + 0 x3").replace("\\", "\\\\")
    )
    assert cli("audit", model, solution)[0] == 1


@pytest.mark.parametrize(
    "text",
    [
        "# Objective value = 3\nx1 3\nx2 6.0e+00\nRgw1 2\n",
        "\nPrimal solution (name, value):\nx1\t3\nx2\t12/2\nAll other variables are zero.\n",
        "Dual solution (name, value):\nw3\t3/2\nAll other dual values are zero.\n",
        "NAME\n XU x1 w3 3.0\n UL x2 _dummy_ 6.\nENDATA\n",
        "HiGHS v1\nValid\n# Columns 2\n1 2\n# Rows 3\n1 1 2\n",
    ],
)
def test_files_of_gurobi_and_soplex_and_bases(text, tmp_path):
    (tmp_path / "s").write_text(text)
    assert audit(slides(), read_claim(slides(), tmp_path / "s")).verdict == "exact"
    (tmp_path / "s").write_text(text[: len(text) * 5 // 8])
    with pytest.raises(InputError, match=r"s:\d"):
        read_claim(slides(), tmp_path / "s")


def test_files_that_contradict_each_other_or_claim_nothing(cli, tmp_path):
    files = {"m.lp": "max\n x\nst\n r: 5 x <= 7\nend", "a": "x 9", "b": "x 1.4", "c": "x 1.4\nx 3"}
    files |= {"i.lp": "max\n x\nst\n r: x <= -1\nend", "bas": "NAME\n BS x _dummy_ 0\nENDATA"}
    for name, text in files.items():
        (tmp_path / name).write_text(text)
    for names, cause in (
        ("m.lp a b", "contradicts"),
        ("m.lp c", "two values"),
        ("i.lp bas", "claims no status"),
    ):
        status, _, err = cli("audit", *(tmp_path / name for name in names.split()))
        assert status == 2 and cause in err


def test_a_constant_hides_no_error_and_nothing_passes_unseen():
    problem = parse("max x + 1e9\n 0 <= x <= 100")
    assert audit(problem, Claim("optimal", 10**9, [0])).verdict == "wrong"
    assert audit(problem, Claim("optimal", ray=[5])).unjudged == ("ray",)
