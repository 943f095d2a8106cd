import runpy

import pytest

import exactlp
from exactlp.textbook import verify
from tests.support import ROOT

SCRIPT = runpy.run_path(str(ROOT / "proofs" / "regenerate.py"))
EXAMPLES = sorted(SCRIPT["EXAMPLES"].iterdir())


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.name)
def test_examples_are_current_and_right(example, tmp_path):
    SCRIPT["regenerate"](example, tmp_path)
    stored = {
        p.name: p.read_text(encoding="utf-8") for p in example.iterdir() if p.name != "model.txt"
    }
    assert {p.name: p.read_text(encoding="utf-8") for p in tmp_path.iterdir()} == stored
    certificate = exactlp.Certificate.load(example / "certificate.json")
    certificate.check(exactlp.read(example / "model.txt"))
    verification = verify(stored["transcript.txt"])
    assert (verification.faults, verification.status) == ([], certificate.claim)
