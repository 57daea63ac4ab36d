"""Stop posts and platforms."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping

import numpy as np
from scipy.spatial import KDTree

from corridor.formats.gtfs import Station
from corridor.importing.graph import foot
from corridor.importing.matching import Match
from corridor.importing.tracks import LaidTrack, Layout, Stop
from corridor.importing.trains import Train

_BESIDE = 6.0
"""A platform's outline lies this near [m] to the middle of its track."""
_REACH = 500.0
_SHORTEST_PLATFORM = 40.0
_SHORT_OF_SIGNAL = 10.0
_SHORT_OF_SWITCH = 25.0
_SHORT_OF_END = 2.0
_PLATFORM_BEYOND = 100.0
"""A signal with more platform than this [m] beyond it only divides the platform."""


def place_stops(
    layout: Layout,
    trains: Iterable[Train],
    matches: Mapping[Station, Match],
    ids: Mapping[Station, str],
) -> None:
    """A stop post for each track and direction in which trains may use a station."""
    longest: dict[tuple[Station, int, int], int] = {}
    for train in trains:
        for k, node, arc in sorted(train.ways.stops):
            key = (train.stops[k].station, node, arc)
            longest[key] = max(longest.get(key, 0), train.stock.length_m)
    platforms = _Platforms(layout)
    for (station, node, arc), length in longest.items():
        leaves = layout.graph.tail(arc) == node
        track, at, up = layout.start_of(arc if leaves else arc ^ 1)
        up = up == leaves
        platform = platforms.beside(track, at, node)
        if platform:
            track.platforms.setdefault(ids[station], platform)
        head = round(_head(track, at, up, length, platform), 2)
        if not any(one[:3] == (head, up, ids[station]) for one in track.stops):
            track.stops.append(Stop(head, up, ids[station], node, node in matches[station].mapped))


def _head(
    track: LaidTrack, at: float, up: bool, length: float, platform: tuple[float, float] | None
) -> float:
    """At the platform's far end, else with the train's middle at the stop. It is never beyond the
    next switch or the exit signal. Reckoned as distances ahead of the stop."""
    sign = 1 if up else -1
    behind, end = (at, track.length - at) if up else (track.length - at, at)
    wanted = sign * (platform[up] - at) if platform else length / 2
    undivided = wanted - _PLATFORM_BEYOND if platform else -math.inf
    if (not up) not in track.joined:
        wanted = max(wanted, length + _SHORT_OF_END - behind)
    signals = (
        sign * (s.position - at) for s in track.signals if s.up == up and s.kind != "distant"
    )
    switches = (sign * (position - at) for position in track.switch_positions())
    limits = [ahead - _SHORT_OF_SIGNAL for ahead in signals if ahead >= max(undivided, 0)]
    limits += [max(ahead - _SHORT_OF_SWITCH, 0) for ahead in switches if ahead > 0]
    head = at + sign * min(wanted, end - _SHORT_OF_END, *limits)
    return min(max(head, 0.0), track.length)


class _Platforms:
    def __init__(self, layout: Layout) -> None:
        self._graph = graph = layout.graph
        self._outlines = [
            np.column_stack(graph.project(*np.array([graph.osm.places[n] for n in way.nodes]).T))
            for way in graph.osm.platforms
        ]
        self._tree = KDTree(np.array([one[0] for one in self._outlines]).reshape(-1, 2))

    def beside(self, track: LaidTrack, at: float, node: int) -> tuple[float, float] | None:
        """From where to where the longest platform reaches that lies beside a stop."""
        positions, found = np.array(track.positions), []
        low, high = np.searchsorted(positions, (at - _REACH, at + _REACH))
        near = slice(max(low - 1, 0), high + 1)
        line, positions = self._graph.xy[track.nodes[near]], positions[near]
        for k in self._tree.query_ball_point(self._graph.xy[node], _REACH):
            share, distance = foot(self._outlines[k][:, None], line[:-1], line[1:])
            along = (positions[:-1] + share * np.diff(positions))[distance <= _BESIDE]
            if (
                len(along)
                and along.min() - _SHORTEST_PLATFORM <= at <= along.max() + _SHORTEST_PLATFORM
            ):
                found.append((round(float(along.min()), 2), round(float(along.max()), 2)))
        long = (ends for ends in found if ends[1] - ends[0] >= _SHORTEST_PLATFORM)
        return max(long, key=lambda ends: ends[1] - ends[0], default=None)
