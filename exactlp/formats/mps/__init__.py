"""Fixed and free MPS."""

from typing import TYPE_CHECKING

from exactlp.formats.mps.lines import fixed_fields
from exactlp.formats.mps.reader import read_mps
from exactlp.support.lazy import on_first_use

if TYPE_CHECKING:
    from exactlp.formats.mps.writer import is_mps_name, mps_lines
else:
    __getattr__ = on_first_use(__name__, {"is_mps_name": "writer", "mps_lines": "writer"})

__all__ = ["fixed_fields", "is_mps_name", "mps_lines", "read_mps"]
