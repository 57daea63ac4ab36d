"""The exact solution of dv/dt = alpha + beta v + gamma v², in real arithmetic."""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from corridor.calculator.effort_spline import Parabola, fit_spline, knots_for
from corridor.calculator.motion import Motion, MotionState
from corridor.physics import drive_losses, forces
from corridor.physics.course import Course

_WIDEST_RATIO = 1.5
_PAST = 1e-9
"""How far [m/s] beyond a speed the law is looked up, so that a knot is left behind."""


class Law(NamedTuple):
    """Acceleration as a parabola in speed."""

    alpha: float
    beta: float
    gamma: float

    def at(self, speed: float) -> float:
        return self.alpha + (self.beta + self.gamma * speed) * speed


def advance(law: Law, start: MotionState, gain: float, share: float) -> MotionState:
    """The state after the speed has changed by `share` of `gain`.

    With u the change of speed, du/dt = a + bu + cu². Then u / (2a + bu) is tanh(rt/2) / r, where
    r² = b² − 4ac; and ln(a(u) / a) is bt + 2c ∫u dt.

    >>> advance(Law(0.5, 0.0, 0.0), MotionState(0.0, 0.0, 0.0), 10.0, 1.0)
    MotionState(time=20.0, distance=100.0, speed=10.0)
    """
    u = share * gain
    a, b, c = law.at(start.speed), law.beta + 2 * law.gamma * start.speed, law.gamma
    ratio, square = u / (2 * a + b * u), b * b - 4 * a * c
    x = math.sqrt(abs(square)) * ratio
    time = 2 * ratio * (1.0 if x == 0 else (math.atanh(x) if square > 0 else math.atan(x)) / x)
    if abs(c) > 1e-11:
        extra = (math.log1p((b + c * u) * u / a) - b * time) / (2 * c)
    else:
        extra = (u - a * time) / b if abs(b) > 1e-8 else u * time / 2
    return MotionState(
        start.time + time, start.distance + start.speed * time + extra, start.speed + u
    )


def local_law(motion: Motion, speed: float, step: float) -> tuple[Law, float]:
    """The parabola that governs a motion from a speed on, and for how many m/s it does."""
    motion.cost.evaluations += 1
    rising = _law(motion, speed, 1.0, step)
    return rising if rising[0].at(speed) > 0 else _law(motion, speed, -1.0, step)


def _law(motion: Motion, speed: float, way: float, step: float) -> tuple[Law, float]:
    """The force model's acceleration, min(cap, (force ± resistance) / inertia), with a spline
    for the force."""
    drive = motion.cell[forces.DRIVE]
    probe, inertia = speed + way * _PAST, forces.inertia(motion.train, drive)
    braking = motion.regime == forces.BRAKING
    knots, spline = _spline(motion.course, drive, braking, step)
    k = min(max(bisect_left(knots, probe) - 1, 0), len(spline) - 1)
    acting = float(motion.regime != forces.COAST)
    side = 1.0 if braking else -1.0
    terms = zip(spline[k].coefficients, motion.cell[1:4], strict=True)
    law = Law(*((acting * force + side * drag) / inertia for force, drag in terms))
    cap = forces.acceleration_cap(motion.train, drive) if acting else math.inf
    cap = forces.service_deceleration(motion.train, probe**2 / 2) if braking else cap
    ends = sorted([-math.inf, *knots[1:-1], *_crossings(law, cap), math.inf])
    extent = abs(ends[bisect_right(ends, probe) - (way < 0)] - speed)
    law = Law(cap, 0.0, 0.0) if law.at(probe) >= cap else law
    return Law(*(-side * motion.sign * term for term in law)), min(extent, step)


def _crossings(law: Law, value: float) -> list[float]:
    """The speeds at which a law has a value."""
    square = law.beta**2 - 4 * (law.alpha - value) * law.gamma
    if not 0 < square < math.inf:
        return []
    half = -(law.beta + math.copysign(math.sqrt(square), law.beta)) / 2
    return [(law.alpha - value) / half, *([half / law.gamma] if law.gamma else [])]


def _graded(knots: list[float]) -> list[float]:
    """More knots at low speeds, where power over speed is too steep for one parabola.

    >>> _graded([0.0, 1.0, 4.0])
    [0.0, 1.0, 1.4142135623730951, 2.0, 2.8284271247461903, 4.0]
    """
    graded = knots[:2]
    for low, high in pairwise(knots[1:]):
        count = math.ceil(math.log(high / low, _WIDEST_RATIO))
        graded += [low * (high / low) ** (k / count) for k in range(1, count + 1)]
    return graded


@lru_cache(maxsize=16)
def _spline(
    course: Course, drive: float, braking: bool, step: float
) -> tuple[list[float], tuple[Parabola, ...]]:
    train, which = course.formations[int(drive) // 2], forces.BRAKE if braking else forces.EFFORT
    effort = drive_losses.effort_of(train, forces.is_wired(drive))
    limit = (train.brake or drive_losses.NO_LIMIT) if braking else effort
    top = min(train.top_speed, 200.0)
    knots = knots_for(limit, top, math.ceil(top / step - 1e-9))
    knots = _graded(knots) if math.isfinite(limit.power) else knots
    return knots, fit_spline(lambda v: forces.curve(course.packed, drive, which, v)[0], knots)
