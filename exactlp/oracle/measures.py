"""The exact errors in claimed numbers, each with the most that can be excused."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from exactlp.arithmetic.extended import INF, NEG_INF, Extended, Infinity
from exactlp.arithmetic.numbers import ONE, ZERO, floor_to, rational
from exactlp.arithmetic.numerals import rounded
from exactlp.certificate.certificate import Certificate
from exactlp.errors import quote
from exactlp.linalg.vector import Vector
from exactlp.model.basis import Basis
from exactlp.model.problem import Problem, Row, Variable
from exactlp.simplex.system import System
from exactlp.solving.repair import dictionary_near
from exactlp.solving.rounding import size
from exactlp.support.gmp import mpq

Values = Mapping[str, mpq]
_NEARLY_WHOLE = mpq(1, 1000)


class Error(NamedTuple):
    """Something is off by `amount`, among numbers of this `size`. Up to `allowed` is excused."""

    kind: str
    name: str = ""
    amount: mpq = ONE
    size: mpq = ONE
    allowed: mpq = ZERO
    cause: str = ""

    @property
    def is_fault(self) -> bool:
        return self.amount > self.allowed


class Sum(NamedTuple):
    """A value, its largest term (or 1), and how far printing its numbers may have moved it."""

    value: mpq
    size: mpq
    blur: mpq


class Ruler(NamedTuple):
    """What is excused: a tolerance, and in a printed number x a blur of relative·|x| + absolute."""

    tolerance: mpq
    relative: mpq = ZERO
    absolute: mpq = ZERO

    def sum(self, coefficients: Values, claimed: Values, constant: mpq = ZERO) -> Sum:
        terms = [a * claimed[name] for name, a in coefficients.items()]
        blur = self.relative * sum(map(abs, terms), ZERO)
        if self.absolute:
            blur += self.absolute * sum(map(abs, coefficients.values()), ZERO)
        return Sum(sum(terms, constant), size(constant, *terms), blur)

    def number(self, claimed: mpq) -> Sum:
        return Sum(claimed, size(claimed), self.relative * abs(claimed) + self.absolute)

    def allowance(self, found: Sum) -> mpq:
        return self.tolerance * found.size + found.blur

    def error(self, kind: str, name: str, amount: Extended, found: Sum) -> Error:
        return Error(kind, name, rational(amount), found.size, self.allowance(found))


class Optimum(NamedTuple):
    """What a claim of optimality is compared with."""

    value: mpq
    """cᵀx, without the constant, lest a large one hide an error."""
    point: Vector
    leeway: mpq = ZERO
    """How far the optima of other models lie from it, if those have as good a right."""
    cost_move: mpq = ZERO
    """The share by which the costs had to move for there to be an optimum."""
    rival: Vector | None = None
    """The claim's own point, if that has proved optimal within the tolerance."""

    @staticmethod
    def of(proof: Certificate) -> Optimum | None:
        if proof.objective is None:
            return None
        return Optimum(proof.objective - proof.problem.constant, proof.point)

    def seen_from(self, problem: Problem, x: Values) -> Optimum:
        """Moved costs make a ray level, and leave a point far along it optimal at another value."""
        if not self.cost_move:
            return self
        reach = sum((size(v.cost) * abs(x[v.name]) for v in problem.variables), ZERO)
        return self._replace(leeway=self.leeway + 2 * self.cost_move * reach)


def terms_of(item: Variable | Row) -> Values:
    return item.terms if isinstance(item, Row) else {item.name: ONE}


def items_of(problem: Problem) -> list[Variable | Row]:
    return [*problem.variables, *problem.rows]


def _multipliers(problem: Problem, y: Values, costs: Values, ruler: Ruler) -> Iterator[Sum]:
    """Each reduced cost c − Aᵀy, and then each y: in the order of `items_of`."""
    for name, column in problem.columns().items():
        yield ruler.sum({row: -a for row, a in column.items()}, y, costs.get(name, ZERO))
    for row in problem.rows:
        yield ruler.number(y[row.name])


def limit_error(kind: str, item: Variable | Row, found: Sum, ruler: Ruler) -> Iterator[Error]:
    excess = max(item.lower - found.value, found.value - item.upper)
    if excess > 0:
        yield ruler.error(kind, item.name, excess, found)


