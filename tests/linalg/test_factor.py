import random

import pytest
from gmpy2 import gcd, mpq, mpz

from exactlp.guide import highs
from exactlp.linalg.dixon import Dixon
from exactlp.linalg.elimination import Elimination
from exactlp.linalg.euclid import small_multiplier
from exactlp.linalg.factor import Factorisation
from exactlp.linalg.kernel import SingularError, UnsuitableError
from exactlp.linalg.lifting import Lifting
from exactlp.linalg.vector import Vector, transpose

SOLVERS = {
    "elimination": Elimination,
    "dixon": Dixon,
    "lifting": lambda rows, columns: Lifting(rows, columns, highs.factor),
    "factorisation": lambda rows, columns: Factorisation(rows, columns, highs.factor),
}


def matrix(n, entry):
    rows = {f"r{i}": {f"c{j}": a for j in range(n) if (a := mpq(entry(i, j)))} for i in range(n)}
    return rows, transpose(rows, {f"c{j}": None for j in range(n)})


def assert_solves(solver, rows, columns, rng, bits):
    for transposed, lines in (False, rows), (True, columns):
        rhs = Vector.of({name: mpq(rng.getrandbits(bits) - 2 ** (bits - 1), 7) for name in lines})
        x = solver.solve(rhs, transposed)
        assert all(Vector.of(line).dot(x) == rhs.at(name) for name, line in lines.items())


@pytest.mark.parametrize("name", SOLVERS)
@pytest.mark.parametrize(("entry_bits", "side_bits"), [(3, 3), (20, 900), (60, 10), (75, 75)])
def test_random_systems(name, entry_bits, side_bits):
    rng = random.Random(entry_bits)

    def entry(i, j):
        size = rng.getrandbits(entry_bits) + 1
        return mpq(rng.choice([-1, 1]) * size, rng.choice([1, 10])) * (i == j or rng.random() < 0.3)

    rows, columns = matrix(25, entry)
    assert_solves(SOLVERS[name](rows, columns), rows, columns, rng, side_bits)


@pytest.mark.parametrize(
    "entry", [lambda i, j: mpq(1, i + j + 1), lambda i, j: 1 + mpq(i == j, 10**400)]
)
def test_what_floats_cannot_solve_takes_another_route(entry):
    rows, columns = matrix(20, entry)
    with pytest.raises(UnsuitableError):
        SOLVERS["lifting"](rows, columns)
    for name in "dixon", "factorisation":
        assert_solves(SOLVERS[name](rows, columns), rows, columns, random.Random(0), 8)


@pytest.mark.parametrize("name", ["elimination", "dixon", "factorisation"])
def test_a_singular_matrix_names_what_to_drop(name):
    rows, columns = matrix(30, lambda i, j: (i % 27 + 1) ** (j % 28))
    with pytest.raises(SingularError) as caught:
        SOLVERS[name](rows, columns)
    error = caught.value
    assert len(error.rows) == len(error.columns) == 3
    kept = {j: None for j in columns if j not in error.columns}
    rest = {i: {j: row[j] for j in kept} for i, row in rows.items() if i not in error.rows}
    assert_solves(Elimination(rest, kept), rest, transpose(rest, kept), random.Random(0), 8)


@pytest.mark.parametrize("bits", [10, 300, 5000, 40000])
def test_denominators_are_recognised_with_enough_places_only(bits):
    rng = random.Random(bits)
    top, bottom = mpz(rng.getrandbits(bits)), mpz(rng.getrandbits(bits) | 1 << bits | 1)
    for places, expected in (2 * bits + 60, bottom // gcd(top, bottom)), (2 * bits - 10, None):
        assert small_multiplier((top << places) // bottom, mpz(1) << places) == expected
