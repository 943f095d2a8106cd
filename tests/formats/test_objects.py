import highspy
import pulp
import pytest

from exactlp import InputError, from_highs, from_pulp, read, write
from tests.support import slides

pytestmark = pytest.mark.filterwarnings(
    "ignore::exactlp.InputWarning", "ignore::DeprecationWarning"
)


def test_a_pulp_problem(tmp_path):
    model = pulp.LpProblem("m", pulp.LpMaximize)
    x, y = pulp.LpVariable("x", -2), pulp.LpVariable("y", 0, 6, "Integer")
    model += 0.1 * x - y
    for constraint in y - x >= 1, 2 * x + 1 <= y, x + y == 3:
        model += constraint
    model.writeLP(str(tmp_path / "m.lp"))
    assert from_pulp(model, relax=True) == read(tmp_path / "m.lp", relax=True)
    with pytest.raises(InputError, match="'y' is an integer"):
        from_pulp(model)


def test_a_highs_model_in_either_orientation(tmp_path):
    write(slides(), tmp_path / "m.mps")
    highs = highspy.Highs()
    highs.setOptionValue("output_flag", False)
    highs.readModel(str(tmp_path / "m.mps"))
    assert from_highs(highs) == slides()
    highs.ensureRowwise()
    assert from_highs(highs.getLp()) == slides()
    highs.changeColIntegrality(0, highspy.HighsVarType.kInteger)
    with pytest.raises(InputError, match="'x1' is an integer"):
        from_highs(highs)
