"""From the kept arcs to railML's tracks: long ones, from which the others branch off."""

from __future__ import annotations

import heapq
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field
from itertools import accumulate, combinations
from typing import NamedTuple

from corridor.importing.graph import TrackGraph
from corridor.importing.routing import Router

BEYOND_STOPS = 500.0
"""How much track [m] is kept on either side of a stop, for the train to stand on."""
_ONE_WAY = 0.8
"""A track has a main direction if so much of it is used in that direction alone."""


class Branch(NamedTuple):
    """Where the end of another track meets a switch or a crossing."""

    id: str
    outgoing: bool
    passable: bool


class Junction(NamedTuple):
    id: str
    position: float
    crossing: bool
    branches: tuple[Branch, ...]


class Signal(NamedTuple):
    position: float
    up: bool
    kind: str
    node: int | None
    """None for one that is assumed."""


class Stop(NamedTuple):
    position: float
    up: bool
    station: str
    node: int
    mapped: bool


@dataclass(eq=False)
class LaidTrack:
    """Arcs in a row. `positions` are those of its nodes, so there is one more of them."""

    id: str
    arcs: list[int]
    nodes: list[int]
    positions: list[float]
    joined: dict[bool, tuple[str, str]] = field(default_factory=dict)
    """The id and the ref of the connection at its end (True) and its begin."""
    junctions: list[Junction] = field(default_factory=list)
    main_up: bool | None = None
    signals: list[Signal] = field(default_factory=list)
    detectors: list[float] = field(default_factory=list)
    stops: list[Stop] = field(default_factory=list)
    platforms: dict[str, tuple[float, float]] = field(default_factory=dict)
    gradients: list[tuple[float, float]] = field(default_factory=list)

    @property
    def length(self) -> float:
        return self.positions[-1]

    def switch_positions(self) -> list[float]:
        """Its own junctions, and the ends at which it meets another track."""
        ends = (self.length if end else 0.0 for end in self.joined)
        return sorted({*(one.position for one in self.junctions), *ends})


class Layout:
    """The tracks over the arcs that are `used`, and a little beyond the stops."""

    def __init__(
        self, graph: TrackGraph, router: Router, used: Collection[int], stops: Iterable[int]
    ) -> None:
        self.graph, self.used = graph, used
        self.edges = {arc // 2 for arc in used}
        for node in sorted(stops):
            for arc in graph.leaving[node]:
                self._extend(arc, router)
        self.legs: dict[int, list[int]] = defaultdict(list)
        for arc in (2 * edge + back for edge in sorted(self.edges) for back in (0, 1)):
            self.legs[graph.tail(arc)].append(arc)
        self._through = {
            leg: other for legs in self.legs.values() for leg, other in self._pair(legs)
        }
        chains = sorted(self._chains(), key=lambda arcs: -sum(map(graph.length, arcs)))
        self.tracks = [self._track(f"t{k}", arcs) for k, arcs in enumerate(chains, 1)]
        self._where = {arc: (t, k) for t in self.tracks for k, arc in enumerate(t.arcs)}
        for track in self.tracks:
            self._connect(track)

    def start_of(self, arc: int) -> tuple[LaidTrack, float, bool]:
        """The track and position of an arc's tail, and whether it runs up."""
        up = arc in self._where
        track, k = self._where[arc if up else arc ^ 1]
        return track, track.positions[k + (not up)], up

    def distances(self, starts: Iterable[int], limit: float) -> dict[int, float]:
        """For the arcs up to `limit` [m] beyond these, how far their tails are beyond."""
        graph, found = self.graph, {}
        queue = sorted((0.0, arc) for start in starts for arc in graph.onward(start))
        while queue and queue[0][0] <= limit:
            run, arc = heapq.heappop(queue)
            if arc // 2 in self.edges and arc not in found:
                found[arc] = run
                for onward in graph.onward(arc):
                    heapq.heappush(queue, (run + graph.length(arc), onward))
        return found

    def _extend(self, arc: int, router: Router) -> None:
        graph, run, options = self.graph, 0.0, [arc] * router.usable(arc)
        while options and run < BEYOND_STOPS:
            arc = min(options, key=lambda a: (a // 2 not in self.edges, graph.bend(arc ^ 1, a)))
            self.edges.add(arc // 2)
            run, options = run + graph.length(arc), list(filter(router.usable, graph.onward(arc)))

    def _pair(self, legs: list[int]) -> list[tuple[int, int]]:
        """The two legs of a node that make one track, both ways round: the main and straightest."""
        graph = self.graph

        def rank(pair: tuple[int, int]) -> tuple[int, float]:
            return sum("service" in graph.way(leg).tags for leg in pair), graph.bend(*pair)

        pairs = [pair for pair in combinations(legs, 2) if graph.joins(*pair)]
        return [way for a, b in sorted(pairs, key=rank)[:1] for way in ((a, b), (b, a))]

    def _chains(self) -> Iterator[list[int]]:
        """From the ends first. What is left are rings, which are opened on plain track."""
        legs = [leg for own in sorted(self.legs.values(), key=len) for leg in own]
        done: set[int] = set()
        for first in sorted(legs, key=lambda leg: leg in self._through):
            arcs: list[int] = []
            arc: int | None = first
            while arc is not None and arc // 2 not in done:
                done.add(arc // 2)
                arcs.append(arc)
                arc = self._through.get(arc ^ 1)
            if arcs:
                yield arcs

    def _track(self, name: str, arcs: list[int]) -> LaidTrack:
        graph = self.graph
        run = [round(at, 2) for at in accumulate(map(graph.length, arcs), initial=0.0)]
        track = LaidTrack(name, arcs, [graph.tail(arcs[0]), *map(graph.head, arcs)], run)
        used = [a for a in arcs if a in self.used or a ^ 1 in self.used]
        for up in (True, False) if used else ():
            alone = sum(graph.length(arc) for arc in used if arc ^ up not in self.used)
            if alone >= _ONE_WAY * sum(map(graph.length, used)):
                track.main_up = up
        return track

    def _connect(self, track: LaidTrack) -> None:
        graph = self.graph
        if self._through.get(track.arcs[0]) == track.arcs[-1] ^ 1:
            ends = (f"{track.id}_ring_begin", f"{track.id}_ring_end")
            track.joined = {False: ends, True: (ends[1], ends[0])}
        for k, node in enumerate(track.nodes[1:-1], 1):
            back, ahead = track.arcs[k - 1] ^ 1, track.arcs[k]
            others = [leg for leg in self.legs[node] if leg not in (back, ahead)]
            crossing = len(others) == 2 and graph.joins(*others)
            name = f"j{graph.osm_ids[node]}" if others else ""
            branches: list[Branch] = []
            for count, leg in enumerate(others, 1):
                outgoing = graph.bend(back, leg) < graph.bend(ahead, leg)
                if crossing and count == 2:
                    outgoing = not branches[0].outgoing
                passable = graph.joins(back if outgoing else ahead, leg)
                branches.append(Branch(f"{name}_{count}", outgoing, passable))
                other, _, up = self.start_of(leg)
                other.joined[not up] = (f"{name}_{count}_end", f"{name}_{count}")
            if others:
                track.junctions.append(
                    Junction(name, track.positions[k], crossing, tuple(branches))
                )
