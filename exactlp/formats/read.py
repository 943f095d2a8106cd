"""Reading a model in any format."""

from __future__ import annotations

import re

from exactlp.errors import InputError, quote
from exactlp.formats.files import Path, blaming, extension, label, read_text, tidy
from exactlp.formats.reading import DEFAULT_INFINITY, Options, Reading
from exactlp.limits import DEFAULT_LIMITS, Limits
from exactlp.model.numbers import Number, extended
from exactlp.model.problem import Problem

FORMATS = {".mps": "mps", ".lp": "lp", ".txt": "textbook"}

_MPS = re.compile(r"^(?:ROWS|COLUMNS|ENDATA)[^\S\n]*$", re.IGNORECASE | re.MULTILINE)
_LP = re.compile(r"^[^\S\n]*(?:end[^\S\n]*$|\\)", re.IGNORECASE | re.MULTILINE)


def read(
    path: Path,
    format: str | None = None,
    *,
    relax: bool = False,
    infinity: Number = DEFAULT_INFINITY,
    limits: Limits = DEFAULT_LIMITS,
) -> Problem:
    """Read a model file, or standard input for "-", exactly: 0.1 is 1/10.

    The format follows the extension, else the content. `relax` accepts integer variables as
    continuous ones. In MPS and LP files, bounds of magnitude `infinity` or more are infinite.
    """
    text = read_text(path, limits)
    options = Options(relax, extended(infinity), limits)
    return _parse(text, format or FORMATS.get(extension(path)), options, label(path))


def parse(
    text: str,
    format: str | None = None,
    *,
    relax: bool = False,
    infinity: Number = DEFAULT_INFINITY,
    limits: Limits = DEFAULT_LIMITS,
) -> Problem:
    """Read a model from a string; see `read`."""
    return _parse(tidy(text), format, Options(relax, extended(infinity), limits), None)


def _parse(text: str, format: str | None, options: Options, file: str | None) -> Problem:
    if options.infinity <= 0:
        raise InputError("the threshold for infinity must be positive")
    with blaming(file):
        if not text or text.isspace():
            raise InputError("there is no model here: the text is empty")
        problem, reading = _run_reader(text, format or _detect(text), options)
    reading.issue_warnings(file)
    return problem


def _detect(text: str) -> str:
    """MPS has its sections. CPLEX LP ends with End, which textbook notation does not need."""
    if _MPS.search(text):
        return "mps"
    return "lp" if _LP.search(text) else "textbook"


def _run_reader(text: str, format: str, options: Options) -> tuple[Problem, Reading]:
    if format == "mps":
        from exactlp.formats.mps_reader import read_mps

        return read_mps(text, options)
    if format == "lp":
        from exactlp.formats.lp_reader import read_lp

        return read_lp(text, options)
    if format == "textbook":
        from exactlp.formats.textbook_reader import read_textbook

        return read_textbook(text, options)
    raise InputError(f"no format is called {quote(format)}; try {', '.join(FORMATS.values())}")
