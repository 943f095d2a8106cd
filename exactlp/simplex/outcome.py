"""What a search hands to the checker, and how a final dictionary gives it."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from exactlp.linalg.vector import Vector
from exactlp.simplex.dictionary import Dictionary
from exactlp.simplex.ratio import direction
from exactlp.simplex.run import Step
from exactlp.status import Status
from exactlp.support.watch import checkpoint


class Outcome(NamedTuple):
    """A status that is not checked yet, its evidence, and the last dictionary of the search.

    The point and the ray are by variable and the multipliers by row, as a certificate has them.
    """

    status: Status
    dictionary: Dictionary
    point: Vector = Vector({})
    multipliers: Vector = Vector({})
    ray: Vector = Vector({})
    pivots: int = 0


def unbounded(dictionary: Dictionary, ray: Vector) -> Outcome:
    """From the dictionary's point, along a ray over variables and slacks."""
    return Outcome(
        Status.UNBOUNDED,
        dictionary,
        _of_variables(dictionary, dictionary.point),
        ray=_of_variables(dictionary, ray),
    )


def infeasible(dictionary: Dictionary, identity: Vector) -> Outcome:
    """By an identity among the variables and slacks, which their bounds contradict."""
    multipliers = identity.renamed(dictionary.system.row_names)
    return Outcome(Status.INFEASIBLE, dictionary, multipliers=multipliers)


def _of_variables(dictionary: Dictionary, vector: Vector) -> Vector:
    variables = dictionary.system.variables
    return vector.dense(variables).named(variables)


def conclude(steps: Iterable[Step]) -> Outcome:
    """Run to the verdict."""
    count = 0
    for step in steps:
        checkpoint(f"exact simplex: step {count:,}")
        last = step
        if step.move:
            count += 1
    return outcome_of(last)._replace(pivots=count)


def outcome_of(step: Step) -> Outcome:
    """Read the evidence off the last step of a run."""
    dictionary, name = step.dictionary, step.chosen
    if name is None:
        multipliers = dictionary.objective_row.renamed(dictionary.system.row_names)
        return Outcome(
            Status.OPTIMAL, dictionary, _of_variables(dictionary, dictionary.point), multipliers
        )
    if step.verdict == Status.UNBOUNDED:
        return unbounded(dictionary, dictionary.edge(name).times(direction(dictionary, name)))
    if dictionary.system.crossed is not None:
        return Outcome(Status.INFEASIBLE, dictionary)
    # The row says 0 = row − name, but the bounds keep that difference on one side of 0.
    identity = dictionary.row(name).plus(-1, Vector.unit(name))
    return infeasible(dictionary, identity.times(1 if dictionary.violations[name] > 0 else -1))
