import math
import random
import sys

import pytest

from exactlp.guide.highs import runs
from exactlp.linalg.dixon import Dixon
from exactlp.linalg.elimination import Elimination
from exactlp.linalg.euclid import small_multiplier
from exactlp.linalg.factor import factorise
from exactlp.linalg.flint_solver import FlintSolver
from exactlp.linalg.integer_system import IntegerForms
from exactlp.linalg.kernel import SingularError, UnsuitableError
from exactlp.linalg.lifting import Lifting
from exactlp.linalg.matrix import Matrix
from exactlp.linalg.sparse_dixon import SparseDixon
from exactlp.linalg.vector import Dense
from exactlp.support.gmp import gcd, mpq, mpz

SOLVERS = {
    "elimination": Elimination,
    "dixon": lambda M: Dixon(IntegerForms(M)),
    "sparse dixon": lambda M: SparseDixon(IntegerForms(M), math.inf),
    "flint": lambda M: FlintSolver(IntegerForms(M)),
    "lifting": lambda M: Lifting(M, runs.factor),
    "factorisation": lambda M: factorise(M, runs.factor),
    "no floats": factorise,
}


def matrix(n, entry):
    rows = [{j: a for j in range(n) if (a := mpq(entry(i, j)))} for i in range(n)]
    return Matrix.from_rows(rows, n)


def assert_solves(solver, M, rng, bits):
    for transposed, line in (False, M.row), (True, M.column):
        rhs = [mpq(rng.getrandbits(bits) - 2 ** (bits - 1), 7) for _ in range(M.height)]
        x = solver.solve(Dense.of(rhs), transposed).entries()
        assert [sum(a * x[j] for j, a in line(i).items()) for i in range(M.height)] == rhs


@pytest.mark.parametrize("name", SOLVERS)
@pytest.mark.parametrize(("entry_bits", "side_bits"), [(3, 3), (20, 900), (60, 10), (75, 75)])
def test_random_systems(name, entry_bits, side_bits):
    rng = random.Random(entry_bits)

    def entry(i, j):
        size = rng.getrandbits(entry_bits) + 1
        return mpq(rng.choice([-1, 1]) * size, rng.choice([1, 10])) * (i == j or rng.random() < 0.3)

    M = matrix(25, entry)
    assert_solves(SOLVERS[name](M), M, rng, side_bits)


@pytest.mark.parametrize(
    "entry", [lambda i, j: mpq(1, i + j + 1), lambda i, j: 1 + mpq(i == j, 10**400)]
)
def test_what_floats_cannot_solve_takes_another_route(entry):
    M = matrix(20, entry)
    with pytest.raises(UnsuitableError):
        SOLVERS["lifting"](M)
    for name in "dixon", "sparse dixon", "flint", "factorisation":
        assert_solves(SOLVERS[name](M), M, random.Random(0), 8)


@pytest.mark.parametrize("name", ["elimination", "dixon", "sparse dixon", "factorisation"])
def test_a_singular_matrix_names_what_to_drop(name):
    M = matrix(30, lambda i, j: (i % 27 + 1) ** (j % 28))
    with pytest.raises(SingularError) as caught:
        SOLVERS[name](M)
    error = caught.value
    assert len(error.rows) == len(error.columns) == 3
    rows, columns = (sorted(set(range(30)) - set(gone)) for gone in (error.rows, error.columns))
    rest = M.part(rows, columns)
    assert_solves(Elimination(rest), rest, random.Random(0), 8)


@pytest.mark.parametrize("name", ["dixon", "sparse dixon"])
def test_each_right_hand_side_may_need_its_own_denominator(name):
    rng = random.Random(0)
    M = matrix(24, lambda i, j: (i // 2 == j // 2) * (rng.getrandbits(90) + 1) * 6 ** (i % 5))
    solver = SOLVERS[name](M)
    for i in range(24):
        rhs = [mpq(k in (i, 7 * i % 24)) for k in range(24)]
        assert M.times(solver.solve(Dense.of(rhs), False)).entries() == rhs


def test_many_blocks_of_long_entries_keep_their_own_denominators():
    rng, size = random.Random(0), 2005
    rows = [{i - i % 5 + j: mpq(rng.getrandbits(400)) for j in range(5)} for i in range(size)]
    x = SOLVERS["factorisation"](Matrix.from_rows(rows, size)).solve(
        Dense.of([mpq(1)] * size), False
    )
    assert x.denominator.bit_length() < 20_000


def test_flint_declines_what_could_outlast_a_time_limit():
    rng = random.Random(0)
    M = matrix(14, lambda i, j: (1 << 200_000) * (i == j) + rng.randrange(9))
    with pytest.raises(UnsuitableError):
        SOLVERS["flint"](M).solve(Dense.of([mpq(1)] * 14), False)


def test_without_flint_the_solution_is_the_same(monkeypatch):
    M, rhs = matrix(20, lambda i, j: mpq(1, i + j + 1)), Dense.of([mpq(i) for i in range(20)])
    expected = SOLVERS["factorisation"](M).solve(rhs, False).entries()
    monkeypatch.setitem(sys.modules, "flint", None)
    assert SOLVERS["factorisation"](M).solve(rhs, False).entries() == expected


@pytest.mark.parametrize("bits", [10, 300, 5000, 40000])
def test_denominators_are_recognised_with_enough_places_only(bits):
    rng = random.Random(bits)
    top, bottom = mpz(rng.getrandbits(bits)), mpz(rng.getrandbits(bits) | 1 << bits | 1)
    for places, expected in (2 * bits + 60, bottom // gcd(top, bottom)), (2 * bits - 10, None):
        assert small_multiplier((top << places) // bottom, mpz(1) << places) == expected
