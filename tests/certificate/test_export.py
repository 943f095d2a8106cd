import json
import re
import subprocess
from dataclasses import replace

import pytest

from exactlp import Certificate, Problem, export, from_matrices, read, solve
from exactlp.certificate.coq import coq_text
from exactlp.certificate.vipr import vipr_text
from tests.certificate.test_branching import FORGERIES
from tests.certificate.test_branching import example as branching_example
from tests.solving.integer.problems import knapsacks, lot_sizing, random_program
from tests.support import (
    ROOT,
    example,
    needs,
    random_problem,
    shared,
    shared_cases,
    slides,
    with_names,
)

pytestmark = pytest.mark.filterwarnings("ignore::exactlp.InputWarning")
CHECKER = (ROOT / "proofs" / "Checker.v").read_text()
BRANCHING = (ROOT / "proofs" / "Branching.v").read_text()
CLOSED = "Closed under the global context"


def coqc(text, folder):
    (folder / "Proof.v").write_text(text)
    return subprocess.run(["coqc", "Proof.v"], cwd=folder, capture_output=True, text=True)


def coq_proves(certificates, folder):
    """Checks them in one file, so that the checker is compiled once."""
    texts = ["".join(coq_text(certificate)) for certificate in certificates]
    parts = [text.removeprefix(CHECKER).removeprefix(BRANCHING) for text in texts]
    modules = [f"Module M{i}.{part}End M{i}.\n" for i, part in enumerate(parts)]
    done = coqc(CHECKER + BRANCHING + "".join(modules), folder)
    assert done.stderr == ""
    return done.stdout.count(CLOSED)


def vipr_accepts(certificate, folder):
    (folder / "c.vipr").write_text("".join(vipr_text(certificate)))
    done = subprocess.run(["viprchk", folder / "c.vipr"], capture_output=True, text=True)
    return done.returncode == 0 and "verified" in done.stdout


def assorted(count):
    problems = [with_names(random_problem(seed, 4, 4), seed) for seed in range(count)]
    problems.append(from_matrices("min", [1], [[1]], row_lower=2, row_upper=1))
    problems.append(from_matrices("min", [-(7**800)], [[3**900]], row_upper=-1))
    return [solve(problem).certificate for problem in problems]


def forgeries():
    p, good = slides(), solve(slides()).certificate
    empty = solve(example("clrs-29.1-6")).certificate
    rows = empty.problem.rows
    return [
        replace(good, objective=good.objective + 1),
        replace(good, point=good.point.times(2)),
        replace(good, multipliers=good.multipliers.times(2)),
        replace(
            good, problem=Problem("max", p.variables, [*p.rows[:2], p.rows[2]._replace(upper=1)])
        ),
        replace(
            empty,
            problem=Problem("max", empty.problem.variables, [rows[0]._replace(upper=5), rows[1]]),
        ),
    ]


@needs("coqc")
def test_the_development_has_no_axioms(tmp_path):
    theorems = [f"{claim}_sound" for claim in ("optimal", "infeasible", "crossed", "unbounded")]
    theorems += [f"integer_{claim}_sound" for claim in ("optimal", "infeasible", "unbounded")]
    questions = "".join(f"Print Assumptions {name}.\n" for name in theorems)
    done = coqc(CHECKER + BRANCHING + questions, tmp_path)
    assert (done.stdout.split("\n"), done.stderr) == ([CLOSED] * 7 + [""], "")


@needs("coqc")
def test_coq_proves_the_examples_and_whatever_the_names(tmp_path):
    stored = [
        Certificate.load(path) for path in sorted(ROOT.glob("proofs/examples/*/certificate.json"))
    ]
    certificates = stored + assorted(24)
    assert coq_proves(certificates, tmp_path) == len(certificates)


@needs("coqc")
def test_coq_proves_the_reports_and_small_netlib(tmp_path):
    names = "netlib/afiro", "netlib/boeing2", "netlib/e226", "infeasible/galenet"
    paths = [
        *sorted(shared("reports").glob("*.lp")),
        *(shared(f"lp/{name}.mps.gz") for name in names),
    ]
    assert coq_proves([solve(read(path)).certificate for path in paths], tmp_path) == len(paths)


