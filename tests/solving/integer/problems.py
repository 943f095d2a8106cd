"""Small integer programs, and their answers by enumeration."""

import itertools
import math
import random
from fractions import Fraction

from exactlp import from_matrices, solve


def random_program(seed, rows=4, columns=5):
    """Its integer variables have a few values each; the others have every kind of bound."""
    rng = random.Random(seed)
    m, n = rng.randint(1, rows), rng.randint(1, columns)

    def number():
        return Fraction(rng.randint(-9, 9) * (rng.random() < 0.8), rng.choice([1, 1, 1, 2, 10]))

    count = rng.choice([n, rng.randint(1, n)])
    lower = [Fraction(rng.choice([0, 0, -2, -1]), rng.choice([1, 1, 2])) for _ in range(n)]
    upper = [low + rng.choice([1, 1, 2, 3, Fraction(5, 2)]) for low in lower]
    inside = [low + Fraction(rng.randint(0, 4), 4) for low in lower]
    for j in range(count, n):
        lower[j], upper[j] = rng.choice([lower[j]] * 3 + [None]), rng.choice([upper[j], None])
    A = [[number() for _ in range(n)] for _ in range(m)]
    sides = []
    for row in A:
        if rng.random() < 0.2:
            row[0] *= 1000
        value = sum(a * x for a, x in zip(row, inside, strict=True))
        low, high = value - rng.randint(0, 4), value + rng.randint(0, 4)
        sides.append(rng.choice([(low, None), (None, high)] * 3 + [(low, high), (value, value)]))
    problem = from_matrices(
        rng.choice(["max", "min"]),
        [number() for _ in range(n)],
        A,
        row_lower=[low for low, _ in sides],
        row_upper=[high for _, high in sides],
        lower=lower,
        upper=upper,
        constant=number(),
    )
    return problem.replace(integers=problem.bounds.names[:count])


def by_enumeration(problem):
    """(status, objective) from an LP for each value of the integer variables."""
    integers = [v for v in problem.variables if v.name in problem.integers]
    ranges = [range(math.ceil(v.lower), math.floor(v.upper) + 1) for v in integers]
    values = []
    for chosen in itertools.product(*ranges):
        fixed = {v.name: (k, k) for v, k in zip(integers, chosen, strict=True)}
        result = solve(problem.replace(bounds=problem.bounds.changed(fixed), integers=()))
        if result.status == "unbounded":
            return "unbounded", None
        if result.status == "optimal":
            values.append(result.objective)
    if not values:
        return "infeasible", None
    return "optimal", (max if problem.sense == "max" else min)(values)


def knapsacks(seed, rows=3, columns=18):
    """Large enough for cuts to matter."""
    rng = random.Random(seed)
    A = [[rng.randint(5, 60) for _ in range(columns)] for _ in range(rows)]
    costs = [sum(column) + rng.randint(0, 20) for column in zip(*A, strict=True)]
    sides = [sum(row) // 3 for row in A]
    problem = from_matrices("max", costs, A, row_upper=sides, lower=0, upper=1)
    return problem.replace(integers=problem.bounds.names)


def lot_sizing(seed, periods=8):
    """Production with set-up costs: continuous flows under big Ms, and stock without a bound."""
    from exactlp import minimize, variables

    rng = random.Random(seed)
    cost, rows, before, switches = 0, [], 0, []
    for t in range(periods):
        make, stock = variables(f"make{t} stock{t}", lower=0)
        (on,) = variables([f"on{t}"], lower=0, upper=1)
        rows += [before + make - stock == rng.randint(0, 40), make <= 500 * on]
        cost += rng.randint(50, 200) * on + Fraction(rng.randint(5, 30), 10) * stock + make
        before = stock
        switches.append(f"on{t}")
    return minimize(cost, rows).replace(integers=switches)
