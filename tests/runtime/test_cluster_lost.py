"""A cluster that fails in the middle of the work. It runs on threads of this process."""

import threading
from dataclasses import dataclass
from types import SimpleNamespace

import dask
import numpy as np
import pytest
from distributed import LocalCluster

from corridor.runtime import cluster
from corridor.surrogates.cache import TableCache

FAILED = threading.Event()
LEGS = [SimpleNamespace(key=f"{k:032x}", number=k) for k in range(4)]


@dataclass
class Square:
    value: np.ndarray


def square(leg):
    return Square(np.array([leg.number**2]))


def square_but_the_last(leg):
    if leg.number == len(LEGS) - 1:
        FAILED.wait(60)
    return square(leg)


def refuse(_):
    raise FileNotFoundError("of the work itself")


@pytest.fixture
def local(monkeypatch):
    FAILED.clear()
    monkeypatch.setattr(cluster, "_PATIENCE", 3)
    options = {"host": "127.0.0.1", "protocol": "tcp://", "dashboard_address": None}
    with (
        dask.config.set({"distributed.comm.timeouts.connect": "2s"}),
        LocalCluster(
            n_workers=1, threads_per_worker=2, processes=False, silence_logs=50, **options
        ) as running,
    ):
        yield running
        FAILED.set()


def lose_scheduler(local):
    local.sync(local.scheduler.close)


def lose_workers(local):
    local.sync(local.workers[0].close, executor_wait=False)


@pytest.mark.parametrize(
    ("fail", "message"),
    [
        (lose_scheduler, "connection to the scheduler at tcp.* is lost"),
        (lose_workers, "no workers"),
    ],
)
def test_a_failure_is_named_and_finished_tables_are_kept(
    local, monkeypatch, tmp_path, fail, message
):
    as_they_come = cluster._as_they_come

    def failing_after_three(client, futures):
        for count, outcome in enumerate(as_they_come(client, futures), 1):
            yield outcome
            if count == 3:
                fail(local)

    monkeypatch.setattr(cluster, "_as_they_come", failing_after_three)
    with cluster.mapper_for(local.scheduler_address) as mapper:
        monkeypatch.setattr(cluster, "_PATIENCE", 0.5)
        with pytest.raises(cluster.ClusterLostError, match=message):
            TableCache(tmp_path).get(LEGS, Square, square_but_the_last, mapper)
    again = TableCache(tmp_path)
    assert [one.value[0] for one in again.get(LEGS, Square, square)] == [0, 1, 4, 9]
    assert (again.use.read, again.use.built) == (3, 1)


def test_a_scheduler_that_goes_between_two_maps_is_named(local):
    with (
        pytest.raises(cluster.ClusterLostError, match="is lost"),
        cluster.mapper_for(local.scheduler_address) as mapper,
    ):
        assert mapper(abs, [-1, -2]) == [1, 2]
        with pytest.raises(FileNotFoundError, match="itself"):
            mapper(refuse, [0])
        lose_scheduler(local)
        mapper(abs, [-3])
