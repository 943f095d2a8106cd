"""A run in which the student chooses the pivots."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import islice
from typing import Any

from exactlp.display.markup import Html
from exactlp.simplex.run import Step
from exactlp.textbook.showing import Page, Run, page_html


class _Tagged(Html):
    """Each variable has its position for a class, from which the page knows a cell's pivot."""

    def __init__(self, names: Sequence[str]) -> None:
        super().__init__()
        self._positions = {name: k for k, name in enumerate(names)}
        self.named: set[str] = set()

    def name(self, name: str) -> str:
        shown = super().name(name)
        if name not in self._positions:
            return shown
        self.named.add(name)
        return f'<span class="v{self._positions[name]}">{shown}</span>'


def turn_of(run: Run) -> dict[str, Any]:
    """The step at which the run's pivots have run out, without giving its move away."""
    style, index = Html(), run.first_by_rule()
    pages = list(islice(run.pages(style), None if index is None else index + 1))
    if index is None:
        return {"step": len(run), "html": _since_pivot(run, pages, len(pages)), "done": True}
    step, page = next(islice(run, index, None)), pages[index]
    dictionary = step.dictionary
    names = sorted(dictionary.nonbasic, key=dictionary.system.order.__getitem__)
    names += dictionary.basic
    tagged = _Tagged(names)
    bare = run.procedure.shown(Step(dictionary, step.phase, step.kind), tagged)
    return {
        "step": index + 1,
        "html": _since_pivot(run, pages, index) + page_html(bare._replace(heading=page.heading)),
        "hint": page_html(Page(paragraphs=page.paragraphs)),
        "variables": [  # A tableau does not show the variables that stand for its equations.
            {
                "name": name,
                "html": style.name(name),
                "basic": name not in dictionary.tags,
                "tag": f"v{k}",
            }
            for k, name in enumerate(names)
            if name in tagged.named
        ],
        "done": False,
    }


def _since_pivot(run: Run, pages: list[Page], end: int) -> str:
    """The pages from the last pivot up to this position, such as the end of Phase I."""
    moved = [k for k, step in enumerate(islice(run, end), 1) if step.move]
    return "".join(map(page_html, pages[max(moved, default=0) : end]))
