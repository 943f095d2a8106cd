"""Pivoting by hand: any basis to start from, the legal moves, and why another is illegal."""

from __future__ import annotations

from collections.abc import Collection

from exactlp.display.style import Style
from exactlp.errors import InputError, quote
from exactlp.model.problem import Problem
from exactlp.simplex.dictionary import Dictionary
from exactlp.simplex.explicit import ExplicitDictionary
from exactlp.simplex.ratio import Move, direction, dual_moves, moves_for, primal_moves, shortest
from exactlp.simplex.run import candidates
from exactlp.simplex.system import System
from exactlp.status import Tag
from exactlp.textbook.objections import OF_BOUNDS, Objections

_show = Style().name


class _EndlessError(InputError):
    """Only the chosen variable is named, and nothing limits it. That is no pivot, but a verdict."""


def dictionary(
    problem: Problem, basis: Collection[str] | None = None, at_upper: Collection[str] = ()
) -> Dictionary:
    """The dictionary of a basis; by default all slacks are basic.

    Nonbasic variables rest at their lower bounds, except those listed in `at_upper`.
    """
    problem.require_continuous("a dictionary")
    return at_basis(ExplicitDictionary.initial(System(problem)), basis, at_upper)


def at_basis(
    start: Dictionary, basis: Collection[str] | None, at_upper: Collection[str] = ()
) -> Dictionary:
    """Pivot from one dictionary to that of a basis, whether the pivots are legal or not."""
    system, result = start.system, start
    basis = start.basic if basis is None else basis
    _require_known(start, *basis, *at_upper)
    if not len(basis) == len(set(basis)) == len(start.basic):
        raise InputError(f"a basis here has {len(start.basic)} different variables")
    for name in basis:
        if name in result.tags:
            column = result.column(name).numerators
            leaving = next((v for v in result.basic if v in column and v not in basis), None)
            if leaving is None:
                raise InputError(f"this is no basis: {_show(name)} depends on the others")
            result = result.exchange(name, leaving, system.tag(leaving))
    for name in at_upper:
        if name in basis or system.tag(name, Tag.UPPER) not in (Tag.UPPER, Tag.FIXED):
            raise InputError(f"{_show(name)} is basic, or has no upper bound to rest at")
    return result.retagged({name: system.tag(name, Tag.UPPER) for name in at_upper})


def legal_moves(dictionary: Dictionary) -> list[tuple[str, str]]:
    """Every (entering, leaving) pair that some pivot rule could choose here."""
    if not dictionary.is_feasible and dictionary.improving:
        return []
    pairs = []
    for name in candidates(dictionary, "primal" if dictionary.is_feasible else "dual"):
        moves = moves_for(dictionary, name)
        least = min((move.length for move in moves), default=None)
        pairs += [(move.entering, move.leaving) for move in moves if move.length == least]
    order = dictionary.system.order
    return sorted(pairs, key=lambda pair: (order[pair[0]], order[pair[1]]))


def pivot(
    dictionary: Dictionary, entering: str | None = None, leaving: str | None = None
) -> Dictionary:
    """Take a primal or dual step, or raise an `InputError` that explains why it is neither.

    The ratio test supplies the variable that is left out. A bound flip names one variable twice.
    """
    return judge(dictionary, entering, leaving).apply(dictionary)


def judge(
    dictionary: Dictionary, entering: str | None, leaving: str | None, words: Objections = OF_BOUNDS
) -> Move:
    """The move of `pivot`."""
    check_exchange(dictionary, entering, leaving, words)
    if dictionary.is_feasible:
        return _primal(dictionary, entering, leaving, words)
    if not dictionary.violations or dictionary.improving:
        raise InputError("the dictionary is neither feasible nor dual feasible; it needs Phase I")
    return _dual(dictionary, entering, leaving, words)


def choice(
    dictionary: Dictionary, entering: str | None, leaving: str | None, words: Objections = OF_BOUNDS
) -> Move | str:
    """The same for a run: or else the variable that is named, if nothing limits it."""
    try:
        return judge(dictionary, entering, leaving, words)
    except _EndlessError:
        return entering or leaving or ""


