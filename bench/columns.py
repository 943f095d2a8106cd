"""Many related LPs: column generation for cutting stock, against highspy's warm starts.

    python bench/columns.py

Both solve the same sequence of LPs, each with one more pattern, and read the duals of each. The
patterns are found beforehand, so that only the solvers are timed.
"""

import random
import time

import highspy
import numpy as np

import exactlp
from exactlp import Problem, Row, Variable
from exactlp.analysis import change

WIDTHS, ROLL = 80, 1000


def first_problem(widths, demands):
    """Each width has a pattern that cuts nothing else."""
    variables = [Variable(f"p{i}", 1, 0, None) for i in range(len(widths))]
    rows = [
        Row(f"w{i}", demand, None, {f"p{i}": ROLL // width})
        for i, (width, demand) in enumerate(zip(widths, demands, strict=True))
    ]
    return Problem("min", variables, rows)


def best_pattern(widths, prices):
    """The most valuable way to cut a roll, by dynamic programming, and its value."""
    best = [(0.0, ())]
    for room in range(1, ROLL + 1):
        cuts = [
            (best[room - width][0] + prices[i], (*best[room - width][1], i))
            for i, width in enumerate(widths)
            if width <= room
        ]
        best.append(max([best[-1], *cuts]))
    value, pieces = best[-1]
    return value, {i: pieces.count(i) for i in sorted(set(pieces))}


def with_exactlp(problem, next_pattern):
    result = exactlp.solve(problem)
    while pattern := next_pattern(result.duals):
        variable = Variable(f"p{len(problem.variables)}", 1, 0, None)
        problem = change(problem, columns=[(variable, {f"w{i}": n for i, n in pattern.items()})])
        result = exactlp.solve(problem, start=result)
    return float(result.objective)


def with_highspy(widths, demands, next_pattern):
    highs = highspy.Highs()
    highs.setOptionValue("output_flag", False)

    def add(pattern):
        rows, counts = np.array(list(pattern), np.intc), np.array(list(pattern.values()), float)
        highs.addCol(1, 0, highspy.kHighsInf, len(rows), rows, counts)

    for i, (width, demand) in enumerate(zip(widths, demands, strict=True)):
        highs.addRow(demand, highspy.kHighsInf, 0, np.zeros(0, np.intc), np.zeros(0))
        add({i: ROLL // width})
    highs.run()
    while pattern := next_pattern(highs.getSolution().row_dual):
        add(pattern)
        highs.run()
    return highs.getObjectiveValue()


def instance(seed):
    rng, patterns = random.Random(seed), []
    widths = rng.sample(range(100, 600), WIDTHS)
    demands = [rng.randint(10, 100) for _ in widths]

    def generate(duals):
        value, pattern = best_pattern(widths, list(map(float, duals.values())))
        patterns.append(pattern if value > 1 + 1e-9 else None)
        return patterns[-1]

    with_exactlp(first_problem(widths, demands), generate)
    return widths, demands, patterns


def timed(run, patterns, *arguments):
    coming, start = iter(patterns), time.perf_counter()
    objective = run(*arguments, lambda _duals: next(coming))
    return time.perf_counter() - start, objective


if __name__ == "__main__":
    print("| seed | columns added | exactlp, ms | highspy, ms | ratio |")
    for seed in range(3):
        widths, demands, patterns = instance(seed)
        problem = first_problem(widths, demands)
        runs = [
            (timed(with_exactlp, patterns, problem), timed(with_highspy, patterns, widths, demands))
            for _ in range(7)
        ]
        (ours, optimum), (theirs, estimate) = (min(column) for column in zip(*runs, strict=True))
        if abs(optimum - estimate) > 1e-6 * optimum:
            raise SystemExit(f"the optima differ: {optimum} and {estimate}")
        cells = (
            len(patterns) - 1,
            f"{1000 * ours:.0f}",
            f"{1000 * theirs:.0f}",
            f"{ours / theirs:.1f}",
        )
        print("|", " | ".join(map(str, (seed, *cells))), "|")
