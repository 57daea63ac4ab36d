"""Advised speeds: the optimal run by its regimes, with the speed window at each timing point."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from corridor.assembly.passages import Passage
from corridor.formats.sfera.segments import Segment
from corridor.formats.xml_writer import Element, add, decimal
from corridor.model.envelope import Window
from corridor.model.trajectory import Trajectory
from corridor.model.units import KMH
from corridor.physics.course import Course
from corridor.physics.regimes import ACCELERATE, BRAKE, COAST, HOLD, regimes_of

_TYPES = {
    ACCELERATE: "AccelerationAdvice",
    HOLD: "ConstantspeedAdvice",
    COAST: "CoastingAdvice",
    BRAKE: "OperationalBrakingAdvice",
}
_QUALIFIERS = {
    (True, True): "StartsEnds",
    (True, False): "Starts",
    (False, True): "Ends",
    (False, False): "WholeSP",
}
_SHORTEST = 1.0
_NOISE = 1e-3


@dataclass(frozen=True)
class Advice:
    """Drive in one regime from `start`, so as to have `speed` at `end`."""

    regime: str
    start: float
    end: float
    speed: float
    window: Window | None
    """That of the timing point at `end`, if there is one."""


def advice_along(course: Course, run: Trajectory, points: Sequence[Passage]) -> list[Advice]:
    """One advice from each timing point or change of regime to the next."""
    regimes = regimes_of(course, run)
    windows = {point.position: point.arrival for point in points}
    borders = list(windows)
    for at in run.position[1:-1][regimes[1:] != regimes[:-1]].tolist():
        if all(abs(at - border) >= _SHORTEST for border in borders):
            borders.append(at)
    found = []
    for start, end in pairwise(sorted(borders)):
        row = min(max(int(run.position.searchsorted((start + end) / 2)) - 1, 0), len(regimes) - 1)
        speed = float(run.speed_at(end))
        found.append(Advice(str(regimes[row]), start, end, speed, windows.get(end)))
    return found


def add_advice(reference: Element, segment: Segment, advice: Sequence[Advice]) -> None:
    """Add the advice that reaches into a segment."""
    for one in advice:
        if one.end <= segment.start or one.start >= segment.end:
            continue
        starts, ends = one.start >= segment.start, one.end <= segment.end
        constraint = add(
            reference,
            "TemporaryConstraints",
            temporaryConstraintType="AdvisedSpeed",
            startEndQualifier=_QUALIFIERS[starts, ends],
            startLocation=segment.location(one.start) if starts else None,
            endLocation=segment.location(one.end) if ends else None,
        )
        add(constraint, "AdvisedSpeed", None, adviceType=_TYPES[one.regime], **_speeds(one))


def _speeds(advice: Advice) -> dict[str, str]:
    """To 0.1 km/h, bounds rounded inwards. SFERA allows no bound that equals the speed."""
    tenths = round(10 * advice.speed / KMH)
    bounds = {}
    if window := advice.window:
        least = math.ceil(10 * window.vel_min / KMH - _NOISE)
        most = math.floor(10 * window.vel_max / KMH + _NOISE)
        if most - least >= 2:
            inner = min(max(tenths, least + 1), most - 1)
            bounds = {"speed": inner, "minAdvisedSpeed": least, "maxAdvisedSpeed": most}
        if least <= most:
            tenths = min(max(tenths, least), most)
    speeds = {"optimalSpeed": tenths, "speed": tenths, **bounds}
    return {name: decimal(value / 10, 1) for name, value in speeds.items()}
