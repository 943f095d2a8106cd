"""The order of the work: a first point, cuts, and then branching."""

from __future__ import annotations

import math

import numpy as np

from exactlp.guide.highs import guess_point
from exactlp.solving.integer.branch_and_bound import BranchAndBound
from exactlp.solving.integer.exact import ExactRelaxation
from exactlp.solving.integer.guided.floats import Floats, fits_floats
from exactlp.solving.integer.guided.relaxation import GuidedRelaxation
from exactlp.solving.integer.guided.rounds import find_cuts
from exactlp.solving.integer.lemmas import Lemmas, Strengthened
from exactlp.solving.integer.state import SearchState
from exactlp.support.watch import unlimited

_FIRST_GUESS_NODES, _SECOND_GUESS_NODES = 300, 5000
_TRIAL_NODES = 200


def guided_search(lemmas: Lemmas, state: SearchState) -> tuple[Strengthened, BranchAndBound]:
    """A finished search, and what it has started from. This runs HiGHS in the calling thread."""
    plain = lemmas.strengthened()
    if not fits_floats(plain.relaxation):
        search = BranchAndBound(ExactRelaxation(plain, state.incumbent, "guided"), state)
        search.run(math.inf)
        return plain, search
    floats = Floats(plain.relaxation)
    _guess(floats, lemmas, state, _FIRST_GUESS_NODES)
    cuts = find_cuts(lemmas, floats, state)
    lemmas.working += cuts
    root = lemmas.strengthened() if cuts else plain
    relaxation = GuidedRelaxation(root, state.incumbent)
    search = BranchAndBound(relaxation, state)
    if not search.run(_TRIAL_NODES) and cuts and 2 * relaxation.doubts > _TRIAL_NODES:
        # Rounded cuts blur a tie between many optima into tiny gaps, each of which must be closed.
        root, search = plain, BranchAndBound(GuidedRelaxation(plain, state.incumbent), state)
    if not search.run(4 * _SECOND_GUESS_NODES):
        _guess(floats, lemmas, state, _SECOND_GUESS_NODES)
        search.run(math.inf)
    return root, search


def _guess(floats: Floats, lemmas: Lemmas, state: SearchState, most_nodes: int) -> None:
    integers = np.array(lemmas.integers)
    point = guess_point(floats.lp(), integers, most_nodes)
    if point is not None:
        with unlimited():  # At a time limit, this point is what the caller gets.
            state.incumbent.complete([round(value) for value in point[integers].tolist()])
