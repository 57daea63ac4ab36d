"""Where the tracks of a railML 2 file lie on the earth. Only drawings need that."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from corridor.formats.xml import Node, read_xml, root_tag

_TRACKS = {"railml": "infrastructure/tracks/track", "infrastructure": "tracks/track"}
_PLACED = (
    "trackTopology/trackBegin",
    "trackElements/geoMappings/geoMapping",
    "trackTopology/trackEnd",
)


class Point(NamedTuple):
    position: float
    lon: float
    lat: float


def read_shapes(paths: Iterable[Path]) -> dict[str, list[Point]]:
    """By track id, its points in order, if it has two in WGS 84. Other files are passed over."""
    shapes = {}
    for path in paths:
        if path.suffix.lower() in (".xml", ".railml") and (tag := root_tag(path)) in _TRACKS:
            for track in read_xml(path).all(_TRACKS[tag]):
                found = (_point(node) for where in _PLACED for node in track.all(where))
                if len(points := sorted(filter(None, found))) > 1:
                    shapes[track.get("id") or track.get("name")] = points
    return shapes


def _point(node: Node) -> Point | None:
    """Without a code, the order of the two numbers is not known."""
    place = node.first("geoCoord")
    if place is None or not place.get("epsgCode").endswith("4326"):
        return None
    try:
        lat, lon = map(float, place.get("coord").split()[:2])
    except ValueError:
        return None
    valid = abs(lat) <= 90 and abs(lon) <= 180
    return Point(node.require_number("pos"), lon, lat) if valid else None
