"""The main job: tables, paths, windows, verification."""

from __future__ import annotations

import os
import statistics
import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from corridor.dynamics.course import journey_course
from corridor.errors import InputError, NoSolutionError
from corridor.formats.profile import find_profile
from corridor.model.envelope import Envelope
from corridor.model.instance import Instance
from corridor.model.journey import Journey, Stop
from corridor.model.profile import Profile
from corridor.model.settings import Settings
from corridor.model.summary import Summary, SurrogateSummary, TrainSummary
from corridor.model.trajectory import Trajectory
from corridor.model.units import KWH
from corridor.parallel import Mapper, thread_map
from corridor.planning.events import EventGraph, event_graph
from corridor.planning.paths import Paths
from corridor.planning.surrogate_method import solve_on_surrogates, unresolved_groups
from corridor.planning.windows import build_envelopes
from corridor.planning.workspace import Workspace
from corridor.result import Result
from corridor.simulation.outcome import DeadlockError, Simulation
from corridor.simulation.simulator import simulate
from corridor.simulation.verification import Verdict, verify
from corridor.surrogates.cache import TableCache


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
    prepared = prepare(workspace, instance)
    return finish(workspace, prepared, profile, *plan_paths(workspace, prepared, profile))


def prepare(workspace: Workspace, instance: Instance) -> Prepared:
    """Simulate flat out, which reveals the plans that no way of driving can keep."""
    began = time.perf_counter()
    if not instance.journeys:
        raise InputError("the plan has no trains", remedy="Give it at least one.")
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
            raise NoSolutionError(
                f"train {seen.train} starts too close to the signal at {seen.signal:.0f} m to stop "
                f"there, but {seen.waited_for} holds {seen.section} for {seen.early:.0f} s more",
                remedy="Check the two trains' states and their order on the section.",
            )
        journeys = {n: _with_aim(j, instance, flat_out) for n, j in instance.journeys.items()}
    with workspace.stage("paths"):
        graph = event_graph(instance)
    return Prepared(replace(instance, journeys=journeys), graph, flat_out, began)


def plan_paths(
    workspace: Workspace, prepared: Prepared, profile: Profile
) -> tuple[Paths, SurrogateSummary | None]:
    """Stages 1 and 2. Trains that the surrogates leave in conflict are solved together."""
    instance, graph, summary = prepared.instance, prepared.graph, None
    if profile.method == "direct":
        paths = _direct(workspace, prepared, profile, tuple(instance.journeys))
    else:
        paths, summary = solve_on_surrogates(instance, graph, profile, workspace)
        for group in unresolved_groups(instance, graph, paths):
            joint = _direct(workspace, prepared, profile, group)
            note = f"solved together by the direct method, being in conflict: {', '.join(group)}"
            paths = Paths(
                {**paths.journeys, **joint.journeys},
                {**paths.runs, **joint.runs},
                (*paths.notes, note, *joint.notes),
            )
    if prepared.flat_out and unresolved_groups(instance, graph, paths):
        return flat_out_paths(
            instance, prepared.flat_out, "no conflict-free optimum was found"
        ), None
    return paths, summary


def flat_out_paths(instance: Instance, flat_out: Simulation, why: str) -> Paths:
    """The simulator's flat-out runs as a plan: wasteful, but always free of conflicts."""
    journeys = {}
    for name, journey in instance.journeys.items():
        signals = {signal.position: signal.id for signal in journey.signals}
        held = {hold.signal for hold in flat_out.runs[name].holds if hold.stopped}
        held -= {stop.position for stop in journey.stops}
        added = [Stop(signals.get(at, f"{at:.0f} m"), at, commercial=False) for at in held]
        stops = sorted([*journey.stops, *added], key=lambda stop: stop.position)
        journeys[name] = replace(journey, stops=tuple(stops))
    return Paths(journeys, flat_out.trajectories, (f"all trains drive flat out: {why}",))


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
    with workspace.stage("windows"):
        envelopes = build_envelopes(
            planned, prepared.graph, paths.runs, profile, workspace, previous
        )
    workspace.progress("Verifying in the simulator")
    with workspace.stage("verification"):
        verdict = verify(planned, paths.runs, envelopes)
    settings = planned.settings
    trains = {
        name: _train_summary(journey, settings, paths.runs[name], envelopes[name], verdict)
        for name, journey in planned.journeys.items()
    }
    energy = round(sum(train.energy_kwh for train in trains.values()), 3)
    lateness = round(sum(train.lateness_s for train in trains.values()), 2)
    timing = {**workspace.timing, "total": time.perf_counter() - prepared.began}
    figures = Summary(
        energy_kwh=energy,
        lateness_s=lateness,
        cost=round(settings.objective.cost(energy, lateness), 3),
        verified=verdict.verified,
        problems=tuple(verdict.problems),
        notes=(*paths.notes, *verdict.remarks),
        method=profile.method,
        profile=profile.name,
        median_window_s=_median_width(*envelopes.values()),
        random_runs=settings.verification.random_runs,
        trains=trains,
        surrogate=surrogate,
        timing_s={stage: round(seconds, 4) for stage, seconds in timing.items()},
    )
    return Result(envelopes, dict(paths.runs), figures)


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
    flat_out = prepared.flat_out and {t: prepared.flat_out.runs[t].trajectory for t in trains}
    with workspace.stage("paths"):
        return solve_direct(part, profile, flat_out, workspace.progress)


def _with_aim(journey: Journey, instance: Instance, flat_out: Simulation | None) -> Journey:
    """With no time to keep at its end, the cheapest way for a train would be to crawl."""
    if journey.ends_at_rest and journey.stops[-1].arrival is not None:
        return journey
    if flat_out is None:
        alone = replace(instance, journeys={journey.id: journey}, orders={}, connections=())
        flat_out = simulate(alone)
    run = flat_out.runs[journey.id].trajectory
    last = max((stop.position for stop in journey.stops if stop.position < journey.end), default=0)
    running = run.time[-1] - run.departure_from(last)
    supplement = running * instance.settings.driving.untimed_supplement_percent / 100
    return replace(journey, end_aim=float(run.time[-1] + supplement))


def _train_summary(
    journey: Journey, settings: Settings, run: Trajectory, envelope: Envelope, verdict: Verdict
) -> TrainSummary:
    timed = [stop for stop in journey.stops if stop.arrival is not None and stop.position > 0]
    late = run.arrival_at([stop.position for stop in timed]) - [stop.arrival for stop in timed]
    seen = verdict.simulation.runs[journey.id].cautions if verdict.simulation else ()
    return TrainSummary(
        energy_kwh=round(float(journey_course(journey, settings.physics).energy(run)[-1]) / KWH, 3),
        lateness_s=round(float(late.clip(min=0).sum()), 2),
        commercial_stops=sum(stop.commercial and stop.position > 0 for stop in journey.stops),
        operational_stops=sum(not stop.commercial for stop in journey.stops),
        cautions=len(seen),
        median_window_s=_median_width(envelope),
        departure_s=round(float(run.time[0]), 2),
        final_arrival_s=round(float(run.time[-1]), 2),
    )


def _median_width(*envelopes: Envelope) -> float:
    widths = [w.time_max - w.time_min for envelope in envelopes for w in envelope.windows]
    return round(statistics.median(widths), 2)
