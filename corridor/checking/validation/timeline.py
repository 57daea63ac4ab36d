"""One train's planned times, laid along its fastest run."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from corridor.checking.validation import reach
from corridor.model.journey import Journey, Stop
from corridor.model.plan import Occupation, Plan
from corridor.model.settings import Physics
from corridor.model.tolerances import FOREIGN_TIME, SAME_PLACE
from corridor.model.trajectory import Trajectory
from corridor.model.units import Floats
from corridor.physics import extremes
from corridor.physics.course import Course, Mesh, journey_course

_STEP = 20.0


@dataclass(frozen=True)
class PlannedTime:
    """The plan has the head at `position` [m] at `time` [s]: entering or clearing a section."""

    position: float
    time: float
    occupation: Occupation
    entering: bool
    not_before: bool = True
    """False where the plan's time may be after the journey's end."""
    not_after: bool = True
    """False where the plan's time may be before the journey's start."""

    def __str__(self) -> str:
        return f"{'entering' if self.entering else 'clearing'} {self.occupation.section}"


@dataclass(frozen=True, eq=False)
class Timeline:
    """A stop is two nodes of the mesh, arrival and departure."""

    journey: Journey
    occupations: tuple[Occupation, ...]
    """One for each of the journey's sections."""
    events: tuple[PlannedTime, ...]
    nodes: np.ndarray
    """The node of each event."""
    resolution: float
    course: Course
    mesh: Mesh
    kinetic: Floats
    clock: Floats
    """Seconds to each node on the fastest run, with the least dwell at every stop."""
    least_start: float = 0.0
    """The lowest speed [m/s] at which the train may start."""

    @property
    def tolerance(self) -> float:
        """Seconds by which the time between two events may be short without being a fault."""
        return self.resolution + FOREIGN_TIME

    @cached_property
    def fastest(self) -> Trajectory:
        return Trajectory(self.clock, self.mesh.position, np.sqrt(2 * self.kinetic))

    @cached_property
    def reaches(self) -> Floats:
        """Up to each node, the greatest `Braking.reach` of the fastest run."""
        run = self.fastest
        return np.maximum.accumulate(self.course.braking.reach(run.position, run.speed))

    def node_at(self, position: float, leaving: bool) -> int:
        return int(_nodes(self.mesh.position, np.array(position), np.array(leaving)))

    @cached_property
    def _departures(self) -> list[tuple[float, float]]:
        timed = ((stop.position, stop.departure) for stop in self.journey.stops)
        return [(at, t - self.clock[self.node_at(at, True)]) for at, t in timed if t is not None]

    def setting_out(self, position: float) -> float:
        """The earliest zero of `clock` that the start and the departures before a place allow."""
        before = (time for at, time in self._departures if at < position - SAME_PLACE)
        return max([self.journey.start_time, *before])

    def events_at(self, node: int) -> tuple[PlannedTime, ...]:
        first, last = self.nodes.searchsorted([node, node + 1])
        return self.events[first:last]

    def table(self, faulty: Iterable[tuple[int, int]], slack: float = 0.0) -> Floats:
        """The table of `reach`, cut between each (first, last) event of `faulty`.

        Every time may be off by half of `slack` [s] either way, on top of the tolerance.
        """
        table = np.zeros((6, len(self.kinetic)))
        table[reach.UPPER], table[reach.LAPSE, :-1] = self.kinetic, np.diff(self.clock)
        table[reach.NOT_BEFORE], table[reach.NOT_AFTER] = -math.inf, math.inf
        leeway = (FOREIGN_TIME + slack) / 2
        for event, node in zip(self.events, self.nodes, strict=True):
            if event.not_before:
                table[reach.NOT_BEFORE, node] = event.time - leeway
            if event.not_after:
                table[reach.NOT_AFTER, node] = event.time + self.resolution + leeway
        for first, last in faulty:
            table[reach.LAPSE, self.nodes[first] : self.nodes[last]] = math.inf
        reach.spread(table)
        return table


def resolution_of(plan: Plan) -> float:
    """The step [s] to which a plan's times may have been rounded: a second, a tenth, or finer."""
    times = np.array(
        [t for own in plan.trains.values() for o in own for t in (o.start, o.end) if t is not None]
    )
    for step in (1.0, 0.1):
        if np.allclose(times, np.round(times / step) * step, rtol=0, atol=1e-5):
            return step
    return 0.01


def section_index(journey: Journey, position: float) -> int:
    """Which of a journey's sections the head is in just before a position."""
    after = bisect_left(journey.sections, position - SAME_PLACE, key=lambda passage: passage.entry)
    return max(after - 1, 0)


