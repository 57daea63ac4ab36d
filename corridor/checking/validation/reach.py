"""When a train may be at a node with a given speed, if it is to keep the times around it.

Every bound here is necessary, never merely likely: it follows from full effort or full service
braking. `upper` is the fastest run and `lapse` its seconds for each cell, dwell included. An
infinite lapse cuts the run: the plan is known to be at fault there, and no bound passes through.
"""

from __future__ import annotations

import math

import numpy as np

from corridor.model.units import Floats
from corridor.physics.forces import BRAKING, POWER, cell_at, cell_time, step
from corridor.runtime.jit import compiled, kernel

UPPER, LAPSE, NOT_BEFORE, NOT_AFTER, EARLIEST, LATEST = range(6)
"""Rows of a table with a column for each node. NOT_BEFORE and NOT_AFTER are what the plan says of
that node; EARLIEST and LATEST follow from all nodes, for a train on its fastest run."""
_SPEED_STEP = 0.1


@kernel
def spread(table: Floats) -> None:
    """Fill the rows EARLIEST and LATEST."""
    last = table.shape[1] - 1
    table[EARLIEST, 0], table[LATEST, last] = table[NOT_BEFORE, 0], table[NOT_AFTER, last]
    for i in range(last):
        table[EARLIEST, i + 1] = table[NOT_BEFORE, i + 1]
        if table[LAPSE, i] < math.inf:
            arrival = table[EARLIEST, i] + table[LAPSE, i]
            table[EARLIEST, i + 1] = max(table[NOT_BEFORE, i + 1], arrival)
        k = last - 1 - i
        table[LATEST, k] = table[NOT_AFTER, k]
        if table[LAPSE, k] < math.inf:
            table[LATEST, k] = min(table[NOT_AFTER, k], table[LATEST, k + 1] - table[LAPSE, k])


@kernel
def bound_at(
    train: Floats, cells: Floats, table: Floats, node: int, kinetic: float, ahead: bool
) -> float:
    """With `ahead`, the latest time to pass a node with a kinetic energy and keep the times that
    follow. Otherwise the earliest time to get there with it, given the times before."""
    sign, way = (1.0, 1) if ahead else (-1.0, -1)
    own, spread_row = (NOT_AFTER, LATEST) if ahead else (NOT_BEFORE, EARLIEST)
    bound, elapsed = math.inf, 0.0
    while kinetic < table[UPPER, node]:
        bound = min(bound, sign * table[own, node] - elapsed)
        i = node if ahead else node - 1
        if i < 0 or i == len(cells) or table[LAPSE, i] == math.inf:
            return sign * bound
        other = step(train, cell_at(cells, i), POWER if ahead else BRAKING, kinetic, sign)
        if other <= 0:
            return -sign * math.inf
        other = min(other, table[UPPER, node + way])
        elapsed += cell_time(cells[i, 0], kinetic, other)
        node, kinetic = node + way, other
    return sign * min(bound, sign * table[spread_row, node] - elapsed)


@compiled
def least_kinetics(train: Floats, cells: Floats, table: Floats, nodes: np.ndarray) -> Floats:
    """For each of `nodes` the least kinetic energy that can keep the times; elsewhere zero."""
    floor = np.zeros(table.shape[1])
    for node in nodes:
        slow, fast = 0.0, math.sqrt(2 * table[UPPER, node])
        while fast - slow > _SPEED_STEP:
            speed = (slow + fast) / 2
            earliest = bound_at(train, cells, table, node, speed**2 / 2, False)
            if earliest > bound_at(train, cells, table, node, speed**2 / 2, True):
                slow = speed
            else:
                fast = speed
        floor[node] = slow**2 / 2
    return floor


@kernel
def _latest_within(
    train: Floats, cells: Floats, table: Floats, node: int, share: float, kinetic: float
) -> float:
    """The latest time to pass a share of the cell after `node` with a kinetic energy; minus
    infinity if the times before and after do not let the train be that slow there."""
    length, r0, r1, r2, powered = cell_at(cells, node)
    behind, ahead = share * length, (1 - share) * length
    before = step(train, (behind, r0, r1, r2, powered), BRAKING, kinetic, -1.0)
    after = step(train, (ahead, r0, r1, r2, powered), POWER, kinetic, 1.0)
    earliest = bound_at(train, cells, table, node, before, False)
    latest = bound_at(train, cells, table, node, kinetic, True)
    if behind > 0:
        if after <= 0:
            return -math.inf
        earliest += cell_time(behind, before, kinetic)
        latest = bound_at(train, cells, table, node + 1, after, True)
        latest -= cell_time(ahead, kinetic, after)
    return latest if earliest <= latest else -math.inf


@compiled
def latest_release(
    train: Floats, cells: Floats, table: Floats, first: int, braking: Floats, enough: float
) -> float:
    """The latest time to leave a signal's braking curve, whose kinetic energies from node `first`
    on are `braking`, negative beyond the signal. The search ends at a time that is `enough`."""
    latest = -math.inf
    for k in range(min(len(braking), len(cells) - first) - 1, -1, -1):
        node = first + k
        if braking[k] >= 0:
            latest = max(latest, _latest_within(train, cells, table, node, 0.0, braking[k]))
        if k + 1 < len(braking) and cells[node, 0] > 0:
            speed = math.sqrt(2 * max(braking[k + 1], 0.0))
            while speed**2 / 2 < braking[k]:
                share = min((braking[k] - speed**2 / 2) / (braking[k] - braking[k + 1]), 1 - 1e-9)
                latest = max(latest, _latest_within(train, cells, table, node, share, speed**2 / 2))
                speed += _SPEED_STEP
        if latest >= enough:
            break
    return latest
