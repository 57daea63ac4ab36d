"""Least-energy runs at chosen shares: a factorial design or a Latin hypercube (Jaekel 5.1.1.4)."""

from __future__ import annotations

from itertools import product
from typing import NamedTuple

import numpy as np
from scipy.stats import qmc

from corridor.model.units import Floats
from corridor.surrogates.leg import Leg
from corridor.surrogates.table import CHEAPEST, DEAREST, Table, sample
from corridor.surrogates.variants.basis import Basis
from corridor.surrogates.variants.running_times import eased_times, end_kinetics

GRID = (Basis.spline(5), Basis.spline(5), Basis.spline(9))
"""The factorial design over entry, exit and ease."""
_PRICES = np.concatenate([[-np.inf, -0.3, 0.0], np.geomspace(CHEAPEST, DEAREST, 30), [np.inf]])


class Samples(NamedTuple):
    shares: Floats
    """[run, share]; zero for a speed that is fixed."""
    runs: Table


def free_shares(leg: Leg) -> list[bool]:
    """Whether there is a choice of entry, exit and ease."""
    return [leg.is_free(0), leg.is_free(-1), True]


def factorial_shares(leg: Leg) -> Floats:
    return np.array(list(product(*_axes(leg))))


def factorial_runs(leg: Leg) -> Table:
    """One run for each of `factorial_shares`; `design` has the shape of the whole `GRID`."""
    entries, exits, eases = _axes(leg)
    kinetic, clock, energy = _joined([_runs(leg, *ends, eases) for ends in product(entries, exits)])
    index = np.arange(len(energy), dtype=np.int32).reshape(len(entries), len(exits), -1)
    return Table(
        kinetic, clock, energy, np.broadcast_to(index, [len(b.points) for b in GRID]).copy()
    )


def latin_hypercube(leg: Leg, seed: int) -> Samples:
    """As many runs as the factorial design has, no two with a share in the same stratum."""
    shares, free = np.zeros_like(factorial_shares(leg)), free_shares(leg)
    shares[:, free] = qmc.LatinHypercube(sum(free), seed=seed).random(len(shares))
    kinetic, clock, energy = _joined([_runs(leg, row[0], row[1], row[2:]) for row in shares])
    return Samples(shares, Table(kinetic, clock, energy, np.arange(len(shares), dtype=np.int32)))


def _axes(leg: Leg) -> list[Floats]:
    return [
        b.points if free else np.zeros(1) for b, free in zip(GRID, free_shares(leg), strict=True)
    ]


def _runs(leg: Leg, entry: float, leaving: float, eases: Floats) -> list[Floats]:
    """A table's columns, each row between those of the two priced runs nearest in time."""
    kinetic, exits = end_kinetics(leg, entry, np.array([leaving]))
    priced = sample(leg, np.array([kinetic]), exits, _PRICES)
    time, order = np.unique(priced.time, return_index=True)
    place = np.interp(eased_times(time[0], time[-1], eases), time, np.arange(len(time)))
    weights = np.maximum(1 - np.abs(place[:, None] - np.arange(len(time))), 0)
    return [weights @ values[order] for values in (priced.kinetic, priced.clock, priced.energy)]


def _joined(runs: list[list[Floats]]) -> tuple[np.ndarray, np.ndarray, Floats]:
    kinetic, clock, energy = (np.concatenate(part) for part in zip(*runs, strict=True))
    return kinetic.astype(np.float32), clock.astype(np.float32), energy
