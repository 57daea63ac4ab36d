"""The compiled search for the cheapest way of driving that keeps the rules of advice.

Ways of driving grow cell by cell. Of those that end alike (same action, much the same speed and
time, equally free to change) only the cheapest grows on. Speeds are kinetic energies (v²/2), and
costs are the drive's energy over inertia [J/kg]; the arrival is given, so auxiliaries change
nothing. Windows and rules have prices, so there always is a result.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from corridor.model.units import Floats
from corridor.physics import energy, forces
from corridor.runtime.jit import compiled, kernel

ACCELERATE, HOLD, COAST, BRAKE, FORCED, UNKNOWN = range(6)
"""FORCED is braking along the curve to a stop or to a lower speed limit."""
ACTION, AIM, KINETIC, TIME, SINCE, COST, PARENT, RANK = range(8)
"""A way's columns. AIM is the step that it holds or has just reached, else NO_AIM."""
NO_AIM = -1.0
CEILING, UPPER, FLOOR, IDEAL_SPEED, IDEAL_TIME, TIME_PRICE, KINETIC_PRICE = range(7)
EARLIEST, LATEST, SLOWEST, FASTEST = range(7, 11)
"""A node's columns; the last four are its window."""

_BROKEN_RULE = 400.0
_OUTSIDE = 5000.0
"""For each second, or m/s, outside a window."""
_MOST_WAYS = 12
_EARLY = 0.5
"""For each second by which the train arrives before the ideal run."""
_SPEED_BINS, _TIME_BINS = 9, 14
"""To each side of the ideal run. Time bins are 0.4 s wide next to it and reach to 40 s."""
_SLOTS = 8 * (2 * _SPEED_BINS + 1) * (2 * _TIME_BINS + 1)
_SAME = 1e-6


class Problem(NamedTuple):
    train: Floats
    cells: Floats
    nodes: Floats
    steps: Floats
    """The kinetic energies that may be advised, rising."""
    speed_bin: float
    least_time: float
    change_price: float
    lateness_price: float
    width: float
    """A way that ranks this much worse than the best is dropped."""


@kernel
def advance(train: Floats, cell: forces.Cell, action: int, aim: float, kinetic: float) -> float:
    """The kinetic energy after a cell, speed limits aside. Reaching `aim` ends the action."""
    if action == HOLD:
        action = ACCELERATE if kinetic <= aim else BRAKE
    regime = forces.COAST if action == COAST else forces.BRAKING
    after = forces.step(train, cell, forces.POWER if action == ACCELERATE else regime, kinetic, 1.0)
    if aim == NO_AIM:
        return after
    if action == ACCELERATE:
        return min(after, aim)
    return aim if min(kinetic, after) <= aim <= max(kinetic, after) and aim != kinetic else after


@kernel
def along_curve(train: Floats, cell: forces.Cell, kinetic: float, upper: float) -> float:
    """The kinetic energy on the braking curve, or as near it as the brakes allow."""
    braked = forces.step(train, cell, forces.BRAKING, kinetic, 1.0)
    return upper if upper == 0 or braked <= upper + _SAME else braked


@compiled
def cheapest(problem: Problem, first: Floats) -> Floats:
    """The cheapest ways on from `first`, each as ACTION, AIM and KINETIC after every cell.

    They differ in their arrival. There are none if every way stalls.
    """
    count = len(problem.cells)
    history = []
    ways, slots = first.reshape(1, -1).copy(), np.empty((_SLOTS, len(first)))
    for i in range(count):
        slots[:, RANK] = math.inf
        for k in range(len(ways)):
            _grow(problem, i, ways[k], k, slots)
        best = slots[:, RANK].min()
        if best == math.inf:
            return np.empty((0, count, 3))
        ways = slots[slots[:, RANK] < best + problem.width]
        history.append((ways[:, :TIME].copy(), ways[:, PARENT].astype(np.int16)))
    late = ways[:, TIME] - problem.nodes[-1, IDEAL_TIME]
    cost = ways[:, COST] + np.maximum(late * problem.lateness_price, -late * _EARLY)
    best_way = np.argmin(cost)
    # The others are ranked by what they would cost once a change is moved to put them on time.
    cost = ways[:, COST] + problem.nodes[-1, TIME_PRICE] * late + _EARLY * np.abs(late)
    bearable = cost[best_way] + 3 * problem.change_price
    cost[best_way] = -math.inf
    chosen = np.argsort(cost)[: min((cost <= bearable).sum(), _MOST_WAYS)]
    paths = np.empty((len(chosen), count, 3))
    for n in range(len(chosen)):
        k = chosen[n]
        for i in range(count - 1, -1, -1):
            paths[n, i], k = history[i][0][k], history[i][1][k]
    return paths


