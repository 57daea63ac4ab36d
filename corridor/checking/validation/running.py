"""Whether one train, alone on its route, can keep the plan's times."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from corridor.checking.validation import reach
from corridor.checking.validation.findings import Finding, Kind, listed
from corridor.checking.validation.stretches import EventSpan, shortfalls, stretches
from corridor.checking.validation.timeline import Timeline, section_index, timeline
from corridor.model.clock import Clock
from corridor.model.journey import Journey, Stop
from corridor.model.plan import Occupation
from corridor.model.settings import Physics
from corridor.model.tolerances import BRAKING_REACH
from corridor.model.units import KMH, Floats
from corridor.physics import extremes

_NEARBY = 3000.0
"""Metres within which one wrong time can make the speeds around it impossible."""
_FLOOR_ALLOWANCE = 0.5
"""Speed [m/s] taken off every least speed, for the error of the mesh close to standstill."""
_MOST_SLACK = 1024.0
_ANY_STAND = 1e6
"""Seconds that stand for a wait of any length."""
_CREEPING = 1e-3
"""A kinetic energy [J/kg] in place of zero, so that times stay finite."""


@dataclass(frozen=True, eq=False)
class Running:
    """The outcome for one train."""

    line: Timeline
    table: Floats
    """The table of `reach`, cut where the times are too fast."""
    findings: tuple[Finding, ...]
    violation: float
    """This train's share of the measure of violation [s²]."""


def check_running(
    journey: Journey,
    planned: tuple[Occupation, ...],
    physics: Physics,
    resolution: float,
    clock: Clock,
    may_start_slower: bool,
) -> Running:
    """Raises NoSolutionError if the train cannot run its route at any pace."""
    line = timeline(journey, planned, physics, resolution)
    early = list(_departures(line))
    excess = shortfalls(*_reserves(line, line.clock))
    for _, events, seconds in early:
        excess[events] = np.maximum(excess[events], seconds)
    violation = float(np.sum(np.maximum(excess - line.tolerance, 0.0) ** 2))
    missing = dict(_missing_stops(line))
    if missing:
        line = timeline(journey, planned, physics, resolution, missing)
    if not may_start_slower:
        least = line.course.braking.speed_after(BRAKING_REACH, line.fastest.speed[0])
        line = replace(line, least_start=float(least))
    fast = stretches(*_reserves(line, line.clock), line.clock[line.nodes], line.tolerance)
    abrupt = list(_abrupt(line, fast))
    violation += sum(max((f.seconds or 0.0) - line.tolerance, 0.0) ** 2 for f in abrupt)
    findings = [*missing.values(), *(_too_fast(line, stretch) for stretch in fast)]
    findings += _too_early(line, findings, clock)
    return Running(line, line.table(fast), (*findings, *abrupt), violation)


def _reserves(line: Timeline, clock: Floats) -> tuple[Floats, Floats]:
    """The plan's times less a run's: where they bound the train from below, and from above."""
    reserve = np.array([event.time for event in line.events]) - clock[line.nodes]
    return (
        np.where([event.not_before for event in line.events], reserve, -math.inf),
        np.where([event.not_after for event in line.events], reserve, math.inf),
    )


def _finding(line: Timeline, kind: Kind, event: int, message: str, seconds: float) -> Finding:
    at = line.events[event]
    train, occupation = line.journey.id, at.occupation
    message = f"train {train} {message}"
    return Finding(kind, (train,), occupation.section, message, seconds, occupation.source, at.time)


def _on_section(line: Timeline, finding: Finding, position: float) -> Finding:
    """The finding, moved to the section that the head is in just before a position."""
    occupation = line.occupations[section_index(line.journey, position)]
    return replace(finding, section=occupation.section, source=occupation.source)


def _stops_in(line: Timeline, first: int, last: int) -> list[Stop]:
    """The stops on the way that lie between two events."""
    begin, end = line.nodes[first], line.nodes[last]
    standing = np.flatnonzero(line.mesh.cells[begin:end, 0] == 0) + begin
    return [stop for stop in line.journey.stops if stop.position in line.mesh.position[standing]]


