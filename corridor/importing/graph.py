"""The mapped tracks as a graph, and which way a train can go at each node.

An *arc* is an edge with a direction: `2 * edge` runs as the way is drawn, and `arc ^ 1` is the
reverse of `arc`.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import combinations, pairwise

import numpy as np
from pyproj import Geod, Proj
from scipy.spatial import KDTree

from corridor.formats.osm import OsmMap, Way
from corridor.formats.osm.tags import Tags, signal_directions, signal_kind
from corridor.model.units import Floats

EARTH = Geod(ellps="WGS84")
LONGEST_EDGE = 100.0
"""Longer edges [m] are divided, so that a search for nodes finds every track."""
_MOST_PARTS = 2000
_SHORTEST_EDGE = 0.5
_SHARPEST_SWITCH = math.radians(70)
_SHARPEST_BEND = math.radians(120)
_HEADING_OVER = 3.0
"""The distance [m] over which the direction of a track is taken."""


class TrackGraph:
    """Nodes are numbered from 0. `xy` is their place in metres on a local map."""

    def __init__(self, osm: OsmMap) -> None:
        self.osm = osm
        self.osm_ids = list(dict.fromkeys(ref for way in osm.tracks for ref in way.nodes))
        index = {ref: k for k, ref in enumerate(self.osm_ids)}
        self.places = [osm.places[ref] for ref in self.osm_ids]
        self.tags = {index[ref]: tags for ref, tags in osm.tags.items() if ref in index}
        self._tails: list[int] = []
        self._lengths: list[float] = []
        self._ways: list[Way] = []
        self.leaving: dict[int, list[int]] = defaultdict(list)
        seen = set()
        for way in osm.tracks:
            for a, b in pairwise(index[ref] for ref in way.nodes):
                if (pair := (min(a, b), max(a, b))) not in seen:
                    seen.add(pair)
                    self._add(a, b, way)
        lon, lat = np.array(self.places).T
        self.project = Proj(proj="stere", lon_0=np.median(lon), lat_0=np.median(lat), ellps="WGS84")
        self.xy: Floats = np.column_stack(self.project(lon, lat))
        self.tree = KDTree(self.xy)
        self._turns: dict[int, set[frozenset[int]]] = {}
        self.signals: dict[int, int] = {}
        """By arc, the node at its head, if that has a signal for trains on the arc."""
        self.signals_at_tail: dict[int, int] = {}
        """The same for signals at the first node of a track."""
        self._face_signals()

    def tail(self, arc: int) -> int:
        return self._tails[arc]

    def head(self, arc: int) -> int:
        return self._tails[arc ^ 1]

    def length(self, arc: int) -> float:
        return self._lengths[arc // 2]

    def way(self, arc: int) -> Way:
        return self._ways[arc // 2]

    def node_tags(self, node: int) -> Tags:
        return self.tags.get(node, {})

    def onward(self, arc: int) -> list[int]:
        """The arcs that a train can take after this one."""
        node = self.head(arc)
        return [one for one in self.leaving[node] if self.joins(arc ^ 1, one)]

    def joins(self, one: int, other: int) -> bool:
        """Whether a train can pass between two arcs that leave the same node."""
        node = self.tail(one)
        if node not in self._turns:
            self._turns[node] = set(map(frozenset, self._ways_through(node)))
        return frozenset((one, other)) in self._turns[node]

    def bend(self, one: int, other: int) -> float:
        """By how much [rad] a train turns between two arcs that leave the same node."""
        between = abs(self._heading(one) - self._heading(other))
        return abs(math.pi - between)

    def _ways_through(self, node: int) -> Iterator[tuple[int, int]]:
        """A switch joins all legs but those at an acute angle. A crossing only leads straight on,
        and so does a single slip, as the map does not say on which side its curve lies."""
        legs, tags = self.leaving[node], self.node_tags(node)
        pairs = sorted(combinations(legs, 2), key=lambda pair: self.bend(*pair))
        sharpest = _SHARPEST_BEND if len(legs) == 2 else _SHARPEST_SWITCH
        switch = tags.get("railway") == "switch" and tags.get("railway:switch") != "single_slip"
        crossing = (len(legs) >= 4 and not switch) or tags.get("railway") == "railway_crossing"
        pairs = [pair for pair in pairs if self.bend(*pair) < sharpest]
        if crossing and len(legs) == 4:
            a, b, c, d = sorted(legs, key=self._heading)
            yield from (pair for pair in pairs if set(pair) in ({a, c}, {b, d}))
            return
        taken: set[int] = set()
        for pair in pairs:
            if not crossing or taken.isdisjoint(pair):
                taken.update(pair)
                yield pair

    def _heading(self, arc: int) -> float:
        start, run = self.xy[self.tail(arc)], self.length(arc)
        while run < _HEADING_OVER and len(legs := self.leaving[self.head(arc)]) == 2:
            arc = legs[legs[0] == arc ^ 1]
            run += self.length(arc)
        east, north = self.xy[self.head(arc)] - start
        return math.atan2(north, east)

    def _add(self, a: int, b: int, way: Way) -> None:
        length = EARTH.inv(*self.places[a], *self.places[b])[2]
        parts = min(max(math.ceil(length / LONGEST_EDGE), 1), _MOST_PARTS)
        between = range(len(self.places), len(self.places) + parts - 1)
        if between:
            self.places += EARTH.npts(*self.places[a], *self.places[b], parts - 1)
        for tail, head in pairwise((a, *between, b)):
            self.leaving[tail].append(len(self._tails))
            self.leaving[head].append(len(self._tails) + 1)
            self._tails += (tail, head)
            self._lengths.append(max(length / parts, _SHORTEST_EDGE))
            self._ways.append(way)

    def _face_signals(self) -> None:
        """A signal's direction is that of its way. Where two ways meet head to head at it, it is
        that of the first in the file."""
        for node, tags in self.tags.items():
            legs = self.leaving[node]
            for forward in signal_directions(tags) if signal_kind(tags) and legs else ():
                if (legs[0] % 2 == 0) != forward:
                    self.signals[legs[0] ^ 1] = node
                    continue
                before = [leg ^ 1 for leg in legs if self.joins(legs[0], leg)]
                self.signals |= dict.fromkeys(before, node)
                if not before:
                    self.signals_at_tail[legs[0]] = node


def foot(point: Floats, begins: Floats, ends: Floats) -> tuple[Floats, Floats]:
    """For each straight piece, the share of it at which it is nearest to a point, and how near."""
    along = ends - begins
    squares = np.maximum((along**2).sum(axis=-1), 1e-9)
    share = np.clip(((point - begins) * along).sum(axis=-1) / squares, 0, 1)
    return share, np.linalg.norm(begins + share[..., None] * along - point, axis=-1)
