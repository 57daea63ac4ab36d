"""Where a train may be at its start: at a station, at an edge, or where its state has it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from itertools import takewhile

from corridor.assembly import Place
from corridor.assembly.calls import heads
from corridor.assembly.edges import at_edge
from corridor.assembly.starts import AT_THE_STOP
from corridor.assembly.tails import tail_routes
from corridor.assembly.topology import end_of
from corridor.dispatch.duty import Duty, Stand
from corridor.dispatch.moves import Mover
from corridor.dispatch.ways import last_part, turned
from corridor.model.errors import InputError, nearest
from corridor.model.network import Route, on_track
from corridor.model.plan import TrainState
from corridor.model.timetable import Call
from corridor.model.train import Consist


class Starts:
    """Lays trains on the track."""

    def __init__(self, mover: Mover) -> None:
        self._mover, self._topology = mover, mover.topology

    def at_station(self, duty: Duty, made: int) -> tuple[Stand, ...]:
        """At the target that it has made last."""
        places = self._heads(duty.targets[made - 1][1], *duty.size(made))
        return tuple(self._stand(place, duty, made, ()) for place in places)

    def at_edges(self, duty: Duty) -> tuple[Stand, ...]:
        """At the edge on which its first call lies, or else at any."""
        call = duty.targets[0][1]
        own = [
            edge
            for edge in self._edges
            for track, place in self._topology.places(call.ocp)
            if track == edge.track
            and at_edge(self._topology, edge.turned()._replace(position=place.position))
        ]
        return tuple(Stand(edge, (), 0, True) for edge in dict.fromkeys(own or self._edges))

    def reported(self, state: TrainState, duty: Duty, made: int) -> tuple[Stand, ...]:
        past = [call for _, call in duty.targets[:made]]
        return tuple(self._stand(place, duty, made, past) for place in self.places_of(state))

    def before_pass(self, duty: Duty) -> tuple[Stand, ...]:
        """Where the section begins in which its first call lies."""
        found = []
        for place in self._heads(duty.targets[0][1], 0.0):
            back = place.turned().leg_to(self._topology.track_end(place.turned()))
            for _, legs in self._mover.visits((back,))[:1]:
                found.append(Stand(end_of(legs[-1]).turned(), (), 0, True))
        return tuple(dict.fromkeys(found))

    def taking_over(self, under: Route, duty: Duty) -> tuple[Stand, ...]:
        """At its first stop, on the track where the train stands that forms it: at a stopping
        place that shares a section with that train, or else on the very same legs."""

        def sections(legs: Route) -> set[str | None]:
            return {section for section, _ in self._mover.visits(legs)}

        places = self._heads(replace(duty.targets[0][1], track=""), *duty.size(1))
        on_it = [place for place in places if any(leg.track == place.track for leg in under)]
        stands = (self._stand(place, duty, 1, ()) for place in on_it)
        both = (last_part(legs, duty.length(1)) for legs in (under, turned(under)))
        return tuple(one for one in stands if sections(one.under) & sections(under)) or tuple(
            Stand(end_of(legs[-1]), legs, 1, True) for legs in both
        )

    def standing_at(self, duty: Duty, state: TrainState) -> int | None:
        """The first target at which a train at rest stands."""
        for k, (_, call) in enumerate(duty.targets if state.at_rest else ()):
            reach = max(duty.length(k), AT_THE_STOP)
            for head in self._heads(replace(call, track=""), *duty.size(k)) if call.stops else ():
                ahead = -head.distance_to(state.position)
                if head.track == state.track and -reach <= ahead <= AT_THE_STOP:
                    return k
        return None

    def before_reversing(self, state: TrainState, duty: Duty, here: int) -> list[Stand]:
        """For a train that stands at a stop to reverse with its head as it arrived."""
        call = duty.targets[here][1]
        stops = self._heads(replace(call, track=""), *duty.size(here)) if call.reverses else []
        return [
            stand
            for stand in self.reported(state, duty, here)
            if any(
                head[:2] == stand.place[:2] and abs(head.position - state.position) <= AT_THE_STOP
                for head in stops
            )
        ]

    def places_of(self, state: TrainState) -> list[Place]:
        tracks = self._topology.network.tracks
        if state.track not in tracks:
            raise InputError(
                f"there is no track {state.track}",
                state.source,
                nearest(state.track, tracks) + "Use its railML id.",
            )
        at = on_track(tracks[state.track], state.position, f"train {state.train}", state.source)
        return [Place(state.track, up, at) for up in (True, False) if state.up in (None, up)]

    @cached_property
    def _edges(self) -> list[Place]:
        tracks = self._topology.network.tracks.values()
        ends = (Place(t.id, up, t.begin if up else t.end) for t in tracks for up in (True, False))
        return [place for place in ends if at_edge(self._topology, place.turned())]

    def _heads(self, call: Call, length: float, consist: Consist | None = None) -> list[Place]:
        """Where the head stands at a station, on the track that the call names or else on any."""
        places = self._topology.places(call.ocp)
        named = [(track, place) for track, place in places if call.track in (track, place.id)]
        found: list[Place] = []
        for name, place in named or places:
            track = self._topology.network.tracks[name]
            for up in (True, False) if place.up is None else (place.up,):
                whole = Place(name, up, track.begin if up else track.end)
                line = self._mover.stretch((whole.leg_to(self._topology.track_end(whole)),))
                found += map(line.place_at, heads(line, call, length, consist))
        return list(dict.fromkeys(found))

    def _stand(self, place: Place, duty: Duty, made: int, past: Sequence[Call]) -> Stand:
        """The tail lies on the way from the calls behind, as far as there are sections."""
        behind = turned(tail_routes(self._topology, place, duty.length(made), past)[0])
        known = takewhile(lambda visit: visit[0], self._mover.visits(behind))
        return Stand(place, turned(tuple(leg for _, legs in known for leg in legs)), made, True)
