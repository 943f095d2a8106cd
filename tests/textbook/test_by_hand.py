import itertools

import pytest

from exactlp import InputError, parse, steps
from exactlp.textbook import dictionary, legal_moves, pivot
from tests.support import example, random_problem, slides


def test_pivoting_by_hand_and_from_a_basis():
    start = dictionary(slides())
    assert legal_moves(start) == [("x1", "w1")]
    assert pivot(start, "x1")["w2"].terms == {"w1": 3, "x2": -1}
    last = dictionary(slides(), ["x1", "w1", "w2"], at_upper=["w3", "x2"])
    assert last.is_optimal and last.value("ζ") == 3
    assert len(steps(slides(), basis=["x1", "x2", "w1"], at_upper=["w3"])) == 2


@pytest.mark.parametrize(
    ("entering", "leaving", "reason"),
    [
        (
            "x1",
            "w3",
            "x1 would have to change by 2, but w1 reaches its bound first, after a change of 1",
        ),
        ("x2", "w1", "makes the objective worse; the candidates are x1"),
        ("x1", "x1", "reaches no bound"),
        ("w1", "w2", "basic already"),
        ("x1", "x2", "not basic"),
        ("x9", None, "no variable or slack is called 'x9'"),
    ],
)
def test_an_illegal_pivot_is_explained(entering, leaving, reason):
    with pytest.raises(InputError, match=reason):
        pivot(dictionary(slides()), entering, leaving)


def test_illegal_dual_pivots_and_starts():
    problem = example("general-dual")
    for pivots, reason in [
        ([("x1", "w1")], "lose dual feasibility"),
        ([("x1", "w2")], "leaves: w1"),
    ]:
        with pytest.raises(InputError, match=reason):
            list(steps(problem, pivots=pivots))
    with pytest.raises(InputError, match="needs Phase I"):
        pivot(dictionary(problem), "x2", "w1")
    with pytest.raises(InputError, match="no basis"):
        dictionary(example("clrs-29.1-6"), ["x1", "x2"])


def test_exactly_the_moves_that_keep_the_invariant_are_accepted():
    for seed in range(120):
        for step in steps(random_problem(seed, 4, 4)):
            old, accepted = step.dictionary, []
            for pair in itertools.product(old.system.bounds, repeat=2):
                try:
                    new = pivot(old, *pair)
                except InputError:
                    continue
                accepted.append(pair)
                assert new.is_feasible if old.is_feasible else new.is_dual_feasible
            assert set(legal_moves(old)) <= set(accepted)


@pytest.mark.parametrize("layout", ["general", "slack", "tableau"])
def test_a_choice_that_nothing_limits_is_the_verdict(layout):
    endless = parse("max 2x + y\nx - y <= 10\n2x <= 40\nx, y >= 0")
    for pivot_ in "y", "y:y":
        run = steps(endless, layout=layout, pivots=[pivot_])
        assert (len(run), run.certificate.claim) == (1, "unbounded")
    with pytest.raises(InputError, match="pivot 1 is illegal"):
        list(steps(endless, layout=layout, pivots=["x:x"]))
    empty = parse("min x + y\nx + y >= 9\nx + y <= -1\nx, y >= 0")
    slack = "w2" if layout == "general" else "s2"
    run = steps(empty, "dual", layout=layout, pivots=[f":{slack}"])
    assert (len(run), run.certificate.claim) == (1, "infeasible")
