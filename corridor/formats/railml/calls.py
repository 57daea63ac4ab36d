"""The calls of a train: where it stops or passes, and when."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace
from datetime import date

from corridor.formats.railml.notes import Notes, label, within
from corridor.formats.railml.periods import Periods
from corridor.formats.railml.stopping import ALIGNMENTS
from corridor.formats.times import parse_duration, parse_stamp
from corridor.formats.xml import Node
from corridor.model.clock import DAY, Clock
from corridor.model.errors import InputError
from corridor.model.timetable import Call

MAX_DAYS = 366
_SCOPES = ("scheduled", "published", "calculated", "")
_STOPPING = ("stop", "begin", "end")
FOR_TRAFFIC = ("occupation", "movementauthority", "releaseline", "other:", "misc")
"""How the activities begin for which a train need not stop if its way is clear."""


def call_nodes(part: Node) -> list[Node]:
    return in_order(part.all("ocpsTT/ocpTT"), "sequence")


def in_order(nodes: list[Node], attribute: str) -> list[Node]:
    """By a number if all have it, else in the order of the file."""
    numbered = all(node.get(attribute) for node in nodes)
    return sorted(nodes, key=lambda node: node.require_number(attribute)) if numbered else nodes


def duration(node: Node | None, attribute: str) -> float:
    """Seconds; zero if not given."""
    text = node.get(attribute) if node else ""
    return parse_duration(text, attribute, node.source) if node and text else 0.0


def written_times(part: Node) -> list[float]:
    """A part's times in running order, each on the day that keeps them from falling."""
    found: list[float] = []
    for node in call_nodes(part):
        for time, _ in _times(node):
            if time is not None:
                found.append(time + DAY if found and time < found[-1] - DAY / 2 else time)
    return found


def read_call(
    node: Node, periods: Periods, day: date | None, platforms: Collection[str], notes: Notes
) -> Call:
    """The call on a day. `platforms` are those that a train can be sent to by their id."""
    (arrival, first), (departure, second) = _times(node)
    described = node.all("stopDescription")
    dated_first = sorted(described, key=lambda one: not one.get("operatingPeriodRef"))
    description = next((one for one in dated_first if periods.holds(one, day)), None)
    kind = node.get("ocpType").lower()
    if kind and kind not in (*_STOPPING, "pass"):
        raise InputError(f"ocpType is {kind[:60]}", node.source, "Write stop or pass.")
    if not kind:
        notes.assumed.append(
            f"{node.file}: an ocpTT without ocpType is taken for a stop if it has a "
            "stopDescription, or an arrival and a departure that differ"
        )
    stops = kind in _STOPPING or (not kind and (bool(described) or arrival != departure))
    call = Call(
        ocp=node.require("ocpRef"),
        stops=stops and not node.flag("cancellation") and bool(description or not described),
        arrival=arrival,
        departure=departure,
        reverses=node.flag("trainReverse"),
        track=node.get("trackRef"),
        alignment=ALIGNMENTS.get(node.get("alignment").lower()),
        offset=within(node, "offset", -1e4, 1e4) or 0.0,
        utc_offsets=(first, second),
        source=node.source,
    )
    return _described(call, description, kind, platforms) if description else call


def _described(call: Call, description: Node, kind: str, platforms: Collection[str]) -> Call:
    """An operational stop binds like a commercial one if it is ordered or has work to do."""
    activities = [one.get("type").lower() for one in description.all("stopActivities/stopActivity")]
    needed = any(one and not one.startswith(FOR_TRAFFIC) for one in activities)
    edges = (one.get("ref") for one in description.all("platformEdgeRef"))
    stops = call.stops and (bool(kind) or not description.flag("guaranteedPass"))
    return replace(
        call,
        stops=stops,
        min_dwell=duration(description.first("stopTimes"), "minimalTime"),
        commercial=description.flag("commercial", True)
        or description.flag("operationalStopOrdered")
        or needed,
        track=description.get("stopPostRef")
        or next((edge for edge in edges if edge in platforms), call.track),
        guaranteed_pass=not stops and description.flag("guaranteedPass"),
    )


def _times(call: Node) -> list[tuple[float | None, float | None]]:
    """Arrival and departure: seconds since midnight of the train's day, and the offset from UTC."""
    by_scope = {one.get("scope").lower(): one for one in reversed(call.all("times"))}
    timed = [by_scope[scope] for scope in _SCOPES if scope in by_scope]
    times = next((one for one in timed if one.get("arrival") or one.get("departure")), None)
    found: list[tuple[float | None, float | None]] = []
    for key in ("arrival", "departure"):
        if times is None or not times.get(key):
            found.append((None, None))
            continue
        stamp = parse_stamp(times.get(key), key, times.source)
        days = within(times, f"{key}Day", -MAX_DAYS, MAX_DAYS) or 0
        found.append((stamp.seconds + days * DAY, stamp.offset))
    return found


def joined(arriving: Call, leaving: Call) -> Call:
    """The one call at which a train passes from one of its parts to the next."""
    return replace(
        leaving,
        stops=arriving.stops or leaving.stops,
        arrival=leaving.arrival if arriving.arrival is None else arriving.arrival,
        departure=arriving.departure if leaving.departure is None else leaving.departure,
        min_dwell=max(arriving.min_dwell, leaving.min_dwell),
        reverses=arriving.reverses or leaving.reverses,
        track=leaving.track or arriving.track,
        utc_offsets=(arriving.utc_offsets[0], leaving.utc_offsets[1]),
    )


def later(call: Call, seconds: float) -> Call:
    if not seconds:
        return call
    return replace(
        call,
        arrival=None if call.arrival is None else call.arrival + seconds,
        departure=None if call.departure is None else call.departure + seconds,
    )


def rising(calls: Sequence[Call], train: Node, clock: Clock, notes: Notes) -> tuple[Call, ...]:
    """A time that falls by more than half a day is on the next day, whether or not it says so.

    `clock` is that of the train's day: times may seem to fall where it is put back.
    """
    found, latest, days = [], None, 0.0
    for call in calls:
        times = []
        for time, offset in zip((call.arrival, call.departure), call.utc_offsets, strict=True):
            if time is not None:
                true = time - (offset or 0.0)
                days = 0.0 if latest is None or true >= latest else days
                if latest is not None and true + days < latest - DAY / 2:
                    days += DAY
                if latest is not None and _falls(clock, latest, true + days):
                    notes.flaws.append(f"{call.source}: the times of {label(train)} fall here")
                latest, time = true + days, time + days
            times.append(time)
        found.append(replace(call, arrival=times[0], departure=times[1]))
    return tuple(found)


def _falls(clock: Clock, before: float, after: float) -> bool:
    return after < before and clock.from_wall(after, second=True) < clock.from_wall(before)
