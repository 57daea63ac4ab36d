"""Finding the stretches over which a plan gains on a run that nothing can gain on.

A reserve is the plan's time at an event less the run's. It must never fall by more than the
tolerance from one event to any later one. `opening` holds the reserves that a stretch may begin
with (else minus infinity), and `closing` those it may end with (else infinity).
"""

from __future__ import annotations

import numpy as np

from corridor.model.units import Floats

EventSpan = tuple[int, int]
"""The first and the last event."""
_NEGLIGIBLE = 0.5


def shortfalls(opening: Floats, closing: Floats) -> Floats:
    """Seconds by which each event is too early for the events before it.

    >>> reserve = np.array([0.0, 5.0, 2.0, 6.0])
    >>> shortfalls(reserve, reserve).tolist()
    [0.0, 0.0, 3.0, 0.0]
    """
    return np.maximum(np.maximum.accumulate(opening) - closing, 0.0)


def stretches(opening: Floats, closing: Floats, clock: Floats, tolerance: float) -> list[EventSpan]:
    """The shortest stretches that lose more than the tolerance, joined where they follow closely
    by the run's `clock`. Any stretch that loses as much overlaps one of them.

    >>> reserve = np.array([9.0, 9.0, 6.0, 3.0, 3.0, 3.0, 3.0, 3.0, 3.0, 0.0])
    >>> stretches(reserve, reserve, np.arange(10.0), 1.5)
    [(1, 3), (8, 9)]
    """
    found: list[EventSpan] = []
    peak, length = -np.inf, 0.0
    for last in range(len(closing)):
        if peak - closing[last] > tolerance:
            first = last - 1
            while opening[first] - closing[last] <= tolerance:
                first -= 1
            before, length = length, clock[last] - clock[first]
            if found and _one_fault(opening, closing, found[-1], first, tolerance):
                gap = clock[first] - clock[found[-1][1]]
                first = found.pop()[0] if gap <= 2 * max(before, length) else first
            found.append((first, last))
            peak = -np.inf
        elif found and found[-1][1] == last - 1 and opening[last - 1] - closing[last] > _NEGLIGIBLE:
            found[-1], peak = (found[-1][0], last), -np.inf
        peak = max(peak, opening[last])
    return found


def _one_fault(
    opening: Floats, closing: Floats, before: EventSpan, first: int, tolerance: float
) -> bool:
    """Whether the plan makes good nothing between a stretch and the next one's first event."""
    return bool(opening[first] - closing[before[1]] <= tolerance)
