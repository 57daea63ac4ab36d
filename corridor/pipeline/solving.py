"""The main job: tables, paths, windows, verification."""

from __future__ import annotations

import math
import os
import re
import time
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from corridor.checking.verification.verdict import verify
from corridor.formats.profile import find_profile
from corridor.model.envelope import Envelope
from corridor.model.errors import InputError, NoSolutionError
from corridor.model.instance import Instance
from corridor.model.journey import Journey
from corridor.model.profile import Profile
from corridor.model.summary import SurrogateSummary
from corridor.pipeline.result import Result
from corridor.pipeline.summarising import summarise
from corridor.planning.events import EventGraph, event_graph
from corridor.planning.outcome import Paths
from corridor.planning.paths.mending import FINE_STEP, Mender, with_rests_of
from corridor.planning.paths.surrogate_method import solve_on_surrogates, unresolved_groups
from corridor.planning.windows import build_envelopes
from corridor.planning.workspace import Workspace
from corridor.runtime.parallel import Mapper, thread_map
from corridor.signalling.headways import HELD_AT_START
from corridor.signalling.order_faults import order_faults
from corridor.simulation.outcome import DeadlockError, Simulation
from corridor.simulation.simulator import simulate
from corridor.surrogates.cache import TableCache

_CHECK_STATES = "Check the two trains' states and their order on the section."
_MOST_MENDS = 4
_MOST_TOGETHER = 8
"""No more trains than this are given to the direct method to mend a conflict."""
_COASTING = 1.5
"""After its last timed pass, a train may take so many times its flat-out running time."""


def solve(
    instance: Instance,
    *,
    method: str | None = None,
    profile: str | os.PathLike[str] = "default",
    cache: str | os.PathLike[str] | None = None,
    progress: Callable[[str], None] | None = None,
) -> Result:
    """Find drivable, energy-optimal paths and their envelopes, and verify them.

    `profile` is the name of a shipped solver profile or the path of one; `method`, "surrogate" or
    "direct", overrides the profile's. Tables are kept in the folder `cache`, by default the
    user's. `progress` is told of each stage. Check the result's `verified`.

    Raises NoSolutionError for a deadlock, or a train that cannot make its journey.
    """
    return solve_in(new_workspace(cache, progress), instance, find_profile(profile, method))


def new_workspace(
    cache: str | os.PathLike[str] | None,
    progress: Callable[[str], None] | None = None,
    mapper: Mapper = thread_map,
) -> Workspace:
    workspace = Workspace(TableCache() if cache is None else TableCache(Path(cache)), mapper)
    return replace(workspace, progress=progress) if progress else workspace


@dataclass(frozen=True)
class Prepared:
    """An instance whose journeys all have an aim for their end, and its flat-out simulation."""

    instance: Instance
    graph: EventGraph
    flat_out: Simulation | None
    """None if, driven flat out, a train is held by a signal where it cannot restart."""
    began: float


def solve_in(workspace: Workspace, instance: Instance, profile: Profile) -> Result:
    return solve_prepared(workspace, prepare(workspace, instance), profile)


def solve_prepared(
    workspace: Workspace,
    prepared: Prepared,
    profile: Profile,
    previous: Mapping[str, Envelope] | None = None,
) -> Result:
    """Where gradients change quickly under a slow train, long cells can be too coarse to verify.
    The trains concerned then get shorter ones."""
    paths, surrogate = plan_paths(workspace, prepared, profile)
    result = finish(workspace, prepared, profile, paths, surrogate, previous)
    fine: set[str] = set()
    for _ in range(_MOST_MENDS if profile.step_m > FINE_STEP else 0):
        trains = [t for t in _named_in(result.problems, paths.journeys) if t not in fine]
        if not trains:
            break
        if profile.method == "direct":
            trains, finer = list(paths.journeys), profile.model_copy(update={"step_m": FINE_STEP})
            paths, _ = plan_paths(workspace, prepared, finer)
        else:
            with workspace.stage("trajectories"):
                paths = _mender(workspace, prepared, profile).on_fine_cells(paths, trains)
            paths = _without_conflicts(workspace, prepared, profile, paths)
        fine.update(trains)
        note = (
            f"solved again on cells of {FINE_STEP:g} m: those of {profile.step_m:g} m did not "
            f"verify for {', '.join(trains)}"
        )
        paths = replace(paths, notes=(note, *paths.notes))
        result = finish(workspace, prepared, profile, paths, surrogate, previous)
    return result


def _named_in(problems: Iterable[str], trains: Iterable[str]) -> list[str]:
    text = "\n".join(problems)
    return [t for t in trains if t in text and re.search(rf"(?<!\S){re.escape(t)}(?![\w-])", text)]


def prepare(workspace: Workspace, instance: Instance) -> Prepared:
    """Simulate flat out, which reveals the plans that no way of driving can keep."""
    began = time.perf_counter()
    if not instance.journeys:
        raise InputError("the plan has no trains", remedy="Give it at least one.")
    if faults := order_faults(instance):
        more = f" (and {len(faults) - 1} more such faults)" if len(faults) > 1 else ""
        raise NoSolutionError(
            faults[0].message + more,
            remedy="Change the order on that section; `corridor validate` lists all findings.",
        )
    workspace.start_over()
    workspace.progress(f"Driving {len(instance.journeys)} trains flat out")
    with workspace.stage("flat_out"):
        flat_out: Simulation | None
        try:
            flat_out = simulate(instance)
        except DeadlockError:
            raise
        except NoSolutionError:
            flat_out = None
        for seen in flat_out.passed_at_danger if flat_out else ():
            if seen.signal == HELD_AT_START:
                raise NoSolutionError(seen.as_danger(), remedy=_CHECK_STATES)
            raise NoSolutionError(
                f"train {seen.train} starts too close to the signal at {seen.signal:.0f} m to stop "
                f"there, but {seen.waited_for} holds {seen.section} for {seen.early:.0f} s more",
                remedy=_CHECK_STATES,
            )
        journeys = {n: _with_aim(j, instance, flat_out) for n, j in instance.journeys.items()}
    with workspace.stage("paths"):
        graph = event_graph(instance)
    return Prepared(replace(instance, journeys=journeys), graph, flat_out, began)


