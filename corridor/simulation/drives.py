"""One train's way as the engine takes it: the mesh, the rests and the speeds to aim for."""

from __future__ import annotations

import math
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from corridor.model.errors import InputError
from corridor.model.journey import Journey
from corridor.model.settings import Physics
from corridor.model.tolerances import WRITTEN_PLACE
from corridor.model.units import Floats
from corridor.physics.course import Course, Mesh, journey_course
from corridor.physics.extremes import fastest, with_rests
from corridor.simulation.driver import Driver

STEP = 25.0
"""The longest cell [m]."""

Rest = tuple[float, float, float, float]
"""A `records.REST`."""


class Drive(NamedTuple):
    mesh: Mesh
    target: Floats
    start_time: float
    rests: list[Rest]
    """Those after the start."""

    @property
    def flat_out(self) -> bool:
        return self.target is self.mesh.ceiling


class _Meshed(NamedTuple):
    """A driver's positions and stops, the nodes that those positions mean, and the mesh."""

    given: Floats
    stops: list[float]
    nodes: Floats
    mesh: Mesh


class Drives:
    """A journey made ready for many drivers. It keeps the mesh of the last one."""

    def __init__(self, journey: Journey, physics: Physics) -> None:
        self.journey, self.course = journey, journey_course(journey, physics)
        turns = [at for at, _ in journey.line.reversals if 0 < at < journey.end]
        self._stops = dict.fromkeys(turns, (0.0, -math.inf))
        for stop in journey.stops:
            at = min(stop.position, journey.end)
            dwell, leave = self._stops.get(at, (0.0, -math.inf))
            timetable = -math.inf if stop.departure is None else stop.departure
            self._stops[at] = max(dwell, stop.min_dwell), max(leave, timetable)
        self._places = np.array(sorted({0.0, journey.end, *self._stops}))
        self._last: _Meshed | None = None

    def drive(self, driver: Driver, delays: Mapping[float, float]) -> Drive:
        """What a driver makes of the journey; `delays` [s] are by position."""
        journey, stops = self.journey, dict(self._stops)
        for at, time in driver.departures:
            at = at if at in stops else float(self._snapped(np.array([at], float))[0])
            dwell, leave = stops.get(at, (0.0, -math.inf))
            stops[at] = dwell, max(leave, time)
        start = journey.start_time
        if journey.start_speed == 0 or journey.enters:
            start = max(start, stops.get(0.0, (0.0, start))[1])
        places = sorted(at for at in stops if 0 < at <= journey.end)
        nodes, mesh = self._mesh(np.asarray(driver.position, float), places)
        rests = [(at, *stops[at], delays.get(at, 0.0)) for at in places]
        return Drive(mesh, self._target(driver, nodes, mesh), start + delays.get(0.0, 0.0), rests)

    def _target(self, driver: Driver, nodes: Floats, mesh: Mesh) -> Floats:
        if not len(nodes):
            return mesh.ceiling
        speed = np.asarray(driver.speed, float)
        if speed.shape != nodes.shape or not (speed >= 0).all():
            raise self._bad_driver("needs one speed of zero or more for each position")
        wanted = np.interp(mesh.position, nodes, np.minimum(speed, 1e3) ** 2 / 2)
        if self.journey.start_speed > 0:
            braked = self.course.braking.speed_after(mesh.position, self.journey.start_speed)
            wanted = np.maximum(wanted, braked**2 / 2)
        target = np.minimum(wanted, mesh.ceiling)
        still = target[:-1] + target[1:] == 0
        still[0] |= self.journey.start_speed == 0 and target[1] == 0
        if still.any():
            raise self._bad_driver(f"never leaves {mesh.position[still.argmax()]:.0f} m")
        return target

    def _mesh(self, given: Floats, places: list[float]) -> tuple[Floats, Mesh]:
        last = self._last
        if last and last.stops == places and np.array_equal(last.given, given):
            return last.nodes, last.mesh
        journey = self.journey
        rests = (*(() if journey.start_speed > 0 else (0.0,)), *places)
        if len(given):
            if not np.isfinite(given).all() or (np.diff(given) < -WRITTEN_PLACE).any():
                raise self._bad_driver("has positions that fall or are not finite")
            nodes = np.maximum.accumulate(self._snapped(given))
            grid = self.course.grid(0.0, journey.end, STEP, nodes=np.append(nodes, rests))
            at_rest = np.isin(grid, rests)
            between = (grid[:-1] + grid[1:])[at_rest[:-1] & at_rest[1:]] / 2
            mesh = with_rests(self.course.mesh(np.union1d(grid, between)), list(rests))
        else:
            nodes, mesh = given, flat_out_mesh(self.course, journey.end, rests)
        if journey.start_speed > 0:
            fastest(self.course, mesh, journey.start_speed**2 / 2, journey.id)
        self._last = _Meshed(given.copy(), places, nodes, mesh)
        return nodes, mesh

    def _snapped(self, position: Floats) -> Floats:
        middles = (self._places[:-1] + self._places[1:]) / 2
        nearest = self._places[np.searchsorted(middles, position)]
        return np.where(np.abs(nearest - position) <= WRITTEN_PLACE, nearest, position)

    def _bad_driver(self, fault: str) -> InputError:
        return InputError(
            f"the driver of train {self.journey.id} {fault}", remedy="Correct its target speeds."
        )


@lru_cache(maxsize=64)
def flat_out_mesh(course: Course, end: float, rests: tuple[float, ...]) -> Mesh:
    return with_rests(course.mesh(course.grid(0.0, end, STEP, rests)), list(rests))


@lru_cache(maxsize=512)
def step_distances(course: Course) -> Floats:
    """The stopping distance [m] from each speed at which the deceleration changes."""
    speeds = [speed for speed, _ in course.braking.steps[1:]]
    return course.braking.distance(speeds) if speeds else np.empty(0)
