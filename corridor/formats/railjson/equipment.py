"""Signals, detectors and buffer stops.

A BAL signal is a main and a distant signal in one, and BAPR has both kinds. The markers of TVM and
ETCS are main signals.
"""

from __future__ import annotations

import re
from collections import defaultdict
from dataclasses import replace
from typing import Literal

from corridor.formats.railjson.nodes import Node, Notes
from corridor.formats.railjson.ranges import position_on, track_of
from corridor.model.network import Detector, Network, Track, TrackSignal
from corridor.model.tolerances import SAME_PLACE, TRACK_END

ETCS = "ETCS_LEVEL2"
_CAB = (ETCS, "TVM300", "TVM430")
_Kind = Literal["main", "distant", "combined"]


def border_id(name: str) -> str:
    """An id without the characters that set borders apart in sections.csv."""
    return re.sub(r"[\s,;|]+", "_", name)


def with_signals(network: Network, nodes: list[Node], notes: Notes) -> tuple[Network, set[str]]:
    """The network with its signals, and the signalling systems that they belong to."""
    signals: dict[str, list[TrackSignal]] = defaultdict(list)
    systems: set[str] = set()

    def read(node: Node) -> None:
        name, track = node.require("id").text(), track_of(node, network.tracks)
        at = position_on(track, node.require("position"))
        up = node.require("direction").choice("START_TO_STOP", "STOP_TO_START") == "START_TO_STOP"
        logical = node.rows("logical_signals")
        systems.update(one.require("signaling_system").text() for one in logical)
        kinds = {_kind(one, name, notes) for one in logical}
        if not kinds:
            notes.tell(node, "a signal without logical_signals is taken for a main signal", name)
        kind: _Kind = "combined" if len(kinds) > 1 else next(iter(kinds), "main")
        if kind != "main" and (sight := node.get("sight_distance")):
            notes.tell(sight, "sight distances are not read; [signalling] sighting_s holds for all")
        signals[track.id].append(TrackSignal(name, at, up, kind))

    notes.each(nodes, read)
    tracks = {
        name: replace(network.tracks[name], signals=tuple(sorted(own, key=lambda s: s.position)))
        for name, own in signals.items()
    }
    return replace(network, tracks={**network.tracks, **tracks}), systems


def _kind(logical: Node, name: str, notes: Notes) -> _Kind:
    """BAL signals have three aspects, BAPR has distant signals, and cab systems have markers."""
    system = logical.require("signaling_system").text()
    if system not in ("BAL", "BAPR", *_CAB):
        notes.tell(logical, "a signal of an unknown system is taken for a main signal", name)
    elif system.startswith("TVM"):
        notes.tell(logical, "the speed steps of TVM are not applied; trains brake for its markers")
    if logical.flag("settings", "distant"):
        return "distant"
    return "combined" if system == "BAL" else "main"


def with_borders(
    network: Network, detectors: list[Node], buffer_stops: list[Node], notes: Notes
) -> Network:
    """The network with what bounds its sections."""
    own: dict[str, list[Detector]] = defaultdict(list)
    buffers: dict[str, list[Detector]] = defaultdict(list)
    seen: dict[str, Node] = {}

    def read(node: Node, into: dict[str, list[Detector]]) -> None:
        name, track = border_id(node.require("id").text()), track_of(node, network.tracks)
        if (first := seen.setdefault(name, node)) is not node:
            raise node.error(f"{first.path} has the id {name} too", "Give each its own id.")
        into[track.id].append(Detector(name, position_on(track, node.require("position"))))

    notes.each(detectors, lambda node: read(node, own))
    notes.each(buffer_stops, lambda node: read(node, buffers))
    linked = {(link.track, link.up) for link in network.links}
    tracks = {}
    for name, track in network.tracks.items():
        loose = [track.end * up for up in (False, True) if (name, up) not in linked]
        tracks[name] = _bounded(track, own.get(name, []), buffers.get(name, []), loose)
    return replace(network, tracks=tracks)


def _bounded(
    track: Track, detectors: list[Detector], buffers: list[Detector], loose: list[float]
) -> Track:
    """A buffer stop short of a loose end closes the track between. Elsewhere it only bars it."""
    ids: dict[float, list[str]] = {track.begin: [], track.end: []}
    dead_ends, closed = set(), []
    for stop in buffers:
        distance, end = min(((abs(at - stop.position), at) for at in loose), default=(0.0, None))
        if end is not None and distance <= TRACK_END:
            ids[end].append(stop.id)
        elif end is None:
            closed.append((stop.position - SAME_PLACE, stop.position + SAME_PLACE))
        else:
            closed.append((min(end, stop.position), max(end, stop.position)))
            detectors.append(stop)
        dead_ends.add(stop.position if end is None else end)
    return replace(
        track,
        detectors=tuple(sorted(detectors, key=lambda one: one.position)),
        begin_ids=(*ids[track.begin], border_id(f"{track.id}.BEGIN")),
        end_ids=(*ids[track.end], border_id(f"{track.id}.END")),
        buffer_stops=tuple(sorted(dead_ends)),
        closed=tuple(sorted(closed)),
    )
