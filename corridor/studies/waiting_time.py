"""How long should a following train wait before it starts? After Unger 2001, chapter 10."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from corridor.model.errors import InputError
from corridor.model.instance import Instance
from corridor.model.trajectory import Trajectory
from corridor.simulation.simulator import Delay, Simulation, Simulator

MAX_POINTS = 10_000
_PRECISION = 0.01
"""Seconds to which the best wait is found."""


@dataclass(frozen=True)
class Point:
    """The follower's run after one wait. Its running time counts from the end of the wait."""

    wait_s: float
    arrival_s: float
    running_time_s: float
    energy_kwh: float
    acceleration_sum: float
    held_s: float
    signal_stops: int
    lateness_s: float


@dataclass(frozen=True)
class Sweep:
    train: str
    points: tuple[Point, ...]
    best: Point | None
    """The shortest wait after which nothing holds the train; None if no wait achieves that."""


def acceleration_sum(run: Trajectory) -> float:
    """Unger's equation 10.1: the sum of Δv²/Δt [m²/s³], which is the integral of a² over time.

    >>> acceleration_sum(Trajectory(*np.array([[0.0, 20.0], [0.0, 100.0], [0.0, 10.0]])))
    5.0
    """
    gained, elapsed = np.diff(run.speed), np.diff(run.time)
    return float(np.sum(gained[elapsed > 0] ** 2 / elapsed[elapsed > 0]))


def sweep_waiting_time(
    simulator: Simulator,
    train: str | None = None,
    until: float | None = None,
    step: float | None = None,
) -> Sweep:
    """Simulate all trains flat out, with `train` starting 0, `step`, ... `until` seconds later.

    By default the train is the one held longest, and about 20 steps reach half as far again as
    the best wait.
    """
    if not (until is None or 0 <= until <= 1e6) or not (step is None or 0 < step <= 1e6):
        raise InputError(
            "the longest wait or the step is out of range",
            remedy="Give up to 1,000,000 seconds, and a step above zero.",
        )
    unchanged = simulator.run()
    follower = _most_held(unchanged) if train is None else train

    def after(wait: float) -> Point:
        return _point(simulator, follower, wait)

    first = after(0.0)
    ready = first.arrival_s - first.running_time_s
    longest = _all_free(simulator.instance, unchanged) - ready
    best = first if first.held_s == 0 else _first_unheld(after, longest)
    if until is None:
        until = max(1.5 * (best.wait_s if best else first.held_s), 60.0)
    step = step or _round_step(until)
    if until / step > MAX_POINTS:
        raise InputError(
            f"the sweep would have more than {MAX_POINTS:,} steps", remedy="Choose a longer step."
        )
    waits = [k * step for k in range(math.floor(until / step + 1e-9) + 1)]
    return Sweep(follower, tuple(map(after, waits)), best)


def _point(simulator: Simulator, train: str, wait: float) -> Point:
    run = simulator.run(delays=[Delay(train, wait)]).runs[train]
    ready = min([float(run.trajectory.time[0]), *(hold.start for hold in run.holds)])
    return Point(
        wait,
        run.final_arrival_s,
        run.final_arrival_s - ready,
        run.energy_kwh,
        acceleration_sum(run.trajectory),
        run.held_s + sum(seen.early for seen in run.passed_at_danger if seen.early < math.inf),
        run.signal_stops,
        run.lateness_s,
    )


def _all_free(instance: Instance, simulation: Simulation) -> float:
    """From when nothing that happened in a simulation can hold a train."""
    waits = [instance.settings.signalling.margin, *(c.transfer_time for c in instance.connections)]
    return max(simulation.final_arrival_s.values()) + max(waits)


def _most_held(simulation: Simulation) -> str:
    """Among equals, the last to start."""
    runs = simulation.runs
    return max(runs, key=lambda train: (runs[train].held_s, runs[train].trajectory.time[0]))


def _first_unheld(after: Callable[[float], Point], longest: float) -> Point | None:
    """Double the wait until the train runs free, then bisect."""
    held, free = 0.0, after(min(8.0, longest))
    while free.held_s > 0:
        if free.wait_s >= longest:
            return None
        held, free = free.wait_s, after(min(2 * free.wait_s, longest))
    while free.wait_s - held > _PRECISION:
        middle = after((held + free.wait_s) / 2)
        held, free = (middle.wait_s, free) if middle.held_s > 0 else (held, middle)
    return free


def _round_step(until: float) -> float:
    """
    >>> _round_step(60.0), _round_step(700.0)
    (5.0, 50.0)
    """
    least = max(until / 25, 1.0)
    decade = 10.0 ** math.floor(math.log10(least))
    return next(k * decade for k in (1, 2, 5, 10) if k * decade >= least)