def point_errors(problem: Problem, x: Values, ruler: Ruler) -> Iterator[Error]:
    for variable in problem.variables:
        yield from limit_error("bound", variable, ruler.number(x[variable.name]), ruler)
    for row in problem.rows:
        yield from limit_error("row", row, ruler.sum(row.terms, x), ruler)


def integer_errors(problem: Problem, x: Values, ruler: Ruler) -> Iterator[Error]:
    """The distances from integers, and the rows that hold only because of those.

    In x ≤ My, a y of 1e-6 passes for 0 and still lets x be M times that.
    """
    whole = {name: floor_to(x[name] + mpq(1, 2), ONE) for name in problem.integers}
    off = {name: abs(x[name] - value) for name, value in whole.items() if x[name] != value}
    for name, distance in off.items():
        yield ruler.error("integer", name, distance, ruler.number(x[name])._replace(size=ONE))
    nearly = [name for name in off if off[name] <= _NEARLY_WHOLE]
    rounded_point = {**x, **{name: whole[name] for name in nearly}}
    for row in problem.rows if nearly else ():
        causes = [name for name in nearly if name in row.terms]
        if causes and not _is_violated(row, x, ruler):
            cause = max(causes, key=lambda name: abs(row.terms[name]) * off[name])
            for error in limit_error("leak", row, ruler.sum(row.terms, rounded_point), ruler):
                yield error._replace(cause=f"{quote(cause)} is {rounded(off[cause], 3)} away")


def _is_violated(row: Row, x: Values, ruler: Ruler) -> bool:
    return any(error.is_fault for error in limit_error("row", row, ruler.sum(row.terms, x), ruler))


def objective_error(problem: Problem, claimed: mpq, best: Optimum, ruler: Ruler) -> Iterator[Error]:
    target = best.value + problem.constant
    return _miss("objective", ruler.number(claimed), target, best.leeway, ruler)


def shortfall(problem: Problem, x: Values, best: Optimum, ruler: Ruler) -> Iterator[Error]:
    """The error in a point's objective."""
    return _miss("point", ruler.sum(problem.costs, x), best.value, best.leeway, ruler)


def inconsistency(problem: Problem, claimed: mpq, x: Values, ruler: Ruler) -> Iterator[Error]:
    """The difference between a stated objective and the point's."""
    return _difference(
        "objective", "", claimed, ruler.sum(problem.costs, x, problem.constant), ruler
    )


def _miss(kind: str, found: Sum, target: mpq, leeway: mpq, ruler: Ruler) -> Iterator[Error]:
    if found.value != target:
        scaled = Sum(found.value, size(target), found.blur + leeway)
        yield ruler.error(kind, "", abs(found.value - target), scaled)


class _Gap(NamedTuple):
    """From a point to one of an item's limits."""

    length: Extended
    share: mpq
    """The length relative to the item's largest term, up to 1."""


def _gap(item: Variable | Row, point: Vector, upward: bool) -> _Gap:
    # An exact optimum has long numbers, so it is summed over its one denominator.
    unit = mpq(point.denominator)
    terms = [a * point.numerators.get(name, 0) for name, a in terms_of(item).items()]
    value = sum(terms, ZERO)
    gap = max(ZERO, item.upper * unit - value if upward else value - item.lower * unit)
    return _Gap(gap / unit, rational(min(ONE, gap / size(unit, *terms))))


def blame(item: Variable | Row, upward: bool, scale: mpq, best: Optimum) -> mpq:
    """How much a multiplier for this limit counts, from 0 where an optimum reaches it, to 1.

    Duals that are only nearly optimal may belong to another point than ours: the claim's own, or,
    if it has none, any whose objective is nearly as good. `scale` is the multiplier's.
    """
    gap, share = _gap(item, best.point, upward)
    if best.rival is not None:
        return min(share, _gap(item, best.rival, upward).share)
    return rational(min(share, gap * scale / size(best.value)))


