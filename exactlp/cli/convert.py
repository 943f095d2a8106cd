"""exactlp convert"""

from __future__ import annotations

import sys
from argparse import Namespace
from collections.abc import Iterable
from io import TextIOWrapper

from exactlp.cli import DONE
from exactlp.cli.options import read_model
from exactlp.cli.terminal import complain, say_notation
from exactlp.display.style import Style
from exactlp.errors import InputError, quote
from exactlp.formats.basis import basis_lines
from exactlp.formats.files import check_writable, extension, write_text
from exactlp.formats.read import FORMATS
from exactlp.formats.write import model_text
from exactlp.forms.duals import compact_dual, dual, piecewise_dual
from exactlp.forms.slack import SlackForm, slack_form
from exactlp.forms.standard import Form, standard_form
from exactlp.forms.text import matrix_text, slack_text, substitutions
from exactlp.model.basis import Basis
from exactlp.model.problem import Problem
from exactlp.solving.solve import solve
from exactlp.status import Status

_FORMS = ("standard", "canonical", "slack", "matrix", "dual", "compact-dual", "piecewise-dual")
_FOR_READING = ("matrix", "piecewise-dual")


def run(options: Namespace) -> int:
    _check_forms(options.to)
    if options.output:
        check_writable(options.output, [options.model])
    problem, form, last = read_model(options.model, options), None, ""
    for last in options.to:
        problem, form = _convert(problem, last)
        if form and options.show_steps:
            _show_steps(form)
    kind = options.output_format or _output_format(options.output)
    if kind == "textbook":
        _put_notation(_text(problem, form, last), last, options.output)
    elif last in _FOR_READING:
        raise InputError(f"the form {last} is not a model, so it is written as text only")
    elif kind == "basis":
        _put_file(_last_basis(problem), options.output)
    else:
        _put_file(model_text(problem, kind, options.output), options.output)
    return DONE


def _check_forms(names: list[str]) -> None:
    for index, name in enumerate(names, 1):
        if name not in _FORMS:
            remedy = "-o or --output-format" if name in FORMATS.values() else ", ".join(_FORMS)
            raise InputError(f"no form is called {quote(name)}; try {remedy}")
        if name in _FOR_READING and index < len(names):
            raise InputError(f"the form {name} is not a model, so it must come last")


def _show_steps(form: Form) -> None:
    """The problem after the last step is left out, as it is the output."""
    *earlier, (last_step, _) = form.stages
    for number, (what, stage) in enumerate(earlier, 1):
        say_notation(f"Step {number}. {what}\n{stage}\n")
    say_notation(f"Step {len(form.stages)}. {last_step}")


def _last_basis(problem: Problem) -> Iterable[str]:
    problem.require_continuous("a basis")
    result = solve(problem)
    if result.status != Status.OPTIMAL:
        complain("warning", f"the model is {result.status}; this is the last basis of the search")
    return basis_lines(result.basis or Basis({}, {}), problem)


def _put_notation(text: str, form_name: str, path: str | None) -> None:
    if path:
        write_text(path, [text, "\n"])
    else:
        say_notation(text, own_symbols=["ξ"] if form_name == "piecewise-dual" else [])


def _put_file(pieces: Iterable[str], path: str | None) -> None:
    if path:
        write_text(path, pieces)
        return
    # A file format has no way to spell a letter out, so the bytes are those of a file.
    if isinstance(sys.stdout, TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    sys.stdout.writelines(pieces)


def _output_format(path: str | None) -> str:
    kinds = FORMATS | {".bas": "basis"}
    if path is not None and extension(path) not in kinds:
        raise InputError(
            f"use --output-format, or one of the extensions {', '.join(kinds)}", file=path
        )
    return "textbook" if path is None else kinds[extension(path)]


def _convert(problem: Problem, name: str) -> tuple[Problem, Form | None]:
    if name == "dual":
        return dual(problem), None
    if name == "compact-dual":
        return compact_dual(problem), None
    if name == "piecewise-dual":  # It is no problem, but a way to print this one.
        return problem, None
    form = slack_form(problem) if name in ("slack", "matrix") else standard_form(problem)
    return form.problem, form


def _text(problem: Problem, form: Form | None, name: str) -> str:
    if name == "piecewise-dual":
        return str(piecewise_dual(problem))
    if form is None:
        return str(problem)
    if isinstance(form, SlackForm):
        text = matrix_text(form) if name == "matrix" else slack_text(form)
    else:
        text = str(problem)
    return "\n# ".join([text, *substitutions(form, Style())])
