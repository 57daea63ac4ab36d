"""Which trips become trains, and over which of their stops.

The trains are the trips of the day, and those of earlier days that are still on the line after
midnight. A night train that is there in the morning is taken once: its next run is left out if it
reaches the line after 03:00 of the next day. Portions that are separate trips stay separate trains.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import cache
from itertools import groupby, pairwise

from corridor.formats.gtfs import ServiceDay, Station, StopTime, Trip
from corridor.formats.stock_writer import Stock
from corridor.importing.assumptions import assumed_vehicle
from corridor.importing.graph import EARTH
from corridor.importing.matching import Match
from corridor.importing.names import identifier
from corridor.importing.routing import Router, Ways

Piece = tuple[Trip, tuple[StopTime, ...]]
"""A trip, and some of its stops."""

_NEXT_MORNING = 27 * 3600
_TOO_SLOW = 1.5
_ROUNDING = 120.0
"""A way that takes `_TOO_SLOW` times the published time and this much [s] more, at the speed
limits, is not the one that the train takes."""


@dataclass(frozen=True)
class Train:
    id: str
    trip: Trip
    stops: tuple[StopTime, ...]
    stock: Stock
    ways: Ways


def between(feed: ServiceDay, ends: tuple[Station, Station]) -> Iterator[Piece]:
    """Each run from one of two stations to the other, in either direction."""
    for trip in feed.trips:
        calls = [k for k, stop in enumerate(trip.stops) if stop.station in ends]
        pairs = [(a, b) for a, b in pairwise(calls) if trip.stops[a][0] != trip.stops[b][0]]
        timed = _timed(trip.stops) if pairs else ()
        for a, b in pairs:
            yield trip, (timed[a], *trip.stops[a + 1 : b], timed[b])


def on_the_map(feed: ServiceDay, matches: Mapping[Station, Match]) -> Iterator[Piece]:
    """Each run of two or more stops in a row that the map has."""
    for trip in feed.trips:
        for mapped, own in groupby(trip.stops, key=lambda stop: stop.station in matches):
            if mapped and len(stops := tuple(own)) > 1:
                yield trip, stops


class Trains:
    """Routes pieces of trips, and counts in `notes` what had to be left out."""

    def __init__(
        self, feed: ServiceDay, matches: Mapping[Station, Match], router: Router, whole: bool
    ) -> None:
        """With `whole`, a piece with a gap is left out; otherwise it is cut there."""
        self._feed, self._matches, self._whole = feed, matches, whole
        self._ways = cache(lambda stations: router.ways([matches[one] for one in stations]))
        self.notes: Counter[str] = Counter()

    def of(self, pieces: Sequence[Piece], taken: set[str]) -> list[Train]:
        """In order of departure, with ids that are not `taken`."""
        found = [
            (trip, stops, ways)
            for trip, piece in pieces
            if self._of_the_day(trip, piece)
            for stops, ways in self._routed(self._mapped(piece))
            if self._of_the_day(trip, stops)
        ]
        earlier = {self._run_of(*one[:2]) for one in found if one[0].day < self._feed.day}
        found = [one for one in found if not self._twice(*one[:2], earlier)]
        found.sort(key=lambda one: (one[1][0].departure, one[0].name, one[0].id))
        namesakes = Counter(trip.name for trip, _, _ in found)
        trains = []
        for trip, stops, ways in found:
            leaves = datetime.fromtimestamp(stops[0].departure or 0, self._feed.zone)
            name = trip.name if namesakes[trip.name] == 1 else f"{trip.name} {leaves:%H%M}"
            stock = assumed_vehicle(trip.route_type, _run(trip.stops)[-1] / (len(trip.stops) - 1))
            trains.append(Train(identifier(name, taken), trip, stops, stock, ways))
        return trains

    def _run_of(self, trip: Trip, stops: Sequence[StopTime]) -> tuple[object, ...]:
        """What is the same for a train's runs on different days."""
        leaves = datetime.fromtimestamp(stops[0].departure or 0, self._feed.zone)
        return trip.name, stops[0].station, leaves.time()

    def _twice(self, trip: Trip, stops: Sequence[StopTime], earlier: Collection[object]) -> bool:
        """Whether a night train comes only the next morning, and also came this morning."""
        late = (stops[0].departure or 0) >= self._feed.midnight + _NEXT_MORNING
        if twice := late and self._run_of(trip, stops) in earlier:
            self.notes["a night train's run of this morning is taken, not that of the next"] += 1
        return twice

    def _of_the_day(self, trip: Trip, stops: Sequence[StopTime]) -> bool:
        last = stops[-1].arrival
        return trip.day == self._feed.day or last is None or last > self._feed.midnight

    def _mapped(self, piece: Sequence[StopTime]) -> tuple[StopTime, ...]:
        """The stops that the map has. Two in a row at one station are one."""
        stops: list[StopTime] = []
        for stop in piece:
            if stop.station not in self._matches:
                self.notes[f"{stop.station.name} is not on the map, so its stop is left out"] += 1
            elif not stops or stops[-1].station != stop.station:
                stops.append(stop)
            elif stop.departure is not None:
                stops[-1] = stop._replace(arrival=stops[-1].arrival or stop.arrival)
        return tuple(stops)

    def _routed(self, stops: tuple[StopTime, ...]) -> Iterator[tuple[tuple[StopTime, ...], Ways]]:
        timed = [k for k, stop in enumerate(stops) if stop.arrival is not None]
        if len(timed) < 2:
            return
        stops = stops[timed[0] : timed[-1] + 1]
        times = [time for stop in stops for time in stop[1:] if time is not None]
        if times != sorted(times):
            leg = f"{stops[0].station.name} and {stops[-1].station.name}"
            self.notes[f"published times fall between {leg}, so the train is left out"] += 1
            return
        ways = self._ways(tuple(stop.station for stop in stops))
        gap = ways if isinstance(ways, int) else _too_slow(stops, ways)
        if isinstance(ways, Ways) and not gap:
            yield stops, ways
            return
        hop = f"from {stops[gap - 1].station.name} to {stops[gap].station.name}"
        kind = "main-line track" if isinstance(ways, int) else "way that fits the published time"
        left_out = "the train" if self._whole else "that part of the trip"
        self.notes[f"the map has no {kind} {hop}, so {left_out} is left out"] += 1
        if not self._whole:
            yield from self._routed(stops[:gap])
            yield from self._routed(stops[gap:])


