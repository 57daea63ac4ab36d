"""From a timetable to a real-time traffic plan that the simulator has driven."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from itertools import accumulate

from corridor.assembly import Assembler
from corridor.assembly.occupations import plan_of
from corridor.dispatch.dispatcher import SAY_EVERY, dispatch
from corridor.dispatch.links import changes_of
from corridor.dispatch.refusals import BlockedError
from corridor.dispatch.requests import Requests
from corridor.dispatch.slots import PathRequest, Slot
from corridor.dispatch.wrong_line import WrongLine, wrong_line
from corridor.model.clock import Clock
from corridor.model.errors import InputError, NoSolutionError
from corridor.model.instance import Instance
from corridor.model.journey import Journey
from corridor.model.plan import Occupation, Plan, TrainState
from corridor.simulation.restrictions import under_restrictions
from corridor.simulation.simulator import Driver, Simulation, simulate

_RESERVES = (0.0, 20.0, 120.0)
"""Slots are estimates. Where the simulator finds a train held where it cannot restart, they are
made again with more seconds in hand."""


@dataclass(frozen=True)
class Dispatched:
    """A plan with the times of its flat-out simulation."""

    plan: Plan
    instance: Instance
    simulation: Simulation
    warnings: tuple[str, ...]
    wrong_line: Mapping[str, list[WrongLine]]


def make_plan(
    assembler: Assembler,
    states: Mapping[str, TrainState],
    clock: Clock,
    say: Callable[[str], None] = lambda _: None,
) -> Dispatched:
    """Route and order all trains of the timetable; `say` is told how far that has got.

    Raises NoSolutionError for a train without a route, and for trains that cannot pass each other.
    """
    try:
        return _planned(assembler, Requests(assembler, clock), states, clock, say)
    except BlockedError:
        if all(track.main_up is None for track in assembler.network.tracks.values()):
            raise
    return _planned(assembler, Requests(assembler, clock, keep_line=False), states, clock, say)


def _planned(
    assembler: Assembler,
    maker: Requests,
    states: Mapping[str, TrainState],
    clock: Clock,
    say: Callable[[str], None],
) -> Dispatched:
    timetable, margin = assembler.timetable, assembler.settings.signalling.margin
    own = {
        assembler.service(name, state.source).id: state
        for name, state in states.items()
        if name not in timetable.not_running
    }
    requests = _requests(assembler, maker, own, say)
    known = {**{name: states[name] for name in states if name in timetable.not_running}, **own}
    for reserve in _RESERVES:
        # The simulator has the last word on a connection, and may keep one that is a near miss.
        changes = [
            one._replace(latest=one.latest + reserve) for one in changes_of(timetable, requests)
        ]
        slots = dispatch(list(requests.values()), changes, margin, reserve, say)
        say("Simulating")
        try:
            done = drive(assembler, maker, {t: slots[t] for t in requests}, known, clock)
            break
        except NoSolutionError:
            if reserve == _RESERVES[-1]:
                raise
    free = not any(s.held_back or any(b.bars_wait for b in s.blocks) for s in slots.values())
    if free and done.simulation.holds:
        done = min(_as_they_come(done) or done, done, key=_cost)
    return replace(done, warnings=(*maker.warnings, *done.warnings))


def _requests(
    assembler: Assembler,
    maker: Requests,
    states: Mapping[str, TrainState],
    say: Callable[[str], None],
) -> dict[str, PathRequest]:
    """A train whose vehicles wait for one that is not planned stays for good, and one whose
    vehicles have arrived holds their track from then on."""
    services, requests = assembler.timetable.services, {}
    for k, service in enumerate(services.values()):
        if k % SAY_EVERY == 0:
            say(f"Routing: {k} of {len(services)} trains")
        if request := maker.of(service, states.get(service.id)):
            requests[service.id] = request
    if not requests:
        raise InputError(
            "no train of the timetable has two calls at stopping places of this network",
            remedy="Add trains, or say in stops.csv where they stop at each station.",
        )
    for one in assembler.timetable.transfers:
        feeder, train = requests.get(one.feeder), requests.get(one.train)
        if one.kind == "connection":
            continue
        if feeder and not train and one.kind != "split" and one.train in services:
            requests[one.feeder] = replace(feeder, stays_until=math.inf)
        elif train and not feeder:
            requests[one.train] = maker.formed(train, states)
    return requests


def drive(
    assembler: Assembler,
    maker: Requests,
    slots: Mapping[str, Slot],
    states: Mapping[str, TrainState],
    clock: Clock,
) -> Dispatched:
    """Simulate the slots' routes and orders."""
    trains: dict[str, tuple[Occupation, ...]] = {}
    turns: dict[str, list[tuple[float, Occupation]]] = defaultdict(list)
    for train, slot in slots.items():
        trains[train] = tuple(maker.occupations(train, slot.blocks, slot.request.start_time))
        for one, granted in zip(trains[train], slot.grants(), strict=True):
            turns[one.section].append((granted, one))
    orders = {
        section: tuple(one for _, one in sorted(turns[section], key=lambda turn: turn[0]))
        for section in assembler.sections
        if section in turns
    }
    instance = assembler.assemble(Plan(trains, orders, clock), states)
    journeys = {train: _as_slotted(j, slots[train]) for train, j in instance.journeys.items()}
    instance = replace(instance, journeys=journeys)
    drivers = {train: _holding_back(slot) for train, slot in slots.items() if slot.held_back}
    simulation = _simulated(instance, drivers)
    wrong = {train: wrong_line(j, assembler.network) for train, j in instance.journeys.items()}
    notes = [
        f"train {train} {what}"
        for train, slot in slots.items()
        for block in slot.blocks
        for what in block.compromises
    ]
    notes += [
        f"train {train} runs on the wrong line: {', '.join(map(str, own))}"
        for train, own in wrong.items()
        if own
    ]
    plan = plan_of(instance, simulation.trajectories, clock)
    return Dispatched(plan, instance, simulation, (*instance.warnings, *notes), wrong)


