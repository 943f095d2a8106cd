"""Running many problems through a solver, and keeping the failures in shrunken form."""

from __future__ import annotations

import os
import warnings
from collections.abc import Iterable, Iterator
from concurrent.futures import Executor
from functools import partial
from typing import NamedTuple

from exactlp.errors import InputError, InputWarning, printable
from exactlp.formats.files import Path, blaming, write_text
from exactlp.formats.write import write
from exactlp.model.numbers import Number, rational
from exactlp.model.problem import Problem
from exactlp.oracle.audit import DEFAULT_TOLERANCE, audit
from exactlp.oracle.claim import Claim
from exactlp.oracle.doubles import as_doubles
from exactlp.oracle.families import FAMILIES, generate
from exactlp.oracle.sandbox import attempt
from exactlp.oracle.shrink import shrink
from exactlp.oracle.solvers import Solver, find_solver
from exactlp.parallel import in_order
from exactlp.solver import proved

VERDICTS = ("exact", "within tolerance", "borderline", "no answer", "wrong", "crash", "hang")
# How many smaller problems to try for each kind of failure; a hang is slow to confirm.
_ATTEMPTS = {"wrong": 600, "crash": 600, "hang": 12}


class Case(NamedTuple):
    """A problem to try: from a family and a seed, or from a file, with no seed."""

    family: str
    seed: int | None
    problem: Problem


class Trial(NamedTuple):
    """How the solver did. For a failure, `problem` is the shrunken one that `report` is about."""

    family: str
    seed: int | None
    verdict: str
    report: str
    problem: Problem

    @property
    def failed(self) -> bool:
        return self.verdict in _ATTEMPTS

    def save(self, folder: Path) -> None:
        """Write the model, the proof for its doubles, and the report."""
        with blaming(os.fspath(folder)):
            os.makedirs(folder, exist_ok=True)
        doubles = as_doubles(self.problem)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", InputWarning)
            write(self.problem, os.path.join(folder, "model.lp"))
            if doubles != self.problem:
                write(doubles, os.path.join(folder, "doubles.lp"))
        proved(doubles).save(os.path.join(folder, "certificate.json"))
        origin = printable(self.family) + ("" if self.seed is None else f", seed {self.seed}")
        write_text(
            os.path.join(folder, "report.txt"),
            [f"{'shrunk from':16} {origin}\n{self.report}\n\n{self.problem}\n"],
        )


def generated(
    count: int, seed: int, families: Iterable[str], size: int | None = None
) -> Iterator[Case]:
    """Problems from each family in turn, with seeds that count up from `seed`."""
    names = list(families)
    for index in range(count):
        turn, family = divmod(index, len(names))
        yield Case(names[family], seed + turn, generate(names[family], seed + turn, size))


def hunt(
    solver: str | Solver,
    problems: int | Iterable[Problem] = 1100,
    *,
    families: Iterable[str] = FAMILIES,
    seed: int = 0,
    tolerance: Number = DEFAULT_TOLERANCE,
    timeout: float = 10,
    executor: Executor | None = None,
) -> Iterator[Trial]:
    """Try a solver on so many generated problems, or on the given ones. Yields every trial."""
    if isinstance(problems, int):
        cases = generated(problems, seed, families)
    else:
        cases = (Case(problem.name or "given", None, problem) for problem in problems)
    for _, outcome in trials(solver, cases, tolerance, timeout, executor):
        if isinstance(outcome, Exception):
            raise outcome
        yield outcome


def trials(
    solver: str | Solver,
    cases: Iterable[Case],
    tolerance: Number,
    timeout: float,
    executor: Executor | None,
) -> Iterator[tuple[Case, Trial | Exception]]:
    """Each case with its trial, or with the reason that it could not be tried."""
    find_solver(solver)
    if rational(tolerance) < 0 or not timeout > 0:
        raise InputError("the tolerance must not be negative, and the timeout must be positive")
    return in_order(partial(_try, solver, tolerance, timeout), cases, executor)


def _try(name: str | Solver, tolerance: Number, timeout: float, case: Case) -> Trial:
    solver = find_solver(name)

    def judge(problem: Problem) -> tuple[str, str, str]:
        """The verdict, what tells one failure from another, and the report."""
        answer = attempt(partial(solver, problem), timeout)
        if isinstance(answer, Claim):
            try:
                found = audit(problem, answer, tolerance=tolerance)
            except InputError as error:
                answer = "crash", f"a malformed claim: {error}"
            else:
                kind = f"{found.claimed} {found.status} {min(found.faults, default='')}"
                return found.verdict, kind, str(found)
        verdict, details = answer
        return (
            verdict,
            details.partition(":")[0],
            f"{'verdict':16} {verdict}\n{'because':16} {printable(details)}",
        )

    problem = as_doubles(case.problem, "decimal")
    verdict, kind, report = judge(problem)
    if verdict in _ATTEMPTS:

        def fails_alike(candidate: Problem) -> bool:
            nonlocal report
            *outcome, text = judge(candidate)
            if outcome == [verdict, kind]:
                report = text
            return outcome == [verdict, kind]

        problem = shrink(problem, fails_alike, _ATTEMPTS[verdict])
    return Trial(case.family, case.seed, verdict, report, problem)
