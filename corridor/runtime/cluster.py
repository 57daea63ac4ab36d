"""Running independent pieces of work on a Dask cluster."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any

from corridor.model.errors import CorridorError, InputError
from corridor.runtime.parallel import Mapper, thread_map

_PATIENCE = 10
"""Seconds to wait for the scheduler to answer, and for its first worker."""
_BATCHES_A_THREAD = 4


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
        yield partial(_map, client)


def _map(client: Any, function: Callable[[Any], Any], items: Iterable[Any]) -> list[Any]:
    """The items travel inside their tasks, so the scheduler can redo those of a lost worker."""
    from concurrent.futures import CancelledError

    from distributed import KilledWorker

    work = list(items)
    if not work:
        return []
    count = min(len(work), _BATCHES_A_THREAD * max(sum(client.nthreads().values()), 1))
    batches = [_Batch(function, work[k::count]) for k in range(count)]
    try:
        done = client.gather([client.submit(batch, pure=False) for batch in batches])
    except (KilledWorker, CancelledError, OSError) as error:
        raise CorridorError(
            f"the cluster gave up ({error})", remedy="Check its logs, or leave out --scheduler."
        ) from None
    return [done[k % count][k // count] for k in range(len(work))]


class _Batch:
    """Hides the items from Dask, which would look for task graphs in tuples."""

    def __init__(self, function: Callable[[Any], Any], items: list[Any]) -> None:
        self.function, self.items = function, items

    def __call__(self) -> list[Any]:
        return [self.function(item) for item in self.items]
