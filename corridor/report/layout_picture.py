"""A track layout as a page that can be zoomed, or as SVG or PNG."""

from __future__ import annotations

import html
import io
import json
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from corridor.formats.xml_writer import legal
from corridor.report import web

Line = list[tuple[float, float]]
_FEW_LABELS = 10


class Mark(NamedTuple):
    x: float
    y: float
    text: str
    heading: float = 0.0
    """Degrees anticlockwise from the right, for a mark that points."""


class _Style(NamedTuple):
    colour: str
    size: float
    plotly: str
    matplotlib: str = ""
    """Empty for a triangle that points in the direction of travel."""
    shown: bool = True


_LINES = {
    "platform": _Style("#9cc7ea", 8, "solid", "-"),
    "track": _Style("#3e4c59", 1.4, "solid", "-"),
    "joined": _Style("#8793a0", 1, "dot", ":"),
}
_MARKS = {
    "detector": _Style("#8793a0", 6, "line-ns-open", "|"),
    "switch": _Style("#1f2933", 4, "circle", "o"),
    "crossing without a turn": _Style("#1f2933", 6, "x-thin-open", "x"),
    "buffer stop": _Style("#1f2933", 7, "square", "s"),
    "speed change": _Style("#14804a", 8, "triangle-up-open", shown=False),
    "distant signal": _Style("#e0a100", 8, "triangle-up"),
    "main signal": _Style("#d1242f", 10, "triangle-up"),
    "assumed signal": _Style("#9b3fd1", 10, "triangle-up-open"),
    "stop": _Style("#1769aa", 8, "square", "s"),
}


@dataclass
class View:
    name: str
    axis: str
    to_scale: bool
    lines: dict[str, list[Line]] = field(default_factory=lambda: defaultdict(list))
    marks: dict[str, list[Mark]] = field(default_factory=lambda: defaultdict(list))
    labels: list[Mark] = field(default_factory=list)

    def pointing(self, mark: Mark) -> float:
        """A schematic has only left and right."""
        return mark.heading if self.to_scale else 180.0 * (90 < mark.heading % 360 < 270)


@dataclass(frozen=True)
class LayoutPicture:
    title: str
    views: Sequence[View]
    figures: Mapping[str, str]
    credit: str

    def render(self, suffix: str) -> bytes:
        """The content of a .html, .svg or .png file."""
        if suffix != ".html":
            return self._still(suffix.lstrip("."))
        plots = [{"data": list(_traces(view)), "layout": _frame(view)} for view in self.views]
        text = json.dumps(plots, separators=(",", ":"), allow_nan=False).replace("<", "\\u003c")
        return web.render("layout.html", self.title, {}, picture=self, plots=text).encode()

    def _still(self, kind: str) -> bytes:
        import matplotlib
        from matplotlib.figure import Figure

        settings = {"text.parse_math": False, "svg.fonttype": "none", "svg.hashsalt": "corridor"}
        with matplotlib.rc_context(settings):  # type: ignore[arg-type]
            figure = Figure(figsize=(14, 5.5 * len(self.views)), layout="constrained")
            figure.suptitle(legal(self.title))
            for k, view in enumerate(self.views, 1):
                _draw(figure.add_subplot(len(self.views), 1, k), view)
            handles, names = figure.axes[0].get_legend_handles_labels()
            keys = dict(zip(names, handles, strict=True))
            place: dict[str, Any] = {"loc": "outside lower center", "ncols": 12, "frameon": False}
            figure.legend(keys.values(), keys, title=self.credit, **place)
            stream = io.BytesIO()
            figure.savefig(stream, format=kind, metadata={"Date": None} if kind == "svg" else None)
        return stream.getvalue()


def _strung(lines: Sequence[Line], axis: int) -> list[Any]:
    """One coordinate of all lines, with a gap after each."""
    return [at for line in lines for at in (*(round(point[axis], 4) for point in line), None)]


def _shown(text: str) -> str:
    return html.escape(legal(text), quote=False).replace("\n", "<br>")


def _traces(view: View) -> Iterator[dict[str, Any]]:
    for name, style in _LINES.items():
        if lines := view.lines[name]:
            line = {"color": style.colour, "width": style.size, "dash": style.plotly}
            points = {"x": _strung(lines, 0), "y": _strung(lines, 1)}
            yield {"name": name, "mode": "lines", "line": line, "hoverinfo": "skip", **points}
    for name, style in _MARKS.items():
        if marks := view.marks[name]:
            angles = 0 if style.matplotlib else [round(90 - view.pointing(m)) for m in marks]
            marker = {"color": style.colour, "size": style.size, "symbol": style.plotly}
            yield {
                "name": name,
                "mode": "markers",
                "marker": {**marker, "angle": angles},
                "x": [round(mark.x, 4) for mark in marks],
                "y": [round(mark.y, 4) for mark in marks],
                "text": [_shown(mark.text) for mark in marks],
                "hoverinfo": "text",
                "visible": style.shown or "legendonly",
            }


def _frame(view: View) -> dict[str, Any]:
    label = {"showarrow": False, "yshift": 20, "bgcolor": "rgba(255,255,255,0.8)"}
    return {
        "height": 720 if view.to_scale else 440,
        "margin": {"l": 20, "r": 20, "t": 10, "b": 45},
        "dragmode": "pan" if view.to_scale else "zoom",
        "hovermode": "closest",
        "legend": {"orientation": "h", "y": 1.02, "yanchor": "bottom"},
        "xaxis": {"title": {"text": view.axis}, "zeroline": False},
        "yaxis": {"visible": False, **({"scaleanchor": "x"} if view.to_scale else {})},
        "annotations": [{"x": m.x, "y": m.y, "text": _shown(m.text), **label} for m in view.labels],
    }


def _draw(axes: Any, view: View) -> None:
    for name, style in _LINES.items():
        if lines := view.lines[name]:
            look = {"color": style.colour, "lw": style.size * 0.7, "ls": style.matplotlib}
            axes.plot(_strung(lines, 0), _strung(lines, 1), label=name, **look)
    for name, style in _MARKS.items():
        by_marker: dict[object, list[tuple[float, float]]] = defaultdict(list)
        for mark in view.marks[name] if style.shown else ():
            triangle = (3, 0, round(view.pointing(mark) / 15) * 15 - 90)
            by_marker[style.matplotlib or triangle].append((mark.x, mark.y))
        face = "none" if style.plotly.endswith("open") else style.colour
        for marker, points in by_marker.items():
            look = {"color": style.colour, "mfc": face, "ms": style.size * 0.75, "ls": ""}
            axes.plot(*zip(*points, strict=True), marker=marker, label=name, **look)
    crowded = {"fontsize": 7, "rotation": 35, "rotation_mode": "anchor"}
    words = crowded if len(view.labels) > _FEW_LABELS else {"ha": "center"}
    for x, y, text, _ in view.labels:
        axes.annotate(legal(text), (x, y), (0, 8), textcoords="offset points", **words)
    axes.set(xlabel=view.axis, yticks=[])
    axes.margins(0.04, 0.2)
    if view.to_scale:
        axes.set_aspect(1, adjustable="datalim")
