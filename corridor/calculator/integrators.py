"""Ways to solve the equation of motion. Each has one parameter, `step`, in its own `unit`.

Their orders hold for smooth forces; each corner in a table of effort lowers them. A train that
crawls up a hill needs a smaller step with the closed form.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import ClassVar

import numpy as np

from corridor.calculator import closed_form
from corridor.calculator.motion import Motion, MotionState, Step, steady
from corridor.model.errors import InputError

_BALANCED = 1e-9
"""Acceleration [m/s²] below which a train has reached its balancing speed."""


@dataclass(frozen=True)
class Euler:
    """Constant acceleration during each time step (Jaekel 3.4.2). Order 1."""

    step: float = 1.0
    unit: ClassVar[str] = "s"

    def steps(self, motion: Motion, speed: float, length: float) -> Iterator[Step]:
        start = MotionState(0.0, 0.0, speed)
        while True:
            step = partial(self._advance, start, motion(start.speed))
            yield step
            start = step(1.0)

    def _advance(self, start: MotionState, acceleration: float, share: float) -> MotionState:
        time = share * self.step
        speed = start.speed + acceleration * time
        return MotionState(
            start.time + time, start.distance + (start.speed + speed) / 2 * time, speed
        )


@dataclass(frozen=True)
class RungeKutta:
    """The classical method of order 4, with the step set by comparing one step with two halves
    (Blendinger et al. 6.2). `step` is the error allowed in each; extrapolation then removes most
    of it."""

    step: float = 1e-8
    unit: ClassVar[str] = "m/s"

    def steps(self, motion: Motion, speed: float, length: float) -> Iterator[Step]:
        start, slope = MotionState(0.0, 0.0, speed), motion(speed)
        time = min(2.2 * length / (speed + math.sqrt(speed**2 + 2 * abs(slope) * length)), 20.0)
        while True:
            end, error = self._doubled(motion, start, slope, time)
            if error <= self.step or time < 1e-9:
                yield partial(self._part, motion, start, slope, time, end)
                start, slope = end, motion(end.speed)
            time *= min(max(0.9 * (self.step / max(error, 1e-300)) ** 0.2, 0.1), 4.0)
            time = min(time, 60.0)

    def _part(
        self,
        motion: Motion,
        start: MotionState,
        slope: float,
        time: float,
        end: MotionState,
        share: float,
    ) -> MotionState:
        if share in (0, 1):
            return end if share else start
        return self._doubled(motion, start, slope, share * time)[0]

    @staticmethod
    def _doubled(
        motion: Motion, start: MotionState, slope: float, time: float
    ) -> tuple[MotionState, float]:
        whole = runge_kutta_step(motion, start, slope, time)
        half = runge_kutta_step(motion, start, slope, time / 2)
        both = runge_kutta_step(motion, half, motion(half.speed), time / 2)
        distance, speed = (both.distance - whole.distance) / 15, (both.speed - whole.speed) / 15
        error = max(abs(speed), abs(distance) / 10)
        return MotionState(both.time, both.distance + distance, both.speed + speed), error


def runge_kutta_step(
    motion: Callable[[float], float], start: MotionState, slope: float, time: float
) -> MotionState:
    """One classical step from a state whose acceleration is `slope`."""
    second = motion(start.speed + time / 2 * slope)
    third = motion(start.speed + time / 2 * second)
    fourth = motion(start.speed + time * third)
    return MotionState(
        start.time + time,
        start.distance + time * (start.speed + time / 6 * (slope + second + third)),
        start.speed + time / 6 * (slope + 2 * second + 2 * third + fourth),
    )


@dataclass(frozen=True)
class Hermite:
    """Predictor, modifier and corrector on acceleration and jerk (Horváth and Vajda 4.1.2).
    Order 4. Their equation 20 has lost the minus sign before the newer acceleration."""

    step: float = 1.0
    unit: ClassVar[str] = "s"

    def steps(self, motion: Motion, speed: float, length: float) -> Iterator[Step]:
        h, start, now = self.step, MotionState(0.0, 0.0, speed), motion.with_jerk(speed)
        predicted, surprise, first = speed + h * now[0] + h * h / 2 * now[1], 0.0, True
        while True:
            speed = predicted + 31 / 30 * surprise
            for _ in range(8):
                new, guess = motion.with_jerk(speed), speed
                speed = start.speed + h / 2 * (now[0] + new[0]) + h * h / 12 * (now[1] - new[1])
                if abs(speed - guess) < 1e-9:
                    break
            step = partial(self._between, start, now[0], speed, new[0])
            yield step
            surprise, first = 0.0 if first else speed - predicted, False
            predicted = hermite_prediction(speed, now, new, h)
            start, now = step(1.0), new

    def _between(
        self, start: MotionState, slope: float, speed: float, last: float, x: float
    ) -> MotionState:
        """The cubic through speed and acceleration at both ends, and its integral."""
        h, gain = self.step, speed - start.speed
        c1, c2, c3 = h * slope, 3 * gain - h * (2 * slope + last), h * (slope + last) - 2 * gain
        run = h * x * (start.speed + x * (c1 / 2 + x * (c2 / 3 + x * c3 / 4)))
        now = start.speed + x * (c1 + x * (c2 + x * c3))
        return MotionState(start.time + h * x, start.distance + run, now)


def hermite_prediction(
    speed: float, older: tuple[float, float], newer: tuple[float, float], h: float
) -> float:
    """The speed a step ahead, from (acceleration, jerk) a step ago and now."""
    return speed + h / 2 * (3 * older[0] - newer[0]) + h * h / 12 * (17 * newer[1] + 7 * older[1])


@dataclass(frozen=True)
class _Quadrature:
    """Time = ∫ dv / a and distance = ∫ v dv / a, over steps of speed."""

    step: float = 2.0
    unit: ClassVar[str] = "m/s"
    rule: ClassVar[Sequence[tuple[float, float]]]
    """(node, weight) on the interval from 0 to 1."""

    def steps(self, motion: Motion, speed: float, length: float) -> Iterator[Step]:
        start = MotionState(0.0, 0.0, speed)
        while gain := _safe_gain(motion, start.speed, self.step):
            step = partial(self._advance, motion, start, gain)
            yield step
            start = step(1.0)
        yield steady(start, 2 * length)

    def _advance(
        self, motion: Motion, start: MotionState, gain: float, share: float
    ) -> MotionState:
        time, distance, gain = start.time, start.distance, share * gain
        for node, weight in self.rule if share else ():
            speed = start.speed + node * gain
            part = weight * gain / motion(speed)
            time, distance = time + part, distance + part * speed
        return MotionState(time, distance, start.speed + gain)


class Simpson(_Quadrature):
    """Simpson's rule (Jaekel 3.4.4). Order 4."""

    rule = ((0.0, 1 / 6), (0.5, 4 / 6), (1.0, 1 / 6))


