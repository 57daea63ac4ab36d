"""What lies on one track: gradients, curves, tunnels, signals, detectors and stops.

- A `slope` is towards rising positions. Changes with dir="down" count only on a track that has no
  others, and are then turned round.
- A signal without a type is a main signal if it has a `function`. Shunting signals, repeaters and
  boards are passed over. A main signal up to 1 m beyond a detector is moved to it.
- A position up to 0.5 m beyond the end of its track means that end.
"""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import pairwise
from typing import Literal

from corridor.formats.railml.extents import closed_parts, out_of_use, read_supply
from corridor.formats.railml.notes import Item, Notes, directions, label, within
from corridor.formats.railml.speeds import SPEED_CHANGES, SpeedReader
from corridor.formats.railml.stopping import (
    in_their_directions,
    place_id,
    platform_ocp,
    stop_post,
)
from corridor.formats.xml import Node
from corridor.model.errors import InputError
from corridor.model.line import Steps
from corridor.model.network import (
    Detector,
    StoppingPlace,
    Supply,
    Track,
    TrackSignal,
    Tunnel,
    on_track,
)
from corridor.model.units import PERMILLE

_SIGNAL_SLACK = 1.0
_KINDS: dict[str, Literal["main", "distant", "combined"]] = {
    "main": "main",
    "distant": "distant",
    "combined": "combined",
}
_BOARDS = (
    "speed",
    "etcs",
    "levelcrossing",
    "trainradio",
    "catenary",
    "line",
    "milepost",
    "braking",
)
_ELECTRIFICATION = "trackElements/electrificationChanges/electrificationChange"
_PLACED = ("trackbegin", "trackend", "switch", "crossing")


class Context:
    """What tracks refer to elsewhere in the infrastructure."""

    def __init__(self, parts: Sequence[Node], notes: Notes) -> None:
        def by_id(path: str) -> dict[str, Node]:
            return {node.get("id"): node for part in parts for node in part.all(path)}

        self.notes = notes
        self.groups = by_id("infraAttrGroups/infraAttributes")
        self.platforms = by_id("tracks/track/trackElements/platformEdges/platformEdge")
        self.speeds = SpeedReader(parts, self.groups, notes)


