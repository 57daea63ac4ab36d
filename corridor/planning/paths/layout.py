"""A journey laid on the mesh of the tables, where it can be cut into legs."""

from __future__ import annotations

from functools import lru_cache
from itertools import pairwise

import numpy as np

from corridor.model.errors import NoSolutionError
from corridor.model.journey import Journey
from corridor.model.settings import Settings
from corridor.model.units import KMH, Floats
from corridor.physics import extremes
from corridor.physics.course import Course, journey_course, subdivide
from corridor.surrogates.leg import Leg

_STEP, _LONG_STEP, _LONG = 110.0, 220.0, 15e3
"""The longest cell, and that of a journey of more than `_LONG` metres."""
_CUT_SPACING = 440.0
"""Sections longer than this offer places to cut inside them too."""
_SHORTEST_LEG, _SHORTEST_LEG_TIME = 50.0, 6.0
"""A shorter leg has next to no choice between its least and its greatest time."""
_LEAST_GAP = 1.0
"""Metres between a timed pass and another node, lest a cell be all but empty."""
_SLOW_START = 5.0
"""Below this speed [m/s] a start gets the short cells of a stop."""


class Layout:
    """The mesh and the band of speeds of all journeys that differ in their times alone."""

    def __init__(
        self,
        course: Course,
        end: float,
        start_speed: float,
        rests: tuple[float, ...],
        borders: tuple[float, ...],
        minimum_speed: float,
        passes: tuple[float, ...] = (),
    ) -> None:
        self.course = course
        fixed = np.unique([0.0, end, *rests])
        apart = [at for at in passes if 0 < at < end and _is_apart(at, fixed)]
        borders = tuple(
            at for at in borders if all(abs(at - other) > _LEAST_GAP for other in apart)
        )
        cuts = subdivide(np.unique([*fixed, *apart, *borders]), _CUT_SPACING)
        slow_start = [0.0] if start_speed < _SLOW_START else []
        step = _STEP if end <= _LONG else _LONG_STEP
        mesh = course.mesh(course.grid(0.0, end, step, [*rests, *slow_start], cuts))
        self.mesh = extremes.with_rests(mesh, list(rests))
        self.position = mesh.position
        entry = start_speed**2 / 2
        self.fastest = extremes.fastest(course, self.mesh, entry, _UNNAMED)
        self.slowest = extremes.slowest(course, mesh, self.fastest, minimum_speed)
        self.fixed_nodes: tuple[int, ...] = tuple(
            np.unique(np.searchsorted(self.position, [*fixed, *apart])).tolist()
        )
        """The start, the stops, a timed pass and the end: critical points of every plan."""
        self._cuts = np.searchsorted(self.position, cuts)
        self._legs: dict[tuple[int, int], Leg] = {}

    def legs(self, nodes: tuple[int, ...]) -> list[Leg]:
        """The legs between successive mesh nodes."""
        for a, b in pairwise(nodes):
            if (a, b) not in self._legs:
                band = self.slowest[a : b + 1], self.fastest[a : b + 1]
                self._legs[a, b] = Leg.rounded(self.course.packed, self.mesh.cells[a:b], *band)
        return [self._legs[pair] for pair in pairwise(nodes)]

    def least_time(self, start: float, end: float) -> float:
        """Seconds that the fastest run takes between two positions, without its dwells."""
        clock = extremes.node_times(self.position, self.fastest)
        return float(np.diff(np.interp([start, end], self.position, clock))[0])

    def cut_near(self, nodes: tuple[int, ...], position: float) -> tuple[int, ...]:
        """The nodes and one more near a position, unless that would make too short a leg."""
        node = int(self._cuts[np.abs(self.position[self._cuts] - position).argmin()])
        shortest = max(_SHORTEST_LEG, _SHORTEST_LEG_TIME * np.sqrt(2 * self.fastest[node]))
        if np.abs(self.position[list(nodes)] - self.position[node]).min() < shortest:
            return nodes
        return tuple(sorted((*nodes, node)))


def _is_apart(position: float, fixed: Floats) -> bool:
    """A pass just before a stop or the end is timed there, and needs no critical point."""
    after = int(np.searchsorted(fixed, position))
    return bool(
        fixed[after] - position > _SHORTEST_LEG and position - fixed[after - 1] > _LEAST_GAP
    )


_UNNAMED = "\0"
_layout = lru_cache(maxsize=1024)(Layout)


def layout_of(journey: Journey, settings: Settings) -> Layout:
    """Raises NoSolutionError if the train cannot make the journey even alone."""
    try:
        return _layout(
            journey_course(journey, settings.physics),
            journey.end,
            journey.start_speed,
            tuple(stop.position for stop in journey.stops),
            tuple(s.entry for s in journey.sections if 0 < s.entry < journey.end),
            settings.driving.minimum_speed_kmh * KMH,
            (journey.last_pass.position,) if journey.last_pass else (),
        )
    except NoSolutionError as error:
        cause = error.cause.replace(_UNNAMED, journey.id)
        raise NoSolutionError(cause, error.source, error.remedy) from None
