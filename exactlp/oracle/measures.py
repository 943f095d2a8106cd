"""The exact errors in a claimed point, set of duals, ray or basis."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from gmpy2 import mpq

from exactlp.model.basis import Basis
from exactlp.model.extended import INF, NEG_INF, Extended, Infinity
from exactlp.model.numbers import ONE, ZERO, rational
from exactlp.model.problem import Problem
from exactlp.simplex.factored import FactoredDictionary
from exactlp.simplex.system import System

Values = Mapping[str, mpq]


class Error(NamedTuple):
    """Something is off by `amount`. The tolerance is relative to `scale`, which is at least 1.

    `printed` is the sum of the magnitudes of the claim's numbers in it, whose last digits blur it.
    """

    kind: str
    name: str
    amount: mpq
    scale: mpq
    printed: mpq = ZERO


def _size(*numbers: Extended) -> mpq:
    return max([ONE, *(abs(n) for n in numbers if not isinstance(n, Infinity))])


def _activities(
    problem: Problem, x: Values
) -> Iterator[tuple[str, str, Extended, Extended, list[mpq]]]:
    """Each variable and row: kind, name, bounds, and the terms of its value."""
    for v in problem.variables:
        yield "bound", v.name, v.lower, v.upper, [x[v.name]]
    for r in problem.rows:
        yield "row", r.name, r.lower, r.upper, [a * x[name] for name, a in r.terms.items()]


def _weights(problem: Problem, y: Values, costs: Values) -> Iterator[list[mpq]]:
    """The terms of each reduced cost c − Aᵀy, and then each y: in the order of `_activities`."""
    for name, column in problem.columns().items():
        yield [costs.get(name, ZERO), *(-a * y[row] for row, a in column.items())]
    yield from ([y[row.name]] for row in problem.rows)


def _error(kind: str, name: str, amount: Extended, terms: list[mpq], scale: mpq = ONE) -> Error:
    return Error(kind, name, rational(amount), _size(*terms) * scale, sum(map(abs, terms), ZERO))


def point_errors(problem: Problem, x: Values) -> Iterator[Error]:
    for kind, name, lower, upper, terms in _activities(problem, x):
        value = sum(terms, ZERO)
        if (excess := max(lower - value, value - upper)) > 0:
            yield _error(kind, name, excess, terms)


def objective_error(kind: str, terms: list[mpq], optimum: mpq) -> Iterator[Error]:
    if miss := abs(sum(terms, ZERO) - optimum):
        yield Error(kind, "", miss, _size(optimum), sum(map(abs, terms), ZERO))


def dual_errors(problem: Problem, y: Values, optimal_point: Values) -> Iterator[Error]:
    """All optimal duals are complementary to all optimal points, so ours can judge any duals.

    A multiplier for a bound that the point nearly reaches counts in proportion to the gap.
    """
    pairs = zip(
        _activities(problem, optimal_point), _weights(problem, y, problem.costs), strict=True
    )
    for (_, name, lower, upper, parts), terms in pairs:
        weight, value = sum(terms, ZERO), sum(parts, ZERO)
        gap = upper - value if weight * problem.sign > 0 else value - lower
        if weight and gap:
            nearness = rational(min(ONE, gap / _size(*parts)))
            yield _error("dual", name, abs(weight), terms, 1 / nearness)


def ray_errors(problem: Problem, ray: Values) -> Iterator[Error]:
    length = max(map(abs, ray.values()), default=ZERO) or ONE
    unit = {name: value / length for name, value in ray.items()}
    for _, name, lower, upper, terms in _activities(problem, unit):
        rate = sum(terms, ZERO)
        if (rate > 0 and upper is not INF) or (rate < 0 and lower is not NEG_INF):
            yield _error("ray", name, abs(rate), terms)
    if sum((a * unit[name] for name, a in problem.costs.items()), ZERO) * problem.sign <= 0:
        yield Error("useless ray", "", ONE, ZERO)


def farkas_errors(problem: Problem, multipliers: Values) -> list[Error]:
    """The errors of a proof of infeasibility, with the sign that suits it better."""
    length = max(map(abs, multipliers.values()), default=ZERO) or ONE
    items = [item for part in problem.parts for item in part]

    def errors(sign: int) -> Iterator[Error]:
        y, total = {name: sign * a / length for name, a in multipliers.items()}, ZERO
        for item, terms in zip(items, _weights(problem, y, {}), strict=True):
            weight = sum(terms, ZERO)
            if not isinstance(end := item.upper if weight > 0 else item.lower, Infinity):
                total += weight * end
            elif weight:
                yield _error("ray", item.name, abs(weight), terms)
        if total >= 0:
            yield Error("useless ray", "", ONE, ZERO)

    def badness(found: list[Error]) -> Extended:
        return max((e.amount / e.scale if e.scale else INF for e in found), default=ZERO)

    return min(list(errors(1)), list(errors(-1)), key=badness)


def basis_errors(problem: Problem, basis: Basis, optimal_point: Values) -> Iterator[Error]:
    """The errors of the basis's own exact point and duals. An optimal basis has none."""
    from exactlp.guide.highs import factor

    system = System(problem)
    tags = system.tags(basis)
    dictionary = FactoredDictionary.nearest(system, tags, factor)
    if dictionary.tags.keys() != tags.keys():
        yield Error("singular basis", "", ONE, ZERO)
    elif not dictionary.is_optimal:
        x = {name: dictionary.point.at(name) for name in system.variables}
        y = {row: dictionary.objective_row.at(slack) for slack, row in system.row_names.items()}
        found = [*point_errors(problem, x), *dual_errors(problem, y, optimal_point)]
        # Right duals may still point away from the bound that a variable is said to be at.
        wrong = [
            Error("", v, abs(dictionary.objective_row.at(v)), ONE) for v in dictionary.improving
        ]
        for error in found or wrong:
            yield error._replace(kind="basis", printed=ZERO)
