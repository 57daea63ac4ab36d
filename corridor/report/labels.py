"""Where on a time-distance diagram each train's name is easiest to read."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from corridor.model.units import Floats
from corridor.report.drawing import Layer
from corridor.report.routes import DiagramRoute
from corridor.report.styles import Style

BESIDE = "On another track"
_COLUMNS, _ROWS = 48, 56
"""The view in cells that are one line of text high and `_LETTERS` wide."""
_LETTERS = 3.5
_BRIEF = 0.08
"""The share of a period below which a train's path in it gets no name."""
_TAKEN = 20
"""A name over another name is as bad as one over this many paths."""


class View(NamedTuple):
    """The places and times of a diagram, how much time it shows at once, and its marks."""

    left: float
    right: float
    first: float
    last: float
    duration: float
    marks: Sequence[tuple[float, float]]
    periods: Sequence[tuple[float, float]] = ()
    """Those that are shown one at a time, if the whole is too crowded."""


def label_layers(
    styles: Mapping[str, Style],
    route: DiagramRoute,
    paths: Mapping[str, Sequence[tuple[Floats, Floats]]],
    view: View,
) -> list[Layer]:
    """Each train's name, on the longest unbroken part of its path, once in each period."""
    longest = {}
    for train, pieces in paths.items():
        chains = [pieces[0]]
        for places, times in pieces[1:]:
            if times[0] - chains[-1][1][-1] < 1.0:
                before = chains.pop()
                places, times = np.append(before[0], places), np.append(before[1], times)
            chains.append((places, times))
        places, times = max(chains, key=lambda chain: float(np.ptp(chain[0])))
        for k, (begin, end) in enumerate(view.periods):
            begin, end = max(begin, times[0]), min(end, times[-1])
            if end - begin > _BRIEF * view.duration:
                at = np.linspace(begin, end, _COLUMNS)
                longest[train, k] = (np.interp(at, times, places) / 1000, at)
        if not any((train, k) in longest for k in range(len(view.periods))):
            longest[train, 0] = (places / 1000, times)
    alike: dict[tuple[Style, bool, bool], list[tuple[float, float, str]]] = {}
    for (train, _), (x, y, rightwards) in _spots(longest, view).items():
        shared = any(stretch.shared for stretch in route.stretches[train])
        alike.setdefault((styles[train], shared, rightwards), []).append((x, y, train))
    layers = []
    for (style, shared, rightwards), spots in alike.items():
        xs, ys, names = zip(*spots, strict=True)
        look: dict[str, Any] = {"group": "" if shared else BESIDE, "rightwards": rightwards}
        look |= style._asdict()
        layers.append(Layer("labels", np.array(xs), np.array(ys), text=names, **look))
    return layers


def _spots(
    paths: Mapping[tuple[str, int], tuple[Floats, Floats]], view: View
) -> dict[tuple[str, int], tuple[float, float, bool]]:
    """For each train's path (places, times) in a period, the place and time where its name covers
    the least, and whether the name runs on to the right."""
    left, right = view.left, view.right
    width, height = (right - left) / _COLUMNS, view.duration / _ROWS
    used: Counter[tuple[int, int]] = Counter()
    for (place, time), across, down in product(view.marks, (-0.5, 0.5), (-1, 0, 1)):
        used[int((place - left) / width + across), int(time // height) + down] += _TAKEN
    traces = {}
    for train, (places, times) in paths.items():
        at = np.linspace(times[0], times[-1], 2 * _COLUMNS)
        x = np.interp(at, times, places)
        seen = (x >= left) & (x <= right) & (at >= view.first) & (at <= view.last)
        at, x = at[seen], x[seen]
        columns, rows = ((x - left) // width).astype(int), (at // height).astype(int)
        cells = zip(columns.tolist(), rows.tolist(), strict=True)
        traces[train] = dict(zip(cells, zip(x.tolist(), at.tolist(), strict=True), strict=True))
        used.update(traces[train].keys())
    spots = {}
    for train, trace in traces.items():
        places = paths[train][0]
        step = 1 if places[-1] >= places[0] else -1
        reach = range(0, step * (int(len(train[0]) / _LETTERS) + 2), step)
        choices = []
        for k, (column, row) in enumerate(list(trace)[1::2] or trace):
            covered = [(column + i, row - up) for i in reach for up in (0, 1)]
            cost = sum(used[cell] - (cell in trace) for cell in covered) + 0.05 * k
            outside = not 0 <= column + reach[-1] < _COLUMNS or (row - 1) * height < view.first
            choices.append((outside, cost, (column, row), covered))
        if choices:
            _, _, cell, covered = min(choices)
            used.update(dict.fromkeys(covered, _TAKEN))
            spots[train] = (*trace[cell], step > 0)
    return spots
