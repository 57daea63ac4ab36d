"""Windows in whole seconds."""

from __future__ import annotations

import math
from dataclasses import dataclass

from corridor.model.clock import whole_seconds
from corridor.model.envelope import Window

_NOISE = 1e-6


@dataclass(frozen=True)
class WholeWindow:
    earliest: int
    best: int
    latest: int
    outside: float = 0.0
    """Seconds by which it lies after (positive) or before a window that holds no whole second."""


def round_inwards(window: Window, *, departure: bool = False) -> WholeWindow:
    """The whole seconds inside a window.

    Where there is none, an arrival gets the nearest second. A departure gets the next, because
    the second before might be ahead of the timetable or of the signal.

    >>> round_inwards(Window(0, 10.2, 10.3, 25.9, 0, 0, 0))
    WholeWindow(earliest=11, best=11, latest=25, outside=0.0)
    >>> round_inwards(Window(0, 10.25, 10.3, 10.5, 0, 0, 0))
    WholeWindow(earliest=10, best=10, latest=10, outside=-0.25)
    """
    earliest, latest = math.ceil(window.time_min - _NOISE), math.floor(window.time_max + _NOISE)
    if earliest <= latest:
        best = min(max(whole_seconds(window.time_opt), earliest), latest)
        return WholeWindow(earliest, best, latest)
    after, before = earliest - window.time_max, latest - window.time_min
    if departure or after < -before:
        return WholeWindow(earliest, earliest, earliest, after)
    return WholeWindow(latest, latest, latest, before)
