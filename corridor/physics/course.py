"""A train on a line: limits and resistance by the position of its head, on any mesh."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterable
from dataclasses import replace
from functools import lru_cache
from itertools import pairwise, starmap
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from corridor.model.coupling import braking_alike
from corridor.model.errors import NoSolutionError
from corridor.model.etcs import EtcsBrakes
from corridor.model.journey import Journey
from corridor.model.line import Line, Steps, value_at
from corridor.model.settings import Physics
from corridor.model.tolerances import SAME_NODE
from corridor.model.train import TrainType
from corridor.model.trajectory import Trajectory
from corridor.model.units import Floats
from corridor.physics import energy, forces
from corridor.physics.braking import Braking, service_braking, with_braking
from corridor.physics.etcs import Supervision
from corridor.physics.etcs_driving import supervised_braking, supervised_limits
from corridor.physics.part import Part
from corridor.runtime.jit import compiled

_LEAST_CELL = 0.01
_NEAR_NODE = 0.25
"""A bend of a braking curve this near [m] to a node gets none of its own."""
_ROUNDING = 0.005
"""Speed [m/s] above a limit that does not count as overspeed."""
_NEAR_REST = np.array([2.0, 6.0, 12.0, 20.0, 32.0, 48.0, 70.0, 100.0, 138.0, 185.0])
"""Distances from a stop at which a grid has nodes: speed changes fastest there."""
_GAPS_NEAR_REST = np.diff(_NEAR_REST, prepend=0)


class Mesh(NamedTuple):
    """n nodes and the n − 1 cells between them."""

    position: Floats
    ceiling: Floats
    """The highest kinetic energy (v²/2) that the speed limits allow at each node."""
    cells: Floats
    """One row for each cell; see `forces.Cell`."""


Changes = tuple[tuple[float, TrainType], ...]


class Course:
    """What the force model needs of one train on one line. Get it from `course_of`.

    `train` is the formation at the start, and its braking holds for all `changes`. With an
    `overspeed` [m/s] at position 0, the limits give way to the braking curve from that speed.
    Under ETCS, `braking`, `train` and the limits are those that keep to the `supervision`.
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
        turns, swaps = [at for at, _ in line.reversals], [at for at, _ in changes]
        self._borders = np.array(sorted({*turns, *swaps}))
        lines = [line, *(after for _, after in line.reversals)]
        self._parts = []
        for at in (-np.inf, *self._borders):
            k, turned = bisect_right(swaps, at), bisect_right(turns, at)
            since = turned - (bisect_right(turns, swaps[k - 1]) if k else 0)
            self._parts.append(Part(self.formations[k], k, lines[turned], physics, since % 2 == 1))
        self._extents = list(
            zip(self._parts, pairwise([-np.inf, *self._borders, np.inf]), strict=True)
        )
        self.supervision: Supervision | None = None
        if train.etcs:
            self._supervise(train.etcs)
        self.packed = _packed(self.formations, physics)
        own = [part.breaks[(part.breaks > a) & (part.breaks < b)] for part, (a, b) in self._extents]
        self.breaks: Floats = _distinct(self._borders, *own)
        """Head positions where the speed limit, the power supply or the formation changes."""
        if overspeed:
            self.breaks = _distinct(self.breaks, self._back_at_limit())

    @property
    def top_speed(self) -> float:
        """The greatest speed [m/s] that the train may have anywhere."""
        return max(self.overspeed, *(train.top_speed for train in self.formations))

    @property
    def posted_limits(self) -> Steps:
        """The limits of line and train by the head's position, without what ETCS adds."""
        return self._joined([part.posted for part in self._parts])

    def limit_at(self, position: ArrayLike) -> Floats:
        """The speed [m/s] to keep below with the head at a position."""
        limit = self.posted_limit_at(position)
        if not self.overspeed:
            return limit
        run = np.maximum(np.asarray(position, float), 0.0)
        return np.maximum(limit, self.braking.speed_after(run, self.overspeed))

    def posted_limit_at(self, position: ArrayLike) -> Floats:
        """The limit of line, train and ETCS [m/s]; at a change, the lower one."""
        at = np.asarray(position, float)
        return np.minimum(self._limit(at - SAME_NODE), self._limit(at + SAME_NODE))

    def targets(self, end: float) -> list[tuple[float, float]]:
        """Position and speed of each decrease of the posted limit, from the start up to `end`."""
        rows = pairwise(self.posted_limits)
        return [
            (at, limit) for (_, before), (at, limit) in rows if limit < before and 0 < at <= end
        ]

    def grid(
        self,
        start: float,
        end: float,
        step: float,
        rests: Iterable[float] = (),
        nodes: Iterable[float] = (),
    ) -> Floats:
        """Rising positions at most `step` apart that hold `breaks`, `nodes` and `rests`, and are
        denser around `rests`, the places where the train stands. Braking curves get a node at each
        step of the deceleration."""
        still = np.fromiter(rests, float)
        fixed = np.concatenate([[start, end], still, np.fromiter(nodes, float)])
        fixed = _distinct(fixed[(fixed >= start) & (fixed <= end)])
        near = _NEAR_REST[step > _GAPS_NEAR_REST]
        graded = (still[:, None] + np.concatenate([-near[1::2], near])).ravel()
        bends = self._bends(still)
        for extra, apart in ((self.breaks, SAME_NODE), (bends, _NEAR_NODE), (graded, 1.0)):
            if not len(extra := extra[(extra > start) & (extra < end)]):
                continue
            after = fixed.searchsorted(extra)
            gap = np.minimum(fixed[after] - extra, extra - fixed[after - 1])
            fixed = _distinct(fixed, extra[gap > apart])
        at_rest = _distinct(still, np.array([np.inf]))
        at_rest = at_rest[at_rest.searchsorted(fixed)] == fixed
        return subdivide(fixed, step, np.where(at_rest[:-1] & at_rest[1:], 2, 1))

    def mesh(self, position: Floats) -> Mesh:
        """Cells between positions that never fall. They should hold the `breaks` among them."""
        start, end = position[:-1], np.maximum(position[1:], position[:-1] + 1e-3)
        cells = np.empty((len(start), 5))
        cells[:, 0] = position[1:] - start
        cuts = [0, *((start + end) / 2).searchsorted(self._borders, side="right"), len(start)]
        for part, own in zip(self._parts, starmap(slice, pairwise(cuts)), strict=True):
            part.fill(cells[own], start[own], end[own])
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
        return energy.along(self.packed, self.mesh(run.position).cells, run)

    def can_restart(self, position: float) -> bool:
        """Whether the train gets moving again after a stop with its head at a position."""
        cells = self.mesh(position + np.array([0.0, 1.0, 10.0])).cells
        return all(
            forces.greatest_acceleration(self.packed, forces.cell_at(cells, i), 0.0)[0] > 1e-3
            for i in range(len(cells))
        )

    def _bends(self, rests: Floats) -> Floats:
        """Where the braking curves to rests and to lower limits pass from one step to the next."""
        steps = np.array([speed for speed, _ in self.braking.steps[1:]])
        if not len(steps):
            return steps
        after = self._limit(self.breaks + SAME_NODE)
        lower = after < self._limit(self.breaks - SAME_NODE)
        target = np.append(rests, self.breaks[lower])[:, None]
        run = self.braking.distance(steps, np.append(np.zeros_like(rests), after[lower])[:, None])
        at = target - run
        at = np.sort(at[(run > 0) & (steps < self.limit_at(at.ravel()).reshape(at.shape))])
        return at[np.diff(at, prepend=-np.inf) > _NEAR_NODE]

    def _supervise(self, brakes: EtcsBrakes) -> None:
        """Brake, and meet lower limits, as ETCS asks."""
        gradients = self._joined([part.lowest_gradients() for part in self._parts])
        top = max(self.overspeed, *(float(part.limits.max()) for part in self._parts))
        self.supervision = Supervision(brakes, gradients, top)
        self.braking = supervised_braking(self.braking, self.supervision)
        for part in self._parts:
            part.keep_to(supervised_limits(part.posted, self.braking, self.supervision))
        self.formations = tuple(with_braking(train, self.braking) for train in self.formations)
        self.train = self.formations[0]

    def _joined(self, by_part: list[Steps]) -> Steps:
        """One table from each part's own."""
        rows: list[tuple[float, float]] = []
        for steps, (_, (start, end)) in zip(by_part, self._extents, strict=True):
            rows += [(start, value_at(steps, start)), *(r for r in steps if start < r[0] < end)]
        return tuple(rows)

    def _back_at_limit(self) -> Floats:
        """Where the braking curve from the overspeed falls below a limit."""
        starts = np.append(0.0, self.breaks[self.breaks > 0])
        at = self.braking.distance(self.overspeed, self._limit(starts + SAME_NODE))
        return at[(at > starts + _LEAST_CELL) & (at < np.append(starts[1:], np.inf) - _LEAST_CELL)]

    def _limit(self, at: Floats) -> Floats:
        limits = [part.limit(at) for part in self._parts]
        if len(limits) == 1:
            return limits[0]
        return np.take_along_axis(np.array(limits), np.searchsorted(self._borders, at)[None], 0)[0]


