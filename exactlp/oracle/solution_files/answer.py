"""One claim from one or more files: choosing their readers, and joining what they say."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from exactlp.errors import InputError
from exactlp.formats.basis import basis_of
from exactlp.formats.files import Path, blaming, label, read_text
from exactlp.formats.solved_model import SolvedModel
from exactlp.model.basis import Basis
from exactlp.model.problem import Problem
from exactlp.oracle.claim import Claim
from exactlp.oracle.solution_files import (
    coin,
    cplex,
    glpk,
    gurobi,
    highs,
    lp_solve,
    ortools,
    plain,
    scip,
    soplex,
    xpress,
)
from exactlp.oracle.solution_files.file import NoClaimError, SolutionFile
from exactlp.simplex.system import System
from exactlp.status import Status
from exactlp.support.limits import DEFAULT_LIMITS, Limits

_PRECISIONS = ("digits", "decimals")
_OF_AN_OPTIMUM = ("objective", "values", "activities", "duals", "reduced_costs", "basis")


class ReadClaim(NamedTuple):
    """A claim, and notes on the conventions that were applied and on what was left out."""

    claim: Claim
    notes: list[str]
    status_is_implied: bool = False
    """Whether "optimal" is only assumed, of files that an unbounded run may write too."""


def read_claim(problem: Problem, *paths: Path, limits: Limits = DEFAULT_LIMITS) -> Claim:
    """The claim that one or more of a solver's files make together."""
    return read_answer(SolvedModel(problem), paths, limits).claim


def read_answer(model: SolvedModel, paths: Sequence[Path], limits: Limits) -> ReadClaim:
    claim, files = Claim(None), []
    for path in paths:
        with blaming(label(path)):
            files.append(SolutionFile(read_text(path, limits), label(path), model, limits))
            claim = _joined(claim, _read(files[-1]), model.problem)
    notes = list(dict.fromkeys(note for file in files for note in file.notes))
    if claim.status in (Status.OPTIMAL, None):
        if all(getattr(claim, part) is None for part in _OF_AN_OPTIMUM):
            cause = "there is no solution here; a floating-point SoPlex writes one with -x and -y"
            raise NoClaimError(cause, file=label(paths[0]))
        return ReadClaim(claim, notes, any(file.status_is_implied for file in files))
    # Solvers print their last iterate, and claim nothing for it but perhaps that it is feasible.
    has_feasible_point = any(file.point_is_feasible for file in files)
    kept = (
        ("values", "activities") if has_feasible_point and claim.status != Status.INFEASIBLE else ()
    )
    idle = [p for p in _OF_AN_OPTIMUM if p not in kept and getattr(claim, p) is not None]
    if idle:
        parts = ", ".join(idle).replace("_", " ")
        notes.append(f"the solver's last iterate claims nothing, and is not judged: {parts}")
    return ReadClaim(claim._replace(**dict.fromkeys(idle)), notes)


def _read_basis(file: SolutionFile) -> Claim:
    if re.search(r"^ X[LU] +\S+ +\S+ +-?[0-9.]+\s", file.text, re.MULTILINE):
        file.note("the values beside the basis are hints for a restart, and are not judged")
    return Claim(None, basis=basis_of(file.text, file.model, file.name))


# The first pattern that is found chooses the reader.
_READERS: dict[str, Callable[[SolutionFile], Claim]] = {
    r"\A\s*<": cplex.read_xml,
    r'\A\s*\{\s*"SolutionInfo"': gurobi.read_json,
    r"^GRB_ATTR_FILE_VERSION": gurobi.read_attributes,
    r"\A\s*Model status": highs.read_raw,
    r"\A\s*Columns\n +Index": highs.read_pretty,
    r"\A\s*\d+ \d+ : Number of columns": highs.read_old_raw,
    r"\A\s*((\*.*\n)?NAME.*\n\s*[CSDR] |ENDATA\s*\Z)": xpress.read_slx,
    r"\A\s*(\*.*\n\s*)*(HiGHS|NAME)": _read_basis,
    r'\A\s*\d+,"': xpress.read_asc,
    r'\A\s*".*", *\d+, *\d+,': xpress.read_header,
    r"\A\s*Problem Statistics": xpress.read_report,
    r"^s\s+(bas|ipt|mip)\s": glpk.read_plain,
    r"\A\s*Problem:.*\nRows:": glpk.read_report,
    r"\A.* - objective value": coin.read_solution,
    r"\A\s*name,solution": coin.read_csv,
    r"\(name, value\):|^No (primal|dual)|^SoPlex status": soplex.read,
    r"\A\s*(solution status:|objective value:|no solution available)": scip.read,
    r"^(Value of objective function:|This problem is \w+)": lp_solve.read,
    r"^status: MPSOLVER_|\A\s*(objective|variable)_value:": ortools.read_response,
    r"(?i)\A\s*(status|objective):": plain.read,
    r"\A\s*#|\A\s*\S+\s+[-+.0-9eE]+\s*$": gurobi.read_values,
}


def _read(file: SolutionFile) -> Claim:
    for sign, reader in _READERS.items():
        if re.search(sign, file.text, re.MULTILINE):
            try:
                return reader(file)
            except InputError as error:
                error.line = error.line or file.line
                raise
    if file.text.isspace() or not file.text:
        raise InputError("there is no solution here: the file is empty", 1)
    raise InputError(
        "expected a basis; a solution from CBC, CLP, CPLEX, GLPK, Gurobi, HiGHS, lp_solve, "
        "OR-Tools, SCIP, SoPlex or Xpress; or a line such as `status: infeasible` or `x1 2.5`",
        1,
    )


def _joined(first: Claim, second: Claim, problem: Problem) -> Claim:
    fields: dict[str, Any] = {}
    for key in Claim._fields:
        old, new = getattr(first, key), getattr(second, key)
        if old is None or new is None:
            fields[key] = new if old is None else old
        elif key in _PRECISIONS:
            fields[key] = min(old, new)
        elif old == new or (key == "basis" and _is_same_basis(old, new, problem)):
            fields[key] = old
        else:
            raise InputError("this file contradicts an earlier one; audit each on its own")
    return Claim(**fields)


def _is_same_basis(first: Basis, second: Basis, problem: Problem) -> bool:
    system = System(problem)
    return system.tags(first) == system.tags(second)
