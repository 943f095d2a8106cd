"""A problem in the checker's terms, and back. Only the containers change."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from exactlp import checker
from exactlp.arithmetic.extended import INF, NEG_INF, Extended, Infinity
from exactlp.linalg.indices import owners, packed
from exactlp.linalg.matrix import Matrix
from exactlp.linalg.vector import Dense, Vector
from exactlp.model.box import Box
from exactlp.model.problem import Problem
from exactlp.support.gmp import mpq, mpz
from exactlp.support.prefixes import converted
from exactlp.support.watch import checkpoint

_SHORT = 2**500  # Below this, Python's own integers are quicker than GMP's.


def to_model(problem: Problem, like: tuple[Problem, checker.Model] | None = None) -> checker.Model:
    """`like` is a related problem with its model, which lends the very parts that are shared."""
    A, bounds, sides = problem.A, problem.bounds, problem.sides
    if like is not None and like[0].A is A:
        matrix = like[1].A
    else:
        matrix = checker.Matrix(A.width, A.starts, A.columns, A.codes, A.numbers, checkpoint)
    variables = _to_bounds(bounds, like and (like[0].bounds, like[1].variables))
    rows = _to_bounds(sides, like and (like[0].sides, like[1].rows))
    c = checker.Vector.of(problem.c)
    integers = frozenset(map(bounds.position, problem.integers))
    return checker.Model(problem.sense, problem.constant, c, matrix, variables, rows, integers)


def _to_bounds(box: Box, like: tuple[Box, checker.Bounds] | None) -> checker.Bounds:
    if like is not None and like[0] is box:
        return like[1]
    lower = converted(box.lower, _to_ends, like and (like[0].lower, like[1].lower))
    upper = converted(box.upper, _to_ends, like and (like[0].upper, like[1].upper))
    return checker.Bounds(box.kind, box.names, lower, upper)


def _to_ends(ends: Sequence[Extended]) -> list[Any]:
    """Python's own integers compare soonest with each other."""
    return [None if isinstance(end, Infinity) else checker.plain(end) for end in ends]


def to_vector(vector: Vector, box: Box) -> checker.Vector:
    tops, bottom = vector
    if bottom >= _SHORT or not vector.is_integral:
        return checker.Vector(*vector.dense(box.names))
    short, positions = [0] * len(box), box.positions
    for name, top in tops.items():
        if name in positions:
            short[positions[name]] = int(top)
    return checker.Vector(short, int(bottom))


def from_model(model: checker.Model) -> Problem:
    A = model.A
    table: dict[mpq, int] = {}
    codes = packed([table.setdefault(top, len(table)) for top in A.tops])
    numbers = [mpq(top, A.bottom) for top in table]
    shape = len(A.starts) - 1, A.width
    return Problem.assemble(
        "max" if model.sense == "max" else "min",
        [mpq(top, model.c.bottom) for top in model.c.tops],
        Matrix.from_entries(shape, owners(A.starts), packed(A.columns), codes, numbers),
        bounds=_from_bounds(model.variables),
        sides=_from_bounds(model.rows),
        constant=model.constant,
        integers=[model.variables.names[j] for j in model.integers],
    )


def _from_bounds(bounds: checker.Bounds) -> Box:
    def ends(given: Sequence[mpq | None], missing: Infinity) -> tuple[Extended, ...]:
        return tuple(missing if end is None else end for end in given)

    return Box(
        bounds.kind, tuple(bounds.names), ends(bounds.lower, NEG_INF), ends(bounds.upper, INF)
    )


def from_vector(vector: checker.Vector, box: Box) -> Vector:
    return Dense(list(vector.tops), mpz(vector.bottom)).named(box.names)
