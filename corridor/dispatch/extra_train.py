"""A route for one more train, and its place in the orders of a plan."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextlib import suppress
from itertools import islice

from corridor.assembly import Assembler
from corridor.assembly.occupations import plan_of
from corridor.dispatch.dispatcher import dispatch
from corridor.dispatch.requests import Requests
from corridor.model.errors import InputError, NoSolutionError
from corridor.model.instance import Instance
from corridor.model.plan import Occupation, Plan, TrainState
from corridor.model.replanning import with_train
from corridor.model.timetable import Service
from corridor.simulation.simulator import Simulation, simulate

_STEP = 15.0
_LONGEST_WAIT = 7200.0
_MOST_TRIED = 30
_NO_LOSS = 1.0
"""A place that adds less lateness than this [s] cannot be bettered."""
_States = Mapping[str, TrainState]


def with_extra_train(assembler: Assembler, plan: Plan, states: _States, service: Service) -> Plan:
    """The plan with a train of the assembler's timetable that it lacks.

    The train takes the route that it would take alone, and the others keep their routes and their
    order. It is tried in the places that it would have by time, leaving punctually or later and
    later, and behind all others. It takes that with the least lateness of all trains, flat out.
    """
    route = _route(assembler, plan, service)
    alone = assembler.assemble(with_train(Plan({}, {}, plan.clock), route, [0] * len(route)))
    own = simulate(alone)
    entries = [one.start or 0.0 for one in _timed(alone, own).trains[service.id]]
    entries = [entries[0]] * (len(route) - len(entries)) + entries
    others, known = assembler.attempt(plan, states)
    candidates: list[tuple[int, ...]] = []
    least = own.lateness_s
    with suppress(NoSolutionError):
        seen = simulate(others)
        places = _places(plan, _timed(others, seen), route, entries)
        candidates, least = list(islice(places, _MOST_TRIED)), least + seen.lateness_s
    candidates.append(tuple(len(plan.sections.get(one.section, ())) for one in route))
    best: tuple[float, Plan] | None = None
    why = ""
    for candidate in dict.fromkeys(candidates):
        longer = with_train(plan, route, candidate)
        instance, faults = assembler.attempt(longer, states)
        try:
            for fault in faults:
                if str(fault) not in map(str, known):
                    raise NoSolutionError(fault.cause)
            seen = simulate(instance)
            for danger in seen.passed_at_danger:
                if service.id in (danger.train, danger.waited_for):
                    raise NoSolutionError(danger.as_danger())
        except NoSolutionError as error:
            why = error.cause
            continue
        if best is None or seen.lateness_s < best[0] - _NO_LOSS:
            best = seen.lateness_s, longer
        if best[0] < least + _NO_LOSS:
            break
    if best is None:
        raise NoSolutionError(
            f"train {service.id} has no place in the plan: {why}",
            remedy="Give a new plan that has it.",
        )
    return best[1]


def _route(assembler: Assembler, plan: Plan, service: Service) -> tuple[Occupation, ...]:
    maker = Requests(assembler, plan.clock)
    request = maker.of(service)
    if request is None:
        raise InputError(
            f"train {service.id} does not have two calls at stopping places of this network",
            remedy="Correct its stations.",
        )
    slot = dispatch([request], [], assembler.settings.signalling.margin)[service.id]
    return tuple(maker.occupations(service.id, slot.blocks, request.start_time))


def _timed(instance: Instance, seen: Simulation) -> Plan:
    return plan_of(instance, seen.trajectories, instance.clock)


def _places(
    plan: Plan, driven: Plan, route: tuple[Occupation, ...], entries: list[float]
) -> Iterator[tuple[int, ...]]:
    """For longer and longer waits, how many occupations of each section come before the train's."""
    times = [_entries(plan, driven, one.section) for one in route]
    last = None
    for step in range(int(_LONGEST_WAIT / _STEP)):
        places = tuple(
            max((k + 1 for k, time in enumerate(own) if time <= entry + step * _STEP), default=0)
            for own, entry in zip(times, entries, strict=True)
        )
        if places != last:
            yield places
        last = places


def _entries(plan: Plan, driven: Plan, section: str) -> list[float]:
    """When each of a section's occupations begins. Those that are not driven lie in the past."""
    ahead = defaultdict(list)
    for one in driven.sections.get(section, ()):
        ahead[one.train].append(one.start or 0.0)
    backwards = reversed(plan.sections.get(section, ()))
    return [ahead[one.train].pop() if ahead[one.train] else -math.inf for one in backwards][::-1]
