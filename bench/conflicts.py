"""The time to solve an infeasible model and find a minimal conflict in it.

python bench/conflicts.py MODEL...
"""

import sys
import time
from pathlib import Path

import exactlp
from exactlp.analysis import conflict

if __name__ == "__main__":
    print("| LP | rows | bounds | minimal | seconds |")
    for model in sys.argv[1:]:
        start = time.perf_counter()
        found = conflict(exactlp.solve(exactlp.read(model)), time_limit=60)
        cells = (
            len(found.rows),
            len(found.bounds),
            found.minimal,
            f"{time.perf_counter() - start:.1f}",
        )
        print(
            f"| {Path(model).name.partition('.mps')[0]} | {' | '.join(map(str, cells))} |",
            flush=True,
        )
