"""Drawing a diagram as SVG or PNG, without a browser or a display."""

from __future__ import annotations

import io
import math
import warnings
from typing import TYPE_CHECKING, Any

import numpy as np

from corridor.formats.xml_writer import legal
from corridor.report.drawing import CLOCK_STEPS, GRID, INK, MUTED, Axis, Drawing, Key, Layer
from corridor.report.wording import clock_time

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_WIDTH, _DPI = 1200, 100
_POINTS = 0.72
"""Points in one pixel."""
_STYLE: Any = {
    "font.size": 9,
    "text.parse_math": False,
    "text.usetex": False,
    "text.color": INK,
    "axes.edgecolor": MUTED,
    "axes.labelcolor": MUTED,
    "axes.axisbelow": True,
    "axes.formatter.useoffset": False,
    "axes.formatter.use_mathtext": False,
    "xtick.color": MUTED,
    "ytick.color": MUTED,
    "svg.fonttype": "none",
    "svg.hashsalt": "corridor",
    "agg.path.chunksize": 20_000,
}


def draw(diagram: Drawing, form: str) -> bytes:
    """The content of an `svg` or `png` file."""
    import matplotlib
    from matplotlib.figure import Figure

    with matplotlib.rc_context(_STYLE), warnings.catch_warnings():
        if form == "svg":  # The viewer's fonts draw the text.
            warnings.filterwarnings("ignore", "Glyph .* missing")
        figure = Figure((_WIDTH / _DPI, diagram.height / _DPI), layout="constrained")
        axes = figure.subplots()
        second = axes.twinx() if diagram.second_y else axes
        for order, layer in enumerate(diagram.layers):
            _layer(second if layer.second_axis else axes, layer, 2 + order / 1000)
        _frame(axes, diagram)
        if diagram.second_y:
            _vertical(second, diagram.second_y)
        figure.legend(
            [_sample(key) for key in diagram.legend],
            [legal(key.name) for key in diagram.legend],
            loc="outside lower center",
            ncols=max(len(diagram.legend), 1) if len(diagram.legend) <= 8 else 6,
            frameon=False,
        )
        content = io.BytesIO()
        undated = {"Date": None} if form == "svg" else None
        figure.savefig(content, format=form, dpi=1.5 * _DPI, metadata=undated)
    return content.getvalue()


def _frame(axes: Axes, diagram: Drawing) -> None:
    axes.set_title(legal(diagram.title), loc="left", fontsize=11, fontweight="bold")
    axes.set_xlim(diagram.x.start, diagram.x.end)
    axes.set_xlabel(diagram.x.title)
    _vertical(axes, diagram.y)
    axes.grid(axis="y", color=GRID)
    for at, _ in diagram.stations:
        axes.axvline(at, color=MUTED, linewidth=0.5, zorder=1)
    places = [at for at, _ in diagram.stations]
    names = [legal(name) for _, name in diagram.stations]
    gaps = np.diff(places) / (diagram.x.end - diagram.x.start) * _WIDTH
    crowded = any(gap < 4 * len(names[k] + names[k + 1]) for k, gap in enumerate(gaps))
    slant: Any = {"rotation": 35, "ha": "left", "rotation_mode": "anchor"} if crowded else {}
    axes.secondary_xaxis("top").set_xticks(places, names, color=INK, **slant)


def _vertical(axes: Axes, axis: Axis) -> None:
    if axis.unit == "clock":
        low, high = sorted((axis.start, axis.end))
        step = next((s for s in CLOCK_STEPS if (high - low) / s <= 14), CLOCK_STEPS[-1])
        ticks = range(math.ceil(low / step) * step, math.floor(high) + 1, step)
        axes.set_yticks(ticks, [clock_time(t, axis.shifts, seconds=step < 60) for t in ticks])
    axes.set_ylim(axis.start, axis.end)
    axes.set_ylabel(axis.title)


def _layer(axes: Axes, layer: Layer, order: float) -> None:
    from matplotlib.collections import LineCollection, PolyCollection
    from matplotlib.colors import to_rgba

    points = np.column_stack([layer.x, layer.y])
    look: Any = {"linewidths": layer.width * _POINTS, "zorder": order}
    look["linestyles"] = "dashed" if layer.dashed else "solid"
    if layer.kind in ("marks", "labels"):
        words: Any = {"color": layer.colour, "fontsize": 8, "va": "bottom"}
        words["ha"] = "left" if layer.rightwards else "right"
        words["bbox"] = {"facecolor": "white", "alpha": 0.7, "linewidth": 0, "pad": 0.5}
        if layer.kind == "marks":
            axes.scatter(layer.x, layer.y, 170, layer.colour, edgecolors="white", zorder=order)
            words = {"color": "white", "fontsize": 7, "va": "center_baseline", "weight": "bold"}
            words["ha"] = "center"
        for (x, y), text in zip(points, layer.text, strict=True):
            axes.text(x, y, legal(text), clip_on=True, zorder=order, **words)
        return
    items: Any
    if layer.kind == "boxes":
        items = points.reshape(-1, 4)[:, [0, 1, 2, 1, 2, 3, 0, 3]].reshape(-1, 4, 2)
    elif layer.kind == "spans":
        items = points.reshape(-1, 2, 2)
    else:
        items = [item[:-1] for item in np.split(points, np.flatnonzero(np.isnan(layer.x)) + 1)[:-1]]
    tint = to_rgba(layer.colour, layer.opacity)
    if layer.kind in ("line", "spans"):
        axes.add_collection(LineCollection(items, colors=[tint], **look))
    else:
        edge = to_rgba(layer.colour, 0.5)
        axes.add_collection(PolyCollection(items, facecolors=[tint], edgecolors=[edge], **look))


def _sample(key: Key) -> Any:
    from matplotlib.lines import Line2D
    from matplotlib.patches import Patch

    if key.kind == "area":
        return Patch(facecolor=(key.colour, key.opacity), edgecolor=(key.colour, 0.5))
    if key.kind == "line":
        return Line2D([], [], color=key.colour, linestyle="--" if key.dashed else "-")
    marker = "|" if key.kind == "spans" else "o"
    return Line2D([], [], color=key.colour, linestyle="", marker=marker, markersize=9, mew=1.5)
