import json

import pytest

from tests.textbook.verifying.test_tableaux import ROUNDED, WHOLE


@pytest.fixture
def files(tmp_path):
    texts = {"right": WHOLE, "bad": "max x\nx <=", "wrong": WHOLE.replace("64/5", "13")}
    for name, text in texts.items():
        (tmp_path / name).write_text(text)
    return [tmp_path / name for name in ("right", "bad", "absent", "wrong")]


def test_many_files_get_a_line_each(cli, files):
    status, out, _ = cli("verify", *files)
    right, bad, absent, wrong = out.splitlines()
    assert status == 1
    assert right.startswith(f"{files[0]}: No faults in 3 tableaux. The last tableau is final")
    assert bad.startswith(f"{files[1]}:2: Not verified: ")
    assert absent.startswith(f"{files[2]}: Not verified: ")
    assert wrong.startswith(f"{files[3]}: 1 fault in 3 tableaux (line 19).")
    assert cli("verify", *files[:3])[0] == 2
    assert cli("verify", files[0], files[0])[0] == 0


def test_many_files_get_an_object_each(cli, files):
    reports = [json.loads(line) for line in cli("verify", *files, "--json")[1].splitlines()]
    assert [report["file"] for report in reports] == list(map(str, files))
    assert ["error" in report for report in reports] == [False, True, True, False]
    assert (reports[0]["faults"], reports[0]["tableaux"]) == ([], 3)
    assert [reports[3]["faults"][0][key] for key in ("line", "found", "expected")] == [
        19,
        "13",
        "64/5",
    ]


def test_rounded(cli, tmp_path):
    (path := tmp_path / "w.txt").write_text(ROUNDED)
    assert cli("verify", path)[0] == 1
    status, out, _ = cli("verify", path, "--rounded")
    assert status == 0
    assert "w.txt:12: note: the entry of y in the row of x is 1/3, which is rounded to 0.33" in out


def test_a_point_belongs_to_one_problem(cli, files):
    assert cli("verify", files[0], files[0], "--point", "x=0,y=0")[0] == 2


@pytest.mark.parametrize(
    ("point", "flags", "status"),
    [
        ("x=0.33", ["--rounded"], 0),
        ("x=0.33", [], 1),
        ("x=0.34", ["--rounded"], 1),
        ("x=0", ["--rounded"], 1),
    ],
)
def test_a_rounded_point(point, flags, status, cli, tmp_path):
    (tmp_path / "problem.txt").write_text("max x\n3x <= 1\nx >= 0")
    assert cli("verify", tmp_path / "problem.txt", "--point", point, *flags)[0] == status
