"""`verify` accounts for every line."""

import json
import re

import pytest

from exactlp import steps
from exactlp.textbook import verify
from tests.support import example

START = """max z = 2x + y
s.t. x + y <= 4
x <= 3
x, y >= 0

z = 2x + y
w1 = 4 - x - y
w2 = 3 - x
"""
SECOND = "\nz = 6 + y - 2w2\nw1 = 1 - y + w2\nx = 3 - w2\n"
THIRD = "\nz = 7 - w1 - w2\ny = 1 - w1 + w2\nx = 3 - w2\n\n"
WHOLE = START + SECOND + THIRD


def kinds(text, **options):
    return [(fault.line, fault.kind) for fault in verify(text, **options).faults]


@pytest.mark.parametrize(
    "sentence",
    [
        "Step 2: now x enters, and w2 leaves.",
        "**Iteration 1** (see page 12 - the 2 rules)",
        "The ratio test gives min{4/1, 3/1} = 3, so x <= 3.",
        "w1 >= 0 gives x <= 4",
        "Here x = y = 0 and z = 0; afterwards (x, y) = (3, 0).",
        "We know that x + y + w1 = 4, and 2x + 2y <= 8.",
        "This is not optimal yet.",
    ],
)
def test_true_sentences_between_dictionaries(sentence):
    assert kinds(f"{START}\n{sentence}\n{SECOND}") == []


@pytest.mark.parametrize(
    ("sentence", "kind"),
    [
        ("The ratio test gives min(4/1, 3/1) = 4.", "wrong"),
        ("Now x = 2.", "wrong"),
        ("So x <= 5.", "unread"),
        ("We know that x + y + w1 = 5.", "unread"),
        ("| z | 0 | 5 | 0 | 9 | 99 |", "unread"),
        ("z 0 5 0 9 99", "unread"),
        ("z,0,5,0,9,99", "unread"),
        (r"z &= 99 + y - 2w_2 \\", "unread"),
        ("Substitute 3 - 7w2 for x", "unread"),
        ("q = 5", "unread"),
        ("So x = 3 - w_1", "unread"),
    ],
)
def test_other_mathematics_never_passes(sentence, kind):
    assert kinds(f"{START}\nWell.\n{sentence}\nWell.\n{SECOND}") == [(11, kind)]


def test_mathematics_before_the_first_dictionary():
    assert kinds(START.replace("\n\n", "\n1 2 3 4\n")) == [(5, "unread")]


@pytest.mark.parametrize(
    "answer",
    [
        "So the optimum is z = 7 at x = 3, y = 1.",
        "x = 3\ny = 1\nz = 7",
        "After 2 pivots, the maximum is 7, at (3, 1).",
        "Optimal: (x*, y*) = (3, 1), optimal value = 14/2",
        "z = 7 is optimal",
        "The answer is 7.",
    ],
)
def test_a_stated_answer_is_checked(answer):
    found = verify(WHOLE + answer)
    assert (found.faults, found.checked.answer) == ([], True)
    for match in re.finditer(r"7|3|14", answer):
        altered = answer[: match.start()] + "70" + answer[match.end() :]
        line = 18 + answer.count("\n", 0, match.start())
        assert kinds(WHOLE + altered) == [(line, "wrong")], altered


@pytest.mark.parametrize(
    "answer",
    ["The problem is unbounded.", "Infeasible!", "There is no feasible solution.", "We earn 70."],
)
def test_a_wrong_ending(answer):
    assert [line for line, _ in kinds(WHOLE + answer)] == [18]


def test_stopping_early():
    assert kinds(START + SECOND + "\nNow z = 6 at x = 3.") == []
    assert kinds(START + SECOND + "\nThe optimum is z = 6.") == [(14, "wrong")]
    assert kinds(START + SECOND + "\nThis is optimal.") == [(14, "wrong")]
    assert kinds(START + SECOND, complete=True) == [(10, "unfinished")]
    assert kinds(WHOLE, complete=True) == []


def test_any_optimal_point_is_a_right_answer():
    work = (
        "max x + y\nx + y <= 4\nx, y >= 0\n\nz = x + y\ns = 4 - x - y\n\nz = 4 - s\nx = 4 - y - s\n"
    )
    assert kinds(work + "\nAn optimum is x = 1, y = 3.") == []
    assert kinds(work + "\nAn optimum is x = 1, y = 2.") != []


