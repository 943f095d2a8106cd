"""exactlp convert"""

from __future__ import annotations

from argparse import Namespace

from exactlp.cli import DONE
from exactlp.cli.arguments import read_model
from exactlp.cli.terminal import say
from exactlp.errors import InputError, quote
from exactlp.formats.files import check_writable, write_text
from exactlp.model.problem import Problem
from exactlp.model.style import Style
from exactlp.textbook import compact_dual, dual, piecewise_dual, slack_form, standard_form
from exactlp.textbook.form_text import matrix_text, slack_text, substitutions
from exactlp.textbook.forms import Form, SlackForm

_FORMS = ("standard", "canonical", "slack", "matrix", "dual", "compact-dual", "piecewise-dual")
_FOR_READING = ("matrix", "piecewise-dual")


def run(options: Namespace) -> int:
    for index, name in enumerate(options.to, 1):
        if name not in _FORMS:
            raise InputError(f"no form is called {quote(name)}; try {', '.join(_FORMS)}")
        if name in _FOR_READING and index < len(options.to):
            raise InputError(f"the form {name} is not a model, so it must come last")
    if options.output:
        check_writable(options.output, [options.model])
    problem, form, last = read_model(options.model, options), None, ""
    for last in options.to:
        problem, form = _convert(problem, last)
        if form and options.show_steps:
            for number, (what, stage) in enumerate(form.stages[:-1], 1):
                say(f"Step {number}. {what}\n{stage}\n")
            say(f"Step {len(form.stages)}. {form.stages[-1][0]}")
    if options.output:
        write_text(options.output, [_text(problem, form, last), "\n"])
    else:
        say(_text(problem, form, last))
    return DONE


def _convert(problem: Problem, name: str) -> tuple[Problem, Form | None]:
    if name.endswith("dual"):
        return problem if name in _FOR_READING else (dual if name == "dual" else compact_dual)(
            problem
        ), None
    form = (slack_form if name in ("slack", "matrix") else standard_form)(problem)
    return form.problem, form


def _text(problem: Problem, form: Form | None, name: str) -> str:
    if form is None:
        return str(piecewise_dual(problem) if name == "piecewise-dual" else problem)
    text = (
        (matrix_text if name == "matrix" else slack_text)(form)
        if isinstance(form, SlackForm)
        else str(problem)
    )
    return "\n# ".join([text, *substitutions(form, Style())])