def _simulated(instance: Instance, drivers: Mapping[str, Driver] | None = None) -> Simulation:
    _, simulation = under_restrictions(instance, lambda laid: simulate(laid, drivers))
    for seen in simulation.passed_at_danger:
        raise NoSolutionError(
            f"no plan was found for the trains on the line: {seen.as_danger()}",
            remedy="Check their positions and speeds in state.csv.",
        )
    return simulation


def _as_slotted(journey: Journey, slot: Slot) -> Journey:
    """A train that is on the line only from the time that the plan gives it waits for its turn."""
    if slot.request.there_since is None and journey.holds_track_at_start:
        return replace(journey, start="edge" if journey.start_speed else "first stop")
    return journey


def _holding_back(slot: Slot) -> Driver:
    """The driver who makes the waits that no order brings about."""
    places = [0.0, *accumulate(block.length for block in slot.blocks)]
    return Driver(departures=tuple((round(places[k], 6), slot.granted[k]) for k in slot.held_back))


def _as_they_come(slotted: Dispatched) -> Dispatched | None:
    """The same routes, with each signal cleared for whichever train asks first.

    In dense traffic that can beat slots. But it looks only one stretch ahead, so it may end in a
    deadlock or a stall: then None.
    """
    try:
        runs = simulate(slotted.instance, order="fcfs").trajectories
        timed = plan_of(slotted.instance, runs, slotted.plan.clock, resolution=1e-3)
        orders = {
            section: tuple(one.train for one in sorted(own, key=lambda one: one.start or 0.0))
            for section, own in timed.sections.items()
        }
        instance = replace(slotted.instance, orders=orders)
        simulation = _simulated(instance)
    except NoSolutionError:
        return None
    plan = plan_of(instance, simulation.trajectories, slotted.plan.clock)
    return replace(slotted, plan=plan, instance=instance, simulation=simulation)


def _cost(done: Dispatched) -> tuple[int, int]:
    held = sum(run.held_s for run in done.simulation.runs.values())
    return round(done.simulation.lateness_s), round(held)