class TrackReader:
    def __init__(self, node: Node, bare: Track, context: Context) -> None:
        self.node, self.track, self.context, self.notes = node, bare, context, context.notes
        self._read: set[str] = set()

    def read(self) -> Track:
        detection = "ocsElements/trainDetectionElements"
        detectors = self._each(f"{detection}/trainDetector", self._detector)
        detectors += self._each(f"{detection}/trackCircuitBorder", self._detector)
        detectors.sort(key=lambda one: one.position)
        places = self._each("ocsElements/stopPosts/stopPost", self._stop_post)
        platforms = self._each("trackElements/platformEdges/platformEdge", self._platform)
        places += in_their_directions(platforms, self.notes)
        places += self._each("trackTopology/crossSections/crossSection", self._centre)
        signals = self._each("ocsElements/signals/signal", self._signal)
        signals = [at_its_detector(one, detectors, self.node.file, self.notes) for one in signals]
        track = replace(
            self.track,
            speed_changes=self.context.speeds.on_track(self.node, self.track, self._groups()),
            gradients=self._steps("gradientChanges/gradientChange", _slope, -1),
            curves=self._steps("radiusChanges/radiusChange", _radius, 1),
            tunnels=tuple(self._each("trackElements/tunnels/tunnel", self._tunnel)),
            neutral_sections=self._neutral_sections(),
            signals=tuple(sorted(signals, key=lambda one: one.position)),
            detectors=tuple(detectors),
            stopping_places=tuple(sorted(places, key=lambda one: one.position)),
            supplies=self._supplies(),
            mandatory_stops=tuple(self._each(SPEED_CHANGES, self._mandatory_stop)),
            closed=self._closed(),
            non_stopping_areas=tuple(self._conditions("nonstoppingarea")),
        )
        self._check_other_positions()
        return track

    def _each(self, path: str, read: Callable[[Node], list[Item]]) -> list[Item]:
        self._read.add(path.rpartition("/")[2].lower())
        return [item for items in self.notes.each(self.node.all(path), read) for item in items]

    def _position(self, node: Node) -> float:
        return on_track(self.track, node.require_number("pos"), label(node), node.source)

    def _check_other_positions(self) -> None:
        """An element that plays no part in planning does no harm off its track."""
        for node in self.node.descendants():
            if node.get("pos") and node.tag not in self._read and node.tag not in _PLACED:
                try:
                    self._position(node)
                except InputError as error:
                    self.notes.flaws.append(f"{error.source}: {error.cause}")

    def _groups(self) -> list[Node]:
        names = [ref.get("ref") for ref in self.node.all("infraAttrGroupRefs/infraAttrGroupRef")]
        names.append(self.node.get("infraAttrGroupRef"))
        return [self.context.groups[name] for name in names if name in self.context.groups]

    def _mandatory_stop(self, node: Node) -> list[tuple[float, bool]]:
        stops = node.flag("mandatoryStop") and not out_of_use(node)
        return [(self._position(node), up) for up in directions(node)] if stops else []

    def _steps(self, path: str, value: Callable[[Node], float], sign_down: int) -> Steps:
        """Changes hold towards rising positions. Those for `down` alone count only on a track
        that has no others, and then hold the other way."""
        rows = self._each(
            f"trackElements/{path}", lambda n: [(self._position(n), value(n), directions(n))]
        )
        up = {at: one for at, one, ways in rows if True in ways}
        down = sorted({at: one for at, one, ways in rows if True not in ways}.items())
        if down and not up:
            begins = [self.track.begin, *(at for at, _ in down)]
            up = dict(zip(begins, [*(sign_down * one for _, one in down), 0.0], strict=True))
        if up and min(up) > self.track.begin + 1 and sign_down < 0:
            self.notes.assumed.append(
                f"{self.node.source}: track {self.track.id} has no gradient before {min(up):g} m; "
                "level is assumed"
            )
        return tuple(sorted(({self.track.begin: 0.0} | up).items())) if up else ()

    def _extent(self, node: Node) -> tuple[float, float]:
        """An element with a length reaches from its position towards rising positions."""
        begin = self._position(node)
        return begin, min(begin + (within(node, "length", 0, 1e6) or 0.0), self.track.end)

    def _tunnel(self, node: Node) -> list[Tunnel]:
        return [Tunnel(*self._extent(node))]

    def _conditions(self, *types: str) -> list[tuple[float, float]]:
        return self._each(
            "trackElements/trackConditions/trackCondition",
            lambda node: [self._extent(node)] if node.get("type").lower() in types else [],
        )

    def _neutral_sections(self) -> tuple[tuple[float, float], ...]:
        found = self._conditions("lowerpantograph", "mainpowerswitchoff")
        isolated = self.notes.each(
            [node for node, _ in self._electrification], lambda node: node.flag("isolatedSection")
        )
        rows = zip(self._electrification, isolated, strict=False)
        return tuple(sorted([*found, *(ends for (_, ends), off in rows if off)]))

    @cached_property
    def _electrification(self) -> list[tuple[Node, tuple[float, float]]]:
        """Each change with the part for which it holds; directions count as for gradients."""
        rows = self._each(_ELECTRIFICATION, lambda n: [(self._position(n), n, directions(n))])
        rows.sort(key=lambda row: row[0])
        up = [row for row in rows if True in row[2]]
        edges = [row[0] for row in up or rows]
        edges = [*edges, self.track.end] if up else [self.track.begin, *edges]
        return list(zip((row[1] for row in up or rows), pairwise(edges), strict=True))

    def _supplies(self) -> tuple[Supply, ...]:
        """That of a group of attributes holds up to the first change."""
        parts = dict(self._electrification)
        first = min((begin for begin, _ in parts.values()), default=self.track.end)
        general = [node for group in self._groups() for node in group.all("electrification")]
        if general and first > self.track.begin:
            parts = {general[0]: (self.track.begin, first)} | parts
        return tuple(self.notes.each(parts, lambda node: read_supply(node, *parts[node])))

    def _closed(self) -> tuple[tuple[float, float], ...]:
        found = self.notes.each([self.node], lambda node: closed_parts(node, self.track))
        return tuple(ends for parts in found for ends in parts)

    def _signal(self, node: Node) -> list[TrackSignal]:
        """Shunting signals, repeaters and boards do not bound blocks."""
        position, written = self._position(node), node.get("type").lower()
        if not written and not any(child.tag in _BOARDS for child in node.children()):
            if node.get("function").lower() in ("exit", "home", "blocking", "intermediate"):
                written = "main"
            else:
                self.notes.assumed.append(
                    f"{node.source}: {label(node)} has no type; it is taken for no main signal"
                )
        if written not in _KINDS:
            return []
        if len(directions(node)) > 1 and node.get("dir").lower() != "both":
            self.notes.assumed.append(
                f"{node.source}: {label(node)} has no direction; it is taken to hold for both"
            )
        name = node.get("id") or node.get("name") or f"{self.track.id}:{position:g}"
        return [TrackSignal(name, position, up, _KINDS[written]) for up in directions(node)]

    def _detector(self, node: Node) -> list[Detector]:
        position = self._position(node)
        return [Detector(node.get("id") or f"{self.track.id}:{position:g}", position)]

    def _stop_post(self, node: Node) -> list[StoppingPlace]:
        return stop_post(node, self._position(node), self.context.platforms, self.notes)

    def _platform(self, node: Node) -> list[tuple[Node, StoppingPlace]]:
        """The head stops at the far end."""
        begin, end = self._extent(node)
        ocp, ends = platform_ocp(node, self.context.platforms), ((end, True), (begin, False))
        places = [StoppingPlace(place_id(node), ocp, at, up, "platform") for at, up in ends]
        usable = directions(node) and ocp and not out_of_use(node)
        return [(node, place) for place in places if usable]

    def _centre(self, node: Node) -> list[StoppingPlace]:
        position, ocp = self._position(node), node.get("ocpRef")
        return (
            [StoppingPlace(place_id(node), ocp, position, None, "station centre", 0.5)]
            if ocp and not out_of_use(node)
            else []
        )


def at_its_detector(
    signal: TrackSignal, detectors: Sequence[Detector], file: str, notes: Notes
) -> TrackSignal:
    """A signal drawn just beyond a detector still guards the section that begins there. The
    detectors are sorted by position."""
    sign, at = 1 if signal.up else -1, signal.position
    k = bisect_left(detectors, at, key=lambda one: one.position)
    gaps = {sign * (at - one.position): one for one in detectors[max(k - 1, 0) : k + 1]}
    near = [one for gap, one in gaps.items() if 0 < gap <= _SIGNAL_SLACK]
    if not near or signal.kind == "distant" or 0 in gaps:
        return signal
    notes.assumed.append(
        f"{file}: a main signal up to {_SIGNAL_SLACK:g} m beyond a detector is taken to stand at "
        "the detector"
    )
    return replace(signal, position=near[0].position)


def _slope(node: Node) -> float:
    node.require("slope")
    return (within(node, "slope", -500, 500) or 0.0) * PERMILLE


def _radius(node: Node) -> float:
    return abs(node.require_number("radius"))
