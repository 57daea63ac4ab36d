"""What the calculator says a train can do on a leg between two given speeds."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from corridor.physics import extremes
from corridor.surrogates.leg import Leg


class Reach(NamedTuple):
    exit: float
    """The kinetic energy [J/kg] at the exit: the one asked for, or the nearest in reach."""
    least_time: float
    greatest_time: float
    """At the minimum advisable speed."""


def reach(leg: Leg, entry: float, leaving: float) -> Reach:
    """The fastest and the slowest run from one kinetic energy [J/kg] to another."""
    lower, upper, run = leg.slowest.copy(), leg.fastest.copy(), np.empty_like(leg.fastest)
    lower[-1] = upper[-1] = min(max(leaving, lower[-1]), upper[-1])
    extremes.braking_bound(leg.train, leg.cells, upper, upper)
    extremes.power_bound(leg.train, leg.cells, lower, lower)
    np.maximum(upper, leg.slowest, out=upper)
    np.minimum(lower, upper, out=lower)
    greatest = extremes.hold(leg.train, leg.cells, lower, upper, entry, 0.0, run)
    least = extremes.hold(leg.train, leg.cells, lower, upper, entry, math.inf, run)
    return Reach(float(run[-1]), least, max(least, greatest))


def undrivable_time(legs: list[Leg], kinetics: list[float], times: list[float]) -> float:
    """Seconds by which the times of successive legs lie outside what the train can drive.

    `kinetics` are the aims at the legs' ends. Each leg starts at the one truly reached.
    """
    kinetic, outside = kinetics[0], 0.0
    for leg, aim, time in zip(legs, kinetics[1:], times, strict=True):
        kinetic, least, greatest = reach(leg, kinetic, aim)
        outside += max(least - time, time - greatest, 0.0)
    return outside
