import json
import os
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from functools import partial

import pytest

from exactlp import InputError, solve_all, write
from exactlp.support.parallel import in_order
from tests.support import random_problem

pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning")


@pytest.fixture
def files(tmp_path):
    paths = [tmp_path / f"{seed}.lp" for seed in range(12)]
    for seed, path in enumerate(paths):
        write(random_problem(seed), path)
    paths[3].write_text("not a model")
    return paths


@pytest.mark.parametrize("pool", [ThreadPoolExecutor, ProcessPoolExecutor])
def test_any_executor_gives_the_same_results(pool, files):
    def summary(results):
        return [str(r) if isinstance(r, InputError) else r.certificate.to_json() for r in results]

    with pool(2) as executor:
        assert summary(solve_all(files, "guided", executor=executor)) == summary(
            solve_all(files, "guided")
        )


def test_jobs_do_not_change_the_output(cli, files):
    status, out, err = cli("solve", *files, "--json")
    assert [json.loads(line)["status"] == "error" for line in out.splitlines()] == [
        i == 3 for i in range(12)
    ]
    assert cli("solve", *files, "--json", "--jobs", 3) == (status, out, err) and status == 2


def die_at_two(number):
    return os._exit(1) if number == 2 else number


def test_a_job_that_kills_its_worker_loses_no_other():
    with ProcessPoolExecutor(2) as executor:
        outcomes = [outcome for _, outcome in in_order(die_at_two, range(6), executor)]
    assert isinstance(outcomes.pop(2), Exception) and outcomes == [0, 1, 3, 4, 5]


def test_a_cluster_that_loses_a_worker(cli, files, tmp_path):
    distributed = pytest.importorskip("distributed")

    class Saboteur(distributed.WorkerPlugin):
        """Ends the first worker that starts a task after it has finished two."""

        done = 0

        def transition(self, key, start, finish, **_):
            self.done += finish == "memory"
            if finish == "executing" and self.done >= 2 and not (tmp_path / "lost").exists():
                (tmp_path / "lost").touch()
                os._exit(1)

    cluster = partial(
        distributed.LocalCluster, host="127.0.0.1", dashboard_address="127.0.0.1:0", silence_logs=60
    )
    with cluster(n_workers=2, threads_per_worker=1) as local, distributed.Client(local) as client:
        client.register_plugin(Saboteur())
        for command in (
            ["hunt", "--solver", "highs", "--count", 22, "-o", tmp_path],
            ["solve", *files],
        ):
            assert cli(*command, "--scheduler", local.scheduler_address)[:2] == cli(*command)[:2]
    assert (tmp_path / "lost").exists()
