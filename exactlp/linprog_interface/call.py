"""`scipy.optimize.linprog`'s call, answered exactly."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from exactlp.arithmetic.numbers import Floats
from exactlp.linprog_interface.arguments import scipy_problem, with_integrality
from exactlp.linprog_interface.fields import Fields, fields_of
from exactlp.model.problem import Problem
from exactlp.solving.prepared import may_guess
from exactlp.solving.solve import solve

SCIPY_METHODS = ("highs", "highs-ds", "highs-ipm", "simplex", "revised simplex", "interior-point")
_FEW_NONZEROS = 20


def linprog(
    c: Any,
    A_ub: Any = None,
    b_ub: Any = None,
    A_eq: Any = None,
    b_eq: Any = None,
    bounds: Any = (0, None),
    method: str = "auto",
    callback: None = None,
    options: Mapping[str, Any] | None = None,
    x0: Any = None,  # noqa: ARG001
    integrality: Any = None,
    *,
    floats: Floats = "decimal",
) -> Fields:
    """Minimise cᵀx subject to A_ub·x ≤ b_ub, A_eq·x = b_eq and the bounds.

    The result has SciPy's fields, with lists of Fractions for arrays, and `certificate` and
    `result`. SciPy's methods all mean "auto". Of the options only `time_limit` and `tolerance` have
    an effect, and `x0` has none.
    """
    if callback is not None:
        raise NotImplementedError("there are no callbacks; exactlp.steps yields every step")
    problem = scipy_problem(c, A_ub, b_ub, A_eq, b_eq, bounds, floats)
    return answer(problem, integrality, method, options or {})


def answer(problem: Problem, integrality: Any, method: str, options: Mapping[str, Any]) -> Fields:
    """SciPy's fields for a problem that is continuous but for SciPy's `integrality`."""
    if method == "auto" or method.lower() in SCIPY_METHODS:
        # This call is made many times in a program, so the import of HiGHS soon pays for itself.
        method = "guided" if problem.nonzeros > _FEW_NONZEROS and may_guess("auto") else "auto"
    whole = problem if integrality is None else with_integrality(problem, integrality)
    limit, tolerance = options.get("time_limit"), options.get("tolerance")
    return fields_of(problem, solve(whole, method, time_limit=limit, tolerance=tolerance))
