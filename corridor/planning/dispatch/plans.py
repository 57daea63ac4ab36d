"""From a timetable to a real-time traffic plan that the simulator has driven."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cache
from itertools import groupby

from corridor.errors import InputError, NoSolutionError
from corridor.model.assembly import Assembler
from corridor.model.assembly.topology import end_of
from corridor.model.clock import Clock
from corridor.model.instance import Instance
from corridor.model.network import Route
from corridor.model.plan import Occupation, Plan, TrainState
from corridor.model.timetable import Timetable
from corridor.planning.dispatch.block import Block
from corridor.planning.dispatch.dispatcher import Change, dispatch
from corridor.planning.dispatch.requests import Requests
from corridor.planning.dispatch.search import Request, Slot
from corridor.planning.occupations import plan_of
from corridor.simulation.simulator import Simulation, simulate


@dataclass(frozen=True)
class Dispatched:
    """A plan with the times of its flat-out simulation."""

    plan: Plan
    instance: Instance
    simulation: Simulation
    warnings: tuple[str, ...]


def make_plan(assembler: Assembler, states: Mapping[str, TrainState], clock: Clock) -> Dispatched:
    """Route and order all trains of the timetable.

    Raises NoSolutionError for a train without a route, and for trains that cannot pass each other.
    """
    own = {assembler.service(name, state.source).id: state for name, state in states.items()}
    maker = Requests(assembler, clock)
    made = (maker.of(one, own.get(one.id)) for one in assembler.timetable.services.values())
    requests = {request.train: request for request in made if request}
    if not requests:
        raise InputError(
            "no train of the timetable has two calls at stopping places of this network",
            remedy="Add trains, or say in stops.csv where they stop at each station.",
        )
    changes = list(_changes(assembler.timetable, requests))
    slots = dispatch(list(requests.values()), changes, assembler.settings.signalling.margin)
    done = drive(assembler, {train: slots[train] for train in requests}, own, clock)
    done = min(_as_they_come(done) or done, done, key=_cost)
    return replace(done, warnings=(*maker.warnings, *done.warnings))


def drive(
    assembler: Assembler, slots: Mapping[str, Slot], states: Mapping[str, TrainState], clock: Clock
) -> Dispatched:
    """Simulate the slots' routes and orders."""
    listed = cache(lambda blocks: assembler.occupations("", _route(assembler, blocks)))
    trains: dict[str, tuple[Occupation, ...]] = {}
    sections: dict[str, list[Occupation]] = defaultdict(list)
    for train, slot in slots.items():
        trains[train] = tuple(
            Occupation(train, one.section, granted, tracks=one.tracks)
            for one, granted in zip(listed(slot.blocks), _grants(slot), strict=True)
        )
        for one in trains[train]:
            sections[one.section].append(one)
    orders = {
        section: tuple(sorted(sections[section], key=lambda one: one.start or 0.0))
        for section in assembler.sections
        if section in sections
    }
    own = {train: states[train] for train in slots if train in states}
    instance = assembler.assemble(Plan(trains, orders, clock), own)
    simulation = simulate(instance)
    for seen in simulation.passed_at_danger:
        raise NoSolutionError(
            f"no plan was found for the trains under way: {seen.as_danger()}",
            remedy="Check their positions and speeds in state.csv.",
        )
    compromises = (
        f"train {train} {what}"
        for train, slot in slots.items()
        for block in slot.blocks
        for what in block.compromises
    )
    plan = plan_of(instance, simulation.trajectories, clock)
    return Dispatched(plan, instance, simulation, (*instance.warnings, *compromises))


def _as_they_come(slotted: Dispatched) -> Dispatched | None:
    """The same routes, with each signal cleared for whichever train asks first.

    In dense traffic that beats slots, which never move an earlier train. But it looks only one
    stretch ahead, so it may end in a deadlock or a stall: then None.
    """
    try:
        runs = simulate(slotted.instance, order="fcfs").trajectories
        timed = plan_of(slotted.instance, runs, slotted.plan.clock, resolution=1e-3)
        orders = {
            section: tuple(one.train for one in sorted(own, key=lambda one: one.start or 0.0))
            for section, own in timed.sections.items()
        }
        instance = replace(slotted.instance, orders=orders)
        simulation = simulate(instance)
    except NoSolutionError:
        return None
    plan = plan_of(instance, simulation.trajectories, slotted.plan.clock)
    done = replace(slotted, plan=plan, instance=instance, simulation=simulation)
    return None if simulation.passed_at_danger else done


def _cost(done: Dispatched) -> tuple[int, int]:
    held = sum(run.held_s for run in done.simulation.runs.values())
    return round(done.simulation.lateness_s), round(held)


def _route(assembler: Assembler, blocks: tuple[Block, ...]) -> Route:
    """The blocks' legs, and on to the end of the last section, as a plan lists whole sections."""
    legs = tuple(leg for block in blocks for leg in block.legs)
    last = blocks[-1].claims[-1][0]
    for leg in assembler.topology.straight_on(end_of(legs[-1])):
        for section, part in assembler.tracer.visits((leg,)):
            if section != last:
                return legs
            legs += part
    return legs


def _grants(slot: Slot) -> Iterator[float]:
    """For each section of the route in turn, when the train gets it."""
    claims = (
        (section, granted)
        for block, granted in zip(slot.blocks, slot.granted, strict=True)
        for section, _ in block.claims
    )
    return (next(same)[1] for _, same in groupby(claims, key=lambda claim: claim[0]))


def _changes(timetable: Timetable, requests: Mapping[str, Request]) -> Iterator[Change]:
    """The connections between trains that both have their call still to make."""

    def call_at(train: str, ocp: str, arriving: bool) -> int | None:
        if train not in requests:
            return None
        calls, first = timetable.services[train].calls, requests[train].first_call
        span = range(first + 1, len(calls)) if arriving else range(max(first, 0), len(calls) - 1)
        return next((k for k in span if calls[k].ocp == ocp and calls[k].stops), None)

    for transfer in timetable.transfers:
        arrival = call_at(transfer.feeder, transfer.feeder_ocp, True)
        departure = call_at(transfer.train, transfer.ocp, False)
        if arrival is not None and departure is not None:
            yield Change(transfer.feeder, arrival, transfer.train, departure, transfer.duration)
