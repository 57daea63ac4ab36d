"""The ETCS curves that a trip meets: before each speed decrease and each stop."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from corridor.calculator.trip import Trip
from corridor.physics.course import Course
from corridor.physics.etcs import Curves

_ROWS = 61


class Target(NamedTuple):
    """A position [m] and the speed [m/s] that is supervised there; 0 for an end of authority."""

    position: float
    speed: float
    curves: Curves


def targets_of(course: Course, trip: Trip) -> tuple[Target, ...]:
    """None without ETCS. Each stop counts as an end of authority.

    Curves reach up to the highest limit on the approach to their target.
    """
    if not (supervision := course.supervision):
        return ()
    stops = [*trip.dwells, *([trip.end] if trip.end_speed == 0 else [])]
    targets = []
    for at, speed in sorted([*course.targets(trip.end), *((at, 0.0) for at in stops)]):
        whole = supervision.curves(at, speed)
        limits = course.limit_at(np.clip(whole.indication, trip.start, trip.end))
        top = float(np.minimum(whole.speed, limits).max())
        if at > trip.start and top > speed:
            curves = supervision.curves(at, speed, np.linspace(speed, top, _ROWS))
            targets.append(Target(at, speed, curves))
    return tuple(targets)
