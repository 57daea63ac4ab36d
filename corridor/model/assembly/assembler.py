"""Keeps infrastructure and timetable, and makes an instance from each new plan."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from corridor.errors import Source
from corridor.model.assembly.calls import on_clock
from corridor.model.assembly.cells import Cells
from corridor.model.assembly.faults import (
    BadStateError,
    BrokenRouteError,
    PlanError,
    UnknownSectionError,
    UnknownTrainError,
)
from corridor.model.assembly.itinerary import Itineraries
from corridor.model.assembly.journeys import ArrivedError, Draft
from corridor.model.assembly.orders import check_once, connections, disagreements, orders
from corridor.model.assembly.stock import Stock
from corridor.model.assembly.topology import Topology
from corridor.model.assembly.tracing import Tracer
from corridor.model.clock import Clock
from corridor.model.formation import Formation
from corridor.model.instance import Instance
from corridor.model.journey import Journey
from corridor.model.network import Network, Route, Section
from corridor.model.plan import Occupation, Plan, TrainState
from corridor.model.settings import Settings
from corridor.model.timetable import Service, Timetable


class _Made(NamedTuple):
    occupations: Sequence[Occupation]
    state: TrainState | None
    clock: Clock
    journey: Journey
    remaining: range
    warnings: list[str]


class Assembler:
    """Routes and train types are worked out once, so that a further plan costs little."""

    def __init__(
        self,
        network: Network,
        timetable: Timetable,
        formations: Mapping[str, Formation],
        sections: Mapping[str, Section],
        settings: Settings | None = None,
        name: str = "",
        warnings: Sequence[str] = (),
    ) -> None:
        self.network, self.timetable, self.formations = network, timetable, formations
        self.sections, self.settings = sections, settings or Settings()
        self.name, self.warnings = name, tuple(warnings)
        self.topology = Topology(network)
        cells = Cells(network, (border for one in sections.values() for border in one.borders))
        self.tracer = Tracer(self.topology, cells, cells.locate(sections))
        self._by_number: dict[str, list[Service]] = defaultdict(list)
        for service in timetable.services.values():
            self._by_number[service.number].append(service)
        self.stock = Stock(formations, self.settings)
        self._itineraries = Itineraries(self.tracer, sections)
        self._last: dict[str, _Made] = {}

    def assemble(self, plan: Plan, states: Mapping[str, TrainState] | None = None) -> Instance:
        """The instance for a plan. Raises the first of its faults."""
        instance, faults = self.attempt(plan, states)
        if len(faults) > 1:
            faults[0].remedy += f" `corridor validate` lists this and {len(faults) - 1} more."
        if faults:
            raise faults[0]
        return instance

    def attempt(
        self, plan: Plan, states: Mapping[str, TrainState] | None = None
    ) -> tuple[Instance, list[PlanError]]:
        """The instance of those trains that have no fault, and the faults of the others.

        Where the views disagree, routes follow the train view and orders the other.
        """
        warnings = [*self.warnings, *plan.warnings]
        own_states = self._states_by_train(plan, states or {}, warnings)
        faults: list[PlanError] = list(disagreements(plan))
        made: dict[str, _Made] = {}
        for train, occupations in plan.trains.items():
            try:
                made[train] = self._remake(train, occupations, own_states.get(train), plan.clock)
                warnings += made[train].warnings
            except ArrivedError:
                warnings.append(f"train {train} is at the end of its journey and is left out")
            except PlanError as fault:
                faults.append(fault)
        self._last = made
        journeys = {train: one.journey for train, one in made.items()}
        services = {train: self.service(train).id for train in journeys}
        instance = Instance(
            journeys=journeys,
            orders=orders(plan, {train: one.remaining for train, one in made.items()}),
            settings=self.settings,
            connections=tuple(connections(self.timetable, journeys, services)),
            name=self.name,
            warnings=tuple(dict.fromkeys(warnings)),
            clock=plan.clock,
            network=self.network,
            timetable=self.timetable,
            plan=plan,
            sections=self.sections,
            states=own_states,
        )
        return instance, faults

    def journey(
        self,
        train: str,
        occupations: Sequence[Occupation],
        state: TrainState | None = None,
        clock: Clock | None = None,
        warnings: list[str] | None = None,
    ) -> Journey:
        """One train's journey. Its occupations need no times if it starts at a timed stop."""
        try:
            noted = [] if warnings is None else warnings
            return self._build(train, occupations, state, clock or Clock(), noted)[0]
        except ArrivedError:
            raise BadStateError(
                f"train {train} is at the end of its journey",
                state.source if state else None,
                "Leave it out.",
                (train,),
            ) from None

    def occupations(self, train: str, route: Route) -> tuple[Occupation, ...]:
        """The sections and tracks of a route, as a plan lists them, without times."""
        found = []
        for k, (section, legs) in enumerate(self.tracer.visits(route)):
            if section is None:
                raise UnknownSectionError(
                    f"train {train} runs on track {legs[0].track} at {legs[0].entry:g} m, which "
                    "lies in no section",
                    remedy="Add the section to sections.csv.",
                    trains=(train,),
                )
            tracks = tuple((leg.track, leg.up) for leg in legs)
            found.append(Occupation(train, section, tracks=tracks, train_sequence=k))
        return tuple(found)

    def service(self, train: str, source: Source | None = None) -> Service:
        """The timetable's train with this id or number."""
        if train in self.timetable.services:
            return self.timetable.services[train]
        numbered = self._by_number.get(train, [])
        if len(numbered) == 1:
            return numbered[0]
        raise UnknownTrainError(
            f"the timetable has {len(numbered)} trains with the number {train}"
            if numbered
            else f"the timetable has no train with the id or number {train}",
            source,
            f"Use one of the ids {', '.join(one.id for one in numbered[:5])}."
            if numbered
            else "Add it to the timetable, or correct the id.",
            (train,),
        )

    def _remake(
        self, train: str, occupations: Sequence[Occupation], state: TrainState | None, clock: Clock
    ) -> _Made:
        """A train keeps its journey while only the states of others change."""
        last = self._last.get(train)
        if last and last.occupations is occupations and (last.state, last.clock) == (state, clock):
            return last
        warnings: list[str] = []
        built = self._build(train, occupations, state, clock, warnings)
        return _Made(occupations, state, clock, *built, warnings)

    def _build(
        self,
        train: str,
        occupations: Sequence[Occupation],
        state: TrainState | None,
        clock: Clock,
        warnings: list[str],
    ) -> tuple[Journey, range]:
        """The journey, and the indices of the occupations that it still makes."""
        if not occupations:
            raise BrokenRouteError(
                f"train {train} has no occupations", None, "Give it a route.", (train,)
            )
        service = self.service(train, occupations[0].source)
        check_once(train, occupations)
        return Draft(
            train,
            self.stock.train_type(service, warnings),
            self._itineraries.find(train, occupations, state.track if state else ""),
            occupations,
            on_clock(service.calls, clock, state.time if state else occupations[0].start),
            state,
            self.stock.outlook(service),
        ).build(warnings)

    def _states_by_train(
        self, plan: Plan, states: Mapping[str, TrainState], warnings: list[str]
    ) -> dict[str, TrainState]:
        """A state may name its train by id where the plan uses the number, and the reverse."""
        found = {train: states[train] for train in plan.trains if train in states}
        if len(found) < len(states):
            other_names = {
                name: train
                for service in self.timetable.services.values()
                for train, name in ((service.id, service.number), (service.number, service.id))
                if train in plan.trains and train not in found
            }
            for name, state in states.items():
                if name in other_names and name not in plan.trains:
                    found[other_names[name]] = state
                elif name not in plan.trains:
                    where = f"{state.source}: " if state.source else ""
                    warnings.append(f"{where}train {name} is not in the plan and is left out")
        for train, state in found.items():
            planned = next((one.start for one in plan.trains[train] if one.start is not None), None)
            if state.undated and planned is not None:
                time = plan.clock.nearest_day(state.time, planned)
                found[train] = replace(state, time=time, undated=False)
        return found
