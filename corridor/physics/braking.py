"""The one braking model. Ask it for a distance or a speed.

Service braking has a deceleration b(v) that is constant in steps over speed. With the kinetic
energy per kilogram k = v²/2, dk/ds = −b, so the stopping distance D(k) = ∫ dk / b is piecewise
linear in k. With one step it is v²/2b, the kinematics of uniform deceleration.

A train's *reach* is the nearest position at which a signal at danger does not yet hinder it. The
steps of a train under ETCS keep it clear of the indication curve; see `etcs_driving`.

Compiled code passes `Braking.packed` to the kernels of this module.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

import numpy as np
from numpy.typing import ArrayLike

from corridor.model.tolerances import SAME_NODE
from corridor.model.train import TrainType
from corridor.model.trajectory import Trajectory
from corridor.model.units import Floats
from corridor.runtime.jit import kernel

_KINETIC, _DECELERATION, _DISTANCE, _COLUMNS = range(4)
"""A packed model is the number of steps, then for each step these values at its lowest speed."""


class Braking:
    """Speeds are m/s, positions and distances metres. Methods take one value or arrays.

    >>> braking = Braking([(0.0, 1.0), (10.0, 0.5)])
    >>> float(braking.distance(20.0)), float(braking.speed(350.0)), float(braking.time(20.0))
    (350.0, 20.0, 30.0)
    """

    def __init__(self, steps: Sequence[tuple[float, float]]) -> None:
        """Each step is a speed and the deceleration [m/s²] from it upwards; the first from 0."""
        self.steps = tuple(steps)
        rows, (speed, rate), distance, time = [], self.steps[0], 0.0, 0.0
        for begin, own in self.steps:
            distance += (begin**2 / 2 - speed**2 / 2) / rate
            time += (begin - speed) / rate
            speed, rate = begin, own
            rows.append((speed, time, speed**2 / 2, rate, distance))
        columns = np.array(rows, float).T.copy()
        self._speed, self._time, self._kinetic, self._deceleration, self._distance = columns
        self.packed: Floats = np.array([len(rows), *(x for row in rows for x in row[2:])], float)

    def deceleration(self, speed: ArrayLike) -> Floats:
        """b(v) [m/s²]."""
        return self._deceleration[_step(self._speed, speed)]

    def distance(self, speed: ArrayLike, target: ArrayLike = 0.0) -> Floats:
        """The distance in which service braking gets from a speed to a target speed."""
        return self._to_rest(speed) - self._to_rest(target)

    def speed(self, distance: ArrayLike, target: ArrayLike = 0.0) -> Floats:
        """The speed from which service braking gets to a target speed in a distance."""
        whole = np.maximum(self._to_rest(target) + np.asarray(distance, float), 0.0)
        i = _step(self._distance, whole)
        return np.sqrt(2 * (self._kinetic[i] + self._deceleration[i] * (whole - self._distance[i])))

    def speed_after(self, distance: ArrayLike, speed: ArrayLike) -> Floats:
        """What is left of a speed after service braking over a distance."""
        return self.speed(-np.asarray(distance, float), speed)

    def time(self, speed: ArrayLike) -> Floats:
        """The seconds in which service braking stops the train."""
        i = _step(self._speed, speed)
        return self._time[i] + (np.asarray(speed, float) - self._speed[i]) / self._deceleration[i]

    def reach(self, position: ArrayLike, speed: ArrayLike) -> Floats:
        """The nearest place of a signal at danger that does not hinder a train in this state."""
        return np.asarray(position, float) + self._to_rest(speed)

    def unhindered_speed(self, position: ArrayLike, signal: ArrayLike) -> Floats:
        """The greatest speed at a position whose `reach` is not beyond a signal."""
        return self.speed(np.asarray(signal, float) - np.asarray(position, float))

    def release_point(self, run: Trajectory, signal: ArrayLike) -> Floats:
        """The last position of a run at which a signal at danger does not hinder it."""
        reach = self.reach(run.position, run.speed)
        if len(self.steps) == 1:
            return run.last_within(reach, signal)
        at = np.asarray(signal, float)
        row = np.searchsorted(np.maximum.accumulate(reach), at + SAME_NODE, side="right") - 1
        return self._release_after(run, row.clip(0, len(reach) - 2), at)

    def release_time(self, run: Trajectory, signal: ArrayLike) -> Floats:
        """The time by which a signal must have cleared if it is not to hinder a run."""
        return run.departure_from(self.release_point(run, signal))

    def _release_after(self, run: Trajectory, row: np.ndarray, signal: Floats) -> Floats:
        """Between two rows the reach is linear, but for a bend at the speed of each step."""
        rows = np.stack([row, row + 1])[..., None]
        (start, end), (before, after) = run.position[rows], run.speed[rows] ** 2 / 2
        bends = (self._kinetic - before) / np.where(after == before, 1.0, after - before)
        ends = np.zeros_like(start), np.ones_like(start)
        share = np.sort(np.concatenate([*ends, bends.clip(0, 1)], axis=-1), axis=-1)
        position = start + share * (end - start)
        reach = self.reach(position, np.sqrt(2 * (before + share * (after - before)).clip(0)))
        reach = np.maximum.accumulate(reach, axis=-1)
        left = signal[..., None] - reach[..., :-1]
        passed = (left / np.maximum(np.diff(reach), 1e-12)).clip(0, 1)
        return np.asarray(start[..., 0] + (passed * np.diff(position)).sum(axis=-1))

    def _to_rest(self, speed: ArrayLike) -> Floats:
        i, kinetic = _step(self._speed, speed), np.asarray(speed, float) ** 2 / 2
        return self._distance[i] + (kinetic - self._kinetic[i]) / self._deceleration[i]


@lru_cache(maxsize=512)
def service_braking(train: TrainType) -> Braking:
    """A train's brakes apart from any line. On its way, use its course's `braking`."""
    return Braking(train.decelerations)


def with_braking(train: TrainType, braking: Braking) -> TrainType:
    """The train with these steps as its service deceleration."""
    return replace(train, deceleration=braking.steps[0][1], deceleration_steps=braking.steps[1:])


def _step(begins: Floats, value: ArrayLike) -> np.ndarray:
    return begins[1:].searchsorted(value, side="right")


@kernel
def _row(braking: Floats, column: int, value: float) -> int:
    """Where the last step begins whose value in a column is not above the given one."""
    at = 1 + _COLUMNS * (int(braking[0]) - 1)
    while at > 1 and braking[at + column] > value:
        at -= _COLUMNS
    return at


@kernel
def deceleration(braking: Floats, kinetic: float) -> float:
    """b [m/s²] at a kinetic energy [J/kg]."""
    return float(braking[_row(braking, _KINETIC, kinetic) + _DECELERATION])


@kernel
def stopping_distance(braking: Floats, kinetic: float) -> float:
    """D(k) [m]."""
    at = _row(braking, _KINETIC, kinetic)
    run = (kinetic - braking[at + _KINETIC]) / braking[at + _DECELERATION]
    return float(braking[at + _DISTANCE] + run)


@kernel
def braked(braking: Floats, kinetic: float, distance: float) -> float:
    """The kinetic energy [J/kg] after service braking over a distance, or for a negative distance
    that far back on the same curve. It is negative if the train stops short."""
    left = stopping_distance(braking, kinetic) - distance
    at = _row(braking, _DISTANCE, left)
    run = left - braking[at + _DISTANCE]
    return float(braking[at + _KINETIC] + braking[at + _DECELERATION] * run)


@kernel
def reach(braking: Floats, position: float, kinetic: float) -> float:
    """As `Braking.reach`, for a kinetic energy [J/kg]."""
    return position + stopping_distance(braking, kinetic)


@kernel
def unhindered_kinetic(braking: Floats, position: float, signal: float) -> float:
    """As `Braking.unhindered_speed`, as a kinetic energy [J/kg]; negative beyond the signal."""
    return braked(braking, 0.0, position - signal)
