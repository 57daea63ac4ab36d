"""Which sections each train claims, from which signal to which clearing point."""

from __future__ import annotations

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import count, pairwise
from typing import NamedTuple

from corridor.model.instance import Instance
from corridor.model.journey import Journey
from corridor.model.line import Steps
from corridor.model.settings import Physics, Signalling
from corridor.model.tolerances import SAME_PLACE
from corridor.model.workings import there_at_start
from corridor.physics.course import journey_course
from corridor.signalling.moving_block import pieces_of

STAND_OFF = 2.0
"""Metres between the head of a waiting train and its signal."""
_MOVED_OFF = 1.0
_SIGNAL_TO_STOP = 1.0
_AT_SIGNAL = 0.5
"""A train that stands within so many metres of a signal does not move off until it clears. Its
release point would be too near for a window of its own, yet tenths of a second later."""

HELD_AT_START = -1.0
"""In place of a signal's position, for a section that a train holds from its `start_time` on. The
time of this event is fixed, however long the train then stands."""


class Claim(NamedTuple):
    """A train's use of one section, in positions along its own path."""

    section: str
    """Under moving block, `SECTION~3` is the third piece of SECTION."""
    signal: float
    """The signal in front of the section; 0 if the train claims the section by departing or
    entering, and `HELD_AT_START` if it is on it already."""
    clearing_point: float
    """Where the head is when the tail leaves the section, or the journey's end."""
    sighting_point: float | None = None
    """Where the driver sights the distant signal, if its caution aspect would hinder the train."""
    entry: float = 0.0
    """Where the head enters the section; `exit` is where it leaves it."""
    exit: float = 0.0


@dataclass(frozen=True)
class Blocks:
    """Each train's claims in running order, and for each section (train, claim index) in order."""

    claims: Mapping[str, tuple[Claim, ...]]
    orders: Mapping[str, tuple[tuple[str, int], ...]]


_Visit = str | tuple[str, int]
"""A section or, for a train that has been in it before, the section and how often."""
_Route = tuple[tuple[Claim, ...], dict[_Visit, tuple[int, ...]]]
"""A train's claims, and the indices of those that each visit makes."""


def blocks(instance: Instance) -> Blocks:
    """What every train claims, and in which order."""
    rule = instance.settings.signalling
    pieces = pieces_of(instance) if rule.rule == "moving-block" else None
    claims: dict[str, tuple[Claim, ...]] = {}
    passes: dict[str, dict[_Visit, tuple[int, ...]]] = defaultdict(dict)
    there = there_at_start(instance)
    for train, journey in instance.journeys.items():
        reach = _entry_reach(journey, instance.settings.physics)
        if pieces is None:
            route = fixed_block_route(_geometry(journey, train in there, reach), rule)
        else:
            route = _route(_moving_block(journey, train in there, reach, pieces))
        claims[train], passes[train] = route
    orders: dict[str, list[tuple[str, int]]] = defaultdict(list, {s: [] for s in instance.orders})
    for section, trains in instance.orders.items():
        turns = _turns(section, trains, passes)
        if pieces is None:
            orders[section] = turns
            continue
        for train, k in turns:
            orders[claims[train][k].section].append((train, k))
    return Blocks(claims, {section: tuple(order) for section, order in orders.items()})


def _turns(
    section: str, trains: Sequence[str], passes: Mapping[str, dict[_Visit, tuple[int, ...]]]
) -> list[tuple[str, int]]:
    """(train, claim index) in a section's order. A train named again is on its next visit."""
    if len(set(trains)) == len(trains):
        return [(train, k) for train in trains for k in passes[train].get(section, ())]
    before = {train: count() for train in trains}
    return [(t, k) for t in trains for k in passes[t].get(_visit(section, next(before[t])), ())]


def _visit(section: str, before: int) -> _Visit:
    return (section, before) if before else section


def _route(by_pass: Iterable[tuple[str, list[Claim]]]) -> _Route:
    """From the section and the claims of each section pass."""
    claims: list[Claim] = []
    passes: dict[_Visit, tuple[int, ...]] = {}
    for section, new in by_pass:
        visit: _Visit = section
        if section in passes:
            visit = next((section, n) for n in count(1) if (section, n) not in passes)
        passes[visit] = (*range(len(claims), len(claims) + len(new)),)
        claims += new
    return tuple(claims), passes


class _Geometry(NamedTuple):
    """All that fixed-block claims depend on; the trains of one service share it."""

    sections: tuple[str, ...]
    entries: tuple[float, ...]
    exits: tuple[float, ...]
    cleared: tuple[float, ...]
    """The clearing points, if the train's length changes on the way."""
    holds_track: bool
    entry_reach: float
    signals: tuple[float, ...]
    distants: tuple[float | None, ...]
    commercial_stops: tuple[float, ...]
    rests: tuple[float, ...]
    end: float
    length: float
    top_speed: float
    limits: Steps