_packed = lru_cache(maxsize=512)(forces.pack)
"""Trains of one type share this on all their routes."""


@lru_cache(maxsize=512)
def course_of(
    train: TrainType, line: Line, physics: Physics, changes: Changes = (), overspeed: float = 0.0
) -> Course:
    return Course(train, line, physics, changes, overspeed)


@lru_cache(maxsize=1024)
def journey_course(journey: Journey, physics: Physics) -> Course:
    """The course of a train among others. Use its `braking`, not that of the journey's train.

    The signalling rule needs one way of braking, so at each speed the train brakes at the least of
    all its formations. Where the brake force is limited, each step is the least which the brakes
    achieve anywhere on the route, at any of its speeds that is allowed there. A train that starts
    too fast for a limit may brake down to it.
    """
    formations = [journey.train, *(new for _, new in journey.changes)]
    if len(formations) == 1 and journey.train.brake is None:
        return _course(journey, formations, physics)
    formations = braking_alike(formations)
    if all(train.brake is None for train in formations):
        return _course(journey, formations, physics)
    unsupervised = _course(journey, [replace(train, etcs=None) for train in formations], physics)
    achieved = _achieved(unsupervised, journey)
    sure = [replace(with_braking(train, achieved), brake=None) for train in formations]
    return _course(journey, sure, physics)


