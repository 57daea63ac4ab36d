"""The search for the cheapest way of driving that keeps the rules of advice and the windows.

Ways grow move by move, with their true times and speeds. They are ranked by their cost so far
plus their `Outlook`, and the best at each node grow on. Windows and rules have prices, far above
any energy, so there always is a result.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from corridor.advice import moves
from corridor.advice.moves import Problem
from corridor.advice.outlook import Outlook, graded, look_up
from corridor.model.units import Floats
from corridor.runtime.jit import compiled, kernel

BROKEN_RULE = 2000.0
_OUTSIDE = 50 * BROKEN_RULE
"""For each second, or m/s, outside a window."""
_NODE, _MODE, _KINETIC, _TIME, _COST, _CHANGES, _RANK, _PARENT, _MOVE, _COLUMNS = range(10)
_TIME_BINS, _ALIKE = 24, 4
"""A node keeps so many ways for each mode and bin of time; there are so many bins to each side."""
_SLOTS = (2 * _TIME_BINS + 1) * moves.STARTING * _ALIKE
_SAME_SPEED = 0.03
"""m/s. Of two ways in one bin that are as near as this, the better is kept."""


class Search(NamedTuple):
    starts: Floats
    """Rows of the time at which the train may set off, and its price."""
    kinetic: float
    most_changes: int
    time_bin: float
    width: int
    """How many ways grow on from a node, besides the best of each bin of time."""


class Way(NamedTuple):
    start: float
    moves: Floats


def cheapest(problem: Problem, outlook: Outlook, search: Search) -> list[Way]:
    """The best way for each time of arrival, best first. There are none if every way stalls."""
    ways = np.empty((len(problem.nodes) * _SLOTS + len(search.starts), _COLUMNS))
    slots = np.full((len(problem.nodes), _SLOTS), -1, np.int32)
    _grow(problem, outlook, search, ways, slots)
    bins = (own[own >= 0] for own in slots[-1].reshape(2 * _TIME_BINS + 1, -1))
    ends = [int(own[ways[own, _RANK].argmin()]) for own in bins if len(own)]
    ends.sort(key=lambda k: ways[k, _RANK])
    bearable = (k for k in ends if ways[k, _RANK] < ways[ends[0], _RANK] + BROKEN_RULE / 10)
    return [Way(*_traced(problem, ways, k)) for k in bearable]


@compiled
def _grow(
    problem: Problem, outlook: Outlook, search: Search, ways: Floats, slots: NDArray[np.int32]
) -> None:
    found = np.empty((moves.MOST_MOVES, moves.COLUMNS))
    ahead = np.empty((moves.MOST_MOVES, outlook.prices.shape[1]))
    used, count = len(search.starts), 0
    for s in range(used):
        ways[s] = 0.0
        ways[s, _MODE], ways[s, _KINETIC], ways[s, _PARENT] = moves.STARTING, search.kinetic, -1
        ways[s, _TIME], ways[s, _COST] = search.starts[s, 0], search.starts[s, 1]
    growing = np.arange(used)
    for i in range(len(problem.cells)):
        mode, kinetic = -1, 0.0
        for k in growing:
            if ways[k, _MODE] != mode or ways[k, _KINETIC] != kinetic:
                mode, kinetic = int(ways[k, _MODE]), ways[k, _KINETIC]
                count = moves.moves_from(problem, i, mode, kinetic, found)
                for m in range(count):
                    look_up(problem, outlook, found[m], ahead[m])
            for m in range(count):
                _extend(problem, outlook, search, ways[k], found[m], ahead[m], ways[used])
                ways[used, _PARENT], ways[used, _MOVE] = k, m
                used += _place(problem, search, ways, used, slots)
        growing = _best(ways, slots[i + 1], search.width)


@compiled
def _best(ways: Floats, slots: NDArray[np.int32], width: int) -> NDArray[np.int64]:
    """The ways that grow on, those with the same moves next to each other."""
    ranks = np.full(_SLOTS, math.inf)
    for s in range(_SLOTS):
        if slots[s] >= 0:
            ranks[s] = ways[slots[s], _RANK]
    order = np.argsort(ranks)
    seen, keys, count = np.zeros(2 * _TIME_BINS + 1), np.full(_SLOTS, math.inf), 0
    for s in order:
        time_bin = s // (moves.STARTING * _ALIKE)
        if ranks[s] < math.inf and (count < width or not seen[time_bin]):
            seen[time_bin], count = 1, count + 1
            keys[s] = 1e6 * ways[slots[s], _MODE] + ways[slots[s], _KINETIC]
    order = np.argsort(keys)[:count]
    for k in range(count):
        order[k] = slots[order[k]]
    return order


@kernel
def _extend(
    problem: Problem,
    outlook: Outlook,
    search: Search,
    way: Floats,
    move: Floats,
    ahead: Floats,
    out: Floats,
) -> None:
    """A way after one more move. Even a slight miss costs more than several broken rules."""
    i, time = int(move[moves.NODE]), way[_TIME]
    outside = max(move[moves.FROM] - time, 0.0) + max(time - move[moves.UNTIL], 0.0)
    outside += move[moves.OFF_SPEED]
    cost = way[_COST] + move[moves.COST] + problem.change_price * move[moves.CHANGES]
    cost += BROKEN_RULE * (move[moves.BROKEN] + 5 * min(outside / 0.02, 1.0)) + _OUTSIDE * outside
    out[_NODE], out[_MODE], out[_KINETIC] = i, move[moves.MODE], move[moves.KINETIC]
    out[_TIME], out[_COST] = time + move[moves.TAKEN], cost
    out[_CHANGES] = way[_CHANGES] + move[moves.CHANGES]
    behind, expected = out[_TIME] - problem.nodes[i, moves.IDEAL_TIME], -math.inf
    for j in range(len(ahead)):
        expected = max(expected, ahead[j] + outlook.prices[i, j] * behind)
    if i == len(problem.cells) and out[_CHANGES] > search.most_changes:
        expected += 3 * problem.change_price * (out[_CHANGES] - search.most_changes)
    out[_RANK] = cost + expected


@kernel
def _place(
    problem: Problem, search: Search, ways: Floats, new: int, slots: NDArray[np.int32]
) -> bool:
    """Keep a new way if it is among the best of its kind. True if it stays in its own row."""
    way = ways[new]
    i = int(way[_NODE])
    behind = round(graded(way[_TIME] - problem.nodes[i, moves.IDEAL_TIME], search.time_bin))
    time_bin = min(max(behind, -_TIME_BINS), _TIME_BINS) + _TIME_BINS
    first = (time_bin * moves.STARTING + int(way[_MODE])) * _ALIKE
    near, worst = _SAME_SPEED * math.sqrt(2 * way[_KINETIC]), slots[i, first]
    for s in range(first, first + _ALIKE):
        k = slots[i, s]
        if k < 0:
            slots[i, s] = new
            return True
        if abs(ways[k, _KINETIC] - way[_KINETIC]) <= near:
            worst = k
            break
        if ways[k, _RANK] > ways[worst, _RANK]:
            worst = k
    if way[_RANK] < ways[worst, _RANK]:
        for column in range(_COLUMNS):
            ways[worst, column] = way[column]
    return False


@compiled
def _traced(problem: Problem, ways: Floats, k: int) -> tuple[float, Floats]:
    """When a way sets off, and its moves."""
    found = np.empty((moves.MOST_MOVES, moves.COLUMNS))
    path, first = np.empty((len(problem.cells), moves.COLUMNS)), len(problem.cells)
    while ways[k, _PARENT] >= 0:
        move, k = int(ways[k, _MOVE]), int(ways[k, _PARENT])
        moves.moves_from(
            problem, int(ways[k, _NODE]), int(ways[k, _MODE]), ways[k, _KINETIC], found
        )
        first -= 1
        for column in range(moves.COLUMNS):
            path[first, column] = found[move, column]
    return ways[k, _TIME], path[first:]
