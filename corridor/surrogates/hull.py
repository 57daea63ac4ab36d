"""The default surrogate: the convex hull of a table's runs.

In the kinetic energy v²/2, running time and energy are all but convex. A weighted mean of runs is
therefore drivable, in no more than their mean time and energy: interpolation errs on the safe side,
and a program built on it is linear.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import highspy
import numpy as np

from corridor.model.units import Floats
from corridor.physics.braking import reach
from corridor.runtime.jit import compiled, kernel
from corridor.surrogates.leg import Leg
from corridor.surrogates.table import CHEAPEST, DEAREST, Singles, Table, sample

NEGLIGIBLE = 1e-7
"""Smaller entries of a matrix are rounding noise, and are not passed to a solver."""
_OUTSIDE_PRICE = 1e3
"""Of each J/kg or second by which a point lies outside the hull: more than any run could save."""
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
        self._time, self._energy, self._solver = table.time, table.energy, quiet_solver()
        self._cost: Floats | None = None
        count = len(table.energy)
        runs = np.column_stack([np.ones(count), table.entry, table.exit, table.time])
        matrix = np.vstack([runs, np.eye(4)[1:], -np.eye(4)[1:]])
        self._solver.addRows(4, np.ones(4), np.ones(4), 0, [], [], [])
        column, row = np.nonzero(np.abs(matrix) > NEGLIGIBLE)
        cost, low, high = (np.full(len(matrix), x) for x in (_OUTSIDE_PRICE, 0.0, np.inf))
        entries = (
            len(row),
            np.searchsorted(column, np.arange(len(matrix))),
            row,
            matrix[column, row],
        )
        self._solver.addCols(len(matrix), cost, low, high, *entries)

    def least_time(self, entry: float, leaving: float) -> float:
        """Seconds between an entry and an exit kinetic energy."""
        return self._least(self._time, entry, leaving, math.inf)

    def least_energy(self, time: float, entry: float, leaving: float) -> float:
        """kWh between an entry and an exit kinetic energy in at most `time`."""
        return self._least(self._energy, entry, leaving, time)

    def _minimise(self, values: Floats) -> None:
        if values is not self._cost:
            self._solver.changeColsCost(len(values), np.arange(len(values), dtype=np.int32), values)
            self._cost = values

    def _least(self, values: Floats, entry: float, leaving: float, time: float) -> float:
        self._minimise(values)
        for row, (low, high) in enumerate([(entry, entry), (leaving, leaving), (0.0, time)], 1):
            self._solver.changeRowBounds(row, low, high)
        self._solver.run()
        return float(values @ self._solver.getSolution().col_value[: len(values)])


def quiet_solver() -> highspy.Highs:
    solver = highspy.Highs()
    solver.setOptionValue("output_flag", False)
    solver.setOptionValue("presolve", "off")
    return solver


@compiled
def time_before(
    braking: Floats,
    position: Floats,
    fastest: Floats,
    kinetic: Singles,
    clock: Singles,
    place: Floats,
    release: np.ndarray,
) -> Floats:
    """Seconds [run, event] until a run passes a place or, for a `release`, until its reach does.

    Positions [m] count along the journey, since the reach may depend on them. No run is faster than
    `fastest` [J/kg], so none need be looked at before the cell in which that one passes.
    """
    n = len(position) - 1
    found = np.empty((len(kinetic), len(place)))
    for e in range(len(place)):
        first = 0
        while first < n and _front(braking, position, fastest, first + 1, release[e]) <= place[e]:
            first += 1
        for k in range(len(kinetic)):
            i, run = first, kinetic[k]
            here = ahead = _front(braking, position, run, i, release[e])
            while i < n and here <= place[e]:
                ahead = _front(braking, position, run, i + 1, release[e])
                if ahead > place[e]:
                    break
                i, here = i + 1, ahead
            found[k, e] = clock[k, i]
            if here <= place[e] < ahead:
                share = (place[e] - here) / (ahead - here)
                there = abs(run[i] + share * (run[i + 1] - run[i]))
                speeds = max(math.sqrt(2 * run[i]) + math.sqrt(2 * there), 1e-9)
                found[k, e] += 2 * share * (position[i + 1] - position[i]) / speeds
    return found


@kernel
def _front(
    braking: Floats, position: Floats, kinetic: np.ndarray, node: int, release: bool
) -> float:
    return reach(braking, position[node], float(kinetic[node])) if release else position[node]