def test_two_slips_are_two_faults():
    slipped = "\nz = 6 + y - w2\nw1 = 2 - y + w2\nx = 3 - w2\n"
    carried = "\nz = 8 - w1\ny = 2 - w1 + w2\nx = 3 - w2\n\nThe optimum is 8, at y = 2."
    found = verify(START + slipped + carried)
    assert [fault.line for fault in found.faults] == [10, 11]
    assert [note.line for note in found.notes] == [14, 14, 15, 18, 18]
    assert kinds(START + slipped + carried.replace("8 - w1", "8 - 5w1"))[2:] == [(14, "wrong")]


@pytest.mark.parametrize(
    ("name", "layout"), [("general-dual", "general"), ("clrs-29.1-7", "slack")]
)
def test_every_number_of_a_transcript_is_checked(name, layout):
    lines = str(steps(example(name), layout=layout)).split("\n")
    first = lines.index(next(line for line in lines if line.startswith("Dictionary")))
    for index in range(first, len(lines)):
        numbers = [] if "Dictionary" in lines[index] else re.finditer(r"\b\d+", lines[index])
        for match in list(numbers)[-1:]:
            line = lines[index][: match.start()] + "97" + lines[index][match.end() :]
            found = kinds("\n".join([*lines[:index], line, *lines[index + 1 :]]))
            assert index + 1 in [number for number, _ in found], line


def test_the_command_says_what_it_checked(cli, tmp_path):
    (path := tmp_path / "w.txt").write_text(WHOLE + "Done.\nThe optimum is 7.")
    status, out, _ = cli("verify", path, "--complete")
    assert status == 0
    assert out.endswith(
        "Checked: 3 dictionaries, 2 moves, 1 statement; the stated answer. "
        "Passed over: 1 line of prose.\n"
    )
    path.write_text(WHOLE + "1 2 3")
    status, out, _ = cli("verify", path)
    assert status == 2 and "w.txt:18: not checked" in out and "No faults" not in out
    assert json.loads(cli("verify", path, "--json")[1])["faults"][0]["kind"] == "unread"


@pytest.mark.parametrize(
    ("right", "wrong"),
    [
        ("In the optimal solution x is 3 and y is 1.", "In the optimal solution x is 4."),
        ("The optimal value of x is 3.", "The optimal solution has 4 units of x."),
        ("At the optimum constraints 1 and 2 are binding.", "The optimum is zero."),
        ("The maximum is 7, up from z = 6.", "The maximum is 7, up from z = 5."),
        ("Optimal: x* = (3, 1), z_max = 7.", "Optimal: x* = (1, 3)."),
        ("The basic solution is (3, 1, 0, 0).", "The basic solution is (3, 1, 0, 1)."),
        ("All coefficients are <= 0, so we stop.", "No variable can enter, so it is unbounded."),
        ("Iterazione 2: ottimo con x = 3 e y = 1.", "Iterazione 2: ottimo con x = 3 e y = 2."),
        ("x*=3 y*=1 z*=7", "x*=3 y*=2 z*=7"),
        ("The path was (0, 0) -> (3, 0) -> (3, 1).", "The path was (0, 0) -> (2, 0) -> (3, 1)."),
        ("The problem has a solution.", "The problem has no solution."),
        ("0 = OPTIMAL", "3 = optimal value"),
        ("Óptimo: x = 3 y z = 7", "Óptimo: x = 3 y z = 8"),
        ("z(3, 1) = 7", "z(3, 2) = 7"),
        ("No cost is positive (<= 0).", "It is optimal (z = 8)."),
        ("It is not unbounded.", "There is no finite optimum."),
        ("No variable can enter, so this is optimal.", "The feasible region is empty."),
    ],
)
def test_endings_in_words(right, wrong):
    assert kinds(WHOLE + right) == []
    assert {line for line, _ in kinds(WHOLE + wrong)} == {18}


