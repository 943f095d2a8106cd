import numpy as np
import pytest
import scipy.sparse

from exactlp import INF, InputError, Problem, Row, Variable, from_matrices, maximize, variables
from tests.support import slides


def test_operators_and_matrices_build_the_same_problem():
    (x1,), (x2,) = variables("x1", lower=-2), variables("x2", 0, 6)
    rows = [(x2 - x1 - 1).between(0, 4), (2 * x2 - x1 * 3).between(2, 10), 4 * x1 / 2 <= x2]
    assert maximize(np.int64(3) * x1 - x2, rows) == slides()


def test_a_chained_comparison_cannot_lose_a_side():
    x, y = variables("x y")
    with pytest.raises(TypeError, match="between"):
        maximize(x, [1 <= x + y <= 5])


def test_what_is_not_linear_is_refused():
    x, y = variables("x, y")
    for attempt in lambda: x * y, lambda: x / y, lambda: x / 0, lambda: maximize(x, [True]):
        with pytest.raises(InputError):
            attempt()
    with pytest.raises(TypeError, match="strict"):
        maximize(x, [x < 1])


def test_one_name_cannot_have_two_bounds():
    with pytest.raises(InputError, match="different bounds"):
        maximize(variables("x", 0)[0], [variables("x", 1)[0] <= 3])


@pytest.mark.parametrize(
    "form", [np.array, np.float32, scipy.sparse.csr_array, scipy.sparse.coo_matrix]
)
def test_every_kind_of_matrix(form):
    A = [[0.1, 0], [2, -3]]
    assert from_matrices("min", [1, 1], form(A)) == from_matrices("min", [1, 1], A)


@pytest.mark.parametrize(
    "attempt",
    [
        lambda: from_matrices("max", [1, 2], [[1]]),
        lambda: from_matrices("max", [1], [[1]], lower=[0, 0]),
        lambda: from_matrices("max", [1], [1]),
        lambda: from_matrices("max", [1], lower=INF),
        lambda: from_matrices("max", [1], floats="double"),
        lambda: from_matrices("most", [1]),
        lambda: Problem("max", [Variable("x", 1, 0, 1)] * 2),
        lambda: Problem("max", [], [Row("r", 0, 1, {"x": 1})]),
    ],
)
def test_malformed_problems(attempt):
    with pytest.raises(InputError):
        attempt()


def test_each_variable_may_have_its_own_flag():
    x, y = variables("x y", integer=[False, True])
    assert maximize(x + y).integers == {"y"}
