"""Real solvers as functions from a problem to a claim. Each runs with its default settings."""

from __future__ import annotations

import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable
from functools import partial
from importlib import import_module
from typing import Any

from exactlp.arithmetic.numbers import ZERO
from exactlp.errors import InputError, quote
from exactlp.formats.files import write_text
from exactlp.formats.mps import mps_lines
from exactlp.formats.portable import Portable, portable
from exactlp.model.basis import Basis
from exactlp.model.problem import Problem, Variable
from exactlp.oracle.claim import EITHER, Claim
from exactlp.oracle.doubles import arrays, as_doubles, double
from exactlp.oracle.solution_files import NoClaimError, read_claim
from exactlp.status import Status, Tag

Solver = Callable[[Problem], Any]


def find_solver(solver: str | Solver) -> Solver:
    """A function itself, or one for a name, a `module:function`, or a command with `{model}`."""
    if callable(solver):
        return solver
    if "{model}" in solver:
        if "{solution}" not in solver:
            raise InputError("the command needs {solution}, the file that it is to write")
        return partial(_by_command, _installed(solver))
    if solver in _COMMANDS:
        command = _installed(_COMMANDS[solver])
        return partial(_glpsol if solver == "glpsol" else _by_command, command)
    if solver in ("highs", "scipy"):
        _imported("highspy" if solver == "highs" else "scipy.optimize")
        return _highs if solver == "highs" else _scipy
    module, colon, name = solver.rpartition(":")
    if not colon:
        raise InputError(
            "a solver is highs, scipy, glpsol, clp, cbc, module:function or a command with "
            f"{{model}}; not {quote(solver)}"
        )
    function = getattr(_imported(module), name, None)
    if not callable(function):
        raise InputError(f"{quote(module)} has no function {quote(name)}")
    return function  # type: ignore[no-any-return]


_COMMANDS = {
    "glpsol": "glpsol --freemps {model} -w {solution}",
    "clp": "clp {model} -solve -printingOptions all -solu {solution}",
    "cbc": "cbc {model} -solve -printingOptions all -solu {solution}",
}


def _installed(command: str) -> list[str]:
    words = _words(command)
    if shutil.which(words[0]) is None:
        raise InputError(f"the program {quote(words[0])} is not installed")
    return words


def _words(command: str) -> list[str]:
    """Split as a shell would, but keep the backslashes of Windows paths."""
    lexer = shlex.shlex(command, posix=True)
    lexer.whitespace_split, lexer.commenters = True, ""
    escapes_a_space_or_quote = re.search(r"""\\[\s'"]""", command)
    if os.name == "nt" or not escapes_a_space_or_quote:
        lexer.escape = ""
    try:
        return list(lexer)
    except ValueError as error:
        raise InputError(f"the command cannot be split into words: {error}") from None


def _imported(module: str) -> Any:
    """A module by its name, looked for in the current folder too, or by its path."""
    folder, name = (
        os.path.split(module.removesuffix(".py")) if module.endswith(".py") else ("", module)
    )
    if os.path.abspath(folder) not in sys.path:
        sys.path.append(os.path.abspath(folder))
    try:
        return import_module(name)
    except Exception as error:
        raise InputError(f"{quote(module)} cannot be imported: {error}") from None


def _highs(problem: Problem) -> Claim:
    import highspy

    if not problem.variables:
        return _with_a_dummy(_highs, problem)
    highs: Any = highspy.Highs()  # type: ignore[no-untyped-call]
    highs.setOptionValue("output_flag", False)
    place = {variable.name: j for j, variable in enumerate(problem.variables)}
    results = [highs.addCol(*map(double, v[1:]), 0, [], []) for v in problem.variables]
    for _, lower, upper, terms in problem.rows:
        entries = [place[name] for name in terms], list(map(double, terms.values()))
        results.append(highs.addRow(double(lower), double(upper), len(terms), *entries))
    kind = highspy.HighsVarType.kInteger
    results += [highs.changeColIntegrality(place[name], kind) for name in problem.integers]
    if highspy.HighsStatus.kError in results:
        raise NoClaimError("HiGHS refuses the model")
    highs.changeObjectiveOffset(double(problem.constant))
    highs.changeObjectiveSense(highspy.ObjSense(-problem.sign))
    highs.run()
    status = highs.modelStatusToString(highs.getModelStatus()).lower().removeprefix("primal ")
    if status != Status.OPTIMAL:
        return Claim(status)
    solution, found = highs.getSolution(), highs.getBasis()
    if problem.integers:
        value = highs.getObjectiveValue()
        return Claim(status, value, solution.col_value, activities=solution.row_value)
    variables, rows = (
        {
            i.name: Tag.UPPER if s.name == "kUpper" else Tag.LOWER
            for i, s in zip(items, places, strict=True)
            if s.name != "kBasic"
        }
        for items, places in zip(problem.parts, (found.col_status, found.row_status), strict=True)
    )
    basis = Basis(variables, rows) if found.valid else None
    return Claim(
        status,
        highs.getObjectiveValue(),
        solution.col_value,
        solution.row_dual,
        basis=basis,
        reduced_costs=solution.col_dual,
        activities=solution.row_value,
    )


