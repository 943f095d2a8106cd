"""Nothing is changed by accident, holds a float, or looks finished when it is not."""

import copy
import json
import os
import pickle
import subprocess
import sys
from fractions import Fraction

import pytest

from exactlp import Certificate, Problem, RejectedError, Row, Variable, solve, steps, write
from exactlp.analysis import parametric
from exactlp.linalg.vector import Vector
from exactlp.support.gmp import mpq
from tests.support import ROOT, klee_minty, slides


def handed_out():
    result = solve(slides())
    return [
        result.problem.rows[0].terms,
        copy.deepcopy(result.problem).rows[0].terms,
        pickle.loads(pickle.dumps(result.problem)).rows[0].terms,
        result.values,
        result.duals,
        result.reduced_costs,
        result.dictionary.tags,
        result.certificate.point.numerators,
        result.certificate.multipliers.numerators,
        parametric(slides(), costs={"x1": 1}).pieces[0].values,
    ]


@pytest.mark.parametrize("mapping", handed_out())
def test_what_is_handed_out_is_read_only(mapping):
    before, name = dict(mapping), next(iter(mapping))
    for method, arguments in {
        "__setitem__": (name, 0),
        "__delitem__": (name,),
        "pop": (name,),
        "popitem": (),
        "clear": (),
        "update": ({name: 0},),
        "setdefault": ("new", 0),
    }.items():
        with pytest.raises(TypeError, match="read-only"):
            getattr(mapping, method)(*arguments)
    alias = mapping
    alias |= {name: 0}
    for twin in alias, mapping.copy(), copy.copy(mapping), copy.deepcopy(mapping):
        twin[name] = "changed"
    assert mapping == before


def test_values_are_still_dicts():
    values = solve(slides()).values
    assert isinstance(values, dict)
    assert json.dumps(values, default=str) == '{"x1": "3", "x2": "6"}'


def test_a_problem_shares_nothing_with_its_caller():
    terms, variable = {"x": mpq(1)}, ["x", mpq(1), mpq(0), mpq(9)]
    problem = Problem("max", [variable], [Row("r", None, 2, terms)])
    terms["x"] = variable[1] = 0.5
    assert solve(problem).objective == 2


def test_a_certificate_holds_no_float():
    big = 10**20 + 1
    with pytest.raises(RejectedError, match="not the point's value"):
        Certificate(Problem("max", [], constant=big), "optimal", 1e20).check()
    fixed = Problem("max", [Variable("x", 0, big, big)])
    for point in {"x": 1e20}, Vector({"x": 1e20}), Vector({"x": big * 10**17}, 1e17 + 16):
        with pytest.raises(RejectedError, match="violates"):
            Certificate(fixed, "optimal", 0, point).check()
    proof = Certificate(slides(), "optimal", 3.0, {"x1": 3.0, "x2": 6}, {"w3": 1.5})
    proof.check()
    assert proof.multipliers.at("w3") == Fraction(3, 2)
    assert Certificate.from_json(proof.to_json()).objective == 3


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"objective": None}, "no objective"),
        ({"ray": {"x1": 1}}, "takes no ray"),
        ({"crossed": ("row", "w1")}, "takes no crossed"),
        ({"claim": "infeasible"}, "takes no objective"),
        ({"claim": "best"}, "claim is unknown"),
        ({"point": {"x1": 3, "x2": 6, "w1": 9}}, "unknown name in the point"),
        ({"multipliers": {"w3": 1.5, "x1": 9}}, "unknown name in the multipliers"),
        ({"point": Vector({"x1": -3, "x2": -6}, -1)}, "denominator"),
        ({"multipliers": Vector({}, 0)}, "denominator"),
    ],
)
def test_a_certificate_carries_nothing_unchecked(changes, reason):
    right = {"claim": "optimal", "objective": 3, "point": {"x1": 3, "x2": 6}}
    with pytest.raises(RejectedError, match=reason):
        Certificate(slides(), **right | {"multipliers": {"w3": 1.5}} | changes).check()


def test_an_interrupted_run_goes_on():
    calls = []

    def rule(dictionary, candidates):
        calls.append(None)
        if len(calls) == 3:
            raise KeyboardInterrupt
        return candidates[0]

    run = steps(klee_minty(4), rule=rule)
    with pytest.raises(KeyboardInterrupt):
        len(run)
    assert str(run) == str(steps(klee_minty(4), rule="bland"))


@pytest.mark.parametrize("layout", ["general", "slack"])
@pytest.mark.parametrize("taken", [0, 2, 99])
def test_a_run_can_be_pickled_at_any_stage(layout, taken):
    run = steps(slides(), layout=layout)
    list(zip(range(taken), run, strict=False))
    assert str(pickle.loads(pickle.dumps(run))) == str(run)


@pytest.mark.parametrize(
    "command",
    [
        "solve m.lp --basis kept --certificate kept",
        "solve kept --certificate ./kept",
        "solve link --certificate kept",
        "explain m.lp --basis kept --certificate kept",
        "explain m.lp --basis kept -o kept",
        "explain m.lp -o kept --certificate kept",
        "convert kept -o link --output-format lp",
        "steps kept -o kept",
        "audit m.lp kept --certificate kept",
        "export kept -o kept",
    ],
)
def test_no_output_overwrites_an_input(command, cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "m.lp").write_text("Minimize\n x\nEnd\n")
    (tmp_path / "kept").write_text("NAME\nENDATA\n")
    os.link("kept", "link")
    status, _, error = cli(*command.split())
    assert status == 2 and "would replace" in error
    assert (tmp_path / "kept").read_text() == "NAME\nENDATA\n"


def test_nor_the_standard_input(tmp_path):
    write(slides(), model := tmp_path / "m.txt")
    with open(model) as file:
        command = [sys.executable, "-m", "exactlp", "solve", "-", "--certificate", model]
        done = subprocess.run(command, stdin=file, capture_output=True, text=True, cwd=ROOT)
    assert done.returncode == 2 and "would replace" in done.stderr
