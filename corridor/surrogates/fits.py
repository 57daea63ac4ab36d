"""The three kinds of surrogate for one leg, asked with plain numbers.

Speeds are kinetic energies [J/kg], and must be within the train's reach. The spline and Kriging
work on the shares of `variants`, which the calculator finds for each question.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from itertools import product
from typing import Protocol

import casadi
import numpy as np
from threadpoolctl import threadpool_limits

from corridor.model.units import Floats
from corridor.surrogates.hull import FitError, Hull
from corridor.surrogates.least_runs import LeastRuns
from corridor.surrogates.rows import Rows
from corridor.surrogates.table import Table
from corridor.surrogates.variants.basis import Basis
from corridor.surrogates.variants.energy import EnergySurface, fit_kriging
from corridor.surrogates.variants.running_times import BASES, ease_of, eased_times, fit_times
from corridor.surrogates.variants.samples import GRID, Samples, factorial_shares

KINDS = ("hull", "spline", "kriging")
_UNSEEN_SPEEDS = np.array([0.13, 0.37, 0.61, 0.89])
_UNSEEN_EASES = np.array([0.19, 0.43, 0.69, 0.94])
"""Shares that lie on no design."""
_KRIGING_POINTS = np.linspace(0, 1, 9)
"""The shares of entry and exit speed at which Kriging is given the times."""


class Fit(Protocol):
    def times(self, entry: float, leaving: float) -> tuple[float, float]:
        """The least and the greatest."""

    def energy(self, time: float, entry: float, leaving: float) -> float: ...


def fit(kind: str, runs: LeastRuns, rows: Rows, design: Callable[[], Rows]) -> Fit:
    """The hull is that of the `rows`. The others need the runs of `factorial_rows`."""
    if kind == "hull":
        return _RowHull(rows)
    return _Spline(runs, design()) if kind == "spline" else _Kriging(runs, design())


def factorial_rows(runs: LeastRuns) -> Rows:
    return _at_shares(runs, *(basis.points for basis in GRID))


def unseen_rows(runs: LeastRuns) -> Rows:
    return _at_shares(runs, _UNSEEN_SPEEDS, _UNSEEN_SPEEDS, _UNSEEN_EASES)


def error_of(model: Fit, runs: LeastRuns, unseen: Rows) -> FitError:
    entry, leaving = (unseen.entry**2 / 2).tolist(), (unseen.exit**2 / 2).tolist()
    ends = list(zip(entry, leaving, strict=True))
    times = [model.times(*pair)[0] - runs.times(*pair)[0] for pair in dict.fromkeys(ends)]
    kwh = [model.energy(time, *pair) for time, pair in zip(unseen.time, ends, strict=True)]
    return FitError(np.array(times), np.array(kwh) - unseen.energy)


def _ends(runs: LeastRuns, entries: Floats, exits: Floats) -> list[tuple[float, float]]:
    """The kinetic energies for shares of the two speeds; a fixed speed has only one."""
    leg, found = runs.leg, []
    for entry in leg.kinetics(0, entries if leg.is_free(0) else np.zeros(1)).tolist():
        low, high = np.sqrt(runs.exits(entry))
        shares = exits if leg.is_free(-1) else np.zeros(1)
        found += [(entry, leaving) for leaving in ((low + shares * (high - low)) ** 2).tolist()]
    return found


def _at_shares(runs: LeastRuns, entries: Floats, exits: Floats, eases: Floats) -> Rows:
    found = []
    for entry, leaving in _ends(runs, entries, exits):
        (drafts,) = runs.drafts([entry], leaving)
        speeds = math.sqrt(2 * entry), math.sqrt(2 * leaving)
        for time in eased_times(*runs.times(entry, leaving), eases).tolist():
            found.append((*speeds, time, runs.energy_at(drafts, time)))
    return Rows(*np.array(found).T)


def _as_table(rows: Rows) -> Table:
    """The runs by their two ends, which is all that a fit looks at."""
    kinetic = np.column_stack([rows.entry, rows.exit]) ** 2 / 2
    design = np.arange(len(rows.time), dtype=np.int32)
    return Table(
        kinetic.astype(np.float32), rows.time[:, None].astype(np.float32), rows.energy, design
    )


class _RowHull(Hull):
    """For just the time that is asked for, as in the path program, not for at most that time."""

    def __init__(self, rows: Rows) -> None:
        super().__init__(_as_table(rows))

    def times(self, entry: float, leaving: float) -> tuple[float, float]:
        greatest = -self._least(-self._time, entry, leaving, math.inf)
        return self.least_time(entry, leaving), greatest

    def energy(self, time: float, entry: float, leaving: float) -> float:
        least, greatest = self.times(entry, leaving)
        time, kwh = min(max(time, least), greatest), self._energy
        self._minimise(kwh)
        self._solver.changeRowBounds(3, time, time)
        self._solver.run()
        return float(kwh @ self._solver.getSolution().col_value[: len(kwh)])


class _OnShares:
    def __init__(self, runs: LeastRuns) -> None:
        self._runs = runs

    def _shares(self, entry: float, leaving: float, time: float | None = None) -> Floats:
        leg = self._runs.leg
        low, high = np.sqrt([(leg.slowest[0], leg.fastest[0]), self._runs.exits(entry)]).T
        speeds = (np.sqrt([entry, leaving]) - low) / np.maximum(high - low, 1e-9)
        speeds = speeds.clip(0, 1) * [leg.is_free(0), leg.is_free(-1)]
        if time is None:
            return np.append(speeds, 0.0)
        least, greatest = np.array(self._runs.times(entry, leaving))
        return np.append(speeds, ease_of(np.array(time), least, greatest))


class _Spline(_OnShares):
    def __init__(self, runs: LeastRuns, design: Rows) -> None:
        super().__init__(runs)
        self._times = fit_times("bicubic", runs.leg)
        sizes = [len(basis.points) for basis in GRID]
        own = sizes[0] if runs.leg.is_free(0) else 1, -1, sizes[2]
        self._energy = np.broadcast_to(design.energy.reshape(own), sizes)

    def times(self, entry: float, leaving: float) -> tuple[float, float]:
        a, b = (_weights(BASES["bicubic"], share) for share in self._shares(entry, leaving)[:2])
        return float(a @ self._times.least_time @ b), float(a @ self._times.greatest_time @ b)

    def energy(self, time: float, entry: float, leaving: float) -> float:
        weights = map(_weights, GRID, self._shares(entry, leaving, time))
        return float(np.einsum("abc,a,b,c", self._energy, *weights))


class _Kriging(_OnShares):
    def __init__(self, runs: LeastRuns, design: Rows) -> None:
        super().__init__(runs)
        ends = _ends(runs, _KRIGING_POINTS, _KRIGING_POINTS)
        axes = (_KRIGING_POINTS if runs.leg.is_free(node) else [0.0] for node in (0, -1))
        shares, (entry, leaving) = np.array([*product(*axes, [0.0])]), np.sqrt(2 * np.array(ends)).T
        with threadpool_limits(1, "blas"):
            self._energy = fit_kriging(Samples(factorial_shares(runs.leg), _as_table(design)))
            self._log_times = [
                fit_kriging(Samples(shares, _as_table(Rows(entry, leaving, time, np.log(time)))))
                for time in np.array([runs.times(*pair) for pair in ends]).T
            ]

    def times(self, entry: float, leaving: float) -> tuple[float, float]:
        shares = self._shares(entry, leaving)
        least, greatest = (_value(one, shares, entry, leaving) for one in self._log_times)
        return math.exp(least), math.exp(greatest)

    def energy(self, time: float, entry: float, leaving: float) -> float:
        return _value(self._energy, self._shares(entry, leaving, time), entry, leaving)


def _weights(basis: Basis, share: float) -> Floats:
    return np.asarray(basis.weights(casadi.DM(share)).full().ravel())


def _value(surface: EnergySurface, shares: Floats, entry: float, leaving: float) -> float:
    """`predict_energy` for one point, without the cost of building an expression."""
    distance = (((shares - surface.centres) / surface.lengths) ** 2).sum(axis=1)
    gain = math.sqrt(2 * leaving) - math.sqrt(2 * entry)
    return float(surface.line @ [1, gain] + surface.weights @ np.exp(-distance / 2))
