"""The time-distance diagram: distance across, time downwards."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from corridor.checking.blocking import PARTS, BlockingTime
from corridor.model.envelope import Window
from corridor.model.trajectory import Trajectory
from corridor.model.units import Floats
from corridor.report.diagram import Diagram
from corridor.report.drawing import ALARM, INK, MUTED, Axis, Key, Layer, joined
from corridor.report.labels import BESIDE, View, label_layers
from corridor.report.marks import FINDINGS, finding_layers
from corridor.report.routes import DiagramRoute, Projection
from corridor.report.styles import BUSY, Style, styles_of, train_keys
from corridor.report.traffic import Traffic
from corridor.report.wording import (
    Shifts,
    clock_time,
    seconds_between,
)

_STAIRS, _BAND, _WINDOWS = "Blocking time", "Envelope", "Window"
_TRAINS_IN_VIEW = 20
_PERIODS = (900, 1800, 3600, 7200, 14400)


@dataclass
class _Items:
    """What will become one layer."""

    x: list[Any] = field(default_factory=list)
    y: list[Any] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    trains: list[str] = field(default_factory=list)

    def add(self, train: str, x: Any, y: Any, note: str = "") -> None:
        self.x.append(x)
        self.y.append(y)
        self.notes.append(note)
        self.trains.append(train)


_LOOKS: dict[str, dict[str, Any]] = {
    "stairs": {"kind": "boxes", "group": _STAIRS, "width": 0.6, "opacity": 0.09},
    "band": {"kind": "area", "group": _BAND, "width": 0.0, "opacity": 0.33},
    "windows": {"kind": "spans", "group": _WINDOWS, "width": 1.0, "opacity": 0.85},
    "band beside": {"kind": "area", "group": BESIDE, "width": 0.0, "opacity": 0.14},
    "windows beside": {"kind": "spans", "group": BESIDE, "width": 1.0, "opacity": 0.35},
    "path beside": {"kind": "line", "group": BESIDE, "width": 1.1, "dashed": True},
    "path": {"kind": "line", "width": 1.6},
}
"""From the back to the front."""


def time_distance_diagram(
    traffic: Traffic, route: DiagramRoute, period: tuple[float, float] | None = None
) -> Diagram:
    """All trains that touch a route, with their stairways, envelopes and findings."""
    trains = [train for train in route.stretches if train in traffic.runs]
    trains.sort(key=lambda train: traffic.runs[train].time[0])
    styles = styles_of(traffic, route, trains)
    layers, paths = _train_layers(traffic, route, styles)
    left, right = _extent(route, layers)
    first, last = (
        period or _duration(layers) or (traffic.instance.journeys[route.train].start_time,) * 2
    )
    spans = [(own[0][1][0], own[-1][1][-1]) for own in paths.values()]
    periods = () if period else _periods(spans, first, last)
    crowded = bool(periods) and len(trains) > BUSY
    in_view = periods[0][1] - periods[0][0] if crowded else max(last - first, 1.0)
    findings = finding_layers(traffic, route, in_view)
    marks = [spot for one in findings[1:] for spot in zip(one.x, one.y, strict=True)]
    view = View(left, right, first, last, in_view, marks, periods if crowded else ())
    layers += [*label_layers(styles, route, paths, view), *findings]
    first, last = period or _duration(layers) or (first, first + 600)
    spare = 0.0 if period else 0.025 * (last - first) + 5
    return Diagram(
        route.name,
        Axis("Distance along the route [km]", left, right, "km"),
        Axis("", last + spare, first - spare, "clock", traffic.shifts),
        tuple(layers),
        _legend(traffic, styles, {layer.group for layer in layers}),
        tuple((at / 1000, name) for at, name in route.stations if left <= at / 1000 <= right),
        height=760,
        periods=periods,
        crowded=crowded,
        opening=_busiest(periods, spans),
    )


def _train_layers(
    traffic: Traffic, route: DiagramRoute, styles: Mapping[str, Style]
) -> tuple[list[Layer], dict[str, list[tuple[Floats, Floats]]]]:
    """One layer for each look and style, and the pieces (places, times) of each train's path."""
    drawn: dict[tuple[str, Style], _Items] = {}
    paths: dict[str, list[tuple[Floats, Floats]]] = {}
    for train, style in styles.items():
        for look, x, y, note in _train_items(traffic, route, train, len(styles) > BUSY):
            drawn.setdefault((look, style), _Items()).add(train, x, y, note)
            if look.startswith("path"):
                paths.setdefault(train, []).append((x, y))
    layers = [
        _layer(items, style, _LOOKS[look])
        for look in _LOOKS
        for (own, style), items in drawn.items()
        if own == look
    ]
    return layers, paths


def _duration(layers: Sequence[Layer]) -> tuple[float, float] | None:
    times = np.concatenate([np.empty(0), *(layer.y for layer in layers)])
    return (float(np.nanmin(times)), float(np.nanmax(times))) if len(times) else None


