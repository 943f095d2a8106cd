"""exactlp explain"""

from __future__ import annotations

import json
from argparse import Namespace

from exactlp.analysis import Parametric, conflict, parametric
from exactlp.analysis.parameter import from_source
from exactlp.arithmetic.numerals import exact
from exactlp.cli import DONE, LIMIT
from exactlp.cli.explanation import Explanation
from exactlp.cli.options import limits, reading
from exactlp.cli.terminal import say
from exactlp.cli.what_if import changed, rates
from exactlp.errors import InputError
from exactlp.formats.basis import read_basis
from exactlp.formats.files import check_writable
from exactlp.formats.read import load
from exactlp.formats.reading import ParameterError
from exactlp.formats.write import write
from exactlp.solving.result import Result
from exactlp.solving.solve import solve_or_raise, with_caveat
from exactlp.status import Status
from exactlp.support.watch import OutOfTimeError, unlimited, watching


def run(options: Namespace) -> int:
    if options.output:
        check_writable(options.output, [options.model, options.basis, options.certificate])
    if options.certificate:
        check_writable(options.certificate, [options.model, options.basis])
    report = Explanation(options)
    status = DONE
    try:
        with watching(options.time_limit):
            _explain(options, report)
    except OutOfTimeError:
        report.fields.setdefault("status", Status.LIMIT)
        report.fields["complete"], status = False, LIMIT
        report.lines.append(f"The time limit of {options.time_limit:g} s has ended the run.")
    say(json.dumps(report.fields, default=exact) if options.json else "\n".join(report.lines))
    return status


def _explain(options: Namespace, report: Explanation) -> None:
    source = load(options.model, options.format, reading(options))
    try:
        problem = source.problem()
    except ParameterError:
        if options.set or options.vary or options.add_row or options.add_column:
            raise InputError(
                "a model with a parameter takes no changes", file=source.file
            ) from None
        _pieces(from_source(source), options, report)
        return
    new = changed(problem, options)
    if options.vary:
        _pieces(parametric(new, **rates(options.vary)), options, report)
        return
    start = read_basis(options.basis, problem, limits(options)) if options.basis else None
    result = solve_or_raise(problem, start=start)
    if new is problem:
        report.fields.update(report.headline(result))
    else:
        report.fields["before"] = report.headline(result, "Before the change: ")
        result = solve_or_raise(new, start=result)
        report.fields.update(report.headline(result, "After the change:  "))
    report.caveat(with_caveat(result))
    if new.integers and result.status != Status.UNBOUNDED:
        _integer(result, options, report)
    elif result.status == Status.INFEASIBLE:
        _conflict(result, options, report)
    else:
        _solution(result, options, report)


def _integer(result: Result, options: Namespace, report: Explanation) -> None:
    """An integer program has no ranges. Its relaxation tells what integrality costs."""
    report.point(result)
    relaxed = solve_or_raise(result.problem.replace(integers=()))
    report.fields["relaxation"] = report.headline(relaxed, "The LP relaxation is ")
    if relaxed.status == Status.INFEASIBLE:
        _conflict(relaxed, options, report)
        return
    if options.output:
        raise InputError("-o saves a conflict or a plot, but the LP relaxation is feasible")
    if options.certificate and result.certificate:
        result.certificate.save(options.certificate)
    if result.status == Status.INFEASIBLE:
        report.lines.append("So it is integrality that rules every point out.")
    report.lines.append(
        "Prices, ranges and minimal conflicts are for linear programs only; "
        "--relax explains the relaxation."
    )


def _solution(result: Result, options: Namespace, report: Explanation) -> None:
    if options.output:
        raise InputError(f"-o saves a conflict or a plot, but the model is {result.status}")
    if options.certificate and result.certificate:
        result.certificate.save(options.certificate)
    if result.status == Status.UNBOUNDED:
        report.ray(result)
        return
    report.ranges(result)
    if options.names is None:
        report.uniqueness(result)


def _conflict(result: Result, options: Namespace, report: Explanation) -> None:
    found = conflict(result)
    report.conflict(found)
    with unlimited():
        if options.output:
            write(found.problem, options.output)
        if options.certificate:
            found.certificate.save(options.certificate)
    if not found.minimal:
        raise OutOfTimeError


def _pieces(solution: Parametric, options: Namespace, report: Explanation) -> None:
    if options.certificate:
        raise InputError("with a parameter there are many certificates; Python's pieces have them")
    if options.names:
        raise InputError("--names is for ranges; with a parameter, --json has every variable")
    if options.output:
        solution.plot(options.output)
    report.pieces(solution)
