"""A leg's table: least and greatest time, reachable exit speeds, and least energy."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from corridor.model.units import KWH, Floats
from corridor.physics import forces
from corridor.physics.energy import cell_energy
from corridor.runtime.jit import compiled
from corridor.runtime.parallel import thread_map
from corridor.surrogates.dynamic_program import FREE_EXIT, priced_runs
from corridor.surrogates.leg import Leg

Singles = NDArray[np.float32]

CHEAPEST, DEAREST = 0.01, 60.0
"""The range of prices on time [W/kg]: from a crawl to all but flat out, for any train."""
_SPEEDS = ((2500.0, 13), (8000.0, 7), (np.inf, 5))
"""How many speeds are sampled at an end, by the leg's greatest length: on a long leg they matter
less, and cost more."""
_PRICES = {0: 96, 1: 36, 2: 18}
"""How many prices are sampled, by the number of ends with a choice of speed."""


@dataclass(frozen=True, eq=False)
class Table:
    """Distinct drivable runs over a leg, each the cheapest for its time, entry and exit speed."""

    kinetic: Singles
    """v²/2 by [run, node]."""
    clock: Singles
    """Seconds since the entry by [run, node]."""
    energy: Floats
    """kWh by run, without auxiliaries."""
    design: NDArray[np.int32]
    """The run for each [entry, exit, price], all rising. The first price gives the greatest time
    and the last the least. Where there is a choice of exit speed, the last exit is left free."""

    @property
    def time(self) -> Floats:
        return self.clock[:, -1].astype(np.float64)

    @property
    def entry(self) -> Floats:
        return self.kinetic[:, 0].astype(np.float64)

    @property
    def exit(self) -> Floats:
        return self.kinetic[:, -1].astype(np.float64)

    @property
    def least_time(self) -> Floats:
        """Seconds by [entry, exit]; for an exit out of reach, those to the nearest in reach."""
        return self.time[self.design[:, :, -1]]

    @property
    def greatest_time(self) -> Floats:
        """As `least_time`, at the minimum advisable speed."""
        return self.time[self.design[:, :, 0]]

    @property
    def reachable_exits(self) -> Floats:
        """The lowest and highest exit speed [m/s] for each entry."""
        speeds = np.sqrt(2 * self.exit[self.design])
        return np.column_stack([speeds.min(axis=(1, 2)), speeds.max(axis=(1, 2))])


def build_table(leg: Leg) -> Table:
    """Sample a leg on a factorial design over entry speed, exit speed and the price of time."""
    speeds = next(count for length, count in _SPEEDS if leg.position[-1] <= length)
    entries, exits = (
        leg.kinetics(node, np.linspace(0, 1, speeds) if leg.is_free(node) else np.ones(1))
        for node in (0, -1)
    )
    if leg.is_free(-1):
        exits = np.append(exits, FREE_EXIT)
    paid = np.geomspace(CHEAPEST, DEAREST, _PRICES[leg.is_free(0) + leg.is_free(-1)])
    return sample(leg, entries, exits, np.concatenate([[-np.inf, -0.3, 0.0], paid, [np.inf]]))


def sample(leg: Leg, entries: Floats, exits: Floats, prices: Floats) -> Table:
    """The table for every combination of kinetic energies at entry and exit, and prices."""
    band = leg.train, leg.cells, leg.slowest, leg.fastest
    by_exit = thread_map(lambda x: priced_runs(*band, entries, float(x), prices), exits)
    runs = np.stack(by_exit, axis=1)
    kinetic = runs.reshape(-1, runs.shape[-1])
    clock, energy = _account(leg.train, leg.cells, kinetic)
    marks = np.column_stack([kinetic[:, 0], kinetic[:, -1], clock[:, -1], energy]).round(3)
    _, first, design = np.unique(marks, axis=0, return_index=True, return_inverse=True)
    return Table(
        kinetic[first].astype(np.float32),
        clock[first].astype(np.float32),
        energy[first],
        design.reshape(runs.shape[:-1]).astype(np.int32),
    )


@compiled
def _account(train: Floats, cells: Floats, kinetic: Floats) -> tuple[Floats, Floats]:
    clock, energy = np.zeros(kinetic.shape), np.zeros(len(kinetic))
    for k in range(len(kinetic)):
        for i in range(len(cells)):
            cell, before, after = forces.cell_at(cells, i), kinetic[k, i], kinetic[k, i + 1]
            clock[k, i + 1] = clock[k, i] + forces.cell_time(cell[0], max(before, 1e-9), after)
            energy[k] += cell_energy(train, cell, before, after) / KWH
    return clock, energy
