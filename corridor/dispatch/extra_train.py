"""A route for one more train, and its place in the orders of a plan."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextlib import suppress

from corridor.assembly import Assembler
from corridor.assembly.occupations import plan_of
from corridor.dispatch.requests import Requests
from corridor.dispatch.reservations import Reservation, Reservations
from corridor.dispatch.search import Search
from corridor.model.errors import InputError, NoSolutionError
from corridor.model.instance import Instance
from corridor.model.plan import Plan, TrainState
from corridor.model.replanning import with_train
from corridor.model.timetable import Service
from corridor.simulation.simulator import simulate

_APPROACHES = (90.0, 45.0, 20.0, 0.0)
"""For so long [s] before a train enters a section, it is taken to need that. The shorter, the
narrower the gaps that are tried, and the more others may be held."""
_NO_GAIN = 1.0
"""A place that saves less lateness than this [s] is no better than one tried before."""
_States = Mapping[str, TrainState]


def with_extra_train(assembler: Assembler, plan: Plan, states: _States, service: Service) -> Plan:
    """The plan with a train of the assembler's timetable that it lacks.

    The others keep their routes and their order. The train seeks its quickest way through the gaps
    that they leave when driven flat out, wide gaps first and then narrower ones; it is also tried
    behind them all. Of these, the plan is taken in which all trains together are least late.
    """
    others, known = assembler.attempt(plan, states)
    tried: list[Plan] = []
    best: tuple[float, Plan] | None = None
    why = "it cannot run its route"
    for longer in _candidates(assembler, plan, others, service):
        if longer in tried:
            continue
        tried.append(longer)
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
        if best is None or seen.lateness_s < best[0] - _NO_GAIN:
            best = seen.lateness_s, longer
    if best is None:
        raise NoSolutionError(
            f"train {service.id} has no place in the plan: {why}",
            remedy="Give a new plan that has it.",
        )
    return best[1]


def _candidates(
    assembler: Assembler, plan: Plan, others: Instance, service: Service
) -> Iterator[Plan]:
    maker, margin = Requests(assembler, plan.clock), assembler.settings.signalling.margin
    request = maker.of(service)
    if request is None:
        raise InputError(
            f"train {service.id} does not have two calls at stopping places of this network",
            remedy="Correct its stations.",
        )
    driven = None
    with suppress(NoSolutionError):
        driven = plan_of(others, simulate(others).trajectories, plan.clock)
    for approach in _APPROACHES if driven else ():
        assert driven
        if slot := Search(request, _reserved(driven, approach, margin), margin).find():
            route = tuple(maker.occupations(service.id, slot.blocks, request.start_time))
            places = [
                _place(_entries(plan, driven, one.section), granted)
                for one, granted in zip(route, slot.grants(), strict=True)
            ]
            yield with_train(plan, route, places)
    if slot := Search(request, Reservations(), margin).find():
        route = tuple(maker.occupations(service.id, slot.blocks, request.start_time))
        yield with_train(plan, route, [len(plan.sections.get(one.section, ())) for one in route])


def _reserved(driven: Plan, approach: float, margin: float) -> Reservations:
    found = Reservations()
    for section, order in driven.sections.items():
        free = -math.inf
        for one in order:
            assert one.start is not None and one.end is not None
            start = max(one.start - approach, free)
            free = max(one.end + margin, start)
            found.add([Reservation(start, free, section, one.train)])
    return found


def _place(entries: list[float], granted: float) -> int:
    return max((k + 1 for k, entry in enumerate(entries) if entry < granted), default=0)


def _entries(plan: Plan, driven: Plan, section: str) -> list[float]:
    """When each of a section's occupations begins. Those that are not driven lie in the past."""
    ahead = defaultdict(list)
    for one in driven.sections.get(section, ()):
        ahead[one.train].append(one.start or 0.0)
    backwards = reversed(plan.sections.get(section, ()))
    return [ahead[one.train].pop() if ahead[one.train] else -math.inf for one in backwards][::-1]
