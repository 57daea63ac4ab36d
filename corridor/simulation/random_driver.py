"""Drivers who do anything that their envelope allows, and like its edges best."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from corridor.model.envelope import Envelope
from corridor.model.journey import Journey
from corridor.model.settings import Settings
from corridor.model.tolerances import CONDITION_KEPT
from corridor.model.trajectory import Trajectory
from corridor.model.units import Floats
from corridor.physics.band import Band, approach, band_of
from corridor.physics.extremes import hold
from corridor.runtime.jit import compiled, kernel
from corridor.simulation.driver import Driver
from corridor.simulation.records import LENGTH

_TIME_MIN, _TIME_MAX, _KINETIC_MIN, _KINETIC_MAX = range(4)


class _Leg(NamedTuple):
    """From one window to the next: bounds on the kinetic energy, and what is driven."""

    train: Floats
    cells: Floats
    lower: Floats
    upper: Floats
    kinetic: Floats


class RandomDrivers:
    """Draws drivers for one train. They know the windows, but nothing of how they were made."""

    def __init__(
        self, journey: Journey, settings: Settings, run: Trajectory, envelope: Envelope
    ) -> None:
        windows = envelope.windows
        self._at = np.array([w.position for w in windows])
        self._band = band_of(journey, settings, run, self._at)
        self._bounds = np.array(
            [(w.time_min, w.time_max, w.vel_min**2 / 2, w.vel_max**2 / 2) for w in windows]
        )
        self._time_only = envelope.time_only
        self._leaving = np.flatnonzero(np.append(True, np.diff(self._at) == 0))

    def draw(self, random: np.random.Generator, seen: Trajectory | None = None) -> Driver:
        """A driver has a habit, early or late and slow or fast, and strays from it more or less.

        The simulator gains or loses hundredths of a second on a driver's plan, and they add up.
        Given the run `seen` for the same draw, the driver watches the clock and makes up for that.
        """
        habit, straying = random.uniform(-0.5, 1.5, 2), random.uniform(0.0, 0.8)
        choices = (habit + straying * random.standard_normal((len(self._at), 2))).clip(0, 1)
        kinetic, time = self._planned(self._bounds, choices)
        if seen is not None:
            drift = seen.arrival_at(self._at) - time
            drift[self._leaving] = 0.0
            bounds = self._bounds.copy()
            bounds[:, [_TIME_MIN, _TIME_MAX]] -= drift[:, None]
            kinetic, time = self._planned(bounds, choices)
        leaves = zip(self._at[self._leaving].tolist(), time[self._leaving].tolist(), strict=True)
        return Driver(self._band.position, np.sqrt(2 * kinetic), tuple(leaves))

    def _planned(self, bounds: Floats, choices: Floats) -> tuple[Floats, Floats]:
        targets = _targets(self._band, bounds, choices) if self._time_only else bounds
        return _wander(self._band, targets, choices)


@compiled
def _wander(band: Band, bounds: Floats, choices: Floats) -> tuple[Floats, Floats]:
    """Kinetic energy at the nodes and times at the windows. `choices` say for each window where
    the driver wants to be, from the earliest to the latest time and the lowest to the top speed."""
    kinetic, time = band.planned.copy(), np.empty(len(bounds))
    lower, upper = np.empty_like(kinetic), np.empty_like(kinetic)
    time[0] = _between(bounds[0, _TIME_MIN], bounds[0, _TIME_MAX], choices[0, 0])
    for i in range(len(bounds) - 1):
        first, last, ahead = band.node[i], band.node[i + 1], bounds[i + 1]
        soonest, latest = ahead[_TIME_MIN] - time[i], ahead[_TIME_MAX] - time[i]
        if first == last:
            soonest = max(soonest, band.dwell[i])
            time[i + 1] = time[i] + _between(soonest, max(soonest, latest), choices[i + 1, 0])
            continue
        own = slice(first, last + 1)
        leg = _Leg(band.train, band.cells[first:last], lower[own], upper[own], kinetic[own])
        low = high = _between(ahead[_KINETIC_MIN], ahead[_KINETIC_MAX], choices[i + 1, 1])
        for _ in range(2):
            approach(band, i, low, high, lower[own], upper[own])
            quick, slow = _drive(leg, math.inf), _drive(leg, 0.0)
            if quick <= latest and soonest <= slow < math.inf:
                break
            low, high = ahead[_KINETIC_MIN], ahead[_KINETIC_MAX]
        wanted = _between(max(quick, soonest), min(slow, latest), choices[i + 1, 0])
        time[i + 1] = time[i] + _take(leg, wanted, quick, slow)
        if ahead[_KINETIC_MAX] == 0:
            kinetic[last] = 0.0
    return kinetic, time


@compiled
def _targets(band: Band, bounds: Floats, choices: Floats) -> Floats:
    """For a time-only envelope, each window shrunk to one time and speed. A driver may wish for
    any speed, and gives up as much of that as the next window's times demand."""
    targets = np.empty_like(bounds)
    time = _between(bounds[0, _TIME_MIN], bounds[0, _TIME_MAX], choices[0, 0])
    kinetic = band.planned[0]
    for i in range(len(bounds)):
        node, entry = band.node[i], kinetic
        soonest, latest = time, time
        if i and band.node[i - 1] == node:
            soonest = max(time + band.dwell[i - 1], bounds[i, _TIME_MIN])
            latest = max(soonest, bounds[i, _TIME_MAX])
        elif i:
            wish = _between(band.floor[node], band.fastest[node], choices[i, 1])
            for share in (1.0, 0.5, 0.2, 0.05, 0.0):
                kinetic = _between(band.planned[node], wish, share)
                possible, quick, slow = _span(band, i - 1, entry, kinetic)
                soonest = max(time + quick, bounds[i, _TIME_MIN])
                latest = min(time + slow, bounds[i, _TIME_MAX])
                if kinetic > 0 and i + 1 < len(bounds):
                    onward, quick, slow = _span(band, i, kinetic, band.planned[band.node[i + 1]])
                    soonest = max(soonest, bounds[i + 1, _TIME_MIN] - slow)
                    latest = min(latest, bounds[i + 1, _TIME_MAX] - quick)
                    possible = possible and onward
                if possible and soonest <= latest:
                    break
        time = _between(soonest, latest, choices[i, 0])
        targets[i, _TIME_MIN] = targets[i, _TIME_MAX] = time
        targets[i, _KINETIC_MIN] = targets[i, _KINETIC_MAX] = kinetic
    return targets


