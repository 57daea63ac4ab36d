"""A path as a weighted mean of table runs, and the runs that a program starts with."""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence
from typing import Any

import numpy as np

from corridor.model.units import Floats
from corridor.physics import extremes
from corridor.planning.paths.program import CutTrain, RoughPath
from corridor.surrogates.table import Table

_SPREAD_RUNS, _NEAR_RUNS = 12, 8
_TIME_AS_SPEED = 30.0
"""In telling how alike two runs are, a thirtieth of the time counts as much as 1 in √(v²/2)."""
_UNUSED = 1e-9
"""A smaller weight is a solver's way of writing zero."""


def weights_key(train: CutTrain, leg: int) -> Hashable:
    """Under which a path's `basis` has a leg's runs, and how many of the first are basic."""
    return float(train.position[leg]), train.legs[leg].key


def extreme_runs(table: Table) -> list[int]:
    """The fastest and the slowest run, which join up with the next leg's."""
    design = table.design
    return [int(design[-1, -2 if design.shape[1] > 1 else 0, -1]), int(design[0, 0, 0])]


def first_runs(train: CutTrain, leg: int, before: RoughPath | None) -> tuple[np.ndarray, int]:
    """The runs that the path so far has kept, else some like it, else some of all kinds; and how
    many of the first are basic."""
    table, count = train.tables[leg], len(train.tables[leg].energy)
    if before and (kept := before.basis.get(weights_key(train, leg))):
        return np.asarray(kept[0]), kept[1]
    if before is None or count <= _NEAR_RUNS:
        some = np.linspace(0, count - 1, _SPREAD_RUNS).astype(np.int64)
        return np.union1d(some, extreme_runs(table)), 0
    position = train.layout.position[train.nodes[leg] : train.nodes[leg + 1] + 1]
    kinetic = np.maximum(np.interp(position, before.position, before.kinetic), 1e-3)
    time = extremes.node_times(position, kinetic)[-1]
    off = (np.sqrt(table.entry) - np.sqrt(kinetic[0])) ** 2
    off += (np.sqrt(table.exit) - np.sqrt(kinetic[-1])) ** 2
    off += (_TIME_AS_SPEED * (table.time / time - 1)) ** 2
    return np.union1d(np.argsort(off, kind="stable")[:_NEAR_RUNS], extreme_runs(table)), 0


def mixed_path(
    train: CutTrain,
    arrival: Floats,
    departure: Floats,
    mixes: Sequence[tuple[np.ndarray, Floats]],
    time_cost: float,
    basis: Mapping[Hashable, Any],
) -> RoughPath:
    """`mixes` has runs and their weights for each leg; `time_cost` [kWh] is for lateness."""
    times, position = departure[train.spans[:, 0]], train.layout.position
    kinetic, energy = np.empty(len(position)), float(train.auxiliary_energy(arrival, departure))
    for k, (table, (runs, weights)) in enumerate(zip(train.tables, mixes, strict=True)):
        used, events = weights > _UNUSED, train.events_in(k)
        runs, weights = runs[used], weights[used]
        times[events] += weights @ train.offsets(k, runs, events)
        kinetic[train.nodes[k] : train.nodes[k + 1] + 1] = weights @ table.kinetic[runs]
        energy += float(weights @ table.energy[runs])
    times[train.at_start] = train.journey.start_time
    return RoughPath(
        arrival, departure, kinetic, times, energy, position, energy + time_cost, basis
    )
