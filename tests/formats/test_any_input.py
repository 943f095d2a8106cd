"""Files as people save them, files that ask too much, and files that are noise."""

import bz2
import gzip
import lzma
import os
import random
import subprocess
import sys
import warnings

import pytest

import exactlp
from exactlp import Certificate, InputError, Limits, RejectedError, parse, read, solve, steps
from exactlp.display.style import spelled
from exactlp.formats.basis import parse_basis
from exactlp.formats.files import decode
from exactlp.formats.write import model_text
from exactlp.textbook import verify
from tests.support import ROOT, slides

pytestmark = pytest.mark.filterwarnings("ignore::exactlp.InputWarning")

FILES = {
    "m.mps": "NAME\nROWS\n N cost\n G café\nCOLUMNS\n thé cost 2 café 3\nRHS\n b café "
    "1\nBOUNDS\n UP "
    "b thé 4\nENDATA\n",
    "m.lp": "Minimize\n cost: 2 thé\nSubject To\n café: 3 thé >= 1\nBounds\n thé <= 4\nEnd\n",
    "m.txt": "minimize 2thé\nsubject to\n café: 3thé >= 1\n 0 <= thé <= 4\n",
}
PROBLEM = parse(FILES["m.txt"])
VARIATIONS = {
    "mark": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16 without a mark": lambda text: text.encode("utf-16-be"),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "tabs": lambda text: text.replace(" ", "\t").encode(),
    "non-breaking spaces": lambda text: text.replace(" ", "\xa0").encode(),
    "blank lines": lambda text: ("\n" + text.replace("\n", " \n\n")).encode(),
    "no final newline": lambda text: text.rstrip().encode(),
    "gzip": lambda text: gzip.compress(text.encode()),
    "bzip2": lambda text: bz2.compress(text.encode()),
    "xz": lambda text: lzma.compress(text.encode()),
    "code page": lambda text: spelled(text).replace("/2 *", "/2 ×").encode("cp1252"),
}


@pytest.mark.parametrize("variation", VARIATIONS)
def test_ordinary_variation(variation, cli, tmp_path):
    def saved(name, text):
        (tmp_path / name).write_bytes(VARIATIONS[variation](text))
        return tmp_path / name

    for name, text in FILES.items():
        for spelling in name, name.upper(), "model":
            assert read(saved(spelling, text)) == PROBLEM
    Certificate.load(saved("c.json", solve(PROBLEM).certificate.to_json())).check(PROBLEM)
    assert "No faults in 5" in cli("verify", saved("work.txt", str(steps(slides()))))[1]


@pytest.mark.parametrize("name", FILES)
def test_keywords_in_any_case(name):
    for change in str.upper, str.lower:
        assert solve(parse(change(FILES[name]))).objective * 3 == 2


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("m.lp", "max 3x + y\ns.t. x + y <= 4\nx, y >= 0", "use --format textbook"),
        ("m.txt", FILES["m.mps"], "use --format mps"),
        ("m", "max: 3x + 2y;\nc1: x + y <= 4;\n", "lp_solve"),
        ("m", FILES["m.lp"][:-4], "cut short"),
        ("m.mps", "", "empty"),
        ("m.mps", "PK\3\4", "zip"),
    ],
)
def test_the_wrong_kind_of_file_gets_its_remedy(name, text, message, tmp_path):
    (tmp_path / name).write_text(text, encoding="utf-8")
    with pytest.raises(InputError, match=message):
        read(tmp_path / name)


def test_standard_input_an_ascii_terminal_and_a_closed_pipe():
    command = [sys.executable, "-m", "exactlp", "steps", "-"]
    ascii_only = os.environ | {"PYTHONIOENCODING": "ascii"}
    output = subprocess.check_output(command, input=str(slides()).encode(), env=ascii_only)
    assert verify(output.decode("ascii"))[:3] == ([], 5, "optimal")
    pipe = subprocess.PIPE
    with subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=pipe) as process:
        process.stdout.close()
        process.stdout = None
        assert process.communicate(str(slides()).encode())[1] == b""


@pytest.mark.parametrize(
    ("text", "name", "enough"),
    [
        ("max 1e10001x\nx <= 0", "exponent", 10_001),
        ("max " + "1" * 1_000_001 + "x\nx <= 0", "digits", 1_000_001),
        ("max " + "(" * 101 + "x" + ")" * 101 + "\nx <= 0", "nesting", 101),
    ],
    ids=["exponent", "digits", "nesting"],
)
def test_limits_are_named_and_adjustable(text, name, enough):
    with pytest.raises(InputError, match=f"--limit {name}=N"):
        parse(text)
    assert parse(text, limits=Limits(**{name: enough})).costs["x"] > 0


@pytest.mark.skipif(sys.platform != "linux", reason="needs a cap on memory")
@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("bomb.gz", lambda: gzip.compress(b" " * 2**24) * 300),
        ("exponent.txt", lambda: b"max 1e9999999999 x"),
        ("nested.txt", lambda: b"max " + b"(" * 100_000),
        ("nested.json", lambda: b"[" * 100_000),
    ],
)
def test_absurd_input_is_refused_within_a_gigabyte(name, content, tmp_path):
    import resource

    (tmp_path / name).write_bytes(content())
    commands = {2: ["-m", "exactlp", "solve"], 1: [ROOT / "exactlp" / "checker.py"]}
    for status, command in commands.items():
        done = subprocess.run(
            [sys.executable, *command, tmp_path / name],
            capture_output=True,
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (10**9, 10**9)),
        )
        assert done.returncode == status and b"emory" not in done.stdout + done.stderr


def read_everything(data):
    """Give the bytes to every reader. Returns how many accept them; only our errors are caught."""

    def model(kind):
        problem = parse(decode(data), kind)
        assert parse("".join(model_text(problem, kind)), kind) == problem

    readers = [lambda kind=kind: model(kind) for kind in ("mps", "lp", "textbook")]
    readers += [
        lambda: verify(decode(data)),
        lambda: Certificate.from_json(decode(data)).check(),
        lambda: exactlp.checker.verify(exactlp.checker.read(decode(data))),
        lambda: parse_basis(decode(data), slides()),
    ]
    accepted = 0
    for reader in readers:
        try:
            reader()
            accepted += 1
        except (InputError, RejectedError):
            pass
    return accepted


def samples():
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        texts = ["".join(model_text(slides(), kind)) for kind in ("mps", "lp")]
    texts += [
        str(steps(slides())),
        str(steps(PROBLEM, layout="slack")),
        solve(slides()).certificate.to_json(),
    ]
    return [
        text.encode() for text in (*FILES.values(), *texts, "NAME\n XU x1 w3\n UL x2\nENDATA\n")
    ]


@pytest.mark.parametrize("index", range(9))
def test_any_bytes_give_an_answer_or_our_own_error(index):
    rng, original = random.Random(index), samples()[index]
    pieces = [
        *b" ".join(samples()).split(),
        b"\n",
        b"\0",
        b"\xff",
        b"1e99999",
        b"/0",
        b"(",
        b"$",
        b"inf",
    ]
    assert read_everything(original)
    for _ in range(120):
        data = bytearray(original)
        for _ in range(rng.randint(1, 3)):
            at = rng.randrange(len(data) + 1)
            data[at : at + rng.choice([0, 1, 1, 5, 40])] = rng.choice([b"", rng.choice(pieces)])
        read_everything(bytes(data))


def test_no_hint_leads_to_another_model():
    with pytest.raises(InputError, match=r"End is missing; is the file cut short\?$"):
        parse("Maximize\n 3 x + 2 y\nSubject To\n x + y <= 4", "lp")
