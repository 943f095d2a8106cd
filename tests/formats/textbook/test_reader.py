from fractions import Fraction

import pytest

from exactlp import INF, InputError, InputWarning, parse, read, solve
from tests.support import random_problem, shared_cases, with_names

PLAIN = parse("maximize 3x1 - 1/2 x2\nsubject to\n x1 + 2/3 x2 <= 4\n x1 - x2 >= -1\n x1, x2 >= 0")


@pytest.mark.parametrize(
    "text",
    [
        "max z = 3*x1 − x2/2\ns.t. x₁ + 2x₂/3 ≤ 4\n x₁ − x₂ ≥ −1\n x₁ ≥ 0, x₂ ≥ 0.",
        "Maximum profit problem\n\nMAXIMISE: (6x1 - x2)/2 # profit\nSUCH THAT:\n4 >= x1 + "
        "(2/3)x2\nx1 + 1 >= x2\n0 <= x1, x2",
        "max f(x1, x2) = -½x2 + 3·x1 s.t. x1 + ⅔ x2 =< 4; x1 - x2 => -1 and x1,x2 ⩾ 0",
        "maximize\n  3𝑥1\n  - 0.5𝑥2\nsubject to\n\n x1 +\n 2/3x2\n <= 4\n x1\n - x2 >= "
        "-1\nbounds\n x1, x2 >= 0\nend",
        "(29.1) maximize 3x1 - 5e-1x2\nsubject to\n(29.2) x1 + 2/3 x2 <= 4\n(29.10) x1 - x2 "
        ">= -1\nx1, x2 >= 0   (7)",
        "max 3x1 - x2/2\n-∞ ≤ x1 + 2/3 x2 ≤ 4\n+inf >= x1 - x2 >= -1\n0 ≤ x1 ≤ ∞\nx2 >= 0",
    ],
)
def test_ways_to_write_one_problem(text):
    assert parse(text, "textbook") == PLAIN


@pytest.mark.parametrize(
    ("relation", "rows", "bounds"),
    [
        ("x <= 0", 0, (-INF, 0)),
        ("x = 0", 0, (0, 0)),
        ("1 <= x <= 4", 0, (1, 4)),
        ("x >= 0\n-1 <= x <= 4", 0, (0, 4)),
        ("bounds\n x <= 4", 0, (-INF, 4)),
        ("x <= 4\nx free", 1, (-INF, INF)),
        ("cap: x >= 0\nx unrestricted", 1, (-INF, INF)),
        ("2x >= 0\nfree x", 1, (-INF, INF)),
    ],
)
def test_bound_or_row(relation, rows, bounds):
    problem = parse(f"max x\n{relation}", "textbook")
    assert (len(problem.rows), problem.variables[0][2:]) == (rows, bounds)


def test_an_unstated_bound_is_free_and_said_so():
    with pytest.warns(InputWarning, match="x', x'' have no stated bound"):
        assert parse("min x′ + x″").variables[1] == ("x''", 1, -INF, INF)


@pytest.mark.parametrize(
    ("line", "column", "message"),
    [
        ("x + y < 4", 6, "strict"),
        ("0 <= x < 4", 7, "strict"),
        ("x*y <= 4", 1, "product"),
        ("2 x y <= 4", 4, "product"),
        ("x + xy <= 4", 4, "product"),
        ("(x + 1)(y + 1) <= 4", 7, "product"),
        ("x² <= 4", 1, "power"),
        ("1/x <= 4", 1, "dividing"),
        ("x/0 <= 4", 1, "zero"),
        ("1,500x <= 4", 0, "comma"),
        ("x 1 <= 4", 2, "expected"),
        ("1 3/2 x <= 4", 2, "expected"),
        ("x(1) <= 4", 1, "index"),
        ("e1 + 2e1 <= 4", 5, "one number"),
        ("x + y", 5, "relation"),
        ("x <= y <= 4", 0, "chain"),
        ("x >= inf", 0, "wrong side"),
        ("x <= nan", 5, "expected"),
        ("(x <= 1", 3, "closing"),
    ],
)
def test_refusals_point_at_the_place(line, column, message):
    with pytest.raises(InputError, match=message) as caught:
        parse(f"max x + y\nsubject to\n{line}", "textbook")
    assert caught.value.line == 3
    assert caught.value.excerpt.split("\n")[1] == " " * (column + 2) + "^"


def test_printing_gives_the_notation_back():
    for seed in range(400):
        problem = random_problem(seed, 4, 5)
        problem = with_names(problem, seed) if seed % 2 else problem
        assert parse(str(problem)) == problem, seed


@pytest.mark.filterwarnings("ignore::exactlp.InputWarning")
@pytest.mark.parametrize(("path", "status", "objective"), shared_cases("textbook"))
def test_the_sources_examples(path, status, objective):
    result = solve(read(path))
    assert (result.status, result.objective) == (status, Fraction(objective) if objective else None)


@pytest.mark.parametrize(
    "text",
    [
        "max x1 + x3\nsubject to the constraints\n1) x1 + x2 <= 10^3 (labor)\n2. x3 <= 4  "
        "(Demand constraint 2)\nx1, ..., x3 >= 0",
        "max x1 + x3\ns.t.\n(1) x1 + x2 <= 1000,\n(2) x3 <= 4,\nall variables nonnegative",
        "max x1 + x3\nx1 + x2 <= 1000\nx3 <= 4\nx1,\nx2, x3 >= 0",
    ],
)
def test_the_phrases_of_books(text):
    assert parse(text) == parse("max x1 + x3\n x1 + x2 <= 1000\n x3 <= 4\n all variables >= 0")


