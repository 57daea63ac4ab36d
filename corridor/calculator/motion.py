"""The equation of motion under one regime on one cell, and the arc that solves it.

An integrator cuts the motion into steps. `follow` takes them until an event, a distance or a
speed, and finds the event inside the last step with the integrator's own formula. A step of the
service deceleration is such an event, so no integrator ever meets a jump in the acceleration.
"""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple, Protocol

from corridor.model.errors import InputError
from corridor.model.units import Floats
from corridor.physics import forces
from corridor.physics.course import Course

CRAWL = 0.01
"""A train that is slower than this [m/s] and cannot get faster has stalled."""
_MOST_EVALUATIONS = 10_000_000


class MotionState(NamedTuple):
    """Seconds and metres from the start of an arc, and the speed."""

    time: float
    distance: float
    speed: float


Step = Callable[[float], MotionState]
"""The state after a share, from 0 to 1, of one step."""


@dataclass
class Cost:
    """The work done for a run."""

    steps: int = 0
    evaluations: int = 0


@dataclass(frozen=True, eq=False)
class Motion:
    """dv/dt as a function of speed; with `sign` −1, time runs backwards."""

    course: Course
    train: Floats
    cell: forces.Cell
    regime: int
    sign: float
    cost: Cost

    def __call__(self, speed: float) -> float:
        self.cost.evaluations += 1
        return self.sign * forces.acceleration(self.train, self.cell, self.regime, max(speed, 0.0))

    def smooth_from(self, speed: float) -> tuple[Motion, float, float]:
        """The motion with the one service deceleration that holds from a speed on, and the speeds
        between which it holds."""
        if self.regime != forces.BRAKING or not forces.has_steps(self.train):
            return self, -math.inf, math.inf
        speeds, decelerations = zip(*self.course.braking.steps, strict=True)
        k = (bisect_right if self(speed) > 0 else bisect_left)(speeds[1:], speed)
        borders = (-math.inf, *speeds[1:], math.inf)
        smooth = replace(self, train=forces.braking_at(self.train, decelerations[k]))
        return smooth, borders[k], borders[k + 1]

    def with_jerk(self, speed: float) -> tuple[float, float]:
        """The first and the second derivative of speed by time."""
        self.cost.evaluations += 1
        speed = max(speed, 0.0)
        if self.regime == forces.POWER:
            (value, slope), factor = forces.greatest_acceleration(self.train, self.cell, speed), 1.0
        elif self.regime == forces.BRAKING:
            value, slope = forces.greatest_deceleration(self.train, self.cell, speed)
            factor = -1.0
        else:
            value, slope = forces.resistance(self.cell, speed)
            factor = -1 / forces.inertia(self.train, self.cell[forces.DRIVE])
        return self.sign * factor * value, factor**2 * value * slope


class Integrator(Protocol):
    def steps(self, motion: Motion, speed: float, length: float) -> Iterator[Step]:
        """Steps without end from a speed; `length` [m] is as far as they will be needed."""


@dataclass(frozen=True)
class Arc:
    """A solved motion: its steps, and the states at their borders."""

    steps: tuple[Step, ...]
    states: tuple[MotionState, ...]

    @property
    def end(self) -> MotionState:
        return self.states[-1]

    def at(self, distance: float) -> MotionState:
        if distance <= 0 or distance >= self.end.distance:
            return self.states[0] if distance <= 0 else self.end
        step = self.steps[self._holding(distance)]
        return step(root(lambda share: step(share).distance - distance))

    def until(self, distance: float) -> Arc:
        """The arc's first metres."""
        if distance >= self.end.distance:
            return self
        k = self._holding(distance)
        last = _shortened(self.steps[k], lambda state: state.distance - distance)
        return Arc((*self.steps[:k], last), (*self.states[: k + 1], last(1.0)))

    def then(self, other: Arc) -> Arc:
        """This arc, and another that begins at its end."""
        time, distance, _ = self.end

        def later(state: MotionState) -> MotionState:
            return MotionState(time + state.time, distance + state.distance, state.speed)

        def moved(step: Step) -> Step:
            return lambda share: later(step(share))

        return Arc(
            (*self.steps, *map(moved, other.steps)), (*self.states, *map(later, other.states[1:]))
        )

    def sampled(self, spacing: float, speed_spacing: float) -> list[MotionState]:
        """States from start to end, about these spacings [m, m/s] apart at most."""
        rows = [self.states[0]]
        for step, after in zip(self.steps, self.states[1:], strict=True):
            before = rows[-1]
            parts = (after.distance - before.distance) / spacing
            count = math.ceil(max(parts, abs(after.speed - before.speed) / speed_spacing))
            rows += [*(step(k / count) for k in range(1, count)), after]
        return rows

    def _holding(self, distance: float) -> int:
        return max(bisect_left(self.states, distance, key=lambda state: state.distance) - 1, 0)


def follow(
    integrator: Integrator, motion: Motion, speed: float, length: float, low: float, high: float
) -> Arc:
    """Solve a motion until it has covered `length` or its speed leaves `low` to `high`."""
    smooth, below, above = motion.smooth_from(speed)
    arc = _follow_smooth(integrator, smooth, speed, length, max(low, below), min(high, above))
    _, distance, reached = arc.end
    if (
        reached in (below, above)
        and low < reached < high
        and reached != speed
        and distance < length
    ):
        return arc.then(follow(integrator, motion, reached, length - distance, low, high))
    return arc


def _follow_smooth(
    integrator: Integrator, motion: Motion, speed: float, length: float, low: float, high: float
) -> Arc:
    steps: list[Step] = []
    states = [MotionState(0.0, 0.0, speed)]
    source = integrator.steps(motion, speed, length)
    while states[-1].speed > CRAWL or min(motion(states[-1].speed), motion(CRAWL)) > 1e-9:
        step = next(source)
        end = step(1.0)
        motion.cost.steps += 1
        _check(end, motion.cost)
        bound = low if end.speed < low else high if end.speed > high else None
        if bound is not None:
            step = _shortened(step, lambda state, bound=bound: state.speed - bound)  # type: ignore[misc]
            end = step(1.0)._replace(speed=bound)
        if end.distance > length:
            step = _shortened(step, lambda state: state.distance - length)
            end = step(1.0)._replace(distance=length)
        steps.append(step)
        states.append(end)
        if bound is not None or end.distance >= length:
            break
    return Arc(tuple(steps), tuple(states))


def steady(start: MotionState, length: float) -> Step:
    """A step at constant speed."""
    time, distance, speed = start
    return lambda share: MotionState(
        time + share * length / speed, distance + share * length, speed
    )


def root(function: Callable[[float], float], low: float = 0.0, high: float = 1.0) -> float:
    """Where a function changes its sign; the nearer end if rounding has hidden the change."""
    from scipy.optimize import brentq

    first, last = function(low), function(high)
    if first * last >= 0:
        return low if abs(first) < abs(last) else high
    return float(brentq(function, low, high, xtol=1e-13 * (high - low), disp=False))


def _shortened(step: Step, event: Callable[[MotionState], float]) -> Step:
    kept = root(lambda share: event(step(share)))
    return lambda share: step(share * kept)


def _check(end: MotionState, cost: Cost) -> None:
    if not math.isfinite(sum(end)):
        raise InputError("the integrator diverges", remedy="Choose a smaller step.")
    if cost.evaluations > _MOST_EVALUATIONS:
        raise InputError("the run takes too many steps", remedy="Choose a larger step.")
