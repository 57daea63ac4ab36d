"""A train on a line: limits and resistance by the position of its head, on any mesh."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterable
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from corridor.model.errors import NoSolutionError
from corridor.model.journey import Journey
from corridor.model.line import Line
from corridor.model.settings import Physics
from corridor.model.train import TrainType
from corridor.model.trajectory import Trajectory
from corridor.model.units import Floats
from corridor.physics import forces
from corridor.physics.braking import Braking, service_braking
from corridor.physics.part import Part
from corridor.runtime.jit import compiled

_SAME_PLACE = 1e-6
_LEAST_CELL = 0.01
_ROUNDING = 0.005
"""Speed [m/s] above a limit that does not count as overspeed."""
_NEAR_REST = np.array([2.0, 6.0, 12.0, 20.0, 32.0, 48.0, 70.0, 100.0, 138.0, 185.0])
"""Distances from a stop at which a grid has nodes: speed changes fastest there."""


class Mesh(NamedTuple):
    """n nodes and the n − 1 cells between them."""

    position: Floats
    ceiling: Floats
    """The highest level (v²/2) that the speed limits allow at each node."""
    cells: Floats
    """One row for each cell; see `forces.Cell`."""


Changes = tuple[tuple[float, TrainType], ...]


class Course:
    """What the force model needs of one train on one line. Get it from `course_of`.

    `train` is the formation at the start, and its deceleration holds for all `changes`. With an
    `overspeed` [m/s] at position 0, the limits give way to the braking curve from that speed.
    """

    def __init__(
        self,
        train: TrainType,
        line: Line,
        physics: Physics,
        changes: Changes = (),
        overspeed: float = 0.0,
    ) -> None:
        self.train, self.line, self.physics, self.overspeed = train, line, physics, overspeed
        self.formations = (train, *(new for _, new in changes))
        self.braking: Braking = service_braking(train)
        self.packed = forces.pack(self.formations, physics)
        turns, swaps = [at for at, _ in line.reversals], [at for at, _ in changes]
        self._borders = np.array(sorted({*turns, *swaps}))
        lines = [line, *(after for _, after in line.reversals)]
        self._parts = []
        for at in (-np.inf, *self._borders):
            k, turned = bisect_right(swaps, at), bisect_right(turns, at)
            since = turned - (bisect_right(turns, swaps[k - 1]) if k else 0)
            self._parts.append(Part(self.formations[k], k, lines[turned], physics, since % 2 == 1))
        bounds = [-np.inf, *self._borders, np.inf]
        own = [
            part.breaks[(part.breaks > bounds[k]) & (part.breaks < bounds[k + 1])]
            for k, part in enumerate(self._parts)
        ]
        self.breaks: Floats = np.unique(np.concatenate([self._borders, *own]))
        """Head positions where the speed limit, the power supply or the formation changes."""
        if overspeed:
            self.breaks = np.union1d(self.breaks, self._back_at_limit())

    @property
    def top_speed(self) -> float:
        """The greatest speed [m/s] that the train may have anywhere."""
        return max(self.overspeed, *(train.top_speed for train in self.formations))

    def limit_at(self, position: ArrayLike) -> Floats:
        """The speed [m/s] to keep below with the head at a position."""
        limit = self.posted_limit_at(position)
        if not self.overspeed:
            return limit
        braked = 2 * self.train.deceleration * np.maximum(np.asarray(position, float), 0.0)
        return np.maximum(limit, np.sqrt(np.maximum(self.overspeed**2 - braked, 0.0)))

    def posted_limit_at(self, position: ArrayLike) -> Floats:
        """The limit of line and train [m/s]; at a change, the lower one."""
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
        part_of = np.searchsorted(self._borders, (start + end) / 2)
        for k, part in enumerate(self._parts):
            own = part_of == k
            cells[own, 1:] = part.cells(start[own], end[own])
        return Mesh(position, self.limit_at(position) ** 2 / 2, cells)

    def mean_slope(self, position: Floats) -> Floats:
        """Gradient force over weight in each cell between the positions."""
        start, end = position[:-1], np.maximum(position[1:], position[:-1] + 1e-3)
        slopes = [part.under_train(part.gradients, start, end) for part in self._parts]
        return np.array(slopes)[
            np.searchsorted(self._borders, (start + end) / 2), range(len(start))
        ]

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

    def _back_at_limit(self) -> Floats:
        """Where the braking curve from the overspeed falls below a limit."""
        starts = np.append(0.0, self.breaks[self.breaks > 0])
        at = (self.overspeed**2 - self._limit(starts + _SAME_PLACE) ** 2) / 2
        at /= self.train.deceleration
        return at[(at > starts + _LEAST_CELL) & (at < np.append(starts[1:], np.inf) - _LEAST_CELL)]

    def _limit(self, at: Floats) -> Floats:
        limits = [part.limit(at) for part in self._parts]
        if len(limits) == 1:
            return limits[0]
        return np.take_along_axis(np.array(limits), np.searchsorted(self._borders, at)[None], 0)[0]


@lru_cache(maxsize=512)
def course_of(
    train: TrainType, line: Line, physics: Physics, changes: Changes = (), overspeed: float = 0.0
) -> Course:
    return Course(train, line, physics, changes, overspeed)


def journey_course(journey: Journey, physics: Physics) -> Course:
    """The course of a train among others. Use its `train.deceleration`, not the journey's.

    The signalling rule needs one deceleration, so the train brakes at the least of all its
    formations. Where the brake force is limited, that is the least which the brakes achieve
    anywhere on the route, at any speed allowed there. A train that starts too fast for a limit
    may brake down to it.
    """
    formations = [journey.train, *(new for _, new in journey.changes)]
    if len(formations) == 1 and journey.train.brake is None:
        return _course(journey, formations, physics)
    least = min(train.deceleration for train in formations)
    formations = [replace(train, deceleration=least) for train in formations]
    course = _course(journey, formations, physics)
    if all(train.brake is None for train in formations):
        return course
    mesh = course.mesh(course.grid(0.0, journey.end, 25.0))
    least, cell = _weakest_braking(course.packed, mesh.cells, mesh.ceiling)
    if least <= 0.01:
        raise NoSolutionError(
            f"train {journey.id}: the brakes cannot hold the speed on the falling gradient at "
            f"{mesh.position[cell]:.0f} m",
            remedy="Give the train more brake force or less mass.",
        )
    sure = [replace(train, deceleration=least, brake=None) for train in formations]
    return _course(journey, sure, physics)


def _course(journey: Journey, formations: list[TrainType], physics: Physics) -> Course:
    """The journey's course with these in place of its own formations."""
    changes = tuple(zip((at for at, _ in journey.changes), formations[1:], strict=True))
    course = course_of(formations[0], journey.line, physics, changes)
    speed = journey.start_speed
    if speed > 0 and speed > _greatest_start_speed(course, journey.end) + _ROUNDING:
        return course_of(formations[0], journey.line, physics, changes, speed)
    return course


