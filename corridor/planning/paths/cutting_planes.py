"""The least sum of costs that are known only by their values and slopes at the points tried.

This is Kelley's method of cutting planes, with a model for each cost and a box around the best
point so far. The costs have kinks, which stall a plain descent, and are only nearly convex.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import highspy
import numpy as np

from corridor.model.units import Floats
from corridor.surrogates.hull import quiet_solver

_MOST_TRIALS = 16
_FIRST_BOX, _LEAST_BOX = 3.0, 0.05
_FLAT = 1e-3
"""A smaller slope is noise. It is also the price of moving, so that nothing moves for nothing."""


class Planes(NamedTuple):
    point: Floats
    values: Floats
    """By cost."""
    slopes: Floats
    """By [cost, coordinate]."""


def descend(
    planes_at: Callable[[Floats], Planes],
    start: Floats,
    bounds: tuple[Floats, Floats],
    enough: float,
) -> Floats:
    """The best point found. The search ends when the planes promise to save less than `enough`."""
    best, box = planes_at(start), _FIRST_BOX
    known = [best]
    for _ in range(_MOST_TRIALS):
        move, promised = _best_move(known, best, bounds, box)
        if promised < enough or box < _LEAST_BOX:
            break
        known.append(planes_at(best.point + move))
        saved, length = best.values.sum() - known[-1].values.sum(), float(np.abs(move).max())
        if saved > 0:
            best = known[-1]
        if saved > promised / 2:
            box = max(box, 2 * length)
        elif saved < 0:
            box = max(length, box / 2) / 1.5
    return best.point


def _best_move(
    known: list[Planes], best: Planes, bounds: tuple[Floats, Floats], box: float
) -> tuple[Floats, float]:
    """The move from the best point, and what it promises. A plane that passes above that point,
    as none of a convex cost would, is laid as far below it."""
    slopes = np.concatenate([planes.slopes for planes in known])
    below = np.concatenate(
        [np.abs(best.values - p.values - p.slopes @ (best.point - p.point)) for p in known]
    )
    free = np.flatnonzero((np.abs(slopes).max(axis=0) > _FLAT) & (bounds[0] < bounds[1]))
    count, costs = len(free), len(best.values)
    room = np.concatenate([(bounds[1] - best.point)[free], (best.point - bounds[0])[free]])
    lower = np.concatenate([np.zeros(2 * count), np.full(costs, -np.inf)])
    upper = np.concatenate([room.clip(0, box), np.full(costs, np.inf)])
    price = np.concatenate([np.full(2 * count, _FLAT), np.ones(costs)])
    rows = np.hstack([-slopes[:, free], slopes[:, free], np.tile(np.eye(costs), (len(known), 1))])
    row, column = np.nonzero(np.abs(rows) > _FLAT / 10)
    matrix = np.searchsorted(row, np.arange(len(rows))), column, rows[row, column]
    solver = quiet_solver()
    solver.addCols(len(price), price, lower, upper, 0, [], [], [])
    solver.addRows(len(rows), -below, np.full(len(rows), np.inf), len(row), *matrix)
    solver.run()
    move = np.zeros(len(best.point))
    if solver.getModelStatus() != highspy.HighsModelStatus.kOptimal:
        return move, 0.0
    values = np.array(solver.getSolution().col_value)
    move[free] = values[:count] - values[count : 2 * count]
    return move, -solver.getObjectiveValue()
