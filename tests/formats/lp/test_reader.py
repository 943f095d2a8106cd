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
    with pytest.warns(InputWarning, match="'bin' is in no row"):
        problem = parse(lp(rest="Bounds\n bin <= 4\n end free"), "lp")
    assert problem.variables[1] == ("bin", 0, 0, 4)


def test_disputed_readings_warn():
    with pytest.warns(InputWarning, match="line 4: a constant"):
        assert parse(lp("x + 1 >= 3"), "lp").rows[0].lower == 2
    with pytest.warns(InputWarning, match="line 6: 'x' keeps its lower bound"):
        assert parse(lp(rest="Bounds\n x <= -1"), "lp").variables[0][2:] == (0, -1)


@pytest.mark.parametrize(
    ("text", "warning", "part", "expected"),
    [
        (lp(objective="x\n\\* constant term = -7.5 *\\"), "3: GLPK", lambda p: p.constant, -7.5),
        (lp(objective="x + 1\n\\* constant term = 7 *\\"), "3: the obj", lambda p: p.constant, 1),
        (lp(rest="Bounds\n x <= -4\n x Free"), "7: 'x' keeps", lambda p: p.variables[0].upper, -4),
        (lp(rest="Bounds\n x = 4\n x Free"), "7: 'x' loses", lambda p: p.variables[0].upper, INF),
        (lp("r: x <= 1\n r: x <= 2\n r_2: x <= 3"), "5: two", lambda p: p.rows[1].name, "r_3"),
        (lp("3 12abc <= 1"), "4: '12abc' is read as one", lambda p: p.rows[0].terms, {"12abc": 3}),
        (lp("x/y + y <= 1"), "4: 'x/y' is read as a name", lambda p: len(p.variables), 3),
        (lp() + "Written on Monday", "7: the text after End", lambda p: p.costs, {"x": 1}),
        (
            "Maximize level subject to level >= 1 level <= 2 bounds level <= 0 end",
            "1: 'subject to' is read as a keyword",
            lambda p: (len(p.rows), p.variables),
            (2, (("level", 1, 0, 0),)),
        ),
    ],
)
def test_what_is_plain_is_read_with_a_warning(text, warning, part, expected):
    with pytest.warns(InputWarning, match=f"line {warning}"):
        assert part(parse(text, "lp")) == expected


def test_what_is_in_no_doubt_gets_no_warning():
    assert parse(lp("km/h + a,b <= 2"), "lp").rows[0].terms == {"km/h": 1, "a,b": 1}
    assert len(parse(lp("2x + 3y <= 4\n 2x + y <= 3\n x-y <= 1"), "lp").variables) == 2


def test_short_keywords_are_not_taken_for_integer_variables():
    with pytest.warns(InputWarning, match="relaxed"):
        problem = parse(lp("x + y <= 9", "gens\n x\nbins\n y"), "lp", relax=True)
    assert [v.upper for v in problem.variables] == [INF, 1]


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
        (lp("x*y <= 1"), "line 4: a product"),
        (lp(rest="Bounds\n 2x <= 1"), "line 6: expected a variable"),
        (lp() + "Bounds\n x free", "line 7: 'Bounds' is out of place"),
        ("max x st x >= 2 + y end", "line 1: expected the row to end"),
        ("\\* WARNING: PROBLEM HAS NO ROWS/COLUMNS *\\\nEnd", "line 2: there is no model"),
        (lp("b = 1 -> x <= 1"), "line 4: an indicator"),
        (lp(objective="x + [ x ^ 2 ] / 2"), "line 2: a quadratic term"),
        (lp(rest="Bounds\n 2 x <= 1"), "line 6: expected a variable"),
        (lp(rest="SOS\n s1: S1:: x:1"), "line 5: a 'SOS' section"),
        ("max: 3x + 2y;\nc1: x + y <= 4;", "line 1: this is lp_solve's language"),
    ],
)
def test_refusals(text, message):
    with pytest.raises(InputError, match=message):
        parse(text, "lp")


@pytest.mark.parametrize("term", ["y;", "½y"])
def test_punctuation_in_a_name_is_pointed_out(term):
    with pytest.warns(InputWarning, match="line 2: all of"):
        parse(f"Maximize\n obj: 2 x + {term}\nSubject To\n c: x + y <= 4\nEnd")


@pytest.mark.parametrize("section", ["Bounds\n xx <= 3", "General\n xx", "General\n x\nxx"])
def test_a_misspelt_declaration_gets_a_warning(section):
    with pytest.warns(InputWarning, match="'xx' is in no row"):
        parse(f"Maximize\n x\nSubject To\n 2 x <= 5\n{section}\nEnd", "lp")
