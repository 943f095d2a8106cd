"""Problems that ask something about another one."""

from __future__ import annotations

from exactlp.arithmetic.extended import INF, NEG_INF, Extended
from exactlp.arithmetic.numbers import ZERO
from exactlp.model.box import Box
from exactlp.model.problem import Problem
from exactlp.support.gmp import mpq


def recession(problem: Problem, reach: mpq) -> Problem:
    """The best direction that moves toward no finite bound, and no variable by over `reach`."""
    bounds, sides = _cone(problem.bounds, reach), _cone(problem.sides, INF)
    return problem.replace(bounds=bounds, sides=sides, constant=0)


def _cone(box: Box, reach: Extended) -> Box:
    lower = tuple(-reach if end is NEG_INF else ZERO for end in box.lower)
    upper = tuple(reach if end is INF else ZERO for end in box.upper)
    return Box(box.kind, box.names, lower, upper)
