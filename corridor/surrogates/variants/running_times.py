"""Exit speed, least and greatest running time as surfaces over entry and exit (Jaekel 5.1.2)."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import casadi
import numpy as np

from corridor.model.units import Floats
from corridor.surrogates.leg import Leg
from corridor.surrogates.reach import reach
from corridor.surrogates.variants.basis import Basis, interpolate

BASES = {
    "bicubic": Basis.clamped_spline(13, step=0.01),
    "biquadratic": Basis.polynomial(2),
    "bilinear": Basis.polynomial(1),
}
_EASE_POWER = 3
"""Spreads out the times just above the least, where energy changes fastest."""
_SHORTEST = 0.01
"""Seconds below which a surface that swings is cut off, since its logarithm is taken."""


@dataclass(frozen=True, eq=False)
class TimeSurfaces:
    """The calculator's values at a basis's points, each by [entry, exit]."""

    exit_speed: Floats
    least_time: Floats
    greatest_time: Floats


class Times(NamedTuple):
    """What the surfaces give: a column each, with a row for each leg."""

    exit_speed: Any
    least: Any
    greatest: Any

    def at(self, ease: Any) -> Any:
        return self.least * casadi.exp(casadi.log(self.greatest / self.least) * ease**_EASE_POWER)


def eased_times(least: float, greatest: float, eases: Floats) -> Floats:
    """The running times for shares of ease.

    >>> eased_times(100.0, 25600.0, np.array([0.0, 0.5, 1.0])).round(6).tolist()
    [100.0, 200.0, 25600.0]
    """
    return least * (greatest / least) ** eases**_EASE_POWER


def ease_of(time: Floats, least: Floats, greatest: Floats) -> Floats:
    """The inverse of `eased_times`; a time outside the two gets the share of the nearer one."""
    share = np.log(time / least) / np.maximum(np.log(greatest / least), 1e-9)
    return np.clip(share, 0, 1) ** (1 / _EASE_POWER)


def end_kinetics(leg: Leg, entry: float, exits: Floats) -> tuple[float, Floats]:
    """The kinetic energies (v²/2) for one share of entry speed and several of exit speed."""
    kinetic = float(leg.kinetics(0, np.array([entry]))[0])
    low, high = (math.sqrt(reach(leg, kinetic, aim).exit) for aim in (0.0, math.inf))
    return kinetic, (low + exits * (high - low)) ** 2


def fit_times(kind: str, leg: Leg) -> TimeSurfaces:
    points = BASES[kind].points
    entries, exits = (points if leg.is_free(node) else points[-1:] for node in (0, -1))
    found = np.empty((len(points), len(points), 3))
    ends = [end_kinetics(leg, entry, exits) for entry in entries]
    found[:] = [[reach(leg, kinetic, aim) for aim in aims] for kinetic, aims in ends]
    return TimeSurfaces(np.sqrt(2 * found[..., 0]), found[..., 1], found[..., 2])


def predict_times(kind: str, fits: Sequence[TimeSurfaces], entry: Any, leaving: Any) -> Times:
    """Each leg's surfaces at its shares of entry and exit speed."""
    weights = [BASES[kind].weights(share) for share in (entry, leaving)]
    speed, least, greatest = (
        interpolate(np.array([getattr(fit, name) for fit in fits]), weights)
        for name in ("exit_speed", "least_time", "greatest_time")
    )
    return Times(speed, casadi.fmax(least, _SHORTEST), casadi.fmax(greatest, _SHORTEST))
