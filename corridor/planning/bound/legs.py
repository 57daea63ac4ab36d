"""A train from one stop to the next, alone, with a price on each second instead of any rule."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from corridor.model.journey import Journey
from corridor.model.settings import Physics
from corridor.model.tolerances import SAME_NODE
from corridor.model.units import KWH, Floats
from corridor.physics import energy
from corridor.physics.course import journey_course
from corridor.physics.optimal import Bound, Condition, Task, least_energy
from corridor.planning.events import Event
from corridor.signalling.slack import cleared_at

_CRAWL = 0.3
"""The least speed [m/s], in place of the settings'. It stands for a stop at a signal too."""
_NO_PRICE = 1e-7


@dataclass(frozen=True)
class FreeLeg:
    """`events` are in the order in which a wait on the way puts them off: a wait in front of one
    puts off that one and all after it. The last is the arrival."""

    journey: Journey
    physics: Physics
    start: float
    events: tuple[Event, ...]
    auxiliary: float
    """The least kWh that a second costs, moving or standing."""


class Offer(NamedTuple):
    """A run over a leg."""

    energy: float
    """kWh, without the leg's `auxiliary`."""
    gaps: Floats
    """Seconds to each event from the one before. A release point lies ahead of its signal, so
    some are negative."""
    converged: bool

    def value(self, prices: Floats) -> float:
        return self.energy + float(prices @ self.gaps)


class Question(NamedTuple):
    leg: FreeLeg
    prices: tuple[float, ...]
    """kWh for a second of each gap; none is negative."""
    step: float


def free_legs(journey: Journey, physics: Physics, events: Iterable[Event]) -> list[FreeLeg]:
    """The journey cut at its stops. What happens at a stop is left to its arrival or departure."""
    stops = {stop.position for stop in journey.stops if 0 < stop.position < journey.end}
    course = journey_course(journey, physics)
    cells = course.mesh(course.grid(0.0, journey.end, journey.end)).cells
    auxiliary = float(energy.auxiliary_powers(course.packed, cells).min()) / KWH
    ordered = sorted(set(events), key=_waiting_order)
    legs = []
    for start, end in pairwise([0.0, *sorted(stops), journey.end]):
        own = [e for e in ordered if start + SAME_NODE < e.position < end - SAME_NODE]
        legs.append(FreeLeg(journey, physics, start, (*own, Event(Bound.LATEST, end)), auxiliary))
    return legs


def _waiting_order(event: Event) -> float:
    """A train that stands right at a signal has cleared what it clears there."""
    return event.position + 2 * SAME_NODE * (event.bound == Bound.RELEASE)


def cheapest(question: Question) -> Offer:
    """The run with the least energy plus priced seconds."""
    leg, journey = question.leg, question.leg.journey
    course, end = journey_course(journey, leg.physics), leg.events[-1].position
    # A condition that is missed by every run is a price on each second.
    never = (end - leg.start) / _CRAWL + 3600.0
    conditions = []
    by_event = -np.diff([*question.prices, leg.auxiliary])
    for (bound, at), price in zip(leg.events, by_event.tolist(), strict=True):
        if price < -_NO_PRICE:
            later = Bound.RELEASE if bound == Bound.RELEASE else Bound.EARLIEST
            conditions.append(Condition(later, at, never, -price))
        elif price > _NO_PRICE and bound == Bound.LATEST:
            conditions.append(Condition(bound, at, -1.0, price))
    task = Task(
        journey.id,
        leg.start,
        end,
        start_speed=0.0 if leg.start > 0 else journey.start_speed,
        dwells={end: 0.0} if end < journey.end or journey.ends_at_rest else {},
        conditions=conditions,
        minimum_speed=_CRAWL,
        step=question.step,
        convex_losses=True,
    )
    found = least_energy(course, task)
    kinds, places = np.array(leg.events, float).T
    released = course.braking.release_time(found.run, places)
    times = np.where(kinds == Bound.RELEASE, released, cleared_at(found.run, places))
    drawn = found.energy / KWH - leg.auxiliary * times[-1]
    return Offer(float(drawn), np.diff(times, prepend=0.0), found.converged)
