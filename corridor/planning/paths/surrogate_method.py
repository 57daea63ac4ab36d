"""Stage 2 of the default method: the program on the tables' surrogates, then exact runs."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from corridor.model.summary import Deviation, SurrogateSummary
from corridor.model.units import KWH, Floats
from corridor.planning.outcome import Paths
from corridor.planning.paths.critical_points import RoughPlan, plan_on_surrogates
from corridor.planning.paths.exact import Driven, exact_trajectories, with_runs
from corridor.planning.paths.renegotiation import renegotiated
from corridor.planning.paths.tables import Tables
from corridor.surrogates.reach import undrivable_time

_LEGS_CHECKED = 64
"""The surrogates' error is measured on at most so many legs, evenly picked."""


def optimal_paths(tables: Tables) -> tuple[Paths, SurrogateSummary]:
    """The runs can still be in conflict if some train could not keep its times."""
    (rough, summary), workspace = rough_paths(tables), tables.workspace
    settings = tables.instance.settings
    with workspace.stage("trajectories"):
        found = exact_trajectories(rough, tables.graph, settings, tables.profile, workspace)
        better = renegotiated(found, rough, tables)
        paths = with_runs(Paths({}, {}), better)
    changed = [name for name in found if better[name] is not found[name]]
    saved = sum(_cost(found[name]) - _cost(better[name]) for name in changed)
    summary = summary.model_copy(update={"saved_on_exact_runs": round(float(saved), 2)})
    if rough.unconverged:
        note = f"the program on the surrogates did not converge for {', '.join(rough.unconverged)}"
        paths = replace(paths, notes=(note, *paths.notes))
    return paths, summary


def rough_paths(tables: Tables) -> tuple[RoughPlan, SurrogateSummary]:
    with tables.workspace.stage("paths"):
        rough = plan_on_surrogates(tables)
    with tables.workspace.stage("tables"):
        return rough, _summary(rough, tables)


def _cost(one: Driven) -> float:
    """As a result reports it, whatever penalty the profile puts on the timetable."""
    journey, run = one.assignment.journey, one.outcome.run
    late = sum(max(float(run.arrival_at(at)) - due, 0.0) for at, due in journey.timed_arrivals)
    return one.assignment.settings.objective.cost(one.outcome.energy / KWH, late)


def _summary(rough: RoughPlan, tables: Tables) -> SurrogateSummary:
    graph, model, workspace = tables.graph, tables.model, tables.workspace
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
