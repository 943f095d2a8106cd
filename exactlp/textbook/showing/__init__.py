"""Showing a run of the simplex method: its steps, their reasons, its proof and its picture."""

from exactlp.textbook.showing.branching import Tree
from exactlp.textbook.showing.choosing import steps
from exactlp.textbook.showing.dictionaries import closing, proof_of
from exactlp.textbook.showing.narration import Narrator
from exactlp.textbook.showing.procedure import Page
from exactlp.textbook.showing.proof import AlignedMath, assignment
from exactlp.textbook.showing.run import Run
from exactlp.textbook.showing.tableaux import (
    TableauNarrator,
    Tableaux,
    big_m_dictionary,
    phase_one_dictionary,
    true_dictionary,
)
from exactlp.textbook.showing.transcript import as_latex, as_text, stuck_text
from exactlp.textbook.showing.web import page_html

__all__ = [
    "AlignedMath",
    "Narrator",
    "Page",
    "Run",
    "TableauNarrator",
    "Tableaux",
    "Tree",
    "as_latex",
    "as_text",
    "assignment",
    "big_m_dictionary",
    "closing",
    "page_html",
    "phase_one_dictionary",
    "proof_of",
    "steps",
    "stuck_text",
    "true_dictionary",
]
