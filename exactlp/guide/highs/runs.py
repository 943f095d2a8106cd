"""Runs of HiGHS: a basis for a float LP, and a float factorisation.

HiGHS runs in threads of ours. That keeps the caller's thread free to watch the clock and Ctrl-C,
and keeps our settings from a HiGHS that the caller may be using.
"""

from __future__ import annotations

import math
import threading
from collections.abc import Callable
from contextlib import AbstractContextManager
from typing import Any, NamedTuple, TypeVar, cast

import highspy
import numpy as np

from exactlp.guide.guesser import Belief, Guess, Job
from exactlp.guide.highs import workers
from exactlp.linalg.kernel import Array, FloatSolve
from exactlp.simplex.system import AT_LOWER, AT_UPPER, BASIC
from exactlp.support.watch import OutOfTimeError, checkpoint

# HiGHS numbers the places in a basis as we do.
_PLACES = [highspy.HighsBasisStatus(code) for code in range(5)]
_STATUS = highspy.HighsModelStatus
_CALLBACK = highspy.cb.HighsCallbackType
_SIMPLEX_CALLBACK = int(_CALLBACK.kCallbackSimplexInterrupt)

_BELIEFS: dict[Any, Belief] = {
    _STATUS.kOptimal: "optimal",
    _STATUS.kInfeasible: "infeasible",
    _STATUS.kUnboundedOrInfeasible: "unbounded",
    _STATUS.kUnbounded: "unbounded",
}
_OPTIONS = {
    "output_flag": False,
    "threads": 1,
    "allow_unbounded_or_infeasible": True,
    "ipm_iteration_limit": 300,
}
TIGHT = {"primal_feasibility_tolerance": 1e-9, "dual_feasibility_tolerance": 1e-9}
_CLEAN = 1e-9
_BY_FEASIBILITY = 0  # The strategy that takes the primal method if the basis is feasible.
DEVEX = {"simplex_dual_edge_weight_strategy": 1}
# From a good basis, the few pivots that are left cost less than setting up steepest edges would.
_WARM = {"presolve": "off", "simplex_strategy": _BY_FEASIBILITY} | DEVEX
WATCHED_FROM_NONZEROS = 20_000  # A smaller model ends too soon to be worth watching.


class FloatLP(NamedTuple):
    """min costs·x. A is given by rows; the bounds are those of x and then those of Ax."""

    costs: Array
    lower: Array
    upper: Array
    starts: Array
    indices: Array
    values: Array

    @property
    def height(self) -> int:
        return len(self.starts) - 1

    @property
    def most_pivots(self) -> int:
        """No float run is worth more than this; exact pivots finish what it leaves."""
        return 10_000 + 20 * (len(self.costs) + self.height)


class Factors(NamedTuple):
    """HiGHS's LU of a basis, while its run lasts. `basic` has the variable of each column."""

    basic: Array
    solve: Callable[[Array], Array]
    solve_transposed: Callable[[Array], Array]


def simplex_run(lp: FloatLP, places: bytes | None, **options: Any) -> HighsRun:
    """The simplex method with tight tolerances, from a basis if there is one."""
    warm = {} if places is None else _WARM
    return HighsRun(lp, places, solver="simplex", **TIGHT, **warm, **options)


def resume(lp: FloatLP, places: bytes | None, **options: Any) -> Guess:
    with simplex_run(lp, places, **options) as simplex:
        return simplex.guess()


def support(lp: FloatLP) -> bytes:
    """Places by complementarity at an interior point: not a basis, but blind to conditioning."""
    with HighsRun(lp, None, solver="ipm", run_crossover="off", presolve="off", **TIGHT) as interior:
        interior.wait()
        found = interior.highs.getSolution()
    values, duals = (
        np.array(part) if len(part) == len(lp.lower) else np.zeros(len(lp.lower))
        for part in (found.col_value + found.row_value, found.col_dual + found.row_dual)
    )
    resting = np.minimum(values - lp.lower, lp.upper - values) <= abs(duals)
    return _as_bytes(np.where(resting | (lp.lower == lp.upper), _nearer(lp, values), BASIC))


