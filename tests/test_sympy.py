import pytest
import sympy
from sympy.abc import x, y
from sympy.solvers.simplex import InfeasibleLPError, UnboundedLPError

from exactlp import InputError, solve
from exactlp.sympy import (
    from_dictionary,
    from_problem,
    linprog,
    lpmax,
    lpmin,
    to_dictionary,
    to_problem,
)
from tests.support import random_problem, slides


def test_sympys_values_and_exceptions():
    optimum, point = lpmin(2 * x + 0.1 * y, [sympy.Eq(x, 2 * (y + 1)), (y >= -3) & (y <= 1)])
    assert (optimum, point) == (sympy.Rational(-83, 10), {x: -4, y: -3})
    assert isinstance(optimum, sympy.Rational)
    for error, constraints in [
        (UnboundedLPError, [x >= 0]),
        (InfeasibleLPError, [x >= 0, x <= -1]),
        (InfeasibleLPError, [False]),
        (TypeError, [x < 1]),
        (TypeError, [x <= sympy.sqrt(2)]),
        (ValueError, [x * y <= 1]),
    ]:
        with pytest.raises(error):
            lpmax(x, constraints)


@pytest.mark.parametrize(
    ("constraint", "optimum"),
    [
        (x + 1000.1 <= 1000.2, "1/10"),
        (1.1 * x <= 0.1 * x + 3, "3"),
        (sympy.Mul(0.1, x + 0.7, evaluate=False) <= 1, "93/10"),
        (x <= 1234567890123456.0, "1234567890123456"),
        (x <= sympy.Float("0.12345678901234567890123"), "0.12345678901234567890123"),
    ],
)
def test_floats_become_decimals_before_any_arithmetic(constraint, optimum):
    assert lpmax(x, [constraint])[0] == sympy.Rational(optimum)


def test_linprog_keeps_every_digit_of_a_float():
    big = 1234567890123456
    assert linprog([-1], [[1]], [float(big)])[0] == -big
    assert linprog([-1], bounds=(0, sympy.Float(float(big))))[0] == -big


def test_where_sympy_is_wrong():
    assert linprog([1], bounds=(-2, 3)) == (-2, [-2])
    assert linprog([1, 1], bounds={1: (-2, None)}) == (-2, [0, -2])
    with pytest.raises(InfeasibleLPError):
        linprog([0, 0], A_eq=[[1, 1], [1, 2]], b_eq=[1, 0], bounds=(0, 1))


def test_problems_there_and_back():
    for seed in range(60):
        problem = random_problem(seed)
        old, new = solve(problem), solve(to_problem(*from_problem(problem), problem.sense))
        assert (old.status, old.objective) == (new.status, new.objective)


def test_dictionaries_there_and_back():
    last = solve(slides()).dictionary
    rows = from_dictionary(last)
    x1, x2, w3 = sympy.symbols("x1 x2 w3")
    assert rows[x1] == (w3 + x2) / 2
    assert to_dictionary(slides(), rows, at_upper=["x2"]).is_optimal
    with pytest.raises(InputError, match="x1 is w3/2"):
        to_dictionary(slides(), rows | {x1: w3})


def test_integers_are_not_dropped_in_silence():
    with pytest.raises(InputError, match="'x1' is an integer variable"):
        from_problem(slides().replace(integers=["x1"]))
