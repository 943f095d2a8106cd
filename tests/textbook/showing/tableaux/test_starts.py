import pickle

import pytest

from exactlp import InputError, parse, steps
from tests.support import example

MIXED = parse("min 4x1 + x2 st 3x1 + x2 = 3, 4x1 + 3x2 >= 6, x1 + 2x2 <= 4, x1, x2 >= 0")
DIET = parse("min 2x + 3y st x + y >= 4, x + 2y >= 6, x, y >= 0")
AT_ZERO = parse("max x + y st x + y <= 2, x + y >= 2, x - y <= 1, x, y >= 0")


def tableaux(problem, method="primal", **options):
    problem = parse(problem) if isinstance(problem, str) else problem
    return steps(problem, method, layout="tableau", **options)


def moves(run):
    return [":".join(step.move[:2]) if step.move else step.verdict for step in run]


def test_two_phases_are_the_default_where_artificial_variables_are_needed():
    run = tableaux(MIXED)
    assert moves(run) == ["x1:a1", "x2:a2", "feasible", "s2:s3", "optimal"]
    assert str(run) == str(tableaux(MIXED, start="two-phase"))
    assert run.certificate.problem is MIXED


def test_an_artificial_variable_at_zero_is_driven_out():
    run = tableaux(AT_ZERO)
    assert moves(run)[:4] == ["x:s3", "y:s1", "s1:a2", "feasible"]
    assert "Any nonzero entry of its row takes it out: s1 enters, and the pivot is -1." in str(run)
    assert moves(tableaux(AT_ZERO, pivots="x,y:s1,s2"))[2] == "s2:a2"


def test_a_redundant_row_is_dropped():
    run = tableaux("max x + 2y st x + y = 2, 2x + 2y = 4, x, y >= 0")
    assert "so row (2) is redundant, and is dropped." in str(run)
    assert (run[-1].dictionary.basic, run.certificate.objective) == (("y",), 4)


@pytest.mark.parametrize("start", ["two-phase", "big-m"])
def test_an_artificial_variable_that_stays_positive(start):
    run = tableaux("max 3x + 2y st 2x + y <= 2, 3x + 4y >= 12, x, y >= 0", start=start)
    assert (
        "not all 0: a2 = 4.\nNo column can lower their sum, so the problem is infeasible."
        in str(run)
    )
    assert run.certificate.claim == "infeasible"


def test_big_m_is_not_misled_by_an_endless_edge():
    run = tableaux("max x st y >= 2, y <= 1, x, y >= 0", start="big-m")
    assert "Its column has no positive entry" in str(run)
    assert moves(run) == ["y:s2", "infeasible"]


@pytest.mark.parametrize(("cap", "claim"), [(1, "infeasible"), (3, "unbounded")])
def test_an_endless_edge_that_is_met_too_early_decides_nothing(cap, claim):
    run = tableaux(f"max x st y >= 2, y <= {cap}, x, y >= 0", start="big-m", rule="bland")
    assert (run[0].verdict, run[1].phase, run.certificate.claim) == ("undecided", 1, claim)
    assert "either infeasible or unbounded" in str(run)


def test_no_number_is_large_enough_to_stand_for_m():
    run = tableaux("min 1e400x st 1e-400x >= 1, x >= 0", start="big-m")
    assert run.certificate.objective == 10**800


def test_multipliers_with_m_in_them_still_give_a_proof():
    run = tableaux(AT_ZERO, start="big-m")
    assert "a2" in run[-1].dictionary.basic
    assert "M" in "".join(run.procedure.record(run[-1])["tableau"]["y"])
    assert run.certificate.objective == 2


def test_the_dual_method():
    assert moves(tableaux(DIET, "dual")) == ["y:s2", "x:s1", "optimal"]
    run = tableaux("min x st x + y <= 1, x + y >= 2, x, y >= 0", "dual")
    assert "Its row has no negative entry" in str(run) and run.certificate.claim == "infeasible"
    assert "no dual step is needed" in str(tableaux("max x st x <= 1, x >= 0", "dual"))


