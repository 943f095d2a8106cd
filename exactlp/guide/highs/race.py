"""The first guess: HiGHS's simplex method against its interior point method, on two threads.

The simplex method wins if it ends within a number of pivots that depends on the model alone, so
the winner never depends on timing. The budget is about what it gets through in the time that the
other method takes on models of that kind.
"""

from __future__ import annotations

from exactlp.guide.guesser import Guess, Job
from exactlp.guide.highs.presolve import CHEAP_PRESOLVE, Presolve, release_free_memory
from exactlp.guide.highs.runs import DEVEX, TIGHT, WATCHED_FROM_NONZEROS, FloatLP, HighsRun

_HEAD_START_SECONDS = 0.06
_PRESOLVED_FROM_NONZEROS = 5000
_USUAL_STEPS = 80
_SCALED_BY_LARGEST = {"simplex_scale_strategy": 4}  # It usually saves pivots over equilibration.
# A basis is all that is wanted of an interior point, and crossover finds it from a rough one.
_EARLY_CROSSOVER = {"ipm_optimality_tolerance": 1e-6, "start_crossover_tolerance": 1e-6}


def first_guess(lp: FloatLP, meanwhile: Job | None = None) -> Guess:
    """`meanwhile` is called in this thread while HiGHS works."""
    if len(lp.values) < WATCHED_FROM_NONZEROS:
        return _small(lp, meanwhile)
    with Presolve(lp) as whole:
        whole.alongside(meanwhile)
        guess = whole.verdict() or whole.restore(_winner(whole, _budget(lp)))
    release_free_memory(lp)
    return guess


def _winner(whole: Presolve, budget: int) -> HighsRun:
    """The run that counts, once it has ended."""
    # Where interior points fail, HiGHS falls back on pivots. Those that are under way are ahead.
    with (
        whole.rest(solver="simplex", **_SCALED_BY_LARGEST) as simplex,
        whole.rest(
            solver="ipm", simplex_iteration_limit=1500 + budget // 4, **_EARLY_CROSSOVER
        ) as interior,
    ):
        if simplex.wait(most_pivots=budget) and simplex.belief != "unknown":
            return simplex
        # Two runs slow each other, so the loser rests unless interior points are in trouble.
        with simplex.paused():
            interior.wait(most_pivots=0, most_steps=_USUAL_STEPS)
        interior.wait()
        if interior.belief != "unknown":
            return interior
        simplex.wait()
        return simplex


def _small(lp: FloatLP, meanwhile: Job | None) -> Guess:
    """The second method starts only if the first takes long, which changes no winner."""
    # A wide model needs few pivots for its size, so presolve cannot spare it much.
    is_presolved = len(lp.values) >= _PRESOLVED_FROM_NONZEROS and len(lp.costs) < 4 * lp.height
    presolve = CHEAP_PRESOLVE if is_presolved else {"presolve": "off"}
    options = _SCALED_BY_LARGEST | DEVEX | TIGHT | presolve  # Steepest edges do not pay here.
    with HighsRun(
        lp, None, solver="simplex", simplex_iteration_limit=_budget(lp), **options
    ) as simplex:
        simplex.alongside(meanwhile)
        if simplex.ends_within(_HEAD_START_SECONDS) and simplex.belief != "unknown":
            return simplex.guess()
        with HighsRun(lp, None, solver="ipm") as interior:
            simplex.wait()
            if simplex.belief == "unknown":
                return interior.guess()
        return simplex.guess()


def _budget(lp: FloatLP) -> int:
    nonzeros, width = max(len(lp.values), 1000), len(lp.costs)
    # In a model that is nearly a network, a pivot touches few rows and is cheap.
    is_network = nonzeros <= 2.5 * width
    # Pivots do well with short rows too, and in a wide model, where interior steps are dear.
    suits_pivots = is_network or nonzeros <= 6 * lp.height or width >= 6 * lp.height
    if nonzeros >= WATCHED_FROM_NONZEROS and not suits_pivots:
        return int(10_000_000 / nonzeros + 0.15 * lp.height)  # Only an easy model ends so soon.
    per_row = 0.75 if is_network else 0.4
    # Any model gets a small fixed amount of work. A very wide one needs more than its rows suggest.
    return int(25_000_000 / nonzeros + per_row * max(lp.height, width / 8) + nonzeros / 150)
