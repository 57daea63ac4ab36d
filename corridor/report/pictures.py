"""Single diagrams of a solved instance, to save or to show in a notebook."""

from __future__ import annotations

from corridor.model.errors import InputError
from corridor.model.instance import Instance
from corridor.pipeline.result import Result
from corridor.report.diagram import Diagram
from corridor.report.routes import Atlas
from corridor.report.solution import check_belongs, check_train
from corridor.report.speed import train_speed_diagram
from corridor.report.time_distance import time_distance_diagram
from corridor.report.traffic import Traffic


def draw_time_distance(
    instance: Instance,
    result: Result,
    route: str | None = None,
    period: tuple[float, float] | None = None,
) -> Diagram:
    """The time-distance diagram along the route of a train, or between two stations (`FROM:TO`).

    By default it follows the busiest route, over all the time in which trains run on it.
    `period` is (from, to) in the result's seconds.
    """
    check_belongs(instance, result)
    runs = dict(result.trajectories)
    if period:
        start, end = period
        if start >= end or all(r.time[0] > end or r.time[-1] < start for r in runs.values()):
            first = instance.clock.display(min(run.time[0] for run in runs.values()))
            last = instance.clock.display(max(run.time[-1] for run in runs.values()))
            remedy = f"Trains run from {first} to {last}."
            raise InputError("no train runs in that period", remedy=remedy)
    traffic = Traffic(instance, runs, result.envelopes)
    return time_distance_diagram(traffic, Atlas(instance).route(route), period)


def draw_speed(instance: Instance, result: Result, train: str) -> Diagram:
    """One train's speed over distance, with limits, speed windows, regimes and height."""
    check_belongs(instance, result)
    check_train(result, train)
    return train_speed_diagram(Traffic(instance, result.trajectories, result.envelopes), train)