def check_exchange(
    dictionary: Dictionary, entering: str | None, leaving: str | None, words: Objections
) -> None:
    """Refuse a pivot that cannot be carried out at all, wherever it would lead."""
    _require_known(dictionary, entering, leaving)
    if entering is not None and entering not in dictionary.tags:
        raise InputError(f"{_show(entering)} cannot enter: it is basic already")
    if leaving and leaving in dictionary.tags and leaving != entering:
        raise InputError(f"{_show(leaving)} cannot leave: it is not basic")
    if entering and leaving and entering != leaving and not dictionary.row(leaving).at(entering):
        raise InputError(words.no_pivot.format(entering=_show(entering), leaving=_show(leaving)))


def _primal(
    dictionary: Dictionary, entering: str | None, leaving: str | None, words: Objections
) -> Move:
    if entering is None:
        raise InputError(f"a primal step needs an entering variable; {_options(dictionary)}")
    name = _show(entering)
    moves = _primal_test(dictionary, entering, leaving, words)
    best = shortest(dictionary, moves)
    if best is None:
        is_verdict = leaving in (None, entering) and entering in dictionary.improving
        error = _EndlessError if is_verdict else InputError
        raise error(f"nothing can leave: {words.unlimited.format(entering=name)}")
    if not leaving:
        return best
    wanted = next((move for move in moves if move.leaving == leaving), None)
    first = words.winner.format(leaving=_show(best.leaving), length=best.length)
    if wanted is None:
        why = words.never_leaves.format(entering=name, leaving=_show(leaving))
        raise InputError(f"{why}; {first}")
    if wanted.length > best.length:
        need = words.leaves_later.format(entering=name, length=wanted.length)
        raise InputError(f"{_show(leaving)} cannot leave: {need}, but {first}")
    return wanted


def _primal_test(
    dictionary: Dictionary, entering: str, leaving: str | None, words: Objections
) -> list[Move]:
    """The moves of the ratio test. Of two ways to go, one that lets `leaving` leave is meant."""
    tests = [primal_moves(dictionary, entering, way) for way in _ways(dictionary, entering, words)]
    for moves in tests:
        if any(move.leaving == leaving for move in moves):
            return moves
    return next(filter(None, tests), [])


def _ways(dictionary: Dictionary, entering: str, words: Objections) -> list[int]:
    """Where a variable may go: 1 is up and −1 down. One that has no cost may move too."""
    if entering in dictionary.improving:
        return [direction(dictionary, entering)]
    ways = [way for way in (1, -1) if dictionary.can_move(entering, way)]
    if not ways:
        why = "it is fixed"
    elif entering in dictionary.slopes:
        why = words.worsens
    else:
        return ways
    raise InputError(f"{_show(entering)} cannot enter: {why}; {_options(dictionary)}")


def _options(dictionary: Dictionary) -> str:
    names = ", ".join(map(_show, candidates(dictionary, "primal")))
    return f"the candidates are {names or 'none, as it is optimal'}"


def _dual(
    dictionary: Dictionary, entering: str | None, leaving: str | None, words: Objections
) -> Move:
    if leaving is None or leaving not in dictionary.violations:
        options = ", ".join(map(_show, candidates(dictionary, "dual")))
        raise InputError(f"{words.dual_step}: {options}")
    moves = dual_moves(dictionary, leaving)
    best = shortest(dictionary, moves)
    if best is None:
        error = InputError if entering else _EndlessError
        raise error(f"nothing can enter: {words.nothing_enters.format(leaving=_show(leaving))}")
    if not entering:
        return best
    wanted = next((move for move in moves if move.entering == entering), None)
    if wanted is None:
        why = words.wrong_way.format(leaving=_show(leaving))
    elif wanted.length > best.length:
        why = f"its ratio is {wanted.length}, which would lose dual feasibility"
    else:
        return wanted
    winner = f"{_show(best.entering)} has the least ratio, {best.length}"
    raise InputError(f"{_show(entering)} cannot enter: {why}; {winner}")


def _require_known(dictionary: Dictionary, *names: str | None) -> None:
    for name in names:
        if name is not None and name not in dictionary.system.bounds:
            slacks = ", ".join(map(_show, dictionary.system.slacks[:6]))
            raise InputError(
                f"no variable or slack is called {quote(name)}; the slacks are {slacks}"
            )
