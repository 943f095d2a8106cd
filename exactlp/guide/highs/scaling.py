"""Powers of two that bring a matrix within the range of a float solver."""

from __future__ import annotations

import numpy as np

from exactlp.linalg.kernel import Array
from exactlp.support.watch import checkpoint

SPIKE = 10
"""The log₂ above which an entry of a balanced matrix is an outlier."""


def balance(rows: Array, columns: Array, logs: Array, size: int) -> Array:
    """Exponents e, one for each row and column, that make logs + e[columns] − e[rows] small.

    Least squares would let one entry of 1e400 spoil its neighbours, so the fit is reweighted
    toward least absolute values.
    """
    exponents = np.zeros(size)
    for _ in range(12):
        checkpoint("scaling")
        misfit = logs + exponents[columns] - exponents[rows]
        exponents += _least_squares(rows, columns, misfit, 1 / np.maximum(abs(misfit), 4), size)
    exponents -= np.median(exponents[columns])
    return np.rint(exponents).astype(np.int64)


def flatten(rows: Array, columns: Array, logs: Array, size: int, with_column: Array) -> Array:
    """Exponents that scale each spike down: with its column where that is said, else its row."""
    exponents = np.zeros(size, dtype=np.int64)
    np.minimum.at(exponents, columns[with_column], SPIKE - logs[with_column])
    np.maximum.at(exponents, rows, logs + exponents[columns] - SPIKE)
    return exponents


def _least_squares(rows: Array, columns: Array, misfit: Array, weights: Array, size: int) -> Array:
    """Minimise Σ weights·(misfit + e[columns] − e[rows])² by conjugate gradients."""

    def gather(values: Array) -> Array:
        return np.bincount(columns, weights * values, size) - np.bincount(
            rows, weights * values, size
        )

    diagonal = np.bincount(columns, weights, size) + np.bincount(rows, weights, size) + 1e-12
    solution, residual = np.zeros(size), -gather(misfit)
    step = residual / diagonal
    energy = (residual * step).sum()
    for _ in range(200):
        if energy < 1e-4:
            break
        image = gather(step[columns] - step[rows])
        length = energy / (step * image).sum()
        solution += length * step
        residual -= length * image
        previous, energy = energy, (residual * residual / diagonal).sum()
        step = residual / diagonal + energy / previous * step
    return solution
