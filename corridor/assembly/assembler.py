"""Keeps infrastructure and timetable, and makes an instance from each new plan."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from corridor.assembly.calls import on_clock
from corridor.assembly.cells import Cells
from corridor.assembly.faults import (
    BadStateError,
    BrokenRouteError,
    PlanError,
    TrainTwiceError,
    UnknownSectionError,
    UnknownTrainError,
)
from corridor.assembly.itinerary import Itineraries
from corridor.assembly.journeys import ArrivedError, JourneyBuilder, Laid
from corridor.assembly.makeup import MakeUp
from corridor.assembly.obstacles import Obstacles
from corridor.assembly.orders import check_once, disagreements, orders, with_tails
from corridor.assembly.reports import states_by_train
from corridor.assembly.slow_zones import check_places, with_zones, zones_of
from corridor.assembly.starts import Draft
from corridor.assembly.stock import Stock
from corridor.assembly.tails import with_tail
from corridor.assembly.topology import Topology
from corridor.assembly.tracing import Tracer
from corridor.assembly.transfers import Transfers
from corridor.model.clock import Clock
from corridor.model.errors import Source
from corridor.model.formation import Formation
from corridor.model.instance import Instance, Origin, States
from corridor.model.journey import Journey
from corridor.model.network import Network, Route, Section
from corridor.model.plan import Occupation, Plan, TrainState
from corridor.model.restrictions import Restriction
from corridor.model.settings import Settings
from corridor.model.timetable import Service, Timetable


class _Made(NamedTuple):
    occupations: Sequence[Occupation]
    state: TrainState | None
    clock: Clock
    laid: Laid
    added: int
    """How many sections were put before the plan's, for the train's tail."""
    warnings: list[str]


class Assembler:
    """Routes and train types are worked out once, so that a further plan costs little.

    `review` has the last word on each instance, for what only a run of the trains can decide.
    `successor` gives the assembler for an instance whose inputs have been replaced.
    """

    def __init__(
        self,
        network: Network,
        timetable: Timetable,
        formations: Mapping[str, Formation],
        sections: Mapping[str, Section],
        settings: Settings | None = None,
        name: str = "",
        warnings: Sequence[str] = (),
        review: Callable[[Instance], Instance] = lambda instance: instance,
        restrictions: Sequence[Restriction] = (),
        successor: Callable[[Instance, Mapping[str, TrainState]], Assembler] | None = None,
    ) -> None:
        check_places(restrictions, network)
        self._review, self._successor = review, successor
        self.restrictions = tuple(restrictions)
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
        own_states, unplanned = states_by_train(self.timetable, plan, states or {}, warnings)
        faults: list[PlanError] = list(disagreements(plan))
        running = {}
        for train, occupations in plan.trains.items():
            if why := self._not_running(train):
                where = f"{occupations[0].source}: " if occupations else ""
                warnings.append(f"{where}train {train} {why}, and is left out")
                unplanned += [own_states.pop(train)] if train in own_states else []
            else:
                running[train] = occupations
        made, names, arrived = self._lay(running, own_states, plan.clock, faults, warnings)
        standing = [*unplanned, *(own_states[t] for t in arrived if t in own_states)]
        obstacles = Obstacles(self.tracer, self.stock, self.timetable, standing, self._find)
        transfers = Transfers(
            self.timetable,
            plan,
            {train: one.laid for train, one in made.items()},
            names,
            {
                **{service.id: state for state, service in obstacles.known},
                **{name: own_states[train] for name, train in names.items() if train in own_states},
            },
            obstacles.arrived,
        )
        journeys = transfers.journeys(warnings)
        listed = {t: [k - m.added for k in m.laid.remaining] for t, m in made.items()}
        tails = {t: count for t, own in listed.items() if (count := sum(k < 0 for k in own))}
        order = with_tails(orders(plan, listed), plan, journeys, tails)
        faults += obstacles.faults(journeys, order, transfers.heirs(), unplanned, warnings)
        instance = Instance(
            journeys=journeys,
            orders=order,
            settings=self.settings,
            connections=tuple(transfers.connections()),
            name=self.name,
            warnings=tuple(dict.fromkeys(warnings)),
            clock=plan.clock,
            network=self.network,
            timetable=self.timetable,
            plan=plan,
            sections=self.sections,
            states=States(own_states),
            restrictions=self.restrictions,
        )
        instance = self._review(instance)
        if self._successor:
            others = {state.train: state for state in unplanned}
            instance = replace(instance, origin=Origin(instance, self._successor, others))
        return instance, faults

    def journey(
        self,
        train: str,
        occupations: Sequence[Occupation],
        state: TrainState | None = None,
        clock: Clock | None = None,
        warnings: list[str] | None = None,
    ) -> Journey:
        """One train's journey. Its occupations need no times if it starts at a timed stop.
        Of the restrictions it has those that hold at all times."""
        try:
            noted = [] if warnings is None else warnings
            journey = self._build(train, occupations, state, clock or Clock(), noted)[0].journey
        except ArrivedError:
            raise BadStateError(
                f"train {train} is at the end of its journey",
                state.source if state else None,
                "Leave it out.",
                (train,),
            ) from None
        always, physics = [one for one in self.restrictions if not one.timed], self.settings.physics
        return with_zones(journey, zones_of(journey, always, physics), physics, state is None)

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
        if found := self._find(train):
            return found
        if why := self._not_running(train):
            raise UnknownTrainError(f"train {train} {why}", source, "Leave it out.", (train,))
        numbered = self._by_number.get(train, [])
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

    def _lay(
        self,
        trains: Mapping[str, Sequence[Occupation]],
        states: Mapping[str, TrainState],
        clock: Clock,
        faults: list[PlanError],
        warnings: list[str],
    ) -> tuple[dict[str, _Made], dict[str, str], list[str]]:
        """The journeys, the plan's name for each id of the timetable, and who has arrived."""
        made: dict[str, _Made] = {}
        arrived: list[str] = []
        names: dict[str, str] = {}
        for train, occupations in trains.items():
            try:
                self._name_once(train, occupations, names)
                made[train] = self._remake(train, occupations, states.get(train), clock)
                warnings += made[train].warnings
            except ArrivedError:
                warnings.append(f"train {train} is at the end of its journey and is left out")
                arrived.append(train)
            except PlanError as fault:
                fault.trains = fault.trains or (train,)
                faults.append(fault)
        self._last = made
        return made, names, arrived

    def _find(self, train: str) -> Service | None:
        numbered = self._by_number.get(train, [])
        return self.timetable.services.get(train, numbered[0] if len(numbered) == 1 else None)

    def _not_running(self, train: str) -> str:
        runs = train in self.timetable.services or train in self._by_number
        return "" if runs else self.timetable.not_running.get(train, "")

    def _name_once(
        self, train: str, occupations: Sequence[Occupation], names: dict[str, str]
    ) -> None:
        """Note in `names` what the plan calls a train of the timetable, and refuse a second."""
        source = occupations[0].source if occupations else None
        first = names.setdefault(self.service(train, source).id, train)
        if first != train:
            raise TrainTwiceError(
                f"{first} and {train} are one train, which the plan lists by its id and by its "
                "number",
                source,
                "Remove one of the two.",
                (first, train),
                occupations[0].section if occupations else "",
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
    ) -> tuple[Laid, int]:
        """The journey, and how many sections were put before the plan's."""
        if not occupations:
            raise BrokenRouteError(
                f"train {train} has no occupations", None, "Give it a route.", (train,)
            )
        service = self.service(train, occupations[0].source)
        check_once(train, occupations)
        draft = Draft(
            train,
            MakeUp.of(service, self.stock, warnings),
            self._itineraries.find(train, occupations, state.track if state else ""),
            occupations,
            on_clock(service.calls, clock, state.time if state else occupations[0].start),
            state,
            self.stock.settings.physics,
        )
        draft = with_tail(draft, self.tracer, self._itineraries, warnings)
        return JourneyBuilder(draft, warnings).build(), draft.added
