"""exactlp hunt"""

from __future__ import annotations

import json
import os
from argparse import Namespace
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from exactlp.cli import BAD_INPUT, DONE, WRONG
from exactlp.cli.options import read_model
from exactlp.cli.terminal import complain, say, table
from exactlp.errors import InputError, locate, printable
from exactlp.formats.files import blaming
from exactlp.oracle.families import FAMILIES, INTEGER_FAMILIES
from exactlp.oracle.hunt import FINDING_FILES, Case, Trial, generated, trials
from exactlp.oracle.verdict import Verdict
from exactlp.support.parallel import workers
from exactlp.support.watch import checkpoint

# After so many generated problems without one usable answer, more would only repeat the news.
_PATIENCE = 50


@dataclass
class _Record:
    """What has happened so far."""

    tally: dict[str, Counter[str]] = field(default_factory=lambda: defaultdict(Counter))
    findings: list[tuple[Trial, str]] = field(default_factory=list)
    """Each saved trial, with its folder."""
    skipped: list[str] = field(default_factory=list)
    unusable: str | None = None
    """As long as there has been no usable answer, the first reason."""
    tried: int = 0
    complete: bool = False

    def count(self, trial: Trial) -> None:
        self.tally["files" if trial.seed is None else trial.family][trial.verdict] += 1
        if trial.answered:
            self.unusable = None
        elif not self.tried:
            self.unusable = trial.reason
        self.tried += 1

    @property
    def exit_status(self) -> int:
        if self.unusable is not None or any(trial.failed for trial, _ in self.findings):
            return WRONG
        return BAD_INPUT if self.skipped else DONE


def run(options: Namespace) -> int:
    if os.path.exists(options.output) and not os.path.isdir(options.output):
        raise InputError("findings go into a folder, and this is a file", file=options.output)
    record = _Record()
    try:
        _hunt(options, record)
    finally:
        if record.tried or record.complete:
            say(_json(record) if options.json else _summary(record, options.output))
    return record.exit_status


def _hunt(options: Namespace, record: _Record) -> None:
    paths = _paths(options.files) if options.files else []
    if paths:
        cases = _files(paths, options, record.skipped)
    else:
        families = options.family or (INTEGER_FAMILIES if options.integers else FAMILIES)
        cases = generated(options.count, options.seed, families, options.size)
    inputs = _identities(paths)
    with workers(options.jobs, options.scheduler) as executor:
        for case, trial in trials(
            options.solver, cases, options.tolerance, options.timeout, executor, options.borderline
        ):
            if isinstance(trial, Exception):
                complain("error", locate(str(trial) or repr(trial), case.family, None))
                record.skipped.append(case.family)
                continue
            if trial.failed or (options.borderline and trial.verdict == Verdict.BORDERLINE):
                folder = _folder(trial, options.output, inputs, record)
                trial.save(folder)
                record.findings.append((trial, folder))
            record.count(trial)
            checkpoint(f"{record.tried:,} tried, {len(record.findings):,} findings")
            is_hopeless = record.unusable is not None and len(record.findings) >= _PATIENCE
            if is_hopeless and not paths and record.tried < options.count:
                return
    record.complete = True


def _paths(folder: str) -> list[str]:
    with blaming(folder):
        paths = sorted(entry.path for entry in os.scandir(folder) if entry.is_file())
    if not paths:
        raise InputError("there are no files here", file=folder)
    return paths


def _files(paths: list[str], options: Namespace, skipped: list[str]) -> Iterator[Case]:
    for path in paths:
        name = os.path.basename(path)
        try:
            yield Case(name, None, read_model(path, options))
        except InputError as error:
            complain("error", str(error))
            skipped.append(name)


def _identities(paths: Iterable[str]) -> set[tuple[int, int]]:
    """What tells these files apart, whatever links lead to them."""
    found = [os.stat(path) for path in paths if os.path.exists(path)]
    return {(status.st_dev, status.st_ino) for status in found}


def _folder(trial: Trial, output: str, inputs: set[tuple[int, int]], record: _Record) -> str:
    """Named after the trial, and numbered if that would cost an input or a finding of this hunt."""

    def is_taken(folder: str) -> bool:
        if not os.path.isdir(folder):
            return os.path.lexists(folder)
        if any(folder == used for _, used in record.findings):
            return True
        return not inputs.isdisjoint(_identities(os.path.join(folder, f) for f in FINDING_FILES))

    name = trial.family if trial.seed is None else f"{trial.family}-{trial.seed}"
    folder, number = os.path.join(output, name), 1
    while is_taken(folder):
        number += 1
        folder = os.path.join(output, f"{name}.{number}")
    return folder


def _json(record: _Record) -> str:
    findings = [
        {
            "family": trial.family,
            "seed": trial.seed,
            "verdict": trial.verdict,
            "folder": folder,
            "reason": trial.reason,
        }
        for trial, folder in record.findings
    ]
    return json.dumps(
        {
            "families": record.tally,
            "findings": findings,
            "complete": record.complete,
            "skipped": record.skipped,
            "unusable": record.unusable,
        }
    )


def _summary(record: _Record, output: str) -> str:
    rows = [*record.tally.items(), ("all", sum(record.tally.values(), Counter()))]
    cells = [
        ["family", *Verdict],
        *([name, *(str(counts[v]) for v in Verdict)] for name, counts in rows),
    ]
    lines = [table(cells, indent="")]
    if record.findings:
        count = len(record.findings)
        lines.append(f"Findings: {count}, shrunk and saved in {printable(output)}. Among them:")
        wrong_first = sorted(record.findings, key=lambda pair: pair[0].verdict != Verdict.WRONG)
        lines += [printable(f"  {folder}: {trial.reason}") for trial, folder in wrong_first[:5]]
    if record.skipped:
        lines.append(f"Not tried, because of the errors above: {len(record.skipped)}.")
    if record.unusable is not None:
        lines.append(f"The solver gave no usable answer: {record.unusable}.")
    if not record.complete:
        lines.append(f"Incomplete: the hunt was cut short after {record.tried:,} tried.")
    return "\n".join(lines)
