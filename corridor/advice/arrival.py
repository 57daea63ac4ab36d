"""Arriving on the second, by moving the last change of advice (Völkers, section 3.7)."""

from __future__ import annotations

import math
from collections.abc import Callable

from corridor.advice.moves import ACCELERATE, BRAKE, COAST
from corridor.advice.orders import ON_REACHING, Drive, carry_out
from corridor.advice.stretch import Stretch
from corridor.advice.terms import Action

ON_TIME = 0.01
"""Seconds."""
_CHANGES_TRIED = 6
_ROUNDS = 8
_NUDGE = 0.5
"""Metres by which the end of an acceleration or a braking is first moved."""


def change_time(distance: float, duration: float, before: float, after: float) -> float:
    """Seconds to run at the speed `before`, so that the rest at `after` ends on time.

    From distance = before × t + after × (duration − t):

    >>> round(change_time(1541.0, 85.42, 70 / 3.6, 60 / 3.6), 1)
    42.2
    """
    return (distance - after * duration) / (before - after)


def on_time(
    stretch: Stretch, drive: Drive, arrival: float, acceptable: Callable[[Drive], bool]
) -> Drive:
    """The drive with its last change moved so that it ends at `arrival`.

    Where that is not `acceptable`, a change before it is moved. Failing that, the result is the
    acceptable drive that came nearest.
    """
    placed = [k for k, order in enumerate(drive.orders) if k and order.position != ON_REACHING]
    best = drive
    for k in placed[::-1][:_CHANGES_TRIED]:
        if abs(best.run.time[-1] - arrival) <= ON_TIME:
            break
        tried = [best, *filter(acceptable, _moves(stretch, best, k, arrival))]
        best = min(tried, key=lambda one: abs(one.run.time[-1] - arrival))
    return best


def _moves(stretch: Stretch, drive: Drive, k: int, arrival: float) -> list[Drive]:
    """Drives with order k ever nearer its place. `change_time` is exact between two held speeds
    on an even gradient; the secant method makes up for coasting and changing gradients."""
    orders, at = list(drive.orders), drive.orders[k].position
    places = [order.position for order in orders if order.position != ON_REACHING]
    least = max((place for place in places if place < at), default=at) + 1
    most = min([stretch.mesh.position[-1], *(place for place in places if place > at)]) - 1
    steady = (Action.HOLD, Action.COAST)
    ahead = [i for i in drive.instructions if i.end.position > at and i.action in steady]
    before, late = float(drive.run.speed_at(at)), float(drive.run.time[-1]) - arrival
    if not ahead or least >= most:
        return []
    length, after = ahead[0].end.position - at, ahead[0].end.speed
    shift = math.copysign(10 * _NUDGE, late if orders[k].action != ACCELERATE else -late)
    if orders[k].action != ACCELERATE and abs(before - after) > 1e-3:
        shift = before * change_time(length, length / after - late, before, after)
    if orders[k].action == COAST and orders[k - 1].action in (ACCELERATE, BRAKE):
        shift = math.copysign(_NUDGE, late if orders[k - 1].action == ACCELERATE else -late)
    found: list[Drive] = []
    for _ in range(_ROUNDS):
        place = float(min(max(at + shift, least), most))
        orders[k] = orders[k]._replace(position=place)
        if (moved := carry_out(stretch, orders, float(drive.run.time[0]))) is None:
            shift /= 2
            continue
        found.append(moved)
        now = float(moved.run.time[-1]) - arrival
        if abs(now) <= ON_TIME or now == late:
            break
        at, late, shift = place, now, now * (place - at) / (late - now)
    return found
