import json
import random

import pytest

from exactlp import Basis, InputError, Variable, solve, variables, write, write_basis
from exactlp.analysis import change
from exactlp.solving.solve import METHODS
from tests.support import random_problem, slides


@pytest.mark.parametrize("method", METHODS)
def test_going_on_from_a_basis_gives_the_same_answer(method):
    (x1,) = variables("x1")
    for seed in range(1, 50):
        problem, rng = random_problem(seed, 5, 5), random.Random(seed)
        old = solve(problem, method)
        junk = Basis(
            *(
                {i.name: rng.choice(["lower", "upper"]) for i in p if rng.random() < 0.5}
                for p in problem.parts
            )
        )
        for arguments in [
            {"costs": {"x1": 5}},
            {"bounds": {"x1": (None, 1)}},
            {"rows": {"cut": 2 * x1 >= 1}},
            {"columns": [(Variable("new", 1, 0, 4), {row.name: 1 for row in problem.rows})]},
        ]:
            new = change(problem, **arguments)
            assert (
                len(
                    {
                        (r.status, r.objective)
                        for r in (solve(new, method, start=s) for s in (None, old, junk))
                    }
                )
                == 1
            )


def test_added_columns_give_the_problem_that_has_them():
    problem = slides()
    solve(problem), problem.variables  # What these have cached is carried over.
    added = [Variable("y", "1/3", None, 2), Variable("z", 0, 0, None)]
    terms = [{"w3": 0.5, "w1": 2, "w2": 0}, {}]
    rows = [r._replace(terms={**r.terms, "y": terms[0][r.name]}) for r in problem.rows]
    expected = problem.replace(variables=[*problem.variables, *added], rows=rows)
    changed = change(problem, columns=zip(added, terms, strict=True))
    assert (changed, changed.variables) == (expected, expected.variables)
    assert changed.cost_vector.entries() == expected.cost_vector.entries()


@pytest.mark.parametrize(
    ("names", "row", "message"),
    [
        (["x1"], "w1", "two variables are named 'x1'"),
        (["y", "y"], "w1", "two variables are named 'y'"),
        (["y"], "w9", "no row is called 'w9'"),
    ],
)
def test_a_bad_column_is_refused(names, row, message):
    with pytest.raises(InputError, match=message):
        change(slides(), columns=[(Variable(name, 1, 0, 1), {row: 1}) for name in names])


def test_a_small_change_takes_few_pivots():
    old = solve(slides(), "primal")
    pivots = [
        solve(change(slides(), sides={"w3": (None, b)}), "primal", start=old).pivots
        for b in (-1, 1)
    ]
    assert (old.pivots, pivots) == (4, [0, 1])
    with pytest.raises(InputError, match="no row is called 'x1'"):
        change(slides(), sides={"x1": (0, 1)})


@pytest.mark.parametrize(
    ("options", "after"),
    [
        (["--set", "cost:x1=4"], "6"),
        (["--set", "side:w3=-2"], "0"),
        (["--set", "bound:x2=:4", "--set", "side:w2=-inf:"], "2"),
        (["--add-row", "x1 <= 2"], "2"),
        (["--add-column", "z: cost=1, w3=0", "--set", "bound:z=0:5"], "8"),
    ],
)
def test_the_command(options, after, cli, tmp_path):
    write(slides(), tmp_path / "m.txt")
    write_basis(solve(slides()).basis, tmp_path / "m.bas", slides())
    fields = json.loads(
        cli("explain", tmp_path / "m.txt", "--basis", tmp_path / "m.bas", "--json", *options)[1]
    )
    assert (fields["before"]["objective"], fields["objective"]) == ("3", after)
