"""The two-phase and the Big-M method, as sequences of runs of the one simplex method.

The dictionaries are those of an equation form. Each equation is a fixed variable b that stays
nonbasic, so it is no column of a tableau; its column in the dictionary is that of B⁻¹.
"""

from __future__ import annotations

from collections.abc import Generator, Iterator, Sequence
from functools import partial
from typing import Literal, TypeAlias

from exactlp.arithmetic.numbers import ONE, ZERO
from exactlp.display.style import Style
from exactlp.errors import InputError, listed, quote
from exactlp.forms.equations import EquationForm
from exactlp.linalg.vector import Vector
from exactlp.model.problem import Problem
from exactlp.simplex.dictionary import Dictionary
from exactlp.simplex.explicit import ExplicitDictionary
from exactlp.simplex.ratio import Move
from exactlp.simplex.rules import Rule
from exactlp.simplex.run import Interim, Kind, Step, run
from exactlp.simplex.system import System
from exactlp.status import Status, Tag
from exactlp.support.gmp import mpq
from exactlp.textbook.by_hand import at_basis, check_exchange, choice
from exactlp.textbook.objections import OF_TABLEAUX
from exactlp.textbook.showing.script import Script

Start: TypeAlias = Literal["two-phase", "big-m"]

_show = Style().name


def true_dictionary(form: EquationForm, basis: Sequence[str]) -> Dictionary:
    """That of Phase II. An artificial variable in `basis` is dropped, with its equation."""
    kept = [name for name in basis if name not in form.artificials]
    problem = form.without([name for name in basis if name in form.artificials])
    return dictionary_of(problem, kept, form.objective)


def phase_one_dictionary(form: EquationForm, basis: Sequence[str]) -> Dictionary:
    """w, the sum of the artificial variables, is minimised, whatever the problem's sense."""
    costs = dict.fromkeys(form.artificials, ONE)
    problem = form.augmented.replace(sense="min", costs=costs, constant=0)
    return dictionary_of(problem, basis, form.symbol("w", "W", "r"))


def big_m_dictionary(form: EquationForm, basis: Sequence[str]) -> Dictionary:
    """Each artificial variable makes the objective worse by M."""
    start = dictionary_of(form.augmented, basis, form.objective)
    penalty = Vector.of(dict.fromkeys(form.artificials, mpq(-start.sign)))
    return start.with_objective(start.objective._replace(penalty=penalty))


def dictionary_of(problem: Problem, basis: Sequence[str], objective: str) -> Dictionary:
    """The dictionary whose rows are in the order of `basis`."""
    system = System(problem)
    _require_columns(system, *basis)
    found = at_basis(ExplicitDictionary.initial(system), basis)
    rows = {name: found.row(name) for name in basis}
    return ExplicitDictionary(system, system.objective._replace(name=objective), rows, found.tags)


def plain(start: Dictionary, kind: Kind, rule: Rule, script: Script) -> Iterator[Step]:
    """A run that has no artificial variables."""
    return run(start, kind, rule, script=partial(script.take, _judge))


def two_phase(form: EquationForm, start: Dictionary, rule: Rule, script: Script) -> Iterator[Step]:
    """Minimise w, clear the basis of artificial variables, and go on without them."""
    last = yield from _moves(
        run(start, "primal", rule, script=partial(script.take, _judge), phase=1)
    )
    dictionary = last.dictionary
    if dictionary.objective_value:
        yield last._replace(verdict=Status.INFEASIBLE)
        return
    drive_out = partial(_drive_out, form)
    while _exchanges(form, dictionary):
        move = script.take(drive_out, dictionary) or drive_out(dictionary, None, None)
        yield Step(dictionary, 1, "primal", move.entering, move)
        dictionary = move.apply(dictionary)
    yield Step(dictionary, 1, "primal", verdict=Interim.FEASIBLE)
    yield from plain(true_dictionary(form, dictionary.basic), "primal", rule, script)


def big_m(form: EquationForm, start: Dictionary, rule: Rule, script: Script) -> Iterator[Step]:
    """One run, whose verdict is the problem's if every artificial variable ends at 0.

    Otherwise the problem is infeasible, provided that no column could lower their sum. If one
    could, the rule has passed it over for an endless edge, and the two phases decide.
    """
    last = yield from _moves(plain(start, "primal", rule, script))
    dictionary = last.dictionary
    if not dictionary.objective.penalty.dot(dictionary.point):
        yield last
    elif not any(dictionary.penalty_row.at(name) for name in dictionary.improving):
        yield last._replace(verdict=Status.INFEASIBLE)
    else:
        yield last._replace(verdict=Interim.UNDECIDED)
        yield from two_phase(form, phase_one_dictionary(form, dictionary.basic), rule, script)


def _moves(steps: Iterator[Step]) -> Generator[Step, None, Step]:
    """Yield the steps that have a move, and return the last, whose verdict is yet to be weighed."""
    while (step := next(steps)).move:
        yield step
    return step


def _exchanges(form: EquationForm, dictionary: Dictionary) -> list[tuple[str, str]]:
    """Each (entering, leaving) that puts a real column in the place of an artificial variable."""
    return [
        (entering, leaving)
        for leaving in dictionary.basic
        if leaving in form.artificials
        for entering in form.problem.bounds.names
        if dictionary.row(leaving).at(entering)
    ]


def _drive_out(
    form: EquationForm, dictionary: Dictionary, entering: str | None, leaving: str | None
) -> Move:
    """The first such exchange that fits. Its row has the value 0, so the pivot may be negative."""
    _require_columns(dictionary.system, entering, leaving)
    check_exchange(dictionary, entering, leaving, OF_TABLEAUX)
    exchanges = _exchanges(form, dictionary)
    for new, old in exchanges:
        if entering in (None, new) and leaving in (None, old):
            return Move(new, old, Tag.LOWER, ZERO)
    new, old = map(_show, exchanges[0])
    raise InputError(
        f"{old} is basic at 0, and must first leave for a real column, as in {new}:{old}"
    )


def _judge(dictionary: Dictionary, entering: str | None, leaving: str | None) -> Move | str:
    """A tableau has no bound flips, so one name twice says that nothing leaves."""
    _require_columns(dictionary.system, entering, leaving)
    if entering is None or entering != leaving:
        return choice(dictionary, entering, leaving, OF_TABLEAUX)
    if isinstance(choice(dictionary, entering, None, OF_TABLEAUX), Move):
        raise InputError(f"a row limits {_show(entering)}, so some basic variable must leave")
    return entering


def _require_columns(system: System, *names: str | None) -> None:
    for name in names:
        if name is not None and name not in system.variables:
            columns = listed([_show(column) for column in system.variables], most=12)
            raise InputError(f"no column is called {quote(name)}; the columns are {columns}")
