"""A replan that leaves alone the trains which can still keep their envelopes.

The others get new runs, and so does whoever they get in the way of. No tables are needed. The
whole is verified as after any solve.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from corridor.checking.promises import Promises, breach
from corridor.live.holding import holding, rest_of_run, run_through, windows_ahead
from corridor.live.railway import Given
from corridor.model.envelope import Envelope, Window
from corridor.model.instance import Instance
from corridor.model.journey import Journey
from corridor.model.settings import Settings
from corridor.model.tolerances import HEADWAY_KEPT, SAME_PLACE, WINDOW_MET, WRITTEN_PLACE
from corridor.model.trajectory import Trajectory
from corridor.physics.course import journey_course
from corridor.physics.optimal import Bound
from corridor.pipeline.job import Job
from corridor.pipeline.mending import without_conflicts
from corridor.pipeline.result import Result
from corridor.planning.events import Arc
from corridor.planning.outcome import Paths
from corridor.planning.paths.exact import (
    Assignment,
    Handover,
    all_event_times,
    drive_alone,
    settled,
)
from corridor.planning.paths.mending import with_rests_of
from corridor.signalling.slack import slack_between

_GRACE = HEADWAY_KEPT + WINDOW_MET
_Inside = tuple[Trajectory, Envelope]


def solve_keeping(job: Job, given: Mapping[str, Given]) -> Result:
    """As `solve_prepared`, but the result may fail to verify where that would not."""
    instance, workspace = job.prepared.instance, job.workspace
    with workspace.stage("trajectories"):
        own = [
            (journey, given[name]) for name, journey in instance.journeys.items() if name in given
        ]
        work = [(*pair, instance.settings, job.profile.step_m) for pair in own]
        found = zip(own, workspace.mapper(_inside, work), strict=True)
        inside = {journey.id: one for (journey, _), one in found if one}
        paths = _paths(job, inside)
    paths = without_conflicts(job, paths)
    with workspace.stage("windows"):
        kept = {}
        for name, run in paths.runs.items():
            journey = instance.journeys[name]
            if name in inside and run is inside[name][0]:
                kept[name] = inside[name][1]
            elif name in given and (windows := windows_ahead(given[name], journey)):
                kept |= {name: held} if (held := holding(journey, windows, run)) else {}
        envelopes = _envelopes(job, paths, kept, {t: one.envelope for t, one in given.items()})
    return job.result(paths, envelopes, job.verify(paths, envelopes), None)


def _inside(work: tuple[Journey, Given, Settings, float]) -> _Inside | None:
    """The run and the envelope of a train that can keep its windows."""
    journey, given, settings, step = work
    windows = windows_ahead(given, journey)
    if windows is None:
        return None
    run = rest_of_run(given, journey)
    if run and (envelope := holding(journey, windows, run)):
        return run, envelope
    run = run_through(journey, windows, settings, step)
    envelope = holding(journey, windows, run) if run else None
    return (run, envelope) if run and envelope else None


def _paths(job: Job, inside: Mapping[str, _Inside]) -> Paths:
    """A train that gets a new run leaves the trains before it all of their envelopes."""
    instance, graph, step = job.prepared.instance, job.prepared.graph, job.profile.step_m
    loose = [name for name in instance.journeys if name not in inside]
    work = [Assignment(instance.journeys[name], instance.settings, step) for name in loose]
    alone = job.workspace.remembered(drive_alone, dict(zip(work, work, strict=True)))
    runs = {name: one.run for name, one in zip(loose, alone, strict=True)}
    runs = {name: inside[name][0] if name in inside else runs[name] for name in instance.journeys}
    journeys = {name: with_rests_of(one, runs[name]) for name, one in instance.journeys.items()}
    times = all_event_times(instance, runs, graph)
    short = [graph.arcs[k] for k in np.flatnonzero(graph.slack(times) < -HEADWAY_KEPT)]
    hindered = {a.headway.follower for a in short if not a.soft or a.headway.leader in loose}
    todo = [name for name in journeys if name in hindered or name in loose]
    if not todo:
        return Paths(journeys, runs)
    prices = np.zeros(len(graph.arcs))
    handover = Handover(journeys, times, prices, graph, instance.settings, job.profile)
    for name in inside.keys() - hindered:
        windows = inside[name][1].windows
        for k, event in enumerate(graph.events[name]):
            if event.bound == Bound.LATEST:
                handover.promised[name][k] = _closes(windows, event.position)
    return settled(Paths(journeys, runs), todo, handover, step, job.workspace)


def _envelopes(
    job: Job, paths: Paths, kept: dict[str, Envelope], before: Mapping[str, Envelope]
) -> dict[str, Envelope]:
    """The kept envelopes as they are, as far as they are conflict-free, and else new ones."""
    instance, graph = job.prepared.instance, job.prepared.graph
    slack = graph.slack(all_event_times(instance, paths.runs, graph))
    arcs = [a for a, s in zip(graph.arcs, slack, strict=True) if not a.soft or s >= -HEADWAY_KEPT]
    previous, built = {**before, **kept}, dict[str, Envelope]()
    while True:
        if not built and len(kept) < len(paths.runs):
            built = job.windows(paths, previous)
        envelopes = {name: kept.get(name) or built[name] for name in paths.runs}
        mixed = [a for a in arcs if a.headway.leader in kept or a.headway.follower in kept]
        promises = {name: _promises(instance, one) for name, one in envelopes.items()}
        clashes = [arc.headway for arc in mixed if not _apart(arc, promises, envelopes)]
        clashing = {train for one in clashes for train in (one.leader, one.follower)}
        if not clashing:
            return _with_essentials(instance, envelopes, mixed, promises)
        kept = {name: envelope for name, envelope in kept.items() if name not in clashing}


def _promises(instance: Instance, envelope: Envelope) -> Promises:
    """Where a window gives no greatest speed, the limit stands in."""
    journey = instance.journeys[envelope.train]
    course = journey_course(journey, instance.settings.physics)
    windows = [
        w if w.vel_max < math.inf else replace(w, vel_max=float(course.limit_at(w.position)))
        for w in envelope.windows
    ]
    return Promises(journey, windows, course.braking)


def _apart(arc: Arc, promises: Mapping[str, Promises], envelopes: Mapping[str, Envelope]) -> bool:
    """Whether an arc holds whatever its two trains do inside their envelopes."""
    headway = arc.headway
    leader, follower = promises[headway.leader], promises[headway.follower]
    if not arc.soft:
        return breach(headway, leader, follower, _GRACE) is None
    windows, sighted = envelopes[headway.follower].windows, headway.sighting_point or 0.0
    opens = max(w.time_min for w in windows if w.position <= sighted + WRITTEN_PLACE)
    cleared = leader.cleared(headway.clearing_point) or leader.last
    return bool(slack_between(cleared.time_max, headway.margin, opens) >= -_GRACE)


def _with_essentials(
    instance: Instance,
    envelopes: Mapping[str, Envelope],
    arcs: list[Arc],
    promises: Mapping[str, Promises],
) -> dict[str, Envelope]:
    """The envelopes, in which the essential windows alone keep the trains apart too."""
    few = {name: _promises(instance, one.essential()) for name, one in envelopes.items()}
    needed: dict[str, set[float]] = defaultdict(set)
    for one in (arc.headway for arc in arcs if not arc.soft):
        if breach(one, few[one.leader], few[one.follower], _GRACE):
            leader, follower = promises[one.leader], promises[one.follower]
            needed[one.leader].add((leader.cleared(one.clearing_point) or leader.last).position)
            needed[one.follower].add((follower.held(one.signal) or follower.first).position)
    found = dict(envelopes)
    for name, places in needed.items():
        own = envelopes[name].windows
        marked = (replace(w, essential=True) if w.position in places else w for w in own)
        found[name] = Envelope(name, tuple(marked))
    return found


def _closes(windows: tuple[Window, ...], position: float) -> float:
    """The time by which a train has passed a position, whatever it does inside its windows."""
    return next((w for w in windows if w.position >= position - SAME_PLACE), windows[-1]).time_max
