"""What is a fault in a tableau, what is a note, and what is not checked."""

import pytest

from exactlp.textbook import verify

PROBLEM = "max z = 3x + 2y\n3x + y <= 10\nx + 2y <= 8\nx, y >= 0\n"
FIRST = """
    x    y  s1 s2  b
s1  3    1   1  0 10
s2  1    2   0  1  8
z  -3   -2   0  0  0
"""
SECOND = """
    x    y   s1 s2    b
x   1  1/3  1/3  0 10/3
s2  0  5/3 -1/3  1 14/3
z   0   -1    1  0   10
"""
THIRD = """
    x    y   s1   s2    b
x   1    0  2/5 -1/5 12/5
y   0    1 -1/5  3/5 14/5
z   0    0  4/5  3/5 64/5
"""
WHOLE = PROBLEM + FIRST + SECOND + THIRD


def faults(text, **options):
    return [(fault.line, fault.kind) for fault in verify(text, **options).faults]


def messages(text, **options):
    return [fault.message for fault in verify(text, **options).faults]


def test_the_convention_is_stated():
    found = verify(WHOLE)
    assert (found.faults, found.dictionaries, found.tableaux) == ([], 3, 3)
    assert found.convention == [
        "s1 and s2 are slack or surplus",
        "the objective's row has z - c, beside the value z",
    ]


def test_the_work_is_held_to_its_convention():
    turned = SECOND.replace("0   -1    1  0   10", "0    1   -1  0  -10")
    assert {line for line, _ in faults(PROBLEM + FIRST + turned + THIRD)} == {14}


def test_a_slip_in_the_first_tableau_is_outvoted():
    assert messages(WHOLE.replace("-3   -2", " 3   -2")) == [
        "the entry of x in the row of z is -3, not 3"
    ]


def test_a_miscopied_number_that_is_carried_through_is_one_fault():
    first = FIRST.replace("1  8", "1  9")
    third = THIRD.replace("12/5", "11/5").replace("14/5", "17/5").replace("64/5", "67/5")
    found = verify(PROBLEM + first + SECOND.replace("14/3", "17/3") + third + "z = 67/5")
    assert [fault.line for fault in found.faults] == [8]
    assert [note.line for note in found.notes] == [13, 17, 18, 19, 20]


def test_a_wrong_multiplier_is_one_fault():
    second = SECOND.replace("0  5/3 -1/3  1 14/3", "0  4/3 -2/3  1  4/3")
    assert messages(PROBLEM + FIRST + second) == [
        "the entry of s1 in the row of s2 is -1/3, not -2/3"
    ]


def test_a_wrong_ratio_test_is_one_fault():
    wrong = "\nx y s1 s2 b\ns1 0 -5 1 -3 -14\nx 1 2 0 1 8\nz 0 4 0 3 24\n"
    assert messages(PROBLEM + FIRST + wrong) == [
        "illegal move: s2 cannot leave: its ratio is 8, but s1 has the least ratio, 10/3"
    ]


def test_a_wrong_label_is_one_fault():
    assert messages(WHOLE.replace("x   1  1/3", "s1  1  1/3")) == [
        "this is the row of x, not of s1"
    ]


def test_a_label_that_is_no_variable():
    assert faults(WHOLE.replace("s2  0  5/3", "s7  0  5/3")) == [(13, "wrong")]
    assert faults(WHOLE.replace("s2  0  5/3", "II  0  5/3")) == []


def test_a_pivot_may_be_half_done_but_not_at_the_end():
    half = SECOND.replace("0  5/3 -1/3  1 14/3", "1 2 0 1 8")
    assert faults(PROBLEM + FIRST + half + SECOND) == []
    assert faults(PROBLEM + FIRST + half) != []


def test_a_skipped_tableau_and_an_unfinished_work():
    assert "more than one move" in messages(PROBLEM + FIRST + THIRD)[0]
    assert faults(PROBLEM + THIRD, complete=True) == []
    assert faults(PROBLEM + FIRST + SECOND, complete=True) == [(11, "unfinished")]


def test_the_objectives_row_may_not_be_left_out():
    text = PROBLEM + FIRST + SECOND.replace("z   0   -1    1  0   10\n", "")
    assert messages(text) == ["the objective's row is missing"]


def test_the_work_of_another_problem_is_not_checked():
    found = verify("max z = x + y\n7x + 5y <= 3\n4x + 9y <= 2\nx, y >= 0\n" + FIRST + SECOND)
    assert found.faults and {fault.kind for fault in found.faults} == {"unread"}
    assert (found.dictionaries, found.status) == (0, None)


