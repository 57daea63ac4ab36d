"""The one signalling rule, for the planner, the simulator and the checks.

A section is free `Signalling.margin` seconds after the previous train's head has passed its
clearing point. Until then the next train must be able to stop at the signal in front of it.

Under moving block the rule is the same, but the sections are short pieces of track, and each has
a signal of its own at its entry.
"""

from __future__ import annotations

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from operator import attrgetter
from typing import NamedTuple

from corridor.model.instance import Instance
from corridor.model.journey import Journey, Signal
from corridor.model.moving_block import pieces_of
from corridor.model.settings import Signalling

_SAME_PLACE = 1e-3
_SIGNAL_TO_STOP = 1.0


class Claim(NamedTuple):
    """A train's use of one section, in positions along its own path."""

    section: str
    """Under moving block, `SECTION~3` is the third piece of SECTION."""
    signal: float
    """The signal in front of the section; 0 if the train claims the section by starting."""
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


@dataclass(frozen=True)
class Headway:
    """`follower` must be able to stop at `signal` until `margin` seconds after `leader` has
    first reached `clearing_point`. A connection between two trains has the same form."""

    section: str
    leader: str
    clearing_point: float
    follower: str
    signal: float
    margin: float
    sighting_point: float | None = None


_Route = tuple[tuple[Claim, ...], dict[str, list[range]]]
"""A train's claims, and for each section the indices of those that each pass over it makes."""


def blocks(instance: Instance) -> Blocks:
    """What every train claims, and in which order."""
    rule = instance.settings.signalling
    pieces = pieces_of(instance) if rule.rule == "moving-block" else None
    claims: dict[str, tuple[Claim, ...]] = {}
    passes: dict[str, dict[str, list[range]]] = {}
    known: dict[object, _Route] = {}
    for train, journey in instance.journeys.items():
        if pieces is not None:
            route = _route(journey, _moving_block(journey, pieces))
        else:
            key = _geometry(journey)
            route = known[key] = known.get(key) or _route(journey, _fixed_block(journey, rule))
        claims[train], passes[train] = route
    orders: dict[str, list[tuple[str, int]]] = defaultdict(list, {s: [] for s in instance.orders})
    for section, trains in instance.orders.items():
        visits: dict[str, int] = {}
        for train in trains:
            visit = visits[train] = visits.get(train, -1) + 1
            own = passes[train].get(section, ()) if train in passes else ()
            for k in own[visit] if visit < len(own) else ():
                orders[claims[train][k].section].append((train, k))
    return Blocks(claims, {section: tuple(order) for section, order in orders.items()})


def _route(journey: Journey, by_pass: Iterable[list[Claim]]) -> _Route:
    claims: list[Claim] = []
    passes: dict[str, list[range]] = {}
    for passage, new in zip(journey.sections, by_pass, strict=True):
        passes.setdefault(passage.section, []).append(range(len(claims), len(claims) + len(new)))
        claims += new
    return tuple(claims), passes


def _geometry(journey: Journey) -> object:
    """All that fixed-block claims depend on; trains of one service share it."""
    return (
        *map(attrgetter("section", "entry", "exit"), journey.sections),
        *map(attrgetter("position", "distant"), journey.signals),
        tuple(stop.position for stop in journey.stops if stop.commercial),
        (journey.end, journey.train.length, journey.train.top_speed, journey.line.limits),
    )


def _fixed_block(journey: Journey, rule: Signalling) -> Iterator[list[Claim]]:
    """For each section pass its claim, if any. The last main signal before a section guards it."""
    signals = [signal for signal in journey.signals if signal.position >= 0]
    places = [0.0, *(signal.position for signal in signals)]
    sighting = [None, *(_sighting_point(journey, signal, rule) for signal in signals)]
    length, end = journey.train.length, journey.end
    for passage in journey.sections:
        entry, exit = passage.entry, passage.exit
        guard = bisect_right(places, entry + _SAME_PLACE, 1) - 1
        at, cleared = places[guard], min(exit + length, end)
        yield (
            [Claim(passage.section, at, cleared, sighting[guard], entry, exit)] if at < end else []
        )


def _moving_block(
    journey: Journey, pieces: Mapping[tuple[str, int], Sequence[str]]
) -> Iterator[list[Claim]]:
    """Each piece of a section, or else all of it, is guarded at its own entry."""
    length, end = journey.train.length, journey.end
    for k, passage in enumerate(journey.sections):
        names = pieces.get((journey.id, k), (passage.section,))
        step = (passage.exit - passage.entry) / len(names)
        borders = [passage.entry + i * step for i in range(len(names))] + [passage.exit]
        yield [
            Claim(name, max(entry, 0.0), min(exit + length, end), None, entry, exit)
            for name, (entry, exit) in zip(names, pairwise(borders), strict=True)
            if entry < end and exit + length > 0
        ]


def headways(instance: Instance) -> list[Headway]:
    """One headway for each two trains in succession on a section, and for each connection."""
    plan, margin = blocks(instance), instance.settings.signalling.margin
    found = []
    for section, order in plan.orders.items():
        for (leader, i), (follower, k) in pairwise(order):
            if leader != follower:
                cleared, claim = plan.claims[leader][i].clearing_point, plan.claims[follower][k]
                found.append(
                    Headway(
                        section,
                        leader,
                        cleared,
                        follower,
                        claim.signal,
                        margin,
                        claim.sighting_point,
                    )
                )
    found += [
        Headway(
            f"connection {c.name}".strip(),
            c.feeder,
            c.feeder_position,
            c.train,
            c.position,
            c.transfer_time,
        )
        for c in instance.connections
    ]
    return found


def _sighting_point(journey: Journey, signal: Signal, rule: Signalling) -> float | None:
    """Caution hinders no train that stops before the main signal anyway, or is past the distant."""
    if signal.distant is None or rule.system == "cab":
        return None
    limits = journey.line.limits
    line_speed = limits[max(bisect_right(limits, (signal.distant, float("inf"))) - 1, 0)][1]
    point = signal.distant - rule.sighting_s * min(line_speed, journey.train.top_speed)
    stops_anyway = any(
        stop.commercial and point <= stop.position <= signal.position + _SIGNAL_TO_STOP
        for stop in journey.stops
    )
    return None if stops_anyway or point < 0 else point
