"""The rail trips that run on one day, with their times as moments."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import date, datetime, time, timedelta, tzinfo
from itertools import chain
from pathlib import Path
from typing import NamedTuple

from corridor.formats.gtfs.calendar import MOST_DAYS, Calendar, day_origin, read_time
from corridor.formats.gtfs.feed import Feed, whole
from corridor.formats.gtfs.stations import Station, read_stations
from corridor.formats.table import Row
from corridor.formats.times import find_zone
from corridor.model.errors import InputError, Source

RAIL = frozenset({2, *range(100, 118)})
MAX_TRIPS = 100_000


class StopTime(NamedTuple):
    """Times are seconds since 1970 in UTC; both are None at a stop that is not timed."""

    station: Station
    arrival: int | None
    departure: int | None

    def later(self, seconds: int) -> StopTime:
        if self.arrival is None or self.departure is None:
            return self
        return StopTime(self.station, self.arrival + seconds, self.departure + seconds)


@dataclass(frozen=True)
class Trip:
    id: str
    name: str
    """What passengers call it."""
    route_type: int
    day: date
    """The day of the calendar to which it belongs."""
    stops: tuple[StopTime, ...]


@dataclass(frozen=True)
class ServiceDay:
    """The trips of a day, and those of earlier days that are still under way when it begins."""

    file: str
    day: date
    zone: tzinfo
    trips: tuple[Trip, ...]
    stations: tuple[Station, ...]
    """All of the feed."""
    credit: str
    dates: str
    """When the feed has trains, in words."""
    ignored: tuple[str, ...]

    @property
    def midnight(self) -> int:
        return int(datetime.combine(self.day, time(), self.zone).timestamp())


class _Route(NamedTuple):
    name: str
    type: int


def read_gtfs(path: Path, day: date, warnings: list[str]) -> ServiceDay:
    """Raises InputError for a feed that cannot be read, or has no train on that day."""
    feed = Feed(path, warnings)
    zone, credit = _agencies(feed)
    routes, stations = _routes(feed), read_stations(feed)
    calendar = Calendar(feed, {day - timedelta(days=k) for k in range(MOST_DAYS)})
    rows, services = _running(feed, routes, calendar)
    calls, starts = _stop_times(feed, rows, stations), _frequencies(feed, rows)
    others = Counter(route.type for route in routes.values() if route.type not in RAIL)
    ignored = [f"{count} routes of type {kind}" for kind, count in sorted(others.items())]
    found = ServiceDay(
        str(path),
        day,
        zone,
        (),
        tuple(dict.fromkeys(stations.values())),
        credit,
        calendar.span(services),
        (*ignored, *feed.unread()),
    )
    trips, midnight = [], found.midnight
    for name, stops in calls.items():
        row, first, last = rows[name], stops[0].departure or 0, stops[-1].arrival or 0
        route = routes[row.text("route_id")]
        title = _title(route.name, row.text("trip_short_name")) or name
        for own_day in sorted(calendar.running[row.text("service_id")]):
            origin = day_origin(own_day, zone)
            for start in chain(*starts[name]) if name in starts else (first,):
                shift = origin + start - first
                if own_day == day or last + shift > midnight:
                    moved = tuple(stop.later(shift) for stop in stops)
                    trips.append(Trip(name, title, route.type, own_day, moved))
                if len(trips) > MAX_TRIPS:
                    raise InputError(
                        f"more than {MAX_TRIPS:,} trains run on {day}",
                        row.source,
                        "Check frequencies.txt, or take a feed of the region.",
                    )
    if not trips:
        raise InputError(
            f"no train runs on {day}; the feed has trains {found.dates}",
            Source(str(path)),
            "Choose a --date on which some run.",
        )
    return replace(found, trips=tuple(trips))


def _title(route: str, number: str) -> str:
    """
    >>> _title("RE 5", "10512"), _title("ICE", "ICE 10"), _title("IC 2", "")
    ('RE 5 10512', 'ICE 10', 'IC 2')
    """
    return f"{route} {number}".strip() if number.isdigit() or not number else number


def _agencies(feed: Feed) -> tuple[tzinfo, str]:
    """The feed's time zone, and who is to be credited."""
    rows = list(feed.rows("agency", ("agency_timezone",), ("agency_name",)))
    if not rows:
        raise InputError("there is no agency", feed.source("agency"), "Add one, with its zone.")
    zone = find_zone(rows[0].require("agency_timezone"), rows[0].source)
    assert zone is not None
    for row in [row for row in rows if row.text("agency_timezone") != str(zone)][:1]:
        feed.warnings.append(
            f"{row.source}: GTFS allows one time zone for all agencies; {zone} is taken"
        )
    about = ("feed_publisher_name", "feed_publisher_url")
    makers = [
        ", ".join(filter(None, map(row.text, about)))
        for row in feed.rows("feed_info", about[:1], about[1:], needed=False)
    ]
    for row in feed.rows("attributions", ("organization_name",), needed=False):
        makers.append(row.text("organization_name"))
    agencies = list(dict.fromkeys(filter(None, (row.text("agency_name") for row in rows))))
    more = f" and {len(agencies) - 5} more" if len(agencies) > 5 else ""
    makers += [f"agencies: {', '.join(agencies[:5])}{more}"] if agencies else []
    return zone, "; ".join(filter(None, makers))


