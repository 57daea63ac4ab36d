"""Switches, crossings and links: the nodes at which the ends of tracks meet."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from corridor.formats.railjson.nodes import Node, Notes
from corridor.formats.railjson.ranges import Tracks, hint, track_of
from corridor.formats.text import quote
from corridor.model.network import Link, Network

_Way = tuple[str, str]
"""Two ports between which trains can run, in both directions."""


class _Type(NamedTuple):
    ports: frozenset[str]
    ways: tuple[_Way, ...]


def _built_in(*ways: _Way) -> _Type:
    return _Type(frozenset(port for way in ways for port in way), ways)


_STRAIGHT = (("A1", "B1"), ("A2", "B2"))
_BUILT_IN = {
    "link": _built_in(("A", "B")),
    "point_switch": _built_in(("A", "B1"), ("A", "B2")),
    "crossing": _built_in(*_STRAIGHT),
    "single_slip_switch": _built_in(*_STRAIGHT, ("A1", "B2")),
    "double_slip_switch": _built_in(*_STRAIGHT, ("A1", "B2"), ("A2", "B1")),
}


def joined(types: list[Node], switches: list[Node], tracks: Tracks, notes: Notes) -> Network:
    """The tracks with the ways between them. All ports of a node lie in one section."""
    known = _BUILT_IN | dict(notes.each(types, _extended_type))
    links: list[Link] = []
    contacts: list[Link] = []
    points: list[str] = []
    crossings: list[str] = []
    taken: dict[tuple[str, bool], str] = {}

    def read(node: Node) -> None:
        name, kind = node.require("id").text(), _type_of(node, known)
        ends = {port: _end(one, tracks) for port, one in node.require("ports").entries()}
        if ends.keys() != kind.ports:
            raise node.require("ports").error(
                f"switch {name} has the ports {', '.join(sorted(ends)) or 'of no type'}",
                f"Give it those of its type: {', '.join(sorted(kind.ports))}.",
            )
        for track, at_end in ends.values():
            if (track, at_end) in taken:
                raise node.error(
                    f"the {'end' if at_end else 'begin'} of track {track} is joined to switch "
                    f"{taken[track, at_end]} already",
                    "Join each end of a track to one port.",
                )
            taken[track, at_end] = name

        def link(one: str, other: str) -> Link:
            (here, up), (there, down) = ends[one], ends[other]
            return Link(here, up, tracks[here].end * up, there, not down, tracks[there].end * down)

        links.extend(link(*ports) for way in kind.ways for ports in (way, way[::-1]))
        first, *others = sorted(ends)
        if len(ends) > 3 or len(kind.ways) < len(others):
            contacts.extend(link(first, other) for other in others)
        if len(ends) > 2:
            (points if 2 * len(kind.ways) > len(ends) else crossings).append(name)
        if (delay := node.get("group_change_delay")) and delay.number(0, 3600, "s"):
            what = "the time to throw a switch is not read; [signalling] setup_s holds for all"
            notes.tell(delay, what, name)

    notes.each(switches, read)
    return Network(
        tracks, tuple(links), tuple(contacts), switches=tuple(points), crossings=tuple(crossings)
    )


def _type_of(node: Node, known: Mapping[str, _Type]) -> _Type:
    named = node.require("switch_type")
    if (name := named.text()) not in known:
        raise named.error(
            f"there is no switch type {quote(name)}",
            f"{hint(name, known)}Use a built-in one, or describe it in extended_switch_types.",
        )
    return known[name]


def _extended_type(node: Node) -> tuple[str, _Type]:
    ports = frozenset(port.text() for port in node.require("ports").rows())
    ways: dict[_Way, None] = {}
    for _, group in node.require("groups").entries():
        for row in group.rows():
            one, other = sorted(row.require(key).text() for key in ("src", "dst"))
            if one == other or not {one, other} <= ports:
                raise row.error(
                    f"{one} and {other} are not two ports of this type", "Name two of its ports."
                )
            ways[one, other] = None
    if not ways:
        raise node.error("this switch type connects no ports", "Add a group that does.")
    return node.require("id").text(), _Type(ports, tuple(ways))


def _end(port: Node, tracks: Tracks) -> tuple[str, bool]:
    """A track, and whether the port is at its end."""
    return track_of(port, tracks).id, port.require("endpoint").choice("BEGIN", "END") == "END"
