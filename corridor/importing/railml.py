"""Writes the tracks, vehicles and trains as one railML 2.4 file.

What is assumed says so in its `description`, and an assumed signal also in its id.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from datetime import datetime
from itertools import groupby

from lxml import etree

from corridor.formats.gtfs import ServiceDay, Station
from corridor.formats.railml_writer import NAMESPACE
from corridor.formats.stock_writer import add_rolling_stock
from corridor.formats.xml_writer import Element, add, add_group, decimal, serialise
from corridor.importing.assumptions import MIN_DWELL
from corridor.importing.graph import TrackGraph
from corridor.importing.profiles import limits
from corridor.importing.tracks import LaidTrack, Layout
from corridor.importing.trains import Train
from corridor.model.units import KMH, PERMILLE

_ASSUMED = "assumed"
_WGS84 = "urn:ogc:def:crs:EPSG::4326"
_CREDIT = " Track data: © OpenStreetMap contributors, ODbL. README.md names all sources. "
_WAY = {True: "up", False: "down"}
_Row = dict[str, object]


def railml_text(
    layout: Layout, trains: Sequence[Train], ids: Mapping[Station, str], feed: ServiceDay
) -> str:
    root = etree.Element(f"{{{NAMESPACE}}}railml", version="2.4", nsmap={None: NAMESPACE})  # type: ignore[dict-item]
    root.append(etree.Comment(_CREDIT))
    infrastructure = add(root, "infrastructure", id="network")
    tracks = add(infrastructure, "tracks")
    for track in layout.tracks:
        _track(tracks, track, layout.graph)
    points = add(infrastructure, "operationControlPoints")
    for station, name in ids.items():
        ocp = add(points, "ocp", id=name, name=station.name, description=f"GTFS stop {station.id}")
        _place(ocp, (station.lon, station.lat))
    add_rolling_stock(root, list(dict.fromkeys(train.stock for train in trains)))
    for formation in root.iter(f"{{{NAMESPACE}}}formation"):
        formation.set("description", _ASSUMED)
    _timetable(add(root, "timetable", id="timetable"), trains, ids, feed)
    return serialise(root).decode()


def _track(parent: Element, track: LaidTrack, graph: TrackGraph) -> None:
    def rows(kind: str, found: Sequence[_Row]) -> list[_Row]:
        return [{"id": f"{track.id}_{kind}{k}", **row} for k, row in enumerate(found, 1)]

    main = None if track.main_up is None else _WAY[track.main_up]
    element = add(parent, "track", id=track.id, mainDir=main)
    _topology(add(element, "trackTopology"), track, graph)
    shape = add(element, "trackElements")
    add_group(shape, "speedChanges", "speedChange", rows("v", list(_speeds(track, graph))))
    slopes: list[_Row] = [
        {"pos": at, "slope": decimal(s / PERMILLE, 2)} for at, s in track.gradients
    ]
    if len(slopes) == 1 and not track.gradients[0][1]:
        slopes[0]["description"] = _ASSUMED
    add_group(shape, "gradientChanges", "gradientChange", rows("g", slopes))
    add_group(shape, "tunnels", "tunnel", rows("u", list(_tunnels(track, graph))))
    mappings = add(shape, "geoMappings")
    for k, (at, node) in enumerate(zip(track.positions, track.nodes, strict=True)):
        if node < len(graph.osm_ids) or k in (0, len(track.arcs)):
            _place(add(mappings, "geoMapping", id=f"{track.id}_m{k}", pos=at), graph.places[node])
    platforms: list[_Row] = [
        {"pos": begin, "length": decimal(end - begin, 2), "ocpRef": station}
        for station, (begin, end) in track.platforms.items()
    ]
    add_group(shape, "platformEdges", "platformEdge", rows("e", platforms))
    equipment = add(element, "ocsElements")
    add_group(equipment, "signals", "signal", list(_signals(track, graph)))
    detectors: list[_Row] = [{"pos": at, "description": _ASSUMED} for at in track.detectors]
    add_group(equipment, "trainDetectionElements", "trainDetector", rows("d", detectors))
    posts: list[_Row] = [
        {
            "pos": stop.position,
            "dir": _WAY[stop.up],
            "ocpRef": stop.station,
            "name": graph.node_tags(stop.node).get("local_ref") if stop.mapped else None,
            "description": "near a mapped stop position" if stop.mapped else _ASSUMED,
        }
        for stop in sorted(track.stops)
    ]
    add_group(equipment, "stopPosts", "stopPost", rows("p", posts))


def _topology(parent: Element, track: LaidTrack, graph: TrackGraph) -> None:
    for end, word in ((False, "begin"), (True, "end")):
        node = track.nodes[-end]
        edge = add(parent, f"track{word.title()}", id=f"{track.id}_{word}", pos=track.length * end)
        if end in track.joined:
            add(edge, "connection", id=track.joined[end][0], ref=track.joined[end][1])
        elif graph.node_tags(node).get("railway") == "buffer_stop":
            add(edge, "bufferStop", id=f"{track.id}_buffer_{word}")
        else:
            add(edge, "openEnd", id=f"{track.id}_open_{word}")
    connections = add(parent, "connections") if track.junctions else parent
    for one in track.junctions:
        slips = sum(branch.passable for branch in one.branches)
        kinds = ("simpleCrossing", "simpleSwitchCrossing", "doubleSwitchCrossing")
        tag, kind = ("crossing", kinds[slips]) if one.crossing else ("switch", None)
        junction = add(connections, tag, id=one.id, pos=one.position, type=kind)
        for name, outgoing, passable in one.branches:
            side, closed = "outgoing" if outgoing else "incoming", None if passable else False
            add(
                junction,
                "connection",
                id=name,
                ref=f"{name}_end",
                orientation=side,
                passable=closed,
            )


def _speeds(track: LaidTrack, graph: TrackGraph) -> Iterator[_Row]:
    for up in (True, False):
        for limit in limits(graph, track, up):
            yield {
                "pos": limit.begin if up else limit.end,
                "dir": _WAY[up],
                "vMax": decimal(limit.speed / KMH, 1),
                "description": _ASSUMED if limit.assumed else None,
            }


def _tunnels(track: LaidTrack, graph: TrackGraph) -> Iterator[_Row]:
    inside = [graph.way(arc).tags.get("tunnel") == "yes" for arc in track.arcs]
    for tunnel, run in groupby(range(len(inside)), key=inside.__getitem__):
        own = list(run)
        begin, end = track.positions[own[0]], track.positions[own[-1] + 1]
        if tunnel:
            yield {"pos": begin, "length": decimal(end - begin, 2)}


def _signals(track: LaidTrack, graph: TrackGraph) -> Iterator[_Row]:
    for k, (at, up, kind, node) in enumerate(track.signals, 1):
        row: _Row = {"id": f"{track.id}_s{k}", "pos": at, "dir": _WAY[up], "type": kind}
        if node is None:
            yield row | {"id": f"{_ASSUMED}_{row['id']}", "description": _ASSUMED}
        else:
            source = f"OpenStreetMap node {graph.osm_ids[node]}"
            yield row | {"name": graph.node_tags(node).get("ref"), "description": source}


def _place(parent: Element, place: tuple[float, float]) -> None:
    add(parent, "geoCoord", coord=f"{place[1]:.7f} {place[0]:.7f}", epsgCode=_WGS84)


def _timetable(
    parent: Element, trains: Sequence[Train], ids: Mapping[Station, str], feed: ServiceDay
) -> None:
    parts, listed = add(parent, "trainParts"), add(parent, "trains")
    for train in trains:
        source = f"GTFS trip {train.trip.id} of {train.trip.day}"
        part = add(parts, "trainPart", id=f"{train.id}.part", description=source)
        add(part, "formationTT", formationRef=train.stock.id)
        calls = add(part, "ocpsTT")
        for k, (station, arrival, departure) in enumerate(train.stops):
            reverses = k in train.ways.reversals or None
            own = {"ocpRef": ids[station], "sequence": k + 1, "trainReverse": reverses}
            call = add(calls, "ocpTT", ocpType="stop", **own)
            times = _time("arrival", arrival if k else None, feed)
            times |= _time("departure", departure if k < len(train.stops) - 1 else None, feed)
            if times:
                add(call, "times", scope="scheduled", **times)
            description = add(call, "stopDescription", commercial=True)
            dwell = min(departure - arrival, MIN_DWELL) if arrival and departure else 0
            if dwell and 0 < k < len(train.stops) - 1:
                add(description, "stopTimes", minimalTime=f"PT{dwell}S")
        element = add(listed, "train", id=train.id, type="operational", name=train.trip.name)
        add(add(element, "trainPartSequence", sequence=1), "trainPartRef", ref=f"{train.id}.part")


def _time(name: str, moment: int | None, feed: ServiceDay) -> _Row:
    """What the local clock shows; with its offset from UTC in the hour that it shows twice."""
    if moment is None:
        return {}
    local = datetime.fromtimestamp(moment, feed.zone)
    twice = local.replace(fold=1 - local.fold).utcoffset() != local.utcoffset()
    shown = local.isoformat()[11:] if twice else f"{local:%H:%M:%S}"
    return {name: shown, f"{name}Day": (local.date() - feed.day).days or None}
