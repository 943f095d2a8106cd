"""The manual's examples, run as a reader would run them."""

import doctest
import re
import shlex
import shutil

import pytest

from exactlp import Certificate
from tests.support import ROOT

PAGES = [ROOT / "README.md", ROOT / "proofs" / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
FLAGS = doctest.ELLIPSIS


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_examples(page, tmp_path, monkeypatch, cli):
    for folder in "docs", "proofs":
        shutil.copytree(ROOT / folder, tmp_path / folder)
    monkeypatch.chdir(tmp_path)
    text = page.read_text(encoding="utf-8")
    for block in re.findall(r"```console\n(.*?)```", text, re.DOTALL):
        for command, expected in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", block, re.MULTILINE):
            program, *arguments = shlex.split(command)
            if program == "cat":
                output = (tmp_path / arguments[0]).read_text(encoding="utf-8")
            else:
                assert program == "exactlp"
                _, out, err = cli(*arguments)
                output = err + out
            assert doctest.OutputChecker().check_output(expected, output, FLAGS), output
    for block in re.findall(r"```json\n(.*?)```", text, re.DOTALL):
        Certificate.from_json(block).check()
    assert not doctest.testfile(str(page), False, optionflags=FLAGS, encoding="utf-8").failed
    for link, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", text):
        target = page.parent / link if link else page
        assert target.exists(), link
        assert not anchor or anchor in anchors(target), anchor


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


def test_the_readme_lists_every_page():
    listed = set(re.findall(r"\| \[.*?\]\((.*?)\)", PAGES[0].read_text(encoding="utf-8")))
    assert listed == {page.relative_to(ROOT).as_posix() for page in PAGES[1:]}
