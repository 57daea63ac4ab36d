"""One train's envelopes from several results, laid over each other; and width against cost."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from corridor.model.units import KMH, Floats
from corridor.report.comparison_windows import extra, shifts_of
from corridor.report.diagram import Diagram
from corridor.report.drawing import MUTED, Axis, Key, Layer, joined
from corridor.report.wording import window_notes
from corridor.studies.side_by_side.matching import Matched
from corridor.studies.side_by_side.view import SideBySide

_COLOURS = ("#1769aa", "#d9620a", "#1b8655", "#8b46b0", "#0c8599", "#8a6d1a", "#b83280", "#55606e")
_DISTANCE = "Distance along the route [km]"


@dataclass(frozen=True)
class _Shown:
    """One result of a train on the common axis [km]. Without a run, its path joins the windows."""

    look: dict[str, Any]
    at: Floats
    times: Floats
    """Earliest, optimal and latest, for each window; and so for `speeds`."""
    speeds: Floats
    notes: list[str]
    path: tuple[Floats, Floats, Floats]
    """Places, times and speeds."""
    extra: Floats
    """kWh at the earliest and the latest time of each window."""
    thickness: float
    """The first result is drawn thicker, so that it shows where another lies on it."""

    def line(self, x: Floats, y: Floats, **look: Any) -> Layer:
        known = np.isfinite(y)
        runs = [(x[known], y[known])] if known.any() else []
        xs, ys = joined(run[0] for run in runs), joined(run[1] for run in runs)
        return Layer(
            "line", xs, ys, **self.look, width=self.thickness, notes=[self.look["group"]], **look
        )

    def spans(self, low: Floats, high: Floats) -> Layer:
        known = np.flatnonzero(np.isfinite(low + high))
        x, y = np.repeat(self.at[known], 2), np.column_stack([low, high])[known].ravel()
        notes = [self.notes[k] for k in known]
        return Layer("spans", x, y, **self.look, width=3.0, opacity=0.55, notes=notes)

    def band(self, x: Floats, low: Floats, high: Floats) -> Layer:
        xs, ys = joined([np.append(x, x[::-1])]), joined([np.append(low, high[::-1])])
        return Layer("area", xs, ys, **self.look, width=0.0, opacity=0.18)

    def leeway(self, side: int) -> Floats:
        """The seconds from the path to a bound of the envelope, at each point of the path."""
        optimal = self.times[1]
        return np.asarray(np.interp(self.path[1], optimal, self.times[side] - optimal))


@dataclass(frozen=True)
class Overlay:
    view: SideBySide
    train: Matched

    def diagrams(self) -> dict[str, Diagram]:
        found = {
            "Time and distance": self._time_distance(),
            "Windows about the first path": self._about_first(),
            "Speed": self._speed(),
            "Width along the route": self._width(),
        }
        if self.view.costs is not None:
            found["What the windows cost"] = self._cost()
        return found

    def _time_distance(self) -> Diagram:
        layers = []
        for one in self._shown:
            x, time, _ = one.path
            layers += [one.band(x, time + one.leeway(0), time + one.leeway(2))]
            layers += [one.spans(one.times[0], one.times[2]), one.line(x, time)]
        axis = _axis("", layers, "clock")
        clock = replace(axis, start=axis.end, end=axis.start, shifts=shifts_of(self.view))
        return self._drawing(clock, layers, 520)

    def _about_first(self) -> Diagram:
        """Windows of seconds vanish in a journey of an hour, so its running time is taken out."""
        places, times, _ = self._shown[0].path
        layers = []
        for one in self._shown:
            x, time, _ = one.path
            behind = time - _time_at(x, places, times)
            about = one.times - _time_at(one.at, places, times)
            if (known := np.isfinite(behind)).any():
                low, high = behind + one.leeway(0), behind + one.leeway(2)
                layers += [one.band(x[known], low[known], high[known])]
            layers += [one.spans(about[0], about[2]), one.line(x, behind)]
        title = f"Seconds after the path of {self._shown[0].look['group']}"
        axis = _axis(title, layers, "s")
        return self._drawing(replace(axis, start=axis.end, end=axis.start), layers)

    def _speed(self) -> Diagram:
        layers = []
        for one in self._shown:
            layers += [one.spans(one.speeds[0], one.speeds[2]), one.line(one.path[0], one.path[2])]
        return self._drawing(_axis("Speed [km/h]", layers, "km/h", zero=True), layers)

    def _width(self) -> Diagram:
        layers = []
        for one in self._shown:
            width = one.times[2] - one.times[0]
            layers += [one.spans(0 * width, width), one.line(one.at, width)]
        return self._drawing(_axis("Width [s]", layers, "s", zero=True), layers, 320)

    def _cost(self) -> Diagram:
        layers = []
        for one in self._shown:
            early, late = one.extra
            layers += [one.spans(early, late), one.line(one.at, early)]
            layers += [one.line(one.at, late, dashed=True)]
        drawing = self._drawing(_axis("Extra energy [kWh]", layers, "kWh", zero=True), layers, 320)
        keys = Key("At the earliest time", "line", MUTED), Key("At the latest", "line", MUTED, True)
        return replace(drawing, legend=(*drawing.legend, *keys))

    def _drawing(self, y: Axis, layers: Sequence[Layer], height: int = 380) -> Diagram:
        end = max(float(max(one.at[-1], one.path[0][-1])) for one in self._shown)
        stops = {r.name: r.position / 1000 for r in self.train.rows if r.event != "pass"}
        return Diagram(
            self.train.train,
            Axis(_DISTANCE, -0.01 * end - 0.001, 1.01 * end + 0.001, "km"),
            y,
            tuple(layers),
            tuple(Key(one.look["group"], "line", one.look["colour"]) for one in self._shown),
            tuple(sorted((at, name) for name, at in stops.items())),
            height=height,
        )

    @cached_property
    def _shown(self) -> list[_Shown]:
        return list(self._each())

    def _each(self) -> Iterator[_Shown]:
        view, train, shifts = self.view, self.train, shifts_of(self.view)
        for k, (name, own) in enumerate(zip(view.names, train.own, strict=True)):
            if own is None:
                continue
            laying, windows = train.layings[k], [spot.window for spot in own.spots]
            at = laying([w.position for w in windows]) / 1000
            times = np.array([(w.time_min, w.time_opt, w.time_max) for w in windows]).T
            speeds = np.array([(w.vel_min, w.vel_opt, w.vel_max) for w in windows]).T / KMH
            notes = window_notes(f"{name}: {train.train}", windows, shifts)
            kwh = np.full((2, len(windows)), np.nan)
            for i, cost in enumerate((view.costs or {}).get((train.train, k), ())):
                kwh[:, i] = [side.energy_kwh if side else np.nan for side in cost]
                notes[i] += f"\nAt its earliest: {extra(cost[0])}\nAt its latest: {extra(cost[1])}"
            path = (at, times[1], speeds[1])
            if own.run:
                path = laying(own.run.position) / 1000, own.run.time, own.run.speed / KMH
            yield _Shown(_look(name, k), at, times, speeds, notes, path, kwh, 1.6 if k else 3.2)


def width_against_cost(rows: Mapping[str, Mapping[str, Any]]) -> list[Diagram]:
    """A curve for each kind of envelope, through the rows that are verified."""
    kinds: dict[str, list[Mapping[str, Any]]] = {}
    for row in rows.values():
        if row["verified"]:
            kinds.setdefault(row["kind"], []).append(row)
    figures = {"cost": "Cost", "energy_kwh": "Energy [kWh]", "lateness_s": "Lateness [s]"}
    return [_curves(kinds, key, title) for key, title in figures.items()] if kinds else []


def _curves(kinds: Mapping[str, Sequence[Mapping[str, Any]]], key: str, title: str) -> Diagram:
    layers = []
    for k, (kind, rows) in enumerate(kinds.items()):
        x, y = np.array([(row["least_width_s"], row[key]) for row in rows], float).T
        notes = [
            f"{kind}, at least {row['least_width_s']:g} s\n{row['energy_kwh']:,.1f} kWh, "
            f"{row['lateness_s']:,.1f} s late\n{row['narrower']} windows are narrower"
            for row in rows
        ]
        text = [f"{width:g}" for width in x]
        layers += [Layer("line", joined([x]), joined([y]), **_look(kind, k), width=2.0)]
        layers += [Layer("marks", x, y, **_look(kind, k), text=text, notes=notes)]
    widest = max(float(np.nanmax(layer.x)) for layer in layers) or 1.0
    return Diagram(
        title,
        Axis("Least width [s]", -0.03 * widest, 1.03 * widest, "s"),
        _axis(title, layers, ""),
        tuple(layers),
        tuple(Key(one.group, "line", one.colour) for one in layers[::2]),
        height=380,
    )


def _look(name: str, number: int) -> dict[str, Any]:
    return {"colour": _COLOURS[number % len(_COLOURS)], "group": name}


def _axis(title: str, layers: Sequence[Layer], unit: str, *, zero: bool = False) -> Axis:
    values = np.concatenate([np.zeros(int(zero)), *(layer.y for layer in layers)])
    values = values[np.isfinite(values)]
    low, high = (float(values.min()), float(values.max())) if len(values) else (0.0, 0.0)
    spare = 0.05 * (high - low) or 1.0
    return Axis(title, low - spare, high + spare, unit)


def _time_at(x: Floats, places: Floats, times: Floats) -> Floats:
    """When a path is at each place; NaN off its ends. Of two points at one place, the first gets
    its arrival and the second its departure."""
    slight = 1e-6
    leaves = np.diff(x, prepend=-np.inf) < slight
    leaves[0] = True
    near = np.where(leaves, x + slight, x - slight)
    inside = (x >= places[0] - 2 * slight) & (x <= places[-1] + 2 * slight)
    return np.where(inside, np.interp(near, places, times), np.nan)
