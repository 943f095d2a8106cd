"""CPLEX LP, in the dialects of the programs that write it."""

from typing import TYPE_CHECKING

from exactlp.formats.lp.reader import read_lp
from exactlp.support.lazy import on_first_use

if TYPE_CHECKING:
    from exactlp.formats.lp.writer import is_lp_name, lp_lines
else:
    __getattr__ = on_first_use(__name__, {"is_lp_name": "writer", "lp_lines": "writer"})

__all__ = ["is_lp_name", "lp_lines", "read_lp"]
