"""A problem, a claim about it, and the evidence. proofs/README.md specifies the format."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from exactlp import checker
from exactlp.arithmetic.numbers import Number, rational
from exactlp.certificate.handover import from_model, from_vector, to_model, to_vector
from exactlp.errors import quote, require_type
from exactlp.formats.files import Path, read_text, write_text
from exactlp.linalg.vector import Vector
from exactlp.model.problem import Problem
from exactlp.status import Status
from exactlp.support.frozen import FrozenDict
from exactlp.support.gmp import mpq, mpz
from exactlp.support.limits import DEFAULT_LIMITS, Limits

_EVIDENCE = {
    Status.OPTIMAL: ("objective", "point", "multipliers"),
    Status.INFEASIBLE: ("multipliers",),
    Status.UNBOUNDED: ("point", "ray"),
}
_INTEGER_EVIDENCE = _EVIDENCE | {
    Status.OPTIMAL: ("objective", "point", "branching"),
    Status.INFEASIBLE: ("branching",),
}


@dataclass(frozen=True, repr=False, eq=False)
class Certificate:
    """The claim is "optimal", "infeasible" or "unbounded"; evidence that it needs not is empty.

    The claim may be given as a string, and a vector as a dict by name. All numbers are made exact,
    as a problem's are.
    """

    problem: Problem
    claim: Status
    objective: mpq | None = None
    point: Vector = field(default_factory=lambda: Vector({}))
    multipliers: Vector = field(default_factory=lambda: Vector({}))
    ray: Vector = field(default_factory=lambda: Vector({}))
    crossed: tuple[str, str] | None = None
    branching: checker.Branching | None = None
    """In an integer program, this stands in for the multipliers."""

    def __post_init__(self) -> None:
        if self.claim in list(Status):  # `check` rejects any other.
            vars(self)["claim"] = Status(self.claim)
        if self.objective is not None:
            vars(self)["objective"] = rational(self.objective)
        if self.crossed is not None:
            vars(self)["crossed"] = tuple(self.crossed)
        if self.branching is not None:
            vars(self)["branching"] = _exact_branching(self.branching)
        for part in "point", "multipliers", "ray":
            vars(self)[part] = _exact_vector(getattr(self, part))

    def check(self, about: Problem | None = None) -> None:
        """Raise `RejectedError`, naming the condition that fails, unless the claim is proved.

        If `about` is given, the certificate's problem must also be that one, in any order.
        """
        problem = self.problem
        if about is not None:
            require_type(about, Problem, "check", "see read and parse")
            if difference := _difference(problem, about):
                raise checker.RejectedError(f"it is about another model: {difference}")
        self._check_shape()
        verify(self, to_model(problem))

    def _evidence(self) -> tuple[str, ...]:
        """The names of the parts that the claim rests on."""
        checker.require(self.claim in _EVIDENCE, "the claim is unknown")
        if self.problem.integers:
            return _INTEGER_EVIDENCE[self.claim]
        if self.claim == Status.INFEASIBLE and self.crossed:
            return ("crossed",)
        return _EVIDENCE[self.claim]

    def _check_shape(self) -> None:
        """Hold a certificate made in Python to what the format asks of a file."""
        needed = self._evidence()
        present = {
            "objective": self.objective is not None,
            "point": self.point.numerators,
            "multipliers": self.multipliers.numerators,
            "ray": self.ray.numerators,
            "crossed": self.crossed,
            "branching": self.branching,
        }
        for part, is_present in present.items():
            checker.require(part in needed or not is_present, f"this claim takes no {part}")
        checker.require(present["objective"] or "objective" not in needed, "there is no objective")
        checker.require(present["branching"] or "branching" not in needed, "there is no tree")
        variables, rows = self.problem.bounds, self.problem.sides
        for part, box in ("point", variables), ("multipliers", rows), ("ray", variables):
            if unknown := set(getattr(self, part).numerators).difference(box.names):
                name = quote(str(min(unknown, key=str)))
                raise checker.RejectedError(f"an unknown name in the {part}: {name}")

    def to_json(self) -> str:
        return "".join(self._text())

    def save(self, path: Path) -> None:
        """Write the JSON to a file, whole or not at all."""
        write_text(path, self._text())

    def _text(self) -> Iterator[str]:
        from exactlp.certificate.document import document

        evidence = {part: getattr(self, part) for part in self._evidence()}
        if self.crossed and "crossed" in evidence:
            evidence["crossed"] = dict([self.crossed])
        return document(self.problem, self.claim, evidence)

    @staticmethod
    def load(path: Path, limits: Limits = DEFAULT_LIMITS) -> Certificate:
        """Read a file. Raises `RejectedError` if it is malformed; `check` judges the claim."""
        return Certificate.from_json(read_text(path, limits), limits)

    @staticmethod
    def from_json(text: str, limits: Limits = DEFAULT_LIMITS) -> Certificate:
        """Read a string; see `load`."""
        proof = checker.Reader(limits.digits, mpz, mpq).proof(_plain_spaces(text))
        problem = from_model(proof.model)
        x, r = (from_vector(vector, problem.bounds) for vector in (proof.point, proof.ray))
        y = from_vector(proof.multipliers, problem.sides)
        claim = Status(proof.claim)
        return Certificate(problem, claim, proof.objective, x, y, r, proof.crossed, proof.branching)

    def __deepcopy__(self, _memo: object) -> Certificate:
        return self

    def __repr__(self) -> str:
        return f"<Certificate: {self.claim}>"


def verify(certificate: Certificate, model: checker.Model) -> None:
    """Have the checker judge a certificate. `model` is its problem, as `to_model` gives it."""
    problem, claim = certificate.problem, str(certificate.claim)
    x, r = (to_vector(vector, problem.bounds) for vector in (certificate.point, certificate.ray))
    y = to_vector(certificate.multipliers, problem.sides)
    evidence = certificate.objective, x, y, r, certificate.crossed, certificate.branching
    checker.verify(checker.Proof(model, claim, *evidence))


def _exact_branching(given: checker.Branching) -> checker.Branching:
    """A read-only copy, in exact numbers."""
    forms = tuple(FrozenDict({j: rational(a) for j, a in form.items()}) for form in given.forms)
    lemmas = tuple(
        checker.Lemma(of, side, rational(limit), rational(step), tuple(tree))
        for of, side, limit, step, tree in given.lemmas
    )
    return checker.Branching(forms, lemmas, rational(given.step), tuple(given.tree))


def _exact_vector(given: Vector | Mapping[str, Number]) -> Vector:
    """A read-only copy, in exact numbers."""
    if isinstance(given, Mapping):
        given = Vector.of({name: rational(value) for name, value in given.items()})
    tops, denominator = given
    if type(denominator) is not mpz or not {mpz, mpq}.issuperset(map(type, tops.values())):
        scale = rational(denominator)
        tops = {name: rational(top) * scale.denominator for name, top in tops.items()}
        denominator = scale.numerator
    return Vector(FrozenDict(tops), denominator)


def _plain_spaces(text: str) -> str:
    """Outside strings, JSON does not allow the non-breaking spaces that pasting leaves."""
    if "\xa0" not in text:
        return text
    return re.sub(r'("(?:[^"\\]|\\.)*"?)|\xa0', lambda match: match[1] or " ", text)


def _difference(ours: Problem, theirs: Problem) -> str | None:
    if ours == theirs:
        return None
    if ours.sense != theirs.sense:
        return "the sense differs"
    if ours.constant != theirs.constant:
        return "the objective's constant differs"
    if differing := ours.integers ^ theirs.integers:
        return f"{quote(min(differing))} is an integer variable in only one of them"
    for kind, *pair in (
        ("variable", ours.variables, theirs.variables),
        ("row", ours.rows, theirs.rows),
    ):
        left, right = ({item.name: item for item in items} for items in pair)
        for name in left | right:
            if left.get(name) != right.get(name):
                how = "differs" if name in left and name in right else "is in only one of them"
                return f"{kind} {quote(name)} {how}"
    return None
