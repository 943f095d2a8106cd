from fractions import Fraction

import pytest

from exactlp import RoundingWarning
from exactlp.formats.objects import named_constraints

pulp = pytest.importorskip("pulp")
from exactlp.plugins.pulp import Solver  # noqa: E402

pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning")
shipped = pytest.importorskip(
    "pulp.tests.solver_common" if hasattr(pulp, "LpSolveStats") else "pulp.tests.test_pulp"
)


@pytest.fixture(autouse=True)
def _in_a_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


class TestAsPulpTestsItsSolvers(shipped.BaseSolverTest.PuLPTest):
    solveInst = Solver
    if hasattr(shipped, "PulpTestConfig"):  # PuLP 4 runs these only for a solver that asks.
        pulp_test_overrides = dict.fromkeys(
            ["test_dual_variables_reduced_costs", "test_sequential_solve"],
            shipped.PulpTestConfig(skip=False),
        )


def variable(model, *arguments):
    make = getattr(model, "add_variable", pulp.LpVariable)
    return make(*arguments)


def status_of(outcome):
    return int(getattr(outcome, "status", outcome))


def test_a_maximum_with_a_constant_has_duals_in_its_own_sense():
    model, solver = pulp.LpProblem("m", pulp.LpMaximize), Solver()
    x, y = variable(model, "x", 0), variable(model, "y", 0)
    model += 2 * x - y + 1
    model += 3 * x + y <= 1, "tight"
    model += x + y >= -1, "loose"
    assert status_of(model.solve(solver)) == 1
    rows = dict(named_constraints(model))
    assert (solver.result.objective, x.value(), y.dj) == (Fraction(5, 3), 1 / 3, -5 / 3)
    assert (rows["tight"].pi, rows["tight"].slack, rows["loose"].slack) == (2 / 3, 0, -4 / 3)
    model += x >= 1
    assert (status_of(model.solve(solver)), x.value()) == (-1, None)


def test_rounded_data_warn_and_a_tolerance_solves_them():
    model = pulp.LpProblem("m")
    x = variable(model, "x", 0, 0.3)
    model += x
    model += x >= 0.1 + 0.2
    with pytest.warns(RoundingWarning, match="4e-17"):
        assert status_of(model.solve(Solver())) == -1
    assert status_of(model.solve(Solver(tolerance=1e-9))) == 1


def test_a_time_limit_gives_no_optimum():
    model, solver = pulp.LpProblem("m"), Solver(timeLimit=0)
    model += variable(model, "x", 0, 3, "Integer")
    assert status_of(model.solve(solver)) != 1
    assert solver.result.status == "limit"


def test_a_model_without_an_objective_has_a_value():
    model = pulp.LpProblem("m")
    model += pulp.lpSum([]) + 3
    model += variable(model, "x", 0, 3) >= 1
    model.solve(Solver())
    assert model.objective.value() == 3


def test_a_misspelt_time_limit_is_not_ignored():
    with pytest.raises(TypeError, match="timeLimit"):
        Solver(time_limit=1)