def plan_paths(
    workspace: Workspace, prepared: Prepared, profile: Profile
) -> tuple[Paths, SurrogateSummary | None]:
    """Stages 1 and 2."""
    instance, summary = prepared.instance, None
    if profile.method == "direct":
        paths = _direct(workspace, prepared, profile, tuple(instance.journeys))
    else:
        paths, summary = solve_on_surrogates(instance, prepared.graph, profile, workspace)
    return _without_conflicts(workspace, prepared, profile, paths), summary


def _mender(workspace: Workspace, prepared: Prepared, profile: Profile) -> Mender:
    return Mender(prepared.instance, prepared.graph, profile, workspace)


def _without_conflicts(
    workspace: Workspace, prepared: Prepared, profile: Profile, paths: Paths
) -> Paths:
    """Each way of mending a missed headway is wider, or wastes more, than the one before."""
    instance, graph, mender = (
        prepared.instance,
        prepared.graph,
        _mender(workspace, prepared, profile),
    )
    if profile.method != "direct":
        with workspace.stage("trajectories"):
            paths = mender.in_pairs(paths)
        for group in unresolved_groups(instance, graph, paths):
            if len(group) <= _MOST_TOGETHER:
                paths = _together(workspace, prepared, profile, paths, group)
    with workspace.stage("trajectories"):
        paths = mender.by_waiting(paths)
    if prepared.flat_out and mender.missed(paths):
        note = "all trains drive flat out: no conflict-free optimum was found"
        return simulated_paths(instance, prepared.flat_out, note)
    return paths


def _together(
    workspace: Workspace, prepared: Prepared, profile: Profile, paths: Paths, group: tuple[str, ...]
) -> Paths:
    joint = _direct(workspace, prepared, profile, group)
    note = f"solved together by the direct method, being in conflict: {', '.join(group)}"
    return Paths(
        {**paths.journeys, **joint.journeys},
        {**paths.runs, **joint.runs},
        (*paths.notes, note, *joint.notes),
    )


def simulated_paths(instance: Instance, seen: Simulation, note: str) -> Paths:
    """The simulator's runs as a plan: wasteful where signals hold trains, but free of conflicts."""
    runs = seen.trajectories
    journeys = {name: with_rests_of(j, runs[name]) for name, j in instance.journeys.items()}
    return Paths(journeys, runs, (note,))


def finish(
    workspace: Workspace,
    prepared: Prepared,
    profile: Profile,
    paths: Paths,
    surrogate: SurrogateSummary | None = None,
    previous: Mapping[str, Envelope] | None = None,
) -> Result:
    """Stage 3 and verification."""
    planned = replace(prepared.instance, journeys=paths.journeys)
    workspace.progress("Windows")
    with workspace.stage("windows"), workspace.until(math.inf):
        envelopes = build_envelopes(
            planned, prepared.graph, paths.runs, profile, workspace, previous
        )
    workspace.progress("Verifying in the simulator")
    with workspace.stage("verification"):
        verdict = verify(planned, paths.runs, envelopes)
    timing = {**workspace.timing, "total": time.perf_counter() - prepared.began}
    figures = summarise(planned.settings, profile, paths, envelopes, verdict, surrogate, timing)
    return Result(envelopes, dict(paths.runs), figures).with_warnings(planned.warnings)


def _direct(
    workspace: Workspace, prepared: Prepared, profile: Profile, trains: tuple[str, ...]
) -> Paths:
    from corridor.planning.direct import solve_direct

    instance, own = prepared.instance, set(trains)
    part = replace(
        instance,
        journeys={name: instance.journeys[name] for name in trains},
        orders={s: tuple(t for t in order if t in own) for s, order in instance.orders.items()},
        connections=tuple(c for c in instance.connections if {c.feeder, c.train} <= own),
    )
    seen = prepared.flat_out
    flat_out = {name: seen.runs[name].trajectory for name in trains} if seen else None

    def progress(message: str) -> None:
        workspace.check_time()
        workspace.progress(message)

    with workspace.stage("paths"):
        return solve_direct(part, profile, flat_out, progress)


def _with_aim(journey: Journey, instance: Instance, flat_out: Simulation | None) -> Journey:
    """With no time to keep at its end, the cheapest way for a train would be to crawl.

    After a last timed pass it gets time enough to coast, so that it need not hurry for the end.
    """
    if journey.ends_at_rest and journey.stops[-1].arrival is not None:
        return journey
    if flat_out is None:
        alone = replace(instance, journeys={journey.id: journey}, orders={}, connections=())
        flat_out = simulate(alone)
    run = flat_out.runs[journey.id].trajectory
    stretch = 1 + instance.settings.driving.untimed_supplement_percent / 100
    last = max((stop.position for stop in journey.stops if stop.position < journey.end), default=0)
    left = float(run.departure_from(last))
    if journey.last_pass is None or journey.last_pass.position < last:
        return replace(journey, end_aim=left + float(run.time[-1] - left) * stretch)
    _, position, due = journey.last_pass
    if position >= journey.end:
        return journey
    passed = float(run.arrival_at(position))
    after = float(run.time[-1] - passed) * max(stretch, _COASTING)
    return replace(journey, end_aim=max(due, passed) + after)
