import re
import shlex

import pytest

from exactlp.cli.arguments import parser

COMMANDS = next(action for action in parser()._actions if action.dest == "command").choices


@pytest.mark.parametrize("name", COMMANDS)
def test_every_argument_is_explained(name):
    assert [action.dest for action in COMMANDS[name]._actions if not action.help] == []


@pytest.mark.parametrize("name", COMMANDS)
def test_the_examples_are_calls_of_their_command(name, cli):
    status, out, _ = cli(name, "--help")
    examples = re.findall(r"^  exactlp (.*)", out, re.MULTILINE)
    assert status == 0
    assert {parser().parse_args(shlex.split(line)).command for line in examples} == {name}
