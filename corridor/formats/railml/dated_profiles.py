"""Speed profiles that hold on certain days, or at certain times of day."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from corridor.formats.railml.calls import MAX_DAYS
from corridor.formats.railml.notes import Notes, label, within
from corridor.formats.railml.periods import Periods
from corridor.formats.times import parse_stamp
from corridor.formats.xml import Node
from corridor.model.clock import DAY
from corridor.model.horizon import Horizon
from corridor.model.timetable import Service

ALLOWANCE = 600.0
"""A train is taken to be on its way until so many seconds after its last planned time."""


def dated_profiles(infrastructures: Sequence[Node]) -> list[Node]:
    nodes = (node for one in infrastructures for node in one.all("speedProfiles/speedProfile"))
    return [n for n in nodes if any(map(n.get, ("operatingPeriodRef", "startTime", "endTime")))]


def with_lapsed_profiles(
    service: Service,
    profiles: Sequence[Node],
    raising: Mapping[str, bool],
    horizon: Horizon,
    periods: Periods,
    notes: Notes,
) -> Service:
    """A profile that lowers the speed holds for a train if it does at any time of its run, and
    one that raises it only if it does all the time."""
    span = _span(service, horizon)

    def lapsed(node: Node) -> str | None:
        name = node.get("id")
        if raising.get(name) and node.get("operatingPeriodRef") and not horizon.day:
            notes.assumed.append(
                f"{node.source}: {label(node)} raises the speed on certain days only, but no file "
                "gives the day, so it is not used; name the day with --date"
            )
            return name
        reached, any_time = span[0], False
        for begin, end in _validity(node, span, horizon, periods):
            any_time = any_time or (begin <= span[1] and end > span[0])
            reached = max(reached, end) if begin <= reached + 1 else reached
        always = reached >= span[1]
        if any_time and not always:
            notes.assumed.append(
                f"{node.source}: {label(node)} begins or ends at about the time when train "
                f"{service.id} runs; the lower speed is taken for all of its run"
            )
        return None if (always if raising.get(name) else any_time) else name

    return replace(service, lapsed_profiles=tuple(notes.each(profiles, lapsed)))


def _span(service: Service, horizon: Horizon) -> tuple[float, float]:
    """When a train is on its way, by its plan, its state and its timetable."""
    times = [t for call in service.calls for t in (call.arrival, call.departure) if t is not None]
    seen = horizon.span(service.id, service.number)
    if not times:
        return (seen[0], seen[1] + ALLOWANCE) if seen else (0.0, DAY - 1)
    shift = round((seen[0] - (times[0] + times[-1]) / 2) / DAY) * DAY if seen else 0.0
    first, last = (horizon.clock.from_wall(time + shift) for time in (times[0], times[-1]))
    if seen and horizon.planned:
        first, last = seen[0], max(seen[1], last)
    elif seen:
        first, last = seen[0], last + max(seen[0] - first, 0.0)
    return first, min(last, first + MAX_DAYS * DAY) + ALLOWANCE


def _validity(
    node: Node, span: tuple[float, float], horizon: Horizon, periods: Periods
) -> Iterator[tuple[float, float]]:
    """From when to when a profile holds, for each day that may reach into the span."""
    start, stop = (
        parse_stamp(node.get(key, default), key, node.source)
        for key, default in (("startTime", "0:00"), ("endTime", "24:00"))
    )
    nights = int(within(node, "endDayOffset", 0, MAX_DAYS) or stop.seconds <= start.seconds)
    clock = horizon.clock
    for day in range(math.floor(span[0] / DAY) - nights - 1, math.floor(span[1] / DAY) + 2):
        if periods.holds(node, horizon.date(day)):
            yield (
                clock.from_wall(day * DAY + start.seconds, start.offset),
                clock.from_wall((day + nights) * DAY + stop.seconds, stop.offset, second=True),
            )
