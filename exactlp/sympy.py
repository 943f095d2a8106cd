"""SymPy's `lpmin`, `lpmax` and `linprog`, and problems and dictionaries as SymPy expressions.

>>> from sympy.abc import x, y
>>> lpmax(x + y, [3 * x + y <= 1, x + 2 * y <= 1])
(3/5, {x: 1/5, y: 2/5})
"""

from __future__ import annotations

import sys
from collections.abc import Collection, Iterable, Mapping
from typing import Any

import sympy
from sympy.solvers.simplex import InfeasibleLPError, UnboundedLPError
from sympy.solvers.solveset import linear_coeffs

from exactlp.arithmetic.extended import INF, NEG_INF, Extended, Infinity
from exactlp.arithmetic.numbers import ONE, ZERO, extended
from exactlp.errors import InputError
from exactlp.linprog_interface.arguments import scipy_problem
from exactlp.model.names import Namer
from exactlp.model.problem import Problem, Row, Sense, Variable
from exactlp.simplex.dictionary import Dictionary
from exactlp.solving.solve import solve
from exactlp.status import Status
from exactlp.support.gmp import mpq
from exactlp.textbook.by_hand import dictionary

__all__ = [
    "InfeasibleLPError",
    "UnboundedLPError",
    "from_dictionary",
    "from_problem",
    "linprog",
    "lpmax",
    "lpmin",
    "to_dictionary",
    "to_problem",
]


def lpmin(f: Any, constr: Iterable[Any]) -> tuple[Any, dict[Any, Any]]:
    """The minimum of f under linear constraints, and a point that attains it. Symbols are free."""
    return _optimise(*_problem(f, constr, "min"))


def lpmax(f: Any, constr: Iterable[Any]) -> tuple[Any, dict[Any, Any]]:
    """The maximum; see `lpmin`."""
    return _optimise(*_problem(f, constr, "max"))


def linprog(
    c: Any, A: Any = None, b: Any = None, A_eq: Any = None, b_eq: Any = None, bounds: Any = None
) -> tuple[Any, list[Any]]:
    """The minimum of cᵀx under Ax ≤ b, A_eq·x = b_eq and the bounds, by default x ≥ 0; and x."""
    c, A, b, A_eq, b_eq = (
        None if part is None else [list(map(_exact, row)) for row in sympy.Matrix(part).tolist()]
        for part in (c, A, b, A_eq, b_eq)
    )
    if isinstance(bounds, dict):
        pairs: list[Any] = [(0, None)] * sum(map(len, c))
        for index, pair in bounds.items():
            pairs[index] = pair
        bounds = pairs
    bounds = _exact_bounds(bounds)
    problem = scipy_problem(c, A, b, A_eq, b_eq, bounds, "decimal")
    optimum, point = _optimise(problem, range(len(problem.variables)))
    return optimum, list(point.values())


def _optimise(problem: Problem, keys: Iterable[Any]) -> tuple[Any, dict[Any, Any]]:
    result = solve(problem)
    if result.status == Status.UNBOUNDED:
        raise UnboundedLPError("the objective is unbounded")
    if result.values is None:
        raise InfeasibleLPError("no point satisfies the constraints")
    values = map(sympy.Rational, result.values.values())
    return sympy.Rational(result.objective), dict(zip(keys, values, strict=True))


def _exact(value: Any) -> Extended:
    if value.is_Float:
        return _decimal(value)
    if not (value.is_Rational or value in (sympy.oo, -sympy.oo)):
        raise TypeError(f"only rationals and floats are allowed, not {value}")
    return extended(value)


def _decimal(value: Any) -> Extended:
    """The decimal that a Float stands for. SymPy prints a Python float with too few digits."""
    is_python_float = value._prec == sys.float_info.mant_dig and value == sympy.Float(float(value))
    return extended(float(value) if is_python_float else str(value))


def _exact_bounds(bounds: Any) -> Any:
    """A pair or list of pairs, with SymPy's Floats converted."""
    if isinstance(bounds, list | tuple):
        return [_exact_bounds(part) for part in bounds]
    return _decimal(bounds) if isinstance(bounds, sympy.Float) else bounds


def _without_floats(expression: Any) -> Any:
    """The expression in rationals, so that no arithmetic on it rounds."""
    return expression.xreplace({a: number(_decimal(a)) for a in expression.atoms(sympy.Float)})


def number(value: Extended) -> Any:
    """One of our numbers as SymPy's."""
    if isinstance(value, Infinity):
        return sympy.oo * value.value
    return sympy.Rational(int(value.numerator), int(value.denominator))


