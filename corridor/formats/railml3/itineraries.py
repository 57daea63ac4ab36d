"""Itineraries: the calls of a train, put together from ranges of base itineraries."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from corridor.formats.railml.calls import FOR_TRAFFIC, MAX_DAYS, duration, in_order, joined, later
from corridor.formats.railml.notes import label, within
from corridor.formats.railml3.elements import everywhere, refs
from corridor.formats.times import parse_duration, parse_stamp
from corridor.formats.xml import Node
from corridor.model.clock import DAY
from corridor.model.errors import InputError
from corridor.model.timetable import Call

MAX_CALLS = 500_000
"""Trains can share an itinerary, so a small file can describe very many calls."""
_SCOPES = ("operational", "commercial")


class Point(NamedTuple):
    """A call, and the ids of the base itinerary points that it was made of."""

    ids: tuple[str, ...]
    call: Call


class TooManyCallsError(Exception):
    """Ends the reading, unlike the defect of a single train."""


class Itineraries:
    def __init__(self, timetables: Sequence[Node]) -> None:
        self._bases, self._itineraries = (
            {node.get("id"): node for node in everywhere(timetables, path)}
            for path in ("baseItineraries/baseItinerary", "itineraries/itinerary")
        )
        self._read: dict[str, list[Point]] = {}
        self._calls = 0

    def points(self, variant: Node) -> list[Point]:
        """Where one range ends and the next begins at the same place, they share a call."""
        itinerary = _named(variant, "itineraryRef", self._itineraries)
        found: list[Point] = []
        for part in in_order(itinerary.all("range"), "sequenceNumber"):
            base, shift = self._base(part), _offset(variant) + _offset(part)
            first, last = span(part, base)
            own = [Point(ids, later(call, shift)) for ids, call in base[first : last + 1]]
            self.count(len(own))
            if found and found[-1].call.ocp == own[0].call.ocp:
                before = found.pop()
                own[0] = Point((*before.ids, *own[0].ids), joined(before.call, own[0].call))
            found += own
        if not found:
            raise InputError(f"{label(itinerary)} has no range", itinerary.source, "Add one.")
        return found

    def count(self, calls: int) -> None:
        self._calls += calls
        if self._calls > MAX_CALLS:
            raise TooManyCallsError

    def _base(self, part: Node) -> list[Point]:
        node = _named(part, "baseItineraryRef", self._bases)
        if node.get("id") not in self._read:
            points = in_order(node.all("baseItineraryPoint"), "sequenceNumber")
            if not points:
                raise InputError(f"{label(node)} has no point", node.source, "Add its points.")
            self._read[node.get("id")] = [Point((one.get("id"),), _call(one)) for one in points]
        return self._read[node.get("id")]


def span(part: Node | None, points: Sequence[Point], since: int = 0) -> tuple[int, int]:
    """The indices of the first and the last point of a range; without one, of all from `since`."""

    def index(attribute: str, begin: int, default: int) -> int:
        if part is None or not (name := part.get(attribute)):
            return default
        found = next((k for k in range(begin, len(points)) if name in points[k].ids), None)
        if found is None:
            raise InputError(
                f"the {attribute} of the range, {name}, is not on its itinerary, or out of order",
                part.source,
                "Name a baseItineraryPoint that the train reaches then.",
            )
        return found

    first = index("start", since, since)
    return first, index("end", first, len(points) - 1)


def _named(user: Node, attribute: str, known: Mapping[str, Node]) -> Node:
    name = user.require(attribute)
    if name not in known:
        what = attribute.removesuffix("Ref")
        raise InputError(f"there is no {what} {name}", user.source, "Add it, or correct the id.")
    return known[name]


def _offset(node: Node) -> float:
    text = node.get("offset", "0")
    seconds = parse_duration(text.removeprefix("-"), "offset", node.source)
    return -seconds if text.startswith("-") else seconds


def _call(node: Node) -> Call:
    """A stop is one that the planner may do without if all its activities serve the traffic."""
    stop = node.first("stop")
    if stop is None and node.first("pass") is None:
        raise InputError(f"{label(node)} is neither a stop nor a pass", node.source, "Add one.")
    inner = list(stop.descendants()) if stop else []
    activities = [one for one in inner if one.tag.startswith("activity")]
    kinds = [one.get("trainActivityClassification").lower() for one in activities]
    (arrival, first), (departure, second) = _times(node)
    dwells = [duration(stop, "minDwellTime"), *(duration(one, "minDuration") for one in activities)]
    return Call(
        node.require("locationRef"),
        stops=stop is not None,
        arrival=arrival,
        departure=departure,
        min_dwell=max(dwells),
        commercial=not kinds or not all(kind.startswith(FOR_TRAFFIC) for kind in kinds),
        reverses=any(one.tag == "activitytrainreverse" for one in activities),
        track=next(iter(refs(node, "stop/stoppingPlaceRef", "trackRef")), ""),
        utc_offsets=(first, second),
        source=node.source,
    )


def _times(point: Node) -> list[tuple[float | None, float | None]]:
    """Arrival and departure: seconds since midnight of the train's day, and the offset from UTC."""
    given = everywhere([point], "times", "stop/times", "pass/times")
    given.sort(key=lambda one: [one.get("scope").lower() != scope for scope in _SCOPES])
    found: list[tuple[float | None, float | None]] = []
    for tags in (("arrival",), ("departure", "passingTime")):
        node = next(iter(everywhere(given, *tags)), None)
        if node is None:
            found.append((None, None))
            continue
        stamp = parse_stamp(node.require("time"), f"time of <{node.name}>", node.source)
        days = within(node, "dayOffset", -MAX_DAYS, MAX_DAYS) or 0
        found.append((stamp.seconds + days * DAY, stamp.offset))
    return found
