from itertools import product

from exactlp import INF
from exactlp.arithmetic.big_m import BigM, with_m
from exactlp.support.gmp import mpq

NUMBERS = [with_m(mpq(a), mpq(b, 2)) for a, b in product([-7, 0, 3], [-1, 0, 1, 4])]


def value(cost):
    coefficients = cost.coefficients if isinstance(cost, BigM) else [cost]
    return sum(a * 10 ** (9 * k) for k, a in enumerate(coefficients))


def test_m_behaves_as_a_large_number():
    for a, b in product(NUMBERS, repeat=2):
        x, y = value(a), value(b)
        assert (a < b, a > b, a == b, bool(a)) == (x < y, x > y, x == y, bool(x))
        assert [*map(value, (a + b, a - b, a * b, abs(a)))] == [x + y, x - y, x * y, abs(x)]
        assert -INF < a < INF