def test_an_unknown_column_or_row_does_not_pass():
    beside = FIRST.replace(" 10\n", " 10 77\n").replace("  8\n", "  8 55\n")
    assert faults(PROBLEM + beside) == [(7, "unread")]
    assert faults(PROBLEM + FIRST + "q 9 8 7 6 5\n") == [(10, "unread")]


def test_a_cut_is_reported_and_not_accused():
    cut = "\nx y s1 s2 s3 b\nx 1 0 2/5 -1/5 0 12/5\ny 0 1 -1/5 3/5 0 14/5\n"
    cut += "s3 0 0 -2/5 -4/5 1 -2/5\nz 0 0 4/5 3/5 0 64/5\n"
    assert faults(WHOLE + cut) == [(21, "unread")]


def test_signs_that_are_unsaid_are_assumed_and_said():
    found = verify(WHOLE.replace("x, y >= 0", ""))
    assert found.faults == [] and "all variables are taken as nonnegative" in found.convention[0]
    assert verify(WHOLE.replace("x, y >= 0", ""), nonnegative=True).convention[0].startswith("s1")


def test_a_declaration_in_words_belongs_to_the_problem():
    problem = "max z = x - y\nx + y <= 4\nx >= 0\ny libre\n"
    work = "\nx y s b\ns 1 1 1 4\nz -1 1 0 0\n\nx y s b\nx 1 1 1 4\nz 0 2 1 4\n"
    assert verify(problem + work, nonnegative=True).status == "unbounded"


ROUNDED = (
    PROBLEM
    + FIRST
    + "\nx y s1 s2 b\nx 1 0.33 0.33 0 3.33\ns2 0 1.67 -0.33 1 4.67\nz 0 -1 1 0 10\n"
    + "\nx y s1 s2 b\nx 1 0 0.4 -0.2 2.41\ny 0 1 -0.2 0.6 2.8\nz 0 0 0.8 0.6 12.8\n"
)


def test_rounded_numbers():
    assert messages(ROUNDED)[0].endswith("is 1/3, not 0.33; --rounded allows that")
    found = verify(ROUNDED, rounded=True)
    assert found.faults == []
    assert [note.kind for note in found.notes] == ["rounded"] * 6 + ["carried"]
    assert faults(ROUNDED.replace("1.67", "1.66"), rounded=True) == [(13, "wrong")]
    assert faults(ROUNDED.replace("2.41", "2.43"), rounded=True) == [(17, "wrong")]


BIG_M = """min z = 2x + 3y
x + y >= 4
x, y >= 0

cj       2    3    0  M
CB Basis x    y    s  A  b  ratio
M  A     1    1   -1  1  4  4/1 = 4
   zj    M    M   -M  M  4M
cj - zj  2-M  3-M  M  0

CB Basis x    y    s  A  b
2  x     1    1   -1  1  4
   zj    2    2   -2  2  8
cj - zj  0    1    2  M-2
"""


@pytest.mark.parametrize(
    ("right", "wrong", "line"),
    [
        ("0  M\nCB", "0  -M\nCB", 5),
        ("M  A", "1  A", 7),
        ("4/1 = 4", "4/1 = 2", 7),
        ("4/1 = 4", "3", 7),
        ("4M", "4", 8),
        ("2  x", "3  x", 12),
        ("M-2", "-2", 14),
    ],
)
def test_costs_ratios_and_m_are_checked(right, wrong, line):
    assert faults(BIG_M, complete=True) == []
    assert faults(BIG_M.replace(right, wrong)) == [(line, "wrong")]


def test_a_slip_in_the_unit_column_of_a_system():
    rows = "x + y - s1 + a1 + {}a2 = 4\nx + 2y - s2 + a2 = 6\n"
    work = "min z = 2x + 3y\nx + y >= 4\nx + 2y >= 6\nx, y >= 0\n\n"
    work += "min z = 2x + 3y + Ma1 + Ma2\n" + rows.format(0)
    work += "\nmin z = 10M + (2 - 2M)x + (3 - 3M)y + Ms1 + Ms2\n"
    assert faults(work + rows.format(0)) == []
    assert faults(work + rows.format(2)) == [(11, "wrong")]


def test_a_slip_in_zj_that_is_carried_into_the_row_below():
    found = verify(
        BIG_M.replace("2    2   -2", "2    1   -2").replace("0    1    2", "0    2    2")
    )
    assert ([f.line for f in found.faults], [n.line for n in found.notes]) == ([13], [14])


def test_a_work_that_names_the_dual_method_is_held_to_its_ratio_test():
    work = "min z = 2x + 3y\nx + y >= 4\nx, y >= 0\n\n{}\nx y s b\ns -1 -1 1 -4\nz -2 -3 0 0\n"
    work += "\nx y s b\ny 1 1 -1 4\nz 1 0 -3 12\n"
    assert faults(work.format("Phase I")) == []
    assert "dual feasibility" in messages(work.format("The dual simplex method"))[0]


