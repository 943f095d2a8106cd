"""A run as a sequence of pages in any style, and those pages as text, Markdown and LaTeX."""

from __future__ import annotations

import warnings
from collections.abc import Iterator, Sequence
from itertools import zip_longest

from exactlp.display.markup import Latex, Markdown
from exactlp.display.notation import typeset
from exactlp.display.style import Style
from exactlp.errors import InputWarning
from exactlp.simplex.run import Step
from exactlp.textbook.showing.procedure import Page
from exactlp.textbook.showing.proof import AlignedMath
from exactlp.textbook.showing.story import Story
from exactlp.textbook.showing.trace import Trace

DIVIDER = "│"


def title(story: Story, style: Style) -> str:
    return style.words(story.problem.name or story.subject)


def _all_pages(story: Story, style: Style) -> Iterator[Page]:
    yield story.preface(style)
    yield from story.pages(style)


def as_text(story: Story) -> Iterator[str]:
    """The transcript in pieces, as `verify` reads it."""
    style = Style()
    yield f"{story.problem}\n"
    preface = story.preface(style)
    if preface.heading:
        yield _text(preface)
    else:
        yield from (f"# {remark}".rstrip() + "\n" for remark in preface.paragraphs)
    yield from map(_text, story.pages(style))


def stuck_text(trace: Trace) -> str:
    """The dictionary at which an illegal pivot has stopped the run, if one has."""
    if trace.stuck is None:
        return ""
    page = trace.procedure.shown(Step(trace.stuck, 2, "primal"), Style())
    return "\n" + "\n\n".join([*page.grids, *page.tables])


def _text(page: Page) -> str:
    numbers = _side_by_side(page.grids) + "\n\n".join(page.tables).splitlines()
    lines = [page.heading, *(f"  {line}" if line else "" for line in numbers)]
    for paragraph in page.paragraphs:
        if isinstance(paragraph, AlignedMath):
            lines += [f"    {line}" for line in paragraph.text.split("\n")]
        else:
            lines.append(paragraph)
    return "\n" + "\n".join(lines) + "\n"


def _side_by_side(grids: Sequence[str]) -> list[str]:
    """The lines of no grid, of one, or of a dictionary and its dual."""
    if len(grids) < 2:
        return [line for grid in grids for line in grid.split("\n")]
    left, right = (grid.split("\n") for grid in grids)
    width = max(map(len, left))
    pairs = zip_longest(left, ["dual dictionary", *right], fillvalue="")
    return [f"{ours.ljust(width)}   {DIVIDER} {theirs}".rstrip() for ours, theirs in pairs]


def as_markdown(story: Story) -> Iterator[str]:
    """Tables as Markdown has them, and all other aligned mathematics in fenced blocks."""
    style = Markdown()
    yield f"# {title(story, style)}\n"
    yield _fenced(str(story.problem))
    for heading, grids, tables, paragraphs in _all_pages(story, style):
        if heading:
            yield f"\n## {heading}\n"
        if grids:
            yield _fenced("\n".join(_side_by_side(grids)))
        yield from (f"\n{table}\n" for table in tables)
        for paragraph in paragraphs:
            if isinstance(paragraph, AlignedMath):
                yield _fenced(paragraph.text)
            else:
                yield f"\n{paragraph.rstrip()}\n"


def _fenced(text: str) -> str:
    """No line of ours is bare backticks, for a name that has any is in quotes."""
    return f"\n```text\n{text}\n```\n"


_PREAMBLE = r"""\documentclass{article}
\usepackage[margin=2.5cm]{geometry}
\usepackage{amsmath,graphicx,color}
\setlength{\parindent}{0pt}\setlength{\parskip}{.6ex}\renewcommand{\arraystretch}{1.25}
\newcommand{\lit}[1]{{\color[rgb]{.75,.2,0}#1}}
\newcommand{\fit}[1]{\begin{center}\sbox0{#1}%
  \ifdim\wd0>\linewidth\resizebox{\linewidth}{!}{\usebox0}\else\usebox0\fi\end{center}}
\begin{document}\raggedright
"""
_ROOMY = "\\renewcommand{\\arraystretch}{1.45}%\n"
"""Keeps fractions off a table's rules."""


def as_latex(story: Story) -> Iterator[str]:
    """A whole document that pdflatex compiles."""
    style = Latex()
    if "(U+" in typeset(story.problem, style) + style.words(story.problem.name):
        warnings.warn(
            "pdflatex lacks some letters of the names; they are shown by code point",
            InputWarning,
            stacklevel=2,
        )
    yield _PREAMBLE
    yield f"\\section*{{{title(story, style)}}}\n"
    yield f"\\fit{{{typeset(story.problem, style)}}}\n"
    for heading, grids, tables, paragraphs in _all_pages(story, style):
        if heading:
            yield f"\\filbreak\\subsection*{{{heading}}}\n"  # A step stays on one page.
        if grids:
            yield "\\fit{" + "\\qquad\\vrule\\qquad ".join(grids) + "}\n"
        if tables:
            yield "\\fit{" + _ROOMY + "\\qquad\n".join(tables) + "}\n"
        for paragraph in paragraphs:
            if isinstance(paragraph, AlignedMath):
                yield f"\\fit{{\n{paragraph.text}}}\n"
            else:
                yield f"{paragraph}\n\n"
    yield "\\end{document}\n"
