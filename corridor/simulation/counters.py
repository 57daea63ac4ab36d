"""Signals worked by block and unblock maps (Blendinger et al. 2002, section 7)."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True)
class Switching:
    """When `train` moves on from `position`, or ends there, a count changes by +1 or −1."""

    train: str
    position: float
    change: int


@dataclass(frozen=True)
class Counter:
    """`train` may pass `position` only while the count is zero. It never falls below zero."""

    name: str
    train: str
    position: float
    initial: int = 0
    switchings: tuple[Switching, ...] = ()


def closed_until(initial: int, changes: Iterable[tuple[float, int]], now: float) -> float:
    """The first time from `now` on at which the count is zero; `changes` are (time, change).

    >>> closed_until(0, [(1.0, -1), (2.0, 1), (9.0, -1)], 5.0)
    9.0
    """
    count = initial
    for time, change in sorted(changes):
        if time > now and count == 0:
            return now
        count, now = max(count + change, 0), max(now, time)
    return now if count == 0 else math.inf
