"""The time-distance diagram of the live page: what lies ahead, and the trains' last reports."""

from __future__ import annotations

import threading
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

import numpy as np

from corridor.model.instance import Instance
from corridor.model.plan import TrainState
from corridor.report.diagram import Diagram
from corridor.report.drawing import ALARM, INK, Key, Layer, joined
from corridor.report.routes import Atlas, DiagramRoute
from corridor.report.time_distance import time_distance_diagram
from corridor.report.traffic import Traffic
from corridor.service.posts import Revision

_BEFORE_S, _LEAST_AHEAD_S, _AHEAD_S = 180.0, 600.0, 2700.0
_CLEAR_OF_DOT = "\N{NO-BREAK SPACE}" * 3
_WHOLE = "\0"
"""Begins the ids of the journeys as they were at the start, which no train's id can."""


class LiveDiagram:
    """Its routes are those of the first instance, so the axis stands still as the trains run."""

    def __init__(self, first: Instance) -> None:
        self._first = first
        self._whole = {_WHOLE + t: replace(j, id=_WHOLE + t) for t, j in first.journeys.items()}
        self._turn = threading.Lock()
        self._drawn: dict[int, tuple[int, bytes]] = {}

    @cached_property
    def routes(self) -> list[DiagramRoute]:
        return Atlas(self._first).routes()

    def svg(self, revision: Revision, route: int) -> bytes:
        """A revision is drawn once, however many pages are open."""
        with self._turn:
            if route not in self._drawn or self._drawn[route][0] != revision.number:
                self._drawn[route] = revision.number, self.draw(revision, route).render(".svg")
            return self._drawn[route][1]

    def draw(self, revision: Revision, number: int) -> Diagram:
        first = self.routes[number]
        instance, result = revision.instance, revision.result
        both = replace(instance, journeys={**self._whole, **instance.journeys})
        route = Atlas(both).route(_WHOLE + first.train)
        route = replace(route, name=f"Revision {revision.number}", stations=first.stations)
        runs, now = result.trajectories, result.figures.now_s
        starts = [run.time[0] for run in runs.values()] or [both.journeys[route.train].start_time]
        begin = float(min(starts)) if now is None else now
        ahead = max((run.time[-1] for run in runs.values()), default=begin) + 30 - begin
        period = begin - _BEFORE_S, begin + min(max(ahead, _LEAST_AHEAD_S), _AHEAD_S)
        shown = {train: run for train, run in runs.items() if run.time[0] < period[1]}
        diagram = time_distance_diagram(Traffic(instance, shown, result.envelopes), route, period)
        layers, legend = list(diagram.layers), list(diagram.legend)
        if now is not None:
            across = joined([np.array([diagram.x.start, diagram.x.end])])
            layers.append(Layer("line", across, joined([np.array([now, now])]), INK, dashed=True))
            legend.append(Key("Now", "line", INK, dashed=True))
        for key, marks in _marks(revision, both, route, period):
            layers += marks
            legend.append(key)
        layers.sort(key=lambda layer: layer.kind == "labels")
        return replace(diagram, layers=tuple(layers), legend=tuple(legend), height=640)


def _marks(
    revision: Revision, instance: Instance, route: DiagramRoute, period: tuple[float, float]
) -> Iterator[tuple[Key, list[Layer]]]:
    """A withheld train's report stays at the top edge once it is older than the diagram."""
    withheld, latest = revision.result.withheld, revision.result.figures.now_s or period[1]
    for title, colour, of_withheld in (("Last report", INK, False), ("Withheld", ALARM, True)):
        found = [
            (place / 1000, max(state.time, period[0] + 30), _CLEAR_OF_DOT + train)
            for train, state in revision.reports.items()
            if (train in withheld) == of_withheld
            and (of_withheld or period[0] + 30 <= state.time <= latest)
            and (place := _place(state, instance, route)) is not None
        ]
        if found:
            across, times, names = zip(*found, strict=True)
            x, y = np.array(across), np.array(times)
            dots = Layer("marks", x, y, colour, text=[""] * len(names))
            labels = [Layer("labels", x, y, colour, text=names)] if of_withheld else []
            yield Key(title, "marks", colour), [dots, *labels]


def _place(state: TrainState, instance: Instance, route: DiagramRoute) -> float | None:
    """Where a report lies along the route [m], by way of any path that runs over its place."""
    for train, stretches in route.stretches.items():
        for track in instance.journeys[train].tracks:
            if track.track != state.track:
                continue
            at = track.entry + (state.position - track.track_entry) * (1 if track.up else -1)
            for stretch in stretches if track.entry <= at <= track.exit else ():
                if stretch.positions[0] <= at <= stretch.positions[-1]:
                    return float(np.interp(at, stretch.positions, stretch.places))
    return None
