"""How a train plans the rest of its journey when it knows the timetable and no other train."""

from __future__ import annotations

import math

import numpy as np

from corridor.advice.terms import State
from corridor.model.journey import Journey, Stop
from corridor.model.profile import Profile
from corridor.model.settings import Settings
from corridor.model.trajectory import Trajectory
from corridor.model.units import KMH, Floats
from corridor.physics import extremes
from corridor.physics.course import journey_course
from corridor.physics.optimal import FIRM, Bound, Condition, Task, least_energy
from corridor.planning.paths.exact import cell_length
from corridor.simulation.drives import STEP
from corridor.studies.compare.steady_effort import with_steady_effort

_OPTIMAL_STEP = Profile().step_m
_BISECTIONS = 20


def start_of(journey: Journey) -> State:
    due = [s.departure for s in journey.stops if s.position == 0 and s.departure is not None]
    return State(0.0, journey.start_speed, max([journey.start_time, *due]))


def energy_optimal(journey: Journey, settings: Settings, now: State) -> Trajectory:
    """The run with the least energy plus lateness, weighted as in the settings."""
    price = settings.objective.lateness_weight / settings.objective.energy_weight
    ahead = _stops_ahead(journey, now)
    conditions = [
        Condition(Bound.LATEST, at, due, price)
        for at, due in journey.deadlines
        if at > now.position
    ]
    conditions += [
        Condition(Bound.EARLIEST, stop.position, stop.departure, max(FIRM, 200 * price))
        for stop in ahead
        if stop.departure is not None and stop.position < journey.end
    ]
    task = Task(
        journey.id,
        now.position,
        journey.end,
        now.time,
        now.speed,
        dwells={stop.position: stop.min_dwell for stop in ahead},
        conditions=conditions,
        minimum_speed=settings.driving.minimum_speed_kmh * KMH,
        step=cell_length(journey, _OPTIMAL_STEP),
    )
    course = journey_course(journey, settings.physics)
    return with_steady_effort(course, least_energy(course, task).run)


def even_speed(journey: Journey, settings: Settings, now: State) -> Trajectory:
    """Up to each timed arrival, the lowest steady speed that is on time; flat out if none is."""
    course, ahead = journey_course(journey, settings.physics), _stops_ahead(journey, now)
    rests = [stop.position for stop in ahead]
    timed = [at for at, _ in journey.deadlines]
    position = course.grid(now.position, journey.end, STEP, [now.position, *rests], timed)
    mesh = extremes.with_rests(course.mesh(position), rests)
    fastest = extremes.fastest(course, mesh, now.speed**2 / 2, journey.id)
    slowest = extremes.slowest(course, mesh, fastest, settings.driving.minimum_speed_kmh * KMH)
    kinetic, time = fastest.copy(), np.full(len(position), now.time)

    def drive(first: int, last: int, speed: float) -> float:
        """Fill in `kinetic` and the times of arrival between two nodes, and give the last."""
        own = slice(first, last + 1)
        band = slowest[own], fastest[own], kinetic[first]
        extremes.hold(course.packed, mesh.cells[first:last], *band, speed**2 / 2, kinetic[own])
        time[own] = time[first] + extremes.node_times(position[own], kinetic[own])
        _add_dwells(position[own], time[own], ahead)
        return float(time[last])

    first, deadlines = 0, {journey.end: -math.inf, **dict(journey.deadlines)}
    for at, due in sorted(one for one in deadlines.items() if one[0] > now.position):
        last, low, high = int(np.searchsorted(position, at)), 0.0, math.sqrt(2 * fastest.max())
        for _ in range(_BISECTIONS if drive(first, last, high) <= due else 0):
            middle = (low + high) / 2
            low, high = (low, middle) if drive(first, last, middle) <= due else (middle, high)
        drive(first, last, high)
        first = last
    return _with_departures(Trajectory(time, position, np.sqrt(2 * kinetic)), ahead)


def _stops_ahead(journey: Journey, now: State) -> list[Stop]:
    return [stop for stop in journey.stops if stop.position > now.position]


def _departure(stop: Stop, arrival: float) -> float:
    return max(arrival + stop.min_dwell, -math.inf if stop.departure is None else stop.departure)


def _add_dwells(position: Floats, time: Floats, stops: list[Stop]) -> None:
    for stop in stops:
        if position[0] <= stop.position < position[-1]:
            node = np.searchsorted(position, stop.position)
            time[node + 1 :] += _departure(stop, time[node]) - time[node]


def _with_departures(run: Trajectory, stops: list[Stop]) -> Trajectory:
    """A run that has a row for each arrival, with one for each departure too."""
    stops = [stop for stop in stops if stop.position < run.position[-1]]
    places = [stop.position for stop in stops]
    rows = np.searchsorted(run.position, places)
    leaves = [_departure(stop, run.time[row]) for stop, row in zip(stops, rows, strict=True)]
    return Trajectory(
        np.insert(run.time, rows + 1, leaves),
        np.insert(run.position, rows + 1, places),
        np.insert(run.speed, rows + 1, 0.0),
    )
