"""The float-free simplex against SymPy's, on small Netlib LPs, and the start-up time.

    python bench/no_floats.py FOLDER

FOLDER holds the Netlib collection as .mps.gz files.
"""

import subprocess
import sys
import time
import warnings
from pathlib import Path
from statistics import geometric_mean

from sympy import Matrix, Rational
from sympy.solvers.simplex import linprog

import exactlp


def seconds(function, *arguments, **keywords):
    start = time.perf_counter()
    result = function(*arguments, **keywords)
    return time.perf_counter() - start, result


def sympy_arguments(problem):
    """min cᵀx subject to Ax ≤ b, A_eq·x = b_eq and x ≥ 0, which is what these five LPs are."""
    upper, equal = [], []
    for row in problem.rows:
        line = [row.terms.get(v.name, 0) for v in problem.variables]
        if row.lower == row.upper:
            equal.append([*line, row.upper])
        elif row.upper is exactlp.INF:
            upper.append([-a for a in [*line, row.lower]])
        else:
            upper.append([*line, row.upper])
    costs = [[v.cost for v in problem.variables]]
    c, upper, equal = (
        Matrix([[Rational(str(a)) for a in r] for r in m]) for m in (costs, upper, equal)
    )
    return c, upper[:, :-1], upper[:, -1], equal[:, :-1], equal[:, -1]


def against_sympy(folder):
    ratios = []
    for name in "afiro", "sc50a", "sc105", "adlittle", "blend":
        problem = exactlp.read(folder / f"{name}.mps.gz")
        # One run each: SymPy would serve a second one from its cache.
        ours, result = seconds(exactlp.solve, problem, "primal")
        theirs, (value, _) = seconds(linprog, *sympy_arguments(problem))
        if value != result.objective:
            sys.exit(f"{name}: the optima differ")
        ratios.append(theirs / ours)
        print(f"{name:10} exactlp {ours:.3f} s   SymPy {theirs:.2f} s", flush=True)
    print(f"exactlp is {geometric_mean(ratios):.0f}x faster in geometric mean\n")


def small_netlib(folder):
    for path in sorted(folder.glob("*.mps.gz")):
        problem = exactlp.read(path)
        if len(problem.rows) <= 250 and len(problem.variables) <= 1000:
            runs = [seconds(exactlp.solve, problem, m, time_limit=60) for m in ("primal", "dual")]
            print(f"{path.name:18}", *(f"{r.status} {t:5.2f} s " for t, r in runs), flush=True)


def start_up():
    example = Path(__file__).parent.parent / "docs" / "examples" / "bakery.lp"
    commands = ["-m", "exactlp", "solve", example], ["-c", "import gmpy2"]
    times = [
        [seconds(subprocess.check_output, [sys.executable, *c])[0] for c in commands]
        for _ in range(20)
    ]
    ours, floor = map(min, zip(*times, strict=True))
    print(
        f"\nsolving a small model {ours:.3f} s, importing gmpy2 {floor:.3f} s: {ours / floor:.2f}x"
    )


if __name__ == "__main__":
    warnings.simplefilter("ignore", exactlp.InputWarning)
    against_sympy(Path(sys.argv[1]))
    small_netlib(Path(sys.argv[1]))
    start_up()
