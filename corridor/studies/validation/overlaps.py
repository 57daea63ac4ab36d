"""Overlapping blocking times and broken connections.

A plan gives no speeds. A follower gets the benefit of every way of driving that keeps its times,
so an overlap found here is there however the train is driven.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from corridor.model.instance import Instance
from corridor.model.plan import Occupation
from corridor.model.signalling import Blocks, Claim
from corridor.model.units import Floats
from corridor.studies.validation import reach
from corridor.studies.validation.findings import Finding, Kind, joined
from corridor.studies.validation.running import Running
from corridor.studies.validation.timeline import MODEL_TOLERANCE, Timeline, section_index

_SAME_PLACE = 1e-3


@dataclass(frozen=True)
class Succession:
    """`follower` makes its claim number `index` after `leader` has made `before`."""

    leader: str
    before: Claim
    follower: str
    claim: Claim
    index: int


def successions(blocks: Blocks) -> list[Succession]:
    """Every two different trains that follow each other on a section."""
    return [
        Succession(leader, blocks.claims[leader][i], follower, blocks.claims[follower][k], k)
        for order in blocks.orders.values()
        for (leader, i), (follower, k) in pairwise(order)
        if leader != follower
    ]


def check_overlaps(
    instance: Instance, pairs: Iterable[Succession], trains: Mapping[str, Running]
) -> tuple[list[Finding], list[Finding], float]:
    """Overlaps and broken connections; distant signals at caution; their violation [s²]."""
    overlaps: list[tuple[int, Finding]] = []
    cautions: list[tuple[int, Finding]] = []
    for pair in pairs:
        if pair.leader in trains and pair.follower in trains:
            found = _overlap(instance, pair, trains[pair.leader], trains[pair.follower])
            if found:
                (overlaps if found.kind == Kind.OVERLAP else cautions).append((pair.index, found))
    connections = list(_connections(instance, trains))
    violation = sum(
        ((found.seconds or 0.0) - trains[found.trains[1]].line.tolerance) ** 2
        for found in [*(one for _, one in overlaps), *connections]
    )
    return joined(overlaps) + connections, joined(cautions), violation


def _overlap(
    instance: Instance, pair: Succession, leader: Running, follower: Running
) -> Finding | None:
    rule, show, line = instance.settings.signalling, instance.clock.display, follower.line
    left, entered = _occupation(leader.line, pair.before), _occupation(line, pair.claim)
    whole = rule.rule == "fixed-block"
    if whole and left.end is not None and left.end >= (left.start or 0.0):
        cleared = left.end - MODEL_TOLERANCE / 2
    else:
        cleared = _earliest(leader, pair.before.clearing_point)
    free = cleared + rule.margin
    needed = _latest_release(follower, pair.claim.signal, free)
    if whole and entered.start is not None and pair.claim.entry > 0:
        needed = min(needed, entered.start + line.resolution + MODEL_TOLERANCE / 2)
    kind, what = Kind.OVERLAP, "to depart" if pair.claim.signal == 0 else "not to brake for it"
    if free <= needed:
        if pair.claim.sighting_point is None:
            return None
        needed = _latest(follower, pair.claim.sighting_point, free)
        kind, what = Kind.CAUTION, "not to sight the distant signal at caution"
    if free <= needed:
        return None
    seconds = free - needed + line.tolerance
    message = (
        f"{entered.section} is free for {pair.follower} at {show(free)}, {rule.margin:g} s after "
        f"{pair.leader} has cleared it, but {pair.follower} needs it {seconds:.1f} s sooner {what}"
    )
    if whole and entered.start is not None and entered.start < (left.start or 0.0):
        message += f"; the times put {pair.follower} first, and the order puts {pair.leader} first"
    trains = pair.leader, pair.follower
    return Finding(kind, trains, entered.section, message, seconds, entered.source, needed)


def _connections(instance: Instance, trains: Mapping[str, Running]) -> Iterator[Finding]:
    for link in instance.connections:
        if link.feeder in trains and link.train in trains:
            line = trains[link.train].line
            ready = _earliest(trains[link.feeder], link.feeder_position) + link.transfer_time
            leaves = _latest(trains[link.train], link.position)
            if leaves < ready:
                seconds = ready - leaves + line.tolerance
                at = line.occupations[section_index(line.journey, link.position)]
                message = (
                    f"train {link.train} leaves {seconds:.1f} s too early for its connection with "
                    f"{link.feeder}, which needs {link.transfer_time:g} s after the arrival"
                )
                both = link.feeder, link.train
                yield Finding(
                    Kind.CONNECTION, both, at.section, message, seconds, at.source, leaves
                )


def _occupation(line: Timeline, claim: Claim) -> Occupation:
    return line.occupations[section_index(line.journey, (claim.entry + claim.exit) / 2)]


def _earliest(train: Running, position: float) -> float:
    """The earliest arrival at a position that the train's earlier times allow."""
    line = train.line
    node = line.node_at(position, False)
    node -= int(line.mesh.position[node] > position + _SAME_PLACE and node > 0)
    run = float(line.fastest.arrival_at(position)) - line.clock[node]
    return float(train.table[reach.EARLIEST, node] + run)


def _latest(train: Running, position: float, enough: float = math.inf) -> float:
    """The latest time to leave a position that the train's later times allow, or an earlier one
    that is `enough`."""
    line = train.line
    if enough <= (behind := _latest_behind(train, line.mesh.position, position)) < math.inf:
        return behind
    node = line.node_at(position, True)
    node += int(line.mesh.position[node] < position - _SAME_PLACE and node < len(line.level) - 1)
    run = line.clock[node] - float(line.fastest.departure_from(position))
    return float(train.table[reach.LATEST, node] - run)


def _latest_behind(train: Running, marks: Floats, position: float) -> float:
    """The latest time at the last node whose mark is not beyond a position: a quick lower bound."""
    node = int(marks.searchsorted(position, side="right")) - 1
    return float(train.table[reach.LATEST, node]) if node >= 0 else -math.inf


def _latest_release(train: Running, signal: float, enough: float) -> float:
    """The latest time up to which the train can be able to stop at a signal."""
    line = train.line
    deceleration = line.course.train.deceleration
    if line.journey.start_speed > 0 and line.least_start / deceleration >= signal:
        return line.journey.start_time + line.resolution + MODEL_TOLERANCE / 2
    if enough <= (behind := _latest_behind(train, line.reaches, signal)) < math.inf:
        return behind
    point = float(line.fastest.release_point(signal, deceleration))
    latest = _latest(train, point)
    if latest >= enough or not math.isfinite(latest):
        return latest
    first, last = max(line.node_at(point, False) - 1, 0), line.node_at(signal, True)
    ahead = signal - line.mesh.position[first : last + 2]
    ahead = ahead if ahead[last - first] > _SAME_PLACE else ahead[: last - first + 1]
    braking = deceleration * np.where(np.abs(ahead) > _SAME_PLACE, ahead, 0.0)
    packed, cells = line.course.packed, line.mesh.cells
    return max(latest, reach.latest_release(packed, cells, train.table, first, braking, enough))
