"""The order of the work: a first point, cuts, and then branching."""

from __future__ import annotations

import math

import numpy as np

from exactlp.guide.highs import guess_point
from exactlp.solving.integer.exact import ExactRelaxation
from exactlp.solving.integer.guided.floats import Floats, fits_floats
from exactlp.solving.integer.guided.relaxation import GuidedRelaxation
from exactlp.solving.integer.guided.rounds import find_cuts
from exactlp.solving.integer.lemmas import Lemmas, Strengthened
from exactlp.solving.integer.search import Search
from exactlp.solving.integer.standing import Standing
from exactlp.support.watch import unlimited

_FIRST_GUESS_NODES, _SECOND_GUESS_NODES = 300, 5000
_TRIAL_NODES = 200


def guided_search(lemmas: Lemmas, standing: Standing) -> tuple[Strengthened, Search]:
    """A finished search, and what it has started from. This runs HiGHS in the calling thread."""
    plain = lemmas.strengthened()
    if not fits_floats(plain.relaxation):
        search = Search(ExactRelaxation(plain, standing.incumbent, "guided"), standing)
        search.run(math.inf)
        return plain, search
    floats = Floats(plain.relaxation)
    _guess(floats, lemmas, standing, _FIRST_GUESS_NODES)
    cuts = find_cuts(lemmas, floats, standing)
    lemmas.working += cuts
    root = lemmas.strengthened() if cuts else plain
    relaxation = GuidedRelaxation(root, standing.incumbent)
    search = Search(relaxation, standing)
    if not search.run(_TRIAL_NODES) and cuts and 2 * relaxation.doubts > _TRIAL_NODES:
        # Rounded cuts blur a tie between many optima into tiny gaps, each of which must be closed.
        root, search = plain, Search(GuidedRelaxation(plain, standing.incumbent), standing)
    if not search.run(4 * _SECOND_GUESS_NODES):
        _guess(floats, lemmas, standing, _SECOND_GUESS_NODES)
        search.run(math.inf)
    return root, search


def _guess(floats: Floats, lemmas: Lemmas, standing: Standing, most_nodes: int) -> None:
    integers = np.array(lemmas.integers)
    point = guess_point(floats.lp(), integers, most_nodes)
    if point is not None:
        with unlimited():  # At a time limit, this point is what the caller gets.
            standing.incumbent.complete([round(value) for value in point[integers].tolist()])