@compiled
def _span(band: Band, i: int, entry: float, target: float) -> tuple[bool, float, float]:
    """Whether a train gets from one kinetic energy at window `i` to another at the next, and its
    least and greatest running time."""
    first, last = band.node[i], band.node[i + 1]
    count = last + 1 - first
    lower, upper, kinetic = np.empty(count), np.empty(count), np.full(count, entry)
    leg = _Leg(band.train, band.cells[first:last], lower, upper, kinetic)
    approach(band, i, target, target, lower, upper)
    return lower[0] <= entry <= upper[0], _drive(leg, math.inf), _drive(leg, 0.0)


@kernel
def _drive(leg: _Leg, aim: float) -> float:
    return hold(leg.train, leg.cells, leg.lower, leg.upper, leg.kinetic[0], aim, leg.kinetic)


@compiled
def _take(leg: _Leg, wanted: float, quick: float, slow: float) -> float:
    """Drive a leg at the steady speed that takes the `wanted` time, or as near to it as can be."""
    if wanted <= quick + CONDITION_KEPT or wanted >= slow - CONDITION_KEPT:
        return _drive(leg, math.inf if wanted <= quick + CONDITION_KEPT else 0.0)
    fast_pace, slow_pace, taken = 1 / math.sqrt(2 * leg.upper.max()), 10.0, quick
    pace = wanted / leg.cells[:, LENGTH].sum()
    for count in range(40):
        taken = _drive(leg, 0.5 / pace**2)
        if abs(taken - wanted) <= CONDITION_KEPT:
            break
        if taken < wanted:
            fast_pace, quick = pace, taken
        else:
            slow_pace, slow = pace, taken
        pace = math.sqrt(fast_pace * slow_pace)
        if count % 3 < 2 and slow_pace < 10.0 and slow < math.inf:
            pace = _between(fast_pace, slow_pace, (wanted - quick) / (slow - quick))
    return taken


@kernel
def _between(low: float, high: float, share: float) -> float:
    return low + share * (high - low)
