"""What starting from the previous basis saves after a change.

python bench/what_if.py MODEL...
"""

import sys
import time
import warnings
from pathlib import Path
from statistics import geometric_mean

import exactlp
from exactlp import Expression, Variable
from exactlp.analysis import change


def changes(problem, result):
    """Each concerns the variable with the largest value among those that have a cost."""
    values = result.values
    v = max((v for v in problem.variables if v.cost), key=lambda v: abs(values[v.name]))
    cap = round(values[v.name] * 19 / 20, 6)
    yield change(problem, costs={v.name: v.cost * 2})
    yield change(problem, bounds={v.name: (v.lower, cap)})
    yield change(problem, rows={"new row": Expression({v.name: v.cost / v.cost}) <= cap})
    twin = Variable("new column", v.cost - abs(v.cost) / 10, 0, cap)
    yield change(problem, columns=[(twin, problem.columns()[v.name])])


def seconds(problem, start):
    begin = time.perf_counter()
    objective = exactlp.solve(problem, start=start).objective
    return time.perf_counter() - begin, objective


if __name__ == "__main__":
    warnings.simplefilter("ignore", exactlp.InputWarning)
    print("| LP | cost | bound | new row | new column |")
    every = []
    for model in sys.argv[1:]:
        problem = exactlp.read(model)
        result, ratios = exactlp.solve(problem), []
        for changed in changes(problem, result):
            (cold, optimum), (warm, same) = seconds(changed, None), seconds(changed, result)
            if optimum != same:
                sys.exit(f"{model}: the optima differ")
            ratios.append(cold / warm)
        every += ratios
        print(
            f"| {Path(model).name.partition('.mps')[0]} | "
            + " | ".join(f"{r:.1f}×" for r in ratios)
            + " |",
            flush=True,
        )
    print(f"geometric mean: {geometric_mean(every):.1f}× sooner than from scratch")
