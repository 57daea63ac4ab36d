"""Targets that service braking cannot hold (Völkers, section 3.8)."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import NamedTuple

from corridor.advice.terms import Action, Emergency, Instruction, State
from corridor.model.trajectory import braking_reach
from corridor.model.units import KMH
from corridor.physics.course import Course

_OVERRUN = 0.5
"""Distance [m] by which a target may be missed, for rounding."""


class Target(NamedTuple):
    """The speed [m/s] that is allowed from a position on."""

    name: str
    position: float
    speed: float


def speed_after(speed: float, distance: float, deceleration: float) -> float:
    """The speed [m/s] after braking over a distance [m]: √(v² − 2 b s), or zero.

    >>> round(speed_after(40.0, 500.0, 0.5), 2)
    33.17
    """
    return math.sqrt(max(speed**2 - 2 * deceleration * distance, 0.0))


def lower_limits(course: Course, start: float, end: float) -> list[Target]:
    """The places between two positions where the speed limit falls."""
    places = course.breaks[(course.breaks > start) & (course.breaks <= end)]
    before, after = course.posted_limit_at(places - 1e-3), course.posted_limit_at(places)
    return [
        Target(f"the limit of {limit / KMH:.0f} km/h", float(at), float(limit))
        for at, higher, limit in zip(places, before, after, strict=True)
        if limit < higher
    ]


def emergency_at(
    state: State, targets: Iterable[Target], service: float, emergency: float
) -> Emergency | None:
    """Of the targets beyond service braking, the one that needs the hardest braking."""

    def needed(target: Target) -> float:
        room = max(target.position - state.position, 0.0) + _OVERRUN
        return (state.speed**2 - target.speed**2) / (2 * room)

    worst = max(targets, key=needed, default=None)
    if worst is None or needed(worst) <= service:
        return None
    room = max(worst.position - state.position, 0.0)
    speeds = (speed_after(state.speed, room, b) for b in (service, max(service, emergency)))
    return Emergency(*worst, *speeds)


def emergency_stop(state: State, deceleration: float) -> Instruction:
    """Emergency braking always goes on to a stand."""
    reach = braking_reach(state.position, state.speed, deceleration)
    end = State(reach, 0.0, state.time + state.speed / deceleration)
    return Instruction(Action.EMERGENCY_BRAKE, 0.0, state, end)
