"""LPs on which floating point fails, from their definitions. The engine was not tuned on them.

    python bench/hard_families.py FAMILY SIZE > file.mps

All are minimisations in free MPS, with fractions. SoPlex reads no line of over 256 characters, so
the sizes in CASES keep the numbers below that.
"""

import random
import sys
from fractions import Fraction as F
from math import comb, factorial, prod

FREE = None, None


class Model:
    """A variable is at least 0 unless `bounds` says otherwise."""

    def __init__(self, costs, bounds=()):
        self.costs, self.bounds, self.rows = costs, dict(bounds), []

    def add(self, terms, kind, side=0):
        self.rows.append((terms, kind, side))

    def within(self, terms, target, error):
        """|terms − target| ≤ the variable `error`."""
        self.add(terms | {error: 1}, "G", target)
        self.add(terms | {error: -1}, "L", target)

    def lines(self):
        columns = {name: [("cost", cost)] for name, cost in self.costs.items() if cost}
        for i, (terms, _, _) in enumerate(self.rows):
            for name, a in terms.items():
                columns.setdefault(name, []).extend([(f"r{i}", a)] if a else [])
        yield from ("NAME hard", "ROWS", " N cost")
        yield from (f" {kind} r{i}" for i, (_, kind, _) in enumerate(self.rows))
        yield "COLUMNS"
        for name, entries in columns.items():
            yield from (f"    {name:<12} {row:<10} {a}" for row, a in entries)
        yield "RHS"
        yield from (f"    {'b':<12} r{i:<9} {b}" for i, (_, _, b) in enumerate(self.rows) if b)
        yield "BOUNDS"
        for name, (lower, upper) in self.bounds.items():
            if lower is None:
                yield f" FR bound     {name}"
            else:
                yield f" LO bound     {name:<12} {lower}"
                yield f" UP bound     {name:<12} {upper}"
        yield "ENDATA"


def powers(x, degree, name="c"):
    return {f"{name}{k}": x**k for k in range(degree + 1)}


def free(degree, name="c"):
    return dict.fromkeys(powers(1, degree, name), FREE)


def series(terms, bits):
    """A sum, rounded to so many binary places."""
    return F(round(sum(terms) * 2**bits), 2**bits)


def krawtchouk(n, k, x):
    return sum((-1) ** j * comb(x, j) * comb(n - x, k - j) for j in range(k + 1))


