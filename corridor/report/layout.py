"""The track layout of an instance: a schematic, and a map if its tracks have coordinates."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from pathlib import Path

import numpy as np

from corridor.formats.instance import list_files, read_parts
from corridor.formats.track_shapes import Point, read_shapes
from corridor.model.network import Network, Track
from corridor.model.units import KMH
from corridor.report.layout_picture import LayoutPicture, Mark, View
from corridor.report.layout_schematic import Shape, schematic

_DEGREE = 111.2
"""Kilometres, along a meridian."""
_ONE_POINT = 1e-3


def layout_of(folder: Path, title: str = "") -> LayoutPicture:
    """Needs no plan."""
    parts = read_parts(folder, with_plan=False, with_sections=False)
    network, files = parts.network, list_files(folder)
    views = [_view("Schematic", "km along the line", network, schematic(network), False)]
    points = read_shapes(files.values())
    if points.keys() >= network.tracks.keys():
        views.append(_view("Map", "km east; north is up", network, _flat(points), True))
    tracks = network.tracks.values()
    figures = {
        "tracks": f"{len(tracks)}",
        "length": f"{sum(track.end - track.begin for track in tracks) / 1000:.1f} km",
        "switches and crossings": f"{len(network.switches) + len(network.crossings)}",
        "signals": f"{sum(len(track.signals) for track in tracks)}",
        "detectors": f"{sum(len(track.detectors) for track in tracks)}",
    }
    mapped = any(b"OpenStreetMap" in _start(path) for n, path in files.items() if n.endswith("ml"))
    credit = "Track data © OpenStreetMap contributors, ODbL" if mapped else ""
    return LayoutPicture(f"Track layout: {title or parts.name}", views, figures, credit)


def _start(path: Path) -> bytes:
    try:
        with path.open("rb") as stream:
            return stream.read(1000)
    except OSError:
        return b""


def _flat(points: Mapping[str, list[Point]]) -> dict[str, Shape]:
    _, west, south = np.min([point for own in points.values() for point in own], axis=0)
    shapes = {}
    for name, own in points.items():
        positions, lon, lat = np.array(own).T
        east = (lon - west) * _DEGREE * math.cos(math.radians(south))
        shapes[name] = Shape(positions, east, (lat - south) * _DEGREE)
    return shapes


def _view(name: str, axis: str, network: Network, shapes: dict[str, Shape], to_scale: bool) -> View:
    view = View(name, axis, to_scale)
    stations = defaultdict(list)
    for track in network.tracks.values():
        shape = shapes[track.id]
        view.lines["track"].append(list(zip(shape.x.tolist(), shape.y.tolist(), strict=True)))
        for kind, at, up, text in _things(track, network):
            view.marks[kind].append(_mark(shape, at, up, f"{text}\ntrack {track.id}, {at:g} m"))
        edges: dict[str, list[float]] = defaultdict(list)
        for place in track.stopping_places:
            stations[place.ocp].append(shape.at(place.position))
            edges[place.id] += [place.position] * (place.kind == "platform")
        for low, high in (sorted(ends) for ends in edges.values() if len(ends) == 2):
            inner = (at for at in shape.positions if low < at < high)
            view.lines["platform"].append([shape.at(at) for at in (low, *inner, high)])
    _add_junctions(view, network, shapes)
    for ocp, places in stations.items():
        x, y = np.array(places).T
        view.labels.append(Mark(float(np.median(x)), float(y.max()), network.ocps.get(ocp, ocp)))
    return view


def _add_junctions(view: View, network: Network, shapes: dict[str, Shape]) -> None:
    """Ends that are joined but drawn apart get a dotted line."""
    seen: set[object] = set()
    for kind, links in (("switch", network.links), ("crossing without a turn", network.contacts)):
        for link in links:
            ends = sorted([(link.track, link.position), (link.to_track, link.to_position)])
            here, there = (shapes[name].at(at) for name, at in ends)
            if math.dist(here, there) > _ONE_POINT and tuple(ends) not in seen:
                view.lines["joined"].append([here, there])
            seen.add(tuple(ends))
            track, at = network.tracks[link.track], link.position
            if track.begin < at < track.end:
                mark = _mark(shapes[track.id], at, None, f"{kind}\ntrack {track.id}, {at:g} m")
                view.marks[kind] += [mark] * (mark not in seen)
                seen.add(mark)


def _things(track: Track, network: Network) -> Iterator[tuple[str, float, bool | None, str]]:
    """The kind, position, direction and description of each."""
    for signal in track.signals:
        kind = "distant signal" if signal.kind == "distant" else "main signal"
        kind = "assumed signal" if signal.id.startswith("assumed") else kind
        yield kind, signal.position, signal.up, f"{signal.kind} signal {signal.id}"
    for detector in track.detectors:
        yield "detector", detector.position, None, f"detector {detector.id}"
    for place in track.stopping_places:
        station = network.ocps.get(place.ocp, place.ocp)
        if place.kind != "platform":
            yield "stop", place.position, place.up, f"{place.kind} {place.id} of {station}"
    for change in track.speed_changes:
        limit = f"{change.speed / KMH:.0f} km/h" if change.speed else "end of a restriction"
        yield "speed change", change.position, change.up, f"{limit} {change.profile}".strip()
    for position in track.buffer_stops:
        yield "buffer stop", position, None, "buffer stop"


def _mark(shape: Shape, position: float, up: bool | None, text: str) -> Mark:
    (x0, y0), (x1, y1) = shape.at(position - 1), shape.at(position + 1)
    heading = math.degrees(math.atan2(y1 - y0, x1 - x0)) + (0 if up else 180)
    way = "" if up is None else ", up" if up else ", down"
    return Mark(*shape.at(position), text + way, heading)
