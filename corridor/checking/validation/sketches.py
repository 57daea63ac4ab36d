"""Runs that show what a validation has checked, since plans and envelopes give only times."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from corridor.checking.blocking import whole_section
from corridor.checking.validation.findings import Kind
from corridor.checking.validation.result import Assessment
from corridor.checking.validation.timeline import (
    PlannedTime,
    occupations_of,
    resolution_of,
    timeline,
)
from corridor.checking.validation.tracking import closest_run, closest_runs
from corridor.model.envelope import Envelope
from corridor.model.instance import Instance
from corridor.model.journey import Journey
from corridor.model.plan import Occupation, Plan
from corridor.model.settings import Physics
from corridor.model.trajectory import Trajectory
from corridor.signalling.headways import Headway, headways

_BRIEF = 0.01
_UNDRIVABLE = (Kind.TOO_FAST, Kind.TOO_SLOW, Kind.TOO_EARLY, Kind.MISSING_STOP, Kind.SHORT_DWELL)


def sketches(validation: Assessment) -> dict[str, Trajectory]:
    """For envelopes, the drivable runs closest to `time_opt`. For a plan, the drivable runs closest
    to its times; but a train that cannot keep them is drawn as if it could."""
    instance, plan = validation.instance, validation.plan
    if instance is None:
        return {}
    physics = instance.settings.physics
    if plan is None:
        return {
            name: _through(instance.journeys[name], envelope, physics)
            for name, envelope in validation.envelopes.items()
        }
    stalled = {f.trains[0] for f in validation.findings if f.kind == Kind.CANNOT_RUN}
    journeys = {name: one for name, one in instance.journeys.items() if name not in stalled}
    undrivable = {f.trains[0] for f in validation.findings if f.kind in _UNDRIVABLE}
    given = {t: _as_planned(journeys[t], plan, physics) for t in undrivable & journeys.keys()}
    planned = {name: occupations_of(one, plan.trains[name]) for name, one in journeys.items()}
    running = replace(instance, journeys=journeys)
    return closest_runs(running, planned, resolution_of(plan), _kept(running, validation), given)


def _kept(instance: Instance, validation: Assessment) -> list[Headway]:
    """The headways that no finding says are broken."""
    broken = {
        (*finding.trains, section)
        for finding in validation.findings
        for section in finding.sections
        if finding.kind == Kind.OVERLAP
    }
    broken |= {(w.waits_for, w.train, w.section) for f in validation.findings for w in f.ring[:1]}
    return [
        one
        for one in headways(instance)
        if (one.leader, one.follower, whole_section(one.section, instance.orders)) not in broken
    ]


def _through(journey: Journey, envelope: Envelope, physics: Physics) -> Trajectory:
    nowhere, last = Occupation(journey.id, ""), {w.position: w for w in envelope.windows}
    events = [
        PlannedTime(
            w.position, w.time_opt, nowhere, w is last[w.position] and w.position < journey.end
        )
        for w in envelope.windows
    ]
    return closest_run(journey, events, {}, physics, _BRIEF)


def _as_planned(journey: Journey, plan: Plan, physics: Physics) -> Trajectory:
    """The fastest run, stretched and squeezed from each planned time to the next."""
    line = timeline(journey, plan.trains[journey.id], physics, 0.0)
    run = line.fastest
    if not line.events:
        return replace(run, time=run.time + journey.start_time)
    marks, first = np.unique(line.clock[line.nodes], return_index=True)
    times = np.maximum.accumulate([event.time for event in line.events])[first]
    time = np.maximum.accumulate(run.time + np.interp(run.time, marks, times - marks))
    pace = np.gradient(run.time) / np.maximum(np.gradient(time), np.gradient(run.time) / 2 + 1e-9)
    return Trajectory(time, run.position, run.speed * pace)
