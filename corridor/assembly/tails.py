"""The track under a train whose head is at a known place."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import takewhile

from corridor.assembly.itinerary import Itineraries
from corridor.assembly.journeys import JourneyBuilder
from corridor.assembly.starts import Draft
from corridor.assembly.topology import Place, Topology, backwards, beyond, start_of
from corridor.assembly.tracing import Tracer, Tracks
from corridor.model.network import Route
from corridor.model.plan import Occupation
from corridor.model.timetable import Call
from corridor.model.tolerances import TRACK_END

_MOST_LEGS = 50


def tail_routes(
    topology: Topology, head: Place, length: float, passed: Sequence[Call] = ()
) -> list[Route]:
    """Each way on which the `length` metres behind a place may lie, in running order.

    Behind a switch, only the ways count that lead back to the calls which the train has `passed`,
    the latest deciding first. The straightest way comes first. A way ends early at a track's end.
    """
    ways = sorted(_ways_back(topology, head.turned(), length), key=lambda way: way[0])
    routes = [tuple(map(backwards, reversed(legs))) for _, legs in ways]
    for call in reversed(passed):
        if len(routes) > 1:
            routes = [route for route in routes if _comes_from(topology, route, call)] or routes
    return [tuple(leg for leg in route if leg.length > 0) for route in routes]


def with_tail(draft: Draft, tracer: Tracer, itineraries: Itineraries, warnings: list[str]) -> Draft:
    """The draft with the sections on which its train stands, but which its plan omits."""
    placed = JourneyBuilder(draft, [])
    missing = placed.train.length - placed.start
    if placed.kind == "edge" or missing <= TRACK_END:
        return draft
    first, *others = draft.occupations
    passed = draft.calls[: placed.next_call]
    routes = tail_routes(tracer.topology, draft.itinerary.place_at(0.0), missing, passed)
    visits = list(takewhile(lambda visit: visit[0], reversed(tracer.visits(routes[0]))))
    behind = [
        Occupation(draft.id, section, tracks=_tracks(legs), source=first.source)
        for section, legs in reversed(visits)
        if section and section != first.section
    ]
    if not behind:
        return draft
    if len(routes) > 1:
        warnings.append(
            f"{placed.source}: the tail of train {draft.id} lies behind a switch, in a section "
            f"that its plan omits; it is taken to be on track {routes[0][0].track}"
        )
    if first.tracks:
        _, legs = tracer.visits(draft.itinerary.stretches[0].legs)[0]
        first = replace(first, tracks=tuple(dict.fromkeys(_tracks(legs) + first.tracks)))
    longer = (*behind, first, *others)
    itinerary = itineraries.find(draft.id, longer, "")
    return replace(draft, itinerary=itinerary, occupations=longer, added=len(behind))


def _tracks(route: Route) -> Tracks:
    return tuple((leg.track, leg.up) for leg in route)


def _ways_back(
    topology: Topology, place: Place, length: float, depth: int = 0
) -> Iterator[tuple[float, Route]]:
    """The cost of its switches and the legs of each way that runs `length` metres from a place."""
    end = topology.track_end(place)
    links = [k for k in topology.links_ahead(place) if place.distance_to(k.position) < length]
    if place.distance_to(end) >= length:
        yield 0.0, (place.leg_to(place.position + (length if place.up else -length)),)
    elif depth == _MOST_LEGS or all(link.position != end for link in links):
        yield 0.0, (place.leg_to(end),)
    for link in links if depth < _MOST_LEGS else ():
        leg = place.leg_to(link.position)
        for cost, legs in _ways_back(topology, beyond(link), length - leg.length, depth + 1):
            yield cost + topology.branch_cost(link), (leg, *legs)


def _comes_from(topology: Topology, route: Route, call: Call) -> bool:
    """Whether a stopping place of the call, on the track that it names, lies on or behind a way."""
    places = topology.places(call.ocp)
    places = [(track, one) for track, one in places if call.track in (track, one.id)] or places
    if any(
        leg.track == track and 0 <= start_of(leg).distance_to(one.position) <= leg.length
        for leg in route
        for track, one in places
    ):
        return True
    tail = start_of(route[0]).turned()
    seen, waiting = {tail}, [tail]
    while waiting:
        at = waiting.pop()
        if any(track == at.track and at.distance_to(one.position) >= 0 for track, one in places):
            return True
        onward = {beyond(link) for link in topology.links_ahead(at)} - seen
        seen |= onward
        waiting += onward
    return False
