import highspy
import pulp
import pytest

from exactlp import INF, InputError, InputWarning, from_highs, from_pulp, read, solve, write
from tests.formats.libraries import pulp_variable
from tests.support import slides

pytestmark = pytest.mark.filterwarnings(
    "ignore::exactlp.InputWarning", "ignore::DeprecationWarning"
)


def test_a_pulp_problem(tmp_path):
    model = pulp.LpProblem("m", pulp.LpMaximize)
    x, y = pulp_variable(model, "x", -2), pulp_variable(model, "y", 0, 6, "Integer")
    model += 0.1 * x - y
    for constraint in y - x >= 1, 2 * x + 1 <= y, x + y == 3:
        model += constraint
    model.writeLP(str(tmp_path / "m.lp"))
    assert from_pulp(model, relax=True) == read(tmp_path / "m.lp", relax=True)
    assert from_pulp(model) == read(tmp_path / "m.lp")
    assert from_pulp(model).integers == {"y"}


def test_pulps_huge_bounds_are_infinite():
    model = pulp.LpProblem("m", pulp.LpMaximize)
    x = pulp_variable(model, "x", -1e30, 1e30)
    model += x + 7
    model += x <= 1e100, "loose"
    model += x + 1 >= -1e25
    for floats in "decimal", "binary":
        problem = from_pulp(model, floats=floats)
        assert (problem.variables, problem.constant) == ((("x", 1, -INF, INF),), 7)
        assert problem.rows[0] == ("loose", -INF, INF, {"x": 1})
        assert problem.rows[1].lower > -INF


def test_pulps_other_huge_bounds_are_not_dropped_in_silence():
    model = pulp.LpProblem("m", pulp.LpMaximize)
    model += pulp_variable(model, "x", -2.5e35, 1e40)
    with pytest.warns(InputWarning, match=r"1e\+40 is read as infinite"):
        assert from_pulp(model).variables[0][2:] == (-25 * 10**34, INF)


def test_a_highs_lp_with_huge_bounds():
    lp = highspy.HighsLp()
    lp.num_col_, lp.col_cost_, lp.col_lower_, lp.col_upper_ = 1, [1], [-1e30], [1e20]
    assert from_highs(lp).variables[0][2:] == (-INF, INF)


def with_objectives(weights, blend):
    highs = highspy.Highs()
    highs.setOptionValue("output_flag", False)
    highs.setOptionValue("blend_multi_objectives", blend)
    highs.addVariable(1, 4, obj=9)
    highs.addVariable(2, 3)
    highs.changeObjectiveSense(highspy.ObjSense.kMaximize)
    for k, weight in enumerate(weights):
        objective = highspy.HighsLinearObjective()
        objective.weight, objective.offset, objective.priority = weight, 5, k
        objective.coefficients = [1, k - 0.5]
        highs.addLinearObjective(objective)
    return highs


@pytest.mark.skipif(
    not hasattr(highspy.Highs, "getLinearObjective"), reason="this highspy hides its objectives"
)
def test_highs_linear_objectives():
    cases = ([2], True, 9), ([2, -3], True, -16.5), ([2], False, 4.5), ([-2], False, 8)
    for weights, blend, optimum in cases:
        highs = with_objectives(weights, blend)
        assert solve(from_highs(highs)).objective == optimum
        highs.run()
        assert highs.getObjectiveValue() == optimum
    with pytest.raises(InputError, match="in order of priority"):
        from_highs(with_objectives([2, -3], blend=False))


def test_a_highs_model_in_either_orientation(tmp_path):
    write(slides(), tmp_path / "m.mps")
    highs = highspy.Highs()
    highs.setOptionValue("output_flag", False)
    highs.readModel(str(tmp_path / "m.mps"))
    assert from_highs(highs) == slides()
    assert from_highs(highs.getModel()) == slides()
    highs.ensureRowwise()
    assert from_highs(highs.getLp()) == slides()
    highs.changeColIntegrality(0, highspy.HighsVarType.kInteger)
    assert from_highs(highs) == slides().replace(integers=["x1"])
    assert from_highs(highs, relax=True) == slides()