def _missing_stops(line: Timeline) -> Iterator[tuple[Stop, Finding]]:
    """Stops where the plan's time would not do even for stopping without any dwell."""
    for stop in line.journey.stops:
        after = int(np.searchsorted(line.nodes, line.node_at(stop.position, True)))
        if not (0 < stop.position < line.journey.end and 0 < after < len(line.events)):
            continue
        a, b = line.events[after - 1], line.events[after]
        needed = line.clock[line.nodes[after]] - line.clock[line.nodes[after - 1]]
        dwell = sum(other.min_dwell for other in _stops_in(line, after - 1, after))
        allowed = b.time - a.time
        moving = needed - dwell
        if 0 <= allowed < moving - line.tolerance and not _fast_throughout(line, allowed / moving):
            message = (
                f"does not stop at {stop.name}: the plan allows {allowed:.0f} s from {a} to {b}, "
                f"but braking, {stop.min_dwell:.0f} s of dwell and restarting take {needed:.1f} s"
            )
            found = _finding(line, Kind.MISSING_STOP, after, message, needed - allowed)
            yield stop, _on_section(line, found, stop.position)


def _fast_throughout(line: Timeline, share: float) -> bool:
    """Whether the plan allows about that share of the least time all along the route."""
    needed, allowed = np.diff(line.clock[line.nodes]), np.diff([e.time for e in line.events])
    usual = float(np.median(allowed[needed > 0] / needed[needed > 0]))
    return usual < 0.9 and share > 0.8 * usual and len(needed) > 4


def _too_fast(line: Timeline, stretch: EventSpan) -> Finding:
    first, last = stretch
    events = line.events[first : last + 1]
    least = line.clock[line.nodes[first : last + 1]]
    lacking = np.diff(least) - np.diff([event.time for event in events])
    worst, seconds = first + 1 + int(lacking.argmax()), float(lacking.sum())
    allowed, needed = events[-1].time - events[0].time, least[-1] - least[0]
    stops = _stops_in(line, first, last)
    dwell = sum(stop.min_dwell for stop in stops)
    at_stop = _stops_in(line, worst - 1, worst)
    times = (
        f"the plan allows {allowed:.0f} s from {events[0]} to {events[-1]} "
        f"({events[-1].position - events[0].position:.0f} m), and it needs {needed:.1f} s"
    )
    if len(at_stop) == 1 and seconds - line.tolerance <= lacking.max() <= at_stop[0].min_dwell + 1:
        stop = at_stop[0]
        message = (
            f"lacks {seconds:.1f} s of its {stop.min_dwell:.0f} s dwell at {stop.name}: {times}"
        )
        found = _finding(line, Kind.SHORT_DWELL, worst, message, seconds)
        return _on_section(line, found, stop.position)
    with_dwell = (
        f", with {dwell:.0f} s of dwell at {listed(s.name for s in stops)}" if dwell else ""
    )
    message = f"is {seconds:.1f} s too fast: {times} at full effort{with_dwell}"
    found = _finding(line, Kind.TOO_FAST, worst, message, seconds)
    if line.events[worst].entering or last - first > 1:
        found = _on_section(line, found, line.events[worst].position)
    return replace(found, sections=tuple(dict.fromkeys(e.occupation.section for e in events)))


def _departures(line: Timeline) -> Iterator[tuple[tuple[str, float], slice, Floats]]:
    """For the start and each timed departure: the events up to the next one, and the seconds by
    which each is earlier than it can be."""
    journey = line.journey
    timed = [s for s in journey.stops if s.departure is not None and s.position < journey.end]
    ready = max([journey.start_time, *(s.departure or 0.0 for s in timed if s.position <= 0)])
    anchors = [(0, "its start", ready)] if journey.start_speed == 0 else []
    anchors += [
        (line.node_at(s.position, True), s.name, s.departure or 0.0)
        for s in timed
        if s.position > 0
    ]
    _, reserve = _reserves(line, line.clock)
    bounds = np.searchsorted(line.nodes, [*(node for node, _, _ in anchors), len(line.kinetic)])
    for (node, name, time), (begin, end) in zip(anchors, pairwise(bounds), strict=True):
        yield (name, time), slice(begin, end), time - line.clock[node] - reserve[begin:end]


def _too_early(line: Timeline, causes: list[Finding], clock: Clock) -> list[Finding]:
    found: list[Finding] = []
    for (name, time), events, seconds in _departures(line):
        if not len(seconds) or seconds.max() <= line.tolerance:
            continue
        first = int(np.argmax(seconds > line.tolerance))
        event = line.events[events.start + first]
        message = (
            f"may not leave {name} before {clock.display(time)}, so it cannot be {event} at "
            f"{clock.display(event.time)}: that is {seconds[first]:.1f} s too early"
        )
        one = _finding(line, Kind.TOO_EARLY, events.start + first, message, float(seconds[first]))
        gained = sum(f.seconds or 0.0 for f in causes if _begins(line, f) <= event.position)
        gained += max((f.seconds or 0.0 for f in found), default=0.0)
        found.append(replace(one, knock_on=gained >= seconds[first] - line.tolerance))
    return found


