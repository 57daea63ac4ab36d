"""Whether trains keep to temporary speed restrictions, judged from their times alone.

What the planner has laid on a train's line is not taken on trust.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping

import numpy as np
from numpy.typing import ArrayLike

from corridor.assembly.journeys import GROSS_EXCESS
from corridor.assembly.slow_zones import (
    Zones,
    met_by_envelopes,
    met_by_runs,
    speed_on_reaching,
)
from corridor.model.envelope import Envelope
from corridor.model.instance import Instance
from corridor.model.restrictions import SlowZone
from corridor.model.tolerances import SAME_PLACE, VERIFIED_SPEED, WRITTEN_PLACE
from corridor.model.trajectory import Trajectory
from corridor.model.units import KMH, Floats
from corridor.physics.course import journey_course


def restriction_faults(
    instance: Instance, runs: Mapping[str, Trajectory], envelopes: Mapping[str, Envelope]
) -> Iterator[tuple[str, str]]:
    """(train, message) for each run or envelope that can be too fast within a restriction's times.

    A train that starts a little too fast may brake down to it, as to any limit.
    """
    if not instance.restrictions:
        return
    driven = met_by_runs(instance, runs, margin=0.0)
    allowed = met_by_envelopes(instance, envelopes, margin=0.0)
    for zone in _in_order(driven | allowed):
        run, envelope = runs.get(zone.train), envelopes.get(zone.train)
        fault = _fast_run(instance, zone, run) if run and zone in driven else ""
        if envelope and zone in allowed:
            fault = fault or _fast_envelope(instance, zone, envelope)
        if fault:
            yield zone.train, fault


def _in_order(zones: Zones) -> list[SlowZone]:
    return sorted(zones, key=lambda zone: (zone.train, zone.first, zone.restriction.speed))


def _fast_run(instance: Instance, zone: SlowZone, run: Trajectory) -> str:
    ends = zone.first + WRITTEN_PLACE, zone.last - WRITTEN_PLACE
    at = np.append(run.position[(run.position > ends[0]) & (run.position < ends[1])], ends)
    speed = run.speed_at(at)
    worst = int(np.argmax(excess := speed - _allowed(instance, zone, at)))
    if excess[worst] <= VERIFIED_SPEED:
        return ""
    return (
        f"train {zone.train} runs at {speed[worst] / KMH:.0f} km/h at {at[worst]:.0f} m, within "
        f"{zone.restriction}"
    )


def _fast_envelope(instance: Instance, zone: SlowZone, envelope: Envelope) -> str:
    """Between its windows a train is bound only by the limits that they were made for."""
    course = journey_course(instance.journeys[zone.train], instance.settings.physics)
    inside = (course.breaks > zone.first + SAME_PLACE) & (course.breaks < zone.last - SAME_PLACE)
    edges = np.array([zone.first, *course.breaks[inside], zone.last])
    speeds = [float(course.posted_limit_at((edges[:-1] + edges[1:]) / 2).max())]
    if speeds[0] <= zone.restriction.speed + VERIFIED_SPEED:
        speeds = [
            w.vel_max
            for w in envelope.windows
            if zone.first < w.position < zone.last
            and _allowed(instance, zone, w.position) + VERIFIED_SPEED < w.vel_max < math.inf
        ]
    if not speeds:
        return ""
    return (
        f"the envelope of train {zone.train} lets it be within {zone.restriction} while that "
        f"holds, at up to {max(speeds) / KMH:.0f} km/h"
    )


def _allowed(instance: Instance, zone: SlowZone, position: ArrayLike) -> Floats:
    journey, physics = instance.journeys[zone.train], instance.settings.physics
    limit = zone.restriction.speed
    gross = speed_on_reaching(journey, zone, physics) > limit + max(GROSS_EXCESS, limit / 5)
    braking = journey_course(journey, physics).braking
    return np.maximum(limit, braking.speed_after(position, 0.0 if gross else journey.start_speed))
