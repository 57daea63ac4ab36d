"""A leg's fitted surfaces as a profile names them: built once, cached, and checked."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import casadi
import numpy as np
from threadpoolctl import threadpool_limits

from corridor.model.profile import Profile
from corridor.model.units import Floats
from corridor.runtime.parallel import Mapper
from corridor.surrogates.cache import TableCache
from corridor.surrogates.hull import FitError, unseen_runs
from corridor.surrogates.leg import Leg
from corridor.surrogates.table import Table
from corridor.surrogates.variants.energy import EnergySurface, fit_kriging, fit_line, predict_energy
from corridor.surrogates.variants.running_times import (
    Times,
    TimeSurfaces,
    ease_of,
    fit_times,
    predict_times,
)
from corridor.surrogates.variants.samples import (
    Samples,
    factorial_runs,
    factorial_shares,
    latin_hypercube,
)

_VERSION = 1
"""Raise it whenever a design or a way of fitting changes."""


@dataclass(frozen=True, eq=False)
class FittedTable(Table):
    """The runs of the factorial design, which time the events inside the leg, and the surfaces."""

    times: TimeSurfaces
    energies: EnergySurface


def fitted_tables(
    profile: Profile, legs: list[Leg], cache: TableCache, mapper: Mapper
) -> list[FittedTable]:
    grids = cache.get(legs, Table, factorial_runs, mapper, f"-grid-{_VERSION}")
    kind = profile.running_times
    times = cache.get(legs, TimeSurfaces, partial(fit_times, kind), mapper, f"-{kind}-{_VERSION}")
    by_key = {leg.key: grid for leg, grid in zip(legs, grids, strict=True)}
    fit = partial(_fit_energy, profile, by_key if profile.samples == "factorial" else {})
    with threadpool_limits(1, "blas"):  # On matrices this small, more threads only spin.
        energies = cache.get(legs, EnergySurface, fit, mapper, _energy_name(profile))
    return [
        FittedTable(grid.kinetic, grid.clock, grid.energy, grid.design, time, energy)
        for grid, time, energy in zip(grids, times, energies, strict=True)
    ]


def fit_errors(
    profile: Profile, legs: list[Leg], cache: TableCache, mapper: Mapper
) -> list[FitError]:
    """On the same runs as the hull's errors, which lie on neither design."""
    tables = fitted_tables(profile, legs, cache, mapper)
    by_key = {leg.key: table for leg, table in zip(legs, tables, strict=True)}
    check = partial(_fit_error, profile.running_times, by_key)
    name = f"-{profile.running_times}{_energy_name(profile)}"
    return cache.get(legs, FitError, check, variant=name)


def _energy_name(profile: Profile) -> str:
    samples = "factorial" if profile.samples == "factorial" else f"hypercube{profile.seed}"
    return f"-{profile.energy}-{samples}-{_VERSION}"


def _fit_energy(profile: Profile, grids: dict[str, Table], leg: Leg) -> EnergySurface:
    if profile.samples == "factorial":
        samples = Samples(factorial_shares(leg), grids[leg.key])
    else:
        samples = latin_hypercube(leg, profile.seed)
    return fit_kriging(samples) if profile.energy == "kriging" else fit_line(samples)


def _fit_error(kind: str, tables: dict[str, FittedTable], leg: Leg) -> FitError:
    table, unseen = tables[leg.key], unseen_runs(leg)
    count, before, after = len(unseen.energy), np.sqrt(2 * unseen.entry), np.sqrt(2 * unseen.exit)
    entry = _share(before, *np.sqrt(2 * leg.kinetics(0, np.array([0.0, 1.0])))) * leg.is_free(0)

    def times_at(leaving: Floats) -> Times:
        found = predict_times(kind, [table.times] * count, casadi.DM(entry), casadi.DM(leaving))
        return Times(*(column.full().ravel() for column in found))

    lowest, highest = (times_at(np.full(count, end)).exit_speed for end in (0.0, 1.0))
    leaving = _share(after, lowest, highest) * leg.is_free(-1)
    _, least, greatest = times_at(leaving)
    shares = [casadi.DM(s) for s in (entry, leaving, ease_of(unseen.time, least, greatest))]
    energy = predict_energy([table.energies] * count, shares, casadi.DM(after - before))
    fastest, thrifty = np.unique(unseen.design[..., -1]), np.unique(unseen.design[..., :-1])
    return FitError(
        (least - unseen.time)[fastest], (energy.full().ravel() - unseen.energy)[thrifty]
    )


def _share(value: Floats, low: Floats, high: Floats) -> Floats:
    return np.clip((value - low) / np.maximum(high - low, 1e-9), 0, 1)
