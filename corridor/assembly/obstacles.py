"""Trains that are reported on the line but have no journey: the plan omits them, or they have
arrived and wait to form a later train."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence

from corridor.assembly import edges
from corridor.assembly.faults import TrackHeldError
from corridor.assembly.makeup import MakeUp
from corridor.assembly.starts import AT_THE_STOP
from corridor.assembly.stock import Stock
from corridor.assembly.tails import tail_routes
from corridor.assembly.topology import Place
from corridor.assembly.tracing import Tracer
from corridor.assembly.transfers import predecessors
from corridor.model.journey import Journey
from corridor.model.plan import TrainState
from corridor.model.timetable import Service, Timetable
from corridor.physics.braking import Braking, service_braking

_UNKNOWN_LENGTH = 1.0
"""Of a train that the timetable does not have, only the place of the head is known."""
_UNKNOWN_BRAKING = Braking([(0.0, 0.3)])
"""It is taken to brake as a heavy freight train does."""


class InTheWayError(TrackHeldError):
    """The message names one train that cannot get past; `hindered` has all."""

    hindered: tuple[str, ...] = ()


class Obstacles:
    """`find` gives the timetable's train for the name in a state, if there is one."""

    def __init__(
        self,
        tracer: Tracer,
        stock: Stock,
        timetable: Timetable,
        states: Sequence[TrainState],
        find: Callable[[str], Service | None],
    ) -> None:
        self._tracer, self._topology = tracer, tracer.topology
        self._stock, self._timetable = stock, timetable
        self._reports = [(state, find(state.train)) for state in states]
        self.known = [(state, service) for state, service in self._reports if service]
        self.arrived = {one.id for state, one in self.known if self._has_arrived(state, one)}
        """The ids of those that stand at their last stop."""

    def faults(
        self,
        journeys: Mapping[str, Journey],
        orders: Mapping[str, Sequence[str]],
        heirs: Mapping[str, str],
        unplanned: Sequence[TrainState],
        warnings: list[str],
    ) -> Iterator[TrackHeldError]:
        """One for each train that holds track which a planned train needs. `heirs` gives by id
        the train that will take its vehicles away; those that follow it are not hindered."""
        for state, service in self._reports:
            heir = heirs.get(service.id, "") if service and service.id in self.arrived else ""
            stays = state in unplanned or state.at_rest
            holds = heir or (stays and not self._holds_nothing(state, service))
            held = self._under(state, service) if holds else []
            needed = list(_needs({k: orders.get(k, ()) for k in held}, heir, journeys))
            if needed:
                fault = _in_the_way(state, heir, *needed[0])
                fault.hindered = tuple(dict.fromkeys(train for _, train in needed))
                yield fault
            elif state in unplanned and state.train not in self._timetable.not_running:
                where = f"{state.source}: " if state.source else ""
                warnings.append(f"{where}train {state.train} is not in the plan and is left out")

    def may_hold(self, state: TrainState, service: Service | None) -> list[str]:
        """The sections under a train whose route is not known, and those in which it can stop."""
        if self._holds_nothing(state, service):
            return []
        held = self._under(state, service)
        if not state.at_rest:
            trains = [t for _, t, _ in MakeUp.of(service, self._stock).stages] if service else []
            brakes = [service_braking(train) for train in trains] or [_UNKNOWN_BRAKING]
            reach = max(float(braking.distance(state.speed)) for braking in brakes)
            held += self._behind([head.turned() for head in self._heads(state)], reach)
        return list(dict.fromkeys(held))

    def _holds_nothing(self, state: TrainState, service: Service | None) -> bool:
        """Whether it has arrived, waits at its first stop, or is outside at an edge."""
        if state.track not in self._topology.network.tracks:
            return True
        ways = (Place(state.track, up, state.position) for up in (True, False))
        at_edge = any(edges.at_edge(self._topology, place) for place in ways)
        if service is None:
            origins = {one.calls[0].ocp for one in self._timetable.services.values() if one.calls}
            waits = at_edge or any(self._stands_at(state, ocp) for ocp in origins)
            return waits and state.train in self._timetable.not_running
        if service.id in self.arrived:
            return True
        enters = edges.entry_call(self._topology, service.calls) is not None
        if at_edge and (enters or not state.at_rest):
            return True
        first = next((call for call in service.calls[:1] if call.stops), None)
        formed = service.id in predecessors(self._timetable)
        return first is not None and not formed and self._stands_at(state, first.ocp)

    def _has_arrived(self, state: TrainState, service: Service) -> bool:
        last = service.calls[-1] if len(service.calls) > 1 else None
        length = self._length(service)
        return last is not None and last.stops and self._stands_at(state, last.ocp, length)

    def _stands_at(self, state: TrainState, ocp: str, reach: float = 0.0) -> bool:
        return state.at_rest and any(
            track == state.track and abs(one.position - state.position) <= max(reach, AT_THE_STOP)
            for track, one in self._topology.places(ocp)
        )

    def _length(self, service: Service | None) -> float:
        if service is None:
            return _UNKNOWN_LENGTH
        return max(train.length for _, train, _ in MakeUp.of(service, self._stock).stages)

    def _heads(self, state: TrainState) -> list[Place]:
        """Without a direction it faces the way of the stopping place at which it is, or either."""
        places = self._topology.network.tracks[state.track].stopping_places
        near = {one.up for one in places if abs(one.position - state.position) <= AT_THE_STOP}
        up = near.pop() if state.up is None and len(near) == 1 else state.up
        return [
            Place(state.track, way, state.position) for way in (True, False) if up in (None, way)
        ]

    def _under(self, state: TrainState, service: Service | None) -> list[str]:
        """All sections on which it may stand."""
        return self._behind(self._heads(state), self._length(service))

    def _behind(self, heads: Sequence[Place], length: float) -> list[str]:
        sections = (
            section
            for head in heads
            for route in tail_routes(self._topology, head, length)
            for section, _ in reversed(self._tracer.visits(route))
        )
        return [section for section in dict.fromkeys(sections) if section]


def _needs(
    orders: Mapping[str, Sequence[str]], heir: str, journeys: Mapping[str, Journey]
) -> Iterator[tuple[str, str]]:
    """(section, train) for those that may get to a held section before the heir has left. Where
    the heir does not use it, a train must follow the heir on another, or start after it."""
    later = {t for own in orders.values() if heir in own for t in own[own.index(heir) :]}
    if heir in journeys:
        leaves = [journeys[heir].start_time, *(s.departure or 0 for s in journeys[heir].stops[:1])]
        later |= {train for train, one in journeys.items() if one.start_time >= max(leaves)}
    for section, order in orders.items():
        early = (
            order[: order.index(heir)] if heir in order else [t for t in order if t not in later]
        )
        yield from ((section, train) for train in early if train != heir)


def _in_the_way(state: TrainState, heir: str, section: str, train: str) -> InTheWayError:
    why = f"stays there until it leaves as {heir}" if heir else "has no journey in the plan"
    return InTheWayError(
        f"train {state.train} is on section {section} and {why}, but {train} needs that section",
        state.source,
        f"Put {heir or state.train} into the plan ahead of {train}, or remove the row if the "
        "train has gone.",
        (state.train, train),
        section,
    )
