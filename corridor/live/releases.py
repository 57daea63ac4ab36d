"""Sections that have been left, but are not yet free.

The planner, the windows and the simulator know of no past. So the last second of the train that
left such a section is put before them as a journey of its own, and taken out of the result again.
"""

from __future__ import annotations

import statistics
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

from corridor.model.instance import Instance
from corridor.model.journey import Journey, SectionPass
from corridor.model.line import Line
from corridor.model.train import TrainType
from corridor.model.trajectory import Trajectory
from corridor.physics.course import journey_course
from corridor.pipeline.result import Result
from corridor.signalling.claims import blocks

_SPEED, _SECONDS = 10.0, 1.0
_SLOWEST = 5.0
"""An error of position counts as the time that it takes at the train's speed, or at this [m/s]."""


class Left(NamedTuple):
    """The tail of `train` had left a section by `time`."""

    train: str
    time: float


def left_on(
    route: Journey, way: Trajectory, position: float, error: float
) -> Iterator[tuple[str, Left]]:
    """The sections that a train has left on its way to a position.

    It may be `error` metres further back. No window is left to hold it to a time, so the next train
    has to allow for that. An arrival at the last stop is the latest possible already.
    """
    for passage in route.sections:
        if (cleared := route.clearing_point(passage.exit)) <= position:
            arrived = cleared >= route.end and route.ends_at_rest
            doubt = 0.0 if arrived else error / max(float(way.speed_at(cleared)), _SLOWEST)
            yield passage.section, Left(route.id, float(way.arrival_at(cleared)) + doubt)


def with_releases(instance: Instance, left: Mapping[str, Left]) -> Instance:
    """The instance with a past journey for each section that its next train has to wait for.

    A train that can no longer stop for a section has had its signal, whatever the margins say.
    """
    rule, physics = instance.settings.signalling, instance.settings.physics
    wanted = {s: one for s, one in left.items() if instance.orders.get(s)}
    if not wanted or rule.rule != "fixed-block":
        return instance
    plan = blocks(instance)
    journeys, orders = dict(instance.journeys), dict(instance.orders)
    for section, gone in wanted.items():
        for train, k in plan.orders[section][:1]:
            journey, signal = instance.journeys[train], plan.claims[train][k].signal
            course = journey_course(journey, physics)
            wait = gone.time + rule.margin - journey.start_time
            soonest = course.braking.reach(wait * course.top_speed, course.top_speed)
            can_wait = journey.enters or course.braking.reach(0.0, journey.start_speed) <= signal
            if train != gone.train and wait > 0 and signal < soonest and can_wait:
                past = _past(f"{gone.train} (leaving {section})", journey.train, section, gone.time)
                journeys[past.id], orders[section] = past, (past.id, *orders[section])
    return replace(instance, journeys=journeys, orders=orders)


def without_releases(result: Result, instance: Instance) -> Result:
    """The result for only the trains of the instance, as it was before `with_releases`."""
    if result.envelopes.keys() <= instance.journeys.keys():
        return result
    envelopes = {train: result.envelopes[train] for train in instance.journeys}
    trains = {train: result.figures.trains[train] for train in instance.journeys}
    runs = {train: result.trajectories[train] for train in instance.journeys}
    energy = round(sum(one.energy_kwh for one in trains.values()), 3)
    widths = [w.time_max - w.time_min for one in envelopes.values() for w in one.windows]
    return Result(envelopes, runs, result.figures).with_figures(
        trains=trains,
        energy_kwh=energy,
        cost=round(instance.settings.objective.cost(energy, result.lateness_s), 3),
        median_window_s=round(statistics.median(widths), 2),
    )


def _past(name: str, train: TrainType, section: str, time: float) -> Journey:
    speed = min(_SPEED, train.top_speed)
    end = speed * _SECONDS
    return Journey(
        name,
        replace(train, etcs=None),
        Line(limits=((0.0, speed),)),
        time - _SECONDS,
        speed,
        end,
        sections=(SectionPass(section, -end, end),),
        start="on the line",
    )
