"""A table as it is published: for pairs of speeds, times and their least energies."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from corridor.model.tolerances import SAME_SPEED, SAME_TIME
from corridor.model.units import KMH, Floats
from corridor.surrogates.least_runs import Drafts, LeastRuns
from corridor.surrogates.leg import SAME_KINETIC, Leg
from corridor.surrogates.table import Table

VERSION = 1
"""Raise it whenever the rows of a leg come out otherwise, since they are cached."""
_STEPS_KMH = (1, 2, 5, 10, 15, 20, 30, 50, 100)
_MOST_STEPS = 10
_FEWEST_ROWS, _MOST_ROWS = 5, 12
_LINE_KWH, _LINE_SHARE = 0.05, 0.01
"""Rows are added until a line between them is this near, or within this share of their range."""


@dataclass(frozen=True, eq=False)
class Rows:
    """By entry speed, then exit speed [m/s], then time [s]. The kWh include the auxiliaries."""

    entry: Floats
    exit: Floats
    time: Floats
    energy: Floats

    @classmethod
    def of(cls, pairs: Iterable[tuple[float, float, Floats, Floats]]) -> Rows:
        ordered = sorted(pairs, key=lambda pair: pair[:2])
        return cls(*np.hstack([np.array(np.broadcast_arrays(*pair)) for pair in ordered]))

    def pairs(self) -> list[slice]:
        """The rows of each pair of speeds."""
        new = (np.diff(self.entry) != 0) | (np.diff(self.exit) != 0)
        starts = [0, *(np.flatnonzero(new) + 1).tolist(), len(self.time)]
        return list(map(slice, starts[:-1], starts[1:]))


def offered_speeds(leg: Leg, node: int, step_kmh: float | None) -> list[float]:
    """Both ends of the band at a node, and round speeds between. They depend on the band alone, so
    the exit speeds of one leg are the entry speeds of the next."""
    low, high = math.sqrt(2 * leg.slowest[node]), math.sqrt(2 * leg.fastest[node])
    if not leg.is_free(node):
        return [high]
    fitting = (step for step in _STEPS_KMH if high - low <= _MOST_STEPS * step * KMH + SAME_SPEED)
    step = (step_kmh or next(fitting, _STEPS_KMH[-1])) * KMH
    inner = step * np.arange(math.ceil(low / step), math.floor(high / step) + 1)
    return [low, *inner[(inner > low + step / 10) & (inner < high - step / 10)].tolist(), high]


def build_rows(leg: Leg, step_kmh: float | None = None) -> Rows:
    """For every pair of offered speeds that the train can drive."""
    runs, pairs = LeastRuns(leg), []
    reach = {speed: runs.exits(speed**2 / 2) for speed in offered_speeds(leg, 0, step_kmh)}
    for leaving in offered_speeds(leg, -1, step_kmh):
        aim = leaving**2 / 2
        entries = [v for v, (a, b) in reach.items() if a - SAME_KINETIC <= aim <= b + SAME_KINETIC]
        found = runs.drafts([speed**2 / 2 for speed in entries], aim)
        for entry, drafts in zip(entries, found, strict=True):
            pairs.append((entry, leaving, *runs.driven(drafts, _telling(drafts))))
    return Rows.of(pairs)


def rows_of(leg: Leg, table: Table) -> Rows:
    """The runs of a table of stage 1, without those whose exit speed was left free."""
    entry, leaving, time = np.sqrt(2 * table.entry), np.sqrt(2 * table.exit), table.time
    kwh = table.energy + LeastRuns(leg).auxiliary_price * time
    pairs: dict[tuple[float, float], np.ndarray] = {}
    for runs in table.design.reshape(-1, table.design.shape[-1]):
        if np.ptp(leaving[runs]) <= SAME_SPEED:
            speeds = round(float(entry[runs[0]]), 4), round(float(leaving[runs[0]]), 4)
            by_time = runs[np.lexsort((kwh[runs], time[runs]))]
            pairs.setdefault(speeds, by_time[np.diff(time[by_time], prepend=-1.0) > SAME_TIME])
    return Rows.of((*speeds, time[runs], kwh[runs]) for speeds, runs in pairs.items())


def _telling(drafts: Drafts) -> np.ndarray:
    """The drafts between the extremes that say most about the curve of energy over time."""
    time, kwh = drafts.time, drafts.energy
    near, kept = max(_LINE_KWH, _LINE_SHARE * np.ptp(kwh)), [0, len(time) - 1]
    while len(kept) < _MOST_ROWS:
        off = np.abs(np.interp(time, time[kept], kwh[kept]) - kwh)
        off[kept] = 0.0
        if off.max() <= near:
            if len(kept) >= _FEWEST_ROWS:
                break
            off = np.abs(time[:, None] - time[kept]).min(axis=1)
        if off.max() == 0:
            break
        kept = sorted([*kept, int(off.argmax())])
    return np.array(kept[1:-1], int)
