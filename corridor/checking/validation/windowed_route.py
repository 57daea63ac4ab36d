"""One train's windows on a fine mesh, and its fastest and slowest runs between them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise

import numpy as np

from corridor.model.envelope import Window
from corridor.model.journey import Journey, Stop
from corridor.model.settings import Physics
from corridor.model.tolerances import VERIFIED_SPEED
from corridor.model.units import Floats
from corridor.physics import extremes
from corridor.physics.course import journey_course

_STEP = 2.0
"""Close to standstill, the slowest run's time needs cells this short [m]."""


class WindowedRoute:
    """A stop is two nodes. Of the windows there, the first is the arrival, any other the departure.

    Windows must be in running order, on the route, and exactly at any stop that they mean.
    Raises NoSolutionError if the train cannot run its route at any pace.
    """

    def __init__(self, journey: Journey, windows: Sequence[Window], physics: Physics) -> None:
        self.journey, self.windows = journey, windows
        self.course = course = journey_course(journey, physics)
        stops = {stop.position: stop for stop in journey.stops}
        at = np.array([window.position for window in windows])
        waits = {place for place in stops if 0 < place < journey.end}
        waits |= {a.position for a, b in pairwise(windows) if _stands(a, b)} - {0.0, journey.end}
        grid = course.grid(0.0, journey.end, _STEP, stops, at)
        self.mesh = extremes.with_rests(course.mesh(np.sort([*grid, *waits])), list(stops))
        self.kinetic = extremes.fastest(course, self.mesh, journey.start_speed**2 / 2, journey.id)
        """The fastest run, which heeds no window."""
        again = np.append(False, np.diff(at) == 0) & np.isin(at, list(waits))
        self.nodes = np.searchsorted(self.mesh.position, at) + again
        self._standing = np.flatnonzero(self.mesh.cells[:, 0] == 0)
        self._stops = {
            int(i): stops.get(at) or Stop(f"{at:.0f} m", at, commercial=False)
            for i, at in zip(self._standing, self.mesh.position[self._standing], strict=True)
        }

    @cached_property
    def bounded(self) -> Floats:
        """The fastest run that keeps the windows' greatest speeds."""
        most = dict(zip(self.nodes.tolist(), (w.vel_max for w in self.windows), strict=True))
        return self.fastest(0, len(self.kinetic) - 1, self.journey.start_speed, most)

    def top_speed_after(self, first: int, last: int, seconds: float) -> float:
        """The greatest speed at node `last` of a train that takes at least so long from node
        `first`: it passes that as slowly as it must, and then runs flat out."""
        most = {last: math.sqrt(2 * self.bounded[last])}
        slow, fast = 0.0, math.sqrt(2 * self.bounded[first])
        while fast - slow > VERIFIED_SPEED:
            entry = (slow + fast) / 2
            if self.earliest(first, self.fastest(first, last, entry, most), 0.0) >= seconds:
                slow = entry
            else:
                fast = entry
        return math.sqrt(2 * self.fastest(first, last, fast, most)[-1])

    def stops_between(self, first: int, last: int) -> dict[int, Stop]:
        """The stops between two nodes, by the node of the arrival."""
        begin, end = np.searchsorted(self._standing, [first, last])
        return {i: self._stops[i] for i in self._standing[begin:end].tolist()}

    def fastest(self, first: int, last: int, entry: float, most: dict[int, float]) -> Floats:
        """Kinetic energies from node `first` at speed `entry`, under some greatest speeds."""
        ceiling = self.mesh.ceiling[first : last + 1].copy()
        for node, speed in most.items():
            ceiling[node - first] = min(ceiling[node - first], speed**2 / 2)
        train, cells = self.course.packed, self.mesh.cells[first:last]
        upper, kinetic = np.empty_like(ceiling), np.empty_like(ceiling)
        extremes.braking_bound(train, cells, ceiling, upper)
        extremes.hold(train, cells, upper, upper, entry**2 / 2, math.inf, kinetic)
        return kinetic

    def slowest(self, first: int, last: int, entry: float, least: dict[int, float]) -> Floats:
        """Kinetic energies from node `first` at speed `entry`, over some least speeds."""
        floor = np.zeros(last + 1 - first)
        for node, speed in least.items():
            floor[node - first] = speed**2 / 2
        train, cells = self.course.packed, self.mesh.cells[first:last]
        lower, kinetic = np.empty_like(floor), np.empty_like(floor)
        extremes.power_bound(train, cells, floor, lower)
        extremes.hold(
            train, cells, lower, np.full_like(floor, math.inf), entry**2 / 2, 0.0, kinetic
        )
        return kinetic

    def earliest(self, first: int, kinetic: Floats, time: float) -> float:
        """When a run that leaves node `first` at a time ends, with dwells and timed departures."""
        last = first + len(kinetic) - 1
        clock = extremes.node_times(self.mesh.position[first : last + 1], kinetic)
        for node, stop in self.stops_between(first, last).items():
            time += stop.min_dwell
            if stop.departure is not None:
                time = max(time, stop.departure - clock[node - first])
        return float(time + clock[-1])

    def latest(self, first: int, kinetic: Floats, time: float) -> float:
        """When a run that leaves node `first` at a time ends; never, if it could stand and wait."""
        if kinetic[:-1].min(initial=math.inf) <= 0:
            return math.inf
        position = self.mesh.position[first : first + len(kinetic)]
        return float(time + extremes.node_times(position, kinetic)[-1])


def _stands(a: Window, b: Window) -> bool:
    return a.position == b.position and min(a.vel_min, b.vel_min) == 0
