import random
from fractions import Fraction

import numpy as np
import pytest
import scipy.optimize
import scipy.sparse

from exactlp import linprog

C, A, B = [-1, 4], [[-3, 1], [1, 2]], [6, 4]


def test_fields_and_marginal_signs_are_scipys():
    statuses = set()
    for seed in range(150):
        rng = np.random.default_rng(seed)
        bounds = [
            random.Random(seed + j).choice([(0, None), (-1, 2), (None, 3), (None, None)])
            for j in range(4)
        ]
        arguments = [rng.normal(size=shape) for shape in (4, (3, 4), 3, (1, 4), 1)]
        ours, theirs = linprog(*arguments, bounds), scipy.optimize.linprog(*arguments, bounds)
        statuses.add(ours.status)
        assert (ours.status, ours.success) == (theirs.status, theirs.success)
        ours.certificate.check()
        if ours.success:
            for field in "x", "fun", "slack", "con":
                assert np.allclose(np.array(ours[field], dtype=float), theirs[field])
            for part in "ineqlin", "eqlin", "lower", "upper":
                for field in "residual", "marginals":
                    assert np.allclose(
                        np.array(ours[part][field], dtype=float), theirs[part][field]
                    )
    assert statuses == {0, 2, 3}


@pytest.mark.parametrize(
    "bounds",
    [
        (-3, 9),
        [-3, 9],
        [(-3, 9)],
        [[-3], [9]],
        [(-3, 9), (-3, None)],
        np.array([[-3, 9], [-3, np.inf]]),
        scipy.optimize.Bounds(-3, 9),
    ],
)
@pytest.mark.parametrize("form", [list, np.array, scipy.sparse.csc_matrix])
def test_forms_of_arguments(bounds, form):
    result = linprog(np.array([C]), form(A), np.array([B]).T, bounds=bounds, method="highs")
    assert (result.x, result.fun) == ([9, -3], -21)


def test_floats_are_decimals_unless_asked():
    assert linprog([1], bounds=(0.1, None)).fun == Fraction(1, 10)
    assert linprog([1], bounds=(0.1, None), floats="binary").fun == Fraction(0.1)
    assert linprog([1], bounds=(np.inf, np.inf)).status == 2


@pytest.mark.parametrize(
    "arguments",
    [
        {"A_ub": A},
        {"A_ub": [[1]], "b_ub": [1]},
        {"bounds": [(0, 1)] * 3},
        {"A_eq": A, "b_eq": [np.nan, 1]},
        {"integrality": 4},
    ],
)
def test_bad_arguments_are_value_errors(arguments):
    with pytest.raises(ValueError):
        linprog(C, **arguments)
