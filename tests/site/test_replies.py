"""The site without a browser."""

import json

import pytest

from exactlp.site.replies import reply
from tests.solving.integer.problems import random_program
from tests.support import random_problem, with_names

LAYOUTS = "general", "slack", "z-c", "c-z", "cj-zj", "revised"


def ask(action, problem, layout="z-c", start="", **more):
    request = {"problem": str(problem), "nonnegative": False, "rule": "largest"}
    request |= {"action": action, "layout": layout, "start": start}
    return json.loads(reply(json.dumps(request | more)))


def test_every_request_has_a_reply_in_which_names_are_text():
    for seed in range(60):
        problem = (
            random_program(seed, 2, 2) if seed % 5 == 0 else with_names(random_problem(seed), seed)
        )
        for action in "read", "answer", "steps", "practice":
            found = ask(action, problem, LAYOUTS[seed % 6], pivots=[])
            found.pop("certificate", None)
            names = [variable.pop("name") for variable in found.get("variables", ())]
            assert "<img" not in json.dumps(found), names
            assert "error" not in found or problem.integers


@pytest.mark.parametrize(
    ("layout", "start"),
    [("general", ""), ("slack", ""), ("z-c", "two-phase"), ("cj-zj", "big-m"), ("c-z", "dual")],
)
def test_some_offered_pivot_is_legal_until_the_end(layout, start):
    problem, pivots = "min 2x + 3y\nx + y >= 4\nx + 3y >= 6\nx <= 5\nx, y >= 0", []
    turn = ask("practice", problem, layout, start, pivots=pivots)
    while not turn["done"]:
        names = [[v["name"] for v in turn["variables"] if v["basic"] == b] for b in (False, True)]
        for pivot in ([a, b] for a in names[0] for b in names[1]):
            if "error" not in (
                after := ask("practice", problem, layout, start, pivots=[*pivots, pivot])
            ):
                break
        assert after["step"] > turn["step"] and len(pivots) < 20
        turn, pivots = after, [*pivots, pivot]
    assert "Proof" in turn["html"]


def test_the_site_is_the_same_each_time_and_spares_another_page(cli, tmp_path):
    def written(name):
        assert cli("site", tmp_path / name)[0] == 0
        return {path.name: path.read_bytes() for path in (tmp_path / name).iterdir()}

    assert written("a") == written("b") == written("a")
    assert b"pyodide@" in written("a")["worker.js"]
    (tmp_path / "a" / "index.html").write_text("mine")
    assert cli("site", tmp_path / "a")[0] == 2
    status, _, error = cli("site", tmp_path / "c", "--pyodide", tmp_path)
    assert (status, "pyodide.mjs" in error, (tmp_path / "c").exists()) == (2, True, False)


def test_the_end_of_phase_one_is_shown():
    turn = ask("practice", "max x\nx >= 1\n2x <= 4\nx >= 0", pivots=[["x", "a1"]])
    assert "Phase I ends" in turn["html"] and not turn["done"]


def test_the_answer_has_the_caveats_of_its_prices():
    degenerate = ask("answer", "max 3x + 9y\nx + 4y <= 8\nx + 2y <= 4\nx, y >= 0")["html"]
    assert "is one-sided" in degenerate and "is unique" in degenerate
    assert "Another is" in ask("answer", "max x + y\nx + y <= 4\nx, y >= 0")["html"]
