"""The one signalling rule, for the planner, the simulator and the checks.

A section is free `Signalling.margin` seconds after the previous train's head has passed its
clearing point. Until then the next train must be able to stop at the signal in front of it.
"""

from __future__ import annotations

from bisect import bisect_right
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise

from corridor.model.instance import Instance
from corridor.model.journey import Journey, Signal
from corridor.model.settings import Signalling

_SAME_PLACE = 1e-3
_SIGNAL_TO_STOP = 1.0


@dataclass(frozen=True)
class Claim:
    """A train's use of one section, in positions along its own path."""

    section: str
    signal: float
    """The signal in front of the section; 0 if the train claims the section by starting."""
    clearing_point: float
    """Where the head is when the tail leaves the section, or the journey's end."""
    sighting_point: float | None = None
    """Where the driver sights the distant signal, if its caution aspect would hinder the train."""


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
    claims: dict[str, tuple[Claim, ...]] = {}
    index: dict[tuple[str, str, int], int] = {}
    for journey in instance.journeys.values():
        places = [signal.position for signal in journey.signals]
        own: list[Claim] = []
        visits: Counter[str] = Counter()
        for passage in journey.sections:
            visits[passage.section] += 1
            guard = bisect_right(places, passage.entry + _SAME_PLACE) - 1
            signal = journey.signals[guard] if guard >= 0 and places[guard] >= 0 else None
            if signal and signal.position >= journey.end:
                continue
            index[journey.id, passage.section, visits[passage.section]] = len(own)
            own.append(
                Claim(
                    passage.section,
                    signal.position if signal else 0.0,
                    min(passage.exit + journey.train.length, journey.end),
                    _sighting_point(journey, signal, rule) if signal else None,
                )
            )
        claims[journey.id] = tuple(own)
    orders = {}
    for section, trains in instance.orders.items():
        visits = Counter()
        order = []
        for train in trains:
            visits[train] += 1
            if (key := (train, section, visits[train])) in index:
                order.append((train, index[key]))
        orders[section] = tuple(order)
    return Blocks(claims, orders)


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
