"""What the user is told: the assumptions, the folder's README and its settings."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path

from corridor.formats.gtfs import ServiceDay, Station
from corridor.formats.osm import OsmMap
from corridor.formats.osm.tags import signal_directions, signal_kind, speed_limit, why_no_main_line
from corridor.formats.stock_writer import Stock
from corridor.importing.assumptions import BLOCK, MIN_DWELL, SIGNALLED_WITHIN
from corridor.importing.matching import Match
from corridor.importing.profiles import limits
from corridor.importing.tracks import Layout
from corridor.importing.trains import Train


def track_notes(layout: Layout, loops: set[int]) -> Iterator[str]:
    """A sentence for each kind of thing that was assumed about the track."""
    graph, tracks = layout.graph, layout.tracks
    assumed = sum(signal.node is None for track in tracks for signal in track.signals)
    if assumed:
        yield (
            f"{assumed} main signals are assumed where none is mapped within "
            f"{SIGNALLED_WITHIN:,.0f} m: after stops, before switches, and for blocks of at most "
            f"{BLOCK:,.0f} m"
        )
    yield (
        f"all {sum(len(track.detectors) for track in tracks)} detectors are assumed: at each main "
        "signal, and between switches"
    )
    every = [one for track in tracks for up in (True, False) for one in limits(graph, track, up)]
    if open_length := sum(one.end - one.begin for one in every if one.assumed) / 2:
        yield (
            f"speed limits are assumed on {open_length / 1000:.1f} km of track: the lower of the "
            "neighbouring ones, else 120 km/h on main lines, 40 on crossovers and loops, and 80 "
            "elsewhere"
        )
    ways = {graph.way(2 * edge).id: graph.way(2 * edge).tags for edge in sorted(layout.edges)}
    unread = [w for w, tags in ways.items() if "maxspeed" in tags and not speed_limit(tags, True)]
    yield from _some("a maxspeed that cannot be read is taken as absent", "way", unread)
    sidings = dict.fromkeys(graph.way(2 * edge).id for edge in sorted(loops & layout.edges))
    yield from _some("a siding with a stop position is taken for a platform loop", "way", sidings)
    others = (graph.way(2 * edge) for edge in sorted(layout.edges - loops))
    needed = dict.fromkeys(way.id for way in others if why_no_main_line(way.tags))
    yield from _some("a siding is used, as no other track leads on from a stop", "way", needed)
    nodes = {n: graph.node_tags(n) for n in layout.legs if n < len(graph.osm_ids)}
    signals = [n for n, tags in nodes.items() if signal_kind(tags)]
    fourfold = [n for n in nodes if len(graph.leaving[n]) == len(layout.legs[n]) == 4]
    kinds = {n: (nodes[n].get("railway"), nodes[n].get("railway:switch")) for n in fourfold}
    for sentence, own in {
        "a signal without a direction is left out": [
            n for n in signals if not signal_directions(nodes[n])
        ],
        "a signal between ways that are drawn against each other faces as on the first": [
            n for n in signals if [leg % 2 for leg in graph.leaving[n]] in ([0, 0], [1, 1])
        ],
        "a single slip only leads straight on, as its side is not mapped": [
            n for n in fourfold if kinds[n][1] == "single_slip"
        ],
        "a switch with four legs and no type is taken for a double slip": [
            n for n in fourfold if kinds[n] == ("switch", None)
        ],
        "four tracks that meet without a tag are taken for a crossing": [
            n for n in fourfold if kinds[n][0] not in ("switch", "railway_crossing")
        ],
    }.items():
        yield from _some(sentence, "node", [graph.osm_ids[n] for n in own])


def stop_notes(
    layout: Layout, matches: Mapping[Station, Match], ids: Mapping[Station, str]
) -> Iterator[str]:
    assumed = {stop.station for track in layout.tracks for stop in track.stops if not stop.mapped}
    for station, name in ids.items():
        match = matches[station]
        if match.name and not match.by_name:
            yield f"{station.name} is taken for the map's {match.name}, by its place alone"
        if name in assumed:
            yield f"at {station.name}, stops are assumed on tracks that have no stop position"


def vehicle_note(trains: Iterable[Train]) -> str:
    counts = Counter(train.stock.id for train in trains)
    listed = ", ".join(f"{count} {name}" for name, count in counts.most_common())
    return f"all vehicles are assumed ({listed}); corridor.toml can replace their figures"


def _some(sentence: str, kind: str, ids: Iterable[int]) -> Iterator[str]:
    if own := list(ids):
        more = f" and {len(own) - 3} more" if len(own) > 3 else ""
        yield f"{sentence} ({kind} {', '.join(map(str, own[:3]))}{more})"


def settings_text(feed: ServiceDay, fleet: Iterable[Stock]) -> str:
    lines = ["[time]", f'zone = "{feed.zone}"', f"day = {feed.day}"]
    for stock in fleet:
        lines += [
            "",
            "# An assumed vehicle, as railml.xml describes it. To change a figure, remove its #.",
            f"[formations.{stock.id}]",
            f"# mass_t = {stock.mass_t}",
            f"# length_m = {stock.length_m}",
            f"# top_speed_kmh = {stock.speed_kmh}",
            f"# effort_kn = [[0, {stock.effort_kn}], [{stock.speed_kmh}, {stock.effort_kn}]]",
            f"# power_kw = {stock.power_kw}  # caps effort_kn: give both",
            f"# deceleration_ms2 = {stock.deceleration}",
            f"# davis_n = {list(stock.davis)}",
        ]
    return "\n".join(lines) + "\n"


def readme_text(
    title: str,
    counts: Mapping[str, float],
    notes: Sequence[str],
    matches: Mapping[Station, Match],
    osm: OsmMap,
    feed: ServiceDay,
) -> str:
    stations = "\n".join(
        f"| {_cell(station.name)} | {_cell(match.name) or 'none'} | {match.distance:.0f} m | "
        f"{'name and place' if match.by_name else 'place'} |"
        for station, match in matches.items()
    )
    assumed = "\n".join(f"- {_cell(note)}" for note in notes)
    ways = ", ".join(f"{count} {kind}" for kind, count in osm.ignored.most_common()) or "none"
    return f"""# {_cell(title)}

