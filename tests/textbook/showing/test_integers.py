"""The tree of branch and bound, and Gomory's cuts."""

import random
import re
from xml.etree import ElementTree

import pytest

from exactlp import InputError, from_matrices, parse, solve, steps
from exactlp.textbook import verify
from tests.solving.integer.problems import by_enumeration, random_program

# Taha's example for Gomory's method.
CUTS = "max z = 7x1 + 10x2\n-x1 + 3x2 <= 6\n7x1 + x2 <= 35\nx1, x2 >= 0 integer"
TREE = "max z = 5x + 8y\nx + y <= 6\n5x + 9y <= 45\nx, y >= 0 integer"


def homework(seed):
    """Two or three variables, of which the last is sometimes continuous."""
    rng = random.Random(seed)
    n = rng.randint(2, 3)
    A = [[rng.randint(1, 7) for _ in range(n)], [rng.randint(-3, 7) for _ in range(n)]]
    costs = [rng.randint(1, 9) for _ in range(n)]
    problem = from_matrices("max", costs, A, row_upper=[rng.randint(5, 25) for _ in A], lower=0)
    return problem.replace(integers=problem.bounds.names[: n - (seed % 3 == 0)])


def test_the_tree_of_a_known_example():
    tree = steps(parse(TREE))
    assert [(visit.parent, visit.outcome, str(visit.objective)) for visit in tree] == [
        (None, "branched", "165/4"),
        (1, "branched", "370/9"),
        (2, "incumbent", "34"),
        (2, "branched", "41"),
        (4, "branched", "365/9"),
        (5, "incumbent", "37"),
        (5, "incumbent", "40"),
        (4, "infeasible", "None"),
        (1, "pruned", "39"),
    ]
    assert tree.certificate.objective == 40


def test_trees_agree_with_enumeration():
    for problem in map(random_program, range(120)):
        tree = steps(problem)
        assert (tree.certificate.claim, tree.certificate.objective) == by_enumeration(problem)
        assert f"Node {len(tree)}" in str(tree)
        assert all(ElementTree.fromstring(svg) is not None for svg in tree.pictures())


@pytest.mark.parametrize("kind", ["txt", "md", "tex", "html", "svg"])
@pytest.mark.parametrize("cuts", [False, True])
def test_every_form_is_saved_and_keeps_names_as_text(kind, cuts, tmp_path):
    problem = parse(CUTS)
    name = {"x1": "<img src=x>", "x2": "x2"}
    problem = problem.replace(
        variables=[v._replace(name=name[v.name]) for v in problem.variables],
        rows=[r._replace(terms={name[j]: a for j, a in r.terms.items()}) for r in problem.rows],
        integers=name.values(),
    )
    steps(problem, cuts=cuts).save(tmp_path / f"run.{kind}")
    text = (tmp_path / f"run.{kind}").read_text(encoding="utf-8")
    assert "img" in text
    assert kind not in ("html", "svg") or "<img" not in text


def test_the_cuts_of_a_known_example():
    run = steps(parse(CUTS), cuts=True)
    ends = [step.dictionary.objective_value for step in run if step.verdict]
    assert [str(value) for value in ends] == ["133/2", "62", "58"]


@pytest.mark.parametrize("convention", ["z-c", "cj-zj"])
def test_cuts_reach_the_optimum_and_their_transcript_verifies(convention):
    cuts = 0
    for problem in map(homework, range(24)):
        run = steps(problem, cuts=True, convention=convention)
        assert run[-1].dictionary.objective_value == solve(problem).objective
        if len(run) < 10:
            found = verify(str(run))
            assert found.faults == []
            cuts += found.checked.cuts
    assert cuts > 15


def test_any_altered_entry_of_a_tableau_with_a_cut_is_found():
    lines = str(steps(parse(CUTS), cuts=True)).split("\n")
    rows = [k for k, line in enumerate(lines) if re.match(r"\s*s[34] +\|", line)]
    assert len(rows) >= 2
    for k in rows:
        for number in re.finditer(r"(?<=/)\d+", lines[k]):
            altered = lines[k][: number.start()] + "13" + lines[k][number.end() :]
            text = "\n".join([*lines[:k], altered, *lines[k + 1 :]])
            assert k + 1 in [fault.line for fault in verify(text).faults]


def test_cuts_need_integers():
    with pytest.raises(InputError, match="integer variables"):
        steps(parse(CUTS).replace(integers=()), cuts=True)


def test_a_cut_brings_no_decimals_into_a_problem_without():
    problem = parse("max 5x + 8y\nx + y <= 6\n5x + 9y <= 45\nx, y >= 0 integer")
    assert not re.search(r"[0-9]\.[0-9]", str(steps(problem, cuts=True)))
