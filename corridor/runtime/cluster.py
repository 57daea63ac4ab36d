"""Running independent pieces of work on a Dask cluster."""

from __future__ import annotations

import threading
import time
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from functools import partial
from typing import Any

from corridor.model.errors import CorridorError, InputError
from corridor.runtime.parallel import Mapper, thread_map

_PATIENCE = 10
"""Seconds to wait for the scheduler to answer, and for a worker while it has none."""
_FETCHING = 60
"""Seconds to wait for one answer from a busy cluster."""
_LOOK_EVERY = 0.5
_BATCHES_A_THREAD = 4


class ClusterLostError(CorridorError):
    """The cluster failed in the middle of a map."""

    finished: Mapping[int, Any] = {}
    """The outcomes that had come back, by the index of their item."""


class _NoWorkers(Exception):
    pass


@contextmanager
def mapper_for(scheduler: str | None) -> Iterator[Mapper]:
    """A mapper on the scheduler at an address; given none, on this machine's cores."""
    if scheduler is None:
        yield thread_map
        return
    try:
        from distributed import Client
    except ImportError:
        raise InputError(
            "--scheduler needs Dask", remedy="Install Corridor with its extra `cluster`."
        ) from None
    try:
        client = Client(scheduler, timeout=_PATIENCE, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(
            f"no Dask scheduler answers at {scheduler} ({error})",
            remedy="Give its address, such as tcp://127.0.0.1:8786.",
        ) from None
    with client:
        try:
            client.wait_for_workers(1, timeout=_PATIENCE)
        except TimeoutError:
            raise InputError(
                f"the scheduler at {scheduler} has no workers",
                remedy="Start one with `dask worker`.",
            ) from None
        yield partial(_map, client, scheduler)


def _map(
    client: Any, address: str, function: Callable[[Any], Any], items: Iterable[Any]
) -> list[Any]:
    """The items travel inside their tasks, so the scheduler can redo those of a lost worker.

    Outcomes are fetched as they come, since those still on a worker are lost with it.
    """
    from concurrent.futures import CancelledError

    from distributed import KilledWorker

    work, finished = list(items), dict[int, Any]()
    futures = []
    if not work:
        return []
    try:
        count = min(len(work), _BATCHES_A_THREAD * max(_threads(client), 1))
        shares = [range(k, len(work), count) for k in range(count)]
        batches = [_Batch(function, [work[k] for k in share]) for share in shares]
        futures = [client.submit(batch, pure=False) for batch in batches]
        for k, outcomes in _as_they_come(client, futures):
            finished.update(zip(shares[k], outcomes, strict=True))
    except _NoWorkers:
        cause = f"the scheduler at {address} has had no workers for {_PATIENCE:g} s"
        remedy = "Start one with `dask worker`"
    except KilledWorker:
        cause = f"one piece of work has killed several workers of the scheduler at {address}"
        remedy = "Check their logs and their memory"
    except Exception as error:  # A closed client fails in many ways, some a bare Exception.
        gone = client.status != "running" or isinstance(error, CancelledError | OSError)
        if not gone or any(future.status == "error" for future in futures):
            raise
        cause = f"the connection to the scheduler at {address} is lost"
        remedy = "Check that it is running"
    else:
        return [finished[k] for k in range(len(work))]
    lost = ClusterLostError(
        cause, remedy=f"{remedy}, or leave out --scheduler. Finished tables are in the cache."
    )
    lost.finished = finished
    raise lost


def _as_they_come(client: Any, futures: list[Any]) -> Iterator[tuple[int, list[Any]]]:
    """Each future's index and outcome. No call waits for long, so a dead cluster is noticed."""
    pending, alive = dict(enumerate(futures)), time.monotonic()
    news = threading.Event()
    for future in futures:
        future.add_done_callback(lambda _: news.set())
    while pending:
        news.wait(_LOOK_EVERY)
        news.clear()
        before = len(pending)
        for k in [k for k, future in pending.items() if future.done()]:
            try:
                outcomes = client.sync(_fetch, client, pending[k], callback_timeout=_FETCHING)
            except TimeoutError:
                continue
            del pending[k]
            yield k, outcomes
        if len(pending) < before or _threads(client):
            alive = time.monotonic()
        elif time.monotonic() - alive > _PATIENCE:
            raise _NoWorkers


async def _fetch(client: Any, future: Any) -> Any:
    return await client.gather(future, asynchronous=True)


def _threads(client: Any) -> int:
    """Of all workers. Raises an OSError if the scheduler is gone or silent."""
    return sum(client.nthreads(callback_timeout=_FETCHING).values())


class _Batch:
    """Hides the items from Dask, which would look for task graphs in tuples."""

    def __init__(self, function: Callable[[Any], Any], items: list[Any]) -> None:
        self.function, self.items = function, items

    def __call__(self) -> list[Any]:
        return [self.function(item) for item in self.items]
