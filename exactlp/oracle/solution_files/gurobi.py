"""Gurobi's .sol, .mst, .json and .attr files.

Gurobi turns a ranged row into an equation with a column of its own, which tells the row's activity.
It takes a column named Constant that is fixed at 1 for the objective's constant, and leaves it out.
"""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from typing import Any

from exactlp.arithmetic.numbers import ONE, ZERO, Number
from exactlp.errors import InputError, quote
from exactlp.formats.basis import basis_of, gurobi_basis
from exactlp.model.basis import Basis
from exactlp.oracle.claim import EITHER, Claim
from exactlp.oracle.solution_files.conventions import (
    AS_WRITTEN,
    DROPPED,
    activity,
    dot,
    ranged_activity,
    with_our_constant,
)
from exactlp.oracle.solution_files.entries import (
    Entry,
    Numbers,
    named_values,
    pair,
    table,
    values_of,
    with_zeros,
)
from exactlp.oracle.solution_files.file import NoClaimError, SolutionFile, check_repeat
from exactlp.status import Status, Tag

# Gurobi's status 5, unbounded, says nothing about feasibility.
_STATUSES = {"2": Status.OPTIMAL, "3": Status.INFEASIBLE, "4": EITHER, "5": EITHER}
_TAGS = {0: None, -1: Tag.LOWER, -2: Tag.UPPER, -3: Tag.LOWER}
_DIGITS = 15
_HEADINGS = ("# Solution for", "# Attribute file")
"""How Gurobi's own lists begin, unlike a script's."""


def read_values(file: SolutionFile) -> Claim:
    """A name and a value on each line."""
    claim = _solution(file)
    file.expect_end()
    if file.text.startswith(_HEADINGS):
        file.check_last_line()
    return claim


def read_attributes(file: SolutionFile) -> Claim:
    model, claim = file.model, Claim(None)
    file.check_last_line()
    for line in file:
        if line == "SECTION SOLUTION":
            claim = _solution(file)._replace(duals=claim.duals, basis=claim.basis)
        elif line == "SECTION PI":
            entries = [pair(file, line) for line in _section(file) if not line.startswith("# ")]
            claim = claim._replace(duals=values_of(table(file, entries, model.rows)))
        elif line == "SECTION BASIS":
            claim = claim._replace(basis=basis_of(file.rest(), model, file.name))
        elif line.startswith("SECTION") and line != "SECTION FINGERPRINT":
            file.note(f"{quote(line)} is no part of the answer, and is not judged")
    if claim.values is None and claim.basis is None:
        raise NoClaimError("Gurobi has no solution here; its .json file would give the status")
    return claim


def _section(file: SolutionFile) -> Iterator[str]:
    while file.peek() and not re.fullmatch(r"SECTION [A-Z_]+", file.peek()):
        yield file.take()


def _solution(file: SolutionFile) -> Claim:
    model, objective, entries = file.model, None, []
    for line in _section(file):
        if re.match(r"#\s+Objective\s+value\s+=", line):
            objective = pair(file, line).value
        elif not line.startswith("#") or line.split()[0] in model.variables:
            entries.append(pair(file, line))
    if not entries and file.text.startswith("# MIP start"):
        raise NoClaimError("this MIP start has no values; Gurobi writes them to a .sol file")
    values = _constant(file, ONE) | _columns(file, entries)
    _check_complete(values, model.variables)
    if file.text.startswith(_HEADINGS):
        _check_complete(_range_values(file, values), list(model.gurobi_sides))
    return _claim(file, Status.OPTIMAL, objective, values, {})


def _columns(file: SolutionFile, entries: list[Entry]) -> Numbers:
    """The numbers of the model's variables and of Gurobi's own columns."""
    model = file.model
    names = [*model.variables, *model.range_columns, "Constant"]
    if _may_drop_constant(file):
        known = set(names)
        entries = [e for e in entries if e.name in known or not re.match("[0-9.]", str(e.name))]
    return named_values(entries, names)


def _may_drop_constant(file: SolutionFile) -> bool:
    """Gurobi reads a bare number in an LP file's objective as a variable's name."""
    is_gurobis = file.text.startswith((*_HEADINGS, "{"))
    return is_gurobis and not file.model.is_mps and bool(file.model.problem.constant)


def _constant(file: SolutionFile, value: Number) -> Numbers:
    """This value for the column that Gurobi leaves out, if the model has it."""
    variables = file.model.problem.variables
    return {v.name: value for v in variables if v.name == "Constant" and v.lower == v.upper == 1}


def _range_values(file: SolutionFile, columns: Numbers) -> Numbers:
    """The numbers of the range columns, by row."""
    rows = file.model.range_columns
    return {rows[name]: value for name, value in columns.items() if name in rows}