@pytest.mark.parametrize(
    ("rows", "message", "coefficient"),
    [
        ("(2) x + (5) y <= 10\n(3) x + (1) y <= 6", "a coefficient", 2),
        ("(5) x + y <= 10", "an equation number", 1),
    ],
)
def test_a_bracketed_number_in_front_says_how_it_is_read(rows, message, coefficient):
    with pytest.warns(InputWarning, match=message):
        assert parse(f"max x\n{rows}\nx, y >= 0").rows[0].terms["x"] == coefficient


@pytest.mark.parametrize(
    "row", ["x <= 2 y <= 8", "x <= 40 t", "x <= 40kg", "x <= 40 - wood", "e1 - 2e2 = 3"]
)
def test_what_could_be_misread_is_refused(row):
    with pytest.raises(InputError, match="line 2"):
        parse(f"max x\n{row}\nx >= 0")


def test_relaxation():
    with pytest.warns(InputWarning, match="relaxed"):
        problem = parse("max x + y\nx >= 0\nint x\ny binary", relax=True)
    assert [v[2:] for v in problem.variables] == [(0, INF), (0, 1)]
    assert not problem.integers


@pytest.mark.parametrize("words", ["(integer)", "binary", "(ganzzahlig)", "(in Z)", "and integer"])
def test_integers_after_the_signs(words):
    assert parse(f"max x\nx >= 0 {words}").integers == {"x"}


@pytest.mark.parametrize("sign", ["x >= 0", "xi >= 0", "x_j >= 0", "0 <= x", "x nonnegative"])
def test_the_sign_of_a_vector(sign):
    with pytest.warns(InputWarning, match="line 3: .* is read as each of x1, x2"):
        problem = parse(f"max 2x1 + x2\nx1 + x2 <= 4\n{sign}")
    assert problem == parse("max 2x1 + x2\nx1 + x2 <= 4\nx1, x2 >= 0")


@pytest.mark.filterwarnings("ignore::exactlp.InputWarning")
def test_the_sign_of_a_vector_yields_to_what_is_said_of_a_member():
    problem = parse("max x1 + x2 + x3\nx >= 0\nx2 free\n-1 <= x3 <= 5")
    assert [v[2:] for v in problem.variables] == [(0, INF), (-INF, INF), (0, 5)]


@pytest.mark.parametrize("text", ["max x1 + x\nx >= 0\nx1 free", "max x1\nx1 free\nx >= 0"])
def test_a_variable_may_be_named_like_a_vector(text):
    assert {v.name: v.lower for v in parse(text).variables} == {"x": 0, "x1": -INF}


def test_lindo_variables_are_nonnegative():
    with pytest.warns(InputWarning, match="LINDO.* X1, X2 >= 0"):
        problem = parse("MAX 2 X1 + X2 - Y\nST\n2) X1 + X2 <= 4\nEND\nFREE Y", "textbook")
    assert [v.lower for v in problem.variables] == [0, 0, -INF]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("max x\nx >= 0 (whole numbers only)", "declares integers"),
        ("max x\n2x <= 5 (integer)", "which variables"),
        ("max x\nx >= 0 (free)", "free"),
        ("Diet\nx + y = 4\nmax x\nx, y >= 0", "before the objective"),
        ("Diet\nmax x + y\nmin x - y\nst x, y >= 0", "before the objective"),
        ("# Big M\nmin x + MA1\nx + A1 = 2\nx, A1 >= 0", "M times A1"),
    ],
)
def test_what_would_change_the_model_is_not_dropped(text, message):
    with pytest.raises(InputError, match=message) as caught:
        parse(text)
    assert caught.value.line == 2


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("An integer program\nmax x\nx >= 0", "line 1: 'integer' in a title"),
        ("max x\nx >= 0  # and binary", "line 2: 'binar.*' in a comment"),
        ("max x\nx + y <= 4 (y is free)\nx, y >= 0", "line 2: 'free' in a remark"),
        ("max x\nx <= 4 (y)\nx, y >= 0", "line 2: .* not as a factor"),
    ],
)
def test_what_might_change_the_model_is_not_dropped_in_silence(text, message):
    with pytest.warns(InputWarning, match=message):
        parse(text)


def test_a_constraint_on_the_name_of_the_objective():
    with pytest.warns(InputWarning, match="line 3: 'P' is read as the objective"):
        problem = parse("max P = 3x + 2y + 1\nx + y <= 4\n0 <= P <= 5\nx, y >= 0")
    assert solve(problem).objective == 5


@pytest.mark.parametrize(
    "line",
    [
        *(f"x >= 0 ({remark})" for remark in ("ℕ", "0 or 1", "0/1", "no fractions")),
        "x >= 0, x <= 9 (x at most 1)",
        "x >= 0, x <= 0.5 (40)",
    ],
)
def test_no_remark_about_a_variable_is_silent(line):
    with pytest.raises((InputError, InputWarning), match="line 2"):
        parse(f"max x\n{line}")


def test_an_abbreviation_after_subject_to():
    assert parse("max x\nsubject to (s.t.)\n2x <= 3\nx >= 0") == parse("max x\n2x <= 3\nx >= 0")
