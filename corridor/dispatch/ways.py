"""The ways through a network from one main signal to the next."""

from __future__ import annotations

from collections import Counter, deque
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from corridor.assembly.topology import Place, Topology, backwards, beyond, start_of
from corridor.model.network import Leg, Link, Route
from corridor.model.tolerances import SAME_NODE

_MOST_PASSES = 8
"""How many ways from one signal may share a switch. Without signals they double at every loop."""


class Way(NamedTuple):
    legs: Route
    signal: Place | None
    """The main signal at its end; None where the network ends."""


class Ways:
    """Finds them once for all trains."""

    def __init__(self, topology: Topology) -> None:
        self._topology = topology
        self._found: dict[Place, tuple[Way, ...]] = {}

    def starting_at(self, place: Place) -> tuple[Way, ...]:
        """Those with the fewest changes of track first. A signal at the place itself is passed."""
        if place not in self._found:
            self._found[place] = tuple(way for way in self._search(place) if way.legs)
        return self._found[place]

    def _search(self, start: Place) -> Iterator[Way]:
        queue: deque[tuple[Place, Route, tuple[Link, ...]]] = deque([(start, (), ())])
        passes = Counter[Link]()
        while queue:
            place, legs, taken = queue.popleft()
            signals = [
                signal.position
                for signal in self._topology.network.tracks[place.track].signals
                if signal.up == place.up and signal.kind != "distant"
                if (ahead := place.distance_to(signal.position)) > 0 or (ahead == 0 and legs)
            ]
            end = min(signals, key=place.distance_to, default=self._topology.track_end(place))
            links = self._topology.links_ahead(place)
            if signals:
                links = [k for k in links if place.distance_to(k.position) < place.distance_to(end)]
                yield Way(_extended(legs, place, end), place._replace(position=end))
            elif all(link.position != end for link in links):
                yield Way(_extended(legs, place, end), None)
            for link in links:
                if link not in taken and passes[link] < _MOST_PASSES:
                    passes[link] += 1
                    onward = _extended(legs, place, link.position)
                    queue.append((beyond(link), onward, (*taken, link)))


def length_of(legs: Route) -> float:
    return sum(leg.length for leg in legs)


def first_part(legs: Iterable[Leg], length: float) -> Route:
    """The legs as far as `length` [m], or to their end.

    >>> first_part([Leg("a", True, 0.0, 30.0), Leg("b", False, 90.0, 0.0)], 40.0)[-1]
    Leg(track='b', up=False, entry=90.0, exit=80.0)
    """
    kept = []
    for leg in legs:
        if leg.length > length + SAME_NODE:
            leg = start_of(leg).leg_to(leg.entry + (length if leg.up else -length))
        if leg.length > 0:
            kept.append(leg)
        length -= leg.length
        if length <= SAME_NODE:
            break
    return tuple(kept)


def last_part(legs: Route, length: float) -> Route:
    """The last `length` [m] of the legs, or all of them."""
    return turned(first_part(turned(legs), length))


def turned(legs: Route) -> Route:
    """The same stretch in the other direction."""
    return tuple(backwards(leg) for leg in reversed(legs))


def _extended(legs: Route, place: Place, end: float) -> Route:
    return legs if end == place.position else (*legs, place.leg_to(end))
