"""A run as HTML: a page that steps through it, or the output of a notebook's cell."""

from __future__ import annotations

from collections.abc import Iterable
from importlib.resources import files
from string import Template

from exactlp.display.markup import Html
from exactlp.display.notation import typeset
from exactlp.textbook.showing.procedure import Page
from exactlp.textbook.showing.proof import AlignedMath
from exactlp.textbook.showing.story import Story
from exactlp.textbook.showing.transcript import title

_HIGHLIGHTS = (
    "<style>.exactlp .lit { background: #ffc24d55 } .exactlp .pivot { background: #ffc24d }</style>"
)


def as_page(story: Story) -> str:
    template = files(__package__).joinpath("page.html").read_text(encoding="utf-8")
    return Template(template).substitute(_parts(story))


def as_cell(story: Story) -> str:
    parts = _parts(story)
    content = parts["problem"] + parts["sections"] + parts["picture"]
    return f'<div class="exactlp">{_HIGHLIGHTS}{content}</div>'


def _parts(story: Story) -> dict[str, str]:
    style, problem = Html(), story.problem
    preface = story.preface(style)
    sections = (f"<section>{page_html(page)}</section>" for page in story.pages(style))
    return {
        # A title takes no tags.
        "title": title(story, style).replace("<span>", "").replace("</span>", ""),
        "problem": "\n".join([_grids([typeset(problem, style)]), page_html(preface)]).rstrip(),
        "sections": "\n".join(sections),
        "picture": "\n".join(story.pictures()),
    }


def page_html(page: Page) -> str:
    blocks = [_grids(page.grids)] if page.grids else []
    if page.tables:
        blocks.append(f'<div class="tables">\n{"".join(page.tables)}</div>')
    for paragraph in page.paragraphs:
        if isinstance(paragraph, AlignedMath):
            blocks.append(_grids([paragraph.text]))
        else:
            blocks.append(f"<p>{paragraph}</p>")
    heading = f"<h2>{page.heading}</h2>" if page.heading else ""
    return heading + "\n".join(blocks)


def _grids(grids: Iterable[str]) -> str:
    return f'<div class="grids">\n{"".join(grids)}</div>'