@lru_cache(maxsize=512)
def _greatest_start_speed(course: Course, end: float) -> float:
    """The speed [m/s] at position 0 from which service braking keeps all limits up to `end`."""
    at = np.append(0.0, course.breaks[(course.breaks > 0) & (course.breaks <= end)])
    return float(np.sqrt(course.limit_at(at) ** 2 + 2 * course.train.deceleration * at).min())


def subdivide(position: Floats, step: float, least: ArrayLike = 1) -> Floats:
    """Split every gap evenly into cells of at most `step`, and into at least `least` cells.

    >>> subdivide(np.array([0.0, 30.0, 35.0]), 10.0).tolist()
    [0.0, 10.0, 20.0, 30.0, 35.0]
    """
    counts = np.maximum(np.ceil(np.diff(position) / step - 1e-9), least).astype(np.int64)
    ends = np.concatenate([[0], np.cumsum(counts)])
    return np.interp(np.arange(ends[-1] + 1), ends, position)


@compiled
def _energy(train: Floats, cells: Floats, kinetic: Floats) -> Floats:
    total = np.zeros(len(kinetic))
    for i in range(len(cells)):
        cell = forces.cell_at(cells, i)
        total[i + 1] = total[i] + forces.cell_energy(train, cell, kinetic[i], kinetic[i + 1])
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
