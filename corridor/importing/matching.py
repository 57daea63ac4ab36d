"""Where on the mapped tracks the trains of a timetable's station can stop."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import KDTree

from corridor.formats.gtfs import Station
from corridor.formats.osm.tags import is_station, is_stop, names, why_no_main_line
from corridor.importing.graph import LONGEST_EDGE, TrackGraph, foot
from corridor.importing.names import likeness
from corridor.model.units import Floats

BY_NAME = 1500.0
"""How far [m] from the timetable's place a station of the same name may lie."""
BY_PLACE = 300.0
"""The same for one of another name, and for bare track."""
_ALIKE = 0.8
_WIDTH = 60.0
"""Tracks this much [m] further off than the nearest belong to the station too."""
_LENGTH = 350.0
"""A station's stop positions lie this near [m] to the one that fits best."""


@dataclass(frozen=True)
class Match:
    """The nodes at which trains may stop."""

    mapped: frozenset[int]
    assumed: frozenset[int]
    """On the other main tracks, for where the mapped ones do not serve."""
    name: str
    """As the map has it; empty if the map has no station here."""
    by_name: bool
    distance: float


class Matcher:
    def __init__(self, graph: TrackGraph) -> None:
        self._graph = graph
        stops = {node: tags for node, tags in graph.tags.items() if is_stop(tags)}
        stations = {ref: tags for ref, tags in graph.osm.tags.items() if is_station(tags)}
        self._nodes = [*stops, *[None] * len(stations)]
        self._names = [names(tags) for tags in (*stops.values(), *stations.values())]
        places = [graph.places[n] for n in stops] + [graph.osm.places[ref] for ref in stations]
        self._xy = np.array([graph.project(*place) for place in places]).reshape(-1, 2)
        self._tree = KDTree(self._xy)

    def match(self, station: Station) -> Match | None:
        """None for a station that is off the map."""
        point = np.array(self._graph.project(station.lon, station.lat))
        if not np.isfinite(point).all():
            return None
        near = self._tree.query_ball_point(point, BY_NAME)
        far = {k: float(np.linalg.norm(self._xy[k] - point)) for k in near}
        alike = {
            k: max((likeness(station.name, n) for n in self._names[k]), default=0) for k in near
        }
        fitting = [k for k in near if far[k] <= BY_PLACE or alike[k] == 1]
        fitting += [k for k in near if alike[k] >= _ALIKE and far[k] <= BY_NAME / 2]
        best = max(fitting, key=lambda k: (alike[k] * (alike[k] >= _ALIKE), -far[k]), default=None)
        if best is None:
            assumed = self._beside(point)
            distance = min((np.linalg.norm(self._graph.xy[n] - point) for n in assumed), default=0)
            return Match(frozenset(), assumed, "", False, float(distance)) if assumed else None
        own = [
            self._nodes[k]
            for k in self._tree.query_ball_point(self._xy[best], _LENGTH)
            if not self._names[k]
            or alike.get(k, 0) >= _ALIKE
            or self._names[k] == self._names[best]
        ]
        mapped = frozenset(self._off_switches(node) for node in own if node is not None)
        assumed = self._beside(self._xy[best]) - mapped
        name = next(iter(self._names[best]), "a stop without a name")
        found = Match(mapped, assumed, name, alike[best] >= _ALIKE, far[best])
        return found if mapped or assumed else None

    def _beside(self, point: Floats) -> frozenset[int]:
        """On each main track that passes a point, the node nearest to it."""
        graph = self._graph
        nodes = graph.tree.query_ball_point(point, BY_PLACE + _WIDTH + LONGEST_EDGE)
        arcs = [
            a for n in nodes for a in graph.leaving[n] if not why_no_main_line(graph.way(a).tags)
        ]
        if not arcs:
            return frozenset()
        tails, heads = [graph.tail(a) for a in arcs], [graph.head(a) for a in arcs]
        share, distance = foot(point, graph.xy[tails], graph.xy[heads])
        if distance.min() > BY_PLACE:
            return frozenset()
        recedes = dict.fromkeys(tails, True)
        for node, part in zip(tails, share, strict=True):
            recedes[node] &= bool(part <= 0.5)
        limit = distance.min() + _WIDTH
        own = {n for n, away in zip(tails, distance, strict=True) if away <= limit and recedes[n]}
        return frozenset(map(self._off_switches, own))

    def _off_switches(self, node: int) -> int:
        """The node, or a neighbour if it is a switch."""
        graph = self._graph
        around = (graph.head(arc) for arc in sorted(graph.leaving[node], key=graph.length))
        return next((one for one in (node, *around) if len(graph.leaving[one]) <= 2), node)