def section_at(journey: Journey, position: float) -> str | None:
    return journey.sections[section_index(journey, position)].section if journey.sections else None


def split(
    journey: Journey, planned: tuple[Occupation, ...]
) -> tuple[tuple[Occupation, ...], tuple[Occupation, ...]]:
    """A train's occupations that lie behind it at its start, and one for each of its journey's
    sections. One without times stands in for each section under its tail that the plan omits."""
    names, omitted = [o.section for o in planned], list[Occupation]()
    for n, passage in enumerate(journey.sections):
        route = [one.section for one in journey.sections[n:]]
        fits = [k for k, name in enumerate(names) if name == route[0]]
        if fits := [k for k in fits if names[k : k + len(route)] == route]:
            first = next((k for k in fits if planned[k].source == passage.source), fits[0])
            return planned[:first], (*omitted, *planned[first : first + len(route)])
        omitted.append(Occupation(journey.id, passage.section, source=passage.source))
    return planned, tuple(omitted)


def occupations_of(journey: Journey, planned: tuple[Occupation, ...]) -> tuple[Occupation, ...]:
    return split(journey, planned)[1]


def events_of(journey: Journey, occupations: tuple[Occupation, ...]) -> list[PlannedTime]:
    """The times that the occupations of a journey's sections give, in running order."""
    events = _events(journey, occupations)
    return sorted(events, key=lambda e: (round(e.position, 3), e.entering, e.time))


def timeline(
    journey: Journey,
    planned: tuple[Occupation, ...],
    physics: Physics,
    resolution: float,
    skipped: Iterable[Stop] = (),
) -> Timeline:
    """Lay a train's occupations along its fastest run, which passes the `skipped` stops.

    Raises NoSolutionError if the train cannot run its route at all.
    """
    occupations = occupations_of(journey, planned)
    dwells = {s.position: s.min_dwell for s in journey.stops if s not in skipped}
    course = journey_course(journey, physics)
    events = events_of(journey, occupations)
    at = np.array([event.position for event in events], float)
    signals = [signal.position for signal in journey.signals]
    grid = course.grid(0.0, journey.end, _STEP, dwells, [*at, *signals])
    waits = [place for place in dwells if 0 < place < journey.end]
    mesh = extremes.with_rests(course.mesh(np.sort(np.append(grid, waits))), list(dwells))
    kinetic = extremes.fastest(course, mesh, journey.start_speed**2 / 2, journey.id)
    standing = np.zeros(len(kinetic))
    for i in np.flatnonzero(mesh.cells[:, 0] == 0):
        standing[i + 1] = dwells[mesh.position[i]]
    clock = extremes.node_times(mesh.position, kinetic) + np.cumsum(standing)
    nodes = _nodes(mesh.position, at, np.array([event.entering for event in events], bool))
    order = np.argsort(nodes, kind="stable")
    ordered = tuple(events[k] for k in order)
    return Timeline(
        journey, occupations, ordered, nodes[order], resolution, course, mesh, kinetic, clock
    )


def _nodes(position: Floats, at: Floats, leaving: np.ndarray) -> np.ndarray:
    first = np.searchsorted(position, at - SAME_PLACE)
    last = np.searchsorted(position, at + SAME_PLACE, side="right") - 1
    return np.clip(np.where(leaving, last, first), 0, len(position) - 1)


def _events(journey: Journey, occupations: tuple[Occupation, ...]) -> Iterator[PlannedTime]:
    pairs = list(zip(journey.sections, occupations, strict=True))
    begun = [o for passage, o in pairs if passage.entry <= SAME_PLACE and o.start is not None]
    if begun:
        yield _first_event(journey, begun[-1])
    for passage, occupation in pairs:
        start, end = occupation.start, occupation.end
        if start is not None and SAME_PLACE < passage.entry < journey.end:
            yield PlannedTime(passage.entry, start, occupation, True)
        clearing = journey.clearing_point(passage.exit)
        if end is not None and clearing > SAME_PLACE and (start is None or start <= end):
            inside = clearing < journey.end
            yield PlannedTime(clearing, end, occupation, False, not_before=inside)


def _first_event(journey: Journey, occupation: Occupation) -> PlannedTime:
    """A train at rest may stand for any time in its first section, and one under way is where its
    state says. One that comes from outside enters as planned, unless it cannot be there yet."""
    planned = occupation.start or 0.0
    if journey.enters and planned > journey.start_time - 1:
        return PlannedTime(0.0, planned, occupation, True)
    time = journey.start_time if journey.start_speed > 0 else planned
    return PlannedTime(0.0, time, occupation, True, not_after=False)
