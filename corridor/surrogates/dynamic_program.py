"""Least energy over a leg by dynamic programming, with a price on time.

For one exit speed, the least of energy + price × time is tabulated backwards over a grid of
speeds at each node, for all prices at once. The grid spans just the speeds from which the exit can
be met. Runs are then driven forwards through the force model, so each is drivable as it stands,
whatever the grid's error.
"""

from __future__ import annotations

import math

import numpy as np

from corridor.model.errors import InputError
from corridor.model.units import Floats
from corridor.physics import energy, extremes, forces
from corridor.runtime.jit import compiled, kernel

FREE_EXIT = -1.0
"""In place of an exit's kinetic energy: any, valued at `energy.kinetic_value`."""
_GRID = 56
_CHOICES = 4
"""Full effort, holding the speed, coasting and service braking."""
_PARTIAL = (0.15, 0.3, 0.5, 0.75, -0.25, -0.5)
"""With a table of losses, part load can pay: further choices, as shares of effort or braking."""
_AFTER, _ENERGY, _TIME, _ROW, _SHARE = range(5)
"""A choice: the next kinetic energy, what getting there takes, and its place in the next grid."""
LONGEST_LEG = 1_000e3
"""Metres. A table holds each of its runs whole, so its memory grows with the leg's length."""
_MOST_VALUES = 8_000_000
"""A long leg is tabulated for a few prices at a time, to hold no more values than this."""