def test_a_basis_gives_the_order_of_the_rows():
    assert tableaux(DIET, basis=["y", "x"])[0].dictionary.basic == ("y", "x")
    assert moves(tableaux(DIET, basis=["s1", "y"])) == ["x:s1", "optimal"]
    resumed = tableaux(MIXED, start="big-m", basis=["x1", "a2", "s3"])
    assert moves(resumed) == moves(tableaux(MIXED, start="big-m"))[1:]


def test_a_cycle_is_noticed_and_escaped():
    run = tableaux(example("beale"))
    assert "Cycling: this is the basis of 6 steps ago" in str(run)
    assert run.certificate.claim == "optimal"


def test_other_optima_are_mentioned_only_if_there_are_any():
    problem = "max 2x + 4y st x + 2y <= 5, x + y <= 4, x, y >= 0"
    assert "There are other optima: the z row has 0 for x." in str(tableaux(problem))
    assert "With 0 in the z row, x enters" in str(tableaux(problem, pivots="y,x"))
    assert "other optima" not in str(tableaux("max x st 2x <= 4, x free"))


def test_a_run_can_be_pickled_midway():
    run = tableaux(MIXED, start="big-m", convention="cj-zj", pivots="x1")
    next(iter(run))
    assert str(pickle.loads(pickle.dumps(run))) == str(run)


@pytest.mark.parametrize(
    ("problem", "options", "reason"),
    [
        (
            MIXED,
            {"pivots": "x1:s3"},
            "s3 cannot leave: its ratio is 4, but a1 has the least ratio, 1",
        ),
        (MIXED, {"pivots": "s2"}, "s2 cannot enter: it would make the objective worse"),
        (MIXED, {"pivots": "s2", "start": "big-m"}, "worse; the candidates are x1, x2"),
        (MIXED, {"pivots": "x1,x2,s2:x2"}, "pivot 3 is illegal: x2 cannot leave: it rises with s2"),
        (MIXED, {"pivots": "x1,x2,a1"}, "no column is called 'a1'; the columns are x1, x2, s2, s3"),
        (MIXED, {"pivots": "b1"}, "no column is called 'b1'"),
        (MIXED, {"pivots": "x1:x1"}, "some basic variable must leave"),
        (AT_ZERO, {"pivots": "x,y:s1,s3:y"}, "a2 is basic at 0, and must first leave"),
        (DIET, {"method": "dual", "pivots": "x:s2"}, "its ratio is 2, which would lose dual"),
        (DIET, {"method": "dual", "pivots": "x"}, "a right-hand side is negative.*: s1, s2"),
        (DIET, {"method": "dual", "start": "big-m"}, "starts the primal method"),
        (DIET, {"start": "big-m", "basis": ["s1", "s2"]}, "needs a feasible basis"),
        (DIET, {"basis": ["x"]}, "has 2 different variables"),
        (DIET, {"at_upper": ["x"]}, "an upper bound is a row"),
        (DIET, {"start": "bigm"}, "the start is 'two-phase' or 'big-m', not 'bigm'"),
        (DIET, {"convention": "taha"}, "the convention is 'z-c', 'c-z' or 'cj-zj'"),
        (DIET, {"objective_row": "top"}, "the objective row is 'first' or 'last'"),
    ],
)
def test_what_cannot_be_done_is_refused(problem, options, reason):
    with pytest.raises(InputError, match=reason):
        len(tableaux(problem, **options))


@pytest.mark.parametrize(
    ("options", "reason"),
    [
        (
            {"layout": "general", "start": "big-m"},
            "needs the layout 'tableau', 'revised' or 'slack'",
        ),
        ({"layout": "slack", "convention": "c-z"}, "are for the layouts 'tableau' and 'revised'"),
    ],
)
def test_an_option_of_tableaux_is_not_ignored_elsewhere(options, reason):
    with pytest.raises(InputError, match=reason):
        steps(DIET, **options)


@pytest.mark.parametrize(
    "options", [{"start": "big-m"}, {"convention": "c-z"}, {"objective_row": "last"}]
)
def test_an_option_of_tableaux_chooses_their_layout(options):
    assert str(steps(MIXED, **options)) == str(tableaux(MIXED, **options))
    assert steps(MIXED).layout == "general"
