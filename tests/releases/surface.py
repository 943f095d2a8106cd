"""What programs can rely on: names, arguments, flags and JSON fields.

`python -m tests.releases.surface > surface.json` records a release. It runs in a folder of
stored files, such as the last release's.
"""

import contextlib
import enum
import importlib
import inspect
import io
import json
import shlex
import tempfile

from exactlp.cli.arguments import parser
from exactlp.cli.main import main

MODULES = ["", ".analysis", ".oracle", ".oracle.strategies", ".scipy", ".sympy", ".textbook"]
PLUGINS = ["cvxpy", "optlang", "pulp", "pyomo"]
COMMANDS = [
    "solve optimal.txt --full",
    "solve infeasible.txt",
    "solve unbounded.txt",
    "solve optimal.txt missing.txt",
    "check optimal.json",
    "check optimal.json --model infeasible.txt",
    "steps optimal.txt",
    "steps optimal.txt --start big-m",
    "steps integer.txt",
    "steps integer.txt --cuts",
    "solve integer.txt",
    "solve integer.txt --relax",
    "solve integer.txt --time-limit 0",
    "solve rounded.txt",
    "solve rounded.txt --tolerance 1e-9",
    "check integer.json",
    "explain integer.txt",
    "verify slip.txt",
    "verify slip.txt missing.txt --complete",
    "verify optimal.txt --point x1=0,x2=0",
    "explain optimal.txt",
    "explain optimal.txt --set cost:x1=1",
    "explain optimal.txt --vary cost:x1=1",
    "explain optimal.txt --time-limit 0",
    "explain infeasible.txt",
    "explain unbounded.txt",
    "audit optimal.txt wrong.sol",
    "hunt --solver tests.releases.surface:boaster --count 1 -o {scratch}",
]


def boaster(problem):
    return {"status": "optimal", "objective": 12345.678}


def signature(function):
    """Each parameter's name, whether it is for keywords only, and whether it has a default."""
    try:
        parameters = inspect.signature(function).parameters.values()
    except (TypeError, ValueError):
        return None
    return [
        [p.name, p.kind is p.KEYWORD_ONLY, p.default is not p.empty]
        for p in parameters
        if p.kind not in (p.VAR_POSITIONAL, p.VAR_KEYWORD)
    ]


def describe(path, value, into):
    is_ours = getattr(value, "__module__", "").startswith("exactlp")
    is_enum = isinstance(value, enum.EnumMeta)  # Its arguments are Python's, and vary with it.
    into[path] = signature(value) if is_ours and callable(value) and not is_enum else None
    if not (is_ours and inspect.isclass(value)):
        return
    if hasattr(value, "_fields"):
        into[f"{path} fields"] = " ".join(value._fields)
    pythons = [tuple, Exception, *([str] if issubclass(value, str) else [])]
    for name in dir(value):
        if not name.startswith("_") and not any(hasattr(base, name) for base in pythons):
            member = getattr(value, name)
            into[f"{path}.{name}"] = signature(member) if inspect.isfunction(member) else None


def returned():
    """Objects that public calls return, though their classes have no public name."""
    import exactlp
    from exactlp import analysis, oracle, textbook

    problem = exactlp.read("optimal.txt")
    with open("slip.txt", encoding="utf-8") as file:
        verification = textbook.verify(file.read())
    return {
        "steps()": exactlp.steps(problem),
        "steps(integer)": exactlp.steps(problem.replace(integers=["x1"])),
        "steps(integer)[0]": exactlp.steps(problem.replace(integers=["x1"]))[0],
        "steps()[0].move": exactlp.steps(problem)[0].move,
        "standard_form()": textbook.standard_form(problem),
        "slack_form()": textbook.slack_form(problem),
        "piecewise_dual()": textbook.piecewise_dual(problem),
        "check_point()": textbook.check_point(problem, {"x1": 0, "x2": 0}),
        "verify()": verification,
        "verify().faults[0]": verification.faults[0],
        "arrays()": oracle.arrays(problem),
        "piece.objective": analysis.parametric(problem, costs={"x1": 1}).pieces[0].objective,
    }


def names():
    found = {}
    for suffix in MODULES:
        module = importlib.import_module("exactlp" + suffix)
        for name in module.__all__:
            describe(f"{module.__name__}.{name}", getattr(module, name), found)
    for plugin in PLUGINS:  # Their classes have the members of each tool's own version.
        module = importlib.import_module(f"exactlp.plugins.{plugin}")
        found |= {f"{module.__name__}.{name}": None for name in module.__all__}
    for path, value in returned().items():
        describe(path, type(value), found)
        found[path] = None  # Nobody calls its constructor.
    return found


def flags():
    commands = next(action for action in parser()._actions if action.dest == "command").choices
    return sorted(
        f"{name} {flag} {choice}".strip()
        for name, command in commands.items()
        for action in command._actions
        for flag in action.option_strings
        for choice in action.choices or [""]
    )


def paths(value, path=""):
    """The place and type of each value that is not null."""
    if isinstance(value, dict):
        for key, part in value.items():
            yield f"{path}.{key}"
            yield from paths(part, f"{path}.{key}")
    elif isinstance(value, list):
        for part in value:
            yield from paths(part, f"{path}[]")
    elif value is not None:
        yield f"{path}: {type(value).__name__}"


def fields(command):
    output = io.StringIO()
    with (
        tempfile.TemporaryDirectory() as scratch,
        contextlib.redirect_stdout(output),
        contextlib.redirect_stderr(io.StringIO()),
    ):
        status = main([word.format(scratch=scratch) for word in [*shlex.split(command), "--json"]])
    reports = map(json.loads, output.getvalue().splitlines())
    return sorted({f"exit {status}", *(path for report in reports for path in paths(report))})


def lines(mapping):
    return ",\n".join(f"{json.dumps(key)}: {json.dumps(value)}" for key, value in mapping.items())


if __name__ == "__main__":
    print(f'{{"names": {{\n{lines(names())}}},\n"flags": {json.dumps(flags())},')
    print(f'"fields": {{\n{lines({command: fields(command) for command in COMMANDS})}}}}}')
