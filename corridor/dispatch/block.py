"""A train's way from one main signal to the next, and an estimate of its run over it."""

from __future__ import annotations

import math
from bisect import bisect_right
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from corridor.dispatch.ways import first_part, length_of
from corridor.model.network import Route
from corridor.model.units import Floats
from corridor.physics.braking import Braking
from corridor.physics.course import Course, Mesh
from corridor.physics.extremes import braking_bound, hold, node_times, with_rests

_STEP = 100.0


class BlockRun(NamedTuple):
    """The fastest run over a block. Times [s] count from its start and leave out dwell."""

    position: list[float]
    time: list[float]
    exit_speed: float
    release_point: float
    """The last position at which a signal at danger at the end does not hinder the train."""
    release_speed: float

    def time_at(self, position: float) -> float:
        k = min(max(bisect_right(self.position, position), 1), len(self.position) - 1)
        share = (position - self.position[k - 1]) / (self.position[k] - self.position[k - 1])
        return self.time[k - 1] + share * (self.time[k] - self.time[k - 1])


class BlockRuns:
    """The fastest runs of one train over one block, with stops at `rests`."""

    def __init__(self, course: Course, length: float, rests: tuple[float, ...]) -> None:
        self.course, self._length, self._rests = course, length, rests
        self._known: dict[int, BlockRun | None] = {}
        self._meshes: dict[bool, tuple[Mesh, Floats]] = {}

    def at(self, entry_speed: float) -> BlockRun | None:
        """The run from about that speed [m/s]; None if the train would stall."""
        key = round(entry_speed)
        if key not in self._known:
            self._known[key] = self._fastest(float(key))
        return self._known[key]

    @cached_property
    def least_time(self) -> float:
        """The time [s] at the speed limits to the first stop, or else to the end."""
        breaks, end = self.course.breaks, min(self._rests, default=self._length)
        grid = np.concatenate([[0.0], breaks[(breaks > 0) & (breaks < end)], [end]])
        return float(np.sum(np.diff(grid) / self.course.limit_at((grid[:-1] + grid[1:]) / 2)))

    def _mesh(self, from_rest: bool) -> tuple[Mesh, Floats]:
        """With the greatest kinetic energies from which it can keep its limits and stops."""
        if from_rest not in self._meshes:
            course, rests = self.course, list(self._rests)
            grid = course.grid(0.0, self._length, _STEP, [0.0, *rests] if from_rest else rests)
            mesh, upper = with_rests(course.mesh(grid), rests), np.empty_like(grid)
            braking_bound(course.packed, mesh.cells, mesh.ceiling, upper)
            self._meshes[from_rest] = mesh, upper
        return self._meshes[from_rest]

    def _fastest(self, entry_speed: float) -> BlockRun | None:
        course, braking = self.course, self.course.braking
        mesh, upper = self._mesh(entry_speed == 0)
        grid, kinetic = mesh.position, np.empty_like(upper)
        entry = max(min(entry_speed**2 / 2, upper[0]), 0.0)
        if math.isinf(hold(course.packed, mesh.cells, upper, upper, entry, math.inf, kinetic)):
            return None
        if np.any((kinetic[1:] <= 0) & (mesh.ceiling[1:] > 0)):
            return None
        speed = np.sqrt(2 * kinetic)
        unbraked = braking.distance(entry_speed, speed[0]) / max(entry_speed, 1.0)
        braked_before = braking.time(entry_speed) - braking.time(speed[0]) - unbraked
        reach = np.maximum.accumulate(braking.reach(grid, speed))
        release = float(np.interp(self._length, reach, grid))
        return BlockRun(
            grid.tolist(),
            (node_times(grid, kinetic) + braked_before).tolist(),
            float(speed[-1]),
            release,
            math.sqrt(2 * np.interp(release, grid, kinetic)),
        )


class BlockStop(NamedTuple):
    """The train makes its call number `call` at `position` [m into the block]."""

    position: float
    call: int
    under: Route
    """The legs on which it stands, from tail to head."""
    sections: tuple[str, ...]
    """The sections in which it stands."""

    @property
    def track(self) -> str:
        return self.under[-1].track


@dataclass(eq=False)
class Block:
    """One way on from a main signal, a reversal or the start. Positions count from there."""

    legs: Route
    """From the start or a reversal they begin at the tail, and else at the head."""
    length: float
    claims: tuple[tuple[str, float], ...]
    """The sections that must be free for the train to enter, each with its clearing point."""
    standing: frozenset[str]
    """At the start or a reversal, the sections that are under the train."""
    halts: tuple[BlockStop, ...]
    passes: tuple[tuple[float, int], ...]
    """(position, call) of those passes that decide the route."""
    calls_made: int
    """How many calls lie behind the train when it enters."""
    runs: BlockRuns
    compromises: tuple[str, ...] = ()
    """What it does that the timetable does not ask for."""
    onward: tuple[Block, ...] = ()
    """Empty where the journey ends."""
    to_next_call: float = 0.0
    """The least time [s] from entering to the next stop, or to the end."""
    came_on: Route = ()
    """For a train that starts by changing ends, the legs under it as it came in."""

    @property
    def under(self) -> Route:
        """At the start or a reversal, the legs under the train."""
        behind = length_of(self.legs) - self.length
        return first_part(self.legs, behind) if self.standing else ()

    @property
    def bars_wait(self) -> bool:
        """Whether a train that waits at its end would stand in a non-stopping area."""
        course = self.runs.course
        return bool(self.onward) and course.line.bars_stop(self.length, course.train.length)

    @property
    def braking(self) -> Braking:
        return self.runs.course.braking


def quickest(first: tuple[Block, ...]) -> tuple[Block, ...]:
    """The route of a train that has the line to itself."""
    route: list[Block] = []
    while first:
        route.append(min(first, key=lambda block: block.to_next_call))
        first = route[-1].onward
    return tuple(route)
