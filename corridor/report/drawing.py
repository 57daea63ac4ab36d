"""A diagram as plain data. `still` draws it with Matplotlib, `assets/diagram.js` with Plotly."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from corridor.model.units import Floats

INK, MUTED, GRID, ALARM = "#1f2933", "#66727f", "#e6e9ed", "#d1242f"
CLOCK_STEPS = (1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 21600, 43200, 86400)


@dataclass(frozen=True, eq=False)
class Layer:
    """Items of one look, in the units of the axes.

    `line` and `area` items are runs of points, each ended by NaN. `boxes` (opposite corners) and
    `spans` (ends) have two points for each item, `marks` and `labels` one.
    """

    kind: Literal["line", "area", "boxes", "spans", "marks", "labels"]
    x: Floats
    y: Floats
    colour: str
    group: str = ""
    """Layers of one group are shown and hidden together."""
    width: float = 1.0
    opacity: float = 1.0
    dashed: bool = False
    text: Sequence[str] = ()
    """Printed at each mark or label."""
    notes: Sequence[str] = ()
    """Shown on hovering each item."""
    trains: Sequence[str] = ()
    """The train that each item belongs to."""
    second_axis: bool = False
    rightwards: bool = True
    """To which side of its point a label runs."""
    direction: str = ""
    """A second group, for the trains that run one way."""


@dataclass(frozen=True)
class Key:
    """An entry of the legend. On a page, clicking it hides the layers of the group `name`."""

    name: str
    kind: Literal["line", "area", "spans", "marks"]
    colour: str
    dashed: bool = False
    opacity: float = 1.0


@dataclass(frozen=True)
class Axis:
    """From `start` at the left or the bottom to `end`."""

    title: str
    start: float
    end: float
    unit: str = ""
    """`clock` for seconds that are shown as times of day."""
    shifts: tuple[tuple[float, float], ...] = ()
    """(from, seconds to add): where the clocks are put forward or back."""


@dataclass(frozen=True, eq=False)
class Drawing:
    """What a `Diagram` shows."""

    title: str
    x: Axis
    y: Axis
    layers: tuple[Layer, ...]
    legend: tuple[Key, ...] = ()
    stations: tuple[tuple[float, str], ...] = ()
    """(x, name) along the top."""
    second_y: Axis | None = None
    height: int = 640
    """In pixels, at a width of 1,200."""
    periods: tuple[tuple[float, float], ...] = ()
    """Parts of a time axis that a page offers to show on their own."""
    crowded: bool = False
    """Whether a page opens on one of the `periods`: that with the index `opening`."""
    opening: int = 0


def joined(items: Iterable[Floats]) -> Floats:
    """Runs of points as one array for a `line` or `area` layer.

    >>> joined([np.array([1.0, 2.0]), np.array([3.0])]).tolist()
    [1.0, 2.0, nan, 3.0, nan]
    """
    gap = np.array([np.nan])
    return np.concatenate([np.empty(0), *(part for item in items for part in (item, gap))])
