"""Work on a real local Dask cluster, and processes that share one cache."""

import json
import os
import socket
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import pytest
from distributed import LocalCluster, get_worker

import corridor
from corridor.model.profile import Profile
from corridor.pipeline.solving import new_workspace, solve_in
from corridor.planning.paths import draft
from corridor.planning.paths.program import Program
from corridor.runtime import cluster
from tests.conftest import ROOT
from tests.congested_cases import long_queue

TINY, IRON_ORE = ROOT / "instances" / "tiny", ROOT / "instances" / "iron-ore"


@pytest.fixture(scope="module")
def scheduler():
    options = {"host": "127.0.0.1", "dashboard_address": None, "threads_per_worker": 1}
    with LocalCluster(n_workers=2, silence_logs=50, **options) as local:
        yield local.scheduler_address


def dying_once(calls, function, item):
    """The worker that takes up the third piece of work dies with it."""
    for k in range(3):
        try:
            (calls / str(k)).touch(exist_ok=False)
        except FileExistsError:
            continue
        if k == 2:
            os._exit(1)
        break
    return function(item)


def test_losing_a_worker_midway_changes_nothing(scheduler, tmp_path):
    instance = corridor.load(IRON_ORE)
    with cluster.mapper_for(scheduler) as mapper:

        def risky(function, items):
            return mapper(partial(dying_once, tmp_path, function), items)

        remote = solve_in(new_workspace(tmp_path / "remote", None, risky), instance, Profile())
    local = corridor.solve(instance, cache=tmp_path / "local")
    assert (tmp_path / "2").exists()
    assert remote.verified and remote.envelopes == local.envelopes


def on_a_worker(function, item):
    return get_worker().address, function(item)


def test_the_parts_of_one_group_go_to_several_workers(scheduler, monkeypatch):
    monkeypatch.setattr(draft, "LARGEST", 6)
    case, spread = long_queue(), []
    with cluster.mapper_for(scheduler) as mapper:

        def watched(function, items):
            work = list(items)
            done = mapper(partial(on_a_worker, function), work)
            if work and all(isinstance(one, Program) and len(one.trains) == 6 for one in work):
                spread.append(len({worker for worker, _ in done}))
            return [outcome for _, outcome in done]

        remote = solve_in(new_workspace(None, None, watched), case, Profile())
    assert max(spread) == 2
    assert remote.verified and remote.envelopes == corridor.solve(case).envelopes


def test_tables_from_the_cluster_are_all_that_a_solve_needs(scheduler, cli, tmp_path):
    done = cli("tables", TINY, "--cache", tmp_path, "--scheduler", scheduler, "--json")
    assert json.loads(done.stdout)["built"] > 0
    workspace = new_workspace(tmp_path)
    result = solve_in(workspace, corridor.load(TINY), Profile())
    assert workspace.cache.use.built == 0
    assert result.envelopes == corridor.solve(corridor.load(TINY)).envelopes


def test_a_study_on_the_cluster_equals_the_local_one(scheduler, cli):
    studies = [
        json.loads(cli("compare", TINY, "--json", *where).stdout)["strategies"]
        for where in (["--scheduler", scheduler], [])
    ]
    figures = [
        {name: (one["energy_kwh"], one["lateness_s"]) for name, one in s.items()} for s in studies
    ]
    assert len(figures[0]) == 4 and figures[0] == figures[1]


def test_a_scheduler_that_does_not_answer_is_bad_usage(monkeypatch):
    monkeypatch.setattr(cluster, "_PATIENCE", 0.5)
    with socket.socket() as silent:
        silent.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{silent.getsockname()[1]}"
        with (
            pytest.raises(corridor.InputError, match="no Dask scheduler"),
            cluster.mapper_for(address),
        ):
            pass


def test_processes_fill_one_cache_side_by_side(cli, tmp_path):
    def solve(k):
        done = cli(
            "solve", TINY, "--cache", tmp_path / "cache", "--no-html", "--out", tmp_path / str(k)
        )
        assert done.returncode == 0 and "warning" not in done.stderr
        return (tmp_path / str(k) / "tpe.xml").read_bytes()

    with ThreadPoolExecutor(3) as pool:
        assert len(set(pool.map(solve, range(3)))) == 1
    assert {path.suffix for path in (tmp_path / "cache").rglob("*.*")} == {".arrays"}
