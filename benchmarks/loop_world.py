"""The railway of the closed loop: disturbed trains, noisy reports, and drivers who react late.

Positions count along each train's whole journey. All of it is synthetic.
"""

from __future__ import annotations

import math
import time
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

import corridor
from corridor.live.places import moved_onto, offset, state_on
from corridor.model.journey import Journey
from corridor.model.settings import Physics
from corridor.model.tolerances import TRACK_END, WRITTEN_PLACE
from corridor.model.units import KMH
from corridor.physics.course import journey_course
from corridor.simulation.simulator import Delay, Driver, Simulation, Simulator

PERIOD = 30.0
"""Seconds between two posts."""
SHARE, MEAN_DELAY = 0.25, 60.0
"""Of the departures that are put off, and by how many seconds."""
METRES, SPEED, AGE, MISSING = 15.0, 2 * KMH, 10.0, 0.05
"""The greatest errors of a report, and the share of reports that are lost."""
REACTION = 2.0, 8.0
"""Least and most seconds from a post until a driver acts on its answer."""


@dataclass(frozen=True)
class Step:
    """One post, and what the trains would do if it were the last."""

    now: float
    reports: list[corridor.TrainState]
    result: corridor.Result
    cpu_s: float
    starts: dict[str, float]
    """Where each train's envelope begins."""
    seen: Simulation


def disturbances(instance: corridor.Instance, seed: int, since: float = -math.inf) -> list[Delay]:
    """Departures that are due before `since` are left alone."""
    random = np.random.default_rng(seed)
    drawn = [
        (journey, stop, random.exponential(MEAN_DELAY))
        for journey in instance.journeys.values()
        for stop in journey.stops
        if stop.position < journey.end and random.random() < SHARE
    ]
    return [
        Delay(journey.id, seconds, stop.name if stop.position > 0 else None)
        for journey, stop, seconds in drawn
        if max(stop.departure or -math.inf, journey.start_time) >= since
    ]


def disturbed(instance: corridor.Instance, delays: list[Delay]) -> corridor.Instance:
    """The instance in which the delays are facts."""
    journeys = dict(instance.journeys)
    for delay in delays:
        journey, stops = journeys[delay.train], list(journeys[delay.train].stops)
        k = [stop.name for stop in stops].index(delay.stop) if delay.stop else 0
        ready = max(stops[k].departure or 0.0, journey.start_time if not delay.stop else 0.0)
        dwell = stops[k].min_dwell + delay.seconds * bool(delay.stop)
        stops[k] = replace(stops[k], departure=ready + delay.seconds, min_dwell=dwell)
        journeys[delay.train] = replace(journey, stops=tuple(stops))
    return replace(instance, journeys=journeys)


def closed_loop(
    planner: corridor.Planner,
    world: corridor.Instance,
    seed: int,
    since: float = -math.inf,
    until: float = math.inf,
) -> Iterator[Step]:
    """Posts from `since` until then or until all trains have ended. Before the first, the drivers
    follow the planner's present result. That post stands for all earlier ones, so none of it is
    lost. The planner learns nothing of the world but the reports."""
    assert planner.result is not None
    random, simulator = np.random.default_rng([seed, 1]), Simulator(world)
    journeys, physics, ended = world.journeys, world.settings.physics, set[str]()
    followed = {t: run for t, run in planner.result.trajectories.items() if t in journeys}
    drivers = {train: Driver.following(run) for train, run in followed.items()}
    now, seen = max(since, min(j.start_time for j in journeys.values())), simulator.run(drivers)
    missing = 0.0
    while (now := now + PERIOD) < min(until, max(seen.final_arrival_s.values())):
        reports, missing = list(_reports(journeys, seen, now, ended, missing, random)), MISSING
        began = time.process_time()
        result = planner.replan(states=reports, now=now)
        cpu_s, starts = time.process_time() - began, {}
        for train, journey in journeys.items():
            acts, true = now + random.uniform(*REACTION), seen.runs[train].trajectory
            if (run := result.trajectories.get(train)) is None:
                continue
            start = offset(journey, planner.instance.journeys[train])
            assert start is not None, f"train {train} is planned on another route"
            starts[train] = start
            if run is not followed.get(train) and acts < true.time[-1]:
                old, advice = drivers.get(train), moved_onto(run, -start, journey)
                drivers[train] = _advised(old, journey, physics, true, acts, advice)
                followed[train] = run
        seen = simulator.run(drivers)
        yield Step(now, reports, result, cpu_s, starts, seen)


def _reports(
    journeys: dict[str, Journey],
    seen: Simulation,
    now: float,
    ended: set[str],
    missing: float,
    random: np.random.Generator,
) -> Iterator[corridor.TrainState]:
    """Trains report from their start or entry on, and once from their end; those join `ended`."""
    for train, journey in journeys.items():
        run, when = seen.runs[train].trajectory, now - random.uniform(0, AGE)
        off, fast, lost = *random.uniform(-1, 1, 2), random.random() < missing
        if lost or train in ended or when < (run.time[0] if journey.enters else journey.start_time):
            continue
        position, speed = map(float, run.state_at(when))
        state = state_on(journey, position + off * METRES, when, abs(speed + fast * SPEED))
        ended |= {train} if when >= run.time[-1] else set()
        yield corridor.TrainState(train, when, state.track, state.position, state.speed)


def _advised(
    old: Driver | None,
    journey: Journey,
    physics: Physics,
    true: corridor.Trajectory,
    acts: float,
    advice: corridor.Trajectory,
) -> Driver:
    """The driver who drives as before until the time `acts`, and from then on takes up the advised
    speed at each place, and waits for the advised departures. Nothing before that time changes."""
    old, new = old or Driver.following(true), Driver.following(advice)
    here, speed = (0.0, 0.0) if acts <= true.time[0] else map(float, true.state_at(acts))
    if here == 0 and advice.position[0] == 0:
        later = [(at, max(when, acts)) for at, when in new.departures]
        return replace(new, departures=tuple(later))
    braking = journey_course(journey, physics).braking
    halts = here + float(braking.distance(speed))
    rests = [(at, when) for at, when in new.departures if at > max(advice.position[0], 0.0)]
    rests = [(at, when) for at, when in rests if at >= halts - WRITTEN_PLACE and at > here]
    leaves = float(advice.departure_from(max(here, advice.position[0]) if speed else here))
    if advice.speed[0] == 0:
        # A train that is to wait where it was thought to stand does so wherever it does stand.
        stop = [s.position for s in journey.stops if abs(s.position - advice.position[0]) < 1]
        leaves = float(advice.time[0])
        rests += [(at, leaves) for at in stop if at > here]
    if speed == 0:
        rests.append((here, max(leaves, acts)))
    resting = np.isin(new.position, [journey.end, *(at for at, _ in rests)])
    past = old.position < here - 2 * WRITTEN_PLACE
    ahead = (new.position > here + TRACK_END) & (new.speed > 0) | resting & (new.position > here)
    position = new.position[ahead]
    wanted = np.maximum(new.speed[ahead], braking.speed_after(position - here, speed))
    joint = np.sqrt(np.interp(here, old.position, old.speed**2))
    return Driver(
        np.concatenate([old.position[past], [here], position]),
        np.concatenate([old.speed[past], [joint], wanted]),
        (*(one for one in old.departures if one[0] < here - WRITTEN_PLACE), *rests),
    )
