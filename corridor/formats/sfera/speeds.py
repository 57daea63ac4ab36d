"""Advised speeds: the optimal run by its regimes, each with a speed to show all along."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby

from corridor.formats.sfera.segments import Placed
from corridor.formats.xml_writer import Element, add
from corridor.model.tolerances import SAME_INSTANT, SAME_SPEED
from corridor.model.trajectory import Trajectory
from corridor.model.units import KMH
from corridor.physics.course import Course
from corridor.physics.regimes import ACCELERATE, BRAKE, COAST, HOLD, STAND, settled_regimes

_TYPES = {
    ACCELERATE: "AccelerationAdvice",
    HOLD: "ConstantspeedAdvice",
    COAST: "CoastingAdvice",
    BRAKE: "OperationalBrakingAdvice",
}
_SHORTEST = 1.0


@dataclass(frozen=True)
class Advice:
    """Drive in one regime from `start` to `end`. Speeds are whole km/h."""

    regime: str
    start: float
    end: float
    speed: int
    target: bool
    """Whether `speed` is the one to reach or hold. Otherwise it is the mean of the stretch."""


def advice_along(course: Course, run: Trajectory) -> list[Advice]:
    """One advice for each regime under one speed limit.

    A device may show nothing but the speed, from the start of the stretch on. The speed at the
    end of coasting would then make the driver brake, so the mean is given. For the same reason
    there is no advice for braking to a stop.
    """
    regimes = settled_regimes(course, run).tolist()
    limits = course.limit_at((run.position[1:] + run.position[:-1]) / 2).tolist()
    found = []
    for regime, phase in groupby(range(len(regimes)), key=regimes.__getitem__):
        rows = list(phase)
        if regime == STAND or (regime == BRAKE and run.speed[rows[-1] + 1] < KMH):
            continue
        for limit, part in groupby(rows, key=limits.__getitem__):
            own = list(part)
            found.append(_advice(run, regime, own[0], own[-1] + 1, limit))
    return [one for one in found if one.speed > 0]


def _advice(run: Trajectory, regime: str, first: int, last: int, limit: float) -> Advice:
    start, end = float(run.position[first]), float(run.position[last])
    mean = (end - start) / max(float(run.time[last] - run.time[first]), SAME_INSTANT)
    final = float(run.speed[last])
    reached = regime == BRAKE or (regime == ACCELERATE and final >= mean)
    speed = min(round((final if reached else mean) / KMH), math.floor((limit + SAME_SPEED) / KMH))
    return Advice(regime, start, end, speed, reached or regime == HOLD)


def add_advice(reference: Element, placed: Placed, advice: Sequence[Advice]) -> None:
    """Add the part of each advice that lies in a segment. SBB's client can lose an open one."""
    for one in advice:
        start, end = max(one.start, placed.start), min(one.end, placed.end)
        if end - start < _SHORTEST:
            continue
        constraint = add(
            reference,
            "TemporaryConstraints",
            temporaryConstraintType="AdvisedSpeed",
            startEndQualifier="StartsEnds",
            startLocation=placed.location(start),
            endLocation=placed.location(end),
        )
        add(
            constraint,
            "AdvisedSpeed",
            adviceType=_TYPES[one.regime],
            reasonCode="fixedTime",
            speed=one.speed,
            optimalSpeed=one.speed if one.target else None,
        )
