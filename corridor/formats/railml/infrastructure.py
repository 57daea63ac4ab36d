"""The infrastructure: tracks, and how they hang together."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from corridor.formats.railml.audit import audit
from corridor.formats.railml.extents import carry_supplies
from corridor.formats.railml.notes import Notes, label, within
from corridor.formats.railml.track import Context, TrackReader
from corridor.formats.xml import Node
from corridor.model.errors import InputError
from corridor.model.network import Link, Network, Track, on_track
from corridor.model.units import KMH

MAX_TRACK_LENGTH = 1e7


@dataclass(frozen=True)
class _Port:
    """One `connection`: a train that runs `up` on the track can leave it here."""

    node: Node
    track: str
    position: float
    up: bool | None
    """None where the file does not say."""
    passable: bool = True
    speed: float = math.inf
    crossing: Node | None = None
    length: float = 0.0
    """How far [m] its switch reaches along the other track."""


def read_network(parts: Sequence[Node], notes: Notes) -> Network:
    def everywhere(path: str) -> list[Node]:
        return [node for part in parts for node in part.all(path)]

    context = Context(parts, notes)
    tracks: dict[str, Track] = {}
    ports: list[_Port] = []

    def add(node: Node) -> None:
        bare = _bare_track(node, notes)
        if bare.id in tracks:
            raise InputError(
                f"track {bare.id} was described before, at {tracks[bare.id].source}",
                node.source,
                "Give each track its own id, and keep one copy of each file in the folder.",
            )
        tracks[bare.id] = TrackReader(node, bare, context).read()
        ports.extend(_ports(node, bare, notes))

    notes.each(everywhere("tracks/track"), add)
    links, contacts = _links(ports, notes)
    tracks = carry_supplies(tracks, links, notes)
    audit(parts, notes)
    note_what_is_missing(list(tracks.values()), notes)
    for node in everywhere("tracks/track/trackTopology/trackEnd/macroscopicNode")[:1]:
        notes.assumed.append(f"{node.source}: macroscopic nodes are not read and join no tracks")
    switches, crossings = (
        tuple(n.get("id") for n in everywhere(f"tracks/track/trackTopology/connections/{kind}"))
        for kind in ("switch", "crossing")
    )
    return Network(
        tracks,
        links,
        contacts,
        ocps={
            node.get("id"): node.get("name") or node.get("code") or node.get("id")
            for node in everywhere("operationControlPoints/ocp")
        },
        speed_profiles=context.speeds.raising,
        switches=switches,
        crossings=crossings,
        location_codes=location_codes(everywhere("operationControlPoints/ocp")),
    )


def location_codes(points: Sequence[Node]) -> dict[str, str]:
    """The primary location code of each operational point that has one."""
    return {
        node.get("id"): one.get("entry")
        for node in points
        for one in node.all("designator")
        if one.get("register").lower() in ("plc", "primarylocationcode")
    }


def _bare_track(node: Node, notes: Notes) -> Track:
    name = node.get("id") or node.get("name") or node.require("id")
    if not node.get("id"):
        notes.flaws.append(f"{node.source}: track {name} has no id; its name stands for it")
    begin, end = (node.first(f"trackTopology/{tag}") for tag in ("trackBegin", "trackEnd"))
    if begin is None or end is None:
        raise InputError(f"track {name} lacks its trackBegin or trackEnd", node.source, "Add it.")
    low, high = begin.require_number("pos"), end.require_number("pos")
    if not 0 <= high - low <= MAX_TRACK_LENGTH:
        raise InputError(
            f"track {name} begins at {low:g} m and ends at {high:g} m",
            end.source,
            f"Let pos rise along the track, by at most {MAX_TRACK_LENGTH / 1000:,.0f} km.",
        )
    begin_ids, end_ids = (
        tuple(n.get("id") for n in (*edge.children(), edge) if n.get("id")) or (f"{name}:{word}",)
        for edge, word in ((begin, "begin"), (end, "end"))
    )
    return Track(
        name,
        low,
        high,
        begin_ids=begin_ids,
        end_ids=end_ids,
        buffer_stops=tuple(
            at for edge, at in ((begin, low), (end, high)) if edge.first("bufferStop")
        ),
        name=node.get("name"),
        source=node.source,
        main_up={"up": True, "down": False}.get(node.get("mainDir").lower()),
    )


def _ports(node: Node, track: Track, notes: Notes) -> Iterator[_Port]:
    for tag, position, up in (("trackBegin", track.begin, False), ("trackEnd", track.end, True)):
        for connection in node.all(f"trackTopology/{tag}/connection"):
            yield _Port(connection, track.id, position, up)

    def branches(switch: Node) -> list[_Port]:
        position = on_track(track, switch.require_number("pos"), label(switch), switch.source)
        return [
            _Port(
                one,
                track.id,
                position,
                {"outgoing": True, "incoming": False}.get(one.get("orientation").lower()),
                one.flag("passable", True),
                (within(one, "maxSpeed", 0, 9999) or math.inf) * KMH,
                switch if switch.tag == "crossing" else None,
                within(switch, "length", 0, 1e4) or 0.0,
            )
            for one in switch.all("connection")
        ]

    for kind in ("switch", "crossing"):
        for found in notes.each(node.all(f"trackTopology/connections/{kind}"), branches):
            yield from found


def _links(ports: Sequence[_Port], notes: Notes) -> tuple[tuple[Link, ...], tuple[Link, ...]]:
    """The links that trains can take, and the places where tracks only touch."""
    by_id: dict[str, list[_Port]] = {}
    for port in ports:
        by_id.setdefault(port.node.get("id"), []).append(port)
    links: dict[Link, None] = {}
    contacts: list[Link] = []
    across: dict[object, list[tuple[_Port, _Port]]] = {}
    for port in ports:
        other = _partner(port, by_id, notes)
        if other is None:
            continue
        crossing = port.crossing or other.crossing
        if port.crossing:
            across.setdefault(port.crossing.element, []).append((port, other))
        known = port.up is not None and other.up is not None
        if not known and not crossing:
            notes.flaws.append(
                f"{(port if port.up is None else other).node.source}: the connection is neither "
                "incoming nor outgoing; no train can use it"
            )
        slip = not crossing or "switch" in crossing.get("type").lower()
        link = _link(port, other)
        if known and slip and port.passable and other.passable:
            links |= dict.fromkeys((link, link.reverse()))
        else:
            contacts.append(link)
    for pairs in across.values():
        ends = [other for _, other in pairs]
        if len(ends) == 2 and None not in (ends[0].up, ends[1].up):
            link = replace(_link(*ends), speed=min(port.speed for port, _ in pairs))
            links |= dict.fromkeys((link, link.reverse()))
    return tuple(links), tuple(contacts)


def _partner(port: _Port, by_id: dict[str, list[_Port]], notes: Notes) -> _Port | None:
    name, ref = port.node.get("id"), port.node.get("ref")
    named = [one for one in by_id.get(ref, ()) if one is not port] if ref else []
    mutual = [one for one in named if one.node.get("ref") == name]
    where = f"{port.node.source}: {label(port.node)} refers to {ref or 'nothing'}"
    if len(mutual or named) != 1:
        count = "several connections have" if named else "no connection has"
        notes.flaws.append(f"{where}, but {count} that id; the way ends here")
        return None
    if not mutual:
        notes.flaws.append(f"{where}, which does not refer back; the two are joined all the same")
    return (mutual or named)[0]


def _link(one: _Port, other: _Port) -> Link:
    there = (other.track, not other.up, other.position)
    speed = min(one.speed, other.speed)
    limited = (other.length, one.length) if speed < math.inf else (0.0, 0.0)
    return Link(one.track, bool(one.up), one.position, *there, speed, limited)


def note_what_is_missing(tracks: Sequence[Track], notes: Notes) -> None:
    def note(lacking: Sequence[Track], what: str, assumed: str) -> None:
        if lacking:
            names = ", ".join(t.id for t in lacking[:3]) + (", ..." if len(lacking) > 3 else "")
            which = (
                "any track"
                if len(lacking) == len(tracks)
                else f"{len(lacking)} of {len(tracks)} tracks ({names})"
            )
            notes.assumed.append(f"{lacking[0].source}: no {what} on {which}; {assumed}")

    note(
        [track for track in tracks if not track.speed_changes],
        "speed limits",
        "the limit of the track before is assumed, else each train's top speed",
    )
    note([track for track in tracks if not track.gradients], "gradients", "level is assumed")
    if not any(track.signals for track in tracks):
        note(tracks, "signals", "a train needs its whole route free before it starts")
    if not any(track.detectors for track in tracks):
        note(tracks, "detectors", "only track ends can border sections")
