"""The least energy between two speeds, for every time from the least to the greatest.

A price on time finds the runs that are quicker than the cheapest one. It finds few of the slower
ones, since their energy is not convex in the time. By the maximum principle those brake, coast and
then pull, so they lie on a coasting curve, cut off by the fastest and the slowest run. On a short
leg the quicker runs do too. Both kinds are drafted on a coarse mesh, and the best are then driven
through the force model on the leg's own.

Every run can be driven. A slow one can be a little dearer than the least where gradients or limits
part the leg into stretches that should each have a coasting curve of their own.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from scipy.optimize import brentq

from corridor.model.units import KWH, Floats
from corridor.physics import energy, extremes, forces
from corridor.surrogates.dynamic_program import priced_runs
from corridor.surrogates.leg import Leg
from corridor.surrogates.table import CHEAPEST, DEAREST, _account

_DRAFT_STEP, _DRAFT_CELLS, _LONGEST_DRAFT_STEP = 40.0, 100, 200.0
_BEND = 0.1
"""m/s². Where the fastest run's acceleration changes by more, the coarse mesh has a node."""
_PRICES = np.append(-np.geomspace(1.0, CHEAPEST, 10), np.geomspace(CHEAPEST, DEAREST, 24))
_PACES = 200
"""So many coasting curves are looked at to find the one of a given pace."""
_LEVELS = np.linspace(0, 1, 17)
"""Shares of the band at the entry from which a coasting curve starts."""
_SHARES = (1 - np.cos(np.linspace(0, np.pi, 41))) / 2
"""From the fastest to the slowest run, denser at the ends, where energy changes fastest."""
_GAIN_KWH, _GAIN_SHARE = 0.01, 0.001
"""A priced run must beat coasting by this, and by this share of the range, lest it be noise."""
_DISTINCT = 1e-3
"""Seconds by which two runs must differ to be two."""


class Drafts(NamedTuple):
    """Runs between two speeds on the coarse mesh, from the fastest to the slowest."""

    time: Floats
    energy: Floats
    aims: Floats
    """Kinetic energies [run, coarse node] that a run keeps to, between `slow` and `fast`."""
    slow: Floats
    fast: Floats
    """The extreme runs on the leg's own mesh."""


