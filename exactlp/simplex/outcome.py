"""What a search hands to the checker, and how a final dictionary gives it."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from exactlp.linalg.vector import Vector
from exactlp.simplex.dictionary import Dictionary
from exactlp.simplex.ratio import direction
from exactlp.simplex.run import Step
from exactlp.watch import checkpoint


class Outcome(NamedTuple):
    """A status that is not checked yet, and the last dictionary of the search for it.

    The `evidence`, over variables and slacks, is the objective row, the identity that the bounds
    contradict, or the ray. The point is the dictionary's, unless one is given.
    """

    status: str
    dictionary: Dictionary
    evidence: Vector
    pivots: int = 0
    point: Vector | None = None


def conclude(steps: Iterable[Step]) -> Outcome:
    """Run to the verdict."""
    count = 0
    for step in steps:
        checkpoint(f"exact simplex: step {count:,}")
        count, last = count + bool(step.move), step
    return outcome_of(last)._replace(pivots=count)


def outcome_of(step: Step) -> Outcome:
    """Read the evidence off the last step of a run."""
    dictionary, name = step.dictionary, step.chosen
    if name is None:
        return Outcome("optimal", dictionary, dictionary.objective_row)
    if step.verdict == "unbounded":
        ray = dictionary.edge(name).times(direction(dictionary, name))
        return Outcome("unbounded", dictionary, ray)
    if dictionary.system.crossed is not None:
        return Outcome("infeasible", dictionary, Vector({}))
    # The row says 0 = row − name, but the bounds keep that difference on one side of 0.
    identity = dictionary.row(name).plus(-1, Vector.unit(name))
    return Outcome(
        "infeasible", dictionary, identity.times(1 if dictionary.violations[name] > 0 else -1)
    )
