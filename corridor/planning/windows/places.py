"""Where a train gets windows.

Every window costs width, since a train may pass it late and slow at once. So there are few: the
start, the stops, the end, and a section border now and then. A clearing or release point gets one
only where the nearest of those would waste too much of the time between two trains.
"""

from __future__ import annotations

from bisect import bisect_left, bisect_right, insort
from typing import NamedTuple

import numpy as np

from corridor.model.journey import Journey, Stop
from corridor.model.settings import Windows
from corridor.model.tolerances import SAME_INSTANT, SAME_NODE, WRITTEN_PLACE
from corridor.model.trajectory import Trajectory
from corridor.model.units import KMH, Floats
from corridor.physics.braking import Braking
from corridor.physics.optimal import Bound
from corridor.planning.events import Event, as_columns
from corridor.signalling.headways import HELD_AT_START

_SPACING = 1000.0
"""Metres at least between windows at section borders, and between them and a stop."""
_NEGLIGIBLE = 0.002
"""Seconds of waste that never earn a window of their own."""
_FAR = 1e9


class TimingPoint(NamedTuple):
    time: float
    position: float
    leaving: bool
    """True for a departure."""
    name: str
    stop: Stop | None = None
    timed_pass: bool = False


class Needs(NamedTuple):
    """What other trains ask of this one: for each event its time, and the seconds by which the
    train may be later (if it clears a section) or earlier (if it waits for one)."""

    events: tuple[Event, ...]
    times: tuple[float, ...]
    shares: tuple[float, ...]
    """Infinite for an event that binds nobody."""
    given: tuple[float, ...] = ()
    """Where the driver already has passing windows. These places are used again if they serve."""


class Placing(NamedTuple):
    places: list[TimingPoint]
    allowance: Floats
    """Seconds [late or early, window] that the other trains leave for sure."""
    top: Floats
    """The greatest kinetic energy at each window at which no signal yet hinders the train."""


def place_windows(
    journey: Journey, run: Trajectory, needs: Needs, braking: Braking, wanted: Windows
) -> Placing:
    places, speed_margin = _regular_places(journey, run, wanted), speed_margin_of(wanted)
    bound, position = as_columns(needs.events)
    time, share = np.array(needs.times), np.array(needs.shares)
    waste = np.minimum(share, _FAR) / 2
    faster = Trajectory(run.time, run.position, run.speed + speed_margin * (run.speed > 0))
    at_top = run.departure_from(braking.release_point(faster, position))
    best = np.where(bound == Bound.RELEASE, np.clip(at_top, time - waste, time), time)
    spots = np.where(bound == Bound.RELEASE, run.state_at(best)[0], position)
    rows = np.column_stack([time, waste + _NEGLIGIBLE, best, spots]).tolist()
    given, chosen = list(zip(run.arrival_at(needs.given).tolist(), needs.given, strict=True)), {}
    share[position == HELD_AT_START] = np.inf
    for k in np.argsort(share, kind="stable")[: np.isfinite(share).sum()].tolist():
        event, (when, allowed, ideal, spot) = needs.events[k], rows[k]
        if event.bound == Bound.LATEST:
            near = _first_from(places, event.position)
        else:
            near = _last_until(places, ideal, when, allowed)
        if abs(near.time - when) > allowed and abs(near.position - spot) > WRITTEN_PLACE:
            if event.bound == Bound.RELEASE:
                serving = [one for one in given if when - allowed <= one[0] <= when]
                ideal, spot = _nearest_free(serving, places, ideal) or (ideal, spot)
            near = TimingPoint(ideal, spot, False, _name(journey, spot))
            insort(places, near, key=_order)
        chosen[k] = near
    index = {place: i for i, place in enumerate(places)}
    allowance, signal = np.full((2, len(places)), np.inf), np.full(len(places), np.inf)
    for k, place in chosen.items():
        event, i = needs.events[k], index[place]
        side = int(event.bound != Bound.LATEST)
        left = max(needs.shares[k] - abs(place.time - needs.times[k]), 0.0)
        allowance[side, i] = min(allowance[side, i], left)
        if event.bound == Bound.RELEASE:
            signal[i] = min(signal[i], event.position)
    waits, top = np.isfinite(signal), np.full(len(places), np.inf)
    at = np.array([place.position for place in places])
    top[waits] = braking.unhindered_speed(at[waits], signal[waits]) ** 2 / 2
    return Placing(places, allowance, top)


def speed_margin_of(wanted: Windows) -> float:
    """m/s. Time-only windows are those that a train can keep at its planned speeds."""
    return 0.0 if wanted.kind == "time-only" else wanted.speed_margin_kmh * KMH


def _order(place: TimingPoint) -> tuple[float, bool]:
    return place.position, place.leaving


def _nearest_free(
    given: list[tuple[float, float]], places: list[TimingPoint], ideal: float
) -> tuple[float, float] | None:
    """Of some times and positions where there is no window yet, the nearest to the ideal time."""
    free = [one for one in given if all(abs(one[1] - p.position) > WRITTEN_PLACE for p in places)]
    return min(free, key=lambda one: abs(one[0] - ideal), default=None)


def _first_from(places: list[TimingPoint], position: float) -> TimingPoint:
    i = bisect_left(places, (position - SAME_NODE, False), key=_order)
    return places[min(i, len(places) - 1)]


def _last_until(
    places: list[TimingPoint], ideal: float, event: float, allowed: float
) -> TimingPoint:
    """The last place up to the ideal time or, if that wastes too much, the one after it."""
    i = max(bisect_right(places, ideal + SAME_INSTANT, key=lambda place: place.time) - 1, 0)
    if event - places[i].time > allowed and i + 1 < len(places) and places[i + 1].time <= event:
        return places[i + 1]
    return places[i]


def _regular_places(journey: Journey, run: Trajectory, wanted: Windows) -> list[TimingPoint]:
    """Borders are picked from the end backwards, so that they stay as the train moves on."""
    stops = {stop.position: stop for stop in journey.stops}
    names = {journey.last_pass.position: journey.last_pass.name} if journey.last_pass else {}
    fixed, ahead = sorted({0.0, journey.end, *stops, *names}), journey.end
    for passage in reversed(journey.sections):
        i = bisect_right(fixed, passage.entry)
        if 0 < i < len(fixed):
            ahead = min(ahead, fixed[i])
            before, after = passage.entry - fixed[i - 1], ahead - passage.entry
            spaced = wanted.kind != "time-only" and after >= _SPACING and before >= _SPACING / 2
            if spaced or (wanted.places == "sections" and min(before, after) > WRITTEN_PLACE):
                ahead, names[passage.entry] = passage.entry, passage.section
    positions = sorted({*fixed, *names})
    times = zip(
        run.arrival_at(positions).tolist(), run.departure_from(positions).tolist(), strict=True
    )
    places = []
    for at, (arrival, departure) in zip(positions, times, strict=True):
        stop = stops.get(at)
        name = (stop.ocp or stop.name) if stop else names.get(at) or _name(journey, at)
        if at > 0:
            timed = journey.last_pass is not None and at == journey.last_pass.position
            places.append(TimingPoint(arrival, at, False, name, stop, timed))
        if at == 0 or (stop and at < journey.end):
            places.append(TimingPoint(departure, at, True, name, stop))
    return places


def _name(journey: Journey, position: float) -> str:
    """The section in which the head is, and the metres since it entered."""
    i = bisect_right(journey.sections, position, key=lambda passage: passage.entry) - 1
    if i < 0:
        return f"{position:.0f}"
    passage = journey.sections[i]
    return f"{passage.section}+{position - passage.entry:.0f}".removesuffix("+0")
