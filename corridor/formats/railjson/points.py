"""Operational points, and the places that the items of a train's path name."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace
from typing import NamedTuple

from corridor.formats.railjson.nodes import Node, Notes
from corridor.formats.railjson.ranges import Tracks, hint, position_on, track_of
from corridor.formats.text import quote
from corridor.model.network import Network, StoppingPlace

_MILLIMETRE = 1e-3
_KEYS = {"operational_point": "id", "uic": "uic", "trigram": "trigram", "main_code": "trigram"}
"""What each key of a path item gives of an operational point."""


class Part(NamedTuple):
    track: str
    position: float
    track_name: str = ""


class Point(NamedTuple):
    """A train calls at any one of its parts."""

    id: str
    name: str
    parts: tuple[Part, ...]
    secondary_code: str = ""
    location_code: str = ""


class Points:
    """The operational points, and further ones for the other places that trains name."""

    def __init__(self, tracks: Tracks, nodes: list[Node], notes: Notes) -> None:
        self._tracks = tracks
        self._all: dict[str, Point] = {}
        self._by: dict[str, dict[str, list[Point]]] = {
            kind: defaultdict(list) for kind in _KEYS.values()
        }
        notes.each(nodes, self._add)

    def locate(self, item: Node) -> Point:
        """The point of a path item. Without tracks it has only a name."""
        where = item.get("location") or item
        if where.get("track"):
            point = self._on_track(where)
        else:
            inner = where.get("operational_point")
            point = self._named(inner if inner and isinstance(inner.content, dict) else where)
            point = self._narrowed(point, where)
        return self._all.setdefault(point.id, point)

    def laid_on(self, network: Network) -> Network:
        """The network with a stop post for both directions at each part."""
        places: dict[str, list[StoppingPlace]] = defaultdict(list)
        for point in self._all.values():
            for part in point.parts:
                places[part.track].append(StoppingPlace(point.id, point.id, part.position))
        tracks = dict(network.tracks)
        for name, own in places.items():
            own.sort(key=lambda place: place.position)
            tracks[name] = replace(tracks[name], stopping_places=tuple(own))
        names = {name: point.name for name, point in self._all.items()}
        codes = {name: one.location_code for name, one in self._all.items() if one.location_code}
        return replace(network, tracks=tracks, ocps=names, location_codes=codes)

    def _add(self, node: Node) -> None:
        """Later versions of the format have the codes outside `extensions`."""
        name = node.require("id").text()
        if name in self._all:
            raise node.error(f"a second operational point has the id {name}", "Give each its own.")
        point = self._all[name] = Point(
            name,
            node.word("name") or node.word("extensions", "identifier", "name") or name,
            tuple(map(self._part, node.require("parts").rows())),
            node.word("secondary_code") or node.word("extensions", "sncf", "ch"),
            node.word("plc"),
        )
        for kind, code in (
            ("id", name),
            ("uic", node.word("uic") or node.word("extensions", "identifier", "uic")),
            ("trigram", node.word("main_code") or node.word("extensions", "sncf", "trigram")),
        ):
            self._by[kind][code].append(point)

    def _part(self, node: Node) -> Part:
        track = track_of(node, self._tracks)
        position = position_on(track, node.require("position"))
        return Part(track.id, position, node.word("local_track_name") or track.name)

    def _on_track(self, where: Node) -> Point:
        offset, name = where.require("offset"), where.require("track").text()
        if self._tracks:
            at = position_on(track_of(where, self._tracks), offset, _MILLIMETRE)
        else:
            at = offset.number(0, 1e10, "mm") * _MILLIMETRE
        parts = (Part(name, at),) if self._tracks else ()
        return Point(f"{name}+{at:.10g}", f"{name} {at:.10g} m", parts)

    def _named(self, where: Node) -> Point:
        key = next((key for key in _KEYS if where.get(key)), None)
        if key is None:
            raise where.error(
                "this path item names no place",
                "Give it track and offset, operational_point, uic or trigram.",
            )
        kind, code, secondary = _KEYS[key], where.word(key), where.word("secondary_code")
        label = f"{code} {secondary}".strip()
        if not self._tracks:
            return Point(label, label, ())
        known = self._by[kind]
        found = [one for one in known.get(code, ()) if secondary in ("", one.secondary_code)]
        if not any(one.parts for one in found):
            raise where.error(
                f"no operational point on a track has the {kind} {quote(code)}"
                + (f" and the secondary code {quote(secondary)}" if secondary else ""),
                f"{'' if code in known else hint(code, known)}Correct it, or add the point to "
                "the infrastructure.",
            )
        if len(found) == 1:
            return found[0]
        parts = tuple(part for one in found for part in one.parts)
        return Point(f"{kind} {label}", found[0].name, parts)

    def _narrowed(self, point: Point, where: Node) -> Point:
        """The parts on the track that the item names, if it names one."""
        by_id = where.word("track_reference", "track_id")
        name = (
            by_id or where.word("track_reference", "track_name") or where.word("local_track_name")
        )
        if not (name and point.parts):
            return point
        own = {part: part.track if by_id else part.track_name for part in point.parts}
        if not (parts := tuple(part for part in own if own[part] == name)):
            listed = ", ".join(sorted(set(filter(None, own.values())))[:10])
            raise where.error(
                f"{point.name} has no track {quote(name)}",
                f"Choose from {listed}." if listed else "Leave out the name of the track.",
            )
        return point._replace(id=f"{point.id}/{name}", parts=parts)
