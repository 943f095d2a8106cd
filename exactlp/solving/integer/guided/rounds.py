"""Rounds of cuts at the root, for as long as they close the gap."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from itertools import chain, islice

import numpy as np

from exactlp.guide.highs import WarmLP
from exactlp.linalg.kernel import Array
from exactlp.solving.integer.guided.equations import Sums, from_tableau
from exactlp.solving.integer.guided.floats import Floats, dot, norm
from exactlp.solving.integer.guided.proving import proved
from exactlp.solving.integer.guided.rounding import MixedIntegerRounding
from exactlp.solving.integer.guided.vertex import RootVertex, Sparse
from exactlp.solving.integer.lemmas import Cut, Lemmas
from exactlp.solving.integer.state import SearchState
from exactlp.support.watch import checkpoint

_MOST_ROUNDS = 60
_CUTS_IN_A_ROUND = 200
_PATIENCE, _LEAST_PROGRESS = 4, 0.04  # So many rounds must close this share of the gap.
_LEAST_SHARE = 0.1  # Cuts slow every node, so they are dropped unless they close this much.
_LEAST_DEPTH = 1e-5
_MOST_PARALLEL = 0.9
_SLACK = 1e-6


def find_cuts(lemmas: Lemmas, floats: Floats, state: SearchState) -> list[int]:
    """Add cuts to the lemmas, and return the positions of those that the search should use."""
    lp, vertex, own = WarmLP(floats.lp()), RootVertex(lemmas), len(lemmas.working)
    if lp.solve() != "optimal":
        return []
    vertex.move_to(lp.point())
    sums, values, cuts = Sums(vertex, lemmas.working), [lp.value], list[int]()
    best = state.incumbent.best
    floor = -math.inf if best is None else float(best.goal + state.incumbent.step)
    while _goes_on(values, floor):
        checkpoint(f"{len(cuts):,} cuts in {len(values) - 1} rounds: {state}")
        rows = np.array([*lemmas.working, *cuts])
        roundings = chain(sums.roundings(), from_tableau(lp, rows, vertex))
        new = list(islice(_best_cuts(lemmas, vertex, roundings), _CUTS_IN_A_ROUND))
        if not new:
            break
        for cut in new:
            lp.add_row(*Sparse.of(cut.form), float(cut.limit))
        cuts += map(lemmas.add, new)
        if lp.solve() != "optimal":
            return cuts
        values.append(lp.value)
        vertex.move_to(lp.point())
        slacks = vertex.slacks[vertex.width :]
        lp.remove_rows([own + k for k, i in enumerate(cuts) if slacks[i] > _SLACK])
        cuts = [i for i in cuts if slacks[i] <= _SLACK]
        if lp.solve() != "optimal":
            return cuts
    if best is not None and values[0] - values[-1] <= _LEAST_SHARE * (values[0] - floor):
        return []
    return [cuts[k] for k in np.flatnonzero(lp.multipliers()[own:]).tolist()]


def _goes_on(values: list[float], floor: float) -> bool:
    """Whether another round is worth it, after the LP has had these values."""
    if len(values) > _MOST_ROUNDS or values[-1] < floor + 1e-9 * (1 + abs(values[-1])):
        return False
    if len(values) <= _PATIENCE:
        return True
    gap = values[-1] - floor if math.isfinite(floor) else values[0] - values[-1]
    return values[-1 - _PATIENCE] - values[-1] > _LEAST_PROGRESS * gap


def _best_cuts(
    lemmas: Lemmas, vertex: RootVertex, roundings: Iterable[MixedIntegerRounding]
) -> Iterator[Cut]:
    """The deep and short cuts first, without any that is much like an earlier one."""
    n, A = vertex.width, lemmas.problem.A
    longest = 100 + 0.15 * n + A.nonzeros / A.height
    candidates = []
    for rounding in roundings:
        guess = vertex.in_variables(rounding.items, -rounding.gamma * rounding.ways)
        places = np.flatnonzero(abs(guess) > 1e-9 * abs(guess).max())
        if 0 < len(places) <= longest:
            length = norm(guess[places])
            t = abs(vertex.values[rounding.items] - rounding.origins)
            merit = (1 - dot(rounding.gamma, t)) / length / len(places) ** 0.25
            candidates.append((merit, Sparse(places, guess[places]), length, rounding))
    taken: list[Array] = []
    for _, (places, entries), length, rounding in sorted(candidates, key=lambda item: -item[0]):
        checkpoint()
        if any(dot(other[places], entries) > _MOST_PARALLEL * length for other in taken):
            continue
        guess = np.bincount(places, entries, n)
        cut = proved(lemmas, rounding, guess)
        if cut is not None and _depth(cut, vertex.values) > _LEAST_DEPTH:
            taken.append(guess / length)
            yield cut


def _depth(cut: Cut, x: Array) -> float:
    places, entries = Sparse.of(cut.form)
    return float(dot(entries, x[places]) - float(cut.limit)) / norm(entries)
