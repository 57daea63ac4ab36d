"""Speed windows, and the limits that they set on the time windows.

A train that passes a window slowly needs longer to the next, even at full effort; one that passes
it fast cannot lose as much time. So speed width is paid for in time width. Working backwards, each
window gets the speeds that a fixed share of the train's spare time pays for.
"""

from __future__ import annotations

import math

import numpy as np

from corridor.model.units import Floats
from corridor.physics.band import Band, approach
from corridor.physics.extremes import hold
from corridor.runtime.jit import compiled, kernel

LATE, EARLY = range(2)
"""The two sides of a window. Its lowest speed goes with LATE, its highest with EARLY."""
_SHARE = 0.35
_BISECTIONS = 6


@compiled
def speed_windows(
    band: Band, time: Floats, allowance: Floats, top: Floats, margin: float
) -> tuple[Floats, Floats, Floats]:
    """Kinetic energies, and the least and the most growth, each by [side, window].

    A side's half-width is how many seconds it lies from the planned `time`. From one window to the
    next it grows by the least, or a corner is dead, and by no more than the most, or the train
    cannot get there. The least half-width that this leaves stays within `allowance`.
    """
    count, node = len(time), band.node
    kinetic = np.empty((2, count))
    for i in range(count):
        planned = band.planned[node[i]]
        speed = math.sqrt(2 * planned)
        kinetic[LATE, i] = max(max(speed - margin, 0.0) ** 2 / 2, band.floor[node[i]])
        kinetic[EARLY, i] = min((speed + margin) ** 2 / 2, band.fastest[node[i]], top[i])
        kinetic[LATE, i], kinetic[EARLY, i] = (
            min(kinetic[LATE, i], planned),
            max(kinetic[EARLY, i], planned),
        )
    kinetic[LATE, 0] = band.planned[0]
    least, most = np.full((2, count), -np.inf), np.full((2, count), np.inf)
    bounds, out = np.empty((2, len(band.position) + count)), np.empty(len(band.position))
    _backwards(band, time, allowance.copy(), kinetic, least, bounds, out)
    _forwards(band, time, kinetic, least, most, bounds, out)
    return kinetic, least, most


@kernel
def _backwards(
    band: Band,
    time: Floats,
    width: Floats,
    kinetic: Floats,
    least: Floats,
    bounds: Floats,
    out: Floats,
) -> None:
    """Narrow each speed window until the next can be reached from all of it, and in time."""
    node, legs = band.node, 1
    for i in range(len(time) - 2, -1, -1):
        first, last, duration = node[i], node[i + 1], time[i + 1] - time[i]
        if i == len(time) - 2 or node[i + 2] == last:
            legs = 1
            while legs <= i and node[i - legs] < node[i - legs + 1]:
                legs += 1
        if first == last:
            least[LATE, i] = min(band.dwell[i] - duration, 0.0)
        else:
            lower, upper = (
                bounds[LATE, first + i : last + i + 1],
                bounds[EARLY, first + i : last + i + 1],
            )
            approach(band, i, kinetic[LATE, i + 1], kinetic[EARLY, i + 1], lower, upper)
            planned = band.planned[first]
            kinetic[LATE, i] = min(max(kinetic[LATE, i], lower[0]), planned)
            kinetic[EARLY, i] = max(min(kinetic[EARLY, i], upper[0]), planned)
            for side in (LATE, EARLY):
                loss = _loss(band, i, side, planned, duration, bounds, out)
                budget = _SHARE * (max(-loss, 0.0) + width[side, i + 1] / legs)
                # The plan's own cells are coarser, so its very speed may lose a little. That is
                # paid for first. Only what there is no width for is left to verification.
                unpaid = max(loss - budget, 0.0)
                allowed = min(loss, 0.0) + budget + unpaid
                kinetic[side, i], lost = _furthest(
                    band, i, side, kinetic[side, i], loss, allowed, duration, bounds, out
                )
                least[side, i] = lost - unpaid
        for side in (LATE, EARLY):
            width[side, i] = min(width[side, i], width[side, i + 1] - least[side, i])


@kernel
def _furthest(
    band: Band,
    i: int,
    side: int,
    wanted: float,
    loss: float,
    allowed: float,
    duration: float,
    bounds: Floats,
    out: Floats,
) -> tuple[float, float]:
    """The kinetic energy nearest to `wanted` whose loss is `allowed`; the plan has `loss`."""
    good, tried = band.planned[band.node[i]], wanted
    for _ in range(_BISECTIONS + 1):
        if good == wanted:
            break
        lost = _loss(band, i, side, tried, duration, bounds, out)
        if lost <= allowed and lost < math.inf:
            good, loss = tried, lost
        else:
            wanted = tried
        tried = (good + wanted) / 2
    return good, loss


@kernel
def _forwards(
    band: Band,
    time: Floats,
    kinetic: Floats,
    least: Floats,
    most: Floats,
    bounds: Floats,
    out: Floats,
) -> None:
    """Take from each window the speeds and times that no train gets to from the one before."""
    for i in range(len(time) - 1):
        first, last, duration = band.node[i], band.node[i + 1], time[i + 1] - time[i]
        if first == last:
            most[EARLY, i] = max(duration - band.dwell[i], 0.0)
            continue
        planned = band.planned[last]
        slow = _running_time(band, i, kinetic[LATE, i], 0.0, bounds, out)
        kinetic[LATE, i + 1] = min(max(kinetic[LATE, i + 1], out[last]), planned)
        quick = _running_time(band, i, kinetic[EARLY, i], math.inf, bounds, out)
        kinetic[EARLY, i + 1] = max(min(kinetic[EARLY, i + 1], out[last]), planned)
        most[LATE, i] = max(slow - duration, least[LATE, i], 0.0)
        most[EARLY, i] = max(duration - quick, least[EARLY, i], 0.0)


@kernel
def _loss(
    band: Band, i: int, side: int, entry: float, duration: float, bounds: Floats, out: Floats
) -> float:
    """Seconds that a train drifts further to a side although it does its best against that."""
    if side == LATE:
        return _running_time(band, i, entry, math.inf, bounds, out) - duration
    return duration - min(_running_time(band, i, entry, 0.0, bounds, out), 1e6)


@kernel
def _running_time(
    band: Band, i: int, entry: float, aim: float, bounds: Floats, out: Floats
) -> float:
    first, last = band.node[i], band.node[i + 1]
    own = bounds[:, first + i : last + i + 1]
    cells = band.cells[first:last]
    return hold(band.train, cells, own[LATE], own[EARLY], entry, aim, out[first : last + 1])
