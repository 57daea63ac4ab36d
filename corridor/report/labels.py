"""Where on a time-distance diagram each train's name is easiest to read."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import product
from typing import NamedTuple

import numpy as np

from corridor.model.units import Floats

_COLUMNS, _ROWS = 48, 56
"""The view in cells that are one line of text high and `_LETTERS` wide."""
_LETTERS = 3.5
_TAKEN = 20
"""A name over another name is as bad as one over this many paths."""


class View(NamedTuple):
    """The places and the length of time that one view shows, and the points of its marks."""

    left: float
    right: float
    duration: float
    marks: Sequence[tuple[float, float]]


def label_spots(
    paths: Mapping[str, tuple[Floats, Floats]], view: View
) -> dict[str, tuple[float, float, bool]]:
    """For each path (places, times), the place and time where its name covers the least, and
    whether the name runs on to the right."""
    left, right = view.left, view.right
    width, height = (right - left) / _COLUMNS, view.duration / _ROWS
    used: Counter[tuple[int, int]] = Counter()
    for (place, time), across, down in product(view.marks, (-0.5, 0.5), (-1, 0, 1)):
        used[int((place - left) / width + across), int(time // height) + down] += _TAKEN
    traces = {}
    for train, (places, times) in paths.items():
        at = np.linspace(times[0], times[-1], 2 * _COLUMNS)
        x = np.interp(at, times, places)
        at, x = at[(x >= left) & (x <= right)], x[(x >= left) & (x <= right)]
        columns, rows = ((x - left) // width).astype(int), (at // height).astype(int)
        cells = zip(columns.tolist(), rows.tolist(), strict=True)
        traces[train] = dict(zip(cells, zip(x.tolist(), at.tolist(), strict=True), strict=True))
        used.update(traces[train].keys())
    spots = {}
    for train, trace in traces.items():
        places = paths[train][0]
        step = 1 if places[-1] >= places[0] else -1
        reach = range(0, step * (int(len(train) / _LETTERS) + 2), step)
        choices = []
        for k, (column, row) in enumerate(list(trace)[1::2] or trace):
            covered = [(column + i, row - up) for i in reach for up in (0, 1)]
            cost = sum(used[cell] - (cell in trace) for cell in covered) + 0.05 * k
            outside = not 0 <= column + reach[-1] < _COLUMNS
            choices.append((outside, cost, (column, row), covered))
        if choices:
            _, _, cell, covered = min(choices)
            used.update(dict.fromkeys(covered, _TAKEN))
            spots[train] = (*trace[cell], step > 0)
    return spots
