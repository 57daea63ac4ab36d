"""In which order paths are mended when they miss a headway or fail verification."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace

from corridor.pipeline.job import Job
from corridor.planning.events import event_graph
from corridor.planning.outcome import Paths
from corridor.planning.paths.mending import FINE_STEP, Mender, simulated_paths

_MOST_REFINEMENTS = 4
_MOST_TOGETHER = 8
"""No more trains than this are given to the direct method to mend a conflict."""


def without_conflicts(job: Job, paths: Paths) -> Paths:
    """Each way of mending a missed headway is wider, or wastes more, than the one before.

    No train is held at a signal for a mere reserve, and driving flat out mends nothing for
    time-only envelopes.
    """
    mender, flat_out = _mender(job), job.prepared.flat_out
    with job.workspace.stage("trajectories"):
        if not mender.missed(paths):
            return paths
        if job.profile.method != "direct":
            paths = mender.in_pairs(paths)
            for group in mender.groups_in_conflict(paths):
                if len(group) <= _MOST_TOGETHER:
                    paths = _together(job, paths, group)
        if mender.graph.reserve:
            mender = replace(mender, graph=event_graph(mender.instance))
        paths = mender.by_waiting(paths)
        time_only = mender.instance.settings.windows.kind == "time-only"
        if flat_out and not time_only and mender.missed(paths):
            note = "all trains drive flat out: no conflict-free optimum was found"
            return simulated_paths(job.prepared.instance, flat_out, note)
    return paths


def on_finer_cells(job: Job, paths: Paths, failed: Collection[str]) -> Paths | None:
    """Where gradients change quickly under a slow train, long cells can be too coarse to verify.
    The trains that `failed` then get shorter ones, once each. Gives None if that leaves none."""
    profile, done = job.profile, job.refined
    trains = [t for t in paths.journeys if t in failed and not any(t in some for some in done)]
    if not trains or profile.step_m <= FINE_STEP or len(done) == _MOST_REFINEMENTS:
        return None
    if profile.method == "direct":
        trains, finer = list(paths.journeys), profile.model_copy(update={"step_m": FINE_STEP})
        paths = replace(job, profile=finer).direct_paths()
    else:
        with job.workspace.stage("trajectories"):
            paths = _mender(job).on_fine_cells(paths, trains)
    done.append(trains)
    note = (
        f"solved again on cells of {FINE_STEP:g} m: those of {profile.step_m:g} m did not "
        f"verify for {', '.join(trains)}"
    )
    return replace(paths, notes=(note, *paths.notes))


def _mender(job: Job) -> Mender:
    return Mender(job.prepared.instance, job.prepared.graph, job.profile, job.workspace)


def _together(job: Job, paths: Paths, group: tuple[str, ...]) -> Paths:
    joint = job.direct_paths(group)
    note = f"solved together by the direct method, being in conflict: {', '.join(group)}"
    return Paths(
        {**paths.journeys, **joint.journeys},
        {**paths.runs, **joint.runs},
        (*paths.notes, note, *joint.notes),
    )
