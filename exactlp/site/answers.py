"""A result as HTML: the answer, its proof, and how far its data may move."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from exactlp.analysis import Allowance, Sensitivity, other_optimum, sensitivity
from exactlp.analysis.intervals import End
from exactlp.analysis.wording import one_sided
from exactlp.arithmetic.numbers import extended, rational
from exactlp.arithmetic.numerals import readable
from exactlp.display.markup import Html
from exactlp.solving.result import Result
from exactlp.status import Status
from exactlp.textbook.showing import Page, assignment, closing, page_html

_STYLE = Html()
_MOVES = "allowable decrease", "allowable increase"
_HEADLINES = {
    Status.INFEASIBLE: "Infeasible: no point meets all the constraints",
    Status.UNBOUNDED: "Unbounded: the objective improves without end",
}


def answer_html(result: Result) -> str:
    return "\n".join(_parts(result))


def _parts(result: Result) -> Iterator[str]:
    problem, proof = result.problem, result.certificate
    if result.objective is not None:
        optimum = _STYLE.math(readable(result.objective))
        yield f"<h2>Optimal: the {problem.sense}imum is {optimum}</h2>"
    elif result.partial:
        yield f"<h2>No answer: {_STYLE.words(result.partial.reason)}</h2>"
    else:
        yield f"<h2>{_HEADLINES[result.status]}</h2>"
    if result.caveat:
        yield f'<p class="note">But {_STYLE.words(result.caveat.message)}.</p>'
    if result.status == Status.OPTIMAL and result.values:
        yield _table(map(_STYLE.name, result.values), [map(_number, result.values.values())])
    if proof is None:
        return
    if problem.integers:
        said = "An integer program is proved by branch and bound, one of the layouts of Steps."
        yield page_html(Page("Proof", paragraphs=[said]))
    else:
        yield page_html(Page("Proof", paragraphs=closing(proof, None, _STYLE)))
    yield "<p>The certificate of this has been checked in exact arithmetic.</p>"
    if result.status == Status.OPTIMAL and not problem.integers:
        yield from _sensitivity(sensitivity(result))
        if other := other_optimum(result):
            point = assignment(_STYLE, {name: rational(a) for name, a in other.items()})
            yield f'<p class="note">The optimum is not unique. Another is {point}.</p>'
        else:
            yield "<p>The optimum is unique.</p>"


def _sensitivity(entries: Sequence[Sensitivity]) -> Iterator[str]:
    yield "<h2>Sensitivity</h2>"
    yield _table(
        ["variable", "value", "reduced cost", "cost", *_MOVES],
        [_cells(v, v.price, allowance=v.cost) for v in entries if v.kind == "variable"],
    )
    if rows := [_cells(r, r.slack, r.price, allowance=r.side) for r in entries if r.kind == "row"]:
        yield _table(["row", "value", "slack", "shadow price", "side", *_MOVES], rows)
    yield "<p>Within these, with all else unchanged, the basis stays optimal.</p>"
    for entry in entries:
        if sentence := one_sided(entry, _STYLE.name(entry.name), _number):
            yield f'<p class="note">{sentence}</p>'


def _cells(entry: Sensitivity, *numbers: End | None, allowance: Allowance | None) -> list[str]:
    shown = entry.value, *numbers, *(allowance or [None] * 3)
    return [_STYLE.name(entry.name), *map(_number, shown)]


def _number(value: End | None) -> str:
    return "" if value is None else _STYLE.math(_STYLE.number(extended(value)))


def _table(head: Iterable[str], rows: Iterable[Iterable[str]]) -> str:
    def line(cells: Iterable[str], tag: str) -> str:
        return "<tr>" + "".join(f"<{tag}>{cell}</{tag}>" for cell in cells) + "</tr>"

    body = "".join(line(row, "td") for row in rows)
    return f'<div class="tables"><table class="facts">{line(head, "th")}{body}</table></div>'