@needs("coqc")
def test_coq_rejects_forgeries(tmp_path):
    ray = solve(example("clrs-29.1-7")).certificate
    crossed = Certificate(slides(), "infeasible", crossed=("row", "w1"))
    for forgery in *forgeries(), replace(ray, ray=ray.ray.times(-1)), crossed:
        done = coqc("".join(coq_text(forgery)), tmp_path)
        assert done.returncode and "true = true" in done.stderr


@needs("coqc")
def test_coq_proves_trees_and_cuts(tmp_path):
    problems = [*map(random_program, range(30)), knapsacks(0, 2, 10), lot_sizing(0, 4)]
    proofs = [solve(problem, "guided").certificate for problem in problems]
    assert {proof.claim for proof in proofs} == {"optimal", "infeasible", "unbounded"}
    assert coq_proves(proofs, tmp_path) == len(proofs)


@needs("coqc")
def test_coq_rejects_forged_trees(tmp_path):
    """Those that are well formed: no others can be written in Coq's types."""
    reasons = "does not close|not justified|need not be|is no integer"
    forged = [changes for changes, reason in FORGERIES if re.search(reasons, reason)]
    proofs = [Certificate.from_json(json.dumps(branching_example() | c)) for c in forged]
    parts = ["".join(coq_text(proof)).removeprefix(CHECKER + BRANCHING) for proof in proofs]
    parts = [part.replace("Qed.\n\nPrint Assumptions claim.", "Fail Qed. Abort.") for part in parts]
    modules = [f"Module M{i}.{part}End M{i}.\n" for i, part in enumerate(parts)]
    done = coqc(CHECKER + BRANCHING + "".join(modules), tmp_path)
    assert (done.returncode, done.stderr) == (0, "")
    assert len(parts) >= 15


@needs("viprchk")
def test_vipr_accepts_what_is_right_and_only_that(tmp_path):
    assert all(vipr_accepts(c, tmp_path) for c in assorted(300) if c.claim != "unbounded")
    assert not any(vipr_accepts(forgery, tmp_path) for forgery in forgeries())


@needs("viprchk")
def test_vipr_accepts_trees_and_cuts(tmp_path):
    problems = [*map(random_program, range(150)), knapsacks(0), lot_sizing(0)]
    proofs = [solve(problem, "guided").certificate for problem in problems]
    assert all(vipr_accepts(proof, tmp_path) for proof in proofs if proof.claim != "unbounded")


@needs("viprchk")
@pytest.mark.parametrize(
    ("path", "status", "objective"), shared_cases("reports") + shared_cases("lp")[::9]
)
def test_vipr_accepts_real_models(path, status, objective, tmp_path):
    assert status == "unbounded" or vipr_accepts(solve(read(path)).certificate, tmp_path)


def test_the_vipr_text_of_the_slides_example(tmp_path):
    export(solve(slides()).certificate, tmp_path / "c.vipr")
    lines = (tmp_path / "c.vipr").read_text().split("\n")
    assert {"CON 8 3", "x2_L L 6  1  1 1", "w3_L L 0  2  0 2  1 -1", "RTP range 3 3"} <= set(lines)
    assert lines[-2] == "bound L 3  OBJ  { lin 2  7 3/2  2 1/2 } -1"


def test_the_command(cli, tmp_path):
    proof = ROOT / "proofs" / "examples" / "clrs-29.1-7" / "certificate.json"
    status, _, err = cli("export", proof, "-o", tmp_path / "c.vipr")
    assert (status, "Coq" in err, list(tmp_path.iterdir())) == (2, True, [])
    assert cli("export", proof, "-o", tmp_path / "Proof.v")[0] == 0
    forgeries()[0].save(tmp_path / "forged.json")
    assert cli("export", tmp_path / "forged.json", "-o", tmp_path / "Forged.v")[0] == 1
