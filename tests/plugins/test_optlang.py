"""optlang's own tests, and COBRApy at work."""

import json
import math
import pickle
import warnings
from fractions import Fraction

import pytest

from exactlp import RoundingWarning

cobra = pytest.importorskip("cobra")
from optlang.tests import abstract_test_cases as shipped  # noqa: E402

from exactlp.plugins import optlang as ours  # noqa: E402


@pytest.fixture(scope="module")
def core():
    return cobra.io.load_model("textbook")


@pytest.fixture(scope="module", autouse=True)
def _models_that_the_wheel_leaves_out(core, tmp_path_factory):
    """The core model of E. coli under its SBML names, and the example of GLPK's manual."""
    folder, patch = tmp_path_factory.mktemp("optlang"), pytest.MonkeyPatch()
    first = {"PGK": "R_PGK", "Biomass_Ecoli_core": "R_Biomass_Ecoli_core_w_GAM"}
    names = first | {r.id: f"R_{r.id}" for r in core.reactions if r.id not in first}
    flux = {
        key: ours.Variable(name, *core.reactions.get_by_id(key).bounds)
        for key, name in names.items()
    }
    rows = [
        ours.Constraint(
            sum(r.metabolites[m] * flux[r.id] for r in m.reactions),
            0,
            0,
            name=f"M_{m.id.replace('__', '_')}",
        )
        for m in core.metabolites
    ]
    growth = ours.Objective(flux["Biomass_Ecoli_core"])
    model = ours.Model(variables=flux.values(), constraints=rows, objective=growth)
    sample = ours.Model.from_lp(
        "max\n a + 2 b + 3 c + d\nst\n - a + b + c + 10 d <= 20\n a - 3 b + c <= 30\n"
        " b - 3.5 d = 0\nbounds\n a <= 40\n 2 <= d <= 3\ngeneral\n d\nend"
    )
    for name, one in ("TESTMODELPATH", model), ("TESTMILPMODELPATH", sample):
        (folder / name).write_text(json.dumps(one.to_json()))
        patch.setattr(shipped, name, str(folder / name))
    yield
    patch.undo()


def concrete(case):
    """Abstract tests have no body: they are for each interface's look at its own solver."""
    empty = dict.fromkeys(case.__abstractmethods__ - {"setUp"}) | {"test_magic": None}
    setup = (
        {"setUp": shipped.AbstractModelTestCase.setUp}
        if "setUp" in case.__abstractmethods__
        else {}
    )
    return type(case.__name__, (case,), {"interface": ours, **empty, **setup})


TestVariable = concrete(shipped.AbstractVariableTestCase)
TestConstraint = concrete(shipped.AbstractConstraintTestCase)
TestObjective = concrete(shipped.AbstractObjectiveTestCase)
TestModel = concrete(shipped.AbstractModelTestCase)
TestConfiguration = concrete(shipped.AbstractConfigurationTestCase)


def test_every_change_reaches_the_next_solve():
    x, y = ours.Variable("x", lb=0), ours.Variable("y", lb=0, ub=1)
    row = ours.Constraint(3 * x + y, ub=1, name="row")
    model = ours.Model(constraints=[row], objective=ours.Objective(x))

    def optimum():
        model.optimize()
        return model.result.objective

    assert optimum() == Fraction(1, 3)
    row.ub = 2
    assert optimum() == Fraction(2, 3)
    y.lb = 1
    assert optimum() == Fraction(1, 3)
    row += 4 * x
    assert optimum() == Fraction(1, 7)
    model.objective *= 2
    x.name, row.name = "u", "other"
    assert (optimum(), x.primal, row.dual) == (Fraction(2, 7), 1 / 7, 2 / 7)
    model.remove(y)
    assert optimum() == Fraction(4, 7)
    x.type = "integer"
    assert optimum() == 0


def test_the_settings_work_and_are_copied():
    x = ours.Variable("x", ub=0.3)
    model = ours.Model(constraints=[ours.Constraint(x, lb=0.1 + 0.2)])
    with pytest.warns(RoundingWarning):
        assert model.optimize() == "infeasible"
    assert math.isnan(x.primal)
    model.configuration.tolerance = 1e-9
    assert pickle.loads(pickle.dumps(model)).optimize() == "optimal"
    assert ours.Model.clone(model).optimize() == "optimal"
    model.configuration.timeout = 0
    assert model.optimize() == "time_limit"


def test_cobrapy_agrees_with_glpk(core):
    exact = core.copy()
    exact.solver = ours

    def findings(model):
        analysis = cobra.flux_analysis
        ranges = analysis.flux_variability_analysis(model, model.reactions[:20], processes=1)
        with model:
            model.reactions.PGI.knock_out()
            mutant = model.optimize().objective_value
        solution = model.optimize()
        least = analysis.pfba(model).objective_value
        foods = cobra.medium.minimal_medium(model, 0.5, minimize_components=True)
        return [
            *ranges.values.flat,
            len(foods),
            mutant,
            least,
            *solution.fluxes[:20],
            solution.objective_value,
        ]

    assert findings(exact) == pytest.approx(findings(core), abs=1e-6)


def test_loopless_variability_with_a_tolerance():
    model = cobra.io.load_model("textbook")
    model.solver = ours
    model.solver.configuration.tolerance = 1e-9
    analysis = cobra.flux_analysis.flux_variability_analysis
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", DeprecationWarning)  # Newer ones name the method.
        ranges = analysis(model, ["FRD7", "SUCDi"], loopless=True, processes=1)
    assert list(ranges.maximum) == pytest.approx([0, 5.06437566], abs=1e-6)
