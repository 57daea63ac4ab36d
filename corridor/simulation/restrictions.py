"""Simulating with restrictions that hold only within their times."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from typing import TYPE_CHECKING

from corridor.assembly.slow_zones import (
    Zones,
    laid_on,
    met_by_runs,
    restricted,
    settled,
    speed_on_reaching,
)
from corridor.model.clock import DAY
from corridor.model.errors import NoSolutionError
from corridor.model.instance import Instance
from corridor.model.tolerances import VERIFIED_SPEED
from corridor.model.units import KMH
from corridor.simulation.connections import without_missed_connections

if TYPE_CHECKING:
    from corridor.simulation.outcome import Simulation


def under_restrictions(
    instance: Instance, drive: Callable[[Instance], Simulation]
) -> tuple[Instance, Simulation]:
    """What `drive` gives once every train keeps to the restrictions that it meets in that run, and
    the instance with those on its lines."""
    if not instance.restrictions:
        return instance, drive(instance)

    def attempt(laid: Instance) -> tuple[Simulation, Zones]:
        seen = drive(laid)
        return seen, met_by_runs(laid, seen.trajectories)

    return settled(instance, attempt)


def as_driven_flat_out(instance: Instance) -> Instance:
    """The instance with the connections that are kept, and the restrictions that are met, if all
    trains drive flat out."""
    if not instance.restrictions:
        return without_missed_connections(instance)
    instance = restricted(instance, met_by_runs(instance, {}))
    if any(one.timed for one in instance.restrictions):
        from corridor.simulation.simulator import simulate

        # Whoever runs the instance meets the same fault, and explains it.
        with suppress(NoSolutionError):
            laid, _ = under_restrictions(
                instance, lambda own: simulate(without_missed_connections(own))
            )
            instance = laid
    instance = replace(
        instance, warnings=(*instance.warnings, *_too_near(instance), *_over(instance))
    )
    return without_missed_connections(instance)


def _over(instance: Instance) -> list[str]:
    """An end at 00:30 that is meant for the night ahead is read as that of the night before."""
    start = min((journey.start_time for journey in instance.journeys.values()), default=0.0)
    return [
        f"{one.source}: {one} has ended long before the first train starts; if it is meant to "
        "end after midnight, give its date"
        for one in instance.restrictions
        if one.source and one.begin is None and one.end is not None
        if one.day == instance.clock.day and 0 <= one.end < start - DAY / 2
    ]


def _too_near(instance: Instance) -> list[str]:
    found = []
    for zone in laid_on(instance):
        with suppress(NoSolutionError):
            speed = speed_on_reaching(
                instance.journeys[zone.train], zone, instance.settings.physics
            )
            if speed > zone.restriction.speed + VERIFIED_SPEED:
                found.append(
                    f"train {zone.train} is too fast for {zone.restriction}: it brakes at once, "
                    f"and is in it at {speed / KMH:.0f} km/h"
                )
    return sorted(found)
