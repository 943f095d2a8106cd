"""SciPy's `linprog` and `milp`, with its types. The floats are the exact answer, correctly rounded.

A result's `exact` has the same fields in Fractions, and the certificate. SciPy itself vets the
arguments, in a call that has no time to solve anything, so the errors and warnings are its own.
"""

from __future__ import annotations

import warnings
from collections.abc import Callable, Mapping
from contextlib import suppress
from fractions import Fraction
from numbers import Real
from typing import Any

import numpy as np
from scipy import optimize, sparse

from exactlp.arithmetic.numbers import nearest_float
from exactlp.linprog_interface.arguments import scipy_problem
from exactlp.linprog_interface.call import SCIPY_METHODS, answer
from exactlp.linprog_interface.fields import Fields
from exactlp.model.build import from_matrices
from exactlp.plugins.answer import warn_of_caveat

__all__ = ["linprog", "milp"]

# Taken now, since a program may put ours in their place.
_SCIPYS_LINPROG, _SCIPYS_MILP = optimize.linprog, optimize.milp
_OF_A_SEARCH = "mip_node_count", "mip_dual_bound", "mip_gap"


def linprog(
    c: Any,
    A_ub: Any = None,
    b_ub: Any = None,
    A_eq: Any = None,
    b_eq: Any = None,
    bounds: Any = (0, None),
    method: str = "highs",
    callback: Any = None,
    options: Mapping[str, Any] | None = None,
    x0: Any = None,
    integrality: Any = None,
) -> Any:
    """As `scipy.optimize.linprog`. Of the options, `time_limit` and `tolerance` have an effect."""
    data = _array(c), _array(A_ub), _array(b_ub), _array(A_eq), _array(b_eq)
    vetted = "highs" if method.lower() in SCIPY_METHODS else method
    limits = _vet(
        _SCIPYS_LINPROG, options, *data, bounds, vetted, callback, x0=x0, integrality=integrality
    )
    problem = scipy_problem(*data, _without_nan(bounds), "decimal")
    return _rounded(answer(problem, integrality, "auto", limits))


def milp(
    c: Any,
    *,
    integrality: Any = None,
    bounds: Any = None,
    constraints: Any = None,
    options: Mapping[str, Any] | None = None,
) -> Any:
    """As `scipy.optimize.milp`, with no gap. The options are as for `linprog`."""
    limits = _vet(
        _SCIPYS_MILP, options, c, integrality=integrality, bounds=bounds, constraints=constraints
    )
    c = np.atleast_1d(c)
    if not isinstance(bounds, optimize.Bounds):
        bounds = optimize.Bounds(*((0, np.inf) if bounds is None else bounds))
    parts = _linear_constraints(constraints) or [optimize.LinearConstraint(np.empty((0, c.size)))]
    A = sparse.vstack([sparse.csr_array(part.A) for part in parts])
    a, b = _ends(np.concatenate([p.lb for p in parts]), np.concatenate([p.ub for p in parts]))
    lower, upper = _ends(np.broadcast_to(bounds.lb, c.shape), np.broadcast_to(bounds.ub, c.shape))
    problem = from_matrices("min", c, A, row_lower=a, row_upper=b, lower=lower, upper=upper)
    fields = answer(problem, integrality, "auto", limits)
    kept = "status", "message", "success", "x", "fun", *_OF_A_SEARCH, "certificate", "result"
    return _rounded(Fields({name: fields.get(name) for name in kept}))


def _vet(
    call: Callable[..., Any], options: Mapping[str, Any] | None, *data: Any, **more: Any
) -> dict[str, Any]:
    """Let SciPy raise or warn. Returns the options that have an effect here."""
    theirs = dict(options or {})
    tolerance, limit = theirs.pop("tolerance", None), theirs.get("time_limit")
    if limit is not None and not (isinstance(limit, Real) and float(limit) >= 0):
        warnings.warn(
            f"the time_limit {limit!r} is ignored", optimize.OptimizeWarning, stacklevel=3
        )
        limit = None
    quiet = {"disp": False} if theirs.get("disp") is True else {}
    call(*data, **more, options=theirs | quiet | {"time_limit": 0.0})
    return {"time_limit": limit, "tolerance": tolerance}


def _array(given: Any) -> Any:
    """Lists stay, so that long integers and Fractions do."""
    if given is None or isinstance(given, list | tuple) or sparse.issparse(given):
        return given
    return np.asarray(given)


def _without_nan(bounds: Any) -> Any:
    """To SciPy a NaN is no bound."""
    if bounds is None:
        return None
    table = np.array(bounds, dtype=object)
    table[table != table] = None
    return table.tolist()


def _ends(lower: Any, upper: Any) -> tuple[Any, Any]:
    """SciPy calls ∞ ≤ x infeasible, which crossed bounds say in finite terms."""
    is_void = (lower == np.inf) | (upper == -np.inf)
    return _without_nan(np.where(is_void, 1, lower)), _without_nan(np.where(is_void, 0, upper))


def _linear_constraints(given: Any) -> list[Any]:
    """SciPy takes one or several, each perhaps as its arguments."""
    if isinstance(given, optimize.LinearConstraint):
        return [given]
    if given and len(given) == 3:
        with suppress(TypeError, ValueError):
            return [optimize.LinearConstraint(*given)]
    return [
        one if isinstance(one, optimize.LinearConstraint) else optimize.LinearConstraint(*one)
        for one in given or ()
    ]


def _rounded(exact: Fields) -> Any:
    warn_of_caveat(exact.result)
    floats = {name: _floats(value) for name, value in exact.items()}
    del floats["certificate"], floats["result"]
    return optimize.OptimizeResult(floats, exact=exact)


def _floats(value: Any) -> Any:
    if isinstance(value, Fields):
        return optimize.OptimizeResult({name: _floats(part) for name, part in value.items()})
    if isinstance(value, list):
        return np.array([nearest_float(entry) for entry in value], dtype=float)
    return nearest_float(value) if isinstance(value, Fraction) else value
