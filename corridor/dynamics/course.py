"""A train on a line: limits and resistance by the position of its head, on any mesh."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from corridor.dynamics import forces
from corridor.dynamics.jit import compiled
from corridor.errors import NoSolutionError
from corridor.model.journey import Journey
from corridor.model.line import Line, Steps
from corridor.model.settings import Physics
from corridor.model.train import TrainType
from corridor.model.trajectory import Trajectory
from corridor.model.units import KMH, Floats

_SAME_PLACE = 1e-6
_NEAR_REST = np.array([2.0, 6.0, 12.0, 20.0, 32.0, 48.0, 70.0, 100.0, 138.0, 185.0])
"""Distances from a stop at which a grid has nodes: speed changes fastest there."""


class Mesh(NamedTuple):
    """n nodes and the n − 1 cells between them."""

    position: Floats
    ceiling: Floats
    """The highest level (v²/2) that the speed limits allow at each node."""
    cells: Floats
    """One row for each cell; see `forces.Cell`."""


class Course:
    """What the force model needs of one train on one line. Get it from `course_of`."""

    def __init__(self, train: TrainType, line: Line, physics: Physics) -> None:
        self.train, self.line, self.physics = train, line, physics
        self.packed = forces.pack(train, physics)
        self._turns = np.array([position for position, _ in line.reversals])
        lines = [line, *(after for _, after in line.reversals)]
        self._parts = [_Part(train, part, physics, k % 2 == 1) for k, part in enumerate(lines)]
        bounds = [-np.inf, *self._turns, np.inf]
        own = [
            part.breaks[(part.breaks > bounds[k]) & (part.breaks < bounds[k + 1])]
            for k, part in enumerate(self._parts)
        ]
        self.breaks: Floats = np.unique(np.concatenate([self._turns, *own]))
        """Head positions where the speed limit or the power supply changes."""

    def limit_at(self, position: ArrayLike) -> Floats:
        """The speed limit [m/s] with the head at a position; at a change, the lower one."""
        at = np.asarray(position, float)
        return np.minimum(self._limit(at - _SAME_PLACE), self._limit(at + _SAME_PLACE))

    def grid(
        self,
        start: float,
        end: float,
        step: float,
        rests: Iterable[float] = (),
        nodes: Iterable[float] = (),
    ) -> Floats:
        """Rising positions at most `step` apart that hold `breaks`, `nodes` and `rests`, and are
        denser around `rests`, the places where the train stands."""
        still = np.fromiter(rests, float)
        fixed = np.concatenate([[start, end], still, np.fromiter(nodes, float)])
        fixed = np.unique(fixed[(fixed >= start) & (fixed <= end)])
        near = _NEAR_REST[np.diff(_NEAR_REST, prepend=0) < step]
        graded = (still[:, None] + np.concatenate([-near[1::2], near])).ravel()
        for extra, apart in ((self.breaks, _SAME_PLACE), (graded, 1.0)):
            extra = extra[(extra > start) & (extra < end)]
            after = np.searchsorted(fixed, extra)
            gap = np.minimum(fixed[after] - extra, extra - fixed[after - 1])
            fixed = np.union1d(fixed, extra[gap > apart])
        at_rest = np.isin(fixed, still)
        return subdivide(fixed, step, np.where(at_rest[:-1] & at_rest[1:], 2, 1))

    def mesh(self, position: Floats) -> Mesh:
        """Cells between positions that never fall. They should hold the `breaks` among them."""
        start, end = position[:-1], np.maximum(position[1:], position[:-1] + 1e-3)
        cells = np.empty((len(start), 5))
        cells[:, 0] = np.diff(position)
        part_of = np.searchsorted(self._turns, (start + end) / 2)
        for k, part in enumerate(self._parts):
            own = part_of == k
            cells[own, 1:] = part.cells(start[own], end[own])
        return Mesh(position, self.limit_at(position) ** 2 / 2, cells)

    def mean_slope(self, position: Floats) -> Floats:
        """Gradient force over weight in each cell between the positions."""
        start, end = position[:-1], np.maximum(position[1:], position[:-1] + 1e-3)
        slopes = [part.under_train(part.gradients, start, end) for part in self._parts]
        return np.array(slopes)[np.searchsorted(self._turns, (start + end) / 2), range(len(start))]

    def energy(self, run: Trajectory) -> Floats:
        """Energy [J] drawn from the start up to each row of a run."""
        return _energy(self.packed, self.mesh(run.position).cells, run.speed**2 / 2)

    def can_restart(self, position: float) -> bool:
        """Whether the train gets moving again after a stop with its head at a position."""
        cells = self.mesh(position + np.array([0.0, 1.0, 10.0])).cells
        return all(
            forces.greatest_acceleration(self.packed, forces.cell_at(cells, i), 0.0)[0] > 1e-3
            for i in range(len(cells))
        )

    def _limit(self, at: Floats) -> Floats:
        limits = [part.limit(at) for part in self._parts]
        if len(limits) == 1:
            return limits[0]
        return np.take_along_axis(np.array(limits), np.searchsorted(self._turns, at)[None], 0)[0]


@lru_cache(maxsize=512)
def course_of(train: TrainType, line: Line, physics: Physics) -> Course:
    return Course(train, line, physics)


def journey_course(journey: Journey, physics: Physics) -> Course:
    """The course of a train among others. Use its `train.deceleration`, not the journey's.

    The signalling rule needs one deceleration. Where the brake force is limited, that is the
    least which the brakes achieve anywhere on the route, at any speed allowed there.
    """
    if journey.train.brake is None:
        return course_of(journey.train, journey.line, physics)
    course = course_of(journey.train, journey.line, physics)
    mesh = course.mesh(course.grid(0.0, journey.end, 25.0))
    least, cell = _weakest_braking(course.packed, mesh.cells, mesh.ceiling)
    if least <= 0.01:
        raise NoSolutionError(
            f"train {journey.id}: the brakes cannot hold the speed on the falling gradient at "
            f"{mesh.position[cell]:.0f} m",
            remedy="Give the train more brake force or less mass.",
        )
    sure = replace(journey.train, deceleration=least, brake=None)
    return course_of(sure, journey.line, physics)


def subdivide(position: Floats, step: float, least: ArrayLike = 1) -> Floats:
    """Split every gap evenly into cells of at most `step`, and into at least `least` cells.

    >>> subdivide(np.array([0.0, 30.0, 35.0]), 10.0).tolist()
    [0.0, 10.0, 20.0, 30.0, 35.0]
    """
    counts = np.maximum(np.ceil(np.diff(position) / step - 1e-9), least).astype(np.int64)
    ends = np.concatenate([[0], np.cumsum(counts)])
    return np.interp(np.arange(ends[-1] + 1), ends, position)


class _Profile:
    """A step function with its first and second integral."""

    def __init__(self, steps: Steps) -> None:
        self.at, self.value = np.array(steps or ((0.0, 0.0),), float).T
        self.is_zero = not self.value.any()
        gaps = np.diff(self.at)
        self.once = np.concatenate([[0.0], np.cumsum(self.value[:-1] * gaps)])
        self.twice = np.concatenate([[0.0], np.cumsum((self.once[:-1] + self.once[1:]) / 2 * gaps)])

    def integral(self, head: Floats, length: float) -> Floats:
        """The first integral, averaged over `length` behind `head`."""
        if length == 0:
            row, run = self._find(head)
            return self.once[row] + self.value[row] * run
        return (self._second(head) - self._second(head - length)) / length

    def _second(self, at: Floats) -> Floats:
        row, run = self._find(at)
        return self.twice[row] + (self.once[row] + self.value[row] * run / 2) * run

    def _find(self, at: Floats) -> tuple[np.ndarray, Floats]:
        row = np.maximum(np.searchsorted(self.at, at, side="right") - 1, 0)
        return row, at - self.at[row]


class _Part:
    """The line between two reversals."""

    def __init__(self, train: TrainType, line: Line, physics: Physics, turned: bool) -> None:
        self.train, self.physics = train, physics
        self.gradients = _Profile(line.gradients)
        self.curves = _Profile(tuple((s, forces.curve_resistance(r)) for s, r in line.curves))
        self.tunnels = _Profile(tuple((s, factor - 1) for s, factor in line.tunnels))
        self.neutral = np.array(line.neutral_sections, float).reshape(-1, 2)
        self.bands = [(0.0 if physics.mass_model == "point" else train.length, 1.0)]
        if physics.mass_model == "uneven" and train.vehicles:
            total = sum(mass for _, mass in train.vehicles)
            self.bands = [(length, mass / total) for length, mass in train.vehicles]
            self.bands = self.bands[::-1] if turned else self.bands
        self.limit_from, self.limits = _head_limits(train, line.limits, physics)
        self.breaks = np.concatenate([self.limit_from, self.neutral.ravel()])

    def limit(self, at: Floats) -> Floats:
        return self.limits[np.searchsorted(self.limit_from, at, side="right")]

    def under_train(self, profile: _Profile, start: Floats, end: Floats) -> Floats:
        """A profile's mean under the train's mass, while the head runs from start to end."""
        total, behind = np.zeros(len(start)), 0.0
        for length, share in () if profile.is_zero else self.bands:
            gain = profile.integral(end - behind, length) - profile.integral(start - behind, length)
            total += share * gain / (end - start)
            behind += length
        return total

    def cells(self, start: Floats, end: Floats) -> Floats:
        constant, linear, square = self.train.davis
        slope = self.under_train(self.gradients, start, end)
        slope += self.under_train(self.curves, start, end)
        in_tunnel = self.under_train(self.tunnels, start, end)
        air, wind = square * (1 + in_tunnel), self.physics.head_wind_kmh * KMH
        middle = (start + end)[:, None] / 2
        dead = ((middle > self.neutral[:, 0]) & (middle < self.neutral[:, 1])).any(axis=1)
        weight = self.train.mass * self.physics.gravity_ms2
        return np.column_stack(
            [constant + weight * slope + air * wind**2, linear + 2 * air * wind, air, ~dead]
        )


def _head_limits(train: TrainType, limits: Steps, physics: Physics) -> tuple[Floats, Floats]:
    """The n head positions where the limit changes, and the n + 1 limits around them."""
    at, speed = np.array(limits or ((0.0, train.top_speed),), float).T
    length = train.length if physics.limits_hold_for == "train" else 0.0
    changes = np.unique(np.concatenate([at[1:], at[1:] + length]))
    edges = np.concatenate([changes[:1] - 1, changes, changes[-1:] + 1])
    probes = (edges[:-1] + edges[1:]) / 2 if len(changes) else np.zeros(1)
    first = np.searchsorted(at[1:], probes - length, side="right")
    last = np.searchsorted(at[1:], probes, side="right")
    lowest = np.array([speed[i : k + 1].min() for i, k in zip(first, last, strict=True)])
    lowest = np.minimum(lowest, train.top_speed)
    differs = np.diff(lowest) != 0
    return changes[differs], lowest[np.concatenate([[True], differs])]


@compiled
def _energy(train: Floats, cells: Floats, level: Floats) -> Floats:
    total = np.zeros(len(level))
    for i in range(len(cells)):
        cell = forces.cell_at(cells, i)
        total[i + 1] = total[i] + forces.cell_energy(train, cell, level[i], level[i + 1])
    return total


@compiled
def _weakest_braking(train: Floats, cells: Floats, ceiling: Floats) -> tuple[float, int]:
    least, where = np.inf, 0
    for i in range(len(cells)):
        top = np.sqrt(2 * max(ceiling[i], ceiling[i + 1]))
        for k in range(41):
            value = forces.greatest_deceleration(train, forces.cell_at(cells, i), top * k / 40)[0]
            if value < least:
                least, where = value, i
    return least, where
