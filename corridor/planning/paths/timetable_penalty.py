"""What it costs to miss the timetable: each second late alike, or Jaekel's squares (5.16).

The square of every deviation, early or late, of arrivals and departures, has the price that the
linear penalty gives to one second late.
"""

from __future__ import annotations

from typing import NamedTuple

from corridor.model.journey import Journey
from corridor.model.settings import Objective
from corridor.physics.optimal import Bound, Condition

_CORNERS = (0.0, *(2.0**power for power in range(11)))
"""Deviations [s] between which an exact run follows the chords of the square."""
_OUTWEIGHS = 200.0
"""A headway is worth so many late arrivals, more than one delay could ever cause."""
_USUAL_LATENESS_PRICE = 5.0
"""kWh/s. Where lateness is cheaper than this, a headway must still outweigh the energy."""
_SQUARED = 30.0
"""How much dearer a headway must be to outweigh the quadratic penalty than the linear one."""


class Target(NamedTuple):
    position: float
    time: float
    departure: bool = False


def timetable_targets(journey: Journey, *, with_departures: bool) -> list[Target]:
    targets = [Target(*deadline) for deadline in journey.deadlines]
    for stop in journey.stops if with_departures else ():
        if stop.departure is not None and stop.position < journey.end:
            targets.append(Target(stop.position, stop.departure, departure=True))
    return targets


def lateness_price(objective: Objective) -> float:
    """kWh for a second late."""
    return objective.lateness_weight / objective.energy_weight


def caution_price(objective: Objective) -> float:
    """kWh for a second by which a distant signal is sighted too early."""
    return objective.caution_weight / objective.energy_weight


def headway_price(objective: Objective, quadratic: bool, least: float = 0.0) -> float:
    """kWh for a second by which a rule is missed: so many that it is kept wherever it can be."""
    price = _OUTWEIGHS * max(lateness_price(objective), _USUAL_LATENESS_PRICE)
    return max(price, least) * (_SQUARED if quadratic else 1.0)


def squared_conditions(journey: Journey, price: float) -> list[Condition]:
    """Conditions whose prices add up to price × deviation², exactly so at the `_CORNERS`."""
    conditions = []
    for at, due, departure in timetable_targets(journey, with_departures=True):
        for before, corner, after in zip((0.0, *_CORNERS), _CORNERS, _CORNERS[1:], strict=False):
            rise = price * (after - before)
            conditions.append(Condition(Bound.LATEST, at, due + corner, rise, departure))
            if not departure:
                conditions.append(Condition(Bound.EARLIEST, at, due - corner, rise, True))
    return conditions