def priced_runs(
    train: Floats,
    cells: Floats,
    slowest: Floats,
    fastest: Floats,
    entries: Floats,
    exit_kinetic: float,
    prices: Floats,
) -> Floats:
    """Kinetic energies [entry, price, node] of the runs that minimise energy + price × time.

    Prices are watts over inertia; +inf gives the fastest run and −inf the slowest. From an entry
    out of reach of the exit, the run ends as near to it as the train can. Auxiliaries and idling
    only shift the price, so the same runs serve; they are left to whoever accounts for them.
    """
    if (length := cells[:, 0].sum()) > LONGEST_LEG:
        raise InputError(
            f"a train runs {length / 1e3:,.0f} km without a stop; the limit for planning is "
            f"{LONGEST_LEG / 1e3:,.0f} km",
            remedy="Check that the tracks' positions are in metres, or give the train a stop.",
        )
    at_once = max(_MOST_VALUES // (_GRID * (len(cells) + 1)), 1)
    parts = [
        _runs(train, cells, slowest, fastest, entries, exit_kinetic, prices[k : k + at_once])
        for k in range(0, len(prices), at_once)
    ]
    return parts[0] if len(parts) == 1 else np.concatenate(parts, axis=1)


@compiled
def _runs(
    train: Floats,
    cells: Floats,
    slowest: Floats,
    fastest: Floats,
    entries: Floats,
    exit_kinetic: float,
    prices: Floats,
) -> Floats:
    n = len(cells)
    lower, upper = slowest.copy(), fastest.copy()
    if exit_kinetic != FREE_EXIT:
        lower[n] = upper[n] = exit_kinetic
    extremes.braking_bound(train, cells, upper, upper)
    extremes.power_bound(train, cells, lower, lower)
    for i in range(n + 1):
        upper[i] = max(upper[i], slowest[i])
        lower[i] = min(lower[i], upper[i])
    grid, value = np.empty((n + 1, _GRID)), np.empty((n + 1, _GRID, len(prices)))
    count = _CHOICES
    for i in range(n):
        if energy.has_table(train, cells[i, forces.DRIVE]):
            count = _CHOICES + len(_PARTIAL)
    choices = np.empty((count, _SHARE + 1))
    _fill_values(train, cells, lower, upper, prices, grid, value, choices)
    runs = np.empty((len(entries), len(prices), n + 1))
    for a in range(len(entries)):
        for p in range(len(prices)):
            runs[a, p, 0] = entries[a]
            if math.isinf(prices[p]):
                flat_out = max(prices[p], 0.0)
                extremes.hold(train, cells, lower, upper, entries[a], flat_out, runs[a, p])
    for i in range(n):
        weighed = np.nan  # Runs at like prices are often at the same speed, with the same choices.
        for a in range(len(entries)):
            for p in range(len(prices)):
                if math.isinf(prices[p]):
                    continue
                if runs[a, p, i] != weighed:
                    weighed = runs[a, p, i]
                    _weigh_choices(train, cells, grid, i, weighed, choices)
                best = np.inf
                for c in range(len(choices)):
                    row, share = int(choices[c, _ROW]), choices[c, _SHARE]
                    ahead = _between(value[i + 1, row, p], value[i + 1, row + 1, p], share)
                    cost = choices[c, _ENERGY] + prices[p] * choices[c, _TIME] + ahead
                    if c == 0 or cost < best:
                        best, runs[a, p, i + 1] = cost, choices[c, _AFTER]
    return runs


@kernel
def _fill_values(
    train: Floats,
    cells: Floats,
    lower: Floats,
    upper: Floats,
    prices: Floats,
    grid: Floats,
    value: Floats,
    choices: Floats,
) -> None:
    n = len(cells)
    exit_value = energy.kinetic_value(train, cells[n - 1, forces.DRIVE], math.sqrt(upper[n]))
    for i in range(n, -1, -1):
        low, high = math.sqrt(lower[i]), math.sqrt(upper[i])
        for g in range(_GRID):
            grid[i, g] = (low + (high - low) * g / (_GRID - 1)) ** 2
            for p in range(len(prices)):
                value[i, g, p] = -exit_value * grid[i, g] if i == n else np.inf
            if i < n:
                _weigh_choices(train, cells, grid, i, grid[i, g], choices)
                for c in range(len(choices)):
                    row, share = int(choices[c, _ROW]), choices[c, _SHARE]
                    spent, time = choices[c, _ENERGY], choices[c, _TIME]
                    own, below, above = value[i, g], value[i + 1, row], value[i + 1, row + 1]
                    for p in range(len(prices)):
                        cost = spent + prices[p] * time + _between(below[p], above[p], share)
                        own[p] = cost if cost < own[p] else own[p]


@kernel
def _weigh_choices(
    train: Floats, cells: Floats, grid: Floats, i: int, kinetic: float, choices: Floats
) -> None:
    """Fill in the choices from a kinetic energy at node i."""
    cell = forces.cell_at(cells, i)
    most = max(forces.step(train, cell, forces.POWER, kinetic, 1.0), 0.0)
    least = max(forces.step(train, cell, forces.BRAKING, kinetic, 1.0), 0.0)
    inertia = forces.inertia(train, cell[forces.DRIVE])
    coast = forces.step(train, cell, forces.COAST, kinetic, 1.0)
    lower, upper = grid[i + 1, 0], grid[i + 1, _GRID - 1]
    low, span = math.sqrt(lower), max(math.sqrt(upper) - math.sqrt(lower), 1e-9)
    for c in range(len(choices)):
        if c < _CHOICES:
            wanted = (most, kinetic, coast, least)[c]
        else:
            load = _PARTIAL[c - _CHOICES]
            wanted = coast + load * (most - coast if load > 0 else coast - least)
        after = min(max(min(max(wanted, lower), upper), least), most)
        row = int(min(max((math.sqrt(after) - low) / span * (_GRID - 1), 0.0), _GRID - 2.0))
        width = max(grid[i + 1, row + 1] - grid[i + 1, row], 1e-12)
        choices[c, _AFTER] = after
        choices[c, _ENERGY] = energy.convex_energy(train, cell, kinetic, after) / inertia
        choices[c, _TIME] = forces.cell_time(cell[0], max(kinetic, 1e-9), after)
        choices[c, _ROW] = row
        choices[c, _SHARE] = min(max((after - grid[i + 1, row]) / width, 0.0), 1.0)


@kernel
def _between(below: float, above: float, share: float) -> float:
    return (1 - share) * below + share * above
