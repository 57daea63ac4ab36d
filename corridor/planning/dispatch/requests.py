"""From a train of the timetable, and its state if known, to its request for a path."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from corridor.errors import InputError, NoSolutionError
from corridor.formats.text import nearest
from corridor.model.assembly import Assembler, Place
from corridor.model.assembly.calls import heads, on_clock
from corridor.model.assembly.journeys import AT_THE_STOP
from corridor.model.clock import Clock
from corridor.model.network import on_track
from corridor.model.plan import TrainState
from corridor.model.timetable import Call, Service
from corridor.planning.dispatch.choices import REVERSAL, Choices, Chooser, Duty, Stand
from corridor.planning.dispatch.search import Request


class Requests:
    """Makes requests, and notes in `warnings` what it assumes."""

    def __init__(self, assembler: Assembler, clock: Clock) -> None:
        self._assembler, self._topology, self._clock = assembler, assembler.topology, clock
        self._chooser = Chooser(assembler)
        self.warnings: list[str] = []

    def of(self, service: Service, state: TrainState | None = None) -> Request | None:
        """None for a train that has nowhere to go in this network."""
        calls = on_clock(service.calls, self._clock, state.time if state else None)
        targets = tuple(self._targets(calls))
        stock = self._assembler.stock
        duty = Duty(stock.train_type(service), stock.outlook(service), targets)
        stops = [k for k, (_, call) in enumerate(targets) if call.stops]
        here = self._standing_at(duty, state) if state else next(iter(stops), None)
        if here == len(targets) - 1 or not targets or (here is None and not state):
            self.warnings.append(
                f"train {service.id} has no two calls ahead at stopping places of this network, "
                "and is left out"
            )
            return None
        first = -1 if here is None else targets[here][0]
        times = (state.time if state else None, calls[first].departure if first >= 0 else None)
        if times == (None, None):
            raise InputError(
                f"nothing says when train {service.id} starts",
                calls[first].source or service.source,
                "Give its first stop a departure, or the train a row in state.csv.",
            )
        if not state and first > 0:
            self.warnings.append(
                f"train {service.id} has no state, and starts at its first stop in this network, "
                f"{self._name(calls[first])}"
            )
        choices = self._choices(service, duty, calls, state, here)
        return Request(
            service.id,
            choices.blocks,
            max(time for time in times if time is not None),
            state.speed if state else 0.0,
            first,
            {k: call.min_dwell for k, call in enumerate(calls)},
            {k: call.arrival for k, call in enumerate(calls) if call.arrival is not None},
            {k: call.departure for k, call in enumerate(calls) if call.departure is not None},
        )

    def _targets(self, calls: Sequence[Call]) -> Iterator[tuple[int, Call]]:
        """The calls that decide the route, without their times: stops that bind, the first and
        the last in the network, and those that name a track."""
        known = [k for k, call in enumerate(calls) if self._topology.places(call.ocp)]
        for k in known:
            call = calls[k]
            stops = call.stops and (call.commercial or call.reverses or k in (known[0], known[-1]))
            if stops or call.track or k == known[-1]:
                bare = Call(call.ocp, stops, reverses=call.reverses, track=call.track)
                yield k, replace(bare, alignment=call.alignment, offset=call.offset)

    def _choices(
        self,
        service: Service,
        duty: Duty,
        calls: Sequence[Call],
        state: TrainState | None,
        here: int | None,
    ) -> Choices:
        """A train between stops has as many calls ahead as it can make without turning back."""
        if here is not None:
            options = [here + 1]
        else:
            assert state
            due = (calls[k].departure for k, call in duty.targets)
            to_come = (i for i, time in enumerate(due) if time is not None and time > state.time)
            options = list(range(max(next(to_come, len(duty.targets) - 1), 1) + 1))
            options = options[int(duty.targets[0][0] == 0) : len(duty.targets)]
        starts = [self._starts(duty, state, made) for made in options]
        for may_turn in (False, True):
            found = [self._chooser.choices(duty, own, may_turn) for own in starts]
            possible = [choices for choices in found if choices.blocks]
            if possible:
                return min(possible, key=lambda choices: choices.cost // REVERSAL)
        reached = max((choices.reached for choices in found), default=0)
        origin = self._name(duty.targets[reached - 1][1]) if reached else ""
        if state and reached <= max(options, default=0):
            origin = f"{state.position:g} m of track {state.track}"
        number, target = duty.targets[reached]
        raise NoSolutionError(
            f"train {service.id} has no route from {origin} to {self._name(target)}",
            calls[number].source,
            "Check the tracks' connections, that the stopping places serve its direction, and "
            "that sections.csv covers the way. A train reverses only at its stops.",
        )

    def _starts(self, duty: Duty, state: TrainState | None, made: int) -> tuple[Stand, ...]:
        places = self._places_of(state) if state else self._heads(duty, duty.targets[made - 1][1])
        return tuple(self._chooser.stand(place, duty.train.length, made) for place in places)

    def _standing_at(self, duty: Duty, state: TrainState) -> int | None:
        """The first target at which a train at rest stands."""
        reach = max(duty.train.length, AT_THE_STOP)
        for k, (_, call) in enumerate(duty.targets if state.speed == 0 else ()):
            for head in self._heads(duty, replace(call, track="")) if call.stops else ():
                ahead = -head.distance_to(state.position)
                if head.track == state.track and -reach <= ahead <= AT_THE_STOP:
                    return k
        return None

    def _heads(self, duty: Duty, call: Call) -> list[Place]:
        """Where the head stands at a station, on the track that the call names or else on any."""
        places = self._topology.places(call.ocp)
        named = [(track, place) for track, place in places if call.track in (track, place.id)]
        found: list[Place] = []
        for name, place in named or places:
            track = self._topology.network.tracks[name]
            for up in (True, False) if place.up is None else (place.up,):
                whole = Place(name, up, track.begin if up else track.end)
                line = self._chooser.stretch((whole.leg_to(self._topology.track_end(whole)),))
                found += map(line.place_at, heads(line, call, duty.train.length))
        return list(dict.fromkeys(found))

    def _places_of(self, state: TrainState) -> list[Place]:
        tracks = self._topology.network.tracks
        if state.track not in tracks:
            raise InputError(
                f"there is no track {state.track}",
                state.source,
                nearest(state.track, tracks) + "Use its railML id.",
            )
        at = on_track(tracks[state.track], state.position, f"train {state.train}", state.source)
        return [Place(state.track, up, at) for up in (True, False)]

    def _name(self, call: Call) -> str:
        return self._topology.network.ocps.get(call.ocp, call.ocp)