def _periods(
    spans: Sequence[tuple[float, float]], first: float, last: float
) -> tuple[tuple[float, float], ...]:
    """Round periods in which trains run, each about as busy as can be read at a glance."""
    wanted = (last - first) * min(_TRAINS_IN_VIEW / max(len(spans), 1), 1 / 3)
    length = min(_PERIODS, key=lambda one: abs(one - wanted))
    numbers = {k for a, b in spans for k in range(int(a // length), int(b // length) + 1)}
    periods = tuple((float(k * length), float((k + 1) * length)) for k in sorted(numbers))
    return periods if len(periods) > 1 else ()


def _busiest(periods: Sequence[tuple[float, float]], spans: Sequence[tuple[float, float]]) -> int:
    """The first of the periods in which the most trains are on the route."""
    counts = [sum(a < end and b > begin for a, b in spans) for begin, end in periods]
    return counts.index(max(counts)) if counts else 0


def _train_items(
    traffic: Traffic, route: DiagramRoute, train: str, busy: bool
) -> Iterator[tuple[str, Any, Any, str]]:
    """(look, places [m], times [s], note) of everything that is drawn for one train. On a `busy`
    route, envelopes on other tracks would hide those on the route."""
    run, windows = traffic.runs[train], traffic.windows(train)
    for blocking in traffic.stairways.get(train, ()):
        if across := route.sections.get(blocking.section) or _piece(blocking, route):
            span = (blocking.start, blocking.end)
            note = _blocking_note(blocking, span, traffic.shifts)
            yield "stairs", across, span, note
    at = np.array([window.position for window in windows])
    passed, early, late = _leeway(run, windows, at)
    name = f"{train} ({traffic.instance.journeys[train].train.name})"
    for stretch in route.stretches[train]:
        times, places = _follow(run, traffic.outlines[train], stretch)
        if not len(times):
            continue
        side = "" if stretch.shared else " beside"
        yield f"path{side}", places, times, name
        if windows and (stretch.shared or not busy):
            lower = np.maximum.accumulate(times + np.interp(times, passed, early))
            upper = np.minimum.accumulate((times + np.interp(times, passed, late))[::-1])
            yield f"band{side}", np.append(places, places[::-1]), np.append(lower, upper), ""
            inside = np.flatnonzero((at >= stretch.positions[0]) & (at <= stretch.positions[-1]))
            where = np.interp(at[inside], stretch.positions, stretch.places)
            for k, x in zip(inside.tolist(), where.tolist(), strict=True):
                span = (windows[k].time_min, windows[k].time_max)
                yield f"windows{side}", (x, x), span, traffic.notes[train][k]


def _piece(blocking: BlockingTime, route: DiagramRoute) -> tuple[float, float] | None:
    """Where a part of a section, as moving block claims them, lies on the route."""
    for stretch in route.stretches[blocking.train]:
        middle = (blocking.entry + blocking.exit) / 2
        if stretch.shared and stretch.positions[0] < middle < stretch.positions[-1]:
            ends = np.interp([blocking.entry, blocking.exit], stretch.positions, stretch.places)
            return ends[0], ends[1]
    return None


def _follow(run: Trajectory, rows: NDArray[np.intp], stretch: Projection) -> tuple[Floats, Floats]:
    """Times and places on the route while a run is in a stretch, from some of its rows."""
    start = max(stretch.positions[0], run.position[0])
    end = min(stretch.positions[-1], run.position[-1])
    if end < start:
        return np.empty(0), np.empty(0)
    rows = rows[(run.position[rows] >= start) & (run.position[rows] <= end)]
    first, last = run.arrival_at([start, end])
    times = np.concatenate([[first], run.time[rows], [last]])
    positions = np.concatenate([[start], run.position[rows], [end]])
    return np.maximum.accumulate(times), np.interp(positions, stretch.positions, stretch.places)


def _leeway(
    run: Trajectory, windows: Sequence[Window], at: Floats
) -> tuple[Floats, Floats, Floats]:
    """When the run is at each window, and how far from then the window opens and closes [s]."""
    if not windows:
        return at, at, at
    leaves = np.diff(at, prepend=at[0]) == 0
    passed = np.where(leaves, run.departure_from(at), run.arrival_at(at))
    opens, closes = np.array([(window.time_min, window.time_max) for window in windows]).T
    return passed, opens - passed, closes - passed


def _blocking_note(blocking: BlockingTime, span: tuple[float, float], shifts: Shifts) -> str:
    parts = ", ".join(f"{part} {s:.0f}" for part in PARTS if (s := getattr(blocking, part)) >= 0.5)
    return (
        f"{blocking.train} blocks {blocking.section}\n{clock_time(span[0], shifts)} to "
        f"{clock_time(span[1], shifts)} ({seconds_between(*span)} s)\n{parts} s"
    )


def _layer(items: _Items, style: Style, look: Mapping[str, Any]) -> Layer:
    if look["kind"] in ("line", "area"):
        x, y = joined(items.x), joined(items.y)
    else:
        x, y = np.array(items.x).ravel(), np.array(items.y).ravel()
    words: Any = {"notes": items.notes, "trains": items.trains} if any(items.notes) else {}
    return Layer(x=x / 1000, y=y, **style._asdict(), **look, **words)


def _extent(route: DiagramRoute, layers: Sequence[Layer]) -> tuple[float, float]:
    """The route [km], and up to a station's length more where trains run on."""
    left, right = route.start / 1000, route.end / 1000
    reach = min(1.0, 0.08 * (right - left))
    places = np.concatenate([[left, right], *(layer.x for layer in layers)])
    spare = 0.01 * (right - left) + 0.005
    return (
        max(float(np.nanmin(places)), left - reach) - spare,
        min(float(np.nanmax(places)), right + reach) + spare,
    )


def _legend(traffic: Traffic, styles: Mapping[str, Style], groups: set[str]) -> tuple[Key, ...]:
    extras = [
        Key(BESIDE, "line", MUTED, dashed=True),
        Key(_BAND, "area", MUTED, opacity=0.4),
        Key(_WINDOWS, "spans", INK),
        Key(_STAIRS, "area", MUTED, opacity=0.09),
        Key(FINDINGS, "marks", ALARM),
    ]
    return (*train_keys(traffic, styles), *(key for key in extras if key.name in groups))
