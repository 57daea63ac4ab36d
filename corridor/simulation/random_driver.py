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
from corridor.simulation.drives import STEP
from corridor.simulation.records import LENGTH

_TIME_MIN, _TIME_MAX, _KINETIC_MIN, _KINETIC_MAX = range(4)
_BISECTIONS = 16
_SAME_KINETIC = 0.01
"""[J/kg] What rounding adds up to over the cells of a leg."""


class _Leg(NamedTuple):
    """From one window to the next: bounds on the kinetic energy, and what is driven."""

    train: Floats
    cells: Floats
    lower: Floats
    upper: Floats
    kinetic: Floats


class RandomDrivers:
    """Draws drivers for one train. They know the windows, but nothing of how they were made.

    They plan on the simulator's own cells, so that the train does what they expect of it.
    """

    def __init__(
        self, journey: Journey, settings: Settings, run: Trajectory, envelope: Envelope
    ) -> None:
        windows = envelope.windows
        self._at = np.array([w.position for w in windows])
        self._band = band_of(journey, settings, run, self._at, STEP)
        self._bounds = np.array(
            [(w.time_min, w.time_max, w.vel_min**2 / 2, w.vel_max**2 / 2) for w in windows]
        )
        self._time_only = envelope.time_only
        self._leaving = np.flatnonzero(np.append(True, np.diff(self._at) == 0))

    def draw(self, random: np.random.Generator) -> Driver:
        """A driver has a habit, early or late and slow or fast, and strays from it more or less."""
        habit, straying = random.uniform(-0.5, 1.5, 2), random.uniform(0.0, 0.8)
        choices = (habit + straying * random.standard_normal((len(self._at), 2))).clip(0, 1)
        kinetic, time = self._planned(self._bounds, choices)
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
    any speed, and gives up as much of that as it takes to be back at the planned speed within the
    next window's times. If no wish can be kept, the speed nearest to the planned one will do."""
    targets = np.empty_like(bounds)
    time = _between(bounds[0, _TIME_MIN], bounds[0, _TIME_MAX], choices[0, 0])
    kinetic = band.planned[0]
    for i in range(len(bounds)):
        node, entry = band.node[i], kinetic
        opens, closes = bounds[i, _TIME_MIN], bounds[i, _TIME_MAX]
        soonest, latest = time, time
        if i and band.node[i - 1] == node:
            soonest = max(time + band.dwell[i - 1], opens)
            latest = max(soonest, closes)
        elif i:
            wish = _between(band.floor[node], band.fastest[node], choices[i, 1])
            for share in (1.0, 0.5, 0.2, 0.05):
                kinetic = _between(band.planned[node], wish, share)
                off, quick, slow = _span(band, i - 1, entry, kinetic)
                soonest, latest = max(time + quick, opens), min(time + slow, closes)
                if off == 0 and soonest <= latest and kinetic > 0 and i + 1 < len(bounds):
                    off, quick, slow = _span(band, i, kinetic, band.planned[band.node[i + 1]])
                    soonest = max(soonest, bounds[i + 1, _TIME_MIN] - slow)
                    latest = min(latest, bounds[i + 1, _TIME_MAX] - quick)
                if off == 0 and soonest <= latest:
                    break
            else:
                kinetic, soonest, latest = _nearest(band, i - 1, entry, opens - time, closes - time)
                soonest, latest = time + soonest, time + latest
        time = _between(soonest, latest, choices[i, 0])
        targets[i, _TIME_MIN] = targets[i, _TIME_MAX] = time
        targets[i, _KINETIC_MIN] = targets[i, _KINETIC_MAX] = kinetic
    return targets


@compiled
def _nearest(
    band: Band, i: int, entry: float, least: float, most: float
) -> tuple[float, float, float]:
    """Of the kinetic energies that a train can have at the window after `i` within these running
    times, the one nearest to the planned. With it, the running times that are left."""
    node = band.node[i + 1]
    kinetic, low, high = band.planned[node], band.floor[node], band.fastest[node]
    side, quick, slow = 0, 0.0, 0.0
    for count in range(_BISECTIONS + 1):
        off, quick, slow = _span(band, i, entry, kinetic)
        lower = off < 0 or (off == 0 and slow < least - CONDITION_KEPT)
        higher = off > 0 or (off == 0 and quick > most + CONDITION_KEPT)
        if count == 0:
            side = int(higher) - int(lower)
        if side == 0 or low == high or count == _BISECTIONS:
            break
        if higher or (side < 0 and not lower):
            low = kinetic
        else:
            high = kinetic
        kinetic = (low + high) / 2
    return kinetic, min(max(least, quick), slow), min(max(most, quick), slow)


@compiled
def _span(band: Band, i: int, entry: float, target: float) -> tuple[float, float, float]:
    """A train runs from one kinetic energy at window `i` to another at the next. By how much it
    stays above that (below, if negative), and its least and greatest running time."""
    first, last = band.node[i], band.node[i + 1]
    count = last + 1 - first
    lower, upper, kinetic = np.empty(count), np.empty(count), np.full(count, entry)
    leg = _Leg(band.train, band.cells[first:last], lower, upper, kinetic)
    approach(band, i, target, target, lower, upper)
    quick = _drive(leg, math.inf)
    off = kinetic[-1] - target
    return off if abs(off) > _SAME_KINETIC else 0.0, quick, _drive(leg, 0.0)


@kernel
def _drive(leg: _Leg, aim: float) -> float:
    return hold(leg.train, leg.cells, leg.lower, leg.upper, leg.kinetic[0], aim, leg.kinetic)


@compiled
def _take(leg: _Leg, wanted: float, quick: float, slow: float) -> float:
    """Drive a leg at the steady speed that takes the `wanted` time, or as near to it as can be."""
    if wanted <= quick + CONDITION_KEPT or wanted >= slow - CONDITION_KEPT:
        return _drive(leg, math.inf if wanted <= quick + CONDITION_KEPT else 0.0)
    fast_pace, slow_pace = 1 / math.sqrt(2 * leg.upper.max()), 10.0
    slope = leg.cells[:, LENGTH].sum()
    pace = wanted / slope
    taken = _drive(leg, 0.5 / pace**2)
    for count in range(40):
        if abs(taken - wanted) <= CONDITION_KEPT:
            break
        fast_pace, slow_pace = (pace, slow_pace) if taken < wanted else (fast_pace, pace)
        # The secant, or else bisection.
        tried = pace + (wanted - taken) / slope
        if not fast_pace < tried < slow_pace or (count > 4 and count % 2):
            tried = math.sqrt(fast_pace * slow_pace)
        now = _drive(leg, 0.5 / tried**2)
        pace, taken, slope = tried, now, (now - taken) / (tried - pace)
    return taken


@kernel
def _between(low: float, high: float, share: float) -> float:
    return low + share * (high - low)
