"""The ways through a network."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from corridor.model.network import Leg, Link, Network, StoppingPlace, Track

SWITCH_COST = 50.0
"""The detour [m] that a train takes to avoid one diverging branch."""


class Place(NamedTuple):
    """A point on a track, and a running direction."""

    track: str
    up: bool
    position: float

    def turned(self) -> Place:
        return Place(self.track, not self.up, self.position)

    def distance_to(self, position: float) -> float:
        """How far ahead a position on the same track lies; negative if behind."""
        return position - self.position if self.up else self.position - position

    def leg_to(self, position: float) -> Leg:
        return Leg(self.track, self.up, self.position, position)


class Topology:
    """Answers where a train can go from a place."""

    def __init__(self, network: Network) -> None:
        self.network = network
        self._links: dict[tuple[str, bool], list[Link]] = defaultdict(list)
        for link in sorted(network.links, key=lambda k: k.position if k.up else -k.position):
            self._links[link.track, link.up].append(link)
        self._places: dict[str, list[tuple[str, StoppingPlace]]] = defaultdict(list)
        for track in network.tracks.values():
            for place in track.stopping_places:
                self._places[place.ocp].append((track.id, place))

    def places(self, ocp: str) -> list[tuple[str, StoppingPlace]]:
        """(track id, stopping place) for all stopping places of a station."""
        return self._places.get(ocp, [])

    def track_end(self, place: Place) -> float:
        track = self.network.tracks[place.track]
        return track.end if place.up else track.begin

    def links_ahead(self, place: Place) -> list[Link]:
        """The links at or beyond a place on its track, nearest first."""
        links = self._links.get((place.track, place.up), ())
        return [link for link in links if place.distance_to(link.position) >= 0]

    def link_between(self, before: Leg, after: Leg) -> Link | None:
        for link in self.links_ahead(Place(before.track, before.up, before.exit)):
            if link.position == before.exit and beyond(link) == start_of(after):
                return link
        return None

    def closed_track(self, legs: Iterable[Leg]) -> Track | None:
        """The first track on which the legs run over a part that is out of use."""
        for leg in legs:
            track, (low, high) = self.network.tracks[leg.track], sorted((leg.entry, leg.exit))
            if any(max(begin, low) < min(end, high) for begin, end in track.closed):
                return track
        return None

    def branch_cost(self, link: Link) -> float:
        """Nothing where two tracks join end to end."""
        leaves = self.track_end(Place(link.track, link.up, 0.0)) == link.position
        enters = self.track_end(beyond(link).turned()) == link.to_position
        return 0.0 if leaves and enters else SWITCH_COST

    def straight_on(self, place: Place) -> Iterator[Leg]:
        """The legs from a place to each track's end and on, until the line ends or repeats."""
        seen = set()
        while place not in seen:
            seen.add(place)
            end = self.track_end(place)
            yield place.leg_to(end)
            links = self.links_ahead(place._replace(position=end))
            if not links:
                return
            place = beyond(min(links, key=self.branch_cost))

    def stations_ahead(self, start: Place) -> set[str]:
        """The stations with a stopping place that a train can get to without reversing."""
        seen, waiting, found = {start}, [start], set()
        while waiting:
            place = waiting.pop()
            own = self.network.tracks[place.track].stopping_places
            found |= {stop.ocp for stop in own if place.distance_to(stop.position) >= 0}
            onward = {beyond(link) for link in self.links_ahead(place)} - seen
            seen |= onward
            waiting += onward
        return found


def beyond(link: Link) -> Place:
    """Where a train is once it has taken a link."""
    return Place(link.to_track, link.to_up, link.to_position)


def start_of(leg: Leg) -> Place:
    return Place(leg.track, leg.up, leg.entry)


def end_of(leg: Leg) -> Place:
    return Place(leg.track, leg.up, leg.exit)


def backwards(leg: Leg) -> Leg:
    return Leg(leg.track, not leg.up, leg.exit, leg.entry)
