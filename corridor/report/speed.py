"""The speed diagram of one train: limits, regimes, speed windows and height over distance."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from corridor.assembly.passages import stations_passed
from corridor.model.envelope import Window
from corridor.model.journey import Stop
from corridor.model.line import value_at
from corridor.model.trajectory import Trajectory
from corridor.model.units import KMH
from corridor.physics.course import Course, journey_course
from corridor.physics.regimes import ACCELERATE, BRAKE, COAST, HOLD, regimes_of
from corridor.report.diagram import Diagram
from corridor.report.drawing import INK, Axis, Key, Layer, joined
from corridor.report.traffic import Traffic
from corridor.report.wording import drawable, window_notes

_REGIMES = {ACCELERATE: "#d9730d", HOLD: "#1769aa", COAST: "#1b9e5a", BRAKE: "#b4237a"}
_LIMIT, _WINDOWS, _HEIGHT = "Speed limit", "Speed window", "Height"
_WINDOW_COLOUR, _GROUND = "#7b8794", "#a08c64"


def speed_diagram(
    course: Course,
    run: Trajectory,
    windows: Sequence[Window] = (),
    stops: Sequence[Stop] = (),
    *,
    title: str = "",
    notes: Sequence[str] | None = None,
) -> Diagram:
    """`notes` replaces what hovering each window tells."""
    windows = drawable(windows)
    start, end = float(run.position[0]), float(run.position[-1])
    ground, limit = _line_layers(course, start, end)
    top = 1.08 * max(float(np.nanmax(limit.y)), float(run.speed.max()) / KMH)
    layers = [ground, limit]
    if windows:
        told = window_notes(course.train.name, windows, ()) if notes is None else notes
        layers.append(_window_layer(windows, told, top))
    layers += _regime_layers(course, run)
    low, high = float(np.nanmin(ground.y[1:-2])), float(np.nanmax(ground.y[1:-2]))
    rise = max(high - low, 10.0)
    spare = 0.01 * (end - start) + 1
    return Diagram(
        title or course.train.name,
        Axis("Distance [km]", (start - spare) / 1000, (end + spare) / 1000, "km"),
        Axis("Speed [km/h]", 0.0, top, "km/h"),
        tuple(layers),
        tuple(_key(layer) for layer in reversed(layers)),
        tuple((s.position / 1000, s.name) for s in stops if s.name and start <= s.position <= end),
        second_y=Axis("Height over the start [m]", low - 0.15 * rise, low + 3 * rise, "m"),
        height=460,
    )


def train_speed_diagram(traffic: Traffic, train: str) -> Diagram:
    journey = traffic.instance.journeys[train]
    passed = [Stop(name, at) for at, _, name in stations_passed(traffic.instance.network, journey)]
    return speed_diagram(
        journey_course(journey, traffic.instance.settings.physics),
        traffic.runs[train],
        traffic.windows(train),
        sorted([*journey.stops, *passed], key=lambda stop: stop.position),
        title=f"{train} ({journey.train.name})",
        notes=traffic.notes.get(train),
    )


@lru_cache(maxsize=64)
def _line_layers(course: Course, start: float, end: float) -> tuple[Layer, Layer]:
    """The height of the train's centre of mass, and the limit that holds for its head."""
    at = np.linspace(start, end, 301)
    height = np.concatenate([[0.0], np.cumsum(course.mean_slope(at) * np.diff(at))])
    floor = height.min() - max(float(np.ptp(height)), 10.0)
    x, y = np.array([start, *at, end, np.nan]), np.array([floor, *height, floor, np.nan])
    ground = Layer("area", x / 1000, y, _GROUND, _HEIGHT, 0.8, 0.2, second_axis=True)
    posted = course.posted_limits
    edges = np.array([start, *(at for at, _ in posted if start < at < end), end])
    limits = np.array([value_at(posted, at) for at in (edges[:-1] + edges[1:]) / 2]) / KMH
    x, y = joined([np.repeat(edges, 2)[1:-1]]), joined([np.repeat(limits, 2)])
    return ground, Layer("line", x / 1000, y, INK, _LIMIT, dashed=True, notes=[_LIMIT])


def _window_layer(windows: Sequence[Window], notes: Sequence[str], top: float) -> Layer:
    x = np.repeat([window.position / 1000 for window in windows], 2)
    y = np.minimum(np.array([(w.vel_min, w.vel_max) for w in windows]).ravel() / KMH, top)
    return Layer("spans", x, y, _WINDOW_COLOUR, _WINDOWS, 3.0, 0.6, notes=notes)


def _regime_layers(course: Course, run: Trajectory) -> list[Layer]:
    regimes = np.asarray(regimes_of(course, run))
    changes = np.flatnonzero(regimes[1:] != regimes[:-1]) + 1
    phases = list(zip([0, *changes.tolist()], [*changes.tolist(), len(regimes)], strict=True))
    layers = []
    for regime, colour in reversed(_REGIMES.items()):
        if rows := [slice(first, last + 1) for first, last in phases if regimes[first] == regime]:
            x = joined(run.position[own] for own in rows) / 1000
            y = joined(run.speed[own] for own in rows) / KMH
            name = regime.capitalize()
            notes = [f"{name} for {run.time[r.stop - 1] - run.time[r.start]:.0f} s" for r in rows]
            layers.append(Layer("line", x, y, colour, name, 2.4, notes=notes))
    return layers


def _key(layer: Layer) -> Key:
    if layer.kind == "area":
        return Key(layer.group, "area", layer.colour, opacity=layer.opacity)
    return Key(
        layer.group, "spans" if layer.kind == "spans" else "line", layer.colour, layer.dashed
    )
