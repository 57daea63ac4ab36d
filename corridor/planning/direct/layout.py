"""One train's journey on a grid, with the bounds that hold whatever the other trains do."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from corridor.model.errors import InputError
from corridor.model.journey import Journey
from corridor.model.settings import Settings
from corridor.model.tolerances import SAME_NODE, WRITTEN_PLACE
from corridor.model.trajectory import Trajectory
from corridor.model.units import KMH, Floats
from corridor.physics import extremes
from corridor.physics.course import Course, Mesh, journey_course
from corridor.planning.direct.curves import BRAKE_SHARE, below_smooth
from corridor.signalling.any_speed import timing_point
from corridor.signalling.claims import HELD_AT_START

_LONGEST = 1_000e3
"""Metres. IPOPT's memory grows with the length of a journey."""


@dataclass(frozen=True, eq=False)
class Layout:
    """A stop on the way has two nodes, with a cell of no length between them for the dwell."""

    journey: Journey
    course: Course
    mesh: Mesh
    slowest: Floats
    """Least speed [m/s] at each node."""
    highest: Floats
    fastest: Floats
    """Speeds of the fastest run."""
    earliest: Floats
    """The timetable's departure at each node, or −inf."""
    due: Floats
    """The journey's deadline at each node, or inf."""
    dwell: Floats
    """Least dwell [s] in each cell."""
    settings: Settings

    def run_at(self, speed: Floats) -> Trajectory:
        """The run with these speeds that leaves every stop as soon as the timetable lets it."""
        position = self.mesh.position
        elapsed = extremes.node_times(position, speed**2 / 2)
        elapsed[1:] += np.cumsum(self.dwell)
        return Trajectory(elapsed + np.maximum.accumulate(self.earliest - elapsed), position, speed)

    @cached_property
    def start_reach(self) -> float:
        """The braking reach [m] at the start."""
        return float(self.course.braking.reach(0.0, self.journey.start_speed))

    def holds_outside(self, signal: float) -> bool:
        """Whether the train enters at an edge, so near a signal that it hinders the train."""
        return self.journey.enters and signal < self.start_reach + WRITTEN_PLACE

    def fixed_point(self, signal: float) -> float | None:
        """The release point for a signal, if the envelopes are time-only and it is so fixed."""
        if self.settings.windows.kind != "time-only" or signal == HELD_AT_START:
            return None
        return float(timing_point(self.journey, self.settings.physics, signal))

    def locate(self, position: float, *, leaving: bool) -> tuple[int, float]:
        """The node before a position and the share of its cell; at a stop, arrival or departure."""
        nodes = self.mesh.position
        if leaving:
            node = int(np.searchsorted(nodes, position + SAME_NODE, side="right")) - 1
        else:
            node = int(np.searchsorted(nodes, position - SAME_NODE)) - 1
        node = min(max(node, 0), len(nodes) - 2)
        share = (position - nodes[node]) / max(nodes[node + 1] - nodes[node], SAME_NODE)
        return node, min(max(float(share), 0.0), 1.0)


def lay_out(journey: Journey, settings: Settings, step: float) -> Layout:
    """Raises NoSolutionError if the train cannot make the journey even alone."""
    if journey.end > _LONGEST:
        raise InputError(
            f"train {journey.id} runs {journey.end / 1e3:,.0f} km; the limit for the direct "
            f"method is {_LONGEST / 1e3:,.0f} km",
            remedy="Check that the tracks' positions are in metres, or use the surrogate method.",
        )
    course = journey_course(journey, settings.physics)
    rests = [min(stop.position, journey.end) for stop in journey.stops]
    rests += [at for at, _ in journey.line.reversals if 0 < at < journey.end]
    graded = (
        [*rests, 0.0] if journey.start_speed < settings.driving.minimum_speed_kmh * KMH else rests
    )
    timed = [at for at, _ in journey.deadlines if WRITTEN_PLACE < at < journey.end - WRITTEN_PLACE]
    grid = course.grid(0.0, journey.end, step, graded, timed)
    position = np.sort(np.concatenate([grid, [s for s in set(rests) if 0 < s < journey.end]]))
    mesh = extremes.with_rests(course.mesh(position), rests)
    kinetic = extremes.fastest(course, mesh, journey.start_speed**2 / 2, journey.id)
    floor = extremes.advisable_floor(kinetic, settings.driving.minimum_speed_kmh * KMH)
    ceiling = mesh.ceiling.copy()
    forced = _forced_braking(course, mesh, float(kinetic[0]))
    floor[: len(forced)] = ceiling[: len(forced)] = forced
    slowest, highest, fastest = (np.sqrt(2 * x) for x in (floor, ceiling, kinetic))
    return Layout(
        journey, course, mesh, slowest, highest, fastest, *_timetable(journey, position), settings
    )


def _forced_braking(course: Course, mesh: Mesh, entry: float) -> Floats:
    """Kinetic energy at the first nodes, as far as the state at the start leaves no choice:
    until the train is below the curves of brakes a little weaker than the program's."""
    weaker, run = below_smooth(course.braking), mesh.position * BRAKE_SHARE**2
    own = run + weaker.distance(np.sqrt(2 * mesh.ceiling))
    nearest = np.minimum.accumulate(own[::-1])[::-1]
    upper = np.where(nearest < own, weaker.speed(nearest - run) ** 2 / 2, mesh.ceiling)
    kinetic = np.empty_like(upper)
    extremes.hold(course.packed, mesh.cells, upper, upper, entry, math.inf, kinetic)
    kinetic[mesh.ceiling == 0] = 0.0
    kinetic[0] = entry
    return kinetic[: int(np.argmax(np.append(kinetic <= upper, True))) + 1]


def _timetable(journey: Journey, position: Floats) -> tuple[Floats, Floats, Floats]:
    earliest, due = np.full(len(position), -np.inf), np.full(len(position), np.inf)
    dwell = np.zeros(len(position) - 1)
    earliest[0] = journey.start_time
    for at, time in journey.deadlines:
        node = int(np.searchsorted(position, min(at, journey.end)))
        due[node] = min(due[node], time)
    for stop in journey.stops:
        node = int(np.searchsorted(position, min(stop.position, journey.end)))
        if node == len(position) - 1:
            continue
        if node == 0:
            earliest[0] = max(earliest[0], journey.start_time + stop.min_dwell)
        else:
            dwell[node] = max(dwell[node], stop.min_dwell)
            node += 1
        if stop.departure is not None:
            earliest[node] = max(earliest[node], stop.departure)
    return earliest, due, dwell
