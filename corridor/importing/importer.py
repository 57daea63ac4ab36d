"""From a map and a timetable to the files of an instance."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from corridor.formats.gtfs import ServiceDay, Station, read_gtfs
from corridor.formats.osm import read_osm
from corridor.formats.places import Height, read_heights
from corridor.importing import notes, profiles
from corridor.importing.assumptions import STEEPEST
from corridor.importing.graph import TrackGraph
from corridor.importing.matching import BY_PLACE, Match, Matcher
from corridor.importing.names import find_station, identifier
from corridor.importing.railml import railml_text
from corridor.importing.routing import Router
from corridor.importing.signals import assume_detectors, assume_signals, place_mapped_signals
from corridor.importing.stopping import place_stops
from corridor.importing.tracks import Layout
from corridor.importing.trains import Piece, Train, Trains, between, on_the_map
from corridor.model.errors import InputError, Source

_OWN_IDS = ("network", "rollingstock", "timetable")


@dataclass(frozen=True)
class Imported:
    title: str
    files: Mapping[str, str]
    """The text of each, by name."""
    counts: Mapping[str, float]
    warnings: tuple[str, ...]


def import_instance(
    osm_file: Path,
    gtfs: Path,
    day: date,
    ends: tuple[str, str] | None = None,
    heights: Path | None = None,
) -> Imported:
    """The trains that call at both `ends`, between them; without ends, all that are on the map."""
    warnings: list[str] = []
    table = read_heights(heights, warnings) if heights else None
    feed = read_gtfs(gtfs, day, warnings)
    stations = _ends(feed, ends) if ends else None
    graph = TrackGraph(osm := read_osm(osm_file))
    if osm.missing_nodes:
        warnings.append(f"{osm.file}: {osm.missing_nodes} nodes are missing; their ways end there")
    pieces, matches = _pieces(feed, graph, stations)
    router, taken = Router(graph, matches.values()), set(_OWN_IDS)
    maker = Trains(feed, matches, router, whole=bool(stations))
    trains = maker.of(pieces, taken)
    left_out = [f"{note} ({count} train{'s' * (count > 1)})" for note, count in maker.notes.items()]
    if not trains:
        raise InputError(
            f"no train of {day} can be laid on the map" + "".join(f": {n}" for n in left_out[:1]),
            Source(osm.file),
            "Take a map that has the whole line, and look for gaps in it. Sidings, yards, trams "
            "and disused track are not used.",
        )
    matches = {stop.station: matches[stop.station] for train in trains for stop in train.stops}
    ids = {station: identifier(station.name, taken) for station in matches}
    layout = _lay(graph, router, trains, matches, ids)
    warnings += [
        *left_out,
        *notes.stop_notes(layout, matches, ids),
        *notes.track_notes(layout, router.loops),
        *_gradients(layout, table, heights),
        notes.vehicle_note(trains),
    ]
    line = " – ".join(one.name for one in stations) if stations else osm_file.name
    title, counts = f"{line}, {day}", _counts(layout, trains, ids)
    files = {
        "railml.xml": railml_text(layout, trains, ids, feed),
        "corridor.toml": notes.settings_text(feed, dict.fromkeys(t.stock for t in trains)),
        "README.md": notes.readme_text(title, counts, warnings, matches, osm, feed),
    }
    return Imported(title, files, counts, tuple(warnings))


def _ends(feed: ServiceDay, names: tuple[str, str]) -> tuple[Station, Station]:
    served = {stop.station for trip in feed.trips for stop in trip.stops}
    first, last = (find_station(name, feed.stations, served, Source(feed.file)) for name in names)
    if first == last:
        raise InputError(f"--from and --to are both {first.name}", remedy="Name two stations.")
    return first, last


def _pieces(
    feed: ServiceDay, graph: TrackGraph, ends: tuple[Station, Station] | None
) -> tuple[list[Piece], dict[Station, Match]]:
    """The parts of trips that are wanted, and where their stations are on the map."""
    pieces = list(between(feed, ends)) if ends else [(trip, trip.stops) for trip in feed.trips]
    if ends and not pieces:
        raise InputError(
            f"no train calls at both {ends[0].name} and {ends[1].name} on {feed.day}; the feed "
            f"has trains {feed.dates}",
            Source(feed.file),
            "Choose other stations or another --date.",
        )
    matcher = Matcher(graph)
    stations = dict.fromkeys(stop.station for _, stops in pieces for stop in stops)
    matches = {station: match for station in stations if (match := matcher.match(station))}
    for station in (one for one in ends or () if one not in matches):
        raise InputError(
            f"{station.name}, at {station.lat:.4f} {station.lon:.4f}, has no station or main-line "
            f"track within {BY_PLACE:.0f} m",
            Source(graph.osm.file),
            "Take a map that covers it.",
        )
    if not ends and not (pieces := list(on_the_map(feed, matches))):
        found = ", ".join(station.name for station in list(matches)[:5]) or "none of its stations"
        raise InputError(
            f"no train of {feed.day} has two stops in a row on the map, which has {found}",
            Source(graph.osm.file),
            "Take a map and a feed of the same area.",
        )
    return pieces, matches


def _lay(
    graph: TrackGraph,
    router: Router,
    trains: Sequence[Train],
    matches: Mapping[Station, Match],
    ids: Mapping[Station, str],
) -> Layout:
    ways = {id(train.ways): train.ways for train in trains}.values()
    stops = {node for own in ways for _, node, _ in own.stops}
    layout = Layout(graph, router, {arc for own in ways for arc in own.arcs}, stops)
    place_mapped_signals(layout)
    place_stops(layout, trains, matches, ids)
    assume_signals(layout)
    for track in layout.tracks:
        assume_detectors(track)
    return layout


def _gradients(layout: Layout, table: Sequence[Height] | None, path: Path | None) -> Iterator[str]:
    """Gives the tracks their gradients, and says how."""
    if table is None:
        tagged = profiles.take_inclines(layout)
        but = f", but for {tagged / 1000:.1f} km with an incline tag" if tagged else ""
        yield f"the track is assumed to be level{but}; --heights takes a table of heights"
        return
    used, steep = profiles.take_heights(layout, table)
    if not used:
        raise InputError(
            f"no height lies within {profiles.HEIGHT_WITHIN:.0f} m of the track",
            Source(str(path)),
            "Check that lat and lon are not swapped.",
        )
    yield (
        f"gradients are assumed constant between {used} of the {len(table)} heights, and level "
        "beyond the last; the others are off the track or too near another"
    )
    if steep:
        yield f"{steep} gradients were steeper than {STEEPEST * 1000:.0f} ‰, and are cut to that"


def _counts(
    layout: Layout, trains: Sequence[Train], ids: Mapping[Station, str]
) -> dict[str, float]:
    tracks = layout.tracks
    return {
        "trains": len(trains),
        "stations": len(ids),
        "tracks": len(tracks),
        "track_km": round(sum(track.length for track in tracks) / 1000, 1),
        "switches": sum(len(track.junctions) for track in tracks),
        "signals": sum(len(track.signals) for track in tracks),
        "assumed_signals": sum(s.node is None for track in tracks for s in track.signals),
    }