def _scipy(problem: Problem) -> Claim:
    import numpy as np
    from scipy.optimize import linprog
    from scipy.sparse import vstack

    if not problem.variables:
        return _with_a_dummy(_scipy, problem)
    _, c, A, a, b, lower, upper, constant = given = arrays(problem, sparse=True)
    equal, sign = a == b, -problem.sign
    above, below = np.isfinite(b) & ~equal, np.isfinite(a) & ~equal
    inequalities = vstack([A[above], -A[below]]), np.concatenate([b[above], -a[below]])
    bounds = np.column_stack([lower, upper])
    found = linprog(
        sign * c, *inequalities, A[equal], b[equal], bounds, integrality=given.integrality
    )
    if found.status:
        if "unbounded or infeasible" in found.message:
            return Claim(EITHER)
        return Claim({2: Status.INFEASIBLE, 3: Status.UNBOUNDED}.get(found.status, found.message))
    if problem.integers:
        return Claim(Status.OPTIMAL, sign * found.fun + constant, found.x)
    duals = np.zeros(len(b))
    duals[equal] = found.eqlin.marginals
    duals[above] += found.ineqlin.marginals[: above.sum()]
    duals[below] -= found.ineqlin.marginals[above.sum() :]
    return Claim(Status.OPTIMAL, sign * found.fun + constant, found.x, sign * duals)


def _with_a_dummy(solver: Solver, problem: Problem) -> Claim:
    """The answer of a library that takes no problem without variables."""
    dummy = Variable("dummy", ZERO, ZERO, ZERO)
    claim = solver(problem.replace(variables=[dummy]))
    return Claim(claim.status, claim.objective, duals=claim.duals)


def _glpsol(command: list[str], problem: Problem) -> Claim:
    try:
        return _by_command(command, problem)
    except NoClaimError:  # Its presolver finds a status other than optimal, but does not write it.
        return _by_command([*command, "--nopresol"], problem)


def _by_command(command: list[str], problem: Problem) -> Claim:
    """Give the command a minimisation in MPS under plain names, which every solver reads alike."""
    sign, seen = -problem.sign, as_doubles(problem, "decimal")
    plain = {v.name: f"x{j}" for j, v in enumerate(seen.variables, 1)}
    variables = [v._replace(name=plain[v.name], cost=sign * v.cost) for v in seen.variables]
    rows = [
        r._replace(name=f"r{i}", terms={plain[j]: a for j, a in r.terms.items()})
        for i, r in enumerate(seen.rows, 1)
    ]
    minimised = seen.replace(
        sense="min",
        variables=variables,
        rows=rows,
        constant=sign * seen.constant,
        name="",
        integers=[plain[name] for name in seen.integers],
    )
    written = portable(minimised, bool, ranges=True)
    with tempfile.TemporaryDirectory() as folder:
        model, solution = os.path.join(folder, "model.mps"), os.path.join(folder, "solution")
        write_text(model, mps_lines(written))
        words = [word.replace("{model}", model).replace("{solution}", solution) for word in command]
        done = subprocess.run(words, stdin=subprocess.DEVNULL, capture_output=True, check=False)
        ending = f"the command ended with status {done.returncode}"
        if done.returncode < 0:
            raise RuntimeError(ending)
        if not os.path.exists(solution):
            raise RuntimeError(f"{ending}, and wrote no solution")
        try:
            claim = read_claim(written.problem, solution)
        except InputError as error:
            error.file = "its solution"
            raise
    return _translated(claim, written, problem)


def _translated(claim: Claim, written: Portable, problem: Problem) -> Claim:
    """A claim about the file that was written, as one about the problem."""
    sign = -problem.sign
    # The file may have further variables and rows, after the problem's own.
    columns, rows = (
        {new.name: old.name for new, old in zip(*pair, strict=False)}
        for pair in zip(written.problem.parts, problem.parts, strict=True)
    )

    def back(vector: Any, names: dict[str, str], factor: int = 1) -> dict[str, Any] | None:
        if vector is None:
            return None
        return {names[new]: factor * value for new, value in vector.items() if new in names}

    translated = claim._replace(
        objective=None if claim.objective is None else sign * claim.objective,
        values=back(claim.values, columns),
        duals=back(claim.duals, rows, sign),
        reduced_costs=back(claim.reduced_costs, columns, sign),
        ray=back(claim.ray, columns | rows),
    )
    if written.changes:  # The file's rows are then not quite the problem's.
        return translated._replace(activities=None, basis=None)
    basis = None
    if claim.basis is not None:
        pairs = zip(claim.basis, (columns, rows), strict=True)
        basis = Basis(*({names[new]: tag for new, tag in tags.items()} for tags, names in pairs))
    return translated._replace(activities=back(claim.activities, rows), basis=basis)
