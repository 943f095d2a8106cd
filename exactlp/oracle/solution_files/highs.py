"""HiGHS's own styles: raw (0), sparse (4), pretty (1) and old raw (-1). 2 and 3 are GLPK's."""

from __future__ import annotations

import re

from exactlp.formats.basis import highs_basis
from exactlp.model.basis import Basis
from exactlp.oracle.claim import EITHER, Claim
from exactlp.oracle.solution_files.entries import (
    Entry,
    Numbers,
    claim_of,
    pair,
    partial_table,
    table,
    values_of,
    with_zeros,
)
from exactlp.oracle.solution_files.file import NoClaimError, SolutionFile
from exactlp.status import Status

_STATUSES = {
    "optimal": Status.OPTIMAL,
    "empty": Status.OPTIMAL,
    "infeasible": Status.INFEASIBLE,
    "unbounded": Status.UNBOUNDED,
    "primal infeasible or unbounded": EITHER,
}
_PLACES = {"BS": "basic", "UB": "upper"} | dict.fromkeys(("LB", "FX", "FR", "NB"), "lower")
_CODES = {"1": "basic", "2": "upper"} | dict.fromkeys("034", "lower")


def read_raw(file: SolutionFile) -> Claim:
    model = file.model
    file.take()
    claim = Claim(file.status(file.take().strip(), _STATUSES), digits=13, decimals=12)
    quality = _section(file, "Primal")
    file.point_is_feasible = quality == "Feasible"
    if quality != "None":
        objective = file.number(file.expect(r"Objective (\S+)", "the objective")[1])
        claim = claim._replace(objective=objective)
        _pass_search(file, "Objective_bound|MIP_rel_gap")
        if _is_sparse(file):
            return claim._replace(values=_sparse_block(file))
        values = _block(file, "Columns", model.variables)
        claim = claim._replace(values=values, activities=_block(file, "Rows", model.rows))
    if _section(file, "Dual") != "None":
        reduced_costs = _block(file, "Columns", model.variables)
        claim = claim._replace(reduced_costs=reduced_costs, duals=_block(file, "Rows", model.rows))
    if quality == "None" and not file.peek():  # The sparse style has no basis.
        return claim
    return claim._replace(basis=_basis(file))


def _pass_search(file: SolutionFile, labels: str) -> None:
    """The lines in which an integer search says how far it has come."""
    while re.match(labels, file.peek()):
        file.take()
        file.note("the bound and the gap of the search are not judged")


def _section(file: SolutionFile, kind: str) -> str:
    file.expect(f"# {kind} solution values", f"`# {kind} solution values`")
    return file.expect("None|Feasible|Infeasible", "None, Feasible or Infeasible")[0]


def _block(file: SolutionFile, kind: str, names: list[str]) -> Numbers | None:
    file.expect(f"# {kind} {len(names)}", f"the model's {len(names)} {kind.lower()}")
    return values_of(table(file, [pair(file, file.take()) for _ in names], names))


def _is_sparse(file: SolutionFile) -> bool:
    """A negative count says so. For a point of zeros, early versions have no mark at all."""
    marks = "-.*|0 sparse|0" if file.model.variables else "0 sparse"
    return re.fullmatch(f"# Columns (?:{marks})", file.peek()) is not None


def _sparse_block(file: SolutionFile) -> Numbers:
    count = int(file.expect(r"# Columns -?([0-9]{1,9})(?: sparse)?", "a number of columns")[1])
    entries = []
    for _ in range(count):
        line = file.expect(r"(.+) (\S+) ([0-9]{1,9})", "a name, a value and an index")
        entries.append(Entry(file.line, line[1], file.number(line[2]), position=int(line[3])))
    file.expect_end()
    names = file.model.variables
    return with_zeros(values_of(partial_table(file, entries, names)) or {}, names)


def _basis(file: SolutionFile) -> Basis | None:
    file.expect("# Basis", "`# Basis`")
    text = file.rest()
    file.expect(r"HiGHS.* v[0-9]+", "the version of the basis")
    if file.expect("None|Valid", "None or Valid")[0] == "Valid":
        return highs_basis(text, file.model.problem)
    file.expect_end()
    return None


def read_pretty(file: SolutionFile) -> Claim:
    model = file.model
    columns = table(file, _pretty_entries(file, "Columns"), model.variables)
    rows = table(file, _pretty_entries(file, "Rows"), model.rows)
    status = file.status(file.expect("Model status: (.*)", "the model's status")[1], _STATUSES)
    objective = file.number(file.expect(r"Objective value: (\S+)", "the objective")[1])
    _pass_search(file, "Objective bound:|MIP rel gap:")
    file.expect_end()
    file.check_last_line()
    return claim_of(status, objective, columns, rows)._replace(digits=6)


def _pretty_entries(file: SolutionFile, kind: str) -> list[Entry]:
    """A field may be blank, so each is taken from under its heading."""
    file.expect(kind, f"`{kind}`")
    heading = file.take()
    file.match(heading, "Index Status Lower Upper Primal Dual( Type)?( Name)?", "the headings")
    index, status, _, upper, primal, dual, *_ = (m.end() for m in re.finditer(r"\S+", heading))
    entries = []
    while file.peek()[:index].strip().isdecimal():
        line = file.take()
        name = line[dual:].strip()
        if "Type" in heading:
            name = name.partition(" ")[2].strip()
        state = file.match(line[index:status], "|".join([*_PLACES, ""]), "a status")[0]
        fields = line[upper:primal].strip(), line[primal:dual].strip()
        value, multiplier = (file.number(field) if field else None for field in fields)
        entries.append(Entry(file.line, name or None, value, multiplier, _PLACES.get(state)))
    return entries


def read_old_raw(file: SolutionFile) -> Claim:
    """It has neither names nor a status."""
    model = file.model
    n, m = len(model.variables), len(model.rows)
    file.expect(f"{n} {m} :.*", f"the model's {n} columns and {m} rows")
    has_values, has_duals, has_basis = (
        file.expect(f"([TF]) {part}", f"T or F, and `{part}`")[1] == "T"
        for part in ("Primal solution", "Dual solution", "Basis")
    )
    if not has_values:
        raise NoClaimError("HiGHS has no solution here")
    pattern = r"(\S+)"
    pattern += r" (\S+)" if has_duals else "()"
    pattern += " ([0-4])" if has_basis else "()"
    tables = []
    for kind, names in ("Columns", model.variables), ("Rows", model.rows):
        file.expect(kind, f"`{kind}`")
        entries = []
        for _ in names:
            value, dual, code = file.expect(pattern, "the numbers of an entry").groups()
            multiplier = file.number(dual) if dual else None
            entries.append(Entry(file.line, None, file.number(value), multiplier, _CODES.get(code)))
        tables.append(table(file, entries, names))
    file.expect_end()
    file.check_last_line()
    return claim_of(None, None, *tables)._replace(digits=15)
