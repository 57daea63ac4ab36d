"""Lays temporary speed restrictions on the lines of trains.

A line knows nothing of time. So a restriction with times is laid on the line of each train that
meets it within these, for the whole of that pass, and on no other.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple, TypeVar

import numpy as np

from corridor.assembly import edges
from corridor.model.envelope import Envelope
from corridor.model.errors import InputError, NoSolutionError, nearest
from corridor.model.instance import Instance
from corridor.model.journey import Journey
from corridor.model.line import Limit, Line, lowest_of, spans
from corridor.model.network import Network, on_track
from corridor.model.restrictions import Restriction, SlowZone
from corridor.model.settings import Physics
from corridor.model.tolerances import SAME_PLACE
from corridor.model.trajectory import Trajectory
from corridor.model.units import Floats
from corridor.physics import extremes
from corridor.physics.course import journey_course

Outcome = TypeVar("Outcome")
Zones = frozenset[SlowZone]
IN_HAND = 0.1
"""A train that passes this near [s] to the times of a restriction keeps to it, as files round."""
_STEP = 25.0
_SURELY = 0.99
"""No train takes less than this share of the fastest run's time on a mesh."""
_LIFTS = 2
"""How often zones are taken off again that trains turn out to miss."""


class Passing(NamedTuple):
    """The head is at `position` [m] no sooner than `earliest`, and no later than `latest` [s]."""

    position: float
    earliest: float
    latest: float


def check_places(restrictions: Iterable[Restriction], network: Network) -> None:
    """Refuse a restriction that does not lie on a track of the network."""
    for one in restrictions:
        if one.track not in network.tracks:
            raise InputError(
                f"a restriction is on track {one.track!r}, which does not exist",
                one.source,
                f"{nearest(one.track, network.tracks)}Use the track's id.",
            )
        for position in (one.low, one.high):
            on_track(network.tracks[one.track], position, "an end of the restriction", one.source)


def zones_of(
    journey: Journey, restrictions: Sequence[Restriction], physics: Physics
) -> list[SlowZone]:
    """Where the restrictions lie on a journey, whatever their times."""
    found = []
    turns = [0.0, *(at for at, _ in journey.line.reversals), math.inf]
    for k, (since, until) in enumerate(pairwise(turns)):
        for one, begin, end in _met(journey, restrictions, since if k else -math.inf, until):
            cleared = journey.clearing_point(end) if physics.limits_hold_for == "train" else end
            first, last = max(begin, since), min(cleared, until, journey.end)
            if last - first > SAME_PLACE:
                ends = round(begin, 6), round(end, 6)
                found.append(SlowZone(journey.id, one, k, *ends, first, last))
    return found


def _met(
    journey: Journey, restrictions: Sequence[Restriction], since: float, until: float
) -> Iterator[tuple[Restriction, float, float]]:
    """Each restriction with its ends along the path, between two reversals. After a reversal the
    train stands on the track by which it came, and faces the other way."""
    length = journey.train_at(since + SAME_PLACE).length
    for passage in journey.tracks:
        for one in restrictions:
            if one.track != passage.track:
                continue
            sign = 1 if passage.up else -1
            a, b = sorted(
                passage.entry + sign * (at - passage.track_entry) for at in (one.low, one.high)
            )
            a, b = max(a, passage.entry), min(b, passage.exit)
            if one.up in (None, passage.up) and max(a, since) + SAME_PLACE < min(b, until):
                yield one, max(a, since), min(b, until)
            a, b = max(a, since - length), min(b, since)
            if one.up in (None, not passage.up) and a + SAME_PLACE < b:
                yield one, 2 * since - length - b, 2 * since - length - a


def with_zones(
    journey: Journey, zones: Collection[SlowZone], physics: Physics, may_slow: bool = False
) -> Journey:
    """The journey with just these zones on its line. A train that has yet to enter, or whose speed
    at the start is only assumed (`may_slow`), starts slowly enough for them."""
    if frozenset(zones) == journey.slow_zones:
        return journey
    line, speed = journey.unrestricted or (journey.line, None)
    speed = journey.start_speed if speed is None else speed
    if not zones:
        return replace(
            journey, line=line, start_speed=speed, slow_zones=frozenset(), unrestricted=None
        )
    own = sorted(zones, key=lambda zone: (zone.begin, zone.end, zone.restriction.speed))
    turned = tuple(
        (at, _lowered(after, [zone for zone in own if zone.reversals == k]))
        for k, (at, after) in enumerate(line.reversals, 1)
    )
    laid = replace(
        journey,
        line=replace(_lowered(line, [z for z in own if not z.reversals]), reversals=turned),
        start_speed=speed,
        slow_zones=frozenset(zones),
        unrestricted=(line, None),
    )
    if speed and (journey.enters or may_slow) and speed > edges.drivable_speed(laid, physics):
        slower = min(speed, edges.entry_speed(laid, physics))
        return replace(laid, start_speed=slower, unrestricted=(line, speed))
    return laid


def _lowered(line: Line, zones: Sequence[SlowZone]) -> Line:
    if not zones:
        return line
    added = [Limit(zone.begin, zone.end, zone.restriction.speed) for zone in zones]
    (_, speed), *rows = lowest_of([*spans(line.limits), *added])
    first = min(line.limits[0][0], *(zone.begin for zone in zones))
    behind = [speed, *(value for at, value in rows if at <= first)][-1]
    limits = ((first, behind), *(row for row in rows if row[0] > first))
    return replace(
        line, limits=limits, exact_limits=line.exact_limits and (*line.exact_limits, *added)
    )


def laid_on(instance: Instance) -> Zones:
    return frozenset().union(*(journey.slow_zones for journey in instance.journeys.values()))


