"""Write each example's transcript and certificate from its model:  python proofs/regenerate.py

A line of model.txt such as `# exactlp steps --rule bland` names a command for the transcript.
"""

import contextlib
import io
import re
import shlex
from pathlib import Path

from exactlp.cli.main import main

EXAMPLES = Path(__file__).parent / "examples"


def output(*arguments):
    with contextlib.redirect_stdout(io.StringIO()) as text:
        status = main([str(argument) for argument in arguments])
    if status > 1:
        raise SystemExit(f"failed: {arguments}")
    return text.getvalue()


def regenerate(example, into):
    """transcript.txt has the steps; other commands, if any, go to forms.txt."""
    model = example / "model.txt"
    forms = []
    for line in re.findall(r"^# exactlp (.*)", model.read_text(encoding="utf-8"), re.MULTILINE):
        command, *options = shlex.split(line)
        text = output(command, model, *options)
        if command == "steps":
            (into / "transcript.txt").write_text(text, encoding="utf-8")
        else:
            forms.append(f"$ exactlp {shlex.join([command, 'model.txt', *options])}\n{text}")
    if forms:
        (into / "forms.txt").write_text("\n".join(forms), encoding="utf-8")
    output("solve", model, "--certificate", into / "certificate.json")


if __name__ == "__main__":
    for example in sorted(EXAMPLES.iterdir()):
        regenerate(example, example)