def covering(n):
    """The dual of Delsarte's LP for binary codes of length n and distance n/4."""
    model = Model({f"b{k}": comb(n, k) for k in range(1, n + 1)})
    for x in range(n // 4, n + 1):
        model.add({f"b{k}": krawtchouk(n, k, x) for k in range(1, n + 1)}, "L", -1)
    return model


def orthogonal_array(n):
    """The LP bound on the runs of a binary orthogonal array with n factors, of strength n/5."""
    model = Model({f"A{i}": 1 for i in range(n + 1)}, {"A0": (1, 1)})
    for k in range(1, n + 1):
        terms = {f"A{i}": krawtchouk(n, k, i) for i in range(n + 1)}
        model.add(terms, "E" if k <= n // 5 else "G")
    return model


def rank_metric(n):
    """Delsarte's bound for binary n × n matrices at rank distance n/3."""

    def gauss(a, b):
        return prod(2**a - 2**i for i in range(b)) // prod(2**b - 2**i for i in range(b))

    def eigenvalue(k, x):
        sizes = (2 ** (comb(k - j, 2) + j * n) for j in range(k + 1))
        terms = (gauss(n - j, n - k) * gauss(n - x, j) * size for j, size in enumerate(sizes))
        return sum((-1) ** (k - j) * term for j, term in enumerate(terms))

    ranks = [0, *range(n // 3, n + 1)]
    model = Model({f"A{x}": -1 for x in ranks}, {"A0": (1, 1)})
    for k in range(1, n + 1):
        model.add({f"A{x}": eigenvalue(k, x) for x in ranks}, "G")
    return model


def absolute_value(degree):
    """The best polynomial for |x| on 801 points of [−1, 1]."""
    model = Model({"e": 1}, free(degree))
    for j in range(-400, 401):
        model.within(powers(F(j, 400), degree), abs(F(j, 400)), "e")
    return model


def reciprocal(degree):
    """The least relative error of a polynomial against 1/x, on 1,500 points of [1, 2]."""
    model = Model({"e": 1}, free(degree))
    for j in range(1500):
        x = 1 + F(j, 1499)
        model.within({name: x * a for name, a in powers(x, degree).items()}, 1, "e")
    return model


def majority(n):
    """The least error of a polynomial of degree n/3 for the majority of n bits, symmetrised."""
    model = Model({"e": 1}, free(n // 3))
    for j in range(n + 1):
        model.within(powers(j, n // 3), int(2 * j > n), "e")
    return model


def rounded_sine(points):
    """An odd polynomial within 2⁻⁶² of sin at so many 24-bit points of [0, 1/2), with most room."""
    model, rng = Model({"room": -1}, free(7) | {"room": FREE}), random.Random(1)
    for _ in range(points):
        x = F(rng.randrange(1, 2**24), 2**25)
        sine = series(((-1) ** k * x ** (2 * k + 1) / factorial(2 * k + 1) for k in range(12)), 64)
        terms = {name: x * a for name, a in powers(x * x, 7).items()}
        model.add(terms | {"room": -1}, "G", sine - F(1, 2**62))
        model.add(terms | {"room": 1}, "L", sine + F(1, 2**62))
    return model


def poisson_tail(moments):
    """The greatest P(X ≥ 60) on 0 … 250, given the moments of a cut-off Poisson law of mean 40."""
    weights = [round(F(40**i, factorial(i)) * 2**20) + 1 for i in range(251)]
    model = Model({f"p{i}": -1 for i in range(60, 251)})
    for k in range(moments + 1):
        moment = F(sum(w * i**k for i, w in enumerate(weights)), sum(weights) * 250**k)
        model.add({f"p{i}": F(i, 250) ** k for i in range(251)}, "E", moment)
    return model


def quadrature(degree):
    """The greatest weight at 0 of a positive rule on 2,001 points that is exact to this degree."""
    model = Model({"w1000": -1})
    for k in range(degree + 1):
        terms = {f"w{j}": F(j - 1000, 1000) ** k for j in range(2001)}
        model.add(terms, "E", F(2 * (1 - k % 2), k + 1))
    return model


def false_moments(moments):
    """No law on 301 points of [0, 1] has the moments of the uniform law, up to this order."""
    model = Model({"p0": 1})
    for k in range(moments + 1):
        model.add({f"p{j}": F(j, 300) ** k for j in range(301)}, "E", F(1, k + 1))
    return model


def time_to_failure(n):
    """The longest mean time to n failures in a row, with two ways to repair; over 3ⁿ steps."""
    model = Model({"t0": 1})
    for i in range(n):
        for fail, back in (F(1, 4), 1), (F(1, 3), 2 + i % 3):
            terms = {f"t{i}": F(1)}
            for j, chance in (i + 1, fail), (max(i - back, 0), 1 - fail):
                if j < n:
                    terms[f"t{j}"] = terms.get(f"t{j}", 0) - chance
            model.add(terms, "G", 1)
    return model


def rare_loss(n):
    """The least chance of a loss in a process of n states that ends with a chance near 1e-20."""
    model, rng = Model({f"s{i}": -1 for i in range(n)}), random.Random(2)
    for i in range(n):
        for _ in range(2):
            loss, win = (F(rng.randint(1, 99), 10**21) for _ in range(2))
            terms = {f"s{i}": F(1)}
            for j in (i + 1) % n, rng.randrange(n):
                terms[f"s{j}"] = terms.get(f"s{j}", 0) - (1 - loss - win) / 2
            model.add(terms, "L", loss)
    return model


def two_objectives(n):
    """The flows of such a process that gain most, within a budget for a second reward."""
    model, rng = Model({}), random.Random(3)
    balances, budget = [{} for _ in range(n)], {}
    for i in range(n):
        for action in range(3):
            name, end = f"x{i}_{action}", F(rng.randint(1, 9), 10**18)
            model.costs[name], budget[name] = -rng.randint(0, 99) * end, rng.randint(0, 99) * end
            balances[i][name] = F(1)
            for j in (i + 1 + action) % n, (i - rng.randint(1, 3)) % n:
                balances[j][name] = -(1 - end) / 2
    for i, terms in enumerate(balances):
        model.add(terms, "E", int(i == 0))
    model.add(budget, "L", 30)
    return model


def exponential_sums(terms):
    """The best sum of exponentials with evenly spaced rates for 1/(1 + t), on 240 points."""
    model = Model({"e": 1}, free(terms - 1))
    for j in range(240):
        x = series([F(199, 200) ** j], 12)
        model.within(powers(x, terms - 1), series([1 / (1 + F(j, 30))], 100), "e")
    return model


CASES = [
    (covering, 100),
    (covering, 160),
    (orthogonal_array, 120),
    (rank_metric, 24),
    (absolute_value, 40),
    (reciprocal, 24),
    (majority, 151),
    (exponential_sums, 19),
    (rounded_sine, 4000),
    (poisson_tail, 36),
    (quadrature, 30),
    (false_moments, 48),
    (time_to_failure, 600),
    (rare_loss, 400),
    (two_objectives, 250),
]

if __name__ == "__main__":
    families = {family.__name__: family for family, _ in CASES}
    if len(sys.argv) != 3 or sys.argv[1] not in families:
        sys.exit("\n".join([__doc__, *(f"{name:18}{f.__doc__}" for name, f in families.items())]))
    print(*families[sys.argv[1]](int(sys.argv[2])).lines(), sep="\n")