def _geometry(journey: Journey, holds_track: bool, entry_reach: float) -> _Geometry:
    return _Geometry(
        tuple([p.section for p in journey.sections]),
        tuple([p.entry for p in journey.sections]),
        tuple([p.exit for p in journey.sections]),
        tuple(_cleared(journey, p.exit) for p in journey.sections) if journey.changes else (),
        holds_track,
        entry_reach,
        tuple([s.position for s in journey.signals]),
        tuple([s.distant for s in journey.signals]),
        tuple(stop.position for stop in journey.stops if stop.commercial),
        _rests(journey),
        journey.end,
        journey.train.length,
        journey.train.top_speed,
        journey.line.limits,
    )


def _cleared(journey: Journey, border: float) -> float:
    """Vehicles that a train leaves behind at a stop hold their track until it has moved off."""
    point = journey.clearing_point(border)
    shortened = any(
        at == point < border + journey.train_at(at).length - SAME_PLACE for at, _ in journey.changes
    )
    return min(point + _MOVED_OFF, journey.end) if shortened else point


def _entry_reach(journey: Journey, physics: Physics) -> float:
    """A signal nearer than this would hinder a train as it enters, so it waits outside for it."""
    if not journey.enters:
        return 0.0
    return float(journey_course(journey, physics).braking.reach(0.0, journey.start_speed))


def _rests(journey: Journey) -> tuple[float, ...]:
    """Where the train stands for sure, in running order."""
    start = (0.0,) if journey.start_speed == 0 else ()
    return *start, *(s.position for s in journey.stops if s.commercial and s.position > 0)


def _guarded(claim: Claim, holds_track: bool, entry_reach: float, rests: Sequence[float]) -> Claim:
    """The claim, if the train cannot wait at its signal because of how it starts or stops."""
    if holds_track and claim.entry < -SAME_PLACE:
        return claim._replace(signal=HELD_AT_START, sighting_point=None)
    if claim.signal < entry_reach - SAME_PLACE:
        return claim._replace(signal=0.0, sighting_point=None)
    k = bisect_right(rests, claim.signal)
    if k and 0 < claim.signal - rests[k - 1] < _AT_SIGNAL:
        return claim._replace(signal=rests[k - 1], sighting_point=None)
    return claim


@lru_cache(maxsize=512)
def fixed_block_route(way: _Geometry, rule: Signalling) -> _Route:
    """The last main signal before a section guards it."""
    signals = [own for own in zip(way.signals, way.distants, strict=True) if own[0] >= 0]
    places = [0.0, *(at for at, _ in signals)]
    sighting = [None, *(_sighting_point(way, at, distant, rule) for at, distant in signals)]
    by_pass = []
    for k, (section, entry, exit) in enumerate(
        zip(way.sections, way.entries, way.exits, strict=True)
    ):
        guard = bisect_right(places, entry + SAME_PLACE, 1) - 1
        cleared = way.cleared[k] if way.cleared else min(exit + way.length, way.end)
        claim = Claim(section, places[guard], cleared, sighting[guard], entry, exit)
        needed = claim.signal < way.end and cleared > 0
        claim = _guarded(claim, way.holds_track, way.entry_reach, way.rests)
        by_pass.append((section, [claim] if needed else []))
    return _route(by_pass)


def _moving_block(
    journey: Journey,
    holds_track: bool,
    entry_reach: float,
    pieces: Mapping[tuple[str, int], Sequence[str]],
) -> Iterator[tuple[str, list[Claim]]]:
    """Each piece of a section, or else all of it, is guarded at its own entry."""
    start = holds_track, entry_reach, _rests(journey)
    for k, passage in enumerate(journey.sections):
        names = pieces.get((journey.id, k), (passage.section,))
        step = (passage.exit - passage.entry) / len(names)
        borders = [passage.entry + i * step for i in range(len(names))] + [passage.exit]
        claims = [
            Claim(name, max(entry, 0.0), _cleared(journey, exit), None, entry, exit)
            for name, (entry, exit) in zip(names, pairwise(borders), strict=True)
            if entry < journey.end
        ]
        yield passage.section, [_guarded(c, *start) for c in claims if c.clearing_point > 0]


def _sighting_point(
    way: _Geometry, signal: float, distant: float | None, rule: Signalling
) -> float | None:
    """Caution hinders no train that stops before the main signal anyway, or is past the distant."""
    if distant is None or rule.system == "cab":
        return None
    line_speed = way.limits[max(bisect_right(way.limits, (distant, float("inf"))) - 1, 0)][1]
    point = distant - rule.sighting_s * min(line_speed, way.top_speed)
    stops_anyway = any(point <= at <= signal + _SIGNAL_TO_STOP for at in way.commercial_stops)
    return None if stops_anyway or point < 0 else point
