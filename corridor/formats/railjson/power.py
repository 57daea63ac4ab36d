"""Electrification and neutral sections."""

from __future__ import annotations

import re
from collections import defaultdict
from dataclasses import replace

from corridor.formats.railjson.nodes import Node, Notes
from corridor.formats.railjson.ranges import Tracks, overlay, ranges_of
from corridor.formats.text import quote
from corridor.model.network import Supply, Track

_VOLTAGE = re.compile(r"(\d{1,6}(?:\.\d{1,3})?) ?(k?)V?", re.ASCII | re.IGNORECASE)


def voltage_of(name: str, node: Node) -> float:
    """Volts from the name of an electrification, or of a vehicle's mode for it."""
    if not (found := _VOLTAGE.fullmatch(name)) or not float(found[1]):
        raise node.error(f"{quote(name)} is not a voltage", "Write it like 25000V.")
    return float(found[1]) * (1000 if found[2] else 1)


def with_power(
    tracks: Tracks, electrifications: list[Node], neutral_sections: list[Node], notes: Notes
) -> dict[str, Track]:
    """Track that no electrification covers has no catenary."""
    wires: dict[str, list[tuple[float, float, float, float | None]]] = defaultdict(list)
    gaps: dict[str, set[tuple[float, float, bool]]] = defaultdict(set)

    def electrification(node: Node) -> None:
        voltage = voltage_of(node.require("voltage").text(), node.require("voltage"))
        notes.unread(node, "id voltage track_ranges")
        for one in ranges_of(node, "track_ranges", tracks):
            wires[one.track].append((one.begin, one.end, -len(wires[one.track]), voltage))

    def neutral_section(node: Node) -> None:
        """Trains coast from the announcement on."""
        notes.unread(node, "id track_ranges announcement_track_ranges lower_pantograph extensions")
        for key in ("announcement_track_ranges", "track_ranges"):
            for one in ranges_of(node, key, tracks):
                gaps[one.track] |= {(one.begin, one.end, up) for up in one.directions}

    notes.each(electrifications, electrification)
    notes.each(neutral_sections, neutral_section)
    return {
        name: replace(
            track,
            supplies=tuple(
                Supply(begin, end, voltage is not None, voltage=voltage, exclusive=True)
                for begin, end, voltage in overlay(wires.get(name, ()), track.end, None)
            ),
            one_way_neutral_sections=tuple(sorted(gaps.get(name, ()))),
        )
        for name, track in tracks.items()
    }
