"""Reading a model in any format."""

from __future__ import annotations

import re
from collections.abc import Callable
from importlib import import_module
from typing import NamedTuple

from exactlp.arithmetic.extended import INF
from exactlp.arithmetic.numbers import Number
from exactlp.errors import InputError, quote
from exactlp.formats.files import Path, blaming, extension, label, read_text, tidy
from exactlp.formats.infinity import threshold
from exactlp.formats.reading import Options, Reading
from exactlp.model.problem import Problem
from exactlp.support.limits import DEFAULT_LIMITS, Limits

FORMATS = {".mps": "mps", ".lp": "lp", ".txt": "textbook"}
_READ_AS = FORMATS | {".tex": "textbook", ".md": "textbook"}

_BY_LINE = re.IGNORECASE | re.MULTILINE
_MPS = re.compile(r"^(?:ROWS|COLUMNS|ENDATA)[^\S\n]*$", _BY_LINE)
# End, a comment, or an objective with a label on the line after its sense.
_LP = re.compile(
    r"^[^\S\n]*(?:end[^\S\n]*$|\\|m(?:ax|in)\w*[^\S\n]*\n[^\S\n]*\w+:)",
    _BY_LINE,
)
_LP_SOLVE = re.compile(r"\A\s*/\*|^m(?:ax|in)\w*:[^;\n]*;[^\S\n]*$", _BY_LINE)
_END = re.compile(r"^[^\S\n]*end[^\S\n]*$", _BY_LINE)
# A declaration, which LINDO puts after its END.
_LINDO = re.compile(
    r"^[ \t]*(?:gin|inte?|integer|free|slb|sub)[ \t]+\w+[-0-9. \t]*(?:$|!)", _BY_LINE
)
_LP_COMMENT = re.compile(r"^[^\S\n]*\\[ *].*", _BY_LINE)
# Mathematical signs, LaTeX, a list of signs, `max z =`, and the marks of LINDO and LINGO.
_PASTED = re.compile(
    r"[≤≥⩽⩾≦≧]|\\(?:[(\[]|(?:begin|[lg]eq?|[lg]eqslant|text|max|min)\b)|\$\$|\w, ?\w+ ?>= ?0\W*$"
    r"|^[ \t]*(?:!|\w+\)|model:|(?:\[\w+\] *)?m(?:ax|in)\w*(?:\s+\w+)? *[=)])",
    _BY_LINE,
)
_SECOND_LOOK_UP_TO = 100_000


def read(
    path: Path,
    format: str | None = None,
    *,
    relax: bool = False,
    nonnegative: bool = False,
    infinity: Number = None,
    limits: Limits = DEFAULT_LIMITS,
) -> Problem:
    """Read a model file, or standard input for "-", exactly: 0.1 is 1/10.

    The format follows the extension, else the content. `relax` takes integer variables as
    continuous ones. In textbook notation, `nonnegative` gives the sign ≥ 0 to the variables that
    have none. In MPS and LP files, bounds of magnitude `infinity` or more are infinite; by default,
    only those that look like a marker for infinity, such as 1e30.
    """
    options = Options(relax, threshold(infinity), limits, nonnegative=nonnegative)
    return load(path, format, options).problem()


def parse(
    text: str,
    format: str | None = None,
    *,
    relax: bool = False,
    nonnegative: bool = False,
    infinity: Number = None,
    limits: Limits = DEFAULT_LIMITS,
) -> Problem:
    """Read a model from a string; see `read`."""
    if not isinstance(text, str):
        raise TypeError("parse takes a str; read takes a file in any encoding")
    options = Options(relax, threshold(infinity), limits, nonnegative=nonnegative)
    return Source(tidy(text), format, options, None).problem()


class Source(NamedTuple):
    """A model's text and how to read it, which may happen in another process."""

    text: str
    format: str | None
    options: Options
    file: str | None

    def problem(self) -> Problem:
        problem, reading = self.interpret()
        reading.issue_warnings(self.file)
        return problem

    def interpret(self) -> tuple[Problem, Reading]:
        text, options = self.text, self.options
        if options.infinity is not None and options.infinity <= 0:
            raise InputError("the threshold for infinity must be positive")
        with blaming(self.file):
            if not text or text.isspace():
                raise InputError("there is no model here: the text is empty")
            kind = self.format or _detect(text)
            try:
                return _run_reader(text, kind, options)
            except InputError as error:
                if self.format is None and kind == "lp" and _looks_pasted(text):
                    return _run_reader(text, "textbook", options)
                error.cause += _other_format(text, kind, options)
                raise


def load(path: Path, format: str | None, options: Options) -> Source:
    text = read_text(path, options.limits)
    return Source(text, format or _READ_AS.get(extension(path)), options, label(path))


def _detect(text: str) -> str:
    if _MPS.search(text):
        return "mps"
    if _LP_SOLVE.search(text):
        return "lp"
    tail = text[-_SECOND_LOOK_UP_TO:]
    is_lindo = (end := _END.search(tail)) and _LINDO.search(tail, end.end())
    return "lp" if _LP.search(text) and not is_lindo else "textbook"


def _looks_pasted(text: str) -> bool:
    """Asked only of a text that the LP reader has refused, so that no LP file changes hands."""
    return len(text) <= _SECOND_LOOK_UP_TO and bool(_PASTED.search(_LP_COMMENT.sub("", text)))


def _other_format(text: str, failed: str, options: Options) -> str:
    """A remedy, if the text is plainly not in the format that failed."""
    likely = "textbook" if failed == "lp" and not _MPS.search(text) else _detect(text)
    if likely == failed or len(text) > _SECOND_LOOK_UP_TO or _LP_SOLVE.search(text):
        return ""
    try:
        _, reading = _run_reader(text, likely, options)
    except InputError:
        return ""
    if "free" in reading.warnings:  # An LP file gives no signs, and would lose them.
        return ""
    return f" (if this is in the {likely} format, use --format {likely})"


def _run_reader(text: str, format: str, options: Options) -> tuple[Problem, Reading]:
    if format in ("mps", "lp") and options.restore and "exactlp" in text:
        return _read_own(text, format, options)
    return _reader(format)(text, options)


def _read_own(text: str, format: str, options: Options) -> tuple[Problem, Reading]:
    """Read a file whose comments may say how we rewrote the model for it."""
    from exactlp.formats.portable import restore
    from exactlp.formats.restore_comments import find_changes

    changes = find_changes(text)
    if any(change == ["finite"] for _, change in changes):
        options = options._replace(infinity=INF)
    problem, reading = _reader(format)(text, options)
    return restore(problem, changes, options.limits), reading


def check_format(format: str) -> None:
    if format not in FORMATS.values():
        raise InputError(f"no format is called {quote(format)}; try {', '.join(FORMATS.values())}")


def _reader(format: str) -> Callable[[str, Options], tuple[Problem, Reading]]:
    check_format(format)
    module = import_module(f"exactlp.formats.{format}")
    return getattr(module, f"read_{format}")  # type: ignore[no-any-return]