@pytest.mark.parametrize(
    ("right", "wrong"),
    [
        ("w1 >= 0 gives x <= 4", "w1 >= 0 gives x <= 3"),
        ("w1: x <= 4, w2: x <= 3", "w1: x <= 3, w2: x <= 4"),
        ("The minimum ratio is 3.", "The minimum ratio is 4."),
        ("The ratios are 4 and 3.", "The ratios are 4 and 5."),
        ("x enters and w2 leaves.", "y enters and w1 leaves."),
        ("Basis: {x, w1}", "Basis: {x, w2}"),
        ("x replaces w2 in the basis.", "x replaces w1 in the basis."),
        ("The ratios are 4/0 = inf and 3/1 = 3.", "The ratios are 4/1 = inf and 3/1 = 3."),
        ("This dictionary is not optimal.", "This dictionary is optimal."),
        ("Taking x = 4 would make w2 = -1.", "Taking x = 4 would make w2 = -2."),
        ("x = 3 - w2", "x = 3 - 2w2"),
        ("x = 3 - w2\nz = 2(3 - w2) + y\n = 6 + y - 2w2", "z = 2(3 - w2) + y\n = 6 + y - w2"),
        ("w1 = 4 - (3 - w2) - y = 1 - y + w2", "w1 = 4 - (3 - w2) - y = 1 - y - w2"),
    ],
)
def test_the_working_between_two_dictionaries(right, wrong):
    assert kinds(f"{START}\n{right}\n{SECOND}") == []
    assert {line for line, _ in kinds(f"{START}\n{wrong}\n{SECOND}")} == {10}


def test_a_sentence_between_the_problem_and_the_work():
    assert kinds(START.replace("\n\n", "\n\nIntroduce slack variables w1, w2 >= 0.\n\n")) == []


def test_the_problem_ends_at_a_line_that_is_mostly_words():
    assert kinds(START.replace("\n\n", "\n\n1ere phase: poser le dictionnaire\n\n")) == []


def test_a_dictionary_on_one_line():
    work = START + "\nThen:\nz = 6 + y - 2w2, w1 = 1 - y + w2, and x = 3 - w2.\n"
    found = verify(work)
    assert (found.faults, found.dictionaries) == ([], 2)
    assert kinds(work.replace("1 - y", "1 - 2y")) == [(11, "wrong")]


def test_a_problem_that_is_stated_as_its_first_dictionary():
    stated = "max z\ns.t. z = 2x + y\nw1 = 4 - x - y\nw2 = 3 - x\nx, y, w1, w2 >= 0\n"
    work = f"{stated}\nFirst pivot:{SECOND}{THIRD}"
    assert kinds(work, complete=True) == []
    assert kinds(work.replace("x", "II").replace("y", "I").replace("maII", "max")) == []
    assert kinds(work.replace("7 - w1", "8 - w1")) == [(12, "wrong")]


def test_rows_that_are_numbered_through_the_work():
    work = """max z = 2x + y
x + y <= 4, 2x <= 6, x, y >= 0

| row | basis | x | y | s1 | s2 | b |
|---|---|---|---|---|---|---|
| (1) | s1 | 1 | 1 | 1 | 0 | 4 |
| (2) | s2 | 2 | 0 | 0 | 1 | 6 |
| (3) | z | -2 | -1 | 0 | 0 | 0 |

| row | basis | x | y | s1 | s2 | b | operation |
|---|---|---|---|---|---|---|---|
| (4) | s1 | 0 | 1 | 1 | -1/2 | 1 | (1) - (5) |
| (5) | x | 1 | 0 | 0 | 1/2 | 3 | (2):2 |
| (6) | z | 0 | -1 | 0 | 1 | 6 | (3) + 2(5) |
"""
    assert kinds(work) == []
    assert kinds(work.replace("2(5)", "3(5)")) == [(14, "unread")]
    assert kinds(work.replace("1/2 | 3", "1/2 | 4")) == [(13, "wrong")]


def test_a_long_remark_after_a_row():
    rows = "x y s1 s2 b\ns1 1 1 1 0 4\ns2 1 0 0 1 3\nz -2 -1 0 0 0"
    work = START.partition("\n\n")[0] + f"\n\n{rows}  <- this one still has some costs below zero\n"
    assert kinds(work) == []
    assert kinds(work.replace("-2 -1", "-2 -5")) == [(9, "wrong")]


def test_a_point_lists_the_variables_in_the_writers_order():
    work = re.sub(r"(?<!ma)x", "C", WHOLE).replace("y", "B")
    assert kinds(work + "The optimum is at (3, 1).") == []
    assert kinds(work + "The optimum is at (1, 3).") != []


def test_what_follows_from_an_unknown_supposition_is_not_called_wrong():
    assert kinds(WHOLE + "If b2 goes up to 13 then z = 8.") == [(18, "unread")]