Made by `corridor import` from open data: {counts["trains"]} trains, \
{counts["stations"]} stations, {counts["track_km"]} km of track, \
{counts["switches"]} switches and crossings, and {counts["signals"]} signals.
It is a model for studies, not a record of the real railway.

Open `layout.html` to check the track. Then, in this folder:

    corridor plan .
    corridor solve . --out result

You can edit `railml.xml` and `corridor.toml`. After a change to the track, delete `rttp.xml` and
`sections.csv`, and plan again.

## Assumed or left out

In `railml.xml`, what is assumed has `description="assumed"`.

{assumed}
- a train starts at rest at its first stop here, and gives up its track at its last
- the planner chooses the platforms
- the head stops at the platform's end, else half a train beyond the stop position, and short of \
the exit signal and the next switch
- the least dwell is the published one, but at most {MIN_DWELL} s
- a track that these trains use mostly one way has that as its main direction

## Stations

| in the timetable | on the map | apart | matched by |
|---|---|---|---|
{stations}

## Not used

- Of the map: track that these trains do not need, sidings, yards and spurs, catenary, gauge, \
curves, level crossings, shunting signals, repeaters, boards, and relations other than platforms.
- Railway ways of other kinds: {_cell(ways)}.
- Of the timetable: {_cell(", ".join((*feed.ignored, "blocks, and the platforms of trips")))}.

## Sources

- Track: `{Path(osm.file).name}`, © OpenStreetMap contributors, under the Open Database License \
(https://www.openstreetmap.org/copyright). The track data here is derived from it and has the same \
licence.
- Timetable: the GTFS feed `{Path(feed.file).absolute().name}`: {_cell(feed.credit) or "no name"}. \
Its publisher's licence holds.
"""


def _cell(text: str) -> str:
    """A name from the data, as text that Markdown leaves alone."""
    return "".join(f"\\{c}" if c in "|<[`*\\" else c for c in " ".join(text.split()))