def factor(starts: Array, indices: Array, values: Array) -> FloatSolve | None:
    """HiGHS's sparse LU of a square matrix, which it takes for the basis of an LP."""
    n = len(starts) - 1
    lp = FloatLP(np.zeros(n), np.zeros(2 * n), np.ones(2 * n), starts, indices, values)
    highs = load(lp, bytes([BASIC] * n + [AT_LOWER] * n), {"simplex_scale_strategy": 0})
    status, order = highs.getBasicVariables()
    if status != highspy.HighsStatus.kOk or order.min() < 0:
        return None
    order = order.astype(np.intp)
    places = np.argsort(order)

    def solve(rhs: Array, transposed: bool) -> Array:
        if transposed:
            return highs.getBasisTransposeSolve(rhs.take(order))[1]
        return highs.getBasisSolve(rhs)[1].take(places)

    return solve


def load(lp: FloatLP, places: bytes | None, options: dict[str, Any], reduced: Any = None) -> Any:
    """HiGHS with this LP, or with what presolve has reduced it to.

    `options` is left with those that the instance keeps for any later LP.
    """
    n, m = len(lp.costs), lp.height
    if len(lp.values) and abs(lp.values).min() <= 1e-9:
        # Otherwise this would only slow HiGHS's proofs of infeasibility.
        options["small_matrix_value"] = 1e-12
    most_pivots = options.pop("simplex_iteration_limit", lp.most_pivots)
    highs = _instance(options)
    highs.setOptionValue("simplex_iteration_limit", most_pivots)
    if reduced is not None:
        highs.passModel(reduced)
        return highs
    rowwise, minimise = 2, 1
    highs.passModel(
        *(n, m, len(lp.values), rowwise, minimise, 0.0),
        *(lp.costs, lp.lower[:n], lp.upper[:n], lp.lower[n:], lp.upper[n:]),
        *(np.asarray(lp.starts, np.intc), np.asarray(lp.indices, np.intc), lp.values),
        np.zeros(n, np.intc),
    )
    if places is not None:
        start = highspy.HighsBasis()
        start.col_status = list(map(_PLACES.__getitem__, places[:n]))
        start.row_status = list(map(_PLACES.__getitem__, places[n:]))
        start.valid, start.alien = True, places.count(BASIC) != m  # HiGHS mends an alien basis.
        highs.setBasis(start)
    return highs


_spares: dict[tuple[Any, ...], Any] = {}
"""By its options, an instance that has solved a small LP. A new one can take longer."""


def _instance(options: dict[str, Any]) -> Any:
    highs = _spares.pop(tuple(options.items()), None)
    if highs is None:
        # The base class is all that we need, and in some versions its wrapper prints a banner.
        highs = highspy.Highs.__base__()  # type: ignore[misc]
        for name, value in (_OPTIONS | options).items():
            highs.setOptionValue(name, value)
    return highs


def prepare_thread() -> None:
    """HiGHS crashes if it pivots in a thread that no run or presolve has set up."""
    _instance({}).run()


def places_of(highs: Any) -> bytes | None:
    """The place of each variable and then each row, if HiGHS has a basis."""
    basis = highs.getBasis()
    return bytes(map(int, basis.col_status + basis.row_status)) if basis.valid else None


def interrupt_if_late(reply: Any, activity: str | None = None) -> None:
    """`checkpoint` for a callback, which must tell HiGHS to stop rather than raise."""
    try:
        checkpoint(activity)
    except OutOfTimeError:
        reply.user_interrupt = True


def _resting_places(lp: FloatLP) -> Array | None:
    """Where each variable rests if it is nonbasic, unless one has two bounds to choose from."""
    has_upper = (lp.upper < math.inf) & (lp.upper > lp.lower)
    return None if (has_upper & (lp.lower > -math.inf)).any() else has_upper * AT_UPPER


def _nearer(lp: FloatLP, values: Array) -> Array:
    return np.where(values - lp.lower <= lp.upper - values, AT_LOWER, AT_UPPER)


def _as_bytes(places: Array) -> bytes:
    return bytes(places.astype(np.uint8).data)


class _Pulse:
    """What HiGHS calls as it works. It holds no reference to HiGHS, which can so be freed."""

    def __init__(self) -> None:
        self.pivots = self.steps = 0
        self.is_abandoned = False
        self.gate = threading.Lock()  # Whoever holds this keeps HiGHS waiting.

    def __call__(self, kind: int, _message: Any, state: Any, reply: Any, _data: Any) -> None:
        if kind == _SIMPLEX_CALLBACK:
            self.pivots = max(self.pivots, state.simplex_iteration_count)
        elif state.ipm_iteration_count > 0:
            self.steps = state.ipm_iteration_count
        with self.gate:
            if self.is_abandoned:
                reply.user_interrupt = True

    def __str__(self) -> str:
        if self.pivots:
            return f"{self.pivots:,} pivots"
        return f"{self.steps} interior point steps" if self.steps else "setting up"


