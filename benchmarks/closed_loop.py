"""The closed loop: disturbed trains, a new plan every 30 s, and drivers who follow it.

    python benchmarks/closed_loop.py DIR [SEEDS]

One departure in four is put off by a random time, 60 s on average. The planner is not told: it
only sees where the trains are. The trains without envelopes meet the same disturbances.
"""

from __future__ import annotations

import statistics
import sys
import tempfile
from collections import defaultdict
from dataclasses import replace

import numpy as np

import corridor
from corridor.model.journey import Journey
from corridor.simulation.simulator import Delay, Driver, Simulation, Simulator
from corridor.studies.compare.baselines import FAIR_BASELINE, FLAT_OUT, baseline

PERIOD, SHARE, MEAN_DELAY = 30.0, 0.25, 60.0
_SAME_PLACE = 0.03


def disturbances(instance: corridor.Instance, seed: int) -> list[Delay]:
    random = np.random.default_rng(seed)
    return [
        Delay(name, random.exponential(MEAN_DELAY), stop.name if stop.position > 0 else None)
        for name, journey in instance.journeys.items()
        for stop in journey.stops
        if stop.position < journey.end and random.random() < SHARE
    ]


def disturbed(instance: corridor.Instance, delays: list[Delay]) -> corridor.Instance:
    """The world, in which the delays are facts."""
    journeys = dict(instance.journeys)
    for delay in delays:
        journey, stops = journeys[delay.train], list(journeys[delay.train].stops)
        k = [stop.name for stop in stops].index(delay.stop) if delay.stop else 0
        ready = max(stops[k].departure or 0.0, journey.start_time if k == 0 else 0.0)
        dwell = stops[k].min_dwell + delay.seconds * (k > 0)
        stops[k] = replace(stops[k], departure=ready + delay.seconds, min_dwell=dwell)
        journeys[delay.train] = replace(journey, stops=tuple(stops))
    return replace(instance, journeys=journeys)


def report(
    journey: Journey, run: corridor.Trajectory, now: float
) -> tuple[float, corridor.TrainState]:
    """Where a train is on its journey, and its state. One at a stop says when its dwell ends."""
    position, speed = map(float, run.state_at(now))
    for stop in journey.stops:
        if speed == 0 and position == stop.position > 0:
            now = max(now, float(run.arrival_at(position)) + stop.min_dwell)
    on = next(one for one in journey.tracks if position <= one.exit or one is journey.tracks[-1])
    return position, corridor.TrainState(journey.id, now, on.track, on.on_track(position), speed)


def advised(old: Driver, position: float, run: corridor.Trajectory) -> Driver:
    """The driver who has driven as before up to a position, and follows a new run from there."""
    new = Driver.following(run)
    past, ahead = old.position < position - _SAME_PLACE, new.position > _SAME_PLACE
    joint = (
        [np.sqrt(np.interp(position, old.position, old.speed**2))]
        if position > 0
        else [run.speed[0]]
    )
    return Driver(
        np.concatenate([old.position[past], [position], new.position[ahead] + position]),
        np.concatenate([old.speed[past], joint, new.speed[ahead]]),
        (
            *(one for one in old.departures if one[0] < position - _SAME_PLACE),
            *((at + position, time) for at, time in new.departures),
        ),
    )


def closed_loop(
    folder: str, delays: list[Delay], cache: str
) -> tuple[Simulation, dict[str, list[float]]]:
    planner = corridor.Planner(folder, cache=cache)
    journeys, log = planner.instance.journeys, defaultdict(list)
    world = Simulator(disturbed(planner.instance, delays))
    drivers = {name: Driver.following(run) for name, run in planner.replan().trajectories.items()}
    now, seen = min(journey.start_time for journey in journeys.values()), world.run(drivers)
    while (now := now + PERIOD) < max(seen.final_arrival_s.values()) - PERIOD:
        reports = {
            name: report(journey, seen.runs[name].trajectory, now)
            for name, journey in journeys.items()
            if journey.start_time <= now
        }
        try:
            result = planner.replan(states=[state for _, state in reports.values()])
        except corridor.CorridorError as error:
            print(f"  at {now:.0f} s: {error}", file=sys.stderr)
            result = None
        log["refused"].append(result is None or not result.verified)
        if result and result.verified:
            log["seconds"].append(result.figures.timing_s["total"])
            log["moved"].append(
                result.figures.movement.moved / max(result.figures.movement.compared, 1)
            )
            for name, run in result.trajectories.items():
                drivers[name] = advised(drivers[name], reports.get(name, [0.0])[0], run)
            seen = world.run(drivers)
    return seen, log


def figures(instance: corridor.Instance, seen: Simulation) -> tuple[float, float, int, int]:
    """kWh, seconds late, stands away from commercial stops, and brakings for a signal."""
    stands = brakings = 0
    for name, run in seen.trajectories.items():
        stops = np.array([0.0, *(stop.position for stop in instance.journeys[name].stops)])
        stands += sum(
            np.abs(stops - at).min() > 1 for at in np.unique(run.position[run.speed == 0].round())
        )
        brakings += sum(
            hold.duration > 1 and run.state_at(hold.start)[1] > 0 for hold in seen.runs[name].holds
        )
    return seen.energy_kwh, seen.lateness_s, stands, brakings


def main(folder: str, seeds: str = "3") -> None:
    instance, rows, logs = corridor.load(folder), defaultdict(list), defaultdict(list)
    with tempfile.TemporaryDirectory() as cache:
        for seed in range(int(seeds)):
            delays = disturbances(instance, seed)
            for way in (FLAT_OUT, FAIR_BASELINE):
                rows[way].append(figures(instance, baseline(instance, way, delays)))
            seen, log = closed_loop(folder, delays, cache)
            rows["envelopes"].append(figures(instance, seen))
            for key, values in log.items():
                logs[key] += values
    print(f"mean of {seeds} seeds      kWh   s late  signal stops  brakings for signals")
    for way, own in rows.items():
        print("{:16}{:9.1f}{:9.1f}{:14.1f}{:22.1f}".format(way, *np.mean(own, axis=0)))
    print(
        f"{len(logs['refused'])} replans, {sum(logs['refused'])} refused; median "
        f"{statistics.median(logs['seconds']):.2f} s, slowest {max(logs['seconds']):.2f} s; "
        f"{statistics.mean(logs['moved']):.1%} of the windows move in a replan"
    )


if __name__ == "__main__":
    main(*sys.argv[1:]) if 2 <= len(sys.argv) <= 3 else sys.exit(__doc__)
