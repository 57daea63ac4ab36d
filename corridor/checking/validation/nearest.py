"""The drivable plan that is nearest to a given one.

Each train keeps as close to its planned times as it can, and gives way to those that the orders
put ahead of it. The simulator drives all these runs together. A train takes the simulator's times
only if a finding names it, so a clean plan keeps all its times.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from corridor.assembly.occupations import plan_of
from corridor.checking.validation.findings import Finding
from corridor.checking.validation.loops import precedences
from corridor.checking.validation.plans import check_plan, enters_freely
from corridor.checking.validation.result import Assessment
from corridor.checking.validation.rings import rings
from corridor.checking.validation.timeline import occupations_of, resolution_of
from corridor.checking.validation.tracking import Planned, closest_runs
from corridor.model.errors import InputError, NoSolutionError
from corridor.model.instance import Instance
from corridor.model.plan import Occupation, Plan
from corridor.signalling.headways import headways, order_faults
from corridor.simulation.simulator import DeadlockError, Driver, simulate


@dataclass(frozen=True)
class Retiming:
    plan: Plan
    shifts: Mapping[str, float]
    """For each train whose times have changed, the greatest change [s]; negative is earlier."""
    reordered: tuple[str, ...]
    """The sections whose order had to change."""

    def summary(self) -> dict[str, Any]:
        shifts = {train: round(shift, 2) for train, shift in self.shifts.items()}
        return {"shifts_s": shifts, "reordered": list(self.reordered)}


def nearest_plan(checked: Assessment) -> Retiming:
    """Routes stay, and orders too unless they lock. The result has passed `check_plan`.

    Raises NoSolutionError if no order lets all through.
    """
    instance, plan = checked.instance, checked.plan
    if instance is None or plan is None:
        raise InputError(
            "the nearest plan needs an instance and its plan",
            remedy="Validate an instance folder, without envelopes.",
        )
    if checked.violation is None:
        raise NoSolutionError(
            "there is no nearest plan while a train cannot run its route",
            plan.source,
            "Mend those findings first.",
        )
    if not instance.journeys:
        raise NoSolutionError("all trains of the plan have arrived", plan.source)
    resolution = resolution_of(plan)
    planned = {t: occupations_of(j, plan.trains[t]) for t, j in instance.journeys.items()}
    ordered = _unlocked(instance, planned, resolution)
    driven: Planned = {}
    moved: dict[str, tuple[Occupation, ...]] = {}
    while True:
        nearest = _with_both_views(planned | moved, ordered, plan)
        findings = check_plan(ordered, nearest).findings
        if not findings:
            break
        if len(moved) == len(planned):
            raise NoSolutionError(f"no drivable plan was found: {findings[0].message}", plan.source)
        if not driven:
            entering = ordered.journeys
            ordered, driven = _driven(ordered, planned, resolution)
            later = (t for t in planned if ordered.journeys[t] is not entering[t])
            moved = {train: _with_times(planned[train], driven[train]) for train in later}
            if moved:
                continue
        for train in _to_move(findings, moved) or planned:
            moved[train] = _with_times(planned[train], driven[train])
    shifts = {train: _shift(planned[train], moved[train]) for train in planned if train in moved}
    reordered = (s for s, order in instance.orders.items() if order != ordered.orders[s])
    return Retiming(nearest, {t: shift for t, shift in shifts.items() if shift}, (*reordered,))


def _to_move(findings: Iterable[Finding], moved: Collection[str]) -> set[str]:
    """Of each finding's trains one that still has its planned times, the follower first."""
    unmoved = ([train for train in finding.trains if train not in moved] for finding in findings)
    return {trains[-1] for trains in unmoved if trains}


def _driven(instance: Instance, planned: Planned, resolution: float) -> tuple[Instance, Planned]:
    """The times of the closest runs. A train that would enter at speed in front of a closed signal
    enters later, unless its state says when."""
    for _ in range(len(planned) + 1):
        simulation = simulate(instance, _drivers(instance, planned, resolution))
        journeys = dict(instance.journeys)
        for seen in simulation.passed_at_danger:
            if enters_freely(instance, seen.train):
                later = math.ceil(instance.journeys[seen.train].start_time + seen.early + 0.5)
                start = max(float(later), journeys[seen.train].start_time)
                journeys[seen.train] = replace(journeys[seen.train], start_time=start)
        if journeys == instance.journeys:
            break
        instance = replace(instance, journeys=journeys)
    return instance, plan_of(instance, simulation.trajectories, instance.clock, resolution).trains


def _unlocked(instance: Instance, planned: Planned, resolution: float) -> Instance:
    """The instance with the first orders that do not lock: the plan's, those of its times, or
    first come, first served."""
    if not _locks(instance):
        return instance
    by_times = replace(instance, orders=_orders(instance, planned))
    if not _locks(by_times):
        return by_times
    alone = _drivers(replace(instance, orders={}, connections=()), planned, resolution)
    try:
        served = simulate(instance, alone, order="fcfs")
    except DeadlockError as error:
        raise NoSolutionError(
            f"there is no nearest plan: the trains lock in the plan's order, in that of its times, "
            f"and first come, first served ({error.cause})",
            remedy=error.remedy,
        ) from None
    times = plan_of(instance, served.trajectories, instance.clock, 1e-3).trains
    return replace(instance, orders=_orders(instance, times))


def _locks(instance: Instance) -> bool:
    return bool(order_faults(instance) or rings(precedences(instance)))


def _orders(instance: Instance, planned: Planned) -> dict[str, tuple[str, ...]]:
    """On each section, the trains as their times have them come."""
    coming = defaultdict(list)
    for train, own in planned.items():
        journey = instance.journeys[train]
        time = journey.start_time
        for passage, occupation in zip(journey.sections, own, strict=True):
            there = journey.holds_track_at_start and passage.entry < 0
            time = time if there or occupation.start is None else occupation.start
            coming[occupation.section].append((time, train))
    return {s: tuple(train for _, train in sorted(coming[s])) for s in instance.orders}


def _drivers(instance: Instance, planned: Planned, resolution: float) -> dict[str, Driver]:
    runs = closest_runs(instance, planned, resolution, headways(instance), {})
    return {train: Driver.following(run) for train, run in runs.items()}


def _with_times(
    own: tuple[Occupation, ...], times: tuple[Occupation, ...]
) -> tuple[Occupation, ...]:
    return tuple(replace(a, start=b.start, end=b.end) for a, b in zip(own, times, strict=True))


def _shift(before: tuple[Occupation, ...], after: tuple[Occupation, ...]) -> float:
    changes = [
        new - old
        for a, b in zip(before, after, strict=True)
        for old, new in ((a.start, b.start), (a.end, b.end))
        if old is not None and new is not None
    ]
    return max(changes, key=abs, default=0.0)


def _with_both_views(own: Planned, instance: Instance, given: Plan) -> Plan:
    """The plan of these occupations in the instance's orders, numbered afresh."""
    visits: dict[tuple[str, str], list[int]] = defaultdict(list)
    for train, occupations in own.items():
        for k, occupation in enumerate(occupations):
            visits[train, occupation.section].append(k)
    trains = {train: list(occupations) for train, occupations in own.items()}
    sections: dict[str, list[Occupation]] = defaultdict(list)
    for section, order in instance.orders.items():
        for place, train in enumerate(order):
            k = visits[train, section].pop(0)
            trains[train][k] = replace(trains[train][k], train_sequence=k, section_sequence=place)
            sections[section].append(trains[train][k])
    views = ({name: tuple(one) for name, one in view.items()} for view in (trains, sections))
    return Plan(next(views), next(views), given.clock)
