"""One LP that HiGHS keeps, and solves again after each small change.

It maximises, and is used from a thread of `workers`. Its answers are guesses, like all of HiGHS's.
"""

from __future__ import annotations

import math
from typing import Any, Literal

import highspy
import numpy as np

from exactlp.guide.highs.runs import (
    TIGHT,
    WATCHED_FROM_NONZEROS,
    FloatLP,
    interrupt_if_late,
    load,
    places_of,
)
from exactlp.linalg.kernel import Array
from exactlp.support.watch import checkpoint

Ending = Literal["optimal", "infeasible", "cut off", "unknown"]

_STATUS = highspy.HighsModelStatus
_ENDINGS: dict[Any, Ending] = {
    _STATUS.kOptimal: "optimal",
    _STATUS.kInfeasible: "infeasible",
    _STATUS.kObjectiveBound: "cut off",
}
_OPTIONS = {"solver": "simplex", "presolve": "off", "simplex_dual_edge_weight_strategy": 1} | TIGHT


class WarmLP:
    def __init__(self, lp: FloatLP) -> None:
        self._highs = load(lp, None, dict(_OPTIONS))
        self._most_pivots = self._limit = lp.most_pivots
        if len(lp.values) >= WATCHED_FROM_NONZEROS:
            self._highs.setCallback(_keep_time, None)
            self._highs.startCallback(highspy.cb.HighsCallbackType.kCallbackSimplexInterrupt)

    def set_bounds(self, j: int, lower: float, upper: float) -> None:
        self._highs.changeColBounds(j, lower, upper)

    def set_floor(self, floor: float) -> None:
        """From now on, a run is cut off once it knows that the maximum is below this."""
        self._highs.setOptionValue("objective_bound", -floor)

    def add_row(self, columns: Array, values: Array, upper: float) -> None:
        self._highs.addRow(-math.inf, upper, len(columns), columns.astype(np.intc), values)

    def remove_rows(self, rows: list[int]) -> None:
        self._highs.deleteRows(len(rows), np.array(rows, np.intc))

    def solve(self, most_pivots: int | None = None) -> Ending:
        if (limit := most_pivots or self._most_pivots) != self._limit:
            self._highs.setOptionValue("simplex_iteration_limit", limit)
            self._limit = limit
        self._highs.run()
        checkpoint()
        return _ENDINGS.get(self._highs.getModelStatus(), "unknown")

    @property
    def value(self) -> float:
        return -float(self._highs.getObjectiveValue())

    def point(self) -> Array:
        return np.array(self._highs.getSolution().col_value)

    def multipliers(self) -> Array:
        return -np.array(self._highs.getSolution().row_dual)

    def contradiction(self) -> Array | None:
        """The multipliers that show an infeasible LP to be so."""
        _, exists, ray = self._highs.getDualRay()
        return -np.array(ray) if exists else None

    def basic(self) -> Array:
        """The basic variable of each row of the tableau. Row i's slack is −1 − i."""
        return np.array(self._highs.getBasicVariables()[1])

    def inverse_row(self, k: int) -> Array:
        """The combination of the rows that makes row k of the tableau."""
        return np.array(self._highs.getBasisInverseRow(k)[1])

    def places(self) -> bytes | None:
        return places_of(self._highs)


def _keep_time(_kind: int, _message: Any, _state: Any, reply: Any, _data: Any) -> None:
    interrupt_if_late(reply)