def _routes(feed: Feed) -> dict[str, _Route]:
    names = ("route_short_name", "route_long_name")
    routes = {
        row.require("route_id"): _Route(
            row.text(names[0]) or row.text(names[1]), whole(row, "route_type")
        )
        for row in feed.rows("routes", ("route_id", "route_type"), names)
    }
    if not any(route.type in RAIL for route in routes.values()):
        raise InputError(
            "no route is a railway, with route_type 2 or 100 to 117",
            feed.source("routes"),
            "Take a feed that has trains.",
        )
    return routes


def _running(
    feed: Feed, routes: Mapping[str, _Route], calendar: Calendar
) -> tuple[dict[str, Row], set[str]]:
    """The rail trips of the calendar's days, and the services of all rail trips."""
    rows: dict[str, Row] = {}
    services, undated = set(), []
    for row in feed.rows("trips", ("route_id", "service_id", "trip_id"), ("trip_short_name",)):
        route, service = row.require("route_id"), row.require("service_id")
        if route not in routes:
            raise InputError(f"routes.txt has no route {route}", row.source, "Correct the id.")
        if routes[route].type not in RAIL:
            continue
        services.add(service)
        if service not in calendar.running:
            undated.append(row)
        elif calendar.running[service]:
            first = rows.setdefault(row.require("trip_id"), row)
            if first.cells != row.cells:
                raise InputError(
                    f"trip {row.text('trip_id')} was described before, in line {first.source.line}",
                    row.source,
                    "Give each trip its own id.",
                )
    feed.warnings += [
        f"{row.source}: no calendar has the service {row.text('service_id')}; trips with such a "
        f"service are left out ({len(undated)})"
        for row in undated[:1]
    ]
    return rows, services


def _stop_times(
    feed: Feed, trips: Mapping[str, Row], stations: Mapping[str, Station]
) -> dict[str, list[StopTime]]:
    """The stops of each trip, with times from the origin of its day."""
    found: dict[str, list[tuple[int, int, StopTime]]] = defaultdict(list)
    columns = ("trip_id", "arrival_time", "departure_time", "stop_id", "stop_sequence")
    rules, seen = ("pickup_type", "drop_off_type"), set()
    for row in feed.rows("stop_times", columns, rules):
        if (trip := row.require("trip_id")) not in trips:
            continue
        seen.add(trip)
        if (stop := row.require("stop_id")) not in stations:
            raise InputError(
                f"stops.txt has no stop {stop} with a place",
                row.source,
                "Correct the id. A spreadsheet drops leading zeros unless the column is text.",
            )
        if row.text(rules[0]) and all(whole(row, rule, 0) == 1 for rule in rules):
            continue
        times = [t for column in columns[1:3] if (t := read_time(row, column)) is not None]
        call = StopTime(stations[stop], *((times[0], times[-1]) if times else (None, None)))
        found[trip].append((whole(row, "stop_sequence"), row.source.line or 0, call))
    if bare := [row for name, row in trips.items() if name not in seen]:
        feed.warnings.append(
            f"{bare[0].source}: trip {bare[0].text('trip_id')} has no stop times; such trips are "
            f"left out ({len(bare)})"
        )
    ordered = {name: _in_order(feed, name, own) for name, own in found.items()}
    return {name: stops for name, stops in ordered.items() if len(stops) > 1}


def _in_order(feed: Feed, trip: str, rows: list[tuple[int, int, StopTime]]) -> list[StopTime]:
    """Times that start again at midnight, as spreadsheets write them, go on into the next day."""
    rows.sort(key=lambda row: row[:2])
    stops: list[StopTime] = []
    latest, days, file = 0, 0, feed.source("stop_times").file
    for k, (sequence, line, stop) in enumerate(rows):
        source, times = Source(file, line), []
        if k and sequence == rows[k - 1][0]:
            if stop == rows[k - 1][2]:
                continue
            raise InputError(
                f"trip {trip} has the stop_sequence {sequence} twice", source, "Number them anew."
            )
        if stop.arrival is None or stop.departure is None:
            if k in (0, len(rows) - 1):
                raise InputError(f"trip {trip} has no time at its end", source, "Fill it in.")
            stops.append(stop)
            continue
        for written in (stop.arrival, stop.departure):
            if written + days < latest - 12 * 3600:
                days += 24 * 3600
                feed.warnings.append(
                    f"{source}: the times of trip {trip} start again; the next day is taken"
                )
            times.append(latest := written + days)
        stops.append(StopTime(stop.station, *times))
    return stops


def _frequencies(feed: Feed, trips: Mapping[str, Row]) -> dict[str, list[range]]:
    """The departures from the first stop of the trips that run at intervals."""
    found: dict[str, list[range]] = defaultdict(list)
    columns = ("trip_id", "start_time", "end_time", "headway_secs")
    for row in feed.rows("frequencies", columns, needed=False):
        if row.require("trip_id") in trips:
            start, end = read_time(row, "start_time"), read_time(row, "end_time")
            interval = whole(row, "headway_secs")
            if start is None or end is None or end < start or not interval:
                raise InputError(
                    "the row gives no departures",
                    row.source,
                    "Give a start_time, a later end_time, and headway_secs above 0.",
                )
            found[row.text("trip_id")].append(range(start, end, interval))
    return found
