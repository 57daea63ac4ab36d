"""Single diagrams of a solved instance, to save or to show in a notebook."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Protocol

from corridor.dynamics.course import journey_course
from corridor.errors import InputError
from corridor.model.envelope import Envelope
from corridor.model.instance import Instance
from corridor.model.trajectory import Trajectory
from corridor.report.diagram import Diagram
from corridor.report.routes import Atlas
from corridor.report.speed import speed_diagram
from corridor.report.time_distance import Traffic, time_distance_diagram


class Solved(Protocol):
    """What a picture needs of a result."""

    @property
    def trajectories(self) -> Mapping[str, Trajectory]: ...
    @property
    def envelopes(self) -> Mapping[str, Envelope]: ...


def draw_time_distance(instance: Instance, result: Solved, route: str | None = None) -> Diagram:
    """The time-distance diagram along the route of a train, or between two stations (`FROM:TO`).

    By default it follows the route that carries the most train-kilometres.
    """
    traffic = Traffic(instance, result.trajectories, result.envelopes)
    return time_distance_diagram(traffic, Atlas(instance).route(route))


def draw_speed(instance: Instance, result: Solved, train: str) -> Diagram:
    """One train's speed over distance, with limits, speed windows, regimes and height."""
    if train not in instance.journeys or train not in result.trajectories:
        known = ", ".join(list(result.trajectories)[:5])
        raise InputError(f"the result has no train {train!r}", remedy=f"Name one such as {known}.")
    return train_speed_diagram(Traffic(instance, result.trajectories, result.envelopes), train)


def train_speed_diagram(traffic: Traffic, train: str) -> Diagram:
    journey = traffic.instance.journeys[train]
    return speed_diagram(
        journey_course(journey, traffic.instance.settings.physics),
        traffic.runs[train],
        traffic.windows(train),
        journey.stops,
        title=f"{train} ({journey.train.name})",
        notes=traffic.notes.get(train),
    )
