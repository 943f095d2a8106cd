"""Data that floats have rounded: answers that hinge on their last digits, and a tolerance.

No tolerance enters a check. It makes another model, which is solved and proved like any other.
"""

from typing import TYPE_CHECKING

from exactlp.solving.rounding.sizes import size, widened
from exactlp.solving.rounding.suspicion import is_suspect
from exactlp.support.lazy import on_first_use

if TYPE_CHECKING:
    from exactlp.solving.rounding.caveats import caveat_for
    from exactlp.solving.rounding.stretch import Limit, giving_way, least_stretch
    from exactlp.solving.rounding.tolerance import solve_within
else:
    __getattr__ = on_first_use(
        __name__,
        {"caveat_for": "caveats", "solve_within": "tolerance"}
        | dict.fromkeys(["Limit", "giving_way", "least_stretch"], "stretch"),
    )

__all__ = [
    "Limit",
    "caveat_for",
    "giving_way",
    "is_suspect",
    "least_stretch",
    "size",
    "solve_within",
    "widened",
]
