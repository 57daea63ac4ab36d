"""Small charts of points and lines, placed for the SVG of a template."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

import numpy as np
from matplotlib import colormaps, colors, ticker
from numpy.typing import ArrayLike

from corridor.model.units import Floats

LEFT, RIGHT, TOP, BOTTOM = 52, 428, 8, 252
"""The frame, in the units of the SVG."""


class Series(NamedTuple):
    kind: Literal["dots", "line", "area"]
    x: ArrayLike
    y: ArrayLike
    colour: str
    group: str = ""
    """It is shown only while this group is chosen."""


class Placed(NamedTuple):
    x_ticks: list[tuple[int, str]]
    y_ticks: list[tuple[int, str]]
    paths: list[tuple[Series, str]]


@dataclass
class Chart:
    title: str
    x_label: str
    y_label: str
    series: list[Series] = field(default_factory=list)
    legend_title: str = ""
    legend: dict[str, str] = field(default_factory=dict)
    """Colours by their meaning."""

    def placed(self) -> Placed:
        x_ticks, y_ticks = (_ticks([np.ravel(one[k]) for one in self.series]) for k in (1, 2))

        def across(values: ArrayLike) -> Floats:
            return np.interp(np.ravel(values), x_ticks[[0, -1]], [LEFT, RIGHT])

        def up(values: ArrayLike) -> Floats:
            return np.interp(np.ravel(values), y_ticks[[0, -1]], [BOTTOM, TOP])

        paths = []
        for one in self.series:
            points = [f"{x:.1f} {y:.1f}" for x, y in zip(across(one.x), up(one.y), strict=True)]
            if one.kind == "dots":
                paths.append((one, "".join(f"M{point}h0" for point in dict.fromkeys(points))))
            else:
                paths.append((one, "M" + "L".join(points) + ("z" if one.kind == "area" else "h0")))
        return Placed(_labelled(across(x_ticks), x_ticks), _labelled(up(y_ticks), y_ticks), paths)


def shades(count: int) -> list[str]:
    """From dark to light, for rising values."""
    return [colors.to_hex(one) for one in colormaps["viridis"](np.linspace(0, 0.85, count))]


def _ticks(values: list[np.ndarray]) -> Floats:
    every = np.concatenate(values)
    margin = 0.5 if np.ptp(every) < 1e-3 else 0.0
    locator = ticker.MaxNLocator(7, steps=[1, 2, 5, 10])
    return np.asarray(locator.tick_values(every.min() - margin, every.max() + margin))


def _labelled(places: Floats, ticks: Floats) -> list[tuple[int, str]]:
    return [(round(at), f"{round(tick, 9):zg}") for at, tick in zip(places, ticks, strict=True)]
