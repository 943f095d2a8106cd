"""The page's requests, and their replies, in JSON. No state is kept from one to the next."""

from __future__ import annotations

import json
import warnings
from collections.abc import Callable
from itertools import islice
from typing import Any

from exactlp.display.markup import Html
from exactlp.display.notation import typeset
from exactlp.errors import InputError, InputWarning
from exactlp.formats.read import parse
from exactlp.model.problem import Problem
from exactlp.site.answers import answer_html
from exactlp.site.practice import turn_of
from exactlp.solving.solve import solve
from exactlp.support.watch import LimitError
from exactlp.textbook.showing import Run, Tree, as_latex, page_html, steps
from exactlp.textbook.verifying import verdict_on, verify

Fields = dict[str, Any]

_MOST_ITEMS = 100  # With more rows and variables, laying a table out would freeze the page.
_MOST_STEPS = 1000
_LAYOUTS: dict[str, Fields] = {
    "general": {},
    "slack": {"layout": "slack"},
    "z-c": {"convention": "z-c"},
    "c-z": {"convention": "c-z"},
    "cj-zj": {"convention": "cj-zj"},
    "revised": {"layout": "revised"},
    "tree": {},
}


def reply(text: str) -> str:
    """`error` and `warnings` are plain text; whatever is called `html` has been escaped."""
    request = json.loads(text)
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("ignore")
        warnings.simplefilter("always", InputWarning)
        try:
            fields = _ACTIONS[request["action"]](request)
        except InputError as error:
            fields = {"error": error.cause, "line": error.line, "excerpt": error.excerpt}
        except LimitError as error:
            fields = {"error": str(error)}
    return json.dumps(fields | {"warnings": [str(warning.message) for warning in caught]})


def _problem(request: Fields) -> Problem:
    problem = parse(request["problem"], nonnegative=request["nonnegative"])
    if (size := len(problem.bounds) + len(problem.sides)) > _MOST_ITEMS:
        raise InputError(
            f"this has {size:,} rows and variables, and the page takes {_MOST_ITEMS}; "
            "the program exactlp has no such limit"
        )
    return problem


def _story(request: Fields, pivots: Any = ()) -> Run | Tree:
    problem, start = _problem(request), request["start"]
    if request["layout"] == "tree" and not problem.integers:
        raise InputError("branch and bound is for a problem with a line such as `x, y integer`")
    return steps(
        problem,
        "dual" if start == "dual" else "primal",
        start=start if start in ("two-phase", "big-m") else None,
        rule=request["rule"],
        pivots=pivots,
        **_LAYOUTS[request["layout"]],
    )


def _read(request: Fields) -> Fields:
    return {"html": typeset(_problem(request), Html())}


def _answer(request: Fields) -> Fields:
    result = solve(_problem(request))
    proof = result.certificate
    return {"html": answer_html(result), "certificate": proof and proof.to_json()}


def _steps(request: Fields) -> Fields:
    story, style = _story(request), Html()
    pages = [page_html(page) for page in islice(story.pages(style), _MOST_STEPS + 1)]
    if len(pages) > _MOST_STEPS:
        raise InputError(f"this run has over {_MOST_STEPS:,} steps; try another rule")
    preface = page_html(story.preface(style))
    return {"preface": preface, "pages": pages, "pictures": story.pictures()}


def _latex(request: Fields) -> Fields:
    return {"text": "".join(as_latex(_story(request)))}


def _practice(request: Fields) -> Fields:
    run = _story(request, [tuple(pivot) for pivot in request["pivots"]])
    if isinstance(run, Tree):
        raise InputError("branch and bound has no pivots to choose; a tableau has Gomory's cuts")
    turn = turn_of(run)
    return turn | {"preface": page_html(run.preface(Html())), "pictures": run.pictures()}


def _work(request: Fields) -> Fields:
    """Work that does not begin with a problem of its own is about the page's."""
    options = {key: request[key] for key in ("nonnegative", "rounded")}
    try:
        found, above = verify(request["work"], **options), 0
    except InputError:
        if not request["problem"].strip():
            raise
        before = f"{_problem(request)}\n\n"
        above = before.count("\n")
        try:
            found = verify(before + request["work"], **options)
        except InputError as error:
            error.line = error.line and max(error.line - above, 1)
            raise
    remarks = sorted([*found.faults, *found.notes], key=lambda remark: remark.line)
    return {
        "remarks": [
            {"line": max(remark.line - above, 1), "kind": remark.kind, "message": remark.message}
            for remark in remarks
        ],
        "verdict": f"{verdict_on(found)}. {found.conclusion}",
        "convention": "; ".join(found.convention),
        "hasOwnProblem": not above,
    }


_ACTIONS: dict[str, Callable[[Fields], Fields]] = {
    action.__name__[1:]: action for action in (_read, _answer, _steps, _latex, _practice, _work)
}
