"""The answer to a problem, in Fractions by name."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

from exactlp.arithmetic.numbers import coprime_fraction, fraction, rational
from exactlp.arithmetic.numerals import shortened
from exactlp.certificate.certificate import Certificate
from exactlp.linalg.vector import Vector
from exactlp.model.basis import Basis
from exactlp.model.box import Box
from exactlp.model.problem import Problem
from exactlp.simplex.dictionary import Dictionary
from exactlp.solving.prepared import Prepared
from exactlp.status import Status
from exactlp.support.frozen import FrozenDict
from exactlp.support.watch import LimitError

_SHORT = 2**256  # Below this, Python's own gcd is quick.


class Partial(NamedTuple):
    """What the search for an integer optimum had found when it stopped, and why it did."""

    reason: str
    objective: Fraction | None
    """The value of the best point that is known to be feasible, if there is one."""
    values: dict[str, Fraction] | None
    bound: Fraction | None
    """No feasible point is better than this."""

    @property
    def gap(self) -> Fraction | None:
        """The distance from the objective to the bound, as a share of an objective other than 0."""
        if not self.objective or self.bound is None:
            return None
        return abs((self.bound - self.objective) / self.objective)


class Caveat(NamedTuple):
    """The answer hinges on the last digits of the data: a model that near has another."""

    message: str
    move: Fraction
    """A share of their size by which numbers have to move. For an LP's status, it is the least."""
    status: Status
    objective: Fraction | None

    def __str__(self) -> str:
        return self.message


@dataclass(frozen=True, repr=False, eq=False)
class Result:
    """What a status does not have is None. Its dicts are read-only, and made on first use."""

    problem: Problem
    certificate: Certificate | None = None
    """The proof, which the checker has accepted."""
    dictionary: Dictionary | None = None
    """The last dictionary of the search."""
    pivots: int = 0
    """The exact pivots and bound flips that led to it; a guesser's steps are not counted."""
    prepared: Prepared | None = None
    """What `solve` takes over when this result is its `start`."""
    partial: Partial | None = None
    """With the status "limit", what is known of an integer program."""
    caveat: Caveat | None = None

    @property
    def status(self) -> Status:
        """One of "optimal", "infeasible", "unbounded" and "limit"."""
        return Status.LIMIT if self.certificate is None else self.certificate.claim

    @property
    def objective(self) -> Fraction | None:
        """The optimum, with the objective's constant."""
        if self.certificate is None or self.certificate.objective is None:
            return None
        return fraction(self.certificate.objective)

    @cached_property
    def values(self) -> dict[str, Fraction] | None:
        """An optimal point, or the feasible one at which the ray starts."""
        if self.certificate is None or self.status == Status.INFEASIBLE:
            return None
        return by_name(self.certificate.point, self.problem.bounds)

    @cached_property
    def duals(self) -> dict[str, Fraction] | None:
        """The optimum's rate of change with each row's active side."""
        self.problem.require_continuous("a dual value")
        if self.certificate is None or self.status != Status.OPTIMAL:
            return None
        return by_name(self.certificate.multipliers, self.problem.sides)

    @cached_property
    def reduced_costs(self) -> dict[str, Fraction] | None:
        """c − Aᵀy: the optimum's rate of change with each variable's active bound."""
        self.problem.require_continuous("a reduced cost")
        if self.certificate is None or self.status != Status.OPTIMAL:
            return None
        return by_name(
            self.problem.reduced_costs(self.certificate.multipliers), self.problem.bounds
        )

    @cached_property
    def ray(self) -> dict[str, Fraction] | None:
        """A direction in which the objective improves without end."""
        if self.certificate is None or self.status != Status.UNBOUNDED:
            return None
        return by_name(self.certificate.ray, self.problem.bounds)

    @property
    def basis(self) -> Basis | None:
        """The last dictionary's basis."""
        last = self.dictionary
        return None if last is None else last.system.basis(last.tags)

    def __repr__(self) -> str:
        value = "" if self.objective is None else f", objective {shortened(self.objective)}"
        return f"<Result: {self.status}{value}{'; see its caveat' if self.caveat else ''}>"


class Stopped(LimitError):
    """A limit has ended the search for an integer optimum. `result` has what was found."""

    def __init__(self, result: Result) -> None:
        super().__init__(result)
        self.result = result

    def __str__(self) -> str:
        return self.result.partial.reason if self.result.partial else ""


class Interrupted(KeyboardInterrupt):
    """Ctrl-C has ended a solve that had found something, which `result` has."""

    def __init__(self, result: Result) -> None:
        super().__init__(result)
        self.result = result


def best_point(result: Result) -> Vector | None:
    """The best point of an integer search that was cut short, if it had found one."""
    if result.partial is None or result.partial.values is None:
        return None
    return Vector.of({name: rational(value) for name, value in result.partial.values.items()})


def by_name(vector: Vector, box: Box) -> dict[str, Fraction]:
    if vector.denominator < _SHORT and vector.is_integral:
        bottom = int(vector.denominator)
        nonzero = {name: Fraction(int(top), bottom) for name, top in vector.numerators.items()}
    else:
        nonzero = {name: coprime_fraction(*ratio) for name, *ratio in vector.lowest_terms()}
    return FrozenDict(dict.fromkeys(box.names, Fraction(0)) | nonzero)
