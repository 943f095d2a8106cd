"""The rules of the layout in docs/internals.md, held against the source.

Every import counts, also one within a function or for the type checker alone.
"""

import ast
import graphlib
import re
import subprocess
import sys

import pytest

from exactlp import Status
from tests.support import ROOT


def module_name(path):
    return ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")


PACKAGE = ROOT / "exactlp"
PATHS = {module_name(path): path for path in sorted(PACKAGE.rglob("*.py"))}
TREES = {name: ast.parse(path.read_text(encoding="utf-8")) for name, path in PATHS.items()}


def imports_of(module):
    """Each module of ours that this one imports, with the name that it takes from it, if any."""
    for node in ast.walk(TREES[module]):
        if isinstance(node, ast.Import):
            yield from ((alias.name, "") for alias in node.names if alias.name in PATHS)
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, f"{module} has a relative import"
            for alias in node.names if node.module in PATHS else ():
                inner = f"{node.module}.{alias.name}"
                yield (inner, "") if inner in PATHS else (node.module, alias.name)


IMPORTS = [(module, *imported) for module in PATHS for imported in imports_of(module)]


def is_within(module, package):
    return f"{module}.".startswith(f"{package}.")


def face_of(package):
    """The names in its `__all__`, or None if it has none."""
    for node in TREES[package].body:
        if isinstance(node, ast.Assign) and ast.unparse(node.targets[0]) == "__all__":
            return ast.literal_eval(node.value)
    return None


def test_there_is_no_import_circle():
    graph = {module: set() for module in PATHS}
    for module, source, _ in IMPORTS:
        graph[module].add(source)
    graphlib.TopologicalSorter(graph).prepare()  # Raises an error that names the circle.


def test_imports_point_down_the_table():
    text = (ROOT / "docs" / "internals.md").read_text(encoding="utf-8")
    layout = text.partition("## Layout")[2].partition("\n## ")[0]
    parts = re.findall(r"`(.*?)`", " ".join(re.findall(r"^\| (`.*?) \|", layout, re.MULTILINE)))
    rank = {m: part for m in PATHS for part in parts if is_within(m, module_name(PACKAGE / part))}
    assert PATHS.keys() - rank.keys() == {"exactlp", "exactlp.__main__", "exactlp.solving"}
    assert set(parts) == set(rank.values())
    for module, source, _ in IMPORTS:
        if module in rank and source in rank:
            assert parts.index(rank[module]) <= parts.index(rank[source]), (module, source)
        elif module in rank:  # Only the command line needs the top, for its version.
            assert is_within(module, "exactlp.cli"), module


@pytest.mark.parametrize(
    ("user", "used"),
    [
        ("analysis", "textbook"),
        ("analysis", "guide"),
        ("oracle", "textbook"),
        ("oracle", "guide"),
        ("textbook.showing", "textbook.verifying"),
    ],
)
def test_some_parts_stay_apart(user, used):
    for module, source, _ in IMPORTS:
        if is_within(module, f"exactlp.{user}"):
            assert not is_within(source, f"exactlp.{used}"), (module, source)


def test_no_module_imports_a_private_name():
    assert [(module, name) for module, _, name in IMPORTS if name.startswith("_")] == []


def test_a_subpackage_is_used_through_its_face():
    subpackages = [m for m, p in PATHS.items() if p.name == "__init__.py" and m.count(".") > 1]
    for package in subpackages:
        face = face_of(package)
        assert face, f"{package} has no __all__"
        for module, source, name in IMPORTS:
            if is_within(source, package) and not is_within(module, package):
                assert source == package and name in ["", *face], (module, source, name)


def test_no_status_is_compared_as_a_bare_string():
    """The checker stands alone, and the guide's beliefs about a status are literals."""
    for module, tree in TREES.items():
        exempt = "checker", "guide", "solving.repair", "solving.integer.guided"
        if any(is_within(module, f"exactlp.{part}") for part in exempt):
            continue
        for node in ast.walk(tree):
            if isinstance(node, ast.Compare):
                texts = {part.value for part in ast.walk(node) if isinstance(part, ast.Constant)}
                assert texts.isdisjoint(Status), (module, node.lineno)


def test_folders_of_tests_are_those_of_the_package():
    for path in (ROOT / "tests").rglob("test_*.py"):
        folder = path.parent.relative_to(ROOT / "tests")
        assert (PACKAGE / folder).is_dir() or folder.name == "releases", path


def test_a_small_solve_imports_only_what_it_needs():
    model = ROOT / "tests" / "releases" / "0.1.0" / "written" / "ranged.mps"
    program = (
        "import sys; from exactlp.cli.main import main; main(sys.argv[1:]); print(*sys.modules)"
    )
    output = subprocess.check_output([sys.executable, "-c", program, "solve", model], cwd=ROOT)
    loaded = set(output.decode().splitlines()[-1].split())
    assert "exactlp.formats.mps.reader" in loaded
    idle = (
        "analysis display forms guide oracle textbook formats.basis formats.lp formats.mps.writer"
    )
    assert loaded.isdisjoint(
        ["flint", "numpy", "sympy", *(f"exactlp.{part}" for part in idle.split())]
    )


def test_an_ordinary_solve_imports_no_long_floats():
    program = (
        "import sys, exactlp; from tests.guide.hard import sparse; "
        "exactlp.solve(sparse(300)); print(*sys.modules)"
    )
    loaded = subprocess.check_output([sys.executable, "-c", program], cwd=ROOT).decode().split()
    assert "highspy" in loaded
    assert not [name for name in loaded if "flint" in name or "multiprecision." in name]
