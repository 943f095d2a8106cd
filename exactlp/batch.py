"""Solving many models."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from concurrent.futures import Executor
from functools import partial
from typing import Any

from exactlp.arithmetic.numbers import Number
from exactlp.formats.files import Path
from exactlp.formats.read import read
from exactlp.model.problem import Problem
from exactlp.solving.result import Result
from exactlp.solving.solve import solve
from exactlp.support.parallel import in_order


def solve_all(
    models: Iterable[Problem | Path],
    method: str = "auto",
    *,
    time_limit: float | None = None,
    executor: Executor | None = None,
    tolerance: Number = None,
) -> Iterator[Result | Exception]:
    """The result for each problem or file, in order; for one that fails, its exception.

    The executor's workers read the files. The time limit is for each model.
    """
    work = partial(_solve_one, method=method, time_limit=time_limit, tolerance=tolerance)
    return (outcome for _, outcome in in_order(work, models, executor))


def _solve_one(model: Problem | Path, **options: Any) -> Result:
    return solve(model if isinstance(model, Problem) else read(model), **options)
