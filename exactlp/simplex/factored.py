"""The dictionary that writes no row out, for models too large to afford that.

The rows whose slacks are nonbasic, restricted to the basic variables, form a square matrix M.
A column of the dictionary, or its values, takes one exact solve with M; a row takes one with Mᵀ.
"""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property
from typing import Any

from gmpy2 import lcm, mpz

from exactlp.linalg.factor import Factorisation
from exactlp.linalg.kernel import FloatFactor, SingularError
from exactlp.linalg.vector import Vector, dot
from exactlp.model.basis import Tag
from exactlp.simplex.dictionary import OF_THE_OBJECTIVE, OF_THE_POINT, Dictionary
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

    @cached_property
    def solution(self) -> Vector:
        """The values of the variables, without the slacks."""
        return self._variables(self.settings())

    @cached_property
    def multipliers(self) -> Vector:
        """The objective's coefficients of the slacks, without those of the variables."""
        return self._tight_rows(self.objective.costs)

    @cached_property
    def point(self) -> Vector:
        return self._with_slacks(self.solution)

    @cached_property
    def objective_row(self) -> Vector:
        return self._with_variables(self.objective.costs, self.multipliers)

    def complete(self, settings: Vector) -> Vector:
        return self._with_slacks(self._variables(settings))

    def column(self, nonbasic: str) -> Vector:
        tops, denominator = self.complete(Vector.unit(nonbasic))
        del tops[nonbasic]
        return Vector(tops, denominator)

    def express(self, form: Vector) -> Vector:
        return self._with_variables(form, self._tight_rows(form))

    def _variables(self, settings: Vector) -> Vector:
        """Solve the tight rows for the basic variables."""
        given, terms = settings.numerators, self.system.terms
        resting = {name: top for name, top in given.items() if name not in terms}
        rhs = {slack: given.get(slack, mpz(0)) for slack in self.tags if slack in terms}
        for slack in rhs if resting else ():
            rhs[slack] -= sum(
                [terms[slack][j] * resting[j] for j in terms[slack].keys() & resting.keys()]
            )
        tops, scale = self._factors.solve(Vector.of(rhs))
        tops = tops | {name: top * scale for name, top in resting.items()}
        return Vector(tops, scale * settings.denominator)

    def _with_slacks(self, x: Vector) -> Vector:
        rows = self.system.rows
        totals = {}
        for slack, row in rows.items():
            checkpoint()
            if total := dot(row.numerators, x.numerators):
                totals[slack] = total
        common = lcm(mpz(1), *{rows[slack].denominator for slack in totals})
        tops = {name: top * common for name, top in x.numerators.items()}
        tops |= {
            slack: total * (common // rows[slack].denominator) for slack, total in totals.items()
        }
        return Vector(tops, x.denominator * common)

    def _tight_rows(self, form: Vector) -> Vector:
        """The combination of tight rows that has the form's coefficients for basic variables."""
        tags, terms = self.tags, self.system.terms
        rhs = {name: top for name, top in form.numerators.items() if name not in tags}
        for slack in [name for name in rhs if name in terms]:  # A basic slack is its definition.
            weight = rhs.pop(slack)
            rhs |= {j: rhs.get(j, 0) + weight * a for j, a in terms[slack].items() if j not in tags}
        tops, scale = self._factors.solve(Vector.of(rhs), transposed=True)
        return Vector(tops, scale * form.denominator)

    def _with_variables(self, form: Vector, y: Vector) -> Vector:
        """The form over the nonbasic variables, given `_tight_rows` of it."""
        factor = y.denominator // form.denominator
        tops = {name: top * factor for name, top in form.numerators.items()}
        weights = {
            slack: tops[slack]
            for slack in tops
            if slack in self.system.terms and slack not in self.tags
        }
        weights |= {slack: -top for slack, top in y.numerators.items()}
        result, common = self._rewrite(
            {name: top for name, top in tops.items() if name in self.tags}, weights
        )
        return Vector(result, y.denominator * common)

    def _rewrite(self, form: Mapping[str, mpz], weights: Mapping[str, mpz]) -> Vector:
        """The nonbasic part of  form + Σ weights[w]·(row of w − w),  a sum which adds zero."""
        rows, tags = self.system.rows, self.tags
        common = lcm(mpz(1), *{rows[slack].denominator for slack in weights})
        tops = {name: top * common for name, top in form.items()}
        for slack, weight in weights.items():
            checkpoint()
            if slack in tags:
                tops[slack] = tops.get(slack, 0) - weight * common
            factor = weight * (common // rows[slack].denominator)
            for name, a in rows[slack].numerators.items():
                if name in tags:
                    tops[name] = tops[name] + a * factor if name in tops else a * factor
        return Vector({name: top for name, top in tops.items() if top}, common)

    def exchange(self, entering: str, leaving: str, tag: Tag) -> Dictionary:
        basic, tags = self._swapped(entering, leaving, tag)
        return self._changed("_factors", *OF_THE_POINT, *OF_THE_OBJECTIVE, basic=basic, tags=tags)

    def __getstate__(self) -> dict[str, Any]:
        """The factors may live inside a float solver, so a copy makes its own."""
        return {key: value for key, value in vars(self).items() if key != "_factors"}