class GaussLegendre(_Quadrature):
    """Gauss–Legendre quadrature with three nodes (Jaekel 3.4.3). Order 6."""

    rule = tuple(
        ((float(node) + 1) / 2, float(weight) / 2)
        for node, weight in zip(*np.polynomial.legendre.leggauss(3), strict=True)
    )


@dataclass(frozen=True)
class ClosedForm:
    """The exact solution for forces that are parabolas in speed (Jaekel 3.4.1). Effort and brake
    force become splines with knots at most `step` apart, which is of order 4."""

    step: float = 2.0
    unit: ClassVar[str] = "m/s"

    def steps(self, motion: Motion, speed: float, length: float) -> Iterator[Step]:
        start = MotionState(0.0, 0.0, speed)
        while True:
            law, extent = closed_form.local_law(motion, start.speed, self.step)
            gain = _safe_gain(law.at, start.speed, extent)
            if not gain:
                yield steady(start, 2 * length)
            step = partial(closed_form.advance, law, start, gain)
            yield step
            start = step(1.0)


def _safe_gain(motion: Callable[[float], float], speed: float, most: float) -> float:
    """A change of speed over which the acceleration at most halves or doubles, so that 1/a stays
    tame on the way to a balancing speed; zero at that speed."""
    now = motion(speed)
    gain = math.copysign(most, now)
    while abs(now) > _BALANCED and abs(gain) > 1e-12:
        if all(0.5 <= motion(speed + part * gain) / now <= 2 for part in (1.0, 0.5)):
            return gain
        gain /= 2
    return 0.0


AnyIntegrator = Euler | RungeKutta | Hermite | Simpson | GaussLegendre | ClosedForm
INTEGRATORS: dict[str, type[AnyIntegrator]] = {
    "closed-form": ClosedForm,
    "euler": Euler,
    "gauss-legendre": GaussLegendre,
    "simpson": Simpson,
    "runge-kutta": RungeKutta,
    "hermite": Hermite,
}
DEFAULT = "runge-kutta"


def integrator_named(name: str, step: float | None = None) -> AnyIntegrator:
    if name not in INTEGRATORS:
        remedy = f"Choose from {', '.join(INTEGRATORS)}."
        raise InputError(f"there is no integrator {name!r}", remedy=remedy)
    return INTEGRATORS[name]() if step is None else INTEGRATORS[name](step)
