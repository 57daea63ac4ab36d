"""The closed loop: disturbed trains, noisy reports every 30 s, and drivers who react late.

One departure in four is put off, by 60 s on average. The planner is not told. It gets reports that
are off by up to 15 m and 2 km/h and up to 10 s old, of which 5 % are lost. A driver takes up a new
run 2 to 8 s after the post. The trains without envelopes meet the same disturbances.

Exits with 1 if a train was held by another while both were inside their envelopes.
"""

from __future__ import annotations

import argparse
import math
import sys
import tempfile
import time
from collections import defaultdict
from collections.abc import Iterator, Mapping

import numpy as np
from baseline import solve_baseline
from loop_holds import held_inside, holds, is_inside
from loop_world import PERIOD, Step, closed_loop, disturbances, disturbed

import corridor
from corridor.live.horizon import within_horizon
from corridor.model.journey import Journey
from corridor.model.units import KWH
from corridor.simulation.outcome import Simulation, TrainRun
from corridor.studies.compare.baselines import FAIR_BASELINE, FLAT_OUT, baseline

Log = dict[str, list[float]]


def note(log: Log, step: Step, settings: corridor.Settings) -> None:
    movement, middle = step.result.figures.movement, step.now + PERIOD / 2
    log["cpu"].append(step.cpu_s)
    log["moved"].append(movement.moved / max(movement.compared, 1))
    log["reports"].append(len(step.reports))
    log["withheld"].append(bool(step.result.withheld))
    log["holds"].append(len(holds(step)))
    log["inside"] += [
        is_inside(step, train, middle, settings)
        for train, run in step.seen.trajectories.items()
        if run.time[0] < middle < run.time[-1]
    ]
    for hold in held_inside(step, settings):
        log["held inside"].append(hold.duration)
        print(f"held while both were inside: {hold}", file=sys.stderr)


def figures(
    world: corridor.Instance, ways: Mapping[str, Simulation], since: float, until: float
) -> Iterator[tuple[str, np.ndarray]]:
    """For each way of driving, the sums over the same stretches: from each train's last stop before
    `since` to the last that it gets to by `until` in every way."""
    stretches = []
    for train, journey in world.journeys.items():
        places = np.unique([0.0, *(stop.position for stop in journey.stops), journey.end])
        arrivals = np.max(
            [seen.trajectories[train].arrival_at(places) for seen in ways.values()], 0
        )
        begin, end = (max(places[arrivals <= when], default=0.0) for when in (since, until))
        stretches.append((journey, begin, end))
    for way, seen in ways.items():
        yield way, np.sum([_along(seen.runs[one[0].id], *one) for one in stretches], axis=0)


def _along(run: TrainRun, journey: Journey, begin: float, end: float) -> list[float]:
    """kWh, seconds late, stands away from the stops (advised ones too), brakings for a signal."""
    path, stops = run.trajectory, np.array([0.0, *(stop.position for stop in journey.stops)])
    energy = np.diff(np.interp(path.arrival_at([begin, end]), path.time, run.energy))[0] / KWH
    due = [(at, when) for at, when in journey.timed_arrivals if begin < at <= end]
    rests = np.unique(path.position[path.speed == 0].round())
    held = [path.state_at(hold.start) for hold in run.holds if hold.duration > 1]
    return [
        energy,
        sum(max(float(path.arrival_at(at)) - when, 0.0) for at, when in due),
        sum(begin < at < end and np.abs(stops - at).min() > 1 for at in rests),
        sum(begin < at < end and speed > 0 for at, speed in held),
    ]


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder")
    parser.add_argument("seeds", nargs="?", type=int, default=3)
    parser.add_argument(
        "--minutes",
        nargs=2,
        type=float,
        default=(0.0, math.inf),
        metavar=("FROM", "TO"),
        help="only this span, counted from the first start; before it, all runs to the first plan",
    )
    parser.add_argument("--baseline", metavar="DIR", help="also time baseline.py on this folder")
    given = parser.parse_args()
    if given.seeds < 1 or not 0 <= given.minutes[0] <= given.minutes[1] - 1:
        parser.error("give at least one seed, and a span of at least a minute from 0 or later")
    return given


def main() -> int:
    given = arguments()
    instance, log, outcomes = corridor.load(given.folder), defaultdict(list), []
    first = min(journey.start_time for journey in instance.journeys.values())
    since, until = (first + 60 * minutes for minutes in given.minutes)
    world = within_horizon(instance, until)[0]
    with tempfile.TemporaryDirectory() as cache:
        for seed in range(given.seeds):
            delays, step = disturbances(world, seed, since), None
            planner = corridor.Planner(given.folder, cache=cache, partial=True)
            planner.replan()
            for step in closed_loop(planner, disturbed(world, delays), seed, since, until):
                note(log, step, world.settings)
            if step is None:
                sys.exit("All trains have ended before that span.")
            outcomes.append((delays, step.seen))
    show_replans(log)
    if given.baseline:
        reference, began = corridor.load(given.baseline), time.process_time()
        solve_baseline(reference)
        unit = time.process_time() - began
        share = np.percentile(log["cpu"], 95) / unit
        print(
            f"baseline: {unit:.1f} s of CPU; a replan takes {share:.3f} of it at 95 %", flush=True
        )
    rows = defaultdict(list)
    for delays, seen in outcomes:
        ways = {way: baseline(world, way, delays) for way in (FLAT_OUT, FAIR_BASELINE)}
        for way, row in figures(world, {**ways, "envelopes": seen}, since, until):
            rows[way].append(row)
    print(f"mean of {given.seeds} seeds       kWh   s late  signal stops  brakings")
    for way, own in rows.items():
        print("{:16}{:9.1f}{:9.1f}{:14.1f}{:10.1f}".format(way, *np.mean(own, axis=0)))
    return int(bool(log["held inside"]))


def show_replans(log: Log) -> None:
    cpu = "median {:.2f} s, 95 % {:.2f} s, slowest {:.2f} s"
    print(
        f"{len(log['cpu'])} replans with {np.mean(log['reports']):.1f} reports on average; "
        f"{sum(log['withheld'])} withhold a train\n"
        f"CPU time of a replan: {cpu.format(*np.percentile(log['cpu'], [50, 95, 100]))}\n"
        f"windows that move in a replan: mean {np.mean(log['moved']):.1%}, "
        f"median {np.median(log['moved']):.1%}, most {max(log['moved']):.1%}\n"
        f"running trains that are inside their envelopes: {np.mean(log['inside']):.1%}\n"
        f"held by another train: {sum(log['holds'])} times; "
        f"while both were inside: {len(log['held inside'])}",
        flush=True,
    )


if __name__ == "__main__":
    sys.exit(main())
