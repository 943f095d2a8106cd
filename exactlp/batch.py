"""Solving many models."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from concurrent.futures import Executor
from functools import partial

from exactlp.formats.files import Path
from exactlp.formats.read import read
from exactlp.model.problem import Problem
from exactlp.parallel import in_order
from exactlp.result import Result
from exactlp.solver import solve


def solve_all(
    models: Iterable[Problem | Path],
    method: str = "auto",
    *,
    time_limit: float | None = None,
    executor: Executor | None = None,
) -> Iterator[Result | Exception]:
    """The result for each problem or file, in order; for one that fails, its exception.

    The executor's workers read the files. The time limit is for each model.
    """
    work = partial(_solve_one, method=method, time_limit=time_limit)
    return (outcome for _, outcome in in_order(work, models, executor))


def _solve_one(model: Problem | Path, method: str, time_limit: float | None) -> Result:
    return solve(
        model if isinstance(model, Problem) else read(model), method, time_limit=time_limit
    )