_SomeRun = TypeVar("_SomeRun", bound="HighsRun")


class HighsRun:
    """One run of HiGHS in a thread, which is told to stop when its `with` block ends."""

    def __init__(
        self, lp: FloatLP, places: bytes | None, reduced: Any = None, **options: Any
    ) -> None:
        self._lp, self._options = lp, options
        self.factors: Factors | None = None
        """Those of the guess, if HiGHS has them at hand."""
        self.highs, self._pulse = load(lp, places, options, reduced), _Pulse()
        if len(lp.values) >= WATCHED_FROM_NONZEROS or options["solver"] == "ipm":
            self.highs.setCallback(self._pulse, None)
            self.highs.startCallback(_CALLBACK.kCallbackSimplexInterrupt)
            self.highs.startCallback(_CALLBACK.kCallbackIpmInterrupt)

    def __enter__(self: _SomeRun) -> _SomeRun:
        self._task = workers.start(self._job())
        return self

    def _job(self) -> Job:
        return cast(Job, self.highs.run)

    def __exit__(self, *_: object) -> None:
        self.abandon()
        is_small = len(self._lp.values) + len(self._lp.lower) < WATCHED_FROM_NONZEROS
        if is_small and self._options["solver"] == "simplex" and self.ends_within(0):
            _spares[tuple(self._options.items())] = self.highs

    def abandon(self) -> None:
        self._pulse.is_abandoned = True

    def paused(self) -> AbstractContextManager[bool]:
        """The run rests for the length of this `with` block."""
        return self._pulse.gate

    def alongside(self, job: Job | None) -> None:
        """Do a job in this thread, once HiGHS no longer needs the interpreter to get going."""
        if job is not None:
            self._task.wait_for_start()
            job()

    def ends_within(self, seconds: float) -> bool:
        return self._task.ends_within(seconds)

    def wait(self, most_pivots: float = math.inf, most_steps: float = math.inf) -> bool:
        """Wait for the end. Returns False, as soon as it is known, if that takes more work."""
        pulse, has_ended = self._pulse, False
        while pulse.pivots <= most_pivots and pulse.steps <= most_steps:
            if has_ended:
                return True
            if not (has_ended := self.ends_within(0.005)):
                checkpoint(f"guessing a basis in floating point: {pulse}")
        return False

    def release(self) -> None:
        """Free the memory of a run that has ended."""
        self.highs.clearModel()
        self.factors = None

    @property
    def belief(self) -> Belief:
        return _BELIEFS.get(self.highs.getModelStatus(), "unknown")

    def guess(self) -> Guess:
        """Wait for the end. An optimum that only the usual tolerances allow is tightened first."""
        resting = _resting_places(self._lp) if self._reads_factors else None
        self.wait()
        belief = self.belief
        places = self._places(belief, resting)
        if belief == "optimal" and places and self._is_rough():
            self.release()
            tightened = resume(self._lp, places)
            if tightened.belief == "optimal" and tightened.places:
                return tightened
        return Guess(belief, places)

    def _is_rough(self) -> bool:
        if TIGHT.keys() <= self._options.keys():
            return False
        info = self.highs.getInfo()
        return bool(max(info.max_primal_infeasibility, info.max_dual_infeasibility) > _CLEAN)

    @property
    def _reads_factors(self) -> bool:
        """Whether the basis is worth reading from them. They come as an array, not as objects."""
        return len(self._lp.lower) > 50 and self._options["solver"] == "simplex"

    def _places(self, belief: Belief, places: Array | None) -> bytes | None:
        if belief == "optimal" and self._reads_factors and self.highs.getNumNz():
            # HiGHS can crash if it is asked for its basic variables with no factorisation at hand.
            status, basic = self.highs.getBasicVariables()
            if status == highspy.HighsStatus.kOk:
                highs = self.highs
                if places is None:
                    found = highs.getSolution()
                    places = _nearer(self._lp, np.array(found.col_value + found.row_value))
                basic = np.where(basic >= 0, basic, len(self._lp.costs) - 1 - basic)
                places[basic] = BASIC
                self.factors = Factors(
                    basic,
                    lambda rhs: highs.getBasisSolve(rhs)[1],
                    lambda rhs: highs.getBasisTransposeSolve(rhs)[1],
                )
                return _as_bytes(places)
        return places_of(self.highs)
