"""How long coqc or viprchk takes to accept our proofs.

python bench/outside_checkers.py coqc|viprchk MODEL...
"""

import subprocess
import sys
import tempfile
import time
import warnings
from pathlib import Path

import exactlp

CUTOFF = 300

if __name__ == "__main__":
    warnings.simplefilter("ignore", exactlp.InputWarning)
    program, *models = sys.argv[1:]
    print("| LP | nonzeros | digits of the denominator | verdict | seconds |")
    for model in models:
        certificate = exactlp.solve(exactlp.read(model)).certificate
        if (program, certificate.claim) == ("viprchk", "unbounded"):
            continue
        with tempfile.TemporaryDirectory() as folder:
            proof = Path(folder, "Proof.v" if program == "coqc" else "proof.vipr")
            exactlp.export(certificate, proof)
            start = time.perf_counter()
            try:
                done = subprocess.run(
                    [program, proof], cwd=folder, capture_output=True, timeout=CUTOFF
                )
                verdict = "failed" if done.returncode else "accepted"
            except subprocess.TimeoutExpired:
                verdict = "cut off"
            seconds = time.perf_counter() - start
        name, digits = (
            Path(model).name.partition(".mps")[0],
            len(str(certificate.point.denominator)),
        )
        print(
            f"| {name} | {certificate.problem.nonzeros} | {digits} | {verdict} | {seconds:.1f} |",
            flush=True,
        )
