"""The stations of a feed. Platforms belong to their parent, and so are one station."""

from __future__ import annotations

from dataclasses import dataclass, field

from corridor.formats.gtfs.feed import Feed
from corridor.formats.places import read_place
from corridor.formats.table import Row
from corridor.model.errors import InputError, Source

_LEVELS = 3
"""Boarding area, platform, station."""
_SAME_STATION = 0.004
"""Stops of one name without a parent are one station within so many degrees, some 400 m."""


@dataclass(frozen=True)
class Station:
    id: str
    name: str
    lon: float
    lat: float
    source: Source | None = field(default=None, compare=False)


def read_stations(feed: Feed) -> dict[str, Station]:
    """The station of each stop id."""
    rows: dict[str, Row] = {}
    columns = ("stop_id", "stop_name", "stop_lat", "stop_lon")
    for row in feed.rows("stops", columns, ("parent_station",)):
        first = rows.setdefault(row.require("stop_id"), row)
        if first.cells != row.cells:
            raise InputError(
                f"stop {row.text('stop_id')} was described before, in line {first.source.line}",
                row.source,
                "Give each stop its own id.",
            )
    parents = {row.text("parent_station") for row in rows.values()}
    named: dict[str, list[Station]] = {}
    found = {}
    for name, row in rows.items():
        top = row
        for _ in range(_LEVELS):
            top = rows.get(top.text("parent_station"), top)
        placed = top if top.text("stop_lat") else row
        if not placed.text("stop_lat") and not placed.text("stop_lon"):
            continue
        place = read_place(placed, "stop_lat", "stop_lon")
        title = top.text("stop_name") or top.text("stop_id")
        station = Station(top.text("stop_id"), title, *place, top.source)
        if station.id not in parents:
            namesakes = named.setdefault(title, [])
            station = next((one for one in namesakes if _near(one, station)), station)
            namesakes += [station] * (station.id == name)
        found[name] = station
    return found


def _near(one: Station, other: Station) -> bool:
    return max(abs(one.lon - other.lon), abs(one.lat - other.lat)) <= _SAME_STATION