def _begins(line: Timeline, finding: Finding) -> float:
    own = {finding.section, *finding.sections}
    return min(passage.entry for passage in line.journey.sections if passage.section in own)


def _abrupt(line: Timeline, fast: list[EventSpan]) -> Iterator[Finding]:
    """Stretches that are too slow for the speeds which the times around them demand."""
    floor, slow = _dawdling(line, fast, 0.0)
    for first, last in slow:
        a, b = line.events[first], line.events[last]
        speeds = np.sqrt(2 * floor[line.nodes[[first, last]]]) / KMH
        slowest = extremes.node_times(line.mesh.position, np.maximum(floor, _CREEPING))
        most, spent = slowest[line.nodes[last]] - slowest[line.nodes[first]], b.time - a.time
        lacking = _slack_needed(line, fast, (first, last))
        if lacking is None:
            kind, seconds = Kind.TOO_SLOW, spent - most
            message = (
                f"starts at {line.journey.start_speed / KMH:.0f} km/h, so from {a} to {b} takes "
                f"{most:.1f} s at most, even under service braking, but the plan has it take "
                f"{spent:.0f} s"
            )
        else:
            kind, seconds = Kind.TOO_FAST, lacking + line.tolerance
            message = (
                f"lacks {seconds:.1f} s for braking and accelerating: the plan has it take "
                f"{spent:.0f} s from {a} to {b} ({b.position - a.position:.0f} m), but the times "
                f"around need at least {speeds[0]:.0f} km/h at the one and {speeds[1]:.0f} km/h "
                f"at the other, which leaves {most:.1f} s at most"
            )
        near = any(
            line.events[i].position - _NEARBY < b.position
            and a.position < line.events[k].position + _NEARBY
            for i, k in fast
        )
        found = _on_section(line, _finding(line, kind, last, message, seconds), b.position)
        yield replace(found, knock_on=near)


def _dawdling(
    line: Timeline, fast: list[EventSpan], slack: float
) -> tuple[Floats, list[EventSpan]]:
    """The slowest run that can keep all times to within `slack`, and where it is still early."""
    train, cells = line.course.packed, line.mesh.cells
    least = reach.least_kinetics(train, cells, line.table(fast, slack), line.nodes)
    least = np.maximum(np.sqrt(2 * least) - _FLOOR_ALLOWANCE, 0.0) ** 2 / 2
    lower, floor = np.empty_like(least), np.empty_like(least)
    extremes.power_bound(train, cells, least, lower)
    entry = max(line.least_start**2 / 2, min(lower[0], line.kinetic[0]))
    extremes.hold(train, cells, lower, line.kinetic, entry, 0.0, floor)
    could_stand = np.append(False, np.minimum(floor[:-1], floor[1:]) <= 0)
    moving = extremes.node_times(line.mesh.position, np.maximum(floor, _CREEPING))
    not_before, not_after = _reserves(line, moving + _ANY_STAND * np.cumsum(could_stand))
    # It may also stand between clearing one section and entering another at the same place.
    stood = np.array([event.entering for event in line.events], bool) & (floor[line.nodes] <= 0)
    not_before, not_after = (times - stood * _ANY_STAND / 2 for times in (not_before, not_after))
    under_way = line.journey.under_way
    if under_way and line.events and line.nodes[0] == 0:
        not_after[0] = not_before[0]
    tolerance = line.tolerance + slack
    return floor, stretches(-not_after, -not_before, line.clock[line.nodes], tolerance)


def _slack_needed(line: Timeline, fast: list[EventSpan], stretch: EventSpan) -> float | None:
    """By how many seconds the times must give before the train can be that slow; None if the
    speed at the start is the cause, which no other time changes."""

    def remains(slack: float) -> bool:
        return any(i < stretch[1] and stretch[0] < k for i, k in _dawdling(line, fast, slack)[1])

    if line.events[stretch[1]].position < line.course.braking.distance(line.least_start):
        return None
    low, high = 0.0, 2.0
    while high < _MOST_SLACK and remains(high):
        low, high = high, 2 * high
    for _ in range(4):
        middle = (low + high) / 2
        low, high = (middle, high) if remains(middle) else (low, middle)
    return high
