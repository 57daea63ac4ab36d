"""Makes the files of an example: lays the line, builds a timetable, and drives it with delays.

The dispatcher builds a timetable free of conflicts, with reserves so that delays die away. The plan
keeps its routes and orders, with the times of all trains flat out, rounded down. A test holds
instances/ equal to what is generated, so after a change that moves the times, write each again with
`corridor example NAME instances/NAME --force`.
"""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

from corridor.assembly import Assembler
from corridor.assembly.topology import end_of
from corridor.dispatch.dispatcher import Dispatcher
from corridor.dispatch.plans import drive
from corridor.dispatch.requests import Requests
from corridor.dispatch.slots import PathRequest, Slot
from corridor.examples.catalogue import EXAMPLES
from corridor.examples.railml import railml_text
from corridor.examples.scenario import Scenario, Service
from corridor.examples.side_files import CLOCK, PLAN_NOTES, about, settings_text, states_text
from corridor.formats.instance import read_parts
from corridor.formats.rttp_writer import rttp_text
from corridor.formats.sections import render_sections
from corridor.model.errors import InputError
from corridor.model.plan import TrainState
from corridor.runtime.atomic import write_files

MOST_TRAINS = 10_000
MOST_LENGTH = 20
_HEADWAY_RESERVE = 15.0
"""Seconds that the timetable leaves between two trains, beyond what the signalling needs."""
_DWELL_RESERVE = 10
_TIMETABLE_STEP = 10


def generated_files(name: str, trains: int | None, length: int, seed: int) -> dict[str, str]:
    """The texts of an example's files, by file name."""
    example = EXAMPLES[name]
    trains = example.trains if trains is None else trains
    for what, value, most in (("trains", trains, MOST_TRAINS), ("length", length, MOST_LENGTH)):
        if not isinstance(value, int) or not 1 <= value <= most:
            raise InputError(
                f"an example cannot have {what} = {value}",
                remedy=f"Give a whole number from 1 to {most}.",
            )
    scenario = example.build(trains, length, Random(seed))
    settings = settings_text(scenario)
    slots = _timetable(scenario, _assembler(railml_text(scenario), settings))
    timed = tuple(_timed(service, slots[service.id]) for service in scenario.services)
    railml = railml_text(replace(scenario, services=timed))
    assembler = _assembler(railml, settings)
    states = {service.id: _state(service, slots[service.id]) for service in timed}
    own = {train: slots[train] for train in states}
    plan = drive(assembler, Requests(assembler, CLOCK), own, states, CLOCK).plan
    return {
        "README.md": about(name, scenario, example.trains, length, seed),
        "railml.xml": railml,
        "rttp.xml": rttp_text(plan, PLAN_NOTES[scenario.explained]),
        "sections.csv": render_sections(assembler.sections.values()),
        "state.csv": states_text(states.values()),
        "corridor.toml": settings,
    }


def _assembler(railml: str, settings: str) -> Assembler:
    with TemporaryDirectory() as folder:
        write_files({Path(folder, "railml.xml"): railml, Path(folder, "corridor.toml"): settings})
        return read_parts(folder, with_plan=False).assembler()


def _timetable(scenario: Scenario, assembler: Assembler) -> dict[str, Slot]:
    """Conflict-free slots with reserves in running times, dwells and headways."""
    requests = Requests(assembler, CLOCK)
    dispatcher = Dispatcher(assembler.settings.signalling.margin + _HEADWAY_RESERVE)
    for service in sorted(scenario.services, key=lambda service: service.rank):
        request = requests.of(assembler.service(service.id))
        assert request
        dwells = {call: dwell + _DWELL_RESERVE for call, dwell in request.dwells.items()}
        request = replace(request, pace=1 + scenario.supplement, dwells=dwells)
        dispatcher.place(_put_off(request, dispatcher, scenario.leeway))
    return dispatcher.slots


def _put_off(request: PathRequest, dispatcher: Dispatcher, leeway: float) -> PathRequest:
    """The train leaves up to `leeway` [s] later, if that spares it waiting on its way."""
    tried: list[tuple[float, PathRequest]] = []
    later = request
    while later.start_time <= request.start_time + leeway and (slot := dispatcher.find(later)):
        on_the_way = slot.waiting - (slot.granted[0] - later.start_time)
        tried.append((on_the_way + (slot.granted[0] - request.start_time) / 4, later))
        if on_the_way < _TIMETABLE_STEP:
            break
        later = replace(later, start_time=slot.granted[0] + on_the_way)
    return min(tried, key=lambda one: one[0])[1]


def _timed(service: Service, slot: Slot) -> Service:
    def shown(time: float) -> int:
        return _TIMETABLE_STEP * round(time / _TIMETABLE_STEP)

    origin, *others = service.calls
    calls = [replace(origin, departure=shown(slot.granted[0]))]
    for call, visit in zip(others, slot.visits, strict=True):
        departure = None if visit is slot.visits[-1] else shown(visit.departure)
        calls.append(replace(call, arrival=shown(visit.arrival), departure=departure))
    return replace(service, calls=tuple(calls))


def _state(service: Service, slot: Slot) -> TrainState:
    """At rest at its origin, ready to leave after its delay."""
    head = end_of(slot.blocks[0].under[-1])
    ready = (service.calls[0].departure or 0) + service.delay
    return TrainState(service.id, ready, head.track, head.position)