def restricted(instance: Instance, zones: Iterable[SlowZone]) -> Instance:
    """The instance with just these zones on its trains' lines."""
    own: dict[str, list[SlowZone]] = {name: [] for name in instance.journeys}
    for zone in zones:
        own[zone.train].append(zone)
    physics, from_files = instance.settings.physics, instance.network is not None
    journeys = {
        name: with_zones(journey, own[name], physics, from_files and name not in instance.states)
        for name, journey in instance.journeys.items()
    }
    same = all(journeys[name] is journey for name, journey in instance.journeys.items())
    return instance if same else replace(instance, journeys=journeys)


def zones_met(
    instance: Instance, times: Callable[[Journey, SlowZone], tuple[float, float] | None]
) -> Zones:
    """The zones without times, and those whose restriction holds between the two `times` of a
    train's pass. A train without times is taken to meet none that has."""
    return frozenset(
        zone
        for journey in instance.journeys.values()
        for zone in zones_of(journey, instance.restrictions, instance.settings.physics)
        if not zone.restriction.timed
        or ((span := times(journey, zone)) and zone.restriction.holds(*span, instance.clock))
    )


def met_by_runs(
    instance: Instance, runs: Mapping[str, Trajectory], margin: float = IN_HAND
) -> Zones:
    """The zones that trains run through within their times, or `margin` [s] from them."""

    def times(journey: Journey, zone: SlowZone) -> tuple[float, float] | None:
        if (run := runs.get(journey.id)) is None:
            return None
        enters, leaves = run.departure_from(zone.first), run.arrival_at(zone.last)
        return float(enters) - margin, float(leaves) + margin

    return zones_met(instance, times)


def met_by_envelopes(
    instance: Instance, envelopes: Mapping[str, Envelope], margin: float = IN_HAND
) -> Zones:
    """The zones that trains can be in within their times, whatever they do in their envelopes."""

    def times(journey: Journey, zone: SlowZone) -> tuple[float, float] | None:
        if journey.id not in envelopes:
            return None
        windows = envelopes[journey.id].windows
        passings = [Passing(w.position, w.time_min, w.time_max) for w in windows]
        passings.append(Passing(0.0, journey.start_time, math.inf))
        enters, leaves = bounds_at(journey, instance, passings, (zone.first, zone.last))
        return enters.earliest - margin, leaves.latest + margin

    return zones_met(instance, times)


def as_solved(instance: Instance, envelopes: Mapping[str, Envelope]) -> Instance:
    """The instance with the limits that hold in these envelopes. Other trains stay as they are."""
    if not instance.restrictions:
        return instance
    others = {zone for zone in laid_on(instance) if zone.train not in envelopes}
    own = {zone for zone in met_by_envelopes(instance, envelopes) if zone.train in envelopes}
    return restricted(instance, own | others)


def bounds_at(
    journey: Journey, instance: Instance, passings: Sequence[Passing], places: Sequence[float]
) -> list[Passing]:
    """When the head can leave each place at the earliest, and get there at the latest. It is
    nowhere faster than on its fastest run without the restrictions that have times."""
    position, earliest, latest = np.array(passings, float).reshape(-1, 3).T
    physics = instance.settings.physics
    always = [one for one in instance.restrictions if not one.timed]
    free = with_zones(journey, zones_of(journey, always, physics), physics)
    mesh, clock = _fastest(free, physics)
    own = np.interp(position, mesh, clock)
    found = []
    for place in places:
        lead = np.interp(place, mesh, clock) - own
        before, after = position <= place + SAME_PLACE, position >= place - SAME_PLACE
        soonest = np.max((earliest + lead)[before], initial=-math.inf)
        last = np.min((latest + lead)[after], initial=math.inf)
        found.append(Passing(place, float(soonest), float(last)))
    return found


@lru_cache(maxsize=256)
def _fastest(free: Journey, physics: Physics) -> tuple[Floats, Floats]:
    """Positions, and the least running time to each. Zero for a train that cannot run at all."""
    stops = [stop.position for stop in free.stops if stop.commercial]
    try:
        course = journey_course(free, physics)
        mesh = extremes.with_rests(course.mesh(course.grid(0.0, free.end, _STEP, stops)), stops)
        kinetic = extremes.fastest(course, mesh, free.start_speed**2 / 2, free.id)
    except NoSolutionError:
        return np.zeros(1), np.zeros(1)
    return mesh.position, _SURELY * extremes.node_times(mesh.position, kinetic)


def settled(
    instance: Instance,
    attempt: Callable[[Instance], tuple[Outcome, Zones]],
    good: Callable[[Outcome], bool] = lambda _: True,
) -> tuple[Instance, Outcome]:
    """Lay zones until an attempt meets no others, and return its instance and its outcome.

    `attempt` gives an outcome and the zones that it meets. Slowing one train may move another past
    the times, so a zone that is then missed is taken off, once, if a `good` outcome comes of that.
    """
    laid, lifted, lifts = laid_on(instance), Zones(), 0
    best: tuple[Instance, Outcome] | None = None
    while True:
        own = restricted(instance, laid)
        try:
            outcome, met = attempt(own)
        except NoSolutionError:
            if best is None:
                raise
            return best
        if met - laid:
            laid |= met
            continue
        if best is None or good(outcome) or not good(best[1]):
            best = own, outcome
        missed = laid - met - lifted
        if not missed or lifts == _LIFTS:
            return best
        laid, lifted, lifts = laid - missed, lifted | missed, lifts + 1


def speed_on_reaching(journey: Journey, zone: SlowZone, physics: Physics) -> float:
    """The least speed [m/s] at which a train gets into a zone, braking from its start."""
    braking = journey_course(journey, physics).braking
    return float(braking.speed_after(zone.first, journey.start_speed))
