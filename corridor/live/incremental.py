"""A replan that leaves alone the trains which can still keep their envelopes.

The others get new runs, and so does whoever they get in the way of. No tables are needed. The
whole is verified as after any solve.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np

from corridor.live.holding import holding, rest_of_run, run_through, windows_ahead
from corridor.live.railway import Given
from corridor.model.envelope import Envelope, Window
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
from corridor.signalling.headways import HELD_AT_START
from corridor.signalling.slack import slack_between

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
                handover.promised[name][k] = windows[_clearing(windows, event.position)].time_max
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
        clashing = set(_Separation(job, envelopes).clashing(mixed)) & kept.keys()
        if not clashing:
            return _Separation(job, envelopes).with_essentials(mixed)
        kept = {name: envelope for name, envelope in kept.items() if name not in clashing}


def _clearing(windows: tuple[Window, ...], position: float) -> int:
    """The first window at or past a clearing point."""
    ahead = (k for k, w in enumerate(windows) if w.position >= position - SAME_PLACE)
    return next(ahead, len(windows) - 1)


class _Separation:
    """Whether two trains are kept apart whatever they do inside their envelopes."""

    def __init__(self, job: Job, envelopes: Mapping[str, Envelope]) -> None:
        self._journeys, self._envelopes = job.prepared.instance.journeys, envelopes
        self._physics = job.prepared.instance.settings.physics
        self._reach: dict[str, np.ndarray] = {}

    def clashing(self, arcs: list[Arc]) -> Iterator[str]:
        for arc in arcs:
            if not self._apart(arc, *self._windows(arc)):
                yield from (arc.headway.leader, arc.headway.follower)

    def with_essentials(self, arcs: list[Arc]) -> dict[str, Envelope]:
        """The envelopes, in which the essential windows alone keep the trains apart too."""
        windows = {name: list(envelope.windows) for name, envelope in self._envelopes.items()}
        for arc in arcs:
            leader, follower = windows[arc.headway.leader], windows[arc.headway.follower]
            i, k = self._windows(arc)
            later = next((n for n in range(i, len(leader)) if leader[n].essential), i)
            sooner = next((n for n in range(k, -1, -1) if follower[n].essential), k)
            if not self._apart(arc, later, sooner):
                leader[i] = replace(leader[i], essential=True)
                follower[k] = replace(follower[k], essential=True)
        return {name: Envelope(name, tuple(own)) for name, own in windows.items()}

    def _windows(self, arc: Arc) -> tuple[int, int]:
        """The leader's window after the section, and the follower's last before it needs that."""
        headway = arc.headway
        windows = self._envelopes[headway.follower].windows
        if arc.soft:
            places, limit = np.array([w.position for w in windows]), headway.sighting_point or 0.0
        else:
            places, limit = self._reaches(headway.follower), headway.signal
        last = max(int(np.searchsorted(places, limit + 2 * WRITTEN_PLACE)) - 1, 0)
        return _clearing(self._envelopes[headway.leader].windows, headway.clearing_point), last

    def _apart(self, arc: Arc, i: int, k: int) -> bool:
        headway = arc.headway
        needed = self._envelopes[headway.follower].windows[k].time_min
        if headway.signal == HELD_AT_START:
            needed = self._journeys[headway.follower].start_time
        cleared = self._envelopes[headway.leader].windows[i].time_max
        return bool(slack_between(cleared, headway.margin, needed) >= -HEADWAY_KEPT - WINDOW_MET)

    def _reaches(self, train: str) -> np.ndarray:
        if train not in self._reach:
            course = journey_course(self._journeys[train], self._physics)
            at, top = np.array([(w.position, w.vel_max) for w in self._envelopes[train].windows]).T
            top = np.where(np.isfinite(top), top, course.limit_at(at))
            self._reach[train] = np.maximum.accumulate(course.braking.reach(at, top))
        return self._reach[train]
