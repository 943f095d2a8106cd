"""A good integer point, as guessed by HiGHS's own branch and bound."""

from __future__ import annotations

from typing import Any

import highspy
import numpy as np

from exactlp.guide.highs.runs import FloatLP, interrupt_if_late, load
from exactlp.linalg.kernel import Array

_OPTIONS = {"mip_rel_gap": 0.0, "mip_abs_gap": 0.0}


def guess_point(lp: FloatLP, integers: Array, most_nodes: int) -> Array | None:
    """The best point within so many nodes, or by the time limit. Only for a worker's thread."""
    highs = load(lp, None, _OPTIONS | {"mip_max_nodes": most_nodes})
    kinds = np.ones(len(integers), np.uint8)
    highs.changeColsIntegrality(len(integers), integers.astype(np.intc), kinds)

    def keep_time(_kind: int, _message: Any, state: Any, reply: Any, _data: Any) -> None:
        nodes = state.mip_node_count
        interrupt_if_late(reply, f"guessing a point in floating point: {nodes:,} nodes")

    highs.setCallback(keep_time, None)
    highs.startCallback(highspy.cb.HighsCallbackType.kCallbackMipInterrupt)
    highs.run()
    found = highs.getSolution()
    point = np.array(found.col_value)
    return point if found.value_valid and np.isfinite(point).all() else None
