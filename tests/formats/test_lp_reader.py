from fractions import Fraction

import pytest

from exactlp import INF, InputError, InputWarning, parse


def lp(rows="", rest="", objective="x"):
    return f"Maximize\n {objective}\nSubject To\n {rows}\n{rest}\nEnd\n"


@pytest.mark.parametrize(
    ("text", "row"),
    [
        ("r: x + -2 y < 3", (-INF, 3, {"x": 1, "y": -2})),
        ("1/2 x - - y => -1e-1", (Fraction(-1, 10), INF, {"x": 0.5, "y": 1})),
        ("2e1x + 2ex == 0", (0, 0, {"x": 20, "ex": 2})),
        ("x + y\n + x \\ a comment\n = 4", (4, 4, {"x": 2, "y": 1})),
        ("2 <= x + y <= 5", (2, 5, {"x": 1, "y": 1})),
        ("5 >= x >= -inf", (-INF, 5, {"x": 1})),
        ("2 <= x", (2, INF, {"x": 1})),
        ("r: >= 3", (3, INF, {})),
        ("r: 0 >= 3\n - x <= 1", (3, INF, {})),
        ("r: 0 x = 3", (3, 3, {})),
        ("end: x[1,2] + y(a,b) + é <= 1e30", (-INF, INF, {"x[1,2]": 1, "y(a,b)": 1, "é": 1})),
    ],
)
def test_rows(text, row):
    assert parse(lp(text), "lp").rows[0][1:] == row


@pytest.mark.parametrize(
    ("text", "bounds"),
    [
        ("x FREE", (-INF, INF)),
        ("-Infinity <= x <= +inf", (-INF, INF)),
        ("3 >= x", (0, 3)),
        ("x = 2", (2, 2)),
        ("x <= 9\n x <= -1\n x >= -4", (-4, -1)),
    ],
)
def test_bounds(text, bounds):
    assert parse(lp(rest=f"bounds\n {text}"), "lp").variables[0][2:] == bounds


def test_objectives():
    assert parse(lp(objective="obj: 3 + 2 x + 4"), "lp").constant == 7
    assert parse(lp("x <= 1", objective="obj:"), "lp").costs == {}
    assert parse("min x\nst x >= 1\nend", "lp").sense == "min"


def test_unlabelled_rows_get_free_names():
    assert [row.name for row in parse(lp("x <= 1\n c1: x <= 2"), "lp").rows] == ["c1_2", "c1"]


def test_keywords_may_be_variables_in_bounds():
    assert parse(lp(rest="Bounds\n bin <= 4\n end free"), "lp").variables[1] == ("bin", 0, 0, 4)


def test_disputed_readings_warn():
    with pytest.warns(InputWarning, match="line 4: a constant"):
        assert parse(lp("x + 1 >= 3"), "lp").rows[0].lower == 2
    with pytest.warns(InputWarning, match="line 6: 'x' keeps its lower bound"):
        assert parse(lp(rest="Bounds\n x <= -1"), "lp").variables[0][2:] == (0, -1)


def test_relaxation():
    with pytest.warns(InputWarning, match="relaxed"):
        problem = parse(lp("x + y <= 9", "Generals\n x\nBinaries\n y\nsemi"), "lp", relax=True)
    assert [v.upper for v in problem.variables] == [INF, 1]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (lp("x <= 1")[:-4], "line 4: End is missing"),
        (lp() + "x <= 1", "line 7: expected nothing more"),
        (lp("x >= 2 + y"), "line 4: expected the row to end"),
        (lp("x >= y"), "line 4: expected a number"),
        (lp("x/2 <= 1"), "line 4: in CPLEX LP, 'x/2' is one name"),
        (lp("x + y <= 1\n x,y >= 1"), "line 5: in CPLEX LP"),
        (lp("x y <= 1"), "line 4: expected \\+, - or a relation"),
        (lp("x <= 1,5"), "line 4: '1,5' has a comma"),
        (lp("nan x <= 1"), "line 4: expected a variable"),
        (lp("2 (x + y) <= 1"), "line 4: CPLEX LP has no parentheses"),
        (lp("1 <= x >= 0"), "line 4: the two relations"),
        (lp("r: x <= 1\n r: x <= 2"), "line 5: two rows"),
        (lp("b = 1 -> x <= 1"), "line 4: an indicator"),
        (lp(objective="x + [ x ^ 2 ] / 2"), "line 2: a quadratic term"),
        (lp(rest="Bounds\n 2 x <= 1"), "line 6: expected a variable"),
        (lp(rest="SOS\n s1: S1:: x:1"), "line 5: a 'SOS' section"),
        (lp(rest="General\n x"), "line 6: 'x' is an integer"),
        ("max: 3x + 2y;\nc1: x + y <= 4;", "line 1: this is lp_solve's language"),
    ],
)
def test_refusals(text, message):
    with pytest.raises(InputError, match=message):
        parse(text, "lp")
