"""Running independent pieces of work side by side."""

from __future__ import annotations

import os
import threading
from collections.abc import Callable, Hashable, Iterable
from concurrent.futures import CancelledError, ThreadPoolExecutor
from typing import Any, Protocol, TypeVar

Item = TypeVar("Item")
Outcome = TypeVar("Outcome")

_inside = threading.local()


class Mapper(Protocol):
    """Applies a function to every item and returns the outcomes in the items' order."""

    def __call__(self, function: Callable[[Any], Any], items: Iterable[Any], /) -> list[Any]: ...


def cores() -> int:
    """How many cores this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def serial_map(function: Callable[[Item], Outcome], items: Iterable[Item]) -> list[Outcome]:
    """For short items that are mostly Python: threads would only wait for each other's lock."""
    return [function(item) for item in items]


def thread_map(function: Callable[[Item], Outcome], items: Iterable[Item]) -> list[Outcome]:
    """Map on one thread for each core. Compiled loops and HiGHS release the interpreter lock.

    After an error or an interrupt no more items are begun, and `check_stop` ends those under way.
    """
    work = list(items)
    if len(work) < 2 or cores() == 1 or hasattr(_inside, "stop"):
        return serial_map(function, work)
    stop = threading.Event()
    pool = ThreadPoolExecutor(cores(), initializer=lambda: setattr(_inside, "stop", stop))
    try:
        return list(pool.map(function, work))
    finally:
        stop.set()
        pool.shutdown(cancel_futures=True)


def in_waves(
    items: Iterable[Item], touched: Callable[[Item], tuple[Iterable[Hashable], Iterable[Hashable]]]
) -> list[list[Item]]:
    """Pieces of work in waves. Doing each wave side by side is like doing all in their order.

    `touched` gives what a piece changes, and all that it looks at. Of any two, each must look at
    what the other changes, or neither.

    >>> in_waves([1, 2, 4, 5, 3], lambda k: ([k], [k - 1, k, k + 1]))
    [[1, 4], [2, 5], [3]]
    """
    waves: list[list[Item]] = []
    ready: dict[Hashable, int] = {}
    for item in items:
        changed, seen = touched(item)
        k = max((ready.get(one, 0) for one in seen), default=0)
        waves += [[]] if k == len(waves) else []
        waves[k].append(item)
        ready.update(dict.fromkeys(changed, k + 1))
    return waves


def check_stop() -> None:
    """Long work on a thread calls this now and then, and ends if nobody waits for it any more."""
    if hasattr(_inside, "stop") and _inside.stop.is_set():
        raise CancelledError
