"""CPLEX's XML solution."""

from __future__ import annotations

from collections import defaultdict
from xml.parsers import expat

from exactlp.arithmetic.numbers import ZERO, Number
from exactlp.errors import InputError, quote
from exactlp.oracle.claim import EITHER, Claim
from exactlp.oracle.solution_files.conventions import activity, dot, ranged_activity
from exactlp.oracle.solution_files.entries import Entry, Numbers, Table, claim_of, table, values_of
from exactlp.oracle.solution_files.file import NoClaimError, SolutionFile
from exactlp.status import Status

# CPLEX says unbounded when it has a ray, with or without a feasible point.
_STATUSES = {"1": Status.OPTIMAL, "2": EITHER, "3": Status.INFEASIBLE, "4": EITHER}
_STATUSES |= {
    "101": Status.OPTIMAL,
    "102": Status.OPTIMAL,
    "103": Status.INFEASIBLE,
    "118": EITHER,
    "119": EITHER,
}
_PLACES = {"BS": "basic", "LL": "lower", "UL": "upper", "SB": "lower"}

_Element = tuple[int, dict[str, str]]
"""A line number and the attributes."""


def read_xml(file: SolutionFile) -> Claim:
    model, elements = file.model, _elements(file.text)
    if len(elements["CPLEXSolution"]) != 1 or len(elements["header"]) != 1:
        raise InputError("expected one CPLEXSolution, with a header")
    file.line, header = elements["header"][0]
    status = _STATUSES.get(header.get("solutionStatusValue", ""))
    if status is None:
        word = header.get("solutionStatusString", "")
        raise NoClaimError(f"the solver claims no answer: {quote(word)}")
    file.point_is_feasible = header.get("primalFeasible") == "1"
    if file.point_is_feasible and header["solutionStatusValue"] in ("2", "118"):
        status = Status.UNBOUNDED
    objective = _number(file, header, "objectiveValue")
    entries = [_entry(file, element, "value", "reducedCost") for element in elements["variable"]]
    columns = table(file, entries, model.variables)
    values = values_of(columns)
    if values is None:
        raise InputError("the variables have no values")
    entries = [_entry(file, element, "slack", "dual") for element in elements["constraint"]]
    rows = _with_activities(file, table(file, entries, model.rows), values)
    claim = claim_of(status, objective, columns, rows)._replace(digits=15)
    return _with_our_costs(file, claim, columns, rows)


def _elements(text: str) -> dict[str, list[_Element]]:
    """The elements by name. Without a DOCTYPE there is no entity to expand or to fetch."""
    parser, elements = expat.ParserCreate(), defaultdict(list)

    def start(name: str, attributes: dict[str, str]) -> None:
        elements[name].append((parser.CurrentLineNumber, attributes))

    def refuse(*_: object) -> None:
        raise InputError("a solution has no DOCTYPE", parser.CurrentLineNumber)

    parser.StartElementHandler, parser.StartDoctypeDeclHandler = start, refuse
    try:
        parser.Parse(text, True)
    except expat.ExpatError as error:
        cause = f"the XML is damaged or cut short: {expat.ErrorString(error.code)}"
        raise InputError(cause, error.lineno) from None
    return elements


def _number(file: SolutionFile, attributes: dict[str, str], key: str) -> Number:
    return file.number(attributes[key]) if key in attributes else None


def _entry(file: SolutionFile, element: _Element, value: str, dual: str) -> Entry:
    file.line, attributes = element
    place = attributes.get("status")
    if place is not None and place not in _PLACES:
        raise InputError(f"{quote(place)} is no status in a basis")
    numbers = _number(file, attributes, value), _number(file, attributes, dual)
    return Entry(file.line, attributes.get("name"), *numbers, place and _PLACES[place])


def _with_activities(file: SolutionFile, rows: Table, values: Numbers) -> Table:
    """A slack is RHS − activity, but the opposite for a ranged row."""
    model, converted = file.model, dict(rows)
    for row in model.problem.rows:
        slack = rows[row.name].value
        if slack is None:
            continue
        if row.name in model.ranged:
            value = ranged_activity(row, model.rhs_sides.get(row.name), (slack, slack), values)
        else:
            value = activity(row, slack, values)
        converted[row.name] = rows[row.name]._replace(value=value)
    return converted


def _with_our_costs(file: SolutionFile, claim: Claim, columns: Table, rows: Table) -> Claim:
    """CPLEX writes max cᵀx + k to MPS as min −cᵀx + k, while its solution stays that of the max."""
    model, problem = file.model, file.model.problem
    is_own = model.is_mps and model.source and model.source.text.startswith("* ENCODING=")
    if not is_own or problem.sense == "max" or claim.objective is None:
        return claim
    values = values_of(columns) or {}
    duals = {name: entry.dual or ZERO for name, entry in rows.items()}
    # Each pair is a number of the model's costs and the same of the costs that CPLEX solved with.
    pairs = [(dot(problem.costs, values), claim.objective - problem.constant)]
    if claim.reduced_costs is not None:
        matrix = problem.columns()
        for v in problem.variables:
            pairs.append((v.cost, columns[v.name].dual + dot(matrix[v.name], duals)))
    if not sum(ours * theirs for ours, theirs in pairs) < 0:
        return claim
    file.note("CPLEX maximised, and negated the costs in its MPS file; its signs are turned back")
    negated = [
        {name: entry._replace(dual=entry.dual and -entry.dual) for name, entry in part.items()}
        for part in (columns, rows)
    ]
    objective = 2 * problem.constant - claim.objective
    return claim_of(claim.status, objective, *negated)._replace(digits=claim.digits)
