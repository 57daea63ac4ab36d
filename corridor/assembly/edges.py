"""Trains that enter and leave the network at an edge, for assembly and for the dispatcher."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from corridor.assembly.topology import Place, Topology
from corridor.model.errors import NoSolutionError
from corridor.model.journey import Journey
from corridor.model.line import Steps, value_at
from corridor.model.settings import Physics
from corridor.model.timetable import Call
from corridor.model.tolerances import SAME_PLACE
from corridor.physics.braking import service_braking
from corridor.physics.course import journey_course

AT_THE_EDGE = 25.0
"""A train reported this near [m] to the edge at which it enters has yet to enter."""
STATION_AT_THE_EDGE = 1000.0
"""The time of a first pass this near [m] to the edge is the train's time at the edge."""
_IN_HAND = 0.9
"""The share of the distance to a target in which an entering train is to be able to brake."""


def entry_call(topology: Topology, calls: Sequence[Call]) -> int | None:
    """The index of the first call in the network if that is a pass: the train enters at an edge."""
    first = next((k for k, call in enumerate(calls) if topology.places(call.ocp)), None)
    return None if first is None or calls[first].stops else first


def pass_time(call: Call) -> float | None:
    return call.arrival if call.departure is None else call.departure


def timed_passes(topology: Topology, calls: Sequence[Call]) -> list[int]:
    """The indices of the passes in the network that have a time. A train that leaves at an edge
    is due at the last."""
    return [
        k
        for k, call in enumerate(calls)
        if not call.stops and pass_time(call) is not None and topology.places(call.ocp)
    ]


def at_edge(topology: Topology, place: Place) -> bool:
    """Whether the track ends just ahead of a place, with neither a buffer stop nor a way on.
    For a train that enters, ask with its place turned."""
    buffer_stops = topology.network.tracks[place.track].buffer_stops
    return ends(topology, place) and topology.track_end(place) not in buffer_stops


def ends(topology: Topology, place: Place) -> bool:
    """Whether the line ends just ahead of a place, at an edge or at a buffer stop."""
    end = topology.track_end(place)
    near = abs(place.distance_to(end)) <= AT_THE_EDGE
    return near and not topology.links_ahead(place._replace(position=end))


def entry_time(time: float, distance: float, limits: Steps, top_speed: float) -> float:
    """A train's time at the edge, from its `time` at a first pass `distance` metres inside.

    Where that is far from the edge, it is the time from which it cannot be there early.
    """
    if distance <= STATION_AT_THE_EDGE:
        return time
    edges = [0.0, *(at for at, _ in limits if 0 < at < distance), distance]
    spans = pairwise(edges)
    return time - sum((b - a) / min(value_at(limits, a), top_speed) for a, b in spans)


def entry_speed(journey: Journey, physics: Physics) -> float:
    """The highest speed that keeps the limits, with a tenth of the braking distance in hand
    before the first stop and the first signal ahead."""
    signal = [(s.position, 0.0) for s in journey.signals if s.position > 0][:1]
    return _slow_enough(journey, physics, [*_targets(journey), *signal], _IN_HAND)


def drivable_speed(journey: Journey, physics: Physics) -> float:
    """The highest speed at the start from which the limits and the first stop can be kept."""
    return _slow_enough(journey, physics, _targets(journey), 1.0)


def limit_at_start(journey: Journey) -> float:
    """The lowest limit under the train, or its top speed."""
    return min(speed for at, speed in _targets(journey) if at == 0)


def _targets(journey: Journey) -> list[tuple[float, float]]:
    limits = journey.line.limits_for_head(journey.train.length)
    targets = [(0.0, value_at(limits, 0.0)), (0.0, journey.train.top_speed)]
    targets += [(at, speed) for at, speed in limits if at > 0]
    return targets + [(stop.position, 0.0) for stop in journey.stops if stop.position > 0][:1]


def _slow_enough(
    journey: Journey, physics: Physics, targets: Sequence[tuple[float, float]], share: float
) -> float:
    """The highest speed from which each (position, speed) is met in this share of its distance.

    The train brakes as it does on its course, where ETCS may also bring its limits forward. Brakes
    that cannot hold it at all are left for the planner or the validator to report.
    """
    try:
        course = journey_course(replace(journey, start_speed=0.0), physics)
    except NoSolutionError:
        braking = service_braking(journey.train)
    else:
        braking, ahead = course.braking, np.append(0.0, course.breaks[course.breaks > 0])
        targets = [*targets, *zip(ahead, course.limit_at(ahead + SAME_PLACE), strict=True)]
    positions, speeds = np.array(targets).T
    return float(braking.speed(share * positions, speeds).min())
