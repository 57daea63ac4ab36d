"""Puts the infrastructure and the interlocking together."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from corridor.formats.contents import Contents
from corridor.formats.railml.infrastructure import location_codes, note_what_is_missing
from corridor.formats.railml.notes import Notes
from corridor.formats.railml3.equipment import Equipment
from corridor.formats.railml3.locations import Extent, Layout
from corridor.formats.railml3.relations import CROSSINGS, SWITCHES, Relations, is_crossing
from corridor.formats.railml3.sections import completed, stated_sections
from corridor.formats.railml3.speeds import SpeedSections
from corridor.formats.railml3.stations import Stations
from corridor.formats.railml3.stretches import Stretches
from corridor.formats.xml import Node
from corridor.model.network import Network, Track


def read_infrastructure(roots: Sequence[Node], notes: Notes) -> Contents:
    layout, stated = Layout(roots, notes), stated_sections(roots, notes)
    relations, speeds, stations = Relations(layout), SpeedSections(layout), Stations(layout)
    borders = {name for section in stated.values() for name in section.borders}
    equipment, stretches = Equipment(layout, borders, relations.joined), Stretches(layout)
    links = relations.links
    changes = speeds.changes(links)

    def located(node: Node) -> Iterator[tuple[str, tuple[Extent, Node]]]:
        return ((one.track, (one, node)) for one in layout.extents(node))

    named = layout.by_track(layout.all("tracks/track"), located)
    tracks = {
        name: replace(
            equipment.onto(stretches.onto(_as_named(bare, named.get(name, []), layout))),
            speed_changes=changes[name],
            stopping_places=tuple(sorted(stations.places[name], key=lambda one: one.position)),
        )
        for name, bare in layout.tracks.items()
    }
    note_what_is_missing(list(tracks.values()), notes)
    movable = [
        node
        for node in layout.all(SWITCHES, CROSSINGS)
        if node.get("type").lower() != "switchcrossingpart" and not node.get("belongsToParent")
    ]
    layout.note_taken_in_use(movable)
    network = Network(
        tracks,
        links,
        tuple(relations.contacts),
        stations.names,
        speeds.raising,
        switches=tuple(node.get("id") for node in movable if not is_crossing(node)),
        crossings=tuple(node.get("id") for node in movable if is_crossing(node)),
        location_codes=location_codes(layout.all("operationalPoints/operationalPoint")),
    )
    station_tracks = {
        (node.get("id"), place.ocp): name
        for name, own in named.items()
        for extent, node in own
        for place in tracks[name].stopping_places
        if extent.low <= place.position <= extent.high
    }
    return Contents(
        network, sections=completed(stated, network, notes), station_tracks=station_tracks
    )


def _as_named(track: Track, named: Sequence[tuple[Extent, Node]], layout: Layout) -> Track:
    """With the usual direction and the state of the `track` elements that lie on it."""
    usual = {
        (word == "normal") == one.forward
        for one, node in named
        if (word := node.get("mainDirection").lower()) in ("normal", "reverse")
        and one.forward is not None
    }
    closed = [(one.low, one.high) for one, node in named if not layout.in_use(node.get("id"))]
    return replace(
        track,
        main_up=usual.pop() if len(usual) == 1 else None,
        closed=tuple(closed) if layout.in_use(track.id) else ((track.begin, track.end),),
    )
