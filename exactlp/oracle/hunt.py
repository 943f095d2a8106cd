"""Running many problems through a solver, and keeping the failures in shrunken form."""

from __future__ import annotations

import os
import warnings
from collections.abc import Iterable, Iterator
from concurrent.futures import Executor
from contextlib import suppress
from functools import partial
from typing import NamedTuple

from exactlp.arithmetic.numbers import Number, rational
from exactlp.errors import InputError, InputWarning, printable
from exactlp.formats.files import Path, blaming, write_text
from exactlp.formats.write import write
from exactlp.model.problem import Problem
from exactlp.oracle.audit import DEFAULT_TOLERANCE, audit
from exactlp.oracle.claim import Claim
from exactlp.oracle.doubles import as_doubles
from exactlp.oracle.families import DELICATE, FAMILIES, check_family, generate
from exactlp.oracle.report import labelled
from exactlp.oracle.sandbox import attempt
from exactlp.oracle.shrink import shrink
from exactlp.oracle.solvers import Solver, find_solver
from exactlp.oracle.verdict import Verdict
from exactlp.solving.solve import certificate_for
from exactlp.status import Status
from exactlp.support.parallel import in_order

FINDING_FILES = ("model.lp", "doubles.lp", "certificate.json", "report.txt")
_UNUSABLE = (Verdict.NO_ANSWER, Verdict.CRASH, Verdict.HANG)
# How many smaller problems to try. A hang is slow to confirm.
_ATTEMPTS = 600
_ATTEMPTS_FOR_A_HANG = 12


class Case(NamedTuple):
    """A problem to try: from a family and a seed, or from a file, with no seed."""

    family: str
    seed: int | None
    problem: Problem


class Trial(NamedTuple):
    """How the solver did. For a failure, `problem` is the shrunken one that `report` is about."""

    family: str
    seed: int | None
    verdict: Verdict
    report: str
    problem: Problem

    @property
    def failed(self) -> bool:
        """A wrong answer, a crash or a hang; or no answer, unless the family is delicate."""
        if self.verdict == Verdict.NO_ANSWER:
            return self.seed is None or self.family not in DELICATE
        return self.verdict in (Verdict.WRONG, Verdict.CRASH, Verdict.HANG)

    @property
    def answered(self) -> bool:
        """Whether there was an answer to judge, right or wrong."""
        return self.verdict not in _UNUSABLE

    @property
    def reason(self) -> str:
        """The worst fault, or "" if there is none."""
        for line in self.report.split("\n"):
            label, _, text = line.partition(" ")
            if label == "because":
                return text.strip()
        return ""

    def save(self, folder: Path) -> None:
        """Write the model, the proof for its doubles, and the report."""
        model, rounded, certificate, report = (os.path.join(folder, f) for f in FINDING_FILES)
        doubles = as_doubles(self.problem)
        with blaming(os.fspath(folder)):
            os.makedirs(folder, exist_ok=True)
            # The report comes last, and no part of an earlier finding may pass for one of this.
            for stale in report, rounded:
                with suppress(FileNotFoundError):
                    os.remove(stale)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", InputWarning)
            write(self.problem, model)
            if doubles != self.problem:
                write(doubles, rounded)
        certificate_for(doubles).save(certificate)
        origin = printable(self.family) + ("" if self.seed is None else f", seed {self.seed}")
        heading = labelled([("shrunk from", origin)])
        write_text(report, [f"{heading}\n{self.report}\n\n{self.problem}\n"])


def generated(
    count: int, seed: int, families: Iterable[str], size: int | None = None
) -> Iterator[Case]:
    """Problems from each family in turn, with seeds that count up from `seed`."""
    names = list(families)
    if not names:
        raise InputError("a hunt needs at least one family")
    for name in names:
        check_family(name)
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
    borderline: bool = False,
) -> Iterator[Trial]:
    """Try a solver on so many generated problems, or on the given ones. Yields every trial.

    Failures are shrunk, and so are borderline answers if `borderline` is set. A hunt in which
    the solver only ever gave up, with no trial to show for it as failed, ends in an error.
    """
    if isinstance(problems, int):
        cases = generated(problems, seed, families)
    else:
        cases = (Case(problem.name or "given", None, problem) for problem in problems)
    last, conclusive = None, False
    for _, outcome in trials(solver, cases, tolerance, timeout, executor, borderline):
        if isinstance(outcome, Exception):
            raise outcome
        last, conclusive = outcome, conclusive or outcome.answered or outcome.failed
        yield outcome
    if last is not None and not conclusive:
        raise InputError(f"the solver gave no usable answer: {last.reason}")


def trials(
    solver: str | Solver,
    cases: Iterable[Case],
    tolerance: Number,
    timeout: float,
    executor: Executor | None,
    borderline: bool = False,
) -> Iterator[tuple[Case, Trial | Exception]]:
    """Each case with its trial, or with the reason that it could not be tried."""
    find_solver(solver)
    if rational(tolerance) < 0 or not timeout > 0:
        raise InputError("the tolerance must not be negative, and the timeout must be positive")
    return in_order(partial(_try, solver, tolerance, timeout, borderline), cases, executor)


class _Judgement(NamedTuple):
    verdict: Verdict
    symptom: str
    """What tells one failure from another, and so must survive shrinking."""
    report: str


def _try(
    solver: str | Solver, tolerance: Number, timeout: float, borderline: bool, case: Case
) -> Trial:
    judge = partial(_judge, find_solver(solver), tolerance, timeout)
    problem = as_doubles(case.problem, "decimal")
    first = judge(problem)
    trial = Trial(case.family, case.seed, first.verdict, first.report, problem)
    if not (trial.failed or (borderline and trial.verdict == Verdict.BORDERLINE)):
        return trial
    reports = [first.report]

    def fails_alike(candidate: Problem) -> bool:
        found = judge(candidate)
        alike = found.verdict == first.verdict and found.symptom == first.symptom
        if alike:
            reports.append(found.report)
        return alike

    attempts = _ATTEMPTS_FOR_A_HANG if trial.verdict == Verdict.HANG else _ATTEMPTS
    smallest = shrink(problem, fails_alike, attempts)
    return trial._replace(report=reports[-1], problem=smallest)


def _judge(solver: Solver, tolerance: Number, timeout: float, problem: Problem) -> _Judgement:
    answer = attempt(partial(solver, problem), timeout)
    if not isinstance(answer, Claim):
        return _unusable(*answer)
    try:
        found = audit(problem, answer, tolerance=tolerance)
    except (InputError, TypeError) as error:
        return _unusable(Verdict.CRASH, f"a malformed claim: {error}")
    is_bare = answer.objective is None and answer.values is None and answer.basis is None
    if found.claimed == Status.OPTIMAL and is_bare and found.verdict != Verdict.WRONG:
        return _unusable(
            Verdict.NO_ANSWER, "it says optimal, but gives no objective, point or basis"
        )
    worst = next(iter(found.faults), "")
    return _Judgement(found.verdict, f"{found.claimed} {found.status} {worst}", str(found))


def _unusable(verdict: Verdict, details: str) -> _Judgement:
    report = labelled([("verdict", verdict), ("because", printable(details))])
    return _Judgement(verdict, details.partition(":")[0], report)
