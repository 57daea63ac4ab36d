"""The one signalling rule, for the planner, the simulator and the checks.

A section is free `Signalling.margin` seconds after the previous train's head has passed its
clearing point. Until then the next train must be able to stop at the signal in front of it.

Under moving block the rule is the same, but the sections are short pieces of track, and each has
a signal of its own at its entry.
"""

from __future__ import annotations

from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from corridor.model.instance import Instance
from corridor.model.journey import Journey, SectionPass, Signal
from corridor.model.moving_block import pieces_of
from corridor.model.settings import Signalling

_SAME_PLACE = 1e-3
_SIGNAL_TO_STOP = 1.0


@dataclass(frozen=True)
class Claim:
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


def blocks(instance: Instance) -> Blocks:
    """What every train claims, and in which order."""
    rule = instance.settings.signalling
    pieces = pieces_of(instance) if rule.rule == "moving-block" else None
    claims: dict[str, tuple[Claim, ...]] = {}
    made: dict[tuple[str, str, int], range] = {}
    for journey in instance.journeys.values():
        own: list[Claim] = []
        visits: Counter[str] = Counter()
        places = [signal.position for signal in journey.signals]
        for k, passage in enumerate(journey.sections):
            before = len(own)
            if pieces is None:
                own += _fixed_block(journey, passage, places, rule)
            else:
                own += _moving_block(journey, passage, pieces.get((journey.id, k)))
            visits[passage.section] += 1
            made[journey.id, passage.section, visits[passage.section]] = range(before, len(own))
        claims[journey.id] = tuple(own)
    orders: dict[str, list[tuple[str, int]]] = defaultdict(list, {s: [] for s in instance.orders})
    for section, trains in instance.orders.items():
        visits = Counter()
        for train in trains:
            visits[train] += 1
            for k in made.get((train, section, visits[train]), ()):
                orders[claims[train][k].section].append((train, k))
    return Blocks(claims, {section: tuple(order) for section, order in orders.items()})


def _fixed_block(
    journey: Journey, passage: SectionPass, places: list[float], rule: Signalling
) -> list[Claim]:
    """The section is guarded by the last main signal before it; `places` are theirs."""
    guard = bisect_right(places, passage.entry + _SAME_PLACE) - 1
    signal = journey.signals[guard] if guard >= 0 and places[guard] >= 0 else None
    if signal and signal.position >= journey.end:
        return []
    return [
        Claim(
            passage.section,
            signal.position if signal else 0.0,
            min(passage.exit + journey.train.length, journey.end),
            _sighting_point(journey, signal, rule) if signal else None,
            passage.entry,
            passage.exit,
        )
    ]


def _moving_block(
    journey: Journey, passage: SectionPass, pieces: Sequence[str] | None
) -> list[Claim]:
    """Each piece of the section, or else all of it, is guarded at its own entry."""
    names, length, end = pieces or (passage.section,), journey.train.length, journey.end
    step = (passage.exit - passage.entry) / len(names)
    borders = [passage.entry + k * step for k in range(len(names))] + [passage.exit]
    return [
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
