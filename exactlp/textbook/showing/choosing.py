"""Choosing what to show of a problem, and how: a run of the simplex method, or a tree."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from typing import Literal, TypeAlias, get_args

from exactlp.display.layouts import Convention, Full, Place, Revised, Solved, Tabular, find_layout
from exactlp.errors import InputError, quote, require_type
from exactlp.model.problem import Problem
from exactlp.simplex.rules import Rule, find_rule
from exactlp.simplex.run import Kind
from exactlp.textbook.showing.branching import Tree
from exactlp.textbook.showing.dictionaries import Dictionaries
from exactlp.textbook.showing.procedure import Procedure
from exactlp.textbook.showing.run import Run
from exactlp.textbook.showing.script import Pivot
from exactlp.textbook.showing.tableaux import Cuts, Start, Tableaux

RunLayout: TypeAlias = Literal["general", "slack", "tableau", "revised"]


def steps(
    problem: Problem,
    method: Kind = "primal",
    *,
    rule: str | Rule = "largest",
    layout: RunLayout | None = None,
    start: Start | None = None,
    convention: Convention | None = None,
    objective_row: Place | None = None,
    pivots: Iterable[Pivot] = (),
    basis: Collection[str] | None = None,
    at_upper: Collection[str] = (),
    cuts: bool = False,
) -> Run | Tree:
    """Every dictionary of the "primal" or "dual" simplex method, with the move that follows it.

    The layout "slack" solves the problem's slack form as CLRS does; "tableau" and "revised" solve
    its equation form. `start` is "two-phase" or "big-m", with artificial variables. A tableau's
    `convention` is "z-c", "c-z" or "cj-zj", and its `objective_row` comes "first" or "last".
    With any of these three the default layout is "tableau", and otherwise "general".

    `pivots` are pairs of (entering, leaving) to take before the rule goes on. `basis` and
    `at_upper` give another first dictionary.

    For an integer program the steps are the nodes of branch and bound. With `cuts`, or with any
    option that shapes a run, they are those of Gomory's method.
    """
    require_type(problem, Problem, "steps", "see read and parse")
    if method not in get_args(Kind):
        raise InputError(f"steps are 'primal' or 'dual', not {quote(str(method))}")
    is_tabular = bool(cuts or start or convention or objective_row)
    if cuts and not problem.integers:
        raise InputError("cuts are for a problem with integer variables")
    if problem.integers and not (is_tabular or layout or pivots or basis or at_upper):
        return Tree(problem, method, find_rule(rule))
    if layout is None:
        layout = "tableau" if is_tabular or problem.integers else "general"
    _require("layout", layout, RunLayout)
    if start is not None:
        _require("start", start, Start)
        if method == "dual":
            raise InputError(f"{start} starts the primal method; the dual one needs no such start")
    procedure: Procedure
    tabular = _tabular(layout, start, convention, objective_row)
    if tabular is None and problem.integers:
        if layout == "general":
            raise InputError(
                "the layout 'general' is for linear programs; --relax takes the LP relaxation, "
                "and the other layouts show Gomory's cuts"
            )
        tabular = Solved()
    if tabular is None:
        procedure = Dictionaries(problem, find_layout(layout), method, basis, at_upper)
    elif at_upper:
        raise InputError("in equation form an upper bound is a row, so no variable rests at one")
    else:
        procedure = (Cuts if problem.integers else Tableaux)(problem, tabular, method, start, basis)
    pivots = pivots.split(",") if isinstance(pivots, str) else pivots
    return Run(procedure, layout, find_rule(rule), pivots)


def _tabular(
    layout: RunLayout, start: Start | None, convention: Convention | None, place: Place | None
) -> Tabular | None:
    """The layout, if these options ask for a run on the equation form."""
    if layout in ("tableau", "revised"):
        convention = "z-c" if convention is None else convention
        _require("convention", convention, Convention)
        if place is not None:
            _require("objective row", place, Place)
        return Full(convention, place) if layout == "tableau" else Revised(convention, place)
    if convention is not None or place is not None:
        raise InputError(
            "a convention and an objective row are for the layouts 'tableau' and 'revised'"
        )
    if start is None:
        return None
    if layout == "general":
        raise InputError(
            f"the layout 'general' has no artificial variables; {start} needs the layout "
            "'tableau', 'revised' or 'slack'"
        )
    return Solved()


def _require(what: str, value: object, literal: object) -> None:
    *most, last = choices = get_args(literal)
    if value not in choices:
        known = f"{', '.join(map(repr, most))} or {last!r}"
        raise InputError(f"the {what} is {known}, not {quote(str(value))}")