def multiplier_error(
    sign: int, item: Variable | Row, found: Sum, best: Optimum, ruler: Ruler
) -> Iterator[Error]:
    """All optimal duals are complementary to all optimal points, so ours can judge any duals."""
    upward, amount = sign * found.value > 0, abs(found.value)
    if not amount or _gap(item, best.point, upward).length == 0:
        return
    if share := blame(item, upward, found.size, best):
        yield ruler.error("dual", item.name, amount, found._replace(size=found.size / share))
    else:
        yield Error("dual", item.name, amount, found.size, allowed=amount)


def dual_errors(problem: Problem, y: Values, best: Optimum, ruler: Ruler) -> Iterator[Error]:
    multipliers = _multipliers(problem, y, problem.costs, ruler)
    for item, found in zip(items_of(problem), multipliers, strict=True):
        yield from multiplier_error(problem.sign, item, found, best, ruler)


def activity_errors(
    problem: Problem, activities: Values, x: Values, ruler: Ruler
) -> Iterator[Error]:
    """The differences from Ax."""
    for row in problem.rows:
        computed = ruler.sum(row.terms, x)
        yield from _difference("activity", row.name, activities[row.name], computed, ruler)


def reduced_cost_errors(
    problem: Problem, reduced_costs: Values, y: Values, ruler: Ruler
) -> Iterator[Error]:
    """The differences from c − Aᵀy."""
    multipliers = _multipliers(problem, y, problem.costs, ruler)
    for v, computed in zip(problem.variables, multipliers, strict=False):
        yield from _difference("reduced cost", v.name, reduced_costs[v.name], computed, ruler)


def _difference(kind: str, name: str, claimed: mpq, computed: Sum, ruler: Ruler) -> Iterator[Error]:
    if claimed != computed.value:
        stated = ruler.number(claimed)
        both = Sum(claimed, max(stated.size, computed.size), stated.blur + computed.blur)
        yield ruler.error(kind, name, abs(claimed - computed.value), both)


def _unit(vector: Values, ruler: Ruler) -> tuple[Values, Ruler]:
    """A ray scaled to length 1, and the ruler for its numbers."""
    length = max(map(abs, vector.values()), default=ZERO) or ONE
    unit = {name: value / length for name, value in vector.items()}
    return unit, ruler._replace(absolute=ruler.absolute / length)


def ray_errors(problem: Problem, ray: Values, ruler: Ruler) -> Iterator[Error]:
    """The errors of a direction in which the objective is to improve without end."""
    ray, ruler = _unit(ray, ruler)
    for item in items_of(problem):
        rate = ruler.sum(terms_of(item), ray)
        ahead = item.upper if rate.value > 0 else item.lower
        if rate.value and ahead not in (INF, NEG_INF):
            yield ruler.error("ray", item.name, abs(rate.value), rate)
    if problem.sign * ruler.sum(problem.costs, ray).value <= 0:
        yield Error("useless ray")


def farkas_errors(problem: Problem, y: Values, ruler: Ruler) -> Iterator[Error]:
    """The errors of the rows' multipliers as a proof of infeasibility: ξ(y, 0) < 0."""
    y, ruler = _unit(y, ruler)
    total = ZERO
    for item, found in zip(items_of(problem), _multipliers(problem, y, {}, ruler), strict=True):
        end = item.upper if found.value > 0 else item.lower
        if not isinstance(end, Infinity):
            total += found.value * end
        elif found.value:
            yield ruler.error("ray", item.name, abs(found.value), found)
    if total >= 0:
        yield Error("useless ray")


def basis_errors(problem: Problem, basis: Basis, best: Optimum, tolerance: mpq) -> Iterator[Error]:
    """The errors of the basis's own exact point and duals. An optimal basis has none."""
    system = System(problem)
    tags = system.tags(basis)
    dictionary = dictionary_near(system, system.places(tags))
    if dictionary.tags.keys() != tags.keys():
        yield Error("singular basis")
        return
    if dictionary.is_optimal:  # Measuring would find nothing, and is slow on long numbers.
        return
    x = dictionary.point.listed(system.variables)
    y = {row: dictionary.objective_row.at(slack) for slack, row in system.row_names.items()}
    ruler = Ruler(tolerance)
    best = best.seen_from(problem, x)._replace(rival=dictionary.point)
    errors = [*point_errors(problem, x, ruler), *dual_errors(problem, y, best, ruler)]
    for error in (*errors, *shortfall(problem, x, best, ruler)):
        yield error._replace(kind="basis")
