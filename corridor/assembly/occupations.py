"""From how the trains run to a real-time traffic plan that says so."""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from collections import defaultdict, deque
from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np

from corridor.model.clock import Clock
from corridor.model.instance import Instance
from corridor.model.journey import Journey
from corridor.model.plan import Occupation, Plan
from corridor.model.tolerances import SAME_INSTANT, SAME_PLACE
from corridor.model.trajectory import Trajectory


def plan_of(
    instance: Instance,
    trajectories: Mapping[str, Trajectory],
    clock: Clock,
    resolution: float = 1.0,
) -> Plan:
    """The plan with the instance's routes and orders and the trajectories' times.

    A section is occupied from when the head enters it, or the train starts in it, until the tail
    has left it, or the train has ended. A train on the line occupies what is under it from its
    start time on. Times are rounded down to multiples of `resolution` [s].
    """
    visits: dict[tuple[str, str], deque[Occupation]] = defaultdict(deque)
    for train, journey in instance.journeys.items():
        for occupation in _occupations(journey, trajectories[train], resolution):
            visits[train, occupation.section].append(occupation)
    sections = {
        section: tuple(
            replace(visits[train, section].popleft(), section_sequence=k)
            for k, train in enumerate(order)
        )
        for section, order in instance.orders.items()
        if order
    }
    trains: dict[str, list[Occupation]] = {train: [] for train in instance.journeys}
    for occupations in sections.values():
        for occupation in occupations:
            trains[occupation.train].append(occupation)
    in_order = {
        train: tuple(sorted(own, key=lambda occupation: occupation.train_sequence or 0))
        for train, own in trains.items()
    }
    return Plan(in_order, sections, clock)


def _occupations(journey: Journey, run: Trajectory, resolution: float) -> Iterator[Occupation]:
    entries = np.array([passage.entry for passage in journey.sections])
    cleared = np.array([journey.clearing_point(passage.exit) for passage in journey.sections])
    starts = run.departure_from(np.clip(entries, 0.0, journey.end))
    if journey.holds_track_at_start:
        starts[entries < 0] = journey.start_time
    ends = np.maximum(run.arrival_at(np.clip(cleared, 0.0, journey.end)), starts)
    track_entries = [track.entry for track in journey.tracks]
    track_exits = [track.exit for track in journey.tracks]
    for k, passage in enumerate(journey.sections):
        first = bisect_right(track_exits, passage.entry + SAME_PLACE)
        last = bisect_left(track_entries, passage.exit - SAME_PLACE)
        start, end = (
            math.floor((time + SAME_INSTANT) / resolution) * resolution
            for time in (starts[k], ends[k])
        )
        tracks = tuple((track.track, track.up) for track in journey.tracks[first:last])
        yield Occupation(journey.id, passage.section, start, end, tracks, train_sequence=k)