def _check_complete(values: Numbers, names: list[str]) -> None:
    for name in names:
        if name not in values:
            raise InputError(f"the value of {quote(name)} is missing; is the file cut short?")


def _claim(
    file: SolutionFile, status: str, objective: Number, columns: Numbers, slacks: Numbers
) -> Claim:
    model = file.model
    values = {name: columns[name] for name in model.variables}
    if "Constant" not in values:
        check_repeat("the value of Constant", columns.get("Constant", ONE), ONE, _DIGITS, _DIGITS)
    ranges, activities = _range_values(file, columns), {}
    for row in model.problem.rows:
        slack, distance = slacks.get(row.name, ZERO), ranges.get(row.name, ZERO)
        if row.name not in slacks and row.name not in ranges:
            activities[row.name] = dot(row.terms, values)
        elif row.name in model.ranged:
            origin, offsets = (
                model.gurobi_sides.get(row.name),
                (distance - slack, -distance - slack),
            )
            activities[row.name] = ranged_activity(row, origin, offsets, values)
        else:
            activities[row.name] = activity(row, slack + distance, values)
    claim = Claim(status, objective, values, digits=_DIGITS)
    if _may_drop_constant(file):
        claim = with_our_constant(file, claim, "Gurobi", [AS_WRITTEN, DROPPED])
    return claim._replace(activities=activities) if slacks or ranges else claim


def read_json(file: SolutionFile) -> Claim:
    """Zeros are left out, and all but the values too, unless JSONSolDetail is 1."""
    model, document = file.model, _document(file)
    info = document["SolutionInfo"]
    if str(info.get("Status")) not in _STATUSES:
        raise NoClaimError(f"the solver claims no answer: status {quote(str(info.get('Status')))}")
    status = _STATUSES[str(info["Status"])]
    objective = file.number(str(info["ObjVal"])) if "ObjVal" in info else None
    if objective is None and "Vars" not in document:
        return Claim(status)

    def of_columns(key: str) -> Numbers:
        return _columns(file, _entries(file, document, "Vars", "VarName", key))

    def of_rows(key: str) -> Numbers:
        entries = _entries(file, document, "Constrs", "ConstrName", key)
        return (values_of(table(file, entries, model.rows)) or {}) if entries else {}

    values = with_zeros(_constant(file, ONE) | of_columns("X"), model.variables)
    claim = _claim(file, status, objective, values, of_rows("Slack"))
    duals = of_rows("Pi")
    return claim._replace(
        duals=duals or None,
        reduced_costs=_reduced_costs(file, of_columns("RC"), duals),
        basis=_basis(file, of_columns("VBasis"), of_rows("CBasis")),
    )


def _document(file: SolutionFile) -> dict[str, Any]:
    try:
        document: dict[str, Any] = json.loads(file.text, parse_float=str, parse_int=str)
    except json.JSONDecodeError as error:
        raise InputError(f"the JSON is damaged or cut short: {error.msg}", error.lineno) from None
    except RecursionError:
        raise InputError("the JSON is nested too deeply") from None
    if not isinstance(document["SolutionInfo"], dict):
        raise InputError("SolutionInfo is damaged")
    return document


def _entries(
    file: SolutionFile, document: dict[str, Any], part: str, name: str, key: str
) -> list[Entry]:
    items = document.get(part, [])
    if not isinstance(items, list) or not all(isinstance(i, dict) and name in i for i in items):
        raise InputError(f"expected a {name} in each of {part}; write the file without tags")
    return [Entry(file.line, str(i[name]), file.number(str(i[key]))) for i in items if key in i]


def _reduced_costs(file: SolutionFile, columns: Numbers, duals: Numbers) -> Numbers | None:
    if not columns:
        return None
    model = file.model
    for row, value in _range_values(file, columns).items():
        if row in duals:
            what = f"the reduced cost of the range of {quote(row)}"
            check_repeat(what, abs(value), abs(duals[row]), 6, 6)
    columns = _constant(file, model.problem.costs.get("Constant", ZERO)) | columns
    _check_complete(columns, model.variables)
    return {name: columns[name] for name in model.variables}


def _basis(file: SolutionFile, columns: Numbers, rows: Numbers) -> Basis | None:
    if not columns:
        return None
    if not _TAGS.keys() >= {*columns.values(), *rows.values()}:
        raise InputError("a status in the basis is none of 0, -1, -2 and -3")
    statuses = _constant(file, Tag.LOWER) | {name: _TAGS[code] for name, code in columns.items()}
    _check_complete(statuses, file.model.variables)
    return gurobi_basis(statuses, [row for row in rows if rows[row]], file.model, file.name)
