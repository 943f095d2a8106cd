"""Programs written against a release keep working, and the files that it stored still open.

Each folder here holds what one release wrote. Nothing in such a folder is ever changed.
"""

import json
import re
import subprocess
import sys
from fractions import Fraction
from pathlib import Path

import pytest

from exactlp import Certificate, __version__, checker, read, read_basis, solve
from exactlp.textbook import verify
from tests.releases import surface

HERE = Path(__file__).parent


def stored(*patterns):
    paths = sorted(path for pattern in patterns for path in HERE.glob(f"*/{pattern}"))
    assert paths, patterns
    return pytest.mark.parametrize("path", paths, ids=lambda path: str(path.relative_to(HERE)))


def test_this_version_has_its_folder():
    assert (HERE / __version__ / "surface.json").is_file()


def recorded(path, part, monkeypatch):
    monkeypatch.chdir(path.parent)
    return json.loads(path.read_text())[part]


def takes_every_call(old, new):
    """Old parameters keep their names, places and defaults, and new ones are optional."""
    positional = [name for name, by_keyword, _ in old if not by_keyword]
    defaults = {name: has_default for name, _, has_default in new}
    return (
        [name for name, by_keyword, _ in new if not by_keyword][: len(positional)] == positional
        and all(name in defaults and defaults[name] >= had for name, _, had in old)
        and all(has or name in [old_name for old_name, *_ in old] for name, has in defaults.items())
    )


@stored("surface.json")
def test_names_and_arguments(path, monkeypatch):
    before, now = recorded(path, "names", monkeypatch), surface.names()
    assert before.keys() - now.keys() == set()
    for name, old in before.items():
        if isinstance(old, str):  # The fields of a tuple, which a program may unpack.
            is_built_by_keywords = name == "exactlp.oracle.Claim fields"
            assert now[name] == old or is_built_by_keywords, name
            assert now[name].startswith(old), name
        elif old is not None:
            assert takes_every_call(old, now[name]), name


@stored("surface.json")
def test_flags(path, monkeypatch):
    assert set(recorded(path, "flags", monkeypatch)) - set(surface.flags()) == set()


@stored("surface.json")
def test_json_fields_and_exit_statuses(path, monkeypatch):
    for command, old in recorded(path, "fields", monkeypatch).items():
        assert set(old) - set(surface.fields(command)) == set(), command


@stored("*.txt")
def test_a_model_reads_as_its_certificate_has_it(path):
    if path.stem != "slip":
        Certificate.load(path.with_suffix(".json")).check(about=read(path))


@stored("written/*")
def test_restore_comments_give_the_model_back(path):
    assert (
        read(path)
        == Certificate.load(path.parent.parent / f"{path.name.split('.')[0]}.json").problem
    )


@stored("long.json", "cuts.json")
def test_the_checker_alone_takes_an_old_certificate(path):
    output = subprocess.check_output([sys.executable, "-I", "-S", checker.__file__, path])
    assert output.startswith(b"accepted")


@stored("*.bas")
def test_a_basis_is_still_optimal(path):
    problem = read(path.with_suffix(".txt"))
    result = solve(problem, "primal", start=read_basis(path, problem))
    assert (result.status, result.pivots) == ("optimal", 0)


@stored("transcripts/*")
def test_a_transcript_verifies(path):
    text = path.read_text(encoding="utf-8")
    found = verify(text, complete=True)
    headings = re.findall(r"(?:Dictionary|Tableau) \d|Equation form", text)
    assert (found.faults, found.dictionaries) == ([], len(headings))


@stored("findings/*")
def test_a_finding_opens(path):
    proof = Certificate.load(path / "certificate.json")
    proof.check(about=read(path / "doubles.lp"))
    assert any(Fraction(str(v.cost)).denominator == 10 for v in read(path / "model.lp").variables)
