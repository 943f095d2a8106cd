import pytest

from exactlp import INF
from tests.formats.textbook.pasted import assert_reads_as, assert_refused, interpret

SUM = "max x1 + x2 + x3 | x1 + x2 + x3 <= 4"


@pytest.mark.parametrize(
    ("signs", "plain", "warning"),
    [
        ("xj ≥ 0, j = 1, 2; x3 urs", "x1, x2 >= 0, x3 free", "'xj' is read as each of x1, x2"),
        ("xj ≥ 0 (j=1..2), xj ≤ 0, j ∈ {3}", "x1, x2 >= 0, x3 <= 0", "each of"),
        ("0 ≤ x_i ≤ 1 | for i = 1 to 3", "0 <= x1, x2, x3 <= 1", "each of"),
        (r"$x_i \geq 0, \quad i \in \overline{1, 3}$", "x1, x2, x3 >= 0", "each of"),
        ("∀i: Xi ≥ 0", "x1, x2, x3 >= 0", "each of"),
        ("xk ≥ 0, 2 ≤ k ≤ n | x1 ∈ ℝ", "x2, x3 >= 0, x1 free", "each of x2, x3"),
        ("xi ≤ 2 | x ∈ ℝ³₊", "x1 <= 2, x2 <= 2, x3 <= 2, x1, x2, x3 >= 0", "each of"),
        (r"$x_{1,2} \ge 0, x_3 \gtrless 0$", "x1, x2 >= 0, x3 free", "each of"),
        ("x3 is a free variable, all other variables ≥ 0", "x1, x2 >= 0, x3 free", "said of"),
        ("x1, x2, ..., xn ≥ 0", "x1, x2, x3 >= 0", None),
        ("x1, x2 ≥ 0 (x3 unrestricted in sign)", "x1, x2 >= 0, x3 free", None),
        ("x1 ∈ [0,5], x2 ∈ [1; ∞), x3 — любое", "0<=x1<=5, 1<=x2<=inf, x3 free", None),
    ],
)
def test_signs(signs, plain, warning):
    assert_reads_as(f"{SUM} | {signs}", f"{SUM} | {plain}", warning)


def test_two_indices():
    problem, _ = interpret("min x11 + x12 + x21 + x22 | xij ≥ 0, i = 1, 2; j = 2")
    assert [v.lower for v in problem.variables] == [-INF, 0, -INF, 0]


@pytest.mark.parametrize(
    ("text", "integers", "bounds"),
    [
        ("x, y ≥ 0 y enteras", "xy", "x, y >= 0"),
        ("x ≥ 0 y y ≥ 0, y entera", "y", "x, y >= 0"),
        ("x ≥ 0, y ≥ 0 and integers", "xy", "x, y >= 0"),
        ("x ≥ 0 | y ≥ 0 and integer", "y", "x, y >= 0"),
        ("x ≥ 0 | y ≥ 0 | целые", "xy", "x, y >= 0"),
        ("x, y ≥ 0 (x integer)", "x", "x, y >= 0"),
        ("All variables are nonnegative and integer", "xy", "x, y >= 0"),
        ("Integers: | x y", "xy", "x, y free"),
        ("(x, y) ∈ ℤ₊²", "xy", "x, y >= 0"),
        ("x ∈ ℕ, y ∈ ℤ", "xy", "x >= 0, y free"),
        ("x ∈ {0, 1}, y ≥ 0", "x", "0 <= x <= 1, y >= 0"),
        ("x = 0 or 1, y ∈ {1, ..., 5}", "xy", "0 <= x <= 1, 1 <= y <= 5"),
        ("end | GIN 1 | INT y", "xy", "x >= 0, 0 <= y <= 1"),
    ],
)
def test_integers(text, integers, bounds, monkeypatch):
    declared = []
    monkeypatch.setattr("exactlp.formats.reading.Reading.integer", lambda _, n: declared.append(n))
    problem, _ = interpret(f"max x + y | x + y <= 4 | {text}")
    assert sorted(declared) == list(integers)
    assert problem == interpret(f"max x + y | x + y <= 4 | {bounds}")[0]


@pytest.mark.parametrize(
    ("row", "plain", "warning"),
    [
        ("0,5x + 1,250y ≤ 1.200,5", "0.5x + 1.25y <= 1200.5", "'0,5' is read as 0.5"),
        ("1,500x + 2.5y ≤ 1,250,000", "1500x + 2.5y <= 1250000", "'1,500' is read as 1500"),
        ("1,500x + y ≤ 40,000", "1500x + y <= 40000", "read as 1500"),
        ("s.a. 1.500x + y ≤ 40.000", "1500x + y <= 40000", "read as 1500"),
        ("s.t. 1.500x + y ≤ 40.000", "1.5x + y <= 40", None),
        ("x + y ≤ 10 000", "x + y <= 10000", "one number"),
        ("-2½x + y ≤ 1", "-5/2 x + y <= 1", None),
        ("x - 1 1/3 y ≤ 1", "x - 4/3 y <= 1", "mixed number, 4/3"),
    ],
)
def test_numbers(row, plain, warning):
    assert_reads_as(f"max x | {row} | x, y ≥ 0", f"max x | {plain} | x, y ≥ 0", warning)


