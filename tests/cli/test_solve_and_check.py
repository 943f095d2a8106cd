import json
import os
import signal
import subprocess
import sys

import pytest

from tests.support import shared

MODEL = "max\n x + y\nst\n a: 3 x + y <= 1\n b: x + 2 y <= 1\nend\n"
EXACTLP = [sys.executable, "-m", "exactlp"]


@pytest.fixture
def model(tmp_path):
    (tmp_path / "m.lp").write_text(MODEL)
    return tmp_path / "m.lp"


def test_solve_then_check(cli, model, tmp_path):
    proof = tmp_path / "c.json"
    status, out, err = cli("solve", model, "--certificate", proof)
    assert (status, err) == (0, "")
    assert "3/5 = 0.6" in out and "checked" in out and "y  2/5" in out
    assert cli("check", proof, "--model", model)[0] == 0
    model.write_text(MODEL.replace("3 x", "4 x"))
    status, out, _ = cli("check", proof, "--model", model, "--json")
    assert (status, json.loads(out)["valid"]) == (1, False)
    assert cli("check", tmp_path / "none.json")[0] == 2


def test_json_has_a_line_for_each_model_and_survives_a_bad_one(cli, model):
    status, out, err = cli("solve", model, "missing.lp", model, "--json", "--full")
    first, missing, second = map(json.loads, out.splitlines())
    assert missing["status"] == "error"
    assert status == 2 and "missing.lp" in err and first == second
    assert (first["objective"], first["duals"]) == ("3/5", {"a": "1/5", "b": "2/5"})


def test_long_fractions_are_shortened_unless_asked_for(cli, model):
    model.write_text(f"max\n x\nst\n {7**200} x <= 1\nend")
    assert "(170 digits)" in cli("solve", model)[1]
    assert f"1/{7**200}" in cli("solve", model, "--full")[1]


def test_the_certificate_never_replaces_the_model(cli, model):
    assert cli("solve", model, "--certificate", model)[0] == 2
    assert model.read_text() == MODEL


def test_names_cannot_steer_the_terminal(cli, model):
    model.write_text(MODEL.replace("y", "y\x1bc"))
    status, out, _ = cli("solve", model)
    assert status == 0 and "\x1b" not in out and "y\\x1bc" in out


def test_a_time_limit_ends_with_status_3(cli, tmp_path):
    proof = tmp_path / "c.json"
    status, out, _ = cli(
        "solve",
        shared("lp/larger/qap12.mps.gz"),
        "--time-limit",
        0.8,
        "--json",
        "--certificate",
        proof,
    )
    assert (status, json.loads(out)["status"], proof.exists()) == (3, "limit", False)


@pytest.mark.skipif(os.name != "posix", reason="needs a pseudo-terminal")
def test_progress_on_a_terminal_and_ctrl_c_inside_highs():
    ours, theirs = os.openpty()
    command = [*EXACTLP, "solve", shared("lp/larger/qap12.mps.gz")]
    with subprocess.Popen(
        command, stderr=theirs, preexec_fn=lambda: signal.signal(2, signal.SIG_DFL)
    ) as process:
        os.close(theirs)
        seen = b""
        while b"guessing" not in seen:
            seen += os.read(ours, 1000)
        process.send_signal(signal.SIGINT)
    os.close(ours)
    assert process.returncode == 130


def test_output_does_not_depend_on_the_hash_seed():
    command = [*EXACTLP, "solve", shared("lp/netlib/degen2.mps.gz"), "--json", "--full"]
    outputs = {
        subprocess.check_output(command, env=os.environ | {"PYTHONHASHSEED": s}) for s in "12"
    }
    assert len(outputs) == 1
