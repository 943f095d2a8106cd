"""Version 2 of the certificate, from the example in proofs/README.md."""

import json
import random
import re

import pytest

from exactlp import Certificate, checker, solve
from tests.solving.integer.problems import by_enumeration, knapsacks, random_program
from tests.support import ROOT


def example():
    text = (ROOT / "proofs" / "README.md").read_text(encoding="utf-8")
    return json.loads(re.findall(r"```json\n(.*?)```", text, re.DOTALL)[1])


def check(document):
    checker.verify(checker.read(json.dumps(document)))


def test_the_example_is_valid_and_survives_loading():
    check(example())
    certificate = Certificate.from_json(json.dumps(example()))
    certificate.check()
    assert json.loads(certificate.to_json()) == example()
    assert solve(certificate.problem).objective == 20


def lemma(**changes):
    return {"lemmas": [example()["lemmas"][0] | changes]}


def tree(*nodes):
    return {"tree": list(nodes)}


def integers(*names):
    return {"problem": example()["problem"] | {"integers": list(names)}}


SPLIT, LOW, HIGH = example()["tree"]
WITHOUT_ROUNDING = {"lemmas": [], "step": "0"}
FORGERIES = [
    (tree(), "a branch is missing"),
    (tree(SPLIT, LOW), "a branch is missing"),
    (tree(SPLIT, LOW, HIGH, HIGH), "goes on after"),
    (tree("split variable 1 3/2", LOW, HIGH), "no split at an integer"),
    (tree("split variable 1 1 3", LOW, HIGH), "no split at an integer"),
    (tree("split variable 1 2", LOW, HIGH), "does not close"),
    (tree("split variable 1 0", LOW, HIGH), "does not close"),
    (tree("split variable 2 1", LOW, HIGH), "there is no variable 2"),
    (tree(SPLIT, HIGH, LOW), "does not close"),
    (tree(LOW), "need a bound"),
    (tree(SPLIT, LOW, "empty 1 1:1"), "does not close"),
    (tree(SPLIT, LOW, "empty 1"), "does not close"),
    (tree(SPLIT, LOW, "crossed variable 1"), "does not close"),
    (tree("split variable 1 0", "crossed variable 1", HIGH), "does not close"),
    (tree(SPLIT, LOW, "bound 1 3:5"), "a row that is not there"),
    (tree(SPLIT, LOW, "bound 0 1:5"), "denominator"),
    (tree(SPLIT, LOW, ["bound"]), "list of strings"),
    (integers("x") | WITHOUT_ROUNDING, "'y', which need not be an integer"),
    (integers("y"), "rounding is not justified"),
    (integers(), "needs an integer"),
    (integers("x", "y", "y"), "twice"),
    (integers("x", "z"), "unknown name"),
    ({"step": "0"}, "does not close"),
    ({"step": "2"}, "rounding is not justified"),
    ({"step": "-1"}, "rounding is not justified"),
    (lemma(step="2"), "rounding is not justified"),
    (lemma(step="0"), "does not close"),
    (lemma(limit="3"), "does not close"),
    (lemma(side="lower"), "does not close|need a bound"),
    (lemma(side="both"), "side"),
    (lemma(of="row -1"), "a lemma is of"),
    (lemma(tree=["bound 1 2:1"]), "need a bound"),  # It may not rest on itself.
    ({"forms": [{"x": "1/2"}], "lemmas": []} | tree("split row 2 1", LOW, HIGH), "need not be"),
    ({"point": {"x": "3", "y": "5/4"}}, "'y' is no integer"),
    ({"point": {"x": "3", "y": "1"}, "objective": "19"}, "does not close"),
    ({"version": 1}, "exactly the fields"),
    ({"multipliers": {}}, "exactly the fields"),
]


@pytest.mark.parametrize(("changes", "reason"), FORGERIES)
def test_a_forgery_is_rejected_for_its_reason(changes, reason):
    with pytest.raises(checker.RejectedError, match=reason):
        check(example() | changes)
    with pytest.raises(checker.RejectedError, match=reason):
        Certificate.from_json(json.dumps(example() | changes)).check()


def test_a_branchs_bounds_do_not_outlast_it():
    beyond_reach = ["split variable 0 4", SPLIT, LOW, HIGH]
    check(example() | tree(*beyond_reach, "empty 1 0:1"))
    with pytest.raises(checker.RejectedError, match="does not close"):
        check(example() | tree(*beyond_reach, HIGH.replace("5", "6")))
    with pytest.raises(checker.RejectedError, match="does not close"):
        check(example() | tree(*beyond_reach, "crossed variable 0"))


def test_the_proof_for_one_problem_proves_nothing_false_about_another():
    rng, accepted = random.Random(0), 0
    for seed in range(400):
        document = json.loads(solve(random_program(seed, 3, 3)).certificate.to_json())
        problem = document["problem"]
        item = rng.choice(problem["rows"] + problem["variables"])
        key = rng.choice([key for key in ("lower", "upper", "cost") if key in item])
        item[key] = str(rng.randint(-4, 4))
        try:
            certificate = Certificate.from_json(json.dumps(document))
            certificate.check()
        except checker.RejectedError:
            continue
        accepted += 1
        assert (certificate.claim, certificate.objective) == by_enumeration(certificate.problem)
    assert 40 < accepted < 360


def test_a_certificate_is_not_about_its_relaxation():
    problem = knapsacks(0, 1, 4)
    with pytest.raises(checker.RejectedError, match="integer variable in only one"):
        solve(problem).certificate.check(problem.replace(integers=()))
    relaxed = solve(problem.replace(integers=())).certificate
    with pytest.raises(checker.RejectedError, match="takes no multipliers"):
        Certificate(
            problem, "optimal", relaxed.objective, relaxed.point, relaxed.multipliers
        ).check()


def test_long_numbers_in_a_leaf_are_read_and_limited():
    long = "0" * 5000
    document = example() | tree(SPLIT, f"bound 6{long} 0:5{long} 1:-0{long}", HIGH)
    check(document)
    with pytest.raises(checker.RejectedError, match="digits"):
        checker.read(json.dumps(document), digits=100)
