"""Where a train is by now, given where it was."""

from __future__ import annotations

import math

import numpy as np

from corridor.assembly.starts import DRAWING_UP
from corridor.live.places import next_stop
from corridor.model.journey import Journey
from corridor.model.settings import Physics
from corridor.model.tolerances import SAME_PLACE, SAME_SPEED, START_SPEED
from corridor.model.trajectory import Trajectory
from corridor.physics.course import journey_course, subdivide
from corridor.physics.extremes import node_times

_STEP = 10.0


def follows(route: Journey, planned: Trajectory) -> bool:
    """Whether a journey starts on a run, in time, place and speed."""
    place, speed = planned.state_at(route.start_time)
    within = planned.time[0] <= route.start_time + SAME_PLACE
    return bool(within and abs(place) < SAME_PLACE and abs(speed - route.start_speed) < SAME_SPEED)


def way_ahead(
    route: Journey,
    physics: Physics,
    planned: Trajectory | None,
    seconds: float,
    halt: float = math.inf,
) -> Trajectory:
    """How a moving train goes on for some seconds, or to its next stop, or to a `halt` before.

    It gains and loses kinetic energy as its planned run does, and keeps its speed without one. It
    brakes in time; if it is too fast for the `halt`, it starts slower.
    """
    course, stop = journey_course(route, physics), next_stop(route)
    rest = min(halt, stop.position if stop else math.inf)
    far = min(rest, route.end, course.top_speed * seconds + _STEP)
    position = subdivide(np.array([0.0, max(far, SAME_PLACE)]), _STEP)
    kinetic = np.full(len(position), route.start_speed**2 / 2)
    if planned is not None:
        gain = (planned.speed_at(position) ** 2 - planned.speed_at(0.0) ** 2) / 2
        kinetic = np.maximum(kinetic + gain, min(route.start_speed, DRAWING_UP) ** 2 / 2)
    ceiling = course.limit_at(position)
    for at, target in [*course.targets(route.end), *([(rest, 0.0)] if rest < math.inf else [])]:
        ahead = position <= max(at, SAME_PLACE)
        curve = course.braking.speed(np.maximum(at - position[ahead], 0.0), target)
        ceiling[ahead] = np.minimum(ceiling[ahead], curve)
    speed = np.minimum(np.sqrt(2 * kinetic), ceiling)
    speed[0] = max(speed[0], SAME_SPEED)
    return Trajectory(route.start_time + node_times(position, speed**2 / 2), position, speed)


def can_stop(route: Journey, physics: Physics) -> bool:
    """Whether service braking brings a train to rest at its next stop."""
    stop, braking = next_stop(route), journey_course(route, physics).braking
    return stop is None or route.start_speed <= float(braking.speed(stop.position)) + START_SPEED
