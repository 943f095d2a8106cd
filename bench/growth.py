"""Time and memory of reading, writing and checking, at 100,000 and 1,000,000 nonzeros.

    python bench/growth.py

Each operation runs in a process of its own. Memory is that process's peak, the model included.
"""

import random
import resource
import subprocess
import sys
import tempfile
import time
from fractions import Fraction
from pathlib import Path

import exactlp
from exactlp import Problem, Row, Variable, checker

OPERATIONS = [f"{verb} {kind}" for kind in ("mps", "lp", "txt") for verb in ("write", "read")]
OPERATIONS += ["write json", "check json", "checker.py json"]


def model(nonzeros):
    """Ten decimals a row. The optimum has each variable at its upper bound."""
    rng, n = random.Random(0), nonzeros // 10
    numbers = [
        exactlp.parse(f"max {rng.randint(1, 99999)}e-3x\nx <= 0").costs["x"] for _ in range(999)
    ]
    variables = [
        Variable(f"x{j}", -rng.choice(numbers), 0, Fraction(rng.randint(1, 99), 4))
        for j in range(n)
    ]
    terms = ({f"x{j}": rng.choice(numbers) for j in rng.sample(range(n), 10)} for _ in range(n))
    return Problem("min", variables, [Row(f"r{i}", None, 10**6, t) for i, t in enumerate(terms)])


def measure(verb, kind, nonzeros, folder):
    path = Path(folder) / f"model.{kind}"
    subject = model(int(nonzeros)) if verb == "write" else None
    if verb == "write" and kind == "json":
        subject = exactlp.solve(subject).certificate
    start = time.perf_counter()
    if verb == "write":
        subject.save(path) if kind == "json" else exactlp.write(subject, path)
    elif verb == "read":
        exactlp.read(path)
    elif verb == "check":
        exactlp.Certificate.load(path).check()
    else:
        checker.verify(checker.read(path.read_text()))
    print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024)


def main():
    print("| operation | s at 100,000 | s at 1,000,000 | ratio | MB at 100,000 | MB at 1,000,000 |")
    with tempfile.TemporaryDirectory() as small, tempfile.TemporaryDirectory() as large:
        for operation in OPERATIONS:
            (s1, m1), (s2, m2) = (
                map(
                    float,
                    subprocess.check_output(
                        [sys.executable, __file__, *operation.split(), *case]
                    ).split(),
                )
                for case in (("100000", small), ("1000000", large))
            )
            print(
                f"| {operation} | {s1:.2f} | {s2:.2f} | {s2 / s1:.1f} | {m1:.0f} | {m2:.0f} |",
                flush=True,
            )


if __name__ == "__main__":
    measure(*sys.argv[1:]) if sys.argv[1:] else main()
