"""Targets that service braking cannot hold (Völkers, section 3.8)."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from corridor.advice.terms import Action, Emergency, Instruction, State
from corridor.model.tolerances import SAME_PLACE
from corridor.model.units import KMH
from corridor.physics.braking import Braking
from corridor.physics.course import Course

_OVERRUN = 0.5
"""Distance [m] by which a target may be missed, for rounding."""


class Target(NamedTuple):
    """The speed [m/s] that is allowed from a position on."""

    name: str
    position: float
    speed: float


def lower_limits(course: Course, start: float, end: float) -> list[Target]:
    """The places between two positions where the speed limit falls."""
    places = course.breaks[(course.breaks > start) & (course.breaks <= end)]
    before, after = course.posted_limit_at(places - SAME_PLACE), course.posted_limit_at(places)
    return [
        Target(f"the limit of {limit / KMH:.0f} km/h", float(at), float(limit))
        for at, higher, limit in zip(places, before, after, strict=True)
        if limit < higher
    ]


def emergency_at(
    state: State, targets: Iterable[Target], service: Braking, emergency: Braking
) -> Emergency | None:
    """Of the targets beyond service braking, the one that needs the hardest braking."""

    def ahead(target: Target) -> float:
        return max(target.position - state.position, 0.0)

    def needed(target: Target) -> float:
        """The share of the service deceleration."""
        return float(service.distance(state.speed, target.speed)) / (ahead(target) + _OVERRUN)

    worst = max(targets, key=needed, default=None)
    if worst is None or needed(worst) <= 1:
        return None
    speeds = (float(one.speed_after(ahead(worst), state.speed)) for one in (service, emergency))
    return Emergency(*worst, *speeds)


def emergency_stop(state: State, braking: Braking) -> Instruction:
    """Emergency braking always goes on to a stand."""
    distance, time = float(braking.distance(state.speed)), float(braking.time(state.speed))
    end = State(state.position + distance, 0.0, state.time + time)
    return Instruction(Action.EMERGENCY_BRAKE, 0.0, state, end)
