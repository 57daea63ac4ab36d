"""Envelopes for the trains that can have one.

A withheld train stays an obstacle: whoever needs a section that it may hold is withheld too. It
also keeps its place in each section's order, unless it is itself the trouble and is either on no
known route or holds no track.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass, replace

from corridor.assembly import Assembler, PlanError, UnknownTrainError, edges
from corridor.assembly.obstacles import InTheWayError, Obstacles
from corridor.model.errors import NoSolutionError
from corridor.model.instance import Instance
from corridor.model.journey import Journey
from corridor.model.plan import Plan, TrainState
from corridor.model.profile import Profile
from corridor.model.summary import Summary
from corridor.model.timetable import Service
from corridor.model.workings import connections_of, there_at_start
from corridor.physics.braking import service_braking
from corridor.pipeline.result import Result
from corridor.planning.paths.layout import layout_of
from corridor.signalling.order_faults import order_faults
from corridor.simulation.outcome import DeadlockError


@dataclass(frozen=True)
class Trouble:
    """Why a train gets no envelope."""

    cause: str
    sections: frozenset[str] = frozenset()
    """What it may hold, besides what its journey shows if it has one."""
    own: bool = True
    """False if it is only kept back by another train."""


def assemble_partly(
    assembler: Assembler, plan: Plan, states: Mapping[str, TrainState]
) -> tuple[Instance, dict[str, Trouble]]:
    """The instance of the trains that can be laid on their routes, and the troubles found."""
    instance, faults = assembler.attempt(plan, states)
    troubles: dict[str, Trouble] = {}
    for fault in faults:
        if isinstance(fault, InTheWayError):
            blocked = Trouble(f"train {fault.trains[0]} stands in its way", own=False)
            troubles |= dict.fromkeys(fault.hindered[1:], blocked)
            troubles[fault.trains[1]] = Trouble(fault.cause, own=False)
    for fault in faults:
        if not isinstance(fault, InTheWayError):
            troubles[fault.trains[-1]] = _trouble_from(fault, assembler, instance)
    return instance, troubles


def may_hold(assembler: Assembler, state: TrainState) -> frozenset[str]:
    """The sections that a train may hold of which only a state is known."""
    around = Obstacles(assembler.tracer, assembler.stock, assembler.timetable, (), lambda _: None)
    return frozenset(around.may_hold(state, service_of(assembler, state.train)))


def service_of(assembler: Assembler, train: str) -> Service | None:
    try:
        return assembler.service(train)
    except UnknownTrainError:
        return None


def solve_partly(
    instance: Instance,
    solve: Callable[[Instance], Result],
    profile: Profile,
    troubles: Mapping[str, Trouble] | None = None,
) -> tuple[Instance, Result]:
    """Withhold trains until `solve` gives a verified result. Also gives what it was solved from."""
    known = dict(troubles or {})
    for train, journey in instance.journeys.items():
        try:
            layout_of(journey, instance.settings)
        except NoSolutionError as error:
            known.setdefault(train, Trouble(error.cause))
    while True:
        known = _spread(instance, known)
        part = without(instance, known)
        outcome = _attempt(part, solve) if part.journeys else _nothing(part, profile)
        if isinstance(outcome, Result):
            result = outcome.with_figures(withheld={t: one.cause for t, one in known.items()})
            return part, result.with_warnings(_given_up(instance, known))
        known |= outcome


def without(instance: Instance, trains: Collection[str]) -> Instance:
    """The instance without some trains."""
    if not any(train in trains for train in instance.journeys):
        return instance
    return replace(
        instance,
        journeys={t: journey for t, journey in instance.journeys.items() if t not in trains},
        orders={s: tuple(t for t in own if t not in trains) for s, own in instance.orders.items()},
        connections=tuple(
            c for c in instance.connections if c.feeder not in trains and c.train not in trains
        ),
    )


def _trouble_from(fault: PlanError, assembler: Assembler, instance: Instance) -> Trouble:
    train, cause = fault.trains[-1], fault.cause
    if train in instance.journeys:
        return Trouble(cause)
    state = instance.states.get(train)
    if state and state.track in assembler.network.tracks:
        return Trouble(cause, may_hold(assembler, state))
    assert instance.plan is not None
    first, service = instance.plan.trains[train][:1], service_of(assembler, train)
    if not first or not service or not service.calls:
        return Trouble(cause)
    origin = {track for track, _ in assembler.topology.places(service.calls[0].ocp)}
    waits = not first[0].tracks or any(track in origin for track, _ in first[0].tracks)
    enters = edges.entry_call(assembler.topology, service.calls) is not None
    return Trouble(cause, frozenset(() if waits or enters else (first[0].section,)))


def _attempt(part: Instance, solve: Callable[[Instance], Result]) -> Result | dict[str, Trouble]:
    """A verified result, or at least one more train to withhold."""
    if faults := order_faults(part):
        return {faults[0].trains[0]: Trouble(faults[0].message)}
    try:
        result = solve(part)
    except DeadlockError as error:
        ring = [part.journeys[wait.train] for wait in error.ring if wait.train in part.journeys]
        if not ring:
            return _blamed(error.cause, part)
        last = max(ring, key=lambda one: (not one.holds_track_at_start, one.start_time))
        return {last.id: Trouble(error.cause)}
    except NoSolutionError as error:
        return _blamed(error.cause, part)
    return result if result.verified else _blamed(result.problems[0], part)


def _blamed(message: str, instance: Instance) -> dict[str, Trouble]:
    """The first train that a message names, or else all."""
    found = {
        train: match.start()
        for train in instance.journeys
        if (match := re.search(rf"(?<!\S){re.escape(train)}(?![^\s,;:])", message))
    }
    trains = [min(found, key=lambda t: (found[t], -len(t)))] if found else instance.journeys
    return dict.fromkeys(trains, Trouble(message))


def _spread(instance: Instance, troubles: Mapping[str, Trouble]) -> dict[str, Trouble]:
    """With the trains that the withheld ones keep back, directly or in turn."""
    found, queue = dict(troubles), list(troubles)
    there = there_at_start(instance) if troubles else set()
    for train in queue:
        for other, cause in _kept_back(instance, train, found[train], train in there):
            if other not in found and other in instance.journeys:
                found[other] = Trouble(cause, own=False)
                queue.append(other)
    return found


def _kept_back(
    instance: Instance, train: str, trouble: Trouble, there: bool
) -> Iterator[tuple[str, str]]:
    journey = instance.journeys.get(train)
    held = trouble.sections | (_held_by(journey) if journey and there else set())
    for section in sorted(held):
        for other in instance.orders.get(section, ()):
            yield other, f"it needs section {section}, which the withheld train {train} may hold"
    for passage in journey.sections if journey and (there or not trouble.own) else ():
        order = instance.orders.get(passage.section, ())
        for other in order[order.index(train) + 1 :] if train in order else ():
            yield other, f"it comes after the withheld train {train} on section {passage.section}"
    for other in _heirs(instance, train):
        yield other, f"it takes vehicles from the withheld train {train}"


def _held_by(journey: Journey) -> set[str]:
    reach = float(service_braking(journey.train).distance(journey.start_speed))
    return {passage.section for passage in journey.sections if passage.entry < reach}


def _heirs(instance: Instance, train: str) -> Iterator[str]:
    """The trains that wait for vehicles from one."""
    if train in instance.journeys or instance.timetable is None:
        links = connections_of(instance)
        yield from (c.train for c in links if c.feeder == train and c.kind != "connection")
        return
    services = instance.timetable.services
    for one in instance.timetable.transfers:
        feeder, heir = services.get(one.feeder), services.get(one.train)
        if feeder and heir and one.kind != "connection" and train in (feeder.id, feeder.number):
            for name in {heir.id, heir.number} & instance.journeys.keys():
                if any(stop.ocp == one.ocp for stop in instance.journeys[name].stops):
                    yield name


def _given_up(instance: Instance, troubles: Mapping[str, Trouble]) -> Iterator[str]:
    """Where the given trains do not wait for a withheld one, though the input has them do so."""
    for one in instance.connections:
        if one.feeder in troubles and one.train not in troubles:
            yield f"train {one.train} does not wait for the withheld {one.feeder} at {one.name}"
    orders = instance.orders if troubles else {}
    passed = {
        train
        for order in orders.values()
        for k, train in enumerate(order)
        if train in troubles and any(other not in troubles for other in order[k:])
    }
    for train in sorted(passed):
        yield f"trains that were to follow the withheld {train} are planned as if it did not run"


def _nothing(instance: Instance, profile: Profile) -> Result:
    figures = Summary(
        energy_kwh=0.0,
        lateness_s=0.0,
        cost=0.0,
        verified=True,
        method=profile.method,
        profile=profile.name,
        median_window_s=0.0,
        trains={},
        timing_s={"total": 0.0},
    )
    return Result({}, {}, figures).with_warnings(instance.warnings)
