"""Time whole processes side by side: exactlp, QSopt_ex, exact SoPlex and floating-point HiGHS.

    python bench/peers.py FOLDER [--all] [--repeat N] [--peers HiGHS,...]

FOLDER holds compressed MPS files and an expected.tsv with the columns file, status and objective,
and perhaps an earlier release's memory. Peers that are not on PATH are left out. All programs read
the same uncompressed file. A run that is cut off counts as the cutoff, which favours the peer; a
run that ends without the expected status is left out of that peer's mean.
"""

import argparse
import compileall
import csv
import os
import re
import resource
import shutil
import subprocess
import sys
import tempfile
import threading
import time
from collections import deque
from fractions import Fraction
from functools import partial
from pathlib import Path
from statistics import geometric_mean

import exactlp
from exactlp.formats.files import read_text

CUTOFF = 60
MEMORY = 4 << 30
HARD = (
    "d2q06c d6cube dfl001 fit2d fit2p greenbea greenbeb maros-r7 perold pilot pilot87 pilotnov "
    "ken-11 model7 pilot.ja progas qap12 slp-tsk stocfor3 truss"
).split()
HIGHS = """
import sys, highspy
h = highspy.Highs()
h.setOptionValue("output_flag", False)
h.setOptionValue("solver", sys.argv[1])
h.readModel(sys.argv[2])
h.run()
print(h.modelStatusToString(h.getModelStatus()))
"""
SOPLEX = ["--readmode=1", "--solvemode=2", "--int:syncmode=1", "--int:checkmode=2", "-f0", "-o0"]
# What each peer prints when it has an answer.
ANSWERS = {
    "QSopt_ex": ("problem solved exactly", "problem is infeasible", "problem is unbounded"),
    "SoPlex": ("solved [optimal]", "solved [infeasible]", "solved [unbounded]"),
    "HiGHS": ("optimal", "infeasible", "unbounded"),
}


def _cap_memory():
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))


def timed(command, repeat, cutoff=CUTOFF):
    """The least seconds of some runs, the output's end (None if cut off) and the peak MB."""
    best = cutoff
    for _ in range(repeat):
        start = time.perf_counter()
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
        with subprocess.Popen(command, preexec_fn=_cap_memory, **pipes) as process:
            killer = threading.Timer(cutoff, process.kill)
            killer.start()
            ends = deque(iter(partial(process.stdout.read, 1 << 16), b""), maxlen=2)
            output = b"".join(ends).decode(errors="replace")
            usage = os.wait4(process.pid, 0)[2]
            killer.cancel()
        seconds = time.perf_counter() - start
        if seconds >= cutoff:
            return best, None, 0
        best = min(best, seconds)
        if seconds > 10:
            break
    return best, output, usage.ru_maxrss / 1024


def ours(path, status, objective, repeat):
    seconds, output, memory = timed([sys.executable, "-m", "exactlp", "solve", path], repeat)
    facts = dict(re.findall(r"^(status|m..imum) .*?(\S+)$", output or "", re.MULTILINE))
    found, expected = (
        Fraction(facts.get("minimum", facts.get("maximum", 0))),
        Fraction(objective or 0),
    )
    if facts.get("status") != status or abs(found - expected) > abs(expected) / 10**11:
        sys.exit(f"exactlp does not print the expected answer to {path}")
    return seconds, memory


def theirs(peer, commands, status, repeat):
    """The time of the peer's quickest way to the right status, or None if it has none."""
    sign = ANSWERS[peer][("optimal", "infeasible", "unbounded").index(status)]
    best = None
    for command in commands:  # A second way need not run for longer than the first.
        seconds, output, _ = timed(command, repeat, best or CUTOFF)
        if output is None or sign in output.lower():
            best = seconds
    return best


def peer_commands(path, wanted=ANSWERS):
    commands = {
        "QSopt_ex": [["esolver", path]],
        "SoPlex": [["soplex", *SOPLEX, path]],
        "HiGHS": [[sys.executable, "-c", HIGHS, solver, path] for solver in ("ipm", "simplex")],
    }
    return {
        peer: runs for peer, runs in commands.items() if peer in wanted and shutil.which(runs[0][0])
    }


def summarise(title, results):
    print(f"\n{title}: {len(results)} LPs, geometric means")
    print(f"  exactlp   {geometric_mean(own for own, _ in results):.2f} s")
    for peer in results[0][1]:
        ratios = [peers[peer] / own for own, peers in results if peers[peer]]
        if ratios:
            ratio, wins = geometric_mean(ratios), sum(ratio > 1 for ratio in ratios)
            verdict = f"{ratio:.2f}x faster" if ratio >= 1 else f"{1 / ratio:.2f}x slower"
            worst = f"at worst {1 / min(ratios):.2f}x the time"
            print(f"  {peer:9} exactlp is {verdict}, and wins {wins} of {len(ratios)}; {worst}")


def cases(folder, scratch):
    """Each line of expected.tsv, with its name and the path of its uncompressed file."""
    with open(folder / "expected.tsv") as table:
        for case in csv.DictReader(table, delimiter="\t"):
            path = Path(scratch, Path(case["file"]).stem)
            yield case | {"name": path.stem, "path": path, "packed": folder / case["file"]}


def unpack(case):
    case["path"].write_text(read_text(case["packed"]))
    return str(case["path"])


def cell(seconds):
    if seconds is None:
        return "failed"
    return f">{CUTOFF}" if seconds == CUTOFF else f"{seconds:.2f}"


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("folder", type=Path)
    parser.add_argument("--all", action="store_true", help="every LP, not only the hard set")
    parser.add_argument("--repeat", type=int, default=1, help="best of N, for runs under 10 s")
    parser.add_argument("--peers", default=",".join(ANSWERS))
    options = parser.parse_args()
    compileall.compile_dir(Path(exactlp.__file__).parent, quiet=1)  # As pip does on installing.
    hard, every, shares = [], [], []
    print("| LP | MB | exactlp | " + " | ".join(peer_commands("", options.peers)) + " |")
    with tempfile.TemporaryDirectory() as scratch:
        for case in cases(options.folder, scratch):
            status = case["status"]
            is_hard = case["name"] in HARD and status == "optimal"
            if not (is_hard or options.all):
                continue
            path = unpack(case)
            own, memory = ours(path, status, case["objective"], options.repeat)
            commands = peer_commands(path, options.peers).items()
            peers = {peer: theirs(peer, runs, status, options.repeat) for peer, runs in commands}
            cells = " | ".join(map(cell, peers.values()))
            print(f"| {case['name']} | {memory:.0f} | {own:.2f} | {cells} |", flush=True)
            every.append((own, peers))
            if is_hard:
                hard.append((own, peers))
            if "release, MB" in case:
                shares.append(memory / int(case["release, MB"]))
    if shares:
        print(f"\nPeak memory is {geometric_mean(shares):.0%} of that listed, in geometric mean.")
    if hard:
        summarise("Hard set", hard)
    if options.all:
        summarise("Whole collection", every)


if __name__ == "__main__":
    main()
