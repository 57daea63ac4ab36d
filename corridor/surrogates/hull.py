"""The default surrogate: the convex hull of a table's runs.

In levels (v²/2), running time and energy are all but convex. A weighted mean of runs is therefore
drivable, in no more than their mean time and energy: interpolation errs on the safe side, and a
program built on it is linear.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import highspy
import numpy as np
from numpy.typing import NDArray

from corridor.model.units import Floats
from corridor.runtime.jit import compiled
from corridor.surrogates.leg import Leg
from corridor.surrogates.table import CHEAPEST, DEAREST, Singles, Table, sample

_UNSEEN = np.array([0.37, 0.79])
"""Shares of the speed band between those of the design."""
_UNSEEN_PRICES = np.append(CHEAPEST * (DEAREST / CHEAPEST) ** np.array([0.32, 0.56, 0.79]), np.inf)


@dataclass(frozen=True, eq=False)
class FitError:
    """A surrogate's value less the calculator's, on runs that it was not fitted to."""

    time: Floats
    """Of the least running time, in seconds."""
    energy: Floats
    """Of the least energy, in kWh."""


def unseen_runs(leg: Leg) -> Table:
    """Runs between the points of the design; the last price gives the fastest."""
    entries, exits = (leg.kinetics(n, _UNSEEN if leg.is_free(n) else np.ones(1)) for n in (0, -1))
    return sample(leg, entries, exits, _UNSEEN_PRICES)


def fit_error(leg: Leg, table: Table) -> FitError:
    unseen = unseen_runs(leg)
    hull = Hull(table)
    fastest, thrifty = np.unique(unseen.design[..., -1]), np.unique(unseen.design[..., :-1])
    entry, leaving, time = unseen.entry, unseen.exit, unseen.time
    times = [hull.least_time(entry[k], leaving[k]) - time[k] for k in fastest]
    energies = [
        hull.least_energy(time[k], entry[k], leaving[k]) - unseen.energy[k] for k in thrifty
    ]
    return FitError(np.array(times), np.array(energies))


class Hull:
    """Interpolates one table. A point just outside the hull gets the value at its edge."""

    def __init__(self, table: Table) -> None:
        self._table, self._solver = table, quiet_solver()
        count = len(table.energy)
        runs = np.column_stack([np.ones(count), table.entry, table.exit, table.time])
        matrix = np.vstack([runs, np.eye(4)[1:], -np.eye(4)[1:]])
        self._solver.addRows(4, np.ones(4), np.ones(4), 0, [], [], [])
        add_columns(self._solver, np.full(len(matrix), 1e3), np.arange(4), matrix)

    def least_time(self, entry: float, leaving: float) -> float:
        """Seconds between an entry and an exit level."""
        return self._least(self._table.time, entry, leaving, math.inf)

    def least_energy(self, time: float, entry: float, leaving: float) -> float:
        """kWh between an entry and an exit level in at most `time`."""
        return self._least(self._table.energy, entry, leaving, time)

    def _least(self, values: Floats, entry: float, leaving: float, time: float) -> float:
        self._solver.changeColsCost(len(values), np.arange(len(values), dtype=np.int32), values)
        for row, (low, high) in enumerate([(entry, entry), (leaving, leaving), (0.0, time)], 1):
            self._solver.changeRowBounds(row, low, high)
        self._solver.run()
        return float(values @ self._solver.getSolution().col_value[: len(values)])


def quiet_solver() -> highspy.Highs:
    solver = highspy.Highs()
    solver.setOptionValue("output_flag", False)
    solver.setOptionValue("presolve", "off")
    return solver


def add_columns(
    solver: highspy.Highs, cost: Floats, rows: NDArray[np.int64], matrix: Floats
) -> None:
    """Add non-negative columns; `matrix` is [column, entry], and `rows` gives each entry's row."""
    kept = np.abs(matrix) > 1e-7
    starts = np.concatenate([[0], np.cumsum(kept.sum(axis=1))]).astype(np.int32)
    index = np.broadcast_to(rows, matrix.shape)[kept].astype(np.int32)
    count = len(cost)
    bounds = np.zeros(count), np.full(count, np.inf)
    solver.addCols(count, cost, *bounds, len(index), starts[:-1], index, matrix[kept])


@compiled
def time_before(
    position: Floats, kinetic: Singles, clock: Singles, place: Floats, reach: Floats
) -> Floats:
    """Seconds [run, event] for which position + reach × level stays at or before a place.

    With a reach of zero that is the time to a position; with 1/b, to the release point of a signal.
    """
    n = len(position) - 1
    found = np.empty((len(kinetic), len(place)))
    for k in range(len(kinetic)):
        for e in range(len(place)):
            low, high = -1, n + 1
            while high - low > 1:
                middle = (low + high) // 2
                if position[middle] + reach[e] * kinetic[k, middle] <= place[e]:
                    low = middle
                else:
                    high = middle
            if low < 0 or low == n:
                found[k, e] = clock[k, max(low, 0)]
                continue
            length, rise = position[high] - position[low], kinetic[k, high] - kinetic[k, low]
            run = place[e] - position[low] - reach[e] * kinetic[k, low]
            share = run / (length + reach[e] * rise)
            both = math.sqrt(2 * kinetic[k, low]) + math.sqrt(
                2 * abs(kinetic[k, low] + share * rise)
            )
            found[k, e] = clock[k, low] + 2 * share * length / max(both, 1e-9)
    return found
