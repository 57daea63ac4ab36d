"""Stages 1 and 2 of the default method: tables, the program on their surrogates, exact runs."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from corridor.model.instance import Instance
from corridor.model.profile import Profile
from corridor.model.summary import Deviation, SurrogateSummary
from corridor.model.units import Floats
from corridor.planning.events import EventGraph, coupled_groups
from corridor.planning.outcome import Paths
from corridor.planning.paths.critical_points import Model, RoughPlan, plan_on_surrogates
from corridor.planning.paths.exact import CONFLICT, all_event_times, exact_trajectories
from corridor.planning.paths.models import model_for
from corridor.planning.workspace import Workspace
from corridor.surrogates.reach import undrivable_time

_COUPLED = 30.0
"""Seconds of slack below which two trains in conflict drag a third into their group."""
_LEGS_CHECKED = 64
"""The surrogates' error is measured on at most so many legs, evenly picked."""


def rough_plan(
    instance: Instance, graph: EventGraph, profile: Profile, workspace: Workspace
) -> tuple[RoughPlan, SurrogateSummary]:
    model = model_for(profile)
    workspace.progress(f"Tables for {len(instance.journeys)} trains")
    with workspace.stage("paths"):
        rough = plan_on_surrogates(instance, graph, profile, model, workspace)
    with workspace.stage("tables"):
        return rough, _summary(rough, graph, model, workspace)


def solve_on_surrogates(
    instance: Instance, graph: EventGraph, profile: Profile, workspace: Workspace
) -> tuple[Paths, SurrogateSummary]:
    rough, summary = rough_plan(instance, graph, profile, workspace)
    with workspace.stage("trajectories"):
        paths = exact_trajectories(rough, graph, instance.settings, profile, workspace)
    if rough.unconverged:
        note = f"the program on the surrogates did not converge for {', '.join(rough.unconverged)}"
        paths = replace(paths, notes=(note, *paths.notes))
    return paths, summary


def unresolved_groups(
    instance: Instance, graph: EventGraph, paths: Paths
) -> tuple[tuple[str, ...], ...]:
    """The groups of coupled trains whose runs are in conflict."""
    trains, slack = instance.journeys, graph.slack(all_event_times(instance, paths.runs, graph))
    missed = (graph.arcs[k] for k in np.flatnonzero(slack < -CONFLICT))
    hindered = {arc.headway.follower for arc in missed if not arc.soft}
    if not hindered:
        return ()
    groups = coupled_groups(trains, (graph.arcs[k] for k in np.flatnonzero(slack < _COUPLED)))
    return tuple(group for group in groups if not hindered.isdisjoint(group))


def _summary(
    rough: RoughPlan, graph: EventGraph, model: Model, workspace: Workspace
) -> SurrogateSummary:
    legs = [leg for train in rough.trains.values() for leg in train.legs]
    distinct = list({leg.key: leg for leg in legs}.values())
    batches = workspace.in_time(distinct[:: math.ceil(len(distinct) / _LEGS_CHECKED)])
    errors = [error for some in batches for error in model.fit_errors([*some], workspace)]
    lateness = sum(
        max((path.arrival[point] if point else path.departure[0]) - due, 0.0)
        for name, train in rough.trains.items()
        for path in [rough.paths[name]]
        for point, due in (train.due_at(*timed) for timed in train.journey.timed_arrivals)
    )
    return SurrogateSummary(
        energy_kwh=round(sum(path.energy for path in rough.paths.values()), 2),
        lateness_s=round(lateness, 2),
        legs=len(legs),
        arcs=len(graph.arcs),
        programmed_arcs=rough.programmed_arcs,
        rounds=rough.rounds,
        time_error_s=_deviation([error.time for error in errors]),
        energy_error_kwh=_deviation([error.energy for error in errors]),
        undrivable_s=round(max(_undrivable(rough, name) for name in rough.trains), 2),
    )


def _undrivable(rough: RoughPlan, name: str) -> float:
    train, path = rough.trains[name], rough.paths[name]
    times = path.arrival[1:] - path.departure
    return undrivable_time(train.legs, path.kinetic[list(train.nodes)].tolist(), times.tolist())


def _deviation(errors: list[Floats]) -> Deviation:
    every = np.concatenate(errors)
    return Deviation(
        rms=round(float(np.sqrt(np.mean(every**2))), 3),
        worst=round(float(every[np.abs(every).argmax()]), 3),
        points=len(every),
    )
