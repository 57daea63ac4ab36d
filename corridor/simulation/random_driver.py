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
        self._leaving = np.flatnonzero(np.append(True, np.diff(self._at) == 0))

    def draw(self, random: np.random.Generator) -> Driver:
        """A driver has a habit, early or late and slow or fast, and strays from it more or less."""
        habit, straying = random.uniform(-0.5, 1.5, 2), random.uniform(0.0, 0.8)
        choices = (habit + straying * random.standard_normal((len(self._at), 2))).clip(0, 1)
        kinetic, time = _wander(self._band, self._bounds, choices)
        leaves = zip(self._at[self._leaving].tolist(), time[self._leaving].tolist(), strict=True)
        return Driver(self._band.position, np.sqrt(2 * kinetic), tuple(leaves))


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
