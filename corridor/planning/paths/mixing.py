"""A path as a weighted mean of table runs, and the runs that a program starts with."""

from __future__ import annotations

import numpy as np

from corridor.model.units import Floats
from corridor.physics import extremes
from corridor.planning.paths.program import CutTrain, Kept, RoughPath
from corridor.surrogates.table import Table

_SPREAD_RUNS, _NEAR_RUNS = 12, 8
_TIME_AS_SPEED = 30.0
"""In telling how alike two runs are, a thirtieth of the time counts as much as 1 in √(v²/2)."""
UNUSED = 1e-9
"""A smaller weight is a solver's way of writing zero."""


def extreme_runs(table: Table) -> list[int]:
    """The fastest and the slowest run, which join up with the next leg's."""
    design = table.design
    return [int(design[-1, -2 if design.shape[1] > 1 else 0, -1]), int(design[0, 0, 0])]


def first_runs(
    train: CutTrain, leg: int, before: RoughPath | None
) -> tuple[np.ndarray, np.ndarray]:
    """The runs that the path so far has kept, else some like it, else some of all kinds; and
    whether each is basic."""
    table, kept = train.tables[leg], before.basis if before else None
    if kept and train.leg_keys[leg] in kept.legs:
        k = kept.legs.index(train.leg_keys[leg])
        own = slice(*kept.runs.searchsorted(kept.first[k : k + 2]))
        return kept.runs[own] - kept.first[k], kept.basic[own]
    if before is None:
        some = [k * (len(table.energy) - 1) // (_SPREAD_RUNS - 1) for k in range(_SPREAD_RUNS)]
    else:
        some = _runs_like(train, leg, before).tolist()
    runs = np.array(sorted({*some, *extreme_runs(table)}))
    return runs, (runs == some[0]) & (before is not None)


def _runs_like(train: CutTrain, leg: int, before: RoughPath) -> np.ndarray:
    """The most alike first."""
    table = train.tables[leg]
    position = train.layout.position[train.nodes[leg] : train.nodes[leg + 1] + 1]
    kinetic = np.maximum(np.interp(position, before.position, before.kinetic), 1e-3)
    time = extremes.node_times(position, kinetic)[-1]
    off = (np.sqrt(table.entry) - np.sqrt(kinetic[0])) ** 2
    off += (np.sqrt(table.exit) - np.sqrt(kinetic[-1])) ** 2
    off += (_TIME_AS_SPEED * (table.time / time - 1)) ** 2
    return np.argsort(off, kind="stable")[:_NEAR_RUNS]


def mixed_path(
    train: CutTrain, arrival: Floats, departure: Floats, time_cost: float, kept: Kept
) -> RoughPath:
    """The mean of the runs `kept`, by their weights; `time_cost` [kWh] is for lateness."""
    times, position = departure[train.spans[:, 0]], train.layout.position
    kinetic, energy = np.empty(len(position)), float(train.auxiliary_energy(arrival, departure))
    used = kept.weights > UNUSED
    every, shares = kept.runs[used], kept.weights[used]
    cuts = every.searchsorted(kept.first).tolist()
    for k, table in enumerate(train.tables):
        runs, weights = every[cuts[k] : cuts[k + 1]] - kept.first[k], shares[cuts[k] : cuts[k + 1]]
        if len(events := train.events_in(k)):
            times[events] += weights @ train.offsets(k, runs, events)
        kinetic[train.nodes[k] : train.nodes[k + 1] + 1] = weights @ table.kinetic[runs]
        energy += float(weights @ table.energy[runs])
    times[train.at_start] = train.journey.start_time
    return RoughPath(arrival, departure, kinetic, times, energy, position, energy + time_cost, kept)
