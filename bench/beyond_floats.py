"""Time whole processes on LPs that floating point cannot solve: exactlp, QSopt_ex and SoPlex.

    python bench/beyond_floats.py [FOLDER]

FOLDER holds a generator families.py and an expected.tsv with the columns family, size, status and
objective. Without it, the LPs are those of hard_families.py. One process runs at a time, under a
cap on memory. A peer that is cut off counts as the cutoff. So does the better peer if both end
without an answer, and the mean is also given without those LPs.
"""

import compileall
import csv
import re
import subprocess
import sys
import tempfile
from fractions import Fraction
from pathlib import Path
from statistics import geometric_mean

import hard_families
from peers import ANSWERS, peer_commands, timed

import exactlp

CUTOFF = 30
STATUSES = "optimal", "infeasible", "unbounded"


def cases(folder):
    """The generator, family, size, and as far as they are known the status and objective."""
    if folder is None:
        return [(hard_families.__file__, f.__name__, n, "", "") for f, n in hard_families.CASES]
    with open(Path(folder, "expected.tsv")) as table:
        lines = list(csv.DictReader(table, delimiter="\t"))
    keys = "family", "size", "status", "objective"
    return [(Path(folder, "families.py"), *map(line.get, keys)) for line in lines]


def ours(path, status, objective):
    """The seconds, the peak memory and the status."""
    seconds, output, memory = timed([sys.executable, "-m", "exactlp", "solve", path], 1, CUTOFF)
    facts = dict(re.findall(r"^(status|minimum) .*?(\S+)$", output or "", re.MULTILINE))
    if output is None or facts.get("status") not in ([status] if status else STATUSES):
        sys.exit(f"exactlp gives no answer, or not the expected one, to {path}")
    if objective and abs(Fraction(facts["minimum"]) / Fraction(objective) - 1) > 1e-8:
        sys.exit(f"exactlp gives {facts['minimum']} for {path}, not {objective}")
    return seconds, memory, facts["status"]


def theirs(peer, command, status):
    """The seconds, or None if the peer ends without that status."""
    seconds, output, _ = timed(command, 1, CUTOFF)
    is_right = output is None or ANSWERS[peer][STATUSES.index(status)] in output.lower()
    return seconds if is_right else None


def cell(seconds):
    return "failed" if seconds is None else f">{CUTOFF}" if seconds == CUTOFF else f"{seconds:.2f}"


def main():
    compileall.compile_dir(Path(exactlp.__file__).parent, quiet=1)  # As pip does on installing.
    ratios, contested, wanted = [], [], ["QSopt_ex", "SoPlex"]
    print("| LP | MB | exactlp | " + " | ".join(peer_commands("", wanted)) + " | ratio |")
    with tempfile.TemporaryDirectory() as scratch:
        for generator, family, size, expected, objective in cases((*sys.argv, None)[1]):
            path = str(Path(scratch, f"{family}-{size}.mps"))
            with open(path, "w") as file:
                subprocess.run(
                    [sys.executable, generator, family, str(size)], stdout=file, check=True
                )
            print(f"| {family} {size} |", end="", flush=True)
            own, memory, status = ours(path, expected, objective)
            print(f" {memory:.0f} | {own:.2f} |", end="", flush=True)
            times = []
            for peer, (command,) in peer_commands(path, wanted).items():
                times.append(theirs(peer, command, status))
                print(f" {cell(times[-1])} |", end="", flush=True)
            ratios.append(min(filter(None, times), default=CUTOFF) / own)
            contested += ratios[-1:] if any(times) else []
            print(f" {ratios[-1]:.1f} |", flush=True)
    print(f"\n{geometric_mean(ratios):.1f}x faster than the better peer, in geometric mean")
    if contested and len(contested) < len(ratios):
        print(f"{geometric_mean(contested):.1f}x without the LPs on which both end with no answer")


if __name__ == "__main__":
    main()