def _achieved(course: Course, journey: Journey) -> Braking:
    """The course's steps, each lowered to what the brake force achieves."""
    mesh, steps = course.mesh(course.grid(0.0, journey.end, 25.0)), []
    ends = [speed - _ROUNDING for speed, _ in course.braking.steps[1:]]
    for (low, own), high in zip(course.braking.steps, [*ends, np.inf], strict=True):
        least, cell = _weakest_braking(course.packed, mesh.cells, mesh.ceiling, low, high)
        if least <= 0.01:
            raise NoSolutionError(
                f"train {journey.id}: the brakes cannot hold the speed on the falling gradient at "
                f"{mesh.position[cell]:.0f} m",
                remedy="Give the train more brake force or less mass.",
            )
        steps.append((low, min(least, own)))
    return Braking(steps)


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
    return float(course.braking.speed(at, course.limit_at(at)).min())


def _distinct(*positions: Floats) -> Floats:
    """In rising order. For few values, `np.union1d` takes several times as long."""
    every = np.concatenate([[-np.inf], *positions])
    every.sort()
    return every[1:][every[1:] > every[:-1]]


def subdivide(position: Floats, step: float, least: ArrayLike = 1) -> Floats:
    """Split every gap evenly into cells of at most `step`, and into at least `least` cells.

    >>> subdivide(np.array([0.0, 30.0, 35.0]), 10.0).tolist()
    [0.0, 10.0, 20.0, 30.0, 35.0]
    """
    counts = np.maximum(np.ceil((position[1:] - position[:-1]) / step - 1e-9), least).astype(
        np.int64
    )
    ends = np.concatenate([[0], counts.cumsum()])
    return np.interp(np.arange(ends[-1] + 1), ends, position)


@compiled
def _weakest_braking(
    train: Floats, cells: Floats, ceiling: Floats, low: float, high: float
) -> tuple[float, int]:
    """The least deceleration at the allowed speeds from `low` to `high`, and its cell."""
    least, where = np.inf, 0
    for i in range(len(cells)):
        top = min(np.sqrt(2 * max(ceiling[i], ceiling[i + 1])), high)
        for k in range(41 if top >= low else 0):
            speed = low + (top - low) * k / 40
            value = forces.greatest_deceleration(train, forces.cell_at(cells, i), speed)[0]
            if value < least:
                least, where = value, i
    return least, where