def _too_slow(stops: Sequence[StopTime], ways: Ways) -> int:
    """The first stop that is far out of reach in the published time, or 0."""
    for k, ((left, reached), least) in enumerate(
        zip(pairwise(stops), ways.least_times, strict=True)
    ):
        timed = left.departure and reached.arrival
        if timed and least > _TOO_SLOW * (timed - (left.departure or 0)) + _ROUNDING:
            return k + 1
    return 0


def _run(stops: Sequence[StopTime]) -> list[float]:
    """The distance [m] of each stop from the first, in straight lines."""
    found = [0.0]
    for a, b in pairwise(stop.station for stop in stops):
        found.append(found[-1] + EARTH.inv(a.lon, a.lat, b.lon, b.lat)[2])
    return found


def _timed(stops: Sequence[StopTime]) -> tuple[StopTime, ...]:
    """A stop without a time gets one between its neighbours', by distance."""
    known = [k for k, stop in enumerate(stops) if stop.arrival is not None]
    found, run = list(stops), _run(stops) if len(known) < len(stops) else []
    for a, b in pairwise(known):
        left, reached = stops[a].departure or 0, stops[b].arrival or 0
        for k in range(a + 1, b):
            time = round(left + (reached - left) * (run[k] - run[a]) / max(run[b] - run[a], 1.0))
            found[k] = StopTime(stops[k].station, time, time)
    return tuple(found)
