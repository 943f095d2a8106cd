"""Problems that mislead floats, each with its true status, and a sparse model to hide them in."""

import random
from fractions import Fraction as F

from exactlp import Problem, Row, Variable, from_matrices
from exactlp.support.gmp import mpq
from tests.support import random_problem


def hilbert(n):
    A = [[F(1, i + j + 1) for j in range(n)] for i in range(n)]
    sums = [sum(row) for row in A]
    return from_matrices("max", sums, A, row_upper=sums, lower=0)


def hilbert_equations(n):
    A = [[F(1, i + j + 1) for j in range(n)] for i in range(n)]
    return from_matrices("max", [1] * n, A, row_lower=1, row_upper=1)


def near_ties(n):
    rng = random.Random(n)
    costs = [1 + F(rng.randrange(1000), 10**30) for _ in range(n * n)]
    A = [[int(k // n == i) for k in range(n * n)] for i in range(n)]
    A += [[int(k % n == i) for k in range(n * n)] for i in range(n)]
    return from_matrices("max", costs, A, row_upper=1, lower=0)


def barely(gap):
    return from_matrices(
        "max", [1, 2], [[1, 1], [3, 3]], row_lower=[1 + gap, None], row_upper=[None, 3], lower=0
    )


def wedge(slope):
    """Two nearly parallel rows, which meet far away if the slope is positive."""
    return from_matrices("max", [1, 0], [[1, -1], [-1, 1 + slope]], row_upper=1, lower=0)


def tilted(cost):
    return from_matrices("max", [1, cost - 1], [[1, -1]], row_upper=1, lower=0)


def extreme(a):
    return from_matrices(
        "max", [1, 1, 1], [[a, 1, 0], [1, a, 1], [0, 1, a]], row_upper=[1, 2, a], lower=0
    )


def dense_doubles(n):
    rng = random.Random(n)
    A = [[rng.gauss(0, 1) for _ in range(n)] for _ in range(n)]
    return from_matrices("max", [rng.random() for _ in range(n)], A, row_upper=1, lower=-9, upper=9)


def sparse(rows, spread=0, seed=0):
    """A packing problem; `spread` scales rows and columns by up to that power of ten."""
    rng = random.Random(seed)
    units = [F(10) ** rng.randint(-spread, spread) for _ in range(rows * 3 // 2)]
    variables = [Variable(f"p{j}", rng.randint(1, 99) * u, 0, 50 / u) for j, u in enumerate(units)]
    constraints = []
    for i in range(rows):
        unit = F(10) ** rng.randint(-spread, spread)
        terms = {
            f"p{j}": rng.randint(1, 99) * units[j] * unit for j in rng.sample(range(len(units)), 6)
        }
        constraints.append(Row(f"q{i}", None, rng.randint(100, 999) * unit, terms))
    return Problem("max", variables, constraints)


def inside(problem, rows):
    """The problem beside a sparse one, with a row that links them and changes no status."""
    host = sparse(rows)
    link = Row("link", -(10**6), None, {"p0": 1, "p1": 1, problem.variables[0].name: 1})
    return Problem("max", host.variables + problem.variables, [*host.rows, *problem.rows, link])


def blocks(count):
    """Independent pairs of rows, whose solutions have unrelated denominators."""
    rng = random.Random(count)
    variables = [Variable(f"x{j}", 1, 0, None) for j in range(2 * count)]
    rows = [
        Row(
            f"r{j}",
            None,
            10**6,
            {f"x{j}": rng.randint(10**6, 2 * 10**6), f"x{j ^ 1}": rng.randint(1, 10**5)},
        )
        for j in range(2 * count)
    ]
    return Problem("max", variables, rows)


def spiked(rows, spike):
    """A sparse problem with one outlandish coefficient in every tenth row."""
    host, rng = sparse(rows), random.Random(rows)
    lines = [
        r if i % 10 else r._replace(terms={rng.choice(host.variables).name: spike, **r.terms})
        for i, r in enumerate(host.rows)
    ]
    return Problem("max", host.variables, lines)


TINY = F(1, 10**40)
CASES = {
    "hilbert": (lambda: hilbert(25), "optimal"),
    "hilbert equations": (lambda: hilbert_equations(25), "optimal"),
    "near ties": (lambda: near_ties(15), "optimal"),
    "barely infeasible": (lambda: barely(TINY), "infeasible"),
    "barely feasible": (lambda: barely(-TINY), "optimal"),
    "barely bounded": (lambda: wedge(TINY), "optimal"),
    "open wedge": (lambda: wedge(-TINY), "unbounded"),
    "barely unbounded": (lambda: tilted(TINY), "unbounded"),
    "barely optimal": (lambda: tilted(-TINY), "optimal"),
    "dropped coefficients": (lambda: extreme(F(1, 10**15)), "optimal"),
    "underflow": (lambda: extreme(F(1, 10**400)), "optimal"),
    "overflow": (lambda: extreme(10**400), "optimal"),
    "dense doubles": (lambda: dense_doubles(50), "optimal"),
}


def badly_scaled(seed, rows=7, columns=7):
    """A random problem whose rows, columns and costs are in units from 1e-400 to 1e400."""
    rng, problem = random.Random(seed), random_problem(seed, rows, columns)
    reach = rng.choice([3, 30, 400])

    def unit():
        return mpq(10) ** rng.randint(-reach, reach)

    units, money = {v.name: unit() for v in problem.variables}, unit()
    variables = [
        Variable(name, cost * money * units[name], lower / units[name], upper / units[name])
        for name, cost, lower, upper in problem.variables
    ]
    rows = [
        Row(name, lower * u, upper * u, {j: a * u * units[j] for j, a in terms.items()})
        for name, lower, upper, terms in problem.rows
        for u in [unit()]
    ]
    return Problem(problem.sense, variables, rows, problem.constant)


def nearly_singular(seed, rows=8, columns=8):
    """Rows of low rank that are tight at one point, and then disturbed by 1e-20 to 1e-400."""
    rng = random.Random(seed)
    m, n, rank = rng.randint(2, rows), rng.randint(2, columns), rng.randint(1, 3)
    sizes = [F(1, 10 ** rng.choice([20, 60, 400])) for _ in range(2)]

    def disturbed(number):
        return number + rng.choice([0, 0, 1, -1, 2]) * rng.choice(sizes)

    span = [[rng.randint(-3, 3) for _ in range(n)] for _ in range(rank)]
    mixes = [[rng.randint(-2, 2) for _ in range(rank)] for _ in range(m + 1)]
    c, *A = (
        [sum(w * row[j] for w, row in zip(mix, span, strict=True)) for j in range(n)]
        for mix in mixes
    )
    sides = [disturbed(sum(row)) for row in A]
    kinds = [rng.choice(["≤", "≤", "≥", "≥", "="]) for _ in A]
    return from_matrices(
        "max",
        list(map(disturbed, c)),
        [list(map(disturbed, row)) for row in A],
        row_lower=[None if kind == "≤" else b for kind, b in zip(kinds, sides, strict=True)],
        row_upper=[None if kind == "≥" else b for kind, b in zip(kinds, sides, strict=True)],
        lower=[rng.choice([0, 0, None]) for _ in c],
        upper=[rng.choice([2, None, None]) for _ in c],
    )


def best_polynomial(degree, points):
    """The least maximum error against xᵈ⁺¹ on a grid of [−1, 1]; near 2⁻ᵈ, by Chebyshev."""
    grid = [F(2 * i, points - 1) - 1 for i in range(points)]
    A = [[sign * x**k for k in range(degree + 1)] + [1] for x in grid for sign in (1, -1)]
    sides = [sign * x ** (degree + 1) for x in grid for sign in (1, -1)]
    return from_matrices("min", [0] * (degree + 1) + [1], A, row_lower=sides)


def slow_process(states, seed=0, as_flows=False):
    """The values of a Markov decision process that is discounted by 1 − 1e-30, or their dual."""
    rng, discount = random.Random(seed), 1 - F(1, 10**30)
    A = [[0] * states for _ in range(3 * states)]
    for k, row in enumerate(A):
        share = F(rng.randint(1, 9), 10)
        row[k // 3] = 1
        for chance in share, 1 - share:
            row[(k // 3 + rng.randint(-3, 3)) % states] -= discount * chance
    rewards = [rng.randint(-9, 9) for _ in A]
    if as_flows:
        return from_matrices(
            "max", rewards, list(zip(*A, strict=True)), row_lower=1, row_upper=1, lower=0
        )
    return from_matrices("min", [1] * states, A, row_lower=rewards)