@kernel
def _grow(problem: Problem, i: int, way: Floats, parent: int, slots: Floats) -> None:
    """Offer every way of going on through cell i."""
    cell, node = forces.cell_at(problem.cells, i), problem.nodes[i + 1]
    before, kinetic, aim = int(way[ACTION]), way[KINETIC], way[AIM]
    on_step, upper = aim != NO_AIM, node[UPPER]
    for action in range(FORCED):
        if before != UNKNOWN and before != HOLD and before != FORCED:
            ended = action == before and on_step
            if ended or (before == BRAKE and action != BRAKE and not on_step):
                continue
        if action == HOLD and not on_step:
            continue
        own = aim if action == HOLD else NO_AIM
        after = advance(problem.train, cell, action, own, kinetic)
        if action != HOLD:
            low, high = min(kinetic, after), min(max(kinetic, after), upper)
            k = np.searchsorted(problem.steps, low + _SAME)
            while k < len(problem.steps) and problem.steps[k] <= high:
                step = problem.steps[k]
                if abs(step - kinetic) > _SAME and (action != ACCELERATE or step > kinetic):
                    _offer(problem, i, way, parent, action, step, step, slots)
                k += 1
        reached = upper if upper == node[CEILING] else NO_AIM
        if after < upper - _SAME or (action == HOLD and after <= upper):
            _offer(problem, i, way, parent, action, own, after, slots)
        elif upper < kinetic - _SAME:
            if action == before or before >= BRAKE:
                after = along_curve(problem.train, cell, kinetic, upper)
                aimed = reached if after == upper else NO_AIM
                _offer(problem, i, way, parent, FORCED, aimed, after, slots)
        elif action == HOLD or upper > kinetic + _SAME:
            _offer(
                problem, i, way, parent, action, own if action == HOLD else reached, upper, slots
            )


@kernel
def _offer(
    problem: Problem,
    i: int,
    way: Floats,
    parent: int,
    action: int,
    aim: float,
    kinetic: float,
    slots: Floats,
) -> None:
    """Keep the way on to `kinetic` if it is the best of its kind so far."""
    cell, node = forces.cell_at(problem.cells, i), problem.nodes[i + 1]
    if kinetic < 0 or (kinetic == 0 and node[CEILING] > 0):
        return
    time = way[TIME] + forces.cell_time(cell[0], way[KINETIC], kinetic)
    speed, since, cost = math.sqrt(2 * kinetic), way[SINCE], way[COST]
    cost += energy.cell_energy(problem.train, cell, way[KINETIC], kinetic) / forces.inertia(
        problem.train, cell[forces.DRIVE]
    )
    cost += _window_cost(node, time, speed) + _BROKEN_RULE * max(node[FLOOR] - speed, 0.0)
    if min(action, BRAKE) != min(way[ACTION], BRAKE) and way[ACTION] != UNKNOWN:
        cost += problem.change_price + _BROKEN_RULE * _rule_broken(problem, way, action)
        since = way[TIME]
    faster = round(speed / problem.speed_bin) - round(node[IDEAL_SPEED] / problem.speed_bin)
    behind = time - node[IDEAL_TIME]
    later = round(3.5 * math.asinh(behind / 1.4))
    beyond = max(abs(faster) - _SPEED_BINS, 0) + max(abs(later) - _TIME_BINS, 0)
    unripe = max(problem.least_time - (time - since), 0.0) if HOLD <= action <= COAST else 0.0
    rank = cost - node[KINETIC_PRICE] * kinetic + node[TIME_PRICE] * behind
    rank += _BROKEN_RULE * beyond + 0.02 * unripe
    free = unripe == 0 if HOLD <= action <= COAST else aim != NO_AIM
    slot = (2 * min(action, BRAKE) + free) * (2 * _SPEED_BINS + 1)
    slot = (slot + min(max(faster, -_SPEED_BINS), _SPEED_BINS) + _SPEED_BINS) * (2 * _TIME_BINS + 1)
    kept = slots[slot + min(max(later, -_TIME_BINS), _TIME_BINS) + _TIME_BINS]
    if rank < kept[RANK]:
        kept[ACTION], kept[AIM], kept[KINETIC], kept[TIME] = action, aim, kinetic, time
        kept[SINCE], kept[COST], kept[PARENT], kept[RANK] = since, cost, parent, rank


@kernel
def _rule_broken(problem: Problem, way: Floats, action: int) -> bool:
    """Whether changing to `action` cuts a speed short, or ends an acceleration between steps."""
    if HOLD <= way[ACTION] <= COAST:
        return way[TIME] - way[SINCE] < problem.least_time
    return way[AIM] == NO_AIM or (problem.least_time > 0 and not HOLD <= action <= COAST)


@kernel
def _window_cost(node: Floats, time: float, speed: float) -> float:
    """Even a slight miss costs more than several broken rules."""
    outside = max(node[EARLIEST] - time, time - node[LATEST], 0.0)
    outside += max(node[SLOWEST] - speed, speed - node[FASTEST], 0.0)
    return _OUTSIDE * outside + 5 * _BROKEN_RULE * min(outside / 0.02, 1.0)
