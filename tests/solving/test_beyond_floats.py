import csv
import subprocess
import sys
from fractions import Fraction

import pytest

from exactlp import read, solve
from tests.support import SHARED

FOLDER = SHARED / "beyond-floats"


def cases():
    if not FOLDER.exists():
        return [pytest.param(None, marks=pytest.mark.skip(reason=f"needs {FOLDER}"))]
    with open(FOLDER / "expected.tsv") as table:
        rows = csv.DictReader(table, delimiter="\t")
        return [pytest.param(row, id=f"{row['family']} {row['size']}") for row in rows]


@pytest.mark.filterwarnings("ignore:.*is read as finite")
@pytest.mark.parametrize("case", cases())
def test_an_lp_on_which_floats_fail(case, tmp_path):
    with open(tmp_path / "model.mps", "w") as file:
        command = [sys.executable, FOLDER / "families.py", case["family"], case["size"]]
        subprocess.run(command, stdout=file, check=True)
    result = solve(read(tmp_path / "model.mps"))
    assert (result.status, result.pivots) == ("optimal", 0)
    if case["objective"]:
        assert abs(result.objective / Fraction(case["objective"]) - 1) < 1e-8
