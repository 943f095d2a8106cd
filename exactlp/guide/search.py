"""The guided search.

HiGHS guesses a basis, and its exact dictionary is usually final. If not, HiGHS looks again at the
problem magnified around that dictionary. If it finds no optimum, auxiliary problems test whether
there is one. Whatever remains is left to exact pivots, so a bad guess costs time and nothing else.
"""

from __future__ import annotations

from collections.abc import Mapping

from exactlp.guide import highs
from exactlp.guide.auxiliary import elastic, recession
from exactlp.guide.image import Image
from exactlp.simplex.dictionary import Dictionary
from exactlp.simplex.factored import FactoredDictionary
from exactlp.simplex.outcome import Outcome, conclude
from exactlp.simplex.rules import Rule
from exactlp.simplex.run import run
from exactlp.simplex.system import System, Tag
from exactlp.watch import checkpoint

_MAX_REFINEMENTS = 40


def search(system: System, rule: Rule, start: Mapping[str, Tag] | None = None) -> Outcome:
    """Solve any problem, from a basis if one is given. `rule` is for the exact pivots, if any."""
    image = Image(system)
    belief, places = highs.guess(image.whole()) if start is None else _resume(image, start)
    dictionary = None
    if belief == "optimal" and places is not None:
        belief, dictionary = _refine(image, _evaluate(system, image.tags(places)))
        if belief == "optimal":
            return _pivot(dictionary, rule)
    if dictionary is None or not dictionary.is_feasible:
        status, dictionary, evidence = _least_violation(system, rule)
        if status == "infeasible":
            return Outcome(status, dictionary, evidence)
    if not dictionary.is_dual_feasible:
        steepest = _optimum(System(recession(system)), rule).dictionary
        if steepest.objective_value:
            return Outcome("unbounded", dictionary, steepest.point)
    return _pivot(_refine(image, dictionary)[1], rule)


def _resume(image: Image, start: Mapping[str, Tag]) -> highs.Guess:
    return highs.resume(image.whole(), image.places(start))


def _evaluate(system: System, tags: Mapping[str, Tag]) -> Dictionary:
    checkpoint("evaluating the basis exactly")
    return FactoredDictionary.nearest(system, tags, highs.factor)


def _refine(image: Image, dictionary: Dictionary) -> tuple[str, Dictionary]:
    """Improve a dictionary while HiGHS has new bases to offer. Also returns its last belief."""
    seen = [dict(dictionary.tags)]
    while not dictionary.is_optimal and len(seen) <= _MAX_REFINEMENTS:
        rows = [highs.LOWER] * len(dictionary.basic)
        belief, places = highs.resume(
            image.magnified(dictionary), image.places(dictionary.tags) + rows
        )
        if belief != "optimal" or places is None:
            return belief, dictionary
        dictionary = _evaluate(dictionary.system, image.tags(places))
        if dictionary.tags in seen:
            break
        seen.append(dict(dictionary.tags))
    return "optimal", dictionary


def _pivot(dictionary: Dictionary, rule: Rule) -> Outcome:
    return conclude(run(dictionary, "primal", rule))


def _optimum(system: System, rule: Rule) -> Outcome:
    """Solve a problem that is known to have an optimum."""
    image = Image(system)
    places = highs.guess(image.whole()).basis
    tags = dict.fromkeys(system.variables, Tag.LOWER) if places is None else image.tags(places)
    return _pivot(_refine(image, _evaluate(system, tags))[1], rule)


def _least_violation(system: System, rule: Rule) -> Outcome:
    """A dictionary that violates the rows least: "feasible", or "infeasible" with the proof."""
    problem, stretched = elastic(system)
    _, least, multipliers = _optimum(System(problem), rule)
    loose = {slack for name, slack in stretched.items() if name not in least.tags}
    tags = {n: tag for n, tag in least.tags.items() if n not in stretched and n not in loose}
    dictionary = FactoredDictionary(system, tags, highs.factor)
    return Outcome("infeasible" if least.objective_value else "feasible", dictionary, multipliers)