@pytest.mark.parametrize(
    ("right", "wrong"),
    [
        ("R1 → R1/3, R2 → R2 - R1, R3 + 3R1 → R3", "R2 → R2 - 2R1"),
        ("- New R1 = Old R1 / 3; - New R2 = R2 - New R1", "- New R2 = R2 + New R1"),
        ("New Z = Z + 3 * New R1", "New Z = Z + 2 * New R1"),
        ("Row 2 (new) = Row 2 - (1/3) Row 1", "Row 2 (new) = Row 2 - (1/2) Row 1"),
        ("x entre (3 = plus grand)", "x entre (7 = plus grand)"),
        (r"$\bar c_1 = -3 < 0$ è il minimo", r"$\bar c_1 = -7 < 0$ è il minimo"),
        ("Max (z = 3x + 2y)", "Max (z = 3x + y)"),
        ("Pivot element = 3 (Row 1, Column 1).", "Pivot element = 2 (Row 1, Column 1)."),
        ("Pivot on a11 = 3.", "Pivot on a11 = 2."),
        ("Pivot at (1, 1).", "Pivot at (1, 1) = 2."),
        ("Pivot: row 1, column 1 (value 3)", "Pivot: row 1, column 1 (value 2)"),
        ("Row 2: 8 / 1 = 8", "Row 2: 8 / 1 = 7"),
        ("s1: 10/3 ≈ 3.33, s2: 8/1 = 8", "s1: 10/3 ≈ 3.43, s2: 8/1 = 8"),
        ("min{10/3; 8/1} = 10/3", "min{10/3; 8/1} = 8"),
        ("The pivot element is 3.", "The pivot element is 2."),
        ("Here x is the entering variable.", "Here y is the entering variable."),
        ("The least zj - cj = -3.", "The least zj - cj = -7."),
        ("Iteración 2", "θ = 5"),
        ("max z = 3x + 2y + 0s1 + 0s2", "max z = 3x + 2y + s1"),
    ],
)
def test_sentences_between_tableaux(right, wrong):
    assert faults(f"{PROBLEM}{FIRST}\n{right}\n{SECOND}") == []
    assert {line for line, _ in faults(f"{PROBLEM}{FIRST}\n{wrong}\n{SECOND}")} == {11}


SLIDES = """maximize 2x1 − x2
subject to 0 ≤ x1 + x2 ≤ 6
2 ≤ −x1 + 2x2 ≤ 10
−∞ ≤ x1 − x2 ≤ 0
−2 ≤ x1 ≤ ∞
1 ≤ x2 ≤ 5

−ξ = −6y1⁺ − 10y2⁺ − 2z1⁺ + z2⁺ + 2y2⁻ − ∞y3⁻ − ∞z1⁻ − 5z2⁻
z1 = −2 + y1 − y2 + y3
z2 = 1 + y1 + 2y2 − y3

Phase I takes η = −2x1 − x2.

−ξ = −6y+1 − 10y+2 − 2z1 + z2 + 2y−2 −∞y−3
z1 = 2 + y1 − y2 + y3
z2 = 1 + y1 + 2y2 − y3

z1 = 1 + z2 − 3y2 + 2y3
y1 = −1 + z2 − 2y2 + y3
"""


@pytest.mark.parametrize(
    ("right", "wrong", "line"),
    [
        ("− 5z2⁻", "− 4z2⁻", 8),
        ("− 2z1 +", "+ 2z1 +", 14),
        ("z1 = 2 +", "z1 = 3 +", 15),
        ("2y2 + y3", "2y2 − y3", 19),  # As the slides misprint it.
    ],
)
def test_dual_dictionaries_on_their_own(right, wrong, line):
    assert verify(SLIDES)[:2] == ([], 2)
    assert faults(SLIDES.replace(right, wrong)) == [(line, "wrong")]


def test_the_dual_dictionaries_of_a_slack_form():
    work = "max -x1 - x2\n-2x1 + 4x2 <= -8\nx1, x2 >= 0\n\nζ = -x1 - x2\nw1 = -8 + 2x1 - 4x2\n\n"
    work += "-ξ = 8y1\nz1 = 1 - 2y1\nz2 = 1 + 4y1\n"
    assert faults(work) == []
    assert faults(work.replace("8y1", "9y1")) == [(8, "wrong")]


def separated(tableau):
    rows = [line.split() for line in tableau.strip().split("\n")]
    return "\n" + "".join(f"| {' | '.join(row)} |\n" for row in [["Basis", *rows[0]], *rows[1:]])


