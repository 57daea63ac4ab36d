"""The least running time of one trip, for many pairs of entry and exit speed at once.

A fastest run follows the full-effort curve of its entry speed until that meets the braking curve
of its exit speed. Each kind of curve has one parameter, so a batch integrates a dense fan of each
once. A run then lies between two neighbours of each fan, and its meeting point is bisected.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from corridor.calculator.trip import Trip
from corridor.model.units import Floats
from corridor.physics import extremes
from corridor.physics.course import Course, Mesh
from corridor.physics.forces import cell_time
from corridor.runtime.jit import compiled, kernel

_CURVES = 257
_LEAST_CELL, _MOST_CELLS = 2.5, 4000
_SAME_KINETIC = 1e-6


class _Fan(NamedTuple):
    """Curves for evenly spaced speeds from rest upwards, by [node, curve]."""

    spacing: float
    kinetic: Floats
    time: Floats
    """Seconds since the entry, or until the exit; NaN where the curve cannot be driven."""


def least_times(course: Course, trip: Trip, entries: Floats, exits: Floats) -> Floats:
    """Seconds for each pair of speeds [m/s], which replace the trip's; NaN if it cannot be run."""
    stops, length = list(trip.dwells), max((trip.end - trip.start) / _MOST_CELLS, _LEAST_CELL)
    mesh = extremes.with_rests(course.mesh(course.grid(trip.start, trip.end, length, stops)), stops)
    braking = _braking_fan(course, mesh)
    power = _power_fan(course, mesh, braking.kinetic[:, -1].copy())
    return _times(mesh.position, *power, *braking, entries, exits) + sum(trip.dwells.values())


def _braking_fan(course: Course, mesh: Mesh) -> _Fan:
    speeds = np.linspace(0, math.sqrt(2 * mesh.ceiling[-1]), _CURVES)
    kinetic, time = np.empty((2, _CURVES, len(mesh.position)))
    ceiling, backwards = mesh.ceiling.copy(), -mesh.position[::-1]
    for k, speed in enumerate(speeds):
        ceiling[-1] = speed**2 / 2
        extremes.braking_bound(course.packed, mesh.cells, ceiling, kinetic[k])
        time[k] = extremes.node_times(backwards, kinetic[k, ::-1].copy())[::-1]
    return _Fan(float(speeds[1]), kinetic.T.copy(), time.T.copy())


def _power_fan(course: Course, mesh: Mesh, upper: Floats) -> _Fan:
    speeds = np.linspace(0, math.sqrt(2 * max(upper[0], 0.0)), _CURVES)
    kinetic, time = np.empty((2, _CURVES, len(mesh.position)))
    for k, speed in enumerate(speeds):
        extremes.hold(course.packed, mesh.cells, upper, upper, speed**2 / 2, math.inf, kinetic[k])
        kinetic[k, mesh.ceiling == 0] = 0.0
        time[k] = extremes.node_times(mesh.position, kinetic[k])
    stalled = np.logical_or.accumulate((kinetic[:, 1:] <= 0) & (mesh.ceiling[1:] > 0), axis=1)
    time[:, 1:][stalled | np.logical_or.accumulate(upper < 0)[1:]] = np.nan
    return _Fan(float(speeds[1]), kinetic.T.copy(), time.T.copy())


@kernel
def _place(speed: float, spacing: float) -> tuple[int, float, float]:
    """The curve below a speed, and the share of the way to the next in v and in v²/2."""
    at = speed / spacing
    curve = min(int(at), _CURVES - 2)
    return curve, at - curve, (at * at - curve * curve) / (2 * curve + 1)


@kernel
def _between(values: Floats, node: int, curve: int, share: float) -> float:
    return values[node, curve] + share * (values[node, curve + 1] - values[node, curve])


@compiled
def _times(
    position: Floats,
    entry_spacing: float,
    power: Floats,
    since: Floats,
    exit_spacing: float,
    braking: Floats,
    until: Floats,
    entries: Floats,
    exits: Floats,
) -> Floats:
    times, last, most = np.full(len(entries), np.nan), len(position) - 1, _CURVES - 1 + 1e-9
    for run in range(len(entries)):
        if not (
            0 <= entries[run] / entry_spacing <= most and 0 <= exits[run] / exit_spacing <= most
        ):
            continue
        p, p_speed, p_kinetic = _place(entries[run], entry_spacing)
        b, b_speed, b_kinetic = _place(exits[run], exit_spacing)
        too_fast = (
            _between(power, 0, p, p_kinetic) > _between(braking, 0, b, b_kinetic) + _SAME_KINETIC
        )
        spare = _between(power, last, p, p_kinetic) - _between(braking, last, b, b_kinetic)
        if too_fast or spare < -_SAME_KINETIC:
            continue
        node, span = 0, last
        while span > 1:
            half = span // 2
            above = _between(power, node + half, p, p_kinetic)
            above -= _between(braking, node + half, b, b_kinetic)
            node, span = node + half * (above <= _SAME_KINETIC), span - half
        before, after = _between(power, node, p, p_kinetic), _between(power, node + 1, p, p_kinetic)
        high, low = _between(braking, node, b, b_kinetic), _between(braking, node + 1, b, b_kinetic)
        share = min(max((high - before) / max(high - before + after - low, 1e-12), 0.0), 1.0)
        peak, length = before + share * (after - before), position[node + 1] - position[node]
        time = _between(since, node, p, p_speed) + _between(until, node + 1, b, b_speed)
        time += cell_time(share * length, before, peak) if share > 0 else 0.0
        times[run] = time + (cell_time((1 - share) * length, peak, low) if share < 1 else 0.0)
    return times
