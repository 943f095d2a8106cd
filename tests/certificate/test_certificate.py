import pytest

from exactlp import Certificate, Problem, RejectedError, solve
from tests.support import random_problem, slides


def test_saved_certificates_load_and_check(tmp_path):
    for seed in range(60):
        problem = random_problem(seed)
        certificate = solve(problem).certificate
        certificate.save(tmp_path / "c.json.gz")
        loaded = Certificate.load(tmp_path / "c.json.gz")
        loaded.check(problem)
        assert loaded.to_json() == certificate.to_json()


def test_a_certificate_is_about_one_model_in_any_order():
    p = slides()
    certificate = solve(p).certificate
    certificate.check(Problem("max", p.variables[::-1], p.rows[::-1]))
    for other, reason in [
        (Problem("min", p.variables, p.rows), "sense"),
        (Problem("max", p.variables, p.rows, 1), "constant"),
        (Problem("max", p.variables, p.rows[1:]), "'w1' is in only one"),
        (Problem("max", p.variables, [p.rows[0]._replace(upper=6), *p.rows[1:]]), "'w1' differs"),
    ]:
        with pytest.raises(RejectedError, match=reason):
            certificate.check(other)
