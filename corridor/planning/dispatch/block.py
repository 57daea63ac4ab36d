"""A train's way from one main signal to the next, and an estimate of its run over it."""

from __future__ import annotations

import math
from bisect import bisect_right
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from corridor.dynamics.course import Course
from corridor.dynamics.extremes import braking_bound, hold, node_times, with_rests
from corridor.model.network import Route

_STEP = 100.0


class Run(NamedTuple):
    """The fastest run over a block. Times [s] count from its start and leave out dwell."""

    position: list[float]
    time: list[float]
    exit_speed: float
    release_point: float
    """The last position from which the train could stop at the end of the block."""
    release_speed: float

    def time_at(self, position: float) -> float:
        k = min(max(bisect_right(self.position, position), 1), len(self.position) - 1)
        share = (position - self.position[k - 1]) / (self.position[k] - self.position[k - 1])
        return self.time[k - 1] + share * (self.time[k] - self.time[k - 1])


class Halt(NamedTuple):
    """The train makes its call number `call` at `position` [m into the block], on `track`."""

    position: float
    call: int
    track: str


@dataclass(eq=False)
class Block:
    """One way on from a main signal, a reversal or the start. Positions count from there."""

    legs: Route
    """From the start or a reversal they begin at the tail, and else at the head."""
    length: float
    claims: tuple[tuple[str, float], ...]
    """The sections that must be free for the train to enter, each with its clearing point."""
    halts: tuple[Halt, ...]
    calls_made: int
    """How many calls lie behind the train when it enters."""
    course: Course
    compromises: tuple[str, ...] = ()
    """What it does that the timetable does not ask for."""
    onward: tuple[Block, ...] = ()
    """Empty where the journey ends."""
    to_next_call: float = 0.0
    """The least time [s] from entering to the next call."""
    _runs: dict[int, Run | None] = field(default_factory=dict)

    def run(self, entry_speed: float) -> Run | None:
        """The run from about that speed [m/s]; None if the train would stall."""
        key = round(entry_speed)
        if key not in self._runs:
            self._runs[key] = self._fastest(float(key))
        return self._runs[key]

    def least_time(self) -> float:
        """The time [s] at the speed limits to its first halt, or else to its end."""
        grid = self.course.grid(0.0, self.halts[0].position if self.halts else self.length, 1e9)
        return float(np.sum(np.diff(grid) / self.course.limit_at((grid[:-1] + grid[1:]) / 2)))

    def _fastest(self, entry_speed: float) -> Run | None:
        course, braking = self.course, self.course.train.deceleration
        rests = [halt.position for halt in self.halts]
        grid = course.grid(0.0, self.length, _STEP, rests if entry_speed else [0.0, *rests])
        mesh = with_rests(course.mesh(grid), rests)
        upper, level = np.empty_like(grid), np.empty_like(grid)
        braking_bound(course.packed, mesh.cells, mesh.ceiling, upper)
        entry = max(min(entry_speed**2 / 2, upper[0]), 0.0)
        if math.isinf(hold(course.packed, mesh.cells, upper, upper, entry, math.inf, level)):
            return None
        if np.any((level[1:] <= 0) & (mesh.ceiling[1:] > 0)):
            return None
        speed = np.sqrt(2 * level)
        braked_before = (entry_speed - speed[0]) ** 2 / (2 * braking * max(entry_speed, 1.0))
        reach = np.maximum.accumulate(grid + level / braking)
        release = float(np.interp(self.length, reach, grid))
        return Run(
            grid.tolist(),
            (node_times(grid, level) + braked_before).tolist(),
            float(speed[-1]),
            release,
            math.sqrt(2 * np.interp(release, grid, level)),
        )
