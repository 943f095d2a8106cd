"""GLPK's plain solution (-w) and its report (-o), of a simplex, interior point or integer run.

HiGHS writes both formats too, with the objective as one of the rows.
"""

from __future__ import annotations

import re

from exactlp.arithmetic.numbers import ZERO, Number
from exactlp.errors import InputError
from exactlp.oracle.claim import EITHER, Claim
from exactlp.oracle.solution_files.conventions import (
    AS_WRITTEN,
    DROPPED,
    NEGATED,
    dot,
    with_our_constant,
)
from exactlp.oracle.solution_files.entries import Entry, Numbers, claim_of, table, values_of
from exactlp.oracle.solution_files.file import NoClaimError, SolutionFile, agree, check_repeat
from exactlp.status import Status

_STATUSES = {
    "OPTIMAL": Status.OPTIMAL,
    "INTEGER OPTIMAL": Status.OPTIMAL,
    "INFEASIBLE (FINAL)": Status.INFEASIBLE,
    "INTEGER EMPTY": Status.INFEASIBLE,
    "UNBOUNDED": Status.UNBOUNDED,
}
# The simplex method has a letter for the primal and one for the dual: f feasible, n none is.
_LETTERS: dict[str, dict[str, str]] = {
    "bas": {
        "f f": Status.OPTIMAL,
        "f n": Status.UNBOUNDED,
        "n .": Status.INFEASIBLE,
        "[iu] n": EITHER,
    },
    "ipt": {"o": Status.OPTIMAL, "n": EITHER},
    "mip": {"o": Status.OPTIMAL, "n": Status.INFEASIBLE},
}
_PLACES = {"b": "basic", "u": "upper", "l": "lower", "f": "lower", "s": "lower"}
_NO_CLAIM = "GLPK claims no answer; with --nopresol it tells which status it finds"


def read_plain(file: SolutionFile) -> Claim:
    word, rounded = _heading(file.text)
    file.skip_to(r"s\s")
    pattern = r"s (bas|ipt|mip) ([0-9]{1,9}) ([0-9]{1,9}) (\w(?: \w)?) (\S+)"
    kind, m, n, letters, text = file.expect(pattern, "sizes, a status and a value").groups()
    found = [status for sign, status in _LETTERS[kind].items() if re.fullmatch(sign, letters)]
    status = found[0] if found else _STATUSES.get(word)  # HiGHS may say it only in the comment.
    if status is None:
        raise NoClaimError(_NO_CLAIM)
    objective = file.number(text)
    if rounded is not None:
        check_repeat("the objective in the comment", file.number(rounded), objective, 10, 9)
    has_objective_row = _check_sizes(file, int(m), int(n))
    if status != Status.OPTIMAL and not file.peek():
        return Claim(status)
    rows = [_plain_entry(file, kind, f"i {i}") for i in range(1, int(m) + 1)]
    columns = [_plain_entry(file, kind, f"j {j}") for j in range(1, int(n) + 1)]
    file.expect("e o f", "the closing line `e o f`")
    file.expect_end()
    file.point_is_feasible = letters.startswith("f")
    claim = _claim(file, Claim(status, objective), columns, rows, has_objective_row)
    if has_objective_row:
        return claim._replace(digits=13, decimals=12)
    return claim._replace(digits=15)


def _plain_entry(file: SolutionFile, kind: str, start: str) -> Entry:
    pattern = r" (\S+)()" if kind == "mip" else r" (\S+) (\S+)"
    line = file.expect(f"{start}(?: ([bulfs]))?{pattern}", f"the line `{start}`")
    place, value, dual = line.groups()
    return Entry(
        file.line, None, file.number(value), file.number(dual) if dual else None, _PLACES.get(place)
    )


