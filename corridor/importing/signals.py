"""The mapped signals, the ones that are assumed where there are none, and the detectors."""

from __future__ import annotations

import math
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from itertools import pairwise

from corridor.formats.osm.tags import signal_kind
from corridor.importing.assumptions import BLOCK, CLEAR_OF_SWITCH, SIGNALLED_WITHIN
from corridor.importing.tracks import LaidTrack, Layout, Signal

_ONE_PLACE = 5.0
"""Signals this near [m] to each other share a detector."""
_OFF_SWITCH = 2.0
_AFTER_STOP = 10.0
_SHORTEST_BLOCK = 300.0
_PLAIN_TRACK = 4 * CLEAR_OF_SWITCH
"""Between switches this far [m] apart, the track is a section of its own."""


def place_mapped_signals(layout: Layout) -> None:
    """One that is mapped on a switch, or at the very end of a track, stands just off it."""
    graph = layout.graph
    for track in layout.tracks:
        found = []
        for k, arc in enumerate(track.arcs):
            for one, up in ((arc, True), (arc ^ 1, False)):
                for signals, at_head in ((graph.signals, True), (graph.signals_at_tail, False)):
                    if (node := signals.get(one)) is None:
                        continue
                    at = track.positions[k + (up == at_head)]
                    if len(layout.legs[node]) > 2 or at in (0, track.length):
                        at += min(_OFF_SWITCH, graph.length(arc) / 2) * (-1 if up == at_head else 1)
                    found.append(Signal(round(at, 2), up, signal_kind(graph.tags[node]), node))
        track.signals = sorted(found)


def assume_signals(layout: Layout) -> None:
    """Far from any mapped main signal: one after each stop, one before each group of switches,
    and blocks of equal length between them."""
    graph = layout.graph
    main = [
        arc
        for arc, node in graph.signals.items()
        if arc // 2 in layout.edges and signal_kind(graph.tags[node]) != "distant"
    ]
    since = layout.distances(main, SIGNALLED_WITHIN)
    until = layout.distances((arc ^ 1 for m in main for arc in graph.onward(m)), SIGNALLED_WITHIN)
    signalled = {*main, *since, *(arc ^ 1 for arc in until)}
    for track in layout.tracks:
        for up in (True, False):
            track.signals += _assumed(track, up, layout, signalled)
        track.signals.sort(key=lambda one: one[:2])


def _assumed(track: LaidTrack, up: bool, layout: Layout, signalled: set[int]) -> list[Signal]:
    """Reckoned as distances in the running direction."""

    def turned(position: float) -> float:
        return position if up else track.length - position

    def arc_at(run: float) -> int:
        k = min(bisect_right(track.positions, turned(run)), len(track.arcs)) - 1
        return track.arcs[k] ^ (not up)

    def wanted(run: float) -> bool:
        return arc_at(run) in layout.used and arc_at(run) not in signalled

    switches = sorted(map(turned, track.switch_positions()))
    stops = sorted(turned(stop.position) for stop in track.stops if stop.up == up)
    mapped = [turned(s.position) for s in track.signals if s.up == up and s.kind != "distant"]
    exits = [run + _AFTER_STOP for run in stops if arc_at(run) not in signalled]
    found = [run for run in exits if run < track.length - _AFTER_STOP and run not in switches]
    for before, switch in pairwise([0.0, *switches]):
        run = switch - CLEAR_OF_SWITCH
        if switch - before >= _PLAIN_TRACK and wanted(run):
            guarded = any(max(before, run - _SHORTEST_BLOCK) < one < switch for one in exits)
            found += [] if guarded else [run]
    for begin, end in pairwise(sorted({0.0, *found, *mapped, track.length})):
        parts = math.ceil((end - begin) / BLOCK)
        for run in (begin + k * (end - begin) / parts for k in range(1, parts)):
            if wanted(run) and all(abs(run - switch) > _ONE_PLACE for switch in switches):
                found.append(run)
    return [Signal(round(turned(run), 2), up, "main", None) for run in found]


def assume_detectors(track: LaidTrack) -> None:
    """One at each main signal, and enough more to part each switch from the next."""
    switches = track.switch_positions()
    found: list[float] = []
    for k, signal in enumerate(track.signals):
        if signal.kind == "distant":
            continue
        near = found and signal.position - found[-1] <= _ONE_PLACE
        if near and bisect_right(switches, found[-1]) == bisect_right(switches, signal.position):
            track.signals[k] = signal._replace(position=found[-1])
        else:
            found.append(signal.position)
    track.detectors = sorted([*found, *_around_switches(track.length, switches, found)])


def _around_switches(
    length: float, switches: Sequence[float], present: Sequence[float]
) -> Iterator[float]:
    for low, high in pairwise(sorted({0.0, *switches, length})):
        between = [at for at in present if low < at < high]
        if high - low < _PLAIN_TRACK:
            if not between and low in switches and high in switches:
                yield round((low + high) / 2, 2)
            continue
        for switch, side in ((low, 1), (high, -1)):
            if switch in switches and all(abs(at - switch) > _PLAIN_TRACK for at in between):
                yield round(switch + side * CLEAR_OF_SWITCH, 2)
