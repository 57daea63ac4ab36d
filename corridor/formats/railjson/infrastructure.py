"""A RailJSON infrastructure as a network."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import pairwise

from corridor.formats.railjson.equipment import with_borders, with_signals
from corridor.formats.railjson.nodes import Node, Notes
from corridor.formats.railjson.points import Points
from corridor.formats.railjson.power import with_power
from corridor.formats.railjson.ranges import overlay, span_on
from corridor.formats.railjson.speeds import with_speeds
from corridor.formats.railjson.switches import joined
from corridor.model.line import Steps
from corridor.model.network import Network, Track
from corridor.model.run_case import LONGEST_LINE
from corridor.model.tolerances import SAME_PLACE
from corridor.model.units import PERMILLE

LISTS = (
    "track_sections switches extended_switch_types detectors buffer_stops signals routes "
    "operational_points speed_sections electrifications neutral_sections"
)
_STEEPEST = 200.0
"""Per mille."""
_TIGHTEST = 35.0
"""The least radius [m] for which the formula of curve resistance holds."""


@dataclass(frozen=True)
class Infrastructure:
    """`network` has no stopping places yet, as the trains may add to the `points`."""

    network: Network
    points: Points
    systems: set[str]
    """Its signalling systems."""
    tag_sets: set[frozenset[str]]
    """For each speed section with tags, those that it names."""
    voltages: set[float]
    has_neutral_sections: bool


def read_infrastructure(roots: list[Node], notes: Notes) -> Infrastructure:
    """From files that together describe one network."""

    def rows(key: str) -> list[Node]:
        return [row for root in roots for row in root.rows(key)]

    for root in roots:
        _check_version(root)
        notes.unread(root, f"version {LISTS}")
    tracks = _tracks(rows("track_sections"), notes)
    tracks = with_power(tracks, rows("electrifications"), rows("neutral_sections"), notes)
    network = joined(rows("extended_switch_types"), rows("switches"), tracks, notes)
    network = with_borders(network, rows("detectors"), rows("buffer_stops"), notes)
    network, systems = with_signals(network, rows("signals"), notes)
    network, tag_sets = with_speeds(network, rows("speed_sections"), notes)
    for route in rows("routes")[:1]:
        notes.tell(
            route,
            "routes are not read: a train may take any way that the switches allow, and frees "
            "each section as its tail leaves it",
        )
    points = Points(network.tracks, rows("operational_points"), notes)
    neutral = any(track.one_way_neutral_sections for track in tracks.values())
    voltages = {one.voltage for track in tracks.values() for one in track.supplies if one.voltage}
    return Infrastructure(network, points, systems, tag_sets, voltages, neutral)


def _check_version(root: Node) -> None:
    """Before 3.4, track links and catenaries had lists of their own."""
    for key in ("track_section_links", "catenaries"):
        if root.rows(key):
            raise root.require(key).error(
                f"this is RailJSON {root.word('version') or 'before 3.4'}, which has {key}",
                "Export it from OSRD as RailJSON 3.4 or later.",
            )


def _tracks(nodes: list[Node], notes: Notes) -> dict[str, Track]:
    tracks: dict[str, Track] = {}

    def read(node: Node) -> None:
        name = node.require("id").text()
        if name in tracks:
            raise node.error(
                f"track {name} was described before, at {tracks[name].source}",
                "Give each track its own id, and keep one infrastructure in the folder.",
            )
        length = node.require("length").number(SAME_PLACE, LONGEST_LINE, "m")
        label = node.word("extensions", "sncf", "track_name")
        track = tracks[name] = Track(name, 0.0, length, name=label, source=node.source)
        notes.unread(node, "id length slopes curves loading_gauge_limits geo sch extensions")
        if node.rows("loading_gauge_limits"):
            notes.tell(node, "loading gauges are not read, so any train may use the track", name)
        tracks[name] = replace(
            track,
            gradients=_steps(track, node.rows("slopes"), _gradient, notes),
            curves=_steps(track, node.rows("curves"), _radius, notes),
        )

    notes.each(nodes, read)
    return tracks


def _steps(track: Track, rows: list[Node], value: Callable[[Node], float], notes: Notes) -> Steps:
    """Zero where no row says otherwise."""
    layers = [(*span_on(track, row), -float(k), value(row)) for k, row in enumerate(rows)]
    if any(after[0] < before[1] - SAME_PLACE for before, after in pairwise(sorted(layers))):
        notes.tell(rows[0], "where slopes or curves overlap, the one listed last holds", track.id)
    steps = tuple((at, own) for at, _, own in overlay(layers, track.end, 0.0))
    return steps if any(own for _, own in steps) else ()


def _gradient(slope: Node) -> float:
    return slope.require("gradient").number(-_STEEPEST, _STEEPEST, "per mille") * PERMILLE


def _radius(curve: Node) -> float:
    """Its sign only says to which side the track bends."""
    radius = abs(curve.require("radius").number(-1e12, 1e12, "m"))
    if 0 < radius < _TIGHTEST:
        raise curve.error(
            f"the radius is {radius:g} m", f"Give at least {_TIGHTEST:g} m, or 0 if it is straight."
        )
    return radius
