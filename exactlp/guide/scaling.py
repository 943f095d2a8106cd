"""Powers of two that bring a matrix within the range of a float solver."""

from __future__ import annotations

import numpy as np

from exactlp.linalg.kernel import Array
from exactlp.watch import checkpoint


def balance(rows: Array, columns: Array, logs: Array, size: int) -> Array:
    """Exponents e, one for each row and column, that make logs + e[columns] − e[rows] small.

    Least squares would let one entry of 1e400 spoil its neighbours, so the fit is reweighted
    toward least absolute values. The few entries that stay large are then scaled down to 1.
    """
    exponents = np.zeros(size)
    for _ in range(12):
        checkpoint("scaling")
        misfit = logs + exponents[columns] - exponents[rows]
        exponents += _least_squares(rows, columns, misfit, 1 / np.maximum(abs(misfit), 4), size)
    exponents -= np.median(exponents[columns])
    exponents = np.rint(exponents)
    greatest = np.zeros(size)
    np.maximum.at(greatest, rows, logs + exponents[columns] - exponents[rows] - 10)
    return (exponents + np.rint(greatest)).astype(np.int64)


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
