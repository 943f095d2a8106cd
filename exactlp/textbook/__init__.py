"""For students and teachers: pivoting by hand, other forms of a problem, and checking work."""

from exactlp.textbook.by_hand import dictionary, legal_moves, pivot
from exactlp.textbook.claims import check_point
from exactlp.textbook.duals import compact_dual, dual, piecewise_dual
from exactlp.textbook.forms import slack_form, standard_form
from exactlp.textbook.verify import verify

__all__ = [
    "check_point",
    "compact_dual",
    "dictionary",
    "dual",
    "legal_moves",
    "piecewise_dual",
    "pivot",
    "slack_form",
    "standard_form",
    "verify",
]