def to_problem(f: Any, constr: Iterable[Any], sense: Sense = "min") -> Problem:
    """The problem of `lpmin` or `lpmax`. A relation between a symbol and a number is a bound."""
    return _problem(f, constr, sense)[0]


def _problem(f: Any, constr: Iterable[Any], sense: Sense) -> tuple[Problem, list[Any]]:
    f = sympy.sympify(f, strict=True)
    relations = [
        part for c in constr for part in sympy.And.make_args(sympy.sympify(c, strict=True))
    ]
    symbols = list(sympy.ordered(f.free_symbols.union(*(r.free_symbols for r in relations))))
    namer = Namer()
    names = {symbol: namer.fresh(str(symbol)) for symbol in symbols}
    bounds: dict[str, tuple[Extended, Extended]] = dict.fromkeys(names.values(), (NEG_INF, INF))
    rows: list[Row] = []
    for relation in relations:
        if relation is sympy.true:
            continue
        lower, terms, upper = _relation(relation, names)
        if terms and list(terms.values()) == [1]:
            (name,) = terms
            bounds[name] = max(bounds[name][0], lower), min(bounds[name][1], upper)
        else:
            rows.append(Row(f"w{len(rows) + 1}", lower, upper, terms))
    costs, constant = _linear(f, names)
    variables = [Variable(name, costs.get(name, ZERO), *pair) for name, pair in bounds.items()]
    return Problem(sense, variables, rows, constant), symbols  # type: ignore[arg-type]


def _relation(relation: Any, names: Mapping[Any, str]) -> tuple[Extended, dict[str, mpq], Extended]:
    if relation is sympy.false:
        return ONE, {}, INF
    if not isinstance(relation, sympy.Le | sympy.Ge | sympy.Eq):
        raise TypeError(f"only <=, >= and Eq are allowed, not {relation}")
    if not relation.lhs.free_symbols:
        relation = relation.reversed
    terms, constant = _linear(_without_floats(relation.lhs) - _without_floats(relation.rhs), names)
    lower = NEG_INF if isinstance(relation, sympy.Le) else -constant
    return lower, terms, INF if isinstance(relation, sympy.Ge) else -constant


def _linear(expression: Any, names: Mapping[Any, str]) -> tuple[dict[str, Any], Extended]:
    expression = sympy.expand(_without_floats(expression))
    present = list(sympy.ordered(expression.free_symbols))
    *coefficients, constant = linear_coeffs(expression, *present) if present else [expression]
    return {names[s]: _exact(a) for s, a in zip(present, coefficients, strict=True)}, _exact(
        constant
    )


def _expression(terms: Mapping[str, mpq], constant: mpq = ZERO) -> Any:
    return sympy.Add(
        number(constant), *(number(a) * sympy.Symbol(name) for name, a in terms.items())
    )


def from_problem(problem: Problem) -> tuple[Any, list[Any]]:
    """The objective and the constraints, for `lpmin` or `lpmax` as the problem's sense says."""
    problem.require_continuous("SymPy's notation")
    limits = [(row.lower, _expression(row.terms), row.upper) for row in problem.rows]
    limits += [(v.lower, sympy.Symbol(v.name), v.upper) for v in problem.variables]
    constraints = []
    for lower, body, upper in limits:
        sides = [(sympy.Eq, upper)] if lower == upper else [(sympy.Ge, lower), (sympy.Le, upper)]
        constraints += [
            kind(body, number(end)) for kind, end in sides if not isinstance(end, Infinity)
        ]
    return _expression(problem.costs, problem.constant), constraints


def from_dictionary(source: Dictionary) -> dict[Any, Any]:
    """The right-hand side for the symbol of the objective and of each basic variable."""
    rows = {name: source[name] for name in (source.objective.name, *source.basic)}
    return {sympy.Symbol(name): _expression(row.terms, row.constant) for name, row in rows.items()}


def to_dictionary(
    problem: Problem, rows: Mapping[Any, Any], at_upper: Collection[str] = ()
) -> Dictionary:
    """The problem's dictionary with these rows, which must be right. See `from_dictionary`."""
    objective = dictionary(problem).objective.name
    found = dictionary(problem, [str(s) for s in rows if str(s) != objective], at_upper)
    true = from_dictionary(found)
    for symbol, row in rows.items():
        right = true[sympy.Symbol(str(symbol))]
        if sympy.expand(_without_floats(sympy.sympify(row, strict=True)) - right) != 0:
            raise InputError(f"for this basis, {symbol} is {right}")
    return found
