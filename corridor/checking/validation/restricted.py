"""Which restrictions hold for the trains of a plan, or of a file of envelopes.

A plan is held to a restriction only if its times force the train to be there within its times.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping

from corridor.assembly.slow_zones import (
    IN_HAND,
    Passing,
    bounds_at,
    met_by_envelopes,
    restricted,
    zones_met,
)
from corridor.checking.restrictions import restriction_faults
from corridor.checking.validation.findings import Finding, Kind
from corridor.checking.validation.placing import placed
from corridor.checking.validation.timeline import events_of, occupations_of, resolution_of
from corridor.model.envelope import Envelope
from corridor.model.instance import Instance
from corridor.model.journey import Journey
from corridor.model.plan import Plan
from corridor.model.restrictions import SlowZone
from corridor.model.trajectory import Trajectory


def for_plan(instance: Instance, plan: Plan) -> Instance:
    """The instance with the restrictions that its trains cannot miss if they keep the plan's
    times. A plan is at fault only if no way of driving keeps it."""
    if not instance.restrictions:
        return instance
    rounding = resolution_of(plan)

    def times(journey: Journey, zone: SlowZone) -> tuple[float, float]:
        passings = [
            Passing(
                event.position,
                event.time - rounding if event.not_before else -math.inf,
                event.time + rounding if event.not_after else math.inf,
            )
            for event in events_of(journey, occupations_of(journey, plan.trains[journey.id]))
        ]
        passings.append(Passing(0.0, journey.start_time, math.inf))
        enters, leaves = bounds_at(journey, instance, passings, (zone.first, zone.last))
        return enters.latest, leaves.earliest

    return restricted(instance, zones_met(instance, times))


def for_envelopes(instance: Instance, envelopes: Mapping[str, Envelope]) -> Instance:
    """The instance with the restrictions that its trains can meet inside their envelopes."""
    if not instance.restrictions:
        return instance
    network, physics = instance.network, instance.settings.physics
    located = {
        name: Envelope(name, tuple(placed(one.windows, instance.journeys[name], network, physics)))
        for name, one in envelopes.items()
    }
    return restricted(instance, met_by_envelopes(instance, located, margin=IN_HAND / 2))


def fast_runs(instance: Instance, runs: Mapping[str, Trajectory | None]) -> Iterator[Finding]:
    """The trajectories that are too fast within a restriction's times."""
    known = {name: run for name, run in runs.items() if run}
    for train, message in restriction_faults(instance, known, {}):
        yield Finding(Kind.OVER_LIMIT, (train,), None, message)
