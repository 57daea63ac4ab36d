"""The ways and nodes of a file that have to do with railways. osmium streams it."""

from __future__ import annotations

import re
import stat
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from corridor.formats.osm.tags import Tags, is_platform, why_no_track
from corridor.formats.text import check_size
from corridor.model.errors import InputError, Source

MAX_BYTES = 2**30
MAX_TRACK_NODES = 2_000_000
_HIGHEST_WAY = 2**32
"""osmium's filter takes memory by the size of the ids."""
_KEYS = ("railway", "public_transport")


@dataclass(frozen=True)
class Way:
    id: int
    nodes: tuple[int, ...]
    tags: Tags


@dataclass
class OsmMap:
    """Every node of a way is in `places`; a way whose nodes the file lacks is cut there."""

    file: str
    tracks: list[Way] = field(default_factory=list)
    platforms: list[Way] = field(default_factory=list)
    places: dict[int, tuple[float, float]] = field(default_factory=dict)
    """Longitude and latitude by node."""
    tags: dict[int, Tags] = field(default_factory=dict)
    """Of the nodes that are tagged as railway or public transport."""
    ignored: Counter[str] = field(default_factory=Counter)
    """How many railway ways of each kind are not track for trains."""
    missing_nodes: int = 0


def read_osm(path: Path) -> OsmMap:
    """Raises InputError for a file that cannot be read, or has no track."""
    import osmium

    found = OsmMap(str(path))
    file = osmium.io.File(str(path.absolute()), _format(path))
    try:
        _read_ways(file, found)
        _read_platform_areas(file, found)
        _read_nodes(file, found)
    except (RuntimeError, ValueError, osmium.InvalidLocationError) as error:
        line = re.search(r"line (\d+)", str(error))
        raise InputError(
            f"cannot read the file as OpenStreetMap data: {error}",
            Source(str(path), int(line[1]) if line else None),
            "Download or export it again, as .osm.pbf or .osm.",
        ) from None
    found.tracks = [part for way in found.tracks for part in _known_parts(way, found.places)]
    found.platforms = [part for way in found.platforms for part in _known_parts(way, found.places)]
    if not found.tracks:
        others = ", ".join(f"{count} {kind}" for kind, count in found.ignored.most_common())
        raise InputError(
            "the file has no way tagged railway=rail with its nodes"
            + (f", only {others}" if others else ""),
            Source(str(path)),
            "Export the railways of the area together with their nodes.",
        )
    return found


def _format(path: Path) -> str:
    """osmium's name for the format, by the first bytes."""
    source = Source(str(path))
    try:
        status = path.stat()
        if not stat.S_ISREG(status.st_mode):
            raise InputError("this is not a file", source, "Name a .osm.pbf or .osm file.")
        check_size(status.st_size, source, MAX_BYTES)
        with path.open("rb") as stream:
            start = stream.read(4096)
    except OSError as error:
        raise InputError(
            f"cannot read the file: {error.strerror}", source, "Check the path."
        ) from None
    if b"OSMHeader" in start[:32]:
        return "pbf"
    for mark, name in ((b"\x1f\x8b", "osm.gz"), (b"BZh", "osm.bz2")):
        if start.startswith(mark):
            return name
    if b"<osm" in start.replace(b"\0", b""):
        return "osm"
    raise InputError(
        "this is neither PBF nor OpenStreetMap XML",
        source,
        "Name a .osm.pbf or .osm file. Unpack a zip first; ask Overpass for XML, not JSON.",
    )


def _read_ways(file: Any, found: OsmMap) -> None:
    import osmium

    count, seen = 0, set()
    ways = osmium.FileProcessor(file, osmium.osm.WAY)
    for way in ways.with_filter(osmium.filter.KeyFilter(*_KEYS)):
        tags = _tags(way)
        if way.id in seen or not way.visible:
            continue
        seen.add(way.id)
        if not is_platform(tags) and (reason := why_no_track(tags)):
            found.ignored[reason] += "railway" in tags
            continue
        nodes = tuple(node.ref for node in way.nodes)
        if nodes and way.nodes[0].location.valid():
            found.places |= {n.ref: (n.lon, n.lat) for n in way.nodes if n.location.valid()}
        own = found.platforms if is_platform(tags) else found.tracks
        own.append(Way(way.id, nodes, tags))
        if (count := count + len(nodes)) > MAX_TRACK_NODES:
            raise InputError(
                f"the tracks and platforms have more than {MAX_TRACK_NODES:,} nodes",
                Source(found.file),
                "Cut out the area that you need, for example with `osmium extract`.",
            )
    found.ignored = +found.ignored


def _read_platform_areas(file: Any, found: OsmMap) -> None:
    """Large platforms are relations of ways without tags."""
    import osmium

    relations = osmium.FileProcessor(file, osmium.osm.RELATION)
    areas = [
        (one.id, tags, [part.ref for part in one.members if part.type == "w" and part.ref > 0])
        for one in relations.with_filter(osmium.filter.KeyFilter(*_KEYS))
        if is_platform(tags := _tags(one))
    ]
    if parts := {ref for _, _, refs in areas for ref in refs if ref < _HIGHEST_WAY}:
        ways = osmium.FileProcessor(file, osmium.osm.WAY).with_filter(osmium.filter.IdFilter(parts))
        nodes = {way.id: [node.ref for node in way.nodes] for way in ways}
        for name, tags, refs in areas:
            outline = tuple(node for ref in refs for node in nodes.get(ref, ()))
            found.platforms.append(Way(name, outline, tags))


def _tags(thing: Any) -> Tags:
    return {tag.k: tag.v for tag in thing.tags}


def _read_nodes(file: Any, found: OsmMap) -> None:
    """osmium's index of places is quick, but knows neither negative ids nor unsorted files. What
    it lacks is looked for in one more pass."""
    import osmium

    nodes = osmium.FileProcessor(file, osmium.osm.NODE).with_locations()
    for node in nodes.with_filter(osmium.filter.KeyFilter(*_KEYS)):
        if node.location.valid():
            found.places[node.id], found.tags[node.id] = (node.lon, node.lat), _tags(node)
    wanted = {ref for way in (*found.tracks, *found.platforms) for ref in way.nodes}
    for ref in wanted - found.places.keys():
        try:
            at = nodes.node_location_storage.get(ref) if ref > 0 else None
        except KeyError:
            continue
        if at and at.valid():
            found.places[ref] = (at.lon, at.lat)
    if missing := wanted - found.places.keys():
        for node in osmium.FileProcessor(file, osmium.osm.NODE):
            if node.id in missing and node.location.valid():
                found.places[node.id] = (node.lon, node.lat)
    found.missing_nodes = len(wanted - found.places.keys())


def _known_parts(way: Way, places: Mapping[int, object]) -> list[Way]:
    parts: list[list[int]] = [[]]
    for ref in way.nodes:
        if ref not in places:
            parts.append([])
        elif parts[-1][-1:] != [ref]:
            parts[-1].append(ref)
    return [Way(way.id, tuple(part), way.tags) for part in parts if len(part) > 1]
