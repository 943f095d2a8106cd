import pickle
import random

import pytest

from exactlp.linalg import indices
from exactlp.linalg.matrix import Matrix
from exactlp.linalg.vector import Dense
from exactlp.support.gmp import mpq


@pytest.fixture(autouse=True, params=["numpy", "plain"])
def either_way(request, monkeypatch):
    numpy = pytest.importorskip("numpy") if request.param == "numpy" else None
    monkeypatch.setattr(indices, "numpy_for", lambda size: numpy if size else None)


def dense(A):
    return [[A.row(i).get(j, 0) for j in range(A.width)] for i in range(A.height)]


@pytest.mark.parametrize("denominators", [[1], [1, 10, 7], [2**300, 3**200, 1]])
def test_a_matrix_does_what_its_dense_form_does(denominators):
    rng = random.Random(0)

    def numbers(count):
        return [mpq(rng.choice([0, 0, 1, -2, 5]), rng.choice(denominators)) for _ in range(count)]

    for _ in range(60):
        m, n = rng.randint(0, 6), rng.randint(0, 6)
        rows, x, y = [numbers(n) for _ in range(m)], numbers(n), numbers(m)
        columns = [[row[j] for row in rows] for j in range(n)]
        A = Matrix.from_rows([{j: a for j, a in enumerate(row) if a} for row in rows], n)
        assert dense(A) == rows and dense(A.transposed) == columns
        assert A.transposed.transposed == A == pickle.loads(pickle.dumps(A))
        for product, lines, v in (A.times, rows, x), (A.transposed_times, columns, y):
            expected = [sum(a * b for a, b in zip(line, v, strict=True)) for line in lines]
            assert product(Dense.of(v)).entries() == expected
        some, others = (sorted(rng.sample(range(k), k // 2)) for k in (m, n))
        assert dense(A.part(some, others)) == [[rows[i][j] for j in others] for i in some]
        assert dense(A.above(A.part(some, range(n)))) == rows + [rows[i] for i in some]
        added = [{i: a for i, a in enumerate(column) if a} for column in (y, [3 * a for a in y])]
        assert dense(A.beside(added)) == [[*row, a, 3 * a] for row, a in zip(rows, y, strict=True)]


def test_a_part_of_a_large_matrix():
    rng = random.Random(0)
    rows = [[mpq(rng.choice([0, 0, 1, 2]) * (i % 7 > 0)) for _ in range(40)] for i in range(40)]
    A = Matrix.from_rows([{j: a for j, a in enumerate(row) if a} for row in rows], 40)
    for size in 0, 1, 25, 40:
        some, others = (sorted(rng.sample(range(40), size)) for _ in range(2))
        assert dense(A.part(some, others)) == [[rows[i][j] for j in others] for i in some]


def test_a_matrix_cannot_be_changed():
    A = Matrix.from_rows([{0: mpq(1)}], 1)
    for part in A.starts, A.columns, A.codes, A.numbers:
        with pytest.raises(TypeError):
            part[0] = 5
    with pytest.raises(AttributeError):
        A.width = 2
