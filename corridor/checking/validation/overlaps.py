"""Overlapping blocking times and broken connections.

A plan gives no speeds. A follower gets the benefit of every way of driving that keeps its times,
so an overlap found here is there however the train is driven.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import replace

import numpy as np

from corridor.checking.blocking import whole_section
from corridor.checking.validation import reach
from corridor.checking.validation.findings import Finding, Kind, joined
from corridor.checking.validation.running import Running
from corridor.checking.validation.timeline import Timeline, section_index
from corridor.model.instance import Instance
from corridor.model.journey import Journey, SectionPass
from corridor.model.plan import Occupation
from corridor.model.tolerances import FOREIGN_TIME, SAME_PLACE
from corridor.model.units import Floats
from corridor.physics.braking import unhindered_kinetic
from corridor.signalling.headways import HELD_AT_START, Headway, headways, order_faults
from corridor.signalling.slack import slack_between


def check_overlaps(
    instance: Instance, trains: Mapping[str, Running]
) -> tuple[list[Finding], list[Finding], float]:
    """Overlaps and broken connections; distant signals at caution; their violation [s²]."""
    found: dict[Kind, list[tuple[int, Finding]]] = defaultdict(list)
    for headway in headways(instance):
        if headway.leader in trains and headway.follower in trains:
            leader, follower = trains[headway.leader], trains[headway.follower]
            on_track = whole_section(headway.section, instance.orders) in instance.orders
            if one := (_overlap if on_track else _connection)(instance, headway, leader, follower):
                found[one.kind].append((section_index(follower.line.journey, headway.signal), one))
    connections = [one for _, one in found[Kind.CONNECTION]]
    violation = sum(
        ((one.seconds or 0.0) - trains[one.trains[1]].line.tolerance) ** 2
        for one in [*(one for _, one in found[Kind.OVERLAP]), *connections]
    )
    return joined(found[Kind.OVERLAP]) + connections, joined(found[Kind.CAUTION]), violation


def with_order_faults(instance: Instance, findings: Iterable[Finding]) -> list[Finding]:
    """The orders that no driving can keep, and the findings, of which some follow from those."""
    faults = []
    for fault in order_faults(instance):
        passes = instance.journeys[fault.trains[0]].sections
        source = next((p.source for p in passes if p.section == fault.section), None)
        found = Finding(Kind(fault.kind), fault.trains, fault.section, fault.message)
        faults.append(replace(found, source=source, sections=(fault.section,)))
    return faults + [
        replace(finding, knock_on=True)
        if finding.kind in (Kind.OVERLAP, Kind.DEADLOCK)
        and any(len({*finding.trains} & {*fault.trains}) > 1 for fault in faults)
        else finding
        for finding in findings
    ]


def _overlap(
    instance: Instance, headway: Headway, leader: Running, follower: Running
) -> Finding | None:
    show, line = instance.clock.display, follower.line
    section = whole_section(headway.section, instance.orders)
    whole = instance.settings.signalling.rule == "fixed-block"
    left = _left(leader.line, section, headway.clearing_point) if whole else None
    if left and left.end is not None and left.end >= (left.start or 0.0):
        cleared = left.end - FOREIGN_TIME / 2
    else:
        cleared = _earliest(leader, headway.clearing_point)
    free = cleared + headway.margin
    needed = _latest_release(follower, headway.signal, free)
    passage, entered = _entered(line, section, headway.signal)
    if whole and entered.start is not None and passage.entry > max(headway.signal - SAME_PLACE, 0):
        needed = min(needed, entered.start + line.resolution + FOREIGN_TIME / 2)
    kind, what = Kind.OVERLAP, _purpose(line.journey, headway.signal)
    if free <= needed:
        if headway.sighting_point is None:
            return None
        needed = _latest(follower, headway.sighting_point, free)
        kind, what = Kind.CAUTION, " not to sight the distant signal at caution"
    if (slack := float(slack_between(cleared, headway.margin, needed))) >= 0:
        return None
    seconds, (first, second) = line.tolerance - slack, (headway.leader, headway.follower)
    message = (
        f"{section} is free for {second} at {show(free)}, {headway.margin:g} s after "
        f"{first} has cleared it, but {second} needs it {seconds:.1f} s sooner{what}"
    )
    if left and entered.start is not None and entered.start < (left.start or 0.0):
        message += f"; the times put {second} first, and the order puts {first} first"
    return Finding(kind, (first, second), section, message, seconds, entered.source, needed)


def _purpose(journey: Journey, signal: float) -> str:
    if signal == HELD_AT_START:
        return ", since it is there from its start"
    if signal == 0:
        return " to enter" if journey.enters else " to depart"
    return " not to brake for it"


def _connection(
    instance: Instance, headway: Headway, feeder: Running, train: Running
) -> Finding | None:
    arrival = _earliest(feeder, headway.clearing_point)
    line, leaves = train.line, _latest(train, headway.signal)
    if (slack := float(slack_between(arrival, headway.margin, leaves))) >= 0:
        return None
    seconds, both = line.tolerance - slack, (headway.leader, headway.follower)
    at = line.occupations[section_index(line.journey, headway.signal)]
    kinds = (c.kind for c in instance.connections if (c.feeder, c.train) == both)
    message = (
        f"train {both[1]} leaves {seconds:.1f} s too early for its {next(kinds, 'connection')} "
        f"with {both[0]}, which needs {headway.margin:g} s after the arrival"
    )
    return Finding(Kind.CONNECTION, both, at.section, message, seconds, at.source, leaves)


def _passes(line: Timeline, section: str) -> list[tuple[SectionPass, Occupation]]:
    pairs = zip(line.journey.sections, line.occupations, strict=True)
    return [pair for pair in pairs if pair[0].section == section]


def _left(line: Timeline, section: str, clearing_point: float) -> Occupation | None:
    """The occupation that ends when the head is at a clearing point. That of a train which stays
    to form another may last longer."""
    if line.journey.forms and clearing_point >= line.journey.end:
        return None
    for passage, occupation in _passes(line, section):
        if abs(line.journey.clearing_point(passage.exit) - clearing_point) <= SAME_PLACE:
            return occupation
    return None


def _entered(line: Timeline, section: str, signal: float) -> tuple[SectionPass, Occupation]:
    """The pass over a section that a signal guards."""
    own = _passes(line, section) or [(line.journey.sections[0], line.occupations[0])]
    ahead = (pair for pair in own if signal <= 0 or pair[0].entry >= signal - SAME_PLACE)
    return next(ahead, own[-1])


def _earliest(train: Running, position: float) -> float:
    """The earliest arrival at a position that the train's departures and earlier times allow.

    A time of entering a section there says when it leaves, and it may have stood before.
    """
    line = train.line
    node = line.node_at(position, False)
    here = line.events_at(node) if line.mesh.position[node] >= position - SAME_PLACE else ()
    beyond = line.mesh.position[node] > position + SAME_PLACE
    node -= int(node > 0 and (beyond or any(event.entering for event in here)))
    run = float(line.fastest.arrival_at(position))
    planned = float(train.table[reach.EARLIEST, node] + run - line.clock[node])
    return max(planned, line.setting_out(position) + run - line.tolerance)


def _latest(train: Running, position: float, enough: float = math.inf) -> float:
    """The latest time to leave a position that the train's later times allow, or an earlier one
    that is `enough`."""
    line = train.line
    if enough <= (behind := _latest_behind(train, line.mesh.position, position)) < math.inf:
        return behind
    node = line.node_at(position, True)
    node += int(line.mesh.position[node] < position - SAME_PLACE and node < len(line.kinetic) - 1)
    run = line.clock[node] - float(line.fastest.departure_from(position))
    return float(train.table[reach.LATEST, node] - run)


def _latest_behind(train: Running, marks: Floats, position: float) -> float:
    """The latest time at the last node whose mark is not beyond a position: a quick lower bound."""
    node = int(marks.searchsorted(position, side="right")) - 1
    return float(train.table[reach.LATEST, node]) if node >= 0 else -math.inf


def _latest_release(train: Running, signal: float, enough: float) -> float:
    """The latest time up to which a signal at danger need not hinder the train."""
    line = train.line
    braking = line.course.braking
    too_close = line.journey.start_speed > 0 and braking.distance(line.least_start) >= signal
    if too_close and line.journey.enters:
        return _latest(train, 0.0)
    if too_close or signal == HELD_AT_START:
        return line.journey.start_time + line.resolution + FOREIGN_TIME / 2
    if enough <= (behind := _latest_behind(train, line.reaches, signal)) < math.inf:
        return behind
    point = float(braking.release_point(line.fastest, signal))
    latest = _latest(train, point)
    if latest >= enough or not math.isfinite(latest):
        return latest
    first, last = max(line.node_at(point, False) - 1, 0), line.node_at(signal, True)
    ahead = signal - line.mesh.position[first : last + 2]
    ahead = ahead if ahead[last - first] > SAME_PLACE else ahead[: last - first + 1]
    places = signal - np.where(np.abs(ahead) > SAME_PLACE, ahead, 0.0)
    curve = np.array([unhindered_kinetic(braking.packed, at, signal) for at in places])
    packed, cells = line.course.packed, line.mesh.cells
    latest = max(latest, reach.latest_release(packed, cells, train.table, first, curve, enough))
    return latest if latest >= enough else max(latest, _latest_stand(train, signal))


def _latest_stand(train: Running, signal: float) -> float:
    """The latest time to leave a signal from rest, where the train clears a section just there.

    The time of clearing says when it arrives, and it may stand after that.
    """
    line = train.line
    node = line.node_at(signal, True)
    here = line.events_at(node)
    if not here or here[-1].entering or abs(here[-1].position - signal) > SAME_PLACE:
        return -math.inf

    def leaves(table: Floats) -> float:
        packed, cells = line.course.packed, line.mesh.cells
        return reach.latest_release(packed, cells, table, node, np.zeros(1), math.inf)

    if leaves(train.table) == -math.inf:
        return -math.inf
    free = train.table.copy()
    free[reach.NOT_AFTER, node] = math.inf
    return leaves(free)
