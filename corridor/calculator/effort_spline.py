"""Tractive effort as a continuous spline of least-squares parabolas (Jaekel 3.3.2.1)."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from corridor.model.train import ForceLimit, TrainType
from corridor.model.units import KMH, Floats

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(24)
_MOST_CORNERS = 12
"""A table with more rows than this samples a smooth curve; its rows are not corners."""


@dataclass(frozen=True)
class Parabola:
    """Force [N] = a0 + a1 v + a2 v² for speeds from `low` to `high` [m/s]."""

    low: float
    high: float
    coefficients: tuple[float, float, float]
    rms_error: float

    def __call__(self, speed: float) -> float:
        a0, a1, a2 = self.coefficients
        return a0 + (a1 + a2 * speed) * speed


def fit_parabola(force: Callable[[float], float], low: float, high: float) -> Parabola:
    """The parabola through the force at both ends that has the least mean square error.

    It is the chord plus a multiple of (v − low)(v − high), which unlike Jaekel's basis
    (her equation 3.9) also serves an interval that begins at rest.

    >>> [round(a, 9) for a in fit_parabola(lambda v: 5 + 2 * v + 3 * v * v, 0.0, 2.0).coefficients]
    [5.0, 2.0, 3.0]
    """
    speeds: Floats = (low + high + _NODES * (high - low)) / 2
    first = force(low)
    slope = (force(high) - first) / (high - low)
    above_chord = np.array([force(v) for v in speeds.tolist()]) - first - slope * (speeds - low)
    bow = (speeds - low) * (speeds - high)
    a2 = float(_WEIGHTS @ (above_chord * bow) / (_WEIGHTS @ bow**2))
    error = math.sqrt(_WEIGHTS @ (above_chord - a2 * bow) ** 2 / 2)
    return Parabola(
        low, high, (first - slope * low + a2 * low * high, slope - a2 * (low + high), a2), error
    )


def fit_spline(force: Callable[[float], float], knots: Sequence[float]) -> tuple[Parabola, ...]:
    return tuple(fit_parabola(force, low, high) for low, high in pairwise(knots))


def knots_for(limit: ForceLimit, top_speed: float, pieces: int) -> list[float]:
    """Knots that divide the speeds evenly into `pieces`, and more at the curve's corners."""
    corners = [speed for speed, _ in limit.table] if len(limit.table) <= _MOST_CORNERS else []
    if math.isfinite(limit.power):
        corners += _transition(limit, top_speed)
    knots = [0.0]
    for speed in sorted([*np.linspace(0, top_speed, pieces + 1).tolist(), *corners]):
        if knots[-1] + 1e-3 < speed < top_speed - 1e-3:
            knots.append(speed)
    return [*knots, top_speed]


def effort_spline(train: TrainType, pieces: int) -> tuple[Parabola, ...]:
    """The spline of a train's tractive effort, with the knots of `knots_for`."""
    return fit_spline(_curve(train.effort), knots_for(train.effort, train.top_speed, pieces))


def with_effort(train: TrainType, spline: Sequence[Parabola]) -> TrainType:
    """The train with a spline in the place of its own effort."""
    table = {
        speed: max(piece(speed), 0.0)
        for piece in spline
        for speed in [*np.arange(piece.low, piece.high, 0.1 * KMH).tolist(), piece.high]
    }
    return replace(train, effort=ForceLimit(tuple(sorted(table.items()))))


def _curve(limit: ForceLimit) -> Callable[[float], float]:
    speeds, force = np.transpose(limit.table).copy()
    return lambda v: min(float(np.interp(v, speeds, force)), limit.power / max(v, 1e-12))


def _transition(limit: ForceLimit, top_speed: float) -> list[float]:
    """The speed from which power limits the force, if there is one."""
    from scipy.optimize import brentq

    table = _curve(ForceLimit(limit.table))

    def excess(speed: float) -> float:
        return table(speed) * speed - limit.power * (1 - 1e-6)

    speeds = np.linspace(0, top_speed, 200).tolist()
    return [brentq(excess, a, b) for a, b in pairwise(speeds) if excess(a) < 0 <= excess(b)][:1]
