"""exactlp hunt"""

from __future__ import annotations

import json
import os
from argparse import Namespace
from collections import Counter, defaultdict
from collections.abc import Iterator

from exactlp.cli import BAD_INPUT, DONE, WRONG
from exactlp.cli.arguments import read_model
from exactlp.cli.terminal import complain, say, table
from exactlp.errors import InputError, locate, printable
from exactlp.formats.files import blaming
from exactlp.oracle.families import FAMILIES
from exactlp.oracle.hunt import VERDICTS, Case, generated, trials
from exactlp.parallel import workers
from exactlp.watch import checkpoint


def run(options: Namespace) -> int:
    tally: dict[str, Counter[str]] = defaultdict(Counter)
    findings: list[dict[str, object]] = []
    skipped: list[str] = []
    cases = generated(options.count, options.seed, options.family or FAMILIES, options.size)
    if options.files:
        cases = _files(options, skipped)
    if os.path.exists(options.output) and not os.path.isdir(options.output):
        raise InputError("findings go into a folder, and this is a file", file=options.output)
    try:
        with workers(options.jobs, options.scheduler) as executor:
            outcomes = trials(options.solver, cases, options.tolerance, options.timeout, executor)
            for count, (case, trial) in enumerate(outcomes, 1):
                if isinstance(trial, Exception):
                    complain("error", locate(str(trial) or repr(trial), case.family, None))
                    skipped.append(case.family)
                    continue
                tally["files" if options.files else case.family][trial.verdict] += 1
                if trial.failed:
                    name = case.family if case.seed is None else f"{case.family}-{case.seed}"
                    trial.save(folder := os.path.join(options.output, name))
                    findings.append(
                        {
                            "family": case.family,
                            "seed": case.seed,
                            "verdict": trial.verdict,
                            "folder": folder,
                            "reason": trial.report.split("\n")[1].split(maxsplit=1)[1],
                        }
                    )
                checkpoint(f"{count:,} tried, {len(findings):,} findings")
    finally:
        if tally:
            say(
                json.dumps({"families": tally, "findings": findings})
                if options.json
                else _summary(tally, findings, options.output)
            )
    return WRONG if findings else BAD_INPUT if skipped else DONE


def _files(options: Namespace, skipped: list[str]) -> Iterator[Case]:
    with blaming(options.files):
        names = sorted(entry.name for entry in os.scandir(options.files) if entry.is_file())
    if not names:
        raise InputError("there are no files here", file=options.files)
    for name in names:
        try:
            yield Case(name, None, read_model(os.path.join(options.files, name), options))
        except InputError as error:
            complain("error", str(error))
            skipped.append(name)


def _summary(tally: dict[str, Counter[str]], findings: list[dict[str, object]], folder: str) -> str:
    rows = [*tally.items(), ("all", sum(tally.values(), Counter()))]
    cells = [
        ["family", *VERDICTS],
        *([name, *(str(counts[v]) for v in VERDICTS)] for name, counts in rows),
    ]
    lines = [table(cells, indent="")]
    if findings:
        lines.append(
            f"Findings: {len(findings)}, shrunk and saved in {printable(folder)}. The first:"
        )
        lines += [printable(f"  {f['folder']}: {f['reason']}") for f in findings[:5]]
    return "\n".join(lines)