def read_report(file: SolutionFile) -> Claim:
    word, objective = _heading(file.text)
    file.take()
    m = int(file.expect(r"Rows: ([0-9]{1,9})", "the number of rows")[1])
    n = int(file.expect(r"Columns: ([0-9]{1,9}).*", "the number of columns")[1])
    has_objective_row = _check_sizes(file, m, n)
    file.skip_to("Status:")
    file.take()
    if word not in _STATUSES:
        raise NoClaimError(_NO_CLAIM)
    file.take()
    if objective is None:
        raise InputError("expected the objective's value")
    claim = Claim(_STATUSES[word], file.number(objective))
    if claim.status != Status.OPTIMAL and not file.peek():
        return Claim(claim.status)
    is_interior = bool(re.search(r"name\s+Activity.*Marginal", file.peek()))
    if is_interior and claim.status == Status.INFEASIBLE and not has_objective_row:
        claim = claim._replace(status=EITHER)  # GLPK's word for a failure of either kind.
    rows, columns = _report_entries(file, m), _report_entries(file, n)
    file.skip_to("End of output")
    file.take()
    file.expect_end()
    file.point_is_feasible = claim.status == Status.UNBOUNDED and not has_objective_row
    return _claim(file, claim, columns, rows, has_objective_row)._replace(digits=6, decimals=9)


def _report_entries(file: SolutionFile, count: int) -> list[Entry]:
    """The fields are in fixed columns, since some are blank. A long name has its own line."""
    file.expect(r"No\. (Row|Column) name .*", "the heading of a table")
    file.expect(r"[- ]+", "a rule")
    entries = []
    for number in range(1, count + 1):
        line = file.take()
        file.match(line[:7], str(number), f"the number {number}")
        name = line[7:19]
        if file.peek().startswith(" " * 19):
            name, line = line[7:], file.take()
        state, value, marginal = line[20:22].strip(), line[23:36].strip(), line[65:].strip()
        place = None
        if state not in ("", "*"):  # The star marks an integer variable.
            place = _PLACES[file.match(state, "B|N[LUFS]", "a status")[0][-1].lower()]
        dual = None
        if marginal == "< eps" or (place == "basic" and not marginal):
            dual = ZERO
        elif marginal:
            dual = file.number(marginal)
        entries.append(Entry(file.line, name.strip() or None, file.number(value), dual, place))
    return entries


def _heading(text: str) -> tuple[str, str | None]:
    """The status and the objective, which the plain format has among its comments."""
    status = re.search(r"^(?:c )?Status: +(.*\S)", text, re.MULTILINE)
    objective = re.search(r"^(?:c )?Objective:.* (\S+) \(M", text, re.MULTILINE)
    return status[1] if status else "", objective[1] if objective else None


def _check_sizes(file: SolutionFile, m: int, n: int) -> bool:
    """Whether the objective is among the rows."""
    rows, columns = len(file.model.rows), len(file.model.variables)
    if n != columns or m not in (rows, rows + 1):
        raise InputError(f"the model has {rows} rows and {columns} columns")
    return m > rows


def _claim(
    file: SolutionFile,
    head: Claim,
    columns: list[Entry],
    rows: list[Entry],
    has_objective_row: bool,
) -> Claim:
    model = file.model
    variables = table(file, columns, model.variables)
    if has_objective_row:
        rows = _without_objective(file, rows, values_of(variables) or {}, head.objective)
    tables = variables, table(file, rows, model.rows)
    claim = claim_of(head.status, head.objective, *tables)
    if has_objective_row:
        return claim
    # GLPK takes an MPS file's RHS on the objective for the constant, and has none in LP files.
    if model.is_mps is None:
        factors = [NEGATED, DROPPED]
    else:
        factors = [NEGATED] if model.is_mps else [DROPPED]
    return with_our_constant(file, claim, "GLPK", [*factors, AS_WRITTEN])


def _without_objective(
    file: SolutionFile, rows: list[Entry], values: Numbers, objective: Number
) -> list[Entry]:
    """The objective may be any of the rows: the one without which the others are nearest to Ax."""
    computed = [dot(row.terms, values) for row in file.model.problem.rows]
    own_names = set(file.model.rows)
    candidates, shift = [], ZERO
    for k, row in enumerate(rows):
        is_basic = row.place in ("basic", None)  # An integer program has no basis.
        if is_basic and not row.dual and agree(row.value, objective, 6, 9):
            is_constraint = row.name in own_names or str(row.name).startswith("HiGHS_R")
            candidates.append((is_constraint, shift, k))
        if k < len(computed):  # The change in the total misfit, if this row is no objective.
            shift += abs(row.value - computed[k]) - abs(rows[k + 1].value - computed[k])
    if not candidates:
        raise InputError("there is one row too many, and none has the objective's value")
    *_, k = min(candidates)
    return rows[:k] + rows[k + 1 :]
