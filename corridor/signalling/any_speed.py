"""The signalling rule for a train that keeps times and nothing else.

Such a train may have any speed up to that of its fastest run. So its release point for a signal
does not depend on its path: it is that of the fastest run between the journey's stops.
"""

from __future__ import annotations

from functools import lru_cache

import numpy as np
from numpy.typing import ArrayLike

from corridor.model.journey import Journey
from corridor.model.settings import Physics
from corridor.model.tolerances import SAME_NODE
from corridor.model.trajectory import Trajectory
from corridor.model.units import Floats
from corridor.physics import extremes
from corridor.physics.course import Course, journey_course, subdivide

_STEP = 20.0
_SHORT_OF_SIGNAL = 1.0
"""Metres kept between the fastest run's reach and a signal, for the error of the mesh."""
_UNSEEN_REACH = _SHORT_OF_SIGNAL / 2
_AT_DEPARTURE = 2.0
"""A release point within so many metres after a stop is taken to be the departure."""


def timing_point(journey: Journey, physics: Physics, signal: ArrayLike) -> Floats:
    """The last position [m] at which a signal at danger hinders the train at no speed."""
    course, at = journey_course(journey, physics), np.asarray(signal, float)
    rests = (0.0, *(min(stop.position, journey.end) for stop in journey.stops))
    run = _fastest_run(course, journey.id, journey.end, journey.start_speed, rests[1:])
    point = course.braking.release_point(run, at - _SHORT_OF_SIGNAL)
    stands = np.sort(rests)
    last = stands[(np.searchsorted(stands, at + SAME_NODE) - 1).clip(min=0)]
    return np.where(point < last + _AT_DEPARTURE, last, point)


@lru_cache(maxsize=1024)
def _fastest_run(
    course: Course, name: str, end: float, start_speed: float, rests: tuple[float, ...]
) -> Trajectory:
    """Where the acceleration falls inside a cell, as on meeting a limit or a braking curve, the
    run is above the straight line between two nodes. Such cells are cut until that is little."""

    def kinetic_at(position: Floats) -> Floats:
        mesh = extremes.with_rests(course.mesh(position), list(rests))
        return extremes.fastest(course, mesh, start_speed**2 / 2, name)

    position = course.grid(0.0, end, _STEP, rests)
    length = np.diff(position)
    acceleration = np.pad(np.diff(kinetic_at(position)) / length, 1, "edge")
    fall = np.maximum(acceleration[:-2], acceleration[1:-1]) - np.minimum(
        acceleration[1:-1], acceleration[2:]
    )
    unseen_reach = fall * length / 4 / min(rate for _, rate in course.braking.steps)
    position = subdivide(position, _STEP, np.ceil(unseen_reach / _UNSEEN_REACH).clip(min=1))
    kinetic = kinetic_at(position)
    return Trajectory(extremes.node_times(position, kinetic), position, np.sqrt(2 * kinetic))