@pytest.mark.parametrize("tag", ["← pivot", "(enters)", "⭐", "(key column)"])
def test_words_may_single_a_number_out(tag):
    text = PROBLEM + separated(FIRST).replace("| 3 |", f"| 3 {tag} |") + separated(SECOND)
    assert faults(text) == []
    assert messages(text.replace(f"3 {tag}", f"4 {tag}")) == [
        "the entry of x in the row of s1 is 3, not 4"
    ]


@pytest.mark.parametrize("mark", ["<-", "←", "#"])
def test_a_remark_after_a_row_is_a_sentence(mark):
    text = WHOLE.replace("0   10\n", f"0   10  {mark} there is still a negative entry for y\n")
    text = text.replace("1 14/3\n", f"1 14/3  {mark} basic: s2 = 14/3\n")
    assert faults(text) == []
    assert [line for line, _ in faults(text.replace("s2 = 14/3", "s2 = 5"))] == [13]


def test_headings_may_have_negative_costs_in_brackets():
    text = """min z = 2x1 - 3x2
x1 + x2 <= 4
x1 - x2 <= 1
x1, x2 >= 0

| Basis | x1 (2) | x2 (-3) | s1 (0) | s2 (0) | b |
| s1    | 1      | 1       | 1      | 0      | 4 |
| s2    | 1      | -1      | 0      | 1      | 1 |
| z     | -2     | 3       | 0      | 0      | 0 |
"""
    assert faults(text) == []
    assert [line for line, _ in faults(text.replace("(-3)", "(-5)"))] == [6]


def test_a_caption_may_stand_before_the_costs():
    text = """
• 10/4= 2.5
Table 1 3 2 0 0
Base Cb b x y s1 s2
s1 0 10 3 1 1 0
s2 0 8 1 2 0 1
z 0 -3 -2 0 0
"""
    assert faults(PROBLEM + text) == []
    assert messages(PROBLEM + text.replace("1 3 2", "1 3 5")) == [
        "the entry of y in the row of costs is 2, not 5"
    ]


def test_ratios_may_be_those_of_the_pivot_before():
    first = FIRST.replace("0 10", "0 10 0").replace("1  8", "1  8 0")
    second = SECOND.replace("0 10/3", "0 10/3 10/3").replace("14/3", "14/3 8")
    third = THIRD.replace("12/5", "12/5 10").replace("14/5", "14/5 14/5")
    text = (PROBLEM + first + second + third).replace(" b\n", " b ratio\n")
    assert faults(text) == []
    assert messages(text.replace("14/3 8", "14/3 7")) == ["the ratio in the row of s2 is 8, not 7"]


def test_the_objective_may_have_a_named_value_and_the_least_ratio():
    first = FIRST.replace(" b\n", " b ratio\n").replace("0 10", "0 10 10/3")
    first = first.replace("1  8", "1  8 8").replace("0  0  0", "0  0  z1=0 θ=10/3")
    text = PROBLEM + separated(first) + separated(SECOND)
    assert faults(text) == []
    assert faults(text.replace("θ=10/3", "θ=8")) == [(9, "wrong")]


def test_a_table_that_is_partly_read_is_not_accused_of_many_faults():
    second = SECOND.replace("-1    1", " 4    7") + "    7 7 7 7 7 7 7 7 7\n"
    found = verify(PROBLEM + FIRST + second)
    assert {fault.kind for fault in found.faults} == {"unread"}
    assert found.faults[0].message == "this tableau is not checked: its layout is not understood"


@pytest.mark.parametrize("words", ["After pivoting on (1,1):", "Dopo aver pivotato su (1,1):"])
def test_the_place_of_a_pivot_is_no_point(words):
    assert faults(PROBLEM + FIRST + f"\n{words}\n" + SECOND + THIRD) == []


COUNTED = """max Z = 2x1 + x2
x1 + x2 <= 4
x1 <= 3
x1, x2 >= 0

|Iteration|Basic|Eq.|Z|x1|x2|x3|x4|Right side|
|0|Z|(0)|1|-2|-1|0|0|0|
||x3|(1)|0|1|1|1|0|4|
||x4|(2)|0|1|0|0|1|3|
|1|Z|(0)|1|0|-1|0|2|6|
||x3|(1)|0|0|1|1|-1|1|
||x1|(2)|0|1|0|0|1|3|
|2|Z|(0)|1|0|0|1|1|7|
||x2|(1)|0|0|1|1|-1|1|
||x1|(2)|0|1|0|0|1|3|
"""


@pytest.mark.parametrize("separator", ["| ", "  "])
def test_a_column_that_counts_the_iterations(separator):
    text = COUNTED.replace("|", separator)
    found = verify(text, complete=True)
    assert (found.faults, found.tableaux) == ([], 3)
    assert [fault.line for fault in verify(text.replace("6", "5")).faults] == [10]
