"""What the rest of the way will cost under the rules, by dynamic programming from its end.

Time is no part of the state. For each of a few prices p on time, a state has a value V(p), and a
train that is d seconds behind the ideal run expects max(V(p) + p d). That is the convex envelope
of its cost over time, so the times of windows enter exactly, as bounds on d. Speeds lie on a grid
that follows the ideal run, and on the steps. Broken rules and speeds outside a window have mild
prices here, so that values can be interpolated; `beam` holds the train to them.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from corridor.advice import moves
from corridor.advice.moves import ACCELERATE, BRAKE, COAST, HOLD, SETTLING, Problem
from corridor.model.units import Floats
from corridor.runtime.jit import compiled, kernel

_SIDE = 20
"""Points of the grid to each side of the ideal speed."""
_GRID = 2 * _SIDE + 1
_FAR = 1000.0
"""Seconds off the ideal run that stand for no bound."""
_STALLED = 2000.0


class Outlook(NamedTuple):
    prices: Floats
    """For each node, the rising prices on time [J/kg/s]."""
    spread: float
    """The scale [m/s] of the grid."""
    reach: int
    """How many steps to each side of the ideal speed have values of their own."""
    rule_price: float
    grid: Floats
    values: Floats
    """By node, state and price."""


def outlook_of(problem: Problem, prices: Floats, rule_price: float) -> Outlook:
    spread = 0.018 * max(problem.step / 2, 1.0)
    reach = int(np.clip(5.0 / problem.step, 2, 8))
    side, nodes = np.arange(-_SIDE, _SIDE + 1), problem.nodes
    speeds = nodes[:, moves.IDEAL_SPEED, None] + spread * side * (np.abs(side) + 4)
    grid = np.minimum(speeds.clip(0.1) ** 2 / 2, nodes[:, moves.UPPER, None])
    values = np.zeros((len(nodes), 3 * _GRID + 4 * (reach + 1), prices.shape[1]))
    outlook = Outlook(prices, spread, reach, rule_price, grid, values)
    _fill(problem, outlook)
    return outlook


@kernel
def graded(offset: float, scale: float) -> float:
    """The k for which offset = scale × k × (|k| + 4): a measure that is finest near zero."""
    return math.copysign(math.sqrt(4 + abs(offset) / scale) - 2, offset)


@kernel
def look_up(problem: Problem, outlook: Outlook, move: Floats, out: Floats) -> None:
    """The values, by price, of the state in which a move ends."""
    i, mode, kinetic = int(move[moves.NODE]), int(move[moves.MODE]), move[moves.KINETIC]
    values, ideal, extra = outlook.values[i], problem.nodes[i, moves.IDEAL_SPEED], 0.0
    if mode in (HOLD, SETTLING):
        number = moves.step_number(problem.step, kinetic)
        rung = number - round(ideal / problem.step) + outlook.reach
        at_limit = abs(kinetic - problem.nodes[i, moves.CEILING]) < moves.SAME
        if at_limit or (number > 0 and 0 <= rung <= 2 * outlook.reach):
            state = 3 * _GRID + 2 * (2 * outlook.reach + 1 if at_limit else rung) + (mode == HOLD)
            for j in range(len(out)):
                out[j] = values[state, j]
            return
        extra = problem.change_price if i < len(problem.cells) else 0.0
    k = min(max(int(graded(math.sqrt(2 * kinetic) - ideal, outlook.spread) + _SIDE), 0), _GRID - 2)
    low, high = outlook.grid[i, k], outlook.grid[i, k + 1]
    within = min(max(kinetic, low), high)
    share = (within - low) / (high - low) if high > low else 0.0
    extra += max(within - kinetic, 0.0)
    state = k + _GRID * (0 if mode == ACCELERATE else 2 if mode == BRAKE else 1)
    for j in range(len(out)):
        out[j] = values[state, j] + share * (values[state + 1, j] - values[state, j]) + extra


@compiled
def _fill(problem: Problem, outlook: Outlook) -> None:
    found, ahead = np.empty((moves.MOST_MOVES, moves.COLUMNS)), np.empty(outlook.prices.shape[1])
    for i in range(len(problem.cells) - 1, 0, -1):
        values, node = outlook.values[i], problem.nodes[i]
        lowest = round(node[moves.IDEAL_SPEED] / problem.step) - outlook.reach
        for state in range(len(values)):
            if state < 3 * _GRID:
                mode = (ACCELERATE, COAST, BRAKE)[state // _GRID]
                kinetic = outlook.grid[i, state % _GRID]
                if state % _GRID and kinetic == outlook.grid[i, state % _GRID - 1]:
                    for j in range(len(ahead)):
                        values[state, j] = values[state - 1, j]
                    continue
            else:
                rung, holding = divmod(state - 3 * _GRID, 2)
                mode = HOLD if holding else SETTLING
                kinetic = (max(lowest + rung, 0) * problem.step) ** 2 / 2
                if rung > 2 * outlook.reach:
                    kinetic = node[moves.CEILING]
                if not 0 < kinetic <= node[moves.UPPER] + moves.SAME:
                    values[state] = _STALLED
                    continue
            count = moves.moves_from(problem, i, mode, kinetic, found)
            values[state] = math.inf
            for k in range(count):
                look_up(problem, outlook, found[k], ahead)
                _improve(problem, outlook, i, found[k], ahead, values[state])
            if count == 0:
                _stuck(outlook, i, state, mode)


@kernel
def _stuck(outlook: Outlook, i: int, state: int, mode: int) -> None:
    """A state without moves lies on the limit or stalls. It gets the value next to it, since its
    neighbours on the grid are interpolated with it."""
    values = outlook.values[i]
    beside = state < 3 * _GRID and state % _GRID > 0
    for j in range(values.shape[1]):
        values[state, j] = values[state - 1, j] if beside and mode != BRAKE else _STALLED


@kernel
def _improve(
    problem: Problem, outlook: Outlook, i: int, move: Floats, ahead: Floats, best: Floats
) -> None:
    """Lower the values `best` to those of a move from node i, which ends with those `ahead`."""
    end, nodes = int(move[moves.NODE]), problem.nodes
    now, then, start = outlook.prices[i], outlook.prices[end], nodes[i, moves.IDEAL_TIME]
    lost = start + move[moves.TAKEN] - nodes[end, moves.IDEAL_TIME]
    cost = move[moves.COST] + problem.change_price * move[moves.CHANGES]
    cost += outlook.rule_price * move[moves.BROKEN]
    cost += (2 * nodes[end, moves.IDEAL_SPEED] + 5) * move[moves.OFF_SPEED]
    if move[moves.FROM] == -math.inf and end < len(problem.cells):
        for j in range(len(best)):
            best[j] = min(best[j], cost + ahead[j] + then[j] * lost)
        return
    least, most = max(move[moves.FROM] - start, -_FAR), min(move[moves.UNTIL] - start, _FAR)
    for j in range(len(best)):
        value = -math.inf
        for k in range(len(best)):
            more = then[k] - now[j]
            value = max(value, ahead[k] + then[k] * lost + more * (least if more > 0 else most))
        best[j] = min(best[j], cost + value)
