"""The drivable runs that keep closest to planned times."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence

import numpy as np

from corridor.checking.validation.timeline import PlannedTime, events_of
from corridor.model.instance import Instance
from corridor.model.journey import Journey
from corridor.model.plan import Occupation
from corridor.model.settings import Physics
from corridor.model.trajectory import Trajectory
from corridor.physics.course import journey_course
from corridor.physics.optimal import Bound, Condition, Task, least_energy
from corridor.signalling.headways import HELD_AT_START, Headway
from corridor.signalling.slack import free_at

Planned = Mapping[str, tuple[Occupation, ...]]
"""For each train, an occupation for each section of its journey."""

_MOST_ROUNDS = 12
"""After so many rounds of giving way, the runs may still be in conflict."""
_NEGLIGIBLE = 0.02
_PRICE = 30.0
"""kWh for each second off a planned time: enough that energy only settles ties."""
_FIRM = 2e4
_INSIDE = 0.1
"""The share of the plan's resolution by which a run aims to stay inside each rounded time."""
_AROUND_SIGNAL = np.array([-20.0, -12.0, -6.0, -3.0, -1.0, 2.0, 6.0, 14.0])
_CRAWL = 2.0
"""A run this slow [m/s] in front of a signal is tried with a stop there."""


def closest_runs(
    instance: Instance,
    planned: Planned,
    resolution: float,
    kept: Iterable[Headway],
    given: Mapping[str, Trajectory],
) -> dict[str, Trajectory]:
    """The `given` runs, and for every other train its `closest_run` under the `kept` headways."""
    waits: dict[str, list[Headway]] = defaultdict(list)
    for headway in kept:
        waits[headway.follower].append(headway)
    journeys = [journey for name, journey in instance.journeys.items() if name not in given]
    journeys.sort(key=lambda journey: journey.start_time)
    physics, runs = instance.settings.physics, dict(given)
    heeded: dict[str, dict[float, float]] = {}
    for _ in range(_MOST_ROUNDS):
        settled = True
        for journey in journeys:
            name, clear = journey.id, _clear_times(waits[journey.id], runs)
            if name in runs and (
                clear == heeded[name] or _keeps(journey, physics, runs[name], clear)
            ):
                continue
            events = events_of(journey, planned[name])
            runs[name] = closest_run(journey, events, clear, physics, resolution)
            heeded[name], settled = clear, False
        if settled:
            break
    return runs


def _clear_times(waits: list[Headway], runs: Mapping[str, Trajectory]) -> dict[float, float]:
    clear: dict[float, float] = {}
    for wait in waits:
        if wait.leader in runs and wait.signal != HELD_AT_START:
            free = free_at(wait, runs[wait.leader])
            clear[wait.signal] = max(clear.get(wait.signal, free), free)
    return clear


def _keeps(journey: Journey, physics: Physics, run: Trajectory, clear: dict[float, float]) -> bool:
    needed = journey_course(journey, physics).braking.release_time(run, list(clear))
    return bool((needed + _NEGLIGIBLE >= list(clear.values())).all())


def closest_run(
    journey: Journey,
    events: Sequence[PlannedTime],
    clear: Mapping[float, float],
    physics: Physics,
    resolution: float,
) -> Trajectory:
    """The drivable run with the least sum of seconds off the events' times.

    It keeps the journey's stops and departures, and can stop at each signal in `clear` until the
    time given for it.
    """
    course = journey_course(journey, physics)
    conditions = [*_planned(events, resolution)]
    conditions += [Condition(Bound.RELEASE, at, time, _FIRM) for at, time in clear.items()]
    conditions += [
        Condition(Bound.EARLIEST, stop.position, stop.departure, _FIRM)
        for stop in journey.stops
        if stop.departure is not None and stop.position < journey.end
    ]
    prices = np.array([condition.price for condition in conditions])
    dwells = {stop.position: stop.min_dwell for stop in journey.stops}

    def attempt(halts: Sequence[float]) -> tuple[float, Trajectory]:
        stands = dict.fromkeys(halts, 0.0) | dwells
        start = journey.start_time, journey.start_speed
        nodes = dict.fromkeys(_near_signals(journey, clear, stands), (0.0, math.inf))
        task = Task(
            journey.id,
            0.0,
            journey.end,
            *start,
            stands,
            nodes,
            conditions,
            step=25.0,
            enters=journey.enters,
        )
        found = least_energy(course, task)
        return float(found.missed @ prices), found.run

    cost, run = attempt(())
    halts = [at for at in _crawled_to(journey, run) if course.can_restart(at)]
    if halts:
        stopping = attempt(halts)
        run = stopping[1] if stopping[0] <= cost + _PRICE else run
    return run


def _planned(events: Sequence[PlannedTime], resolution: float) -> Iterator[Condition]:
    """Within its rounded time, a train clears a section early, for the sake of the next one."""
    for event in events:
        if event.not_before:
            time = event.time + _INSIDE * resolution
            yield Condition(Bound.EARLIEST, event.position, time, _PRICE, not event.entering)
            if not event.entering:
                yield Condition(Bound.LATEST, event.position, time, _PRICE / 3)
        if event.not_after:
            time = event.time + (1 - _INSIDE) * resolution
            yield Condition(Bound.LATEST, event.position, time, _PRICE, event.entering)


def _near_signals(
    journey: Journey, clear: Collection[float], stops: Iterable[float]
) -> list[float]:
    """Nodes that let a run come almost to a stand in front of a signal."""
    signals = np.array([signal.position for signal in journey.signals if signal.position in clear])
    nodes = np.unique(np.round(signals[:, None] + _AROUND_SIGNAL))
    apart = np.abs(nodes[:, None] - [0.0, journey.end, *stops]).min(axis=1) > 0.5
    return nodes[apart & (nodes > 0) & (nodes < journey.end)].tolist()


def _crawled_to(journey: Journey, run: Trajectory) -> list[float]:
    """The signals that the run crawls towards, other than by stopping or starting."""
    signals = np.array([s.position for s in journey.signals if 0 < s.position < journey.end])
    speed = run.speed
    dips = (speed[1:-1] <= np.minimum(speed[:-2], speed[2:])) & (speed[1:-1] > 0)
    ahead = np.searchsorted(signals, run.position[1:-1][dips & (speed[1:-1] < _CRAWL)] - 10.0)
    return sorted(set(signals[ahead[ahead < len(signals)]].tolist()))
