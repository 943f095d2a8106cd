"""The dictionary that writes no row out, for models too large to afford that.

The rows whose slacks are nonbasic, restricted to the basic variables, form a square matrix M.
A column of the dictionary, or its values, takes one exact solve with M; a row takes one with Mᵀ.
"""

from __future__ import annotations

from collections.abc import Container, Mapping
from functools import cached_property
from typing import Any

from gmpy2 import lcm, mpz

from exactlp.linalg.factor import Factorisation
from exactlp.linalg.kernel import FloatFactor, SingularError
from exactlp.linalg.vector import Vector, dot
from exactlp.model.basis import Tag
from exactlp.simplex.dictionary import Dictionary
from exactlp.simplex.system import System
from exactlp.watch import checkpoint


class FactoredDictionary(Dictionary):
    """Variables and slacks without a tag are basic. Nothing is computed until it is asked for."""

    def __init__(
        self, system: System, tags: Mapping[str, Tag], float_factor: FloatFactor | None = None
    ) -> None:
        basic = tuple(name for name in system.bounds if name not in tags)
        super().__init__(system, system.objective, basic, tags)
        self._float_factor = float_factor

    @staticmethod
    def nearest(
        system: System, tags: Mapping[str, Tag], float_factor: FloatFactor | None = None
    ) -> FactoredDictionary:
        """The dictionary for a guessed basis, which may be singular or of the wrong size.

        Dependent variables become nonbasic, and the slacks of dependent rows basic.
        """
        tags = dict(tags)
        while True:
            dictionary = FactoredDictionary(system, tags, float_factor)
            try:
                dictionary._factors = dictionary._factor()
            except SingularError as error:
                for slack in error.rows:
                    del tags[slack]
                tags.update({name: system.tag(name) for name in error.columns})
            else:
                return dictionary

    @cached_property
    def _factors(self) -> Factorisation:
        return self._factor()

    def _factor(self) -> Factorisation:
        tags = self.tags
        matrix = {
            slack: {name: a for name, a in terms.items() if name not in tags}
            for slack, terms in self.system.terms.items()
            if slack in tags
        }
        columns = [name for name in self.system.variables if name not in tags]
        return Factorisation(matrix, columns, self._float_factor)

    def complete(self, settings: Vector) -> Vector:
        given = settings.numerators
        tight = [slack for slack in self.system.slacks if slack in self.tags]
        own = Vector({slack: given[slack] for slack in tight if slack in given})
        rhs = own.plus(-1, self._activities(tight, given))
        tops, scale = self._factors.solve(rhs)
        tops = tops | {name: top * scale for name, top in given.items()}
        loose, common = self._activities([s for s in self.basic if s in self.system.terms], tops)
        if common != 1:
            tops = {name: top * common for name, top in tops.items()}
        return Vector(tops | loose, settings.denominator * scale * common)

    def _activities(self, slacks: list[str], values: Mapping[str, mpz]) -> Vector:
        """These rows of A times a vector of integers."""
        rows = self.system.rows
        totals = {}
        for slack in slacks:
            checkpoint()
            if total := dot(rows[slack].numerators, values):
                totals[slack] = total
        common = lcm(mpz(1), *{rows[slack].denominator for slack in totals})
        return Vector({s: t * (common // rows[s].denominator) for s, t in totals.items()}, common)

    def column(self, nonbasic: str) -> Vector:
        tops, denominator = self.complete(Vector.unit(nonbasic))
        del tops[nonbasic]
        return Vector(tops, denominator)

    def express(self, form: Vector) -> Vector:
        # First the basic slacks give way to their definitions, and then the basic variables to
        # the combination y of tight rows that has the same coefficients for them.
        tags, terms = self.tags, self.system.terms
        loose = {s: a for s, a in form.numerators.items() if s in terms and s not in tags}
        tops, scale = self._rewrite(form.numerators, loose, skip=())
        y = self._factors.solve(Vector({j: a for j, a in tops.items() if j not in tags}), True)
        rest = {name: top * y.denominator for name, top in tops.items() if name in tags}
        weights = {slack: -a for slack, a in y.numerators.items()}
        tops, common = self._rewrite(rest, weights, skip=set(self.basic))
        return Vector(tops, form.denominator * scale * y.denominator * common)

    def _rewrite(
        self, form: Mapping[str, mpz], weights: Mapping[str, mpz], skip: Container[str]
    ) -> Vector:
        """Add Σ weights[w]·(row of w − w), which is zero, to a form; leave out what is skipped."""
        rows = self.system.rows
        common = lcm(mpz(1), *{rows[slack].denominator for slack in weights})
        tops = {name: top * common for name, top in form.items()}
        for slack, weight in weights.items():
            checkpoint()
            tops[slack] = tops.get(slack, 0) - weight * common
            factor = weight * (common // rows[slack].denominator)
            for name, a in rows[slack].numerators.items():
                if name in tops:
                    tops[name] += a * factor
                elif name not in skip:
                    tops[name] = a * factor
        return Vector({name: top for name, top in tops.items() if top}, common)

    def exchange(self, entering: str, leaving: str, tag: Tag) -> Dictionary:
        basic, tags = self._swapped(entering, leaving, tag)
        stale = "_factors", "objective_row", "point", "violations", "improving"
        return self._changed(*stale, basic=basic, tags=tags)

    def __getstate__(self) -> dict[str, Any]:
        """The factors may live inside a float solver, so a copy makes its own."""
        return {key: value for key, value in vars(self).items() if key != "_factors"}
