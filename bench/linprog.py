"""`exactlp.linprog` against `scipy.optimize.linprog`, on dense LPs of small integers.

python bench/linprog.py
"""

import time
from statistics import median

import numpy as np
import scipy.optimize

import exactlp


def seconds(function, *arguments):
    start = time.perf_counter()
    status = function(*arguments).status
    if status != 0:
        raise SystemExit(f"{function.__module__} ended with status {status}")
    return time.perf_counter() - start


if __name__ == "__main__":
    rng = np.random.default_rng(0)
    print("| size | entries | exactlp, ms | SciPy, ms | ratio |")
    for n, count in (10, 200), (50, 30), (200, 7):
        for low in 1, -9:
            times = []
            for _ in range(count):
                A = rng.integers(low, 10, (n, n))
                A[0] = abs(A[0]) + 1  # This row keeps the problem bounded.
                arguments = -rng.integers(1, 10, n), A, rng.integers(n, 10 * n, n)
                times.append(
                    [seconds(f, *arguments) for f in (exactlp.linprog, scipy.optimize.linprog)]
                )
            ours, theirs = (1000 * median(column) for column in zip(*times, strict=True))
            print(f"| {n}×{n} | {low} to 9 | {ours:.2f} | {theirs:.2f} | {ours / theirs:.2f} |")