@pytest.mark.parametrize(
    ("text", "plain"),
    [
        (
            "! A shop | TITLE max | MAX Z) 10 A + 15 B ! profit | SUBJECT TO | 2) A < 10 | "
            "LAB) a + 2 B | + C > 16 | D < 0 | END | FREE C | SUB A 8 | SLB B -2",
            "max 10A + 15B | A <= 10 | LAB: A + 2B + C >= 16 | w3: D <= 0 | "
            "0 <= A <= 8, -2 <= B <= inf, C free, D >= 0",
        ),
        ("MAX 2X + 3Y ST 4X + 3Y < 10 Y < 12 END", "max 2X+3Y | 4X+3Y <= 10, Y <= 12, X, Y >= 0"),
        (
            'MODEL: | ! a # " | comment; | [OBJ] MIN = 2*a + 3*b | - c + d; | [R] a + B > 3; | '
            "@FREE(b); @BND(-5, c, 55); @BND(1,d,500); | END",
            "min 2a + 3b - c + d | R: a + b >= 3 | a >= 0, b free, -5 <= c <= 55, 1 <= d <= 500",
        ),
        ("MAX X + Y | ST | X < 2 | END | FREE Y | SUB Y 5", "max X+Y | X<=2, X>=0, -inf<=Y<=5"),
        ("x + y < 100; | max = 98*x + y;", "max 98x + y | x + y <= 100 | x, y >= 0"),
    ],
)
def test_lindo_and_lingo(text, plain):
    assert_reads_as(text, plain, ">= 0 is assumed")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("max ‸1,500x | x ≤ 4", "comma mark thousands or decimals"),
        ("Maximizar ‸1.500x | x ≤ 4", "point mark thousands or decimals"),
        ("max 0,5x + 2.5y | x + y ≤ ‸1,500", "thousands or decimals"),
        ("max x + y | x + y ≤ ‸4,2 x - y ≤ 5", "decimal comma"),
        ("max x | x = ‸0,1", "binary"),
        ("max x | x ‸∈ {0, 5}", "set is not known"),
        ("max x | x ‸∈ (0, 5)", "set is not known"),
        ("max x | x is ‸positive integer", "be 0"),
        ("max x + y | x ≥ 0, y ≥ 0 and ‸integer", "last variable, or of all"),
        ("max x + y | ‸xj ≥ 0", "no variable of the problem"),
        (f"{SUM} | ‸xj ≥ 0, j = 7, 8", "no variable has an index"),
        (f"{SUM} | 2‸xj ≥ 1, j = 1, 2", "write out this constraint"),
        (f"{SUM} | x1‸-3 ≥ 0", "for a range"),
        ("MODEL: | ‸SETS: A /1..3/: x; ENDSETS", "only scalar LINGO"),
        ("MAX = ‸@ABS(x);", "only @FREE"),
    ],
)
def test_what_is_ambiguous_is_refused(text, cause):
    assert_refused(text, cause)


@pytest.mark.parametrize("other", ["x_2", "X2", "х2"])
@pytest.mark.parametrize("signs", ["xj ≥ 0, j = 1, 2", "all variables ≥ 0", "x1, …, xn ≥ 0"])
def test_signs_for_many_do_not_make_two_variables_of_two_spellings(other, signs):
    text = f"max x1 + x2 | x1 + {other} ≤ 4 | {signs}"
    assert_reads_as(text, "max x1 + x2 | x1 + x2 ≤ 4 | x1, x2 ≥ 0", "read as one variable")


@pytest.mark.parametrize(
    ("rows", "plain", "warning"),
    [
        ("st 1) x + y ≤ 4 | 2) x - y ≤ 2", "x + y ≤ 4, x - y ≤ 2", None),
        ("s.t.: 1. x + y ≤ 4 | 2. x - y ≤ 2", "x + y ≤ 4, x - y ≤ 2", None),
        ("st (5) x + y ≤ 4 | (6) x - y ≤ 2", "x + y ≤ 4, x - y ≤ 2", None),
        ("st (5) x + y ≤ 4 | x - y ≤ 2", "5x + y ≤ 4, x - y ≤ 2", None),
        ("x + y ≤ 4 —(1) | x ≤ y - (2)", "x + y ≤ 4, x ≤ y", "as an equation number"),
        ("x + y ≤ 4(1) | x - y ≤ 2(2)", "x + y ≤ 4, x - y ≤ 2", "as an equation number"),
        ("x + y ≤ 40(60) | x - y ≤ 2(60)", "x + y ≤ 2400, x - y ≤ 120", None),
        ("x + y ≤ 4 - (1)", "x + y ≤ 3", "is subtracted"),
    ],
)
def test_numbering_is_told_from_arithmetic(rows, plain, warning):
    assert_reads_as(f"max x | {rows} | x, y ≥ 0", f"max x | {plain} | x, y ≥ 0", warning)


@pytest.mark.parametrize(
    "lead", ["Let x = number of chairs and y = number of tables.", "x = chairs | y = tables"]
)
def test_the_variables_may_be_explained_before_the_objective(lead):
    problem = "max x + y | x + y ≤ 4 | x, y ≥ 0"
    assert_reads_as(f"{lead} | {problem}", problem)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("‸x = twice y | max x + y | x + y ≤ 4", "before the objective"),
        (f"{SUM} | xj ≥ 0 (‸except x3)", "'except' may change"),
        (f"{SUM} | xj ≥ 0 (‸кроме x3)", "'кроме' may change"),
        ("max 1/2 ‸1/3 x | x ≤ 1", "between these fractions"),
        ("max x + y | x, y ‸> 0", "no strict inequalities"),
        ("‸Maxmize z = x + y | x + y ≤ 4", "is 'maximize' meant"),
        ("main problem | z = x + y | ‸x + y ≤ 4", "expected maximize or minimize"),
    ],
)
def test_a_condition_is_refused_for_its_real_cause(text, cause):
    assert_refused(text, cause)


@pytest.mark.parametrize(
    "words", ["non positivi", "négatifs ou nuls", "nicht positiv", "неположительны"]
)
def test_each_language_can_say_nonpositive(words):
    assert_reads_as(f"max x + y | x, y {words}", "max x + y | x, y ≤ 0")