class LeastRuns:
    """Answers for one leg. Speeds are kinetic energies [J/kg]; kWh include the auxiliaries."""

    def __init__(self, leg: Leg) -> None:
        self.leg = leg
        self._forwards: dict[float, tuple[Floats, Floats]] = {}
        self._backwards: dict[float, tuple[Floats, Floats]] = {}

    def exits(self, entry: float) -> tuple[float, float]:
        """The lowest and the highest that the train can reach."""
        low, high = self._from(entry)
        return float(min(low[-1], high[-1])), float(high[-1])

    def times(self, entry: float, leaving: float) -> tuple[float, float]:
        """The least and the greatest running time."""
        greatest, least = self._measured(np.array(self._extremes(entry, leaving)))[0].tolist()
        return least, max(least, greatest)

    def drafts(self, entries: list[float], leaving: float) -> list[Drafts]:
        """For each entry, from which the exit must be in reach."""
        coarse = self._coarse
        band = coarse.train, coarse.cells, coarse.slowest, coarse.fastest
        priced = priced_runs(*band, np.array(entries, float), leaving, _PRICES)
        pairs = zip(entries, priced, strict=True)
        return [self._best(*self._extremes(entry, leaving), runs) for entry, runs in pairs]

    def driven(self, drafts: Drafts, chosen: np.ndarray) -> tuple[Floats, Floats]:
        """Rising times and their energies: of both extremes, and of the chosen drafts between."""
        inner = [self._drive(drafts, aim) for aim in drafts.aims[chosen]]
        time, kwh = self._measured(np.array([drafts.fast, *inner, drafts.slow]))
        kept = [0]
        for k in np.argsort(time).tolist():
            if time[kept[-1]] + _DISTINCT < time[k] < time[-1] - _DISTINCT:
                kept.append(k)
        kept += [-1] * bool(time[-1] > time[0] + _DISTINCT)
        return time[kept], kwh[kept]

    def energy_at(self, drafts: Drafts, time: float) -> float:
        """Of the run between two drafts that takes just this time, or of the nearest extreme."""
        last = len(drafts.aims) - 1

        def run_at(place: float) -> tuple[float, float]:
            if 0 < place < last:
                run = self._drive(drafts, _between(drafts.aims, np.array([place]))[0])
            else:
                run = drafts.slow if place else drafts.fast
            took, kwh = self._measured(run[None])
            return float(took[0]), float(kwh[0])

        if time <= run_at(0)[0]:
            return run_at(0)[1]
        if time >= run_at(last)[0]:
            return run_at(last)[1]
        return run_at(brentq(lambda place: run_at(place)[0] - time, 0, last, xtol=1e-3))[1]

    def _measured(self, runs: Floats) -> tuple[Floats, Floats]:
        clock, kwh = _account(self.leg.train, self.leg.cells, runs)
        return clock[:, -1], kwh + self.auxiliary_price * clock[:, -1]

    @cached_property
    def auxiliary_price(self) -> float:
        """kWh a second. Formations change only at stops, so a leg has one."""
        return float(energy.auxiliary_powers(self.leg.train, self.leg.cells[-1:])[0]) / KWH

    def _from(self, entry: float) -> tuple[Floats, Floats]:
        if entry not in self._forwards:
            leg, runs = self.leg, np.empty((2, len(self.leg.fastest)))
            for aim, run in zip((0.0, math.inf), runs, strict=True):
                extremes.hold(leg.train, leg.cells, leg.slowest, leg.fastest, entry, aim, run)
            self._forwards = {**dict([*self._forwards.items()][-63:]), entry: (runs[0], runs[1])}
        return self._forwards[entry]

    def _extremes(self, entry: float, leaving: float) -> tuple[Floats, Floats]:
        """The slowest and the fastest run."""
        if leaving not in self._backwards:
            leg = self.leg
            lower, upper = leg.slowest.copy(), leg.fastest.copy()
            lower[-1] = upper[-1] = leaving
            extremes.braking_bound(leg.train, leg.cells, upper, upper)
            extremes.power_bound(leg.train, leg.cells, lower, lower)
            self._backwards = {leaving: (lower, upper)}
        (low, high), (lower, upper) = self._from(entry), self._backwards[leaving]
        fast = np.minimum(high, np.maximum(upper, low))
        return np.minimum(np.maximum(low, lower), fast), fast

    def _drive(self, drafts: Drafts, aim: Floats) -> Floats:
        """The two sweeps leave no step that effort or brakes cannot make, and keep both ends."""
        leg = self.leg
        run = np.interp(leg.position, leg.position[self._nodes], aim).clip(drafts.slow, drafts.fast)
        extremes.power_bound(leg.train, leg.cells, run, run)
        extremes.braking_bound(leg.train, leg.cells, run, run)
        return run.clip(drafts.slow, drafts.fast)

    def _best(self, slow: Floats, fast: Floats, priced: Floats) -> Drafts:
        low, high, coarse = slow[self._nodes], fast[self._nodes], self._coarse
        pace = _pace(self._coasting.clip(low, high))
        first = int(np.flatnonzero(pace <= pace[0] + 1e-9)[-1])
        last = max(int(np.flatnonzero(pace >= pace[-1] - 1e-9)[0]), first)
        even = pace[0] + _SHARES * (pace[-1] - pace[0])
        wanted = np.sort(np.append(even, _pace(priced.clip(low, high))))  # A rival for each.
        steps = np.union1d(np.linspace(first, last, _PACES), np.arange(first, last))
        places = np.interp(wanted, _pace(_between(self._coasting, steps).clip(low, high)), steps)
        count = len(places)
        aims = np.concatenate([_between(self._coasting, places), priced])
        clock, kwh = _account(coarse.train, coarse.cells, aims.clip(low, high))
        time, prices = clock[:, -1], _PRICES * coarse.train[forces.INERTIA] / KWH
        coasting = (kwh[:count] + prices[:, None] * time[:count]).min(axis=1)
        gain = coasting - kwh[count:] - prices * time[count:]
        better = count + np.flatnonzero(gain > _GAIN_KWH + _GAIN_SHARE * np.ptp(kwh))
        inner = np.arange(1, count - 1)
        paid = prices[better - count] < 0
        for side in (time[better[paid]], time[better[~paid]]):
            if len(side):
                inner = inner[(time[inner] < side.min()) | (time[inner] > side.max())]
        inner = np.append(inner, better)
        inner = inner[np.argsort(time[inner], kind="stable")]
        order = np.concatenate([[0], inner, [count - 1]])
        cheapest = int(np.argmax(kwh[order] < kwh[order].min() + _GAIN_KWH)) + 1
        order = np.append(_lower_hull(time, kwh, order[:cheapest]), order[cheapest:])
        return Drafts(time[order], kwh[order], aims[order], slow, fast)

    @cached_property
    def _nodes(self) -> np.ndarray:
        """Those of the leg's nodes that the coarse mesh has."""
        position, lengths = self.leg.position, self.leg.cells[:, 0]
        step = min(max(_DRAFT_STEP, position[-1] / _DRAFT_CELLS), _LONGEST_DRAFT_STEP)
        even = np.linspace(0, position[-1], max(math.ceil(position[-1] / step), 8) + 1)
        bends = np.abs(np.diff(np.diff(self.leg.fastest) / lengths)) > _BEND
        return np.union1d(np.searchsorted(position, even), np.flatnonzero(bends) + 1)

    @cached_property
    def _coarse(self) -> Leg:
        leg, nodes = self.leg, self._nodes
        lengths = np.diff(leg.position[nodes])
        cells = np.add.reduceat(leg.cells * leg.cells[:, :1], nodes[:-1]) / lengths[:, None]
        cells[:, 0] = lengths
        cells[:, forces.DRIVE] = leg.cells[(nodes[:-1] + nodes[1:]) // 2, forces.DRIVE]
        return Leg(leg.train, cells, leg.slowest[nodes], leg.fastest[nodes])

    @cached_property
    def _coasting(self) -> Floats:
        """Curves [curve, coarse node] from the top of the band to its bottom. They leave the top
        ever earlier, then start ever lower, then leave the bottom ever later."""
        leg = self._coarse
        top, bottom, n = leg.fastest.tolist(), leg.slowest.tolist(), len(leg.cells)
        cells = [tuple(cell) for cell in leg.cells.tolist()]

        def leaving(edge: list[float], k: int, outer: Callable[..., float]) -> list[float]:
            """It coasts into the edge too, so that a mean of two curves has no part load."""
            before = forces.step(leg.train, cells[k - 1], forces.COAST, edge[k], -1.0)
            return [*edge[: k - 1], outer(before, edge[k - 1]), edge[k]]

        curves = [leaving(top, k, max) for k in range(n, 0, -1)]
        curves += [[level] for level in leg.kinetics(0, _LEVELS[::-1]).tolist()]
        curves += [leaving(bottom, k, min) for k in range(1, n + 1)]
        # A curve runs on through a braking curve, so that the finer mesh finds where they meet.
        falls = np.diff(top) < 0
        through = (falls & np.append(falls[1:], True)).tolist()
        for curve in curves:
            for i in range(len(curve) - 1, n):
                after = forces.step(leg.train, cells[i], forces.COAST, min(curve[i], top[i]), 1.0)
                curve.append(max(after if through[i] else min(after, top[i + 1]), bottom[i + 1]))
        return np.array(curves)


def _pace(runs: Floats) -> Floats:
    """A measure that rises as a run gets slower anywhere."""
    return -np.log(runs + 1.0).sum(axis=1)


def _between(rows: Floats, places: Floats) -> Floats:
    """Rows at fractional indices."""
    below = np.minimum(places.astype(int), len(rows) - 2)
    return rows[below] + (places - below)[:, None] * (rows[below + 1] - rows[below])


def _lower_hull(time: Floats, kwh: Floats, order: np.ndarray) -> np.ndarray:
    """Of runs by rising time, those that no mean of two others beats."""
    t, e, kept = time.tolist(), kwh.tolist(), list[int]()
    for c in order.tolist():
        for b, a in pairwise(kept[::-1]):
            if (e[b] - e[a]) * (t[c] - t[a]) < (e[c] - e[a]) * (t[b] - t[a]):
                break
            kept.pop()
        kept.append(c)
    return np.array(kept)
